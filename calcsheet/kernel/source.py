"""A function's own text: its syntax tree, its comments and what its names refer to."""

import ast
import builtins
import inspect
import linecache
import textwrap
import types
from collections import ChainMap
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property
from itertools import pairwise
from typing import Any

from .comments import Comment, Comments
from .errors import Fault, SheetError
from .inputs import Field, annotated
from .units import u

UNKNOWN: Any = object()

Text = list[tuple[str, str]]
"""Lines of code, each with the place that an error gives for it."""


def file_of(function: Callable[..., Any]) -> list[str]:
    """The lines of a function's file or cell as they are now, which a later edit on disk cannot change."""
    if not inspect.isfunction(function):
        raise SheetError("@sheet and @clause go directly above a function's def.")
    linecache.checkcache(function.__code__.co_filename)
    return linecache.getlines(function.__code__.co_filename, function.__globals__)


def _statement(lines: list[str]) -> tuple[list[str], ast.stmt]:
    """The statement that starts these lines. inspect.getblock() finds it too, but several times slower."""
    code = [(at, len(line) - len(text)) for at, line in enumerate(lines) if (text := line.lstrip())[:1] not in "#"]
    for last in (at for (at, _), (_, indent) in pairwise([*code, (0, 0)]) if indent <= code[0][1]):
        with suppress(SyntaxError):  # it goes on, in brackets or in a string
            text = textwrap.dedent("".join(lines[: last + 1]))
            return text.splitlines(), ast.parse(text).body[0]
    return [], ast.Pass()


class Source:
    def __init__(
        self, function: Callable[..., Any], file: list[str], standard: str, clause: str, text: Text | None = None
    ) -> None:
        """`text` takes the place of the function's own lines in the file."""
        first = function.__code__.co_firstlineno
        self.lines, tree = _statement([f"{line}\n" for line, _ in text] if text else file[first - 1 :])
        self.text = text or [(line, f"{function.__name__}, line {at}") for at, line in enumerate(self.lines, first)]
        if not isinstance(tree, ast.FunctionDef) or tree.name != function.__name__:
            raise SheetError(f"The text of {function.__name__} cannot be read. Define it in a notebook or a file.")
        self.name, self.clause = function.__name__, f"{standard} {clause}".strip()
        self.module = self.namespace = function.__globals__
        if function.__closure__:
            self.namespace = self.namespace | dict(inspect.getclosurevars(function).nonlocals)
        self.tree, self.nodes = tree, list(ast.walk(tree))
        self.parameters = [*tree.args.posonlyargs, *tree.args.args, *tree.args.kwonlyargs]
        stored = (n.id for n in self.nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store))
        self.locals = {*stored, *(parameter.arg for parameter in self.parameters)}
        self.comments = Comments(self.lines, standard, ChainMap(self.namespace, vars(builtins)), self.locals)
        if tree.args.vararg or tree.args.kwarg:
            raise self.error(tree.lineno, "a sheet or clause takes named parameters only")

    def error(self, number: int, problem: object, last: int | None = None) -> SheetError:
        quote = " ".join(line.strip() for line in self.lines[number - 1 : min(last or number, number + 5)])
        return SheetError(f"In {self.text[number - 1][1]}: {str(problem).rstrip('.')}.\n    {quote}")

    @contextmanager
    def at(self, node: ast.stmt | ast.arg) -> Iterator[None]:
        """Faults found inside this block are blamed on the node's line."""
        try:
            yield
        except Fault as fault:
            raise self.error(node.lineno, fault, self._last_line(node)) from None

    def error_at(self, number: int, problem: object) -> SheetError:
        """An error that quotes the whole statement which starts on this line."""
        found = (node for node in self.nodes if isinstance(node, ast.stmt) and node.lineno == number)
        return self.error(number, problem, next(map(self._last_line, found), number))

    def _last_line(self, node: ast.stmt | ast.arg) -> int:
        head = node.test if isinstance(node, ast.If) else node.iter if isinstance(node, ast.For) else node
        return node.lineno if isinstance(node, ast.With) else head.end_lineno or node.lineno

    def resolve(self, node: ast.expr) -> Any:
        """What a global name, or a name inside a module or `u`, stands for now."""
        if isinstance(node, ast.Name) and node.id not in self.locals:
            return self.namespace.get(node.id, getattr(builtins, node.id, UNKNOWN))
        if isinstance(node, ast.Attribute):
            owner = self.resolve(node.value)
            if owner is u and not hasattr(u, node.attr):
                raise Fault(f"u.{node.attr} is not a unit")
            if owner is u or isinstance(owner, types.ModuleType):
                return getattr(owner, node.attr, UNKNOWN)
        return UNKNOWN

    def called(self, node: ast.AST) -> Any:
        """The function that a call, or a statement that is only a call, names."""
        call = node.value if isinstance(node, ast.Expr) else node
        return self.resolve(call.func) if isinstance(call, ast.Call) else UNKNOWN

    def annotation(self, node: ast.expr | None) -> Any:
        """Evaluate one of the author's annotations. A local symbol never hides a unit's name here."""
        if node is None:
            return None
        if isinstance(node, ast.Name) and node.id in self.namespace:
            return self.namespace[node.id]
        try:
            return eval(compile(ast.Expression(node), self.name, "eval"), self.namespace)
        except (NameError, AttributeError, TypeError) as error:
            raise Fault(f"{error}. Import units from calcsheet.units") from None

    def comment_on(self, node: ast.stmt) -> Comment:
        return self.comments.on(node.lineno, self._last_line(node))

    def parameter_comment(self, index: int) -> Comment:
        following = self.parameters[index + 1 : index + 2]
        start = self.parameters[index].lineno
        last = following[0].lineno - 1 if following else (self.tree.returns or self.tree.body[0]).lineno - 1
        return self.comments.on(start, max(start, last), above=False)

    @cached_property
    def declarations(self) -> dict[str, tuple[Field, Comment]]:
        """The kind and the first description of each name that is annotated as a value to show."""
        found: dict[str, tuple[Field, Comment]] = {}
        for index, parameter in enumerate(self.parameters):
            with self.at(parameter):
                if kind := annotated(self.annotation(parameter.annotation)):
                    found[parameter.arg] = kind, self.parameter_comment(index)
        nodes = (node for node in self.nodes if isinstance(node, ast.AnnAssign))
        for node in sorted(nodes, key=lambda node: node.lineno):
            with self.at(node):
                if isinstance(node.target, ast.Name) and (kind := annotated(self.annotation(node.annotation))):
                    first = found.setdefault(node.target.id, (kind, self.comment_on(node)))[0]
                    if (first.kind, first.unit) != (kind.kind, kind.unit):
                        raise Fault(f"{node.target.id} already has another unit; annotate a name once")
        return found
