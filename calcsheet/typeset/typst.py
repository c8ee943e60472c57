"""Formulas as Typst maths."""

from ..kernel.units import Unit
from .printer import FormulaPrinter
from .symbols import Symbol

_FENCES = {"||": "abs", "⌈⌉": "ceil", "⌊⌋": "floor"}


def _words(text: str) -> str:
    return 'upright("' + text.replace("\\", "\\\\").replace('"', '\\"') + '")'


class Typst(FormulaPrinter):
    dot, comma, negative, slash = " ⋅ ", " \\; ", " −", " \\/ "

    def symbol(self, drawn: Symbol, name: str) -> str:
        made = _words(drawn.base) if drawn.upright or not drawn.base.isalpha() else drawn.base
        made = f"macron({made})" if drawn.barred else made
        made = f"attach({made}, b: {_words(drawn.subscript)})" if drawn.subscript else made
        return f"{drawn.prefix} {made}".strip()

    def number(self, text: str, power: int, unit: Unit) -> str:
        made = text + (f" × attach(10, t: {str(power).replace('-', '−')})" if power else "")
        return made + (f"{' ' if unit.label == '°' else ' thin '}{_words(unit.label)}" if unit.parts else "")

    def brackets(self, inner: str, kind: str = "()") -> str:
        return f" {_FENCES[kind]}({inner})" if kind in _FENCES else f" lr(({inner}))"

    def loose(self, inner: str) -> str:
        return f" stretch(\\(, size: #170%) {inner} stretch(\\), size: #170%)"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, t: {exponent})"

    def root(self, inner: str) -> str:
        return f"sqrt({inner})"

    def function(self, name: str) -> str:
        return f'op("{name}")'


TYPST = Typst()
