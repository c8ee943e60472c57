"""Every worked example in tests/cases. The format is in docs/verification.md."""

import re

import pytest
from sampling import SHEETS, load, spec

import calcsheet
from calcsheet.notebooks import gallery

TOLERANCE = 0.01
EVERY_CASE = [pytest.param(name, case, id=f"{name}: {case['name']}") for name in SHEETS for case in spec(name)["case"]]


def assert_agrees(name, found, expected):
    tolerance = TOLERANCE
    if isinstance(expected, dict):
        expected, tolerance = expected["value"], expected.get("tol", TOLERANCE)
    if isinstance(found, str) or isinstance(expected, int):
        assert found == expected, name
        return
    number, _, unit = str(expected).partition(" ")
    assert (found.m_as(unit) if unit else found) == pytest.approx(float(number), rel=tolerance, abs=1e-6), name


@pytest.mark.parametrize(("name", "case"), EVERY_CASE)
def test_case(name, case):
    if "refused" in case:
        with pytest.raises(calcsheet.InputError, match=rf"(?i)(?<!\w){re.escape(case['refused'])}(?!\w)"):
            load(name).run(**case.get("inputs", {}))
    else:
        calc = load(name).run(**case.get("inputs", {}))
        for result, expected in case["expect"].items():
            assert_agrees(result, calc[result], expected)


def test_every_sheet_in_the_gallery_has_cases():
    assert sorted(item.name for items in gallery().values() for item in items) == SHEETS
