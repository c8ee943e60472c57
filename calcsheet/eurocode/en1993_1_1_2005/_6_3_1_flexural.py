"""Buckling curves, and the resistance of a uniform member to one mode of buckling in compression."""

from typing import NamedTuple

from calcsheet import TAB, Annex, Section, clause, note, require
from calcsheet.catalogue.tables import built_in
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, cm2, cm4, kN, m, mm, ratio, u

from ._3_2_materials import Steel
from ._6_2_2_gross import AnySection, Fabricated

CURVES = built_in("buckling-curves", "buckling curves")


class Mode(NamedTuple):
    """One mode of buckling. `lambda_` is the slenderness at which the curve was read."""

    N_cr: kN
    lambda_: ratio
    curve: str
    alpha: ratio
    chi: ratio
    N_b_Rd: kN


@clause("EN 1993-1-1", "Table 6.2")
def buckling_curves(section: AnySection, steel: Steel) -> tuple[str, str]:
    """The curves for y-y and z-z."""
    if section.welded:
        return welded_curves(section)
    S460 = steel.grade == "S460"
    if section.shape in ("angle", "double-angle"):
        return "b", "b"
    if section.shape in ("channel", "double-channel", "tee", "flat", "round") or section.cold:
        return "c", "c"
    if section.hollow:
        return ("a0", "a0") if S460 else ("a", "a")
    if section.h / section.b > 1.2:
        require(section.t_f <= 100 * u.mm, section, "Table 6.2 has no curve for h/b > 1.2 with t_f > 100 mm.")
        if section.t_f <= 40 * u.mm:
            return ("a0", "a0") if S460 else ("a", "b")
    elif section.t_f > 100 * u.mm:
        return ("c", "c") if S460 else ("d", "d")
    return ("a", "a") if S460 else ("b", "c")


@clause("EN 1993-1-1", "Table 6.2")
def welded_curves(section: Fabricated) -> tuple[str, str]:
    """They are the same for every grade."""
    flanges, s = section.plates.flanges, section.s
    if not section.hollow:
        return ("b", "c") if section.t_f <= 40 * u.mm else ("c", "d")
    if section.h / section.t_w >= 30 or min([flange.b / flange.t for flange in flanges]) >= 30:
        return "b", "b"
    if not s:
        note("The corners have no fillets, so their welds are taken as thick.")
        return "c", "c"
    return ("c", "c") if s / sqrt(2) > 0.5 * min([flange.t for flange in flanges]) else ("b", "b")


@clause("EN 1993-1-1", "6.3.1.2")
def critical_force(
    I: cm4,
    L_cr: m,  # Buckling length
    annex: Annex,
) -> kN:
    N_cr: kN = pi**2 * annex.E * I / L_cr**2  # Elastic critical force
    return N_cr


@clause("EN 1993-1-1", "(6.49)")
def reduction_factor(lambda_: ratio, alpha: ratio) -> ratio:
    Phi: ratio = 0.5 * (1 + alpha * (lambda_ - 0.2) + lambda_**2)  # Auxiliary value
    chi: ratio = min(1 / (Phi + sqrt(Phi**2 - lambda_**2)), 1)  # Reduction factor
    return chi


@clause("EN 1993-1-1", "6.3.1")
def buckling_resistance(A: cm2, f_y: MPa, N_cr: kN, curve_name: str, annex: Annex, one_face: str = "") -> Mode:
    """The resistance to the mode whose critical force is N_cr. For Class 4, pass the effective area.

    `one_face` is the axis, "v", "y" or "z", of a web member joined through one face, which BB.1.2 covers.
    """
    lambda_: ratio = sqrt(A * f_y / N_cr)  # Slenderness [6.3.1.2(1)]
    if one_face == "v":
        lambda_eff: ratio = 0.35 + 0.7 * lambda_  # Effective slenderness, for eccentricity and end fixity [BB.1.2]
    elif one_face:
        lambda_eff = 0.5 + 0.7 * lambda_
    used = lambda_eff if one_face else lambda_
    curve: str = curve_name  # Buckling curve [Table 6.2]
    alpha: ratio = TAB(CURVES, curve, "alpha")  # Imperfection factor [Table 6.1]
    chi = reduction_factor(used, alpha)
    return Mode(N_cr, used, curve, alpha, chi, reduced_compression(chi, A, f_y, annex))


@clause("EN 1993-1-1", "(6.47), (6.48)")
def reduced_compression(chi: ratio, A: cm2, f_y: MPa, annex: Annex) -> kN:
    N_b_Rd: kN = chi * A * f_y / annex.gamma_M1  # Buckling resistance
    return N_b_Rd


@clause("EN 1993-1-1", "6.3.1.2")
def reduction_on_curve(lambda_: ratio, curve: str) -> ratio:
    """For a part that a rule of its own gives a slenderness and a curve."""
    alpha: ratio = TAB(CURVES, curve, "alpha")  # Imperfection factor [Table 6.1]
    return reduction_factor(lambda_, alpha)


@clause("EN 1993-1-1", "6.3.1.3")
def reference_slenderness(f_y: MPa, annex: Annex) -> ratio:
    lambda_1: ratio = pi * sqrt(annex.E / f_y)  # Slenderness at which the Euler stress is the yield strength
    return lambda_1


@clause("EN 1993-1-1", "BB.1.1")
def lattice_lengths(L: m, k: ratio, tubular: bool, L_held: m | None = None) -> tuple[m, m]:
    """Buckling lengths in and out of plane. Only among hollow sections does the factor k also hold out of plane."""
    L_cr_y: m = k * L  # Buckling length in the plane of the truss
    if L_held is not None:
        L_cr_z: m = L_held  # Buckling length out of plane
    elif tubular:
        L_cr_z = k * L  # Buckling length out of plane [BB.1.3]
    else:
        L_cr_z = L  # Buckling length out of plane
    return L_cr_y, L_cr_z


@clause("EN 1993-1-1", "Table 6.9")
def greatest_pack_spacing(section: Section) -> mm:
    """How closely two parts back to back must be joined to buckle as one member (6.4.4)."""
    a_max: mm = 15 * section.i_min  # Greatest spacing of the packs or welds that join the two parts
    return a_max
