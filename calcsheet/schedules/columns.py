"""A schedule's columns, matched to a sheet's inputs, and its rows read as cases."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..files.tabular import NO_VALUE, Header, Tabular
from ..kernel.errors import InputError, quoted
from ..kernel.inputs import Field, Measure, input_named
from ..kernel.tables import squeezed
from ..kernel.typed import convert, number_and_unit, typed_unit
from ..kernel.units import RATIO, Unit

OURS = ("id", "group")
RESULTS = ("utilisation", "status", "governing", "message", "cases", "previous")


class Column(NamedTuple):
    index_: int
    field: Field
    unit: Unit  # that of a bare number in it

    @property
    def heading(self) -> str:
        return f"{self.field.name} [{self.unit.text}]" if self.unit.parts else self.field.name


class Case(NamedTuple):
    """One row. `values` holds the cells that could be read."""

    number: int
    member: str
    group: str
    cells: list[Any]
    values: dict[str, Any]
    error: str


def knows(fields: Mapping[str, Field], name: str) -> bool:
    return name.casefold() in OURS or input_named(name, fields) is not None


class Layout:
    def __init__(self, table: Tabular, fields: Mapping[str, Field], common: Sequence[str], keep: Sequence[str]) -> None:
        self.table, self.notices = table, list(table.notices)
        self.inputs: dict[str, Column] = {}
        self.ours: dict[str, int] = {}
        self.others: list[int] = []
        for index, head in enumerate(table.headers):
            name = input_named(head.name, fields)
            if head.text in keep or head.name in keep:
                self.others.append(index)
            elif (name or head.name.casefold()) in (*self.inputs, *self.ours):
                raise InputError(name or head.name, "heads two columns of the schedule.")
            elif name:
                self.inputs[name] = Column(index, fields[name], _unit(head, fields[name]))
            elif head.name.casefold() in OURS:
                self.ours[head.name.casefold()] = index
            elif head.name.casefold() not in RESULTS:
                self.others.append(index)
        missing = {name: field for name, field in fields.items() if name not in self.inputs and name not in common}
        for head in (table.headers[index] for index in self.others):
            if head.text not in keep and head.name not in keep:
                self._doubt(head, missing)
        if not self.inputs:
            own = [name for name, field in fields.items() if not field.overrides]
            raise InputError("schedule", f"has no column that is an input of this sheet: {', '.join(own)}.")
        if "id" not in self.ours:
            self.notices.append("There is no id column, so each row is a member, named by its row number.")

    def _doubt(self, head: Header, missing: Mapping[str, Field]) -> None:
        """A column that may have been meant as an input stops the run, since the default would stand in for it."""
        typed = squeezed(head.name).replace(".", "")
        meant = [name for name, field in missing.items() if typed and _resembles(typed, field)]
        if meant:
            advice = "Rename it, or name it under keep to pass it through."
            offer = f"Did you mean {' or '.join(meant[:4])}?"
            raise InputError(quoted(head.text)[1:-1], f"is not an input. {offer} {advice}")
        if head.unit and head.unit != "-":
            self.notices.append(f"The column {quoted(head.text)} has a unit but is not an input, so it is not checked.")

    def cases(self, may_be_empty: str = "") -> Iterator[Case]:
        columns, width = list(self.inputs.values()), len(self.table.headers)
        marks = self.table.decimal_marks([c.index_ for c in columns if c.field.kind in ("number", "count", "quantity")])
        memos: list[dict[Any, Any]] = [{} for _ in columns]
        for number, cells in self.table.rows:
            values, errors = {}, []
            for column, memo in zip(columns, memos, strict=True):
                cell, name = cells[column.index_], column.field.name
                try:
                    if type(cell) is str and cell in memo:
                        values[name] = memo[cell]
                    elif not (name == may_be_empty and cell == ""):
                        values[name] = _read(column, cell, marks.get(column.index_))
                        if type(cell) is str and len(memo) < 5000:
                            memo[cell] = values[name]
                except InputError as error:
                    errors.append(str(error))
            if len(cells) > width:
                advice = "A decimal comma needs quotation marks, or semicolons."
                errors = [f"The row has more cells than the header. {advice}"]
            member, group = (_word(cells[self.ours[key]]) if key in self.ours else "" for key in OURS)
            if not member and "id" in self.ours:
                errors.append("id: is empty.")
            yield Case(number, member or f"row {number}", group, cells, values, " ".join(errors))


def _word(cell: Any) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def _resembles(typed: str, field: Field) -> bool:
    name, words = squeezed(field.name), field.text.casefold().replace(",", "").split()
    if typed == name or typed == "".join(words):
        return True
    if field.overrides:
        return len(name) > 4 and difflib.SequenceMatcher(None, typed, name).ratio() >= 0.85
    if len(name) > 1 and len(typed) > 1 and (sorted(typed) == sorted(name) or name.startswith(typed)):
        return True
    likeness = difflib.SequenceMatcher(None, typed, name).ratio()
    described = bool(words) and field.kind == "number" and words[0] != "design" and not field.optional
    worded = described and difflib.SequenceMatcher(None, typed, words[0]).ratio() >= 0.8
    return worded or likeness >= (0.75 if len(name) > 3 else 0.66)


def _unit(head: Header, field: Field) -> Unit:
    if field.kind == "table":
        raise InputError(field.name, "is a table, which cannot be a column. Give it once for all rows.")
    if head.unit in (None, "", "-", "–") or field.kind not in ("number", "quantity"):
        return field.unit if field.kind == "number" else RATIO
    try:
        found = typed_unit(str(head.unit), field.unit)
        if field.kind == "number":
            convert(1, found, field.unit)
    except ValueError as problem:
        raise InputError(field.name, f"in the header, {problem}") from None
    return found


def _read(column: Column, cell: Any, decimal: str | None) -> Any:
    field = column.field
    if isinstance(cell, str) and cell in ("", NO_VALUE):
        load = "[mass]" in field.unit.dimensions and not field.overrides
        if cell or load or not (field.optional or field.kind == "text"):
            problem = f"holds {cell}." if cell else "is empty. An empty cell is not a zero or a default."
            raise InputError(field.name, problem)
    elif column.unit is not field.unit and not hasattr(cell, "units") and not isinstance(cell, bool):
        if isinstance(cell, str) and cell.casefold() == "auto":
            return field.read(cell)
        try:
            number, own = number_and_unit(cell, field.unit, decimal) if isinstance(cell, str) else (cell, None)
        except ValueError as problem:
            raise InputError(field.name, str(problem)) from None
        cell = Measure(number, own or column.unit)
    return field.read(cell, decimal)
