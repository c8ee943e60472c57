"""roof-truss: its statics against equilibrium and anaStruct, and its members against the rules worked on floats."""

from itertools import pairwise
from math import cos, dist, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from anastruct import SystemElements
from sampling import accepted, assert_monotonic, load

import calcsheet
from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.kernel.record import Grid
from calcsheet.kernel.tables import in_si
from calcsheet.sheets import definition_of

E, G = 210e9, 81e9
TWINS = {"AB": "HG", "BD": "GD", "AC": "HE", "CE": "CE", "BC": "GE", "CD": "ED"}
BARS = {bar: name for name, twin in TWINS.items() for bar in (name, twin)}
GROUPS = {"AB": "top", "BD": "top", "AC": "bottom", "CE": "bottom", "BC": "web", "CD": "web"}
SECTIONS = {"top": "RHS 150x100x6.3", "bottom": "CHS 114.3x5", "web": "CFSHS 60x60x4"}
SHAPES = [(14, 15), (8, 5), (22, 30), (10, 40)]


def run(**inputs):
    return load("roof-truss").run(**inputs)


def si(quantity):
    return quantity.to_base_units().magnitude


def section(name):
    return in_si(calcsheet.section(name))


def joints(L, pitch):
    rise = L / 2 * tan(radians(pitch))
    x = L / 4 + rise / 2 * tan(radians(pitch))
    places = [(0, 0), (L / 4, rise / 2), (x, 0), (L / 2, rise), (L - x, 0), (3 * L / 4, rise / 2), (L, 0)]
    return dict(zip("ABCDEGH", np.array(places, float), strict=True))


def joint_loads(pitch, F, W=0):
    loads = {name: np.zeros(2) for name in "ABCDEGH"}
    for panel, side in (("AB", -1), ("BD", -1), ("DG", 1), ("GH", 1)):
        for end in panel:
            loads[end] += np.array([side * W * sin(radians(pitch)), W * cos(radians(pitch)) - F]) / 2
    return loads


def analysed(L, pitch, loads):
    """anaStruct's member forces, with compression positive, and its downward deflections."""
    at, model = joints(L, pitch), SystemElements()
    bars = {
        bar: model.add_truss_element([list(at[end]) for end in bar], EA=E * section(SECTIONS[GROUPS[name]]).A)
        for bar, name in BARS.items()
    }
    nodes = {name: model.find_node_id(list(place)) for name, place in at.items()}
    model.add_support_hinged(nodes["A"])
    model.add_support_roll(nodes["H"], direction="x")
    for name, (F_x, F_y) in loads.items():
        if F_x or F_y:
            model.point_load(nodes[name], Fx=F_x, Fy=F_y)
    model.solve()
    forces = {bar: -model.get_element_results(number)["Nmax"] for bar, number in bars.items()}
    return forces, {name: -model.get_node_displacements(number)["uy"] for name, number in nodes.items()}


def chi(slenderness, alpha):
    Phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))


def strut(s, L_over_i, alpha, f_y=355e6):
    return chi(L_over_i / (pi * sqrt(E / f_y)), alpha) * s.A * f_y


def test_every_joint_is_in_equilibrium():
    for _, calc in accepted("roof-truss", 12, w_k=1.1, loading="joints"):
        L, pitch = si(calc["L"]), calc["alpha"].m_as("deg")
        at = joints(L, pitch)
        for ending, F, W, R in (("", "F_d", None, "R_Ed"), ("_up", "F_up", "W", "R_up_Ed")):
            left = joint_loads(pitch, si(calc[F]), si(calc[W]) if W else 0)
            for support in "AH":
                left[support] += (0, si(calc[R]))
            for (a, b), name in BARS.items():
                push = si(calc[f"N_{name}{ending}"]) * (at[a] - at[b]) / dist(at[a], at[b])
                left[a], left[b] = left[a] + push, left[b] - push
            assert np.abs(list(left.values())).max() < 1e-5


@pytest.mark.parametrize(("L", "pitch"), SHAPES)
def test_forces_and_deflections_agree_with_anastruct(L, pitch):
    calc = run(L=L, alpha=pitch, s=5, g_k=0.8, q_k=0.6, w_k=1.3, g_k_min=0.5, combination="6.10", **SECTIONS)
    area = 5 * L / 4 / cos(radians(pitch))
    for ending, F, W in (("", 1.35 * 800 + 1.5 * 600, 0), ("_up", 500, 1.5 * 1300)):
        forces, _ = analysed(L, pitch, joint_loads(pitch, F * area, W * area))
        assert {bar: si(calc[f"N_{name}{ending}"]) for bar, name in BARS.items()} == pytest.approx(forces, rel=1e-4)
    _, sags = analysed(L, pitch, joint_loads(pitch, 1400 * area))
    assert [si(calc[f"w_{name}"]) for name in "BCD"] == pytest.approx([sags[name] for name in "BCD"], rel=1e-4)
    assert si(calc["w"]) == pytest.approx(max(sags.values()), rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "load_Ed"),
    [
        ({"annex": "UK"}, 1.35 * 6 + 1.5 * 0.7),
        ({"annex": "recommended"}, 1.35 * 6 + 1.5 * 0.5),
        ({"annex": "recommended", "psi_0": 0}, 0.85 * 1.35 * 6 + 1.5),
        ({"combination": "6.10", "q_basis": "plan"}, 1.35 * 6 + 1.5 * cos(radians(30))),
    ],
)
def test_the_design_load(inputs, load_Ed):
    calc = run(L=12, alpha=30, s=4, g_k=6, q_k=1, deflection_load="variable", **inputs)
    assert calc["F_d"].m_as("kN") == pytest.approx(load_Ed * 12 / cos(radians(30)))
    assert calc["F_ser"] == calc["Q_node"]


@pytest.mark.parametrize(("grade", "f_y", "hot"), [("S275", 275e6, 0.21), ("S460", 460e6, 0.13)])
@pytest.mark.parametrize("L_cr_z_bottom", [None, 2])
def test_hollow_members_under_gravity_and_uplift(grade, f_y, hot, L_cr_z_bottom):
    calc = run(grade=grade, w_k=1.5, k_chord=0.9, k_web=0.75, L_cr_z_bottom=L_cr_z_bottom, **SECTIONS)
    at, worst = joints(14, 15), {}
    for name, group in GROUPS.items():
        s, length = section(SECTIONS[group]), (0.75 if group == "web" else 0.9) * dist(at[name[0]], at[name[1]])
        across = (L_cr_z_bottom or 14) if group == "bottom" else length
        N_b = strut(s, max(length / s.i_y, across / s.i_z), 0.49 if group == "web" else hot, f_y)
        assert si(calc[f"N_b_Rd_{name}"]) == pytest.approx(N_b)
        assert si(calc[f"L_cr_z_{name}"]) == pytest.approx(across)
        forces = si(calc[f"N_{name}"]), si(calc[f"N_{name}_up"])
        worst[name] = max(max(forces) / N_b, -min(forces) / (s.A * f_y))
    for group in SECTIONS:
        assert calc[f"utilisation_{group}"] == pytest.approx(max(worst[m] for m in worst if GROUPS[m] == group))
    listed = [entry for entry in run_of(calc).record.entries if isinstance(entry, Grid)][-1]
    assert {row[0]: row[-2].value for row in listed.rows} == pytest.approx(worst)
    assert listed.rows[listed.marked][0] == max(worst, key=worst.get)
    assert "engineer's judgement" in str(calc)


def test_class_4_is_refused_only_in_compression():
    assert run(bottom="SHS 250x250x6.3")["section_class_bottom"] == 4
    with pytest.raises(InputError, match=r"^bottom\b.*Class 4"):
        run(bottom="SHS 250x250x6.3", w_k=1.5)


def test_an_h_chord_gains_from_k_chord_only_in_plane():
    s, length = section("UC 152x152x30"), 14 / 4 / cos(radians(15))
    calc = run(top=s.name, k_chord=0.9, k_web=0.9)
    assert si(calc["N_b_y_Rd_AB"]) == pytest.approx(strut(s, 0.9 * length / s.i_y, 0.34))
    assert si(calc["N_b_Rd_AB"]) == pytest.approx(strut(s, length / s.i_z, 0.49))
    assert calc["L_cr_z_BC"] == calc["L_BC"]
    assert si(run(top=s.name, L_cr_z_top=7)["N_b_Rd_AB"]) == pytest.approx(strut(s, 7 / s.i_z, 0.49))


@pytest.mark.parametrize(("family", "alpha"), [("TUC", 0.49), ("2L", 0.34)])
def test_a_chord_with_one_axis_of_symmetry_twists_as_it_buckles(family, alpha):
    names = definition_of(load("roof-truss")).fields["top"].table.names()
    s = next(s for s in map(section, names) if s.family == family and s.I_z < s.I_y * 9 and s.h / s.t_w < 11)
    length, polar = 14 / 4 / cos(radians(15)), (s.I_y + s.I_z) / s.A + s.z_0**2
    N_y, N_z = (pi**2 * E * I / length**2 for I in (s.I_y, s.I_z))
    N_T = (G * s.I_T + pi**2 * E * s.I_w / length**2) / polar
    N_TF = min(np.roots([1 - s.z_0**2 / polar, -(N_z + N_T), N_z * N_T]))
    calc = run(top=s.name, f_y=235)
    assert si(calc["N_b_T_Rd_AB"]) == pytest.approx(chi(sqrt(s.A * 235e6 / N_TF), alpha) * s.A * 235e6)
    assert calc["chi_AB"] == pytest.approx(chi(sqrt(s.A * 235e6 / min(N_y, N_TF)), alpha))


def test_angle_webs():
    s, at = section("L 70x70x7"), joints(14, 15)
    calc = run(web=s.name, grade="S275", w_k=1.5)
    for name in ("BC", "CD"):
        reference = dist(at[name[0]], at[name[1]]) / (pi * sqrt(E / 275e6))
        effective = max(0.35 + 0.7 * reference / s.i_v, 0.5 + 0.7 * reference / s.i_y)
        assert si(calc[f"N_b_Rd_{name}"]) == pytest.approx(chi(effective, 0.34) * s.A * 275e6)
        assert f"L_cr_y_{name}" not in calc  # BB.1.2 takes the system length
    assert run(web=s.name, grade="S275")["U_CD"] == pytest.approx(-si(calc["N_CD"]) / (s.A * 275e6))
    bolted = run(web=s.name, grade="S275", web_ends="bolted", bolt="M16", n_1=2, p_1=45)
    assert bolted["utilisation_web"] == pytest.approx(-si(calc["N_CD"]) / (0.4 * (s.A - 0.018 * 0.007) * 410e6 / 1.1))


def test_a_slender_angle_takes_its_effective_area():
    s, calc = section("L 100x100x8"), run(web="L 100x100x8")
    lambda_p = 100 / 8 / (28.4 * sqrt(235 / 355) * sqrt(0.43))
    A_eff = s.A - (1 - (lambda_p - 0.188) / lambda_p**2) * 0.2 * 0.008
    assert calc["section_class_web"] == 4
    assert si(calc["N_b_Rd_BC"]) == pytest.approx(calc["chi_BC"] * A_eff * 355e6)


def with_a_bending_chord(L, pitch, spaces, F, W, rigid):
    """anaStruct's truss, with `spaces` purlin spaces to a panel of a top chord that is continuous over B and G.

    With `rigid` the members cannot stretch, so that B does not settle.
    """
    at, model, stiff = joints(L, pitch), SystemElements(), 1e4 if rigid else 1
    bars, places, top = {}, {}, section(SECTIONS["top"])
    for bar, name in BARS.items():
        a, b = (at[end] for end in bar)
        if GROUPS[name] != "top":
            EA = stiff * E * section(SECTIONS[GROUPS[name]]).A
            bars[bar] = [model.add_truss_element([list(a), list(b)], EA=EA)]
            continue
        points, side = [list(a + (b - a) * step / spaces) for step in range(spaces + 1)], -1 if bar == name else 1
        load = np.array([side * W * sin(radians(pitch)), W * cos(radians(pitch)) - F]) / (2 * spaces)
        bars[bar] = []
        for ends in pairwise(points):
            hinge = {2: 0} if bar == "BD" and ends[1] is points[-1] else {}
            bars[bar].append(model.add_element(list(ends), EA=stiff * E * top.A, EI=E * top.I_y, spring=hinge))
            for end in ends:
                node = model.find_node_id(end)
                places[node] = places.get(node, 0) + load
    model.add_support_hinged(model.find_node_id([0, 0]))
    model.add_support_roll(model.find_node_id([L, 0]), direction="x")
    for node, (F_x, F_y) in places.items():
        model.point_load(node, Fx=F_x, Fy=F_y)
    model.solve()
    found = {bar: [model.get_element_results(number) for number in numbers] for bar, numbers in bars.items()}
    forces = {name: [-piece["Nmax"] for piece in found[name]] for name in GROUPS}
    M = max(abs(piece[key]) for piece in found["AB"] + found["BD"] for key in ("Mmin", "Mmax"))
    return forces, M, max(-model.get_node_displacements(node)["uy"] for node in model.node_map)


@pytest.mark.parametrize(("L", "pitch"), [(14, 15), (10, 35)])
def test_load_between_the_joints_agrees_with_anastruct(L, pitch):
    calc = run(L=L, alpha=pitch, loading="between", w_k=1.6, **SECTIONS)
    for case, ending, F, W in (("I", "", si(calc["F_d"]), 0), ("II", "_up", si(calc["F_up"]), si(calc["W"]))):
        forces, M, _ = with_a_bending_chord(L, pitch, 12, F, W, rigid=True)
        expected = {name: np.mean(pieces) for name, pieces in forces.items()}
        assert {name: si(calc[f"N_{name}{ending}"]) for name in GROUPS} == pytest.approx(expected, rel=0.005)
        assert si(calc[f"M_Ed_{case}"]) == pytest.approx(M, rel=0.01)
        assert si(calc[f"N_Ed_{case}"]) == pytest.approx(max(forces["AB"] + forces["BD"], key=abs), rel=0.015)


@pytest.mark.parametrize("spaces", [2, 3, 8])
def test_load_between_the_joints_is_on_the_safe_side_of_an_elastic_truss(spaces):
    calc = run(loading="between", **SECTIONS)
    forces, M, _ = with_a_bending_chord(14, 15, spaces, si(calc["F_d"]), 0, rigid=False)
    assert all(abs(np.mean(forces[name])) <= abs(si(calc[f"N_{name}"])) * (1 + 1e-4) for name in GROUPS)
    assert M <= si(calc["M_Ed_I"])
    assert with_a_bending_chord(14, 15, spaces, si(calc["F_ser"]), 0, rigid=False)[2] <= si(calc["w"])


def test_a_hollow_chord_in_bending_and_compression():
    s, calc = section("SHS 150x150x6.3"), run(loading="between", top="SHS 150x150x6.3", combination="6.10")
    alpha = radians(15)
    length = 3.5 / cos(alpha)
    F = (1.35 * 900 + 1.5 * 400) * 6 * length
    N, M = F * (1.5 / sin(alpha) + cos(alpha) / 8 / tan(alpha) + sin(alpha) / 2), F * cos(alpha) * length / 8
    n = N / strut(s, length / s.i_y, 0.21)
    k_yy = 1 + min(length / s.i_y / (pi * sqrt(E / 355e6)) - 0.2, 0.8) * n
    assert calc["utilisation_top"] == pytest.approx(n + k_yy * M / (s.W_pl_y * 355e6))
    assert calc.utilisation == pytest.approx(max(calc["utilisation_top"], si(calc["w"]) / (14 / 300)))


def test_an_h_chord_in_bending_under_gravity_and_uplift():
    s, calc = section("UC 152x152x37"), run(loading="between", top="UC 152x152x37", w_k=3, L_cr_z_bottom=2)
    length = si(calc["L_AB"])
    N_z = pi**2 * E * s.I_z / length**2
    lambda_LT = sqrt(s.W_pl_y * 355e6 / (N_z * sqrt(s.I_w / s.I_z + G * s.I_T / N_z)))
    Phi = 0.5 * (1 + 0.34 * (lambda_LT - 0.4) + 0.75 * lambda_LT**2)
    M_b = s.W_pl_y * 355e6 / (Phi + sqrt(Phi**2 - 0.75 * lambda_LT**2))
    n_z = si(calc["N_Ed_I"]) / strut(s, length / s.i_z, 0.49)
    assert calc["ratio_z_I"] == pytest.approx(n_z + (1 - 0.1 * n_z / 0.75) * si(calc["M_Ed_I"]) / M_b)
    assert calc["N_Ed_II"] < 0 and calc["ratio_LT_II"] == pytest.approx(si(calc["M_Ed_II"]) / M_b)
    n, a = -si(calc["N_Ed_II"]) / (s.A * 355e6), 1 - 2 * s.b * s.t_f / s.A
    assert calc["ratio_section_II"] == pytest.approx(si(calc["M_Ed_II"]) / (s.W_pl_y * 355e6 * (1 - n) / (1 - a / 2)))


def test_load_between_the_joints_is_never_better_than_load_at_them():
    for inputs, calc in accepted("roof-truss", 15, loading="between"):
        assert calc.utilisation >= run(**inputs | {"loading": "joints"}).utilisation * (1 - 1e-9), inputs
    assert not run(loading="between", s=600, top="UB 203x133x25").passed


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        *((name, {name: 0}) for name in ("L", "s", "L_cr_z_bottom", "L_cr_z_top", "span_ratio")),
        *((name, {name: -1}) for name in ("g_k", "q_k", "w_k", "g_k_min")),
        *((name, {name: 1.01}) for name in ("k_chord", "k_web", "g_k_min")),
        ("alpha", {"alpha": 4}),
        ("alpha", {"alpha": 41}),
        ("k_chord", {"k_chord": 0.89}),
        ("k_web", {"k_web": 0.74}),
        ("top", {"top": "SHS 250x250x6.3"}),
        ("web", {"web": "SHS 250x250x6.3"}),
        ("top", {"top": "L 100x100x10"}),
        ("bottom", {"bottom": "PFC 200x90x30"}),
        ("web", {"web": "UC 152x152x23"}),
        ("k_web", {"web": "L 70x70x7", "k_web": 0.9}),
        ("k_web", {"top": "UC 152x152x30", "k_web": 0.8}),
        ("top", {"top": "TUC 254x254x73", "loading": "between"}),
        ("k_chord", {"top": "TUC 254x254x73", "k_chord": 0.9}),
        ("web_ends", {"web_ends": "bolted"}),
        ("n_1", {"web": "L 70x70x7", "web_ends": "bolted", "n_1": 1}),
        ("p_1", {"web": "L 70x70x7", "web_ends": "bolted", "p_1": 35}),
        ("bolt", {"web": "L 50x50x5", "web_ends": "bolted", "bolt": "M24"}),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(InputError, match=rf"^{name}\b"):
        run(**inputs)


@pytest.mark.parametrize(("key", "fixed"), [("L", {}), ("s", {}), ("q_k", {}), ("w_k", {}), ("g_k", {"w_k": 0})])
def test_more_load_or_span_never_lowers_the_utilisation(key, fixed):
    assert_monotonic("roof-truss", key, count=12, **fixed)


def test_a_buckling_resistance_never_exceeds_the_cross_section():
    for _, calc in accepted("roof-truss", 15, w_k=3):
        for name, group in GROUPS.items():
            if f"N_b_Rd_{name}" in calc:
                assert calc[f"N_b_Rd_{name}"] <= calc[f"N_pl_Rd_{group}"] * (1 + 1e-9)
