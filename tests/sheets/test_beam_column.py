"""beam-column, against a second calculation, and its properties."""

import random
from math import sqrt

import member_reference as reference
import pytest
from member_reference import assert_same, share, steel
from sampling import accepted, assert_monotonic, attempt, load

from calcsheet import InputError
from calcsheet.catalogue.families import HOLLOW, I_SECTIONS

NOTHING = {"M_y_Ed": 0, "V_z_Ed": 0}


def compare_members(count, seed):
    rng, seen = random.Random(seed), set()
    for _ in range(count):
        inputs, s = steel(rng, (*I_SECTIONS, *I_SECTIONS, *HOLLOW))
        f_y, held, L = inputs["f_y"], rng.random() < 0.2, sqrt(s.I_z / s.A) * rng.uniform(10, 120)
        N = rng.choice([0, -0.5, 0.15, 0.3, 0.6]) * rng.random() * s.A * f_y
        L_y, L_z, L_LT = (L * rng.choice([1, 1, 1, 0.5, 0.7, 1.5]) for _ in range(3))
        inputs |= {"N_Ed": N / 1e3, "L": L / 1e3, "L_cr_y": L_y / 1e3, "L_cr_z": L_z / 1e3, "L_LT": L_LT / 1e3}
        diagrams = []
        for axis, size in (("y", 0.6 * s.W_el_y * f_y), ("z", 0 if held else 0.3 * s.W_el_z * f_y)):
            shape = rng.choice(["none", "uniform", "point"])
            M_1, M_2, M_s = share(rng, size), share(rng, size), share(rng, size, 0.9 * (shape != "none"))
            inputs |= {f"M_{axis}_1": M_1 / 1e6, f"M_{axis}_2": M_2 / 1e6, f"M_{axis}_s": M_s / 1e6}
            inputs[f"load_{axis}"] = shape
            diagrams.append(reference.diagram(M_1, M_2, shape, M_s))
        inputs |= {"method": rng.choice(["annex-a", "annex-b"]), "ltb_method": rng.choice(["rolled", "general"])}
        if (calc := attempt("beam-column", inputs | {"restrained": held})) is None:
            assert s.shape == "CHS" or s.t_f > 100, inputs
            continue
        national = inputs["grade"] == "S460", inputs["annex"] == "UK"
        methods = inputs["method"] == "annex-a", inputs["ltb_method"] == "rolled"
        expected = reference.member(s, f_y, *national, N, L, L_y, L_z, L_LT, held, *diagrams, *methods)
        assert_same(calc, expected, inputs, 3e-4)
        if "ratio_y" in calc:
            seen.add((inputs["method"], max(calc["section_class"], 2), N > 0))
    return seen


def test_the_member_agrees_with_a_second_calculation():
    assert len(compare_members(170, 3)) == 12


def stops(before, after):
    """A member that fails in shear reports only that of its cross-section."""
    return not after.passed and "n" not in after


def test_more_compression_never_lowers_the_utilisation_of_a_member():
    assert_monotonic("beam-column", "N_Ed", count=20, step=stops)


def test_a_longer_member_is_never_stronger():
    for key, result in (("L_cr_y", "N_b_Rd"), ("L_cr_z", "N_b_Rd"), ("L_LT", "M_b_Rd")):
        assert_monotonic("beam-column", key, result, rises=False, count=12, C_1=1)


def test_a_member_is_never_stronger_than_its_section():
    for _, calc in accepted("beam-column", 30, N_Ed=50):
        assert calc["N_b_Rd"] <= calc["N_c_Rd"] * (1 + 1e-12) and calc["M_b_Rd"] <= calc["M_y_Rk"] * (1 + 1e-12)


@pytest.mark.parametrize("method", ["annex-a", "annex-b"])
def test_nothing_jumps_as_the_axial_force_passes_through_zero(method):
    beam = {"section": "IPE 400", "L": 6, "M_y_1": 120, "M_y_2": 40, "M_z_1": 8, "method": method}
    pushed, free, pulled = (load("beam-column").run(N_Ed=N, **beam) for N in (1e-7, 0, -1e-7))
    assert pushed.utilisation == pytest.approx(free.utilisation, 1e-4) == pytest.approx(pulled.utilisation, 1e-4)
    assert load("beam-column").run(N_Ed=-500, **beam)["ratio_z"] == pytest.approx(free["ratio_z"])


def test_a_tie_and_an_unloaded_member_check_only_the_section():
    tie = load("beam-column").run(section="UC 203x203x46", N_Ed=-1800, M_y_1=0, M_y_2=0)
    assert tie.utilisation == pytest.approx(1800e3 / (5873 * 275), 1e-3) and not tie.passed and "chi_y" not in tie
    assert load("beam-column").run(N_Ed=0, M_y_1=0, M_y_2=0).utilisation == 0


def test_factors_that_are_given_are_used_as_they_are():
    calc = load("beam-column").run(L_cr_y=9, C_1=1.2, C_my=0.5, C_mz=0.7, C_mLT=0.6)
    assert calc["k_yy"] == pytest.approx(0.5 * (1 + (calc["lambda_y"] - 0.2) * calc["n_y"]))
    assert calc["k_zy"] == pytest.approx(1 - 0.1 * calc["lambda_z"] * calc["n_z"] / 0.35)
    assert (calc["C_1"], calc["C_mz"]) == (1.2, 0.7) and "sways" not in str(calc)
    assert "sways" in str(load("beam-column").run(L_cr_y=9))


def test_a_compression_past_the_critical_force_fails_under_a_low_factor():
    calc = load("beam-column").run(
        section="SHS 100x100x5", L=20, N_Ed=15.5, M_y_1=0.1, M_y_2=0, method="annex-a", gamma_M1=0.8
    )
    assert not calc.passed and calc.governing == "Elastic stability"


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("beam-column", {"section": "L 100x100x12"}, "section: "),
        ("beam-column", {"section": "CFCHS 406.4x6", "grade": "S355"}, "section: .* Class 4"),
        ("beam-column", {"section": "UC 356x406x1086"}, "section: Table 6.2 has no curve"),
        ("beam-column", {"L_LT": 0}, "L_LT: "),
        ("beam-column", {"M_y_s": 10}, "M_y_s: "),
        ("beam-column", {"M_z_s": 10}, "M_z_s: "),
        ("beam-column", {"restrained": True, "M_z_2": 1}, "M_z_2: "),
        ("beam-column", {"restrained": True, "load_z": "point", "M_z_s": 1}, "M_z_s: "),
        ("beam-column", {"C_my": 0.3}, "C_my: "),
        ("beam-column", {"C_mLT": 0.8, "method": "annex-a"}, "C_mLT: "),
        ("beam-column", {"C_1": 0.9}, "C_1: "),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
