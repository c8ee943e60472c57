"""The back end for a fast run: plain floats in SI, recording nothing but the checks and the paths taken."""

import ast
import itertools
import math
from typing import Any, assert_never

from . import lowered
from .backend import BackEnd
from .formula import FUNCTIONS, holds, total, verify
from .numbers import NOISE, whole
from .record import Binary, Formula, Negative, Slot, Value

_places = itertools.count(step=3)  # a place can stand for up to three paths


class Refused(Exception):
    """The fast run met a refusal. Its argument numbers the statement; the checked run has the words."""


def _same(a: Any, b: Any) -> bool:
    return bool(a == b or ((isinstance(a, float) or isinstance(b, float)) and abs(a - b) <= NOISE * abs(b)))


_HELPERS: dict[str, Any] = {"sum": total, "same": _same, "holds": holds, "pow": math.pow, "whole": whole}
_HELPERS |= {"verify": verify, "int": int, "filled": tuple.__new__, "Refused": Refused}
HELPERS = {f"_cs_{name}": helper for name, helper in (FUNCTIONS | _HELPERS).items()}
"""What the fast code calls. A link adds what reports to it."""


class Fast(BackEnd):
    """A link must fill in the `globals` of `compiled`. What a checked run would not accept raises some error here."""

    def __init__(self, name: str, parameters: list[str], body: list[ast.stmt]) -> None:
        self.globals: dict[str, ast.expr] = {}
        self.paths: dict[int, str] = {}  # for each, the global that says whether it is still to be reported
        self.names = (f"_cs_{number}" for number in itertools.count())
        self.nested = False  # in what a comprehension loops over, where := is not allowed
        super().__init__(name, parameters, body)

    def emit(self, node: Any) -> Any:
        before, self.nested = self.nested, self.nested or isinstance(node, ast.comprehension)
        made, self.nested = super().emit(node), before
        return made

    def special(self, node: lowered.Node) -> Any:
        match node:
            case lowered.Worked() if node.declared.kind == "count":
                return self.code(
                    "_cs_n if (_cs_n := X).__class__ is _cs_int else _cs_whole(_cs_n)", X=_part(node, node.formula)
                )
            case lowered.Worked(formula=Slot()):  # x - x is true for an infinity or a NaN, and an error for None
                return self.code("1 / 0 if (_cs_x := X) - _cs_x else _cs_x", X=_part(node, node.formula))
            case lowered.Compare():
                return self.compared(node.formula.sign, _part(node, node.formula.left), _part(node, node.formula.right))
            case lowered.Term():
                return self.written(node)
            case lowered.Read():
                return ast.Name(node.name, ast.Load())
            case lowered.Global():
                name = f"_cs_global_{ast.unparse(node.value).replace('.', '__')}"
                self.globals[name] = node.value
                return ast.Name(name, ast.Load())
            case lowered.Word() | lowered.Decide() | lowered.Handed():
                return self.emit(node.value)
            case lowered.Path():
                new = self.paths.setdefault(place := next(_places), f"_cs_new_{place}")
                template = f"_cs_by_{node.by}(PLACE, X)" if node.by else "NEW and _cs_reached(PLACE) or X"
                return self.code(template, NEW=ast.Name(new, ast.Load()), PLACE=ast.Constant(place), X=node.value)
            case lowered.Attribute():
                return ast.Attribute(self.emit(node.value), node.name, ast.Load())
            case lowered.Call(fills=True):  # a NamedTuple's own __new__ is Python, and takes twice as long
                return self.code("_cs_filled(KIND, (ARGS,))", KIND=node.function, ARGS=node.args)
            case lowered.Call():
                function = node.function if isinstance(node.function, ast.expr) else ast.Name("_cs_each", ast.Load())
                return self.emit(ast.Call(function, node.args, node.keywords))
            case lowered.Say():
                return self.emit([ast.Expr(ast.List(node.needed, ast.Load())), *node.body])
            case lowered.Check(test=lowered.Compare() as test):
                sides = {"A": _part(test, test.formula.left), "B": _part(test, test.formula.right)}
                template = f"_cs_check((NAME, _cs_verify(A, {test.formula.sign!r}, B, RATIO)))"
                return ast.Expr(self.code(template, NAME=node.name, RATIO=node.ratio, **sides))
            case lowered.Check():
                return ast.Expr(self.code("_cs_check((NAME, (None, TEST)))", NAME=node.name, TEST=node.test))
            case lowered.Refuse():
                return self.code("raise _cs_Refused(PLACE)", PLACE=ast.Constant(next(_places)))
            case lowered.Narrow():
                return ast.Expr(self.code("_cs_narrow(TEST)", TEST=node.args[1]))
        assert_never(node)

    def written(self, term: lowered.Term) -> Any:
        formula = term.formula
        if isinstance(formula, Slot):
            return self.emit(term.operands[formula.at])
        if isinstance(formula, Value):
            return ast.Constant(formula.number * formula.unit.si if formula.unit.parts else formula.number)
        if isinstance(formula, Negative):
            return self.code("-A", A=_part(term, formula.part))
        if not isinstance(formula, Binary):
            listed = formula.name == "sum" or any(isinstance(part, Slot) and part.spread for part in formula.parts)
            if formula.name in ("min", "max") and len(formula.parts) == 2 and not listed and not self.nested:
                x, y, sign = next(self.names), next(self.names), ">" if formula.name == "min" else "<"
                a, b = (_part(term, part) for part in formula.parts)  # Python's own min() takes four times as long
                return self.code(f"{y} if ({x} := A) {sign} ({y} := B) else {x}", A=a, B=b)
            template = f"_cs_{formula.name}({'[PARTS]' if listed else 'PARTS'})" if formula.parts else repr(math.pi)
            return self.code(template, PARTS=[_part(term, part) for part in formula.parts])
        sign, sides = formula.sign, {"A": _part(term, formula.left), "B": _part(term, formula.right)}
        if sign in ("+", "-"):
            return self.code(self.summed(sign, _size(formula.left) or _size(formula.right)), **sides)
        rooted = sign == "**" and not (isinstance(formula.right, Value) and isinstance(formula.right.number, int))
        return self.code("_cs_pow(A, B)" if rooted else f"A {sign} B", **sides)

    def summed(self, sign: str, constant: float | None) -> str:
        """As in total(), terms that cancel give exactly zero."""
        if self.nested:
            return f"_cs_sum([A, {sign}B])"
        found, first = next(self.names), next(self.names)
        if constant:
            test = f"{-NOISE * abs(constant)} < ({found} := A {sign} B) < {NOISE * abs(constant)}"
        else:
            test = f"({found} := ({first} := A) {sign} B) * {found} < {NOISE**2} * {first} * {first}"
        return f"{found} - {found} if {test} else {found}"

    def compared(self, relation: str, a: lowered.Term, b: lowered.Term) -> Any:
        """As in holds(), numbers that differ only by noise are equal."""
        first, last, limit = next(self.names), next(self.names), _size(b.formula)
        if relation in ("==", "!="):
            same = f"({last} := A) == B or {last}.__class__ is not _cs_int and _cs_same({last}, B)"
            same = same if limit is not None and not self.nested else "_cs_same(A, B)"
            return self.code(same if relation == "==" else f"not ({same})", A=a, B=b)
        if self.nested:
            return self.code(f"_cs_holds(A, {relation!r}, B)", A=a, B=b)
        if limit is not None:
            noise = NOISE * abs(limit) * (1 if relation in ("<=", ">") else -1)
            return self.code(f"A {relation} B", A=a, B=ast.Constant(limit + noise))
        close = f"_cs_abs({first} - {last}) <= {NOISE} * _cs_abs({last})"
        template = f"({first} := A) {relation} ({last} := B) {'or' if '=' in relation else 'and not'} {close}"
        return self.code(template, A=a, B=b)


def _part(term: lowered.Term, formula: Formula) -> lowered.Term:
    return lowered.Term(formula, term.operands, term.labels, term.comment)


def _size(formula: Formula) -> float | None:
    return formula.number * formula.unit.si if isinstance(formula, Value) else None
