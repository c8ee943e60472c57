"""Resistance to lateral-torsional buckling: from the slenderness, or with the compressed flange as a strut."""

from typing import Literal, NamedTuple

from calcsheet import TAB, Annex, Section, clause, note
from calcsheet.catalogue.tables import built_in
from calcsheet.maths import sqrt
from calcsheet.units import MPa, cm2, cm3, cm4, kNm, m, mm, ratio

from ._6_2_2_gross import AnySection
from ._6_3_1_flexural import CURVES, reduction_on_curve

Method = Literal["rolled", "general"]
METHODS = {"rolled": "Rolled sections, 6.3.2.3", "general": "General case, 6.3.2.2"}

CORRECTIONS = built_in("moment-corrections", "corrections for the moment diagram")


class Curve(NamedTuple):
    """A lateral-torsional curve. Up to `plateau` there is no reduction; `rolled` says whether 6.3.2.3 applies."""

    name: str
    alpha_LT: ratio
    plateau: ratio
    beta: ratio
    rolled: bool


class Reduction(NamedTuple):
    chi_LT: ratio
    chi_LT_mod: ratio
    M_b_Rd: kNm


@clause("EN 1993-1-1", "6.3.2.1(2)")
def buckles_laterally(section: AnySection) -> bool:
    """A hollow section that is as stiff about z-z as about y-y does not."""
    return not section.hollow or section.I_z < section.I_y


@clause("EN 1993-1-1", "6.3.2.2(1)")
def ltb_slenderness(W_y: cm3, f_y: MPa, M_cr: kNm) -> ratio:
    """The slenderness, for the caller to name."""
    return sqrt(W_y * f_y / M_cr)


@clause("EN 1993-1-1", "6.3.2.3")
def ltb_curve(section: AnySection, method: Method, annex: Annex) -> Curve:
    uk, listed = annex.rules == "UK", section.shape == "I"
    if section.welded and listed:
        h_over_b: ratio = section.h / section.b  # On the narrower flange [Table 6.4]
        listed = not uk or h_over_b <= 3.1
    rolled = method == "rolled" and (listed or (uk and not section.welded))
    if method == "rolled" and not rolled:
        note("The curves of 6.3.2.3 do not list this section, so it is worked by the general case.")
    if not rolled:
        curve: str = general_curve(section)  # Buckling curve [Table 6.4]
    elif uk:
        curve = uk_curve(section)  # [UK NA.2.17]
    else:
        curve = by_proportions(section, "cd" if section.welded else "bc")  # [Table 6.5]
    alpha_LT: ratio = TAB(CURVES, curve, "alpha")  # Imperfection factor [Table 6.3]
    if section.welded:
        return Curve(curve, alpha_LT, annex.lambda_LT_0_welded, annex.beta_welded if rolled else 1, rolled)
    return Curve(curve, alpha_LT, annex.lambda_LT_0, annex.beta if rolled else 1, rolled)


@clause("EN 1993-1-1", "Tables 6.4, 6.5")
def by_proportions(section: AnySection, curves: str) -> str:
    return curves[0] if section.h / section.b <= 2 else curves[1]


@clause("EN 1993-1-1", "Table 6.4")
def general_curve(section: AnySection) -> str:
    return by_proportions(section, "cd" if section.welded else "ab") if section.shape == "I" else "d"


@clause("UK NA.2.17")
def uk_curve(section: AnySection) -> str:
    if section.shape != "I" and not section.hollow:
        return "d"
    if section.welded or section.cold:
        return by_proportions(section, "cd")
    curve = by_proportions(section, "bc")
    return "d" if curve == "c" and section.h / section.b > 3.1 else curve


@clause("EN 1993-1-1", "6.3.2.3(2)")
def diagram_correction(C_1: ratio, annex: Annex, shape: str = "", psi: ratio = 1) -> ratio:
    """k_c. `shape` is "end-moments" or a row of CORRECTIONS. The UK's rule also serves for any other diagram."""
    if annex.rules == "UK" or not shape:
        return correction_factor(C_1)
    return end_moment_correction(psi) if shape == "end-moments" else load_correction(shape)


@clause("UK NA.2.18")
def correction_factor(C_1: ratio) -> ratio:
    k_c: ratio = min(1 / sqrt(C_1), 1)  # Correction for the moment diagram
    return k_c


@clause("EN 1993-1-1", "Table 6.6")
def end_moment_correction(psi: ratio) -> ratio:
    """The recommended k_c of a straight diagram."""
    k_c: ratio = min(1 / (1.33 - 0.33 * psi), 1)  # Correction for the moment diagram
    return k_c


@clause("EN 1993-1-1", "Table 6.6")
def load_correction(shape: str) -> ratio:
    """The recommended k_c under a transverse load."""
    k_c: ratio = TAB(CORRECTIONS, shape, "k_c")  # Correction for the moment diagram
    return k_c


@clause("EN 1993-1-1", "6.3.2.3")
def ltb_resistance(
    lambda_LT: ratio, curve: Curve, k_c: ratio, use_f: bool, W_y: cm3, f_y: MPa, annex: Annex, immune: bool = False
) -> Reduction:
    """M_b_Rd. An SHS or CHS is `immune`."""
    if curve.rolled:
        # Auxiliary value [(6.57)]
        Phi_LT: ratio = 0.5 * (1 + curve.alpha_LT * (lambda_LT - curve.plateau) + curve.beta * lambda_LT**2)
    else:
        Phi_LT = 0.5 * (1 + curve.alpha_LT * (lambda_LT - 0.2) + lambda_LT**2)  # [(6.56)]
    stocky = immune or lambda_LT <= curve.plateau
    if immune:
        chi_LT: ratio = 1  # Square and circular hollow sections do not buckle in this way [6.3.2.1(2)]
    elif lambda_LT <= curve.plateau:  # [6.3.2.2(4)]
        chi_LT = 1  # Too stocky to buckle [6.3.2.2(4)]
    elif curve.rolled:
        # Reduction factor [(6.57)]
        chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT**2 - curve.beta * lambda_LT**2)), 1, 1 / lambda_LT**2)
    else:
        chi_LT = min(1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2)), 1)  # Reduction factor [(6.56)]
    if curve.rolled and use_f:
        f: ratio = min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8) ** 2), 1)  # Modification factor [6.3.2.3(2)]
    else:
        f = 1  # No modification for the moment diagram
    if curve.rolled and use_f and not stocky:
        chi_LT_mod: ratio = min(chi_LT / f, 1, 1 / lambda_LT**2)  # Modified reduction factor [(6.58)]
    else:
        chi_LT_mod = chi_LT  # The reduction factor stands unmodified [6.3.2.3(2)]
    M_b_Rd: kNm = chi_LT_mod * W_y * f_y / annex.gamma_M1  # Buckling resistance moment [(6.55)]
    return Reduction(chi_LT, chi_LT_mod, M_b_Rd)


@clause("EN 1993-1-1", "6.3.2.4(1)")
def flange_radius(section: Section, h_w: mm) -> mm:
    """The radius of gyration of a flange with a third of the compressed half of the web."""
    A_f: cm2 = section.A / 2 - h_w * section.t_w / 3  # The flange and a third of the compressed web
    I_f_z: cm4 = section.I_z / 2 - h_w * section.t_w**3 / 36  # Its second moment of area about z-z
    i_f_z: mm = sqrt(I_f_z / A_f)  # Its radius of gyration
    return i_f_z


@clause("EN 1993-1-1", "6.3.2.4(1)")
def flange_slenderness_limit(annex: Annex) -> ratio:
    if annex.lambda_c0 is not None:
        lambda_c0: ratio = TAB(annex, "lambda_c0")  # Slenderness limit of the equivalent flange
    else:
        lambda_c0 = annex.lambda_LT_0 + 0.1
    return lambda_c0


@clause("EN 1993-1-1", "6.3.2.4")
def full_moment(W_y: cm3, f_y: MPa, annex: Annex) -> kNm:
    """What 6.3.2.4 calls M_c_Rd, although it takes gamma_M1."""
    M_0_Rd: kNm = W_y * f_y / annex.gamma_M1  # Resistance of the member with no buckling [6.3.2.4(1)]
    return M_0_Rd


@clause("EN 1993-1-1", "6.3.2.4")
def flange_buckling_resistance(
    M_Ed: kNm, L_c: m, k_c: ratio, i_f_z: mm, lambda_1: ratio, lambda_c0: ratio, M_0_Rd: kNm, annex: Annex
) -> kNm:
    """The largest moment that meets (6.59) or (6.60).

    The flange's Euler load caps it, which the standard does not ask for: (6.59) alone passes a very slender flange at
    more than the beam's elastic critical moment.
    """
    lambda_f: ratio = k_c * L_c / (i_f_z * lambda_1)  # Slenderness of the flange [(6.59)]
    lambda_f_lim: ratio = lambda_c0 * M_0_Rd / M_Ed  # Its limit under this moment [(6.59)]
    stable: bool = lambda_f <= lambda_f_lim  # Whether the flange is within that limit [(6.59)]
    chi = reduction_on_curve(lambda_f, "c")
    chi_f: ratio = max(lambda_c0 / lambda_f, annex.k_fl * chi)  # The better of the two rules [(6.59), (6.60)]
    M_b_Rd: kNm = min(chi_f, 1, 1 / lambda_f**2) * M_0_Rd  # Buckling resistance, within the flange's Euler load
    capped = 1 / lambda_f**2 < min(chi_f, 1)
    if capped:
        note(
            "The flange's Euler load governs. That cap is not in the standard, but (6.59) alone can pass so slender a "
            "flange above the beam's critical moment. ltb-resistance counts torsional stiffness, and may give more."
        )
    return M_b_Rd
