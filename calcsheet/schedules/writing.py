"""A checked schedule as CSV, a workbook or a calculation pack. What is text stays text."""

import io
import math
from collections.abc import Sequence
from typing import Any

from ..figures import picture, utilisation_bars
from ..kernel.errors import InputError
from ..kernel.record import Figure
from ..reports.columns import as_csv
from ..reports.options import Options
from .checking import Checked
from .results import as_columns, chart_data, summary

FORMATS = ("csv", "xlsx", "pdf")
MAX_PACK = 500


def chart(checked: Checked) -> Figure:
    return Figure("Utilisation by member and by section", utilisation_bars, chart_data(checked), {})


def as_workbook(checked: Checked, every_case: bool) -> bytes:
    import xlsxwriter

    data, columns = io.BytesIO(), as_columns(checked, every_case)
    settings = {"strings_to_formulas": False, "strings_to_urls": False, "constant_memory": True}
    with xlsxwriter.Workbook(data, settings) as book:
        bold, bad = book.add_format({"bold": True}), book.add_format({"bg_color": "#fdeae8", "font_color": "#a81f18"})
        page = book.add_worksheet("Schedule")
        page.freeze_panes(1, 1)
        for at, (name, cells) in enumerate(columns.items()):
            widths = (len(str(cell)[:9] if isinstance(cell, float) else str(cell)) for cell in cells[:200])
            page.set_column(at, at, min(60, 2 + max(len(name), *widths)))
            page.write_string(0, at, name, bold)
        for number, (status, *row) in enumerate(zip(columns["status"], *columns.values(), strict=True), 1):
            for at, value in enumerate(row):
                numeric = isinstance(value, int | float) and math.isfinite(value)
                if value is not None:
                    write = page.write if numeric else page.write_string
                    write(number, at, value if numeric else str(value), None if status == "pass" else bad)
        page.autofilter(0, 0, len(columns["id"]), len(columns) - 1)
        notes, lines = book.add_worksheet("Summary"), summary(checked)
        for number, line in enumerate(lines):
            notes.write_string(number, 0, line)
        notes.insert_image(len(lines) + 1, 0, "chart.png", {"image_data": io.BytesIO(picture(chart(checked), "png"))})
    return data.getvalue()


def as_pack(checked: Checked, members: Sequence[str], options: dict[str, Any]) -> bytes:
    """The governing case of each chosen member, or of all, as full sheets in one PDF."""
    from ..reports import pdf

    members = members or list(checked.members)
    if len(members) > MAX_PACK:
        raise InputError("member", f"a pack holds up to {MAX_PACK}, and this has {len(members)}. Choose some.")
    parts, left_out = [], []
    for member in members:
        try:
            parts.append((checked.run(member), Options.of(title=member[:200])))
        except InputError as error:
            if member not in checked.members:
                raise
            left_out.append((member, error.problem))
    return pdf.as_pack(parts, Options.of(**options), left_out)


def as_file(
    checked: Checked, format: str, every_case: bool = False, members: Sequence[str] = (), **options: Any
) -> bytes:
    if format not in FORMATS:
        raise InputError("output", f"must end in .{', .'.join(FORMATS)}.")
    if format == "csv":
        return as_csv(as_columns(checked, every_case)).encode("utf-8-sig")  # the mark tells Excel that it is UTF-8
    return as_workbook(checked, every_case) if format == "xlsx" else as_pack(checked, members, options)
