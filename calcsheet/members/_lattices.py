"""The members of a triangulated structure (BB.1). y-y bending is in the plane of the truss."""

from typing import NamedTuple

from calcsheet import Annex, Grade, Section, assume, clause, heading, refuse, require
from calcsheet.eurocode.en1993_1_1_2005 import (
    Mode,
    Steel,
    axial_shares,
    buckles_laterally,
    characteristic_resistances,
    classes_alone,
    classify,
    compression_resistance,
    governing_class,
    greatest_pack_spacing,
    is_plastic,
    lattice_lengths,
    member_ratios,
    plastic_resistance,
    section_steel,
)
from calcsheet.units import cm2, kN, kNm, m, ratio

from ._beam_columns import method_2_factors
from ._moduli import Loadings, area_in_compression, effective_section, moduli_of_class
from ._sections import CrossSection, Effects, section_ratio
from ._segments import stable_beam, unrestrained_beam
from ._struts import member_buckling, strut_modes, weaker_axis


class Group(NamedTuple):
    """A section that several members share. A and N_c_Rd, for compression, are effective in Class 4."""

    section: Section
    steel: Steel
    A: cm2
    N_pl_Rd: kN
    N_c_Rd: kN


@clause("EN 1993-1-1", "6.2")
def lattice_group(section: Section, compressed: bool, grade: Grade, annex: Annex) -> Group:
    """`compressed` says whether any of the members is ever in compression."""
    steel, A = section_steel(section, grade, annex), section.A
    if compressed and not section.hollow:
        A = area_in_compression(section, steel)
    else:
        section_class = classify(section, steel, bending=False).section_class
        thin = f"{section} in {grade} is Class 4, and is in compression. Choose a thicker wall."
        require(section_class < 4 or not compressed, section, thin)
    N_pl_Rd = plastic_resistance(section.A, steel.f_y, annex)
    reduced = A < section.A
    N_c_Rd = compression_resistance(A, steel.f_y, annex) if reduced else N_pl_Rd
    if compressed and section.shape in ("double-angle", "double-channel"):
        a_max = greatest_pack_spacing(section)
        assume(f"The two parts of {section} are joined by packs or welds at no more than {a_max} centres.")
    return Group(section, steel, A, N_pl_Rd, N_c_Rd)


@clause("EN 1993-1-1", "6.3.1")
def lattice_strut(group: Group, L: m, k: ratio, tubular: bool, L_held: m | None, annex: Annex) -> Mode:
    """The weakest mode of a member of system length L. A single angle is a web member joined through one leg."""
    section, steel, A, _, _ = group
    if section.shape == "angle":
        buckling = member_buckling(section, A, steel, annex, L, L, L, L, True)
    else:
        L_cr_y, L_cr_z = lattice_lengths(L, k, tubular, L_held)
        if section.hollow:
            return weaker_axis(section, A, steel, L_cr_y, L_cr_z, annex)
        L_cr_T: m = max(L, L_cr_z)  # Length between restraints against twist [6.3.1.4]
        buckling = member_buckling(section, A, steel, annex, L_cr_y, L_cr_z, None, L_cr_T)
    weakest = [mode for mode in buckling.modes.values() if mode.N_b_Rd <= buckling.N_b_Rd]
    lambda_: ratio = weakest[0].lambda_  # Slenderness of that mode
    chi: ratio = weakest[0].chi  # Its reduction factor
    return weakest[0]._replace(lambda_=lambda_, chi=chi, N_b_Rd=buckling.N_b_Rd)


@clause("EN 1993-1-1", "5.5.2")
def chord_section(section: Section, steel: Steel) -> CrossSection:
    """Its `number` is the class in bending alone."""
    classes = classes_alone(section, steel)
    effective = effective_section(section, classes, Loadings(True, True, True), steel)
    return CrossSection(section, steel, classes, classes.bending_y, effective)


@clause("EN 1993-1-1", "6.3.3")
def bent_chord(
    chord: CrossSection, N_Ed: kN, M_Ed: kNm, V_Ed: kN, L_cr_y: m, L_cr_z: m, L_LT: m, annex: Annex
) -> dict[str, ratio]:
    """The ratio of each check, by name. N_Ed is negative in tension, which is given no credit against buckling."""
    section, steel, classes, _, effective, _ = chord
    compressed = N_Ed > 0
    number = governing_class(section, classes, N_Ed, True, False, steel) if compressed else classes.bending_y
    A, W_y, W_z = moduli_of_class(section, number, classes, effective, not compressed)
    if W_y is None or W_z is None:
        refuse(section, f"{section} in {steel.grade} is Class 4 in bending, and has no effective modulus.")
    in_section, _ = section_ratio(chord._replace(number=number), Effects(N_Ed, M_Ed, 0, V_Ed, 0), annex)

    heading("Lateral-torsional buckling")  # [6.3.2]
    _, M_y_Rk, M_z_Rk = characteristic_resistances(A, W_y, W_z, steel.f_y)
    if not buckles_laterally(section):
        beam = stable_beam(M_y_Rk, annex)
    else:
        C_1: ratio = 1  # No credit is taken for the moment diagram [NCCI SN003]
        beam = unrestrained_beam(section, W_y, steel.f_y, L_LT, C_1, "rolled", annex)
    ratio_LT: ratio = M_Ed / beam.M_b_Rd  # Bending alone [(6.54)]
    ratios = {"Cross-section with bending": in_section, "Bending alone": ratio_LT}
    if not compressed:
        return ratios

    strut = strut_modes(section, A, steel, L_cr_y, L_cr_z, L_LT, annex)
    heading("Buckling with bending")  # [6.3.3(4)]
    n_y, n_z = axial_shares(N_Ed, strut)
    C_m: ratio = 1  # The greatest moment factor, which suits any spacing of the purlins [Table B.3]
    k = method_2_factors(section, is_plastic(number), strut, beam, (n_y, n_z), (C_m, C_m, C_m))
    M_z_Ed: kNm = 0  # No moment acts out of plane [Statics]
    ratio_y, ratio_z, _ = member_ratios(n_y, n_z, k, M_Ed, beam.M_b_Rd, M_z_Ed, M_z_Rk, annex)
    return {**ratios, "Buckling with bending, in plane": ratio_y, "Buckling with bending, out of plane": ratio_z}
