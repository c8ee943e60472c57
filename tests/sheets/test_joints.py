"""bolt-group, fillet-weld, end-plate, bracing-chs and bracing-angle: other branches, refusals and properties."""

import csv
from functools import cache
from types import SimpleNamespace

import joints_reference
import pytest
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError, Row, Section
from calcsheet.calculation import run_of
from calcsheet.paths import SECTIONS

SLOTS = {"e_1": 70, "e_2": 70, "p_1": 100, "p_2": 100, "category": "slip-uls", "mu": 0.4}
THIN = {"t_1": 5, "t_2": None, "bolt_class": "10.9", "n_1": 4, "n_2": 4, "e_1": 70, "e_2": 32, "p_1": 65, "p_2": 70}


def plain(value):
    """A result or a property in N and mm."""
    if not hasattr(value, "units"):
        return value
    return next(
        value.m_as(unit)
        for unit in ("N", "N/mm", "mm", "mm^2", "mm^3", "mm^4", "mm^6")
        if value.is_compatible_with(unit)
    )


class Sizes:
    def __init__(self, section):
        self.section = section

    def __getattr__(self, name):
        return plain(getattr(self.section, name))


@cache
def strengths():
    with (SECTIONS / "steel.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def assert_agrees_with_the_reference(name, calc):
    given = SimpleNamespace()
    for key, value in run_of(calc).values.items():
        field = run_of(calc).definition.fields[key]
        if isinstance(value, Row):
            value = Sizes(value) if isinstance(value, Section) else value.name
        elif field.kind == "number" and value is not None:
            value *= {"m": 1e3, "kN": 1e3, "kN*m": 1e6}.get(field.unit.text, 1)
        setattr(given, key, value)

    def steel(grade, t, hollow=False):
        row = next(
            r for r in strengths() if (r["grade"], r["rules"]) == (grade, given.annex) and t <= float(r["t_max"])
        )
        return float(row["f_y"]), float(row["f_u_hollow" if hollow else "f_u"])

    found, ratios = getattr(joints_reference, name.replace("-", "_"))(given, steel)
    assert {key: plain(calc[key]) for key in found} == pytest.approx(found, rel=1e-6), vars(given)
    assert calc.utilisation == pytest.approx(max(ratios), rel=1e-6), vars(given)
    assert calc.passed == (max(ratios) <= 1 and all(value is not False for value in found.values()))


@pytest.mark.parametrize(
    ("name", "count", "fixed"),
    [
        ("bolt-group", 50, {}),
        ("bolt-group", 10, THIN),
        ("bolt-group", 10, {"countersunk": True, "t_1": 20, "t_2": 14}),
        ("fillet-weld", 50, {}),
        ("fillet-weld", 15, {"method": "directional", "F_T_Ed": 300, "M_Ed": 5}),
        ("end-plate", 25, {"sizes": "given"}),
        ("bracing-chs", 30, {}),
        ("bracing-angle", 25, {}),
        ("bracing-angle", 15, {"N_c_Ed": 80}),
    ],
)
def test_random_joints_agree_with_an_independent_calculation(name, count, fixed):
    for _, calc in accepted(name, count, **fixed):
        assert_agrees_with_the_reference(name, calc)


@pytest.mark.parametrize("annex", ["UK", "recommended"])
@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        *(("bolt-group", SLOTS | {"hole": hole}) for hole in joints_reference.K_S),
        ("bolt-group", SLOTS | {"hole": "long-slot-along", "tearing": "eccentric", "n_1": 1, "n_2": 3}),
        ("bolt-group", SLOTS | {"hole": "long-slot-across", "category": "bearing", "n_1": 1, "n_2": 1}),
        ("bolt-group", {"hole": "oversize", "category": "slip-uls", "n_1": 1, "e_1": 80, "T_Ed": 50}),
        ("bolt-group", {"n_s": 2, "t_1": 20, "t_2": 8, "threads_in_shear": False, "exposed": True, "e_1": 80}),
        ("bolt-group", {"n_1": 25, "t_pack": 20, "countersunk": True, "h_cs": 6, "T_Ed": 900}),
        ("bolt-group", THIN | {"T_Ed": 2000}),
        ("fillet-weld", {"L": 2000, "method": "directional", "theta": 90, "F_T_Ed": 3000, "grade": "S235"}),
        ("fillet-weld", {"method": "directional", "theta": 0, "F_T_Ed": 100}),
        ("fillet-weld", {"weld": "full-butt", "F_T_Ed": 200, "M_Ed": 4, "n_w": 4}),
        ("fillet-weld", {"weld": "partial-butt", "a": 6, "t": 20, "L": 1500, "F_T_Ed": 900}),
        ("fillet-weld", {"weld": "t-butt", "a": 10, "t": 20, "c_nom": 3}),
        ("fillet-weld", {"weld": "t-butt", "a": 10, "t": 20, "c_nom": 3.5, "n_w": 4}),
        ("fillet-weld", {"weld": "t-butt", "a": 6, "t": 20}),
        ("end-plate", {"n_1": 2, "e_1": 30, "p_1": 60, "p_3": 140, "T_Ed": 100}),
        ("end-plate", {"t_p": 6, "bolt_class": "10.9", "bolt": "M24", "column": "HE 200 AA", "grade_p": "S355"}),
        ("end-plate", {"t_p": 20, "column": "UC 305x305x198", "grade": "S355", "grade_c": "S460", "T_Ed": 700}),
        ("bracing-chs", {"section": "CFCHS 114.3x5", "n_2": 1, "e_2": 150, "L_w": 100, "grade": "S235"}),
        ("bracing-chs", {"grade": "S460", "stiffened": True, "n_1": 8, "n_2": 3, "L_w": 700, "L_v": 0}),
        ("bracing-angle", {"n_1": 1, "e_1": 70, "N_t_Ed": 60}),
        ("bracing-angle", {"n_1": 2, "leg": "short", "p_1": 50, "theta": 90}),
        ("bracing-angle", {"section": "L 150x150x10", "grade": "S355", "N_c_Ed": 200, "p_1": 150, "theta": 0}),
    ],
)
def test_each_branch_agrees_with_an_independent_calculation(name, inputs, annex):
    assert_agrees_with_the_reference(name, load(name).run(annex=annex, **inputs))


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("bolt-group", "V_Ed"),
        ("bolt-group", "T_Ed"),
        ("bolt-group", "t_pack"),
        ("fillet-weld", "F_T_Ed"),
        ("fillet-weld", "M_Ed"),
        ("end-plate", "T_Ed"),
        ("bracing-chs", "H_Ed"),
        ("bracing-chs", "L_v"),
        ("bracing-angle", "N_t_Ed"),
        ("bracing-angle", "L"),
    ],
)
def test_more_load_length_or_packing_never_lowers_the_utilisation(name, key):
    assert_monotonic(name, key, count=10)


def test_a_thicker_ply_resists_less_only_at_the_step_of_3_7():
    def adds(calc):
        return calc["F_v_left"] >= max(calc[name] for name in calc if name.startswith("F_b_Rd"))

    def step(before, after):
        return adds(before) != adds(after) or before["f_u"] != after["f_u"]

    assert_monotonic("bolt-group", "t_1", "V_Rd", count=15, step=step)
    thin, thick = (load("bolt-group").run(t_1=t, n_1=5, e_1=27) for t in (7, 7.2))
    assert adds(thin) and not adds(thick) and thick["V_Rd"] < thin["V_Rd"]


def test_the_directional_method_never_gives_less_than_the_simplified():
    for inputs, calc in accepted("fillet-weld", 20, method="simplified"):
        assert load("fillet-weld").run(**inputs | {"method": "directional"}).utilisation <= calc.utilisation + 1e-9


def test_a_lap_is_weaker_than_the_tube_and_the_tube_than_its_section():
    for _, calc in accepted("bracing-chs", 10, N_c_Ed=100, stiffened=False):
        assert calc["N_lap_Rd"] < calc["N_b_Rd"] <= calc["N_pl_Rd"] * (1 + 1e-12)


@pytest.mark.parametrize(
    ("name", "inputs", "failed"),
    [
        ("bolt-group", {"p_1": 180}, "Largest pitch along the force"),
        ("bolt-group", {"exposed": True, "e_2": 90}, "Largest edge distance"),
        ("end-plate", {"n_1": 2, "V_Ed": 100}, "Least depth of the plate"),
        ("end-plate", {"t_p": 15}, "Ductility of the plate or the flange"),
        ("end-plate", {"a": 3.5}, "Least throat of the welds"),
        ("bracing-chs", {"p_2": 210}, "Largest spacing across the member"),
        ("bracing-angle", {"p_1": 170, "N_t_Ed": 100}, "Largest pitch"),
    ],
)
def test_detailing_fails_a_sheet_outside_its_utilisation(name, inputs, failed):
    calc = load(name).run(**inputs)
    assert (calc.passed, calc.governing) == (False, failed) and calc.utilisation < 1


def test_a_gross_overload_fails():
    for name, key in [("bolt-group", "T_Ed"), ("end-plate", "V_Ed"), ("bracing-chs", "H_Ed")]:
        assert not load(name).run(**{key: 1e6}).passed


def test_given_strengths_are_those_of_the_member_alone():
    calc = load("end-plate").run(f_y=200, f_u=300)
    assert [calc[name].m_as("MPa") for name in ("f_y", "f_y_c", "f_y_p", "f_uw", "f_u_p")] == [200, 275, 275, 300, 410]
    assert load("bracing-chs").run(f_u=410)["beta_w"] == 0.9  # of two equal strengths, the less favourable factor


def test_a_class_4_tube_can_be_a_tie():
    calc = load("bracing-chs").run(section="CFCHS 406.4x6", grade="S460", e_2=160, N_c_Ed=0)
    assert calc["section_class"] == 4 and "N_b_Rd" not in calc
    assert "shear lag" in calc.to_dict()["warnings"][0]


def test_first_sizes_are_those_of_example_10():
    calc = load("end-plate").run(sizes="first", annex="recommended", n_1=5, t_p=30, a=9)
    assert (calc["n_1"], plain(calc["h_p"]), plain(calc["t_p"]), plain(calc["a"])) == (3, 280, 10, 4)
    assert calc["V_c_Rd"].m_as("kN") == pytest.approx(723, rel=1e-3) and calc.passed


@pytest.mark.parametrize(
    ("inputs", "sizes", "passed"),
    [
        ({"V_Ed": 450}, (4, 10, 5), True),  # the web needs 450 / (0.9 × 723) × 460 = 318 mm
        ({"V_Ed": 320, "bolt": "M16"}, (4, 8, 5), True),  # 320 / (2 × 0.8 × 60.3) = 3.3 rows
        ({"V_Ed": 900}, (4, 10, 5), False),  # a fifth row does not fit
    ],
)
def test_first_sizes_follow_the_shear(inputs, sizes, passed):
    calc = load("end-plate").run(sizes="first", **inputs)
    assert (calc["n_1"], plain(calc["t_p"]), plain(calc["a"])) == sizes
    assert calc.passed == passed and bool(calc.to_dict()["warnings"]) != passed


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("bolt-group", {"e_2": 26}, "e_2: .*1.2 d_0 = 26.4 mm"),
        ("bolt-group", {"p_1": 48}, "p_1: .*2.2 d_0"),
        ("bolt-group", {"p_2": 52}, "p_2: .*2.4 d_0"),
        ("bolt-group", {"n_s": 3}, "n_s: "),
        ("bolt-group", {"T_Ed": -1}, "T_Ed: "),
        ("bolt-group", {"t_1": 200}, "t_1: .*thicker"),
        ("bolt-group", {"t_pack": 27}, "t_pack: .*4 d / 3"),
        ("bolt-group", {"category": "slip-uls", "mu": 0.6}, "mu: "),
        ("bolt-group", {"category": "slip-uls", "T_Ed": 1029}, "T_Ed: .*clamping"),
        ("bolt-group", {"category": "slip-sls"}, "V_Ed_ser: "),
        ("bolt-group", {"category": "slip-sls", "V_Ed_ser": 9, "T_Ed": 9}, "T_Ed_ser: is needed"),
        ("bolt-group", {"category": "slip-sls", "V_Ed_ser": 9, "T_Ed_ser": 2000}, "T_Ed_ser: .*clamping"),
        ("bolt-group", {"hole": "oversize"}, "hole: .*slip-uls"),
        ("bolt-group", {"hole": "short-slot-along"}, "hole: .*slip-uls"),
        ("bolt-group", {"hole": "long-slot-across"}, "e_2: must be at least 47 mm"),
        ("bolt-group", {"hole": "short-slot-across", "e_1": 30}, "e_1: .*1.5 d_0"),
        ("bolt-group", SLOTS | {"hole": "long-slot-along", "p_1": 70}, "p_1: must be at least 76.4 mm"),
        ("bolt-group", SLOTS | {"hole": "long-slot-across", "p_2": 80}, "p_2: must be at least 80.8 mm"),
        ("bolt-group", {"hole": "short-slot-across", "countersunk": True}, "hole: must be normal"),
        ("bolt-group", {"countersunk": True, "t_1": 10}, "h_cs: .*2 mm less"),
        ("bolt-group", {"countersunk": True, "t_1": 30, "h_cs": 15}, "h_cs: .*0.6 d_0"),
        ("bolt-group", {"h_cs": 5}, "h_cs: would be left out"),
        ("fillet-weld", {"a": 2.9}, "a: the throat"),
        ("fillet-weld", {"a": 10, "L": 75}, "L: .*6 a"),
        ("fillet-weld", {"t": 3}, "t: "),
        ("fillet-weld", {"theta": 91}, "theta: "),
        ("fillet-weld", {"L_j": 3780}, "L_j: .*900 a"),
        ("fillet-weld", {"L": 4000}, "L: .*L_j"),
        ("fillet-weld", {"n_w": 0}, "n_w: "),
        ("fillet-weld", {"weld": "partial-butt"}, "a: give the throat"),
        ("fillet-weld", {"weld": "partial-butt", "a": 6}, "a: .*more than the thickness"),
        ("fillet-weld", {"weld": "partial-butt", "a": 3, "n_w": 3}, "n_w: must be 1 or 2"),
        ("fillet-weld", {"weld": "partial-butt", "a": 6, "n_w": 1, "F_T_Ed": 1}, "n_w: .*both sides"),
        ("fillet-weld", {"weld": "t-butt", "a": 6, "c_nom": 10}, "c_nom: "),
        ("end-plate", {"p_3": 50}, "p_3: .*2.4 d_0"),
        ("end-plate", {"p_3": 70}, "p_3: .*washers"),
        ("end-plate", {"p_3": 205}, "p_3: .*e_2c"),
        ("end-plate", {"column": "SHS 200x200x10"}, "column: "),
        ("end-plate", {"n_1": 1}, "n_1: "),
        ("end-plate", {"a": 2}, "a: the throat"),
        ("end-plate", {"sizes": "first", "section": "IPE 200"}, "e_1: .*h_p"),
        ("bracing-chs", {"section": "CFCHS 406.4x6", "grade": "S460"}, "section: .*Class 4"),
        ("bracing-chs", {"n_1": 1}, "n_1: "),
        ("bracing-chs", {"n_2": 1}, "e_2: .*b_p"),
        ("bracing-chs", {"section": "CHS 42.4x3.2", "t_p": 35}, "t_p: .*bore"),
        ("bracing-chs", {"s": 4}, "s: the throat"),
        ("bracing-chs", {"L_w": 35}, "L_w: .*30 mm"),
        ("bracing-chs", {"L_w": 3780}, "L_w: .*900 a"),
        ("bracing-chs", {"l_p": 149}, "l_p: "),
        ("bracing-angle", {"section": "PFC 200x90x30"}, "section: "),
        ("bracing-angle", {"section": "L 50x50x5"}, "e_2: .*1.2 d_0"),
        ("bracing-angle", {"leg": "short", "e_2": 50}, "e_2: .*heel"),
        ("bracing-angle", {"a": 2}, "a: the throat"),
        ("bracing-angle", {"L_w_h": 29}, "L_w_h: "),
        ("bracing-angle", {"a": 8, "L_w_v": 47}, "L_w_v: "),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=f"^{message}"):
        load(name).run(**inputs)
