"""The rules of grouping, once for every format. A format says only how each piece is spelt.

sympy's stock printers drop brackets and reorder terms, so these start from its bare Printer. A formula is printed
once, with slots, and each run fills the slots with symbols or with numbers.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import sympy
from sympy.printing.printer import Printer

from ..kernel.numbers import EXACT, digits
from ..kernel.record import Condition, Formula, Line, Slot, Value
from ..kernel.units import Unit
from .expressions import Applied, Leaf, Minus, Over, expression
from .symbols import Symbol, symbol

FREE, AFTER, BASE, DIVISOR = range(4)
"""Where a value stands: alone or first, after an operator, under a power, or after a slash."""

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_SLOT = re.compile("\ue000(\\d+),(\\d)\ue001")
BREAK = "\ue002"
Base: Any = Printer


class FormulaPrinter(Base):  # type: ignore[misc]
    printmethod = "_calcsheet_print"
    stacked = True  # whether fractions and powers are drawn, and so group their parts without brackets
    plus, minus, dot, times, comma = " + ", " − ", "·", " × ", ", "
    negative, pi, slash = "−", "π", " / "
    fences: Mapping[str, str] = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}  # functions that are drawn as brackets
    widest = 7  # how many numbers fit across a page; a part with more is printed so that it can be broken
    widest_in_symbols = 14

    def __init__(self) -> None:
        super().__init__()
        self.template = lru_cache(maxsize=4096)(self._template)
        self.value = lru_cache(maxsize=16384)(self._value)
        self.name = lru_cache(maxsize=8192)(self._name)

    # How a format spells each piece.

    def symbol(self, drawn: Symbol, name: str) -> str:
        raise NotImplementedError

    def number(self, text: str, power: int, unit: Unit) -> str:
        """A number that is not negative, its power of ten (0 for none) and its unit."""
        raise NotImplementedError

    def brackets(self, inner: str, kind: str = "()") -> str:
        return f"{kind[0]}{inner}{kind[1]}"

    def loose(self, inner: str) -> str:
        """Round brackets that may have a line break between them."""
        return f"({inner})"

    def loose_root(self, inner: str) -> str:
        return f"{self.loose(inner)}^0.5"

    def fraction(self, above: str, below: str) -> str:
        raise NotImplementedError

    def power(self, base: str, exponent: str) -> str:
        raise NotImplementedError

    def root(self, inner: str) -> str:
        return self.function("sqrt") + self.brackets(inner)

    def function(self, name: str) -> str:
        return name

    def relation(self, sign: str) -> str:
        return f" {RELATIONS.get(sign, sign)} "

    # What a run asks for.

    def _name(self, name: str) -> str:
        above, _, below = name.partition("_over_")
        if above and below and self.stacked:  # c_f_over_t
            return self.fraction(self.name(above), self.name(below))
        return self.symbol(symbol(name), name)

    def _value(self, number: float, unit: Unit, figures: int, place: int = FREE) -> str:
        text, power = digits(abs(number), figures)
        made = (self.negative if number < 0 else "") + self.number(text, power, unit)
        compound = bool(unit.parts or power)
        if (number < 0 and place != FREE) or (compound and place in (BASE, DIVISOR)):
            return self.brackets(made)
        return made

    def result(self, line: Line) -> str:
        made: str = self.value(line.value, line.unit, line.figures)
        return made

    def filled(self, line: Line, numbers: bool) -> str:
        """A line's formula in symbols or in numbers, with BREAK where it may be split."""
        parts = self.template(line.formula, numbers)
        made, operands = list(parts), line.operands
        for at in range(1, len(parts), 2):
            index, place = parts[at]
            operand = operands[index]
            if numbers:
                made[at] = self.value(operand.value, operand.unit, operand.figures, place)
            else:
                made[at] = self.operand(operand, place)
        return "".join(made)

    def operand(self, line: Line, place: int) -> str:
        made: str = self.name(line.name)
        compound = line.name.startswith(("sum_", "Delta_")) or "_over_" in line.name
        return self.brackets(made) if compound and place in (BASE, DIVISOR) else made

    def steps(self, line: Line) -> list[str]:
        """Formula, numbers and result, less those that would only repeat."""
        if not line.formula or isinstance(line.formula, Value):
            return [self.result(line)]
        steps = [self.filled(line, False)] if len(self.template(line.formula, False)) > 1 else []
        if not isinstance(line.formula, Slot):
            steps = [] if "_over_" in line.name and steps == [self.name(line.name)] else steps  # not d/t = d/t
            steps.append(self.filled(line, True))
        result = self.result(line)
        return steps if steps[-1] == result else [*steps, result]

    def equation(self, subject: Line | Condition, numbers: bool = True) -> list[str]:
        """A line or a condition in pieces, between which it may be broken. Each but the first starts with a sign."""

        def chain(line: Line) -> str:
            steps = self.steps(line)
            return (BREAK + self.relation("=")).join(steps if numbers or len(steps) < 3 else steps[::2])

        if isinstance(subject, Line):
            return (self.name(subject.name) + self.relation("=") + chain(subject)).split(BREAK)
        return (chain(subject.left) + BREAK + self.relation(subject.relation) + chain(subject.right)).split(BREAK)

    # The walk over sympy's tree.

    def _template(self, formula: Formula, numbers: bool) -> tuple[Any, ...]:
        pieces = _SLOT.split(self._print(expression(formula), numbers=numbers, outer=True))
        parts: list[Any] = [pieces[0]]
        for at in range(1, len(pieces), 3):
            parts += [(int(pieces[at]), int(pieces[at + 1])), pieces[at + 2]]
        return tuple(parts)

    def _wide(self, expr: Any, numbers: bool) -> bool:
        return self.stacked and _width(expr) > (self.widest if numbers else self.widest_in_symbols)

    def _at(self, expr: Any, place: int, numbers: bool, grouped: tuple[type, ...] = (), outer: bool = False) -> str:
        """Print a part, in brackets if it is of a kind that this place would otherwise split.

        `outer` is true where no fraction, root or drawn bracket encloses the part, so that it can hold a BREAK.
        """
        outer = outer and self._wide(expr, numbers)
        if isinstance(expr, grouped) or (place != FREE and self._starts_with_minus(expr, outer)):
            return (self.loose if outer else self.brackets)(self._print(expr, numbers=numbers, outer=outer))
        made: str = self._print(expr, numbers=numbers, place=place, outer=outer)
        return made

    def _starts_with_minus(self, expr: Any, flat: bool) -> bool:
        leads = isinstance(expr, sympy.Mul) or (isinstance(expr, Over) and (flat or not self.stacked))
        return self._starts_with_minus(expr.args[0], flat) if leads else isinstance(expr, Minus)

    def _print_Leaf(self, expr: Leaf, place: int = FREE, **_: Any) -> str:
        node = expr.node
        return f"\ue000{node.at},{place}\ue001" if isinstance(node, Slot) else self._value(*node, EXACT, place)

    def _print_Pi(self, expr: Any, **_: Any) -> str:
        return self.pi

    def _print_Minus(self, expr: Minus, numbers: bool, outer: bool, **_: Any) -> str:
        return self.negative + self._at(expr.args[0], AFTER, numbers, (sympy.Add,), outer)

    def _print_Add(self, expr: Any, numbers: bool, outer: bool, **_: Any) -> str:
        made = self._at(expr.args[0], FREE, numbers, (sympy.Add,), outer)
        for term in expr.args[1:]:
            sign, term = (self.minus, term.args[0]) if isinstance(term, Minus) else (self.plus, term)
            made += BREAK * outer + sign + self._at(term, AFTER, numbers, (sympy.Add,), outer)
        return made

    def _print_Mul(self, expr: Any, numbers: bool, outer: bool, place: int = FREE) -> str:
        factors = []
        for at, factor in enumerate(expr.args):
            slashed = not self.stacked or (outer and self._wide(factor, numbers))
            grouped = (sympy.Add, Over) if slashed else (sympy.Add,)
            factors.append(self._at(factor, AFTER if at else place, numbers, grouped, outer))
        return (BREAK * (outer and self._wide(expr, numbers)) + (self.times if numbers else self.dot)).join(factors)

    def _print_Over(self, expr: Over, numbers: bool, outer: bool, place: int = FREE) -> str:
        above, below = expr.args
        if self.stacked and not (outer and self._wide(expr, numbers)):
            return self.fraction(self._at(above, FREE, numbers), self._at(below, FREE, numbers))
        dividend = self._at(above, place, numbers, (sympy.Add,), outer)
        divisor = self._at(below, DIVISOR, numbers, (sympy.Add, sympy.Mul, Over), outer)
        return dividend + BREAK * self.stacked + self.slash + divisor

    def _print_Pow(self, expr: Any, numbers: bool, **_: Any) -> str:
        compound = (sympy.Add, sympy.Mul, sympy.Pow, Over)
        base = self._at(expr.args[0], BASE, numbers, (*compound, Applied))
        place, grouped = (FREE, ()) if self.stacked else (BASE, compound)
        return self.power(base, self._at(expr.args[1], place, numbers, grouped))

    def _print_Applied(self, expr: Applied, numbers: bool, outer: bool, **_: Any) -> str:
        name, outer = "ln" if expr.args[0].name == "log" else expr.args[0].name, outer and self._wide(expr, numbers)
        parts = (self._print(part, numbers=numbers, outer=outer) for part in expr.args[1:])
        inner = (self.comma + BREAK * outer).join(parts)
        if name == "sqrt":
            return self.loose_root(inner) if outer else self.root(inner)
        if name in self.fences and not outer:
            return self.brackets(inner, self.fences[name])
        return self.function(name) + (self.loose if outer else self.brackets)(inner)


def _width(expr: Any) -> float:
    """Roughly how many numbers wide a part is drawn."""
    if isinstance(expr, Leaf):
        return 1 if isinstance(expr.node, Slot) or expr.node.unit.parts else 0.5
    if isinstance(expr, Over):
        return max(map(_width, expr.args))
    if isinstance(expr, Applied | sympy.Pow):
        return 0.3 + sum(map(_width, expr.args[1:] if isinstance(expr, Applied) else expr.args[:1]))
    return float(sum(map(_width, expr.args))) or 1
