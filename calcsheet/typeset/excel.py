"""Formulas as a spreadsheet's. Each cell is in the unit shown, so a formula carries only the factors it needs."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..kernel.record import PI, Condition, Formula, Function, Line, Negative, Slot, Value

SUM, PRODUCT, POWER, ATOM = range(4)
_NOISE = "1E-11"  # a little above the kernel's, since a spreadsheet rounds in another order


class Term(NamedTuple):
    """Text whose value, times `scale`, is in SI. `binds` is how tightly it holds together."""

    text: str
    scale: float
    binds: int = ATOM

    def within(self, binds: int) -> str:
        return self.text if self.binds >= binds else f"({self.text})"

    def in_scale(self, scale: float) -> "Term":
        factor = self.scale / scale
        if math.isclose(factor, 1, rel_tol=1e-13) or self.text == "0":
            return self._replace(scale=scale)
        change = f"*{_number(factor)}" if factor > 1 else f"/{_number(1 / factor)}"
        return Term(self.within(PRODUCT) + change, scale, PRODUCT)


def _number(value: float) -> str:
    return f"{value:.15G}"


def _constant(value: float, scale: float) -> Term:
    return Term(_number(value), scale, ATOM if value >= 0 else SUM)


class Excel:
    """`names` has the cell of each line that has one. Any other line is written out where it is used."""

    def __init__(self, names: Mapping[Line, str]) -> None:
        self.names = names

    def reference(self, line: Line) -> Term:
        return Term(self.names[line], line.unit.si) if line in self.names else self.worked(line)

    def worked(self, line: Line) -> Term:
        """What goes in a line's own cell."""
        made = self.term(line.formula, line.operands) if line.formula else _constant(line.value, line.unit.si)
        return made.in_scale(line.unit.si)

    def holds(self, condition: Condition, relation: str = "") -> str:
        a, b = (self.reference(side).in_scale(condition.left.unit.si) for side in (condition.left, condition.right))
        relation = relation or condition.relation
        if b.text == "0":
            return f"{a.text}{ {'==': '=', '!=': '<>'}.get(relation, relation) }0"
        gap, noise = f"{a.text}-{b.within(PRODUCT)}", f"{_NOISE}*ABS({b.text})"
        if relation in ("==", "!="):
            return f"ABS({gap}){'<=' if relation == '==' else '>'}{noise}"
        return f"{gap}{relation}{'' if relation in ('<=', '>') else '-'}{noise}"

    def term(self, formula: Formula, operands: tuple[Line, ...]) -> Term:
        match formula:
            case Slot():
                return self.reference(operands[formula.at])
            case Value():
                return _constant(formula.number, formula.unit.si)
            case Function():
                parts = [self.term(part, operands) for part in formula.parts]
                return Term("PI()", 1) if formula == PI else _function(formula.name, parts)
            case Negative():  # in a spreadsheet -x^2 is (-x)^2
                a = self.term(formula.part, operands)
                return Term(f"-{a.within(ATOM)}", a.scale, SUM)
        sign, a, b = formula.sign, self.term(formula.left, operands), self.term(formula.right, operands)
        if sign in ("+", "-"):
            return Term(f"{a.text}{sign}{b.in_scale(a.scale).within(PRODUCT)}", a.scale, SUM)
        if sign in ("*", "/"):
            scale = a.scale * b.scale if sign == "*" else a.scale / b.scale
            return Term(f"{a.within(PRODUCT)}{sign}{b.within(POWER)}", scale, PRODUCT)
        if isinstance(formula.right, Value) and not formula.right.unit.parts:
            return Term(f"{a.within(ATOM)}^{b.within(ATOM)}", a.scale**formula.right.number, POWER)
        return Term(f"{a.in_scale(1).within(ATOM)}^{b.in_scale(1).within(ATOM)}", 1, POWER)


def _function(name: str, parts: list[Term]) -> Term:
    first = parts[0]
    if name in ("min", "max", "sum"):
        return Term(listed(name.upper(), [part.in_scale(first.scale).text for part in parts]), first.scale)
    if name in ("sqrt", "abs"):
        return Term(f"{name.upper()}({first.text})", first.scale ** (0.5 if name == "sqrt" else 1))
    pure = first.in_scale(1).text
    if name in ("floor", "ceil"):
        return Term(f"INT(ROUND({pure},10))", 1) if name == "floor" else Term(f"-INT(-ROUND({pure},10))", 1, SUM)
    return Term(f"{'LN' if name == 'log' else name.upper()}({pure})", 1)


def listed(function: str, arguments: list[str]) -> str:
    """A function takes at most 255 arguments."""
    if len(arguments) > 250:
        arguments = [listed(function, arguments[at : at + 250]) for at in range(0, len(arguments), 250)]
    return f"{function}({','.join(arguments)})"
