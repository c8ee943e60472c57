"""The descriptions and clauses in a function's comments. Code that was commented out describes nothing."""

import ast
import re
from collections.abc import Container
from typing import NamedTuple

_OWN_CLAUSE = re.compile(r"\d|\(|Table|Figure|Annex|NA\b|[A-Z]{1,2}\.\d|A\d\.")
_STRING_OR_COMMENT = re.compile(r"""("{3}|'{3}|["'])(?:\\.|[^\\])*?\1|#[^\n]*""", re.DOTALL)
_MAY_BE_CODE = re.compile(r"[=*]|\w\(|[-+/] |[:,]\s*(#|$)|^(return|pass|break|continue)\b")


class Comment(NamedTuple):
    text: str = ""
    clause: str = ""


class Comments:
    """`outer` holds the global names that the function sees, and `own` its local ones."""

    def __init__(self, lines: list[str], standard: str, outer: Container[str], own: Container[str]) -> None:
        self.lines, self.standard, self.outer, self.own = lines, standard, outer, own
        self.beside: dict[int, str] = {}
        self.alone: dict[int, str] = {}
        self.code: dict[int, str] = {}  # for each line of commented-out code, how its statement starts
        whole, number, at = "\n".join(lines), 1, 0
        for found in (one for one in _STRING_OR_COMMENT.finditer(whole) if not one[1]):
            number, at = number + whole.count("\n", at, found.start()), found.start()
            text = re.sub(r"#\s*(noqa|type:|fmt:).*", "", found[0])
            if lines[number - 1].lstrip() == found[0]:
                self.alone[number] = text.lstrip("# ")
            elif parts := [one for one in re.split(r"(?=\s#\s)", text) if not self.is_code(one.lstrip("# "))]:
                self.beside[number] = "".join(parts).lstrip("# ")
        for first, text in self.alone.items():
            last = first
            while sum(map(text.count, "([{")) > sum(map(text.count, ")]}")) and (last := last + 1) in self.alone:
                text += f"\n{self.alone[last]}"
            if first not in self.code and self.is_code(text):
                self.code |= dict.fromkeys(range(first, last + 1), _start(text))

    def on(self, first: int, last: int, above: bool = True) -> Comment:
        """The comment on these lines, or else the one above. That may stand over an earlier form of the same line."""
        found, start = [self.beside[n] for n in range(first, last + 1) if self.beside.get(n)], self.lines[first - 1]
        if above and not found:
            while first - 1 in self.code and self.code[first - 1] == _start(start):
                first -= 1
            while (first := first - 1) in self.alone and first not in self.code:
                found.insert(0, self.alone[first])
        text = " ".join(found).strip()
        cited = re.fullmatch(r"(.*?)\s*\[([^\[\]]*)\]", text)
        if not cited:
            return Comment(text)
        own = self.standard and _OWN_CLAUSE.match(cited[2])
        return Comment(cited[1], f"{self.standard} {cited[2]}" if own else cited[2])

    def titles(self, first: int, last: int) -> list[str]:
        return [self.alone[n] for n in range(first, last + 1) if n in self.alone and n not in self.code]

    def is_code(self, text: str) -> bool:
        """Whether a comment is a statement, a parameter, or arithmetic on the function's own names."""
        if not _MAY_BE_CODE.search(text) or re.fullmatch(r"[^#]*[\w)] \[[^\[\]]*\]\s*", text):  # it cites a clause
            return False
        whole = re.sub(r"^(?=[-+*/] )", "_ ", re.sub(r"^el(if|se)\b", lambda m: "if" if m[1] == "if" else "if 1", text))
        whole, commas = re.subn(r",\s*(#.*)?$", "", re.sub(r":\s*(#.*)?$", ": pass", whole))
        try:
            node = ast.parse(whole).body[0]
        except (SyntaxError, ValueError, IndexError):
            return False
        names = [part.id for part in ast.walk(node) if isinstance(part, ast.Name)]
        known = all(name in self.own or name in self.outer or name == "_" for name in names)
        match node:
            case ast.AnnAssign(target=ast.Name(id=label), annotation=ast.Name(id=unit)):  # not "Pinned: k = 1"
                return bool(node.value or commas) and (unit in self.outer or not re.fullmatch("[A-Za-z]{2,}", label))
            case ast.AnnAssign():
                return bool(node.value or commas)
            case ast.Assign(targets=[ast.Name(id=label)]):  # not "Slenderness = L / i"
                return label in self.own or not re.fullmatch("[A-Z][a-z]{3,}", label)
            case ast.Expr(value=ast.Call()):  # not "Shear (6.18)" or "Bolt(s)"
                return bool(re.match(r"[a-z_][\w.]*\(", text))
            case ast.Expr(value=value):  # not "L/360", "Web - flange" or "h / b <= 1.2"
                spaced = "*" in text or bool(names and re.search(" [-+/] ", whole))
                return known and spaced and not isinstance(value, ast.Compare)
        return known or not isinstance(node, ast.Return)


def _start(statement: str) -> str:
    return re.split(r"[^\w]", statement.lstrip(), maxsplit=1)[0]
