"""What a line computes, and how it reads."""

import pytest

from calcsheet import InputError


@pytest.mark.parametrize(
    ("parameters", "line", "shown"),
    [
        ("a: ratio = 3, b: ratio = 1", "y: ratio = 2 * (a**2 + b)", "2·(a^2 + b) = 2 × (3^2 + 1) = 20"),
        ("a: ratio = 10, b: ratio = -4", "y: ratio = a - b", "10 - (-4) = 14"),
        ("x: ratio = -3", "y: ratio = x**2", "(-3)^2 = 9"),
        ("x: ratio = 3", "y: ratio = -x**2", "-x^2 = -3^2 = -9"),
        ("L: m = 6", "y: m2 = L**2", "(6 m)^2 = 36 m²"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a / (b / c)", "a / (b / c) = 8 / (4 / 2) = 4"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a / (b * c)", "a / (b·c) = 8 / (4 × 2) = 1"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a - (b - c)", "a - (b - c) = 8 - (4 - 2) = 6"),
        (
            "alpha: ratio = 1, x: ratio = 1",
            "y: ratio = 0.5 * (1 + alpha * (x - 0.2) + x**2)",
            "0.5·(1 + alpha·(x - 0.2) + x^2)",
        ),
        (
            "E: ratio = 1, I: ratio = 2, N: ratio = 3, S: ratio = 4",
            "y: ratio = S * N * I * E",
            "S·N·I·E = 4 × 3 × 2 × 1",
        ),
        ("w: kN_per_m = 10, L: m = 6", "y: kNm = w * L**2 / 8", "= 45 kNm"),
        ("a: m = 3, b: mm = 400", "y: m = sqrt(a**2 + b**2)", "= 3.027 m"),
        ("a: ratio = 0.1", "y: ratio = 0.3 - 3 * a", "0.3 - 3 × 0.1 = 0\n"),
        ("a: ratio = 1.2e-5", "y: ratio = a * 1", "= 1.2e-5\n"),
        ("f: MPa = 25", "y: MPa = 0.3 * sqrt(f / u.MPa) * u.MPa", "= 1.5 MPa"),
        ("L: m = 3", "y: deg = atan(L / (4 * u.m))", "= 36.87°"),
        ("L: m = 3", "y: int = ceil(L / (0.1 * u.m))", "= 30\n"),
        ("V: kN = -3, L: m = 2", "y: kNm = max(V, 0) * L", "= 0 kNm"),
        ("T: degC = -5", "y: degC = T - 7 * u.K", "= -12 °C"),
        ("x: quantity = '5 kN/m'", "y: quantity = 1.5 * x", "= 7.5 kN/m"),
    ],
)
def test_a_line_reads_as_it_was_written(define, parameters, line, shown):
    assert shown in str(define(parameters, line).run())


def test_rounding_never_feeds_a_later_line(define):
    assert define("x: ratio = 3", "a: ratio = 1 / x", "b: ratio = a * 3").run()["b"] == 1


@pytest.mark.parametrize("line", ["y: ratio = 1 / (x - 1)", "y: ratio = sqrt(x - 2)", "y: ratio = exp(1000 * x)"])
def test_arithmetic_that_cannot_be_done_names_the_input(define, line):
    with pytest.raises(InputError, match=r"^x: y cannot be worked out"):
        define("x: ratio = 1", line).run()


def test_only_the_branch_taken_is_shown(define):
    sheet = define("a: mm = 5", "if a <= 3 * u.mm:", "    y: mm = 777 * a", "else:", "    y = 222 * a")
    text = str(sheet.run())
    assert "since a = 5 mm > 3 mm" in text and "y = 222·a" in text and "777" not in text
