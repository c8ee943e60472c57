"""Tees, sections back to back, flats and solid rounds; and column-axial's end conditions and limit on slenderness."""

from math import pi, sqrt

import numpy as np
import pytest
from member_reference import chi, internal, outstand
from sampling import load

import calcsheet
from calcsheet import InputError
from calcsheet.catalogue.families import FURTHER, STANDARD
from calcsheet.catalogue.sections import catalogue
from calcsheet.figures._sections import outline
from calcsheet.kernel.tables import in_si

NOTHING = {"M_y_Ed": 0, "V_z_Ed": 0}
EXAMPLES = [
    "TUB 457x191x98",
    "TUC 203x203x86",
    "2L 120x80x12 gap 10",
    "2PFC 200x90x30 gap 15",
    "FLAT 100x10",
    "ROUND 40",
]


def si(name):
    return in_si(calcsheet.section(name))


def chords(polygons, at):
    """The length of steel on each of the lines z = at."""
    total = np.zeros_like(at)
    for points in polygons:
        crossed = np.zeros_like(at)
        for (y_1, z_1), (y_2, z_2) in zip(points, points[1:] + points[:1], strict=True):
            if z_1 != z_2:
                crossed += ((z_1 < at) * 1.0 - (z_2 < at)) * (y_1 + (y_2 - y_1) * (at - z_1) / (z_2 - z_1))
        total += abs(crossed)
    return total


@pytest.mark.parametrize("name", EXAMPLES)
def test_properties_agree_with_slices_of_the_outline(name):
    s = si(name)
    polygons = [outline(s)[0]] + ([] if s.gap is None else [[(-y, z) for y, z in outline(s)[0]]])
    for axis in "yz":
        low, high = (pick(z for points in polygons for _, z in points) for pick in (min, max))
        at = low + (high - low) * (np.arange(20000) + 0.5) / 20000
        areas = chords(polygons, at) * (high - low) / 20000
        middle, I = at[np.searchsorted(areas.cumsum(), areas.sum() / 2)], areas @ at**2
        found = {"A": areas.sum(), f"I_{axis}": I, f"W_el_{axis}": I / max(high, -low)}
        found |= {f"W_pl_{axis}": areas @ abs(at - middle)} if s.W_pl_y else {}
        assert {key: getattr(s, key) for key in found} == pytest.approx(found, rel=4e-3)
        polygons = [[(z, y) for y, z in points] for points in polygons]


def test_each_is_made_from_the_section_that_it_names():
    for name in catalogue(("TUB", "TUC", "2L", "2PFC")).names():
        made, parent = si(name), si(name[1:].partition(" gap")[0])
        assert made.A / parent.A == pytest.approx(0.5 if name[0] == "T" else 2)
        assert made.I_T / parent.I_T == pytest.approx(made.A / parent.A, rel=0.03)
    assert si("FLAT 100x10").I_T == pytest.approx(0.312 * 0.1 * 0.01**3, rel=2e-3)  # Saint-Venant's factor at 10 to 1


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("457x191x98", "UB 457x191x98"),
        ("200x90x30", "PFC 200x90x30"),
        ("120x80x12", "L 120x80x12"),
        ("457x191x98 TUB", "TUB 457x191x98"),
        ("2 x L 100x10", "2L 100x100x10"),
        ("2l100x100x10 gap 10mm", "2L 100x100x10 gap 10"),
        ("2/PFC 200x90x30 gap 0", "2PFC 200x90x30"),
        ("FL 100 x 10", "FLAT 100x10"),
        ("rd 20", "ROUND 20"),
    ],
)
def test_designations(typed, name):
    assert calcsheet.section(typed).name == name


def test_a_bare_picker_keeps_to_the_standard_sizes():
    assert len(calcsheet.SEL().table.names()) == 1316 and not set(FURTHER) & set(STANDARD)


@pytest.mark.parametrize(
    ("name", "curve", "rho", "offset"),
    [
        ("TUB 457x191x98", "c", outstand((233.6 - 19.6 - 10.2) / 11.4, 355), 0.0098),
        ("TUC 203x203x86", "c", 1, 0.01025),
        ("2L 120x80x12 gap 10", "b", 1, 0.006),
        ("2L 150x150x10", "b", outstand(15, 355), 0.005),
        ("2PFC 200x90x30 gap 15", "c", 1, None),
        ("2PFC 430x100x64", "c", 1, None),
        ("FLAT 150x5", "c", outstand(15, 355), None),
        ("ROUND 40", "c", 1, None),
    ],
)
def test_buckling_agrees_with_the_lowest_eigenvalue(name, curve, rho, offset):
    s, calc = si(name), load("column-axial").run(section=name, f_y=355, L=2, N_Ed=10)
    z_0 = s.c_y - offset if offset else 0
    stiffness = [pi**2 * 210e9 * I / 4 for I in (s.I_y, s.I_z, s.I_w)]
    stiffness[2] += 81e9 * s.I_T
    load_terms = [[1, 0, 0], [0, 1, z_0], [0, z_0, (s.I_y + s.I_z) / s.A + z_0**2]]
    N_cr, N_Rk = min(np.linalg.eigvals(np.linalg.solve(load_terms, np.diag(stiffness)))), rho * s.A * 355e6
    assert calc["N_b_Rd"].m_as("N") == pytest.approx(chi(sqrt(N_Rk / N_cr), curve) * N_Rk)


@pytest.mark.parametrize(
    ("name", "rho", "moduli", "A_v_z", "A_v_y"),
    [
        ("TUC 203x203x86", 1, "pl", 5482 - 209.1 * 20.5 + (12.7 + 20.4) * 20.5 / 2, 209.1 * 20.5),
        ("TUB 457x191x98", outstand(203.8 / 11.4, 355), "", 6263 - 192.8 * 19.6 + 31.8 * 9.8, 192.8 * 19.6),
        ("2L 120x80x12 gap 10", 1, "el", 2 * 114 * 12, 2 * 74 * 12),
        ("2PFC 200x90x30 gap 15", 1, "pl", 2 * (3786 - 2 * 90 * 14 + 19 * 14), 4 * 90 * 14),
        ("FLAT 100x10", 1, "pl", 1000 / 1.5, 1000 / 1.5),
        ("ROUND 40", 1, "pl", 300 * pi, 300 * pi),
    ],
)
def test_the_ratios_of_a_section_are_added(name, rho, moduli, A_v_z, A_v_y):
    s, V_Rd = si(name), A_v_z * 0.355 / sqrt(3)
    W_y, W_z = (rho * s.W_el_y, s.W_el_z) if rho < 1 else (getattr(s, f"W_{moduli}_{axis}") for axis in "yz")
    effects = {"N_Ed": 0.2 * rho * s.A * 355e3, "M_y_Ed": 0.3 * W_y * 355e3, "M_z_Ed": 0.1 * W_z * 355e3}
    calc = load("section-resistance").run(section=name, f_y=355, V_z_Ed=0.75 * V_Rd, **effects)
    assert [calc[f"A_v_{axis}"].m_as("mm^2") for axis in "zy"] == pytest.approx([A_v_z, A_v_y], rel=1e-3)
    assert calc["ratio_combined"] == pytest.approx((0.2 + (sqrt(0.1) if s.d else 0.4)) / 0.75, rel=2e-3)


def test_a_slender_pair_of_channels_takes_the_stress_of_its_webs():
    calc = load("section-resistance").run(section="2PFC 430x100x64", f_y=460, N_Ed=100, **NOTHING)
    assert calc["N_c_Rd"].m_as("N") == pytest.approx(internal(362 / 11, 460) * si("2PFC 430x100x64").A * 460e6)


@pytest.mark.parametrize(
    ("name", "in_flange", "lost"),
    [("FLAT 100x10", 0, 10), ("TUC 203x203x86", 2, 53.7), ("2L 120x80x12", 1, 48), ("2PFC 200x90x30", 1, 70)],
)
def test_a_tie_with_holes(name, in_flange, lost):
    calc = load("section-resistance").run(section=name, N_Ed=-100, holes_flange=in_flange, holes_web=1, **NOTHING)
    assert calc["N_u_Rd"].m_as("N") == pytest.approx(0.9 * (si(name).A * 1e6 - 22 * lost) * 410 / 1.1)


def test_the_shear_buckling_factor_of_an_outstand_is_just_below_a_ritz_solution():
    """A long plate of unit width, hinged along one edge and free along the other, in waves of number k."""
    x, weights = np.polynomial.legendre.leggauss(20)
    y, n, factors = (x + 1) / 2, np.arange(1, 7)[:, None], []
    f, slope, bend = y**n, n * y ** (n - 1), n * (n - 1) * y ** np.maximum(n - 2, 0)

    def integral(a, b):
        return (a * weights / 2) @ b.T

    for k in np.geomspace(0.02, 5, 20):
        mixed = 1.4 * integral(slope, slope) - 0.3 * (integral(f, bend) + integral(bend, f))
        strain = integral(bend, bend) + k**4 * integral(f, f) + k**2 * mixed
        work = 1j * k * (integral(f, slope) - integral(slope, f))
        factors.append(1 / max(np.linalg.eigvals(np.linalg.solve(strain, work)).real) / pi**2)
    k_tau = load("section-resistance").run(section="TUC 203x203x86")["k_tau_z"]
    assert k_tau <= min(factors) <= 1.02 * k_tau


@pytest.mark.parametrize(("ends", "k"), [("pinned", 1), ("fixed-pinned", 0.85), ("fixed", 0.7), ("cantilever", 2)])
def test_the_end_conditions_fill_in_the_lengths_that_are_not_given(ends, k):
    calc = load("column-axial").run(section="L 100x100x12", ends=ends, L_cr_y=1)
    lengths = [calc[f"L_cr_{axis}"].m_as("m") for axis in "yzvT"]
    assert lengths == pytest.approx([1, 3 * k, 3 * k, 3 * max(k, 1)])


def test_the_limit_on_slenderness_takes_the_weakest_axis():
    calc = load("column-axial").run(section="L 100x100x12", N_Ed=10, L=4, slenderness_limit=180)
    assert calc.utilisation == pytest.approx(4 / 0.0194 / 180, rel=3e-3) and calc.governing == "Slenderness"
    assert "L_over_i" not in load("column-axial").run()


def test_a_pair_is_warned_of_until_its_packs_are_given():
    assert "291" in load("column-axial").run(section="2L 100x100x12").to_dict()["warnings"][0]
    assert not load("column-axial").run(section="2L 100x100x12", a=280).to_dict()["warnings"]


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("column-axial", {"section": "2L 100x100x12", "a": 300}, "a: is more than"),
        ("column-axial", {"section": "2L 100x100x12", "connection": "one-face"}, "connection: "),
        ("column-axial", {"section": "L 100x100x12", "connection": "one-face", "ends": "fixed"}, "ends: "),
        ("column-axial", {"section": "L 100x100x12", "connection": "one-face", "ends": "cantilever"}, "ends: "),
        ("section-resistance", {"section": "TUB 406x140x39", "grade": "S355"}, "V_z_Ed: .* can buckle in shear"),
        ("section-resistance", {"section": "ROUND 80", "holes_web": 1, **NOTHING}, "holes_web: a solid round"),
        ("section-resistance", {"section": "FLAT 100x10", "holes_flange": 1, **NOTHING}, "holes_flange: "),
        ("section-resistance", {"section": "FLAT 100x10", "holes_web": 1}, "holes_web: a moment"),
        ("section-resistance", {"section": "2L 120x80x12", "N_Ed": -1, "holes_web": 1, **NOTHING}, "eccentric"),
        ("beam-column", {"section": "TUC 203x203x86"}, "section: .* outside"),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
