"""A cross-section in tension and in compression, what bolt holes take from it (6.2.2.2), and yield at a point."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, require, warn
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, N_per_mm, cm2, kN, mm, mm2, ratio

from ._3_2_materials import Steel, greatest_thickness, ultimate_strength
from ._5_5_parts import thickness_of_webs

BENT_WITH_HOLES = ("I", "channel", "RHS")
"""The shapes whose bending resistance can be found when they have holes."""


class SectionHoles(NamedTuple):
    """The holes across each flange and each web."""

    flange: int
    web: int
    d_0: mm


class Net(NamedTuple):
    N_u_Rd: kN
    k_y: ratio
    k_z: ratio


@clause("EN 1993-1-1", "6.2.1(5)")
def parent_metal(P_L: N_per_mm, P_T: N_per_mm, t: mm, f_y: MPa, annex: Annex) -> tuple[MPa, MPa]:
    """The equivalent stress in a part t beside a butt weld, and its limit. The forces are those on the whole part."""
    sigma_Ed: MPa = P_T / t  # Direct stress across the weld
    tau_Ed: MPa = P_L / t  # Shear stress along the weld
    sigma_eq_Ed: MPa = sqrt(sigma_Ed**2 + 3 * tau_Ed**2)  # Equivalent stress in the part [(6.1)]
    f_yd: MPa = f_y / annex.gamma_M0  # Its limit [(6.1)]
    return sigma_eq_Ed, f_yd


@clause("EN 1993-1-1", "6.2.2.2")
def net_area(A: mm2, n_2: int, d_0: mm, t: mm) -> mm2:
    """d_0 is the size of a hole across the force."""
    A_net: mm2 = A - n_2 * d_0 * t  # Net area
    return A_net


@clause("EN 1993-1-1", "(6.6)")
def plastic_resistance(A: mm2, f_y: MPa, annex: Annex) -> kN:
    N_pl_Rd: kN = A * f_y / annex.gamma_M0  # Plastic resistance of the gross section
    return N_pl_Rd


@clause("EN 1993-1-1", "(6.7)")
def net_resistance(A_net: mm2, f_u: MPa, annex: Annex) -> kN:
    N_u_Rd: kN = 0.9 * A_net * f_u / annex.gamma_M2_net  # Ultimate resistance of the net section
    return N_u_Rd


@clause("EN 1993-1-1", "6.2.3(2)")
def tension_resistance(N_pl_Rd: kN, N_u_Rd: kN | None = None) -> kN:
    """A section without holes has no N_u_Rd."""
    if N_u_Rd is None:
        N_t_Rd: kN = N_pl_Rd  # Tension resistance
    else:
        N_t_Rd = min(N_pl_Rd, N_u_Rd)  # Tension resistance: the lesser of yield and rupture
    return N_t_Rd


@clause("EN 1993-1-1", "(6.8)")
def net_yield(A_net: mm2, f_y: MPa, annex: Annex) -> kN:
    N_net_Rd: kN = A_net * f_y / annex.gamma_M0  # Yield of the net section
    return N_net_Rd


@clause("EN 1993-1-1", "(6.10), (6.11)")
def compression_resistance(A: cm2, f_y: MPa, annex: Annex) -> kN:
    N_c_Rd: kN = A * f_y / annex.gamma_M0  # Resistance of the cross-section
    return N_c_Rd


@clause("EN 1993-1-1", "6.2.2.2")
def require_possible_holes(section: Section, holes: SectionHoles, tension: bool, bent: bool) -> None:
    in_web, in_flange = holes.web > 0, holes.flange > 0
    given = holes.web if in_web else holes.flange
    require(section.shape != "round", given, "a solid round cannot have holes here. Threads are not covered.")
    flangeless = section.shape in ("CHS", "flat")
    require(not flangeless or holes.flange == 0, holes.flange, f"{section} has no flange. Count them in holes_web.")
    require(holes.flange * holes.d_0 <= section.b / 2, holes.flange, "the holes take more than half of the width b.")
    if section.shape == "CHS":
        require(holes.web * holes.d_0 <= pi * section.d / 2, holes.web, "the holes take over half the circumference.")
    else:
        require(holes.web * holes.d_0 <= section.h / 2, holes.web, "the holes take more than half of the depth h.")
    covered = section.shape in BENT_WITH_HOLES
    require(covered or not bent, given, f"a moment on {section} with holes is outside the method.")
    if tension and not (in_flange and in_web):
        eccentric = "holes in one part only make the tension eccentric (EN 1993-1-8 3.10.3)"
        require(section.shape != "angle", given, f"{eccentric}. For an angle bolted by one leg, use bracing-angle.")
        require(section.shape not in ("tee", "double-angle"), given, f"{eccentric}, which is outside the method.")


@clause("EN 1993-1-1", "6.2.2.2")
def holed_area(section: Section, holes: SectionHoles) -> mm2:
    if section.shape in ("CHS", "flat"):
        return net_area(section.A, holes.web, holes.d_0, section.t)
    if section.shape in ("angle", "tee"):
        A_net: mm2 = section.A - holes.d_0 * (holes.flange * section.t_f + holes.web * section.t_w)  # Net area
    else:
        flanges, webs = 4 if section.shape == "double-channel" else 2, thickness_of_webs(section)
        A_net = section.A - holes.d_0 * (flanges * holes.flange * section.t_f + holes.web * webs)
    return A_net


@clause("EN 1993-1-1", "(6.16)")
def net_section(section: Section, holes: SectionHoles, steel: Steel, annex: Annex) -> Net:
    """The rupture resistance, and the factors that lower the stress until the holes meet (6.16)."""
    f_u: MPa = ultimate_strength(greatest_thickness(section), steel.grade, annex, section.hollow)
    A_net = holed_area(section, holes)
    N_u_Rd = net_resistance(A_net, f_u, annex)
    K: ratio = 0.9 * f_u * annex.gamma_M0 / (annex.gamma_M2_net * steel.f_y)  # Rupture stress over yield stress
    # Share of the stress that the tension flange and the tension zone can bear, y-y [6.2.5(4), (5)]
    k_net_y: ratio = min(1, K * (1 - holes.flange * holes.d_0 / section.b), K * A_net / section.A)
    if section.shape in ("channel", "RHS"):
        k_net_z: ratio = min(k_net_y, K * (1 - holes.web * holes.d_0 / section.h))  # The same about z-z [6.2.5(4)]
    else:
        k_net_z = k_net_y
    if section.shape in BENT_WITH_HOLES:
        if k_net_z < 1:
            warn(
                "The holes do not meet (6.16), and the standard has no rule for that. In bending, the stress in the "
                "whole section is lowered by k_net until they do."
            )
        else:
            note("The holes meet (6.16), so they are ignored in bending.")
    return Net(N_u_Rd, k_net_y, k_net_z)
