"""The composite beams and slab: every branch against a separate calculation, their refusals, and their properties."""

import random
from math import pi, sqrt
from types import SimpleNamespace

import composite_reference as apart
import numpy as np
import pytest
from sampling import accepted, assert_monotonic, attempt, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.kernel.tables import in_si

SECONDARY, PRIMARY, SLAB = "composite-secondary-beam", "composite-primary-beam", "composite-slab"
POWERS = {"h": 1, "b": 1, "t_w": 1, "t_f": 1, "r": 1, "i_z": 1, "A": 2, "W_el_y": 3, "W_pl_y": 3, "I_w": 6}
POWERS |= {"I_y": 4, "I_z": 4, "I_T": 4}
SECTIONS = ["IPE 200", "IPE 270", "IPE 400", "HE 280 A", "HE 300 B", "UB 406x140x39", "UB 533x210x82"]
SECTIONS += ["UB 762x267x134", "UB 1016x305x222", "UC 152x152x23", "UC 305x305x97"]


def section_in_mm(calc):
    row = in_si(run_of(calc).values["section"])
    return SimpleNamespace(mass=row.mass, **{name: getattr(row, name) * 1e3**power for name, power in POWERS.items()})


def in_n_and_mm(value):
    if not hasattr(value, "units"):
        return value
    powers = value.dimensionality
    return value.to_base_units().magnitude * 1e3 ** (powers["[length]"] - powers["[mass]"])


def assert_agrees(calc, results, ratios, inputs):
    for name, value in results.items():
        expected = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-6, abs=1e-9)
        assert in_n_and_mm(calc[name]) == expected, (name, inputs)
    assert [check.ratio for check in run_of(calc).record.checks] == pytest.approx(ratios, rel=1e-6), inputs


def floor_inputs(rng):
    pick, between = rng.choice, rng.uniform
    h_p = pick([46, 58, 70, 84])
    return {
        "annex": pick(["UK", "recommended"]),
        "combination": pick(["6.10", "6.10ab", "6.10ab", "6.10b"]),
        "concrete": pick([f"C{n}" for n in ("20/25", "30/37", "35/45", "45/55", "60/75")] + ["LC25/28", "LC40/44"]),
        "rho_dry": between(1750, 2100),
        "wet_concrete": pick(["variable", "permanent"]),
        "h_p": h_p,
        "h_slab": h_p + between(60, 130),
        "b_0": between(85, 150),
        "s_rib": between(220, 300),
        "h_void": between(0, 0.3 * h_p),
        "g_deck": between(0, 0.3),
        "g_add": between(0, 6),
        "q_k": pick([0.5, 3, 10, 40]),
        "q_k_c": pick([0.75, 1.5, 30]),
    }


def beam_inputs(rng, name):
    pick, between, x = rng.choice, rng.uniform, floor_inputs(rng)
    x |= {"section": pick(SECTIONS), "grade": pick(["S235", "S275", "S355", "S355", "S420", "S460"])}
    x |= {"L": pick([3, 4, 6, 9, 13, 26]), "propped": rng.random() < 0.3, "self_weight": rng.random() < 0.8}
    x |= {"d_sc": pick([16, 19, 19, 22]), "h_sc": x["h_p"] + pick([45, 60, 90]), "f_u_sc": pick([400, 450, 550])}
    x |= {"n_r": pick([1, 1, 2]), "h_pond": pick([0, 12]), "precamber": pick([0, 40]), "f_min": pick([0, 4])}
    x |= {"A_sf": 400, "theta_f": between(26.5, 45), "modular_ratio": pick(["average", "short-and-long"])}
    if name == SECONDARY:
        return x | {"spacing": between(1, 4), "t_p": pick([0.9, 1.2]), "stud_welding": pick(["holes", "through-deck"])}
    n_sec = rng.randint(1, 4)
    end, inner = (x["n_r"] * max(1, round(x["L"] / (n_sec + 1) / pick([0.12, 0.2, 0.5]))) for _ in range(2))
    x |= {"n_sec": n_sec, "n_sc_end": end, "n_sc_inner": inner, "L_sec": between(2, 12), "g_sec": 0.4}
    return x | {"ltb_method": pick(["mcr", "simplified"]), "C_1": pick([1, [1.77, 1, 1.17, 1][n_sec - 1]])}


@pytest.mark.parametrize("name", [SECONDARY, PRIMARY])
def test_a_beam_agrees_with_a_calculation_worked_apart_in_every_branch(name):
    rng, met = random.Random(name), set()
    trials = [beam_inputs(rng, name) for _ in range(200)]
    if name == PRIMARY:  # so much shear that no web is left, and studs too weak to lift the axis out of it
        overload = {"section": "IPE 400", "grade": "S275", "L": 6, "L_sec": 12, "q_k": 60, "n_sec": 1, "n_sc_end": 5}
        studs = {"n_r": 1, "d_sc": 16, "h_sc": 130, "f_u_sc": 100, "h_slab": 150, "h_p": 70}
        trials.append(trials[0] | overload | studs | {"C_1": 1})
    for inputs in trials:
        if (calc := attempt(name, inputs)) is None:
            continue
        f_y, section_class = calc["f_y"].m_as("MPa"), calc["section_class"]
        results, ratios = apart.beam(SimpleNamespace(**inputs), section_in_mm(calc), f_y, section_class)
        assert_agrees(calc, results, ratios, inputs)
        branches = {
            results["pna"]: True,
            "Class 3": section_class == 3,
            "beta": results["beta"] < 1,
            "over 25 m": results["eta_sc_min"] == 1,
            "slip": "c_slip" in calc,
            "no shrinkage": not results["w_cs"],
            "shear buckling": calc["V_Rd"] < calc["V_pl_Rd"],
            "further section": "M_Rd_quarter" in calc or "M_Rd_1" in calc,
            "high shear": name == SECONDARY or 0 < results["rho"] < 1,
            "no web": name == SECONDARY or (results["rho"] == 1 and results["pna"] == "web"),
            "high shear at first load": name == SECONDARY or 0 < results.get("rho_1", 0) < 1,
            "high shear on bare steel": name == SECONDARY or "W_V_c" in calc,
        }
        met |= {branch for branch, taken in branches.items() if taken}
    assert met == {*branches, "slab", "flange", "web"}


def test_a_slab_agrees_with_a_calculation_worked_apart_in_every_branch():
    rng, met = random.Random(SLAB), set()
    for _ in range(100):
        pick, between = rng.choice, rng.uniform
        x = floor_inputs(rng) | {"L": between(1.5, 4.5), "A_pe": between(900, 3500), "I_p": between(60, 400)}
        x |= {"e": between(15, 40), "f_yp": 350, "M_Rd_deck": 9, "m_deck": 150, "k_deck": between(-0.05, 0.1)}
        x |= {"e_p": pick([None, 30]), "M_pa": pick([None, 11]), "A_p": pick([None, 1500]), "V_Rd_deck": pick([0, 30])}
        x |= {"rho_dry": between(1200, 2100), "h_slab": x["h_p"] + pick([45, 70, 120, 300, 600])}
        results, ratios = apart.slab(SimpleNamespace(**x))
        assert_agrees(load(SLAB).run(**x), results, ratios, x)
        met |= {(x["annex"], results["ponding"]), results["pna"]}
    assert met == {("UK", True), ("UK", False), ("recommended", True), ("recommended", False), "concrete", "deck"}


def test_a_uk_deck_ponds_as_soon_as_it_exceeds_the_limit_without_ponding():
    uk, other = (load(SLAB).run(L=2.8, h_slab=200, I_p=100, annex=annex) for annex in ("UK", "recommended"))
    assert 2800 / 180 < uk["w_s_0"].m_as("mm") < 20
    assert (uk["ponding"], other["ponding"]) == (True, False)
    assert uk["w_s_max"].m_as("mm") == pytest.approx(2800 / 130)


@pytest.mark.parametrize("n_sc", [6, 9, 12, 15, 18])
def test_the_plastic_moment_is_that_of_thin_strips(n_sc):
    calc = load(SECONDARY).run(n_sc=n_sc)
    s, N = section_in_mm(calc), calc["N_c"].m_as("N")
    depth = (np.arange(20_000) + 0.5) * s.h / 20_000
    inside = np.minimum(depth, s.h - depth) - s.t_f
    fillets = 2 * (s.r - np.sqrt(s.r**2 - np.clip(s.r - inside, 0, s.r) ** 2))
    force = np.where(inside < 0, s.b, s.t_w + fillets) * s.h / 20_000 * 355
    sign = np.where(np.cumsum(force) < (force.sum() - N) / 2, -1, 1)
    M = (sign * force * depth).sum() + N * (120 - N / (0.85 * 25 / 1.5 * 1875) / 2)
    assert calc["M_Rd"].m_as("N*mm") == pytest.approx(M, rel=0.002)


def test_the_frequency_of_a_secondary_beam_is_that_of_a_uniform_beam():
    calc = load(SECONDARY).run(modular_ratio="short-and-long")
    mass = ((25 * 0.0848 + 0.1 + 0.75 + 0.25) * 3000 + 36.1 * 9.81) / 9.81
    exact = pi / 2 * sqrt(210e9 * calc["I_Q"].m_as("m^4") / (mass * 7.5**4))
    assert calc["f_1"].m_as("Hz") == pytest.approx(exact, rel=0.005)


@pytest.mark.parametrize("n_sec", [1, 2, 3, 4])
def test_the_frequency_of_a_primary_beam_is_at_most_11_percent_below_an_eigenvalue_analysis(n_sec):
    calc = load(PRIMARY).run(n_sec=n_sec, n_sc_end=15, self_weight=False, modular_ratio="short-and-long")
    a = 9 / (n_sec + 1)
    mass = ((25 * 0.1048 + 0.1 + 0.75 + 0.25) * a + 0.354) * 6000 / 9.81
    places = a * np.arange(1, n_sec + 1)
    near, far = np.minimum.outer(places, places), 9 - np.maximum.outer(places, places)
    flexibility = near * far * (81 - near**2 - far**2) / (6 * 9 * 210e9 * calc["I_Q"].m_as("m^4"))
    exact = 1 / (2 * pi * sqrt(mass * np.linalg.eigvalsh(flexibility)[-1]))
    assert 0.89 <= calc["f_1"].m_as("Hz") / exact <= 1.003


def test_given_values_replace_those_of_the_concrete_and_the_studs():
    given = {"concrete": "LC30/33", "E_cm": 20, "density_dry": 21, "eps_cs": 0, "k_mod": 0.8, "stud": "22 x 100"}
    calc = load(SECONDARY).run(**given, deck="ComFlor 51 x 0.9")
    assert calc["P_Rd"].m_as("N") == pytest.approx(0.8 * 0.75 * 0.29 * 22**2 * sqrt(30 * 20e3) / 1.25)
    assert calc["g_slab"].m_as("kN/m^2") == pytest.approx(21 * (0.120 - 0.01071))
    assert calc["w_cs"].magnitude == 0


def test_a_given_yield_strength_above_355_brings_the_reduction_for_strong_steel():
    calc = load(PRIMARY).run(f_y=400)
    depth = 140 + (8446 * 400 - 0.85 * 25 / 1.5 * 2250 * 82) / 2 / (180 * 400)
    assert calc["beta"] == pytest.approx(1 - 0.6 * (depth / 540 - 0.15), rel=1e-4)


def test_too_few_studs_fail_and_are_not_refused():
    calc = load(SECONDARY).run(n_sc=10, propped=True)
    assert (calc.passed, calc.governing) == (False, "Degree of shear connection")


@pytest.mark.parametrize(
    ("name", "inputs", "words"),
    [
        (SECONDARY, {"section": "UB 254x102x22"}, "directly over the web"),
        (SECONDARY, {"combination": "6.10b"}, "(6.10a) gives a larger"),
        (PRIMARY, {"combination": "6.10b", "propped": True, "q_k": 0.1}, "(6.10a) gives a larger"),
        (PRIMARY, {}, "customary"),
        (PRIMARY, {"n_r": 2}, "narrower than two rows"),
        (SLAB, {}, "web crippling of the deck are not checked"),
        (SLAB, {"concrete": "LC30/33"}, "must come from tests"),
    ],
)
def test_the_sheet_says(name, inputs, words):
    assert words in str(load(name).run(**inputs))


EITHER_BEAM = [
    ("section", {"section": "PFC 200x90x30"}),
    ("section", {"section": "HE 300 AA", "grade": "S460"}),
    ("section", {"section": "HE 300 AA", "grade": "S460", "propped": True}),
    ("f_y", {"f_y": 470}),
    ("concrete", {"concrete": "C16/20"}),
    ("concrete", {"concrete": "C70/85"}),
    ("rho_dry", {"concrete": "LC30/33", "rho_dry": 1700}),
    ("q_k", {"q_k": -1}),
    ("g_deck", {"g_deck": -1}),
    ("A_sf", {"A_sf": 0}),
    ("limit_Q", {"limit_Q": 0}),
    ("h_slab", {"h_slab": 89, "h_p": 38}),
    ("h_slab", {"h_slab": 107}),
    ("h_void", {"h_void": 58}),
    ("d_sc", {"d_sc": 13}),
    ("h_sc", {"h_sc": 75, "h_p": 36, "h_void": 10}),
    ("h_sc", {"h_sc": 95}),
    ("h_sc", {"h_sc": 150}),
    ("n_r", {"n_r": 3}),
    ("n_r", {"n_r": 2, "section": "IPE 240"}),
    ("n_r", {"n_r": 2, "section": "UC 152x152x23"}),
    ("grade", {"grade": "S460", "section": "HE 200 M"}),
    ("theta_f", {"theta_f": 26}),
]
REFUSALS = [(name, *case) for name in (SECONDARY, PRIMARY) for case in EITHER_BEAM] + [
    (SECONDARY, "section", {"section": "HE 280 A", "n_sc": 6}),
    (SECONDARY, "d_sc", {"d_sc": 20, "h_sc": 110}),
    (SECONDARY, "d_sc", {"d_sc": 22, "h_sc": 110, "stud_welding": "through-deck"}),
    (SECONDARY, "h_p", {"h_p": 86, "h_slab": 150, "h_sc": 125, "b_0": 100}),
    (SECONDARY, "b_0", {"b_0": 57}),
    (SECONDARY, "s_rib", {"s_rib": 80}),
    (SECONDARY, "s_rib", {"s_rib": 90, "h_void": 5}),
    (SECONDARY, "h_void", {"h_void": 41}),
    (SECONDARY, "n_sc", {"n_sc": 19}),
    (SECONDARY, "n_sc", {"n_sc": 5}),
    (SECONDARY, "n_sc", {"L": 0.3}),
    (SECONDARY, "k_mod", {"k_mod": 1.1}),
    (PRIMARY, "section", {"section": "HE 280 A", "n_sc_end": 6}),
    (PRIMARY, "b_0", {"b_0": 49}),
    (PRIMARY, "n_sc_end", {"n_sc_end": 3}),
    (PRIMARY, "n_sc_inner", {"n_sc_inner": 0}),
    (PRIMARY, "n_sc_inner", {"n_sc_inner": 32}),
    (PRIMARY, "C_1", {"C_1": 1.1}),
    (PRIMARY, "C_1", {"C_1": 1.2, "n_sec": 3}),
    (SLAB, "deck", {"deck": "Trapezoidal 58 x 0.75"}),
    (SLAB, "h_slab", {"h_slab": 79, "h_p": 38}),
    (SLAB, "h_void", {"h_void": 19}),
    (SLAB, "e", {"e": 51}),
    (SLAB, "e_p", {"e_p": 52}),
    (SLAB, "s_rib", {"b_0": 160}),
    (SLAB, "I_p", {"I_p": 0}),
    (SLAB, "k_deck", {"k_deck": -0.4}),
]


@pytest.mark.parametrize(("name", "blamed", "inputs"), REFUSALS)
def test_refusal(name, blamed, inputs):
    with pytest.raises(InputError, match=rf"^{blamed}: "):
        load(name).run(**inputs)


@pytest.mark.parametrize("name", [SECONDARY, PRIMARY, SLAB])
@pytest.mark.parametrize("key", ["q_k", "g_add"])
def test_more_load_never_lowers_the_utilisation(name, key):
    fixed = {} if name == SLAB else {"precamber": 0}  # load takes a precamber out
    assert_monotonic(name, key, count=12, **fixed)


@pytest.mark.parametrize(("name", "key"), [(SECONDARY, "k_mod"), (PRIMARY, "E_cm")])
def test_stronger_studs_never_weaken_a_beam(name, key):
    assert_monotonic(name, key, "M_Rd", count=12, **{key: 0.6 if key == "k_mod" else 20})


def test_a_longer_slab_is_never_stronger_in_longitudinal_shear():
    assert_monotonic(SLAB, "L", "V_l_Rd", rises=False, count=12)


def test_partial_connection_lies_between_the_bare_steel_and_full_connection():
    for _, calc in accepted(SECONDARY, 20):
        assert calc["beta"] * calc["M_pl_a_Rd"] <= calc["M_Rd"] <= calc["M_pl_Rd"] * (1 + 1e-12)
        assert calc["I_y"] < calc["I_G"] <= calc["I_Q"]


@pytest.mark.parametrize("name", [SECONDARY, PRIMARY])
def test_concrete_too_light_for_studs_is_refused_with_the_clause(name):
    assert load(name).run(concrete="LC30/33", rho_dry=1750)
    with pytest.raises(InputError, match=r"^rho_dry: .*1750.*6\.6\.3\.1"):
        load(name).run(concrete="LC30/33", rho_dry=1749)


@pytest.mark.parametrize(("name", "inputs"), [(SECONDARY, {}), (PRIMARY, {"n_sec": 3, "n_sc_end": 20}), (SLAB, {})])
def test_no_symbol_has_two_meanings(name, inputs):
    names = [line.name for line in run_of(load(name).run(**inputs)).record.lines]
    assert len(names) == len(set(names))
