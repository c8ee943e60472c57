"""A sheet's inputs: how they are declared, and how a given value is read and held to its limits."""

import math
import types
import typing
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from numbers import Real
from typing import Annotated, Any, Literal, NamedTuple

import pint

from .errors import Fault, InputError, nearest, quoted
from .numbers import EXACT, plain, with_unit
from .tables import Row, Table, squeezed, table_of
from .typed import clean, convert, kind_in, number_and_unit, sane
from .units import RATIO, Quantity, Unit, unit, unit_of

MAX_ROWS = 500
REQUIRED: Any = ...
ANY_UNIT = "any"

Kind = Literal["number", "count", "quantity", "switch", "choice", "text", "row", "table"]

_SWITCH = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)


class Measure(NamedTuple):
    """The value of an input that takes any dimension."""

    number: float
    unit: Unit


@dataclass(frozen=True)
class Field:
    """One input, or one column of a table input."""

    name: str = ""
    kind: Kind = "number"
    unit: Unit = RATIO
    default: Any = REQUIRED
    optional: bool = False
    text: str = ""
    clause: str = ""
    group: str = ""
    limits: tuple[tuple[str, float], ...] = ()
    choices: Mapping[Any, str] = field(default_factory=dict)
    table: Table | None = None
    columns: tuple["Field", ...] = ()
    row_type: Any = None
    overrides: str = ""  # the picker whose value of this name it replaces

    def read(self, given: Any, decimal: str | None = None) -> Any:
        """The value that `given` stands for: a number is in this input's unit. Raises InputError."""
        try:
            if isinstance(given, str) and self.kind != "table":
                given = clean(given)
            if is_blank(given) or (self.optional and isinstance(given, str) and given.casefold() == "auto"):
                if self.optional or self.kind == "text":
                    return None if self.optional else ""
                raise ValueError(f"needs a value: {self.allowed()}.")
            return self._table(given) if self.kind == "table" else self._single(given, decimal)
        except InputError:
            raise
        except ValueError as problem:
            raise InputError(self.name, str(problem)) from None

    def _single(self, given: Any, decimal: str | None) -> Any:
        if self.kind == "row":
            assert self.table
            if isinstance(given, Row) and table_of(given) is self.table:
                return given
            return self.table.find(clean(str(given)))
        if self.kind == "text":
            return "".join(c for c in clean(str(given)) if c.isprintable())
        if self.kind in ("switch", "choice"):
            words = _SWITCH if self.kind == "switch" else {squeezed(str(choice)): choice for choice in self.choices}
            word = squeezed(quoted(given)[1:-1])
            if word in words:
                return words[word]
            for text, choice in words.items():  # a spreadsheet turns 6.10 into 6.1, and 2 into 2.0
                if "." in word + text and word.replace(".", "", 1).isdigit() and _as_number(text) == _as_number(word):
                    return choice
            raise ValueError(f"must be {self.allowed()}, not {quoted(given)}.")
        number, found = self._number(given, decimal)
        if self.kind == "quantity":
            return Measure(sane(number), found or RATIO)
        number = sane(convert(number, found, self.unit) if found else number)
        whole = self.kind != "count" or number.is_integer()
        if not whole or not all(_WITHIN[relation](number, limit) for relation, limit in self.limits):
            raise ValueError(f"must be {self.allowed()}, not {with_unit(number, self.unit.label, EXACT)}.")
        return int(number) if self.kind == "count" else number

    def _number(self, given: Any, decimal: str | None) -> tuple[float, Unit | None]:
        if isinstance(given, str):
            return number_and_unit(given, self.unit, decimal)
        if isinstance(given, Measure):
            return given
        found = None
        if isinstance(given, pint.Quantity):
            try:
                found = unit_of(Quantity(1, str(given.units))._units)
            except pint.PintError:
                raise ValueError(f"has a unit that is not known: {quoted(given.units)}.") from None
            if found.has("°F", "Δ°F"):
                raise ValueError("needs a temperature in °C.")
            given = given.magnitude
        if isinstance(given, bool) or not isinstance(given, Real):
            raise ValueError(f"must be {self.allowed()}, not {quoted(given)}.")
        try:
            return float(given), found
        except OverflowError:
            return math.inf, found

    def _table(self, given: Any) -> tuple[dict[str, Any], ...]:
        if isinstance(given, str | bytes | Mapping) or not hasattr(given, "__len__"):
            raise ValueError(f"must be {self.allowed()}.")
        if len(given) > MAX_ROWS:
            raise ValueError(f"has {len(given)} rows; the limit is {MAX_ROWS}.")
        if hasattr(given, "to_dict"):
            given = given.astype(object).where(given.notna(), None).to_dict("records")
        rows = tuple(self._row(number, row) for number, row in enumerate(given, 1))
        for name in (column.name for column in self.columns if column.kind == "quantity"):
            kinds = [(number, kind_in(row[name].unit)) for number, row in enumerate(rows, 1) if row[name] is not None]
            for number, kind in kinds:
                if kind != kinds[0][1]:
                    problem = f"is {kind}, but row {kinds[0][0]} is {kinds[0][1]}. All values need one dimension."
                    raise InputError(self.name, problem, number, name)
        return rows

    def _row(self, number: int, row: Any) -> dict[str, Any]:
        cells = row._asdict() if hasattr(row, "_asdict") else row
        names = [column.name for column in self.columns]
        if not isinstance(cells, Mapping):
            raise InputError(self.name, f"must give values by column: {', '.join(names)}.", number)
        for name in cells:
            if name not in names:
                problem = f"has no column {quoted(name)}.{nearest(str(name), names)} Its columns: {', '.join(names)}."
                raise InputError(self.name, problem, number)
        read = {}
        for column in self.columns:
            cell = cells.get(column.name)
            if isinstance(cell, Field) or is_blank(cell):
                cell = None if column.default is REQUIRED else column.default
            try:
                read[column.name] = column.read(cell)
            except InputError as error:
                raise InputError(self.name, error.problem, number, column.name) from None
        return read

    def allowed(self) -> str:
        """What this input takes, in words."""
        if self.kind == "table":
            return f"a list of rows with the columns {', '.join(column.name for column in self.columns)}"
        if self.kind == "choice":
            return f"one of {', '.join(map(str, self.choices))}"
        if self.table:
            return f"a name from the table of {self.table.title}"
        if self.kind == "switch":
            return "true or false"
        bounds = [f"{_WORDS[sign]} {with_unit(limit, self.unit.label, EXACT)}" for sign, limit in self.limits]
        what = "a whole number" if self.kind == "count" else "a number"
        if bounds:
            return (f"{what}, " if self.kind == "count" else "") + " and ".join(bounds)
        return f"{what} in {self.unit.label}" if self.unit.parts else what

    def write(self, value: Any) -> Any:
        """A value that was read, as text or a plain number that reads back the same. Unset is "auto"."""
        if value is None:
            return "auto"
        if self.kind == "table":
            return [{column.name: column.write(row[column.name]) for column in self.columns} for row in value]
        if self.kind in ("number", "quantity"):
            number, own = value if self.kind == "quantity" else (value, self.unit)
            return f"{plain(number, 15)} {own.text}" if own.parts else number
        return value.name if isinstance(value, Row) else value


_WORDS = {">": "more than", ">=": "at least", "<=": "at most", "<": "less than"}
_WITHIN = {">": float.__gt__, ">=": float.__ge__, "<=": float.__le__, "<": float.__lt__}


def _as_number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def is_blank(given: Any) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


def Input(
    default: Any = REQUIRED,
    *,
    min: float | None = None,
    max: float | None = None,
    above: float | None = None,
    below: float | None = None,
    labels: Mapping[Any, str] | None = None,
    about: str = "",
) -> Any:
    """A default with limits, in the input's unit. `labels` words the choices; `about` describes a table's column."""
    limits = {">": above, ">=": min, "<=": max, "<": below}
    bounds = tuple((relation, float(limit)) for relation, limit in limits.items() if limit is not None)
    return Field(default=default, limits=bounds, choices=labels or {}, text=about)


def annotated(annotation: Any) -> Field | None:
    """What an annotation declares, or None if it is not a kind of value that a sheet shows."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (typing.Union, types.UnionType) and len(arguments) == 2 and type(None) in arguments:
        inner = annotated(next(argument for argument in arguments if argument is not type(None)))
        return inner and replace(inner, optional=True)
    if origin is Annotated:
        declared = arguments[1]
        if isinstance(declared, pint.Unit):
            return Field(unit=unit_of(Quantity(1, str(declared))._units))
        try:
            return Field(kind="quantity") if declared == ANY_UNIT else Field(unit=unit(declared))
        except (ValueError, AttributeError, TypeError):
            raise Fault(f"{declared!r} is not a unit") from None
    if origin is Literal:
        return Field(kind="choice", choices={choice: str(choice) for choice in arguments})
    if isinstance(annotation, pint.Unit):
        raise Fault("annotate with a name from calcsheet.units, such as mm, not with u.mm")
    kinds: dict[Any, Kind] = {float: "number", int: "count", bool: "switch", str: "text"}
    return Field(kind=kinds[annotation]) if isinstance(annotation, type) and annotation in kinds else None


def declare(name: str, annotation: Any, default: Any, text: str = "", clause: str = "", group: str = "") -> Field:
    """The input that a parameter, or the field of a NamedTuple, declares."""
    extra = default if isinstance(default, Field) else Field(default=default)
    arguments = typing.get_args(annotation)
    if extra.table:
        found: Field | None = Field(kind="row", table=extra.table, optional=extra.default is None)
    elif typing.get_origin(annotation) in (list, Sequence) and hasattr(arguments[0], "_fields"):
        row = arguments[0]
        hints = typing.get_type_hints(row, include_extras=True)
        columns = tuple(declare(key, hints[key], row._field_defaults.get(key, REQUIRED)) for key in row._fields)
        found = Field(kind="table", columns=columns, row_type=row)
    else:
        found = annotated(annotation)
    if found is None:
        raise Fault(f"the input {name} needs a unit, int, bool, str, Literal[...], SEL(...) or a list of NamedTuples")
    choices = {choice: extra.choices.get(choice, label) for choice, label in found.choices.items()}
    text = text or extra.text
    made = replace(found, name=name, text=text, clause=clause, group=group, limits=extra.limits, choices=choices)
    try:
        return made if extra.default is REQUIRED else replace(made, default=made.read(extra.default))
    except InputError as error:
        raise Fault(f"the default is not valid. {error}") from None


def with_overrides(fields: Iterable[Field]) -> dict[str, Field]:
    """The inputs by name, with an optional one for each overridable column of a picker's table."""
    named = {field.name: field for field in fields}
    for picker in list(named.values()):
        for name, column in picker.table.columns.items() if picker.table else ():
            if column.limits and column.unit and name not in named:
                limits = ((">=", column.limits[0]), ("<=", column.limits[1]))
                group = f"Override values of the {picker.name}"
                named[name] = Field(name, "number", column.unit, None, True, column.text, column.clause, group, limits)
                named[name] = replace(named[name], overrides=picker.name)
    return named


def input_named(text: str, fields: Mapping[str, Field]) -> str | None:
    """The input that a file means by this name, whatever its letter case, unless that leaves a doubt."""
    name = "_".join(text.split())
    found = [name] if name in fields else [key for key in fields if key.casefold() == name.casefold()]
    return found[0] if len(found) == 1 else None


def unknown_input(name: str, fields: Mapping[str, Field]) -> InputError:
    own = [key for key, field in fields.items() if not field.overrides]
    meanings = {word: key for key in own for word in fields[key].text.split()[:1]}
    meant = [key for word, key in meanings.items() if nearest(name, [word])]
    offer = nearest(name, fields) or (f" Did you mean {' or '.join(meant)}?" if meant else "")
    return InputError(quoted(name)[1:-1], f"is not an input of this sheet.{offer} Its inputs: {', '.join(own)}.")


def read_inputs(fields: Mapping[str, Field], given: Mapping[str, Any]) -> dict[str, Any]:
    """The value of every input: those given, read and checked, and the defaults of the rest."""
    values = {name: field.default for name, field in fields.items()}
    for name, value in given.items():
        if name not in fields:
            raise unknown_input(name, fields)
        values[name] = fields[name].read(value)
    for name, value in values.items():
        if value is REQUIRED:
            raise InputError(name, f"needs a value: {fields[name].allowed()}.")
    return values
