"""Giving inputs and overrides to a sheet."""

import math

import pint
import pytest
from sampling import load

import calcsheet
from calcsheet import InputError


def test_overrides_are_shown_and_stay_in_their_own_run():
    sheet = load("column-axial")
    plain, lower = sheet.run(), sheet.run(gamma_M1=1.1)
    assert lower.utilisation == pytest.approx(1.1 * plain.utilisation)
    assert "Overridden values\n  gamma_M1 = 1.1" in str(lower) and str(sheet.run()) == str(plain)
    assert sheet.run(f_y="300 N/mm2")["f_y"].m_as("MPa") == 300
    assert "gamma_M2" in sheet.run(gamma_M2=1.3).to_dict()["warnings"][0]


def test_an_input_is_text_a_quantity_or_a_number():
    sheet, foreign = load("column-axial"), pint.UnitRegistry()
    found = {sheet.run(L=L).utilisation for L in (4, 4.0, "4000 mm", "4", foreign.Quantity(400, "cm"))}
    assert len(found) == 1


@pytest.mark.parametrize(
    "span", [0, -3, "5 kg", "nan", "", None, math.nan, math.inf, True, [3], 10**400, "3" * 500, "1e99"]
)
def test_bad_input_names_the_input(span):
    with pytest.raises(InputError, match=r"^L: "):
        load("column-axial").run(L=span)


def test_a_misspelt_name_gets_the_nearest():
    with pytest.raises(InputError, match=r"Lenght: is not an input.*Did you mean L"):
        load("column-axial").run(Lenght=3)
    with pytest.raises(InputError, match="Did you mean column-axial"):
        calcsheet.load("colum-axial")
