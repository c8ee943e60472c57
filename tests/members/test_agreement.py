"""One member, put through every sheet that can check it, has one resistance."""

import random
from math import cos, radians

import pytest
from sampling import attempt, load

import calcsheet
from calcsheet.catalogue.families import HOLLOW, I_SECTIONS
from calcsheet.catalogue.sections import catalogue

SLENDER_WEBS = ["UB 406x140x39", "IPE A 550", "UB 762x267x134", "HE 1000 AA"]
NO_EFFECTS = {"N_Ed": 0, "M_y_Ed": 0, "V_z_Ed": 0}
STRUT = {"M_y_1": 0, "M_y_2": 0, "N_Ed": 10}


def members(families, count=12, also=()):
    rng, cases = random.Random(" ".join(families)), []
    for name in [*also, *(rng.choice(catalogue((rng.choice(families),)).names()) for _ in range(count))]:
        member = {"section": name, "grade": rng.choice(["S235", "S275", "S355"])}
        length = round(calcsheet.section(name).h.m_as("m") * rng.uniform(6, 25), 2)
        cases.append(pytest.param(member | {"annex": rng.choice(["UK", "recommended"])}, length, id=name))
    return cases


def assert_one(member, *runs, tolerance=1e-9):
    """Each run is a sheet, the name of the resistance there, and its inputs. A sheet may refuse the member."""
    calcs = [(sheet, name, attempt(sheet, member | inputs)) for sheet, name, inputs in runs]
    found = {f"{at} {sheet}": calc[name].to_base_units().m for at, (sheet, name, calc) in enumerate(calcs) if calc}
    assert len(found) > 1, member
    assert found == pytest.approx(dict.fromkeys(found, next(iter(found.values()))), rel=tolerance)


def simple_span(L, **load):
    return {"L": L, "supports": [{"x": 0}, {"x": L}], "self_weight": False, "loads": [{"action": "design", **load}]}


@pytest.mark.parametrize(("member", "L"), members(I_SECTIONS, also=SLENDER_WEBS))
def test_a_rolled_section_in_shear_and_in_bending(member, L):
    beams = ["beam-restrained", "beam-unrestrained", "beam-intermediate-restraints", "beam-general"]
    composite = ["composite-secondary-beam", "composite-primary-beam"]
    assert_one(
        member,
        *((sheet, "V_Rd", {}) for sheet in [*beams, *composite, "beam-shear"]),
        *((sheet, "V_c_z_Rd", {}) for sheet in ("section-resistance", "beam-column")),
    )
    assert_one(
        member,
        *((sheet, "M_c_Rd", {}) for sheet in [*beams, "ltb-resistance"]),
        ("web-bearing", "M_c_Rd", {"M_Ed": 1}),
        *((sheet, "M_c_y_Rd", {}) for sheet in ("section-resistance", "beam-column")),
    )


@pytest.mark.parametrize(("member", "L"), members(I_SECTIONS, also=SLENDER_WEBS))
def test_a_rolled_section_in_bending_with_high_shear(member, L):
    V = 0.9 * load("beam-shear").run(**member)["V_Rd"].m_as("kN")
    point = {"L": L, "loads": "design", "q_d": 0, "P_d": 2 * V}
    assert_one(
        member,
        ("beam-restrained", "M_V_Rd", point),
        ("beam-unrestrained", "M_V_Rd", point),
        ("beam-general", "M_V_Rd", simple_span(L, P=2 * V, x=L / 2) | {"full_restraint": True}),
        ("section-resistance", "M_V_y_Rd", {"V_z_Ed": V, "M_y_Ed": V * L / 2}),
        ("beam-column", "M_V_y_Rd", {"L": L, "N_Ed": 0, "M_y_1": V * L, "M_y_2": 0}),
    )


def test_a_slender_web_under_bending_and_shear_fails_on_both_sheets():
    member = {"section": "UB 406x140x39", "grade": "S355"}
    beam = load("beam-restrained").run(**member, L=0.92, loads="design", P_d=880)
    section = load("section-resistance").run(**member, V_z_Ed=440, M_y_Ed=202.4)
    assert beam.utilisation == pytest.approx(1.008, abs=5e-4) == section.utilisation


@pytest.mark.parametrize(("member", "L"), members(("RHS", "SHS", "CHS"), also=["RHS 250x100x12.5"]))
def test_a_hollow_beam_with_no_torque(member, L):
    member = member | {"grade": "S235"}
    V = 0.9 * load("beam-shear").run(**member)["V_Rd"].m_as("kN")
    beam = {"L": L, "g_k_ecc": 0, "g_k_line": 2 * V / L / 1.35, "self_weight": False, "combination": "6.10"}
    assert_one(member, ("beam-torsion", "M_V_Rd", beam), ("section-resistance", "M_V_y_Rd", {"V_z_Ed": V}))
    assert_one(
        member,
        ("beam-torsion", "M_b_Rd", beam),
        ("ltb-resistance", "M_b_Rd", {"L": L, "moment_shape": "udl"}),
        ("beam-column", "M_b_Rd", STRUT | {"L": L, "N_Ed": 0, "load_y": "uniform", "M_y_s": 10}),
    )


@pytest.mark.parametrize(("member", "L"), members(("RHS", "CFRHS"), 3, also=["RHS 400x200x6.3"]))
def test_the_webs_of_a_tube_have_one_depth(member, L):
    assert_one(member, ("beam-shear", "h_w", {}), ("section-resistance", "h_w", NO_EFFECTS))


@pytest.mark.parametrize(("member", "L"), members(I_SECTIONS))
def test_a_segment_in_lateral_torsional_buckling(member, L):
    beam = STRUT | {"L": L, "N_Ed": 0}
    for shape, kind, loads in (("udl", "uniform", {"q_d": 10}), ("point", "point", {"q_d": 0, "P_d": 10})):
        assert_one(
            member,
            ("beam-unrestrained", "M_b_Rd", {"L": L, **loads}),
            ("ltb-resistance", "M_b_Rd", {"L": L, "moment_shape": shape}),
            ("beam-column", "M_b_Rd", beam | {"load_y": kind, "M_y_s": 10}),
        )
    assert_one(
        member,
        ("beam-unrestrained", "M_b_Rd", {"L": 2 * L, "q_d": 0, "P_d": 10, "central_restraint": True, "use_f": False}),
        ("ltb-resistance", "M_b_Rd", {"L": L, "moment_shape": "given", "C_1_given": 1.77, "use_f": False}),
    )
    for psi in (1, 0, -0.75):
        ends = {"M_y_1": 10, "M_y_2": 10 * psi}
        assert_one(member, ("ltb-resistance", "M_b_Rd", {"L": L, "psi": psi}), ("beam-column", "M_b_Rd", beam | ends))
    # The general beam finds its critical moment by analysis, which the tabulated C_1 is within 1 % of.
    general = ("beam-general", "M_b_Rd_1", simple_span(L, q=10))
    assert_one(member, ("beam-unrestrained", "M_b_Rd", {"L": L}), general, tolerance=0.01)


@pytest.mark.parametrize(("member", "L"), members(("UC",), 6))
def test_a_column_in_simple_construction(member, L):
    member = member | {"grade": "S235", "annex": "UK", "L": L}
    for name in ("N_b_y_Rd", "N_b_z_Rd"):
        assert_one(member, ("column-simple-construction", name, {}), ("column-axial", name, {}))
    assert_one(member, ("column-simple-construction", "M_b_Rd", {}), ("ltb-resistance", "M_b_Rd", {}))


@pytest.mark.parametrize(("member", "L"), members((*I_SECTIONS, *HOLLOW), 16))
def test_a_strut(member, L):
    member, section = member | {"grade": "S235"}, member["section"]
    truss = {"top": section, "L": 4 * L * cos(radians(15)), "alpha": 15}
    assert_one(
        {"grade": member["grade"], "annex": member["annex"]},
        ("column-axial", "N_b_Rd", {"section": section, "L": L}),
        ("beam-column", "N_b_Rd", STRUT | {"section": section, "L": L}),
        ("bracing-chs", "N_b_Rd", {"section": section, "L_h": L, "L_v": 0, "e_2": 250}),
        ("roof-truss", "N_b_Rd_AB", truss),
    )


@pytest.mark.parametrize("section", ["L 100x100x10", "L 150x90x10", "L 200x200x16"])
def test_an_angle_joined_by_one_leg(section):
    assert_one(
        {"section": section, "grade": "S355", "L": 2.4},
        ("column-axial", "N_b_Rd", {"connection": "one-face"}),
        ("bracing-angle", "N_b_Rd", {"N_c_Ed": 10}),
    )


@pytest.mark.parametrize(("h", "b", "t_w", "t_f"), [(400, 180, 9, 14), (900, 400, 6, 10), (1200, 300, 8, 16)])
def test_a_welded_section_and_a_rolled_one_of_its_shape(h, b, t_w, t_f):
    rolled = {"section": f"custom UB {h}x{b}x{t_w}x{t_f}x0.001", **NO_EFFECTS}
    welded = {"h": h, "b_top": b, "t_top": t_f, "t_w": t_w, "s": 0.001, **NO_EFFECTS, "M_z_Ed": 1}
    names = {"N_c_Rd": "N_c_Rd", "M_c_y_Rd": "M_c_Rd", "M_c_z_Rd": "M_c_z_Rd"}
    for one, other in (names | ({"V_c_z_Rd": "V_c_Rd"} if h > 400 else {})).items():
        assert_one(
            {"grade": "S355"}, ("section-resistance", one, rolled), ("welded-section", other, welded), tolerance=1e-6
        )


@pytest.mark.parametrize("annex", ["UK", "recommended"])
def test_a_stem_has_one_limit_in_shear(annex):
    given = NO_EFFECTS | {"grade": "S355", "annex": annex}
    rolled = load("section-resistance").run(section="TUC 203x203x52", **given)
    welded = load("welded-section").run(shape="tee", h=150, b_top=150, t_top=12, t_w=10, **given)
    assert rolled["stem_ratio_limit_z"] == pytest.approx(welded["web_ratio_limit"])
