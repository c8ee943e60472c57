"""Checks, their utilisations and the verdict."""

import math

import pytest


@pytest.mark.parametrize(("effect", "shown"), [(100.4, "1.004 FAIL"), (100.001, "1.001 FAIL"), (100, "1.000 PASS")])
def test_a_failure_never_reads_as_one(define, effect, shown):
    calc = define("E: kN = 1", "check(E <= 100 * u.kN, 'Strength')").run(E=effect)
    assert shown in str(calc) and f"E = {effect} kN" in str(calc).split("Check: ")[1]
    assert calc.passed == ("PASS" in shown)


@pytest.mark.parametrize(("effect", "resistance"), [(0, 0), (5, 0), (-5, -1)])
def test_a_resistance_that_is_not_positive_never_passes(define, fast, effect, resistance):
    sheet = define("E: kN = 1, R: kN = 1", "check(E <= R, 'Strength')")
    calc = sheet.run(E=effect, R=resistance)
    assert not calc.passed and calc.utilisation == math.inf and calc.to_dict()["utilisation"] is None
    assert not fast(sheet, E=effect, R=resistance).passed


def test_a_check_without_a_ratio_can_fail_the_sheet(define):
    calc = define("n: int = 1", "check(n >= 2, 'Bolts', ratio=False)", "check(n <= 4, 'Load')").run()
    assert (calc.passed, calc.utilisation, calc.governing) == (False, 0.25, "Bolts")
