"""A table for SEL and TAB from a CSV file or a workbook: names in the first column, and units in the header."""

import warnings
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from ..files import disk
from ..files.tabular import MAX_BYTES, Header, read_tabular
from ..kernel.errors import InputError, quoted
from ..kernel.tables import Column, Table
from ..kernel.typed import convert, number_and_unit, sane, typed_unit
from ..kernel.units import RATIO, Unit, unit
from ..paths import SECTIONS


def read_table(
    path: disk.Where,
    title: str = "",
    about: Mapping[str, str] | None = None,
    clause: str = "",
    encoding: str | None = None,
) -> Table:
    """Read a table. `about` describes its columns, and `clause` says where its values come from."""
    name = Path(path).name
    found = read_tabular(disk.read(path, MAX_BYTES), name, lambda _: False, encoding=encoding)
    rows: dict[str, dict[str, Any]] = {}
    for number, row in found.rows:
        if len(row) > len(found.headers):
            raise InputError(name, "has more cells than the header.", number)
        if str(row[0]) in rows or row[0] == "":
            raise InputError(name, f"needs a name of its own, not {quoted(row[0])}.", number, found.headers[0].name)
        rows[str(row[0])] = {}
    heads = list(enumerate(found.headers))[1:]
    units = {at: _unit_of(name, head, [row[at] for _, row in found.rows]) for at, head in heads}
    marks = found.decimal_marks([at for at in units if units[at]])
    for (number, row), cells in zip(found.rows, rows.values(), strict=True):
        for at, own in units.items():
            try:
                value = row[at] if row[at] == "" or not own else number_in(row[at], own, marks[at])
            except ValueError as problem:
                raise InputError(name, str(problem), number, found.headers[at].name) from None
            cells[found.headers[at].name] = None if value == "" else value
    columns = {head.name: Column(units[at], (about or {}).get(head.name, ""), clause) for at, head in heads}
    if len(columns) < len(heads):
        raise InputError(name, "has two columns of one name.")
    for notice in found.notices:
        warnings.warn(notice, stacklevel=2)
    table = Table(title or Path(path).stem, columns, rows)
    table.forgiving = SECTIONS not in Path(path).parents
    return table


def number_in(cell: Any, own: Unit, decimal: str | None) -> float:
    number, found = number_and_unit(cell, own, decimal) if isinstance(cell, str) else (float(cell), None)
    return sane(convert(number, found, own) if found else number)


def _unit_of(name: str, head: Header, cells: list[Any]) -> Unit | None:
    """The unit of a column of numbers, from its header or else its cells. None for a column of words."""
    if head.unit is not None:
        for reader in (typed_unit, unit):
            try:
                return reader(head.unit)
            except ValueError:
                continue
        raise InputError(name, f"{quoted(head.unit)} is not a known unit.", column=head.name)
    try:
        units = [number_and_unit(cell, decimal=_any_mark(cell))[1] for cell in cells if isinstance(cell, str) and cell]
    except ValueError:
        return None
    return next(filter(None, units), RATIO)


def _any_mark(cell: str) -> str:
    return "," if "," in cell else "."


class _BuiltIn(Table):
    def __init__(self, title: str, read: Callable[[], Table]) -> None:
        self.title, self.rows, self.read = title, {}, cache(read)

    columns: Any = cached_property(lambda self: self.read().columns)
    cells: Any = cached_property(lambda self: self.read().cells)


def built_in(name: str, title: str, about: Mapping[str, str] | None = None, clause: str = "") -> Table:
    """One of the tables that come with calcsheet, read when it is first needed."""
    return _BuiltIn(title, lambda: read_table(SECTIONS / f"{name}.csv", title, about, clause))
