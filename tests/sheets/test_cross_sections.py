"""section-classification and section-resistance, against a second calculation, and their properties."""

import random

import member_reference as reference
import pytest
from member_reference import assert_same, share, steel
from sampling import assert_monotonic, attempt, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.catalogue.families import STANDARD
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure

NOTHING = {"M_y_Ed": 0, "V_z_Ed": 0}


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


@pytest.mark.parametrize("key", ["N_Ed", "M_y_Ed", "M_z_Ed", "V_z_Ed", "V_y_Ed"])
def test_more_load_on_a_section_never_lowers_its_utilisation(key):
    def step(before, after):
        """A first moment can improve the class, and a shear that reaches its resistance ends the check."""
        return after["section_class"] < before["section_class"] or ("n" not in after and not after.passed)

    assert_monotonic("section-resistance", key, count=15, step=step)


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
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
