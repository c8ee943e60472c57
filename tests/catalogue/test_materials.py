"""Strengths of steel, and a firm's own annex."""

import pytest
from sampling import load

import calcsheet
from calcsheet import InputError


@pytest.mark.parametrize(
    ("section", "grade", "annex", "f_y"),
    [
        ("UB 457x191x82", "S275", "UK", 275),  # t_f is exactly 16 mm
        ("UB 457x191x98", "S275", "UK", 265),
        ("UB 457x191x98", "S275", "recommended", 275),
        ("UC 356x406x340", "S355", "recommended", 335),
        ("UC 356x406x634", "S460", "UK", 410),
    ],
)
def test_strength_by_grade_and_thickness(section, grade, annex, f_y):
    assert load("column-axial").run(section=section, grade=grade, annex=annex)["f_y"].m_as("MPa") == f_y


def test_a_firms_own_annex(tmp_path):
    path = tmp_path / "firm.toml"
    path.write_text('name = "Our office"\nbase = "UK"\ngamma_M1 = 1.1\n')
    calc = calcsheet.load("column-axial", annex=path).run()
    assert calc.utilisation == pytest.approx(1.1 * load("column-axial").run().utilisation)
    assert "annex = Our office" in str(calc) and "Overridden values\n  gamma_M1 = 1.1" in str(calc)
    path.write_text('name = "Our office"\nbase = "UK"\ngama_M1 = 1.1\n')
    with pytest.raises(InputError, match="Did you mean gamma_M1"):
        calcsheet.load("column-axial", annex=path)
