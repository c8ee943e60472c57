"""A pinned column base: the T-stub in compression (6.2.5, 6.2.8.2) and friction under the plate (6.2.2)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause
from calcsheet.eurocode.en1992_1_1_2004 import compressive_strength
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, kN, mm, mm2, ratio


class Footprint(NamedTuple):
    """The steel that bears on the plate. Strips round it meet at the outstand c_lim."""

    section: Section
    flanges_only: bool
    P: mm  # the perimeter of an I or H, or else 0
    c_lim: mm


@clause("EN 1993-1-8", "6.2.5(7)")
def bearing_strength(f_ck: MPa, alpha: ratio, beta_j: ratio, annex: Annex) -> MPa:
    """alpha is the square root of A_c1 / A_c0 in EN 1992-1-1 6.7."""
    f_cd: MPa = compressive_strength(f_ck, annex)  # Design strength of the concrete
    f_jd: MPa = beta_j * alpha * f_cd  # Bearing strength of the joint
    return f_jd


@clause("EN 1993-1-8", "6.2.8.2")
def footprint(section: Section, flanges_only: bool) -> Footprint:
    if section.shape == "CHS":
        c_lim: mm = section.d / 2 - section.t  # Outstand at which the strips meet
    elif section.shape == "RHS":
        c_lim = section.b / 2 - section.t
    else:
        c_lim = section.h / 2 - section.t_f
    if section.hollow:
        return Footprint(section, False, 0, c_lim)
    P: mm = 2 * section.h + 4 * section.b - 2 * section.t_w - (8 - 2 * pi) * section.r  # Perimeter of the column
    return Footprint(section, flanges_only, P, c_lim)


@clause("EN 1993-1-8", "6.2.8.2")
def effective_bearing_area(base: Footprint, c: mm) -> mm2:
    """The area within an outstand c of the steel, for the caller to name."""
    section = base.section
    if c <= base.c_lim:  # The strips do not overlap
        if section.shape == "CHS":
            return pi * (section.d - section.t) * (section.t + 2 * c)
        if section.shape == "RHS":
            return 2 * (section.h + section.b - 2 * section.t) * (section.t + 2 * c)
        if base.flanges_only:
            return 2 * section.b * (section.t_f + 2 * c)
        return section.A + base.P * c + 4 * c**2
    if section.shape == "CHS":
        return pi * (section.d + 2 * c) ** 2 / 4
    if base.flanges_only:
        return section.b * (section.h + 2 * c)
    return (section.h + 2 * c) * (section.b + 2 * c)


@clause("EN 1993-1-8", "6.2.8.2")
def outstand_needed(base: Footprint, A_req: mm2) -> mm:
    """The least outstand whose effective area is A_req."""
    section = base.section
    if section.shape == "CHS":
        c_0: mm = max(A_req / (pi * (section.d - section.t)) - section.t, 0) / 2  # Outstand if the strips stay apart
    elif section.shape == "RHS":
        c_0 = max(A_req / (2 * (section.h + section.b - 2 * section.t)) - section.t, 0) / 2
    elif base.flanges_only:
        c_0 = max(A_req / (2 * section.b) - section.t_f, 0) / 2
    else:
        c_0 = (sqrt(base.P**2 + 16 * max(A_req - section.A, 0)) - base.P) / 8
    if c_0 <= base.c_lim:
        c: mm = c_0  # Outstand needed
    elif section.shape == "CHS":
        c = sqrt(A_req / pi) - section.d / 2  # Outstand needed, on one solid area
    elif base.flanges_only:
        c = (A_req / section.b - section.h) / 2  # Outstand needed, on one solid area
    else:
        # Outstand needed, on one solid area
        c = max((sqrt((section.h - section.b) ** 2 + 4 * A_req) - section.h - section.b) / 4, base.c_lim)
    return c


@clause("EN 1993-1-8", "(6.5)")
def bending_outstand(t_p: mm, f_y: MPa, f_jd: MPa, annex: Annex) -> mm:
    """How far a plate can cantilever elastically against the bearing pressure, for the caller to name."""
    return t_p * sqrt(f_y / (3 * f_jd * annex.gamma_M0))


@clause("EN 1993-1-8", "(6.5)")
def thickness_needed(c: mm, f_y: MPa, f_jd: MPa, annex: Annex) -> mm:
    """The thickness whose bending outstand is c, for the caller to name."""
    return c * sqrt(3 * f_jd * annex.gamma_M0 / f_y)


@clause("EN 1993-1-8", "6.2.8.2")
def base_resistance(base: Footprint, c: mm, f_jd: MPa) -> kN:
    A_eff: mm2 = effective_bearing_area(base, c)  # Effective area
    N_j_Rd: kN = f_jd * A_eff  # Compression resistance of the base [(6.4), 6.2.8.2]
    return N_j_Rd


@clause("EN 1993-1-8", "6.2.2(6)")
def friction_resistance(N_c_Ed: kN) -> kN:
    C_f_d: ratio = 0.2  # Coefficient of friction on sand-cement grout
    F_f_Rd: kN = C_f_d * N_c_Ed  # Friction resistance [(6.1)]
    return F_f_Rd
