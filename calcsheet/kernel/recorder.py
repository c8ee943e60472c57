"""A checked run as it goes: the lowered function calls these methods, which write the record."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, NoReturn

from .comments import Comment
from .computer import Computer
from .errors import Fault, InputError
from .formula import graft, verify
from .inputs import Field
from .link import Called, on_floats
from .lowered import Compare, Decide, Word, Worked
from .numbers import FIGURES, whole
from .record import Check, Condition, Entry, Figure, Grid, Heading, Line, Note, Record, Shortlist, Slot, Value
from .rows import row_label, summarise
from .tables import TAB, Row, picker_of, table_of
from .values import Bare, carry, is_number, line_of, magnitude, mapped, natural_unit

_CONTAINERS = (len, enumerate, zip, list, tuple, dict, reversed, isinstance)
_CONTAINER_METHODS = ("append", "extend", "get", "items", "values", "keys", "_replace")


class Recorder(Computer):
    def __init__(self) -> None:
        super().__init__()
        self.inputs: dict[str, Line | Grid] = {}
        self.lookups: list[Line] = []
        self.entries: list[Entry] = []
        self.lines: dict[Line, None] = {}
        self.checks: list[Check] = []
        self.assumptions: dict[str, None] = {}
        self.exclusions: dict[str, None] = {}
        self.subscripts: list[tuple[str, bool]] = []
        self.row = ""  # ends the name of a check made inside each(...)
        self.shortlist: Shortlist | None = None

    def record(self) -> Record:
        return Record(
            tuple(entry for name, entry in self.inputs.items() if name in self.used),
            tuple(entry for name, entry in self.inputs.items() if name not in self.used),
            tuple(self.lookups),
            tuple(self.entries),
            tuple(self.lines),
            tuple(self.checks),
            tuple(self.assumptions),
            tuple(self.exclusions),
            tuple(self.guards),
            tuple(self.fixed),
            self.named,
            frozenset(self.used),
            self.shortlist,
        )

    def symbol(self, name: str) -> str:
        name = name.rstrip("_")
        for text, last in reversed(self.subscripts):
            stem, _, ending = name.rpartition("_")
            name = f"{stem}_{text}_{ending}" if ending in ("Rd", "Rk", "Ed") and not last else f"{name}_{text}"
        return name

    def show(self, lines: Iterable[Line]) -> None:
        """Look-ups and a clause's arguments enter the record when a formula first uses them."""
        for line in lines:
            if line not in self.lines and line.role != "input":
                self.show(line.operands)
                if line.name:
                    self.lines[line] = None
                    self.named.setdefault(line.name, line)
                    (self.lookups if line.role == "lookup" else self.entries).append(line)

    def write(self, line: Line) -> Any:
        self.show(line.operands)
        self.lines[line] = None
        self.named[line.name] = line
        self.entries.append(line)
        return carry(line)

    def line(self, site: Worked, values: list[Any]) -> Any:
        name, (text, clause) = self.symbol(site.name), site.comment
        if not isinstance(site.formula, Slot):
            result, formula, operands = self.compute(site.formula, values, self.operands(site, values), name)
            return self.write(self.settled(name, site.declared, result, formula, operands, site.comment))
        value, found = values[0], line_of(values[0])
        if found is None:
            if not is_number(value):
                raise Fault(f"{name} needs a number, but gets {'no value' if value is None else repr(value)}")
            return self.write(replace(self.settled(name, site.declared, value, None, (), site.comment), source=site.by))
        if found.role == "lookup" and (site.looks_up or found.name == name):
            own = self.settled(name, site.declared, value, None, (), site.comment)
            if self.known.get(found) in self.entries and self.known[found].name == name:
                return carry(self.known[found])
            cited = "Overridden" if found.overridden else found.clause or clause
            own = replace(found, name=name, value=own.value, unit=own.unit, text=text or found.text, clause=cited)
            self.known[own] = own
            if found.name == name:
                self.known[found] = own
            return self.write(own)
        formula, operands = graft(Slot(0), [self.operand(value)])
        inherited = Comment(text or found.text, clause if site.cites else found.clause or clause)
        own = self.settled(name, site.declared, value, formula, operands, site.comment if found.name else inherited)
        if found.name == name and found.unit is own.unit:  # a clause's result, taken under the name that it has
            self.show([found])
            self.named[name] = found
            return value
        return self.write(own)

    def settled(self, name: str, declared: Field, result: Any, formula: Any, operands: Any, comment: Comment) -> Line:
        """A line whose result has been checked against what it was declared to be."""
        unit = natural_unit(result, operands) if declared.kind == "quantity" else declared.unit
        if declared.kind == "quantity" and type(result) is Bare:
            raise Fault("a result of numerical code needs a named unit")
        number: float = magnitude(result, unit) + 0.0
        if not math.isfinite(number):
            raise self.impossible(name, "a value that is not a number", operands)
        try:
            number = whole(number) if declared.kind == "count" else number
        except ValueError:
            raise Fault(f"{name} is declared as int, but comes out as {number}") from None
        figures = operands[formula.at].figures if isinstance(formula, Slot) else FIGURES
        if isinstance(formula, Value):
            formula, figures = None, 7
        return Line(name, number, unit, formula, operands, comment.text, comment.clause, figures=figures)

    def argument(self, name: str, declared: Field, comment: Comment, value: Any) -> Any:
        """A clause's argument keeps the caller's symbol. One that has none takes the parameter's."""
        if value is None or declared.kind not in ("number", "count", "quantity"):
            return value
        if not is_number(value):
            raise Fault(f"{name} needs a number, but gets {value!r}")
        found, name = line_of(value), self.symbol(name)
        formula, operands = (found.formula, found.operands) if found and not found.name else (None, ())
        try:
            if found and found.name and declared.kind != "count":
                magnitude(value, found.unit if declared.kind == "quantity" else declared.unit)
                return value
            if declared.unit.has("deg") and type(value) in (int, float) and value:
                raise Fault("an angle needs its unit, as in 45 * u.deg")
            own = self.settled("" if name in self.named else name, declared, value, formula, operands, comment)
        except Fault as fault:
            raise Fault(f"in the argument {name}, {fault}") from None
        return value if found and found.name else carry(own)

    def word(self, site: Word, value: Any) -> Any:
        kind, name = site.declared.kind, self.symbol(site.name)
        if kind == "switch" and not isinstance(value, bool):
            raise Fault(f"{name} is declared as bool, but gets {value!r}")
        shown = value if kind == "switch" or is_number(value) else str(value)
        if name not in self.named or self.named[name].value != shown:
            self.write(Line(name, shown, text=site.comment.text, clause=site.comment.clause))
        return value

    def mark(self) -> int:
        return len(self.pending)

    def decide(self, site: Decide, mark: int, outcome: Any) -> Any:
        conditions, self.pending[mark:] = self.pending[mark:], []
        if outcome or site.chooses:
            # The comment on an `if` names the branch, so it stands only beside a condition that chose it.
            text = site.comment.text if outcome else ""
            for number, condition in enumerate(conditions, 1 - len(conditions)):
                self.show(_operands(condition))
                self.entries.append(condition._replace(text="" if number else text, clause=site.comment.clause))
        return outcome

    def check(self, site: Compare, values: list[Any], name: str, with_ratio: bool) -> None:
        condition, _, (a, b) = self.condition(site, values)
        ratio, passed = verify(a, site.formula.sign, b, with_ratio)
        self.show(_operands(condition))
        self._checked(Check(f"{name}{self.row}", passed, ratio, condition, site.formula.sign, site.comment.clause))

    def check_that(self, site: Decide, outcome: Any, name: str) -> None:
        if not isinstance(outcome, bool):
            raise Fault("check() needs a comparison, such as `M_Ed <= M_Rd`, or a bool")
        self._checked(Check(f"{name}{self.row}", outcome, None, None, clause=site.comment.clause))

    def _checked(self, check: Check) -> None:
        self.checks.append(check)
        self.entries.append(check)

    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        if isinstance(function, Called):
            return function.within(self, args, kwargs)
        owner = getattr(function, "__self__", None)
        method = isinstance(owner, list | tuple | dict) and function.__name__ in _CONTAINER_METHODS
        if not method and not hasattr(function, "_fields") and not any(function is f for f in _CONTAINERS):
            self.fix([args, kwargs, owner])
        if function is TAB and isinstance(args[0], Row) and args[-1] in table_of(args[0]).columns:
            self.attribute(args[0], args[-1])
        return function(*args, **kwargs)

    def numerical(self, function: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        self.fix([args, kwargs])
        result = function(*on_floats(args), **on_floats(kwargs))
        return mapped(result, lambda value: Bare(value) if isinstance(value, float) else value)

    def refuse(self, blamed: Any, reason: str) -> NoReturn:
        line = line_of(blamed)
        while line and not line.place and isinstance(line.formula, Slot):
            line = line.operands[line.formula.at]
        if line and line.place:
            raise InputError(line.place[0], reason, *line.place[1:])
        name = picker_of(blamed) if isinstance(blamed, Row) else line.name if line else blamed
        raise InputError(name if isinstance(name, str) else "", reason)

    def heading(self, text: str) -> None:
        self.entries.append(Heading(str(text)))

    def note(self, text: str, clause: str = "") -> None:
        self.entries.append(Note(str(text), clause))

    def warn(self, text: str, clause: str = "") -> None:
        self.entries.append(Note(str(text), clause, warning=True))

    def assume(self, *texts: str) -> None:
        self.assumptions.update(dict.fromkeys(texts))

    def not_checked(self, *texts: str) -> None:
        self.exclusions.update(dict.fromkeys(texts))

    def figure(self, caption: str, draw: Callable[..., None], /, *args: Any, **kwargs: Any) -> None:
        self.entries.append(Figure(caption, draw, on_floats(args), on_floats(kwargs)))

    def table(self, caption: str, header: Sequence[str], rows: Iterable[Sequence[Any]], mark: Any = None) -> None:
        def cell(value: Any) -> str | Line:
            if is_number(value):
                return self.operand(value)
            return "" if value is None else str(Line("", value) if isinstance(value, bool) else value)

        cells = tuple(tuple(cell(value) for value in row) for row in rows)
        if any(len(row) != len(header) for row in cells):
            raise Fault("each row of a table needs one cell for each column")
        self.entries.append(Grid(caption, tuple(header), cells, None if mark is None else int(mark)))

    def guarded(self) -> int:
        return len(self.guards)

    def narrow(self, guarded: int, picker: Any, condition: bool, text: str, result: str) -> None:
        del self.guards[guarded:]  # it guides the picker, and steers nothing
        if not isinstance(picker, Row) or not picker_of(picker):
            raise Fault("narrow() needs an input that is a picker")
        self.shortlist = Shortlist(picker_of(picker), text, result, bool(condition))

    @contextmanager
    def subscript(self, text: Any, last: bool = False) -> Iterator[None]:
        before = self.subscripts
        self.subscripts = [*before, (str(self.fix(text)), last)] if text != "" else before
        yield
        self.subscripts = before

    def each(self, rows: Iterable[Any], title: str, names: Sequence[str] | None = None, **layout: Any) -> Iterator[Any]:
        entries, row, blocks = self.entries, self.row, []
        for index, item in enumerate(rows):
            label = str(names[index] if names else index + 1)
            self.entries, self.row, first = [], row_label(title, label) + row, len(self.checks)
            with self.subscript(label, last=True):
                yield item
            blocks.append((label, item, self.entries, self.checks[first:]))
        self.entries, self.row = entries, row
        entries += summarise(title, blocks, **layout)


def _operands(condition: Condition) -> tuple[Line, ...]:
    return condition.left.operands + condition.right.operands
