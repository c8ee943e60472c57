"""Shear in concrete: in a slab without links, and between a flange and its web."""

from calcsheet import Annex, clause
from calcsheet.maths import cos, sin, sqrt, tan
from calcsheet.units import MPa, deg, mm, mm2_per_m, ratio, u

from ._3_1_concrete import Concrete, compressive_strength


@clause("EN 1992-1-1", "6.2.2(1)")
def least_shear_strength(d: mm, mix: Concrete) -> MPa:
    """The shear strength that needs no anchored reinforcement."""
    k_v: ratio = min(2, 1 + sqrt(200 * u.mm / d))  # Size factor
    if mix.lightweight:
        # Shear strength of the lightweight concrete [11.6.1(1)]
        v_min: MPa = mix.eta_1 * 0.028 * u.MPa * k_v**1.5 * sqrt(mix.f_ck / u.MPa)
    else:
        v_min = 0.035 * u.MPa * k_v**1.5 * sqrt(mix.f_ck / u.MPa)  # Shear strength of the concrete [(6.3N)]
    return v_min


@clause("EN 1992-1-1", "6.2.4(4)")
def flange_crushing_limit(theta_f: deg, mix: Concrete, annex: Annex) -> MPa:
    """The longitudinal shear stress that crushes the struts, with the design strength of this standard.

    Some texts of (11.6.6N) leave eta_1 out. Keeping it is safe under all of them.
    """
    if mix.lightweight:
        nu: ratio = 0.5 * mix.eta_1 * (1 - mix.f_ck / (250 * u.MPa))  # Reduction for cracked concrete [11.6.2(1)]
        f_cd_strut: MPa = annex.alpha_lcc * mix.f_ck / annex.gamma_C  # Design strength in a strut [11.3.5(1)]
    else:
        nu = 0.6 * (1 - mix.f_ck / (250 * u.MPa))  # [(6.6N)]
        f_cd_strut = compressive_strength(mix.f_ck, annex)  # [(3.15)]
    v_Rd_max: MPa = nu * f_cd_strut * sin(theta_f) * cos(theta_f)  # Stress that crushes the struts [(6.22)]
    return v_Rd_max


@clause("EN 1992-1-1", "6.2.4(4)")
def flange_reinforcement(v_Ed: MPa, h_f: mm, theta_f: deg, f_sk: MPa, mix: Concrete, annex: Annex) -> mm2_per_m:
    """The transverse bars that a flange needs, per length of beam."""
    f_sd: MPa = f_sk / annex.gamma_S  # Design strength of the bars [3.2.7(2)]
    A_sf_v: mm2_per_m = v_Ed * h_f * tan(theta_f) / f_sd  # Bars that tie the struts [(6.21)]
    A_sf_min: mm2_per_m = 0.08 * u.MPa * sqrt(mix.f_ck / u.MPa) / f_sk * h_f  # Least bars [(9.5N)]
    A_sf_req: mm2_per_m = max(A_sf_v, A_sf_min)  # Transverse bars needed [EN 1994-1-1 6.6.6.2, 6.6.6.3]
    return A_sf_req
