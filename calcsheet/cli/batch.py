"""Check or size a schedule of members, from a CSV file or a workbook."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..files import disk
from ..kernel.errors import InputError
from . import shared


def arguments(parser: ArgumentParser) -> None:
    shared.sheet_arguments(parser, ("schedule", "a .csv or .xlsx file"))
    add = parser.add_argument
    add("--size", action="store_true", help="give each member the lightest section that passes")
    add("-o", "--output", metavar="FILE", help=".csv, .xlsx, or .pdf for a pack; without it, CSV on standard output")
    add("--all-cases", action="store_true", help="a row for each load case, not only the one that governs")
    add("--member", metavar="ID", action="append", default=[], help="print this member's sheet, or put it in the pack")
    add("--chart", metavar="FILE", help="write the chart of utilisations, as .png, .svg or .pdf")
    add("--keep", metavar="COLUMN", action="append", default=[], help="pass a column through, whatever its name")
    add("--tab", help="the tab of the workbook")
    add("--encoding", help="the encoding of a CSV file that is neither Unicode nor Windows-1252")
    shared.limit_arguments(parser)
    shared.report_arguments(parser)


def _ending(name: str, path: str, allowed: tuple[str, ...]) -> str:
    if (ending := Path(path).suffix.lower()[1:]) not in allowed:
        raise InputError(name, f"must end in .{', .'.join(allowed)}.")
    return ending


def main(given: Namespace) -> int:
    from tqdm import tqdm

    from ..calculation import Calculation
    from ..design.sizing import take_search
    from ..figures import picture
    from ..reports.columns import as_csv
    from ..schedules import checking, reading, results, writing

    format = _ending("output", given.output or "a.csv", writing.FORMATS)
    chart_format = _ending("chart", given.chart or "a.png", ("png", "svg", "pdf"))
    if shared.limits(given) and not given.size:
        raise InputError("size", "is needed for limits on a search. Add --size.")
    disk.refuse_same(given.output or "", given.schedule, given.sections)
    sheet, common, saved = shared.sheet_and_inputs(given)
    common |= shared.limits(given)
    search = take_search(sheet.fields, common) if given.size else None
    table = reading.read_schedule(given.schedule, sheet.fields, given.tab, given.encoding)
    yielding = set(common) - set(shared.pairs(given))
    with tqdm(total=len(table.rows), unit=" rows", delay=0.5, disable=None, leave=False) as bar:
        checked = checking.check_schedule(
            sheet, table, common, search, given.keep, lambda done, _: bar.update(done - bar.n), yielding
        )
    if given.output:
        options = (saved.title_block if saved else {}) | shared.report_options(given)
        disk.write(given.output, writing.as_file(checked, format, given.all_cases, given.member, **options))
    elif given.member:
        print(*(Calculation(checked.run(member)) for member in given.member), sep="\n\n")
    else:
        sys.stdout.write(as_csv(results.as_columns(checked, given.all_cases)))
    if given.chart:
        disk.write(given.chart, picture(writing.chart(checked), chart_format))
    shared.tell(results.summary(checked))
    return max(("pass", "fail", "error").index(result.status) for result in checked.governing())
