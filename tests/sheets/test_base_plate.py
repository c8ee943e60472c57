"""base-plate: each shape of effective area against a count of grid points, friction, refusals and properties."""

from math import sqrt

import numpy as np
import pytest
from sampling import accepted, assert_monotonic, load

import calcsheet
from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.figures._bearings import bearing_outline
from calcsheet.kernel.record import Grid
from calcsheet.kernel.tables import in_si

SHAPES = [
    ("UC 254x254x73", "effective-area"),
    ("UB 457x191x82", "effective-area"),
    ("HE 200 B", "flanges-only"),
    ("RHS 250x150x8", "effective-area"),
    ("CFSHS 150x150x6", "effective-area"),
    ("CHS 219.1x10", "effective-area"),
]


def run(**inputs):
    return load("base-plate").run(**inputs)


def counted_area(name, method, c):
    """The area in mm² within c of the steel, with square corners and no fillets."""
    s = calcsheet.section(name)
    h, b, t_f, t_w = (size.m_as("mm") for size in (s.h, s.b, s.t_f, s.t_w))
    steps = (np.arange(1200) + 0.5) / 1200
    x, y = np.meshgrid(steps * (h / 2 + c), steps * (b / 2 + c))
    flange = x >= h / 2 - t_f - c
    if s.shape == "CHS":
        inside = abs(np.hypot(x, y) - (h - t_f) / 2) <= t_f / 2 + c
    elif s.shape == "RHS":
        inside = flange | (y >= b / 2 - t_f - c)
    else:
        inside = flange & (y <= b / 2) if method == "flanges-only" else flange | (y <= t_w / 2 + c)
    return inside.mean() * (h + 2 * c) * (b + 2 * c)


def test_an_h_column_has_a_perimeter_by_either_method():
    for method in ("effective-area", "flanges-only"):
        assert run(method=method)["P"].m_as("mm") == pytest.approx(1490, rel=0.002)


def polygon_area(points):
    return abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(points, points[1:] + points[:1], strict=True))) / 2


@pytest.mark.parametrize(("section", "method"), SHAPES)
@pytest.mark.parametrize("t_p", [15, 100])
def test_the_effective_area_is_that_within_the_outstand_and_is_the_one_drawn(section, method, t_p):
    calc = run(section=section, method=method, t_p=t_p, h_p=1500, b_p=1500, f_jd=12, f_y=240, gamma_M0=1.1)
    c = t_p * sqrt(240 / (3 * 12 * 1.1))
    assert calc["c_Rd"].m_as("mm") == pytest.approx(c)
    assert (calc["c_Rd"] > calc["c_lim"]) == (t_p == 100)
    area = counted_area(section, method, c)
    assert calc["N_j_Rd"].m_as("N") == pytest.approx(12 * area, rel=0.01)  # the fillets are within 1 %
    pieces, hole = bearing_outline(in_si(calcsheet.section(section)), c / 1000, method == "flanges-only")
    assert 1e6 * (sum(map(polygon_area, pieces)) - polygon_area(hole)) == pytest.approx(area, rel=0.005)


@pytest.mark.parametrize(("section", "method"), SHAPES)
@pytest.mark.parametrize(("N_Ed", "overlap"), [(600, False), (12000, True)])
def test_the_smallest_plate_is_fully_used(section, method, N_Ed, overlap):
    given = {"section": section, "method": method, "N_Ed": N_Ed, "f_y": 250}
    calc = run(**given)
    assert calc["overlap"] is overlap
    smallest = run(**given, t_p=calc["t_p_min"], h_p=calc["h_p_min"], b_p=calc["b_p_min"])
    assert smallest.utilisation == pytest.approx(1)


@pytest.mark.parametrize(("section", "method"), SHAPES)
def test_a_load_that_the_steel_alone_spreads_needs_no_outstand(section, method):
    calc = run(section=section, method=method, N_Ed=10)
    assert calc["c"] == 0 and calc["t_p_min"] == 0 and calc.passed


def test_the_outstand_stops_at_c_lim_where_the_area_has_its_step():
    # At c_lim = 112.85 mm the strips give 228 200 mm², and the solid area is 230 400 mm².
    calc = run(N_Ed=2295, f_jd=10)
    assert calc["c"].m_as("mm") == pytest.approx(254.1 / 2 - 14.2) and calc["overlap"] is False


@pytest.mark.parametrize(
    ("annex", "combination", "N_Ed", "f_jd"),
    [
        ("UK", "6.10", 1.35 * 900 + 1.5 * 100, 17),
        ("UK", "6.10ab", 1.35 * 900 + 1.05 * 100, 17),
        ("recommended", "6.10ab", 1.35 * 900 + 1.05 * 100, 20),
    ],
)
def test_the_design_force_and_the_bearing_strength(annex, combination, N_Ed, f_jd):
    calc = run(annex=annex, combination=combination, G_k=900, Q_k=100)
    assert (calc["N_Ed"].m_as("kN"), calc["f_jd"].m_as("MPa")) == pytest.approx((N_Ed, f_jd))
    assert run(annex=annex, alpha=2, beta_j=0.5)["f_jd"].m_as("MPa") == pytest.approx(f_jd)


@pytest.mark.parametrize(
    ("inputs", "marked", "utilisation"),
    [
        ({"N_Ed": 1000, "f_jd": 17}, "bending", 1000 / 1452.5),
        ({"b_p": 254.6, "N_Ed": 100, "f_jd": 10}, "bearing", 100 / 93.1),
        ({"V_Ed": 100}, "Sliding", 100 / (0.2 * 466)),
        ({"V_Ed": 50, "N_Ed": 500, "N_min_Ed": 200}, "Sliding", 50 / 40),
    ],
)
def test_the_table_marks_the_mode_that_governs(inputs, marked, utilisation):
    calc = run(**inputs)
    (modes,) = (entry for entry in run_of(calc).record.entries if isinstance(entry, Grid))
    assert marked in modes.rows[modes.marked][0]
    assert calc.utilisation == pytest.approx(utilisation, rel=1e-3)
    assert max(row[3].value for row in modes.rows) == pytest.approx(calc.utilisation)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("N_Ed", {"N_Ed": 0}),
        ("N_Ed", {"G_k": 0, "Q_k": 0}),
        ("N_min_Ed", {"V_Ed": 10, "N_Ed": 500}),
        ("N_min_Ed", {"V_Ed": 10, "G_k": 0}),
        ("N_min_Ed", {"V_Ed": 10, "N_min_Ed": -5}),
        ("N_min_Ed", {"V_Ed": 10, "N_min_Ed": 5000}),
        ("section", {"section": "PFC 200x90x30"}),
        ("method", {"section": "SHS 100x100x5", "method": "flanges-only"}),
        ("h_p", {"h_p": 250}),
        ("t_p", {"t_p": 0}),
        ("t_p", {"t_p": 160}),
        ("t_p", {"t_p": 90, "annex": "recommended"}),
        *((name, {name: -1}) for name in ("f_jd", "beta_j", "G_k", "Q_k", "V_Ed")),
        *((name, {name: value}) for name, value in [("alpha", 0.9), ("alpha", 3.1), ("beta_j", 1.1)]),
        *(("f_ck", {"f_ck": value}) for value in (11, 91)),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(InputError, match=rf"^{name}\b"):
        run(**inputs)


@pytest.mark.parametrize("key", ["Q_k", "N_Ed", "V_Ed"])
def test_more_load_never_lowers_the_utilisation(key):
    assert_monotonic("base-plate", key)


@pytest.mark.parametrize("key", ["t_p", "h_p", "b_p"])
def test_a_larger_plate_is_never_weaker_except_where_f_y_steps_down(key):
    assert_monotonic("base-plate", key, "N_j_Rd", step=lambda before, after: before["f_y"] != after["f_y"])


def test_the_effective_area_lies_within_the_plate():
    for _, calc in accepted("base-plate", 40):
        assert calc["A_eff"] <= calc["h_p"] * calc["b_p"] * (1 + 1e-9)
