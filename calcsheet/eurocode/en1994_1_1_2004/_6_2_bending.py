"""Rigid-plastic sagging resistance of a rolled beam under a slab on decking (6.2.1, 6.2.2.4)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import Steel, classify, shear_reduction, weakened_modulus
from calcsheet.units import MPa, cm3, kN, kNm, m, mm, ratio, u

from ._9_2_decking import Slab


class Flange(NamedTuple):
    """The concrete flange. What lies in the ribs is ignored."""

    slab: Slab
    b_eff: m
    f_cd: MPa
    N_c_slab: kN


class Beam(NamedTuple):
    """The steel beam. Where shear is high, `t_w` and the resistances are those of its weakened web."""

    section: Section
    section_class: int
    f_yd: MPa
    h_w: mm
    t_w: mm
    N_pl_a: kN
    M_pl_a_Rd: kNm


class Blocks(NamedTuple):
    """The stress blocks for one concrete force. Depths are from the top of the slab."""

    N_c: kN
    x_c: mm
    N_ac: kN
    pna: str
    x_pl: mm
    M_pl: kNm


class Full(NamedTuple):
    """The section with full shear connection."""

    blocks: Blocks
    beta: ratio
    M_pl_Rd: kNm


@clause("EN 1994-1-1", "5.5.1")
def steel_class(section: Section, steel: Steel) -> int:
    """The class of the bare steel in bending, for a beam whose own resistance is not needed."""
    section_class = classify(section, steel, bending=True).section_class
    require(section_class < 4, section, f"{section} in {steel.grade} is Class 4 in bending, which is not covered.")
    return section_class


@clause("EN 1994-1-1", "3.3(2)")
def steel_strength(steel: Steel, annex: Annex) -> MPa:
    require(steel.f_y <= 460 * u.MPa, "f_y", "must be at most 460 MPa in a composite beam (EN 1994-1-1 3.3(2)).")
    f_yd: MPa = steel.f_y / annex.gamma_M0  # Design strength of the steel [2.4.1.2]
    return f_yd


@clause("EN 1994-1-1", "6.2.1.2")
def concrete_flange(L: m, spacing: m, slab: Slab, f_cd: MPa) -> Flange:
    """Of an internal beam on a simple span."""
    b_eff: m = min(L / 4, spacing)  # Effective width, taken as constant along the span [5.4.1.2, 6.1.2(2)]
    N_c_slab: kN = 0.85 * f_cd * b_eff * slab.h_c  # Resistance of the concrete above the ribs
    return Flange(slab, b_eff, f_cd, N_c_slab)


@clause("EN 1994-1-1", "6.2.1.2")
def steel_beam(section: Section, section_class: int, f_yd: MPa, h_w: mm) -> Beam:
    N_pl_a: kN = section.A * f_yd  # Axial resistance of the steel section
    M_pl_a_Rd: kNm = section.W_pl_y * f_yd  # Plastic moment of the steel section
    return Beam(section, section_class, f_yd, h_w, section.t_w, N_pl_a, M_pl_a_Rd)


@clause("EN 1994-1-1", "6.2.2.4(2)")
def weakened_beam(beam: Beam, rho: ratio) -> Beam:
    """What high shear leaves of the steel for bending."""
    section = beam.section
    t_w_V: mm = (1 - rho) * section.t_w  # Thickness of web left for bending
    N_pl_a_V: kN = (section.A - rho * beam.h_w * section.t_w) * beam.f_yd  # Axial resistance with that web
    W_V: cm3 = weakened_modulus(section, rho, beam.h_w, section.t_w)  # Plastic modulus with a weakened web
    M_pl_a_V_Rd: kNm = W_V * beam.f_yd  # Plastic moment of the steel with that web
    return Beam(section, beam.section_class, beam.f_yd, beam.h_w, t_w_V, N_pl_a_V, M_pl_a_V_Rd)


@clause("EN 1994-1-1", "6.2.1")
def stress_blocks(N_c: kN, flange: Flange, beam: Beam) -> Blocks:
    """The plastic moment for a concrete force that neither the flange nor the steel is too weak for."""
    section, h_slab = beam.section, flange.slab.h_slab
    x_c: mm = N_c / (0.85 * flange.f_cd * flange.b_eff)  # Depth of the concrete block
    if N_c >= beam.N_pl_a:
        pna: str = "slab"  # Place of the plastic neutral axis
        M_pl: kNm = N_c * (section.h / 2 + h_slab - x_c / 2)  # Moment of the stress blocks
        return Blocks(N_c, x_c, 0, pna, x_c, M_pl)
    N_ac: kN = (beam.N_pl_a - N_c) / 2  # Compression in the steel
    if N_ac <= section.b * section.t_f * beam.f_yd:
        pna = "flange"
        z: mm = N_ac / (section.b * beam.f_yd)  # Depth of the flange in compression
        x_pl: mm = h_slab + z  # Depth of the neutral axis below the top of the slab
        M_pl = beam.N_pl_a * section.h / 2 + N_c * (h_slab - x_c / 2) - N_ac * z
        return Blocks(N_c, x_c, N_ac, pna, x_pl, M_pl)
    pna = "web"
    if N_c < beam.h_w * beam.t_w * beam.f_yd:
        z = N_c / (2 * beam.t_w * beam.f_yd)  # Height of the neutral axis above the steel's centroid
    else:
        z = beam.h_w / 2  # Height of the neutral axis above the steel's centroid, taken at the top of the web
    x_pl = h_slab + section.h / 2 - z
    M_pl = beam.M_pl_a_Rd + N_c * (section.h / 2 + h_slab - x_c / 2 - z) + beam.t_w * beam.f_yd * z**2
    return Blocks(N_c, x_c, N_ac, pna, x_pl, M_pl)


@clause("EN 1994-1-1", "6.2.2.4")
def blocks_with_shear(V_Ed: kN, V_Rd: kN, N_c: kN, flange: Flange, beam: Beam) -> tuple[Beam, Blocks]:
    """The steel that is left for bending where the shear is V_Ed, and its stress blocks."""
    rho = shear_reduction(V_Ed, V_Rd)
    if not rho:
        return beam, stress_blocks(N_c, flange, beam)
    weakened = weakened_beam(beam, rho)
    N_c_V: kN = min(N_c, weakened.N_pl_a)  # Concrete force with that web
    return weakened, stress_blocks(N_c_V, flange, weakened)


@clause("EN 1994-1-1", "6.2.1.2(2)")
def high_strength_factor(x_pl: mm, steel: Steel, section: Section, slab: Slab) -> ratio:
    """x_pl is the depth of the neutral axis with full connection."""
    if steel.grade == "S420" or steel.grade == "S460" or steel.f_y > 355 * u.MPa:
        require(
            x_pl <= 0.4 * (section.h + slab.h_slab),
            "grade",
            f"with {steel.grade} and f_y = {steel.f_y} the neutral axis is {x_pl} deep, more than 0.4 of the overall "
            "depth, so the plastic resistance may not be used (6.2.1.2(2)). Use S355, or a lighter section.",
        )
        # Reduction for steel stronger than S355 [Figure 6.3]
        beta: ratio = min(1, 1 - 0.6 * (x_pl / (section.h + slab.h_slab) - 0.15))
    else:
        beta = 1  # No reduction for steel up to S355
    return beta


@clause("EN 1994-1-1", "6.2.1.2")
def full_resistance(N_c_f: kN, flange: Flange, beam: Beam, steel: Steel) -> Full:
    with subscript("f"):
        blocks = stress_blocks(N_c_f, flange, beam)
    beta = high_strength_factor(blocks.x_pl, steel, beam.section, flange.slab)
    M_pl_Rd: kNm = beta * blocks.M_pl  # Bending resistance with full connection
    return Full(blocks, beta, M_pl_Rd)


@clause("EN 1994-1-1", "6.2.1.3(3)")
def section_resistance(blocks: Blocks, beta: ratio, beam: Beam) -> kNm:
    """The resistance at a section that is checked. Class 3 steel is refused unless its web is all in tension."""
    if beam.section_class == 3:
        require(
            blocks.pna != "web",
            beam.section,
            f"{beam.section} is Class 3 and the neutral axis lies in its web, so the plastic resistance may not be "
            "used. Choose a stockier section, or add studs.",
        )
        note("The steel is Class 3, but no plate of it is wholly in compression here.")  # [SCI P359 4.2]
    M_Rd: kNm = beta * blocks.M_pl  # Bending resistance with the studs provided
    return M_Rd
