"""frame-stability: its other branches, its refusals and its properties."""

import random
from itertools import accumulate, pairwise
from math import atan, cos, hypot, sqrt

import pytest
from anastruct import SystemElements
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError
from calcsheet.calculation import run_of

STOREY = {"h": 4, "G_k": 2000, "Q_k": 1000, "W_k": 100, "delta": 4, "H_ref": 100}
AREAS = {"A_brace": 30, "A_column": 200, "A_beam": 100}


def frame(storeys=(STOREY,), **inputs):
    return load("frame-stability").run(storeys=list(storeys), **inputs)


@pytest.mark.parametrize(
    ("inputs", "P", "W"),
    [
        ({}, 2700 + 1050, 75),
        ({"leading": "imposed"}, 2700 + 1500, 37.5),
        ({"leading": "imposed", "annex": "recommended"}, 2700 + 1500, 45),
        ({"leading": "imposed", "psi_0_wind": 0.8}, 2700 + 1500, 60),
        ({"combination": "6.10a"}, 2700 + 1050, 37.5),
        ({"combination": "6.10a", "leading": "imposed"}, 2700 + 1050, 37.5),
        ({"combination": "6.10b"}, 0.925 * 2700 + 1050, 75),
    ],
)
def test_design_loads(inputs, P, W):
    calc = frame(**inputs)
    assert [calc[name].m_as("kN") for name in ("P_Ed_1", "W_Ed_1", "H_Ed_1")] == pytest.approx([P, W, W + P / 400])


@pytest.mark.parametrize(("h", "alpha_h"), [(3, 1), (6.25, 0.8), (16, 2 / 3)])
def test_the_reduced_imperfection(h, alpha_h):
    assert frame([STOREY | {"h": h}], imperfection="reduced", m=4)["phi"] == pytest.approx(alpha_h * sqrt(0.625) / 200)


def test_the_imperfection_may_be_left_out_only_if_every_storey_has_wind_enough():
    windy = STOREY | {"W_k": 375}  # 1.5 × 375 is 0.15 × 3750
    assert frame([windy, windy])["may_omit_EHF"]
    assert not frame([windy | {"W_k": 2000}, STOREY])["may_omit_EHF"]


@pytest.mark.parametrize(
    ("analysis", "alpha_cr", "verdict", "k_amp"),
    [
        ("elastic", 10, "first-order", 1),
        ("elastic", 9, "amplify", 1.125),
        ("elastic", 3, "amplify", 1.5),
        ("elastic", 2.9, "second-order", None),
        ("elastic", 1, "second-order", None),
        ("plastic", 15, "first-order", 1),
        ("plastic", 14, "second-order", None),
    ],
)
def test_verdicts(analysis, alpha_cr, verdict, k_amp):
    calc = frame([STOREY | {"H_ref": alpha_cr * 1875 / 1000}], analysis=analysis)
    assert (calc["verdict"], calc.passed) == (verdict, k_amp is not None)
    assert calc.utilisation == pytest.approx((3 if analysis == "elastic" else 15) / alpha_cr)
    if k_amp is None:
        assert not {"k_amp", "H_amp_1", "N_brace_1"} & set(calc)
    else:
        assert calc["N_brace_1"].m_as("kN") == pytest.approx(k_amp * 84.375 * hypot(4, 6) / 6)


def test_a_frame_with_no_bracing_has_no_diagonal():
    calc = frame(bracing="none")
    assert "H_amp_1" in calc and "theta_1" not in calc and "N_brace_1" not in calc


@pytest.mark.parametrize(
    ("b", "top_30", "top_20", "bottom"), [(12, 65, 80, 100), (8, 70, 95, 135), (6, 55, 110, 195), (5, 75, 130, 225)]
)
def test_stress_limits(b, top_30, top_20, bottom):
    h = 5 if b == 5 else 4
    for count, top in ((1, top_20), (20 // h, top_20), (6, top_30)):
        calc = frame([STOREY | AREAS | {"h": h}] * count, method="stress-limit", b=b)
        limits = [bottom + (top - bottom) * i / (count - 1) for i in range(count)] if count > 1 else [top]
        assert [calc[f"sigma_lim_{i + 1}"].m_as("MPa") for i in range(count)] == pytest.approx(limits)


def test_by_stress_limits_the_bracing_resists_the_larger_shear():
    calc = frame([STOREY | AREAS], method="stress-limit", bracing="k")
    assert calc["sigma_brace_1"].m_as("MPa") == pytest.approx(0.025 * 1875e3 / cos(atan(1 / 3)) / 3000)
    assert calc["N_brace_1"].m_as("kN") == pytest.approx(84.375 / cos(atan(1 / 3)))
    weak = frame([STOREY | AREAS | {"A_brace": 1}], method="stress-limit")
    assert (weak["verdict"], weak.passed, "k_amp" in weak) == ("not-shown", False, False)


def analysed_drifts(storeys, b, layout, forces):
    """The drift of each storey in mm, from a stiffness analysis of the bay as a truss. Forces are in kN."""
    truss, levels = SystemElements(), [0, *accumulate(storey["h"] for storey in storeys)]
    for storey, (low, high) in zip(storeys, pairwise(levels), strict=True):
        middle = (b, (low + high) / 2) if layout == "k" else (b / 2, high)
        paths = {
            "A_column": [[(0, low), (0, high)], [(b, low), *[middle] * (layout == "k"), (b, high)]],
            "A_beam": [[(0, high), *[middle] * (layout == "chevron"), (b, high)]],
            "A_brace": [
                {
                    "diagonal": [(0, low), (b, high)],
                    "chevron": [(0, low), middle, (b, low)],
                    "k": [(0, low), middle, (0, high)],
                }[layout]
            ],
        }
        for area, own in paths.items():
            for ends in (ends for path in own for ends in pairwise(path)):
                truss.add_truss_element([list(end) for end in ends], EA=210e6 * storey[area] * 1e-4)
    truss.add_support_hinged([truss.find_node_id([x, 0]) for x in (0, b)])
    sides = (0, b) if layout == "chevron" else (0,)
    for level, force in zip(levels[1:], forces, strict=True):
        for x in sides:
            truss.point_load(truss.find_node_id([x, level]), Fx=force / len(sides))
    truss.solve()
    sways = [abs(truss.get_node_displacements(truss.find_node_id([0, level]))["ux"]) * 1e3 for level in levels]
    return [above - below for below, above in pairwise(sways)]


@pytest.mark.parametrize("layout", ["diagonal", "chevron", "k"])
@pytest.mark.parametrize("count", [1, 3, 8])
def test_drifts_from_the_members_agree_with_a_frame_analysis(layout, count):
    rng = random.Random(f"{layout} {count}")
    storeys = [
        {"h": rng.choice([3, 3.5, 5]), "G_k": rng.uniform(300, 900), "W_k": rng.uniform(20, 90)}
        | {area: size * rng.uniform(0.5, 2) for area, size in AREAS.items()}
        for _ in range(count)
    ]
    calc = frame(storeys, bracing=layout, b=7, share=0.4, drifts="members", check_sway=True)
    wind = analysed_drifts(storeys, 7, layout, [0.4 * storey["W_k"] for storey in storeys])
    assert [calc[f"delta_k_{i + 1}"].m_as("mm") for i in range(count)] == pytest.approx(wind, rel=1e-5)
    assert calc["u_total"].m_as("mm") == pytest.approx(calc["k_amp"] * sum(wind), rel=1e-5)
    # With horizontal forces equal to the vertical loads, alpha_cr is the height over the drift.
    pushed = analysed_drifts(storeys, 7, layout, [0.4 * 1.35 * storey["G_k"] for storey in storeys])
    alphas = [1e3 * storey["h"] / drift for storey, drift in zip(storeys, pushed, strict=True)]
    assert [calc[f"alpha_cr_{i + 1}"] for i in range(count)] == pytest.approx(alphas, rel=1e-5)


@pytest.mark.parametrize(
    ("inputs", "n_storey", "n_total"),
    [
        ({}, 300, 300),
        ({"annex": "recommended"}, 300, 300),
        ({"sway_limit": "fr"}, 250, 300),
        ({"sway_limit": "es"}, 300, 500),
        ({"sway_limit": "es-fragile"}, 500, 500),
        ({"sway_limit": "es-slender"}, 300, 600),
        ({"n_storey": 1000}, 1000, 300),
        ({"n_storey": 200, "n_total": 2000}, 200, 2000),
    ],
)
def test_sway_is_checked_for_each_storey_and_overall(inputs, n_storey, n_total):
    calc = frame([STOREY, STOREY | {"h": 3, "delta": 3}], check_sway=True, **inputs)
    ratios = [check["utilisation"] for check in calc.to_dict()["checks"][1:]]
    assert ratios == pytest.approx([4 * n_storey / 4000, 1.5 * n_storey / 3000, 5.5 * n_total / 7000])
    assert calc.passed == (max(ratios) <= 1 + 1e-9)
    assert bool(calc.to_dict()["warnings"]) == ("annex" in inputs)


def test_sway_is_amplified_where_the_design_loads_are():
    calc = frame([STOREY | {"H_ref": 5 * 1.875}], check_sway=True)
    assert calc["u_s_1"].m_as("mm") == pytest.approx(1.25 * 4 * 50 / 9.375)
    assert not calc.passed


def test_the_stress_limit_method_can_check_sway_too():
    calc = frame([STOREY | AREAS], method="stress-limit", check_sway=True)
    assert calc["u_total"].m_as("mm") == pytest.approx(2)


BY_STRESS = {"method": "stress-limit"}


@pytest.mark.parametrize(
    ("storeys", "inputs", "words"),
    [
        ([], {}, "storeys"),
        ([STOREY | {"h": 0}], {}, "column h"),
        ([STOREY, STOREY | {"H_ref": 0}], {}, "row 2, column H_ref"),
        ([STOREY | {"W_k": -1}], {}, "column W_k"),
        ([STOREY | {"psi_0": 1.1}], {}, "column psi_0"),
        ([STOREY, STOREY | {"G_k": 0, "psi_0": 0}], {}, "row 2, column G_k"),
        ([STOREY], {"share": 1.1}, "share"),
        ([STOREY], {"m": 0}, "m:"),
        ([STOREY], BY_STRESS, "A_brace"),
        ([STOREY | AREAS | {"A_beam": 0}], BY_STRESS, "A_beam"),
        ([STOREY | AREAS] * 8, BY_STRESS, "h_total"),
        ([STOREY | AREAS] * 6, BY_STRESS | {"bracing": "k"}, "h_total"),
        ([STOREY | AREAS | {"h": 2.9}], BY_STRESS, "column h"),
        ([STOREY | AREAS], BY_STRESS | {"b": 4.9}, "b:"),
        ([STOREY | AREAS], BY_STRESS | {"b": 12.1}, "b:"),
        ([STOREY | AREAS | {"h": 3}], BY_STRESS | {"b": 12}, "theta"),
        ([STOREY | AREAS], BY_STRESS | {"bracing": "none"}, "bracing"),
        ([STOREY | AREAS], BY_STRESS | {"analysis": "plastic"}, "analysis"),
        ([STOREY], {"drifts": "members"}, "A_brace"),
        ([STOREY | AREAS], {"drifts": "members", "bracing": "none"}, "bracing"),
        ([STOREY] * 8, {"check_sway": True, "sway_limit": "fr"}, "sway_limit"),
    ],
)
def test_frame_refusals(storeys, inputs, words):
    with pytest.raises(InputError, match=words):
        frame(storeys, **inputs)


def test_a_larger_share_never_lowers_the_utilisation():
    """The sway loses its amplifier where the frame fails for want of one."""
    assert_monotonic("frame-stability", "share", count=20, step=lambda a, b: "k_amp" in a and "k_amp" not in b)


def test_the_wind_does_not_change_the_critical_factor():
    for inputs, calc in accepted("frame-stability", 12, method="drift"):
        calm = [dict(row, W_k=0) for row in run_of(calc).values["storeys"]]
        assert frame(**inputs | {"storeys": calm})["alpha_cr"] == pytest.approx(calc["alpha_cr"])
