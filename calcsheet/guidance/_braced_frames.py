"""Braced frames with nominally pinned beams: the check of their columns, and the stiffness of their bracing."""

from calcsheet import TAB, Annex, clause
from calcsheet.catalogue.tables import built_in
from calcsheet.units import MPa, cm3, cm4, deg, kN, kNm, m, ratio, u

STRESS_LIMITS = built_in("bracing-stress-limits", "stress limits of bracing")
"""By slope of the diagonal: the stresses under 2.5 % of the vertical load that keep alpha_cr above 10."""
_BANDS = STRESS_LIMITS.names()


@clause("NCCI SN005")
def moment_share(I: cm4, L: m, I_above: cm4, L_above: m) -> ratio:
    """The share of a floor's out-of-balance moment that goes to the length below it."""
    k: ratio = I_above * L / (I * L_above)  # Stiffness of the length above over that of this one
    if 1 / 1.5 <= k <= 1.5:
        share: ratio = 0.5  # Lengths of like stiffness share equally
    else:
        share = 1 / (1 + k)  # Shared in proportion to stiffness
    return share


@clause("NCCI SN048")
def simple_interaction(
    N_Ed: kN, M_y_Ed: kNm, M_z_Ed: kNm, N_b_Rd: kN, M_b_Rd: kNm, W_z: cm3, f_y: MPa, annex: Annex
) -> ratio:
    """The one expression that stands in for (6.61) and (6.62)."""
    M_cb_z_Rd: kNm = W_z * f_y / annex.gamma_M1  # Resistance moment about z-z
    ratio_N: ratio = N_Ed / N_b_Rd  # Compression
    ratio_M_y: ratio = M_y_Ed / M_b_Rd  # Bending about y-y
    ratio_M_z: ratio = M_z_Ed / M_cb_z_Rd  # Bending about z-z
    ratio_combined: ratio = ratio_N + ratio_M_y + 1.5 * ratio_M_z  # All three together
    return ratio_combined


@clause("NCCI SN048")
def pinned_limit(N_Ed: kN, N_b_y_Rd: kN) -> ratio:
    """With -0.11 < psi <= 0, the expression holds only while this is at most 1."""
    ratio_pinned: ratio = N_Ed / (0.83 * N_b_y_Rd)  # Limit on compression when one end has little or no moment
    return ratio_pinned


@clause("Multi-Storey Steel Buildings", "part 4, Table 2.1")
def brace_stress_limit(theta: deg, z: m, z_top: m, h_total: m) -> MPa:
    """For a storey whose bottom is at the height z, in a building whose top storey starts at z_top."""
    band = _BANDS[len([edge for edge in (20 * u.deg, 30 * u.deg, 40 * u.deg) if theta >= edge])]
    if h_total <= 20 * u.m:
        sigma_top: MPa = TAB(STRESS_LIMITS, band, "sigma_top_20")  # Limit in the top storey of a 20 m building
    else:
        sigma_top = TAB(STRESS_LIMITS, band, "sigma_top_30")  # Limit in the top storey of a 30 m building
    several = z_top > 0
    if several:
        sigma_bottom: MPa = TAB(STRESS_LIMITS, band, "sigma_bottom")  # Limit in the bottom storey
        sigma_lim: MPa = sigma_bottom + (sigma_top - sigma_bottom) * z / z_top  # Limit for the diagonal
    else:
        sigma_lim = sigma_top
    return sigma_lim
