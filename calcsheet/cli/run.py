"""Calculate a sheet, and print it or write a report."""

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
    from ..kernel.run import Run
    from ..reports.outline import verdict
    from ..reports.saving import as_json, save
    from ..reports.text import as_text

    sheet, inputs, saved = shared.sheet_and_inputs(given)
    run = Run(sheet, sheet.read(inputs))
    if saved:
        shared.tell(f"Warning: {line}" for line in (saved.notices if given.pairs else saved.differences(run)))
    for path in given.output:
        disk.refuse_same(path, given.sheet, given.annex_file, given.sections)
        save(run, path, **(saved.title_block if saved else {}) | shared.report_options(given))
    if given.json:
        print(as_json(run))
    else:
        print(". ".join(verdict(run.record)) if given.output else as_text(run))
    return 0 if run.record.passed else 1
