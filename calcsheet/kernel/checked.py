"""The back end for a checked run: each lowered node becomes a call to the Recorder, which computes it with pint."""

import ast
from typing import Any, assert_never

from . import lowered
from .backend import BackEnd


class Checked(BackEnd):
    """`compiled` takes a recorder, `sites` and then the function's own arguments."""

    def __init__(self, name: str, parameters: list[str], body: list[ast.stmt]) -> None:
        self.sites: list[lowered.Node] = []
        super().__init__(name, ["_cs", "_css", *parameters], body)

    def call(self, method: str, site: lowered.Node, more: str, **holes: Any) -> Any:
        self.sites.append(site)
        return self.code(f"_cs.{method}(_css[AT], {more})", AT=ast.Constant(len(self.sites) - 1), **holes)

    def special(self, node: lowered.Node) -> Any:
        match node:
            case lowered.Term():
                method = {lowered.Worked: "line", lowered.Compare: "compare"}.get(type(node), "term")
                return self.call(method, node, "[OPERANDS]", OPERANDS=_listed(node))
            case lowered.Read():
                return self.code(f"_cs.read({node.name!r}, {node.name})")
            case lowered.Global() | lowered.Path():
                return self.emit(node.value)
            case lowered.Attribute():
                return self.code("_cs.attribute(OWNER, NAME)", OWNER=node.value, NAME=ast.Constant(node.name))
            case lowered.Handed():
                return self.code(f"_cs.{node.how}(VALUE)", VALUE=node.value)
            case lowered.Word():
                return self.call("word", node, "VALUE", VALUE=node.value)
            case lowered.Decide():
                return self.call("decide", node, "_cs.mark(), TEST", TEST=node.value)
            case lowered.Call(function=ast.expr() as function):
                return self.method("call", [function, *node.args], node.keywords)
            case lowered.Call():
                return self.method("each", node.args, node.keywords)
            case lowered.Say():
                said = self.method(node.name, node.args, node.keywords)
                return ast.With([ast.withitem(said)], self.emit(node.body)) if node.body else ast.Expr(said)
            case lowered.Check(test=lowered.Compare() as test):
                holes = {"OPERANDS": _listed(test), "NAME": node.name, "RATIO": node.ratio}
                return ast.Expr(self.call("check", test, "[OPERANDS], NAME, RATIO", **holes))
            case lowered.Check():
                return ast.Expr(self.call("check_that", node.test, "TEST, NAME", TEST=node.test, NAME=node.name))
            case lowered.Refuse():
                return ast.Expr(self.code("_cs.refuse(ARGS)", ARGS=node.args))
            case lowered.Narrow():
                return ast.Expr(self.code("_cs.narrow(_cs.guarded(), ARGS)", ARGS=node.args))
        assert_never(node)

    def method(self, name: str, args: list[ast.expr], keywords: list[ast.keyword]) -> Any:
        return self.emit(ast.Call(ast.Attribute(ast.Name("_cs", ast.Load()), name, ast.Load()), args, keywords))


def _listed(term: lowered.Term) -> list[ast.expr]:
    return [ast.List([one], ast.Load()) if isinstance(one, ast.Starred) else one for one in term.operands]
