"""section-classification, section-resistance and beam-column, against a second calculation, and their properties."""

import random
from math import sqrt

import member_reference as reference
import pytest
from sampling import accepted, assert_monotonic, attempt, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.catalogue.families import HOLLOW, I_SECTIONS, STANDARD
from calcsheet.catalogue.sections import catalogue
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure

SLENDER = ["HE 300 AA", "UB 406x140x39", "SHS 200x200x5", "RHS 400x200x8", "CFRHS 200x100x4", "UC 152x152x23"]
NOTHING = {"M_y_Ed": 0, "V_z_Ed": 0}


def steel(rng, families):
    """Inputs for any section in any steel, with slender ones often, and the section's properties."""
    name = rng.choice(SLENDER if rng.random() < 0.25 else catalogue((rng.choice(families),)).names())
    grade, f_y = rng.choice([("S235", 235), ("S275", 265), ("S355", 355), ("S460", 460), ("S460", 690)])
    inputs = {"section": name, "grade": grade, "f_y": f_y, "annex": rng.choice(["UK", "recommended"])}
    return inputs, reference.properties(name)


def share(rng, size, chance=0.6):
    return rng.uniform(-size, size) if rng.random() < chance else 0


def assert_same(calc, expected, inputs, tolerance=1e-9):
    assert {name: calc[name] for name in expected} == pytest.approx(expected, rel=tolerance, abs=1e-12), inputs


def test_the_classes_agree_with_a_second_calculation():
    rng, names = random.Random(1), ("class_compression", "class_bending_y", "class_bending_z", "class_combined")
    for _ in range(150):
        inputs, s = steel(rng, STANDARD)
        N = share(rng, s.A * inputs["f_y"], 0.9)
        calc = load("section-classification").run(N_Ed=N / 1e3, **inputs)
        assert_same(calc, dict(zip(names, reference.classes(s, inputs["f_y"], N), strict=True)), inputs)
        assert calc["class_combined"] <= calc["class_compression"] >= calc["class_bending_y"]


def compare_sections(count, seed):
    rng, seen = random.Random(seed), set()
    for _ in range(count):
        inputs, s = steel(rng, STANDARD)
        f_y, UK, plastic = inputs["f_y"], inputs["annex"] == "UK", rng.random() < 0.8
        N, M_y, M_z = (share(rng, size * f_y) for size in (1.05 * s.A, 0.7 * s.W_el_y, 0.5 * s.W_el_z))
        V_z, V_y = (share(rng, 1.05 * V_Rd, 0.5) for _, V_Rd in reference.shear(s, f_y, 1))
        holes = (rng.randrange(3), rng.randrange(3), s.b / 9) if rng.random() < 0.3 else (0, 0, 22)
        inputs |= {"N_Ed": N / 1e3, "M_y_Ed": M_y / 1e6, "M_z_Ed": M_z / 1e6, "V_z_Ed": V_z / 1e3, "V_y_Ed": V_y / 1e3}
        inputs |= dict(zip(("holes_flange", "holes_web", "d_0"), holes, strict=True))
        inputs |= {"f_u": 1.35 * f_y, "method": "plastic" if plastic else "linear"}
        if (calc := attempt("section-resistance", inputs)) is None:
            assert s.shape in ("CHS", "angle", "channel"), inputs
            continue
        effects, K = (N, abs(M_y), abs(M_z), abs(V_z), abs(V_y)), 0.9 * 1.35 / (1.1 if UK else 1.25)
        expected = reference.cross_section(s, f_y, 1 if UK else 1.2, *effects, holes, K, plastic)
        assert_same(calc, expected, inputs)
        seen |= {name for name in ("W_V_y", "f_y_V", "W_eff_y", "W_eff_z", "V_b_z_Rd", "ratio_biaxial") if name in calc}
    return seen


def test_the_cross_section_agrees_with_a_second_calculation():
    assert len(compare_sections(200, 2)) == 6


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


@pytest.mark.parametrize("key", ["N_Ed", "M_y_Ed", "M_z_Ed", "V_z_Ed", "V_y_Ed"])
def test_more_load_on_a_section_never_lowers_its_utilisation(key):
    def step(before, after):
        """A first moment can improve the class, and a shear that reaches its resistance ends the check."""
        return after["section_class"] < before["section_class"] or ("n" not in after and not after.passed)

    assert_monotonic("section-resistance", key, count=15, step=step)


def stops(before, after):
    """A member that fails under its compression alone, or in shear, reports only that."""
    return not after.passed and ("ratio_y" not in after or "n" not in after)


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


def test_a_shear_that_just_reaches_its_resistance_fails():
    V_Rd = load("section-resistance").run()["V_c_z_Rd"]
    calc = load("section-resistance").run(V_z_Ed=V_Rd)
    assert not calc.passed and "ratio_combined" not in calc


def test_a_resistance_that_cannot_be_found_is_left_out_if_its_effect_is_zero():
    calc = load("section-resistance").run(section="CFCHS 406.4x6", grade="S355", N_Ed=-1000, **NOTHING)
    assert calc.passed and "N_c_Rd" not in calc and "M_c_y_Rd" not in calc


def test_holes_that_fail_6_16_are_warned_of():
    assert load("section-resistance").run(holes_flange=2, d_0=30).to_dict()["warnings"]
    assert not load("section-resistance").run(holes_web=1).to_dict()["warnings"]


def test_the_figures_of_a_slender_section_in_biaxial_bending_draw():
    calc = load("section-resistance").run(section="HE 300 AA", f_y=690, N_Ed=100, M_z_Ed=20, V_z_Ed=0)
    figures = [entry for entry in run_of(calc).record.entries if isinstance(entry, Figure)]
    assert [b"<svg" in picture(entry) for entry in figures] == [True, True]


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("section-classification", {"N_Ed": -1600}, "N_Ed: is more than the squash load"),
        ("section-classification", {"section": "UC 356x406x900", "annex": "recommended"}, "section: .* thicker"),
        ("section-resistance", {"section": "CFCHS 406.4x6", "grade": "S355"}, "section: .* Class 4 in bending"),
        ("section-resistance", {"section": "PFC 430x100x64", "grade": "S460", "N_Ed": 1}, "section: .* Class 4"),
        ("section-resistance", {"section": "PFC 430x100x64", "grade": "S460", "M_z_Ed": 1}, "section: .* Class 4"),
        ("section-resistance", {"holes_web": -1}, "holes_web: "),
        ("section-resistance", {"holes_flange": 1.5}, "holes_flange: "),
        ("section-resistance", {"holes_flange": 5}, "holes_flange: .* half"),
        ("section-resistance", {"holes_web": 10}, "holes_web: .* half"),
        ("section-resistance", {"holes_web": 1, "d_0": 0}, "d_0: "),
        ("section-resistance", {"section": "CHS 114.3x5", "holes_web": 9, **NOTHING}, "holes_web: .* circumference"),
        ("section-resistance", {"section": "CHS 114.3x5", "holes_flange": 1, **NOTHING}, "holes_flange: .* no flange"),
        ("section-resistance", {"section": "CHS 114.3x5", "holes_web": 2}, "holes_web: a moment"),
        ("section-resistance", {"section": "L 100x100x12", "holes_flange": 1}, "holes_flange: a moment"),
        (
            "section-resistance",
            {"section": "custom PFC 90x73x2.5x10x30", "V_z_Ed": 140.6},
            "section: .* out of proportion",
        ),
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
