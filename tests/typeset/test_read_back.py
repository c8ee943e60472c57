"""What is shown is what is computed: seeded formulas, printed in every format, read back and worked out again."""

import math
import random
import re

import pytest
import reading_back

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of
from calcsheet.typeset.excel import Excel
from calcsheet.typeset.latex import LATEX
from calcsheet.typeset.mathml import MATHML
from calcsheet.typeset.omml import WORD
from calcsheet.typeset.printer import BREAK
from calcsheet.typeset.text import TEXT
from calcsheet.typeset.typst import TYPST

READERS = {
    MATHML: reading_back.from_mathml,
    LATEX: reading_back.from_latex,
    TYPST: reading_back.from_typst,
    WORD: reading_back.from_word,
    TEXT: reading_back.from_text,
}
INPUTS = {"a": "ratio", "E": "ratio", "k_c": "ratio", "t": "deg", "L": "m", "b_f": "mm", "A": "cm2"}
LEAVES = {
    0: ["a", "E", "k_c", "2", "0.35", "-3", "pi", "1.5e-5"],
    1: ["L", "b_f", "(40 * u.mm)"],
    2: ["A", "(3 * u.cm**2)"],
}
COUNT = 150


def formula(rng, power, depth):
    """Python for a length to the given power."""

    def part(of=power):
        return f"({formula(rng, of, depth - 1)})"

    if depth == 0 or rng.random() < 0.1:
        return rng.choice(LEAVES[power])
    split, extra = rng.randint(0, power), rng.randint(0, 2 - power)
    forms = [
        *[lambda: f"{part()} {rng.choice('+-')} {part()}"] * 3,
        *[lambda: f"{part(split)} * {part(power - split)}"] * 2,
        *[lambda: f"{part(power + extra)} / {part(extra)}"] * 2,
        lambda: f"-{part()}",
        lambda: f"{rng.choice(['min', 'max'])}({part()}, {part()})",
        lambda: f"sum([{part()}, {part()}, {part()}])",
        lambda: f"abs({part()})",
        lambda: f"sqrt(abs({part(2 * power)}))" if power < 2 else f"{part(1)} ** 2",
    ]
    if power == 0:
        forms += [lambda: f"{part()} ** {rng.choice(['2', '3', '-1', '-2'])}", lambda: f"abs({part()}) ** (1 / 3)"]
        forms += [lambda: f"cos(t) * {part()}", lambda: f"log(abs({part()}))", lambda: f"2 ** -sin(t) + {part()}"]
    return rng.choice(forms)()


def from_excel(text, line):
    """In a spreadsheet a leading minus binds tighter than a power, so it must never stand before one."""
    assert not re.search(r"(^|[(,*/^+-])-[\w.]+\^", text)
    cells = {operand.name: operand.value for operand in line.operands}
    functions = {"SUM": lambda *terms: sum(terms), "MIN": min, "MAX": max, "ABS": abs, "LN": math.log}
    functions |= {"PI": lambda: math.pi, "SQRT": math.sqrt, "SIN": math.sin, "COS": math.cos}
    return eval(text.replace("^", "**"), functions | cells) * line.unit.si


@pytest.mark.parametrize("seed", range(3))
def test_every_printer_shows_what_was_computed(module, seed):
    rng = random.Random(seed)
    parameters = ", ".join(f"{name}: {unit} = 1" for name, unit in INPUTS.items())
    cases = [(power := rng.randint(0, 2), formula(rng, power, rng.randint(1, 5))) for _ in range(COUNT)]
    made = module(
        "".join(
            f"@sheet('')\ndef f{n}({parameters}):\n    y: {('ratio', 'mm', 'm2')[power]} = 1 * ({source})\n"
            f"    check(y <= 1 * u.m**{power}, 'y')\n".replace(" * u.m**0", "")
            for n, (power, source) in enumerate(cases)
        )
    )
    compared = 0
    for n, (_, source) in enumerate(cases):
        sheet = getattr(made, f"f{n}")
        inputs = {name: float(f"{rng.choice([-1, 1]) * 10 ** rng.uniform(-4, 2):.4g}") for name in INPUTS}
        try:
            calc = sheet.run(**inputs)
        except InputError:  # a division by zero
            continue
        line = run_of(calc).record.named["y"]
        wanted = pytest.approx(line.value * line.unit.si, rel=1e-6, abs=1e-12)
        symbols = {operand.name: operand.value * operand.unit.si for operand in line.operands}
        for printer, reader in READERS.items():
            for numbers in (False, True):
                printed = printer.filled(line, numbers).replace(BREAK, "")
                assert reading_back.value(reader(printed), symbols) == wanted, (source, printed)
            shown = reading_back.value(reader(printer.result(line)), {})
            assert shown == pytest.approx(line.value * line.unit.si, rel=6e-4)
        assert from_excel(Excel({operand: operand.name for operand in line.operands}).worked(line).text, line) == wanted
        runner = Runner(definition_of(sheet))
        assert runner.attempt([runner.argument(name, run_of(calc).values) for name in INPUTS]).utilisation == wanted, (
            source
        )
        compared += 1
    assert compared > 0.8 * COUNT
