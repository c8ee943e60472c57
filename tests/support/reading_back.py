"""Reads printed maths as a person would, into Python. It shares no code with the printers.

Only what a reader can see groups anything: brackets, a fraction's bar, a root's bar and a raised exponent. So a power
of `6 m` with no brackets raises the metre alone, as it would on paper.
"""

import math
import re
from xml.etree import ElementTree

UNITS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "°": math.pi / 180}
SIGNS = {"−": "-", "·": "*", "⋅": "*", "×": "*", ";": ",", "π": "pi", "⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}


def signs(text):
    return "".join(SIGNS.get(c, c) for c in text)


def unit(label):
    name, power = re.fullmatch(r"\s*(\w+?|°)([²³]?)", label).groups()
    return f"*{UNITS[name] ** {'': 1, '²': 2, '³': 3}[power]!r}"


def value(python, symbols):
    names = {name: getattr(math, name) for name in ("pi", "sqrt", "sin", "cos", "atan", "ceil", "floor")}
    return eval(python.strip(), names | {"ln": math.log} | symbols)


def from_mathml(text):
    def read(node):
        parts = [read(child) for child in node]
        if node.tag == "mtext":
            return unit(node.text) if node.get("class") else node.text
        if node.tag == "mrow" and parts[:1] == ["|"]:
            return f"abs({''.join(parts[1:-1])})"
        forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msub": "{}_{}"}
        if node.tag in forms:
            return forms[node.tag].format(*parts)
        return f"sqrt({''.join(parts)})" if node.tag == "msqrt" else signs(node.text or "") + "".join(parts)

    return read(ElementTree.fromstring(f"<math>{text}</math>"))


def from_word(text):
    def read(node):
        parts = [read(child) for child in node if not child.tag.endswith("Pr")]
        if node.tag == "t":
            return unit(node.text) if re.fullmatch(r" \w+|°", node.text) else signs(node.text)
        if node.tag == "d":
            fence = node.find("dPr/begChr").get("val")
            return f"{'abs(' if fence == '|' else signs(fence)}{parts[0]})"
        forms = {"f": "(({})/({}))", "sSup": "{}**({})", "sSub": "{}_{}", "rad": "sqrt({1})"}
        return forms[node.tag].format(*parts) if node.tag in forms else "".join(parts)

    return read(ElementTree.fromstring(re.sub(r"\b[mw]:|xml:", "", f"<x>{text}</x>")))


def _innermost(text, pattern, change):
    while True:
        text, count = re.subn(pattern, change, text)
        if not count:
            return text


def from_latex(text):
    text = re.sub(r"(?:\\,)?\\textrm\{(\w*)(?:\\ensuremath\{\{\}\^\{?(\d|\\circ)\}?\})?\}", _latex_unit, text)
    text = re.sub(r"_\{\\text\{(\w+)\}\}", r"_\1", re.sub(r"\\operatorname\{(\w+)\}", r"\1", text))
    words = {"left|": "abs(", "right|": ")", r"left\lceil": "ceil(", r"left\lfloor": "floor(", r"right\rceil": ")"}
    words |= {
        r"right\rfloor": ")",
        "left": "",
        "right": "",
        "Bigl": "",
        "Bigr": "",
        "cdot": "*",
        "times": "*",
        "pi": "pi",
    }
    for command, plain in words.items():
        text = text.replace(f"\\{command}", plain)
    forms = ((r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))"), (r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)"))
    forms += ((r"\^\{([^{}]*)\}", r"**(\1)"), (r"\{([^{}]*)\}(?=\*\*|\^)", r"\1"))
    while "{" in text:
        before = text
        for pattern, change in forms:
            text = re.sub(pattern, change, text)
        assert text != before, text
    return text.replace(";\\ ", ",")


def _latex_unit(match):
    return unit("°" if match[2] == "\\circ" else match[1] + {None: "", "2": "²", "3": "³"}[match[2]])


def from_typst(text):
    text = re.sub(r'(?:thin upright\("(\w+)"\)|upright\("(°)"\))', lambda match: unit(match[1] or match[2]), text)
    text = re.sub(r'attach\((\w), b: upright\("(\w+)"\)\)', r"\1_\2", re.sub(r'op\("(\w+)"\)', r"\1", text))
    text = re.sub(r"stretch\(\\\(, size: #\d+%\)", "«", re.sub(r"stretch\(\\\), size: #\d+%\)", "»", text))

    def call(match):
        first, _, second = match[2].partition(", t:" if match[1] == "attach" else ",")
        forms = {"frac": f"««{first}»/«{second}»»", "attach": f"{first}**«{second}»", "lr": match[2]}
        return forms.get(match[1], f"{match[1]}«{match[2]}»")

    text = _innermost(text, r"([a-z]*)\(([^()]*)\)", call)
    return signs(text.replace("\\", "").replace("«", "(").replace("»", ")").replace("^", "**"))


def from_text(text):
    text = re.sub(r"(?<=\d)( (?:mm|cm|m)[²³]?|°)", lambda match: unit(match[1]), text)
    return signs(text).replace("^", "**")
