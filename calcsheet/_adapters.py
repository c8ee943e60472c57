"""Clauses of release 0.1 whose arguments no longer suit today's. Only _released.py uses these."""

from typing import Any, NamedTuple

from calcsheet import Annex, clause
from calcsheet.catalogue.materials import ANNEXES
from calcsheet.eurocode.en1993_1_1_2005 import Curve, Gross, Method, Mode, Steel, Strut, Welded, fabricated, ltb_curve
from calcsheet.eurocode.en1993_1_5_2006 import (
    Anchorage,
    flange_contribution,
    shear_buckling_coefficient,
    web_can_buckle,
    web_contribution,
    web_factor,
    web_slenderness,
)
from calcsheet.members import Built, Flanges, Shear, buckling_modes, plastic_shear, require_stocky_stem, weakest_mode
from calcsheet.units import MPa, cm2, kN, kNm, m, ratio

_UNMEASURED = Gross._make([0] * len(Gross._fields))  # shear needs only the plates
Shear.V_c_Rd = Shear.V_Rd  # type: ignore[attr-defined]


class WebPanel(NamedTuple):
    buckles: bool
    k_tau: ratio | None


class WebBuckling(NamedTuple):
    V_bw_Rd: kN
    V_max: kN


@clause("EN 1993-1-1", "6.3.1.1")
def resistance_as_column(strut: Strut, A_eff: cm2 | None, f_y: MPa, annex: Annex) -> kN:
    return weakest_mode(strut.modes, A_eff, f_y, annex)


@clause("EN 1993-1-1", "6.3.1")
def compression_modes(
    built: Built, A: cm2, L_cr_y: m, L_cr_z: m | None, L_cr_T: m | None, annex: Annex
) -> dict[str, Mode]:
    section = fabricated(built.welded, built.gross, built.parts.s)
    return buckling_modes(section, A, built.steel, {"y": L_cr_y, "z": L_cr_z, "T": L_cr_T}, annex)


@clause("EN 1993-1-1", "6.3.2.3")
def welded_ltb_curve(built: Built, method: Method, annex: Annex) -> Curve:
    return ltb_curve(fabricated(built.welded, built.gross, built.parts.s), method, annex)


@clause("EN 1993-1-1", "6.2.6")
def welded_plastic_shear(welded: Welded, web: Steel, annex: Annex) -> kN:
    return plastic_shear(fabricated(welded, _UNMEASURED, 0), "z", welded.web.t, web, annex).V_pl_Rd


@clause("EN 1993-1-1", "6.2.6(6)")
def stem_in_shear(welded: Welded, V_Ed: kN, web: Steel) -> None:
    """It is not told the annex. The UK's has eta = 1, which is all that the shear area of a tee counts on."""
    annex: Any = ANNEXES["UK"]
    require_stocky_stem(welded, V_Ed, web, annex)


@clause("EN 1993-1-5", "5.1(2)")
def web_panel(welded: Welded, a: m, web: Steel, annex: Annex) -> WebPanel:
    k_tau = shear_buckling_coefficient(welded.web.t, a) if a else None
    return WebPanel(web_can_buckle(welded.web.t, welded.t_w, web.epsilon, annex, k_tau), k_tau)


@clause("EN 1993-1-5", "5.2")
def web_in_shear(welded: Welded, panel: WebPanel, rigid_end_post: bool, web: Steel, annex: Annex) -> WebBuckling:
    h_w, t_w, n_w = welded.web.t, welded.t_w, 2 if welded.shape == "box" else 1
    chi_w = web_factor(web_slenderness(h_w, t_w, web.epsilon, panel.k_tau), annex, rigid_end_post)
    V_bw_Rd: kN = web_contribution(chi_w, h_w, t_w, n_w, web.f_y, annex)  # Contribution of the web
    V_max: kN = web_contribution(annex.eta, h_w, t_w, n_w, web.f_y, annex)  # Limit on web and flanges together
    return WebBuckling(V_bw_Rd, V_max)


@clause("EN 1993-1-5", "5.4")
def flanges_in_shear(built: Built, flanges: Flanges, a: m, N_Ed: kN, M_Ed: kNm, web: Steel, annex: Annex) -> kN:
    welded = built.welded
    anchorage = Anchorage(flanges.weaker, welded.flanges, built.steel, flanges.M_f_Rd, N_Ed, M_Ed)
    return flange_contribution(anchorage, a, welded.web.t, welded.t_w, web.f_y, annex)
