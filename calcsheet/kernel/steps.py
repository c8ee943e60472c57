"""A sheet in parts: each step is written in a cell of its own, and is read as if it stood where it is called."""

import ast
from collections.abc import Callable
from typing import Any, NoReturn

from .errors import SheetError
from .source import Source, Text, file_of


class Step:
    def __init__(self, function: Callable[..., Any]) -> None:
        self.source = source = Source(function, file_of(function), "", "")
        if source.parameters:
            raise source.error(source.tree.lineno, "a step takes no parameters: it shares the names of its sheet")
        for node in source.nodes:
            if isinstance(node, ast.Return):
                raise source.error(node.lineno, "a step returns nothing: later steps can use the names that it sets")

    def __call__(self, *args: Any, **kwargs: Any) -> NoReturn:
        name = self.source.name
        raise SheetError(f"{name} is a step. Call it as {name}(), on a line of its own in a sheet or another step.")


def step(function: Callable[[], None]) -> Callable[[], None]:
    """Mark a function as a part of a sheet. It reads the sheet's inputs, and the lines of the steps before it."""
    return Step(function)


def written_out(source: Source, called: dict[str, Any], within: tuple[Source, ...] = ()) -> Text:
    """A function's lines with each step's in place of its call. `called` gains what each such name stands for now."""
    text = list(source.text)
    calls = [(node, node.value) for node in source.nodes if isinstance(node, ast.Expr)]
    for node, call in sorted(calls, key=lambda pair: -pair[0].lineno):
        if not isinstance(call, ast.Call) or not isinstance(call.func, ast.Name):
            continue
        found = called[call.func.id] = source.namespace.get(call.func.id)
        if isinstance(found, Step) and source.lines[node.lineno - 1].partition("#")[0].strip() == f"{call.func.id}()":
            if found.source in (*within, source):
                raise source.error(node.lineno, "a step cannot call itself")
            if found.source.module is not source.module:
                raise source.error(node.lineno, "a step belongs in its sheet's own notebook; share a @clause instead")
            text[node.lineno - 1 : node.lineno] = _body(found.source, node.col_offset, called, (*within, source))
    return text


def _body(source: Source, indent: int, called: dict[str, Any], within: tuple[Source, ...]) -> Text:
    first = source.tree.body[0]
    start = first.end_lineno if ast.get_docstring(source.tree) else source.tree.lineno
    lines = written_out(source, called, within)[start:]
    # A blank line keeps a comment above the call from describing the step's first line.
    return [("", ""), *((" " * indent + line.removeprefix(" " * first.col_offset), place) for line, place in lines)]
