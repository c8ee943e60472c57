"""A uniform member in compression, rolled or welded: every mode in which it can buckle."""

from typing import Any, NamedTuple

from calcsheet import Annex, Section, clause, heading, note, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    AnySection,
    Mode,
    Steel,
    Strut,
    buckling_curves,
    buckling_resistance,
    critical_force,
    reduced_compression,
)
from calcsheet.guidance import (
    angle_critical_force,
    coupled_critical_force,
    doubly_symmetric_critical_force,
    shear_centre,
)
from calcsheet.units import MPa, cm2, kN, m, mm, ratio


class Buckling(NamedTuple):
    modes: dict[str, Mode]  # by subscript: "y", "z", and where they apply "v" and "T"
    N_b_Rd: kN


@clause("EN 1993-1-1", "6.3.1")
def buckling_modes(
    section: AnySection, A: cm2, steel: Steel, lengths: dict[str, m | None], annex: Annex, one_face: bool = False
) -> dict[str, Mode]:
    """By subscript: "y", "z", "v" for an angle, and "T" for an open section. A mode with no length is prevented."""
    modes: dict[str, Mode] = {}
    curves, angle = ("", ""), section.shape == "angle"
    for axis in ("y", "z", "v") if angle else ("y", "z"):
        L_cr = lengths.get(axis)
        if L_cr is not None:
            heading(f"Flexural buckling about {axis}-{axis}")
            if not modes:
                curves = buckling_curves(section, steel)
            face = axis if one_face and (angle or axis == "z") else ""
            with subscript(axis):
                N_cr = critical_force(inertia_about(section, axis), L_cr, annex)
                modes[axis] = buckling_resistance(A, steel.f_y, N_cr, curves[axis != "y"], annex, face)
    if lengths.get("T") is not None and buckles_by_twisting(section):
        N_cr = twisting_force(section, modes, lengths, annex)
        with subscript("T"):
            modes["T"] = buckling_resistance(A, steel.f_y, N_cr, curves[1], annex)
    return modes


@clause("EN 1993-1-1", "6.3.1.2")
def inertia_about(section: Any, axis: str) -> Any:
    return section.I_y if axis == "y" else section.I_z if axis == "z" else section.I_v


@clause("EN 1993-1-1", "6.3.1.4(1)")
def buckles_by_twisting(section: AnySection) -> bool:
    return not section.hollow and section.shape != "round"


@clause("EN 1993-1-1", "6.3.1.4")
def twisting_force(section: Any, modes: dict[str, Mode], lengths: dict[str, Any], annex: Annex) -> kN:
    """The lowest critical force of the modes in which an open section twists."""
    L_cr_T = lengths["T"]
    if section.plates.symmetric if section.welded else section.shape in ("I", "double-channel", "flat"):
        heading("Torsional buckling")
        return doubly_symmetric_critical_force(section, L_cr_T, annex)
    heading("Torsional-flexural buckling")
    if section.shape == "angle":
        with subscript("u"):
            N_cr_u = critical_force(section.I_u, max(lengths["y"], lengths["z"]), annex)
        return angle_critical_force(section, N_cr_u, modes["v"].N_cr, L_cr_T, annex)
    if section.shape == "channel":
        y_0: mm = section.e_0 + section.c_z - section.t_w / 2  # Centroid to shear centre [NCCI SN001]
        return coupled_critical_force(section, modes["y"].N_cr, y_0, L_cr_T, annex)
    if not section.welded:
        return coupled_critical_force(section, modes["z"].N_cr, section.z_0, L_cr_T, annex)
    z_0: mm = shear_centre(section.plates, section.gross) - section.gross.z_c  # Centroid to shear centre [NCCI SN001]
    return coupled_critical_force(section, modes["z"].N_cr, z_0, L_cr_T, annex)


@clause("EN 1993-1-1", "6.3.1")
def member_buckling(
    section: AnySection,
    A: cm2,
    steel: Steel,
    annex: Annex,
    L_cr_y: m | None,
    L_cr_z: m | None,
    L_cr_v: m | None = None,
    L_cr_T: m | None = None,
    one_face: bool = False,
) -> Buckling:
    """The modes, and the weakest. An angle needs L_cr_v, and any open section or flat L_cr_T."""
    modes = buckling_modes(section, A, steel, {"y": L_cr_y, "z": L_cr_z, "v": L_cr_v, "T": L_cr_T}, annex, one_face)
    heading("Buckling resistance")
    return Buckling(modes, weakest_mode(modes, None, steel.f_y, annex))


@clause("EN 1993-1-1", "6.3.1")
def weaker_axis(section: Section, A: cm2, steel: Steel, L_cr_y: m, L_cr_z: m, annex: Annex) -> Mode:
    """Only the mode that governs a hollow section, whose axes share a curve."""
    forces = []
    for axis, L_cr in (("y", L_cr_y), ("z", L_cr_z)):
        with subscript(axis):
            forces.append(critical_force(inertia_about(section, axis), L_cr, annex))
    N_cr: kN = min(forces)  # The lower critical force, since both axes share a curve
    return buckling_resistance(A, steel.f_y, N_cr, buckling_curves(section, steel)[0], annex)


@clause("EN 1993-1-1", "6.3.1.1")
def weakest_mode(modes: dict[str, Mode], A_eff: cm2 | None, f_y: MPa, annex: Annex) -> kN:
    """The resistance to compression alone. A_eff is given if the modes were found with a larger area."""
    resistances = [mode.N_b_Rd for mode in modes.values()]
    if A_eff is not None:
        note("Without its moments the section is Class 4, so each mode is worked again with the effective area.")
        resistances = []
        for name, mode in modes.items():
            with subscript(f"{name}_eff"):
                resistances.append(buckling_resistance(A_eff, f_y, mode.N_cr, mode.curve, annex).N_b_Rd)
    N_b_Rd: kN = min(resistances)  # The weakest mode
    return N_b_Rd


@clause("EN 1993-1-1", "6.3.1")
def strut_of(modes: dict[str, Mode], A: cm2, f_y: MPa, annex: Annex) -> Strut:
    """The modes as the interaction formulas take them."""
    if "z" in modes:
        return Strut(modes, modes["y"].lambda_, modes["z"].lambda_, modes["z"].N_b_Rd)
    lambda_z: ratio = 0  # The member is held all along [6.3.1.2]
    chi_z: ratio = 1  # No reduction, as the member is held all along [6.3.1.2]
    with subscript("z"):
        N_b_z_Rd = reduced_compression(chi_z, A, f_y, annex)
    return Strut(modes, modes["y"].lambda_, lambda_z, N_b_z_Rd)


@clause("EN 1993-1-1", "6.3.1")
def strut_modes(
    section: AnySection, A: cm2, steel: Steel, L_cr_y: m, L_cr_z: m | None, L_cr_T: m | None, annex: Annex
) -> Strut:
    """The modes of a member that also bends. One that is held all along has no L_cr_z and no L_cr_T."""
    modes = buckling_modes(section, A, steel, {"y": L_cr_y, "z": L_cr_z, "T": L_cr_T}, annex)
    return strut_of(modes, A, steel.f_y, annex)
