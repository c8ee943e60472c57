"""What a checked run leaves behind. The page and every report are functions of this record."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from .numbers import FIGURES, with_unit
from .units import RATIO, Unit


class Slot(NamedTuple):
    """Where an operand goes. One that is `spread` holds a list, whose items a recorded formula writes out."""

    at: int
    spread: bool = False


class Value(NamedTuple):
    number: float
    unit: Unit = RATIO


class Negative(NamedTuple):
    part: "Formula"


class Binary(NamedTuple):
    sign: str
    left: "Formula"
    right: "Formula"


class Function(NamedTuple):
    name: str
    parts: tuple["Formula", ...] = ()


PI = Function("pi")
Formula = Slot | Value | Negative | Binary | Function
Role = Literal["input", "lookup", "line"]


@dataclass(eq=False, slots=True)
class Line:
    """A named value. `value` is in `unit`, and slot i of `formula` is `operands[i]`. Never changed once made."""

    name: str
    value: Any
    unit: Unit = RATIO
    formula: Formula | None = None
    operands: tuple["Line", ...] = ()
    text: str = ""
    clause: str = ""
    role: Role = "line"
    source: str = ""  # the row of a table that a look-up came from, or the wording of a choice
    overridden: bool = False
    figures: int = FIGURES
    place: tuple[str, int | None, str | None] | None = None  # the input, row and column that gave this value

    @property
    def numeric(self) -> bool:
        return not isinstance(self.value, str | bool)

    def __str__(self) -> str:
        if isinstance(self.value, bool):
            return "yes" if self.value else "no"
        return with_unit(self.value, self.unit.label, self.figures) if self.numeric else str(self.value)


class Condition(NamedTuple):
    """A comparison that held. Its sides are nameless lines in one unit."""

    left: Line
    relation: str
    right: Line
    text: str = ""
    clause: str = ""


class Check(NamedTuple):
    """A verification. `condition` is what was found: the reverse of what was asked for, if it fails."""

    name: str
    passed: bool
    ratio: float | None
    condition: Condition | None
    asked: str = ""  # the relation that a pass needs
    clause: str = ""


class Heading(NamedTuple):
    text: str


class Note(NamedTuple):
    text: str
    clause: str = ""
    warning: bool = False


class Grid(NamedTuple):
    """A table. A column is headed by words, or by a line whose name and unit its cells share."""

    caption: str
    header: tuple[str | Line, ...]
    rows: tuple[tuple[str | Line | Check, ...], ...]
    marked: int | None = None


class Figure(NamedTuple):
    """A figure that is drawn only when it is asked for: `draw(matplotlib_figure, *args, **kwargs)`, in SI."""

    caption: str
    draw: Callable[..., None]
    args: tuple[Any, ...]
    kwargs: dict[str, Any]


class Shortlist(NamedTuple):
    """A picker that the sheet narrows, and the name of the result that holds its lightest row."""

    picker: str
    text: str
    result: str
    met: bool  # by the row that is picked now


Entry = Line | Condition | Check | Heading | Note | Grid | Figure


@dataclass(frozen=True, repr=False, eq=False)
class Record:
    inputs: tuple[Line | Grid, ...]  # those that the run read
    unread: tuple[Line | Grid, ...]
    lookups: tuple[Line, ...]  # values taken straight from a picked row
    entries: tuple[Entry, ...]  # the calculation as it reads
    lines: tuple[Line, ...]  # every line, those of the rows that a table sums up included
    checks: tuple[Check, ...]
    assumptions: tuple[str, ...]
    exclusions: tuple[str, ...]
    guards: tuple[Condition, ...]  # every comparison that steered the run, shown or not
    fixed: tuple[Line, ...]  # values that went into Python which is not a formula
    named: Mapping[str, Line]  # the last line of each name
    used: frozenset[str]  # names of the inputs and overridable values that the run read
    shortlist: Shortlist | None

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    @property
    def utilisation(self) -> float | None:
        return max((check.ratio for check in self.checks if check.ratio is not None), default=None)

    @property
    def governing(self) -> Check | None:
        return worst(self.checks)

    @property
    def warnings(self) -> tuple[Note, ...]:
        return tuple(entry for entry in self.entries if isinstance(entry, Note) and entry.warning)


def severity(ratio: float | None, passed: bool) -> tuple[bool, float]:
    """Orders checks: any failure outranks any pass, then the larger ratio. The sum rounds noise away."""
    return not passed, float("-inf") if ratio is None else ratio + 2.0**16


def worst(checks: Iterable[Check]) -> Check | None:
    return max(checks, key=lambda check: severity(check.ratio, check.passed), default=None)


def ancestors(*lines: Line) -> Iterator[Line]:
    """The lines and all that they were worked out from, each once."""
    seen, waiting = set(), list(lines)
    while waiting:
        line = waiting.pop()
        if line not in seen:
            seen.add(line)
            waiting += line.operands
            yield line
