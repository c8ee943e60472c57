"""A length of beam between restraints, rolled or welded: its slenderness, and its buckling resistance moment."""

from typing import Any, NamedTuple

from calcsheet import Annex, Section, clause, subscript
from calcsheet.analysis.beam_buckling import Critical
from calcsheet.eurocode.en1993_1_1_2005 import (
    AnySection,
    Beam,
    Curve,
    Method,
    buckles_laterally,
    correction_factor,
    diagram_correction,
    end_moment_correction,
    ltb_curve,
    ltb_resistance,
    ltb_slenderness,
)
from calcsheet.guidance import critical_moment, uv_slenderness
from calcsheet.units import MPa, cm3, kNm, m, mm, ratio


class SegmentCheck(NamedTuple):
    M_Ed: kNm
    M_b_Rd: kNm


@clause("EN 1993-1-1", "6.3.2.2")
def segment_slenderness(
    section: Any,
    W_y: cm3,
    f_y: MPa,
    L_cr: m,
    C_1: ratio,
    annex: Annex,
    kind: str = "m-cr",
    D: ratio | None = None,
    C_2: ratio = 0,
    z_g: mm = 0,
    k_over_k_w: ratio = 1,  # Buckling length over the length for warping [NCCI SN003]
    lambda_z: ratio | None = None,
) -> ratio:
    """By "m-cr", or by a U-V method, which takes no C_2 or z_g. D is for a destabilising load."""
    if kind != "m-cr":
        if D is None:
            D = 1  # No load is destabilising [SCI Concise Eurocodes F.2]
        return uv_slenderness(section, L_cr, C_1, D, W_y, f_y, kind, annex, lambda_z)
    M_cr = critical_moment(section, L_cr, C_1, annex, C_2, z_g, k_over_k_w)
    slenderness = ltb_slenderness(W_y, f_y, M_cr)
    lambda_LT: ratio = slenderness if D is None else D * slenderness  # Slenderness
    return lambda_LT


@clause("EN 1993-1-1", "6.3.2")
def segment_buckling(
    section: AnySection,
    W_y: cm3,
    f_y: MPa,
    lambda_LT: ratio,
    k_c: ratio | None,
    method: Method,
    annex: Annex,
    beta: ratio | None = None,
) -> Beam:
    """Without k_c there is no factor f. `beta` is the annex's, under the symbol of a sheet that has another beta."""
    curve = ltb_curve(section, method, annex)
    curve = curve if beta is None else curve._replace(beta=beta)
    modified, immune = curve.rolled and k_c is not None, not buckles_laterally(section)
    found = ltb_resistance(lambda_LT, curve, k_c or 1, modified, W_y, f_y, annex, immune)
    return Beam(lambda_LT, 1, found.chi_LT_mod, found.M_b_Rd, curve, modified)


@clause("EN 1993-1-1", "6.3.2")
def unrestrained_beam(
    section: Section,
    W_y: cm3,
    f_y: MPa,
    L_LT: m,
    C_1: ratio,
    method: Method,
    annex: Annex,
    shape: str = "",
    psi: ratio = 1,
    use_f: bool = True,
) -> Beam:
    """A length between forks, loaded at its shear centre. `shape` and `psi` describe its moment diagram."""
    lambda_LT = segment_slenderness(section, W_y, f_y, L_LT, C_1, annex)
    k_c = diagram_correction(C_1, annex, shape, psi) if method == "rolled" and use_f else None
    return segment_buckling(section, W_y, f_y, lambda_LT, k_c, method, annex)._replace(C_1=C_1)


@clause("EN 1993-1-1", "6.3.2.1(2)")
def stable_beam(M_y_Rk: kNm, annex: Annex) -> Beam:
    chi_LT_mod: ratio = 1  # A restrained member, an SHS or a CHS does not buckle in this way
    M_b_Rd: kNm = chi_LT_mod * M_y_Rk / annex.gamma_M1  # Buckling resistance moment [(6.55)]
    return Beam(None, 1, chi_LT_mod, M_b_Rd)


@clause("UK NA.2.18")
def analysed_correction(C_1_sc: ratio, found: Critical) -> ratio:
    """k_c of any diagram. Its lower limit keeps every diagram of Table 6.6 at or above that table's value."""
    if not found.ordinary:
        # No correction for a cantilever, or with a moment applied along the segment [EN 1993-1-1 6.3.2.3(2)]
        k_c: ratio = 1
        return k_c
    psi_M: ratio = found.psi  # Smaller end moment over the larger [Analysis]
    d: ratio = found.gap  # Greatest gap between the diagram and the line through its ends, over M_Ed [Analysis]
    with subscript("line"):
        k_c_line = end_moment_correction(psi_M)
    k_c_min: ratio = min(0.91, k_c_line + d)  # This sheet's own lower limit [After EN 1993-1-1 Table 6.6]
    with subscript("sc"):
        k_c_sc = correction_factor(C_1_sc)
    k_c = max(k_c_sc, k_c_min)  # Correction for the moment diagram, kept within the limit [UK NA.2.18]
    return k_c


@clause("EN 1993-1-1", "6.3.2.2(2)")
def segment_resistance(
    found: Critical, M_cr_0: kNm, curve: Curve, use_f: bool, W_y: cm3, f_y: MPa, annex: Annex
) -> SegmentCheck:
    """M_b_Rd in one load case. M_cr_0 is the critical moment of the same length under uniform moment."""
    M_Ed: kNm = found.M  # Largest moment in the segment, in this load case [Analysis]
    alpha_cr: ratio = found.alpha  # Factor on the loads at which the segment buckles [Buckling analysis]
    alpha_cr_sc: ratio = found.alpha_centred  # The same with all loads at the shear centre [Buckling analysis]
    M_cr: kNm = alpha_cr * M_Ed  # Elastic critical moment
    C_1: ratio = M_cr / M_cr_0  # Moment factor, load heights included
    C_1_sc: ratio = alpha_cr_sc * M_Ed / M_cr_0  # Moment factor with all loads at the shear centre
    lambda_LT: ratio = ltb_slenderness(W_y, f_y, M_cr)  # Slenderness
    k_c = analysed_correction(C_1_sc, found)
    return SegmentCheck(M_Ed, ltb_resistance(lambda_LT, curve, k_c, use_f, W_y, f_y, annex).M_b_Rd)
