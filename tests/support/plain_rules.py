"""The rules for rolled beams once more, on plain floats in N and mm, with none of calcsheet's clauses."""

from math import pi, sqrt
from types import SimpleNamespace

import pytest

import calcsheet
from calcsheet.calculation import run_of

E, G = 210_000, 81_000
ALPHA = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
UK_STEPS = (16, 40, 63, 80, 100, 150)
UK = {
    "S235": (235, 225, 215, 215, 215, 195),
    "S275": (275, 265, 255, 245, 235, 225),
    "S355": (355, 345, 335, 325, 315, 295),
    "S420": (420, 400, 390, 370, 360, 340),
    "S460": (460, 440, 430, 410, 400, 380),
}
ABOVE_40_MM = {"S235": 215, "S275": 255, "S355": 335, "S420": 390, "S460": 430}
PROPERTIES = "h b t_w t_f r A I_y I_z i_z W_el_y W_el_z W_pl_y W_pl_z I_T I_w W_t mass"


def plain(value):
    """A quantity in N, mm, kg and radians. Anything else is left as it is."""
    if not hasattr(value, "to_base_units"):
        return value
    dimensions = value.dimensionality
    force = -dimensions["[time]"] / 2
    return value.to_base_units().magnitude * 1000.0 ** (dimensions["[length]"] - force)


def properties(name):
    row = calcsheet.section(name)
    sizes = {key: plain(getattr(row, key)) for key in PROPERTIES.split()}
    return SimpleNamespace(shape=row.shape, hollow=row.hollow, cold=row.cold, **sizes)


def given(calc):
    """The inputs of a run, with its section's properties as `sec` and its yield strength as `f_y`."""
    values = {}
    for key, value in run_of(calc).values.items():
        field = run_of(calc).definition.fields[key]
        numeric = field.kind == "number" and value is not None
        values[key] = plain(field.unit.quantity(value)) if numeric else getattr(value, "name", value)
    i = SimpleNamespace(**values)
    i.sec, i.uk = properties(i.section), i.annex == "UK"
    i.f_y, i.G, i.eta = strength(max(i.sec.t_f, i.sec.t_w), i), i.G or G, i.eta or (1 if i.uk else 1.2)
    return i


def assert_results(calc, expected):
    """None stands for a result that the sheet must not give."""
    for name, value in expected.items():
        found = plain(calc[name]) if name in calc else None
        exact = value is None or isinstance(value, bool)
        assert found == (value if exact else pytest.approx(value, rel=1e-7, abs=1e-9)), (name, run_of(calc).inputs())


def strength(t, i):
    if i.annex == "UK":
        return next(f_y for step, f_y in zip(UK_STEPS, UK[i.grade], strict=True) if t <= step + 1e-9)
    return int(i.grade[1:]) if t <= 40 + 1e-9 else ABOVE_40_MM[i.grade]


def section_class(s, f_y, web=(72, 83, 124)):
    e = sqrt(235 / f_y)
    if s.shape == "CHS":
        parts = [(s.h / s.t_w / e, (50, 70, 90))]
    elif s.shape == "RHS":
        parts = [(s.b / s.t_w - 3, (33, 38, 42)), (s.h / s.t_w - 3, web)]
    else:
        outstand = s.b - s.t_w - s.r if s.shape == "channel" else (s.b - s.t_w) / 2 - s.r
        parts = [(outstand / s.t_f, (9, 10, 14)), ((s.h - 2 * s.t_f - 2 * s.r) / s.t_w, web)]
    return 1 + max(sum(ratio > limit * e + 1e-9 for limit in limits) for ratio, limits in parts)


def modulus(s, f_y):
    return s.W_pl_y if section_class(s, f_y) < 3 else s.W_el_y


def shear(s, f_y, eta):
    """A_v, V_pl_Rd and V_Rd."""
    h_w, e = s.h - 2 * s.t_f, sqrt(235 / f_y)
    if s.hollow:
        A_v = 2 * s.A / pi if s.shape == "CHS" else s.A * s.h / (s.b + s.h)
    elif s.shape == "channel":
        A_v = s.A - (2 * s.b - s.t_w - s.r) * s.t_f
    else:
        A_v = max(s.A - (2 * s.b - s.t_w - 2 * s.r) * s.t_f, eta * h_w * s.t_w)
    V_pl = A_v * f_y / sqrt(3)
    if s.shape == "CHS" or h_w / s.t_w <= 72 * e / eta + 1e-9:
        return A_v, V_pl, V_pl
    chi_w = min(eta, 0.83 * 86.4 * s.t_w * e / h_w)
    return A_v, V_pl, min(V_pl, (1 + s.hollow) * chi_w * f_y * h_w * s.t_w / sqrt(3))


def chi(slenderness, curve, plateau=0.2, beta=1):
    Phi = (1 + ALPHA[curve] * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1, 1 / slenderness**2, 1 / (Phi + sqrt(Phi**2 - beta * slenderness**2)))


def chi_LT_mod(slenderness, s, uk, k_c, method="rolled", use_f=True):
    if slenderness <= 0.4 or (s.hollow and s.h == s.b):
        return 1
    depth = (s.h / s.b > 2 + 1e-9) + (s.h / s.b > 3.1 + 1e-9)
    if method == "general" or (s.shape != "I" and not uk):
        return chi(slenderness, "abb"[depth] if s.shape == "I" else "d")
    curves = "bcc" if not uk else "ddd" if s.shape == "channel" else "cdd" if s.cold else "bcd"
    f = min(1, 1 - (1 - k_c) * (0.5 - (slenderness - 0.8) ** 2)) if use_f else 1
    return min(1, 1 / slenderness**2, chi(slenderness, curves[depth], 0.4, 0.75) / f)


def critical_moment(s, L, C_1, G=G, height=0, k_over_k_w=1):
    """`height` is C_2 times z_g."""
    N_z = pi**2 * E * s.I_z / L**2
    return C_1 * N_z * (sqrt(k_over_k_w**2 * s.I_w / s.I_z + G * s.I_T / N_z + height**2) - height)
