"""bracing-system: its other branches, its refusals and its properties."""

from math import sqrt

import pytest
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError


def bracing(**inputs):
    return load("bracing-system").run(**inputs)


def test_the_stiffness_rule_is_where_iteration_ends():
    members = [{"count": 3, "N_Ed": 500, "M_Ed": 200, "depth": 400}]
    calc = bracing(members=members, L=20, q_Ed=2, deflection="stiffness", delta_1=6, imperfection="basic")
    delta = 0
    for _ in range(60):
        q = 8 * 3000 * (20 / 500 + delta) / 20**2
        delta = 0.006 * (q + 2)
    assert (calc["q_d"].m_as("kN/m"), calc["delta_q"].m_as("m")) == pytest.approx((q, delta))
    assert calc["M_bracing"].m_as("kN*m") == pytest.approx((q + 2) * 50)


def test_the_bracing_deflects_by_a_two_thousandth_unless_told():
    assert bracing(L=30)["delta_q"].m_as("mm") == pytest.approx(15)
    assert bracing(delta_q=0)["Q_d"].m_as("kN") == pytest.approx(8 * 3200 * sqrt(0.625) / 500)


def test_splices_are_counted_among_themselves():
    members = [{"count": 6, "N_Ed": 1000}, {"count": 2, "N_Ed": 100, "spliced": True}]
    calc = bracing(system="floor", members=members, h=6.25)
    assert (calc["m"], calc["m_splice"], calc["F_splice_1"].m) == (6, 2, 0)
    assert calc["F_splice"].m_as("kN") == pytest.approx(2 * sqrt(0.75))
    assert calc["H_local"].m_as("kN") == pytest.approx(0.5 * 0.8 * sqrt(7 / 12) / 200 * 6200)


def test_a_member_with_just_half_the_average_counts():
    assert bracing(members=[{"N_Ed": 300}, {"N_Ed": 100}])["m"] == 2


def test_the_basic_imperfection_is_never_the_smaller():
    for inputs, calc in accepted("bracing-system", 25, imperfection="reduced"):
        basic = bracing(**inputs | {"imperfection": "basic"})
        assert basic["alpha_m"] == basic["alpha_m_splice"] == 1
        assert all(basic[name] >= calc[name] for name in ("F_splice", "q_d", "N_brace") if name in calc)


@pytest.mark.parametrize("key", ["q_Ed", "delta_1"])
def test_more_load_or_less_stiffness_never_lowers_the_stabilising_force(key):
    assert_monotonic("bracing-system", key, "q_d", count=15, system="span", deflection="stiffness")


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"members": []}, "members"),
        ({"members": [{"count": 0, "N_Ed": 5}]}, "column count"),
        ({"members": [{"N_Ed": 5}, {}]}, "row 2, column N_Ed"),
        ({"members": [{"M_Ed": 5, "depth": 0}]}, "column depth"),
        ({"members": [{"M_Ed": 5, "depth": 300}], "system": "floor"}, "column M_Ed"),
        ({"delta_q": -1}, "delta_q"),
        ({"deflection": "stiffness", "delta_1": 0}, "delta_1"),
        ({"deflection": "stiffness", "delta_1": 22.5}, "delta_1"),
        ({"share": 0}, "share"),
        ({"L": 0}, "L:"),
    ],
)
def test_bracing_refusals(inputs, words):
    with pytest.raises(InputError, match=words):
        bracing(**inputs)
