"""What the two back ends share: turning the lowered form into a Python function's code."""

import ast
import types
from functools import lru_cache
from typing import Any

from .lowered import Node, rebuilt


class BackEnd:
    """A back end says only what each lowered node becomes."""

    def __init__(self, name: str, parameters: list[str], body: list[ast.stmt]) -> None:
        self.line = 1
        module: Any = ast.parse(f"def {name}({', '.join(parameters)}): pass")
        module.body[0].body += self.emit(body)
        made = compile(module, f"<calcsheet {name}>", "exec")
        self.compiled = next(constant for constant in made.co_consts if isinstance(constant, types.CodeType))

    def special(self, node: Node) -> Any:
        raise NotImplementedError

    def emit(self, node: Any) -> Any:
        """Every part of a statement answers for that statement's line."""
        if isinstance(node, ast.stmt):
            self.line = getattr(node, "lineno", self.line)
        line = self.line
        made = self.special(node) if isinstance(node, Node) else rebuilt(node, self.emit)
        return _placed(made, line)

    def code(self, template: str, **holes: Any) -> Any:
        """A statement or an expression of the kernel's own, with lowered parts put in for the named holes."""

        def fill(node: Any) -> Any:
            hole = type(node) is ast.Name and node.id in holes
            return self.emit(holes[node.id]) if hole else _placed(rebuilt(node, fill), self.line)

        return fill(_template(template))


@lru_cache(maxsize=256)
def _template(text: str) -> ast.AST:
    node = ast.parse(text).body[0]
    return node.value if isinstance(node, ast.Expr) else node


def _placed(node: Any, line: int) -> Any:
    if isinstance(node, ast.AST) and node._attributes:
        node.__dict__.update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
    return node
