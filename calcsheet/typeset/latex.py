"""Formulas as LaTeX."""

import re

from ..kernel.units import Unit
from .printer import FormulaPrinter
from .symbols import GREEK, Symbol

_WORDED = {"\\": "backslash", "^": "asciicircum", "~": "asciitilde", "<": "less", ">": "greater"}
_ESCAPES = {c: f"\\{c}" for c in "#$%&_{}"} | {c: f"\\text{word}{{}}" for c, word in _WORDED.items()}
_ESCAPES |= {"[": "{[}", "]": "{]}"}
_COMMANDS = {letter: name for name, letter in GREEK.items() if name not in ("eps", "sum")}
_COMMANDS |= {"ε": "varepsilon", "φ": "varphi"}
_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΡΤΧ", "ABEZHIKMNPTX", strict=True))
_IN_T1 = {chr(code) for code in range(0xC0, 0x17F)} - set("×÷ĦħĸĿŀŉŦŧ") | set("–—‘’“”…£€§©«»¡¿")
_FENCES = {"⌈": r"\lceil ", "⌉": r"\rceil ", "⌊": r"\lfloor ", "⌋": r"\rfloor "}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_IN_MATHS = {"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "−": "-", "×": r"\times", "·": r"\cdot", "√": r"\surd"}
_IN_MATHS |= {"°": r"{}^\circ", "∞": r"\infty", "≈": r"\approx", "→": r"\to", "′": "'", "µ": r"\mu", "|": "|"}
_IN_MATHS |= {raised: f"{{}}^{{{sign}}}" for raised, sign in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True)}
_SCRIPT = re.compile(
    "([\u0400-\u045f\u0490\u0491]+)|([\u0386-\u03ce]{2,}|[\u0386-\u0390\u03ac-\u03b0\u03ca-\u03ce])|(.)", re.DOTALL
)


def escape(text: str) -> str:
    """Text as it is, in any script. The report defines \\cyrillicwords, \\greekwords and \\rare."""

    def piece(match: re.Match[str]) -> str:
        c = match[0]
        if not match[3]:
            return f"\\{'cyrillicwords' if match[1] else 'greekwords'}{{{c}}}"
        if c in _LATIN or c in _ESCAPES:
            return _LATIN.get(c) or _ESCAPES[c]
        if c in _IN_MATHS or c in _COMMANDS:
            return "\\ensuremath{" + (_IN_MATHS.get(c) or "\\" + _COMMANDS[c]) + "}"
        return c if c.isascii() or c in _IN_T1 else f"\\rare{{{c}}}{{{ord(c):04X}}}"

    return _SCRIPT.sub(piece, text).replace("--", "-{}-")


def _letters(text: str, upright: bool) -> str:
    if text in _COMMANDS:
        return _LATIN.get(text) or f"\\{_COMMANDS[text]} "
    return f"\\text{{{escape(text)}}}" if upright or not (text.isascii() and text.isalpha()) else text


class LaTeX(FormulaPrinter):
    minus, dot, times, comma, negative, pi = " - ", r" \cdot ", r" \times ", ";\\ ", "-", r"\pi "

    def symbol(self, drawn: Symbol, name: str) -> str:
        made = _letters(drawn.base, drawn.upright)
        made = f"\\bar{{{made}}}" if drawn.barred else made
        if drawn.subscript:
            made += f"_{{{','.join(_letters(part, True) for part in drawn.subscript.split(','))}}}"
        return (drawn.prefix and _letters(drawn.prefix, False)) + made

    def number(self, text: str, power: int, unit: Unit) -> str:
        made = text.replace("∞", r"\infty") + (rf" \times 10^{{{power}}}" if power else "")
        gap = "" if unit.label == "°" else r"\,"
        return made + (f"{gap}\\textrm{{{escape(unit.label)}}}" if unit.parts else "")

    def brackets(self, inner: str, kind: str = "()") -> str:
        return f"\\left{_FENCES.get(kind[0], kind[0])}{inner}\\right{_FENCES.get(kind[1], kind[1])}"

    def loose(self, inner: str) -> str:
        return f"\\Bigl({inner}\\Bigr)"

    def loose_root(self, inner: str) -> str:
        return f"{self.loose(inner)}^{{0.5}}"

    def fraction(self, above: str, below: str) -> str:
        return f"\\frac{{{above}}}{{{below}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def root(self, inner: str) -> str:
        return f"\\sqrt{{{inner}}}"

    def function(self, name: str) -> str:
        return f"\\operatorname{{{name}}}"

    def relation(self, sign: str) -> str:
        return f" {_RELATIONS.get(sign, sign)} "


LATEX = LaTeX()
