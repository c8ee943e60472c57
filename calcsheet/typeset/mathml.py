"""Formulas as MathML, which a browser draws at once and with no script."""

from html import escape

from ..kernel.units import Unit
from .printer import RELATIONS, FormulaPrinter
from .symbols import Symbol


class MathML(FormulaPrinter):
    plus, minus, times, slash = (f'<mo form="infix">{sign}</mo>' for sign in "+−×/")
    dot, comma, negative, pi = "<mo>·</mo>", "<mo>;</mo>", '<mo form="prefix">−</mo>', "<mi>π</mi>"

    def symbol(self, drawn: Symbol, name: str) -> str:
        made = f"<mi>{escape(drawn.base)}</mi>"
        if drawn.barred:
            made = f'<mover accent="true">{made}<mo stretchy="false">¯</mo></mover>'
        if drawn.subscript:
            made = f"<msub>{made}<mtext>{escape(drawn.subscript)}</mtext></msub>"
        prefix = drawn.prefix and f'<mi mathvariant="normal">{drawn.prefix}</mi>'
        return f'<mrow data-ref="{escape(name)}">{prefix}{made}</mrow>'

    def number(self, text: str, power: int, unit: Unit) -> str:
        made = f"<mn>{text}</mn>"
        if power:
            made += f"<mo>×</mo><msup><mn>10</mn><mn>{str(power).replace('-', '−')}</mn></msup>"
        gap = "" if unit.label == "°" else "\u2009"
        return made + (f'<mtext class="u">{gap}{escape(unit.label)}</mtext>' if unit.parts else "")

    def brackets(self, inner: str, kind: str = "()") -> str:
        return f"<mrow><mo>{kind[0]}</mo>{inner}<mo>{kind[1]}</mo></mrow>"

    def loose(self, inner: str) -> str:
        return f'<mo form="prefix">(</mo>{inner}<mo form="postfix">)</mo>'

    def loose_root(self, inner: str) -> str:
        return f'<mo form="prefix">(</mo>{inner}<msup><mo form="postfix">)</mo><mn>0.5</mn></msup>'

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def function(self, name: str) -> str:
        return f"<mi>{name}</mi>"

    def relation(self, sign: str) -> str:
        return f'<mo form="infix">{escape(RELATIONS.get(sign, sign))}</mo>'


MATHML = MathML()
