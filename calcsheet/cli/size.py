"""List the sections that pass, lightest first."""

import json
from argparse import ArgumentParser, Namespace

from . import shared


def arguments(parser: ArgumentParser) -> None:
    shared.sheet_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the sections as JSON")
    shared.limit_arguments(parser)


def main(given: Namespace) -> int:
    from ..design.sizing import COLUMNS, size
    from ..kernel.numbers import plain, utilisation
    from ..reports.columns import columns

    sheet, inputs, _ = shared.sheet_and_inputs(given)
    found = size(sheet, inputs | shared.limits(given))
    if given.json:
        print(json.dumps([dict(zip(COLUMNS, row, strict=True)) for row in found.rows()], indent=2))
    elif found.passing:
        cells = [
            (name, plain(mass) if mass else "", "" if ratio is None else utilisation(ratio), governing)
            for name, mass, ratio, governing in found.rows()
        ]
        print("\n".join(columns([("section", "mass [kg/m]", "utilisation", "governing"), *cells])))
    shared.tell(found.report())
    return 0 if found.passing else 1
