"""beam-shear and beam-torsion: every branch against plain arithmetic, and their properties."""

from math import pi, sqrt

import plain_rules as rules
import pytest
from plain_rules import E, assert_results, given
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError

SHEAR, TORSION = "beam-shear", "beam-torsion"


def sheared(i):
    a = i.L / 2 if i.a is None else i.a
    V_Ed = i.q_d * i.L / 2 + i.P_d * max(a / i.L, 1 - a / i.L)
    A_v, V_pl, V_Rd = rules.shear(i.sec, i.f_y, i.eta)
    return {"A_v": A_v, "V_pl_Rd": V_pl, "V_Rd": V_Rd, "high_shear": V_Ed > V_Rd / 2, "utilisation": V_Ed / V_Rd}


def test_shear_agrees_with_plain_arithmetic():
    more = [
        {"section": "PFC 200x90x30", "P_d": 300, "a": 0},
        {"section": "CHS 219.1x10", "P_d": 300, "a": 5},
        {"section": "RHS 400x200x6.3", "grade": "S460", "annex": "recommended"},
        {"q_d": 0},
    ]
    for calc in [*(calc for _, calc in accepted(SHEAR, 60)), *(load(SHEAR).run(**inputs) for inputs in more)]:
        assert_results(calc, sheared(given(calc)))
        assert any("6.2.8" in text for text in calc.to_dict()["warnings"]) == calc["high_shear"]
        assert ("transverse stiffeners" in str(calc)) == calc["shear_buckling"] == ("V_b_Rd" in calc)


def combined(g, q, i):
    a, b = 1.35 * g + 1.05 * q, (0.925 if i.uk else 0.85) * 1.35 * g + 1.5 * q
    return {"6.10": 1.35 * g + 1.5 * q, "6.10ab": max(a, b), "6.10b": b}[i.combination]


def twisted(i):
    s, W = i.sec, rules.modulus(i.sec, i.f_y)
    g, q = i.g_k_ecc + i.g_k_line + i.self_weight * s.mass * 9.81, i.q_k_ecc + i.q_k_line
    V, T = combined(g, q, i) * i.L / 2, combined(i.g_k_ecc, i.q_k_ecc, i) * i.e * i.L / 2
    A_v, V_pl, _ = rules.shear(s, i.f_y, i.eta)
    M, T_Rd = V * i.L / 4, s.W_t * i.f_y / sqrt(3)
    V_T = max(0, 1 - T / T_Rd) * V_pl
    if V < V_T:
        rho = max(0, 2 * V / V_T - 1) ** 2
        d = A_v / (2 * s.t_w)
        W_v = W if s.shape == "CHS" else A_v * (d / 4 if s.W_pl_y == W else d**2 / (6 * s.h))
        M_V = (W - rho * W_v) * i.f_y
        ratios = [V / V_T, M / M_V]
    else:
        rho, M_V, ratios = None, None, [V / V_pl + T / T_Rd]
    M_cr = 1.127 * pi / i.L * sqrt(E * s.I_z * i.G * s.I_T)
    M_b = rules.chi_LT_mod(sqrt(W * i.f_y / M_cr), s, i.uk, 1.127**-0.5) * W * i.f_y
    phi = (i.g_k_ecc + i.q_k_ecc) * i.e * i.L**2 / (8 * i.G * s.I_T)
    ratios += [T / T_Rd, M / M_b, phi / i.phi_lim if i.phi_lim else 0, 5 * q * i.L**3 * i.n_Q / (384 * E * s.I_y)]
    return {"V_pl_T_Rd": V_T, "rho": rho, "M_V_Rd": M_V, "M_b_Rd": M_b, "phi": phi, "utilisation": max(ratios)}


def test_torsion_agrees_with_plain_arithmetic():
    for _, calc in accepted(TORSION, 50):
        assert_results(calc, twisted(given(calc)))


@pytest.mark.parametrize(
    ("section", "section_class", "load_at_e"),
    [("RHS 250x150x8", 1, 400), ("SHS 200x200x5", 3, 250), ("CHS 219.1x10", 1, 500)],
)
def test_high_shear_with_torsion_lowers_the_bending_resistance(section, section_class, load_at_e):
    calc = load(TORSION).run(section=section, grade="S275", L=1, e=100, g_k_ecc=load_at_e)
    assert calc["section_class"] == section_class and 0 < calc["rho"] < 1
    assert_results(calc, twisted(given(calc)))


@pytest.mark.parametrize("inputs", [{"L": 1, "g_k_ecc": 700}, {"e": 9000}])
def test_a_section_that_shear_and_torsion_use_up_fails(inputs):
    calc = load(TORSION).run(**inputs, phi_lim=0)
    assert not calc.passed and "rho" not in calc
    assert_results(calc, twisted(given(calc)))


def test_a_section_that_is_exactly_used_up_fails_since_nothing_is_left_for_bending():
    inputs = {"L": 0.5, "e": 100, "g_k_line": 0, "self_weight": False, "phi_lim": 0}
    unit = load(TORSION).run(**inputs, g_k_ecc=1)
    share = float(unit["V_Ed"] / unit["V_pl_Rd"]) + float(unit["T_Ed"] / unit["T_Rd"])
    calc = load(TORSION).run(**inputs, g_k_ecc=1 / share)
    assert calc.utilisation == pytest.approx(1) and "M_V_Rd" not in calc and not calc.passed


@pytest.mark.parametrize("annex", ["UK", "recommended"])
def test_a_long_narrow_tube_buckles_laterally(annex):
    calc = load(TORSION).run(section="RHS 300x100x8", L=15, annex=annex)
    assert calc["chi_LT_mod"] < 1
    assert_results(calc, twisted(given(calc)))


def used_up(before, after):
    """Once V_Ed reaches V_pl_T_Rd, a sum replaces two ratios that grow without bound. The beam still fails."""
    return "rho" in before and "rho" not in after and not after.passed


@pytest.mark.parametrize(
    ("name", "key"), [(SHEAR, "q_d"), (SHEAR, "P_d"), (TORSION, "L"), (TORSION, "e"), (TORSION, "q_k_ecc")]
)
def test_more_load_or_length_never_lowers_the_utilisation(name, key):
    assert_monotonic(name, key, count=18, step=used_up)


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        (SHEAR, {"P_d": 10, "a": -1}, "a: .* outside the span"),
        (SHEAR, {"L": 0}, "L: "),
        (SHEAR, {"q_d": -1}, "q_d: "),
        (SHEAR, {"section": "CFCHS 323.9x5", "grade": "S460"}, "section: .* Class 4"),
        (TORSION, {"section": "RHS 400x200x6.3"}, "section: .* buckle in shear"),
        (TORSION, {"section": "PFC 200x90x30"}, "section: "),
        (TORSION, {"e": -1}, "e: "),
        (TORSION, {"n_Q": 0}, "n_Q: "),
        (TORSION, {"phi_lim": -1}, "phi_lim: "),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
