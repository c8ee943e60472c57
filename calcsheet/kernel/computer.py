"""The arithmetic of a checked run: computes formulas and comparisons with pint, and names their operands."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from .errors import Fault, InputError
from .formula import OPPOSITE, evaluate, graft, holds
from .lowered import CALLED, Compare, Term
from .numbers import FIGURES, figures_to_tell_apart
from .record import Condition, Formula, Line, Slot, Value, ancestors
from .tables import Row, picker_of, table_of
from .units import RATIO, Quantity, Unit
from .values import Bare, alike, carry, is_number, line_of, lines_in, magnitude, natural_unit, si

Computed = tuple[Any, Formula, tuple[Line, ...]]
"""The result of a formula, with the formula and its operands as they are to be shown."""


class Computer:
    def __init__(self) -> None:
        self.named: dict[str, Line] = {}
        self.known: dict[Any, Line] = {}  # the line that stands for a look-up or a constant in this run
        self.guards: list[Condition] = []
        self.pending: list[Condition] = []  # comparisons of the test under way
        self.fixed: dict[Line, None] = {}
        self.used: set[str] = set()

    def operand(self, value: Any, label: str = "") -> Line:
        """The line behind a value. One that has none is a constant, or is shown as a plain number."""
        line = line_of(value)
        if line is not None:
            return self.known.get(line) or self._looked_up(line) if line.role == "lookup" else line
        if not is_number(value):
            raise Fault(f"a formula needs numbers, but gets {'no value' if value is None else repr(value)}")
        if label == CALLED or type(value) is Bare:
            raise Fault("the sheet cannot show what this Python computes; give its result a line of its own")
        unit = natural_unit(value, ())
        number = value if isinstance(value, int) else magnitude(value, unit)
        key = label, number, unit
        if key not in self.known:
            self.known[key] = Line("" if label in self.named else label, number, unit, role="lookup")
        return self.known[key]

    def _looked_up(self, line: Line) -> Line:
        """No symbol stands for two values: a look-up gives way to a name that is taken."""
        taken, own = self.named.get(line.name), line
        if taken and (taken.value, taken.unit) != (line.value, line.unit):
            own = replace(line, name=f"{line.name}_{line.place[0] if line.place else 'tab'}")
        self.known[line] = self.known[own] = own
        return own

    def operands(self, site: Term, values: Sequence[Any]) -> list[Any]:
        pairs = zip(values, site.labels, strict=True)
        return [list(map(self.operand, one)) if type(one) is list else self.operand(one, label) for one, label in pairs]

    def compute(self, formula: Formula, values: Sequence[Any], lines: list[Any], name: str) -> Computed:
        plain = all(type(line) is Line and line.name for line in lines)
        shown, operands = (formula, tuple(lines)) if plain else graft(formula, lines)
        try:
            result = evaluate(formula, values)
            if math.isfinite(si(result)[0]):
                return result, shown, operands
            cause = "a number that is too large"
        except ZeroDivisionError:
            cause = "a division by zero"
        except OverflowError:
            cause = "a number that is too large"
        except ValueError:
            cause = "a value outside the range of a root or a function"
        except TypeError as error:
            raise Fault(f"this formula cannot be computed ({error})") from None
        raise self.impossible(name, cause, operands)

    def impossible(self, name: str, cause: str, operands: tuple[Line, ...]) -> InputError:
        behind = list(dict.fromkeys(line.place[0] for line in ancestors(*operands) if line.place))
        values = ", ".join(f"{line.name} = {line}" for line in operands[:6])
        problem = f"{name or 'a formula'} cannot be worked out: it meets {cause}{values and f' ({values})'}."
        return InputError(behind[0] if behind else "", problem + (f" Check {', '.join(behind)}." if behind else ""))

    def term(self, site: Term, values: list[Any]) -> Any:
        result, formula, operands = self.compute(site.formula, values, self.operands(site, values), "")
        unit = formula.unit if isinstance(formula, Value) else natural_unit(result, operands)
        number = int(result) if isinstance(result, int) else magnitude(result, unit)
        return carry(Line("", number, unit, formula, operands, *site.comment))

    def condition(self, site: Compare, values: list[Any]) -> tuple[Condition, bool, list[float]]:
        """A comparison as it turned out, whether that is as it was written, and its two sides in SI."""
        (relation, *formulas), lines = site.formula, self.operands(site, values)
        sides = [self.compute(formula, values, lines, "") for formula in formulas]
        sizes = alike([result for result, _, _ in sides])
        unit = _shared_unit(sides)
        true = holds(sizes[0], relation, sizes[1])
        numbers = [size / unit.si for size in sizes]
        figures = FIGURES if holds(sizes[0], "==", sizes[1]) else figures_to_tell_apart(*numbers)
        left, right = (
            Line("", number, unit, formula, operands, figures=figures)
            for number, (_, formula, operands) in zip(numbers, sides, strict=True)
        )
        return Condition(left, relation if true else OPPOSITE[relation], right), true, sizes

    def compare(self, site: Compare, values: list[Any]) -> bool:
        relation, left, right = site.formula
        if relation in ("==", "!=") and not all(is_number(value) or type(value) is list for value in values):
            self.fix(values)
            return bool(evaluate(left, values) == evaluate(right, values)) is bool(relation == "==")
        condition, true, _ = self.condition(site, values)
        self.guards.append(condition)
        if site.shown:
            self.pending.append(condition)
        return true

    def fix(self, value: Any) -> Any:
        """Note that a value went into Python that no formula describes."""
        self.fixed.update(dict.fromkeys(lines_in(value)))
        return value

    def truth(self, value: Any) -> Any:
        """A number that is used as a condition guards only whether it is zero."""
        if line := line_of(value):
            side = Line("", line.value, line.unit, Slot(0), (line,))
            self.guards.append(Condition(side, "!=" if line.value else "==", Line("", 0, line.unit)))
        return value

    def read(self, name: str, value: Any) -> Any:
        self.used.add(name)
        return value

    def attribute(self, owner: Any, name: str) -> Any:
        if isinstance(owner, Row):
            if picker_of(owner) and name in table_of(owner).columns and table_of(owner).columns[name].limits:
                self.used.add(name)
        elif type(owner) is Quantity:
            raise Fault(f"a sheet cannot show .{name} of a quantity; to get a pure number, divide by a unit: x / u.mm")
        elif isinstance(getattr(type(owner), name, None), property) or line_of(owner):
            self.fix(owner)
        return getattr(owner, name)

    def text(self, value: Any) -> Any:
        """A value inside an f-string reads as it does on its line."""
        if not is_number(value):
            return value
        unit = natural_unit(value, ())
        return str(line_of(value) or Line("", magnitude(value, unit), unit))


def _shared_unit(sides: list[Computed]) -> Unit:
    """The unit of the first side that is a single value, or else that of an operand."""
    for result, formula, operands in sides:
        if type(result) is Quantity and isinstance(formula, Slot | Value):
            return operands[formula.at].unit if isinstance(formula, Slot) else formula.unit
    quantities = (natural_unit(result, operands) for result, _, operands in sides if type(result) is Quantity)
    return next(quantities, RATIO)
