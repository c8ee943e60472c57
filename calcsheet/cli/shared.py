"""Arguments that several commands take."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..files import disk
from ..kernel.errors import InputError, quoted
from ..paths import NOTEBOOKS

if TYPE_CHECKING:
    from ..files.saved import Saved
    from ..kernel.program import Definition
    from ..server.site import Site

_REPORT: dict[str, str | None] = dict.fromkeys(("firm", "project", "job", "title", "by", "checked", "date", "revision"))
_REPORT |= {"logo": "a PNG or JPEG file", "paper": "A4 or Letter", "detail": "checks, formulas or full"}
_REPORT |= {"template": "your own PDF layout"}
_LIMITS = {
    "picker": "the picker to size, if the sheet has several",
    "family": "families to try, such as UB,IPE",
    "max_depth": "greatest depth, in mm or with a unit",
    "max_width": "greatest width",
    "min_utilisation": "least utilisation",
    "max_utilisation": "greatest utilisation",
}


def tell(lines: Iterable[str]) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def own_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--sections", metavar="FILE", help="a CSV file of your own sections")
    parser.add_argument("--annex-file", metavar="FILE", help="a TOML file of your firm's own annex")


def sheet_arguments(parser: ArgumentParser, *between: tuple[str, str]) -> None:
    parser.add_argument("sheet", metavar="SHEET", help="a built-in name, or the path of a notebook")
    for name, text in between:
        parser.add_argument(name, metavar=name.upper(), help=text)
    parser.add_argument("pairs", nargs="*", metavar="name=value", help='an input, such as L="6 m"')
    parser.add_argument("--inputs", metavar="FILE", help="saved inputs; name=value overrides them")
    own_arguments(parser)


def limit_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("limits on the search")
    for name, text in _LIMITS.items():
        group.add_argument(f"--{name.replace('_', '-')}", metavar="X", help=text)


def limits(given: Namespace) -> dict[str, str]:
    return {name: getattr(given, name) for name in _LIMITS if getattr(given, name) is not None}


def report_arguments(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("reports")
    for name, text in _REPORT.items():
        group.add_argument(f"--{name}", metavar="X", help=text)
    group.add_argument("--no-lookups", action="store_true", help="hide the SEL and TAB look-ups")


def report_options(given: Namespace) -> dict[str, Any]:
    chosen = {name: getattr(given, name) for name in _REPORT if getattr(given, name) is not None}
    return chosen | {"lookups": not given.no_lookups}


def pairs(given: Namespace) -> dict[str, str]:
    found: dict[str, str] = {}
    for pair in given.pairs:
        name, equals, value = pair.partition("=")
        if not equals or not name.strip():
            raise InputError(quoted(pair), 'is not name=value. Put a value with spaces in quotation marks: L="6 m".')
        if name.strip() in found:
            raise InputError(quoted(name)[1:-1], "is given twice.")
        found[name.strip()] = value
    return found


def open_saved(path: str) -> "Saved":
    from ..files.saved import MAX_BYTES, read_saved

    return read_saved(disk.read(path, MAX_BYTES), Path(path).name)


def sheet_and_inputs(given: Namespace) -> tuple["Definition", dict[str, Any], "Saved | None"]:
    from ..loading import load_definition

    typed, sheet = pairs(given), load_definition(given.sheet, given.sections, given.annex_file)
    saved = open_saved(given.inputs) if given.inputs else None
    return sheet, (saved.inputs_for(sheet) if saved else {}) | typed, saved


def site(given: Namespace) -> "Site":
    from ..server.site import Site

    sections, annex = (str(Path(path).resolve()) if path else None for path in (given.sections, given.annex_file))
    made = Site(str(Path(given.folder or NOTEBOOKS).resolve()), sections, annex, tuple(getattr(given, "lock", ())))
    made.verify()
    return made
