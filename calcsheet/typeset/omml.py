"""Formulas as Word's own equations (Office Math Markup), which stay editable."""

from html import escape
from types import MappingProxyType

from ..kernel.units import Unit
from .printer import RELATIONS, FormulaPrinter
from .symbols import Symbol


def run(text: str, upright: bool = False) -> str:
    style = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    font = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
    return f'<m:r>{style}{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


class OMML(FormulaPrinter):
    plus, minus, dot, times, negative, pi, slash = (run(sign) for sign in "+−⋅×−π/")
    comma, widest, widest_in_symbols = run("; ", upright=True), 5, 7
    fences = MappingProxyType({"abs": "||"})  # LibreOffice misreads the others

    def symbol(self, drawn: Symbol, name: str) -> str:
        made = run(drawn.base, drawn.upright)
        if drawn.barred:
            made = f'<m:acc><m:accPr><m:chr m:val="\u0304"/></m:accPr><m:e>{made}</m:e></m:acc>'
        if drawn.subscript:
            made = f"<m:sSub><m:e>{made}</m:e><m:sub>{run(drawn.subscript, upright=True)}</m:sub></m:sSub>"
        return (drawn.prefix and run(drawn.prefix, upright=True)) + made

    def number(self, text: str, power: int, unit: Unit) -> str:
        made = run(text) + (self.times + self.power(run("10"), run(str(power).replace("-", "−"))) if power else "")
        return made + (run(("" if unit.label == "°" else " ") + unit.label, upright=True) if unit.parts else "")

    def brackets(self, inner: str, kind: str = "()") -> str:
        return f'<m:d><m:dPr><m:begChr m:val="{kind[0]}"/><m:endChr m:val="{kind[1]}"/></m:dPr><m:e>{inner}</m:e></m:d>'

    def loose(self, inner: str) -> str:
        return run("(", upright=True) + inner + run(")", upright=True)

    def loose_root(self, inner: str) -> str:
        return run("(", upright=True) + inner + self.power(run(")", upright=True), run("0.5"))

    def fraction(self, above: str, below: str) -> str:
        return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"

    def power(self, base: str, exponent: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"

    def root(self, inner: str) -> str:
        return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{inner}</m:e></m:rad>'

    def function(self, name: str) -> str:
        return run(name, upright=True)

    def relation(self, sign: str) -> str:
        return run(RELATIONS.get(sign, sign))


WORD = OMML()
