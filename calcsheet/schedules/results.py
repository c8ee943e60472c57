"""A checked schedule as a table that can be fed back in, and its summary."""

import math
from collections import Counter
from typing import TYPE_CHECKING, Any

from ..design.sizing import is_sizable
from ..kernel.inputs import Field
from ..kernel.numbers import plain, utilisation
from ..kernel.tables import mass
from ..kernel.units import Unit, unit
from .checking import Checked, Result, worst
from .columns import Column

if TYPE_CHECKING:
    import pandas

_LENGTH = unit("m")


def _cell(field: Field, own: Unit, value: Any) -> Any:
    if field.kind == "number" and value is not None:
        return value if own is field.unit else float(f"{value * field.unit.si / own.si:.15g}")
    return field.write(value)


def as_columns(checked: Checked, every_case: bool = False) -> dict[str, list[Any]]:
    """A row for each member, at its governing case, or a row for each case."""
    layout, fields = checked.layout, checked.sheet.fields
    if every_case:
        results = sorted((result for own in checked.members.values() for result in own), key=lambda r: r.case.number)
    else:
        results = checked.governing()
    made: dict[str, list[Any]] = {"id": [result.case.member for result in results]}
    places: dict[int, Column | None] = dict.fromkeys(layout.others) | {c.index_: c for c in layout.inputs.values()}
    if "group" in layout.ours:
        made["group"] = [result.case.group for result in results]
    for index, column in sorted(places.items()):
        if column is None:
            name = layout.table.headers[index].text or f"column {index + 1}"
            made[f"{name} ({index + 1})" if name in made else name] = [result.case.cells[index] for result in results]
        else:
            field, name = column.field, column.field.name
            made[column.heading] = [
                _cell(field, column.unit, case.values[name]) if name in case.values else case.cells[index]
                for case in (result.case for result in results)
            ]
    for name, value in checked.common.items():
        if (field := fields[name]).kind != "table":
            made[Column(0, field, field.unit).heading] = [_cell(field, field.unit, value)] * len(results)
    if checked.picker:
        before = made.get(checked.picker, [""] * len(results))
        made[checked.picker] = [r.chosen.name if r.chosen else old for r, old in zip(results, before, strict=True)]
        made["previous"] = before
    if not every_case and len(results) < len(layout.table.rows):
        made["cases"] = [len(own) for own in checked.members.values()]
    made |= {name: [getattr(result, name) for result in results] for name in ("utilisation", "status", "governing")}
    return made | {"message": [_message(result) for result in results]}


def _message(result: Result) -> str:
    return f"Row {result.case.number}. {result.message}" if result.status == "error" else result.message


def as_frame(checked: Checked, every_case: bool = False) -> "pandas.DataFrame":
    import pandas

    frame = pandas.DataFrame(as_columns(checked, every_case))
    frame["utilisation"] = frame["utilisation"].astype(float)
    frame.attrs = {"summary": summary(checked), "defaults": checked.defaults}
    return frame


def section_input(checked: Checked) -> str:
    return checked.picker or next((name for name, field in checked.sheet.fields.items() if is_sizable(field)), "")


def _counted(number: int, thing: str) -> str:
    return f"{number} {thing}{'s' * (number != 1)}"


def _steel(checked: Checked) -> list[str]:
    """The mass of the members, by their input L. Without one, the masses per metre are added."""
    picker, length = section_input(checked), checked.sheet.fields.get("L")
    metres = length.unit.si if length and length.unit.dimensions is _LENGTH.dimensions else 0
    before = after = 0.0
    counted = known = 0
    for results in checked.members.values() if picker else ():
        result = worst(results)
        if result.status != "error":
            own, values = result.case.values, checked.values
            span = (own.get("L", values["L"]) or 0) * metres if metres else 1
            came_with = picker in own or picker in checked.common or not checked.picker
            old = mass(own.get(picker) or values[picker]) if came_with else None
            new = mass(result.chosen) if result.chosen else old
            before, after = before + (old or 0) * span, after + (new or 0) * span
            counted, known = counted + (new is not None), known + (old is not None)
    label = "kg" if metres else "kg/m"
    text = f"{plain(after)} {label}"
    if checked.picker:
        text = f"{plain(before)} {label} before, {text} after" if known == counted else f"{text} after sizing"
    return [f"Steel in {_counted(counted, 'member')}: {text}."] if counted else []


def summary(checked: Checked) -> list[str]:
    results, fields = checked.governing(), checked.sheet.fields
    counts = Counter(result.status for result in results)
    lines = [
        f"{_counted(len(results), 'member')} from {_counted(len(checked.layout.table.rows), 'row')}: "
        f"{counts['pass']} pass, {counts['fail']} fail, {counts['error']} with an error.",
        *_steel(checked),
    ]
    failed = sorted((r for r in results if r.status == "fail"), key=lambda r: -(r.utilisation or math.inf))
    if failed:
        named = [r.case.member + (f" ({utilisation(r.utilisation)})" if r.utilisation else "") for r in failed[:20]]
        lines.append(f"Failing: {', '.join(named)}{' and more' * (len(failed) > 20)}.")
    if checked.defaults:
        written = {name: fields[name].write(fields[name].default) for name in checked.defaults}
        given = (f"{name} = {'its example rows' if isinstance(v, list) else v}" for name, v in written.items())
        lines.append(f"Not given, so at their defaults in every row: {', '.join(given)}.")
    return lines + checked.layout.notices


def chart_data(checked: Checked) -> tuple[list[tuple[str, float]], list[tuple[str, float]]]:
    """The utilisation of the 40 most loaded members, and the largest in each of the 40 most loaded sections."""
    picker = section_input(checked)
    rated = [r for r in checked.governing() if r.utilisation is not None and math.isfinite(r.utilisation)]
    rated.sort(key=lambda result: -(result.utilisation or 0))
    sections: dict[str, float] = {}
    for result in rated if picker else ():
        row = result.chosen or result.case.values.get(picker) or checked.values[picker]
        sections.setdefault(str(row), result.utilisation or 0)
    return [(r.case.member, r.utilisation or 0) for r in rated[:40]], list(sections.items())[:40]
