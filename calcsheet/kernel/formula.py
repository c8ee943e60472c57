"""Formulas: read from Python's syntax tree once, then computed with pint. What is typeset is this same tree."""

import ast
import math
import operator
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import pint

from .errors import Fault
from .numbers import NOISE
from .record import PI, Binary, Formula, Function, Line, Negative, Slot, Value
from .units import RATIO, Quantity, Unit, from_parts, u, unit_of
from .values import alike, product, pure, quantity

Resolve = Callable[[ast.expr], Any]


def ceil(x: float) -> int:
    """The least whole number that is not below x. Floating-point noise does not make 3.0 into 4."""
    return math.ceil(x - NOISE * abs(x))


def floor(x: float) -> int:
    """The greatest whole number that is not above x."""
    return math.floor(x + NOISE * abs(x))


def total(terms: list[float]) -> float:
    """A sum in which terms that cancel give exactly zero."""
    found = sum(terms)
    return found - found if found and abs(found) < NOISE * max(map(abs, terms)) else found


_OF_NUMBERS = ["sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "log10"]
_ANGLES = ["asin", "acos", "atan"]
_OF_LISTS = ["min", "max", "sum"]
FUNCTIONS: dict[str, Callable[..., Any]] = {name: getattr(math, name) for name in ["sqrt", *_OF_NUMBERS, *_ANGLES]}
FUNCTIONS |= {"abs": abs, "min": min, "max": max, "sum": sum, "ceil": ceil, "floor": floor}
_NAMES = {id(function): name for name, function in FUNCTIONS.items()} | {id(math.ceil): "ceil", id(math.floor): "floor"}
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
NOT_NUMBERS = (ast.List, ast.ListComp, ast.GeneratorExp, ast.Tuple, ast.Set, ast.Dict, ast.JoinedStr)


def is_word(node: ast.expr) -> bool:
    """Whether an expression is plainly something other than a number."""
    if isinstance(node, ast.BinOp):
        return is_word(node.left) or is_word(node.right)
    return isinstance(node, NOT_NUMBERS) or (isinstance(node, ast.Constant) and type(node.value) not in (int, float))


class Reader:
    """Reads one expression. Whatever in it is not arithmetic becomes an operand, in a numbered slot."""

    def __init__(self, resolve: Resolve) -> None:
        self.resolve = resolve
        self.operands: list[ast.expr] = []

    def read(self, node: ast.expr) -> Formula:
        if is_word(node):
            return self._slot(node)
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
            return Value(node.value)
        if found := self._unit(node):
            return Value(1, found)
        if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub | ast.UAdd):
            inner = self.read(node.operand)
            if isinstance(node.op, ast.UAdd):
                return inner
            return Value(-inner.number, inner.unit) if isinstance(inner, Value) else Negative(inner)
        if isinstance(node, ast.BinOp):
            return self._binary(node)
        if isinstance(node, ast.Call) and not node.keywords and (name := _NAMES.get(id(self.resolve(node.func)))):
            return self._call(name, node.args)
        return PI if self.resolve(node) is math.pi else self._slot(node)

    def _binary(self, node: ast.BinOp) -> Formula:
        if type(node.op) not in OPERATORS:
            raise Fault("a formula can use + - * / and **; write a power as x**2, and use floor() for //")
        sign, left = OPERATORS[type(node.op)], self.read(node.left)
        if sign in ("*", "/") and (found := self._unit(node.right)):
            # 40 * u.mm is one number with its unit, also at the end of a product.
            first, last = left[1:] if isinstance(left, Binary) and left.sign == "*" else (None, left)
            if isinstance(last, Value):
                joined = Value(last.number, _times(last.unit, found, 1 if sign == "*" else -1))
                return Binary("*", first, joined) if first else joined
        return Binary(sign, left, self.read(node.right))

    def _call(self, name: str, arguments: list[ast.expr]) -> Formula:
        if name not in _OF_LISTS and len(arguments) == 1:
            return Function(name, (self.read(arguments[0]),))
        if name not in _OF_LISTS or not arguments or (name == "sum" and len(arguments) > 1):
            raise Fault(f"{name}() takes one argument here")
        if len(arguments) == 1 and not isinstance(arguments[0], ast.Starred):
            arguments = [ast.Starred(arguments[0], ast.Load())]
        return Function(name, tuple(map(self.read, arguments)))

    def _slot(self, node: ast.expr) -> Slot:
        if isinstance(node, ast.Name):
            for at, known in enumerate(self.operands):
                if isinstance(known, ast.Name) and known.id == node.id:
                    return Slot(at)
        self.operands.append(node)
        return Slot(len(self.operands) - 1, isinstance(node, ast.Starred))

    def _unit(self, node: ast.expr) -> Unit | None:
        if isinstance(node, ast.BinOp):
            left = self._unit(node.left)
            if left and isinstance(node.op, ast.Pow) and isinstance(node.right, ast.Constant):
                return _times(RATIO, left, node.right.value)
            if left and isinstance(node.op, ast.Mult | ast.Div) and (right := self._unit(node.right)):
                return _times(left, right, 1 if isinstance(node.op, ast.Mult) else -1)
            return None
        found = self.resolve(node)
        return unit_of(found._units) if isinstance(found, pint.Unit) else None


def _times(left: Unit, right: Unit, power: Any) -> Unit:
    return from_parts(left.parts + tuple((name, own * power) for name, own in right.parts))


def evaluate(formula: Formula, values: Sequence[Any]) -> Any:
    """Compute a formula with pint."""
    if isinstance(formula, Slot):
        return values[formula.at]
    if isinstance(formula, Binary):
        return _BINARY[formula.sign](evaluate(formula.left, values), evaluate(formula.right, values))
    if isinstance(formula, Value):
        return quantity(formula.number, formula.unit.container) if formula.unit.parts else formula.number
    if isinstance(formula, Negative):
        return -evaluate(formula.part, values)
    arguments: list[Any] = []
    for part in formula.parts:
        arguments += values[part.at] if isinstance(part, Slot) and part.spread else [evaluate(part, values)]
    return math.pi if formula.name == "pi" else _apply(formula.name, arguments)


def _add(a: Any, b: Any, sign: int = 1) -> Any:
    x, y = alike((a, b))
    found = a + b if sign > 0 else a - b
    return found - found if abs(x + sign * y) < NOISE * abs(x) else found  # as in total()


def _power(base: Any, exponent: Any) -> Any:
    exponent = pure(exponent, "a power")
    if exponent != int(exponent) and alike((base,))[0] < 0:
        raise ValueError("a root of a negative number")
    return base**exponent


_BINARY: dict[str, Callable[[Any, Any], Any]] = {"+": _add, "-": partial(_add, sign=-1), "**": _power}
_BINARY |= {"*": partial(product, operator.mul), "/": partial(product, operator.truediv)}


def _apply(name: str, arguments: list[Any]) -> Any:
    if name in _OF_LISTS:
        sizes = alike(arguments)
        result = sum(arguments) if name == "sum" else arguments[sizes.index(FUNCTIONS[name](sizes))]
        result = result - result if name == "sum" and not total(sizes) else result
        # A plain zero that wins takes the dimension of the others.
        return result if type(result) is Quantity else next((0 * a for a in arguments if _has_unit(a)), result)
    if name in ("sqrt", "abs"):
        return abs(arguments[0]) if name == "abs" else _power(arguments[0], 0.5)
    result = FUNCTIONS[name](pure(arguments[0], f"{name}()"))
    return Quantity(result, u.rad) if name in _ANGLES else result


def _has_unit(value: Any) -> bool:
    return type(value) is Quantity and unit_of(value._units).dimensions is not RATIO.dimensions


def holds(a: float, relation: str, b: float) -> bool:
    """Compare two numbers, taking as equal those that differ only by floating-point noise."""
    if abs(a - b) <= NOISE * abs(b):
        return relation in ("==", "<=", ">=")
    return relation in (("<", "<=", "!=") if a < b else (">", ">=", "!="))


def verify(a: float, relation: str, b: float, with_ratio: bool) -> tuple[float | None, bool]:
    """The utilisation of a check, and whether it passes. A resistance that is not positive never does."""
    if not with_ratio:
        return None, holds(a, relation, b)
    effect, resistance = (a, b) if relation[0] == "<" else (b, a)
    if not resistance > 0 or not math.isfinite(effect + resistance):
        return math.inf, False
    return effect / resistance, holds(a, relation, b)


def graft(formula: Formula, operands: Sequence[Line | list[Line]]) -> tuple[Formula, tuple[Line, ...]]:
    """Write out a formula's lists, and its nameless operands, until every slot holds one named line."""
    slots: dict[Line, int] = {}

    def leaf(line: Any) -> Formula:
        if line.name:
            return Slot(slots.setdefault(line, len(slots)))
        return walk(line.formula, line.operands) if line.formula else Value(line.value, line.unit)

    def walk(node: Formula, lines: Any) -> Formula:
        if isinstance(node, Slot | Value):
            return leaf(lines[node.at]) if isinstance(node, Slot) else node
        if isinstance(node, Binary):
            return Binary(node.sign, walk(node.left, lines), walk(node.right, lines))
        if isinstance(node, Negative):
            return Negative(walk(node.part, lines))
        parts: list[Formula] = []
        for part in node.parts:
            parts += map(leaf, lines[part.at]) if isinstance(part, Slot) and part.spread else [walk(part, lines)]
        if node.name in _OF_LISTS and len(parts) < 2:
            return parts[0] if parts else Value(0)
        return Function(node.name, tuple(parts))

    return walk(formula, operands), tuple(slots)
