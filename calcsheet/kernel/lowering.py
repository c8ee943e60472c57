"""Reads a function's syntax tree into its lowered form. What each construct means is decided here, and only here."""

import ast
import inspect
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from . import lowered, statements
from .comments import Comment
from .errors import Fault
from .formula import RELATIONS, Reader, is_word
from .link import Called, is_plain
from .lowered import Handed, Path, rebuilt
from .record import Binary, Formula, Slot, Value
from .source import UNKNOWN, Source
from .tables import TAB, Table

_PLAIN = (ast.Expr, ast.Return, ast.Pass, ast.Break, ast.Continue)
_REFUSED = (ast.Lambda, ast.NamedExpr, ast.Await, ast.Yield, ast.YieldFrom)


def lower(source: Source, inputs: frozenset[str]) -> list[ast.stmt]:
    """The function's body. `inputs` are the parameters whose reading is noted."""
    lowering, body = _Lowering(source, inputs), source.tree.body[ast.get_docstring(source.tree) is not None :]
    counts = [one.arg for one in source.parameters if source.annotation(one.annotation) in (int, int | None)]
    # A count that is not whole is a path of its own, on which the checked run finds the fault.
    tests = (ast.parse(f"{name} and {name} % 1", mode="eval").body for name in counts if name not in inputs)
    return [*(ast.If(test, lowering.path([]), []) for test in tests), *lowering.block(body)]


class _Lowering:
    def __init__(self, source: Source, inputs: frozenset[str]) -> None:
        self.source, self.inputs, self.declared = source, inputs, source.declarations
        self.clause = source.clause  # for lines that cite none
        self.returned = Comment()  # a formula that is returned brings its clause to the line that names it
        self.met: set[str] = set()  # whether an argument holds "arithmetic", a "clause" or other "python"

    def comment(self, node: ast.stmt, first: Comment = Comment()) -> Comment:
        text, clause = self.source.comment_on(node)
        return Comment(text or first.text, clause or first.clause or self.clause)

    def block(self, body: list[ast.stmt]) -> list[ast.stmt]:
        made = []
        for node in body:
            with self.source.at(node):
                made.append(ast.copy_location(self.statement(node), node))
        return made

    def path(self, body: list[ast.stmt]) -> list[ast.stmt]:
        """Statements that only some cases reach. There may be none: to skip others is a path too."""
        return [ast.Expr(Path(ast.Constant(None))), *self.block(body)]

    def statement(self, node: ast.stmt) -> ast.stmt:
        match node:
            case ast.AnnAssign():
                return self.assignment(node, [node.target], node.value) if node.value else ast.Pass()
            case ast.Assign():
                return self.assignment(node, node.targets, node.value)
            case ast.AugAssign():
                current = ast.parse(ast.unparse(node.target), mode="eval").body
                return self.assignment(node, [node.target], ast.BinOp(current, node.op, node.value))
            case ast.If():
                return self.branch(node)
            case ast.For():
                for inner in ast.walk(node) if self.source.called(node.iter) is statements.each else ():
                    if isinstance(inner, ast.Break | ast.Return):
                        raise self.source.error(inner.lineno, "a loop over each(...) must run through all its rows")
                rows = Path(self.value(node.iter), "passes")
                return ast.For(self.value(node.target), rows, self.path(node.body), self.block(node.orelse))
            case ast.With(items=[ast.withitem(ast.Call() as call)]) if self.source.called(call) is statements.subscript:
                return self.say("subscript", call, [], node.body)
            case ast.With():
                raise Fault("the only `with` that a sheet can show is `with subscript(...)`")
            case ast.Expr(ast.Call() as call) if any(self.source.called(call) is s for s in statements.STATEMENTS):
                return self.said(self.source.called(call), call, self.source.comment_on(node))
        if not isinstance(node, _PLAIN):
            raise self.cannot_show(node)
        self.returned = self.comment(node) if isinstance(node, ast.Return) else Comment()
        made: ast.stmt = rebuilt(node, self.value)
        self.returned = Comment()
        return made

    def cannot_show(self, node: ast.stmt | ast.expr) -> Exception:
        advice = "use require() or refuse()" if isinstance(node, ast.Raise | ast.Assert) else "use @numerical"
        return self.source.error(node.lineno, f"a sheet cannot show this Python ({type(node).__name__}); {advice}")

    def assignment(self, node: ast.stmt, targets: list[ast.expr], value: ast.expr) -> ast.stmt:
        name = targets[0].id if len(targets) == 1 and isinstance(targets[0], ast.Name) else ""
        if name in self.declared:
            return ast.Assign(self.value(targets), self.line(node, name, value))
        reader = Reader(self.source.resolve)
        if name and not isinstance(reader.read(value), Slot) and reader.operands:
            raise Fault(f"{name} needs an annotation, so that its line can be shown: `{name}: kN = ...`")
        # Several names at once may take values that have their lines already, but not new arithmetic.
        stored = (n for target in targets for n in ast.walk(target) if not isinstance(targets[0], ast.Subscript))
        lines = {part.id for part in stored if isinstance(part, ast.Name)} & self.declared.keys()
        parts = value.elts if isinstance(value, ast.Tuple) else [value]
        if lines and not all(isinstance(reader.read(part), Slot) for part in parts):
            raise Fault(f"{min(lines)} is a line, and needs an assignment of its own")
        return ast.Assign(self.value(targets), self.value(value))

    def line(self, node: ast.stmt, name: str, value: ast.expr) -> ast.expr:
        if isinstance(value, ast.IfExp):
            return self.either(value, lambda arm: self.line(node, name, arm))
        declared, first = self.declared[name]
        comment, function = self.comment(node, first), self.source.called(value)
        if declared.kind in ("switch", "choice", "text"):
            return lowered.Word(self.decide(value, Comment(clause=comment.clause)), name, declared, comment)
        (formula,), operands, labels = self.formulas(value)
        if isinstance(formula, Value) and not formula.unit.parts:  # a bare number takes the unit of its annotation
            formula = Value(formula.number, declared.unit)
        plain = isinstance(formula, Slot) and function not in (UNKNOWN, TAB, len) and not isinstance(function, Called)
        by = f"by {getattr(function, '__name__', 'Python')}(), which is not shown" if plain else ""
        cites = bool(self.source.comment_on(node).clause)
        return lowered.Worked(formula, operands, labels, comment, name, declared, cites, function is TAB, by)

    def branch(self, node: ast.If) -> ast.stmt:
        if self.source.called(node.body[0]) is statements.refuse and not node.orelse:
            return ast.If(self.unread(self.test, node.test), self.block(node.body), [])
        own, before = self.source.comment_on(node), self.clause
        # That a condition did not hold is worth a line only where it chose something.
        chooses = bool(node.orelse or own.text or isinstance(node.body[-1], ast.Return))
        test = self.decide(node.test, self.comment(node), chooses)
        body, self.clause = self.path(node.body), before
        forks = len(node.orelse) == 1 and isinstance(node.orelse[0], ast.If) and node.orelse[0].orelse
        otherwise, self.clause = (self.block if forks else self.path)(node.orelse), before
        return ast.If(test, body, otherwise)

    def said(self, function: Callable[..., Any], call: ast.Call, own: Comment) -> ast.stmt:
        keywords = {str(keyword.arg): keyword.value for keyword in call.keywords}
        try:
            given = inspect.signature(function).bind(*call.args, **keywords).arguments
        except TypeError as error:
            raise Fault(f"{function.__name__}(): {error}") from None
        if function is statements.heading:
            self.clause = own.clause or self.source.clause
        cited, test = Comment(clause=own.clause or self.clause), given.get("condition", call)
        if function in (statements.require, statements.refuse):
            refusal = lowered.Refuse(self.unread(self.value, [given["input"], given["reason"]]))
            return ast.If(self.unread(self.test, test), [ast.Pass()], [refusal]) if "condition" in given else refusal
        if function is statements.narrow:
            return lowered.Narrow(self.value(list(given.values())))
        if function is statements.check:
            inequality = _relation(test) in ("<", "<=", ">", ">=")
            made = self.compare(test, True, cited) if inequality else self.decide(test, cited)
            return lowered.Check(made, self.value(given["name"]), self.test(given.get("ratio", ast.Constant(True))))
        cites = function in (statements.note, statements.warn)
        return self.say(function.__name__, call, [ast.keyword("clause", ast.Constant(cited.clause))] * cites, [])

    def say(self, name: str, call: ast.Call, more: list[ast.keyword], body: list[ast.stmt]) -> ast.stmt:
        made, needed = [], []
        for argument in [*call.args, *(keyword.value for keyword in call.keywords)]:
            self.met.clear()
            made.append(self.value(argument))
            needed += made[-1:] if "clause" in self.met or self.met == {"arithmetic"} else []
        keywords = [ast.keyword(k.arg, value) for k, value in zip(call.keywords, made[len(call.args) :], strict=True)]
        return lowered.Say(name, made[: len(call.args)], keywords + more, needed, self.block(body))

    def unread(self, lower: Callable[[Any], Any], node: Any) -> Any:
        """What only decides on a refusal does not make an input relevant."""
        inputs, self.inputs = self.inputs, frozenset()
        made, self.inputs = lower(node), inputs
        return made

    def either(self, node: ast.IfExp, arm: Callable[[ast.expr], ast.expr]) -> ast.expr:
        test = self.decide(node.test, Comment(clause=self.clause))
        return ast.IfExp(test, Path(arm(node.body)), Path(arm(node.orelse)))

    def decide(self, node: ast.expr, comment: Comment, chooses: bool = True) -> lowered.Decide:
        return lowered.Decide(self.test(node, shown=True), comment, chooses)

    def test(self, node: ast.expr, shown: bool = False) -> ast.expr:
        match node:
            case ast.Compare(ops=[_, _, *_]):
                pairs = zip(pairwise([node.left, *node.comparators]), node.ops, strict=True)
                return self.test(ast.BoolOp(ast.And(), [ast.Compare(a, [op], [b]) for (a, b), op in pairs]), shown)
            case ast.Compare() if _relation(node):
                return self.compare(node, shown, Comment())
            case ast.Compare():
                sides = self.value([node.left, *node.comparators])
                sides = sides if isinstance(node.ops[0], ast.Is | ast.IsNot) else [Handed(one, "fix") for one in sides]
                return ast.Compare(sides[0], node.ops, sides[1:])
            case ast.BoolOp():
                tests = [(self.test(one, shown), one is not node.values[0] and _computes(one)) for one in node.values]
                return ast.BoolOp(node.op, [Path(test) if rare else test for test, rare in tests])
            case ast.UnaryOp(op=ast.Not()):
                return ast.UnaryOp(node.op, self.test(node.operand, shown))
        return Handed(self.value(node), "truth")

    def compare(self, node: Any, shown: bool, comment: Comment) -> lowered.Compare:
        sides, operands, labels = self.formulas(node.left, *node.comparators)
        return lowered.Compare(Binary(_relation(node), *sides), operands, labels, comment, shown)

    def formulas(self, *nodes: ast.expr) -> tuple[list[Formula], list[ast.expr], list[str]]:
        reader = Reader(self.source.resolve)
        formulas = [reader.read(node) for node in nodes]
        self.met.add("arithmetic")
        return formulas, [self.operand(node) for node in reader.operands], [self.label(n) for n in reader.operands]

    def label(self, node: ast.expr) -> str:
        if isinstance(node, ast.Call):
            return "" if self.source.called(node) is len else lowered.CALLED
        return "" if self.source.resolve(node) is UNKNOWN else ast.unparse(node).rpartition(".")[2]

    def value(self, node: Any) -> Any:
        """Arithmetic outside a line is a nameless line, which is written out where it is used."""
        arithmetic = isinstance(node, ast.BinOp | ast.UnaryOp | ast.Call)
        if arithmetic and not isinstance(Reader(self.source.resolve).read(node), Slot):
            (formula,), operands, labels = self.formulas(node)
            return lowered.Term(formula, operands, labels, self.returned)
        return self.operand(node) if isinstance(node, ast.expr | ast.comprehension) else rebuilt(node, self.value)

    def operand(self, node: ast.expr | ast.comprehension) -> Any:
        match node:
            case ast.Name() if node.id.startswith("_cs"):
                raise Fault("names that start with _cs are kept for the kernel")
            case ast.Name(ctx=ast.Load()) if node.id in self.inputs:
                return lowered.Read(node.id)
            case ast.Attribute(ctx=ast.Store()):
                raise Fault("a sheet cannot change an object; give the value a name of its own")
            case ast.Name() | ast.Attribute() if (found := self.source.resolve(node)) is not UNKNOWN:
                self.met |= set() if is_plain(found) else {"clause" if getattr(found, "shown", False) else "python"}
                return lowered.Global(node)
            case ast.Attribute():
                return lowered.Attribute(self.value(node.value), node.attr)
            case ast.Call():
                return self.call(node, self.source.called(node))
            case ast.Compare() | ast.UnaryOp(op=ast.Not()):
                return self.test(node)
            case ast.BoolOp():  # its value is whichever operand it stops at
                *first, last = map(self.test, node.values)
                return ast.BoolOp(node.op, [*(Path(one, "truth") for one in first), last])
            case ast.IfExp():
                return self.either(node, self.value)
            case ast.Subscript(slice=ast.Slice() as part):
                ends = (end and Handed(self.value(end), "fix") for end in (part.lower, part.upper, part.step))
                return ast.Subscript(self.value(node.value), ast.Slice(*ends), node.ctx)
            case ast.Subscript():  # unlike a table's rows, the items of a list or a dict can differ in their units
                index = Handed(self.value(node.slice), "fix")
                same = isinstance(node.slice, ast.Constant) or isinstance(self.source.resolve(node.value), Table)
                return ast.Subscript(self.value(node.value), index if same else Path(index, "value"), node.ctx)
            case ast.ListComp() | ast.GeneratorExp() | ast.SetComp():
                kind = ast.SetComp if isinstance(node, ast.SetComp) else ast.ListComp
                return kind(Path(self.value(node.elt)), self.value(node.generators))
            case ast.DictComp():
                return ast.DictComp(Path(self.value(node.key)), self.value(node.value), self.value(node.generators))
            case ast.comprehension():
                tests: list[ast.expr] = [Path(self.test(test)) for test in node.ifs]
                return ast.comprehension(self.value(node.target), Path(self.value(node.iter)), tests, 0)
            case ast.FormattedValue():
                value = self.value(node.value) if node.format_spec else Handed(self.value(node.value), "text")
                return ast.FormattedValue(value, node.conversion, self.value(node.format_spec))
        if isinstance(node, _REFUSED):
            raise self.cannot_show(node)
        return rebuilt(node, self.value)

    def call(self, node: ast.Call, function: Any) -> ast.expr:
        if function is statements.subscript or any(function is statement for statement in statements.STATEMENTS):
            raise Fault(f"{function.__name__}() must stand on a line of its own")
        args = self.value(node.args)
        if function is TAB and args and not isinstance(args[-1], ast.Constant | ast.Starred):
            args[-1] = Path(args[-1], "value")  # columns differ in their units
        if isinstance(node.func, ast.Attribute) and node.func.attr == "get" and args:  # as for dict[key]
            args[0] = args[0] if isinstance(args[0], ast.Starred) else Path(Handed(args[0], "fix"), "value")
        called: Any = "each" if function is statements.each else self.value(node.func)
        listed = args and not node.keywords and not any(isinstance(one, ast.Starred) for one in args)
        fills = bool(listed) and len(getattr(function, "_fields", ())) == len(args) and "_make" in vars(function)
        return lowered.Call(called, args, self.value(node.keywords), fills)


def _relation(node: ast.AST) -> str:
    """The relation in a single comparison that may be between numbers."""
    if isinstance(node, ast.Compare) and len(node.ops) == 1 and not any(map(is_word, [node.left, *node.comparators])):
        return RELATIONS.get(type(node.ops[0]), "")
    return ""


def _computes(node: ast.expr) -> bool:
    return any(isinstance(part, ast.BinOp | ast.Call) or _relation(part) for part in ast.walk(node))
