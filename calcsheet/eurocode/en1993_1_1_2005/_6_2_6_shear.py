"""Plastic resistance of a cross-section to shear, and of a hollow section to St Venant torsion (6.2.7)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, kN, kNm, mm, mm2

from ._5_5_parts import thickness_of_webs
from ._6_2_2_gross import AnySection

WEBBED = ("I", "channel", "double-channel", "RHS")
"""The shapes whose webs are held by a flange at each edge."""


class Torsion(NamedTuple):
    T_Rd: kNm
    V_pl_T_Rd: kN


@clause("EN 1993-1-1", "6.2.6(3)")
def web_depth(section: AnySection) -> mm:
    """The clear depth between the flanges of a shape that is WEBBED or welded; otherwise the whole depth."""
    if section.welded:
        return section.plates.web.t
    if section.shape not in WEBBED:
        return section.h
    h_w: mm = section.h - 2 * section.t_f  # Depth of the web
    return h_w


@clause("EN 1993-1-1", "6.2.6(3)")
def shear_area(section: AnySection, axis: str, h_w: mm, annex: Annex) -> mm2:
    """The area that carries shear along "z" or "y", for the caller to name. A welded section has it along z only."""
    shape = section.shape
    if section.welded:
        if shape == "tee":
            return section.t_w * (section.h - section.t_f / 2)
        return annex.eta * section.plates.web.A
    if shape == "CHS":
        return 2 * section.A / pi
    if shape == "RHS":
        side = section.h if axis == "z" else section.b
        return section.A * side / (section.b + section.h)
    if shape == "flat":
        return 2 * section.A / 3  # [(6.20), at the peak elastic stress]
    if shape == "round":
        return 3 * section.A / 4  # [(6.20), at the peak elastic stress]
    if shape in ("angle", "double-angle"):
        leg = section.h if axis == "z" else section.b
        return (leg - section.t / 2) * thickness_of_webs(section)  # [6.2.6(3), as a welded tee]
    if axis == "y":
        if shape == "I":
            return section.A - h_w * section.t_w
        if shape == "tee":
            return section.b * section.t_f
        return (2 if shape == "channel" else 4) * section.b * section.t_f
    if shape == "tee":
        return section.A - section.b * section.t_f + (section.t_w + 2 * section.r) * section.t_f / 2
    if shape == "channel":
        return section.A - 2 * section.b * section.t_f + (section.t_w + section.r) * section.t_f
    if shape == "double-channel":
        return section.A - 4 * section.b * section.t_f + 2 * (section.t_w + section.r) * section.t_f
    return max(
        section.A - 2 * section.b * section.t_f + (section.t_w + 2 * section.r) * section.t_f,
        annex.eta * h_w * section.t_w,
    )


@clause("EN 1993-1-1", "(6.18)")
def plastic_shear_resistance(A_v: mm2, f_y: MPa, annex: Annex) -> kN:
    """The resistance of a shear area, for the caller to name."""
    return A_v * f_y / (sqrt(3) * annex.gamma_M0)


@clause("EN 1993-1-1", "6.2.7")
def hollow_torsion(T_Ed: kNm, V_pl_Rd: kN, section: Section, f_y: MPa, annex: Annex) -> Torsion:
    """The resistance to torsion, and the shear resistance that the torque T_Ed leaves."""
    tau_Rd: MPa = f_y / (sqrt(3) * annex.gamma_M0)  # Design shear strength [(6.28)]
    T_Rd: kNm = section.W_t * tau_Rd  # Torsional resistance [6.2.7(8)]
    tau_t_Ed: MPa = T_Ed / section.W_t  # Shear stress due to torsion [6.2.7(4)]
    V_pl_T_Rd: kN = max(1 - tau_t_Ed / tau_Rd, 0) * V_pl_Rd  # Shear resistance allowing for torsion [(6.28)]
    return Torsion(T_Rd, V_pl_T_Rd)
