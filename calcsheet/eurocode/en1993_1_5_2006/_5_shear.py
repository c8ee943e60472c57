"""Shear buckling of a web without longitudinal stiffeners (section 5), and its interaction with bending (7.1)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note
from calcsheet.eurocode.en1993_1_1_2005 import Plate, Steel
from calcsheet.maths import sqrt
from calcsheet.units import MPa, cm3, kN, kNm, m, mm, mm2, quantity, ratio


class Anchorage(NamedTuple):
    """The flanges of a panel, which can add to its resistance: the weaker, both, and what else they carry."""

    weaker: Plate
    both: list[Plate]
    steel: Steel
    M_f_Rd: kNm
    N_Ed: kN
    M_Ed: kNm


@clause("EN 1993-1-5", "A.3(1)")
def shear_buckling_coefficient(h_w: mm, a: mm) -> ratio:
    """Of a panel between rigid transverse stiffeners at the spacing a."""
    if a >= h_w:
        k_tau: ratio = 5.34 + 4 * (h_w / a) ** 2  # Shear buckling coefficient
    else:
        k_tau = 4 + 5.34 * (h_w / a) ** 2
    return k_tau


@clause("EN 1993-1-5", "5.1(2)")
def panel_limit(k_tau: ratio, epsilon: ratio, annex: Annex) -> ratio:
    """The slenderness above which a plate can buckle in shear, for the caller to name."""
    return 31 * epsilon * sqrt(k_tau) / annex.eta


@clause("EN 1993-1-5", "5.1(2)")
def outstand_shear_limit(epsilon: ratio, annex: Annex) -> ratio:
    """That of the stem of a tee, or half of a flat, for the caller to name."""
    k_tau: ratio = 0.65  # Shear buckling factor of a long plate with one edge free [By buckling analysis]
    return panel_limit(k_tau, epsilon, annex)


@clause("EN 1993-1-5", "5.1(2)")
def web_can_buckle(h_w: mm, t_w: mm, epsilon: ratio, annex: Annex, k_tau: ratio | None = None) -> bool:
    """A web that is stiffened at the supports only has no k_tau."""
    web_ratio: ratio = h_w / t_w  # Slenderness of the web in shear [EN 1993-1-1 6.2.6(6)]
    if k_tau is None:
        web_ratio_limit: ratio = 72 * epsilon / annex.eta  # Its limit without shear buckling [EN 1993-1-1 (6.22)]
    else:
        web_ratio_limit = panel_limit(k_tau, epsilon, annex)  # [5.1(2)]
    shear_buckling: bool = web_ratio > web_ratio_limit  # Whether the web can buckle in shear
    return shear_buckling


@clause("EN 1993-1-5", "5.3(3)")
def web_slenderness(h_w: mm, t_w: mm, epsilon: ratio, k_tau: ratio | None = None) -> ratio:
    """A web that is stiffened at the supports only has no k_tau."""
    if k_tau is None:
        lambda_w: ratio = h_w / (86.4 * t_w * epsilon)  # Slenderness of the web [(5.5)]
    else:
        lambda_w = h_w / (37.4 * t_w * epsilon * sqrt(k_tau))  # [(5.6)]
    return lambda_w


@clause("EN 1993-1-5", "Table 5.1")
def web_factor(lambda_w: ratio, annex: Annex, rigid_end_post: bool = False) -> ratio:
    if rigid_end_post and lambda_w >= 1.08:
        chi_w: ratio = 1.37 / (0.7 + lambda_w)  # Factor for the web's contribution, with a rigid end post
    else:
        chi_w = min(annex.eta, 0.83 / lambda_w)  # Factor for the web's contribution
    return chi_w


@clause("EN 1993-1-5", "(5.2)")
def web_contribution(
    chi_w: ratio,
    h_w: mm,
    t_w: mm,
    n_w: int,  # Number of webs
    f_y: MPa,
    annex: Annex,
) -> kN:
    """For the caller to name. With eta for chi_w it is the limit of (5.1)."""
    return n_w * chi_w * f_y * h_w * t_w / (sqrt(3) * annex.gamma_M1)


@clause("EN 1993-1-5", "5.4(1)")
def flange_contribution(flanges: Anchorage, a: m, h_w: mm, t_w: mm, f_yw: MPa, annex: Annex) -> kN:
    """Of an I with transverse stiffeners at the spacing a."""
    weaker, both, (f_y, epsilon, _), spare, N_Ed, M_Ed = flanges
    if N_Ed:
        A_f: mm2 = sum([flange.A for flange in both])  # Gross area of both flanges [5.4(2)]
        # Moment that the flanges can bear beside the axial force [(5.9)]
        M_f: kNm = spare * (1 - abs(N_Ed) / (A_f * f_y / annex.gamma_M0))
        spare = M_f
    if abs(M_Ed) >= spare:
        V_bf_Rd: kN = 0  # The flanges have nothing to spare for shear
        return V_bf_Rd
    note("The flanges count towards the shear resistance, so M_y_Ed must be the largest moment in the panel.")
    b_f: mm = min(weaker.b, t_w + 30 * epsilon * weaker.t)  # Width of the weaker flange that counts
    c: mm = a * (0.25 + 1.6 * b_f * weaker.t**2 * f_y / (t_w * h_w**2 * f_yw))  # Distance between its plastic hinges
    # Contribution of the flanges [(5.8)]
    V_bf_Rd = b_f * weaker.t**2 * f_y / (c * annex.gamma_M1) * (1 - (M_Ed / spare) ** 2)
    return V_bf_Rd


@clause("EN 1993-1-5", "(7.1)")
def lost_to_shear(
    flanges: quantity,
    whole: quantity,
    rho: ratio,  # Reduction for high shear
) -> ratio:
    """The share of the plastic moment that a web under high shear gives up, from the moduli or from the moments."""
    return (1 - flanges / whole) * rho


@clause("EN 1993-1-5", "(7.1)")
def bending_and_shear(M_Ed: kNm, V_Ed: kN, M_f_Rd: kNm, M_pl_Rd: kNm, V_w: kN) -> ratio:
    """It applies where the shear is above half of the web's resistance V_w, and the moment is at least M_f_Rd."""
    # Bending with shear
    ratio_M_V: ratio = abs(M_Ed) / M_pl_Rd + lost_to_shear(M_f_Rd, M_pl_Rd, (2 * abs(V_Ed) / V_w - 1) ** 2)
    return ratio_M_V


@clause("EN 1993-1-5", "7.1")
def buckled_web_modulus(section: Section, rho: ratio) -> cm3:
    """The most that a catalogue section counts for in bending, if its web can buckle under high shear."""
    W_f: cm3 = section.b * section.t_f * (section.h - section.t_f)  # Plastic modulus of the flanges alone
    W_b: cm3 = section.W_pl_y * (1 - lost_to_shear(W_f, section.W_pl_y, rho))  # Modulus that a buckling web leaves
    return W_b
