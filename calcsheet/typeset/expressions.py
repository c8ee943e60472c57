"""A formula as an unevaluated sympy expression, in its author's order."""

from typing import Any

import sympy

from ..kernel.record import PI, Formula, Function, Negative, Slot, Value


class Part(sympy.Expr):  # type: ignore[misc]
    is_commutative = True


class Minus(Part):
    """A term that is subtracted, or a leading minus. sympy's own -1*x would lose the author's grouping."""


class Over(Part):
    """A fraction as it was written."""


class Applied(Part):
    """A function by name, which sympy is not to simplify. The name is the first argument."""


class Leaf(Part, sympy.Atom):  # type: ignore[misc]
    """Where an operand's symbol or number goes, or a number in the formula itself."""

    node: Slot | Value

    def _hashable_content(self) -> tuple[Any, ...]:
        return (self.node,)


def expression(formula: Formula) -> Any:
    match formula:
        case Slot() | Value():
            leaf = Leaf()
            leaf.node = formula
            return leaf
        case Negative():
            return Minus(expression(formula.part))
        case Function(name="sum"):
            return sympy.Add(*map(expression, formula.parts), evaluate=False)
        case Function():
            return sympy.pi if formula == PI else Applied(sympy.Symbol(formula.name), *map(expression, formula.parts))
    sign, left, right = formula.sign, expression(formula.left), expression(formula.right)
    if sign in ("/", "**"):
        return Over(left, right) if sign == "/" else sympy.Pow(left, right, evaluate=False)
    operation = sympy.Mul if sign == "*" else sympy.Add
    before = left.args if isinstance(left, operation) else (left,)
    return operation(*before, Minus(right) if sign == "-" else right, evaluate=False)
