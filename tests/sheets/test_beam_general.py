"""beam-general: statics against anaStruct, M_cr against closed forms and a nodal model, refusals and properties."""

import random
from itertools import pairwise, product
from math import ceil, sqrt

import numpy as np
import pytest
from anastruct import SystemElements
from sampling import accepted, attempt, load

import calcsheet
from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure

E, G = 210e9, 81e9
HEIGHTS = {"shear-centre": 0, "top-flange": 0.5, "bottom-flange": -0.5}


def si(quantity):
    return quantity.to_base_units().magnitude


def run(L, supports, loads, restraints=(), **inputs):
    """A support is its position, or "x fixed". A load is a design load unless it says otherwise."""
    inputs = {"section": "IPE 300", "grade": "S275", "self_weight": False} | inputs
    return load("beam-general").run(
        L=L,
        supports=[{"x": float(s.split()[0]), "kind": "fixed"} if isinstance(s, str) else {"x": s} for s in supports],
        loads=[{"action": "design"} | row for row in loads],
        restraints=[{"x": x} for x in restraints],
        **inputs,
    )


def warnings(calc):
    return " ".join(calc.to_dict()["warnings"])


# Statics


def frame(cuts, supports, loads, EI):
    """anaStruct's reactions by position, and its moments, shears and movements by element. In kN and m."""
    system = SystemElements(EA=1e12, EI=EI, mesh=51)
    for a, b in pairwise(cuts):
        system.add_element([[a, 0], [b, 0]])
    for x, fixed in supports.items():
        (system.add_support_fixed if fixed else system.add_support_hinged)(cuts.index(x) + 1)
    for node, x in enumerate(cuts, 1):
        # anaStruct keeps one load of a kind at a place, and needs a load somewhere.
        system.point_load(node, Fy=1e-9 + sum(row.get("P", 0) for row in loads if row["x"] == x))
        if moment := sum(row.get("M", 0) for row in loads if row["x"] == x):
            system.moment_load(node, Tz=moment)
    for element, (a, b) in enumerate(pairwise(cuts), 1):
        if q := sum(row["q"] for row in loads if "q" in row and row["x"] <= a and b <= row["x_end"]):
            system.q_load(q, element, "y")
    system.solve()
    reactions = {x: system.reaction_forces[cuts.index(x) + 1] for x in supports}
    elements = system.get_element_results(verbose=True)
    moved = [system.get_node_displacements(node)["uy"] for node in range(1, len(cuts) + 1)]
    return reactions, np.array([e["M"] for e in elements]), np.array([e["Q"] for e in elements]), np.array(moved)


def random_beam(rng):
    L = rng.randint(6, 14)
    places = sorted(rng.sample(range(L + 1), rng.randint(1, 3)))
    supports = {x: len(places) == 1 or rng.random() < 0.25 for x in places}
    loads = []
    for action in ("permanent", "variable"):
        a, b = sorted(rng.sample(range(2 * L + 1), 2))
        loads += [
            {"action": action, "q": rng.randint(1, 20), "x": a / 2, "x_end": b / 2},
            {"action": action, "P": rng.randint(1, 50), "x": rng.randint(0, 2 * L) / 2},
            {"action": action, "M": rng.randint(-40, 40) or 1, "x": rng.randint(0, 2 * L) / 2},
        ]
    return L, supports, loads


def on_span(row, a, b, L):
    if "q" in row:
        return row | {"x": max(a, row["x"]), "x_end": min(b, row["x_end"])}
    return row if a <= row["x"] < b or row["x"] == b == L else None


@pytest.mark.parametrize("seed", range(8))
def test_the_envelopes_agree_with_anastruct(seed):
    L, supports, loads = random_beam(random.Random(seed))
    named = [f"{x} fixed" if fixed else x for x, fixed in supports.items()]
    calc = run(L, named, loads, combination="6.10ab", full_restraint=True, bottom_flange_held=True)
    cuts, spans = [x / 4 for x in range(4 * L + 1)], list(pairwise(sorted({0, L, *supports})))
    EI = E * si(calcsheet.section("IPE 300").I_y) / 1e3
    groups = [loads[:3], *([own for row in loads[3:] if (own := on_span(row, a, b, L))] for a, b in spans)]
    reactions, M, V, w = zip(*(frame(cuts, supports, group, EI) for group in groups), strict=True)
    patterns = list(product((0, 1), repeat=len(spans)))
    pairs = (1.35, 1.05), (0.925 * 1.35, 1.5), (1, 1.5)
    factors = np.array([[g, *(q * on for on in pattern)] for g, q in pairs for pattern in patterns])
    M, V = (np.tensordot(factors, np.array(values), 1) for values in (M, V))
    w_Q = np.array(patterns) @ np.array(w[1:])

    def agrees(name, unit, expected, rel=1e-4):
        assert calc[name].m_as(unit) == pytest.approx(expected, rel=rel, abs=0.02), name

    agrees("V_Ed", "kN", abs(V).max())
    agrees("M_Ed", "kN*m", abs(M).max(), 1e-3)
    for number, (x, fixed) in enumerate(supports.items(), 1):
        R = factors @ [found[x].Fy for found in reactions]
        agrees(f"R_max_{number}", "kN", R.max())
        agrees(f"R_min_{number}", "kN", R.min())
        assert (f"Support {number} must be held down" in warnings(calc)) == (R.min() < -1e-4)
        assert (f"M_R_{number}" in calc) == fixed
        if fixed:
            agrees(f"M_R_{number}", "kN*m", abs(factors @ [found[x].Tz for found in reactions]).max())
    for number, (a, b) in enumerate(spans, 1):
        agrees(f"M_max_{number}", "kN*m", M[:, 4 * a : 4 * b].max(), 1e-3)
        agrees(f"M_min_{number}", "kN*m", M[:, 4 * a : 4 * b].min(), 1e-3)
        agrees(f"w_Q_{number}", "mm", 1e3 * abs(w_Q[:, 4 * a : 4 * b + 1]).max(), 0.02)
        agrees(f"w_tot_{number}", "mm", 1e3 * abs((w_Q + w[0])[:, 4 * a : 4 * b + 1]).max(), 0.02)
        agrees(f"w_Q_lim_{number}", "mm", 1e3 * (b - a) / (360 if a in supports and b in supports else 180))


def test_a_force_on_a_support_adds_only_to_its_reaction():
    calc = run(6, [0, 6], [{"P": 100, "x": 0}, {"P": 50, "x": 6}])
    assert [calc[name].m for name in ("R_max_1", "R_max_2", "V_Ed", "M_Ed")] == pytest.approx([100, 50, 0, 0])
    assert calc.utilisation == calc["utilisation_LT_1"] == 0
    assert "M_cr_0_1" in calc and "M_cr_1" not in calc


def test_a_design_row_is_neither_factored_nor_patterned_and_stops_the_deflection_check():
    calc = run(12, [0, 6, 12], [{"q": 10}, {"action": "variable", "q": 4}])
    assert calc["M_min_1"].m == pytest.approx(-16 * 36 / 8)
    assert calc["R_min_1"].m == pytest.approx(10 * 6 * 3 / 8 - 6 * 6 / 16)
    assert "w_Q_1" not in calc and "Deflection is left out" in str(calc)


@pytest.mark.parametrize(("annex", "xi"), [("UK", 0.925), ("recommended", 0.85)])
def test_6_10b_alone_warns_when_6_10a_is_worse(annex, xi):
    for q, warns in ((1, True), (20, False)):
        loads = [{"action": "permanent", "q": 20}, {"action": "variable", "q": q}]
        calc = run(4, [0, 4], loads, combination="6.10b", annex=annex)
        assert calc["M_Ed"].m == pytest.approx((xi * 1.35 * 20 + 1.5 * q) * 2)
        assert ("(6.10a)" in warnings(calc)) == warns


def test_high_shear_can_govern_away_from_the_largest_moment():
    calc = run(3, [0, 3], [{"P": 330, "x": 0.3}, {"q": 55}], full_restraint=True)
    section, V = calcsheet.section("IPE 300"), 330 * 0.9 + 55 * 1.2
    rho = (2 * V / calc["V_Rd"].m - 1) ** 2
    M_V_Rd = (si(section.W_pl_y) - rho * (0.3 - 2 * 0.0107) ** 2 * 0.0071 / 4) * 275e3
    assert calc["rho"] == pytest.approx(rho)
    assert calc["utilisation_M"] == pytest.approx((V + 55 * 0.15) * 0.3 / M_V_Rd)
    assert calc["utilisation_M"] > calc["M_Ed"] / calc["M_c_Rd"]


def test_positions_are_taken_to_the_nearest_millimetre():
    exact = run(6, [0, 6], [{"P": 40, "x": 2}], [2])
    near = run(6.0003, [-0.0002, 6.0004], [{"P": 40, "x": 2.0004}, {"x": 99}], [1.9996, 2, 6])
    assert near.utilisation == exact.utilisation and "L_seg_3" not in near


# The critical moment


def constants(name="IPE 300"):
    section = calcsheet.section(name)
    return E * si(section.I_z), G * si(section.I_T), E * si(section.I_w), si(section.h)


@pytest.mark.parametrize("L", [1, 5, 40])
def test_uniform_moment_gives_the_closed_form(L):
    calc = run(L, [0, L], [{"M": 10, "x": 0}, {"M": -10, "x": L}])
    EI_z, GI_T, EI_w, _ = constants()
    assert si(calc["M_cr_1"]) == pytest.approx(np.pi / L * sqrt(EI_z * (GI_T + EI_w * (np.pi / L) ** 2)), rel=1e-5)
    assert calc["C_1_1"] == pytest.approx(1, rel=1e-5)


@pytest.mark.parametrize("level", HEIGHTS)
@pytest.mark.parametrize(
    ("fixed", "row", "C_1", "C_2"),
    [
        (False, {"q": 1}, 1.127, 0.454),
        (False, {"P": 1, "x": 100}, 1.348, 0.630),
        (True, {"q": 1}, 2.578, 1.554),
        (True, {"P": 1, "x": 100}, 1.683, 1.645),
    ],
)
def test_a_very_long_segment_gives_the_formula_of_sn003(level, fixed, row, C_1, C_2):
    calc = run(200, ["0 fixed", "200 fixed"] if fixed else [0, 200], [row | {"level": level}])
    EI_z, GI_T, EI_w, h = constants()
    N_z, z = np.pi**2 * EI_z / 200**2, C_2 * HEIGHTS[level] * h
    assert si(calc["M_cr_1"]) == pytest.approx(C_1 * N_z * (sqrt(EI_w / EI_z + GI_T / N_z + z**2) - z), rel=0.002)


@pytest.mark.parametrize(("psi", "C_1"), [(0, 1.77), (-0.5, 2.33), (-1, 2.55)])
def test_end_moments_give_the_tabulated_factors_and_warping_raises_them(psi, C_1):
    long, short = (run(L, [0, L], [{"M": 10, "x": 0}, {"M": -10 * psi, "x": L}]) for L in (200, 4))
    assert long["C_1_1"] == pytest.approx(C_1, abs=0.01)  # the table has two decimals
    assert short["C_1_1"] > long["C_1_1"]
    assert short["k_c_1"] == pytest.approx(max(1 / (1.33 - 0.33 * psi), short["C_1_1"] ** -0.5))


@pytest.mark.parametrize("root", [0, 300])
@pytest.mark.parametrize(("kind", "factor"), [("P", 4.013), ("q", 6.43)])
def test_a_very_long_cantilever_gives_the_classical_factors(root, kind, factor):
    calc = run(300, [f"{root} fixed"], [{"P": 1, "x": 300 - root} if kind == "P" else {"q": 1}])
    EI_z, GI_T, *_ = constants()
    assert si(calc["M_cr_1"]) * 300 / sqrt(EI_z * GI_T) == pytest.approx(factor, rel=0.002)


def nodal_factor(L, loads, moment, held):
    """The critical factor by Hermite elements with nodal unknowns v, v', phi and phi'. `held` lists those stopped."""
    EI_z, GI_T, EI_w, h = constants()
    cuts, nodes = sorted({0, L, *(row[key] for row in loads for key in ("x", "x_end") if key in row)}), [0]
    for a, b in pairwise(cuts):
        nodes += list(np.linspace(a, b, 1 + max(ceil(16 * (b - a) / L), min(4, ceil((b - a) / 0.025))))[1:])
    K, K_g, posts = np.zeros((3, 4 * len(nodes), 4 * len(nodes)))
    for e, (a, b) in enumerate(pairwise(nodes)):
        l, v, phi = b - a, 4 * e + np.array([0, 1, 4, 5]), 4 * e + np.array([2, 3, 6, 7])
        for point, weight in zip(*np.polynomial.legendre.leggauss(4), strict=True):
            t, dx = (point + 1) / 2, weight * l / 2
            N = np.array([1 - 3 * t**2 + 2 * t**3, l * (t - 2 * t**2 + t**3), 3 * t**2 - 2 * t**3, l * (t**3 - t**2)])
            N_1 = (
                np.array([6 * t * t - 6 * t, l * (1 - 4 * t + 3 * t * t), 6 * t - 6 * t * t, l * (3 * t * t - 2 * t)])
                / l
            )
            N_2 = np.array([12 * t - 6, l * (6 * t - 4), 6 - 12 * t, l * (6 * t - 2)]) / l**2
            x = a + t * l
            raised = sum(r["q"] * HEIGHTS[r["level"]] * h for r in loads if "q" in r and r["x"] < x < r["x_end"])
            K[np.ix_(v, v)] += EI_z * np.outer(N_2, N_2) * dx
            K[np.ix_(phi, phi)] += (EI_w * np.outer(N_2, N_2) + GI_T * np.outer(N_1, N_1)) * dx
            K_g[np.ix_(v, phi)] += moment(x) * np.outer(N_2, N) * dx
            K_g[np.ix_(phi, v)] += moment(x) * np.outer(N, N_2) * dx
            K_g[np.ix_(phi, phi)] += raised * np.outer(N, N) * dx
    for row in loads:
        at = 4 * nodes.index(row["x"])
        K_g[at + 2, at + 2] += row.get("P", 0) * HEIGHTS[row["level"]] * h
        posts[[at + 1, at + 2], [at + 2, at + 1]] += row.get("M", 0)
    free = np.ix_(*[np.delete(np.arange(len(K)), held)] * 2)
    T = np.linalg.inv(np.linalg.cholesky(K[free]))
    return 1e-3 / max(np.linalg.eigvalsh(T @ matrix[free] @ T.T)[-1] for matrix in (K_g, K_g + posts))


def from_the_left(loads, x):
    """The moment at x of the loads to its left."""
    total = 0
    for row in (row for row in loads if row["x"] < x):
        end = min(x, row.get("x_end", x))
        total += row.get("M", 0) - row.get("P", 0) * (x - row["x"])
        total -= row.get("q", 0) * (end - row["x"]) * (x - (end + row["x"]) / 2)
    return total


ENDS = {
    "forks": ([0, 5], "free", [0, 2, -4, -2]),
    "root on the left": (["0 fixed"], "free", [0, 1, 2]),
    "root on the right": (["5 fixed"], "free", [-4, -3, -2]),
    "left root held": (["0 fixed"], "held", [0, 1, 2, 3]),
    "right root held": (["5 fixed"], "held", [-4, -3, -2, -1]),
}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("ends", ENDS)
def test_any_loads_agree_with_a_nodal_model(ends, seed):
    rng, (supports, root_warping, held) = random.Random(f"{ends} {seed}"), ENDS[ends]
    a, b, c, d = (x / 10 for x in [*sorted(rng.sample(range(51), 2)), rng.randint(1, 49), rng.choice([0, 13, 31, 50])])
    loads = [{"q": rng.uniform(-4, 9), "x": a, "x_end": b}, {"P": rng.uniform(-9, 20), "x": c}]
    loads = [row | {"level": rng.choice(list(HEIGHTS))} for row in [*loads, {"M": rng.uniform(-60, 60), "x": d}]]
    calc = run(5, supports, loads, root_warping=root_warping)
    beyond = from_the_left(loads, 6) - from_the_left(loads, 7)  # the total force
    at_end = from_the_left(loads, 6) + beyond

    def moment(x):
        if ends == "forks":
            return from_the_left(loads, x) - at_end * x / 5
        return from_the_left(loads, x) - (at_end + beyond * (5 - x) if "left" in ends else 0)

    assert calc["M_cr_1"] / calc["M_Ed_1"] == pytest.approx(nodal_factor(5, loads, moment, held), rel=1e-6)
    centred = nodal_factor(5, [row | {"level": "shear-centre"} for row in loads], moment, held)
    assert calc["C_1_sc_1"] == pytest.approx((centred * calc["M_Ed_1"] / calc["M_cr_0_1"]).m, rel=1e-6)
    assert calc["k_c_1"] == 1 or (ends == "forks" and d in (0, 5))


def test_an_overhang_is_a_cantilever_that_is_free_to_warp():
    tip = {"P": 20, "level": "top-flange"}
    overhang = run(8, [0, 6], [tip | {"x": 8}], root_warping="held")
    assert overhang["M_cr_2"].m == pytest.approx(run(2, ["0 fixed"], [tip | {"x": 2}])["M_cr_1"].m)
    assert "check of its backspan" in str(overhang)


def test_hundreds_of_point_loads_act_as_a_uniform_load():
    points = run(6, [0, 6], [{"P": 0.3, "x": 0.015 + 0.03 * i, "level": "top-flange"} for i in range(200)])
    assert points["M_cr_1"].m == pytest.approx(run(6, [0, 6], [{"q": 10, "level": "top-flange"}])["M_cr_1"].m, rel=1e-4)


def test_loads_a_millimetre_apart_on_a_long_beam_act_as_one():
    apart = run(300, [0, 300], [{"P": 1, "x": 150}, {"P": 1, "x": 150.001}])
    assert apart["M_cr_1"].m == pytest.approx(run(300, [0, 300], [{"P": 2, "x": 150}])["M_cr_1"].m, rel=1e-4)


@pytest.mark.parametrize(
    ("supports", "row", "k_c"),
    [
        ([0, 6], {"q": 1}, 0.94),
        ([0, 6], {"P": 1, "x": 3}, 0.86),
        (["0 fixed", "6 fixed"], {"q": 1}, 0.90),
        (["0 fixed", "6 fixed"], {"P": 1, "x": 3}, 0.77),
        (["0 fixed", 6], {"q": 1}, 0.91),
        (["0 fixed", 6], {"P": 1, "x": 3}, 0.82),
    ],
)
def test_no_diagram_of_table_6_6_gets_a_lower_k_c(supports, row, k_c):
    assert k_c - 0.001 <= run(6, supports, [row])["k_c_1"] <= 1


# Refusals

UNIFORM = [{"q": 10}]


@pytest.mark.parametrize(
    ("blamed", "arguments", "inputs"),
    [
        ("L", (0.5, ["0 fixed"], UNIFORM), {}),
        ("n_Q", (6, [0, 6], UNIFORM), {"n_Q": 0}),
        ("n_Q_cantilever", (6, [0, 6], UNIFORM), {"n_Q_cantilever": -1}),
        ("supports", (6, [], UNIFORM), {}),
        ("supports", (6, [3], UNIFORM), {}),
        ("supports", (6, [6, 0], UNIFORM), {}),
        ("supports", (6, [0, 0.5, 6], UNIFORM), {}),
        ("supports", (7, range(7), UNIFORM), {}),
        ("supports", (6, [0, 6.01], UNIFORM), {}),
        ("supports", (6, [-1, 6], UNIFORM), {}),
        ("restraints", (6, [0, 6], UNIFORM, [7]), {}),
        ("loads", (6, [0, 6], [{"P": 1, "x": -1}]), {}),
        ("loads", (6, [0, 6], [{"q": 1, "x_end": 7}]), {}),
        ("loads", (6, [0, 6], [{"P": 1, "q": 1, "x": 1}]), {}),
        ("loads", (6, [0, 6], [{"P": 1}]), {}),
        ("loads", (6, [0, 6], [{"M": 1}]), {}),
        ("loads", (6, [0, 6], [{"q": 1, "x": 3, "x_end": 3}]), {}),
        ("loads", (6, [0, 6], [{"q": 1, "x_end": 0}]), {}),
        ("loads", (6, [0, 6], [{"q": 1, "x": 6}]), {}),
        ("loads", (6, [0, 6], [{"x": 1}]), {}),
        ("loads", (6, [0, 6], [{"action": "variable", "q": 1}, {"action": "variable", "P": -1, "x": 2}]), {}),
        ("loads", (8, [2, 8], [{"M": 1, "x": 1}]), {}),
        ("loads", (4, ["0 fixed"], [{"M": 1, "x": 4}], [2]), {}),
        ("bottom_flange_held", (6, [0, 6], [{"q": -1}]), {"full_restraint": True}),
        ("section", (6, [0, 6], UNIFORM), {"section": "PFC 200x90x30"}),
        ("section", (6, [0, 6], UNIFORM), {"section": "HE 300 AA", "f_y": 700}),
    ],
)
def test_it_refuses(blamed, arguments, inputs):
    with pytest.raises(InputError, match=rf"^{blamed}\b"):
        run(*arguments, **inputs)


def test_a_moment_on_an_overhang_is_taken_at_its_root_or_with_a_restraint():
    assert run(8, [0, 6], [{"M": 10, "x": 6}])["M_Ed_1"].m == pytest.approx(10)
    assert run(8, [0, 6], [{"M": 10, "x": 8}], [8])["C_1_2"] == pytest.approx(1, rel=1e-5)
    assert "curve" not in run(8, [0, 6], [{"M": 10, "x": 8}], [99], full_restraint=True, bottom_flange_held=True)


# Properties


def segments(calc):
    return [name.removeprefix("M_b_Rd_") for name in calc if name.startswith("M_b_Rd_")]


def test_more_load_never_lowers_the_utilisation_and_buckling_never_adds_strength():
    for inputs, calc in accepted("beam-general", 20, self_weight=False):
        assert all(calc[f"M_b_Rd_{i}"] <= calc["M_c_Rd"] * (1 + 1e-12) for i in segments(calc))
        rows = [row | {key: 1.3 * row[key] for key in ("P", "M", "q")} for row in run_of(calc).values["loads"]]
        if more := attempt("beam-general", inputs | {"loads": rows}):
            assert more.utilisation >= 1.3 * calc.utilisation * (1 - 1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_a_beam_and_its_mirror_image_agree_and_a_higher_load_is_never_better(seed):
    rng = random.Random(seed)
    L, supports, loads = random_beam(rng)
    loads, restraints = [row for row in loads if "M" not in row], [rng.randint(1, 2 * L) / 2]
    named = [[f"{x} fixed" if fixed else x for x, fixed in own] for own in (supports.items(), [])]
    named[1] = [f"{L - x} fixed" if fixed else L - x for x, fixed in reversed(supports.items())]
    top, centre, bottom = (
        run(L, named[0], [row | {"level": level} for row in loads], restraints)
        for level in ("top-flange", "shear-centre", "bottom-flange")
    )
    for i in segments(centre):
        ratios = [calc[f"utilisation_LT_{i}"] for calc in (top, centre, bottom)]
        assert ratios[0] >= ratios[1] * (1 - 1e-9) and ratios[1] >= ratios[2] * (1 - 1e-9)
    turned = [r | ({"x": L - r["x_end"], "x_end": L - r["x"]} if "q" in r else {"x": L - r["x"]}) for r in loads]
    mirror = run(L, named[1], [row | {"level": "top-flange"} for row in turned], [L - restraints[0]])
    assert mirror.utilisation == pytest.approx(top.utilisation, rel=1e-6)


def test_the_figures_draw_every_kind_of_load_and_support():
    loads = [{"q": -2, "x": 1, "x_end": 3}, {"P": -5, "x": 4}, {"M": 8, "x": 5}, {"P": 9, "x": 9}]
    calc = run(9, ["0 fixed", 7], [row | {"action": "permanent"} for row in loads], [3])
    figures = [entry for entry in run_of(calc).record.entries if isinstance(entry, Figure)]
    assert len(figures) == 5 and all(b"<svg" in picture(figure) for figure in figures)
