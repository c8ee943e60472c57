"""beam-deflection, beam-restrained and beam-unrestrained: their other branches, and their properties."""

from math import pi, sqrt

import pytest
from sampling import accepted, assert_monotonic, attempt, load

import calcsheet
from calcsheet import InputError


def si(quantity):
    return quantity.to_base_units().magnitude


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("beam-deflection", "q_k_line"),
        ("beam-restrained", "L"),
        ("beam-restrained", "q_k_line"),
        ("beam-restrained", "Q_k"),
        ("beam-unrestrained", "L"),
        ("beam-unrestrained", "q_d"),
        ("beam-unrestrained", "P_d"),
    ],
)
def test_more_load_or_length_never_lowers_the_utilisation(name, key):
    fixed = {"w_c": 0} if name == "beam-deflection" else {}  # load takes a precamber out
    assert_monotonic(name, key, **fixed)


def test_a_buckling_moment_never_exceeds_the_cross_section():
    assert all(calc["M_b_Rd"] <= calc["M_c_Rd"] * (1 + 1e-12) for _, calc in accepted("beam-unrestrained", 60))


def test_a_higher_load_never_gives_a_higher_critical_moment():
    for inputs, top in accepted("beam-unrestrained", 30, slenderness="m-cr", load_level="top-flange"):
        centre, bottom = (
            attempt("beam-unrestrained", inputs | {"load_level": x}) for x in ("shear-centre", "bottom-flange")
        )
        assert top["M_cr"] <= centre["M_cr"] <= bottom["M_cr"]


def test_a_cantilever_takes_its_own_formulas_and_limit():
    calc = load("beam-deflection").run(support="cantilever", L=2, s=0, q_k_line=10, Q_k=5, self_weight=False)
    EI = 210e9 * si(calcsheet.section("UB 305x165x54").I_y)
    assert si(calc["w_Q"]) == pytest.approx(10e3 * 2**4 / (8 * EI) + 5e3 * 2**3 / (3 * EI))
    assert si(calc["w_Q_lim"]) == pytest.approx(2 / 180)


def test_the_custom_span_ratios_are_shown_only_where_they_count():
    tabulated, custom = (load("beam-deflection").run(limit=limit, n_Q=500) for limit in ("uk-brittle", "custom"))
    assert si(tabulated["w_Q_lim"]) == pytest.approx(5 / 360) and "n_Q = 500" not in str(tabulated)
    assert si(custom["w_Q_lim"]) == pytest.approx(5 / 500) and "n_Q = 500" in str(custom)


def test_too_much_precamber_fails_as_a_sag_would():
    calc = load("beam-deflection").run(limit="fr-appearance", w_c="60 mm")
    assert "w_Q_lim" not in calc
    assert calc.utilisation == pytest.approx((60 - 15.01) / 20, rel=1e-3)


def test_class_3_takes_the_elastic_modulus_and_shows_nothing_of_the_other_branch():
    calc = load("beam-restrained").run(section="UC 152x152x23", L=0.6, loads="design", P_d=250)
    s = calcsheet.section("UC 152x152x23")
    rho = (2 * 125e3 / si(calc["V_Rd"]) - 1) ** 2
    assert calc["section_class"] == 3
    assert si(calc["M_V_Rd"]) == pytest.approx((si(s.W_el_y) - rho * 0.0058 * 0.1388**3 / (6 * 0.1524)) * 275e6)
    assert "W_y = W_el_y" in str(calc) and "W_y = W_pl_y" not in str(calc)


def test_a_slender_web_buckles_in_shear_and_limits_the_moment():
    calc = load("beam-restrained").run(section="UB 406x140x39", grade="S460", L=1, loads="design", P_d=1000)
    h_w, s = 0.398 - 2 * 0.0086, calcsheet.section("UB 406x140x39")
    V_b = 0.83 / (h_w / (86.4 * 0.0064 * sqrt(235 / 460))) * 460e6 * h_w * 0.0064 / sqrt(3)
    rho, W, W_f = (2 * 500e3 / V_b - 1) ** 2, si(s.W_pl_y), 0.1418 * 0.0086 * (0.398 - 0.0086)
    assert calc["shear_buckling"] is True
    assert si(calc["V_Rd"]) == pytest.approx(V_b)
    assert si(calc["M_V_Rd"]) == pytest.approx((W - rho * (W - W_f)) * 460e6)


@pytest.mark.parametrize(("h", "b", "t", "section_class"), [(300, 12, 5, 1), (500, 12, 5, 3)])
def test_full_shear_leaves_a_section_of_tiny_flanges_the_resistance_of_those_flanges(h, b, t, section_class):
    section = f"custom UB {h}x{b}x{t}x{t}x0.5"
    calc = load("beam-restrained").run(section=section, L=1, loads="design", P_d=1e4)
    plastic, elastic = b * t * (h - t), b * (h**3 - (h - 2 * t) ** 3) / (6 * h)
    assert (calc["section_class"], calc["rho"], calc.passed) == (section_class, 1, False)
    assert si(calc["M_V_Rd"]) == pytest.approx((plastic if section_class < 3 else elastic) * 0.275, rel=0.01)


def test_6_10b_alone_warns_when_6_10a_is_larger():
    uniform, point = load("beam-restrained").run(combination="6.10b", q_k_floor=0.5, G_k=10).to_dict()["warnings"]
    assert "uniform load" in uniform and "point load" in point
    assert not load("beam-restrained").run(combination="6.10b").to_dict()["warnings"]


def test_the_general_case_and_a_destabilising_load():
    calc = load("beam-unrestrained").run(method="general", slenderness="fixed-uv", load_level="top-flange")
    slenderness = 0.9 * 1.2 * 6 / si(calcsheet.section("UB 254x146x43").i_z) / (pi * sqrt(210000 / 275))
    Phi = 0.5 * (1 + 0.21 * (slenderness - 0.2) + slenderness**2)
    assert (calc["C_1"], calc["k_c"], calc["f"], calc["curve"]) == (1, 1, 1, "a")
    assert calc["chi_LT_mod"] == pytest.approx(1 / (Phi + sqrt(Phi**2 - slenderness**2)))


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("beam-deflection", {"section": "L 100x100x10"}, "section: L 100x100x10 is outside"),
        ("beam-deflection", {"s": 0, "self_weight": False}, "no load at all"),
        ("beam-restrained", {"L": "0.7 m"}, "L: must be at least twice the depth"),
        ("beam-restrained", {"section": "HE 300 AA", "f_y": 690}, "section: .* Class 4"),
        ("beam-restrained", {"section": "UC 356x406x900", "annex": "recommended"}, "section: 106 mm is thicker"),
        ("beam-unrestrained", {"loads": "characteristic", "q_k_floor": 2}, "s: is zero.* q_k_floor"),
        ("beam-unrestrained", {"q_d": 0}, "no load at all"),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
