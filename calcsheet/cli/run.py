"""Calculate a sheet, and print it or write a report."""

import json
from argparse import ArgumentParser, Namespace

from ..files import disk
from . import shared


def arguments(parser: ArgumentParser) -> None:
    shared.sheet_arguments(parser)
    parser.add_argument("--json", action="store_true", help="print the results as JSON")
    formats = ".pdf, .docx, .xlsx, .html, .tex, .json or .toml; may be repeated"
    parser.add_argument("-o", "--output", metavar="FILE", action="append", default=[], help=formats)
    shared.report_arguments(parser)


def main(given: Namespace) -> int:
    from ..calculation import Calculation
    from ..kernel.run import Run
    from ..reports.outline import verdict

    sheet, inputs, saved = shared.sheet_and_inputs(given)
    calculation = Calculation(run := Run(sheet, sheet.read(inputs)))
    if saved:
        shared.tell(f"Warning: {line}" for line in (saved.notices if given.pairs else saved.differences(run)))
    for path in given.output:
        disk.refuse_same(path, given.sheet, given.annex_file, given.sections)
        calculation.save(path, **(saved.title_block if saved else {}) | shared.report_options(given))
    if given.json:
        print(json.dumps(run.to_dict(), indent=2))
    else:
        print(". ".join(verdict(run.record)) if given.output else calculation)
    return 0 if run.record.passed else 1
