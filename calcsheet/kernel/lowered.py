"""The lowered form of a function, from which both runs are made.

Python's own nodes remain for what needs no decision: control flow, containers and local names. Whatever has a meaning
in a sheet is one of the nodes here.
"""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from .comments import Comment
from .inputs import Field
from .record import Binary, Formula

CALLED = "()"


@dataclass(eq=False, repr=False)
class Read(ast.expr):
    """An input is read, and so matters to the result."""

    name: str


@dataclass(eq=False, repr=False)
class Global(ast.expr):
    value: ast.expr


@dataclass(eq=False, repr=False)
class Term(ast.expr):
    """Arithmetic. A label is an operand's global name, CALLED, or empty."""

    formula: Formula
    operands: list[ast.expr]
    labels: list[str]
    comment: Comment


@dataclass(eq=False, repr=False)
class Worked(Term):
    """The value of a line."""

    name: str
    declared: Field
    cites: bool  # whether its clause is its own, and not that of its heading
    looks_up: bool
    by: str  # the plain Python function that gives its value, which the sheet names but cannot show


@dataclass(eq=False, repr=False)
class Compare(Term):
    formula: Binary
    shown: bool


@dataclass(eq=False, repr=False)
class Word(ast.expr):
    """The value of a line that is not a number."""

    value: ast.expr
    name: str
    declared: Field
    comment: Comment


@dataclass(eq=False, repr=False)
class Decide(ast.expr):
    """A test whose comparisons are shown as they turned out: if it fails, only where that `chooses` something."""

    value: ast.expr
    comment: Comment
    chooses: bool = True


@dataclass(eq=False, repr=False)
class Handed(ast.expr):
    """A value that goes into Python which no formula describes: as it is, as a condition, or into a text."""

    value: ast.expr
    how: Literal["fix", "truth", "text"]


@dataclass(eq=False, repr=False)
class Path(ast.expr):
    """What only some cases reach. Each value, each truth or each number of passes can be a path of its own."""

    value: ast.expr
    by: Literal["", "value", "truth", "passes"] = ""


@dataclass(eq=False, repr=False)
class Attribute(ast.expr):
    value: ast.expr
    name: str


@dataclass(eq=False, repr=False)
class Call(ast.expr):
    function: ast.expr | Literal["each"]
    args: list[ast.expr]
    keywords: list[ast.keyword]
    fills: bool  # whether it makes a NamedTuple, with each field given in order


@dataclass(eq=False, repr=False)
class Say(ast.stmt):
    """Prose, or a `with subscript` and its body. `needed` are the arguments that can refuse a case or make a check."""

    name: str
    args: list[ast.expr]
    keywords: list[ast.keyword]
    needed: list[ast.expr]
    body: list[ast.stmt]


@dataclass(eq=False, repr=False)
class Check(ast.stmt):
    """Only an inequality, which is a Compare, has a ratio."""

    test: Compare | Decide
    name: ast.expr
    ratio: ast.expr


@dataclass(eq=False, repr=False)
class Refuse(ast.stmt):
    args: list[ast.expr]  # what is blamed, and why


@dataclass(eq=False, repr=False)
class Narrow(ast.stmt):
    args: list[ast.expr]  # the picker, the condition, its wording and the result's name


Node = Read | Global | Term | Word | Decide | Handed | Path | Attribute | Call | Say | Check | Refuse | Narrow


def rebuilt(node: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of one of Python's nodes, or of a list, with its parts changed. A part may become several."""
    if isinstance(node, list):
        return [one for made in map(change, node) for one in (made if isinstance(made, list) else [made])]
    if not isinstance(node, ast.AST) or not node._fields:
        return node
    return type(node)(*[change(getattr(node, name, None)) for name in node._fields])
