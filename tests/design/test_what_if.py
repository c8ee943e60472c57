"""Sweeps, and solving for a utilisation of 1."""

import pytest
from sampling import load

from calcsheet import InputError


def test_a_sweep_makes_a_load_span_table():
    sheet = load("beam-unrestrained")
    frame = sheet.sweep({"L": [0.1, 4, "6000 mm"], "section": ["IPE 300", "ipe400"]}, ["M_b_Rd"], q_d=20)
    calc = sheet.run(L=6, section="IPE 400", q_d=20)
    assert frame.pivot(index="section", columns="L", values="M_b_Rd").loc["IPE 400", 6] == calc["M_b_Rd"].m_as("kN*m")
    assert list(frame.status[:2]) == ["error"] * 2 and frame.attrs["units"]["M_b_Rd"] == "kN*m"
    assert sheet.sweep({"L": [6]}, section="IPE 400", q_d=20).utilisation[0] == pytest.approx(calc.utilisation)
    with pytest.raises(InputError, match="Did you mean M_b_Rd"):
        sheet.sweep({"L": [6]}, ["M_bRd"])


def test_solving_for_a_utilisation_of_one():
    sheet = load("beam-unrestrained")
    assert sheet.run(L=sheet.solve("L")).utilisation == pytest.approx(1, abs=1e-6)
    assert sheet.solve("q_d").m_as("kN/m") == pytest.approx(15 / sheet.run().utilisation)
    assert sheet.run(P_d=sheet.solve("P_d", 0, "1 MN")).passed
    with pytest.raises(InputError, match="passes from 2 m to 3 m"):
        sheet.solve("L", 2, 3)
