"""Descriptions, clauses and titles come from comments, but never from code that was commented out."""

import pytest

from calcsheet.calculation import run_of
from calcsheet.sheets import definition_of

CODE = [
    "z: m = 3 * L",
    "z: cm2 = L * L  # Old area [6.1]",
    "area: cm2 = L * L",
    "old = 5",
    "z += L",
    "a, b = L, L",
    "z = [1, 2]",
    "3 * L",
    "L / 2 + 40 * u.mm",
    "* 1.5",
    "+ L",
    "max(L, 2 * u.m)",
    "check(L <= 3 * u.m, 'Span')",
    'heading("Old part")  # [6.2]',
    "if L > 2 * u.m:",
    "elif k > 2:",
    "else:",
    "for row in rows:",
    "with subscript('y'):",
    "return L",
    "pass",
]
PROSE = [
    "Limit on L_cr/i",
    "k = 1 for pinned ends",
    "Pinned: k = 1",
    "Slenderness = L / k",
    "Flange: outstand",
    "Note:",
    "L/360",
    "L / k <= 180",
    "Web - flange",
    "Shear (major)",
    "Bolt(s)",
    "Bolt #2",
    "return period",
    "for rolled sections:",
    "Length (see",
    "Span",
]


def described(define, *lines):
    line = run_of(define("L: m = 2, k: ratio = 1", *lines).run()).record.named["y"]
    return line.text, line.clause


@pytest.mark.parametrize("code", CODE)
def test_code_describes_nothing(define, code):
    assert described(define, f"# {code}", "y: m = L") == ("", "")
    assert described(define, "# Old line", f"# {code}", "# Length [6.3]", "y: m = L") == ("Length", "6.3")
    assert described(define, "# Length", f"y: m = L  # {code.partition('  #')[0]}") == ("Length", "")


@pytest.mark.parametrize("text", PROSE)
def test_prose_does(define, text):
    assert described(define, f"# {text}", "y: m = L") == described(define, f"y: m = L  # {text}") == (text, "")


@pytest.mark.parametrize(
    ("lines", "wanted"),
    [
        (["y: m = L  # k = 1 [6.3]"], ("k = 1", "6.3")),
        (["y: m = L  # * 1.5  # Length [6.3]"], ("Length", "6.3")),
        (["# Old line", "# z: m = (", "#     L", "#     + L", "# )", "y: m = L"], ("", "")),
        (["# Length [6.3]", "# y: m = 2 * L", "y: m = L"], ("Length", "6.3")),
        (["# Length (between", "# supports)", "y: m = L"], ("Length (between supports)", "")),
    ],
)
def test_code_and_prose_together(define, lines, wanted):
    assert described(define, *lines) == wanted


def test_code_among_the_parameters_starts_no_group(define):
    parameters = """
        L: m = 2,  # Span
        # b: mm = 100,  # Width
        k: ratio = 1,  # 2 * k
        # Loads
        # P: kN = Input(
        #     5, min=0
        # ),
        # Q: kN,
        rows: list[Part] = Input(
            [
                # The first
                {"a": 1},
            ]
        ),
        q: kN = 1,  # q: kN = 2,  # Load
    """
    fields = definition_of(define(parameters, "pass", before="class Part(NamedTuple):\n    a: m")).fields
    found = [(field.text, field.group) for field in fields.values()]
    assert found == [("Span", ""), ("", ""), ("", "Loads"), ("Load", "Loads")]
