"""Tables that SEL picks from and TAB looks in."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from .errors import Fault, InputError, nearest, quoted
from .numbers import EXACT, FIGURES
from .record import Line
from .units import Quantity, Unit
from .values import Bare, Count, Number, carry, mapped, si


class Column(NamedTuple):
    """`unit` is None for words. A column with `limits` can be overridden by an input of its name."""

    unit: Unit | None = None
    text: str = ""
    clause: str = ""
    limits: tuple[float, float] | None = None


class Row:
    """One row of a table. Its columns are attributes, and `name` is its key. An empty cell is None."""

    def __init__(
        self, table: "Table", name: str, cells: Mapping[str, Any], picker: str = "", overridden: Iterable[str] = ()
    ) -> None:
        self._table, self._cells, self._picker, self._overridden = table, cells, picker, frozenset(overridden)
        self._twin: Row | None = None
        self.name = name

    def __getattr__(self, column: str) -> Any:
        if column.startswith("_"):
            raise AttributeError(column)
        if column not in self._table.columns:
            return getattr(self, self._table.column(column, AttributeError))
        value, (unit, text, clause, _) = self._cells.get(column), self._table.columns[column]
        if value is not None and unit is not None:
            # A second picker's symbols carry its name: A_top beside A_web.
            name = column if self._picker in ("", *self._table.pickers) else f"{column}_{self._picker}"
            given = column in self._overridden
            place = (column if given else self._picker, None, None) if self._picker else None
            source = self.name if self._picker or len(self.name) > 14 else f"{self._table.title}: {self.name}"
            figures = EXACT if given or self._table.exact else FIGURES
            value = carry(Line(name, value, unit, None, (), text, clause, "lookup", source, given, figures, place))
        self.__dict__[column] = value
        return value

    def __eq__(self, other: object) -> bool:
        return self.name == (other.name if isinstance(other, Row) else other)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return self.name


def table_of(row: Row) -> "Table":
    return row._table


def cells_of(row: Row) -> Mapping[str, Any]:
    """The row's values as they are held, each in its column's unit."""
    return row._cells


def picker_of(row: Row) -> str:
    """The input that picked this row, if one did."""
    return row._picker


def picked(row: Row, picker: str, overrides: Mapping[str, Any]) -> Row:
    cells = {**row._cells, **overrides} if overrides else row._cells
    return type(row)(row._table, row.name, cells, picker, row._overridden | set(overrides))


def row_in_si(row: Row) -> Row:
    """The same row with plain floats in SI, for the fast run and for figures."""
    if row._twin is None:
        row._twin = twin = type(row)(row._table, row.name, row._cells)
        twin._twin = twin
        for column, spec in row._table.columns.items():
            value = row._cells.get(column)
            twin.__dict__[column] = value * spec.unit.si if value and spec.unit and spec.unit.parts else value
    return row._twin


def mass(row: Row) -> float | None:
    return row._cells.get("mass")


def lightest_first(rows: Iterable[Row]) -> list[Row]:
    """A table with no masses keeps its own order."""
    return sorted(rows, key=lambda row: mass(row) or 0)


class Table:
    """Rows by name. Numbers are held in their column's unit."""

    row_type: type[Row] = Row
    exact = True  # cells are shown with all their figures
    forgiving = False  # whether a heading may differ from its name in a sheet
    pickers: tuple[str, ...] = ()  # names of inputs whose look-ups need no subscript

    def __init__(self, title: str, columns: Mapping[str, Column], rows: Mapping[str, Mapping[str, Any]]) -> None:
        self.title, self.columns, self.cells = title, dict(columns), dict(rows)
        self.rows: dict[str, Row] = {}  # those made so far

    def names(self) -> list[str]:
        return list(self.cells)

    def column(self, name: str, fault: type[Exception]) -> str:
        """The column that a sheet means. A file may have its heading in another letter case, or with spaces."""
        found = [name] if name in self.columns else [key for key in self.columns if squeezed(key) == squeezed(name)]
        if len(found) != 1 or (not self.forgiving and found != [name]):
            raise fault(f"{self.title} has no column {name}.{nearest(name, self.columns)}")
        return found[0]

    def where(self, column: str, title: str) -> "Table":
        """The rows that have something in a column, as a table of their own."""
        return Table(title, self.columns, {name: cells for name, cells in self.cells.items() if cells[column]})

    def family(self, name: str) -> str:
        """The group that a picker lists this row under."""
        return ""

    def __getitem__(self, name: str) -> Row:
        if name not in self.rows:
            self.rows[name] = self.row_type(self, name, self.cells[name])
        return self.rows[name]

    def __contains__(self, name: object) -> bool:
        return name in self.cells

    def find(self, text: str) -> Row:
        """The row that someone means by this text. Raises ValueError."""
        if text in self:
            return self[text]
        names = self.names()
        found = [name for name in names if squeezed(name) == squeezed(text)]
        if len(found) == 1:
            return self[found[0]]
        offer = f" Choose from {', '.join(names)}." if len(names) <= 20 else nearest(text, names)
        raise ValueError(f"{quoted(text)} is not in the table of {self.title}.{offer}")


def squeezed(text: str) -> str:
    """A word without the differences of letter case, spaces and hyphens that people make in typing it."""
    return "".join(c for c in text.casefold().replace(",", ".") if c not in " -_")


def TAB(source: Row | Table, *where: Any) -> Any:
    """Look a value up: `TAB(row, "column")`, or `TAB(table, key, "column")`."""
    *key, column = where
    if isinstance(source, Table):
        if str(key[0]) not in source:
            raise InputError("", f"{quoted(key[0])} is not in the table of {source.title}.")
        source = source[str(key[0])]
    value = getattr(source, source._table.column(column, Fault))
    if value is None:
        raise InputError(source._picker, f"the table of {source._table.title} has no {column} for {source.name}.")
    return value


def in_si(value: Any) -> Any:
    """Anything from a checked run as the fast run has it: plain floats in SI."""
    return mapped(value, _plain)


def _plain(value: Any) -> Any:
    if isinstance(value, Row):
        return row_in_si(value)
    if type(value) is Count:
        return int(value)
    return float(si(value)[0]) if type(value) in (Quantity, Number, Bare) else value
