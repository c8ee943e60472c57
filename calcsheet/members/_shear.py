"""Any section in shear, buckling included, and what high shear leaves of its resistance to bending."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    WEBBED,
    AnySection,
    Steel,
    is_plastic,
    moment_resistance,
    plastic_shear_resistance,
    shear_area,
    shear_reduction,
    thickness_of_webs,
    weakened_depth,
    weakened_modulus,
    web_depth,
    web_modulus,
)
from calcsheet.eurocode.en1993_1_5_2006 import (
    Anchorage,
    buckled_web_modulus,
    flange_contribution,
    outstand_shear_limit,
    shear_buckling_coefficient,
    web_can_buckle,
    web_contribution,
    web_factor,
    web_slenderness,
)
from calcsheet.units import MPa, cm3, kN, kNm, m, mm, mm2, ratio

from ._moduli import Bending


class Panel(NamedTuple):
    """How the web of a plate girder is stiffened. `a` is zero if it is at the supports only."""

    a: m
    rigid_end_post: bool
    flanges: Anchorage | None


class Shear(NamedTuple):
    """V_w is what the web alone resists."""

    A_v: mm2
    h_w: mm
    V_pl_Rd: kN
    V_Rd: kN
    buckles: bool
    V_w: kN


@clause("EN 1993-1-1", "6.2.6")
def plastic_shear(section: AnySection, axis: str, h_w: mm, steel: Steel, annex: Annex) -> Shear:
    A_v: mm2 = shear_area(section, axis, h_w, annex)  # Shear area
    V_pl_Rd: kN = plastic_shear_resistance(A_v, steel.f_y, annex)  # Plastic shear resistance
    return Shear(A_v, h_w, V_pl_Rd, V_pl_Rd, False, V_pl_Rd)


@clause("EN 1993-1-1", "6.2.6")
def shear_along(
    section: AnySection, axis: str, h_w: mm, steel: Steel, annex: Annex, panel: Panel | None = None
) -> Shear:
    """Along "z" or "y". The caller names V_Rd, and must see to the buckling of a stem or a flat."""
    plastic, depth, t_w = plastic_shear(section, axis, h_w, steel, annex), h_w, section.t_w
    if section.shape not in WEBBED or (axis == "y" and not section.hollow):
        return plastic
    if axis == "y":
        b_w: mm = section.b - 2 * t_w  # Depth of the walls that carry it [6.2.6(6)]
        depth = b_w
    k_tau = shear_buckling_coefficient(depth, panel.a) if panel and panel.a else None
    if not web_can_buckle(depth, t_w, steel.epsilon, annex, k_tau):
        return plastic
    if panel is None:
        note("The web needs transverse stiffeners, or their equivalent, at the supports.")  # [EN 1993-1-5 5.1(2)]
    rigid = panel is not None and panel.rigid_end_post
    chi_w = web_factor(web_slenderness(depth, t_w, steel.epsilon, k_tau), annex, rigid)
    V_w = web_contribution(chi_w, depth, t_w, section.n_w, steel.f_y, annex)
    if panel is None:
        V_b_Rd: kN = V_w  # Shear buckling resistance [EN 1993-1-5 (5.2)]
        V_w = V_b_Rd
    else:
        V_bw_Rd: kN = V_w  # Contribution of the web [EN 1993-1-5 (5.2)]
        # Limit on web and flanges together [EN 1993-1-5 (5.1)]
        V_max: kN = web_contribution(annex.eta, depth, t_w, section.n_w, steel.f_y, annex)
        if panel.flanges is None:
            V_bf_Rd: kN = 0  # The flanges are not counted [EN 1993-1-5 5.4]
        else:
            V_bf_Rd = flange_contribution(panel.flanges, panel.a, depth, t_w, steel.f_y, annex)
        V_b_Rd = min(V_bw_Rd + V_bf_Rd, V_max)  # [EN 1993-1-5 (5.1)]
        V_w = V_bw_Rd
    return Shear(plastic.A_v, h_w, plastic.V_pl_Rd, min(plastic.V_pl_Rd, V_b_Rd), True, V_w)


@clause("EN 1993-1-1", "6.2.6")
def shear_resistance(section: Section, steel: Steel, annex: Annex) -> Shear:
    """Along the web of an I, H, channel or hollow section."""
    require(section.hollow or section.shape in WEBBED, section, f"{section} has no web. Use section-resistance.")
    found = shear_along(section, "z", web_depth(section), steel, annex)
    if section.shape == "CHS":
        shear_buckling: bool = False  # There is no slender web to buckle in shear [6.2.6(6)]
    V_Rd: kN = found.V_Rd  # Shear resistance
    return found._replace(V_Rd=V_Rd)


@clause("EN 1993-1-1", "6.2.6")
def shear_plane(section: Section, axis: str, h_w: mm, steel: Steel, annex: Annex) -> Shear | None:
    """Any catalogue section, with the axis as a subscript. An outstand that can buckle has no resistance here."""
    with subscript(axis):
        found = shear_along(section, axis, h_w, steel, annex)
        if axis == "z" and section.shape in ("tee", "flat"):
            # Slenderness of the outstand in shear [EN 1993-1-5 5.1(2)]
            stem_ratio: ratio = (h_w - section.t_f) / section.t_w if section.shape == "tee" else h_w / (2 * section.t)
            stem_ratio_limit: ratio = outstand_shear_limit(steel.epsilon, annex)  # Its limit without shear buckling
            shear_buckling: bool = stem_ratio > stem_ratio_limit  # Whether it can buckle in shear [6.2.6(6)]
            if shear_buckling:
                note("EN 1993-1-5 gives no shear buckling resistance for an outstand, so none is found.")
                return None
        elif axis == "z" and section.shape not in WEBBED:
            shear_buckling = False  # There is no slender web to buckle in shear
        V_c_Rd: kN = found.V_Rd  # Shear resistance
    return found._replace(V_Rd=V_c_Rd)


@clause("EN 1993-1-1", "6.2.8")
def weakened_moment(section: Section, rho: ratio, d_v: mm, plastic: bool, buckles: bool, f_y: MPa, annex: Annex) -> kNm:
    """The resistance about y-y when a depth d_v of the webs loses the share rho, for the caller to name."""
    W_V: cm3 = weakened_modulus(section, rho, d_v, thickness_of_webs(section), plastic)  # Modulus with a weakened web
    require(W_V > 0, section, f"the shear area of {section} is out of proportion to its flanges.")
    if not buckles:
        return moment_resistance(W_V, f_y, annex)
    W_b = buckled_web_modulus(section, rho)
    return min(moment_resistance(W_V, f_y, annex), moment_resistance(W_b, f_y, annex))


@clause("EN 1993-1-1", "6.2.8")
def bending_with_shear(V_Ed: kN, section: Section, bending: Bending, shear: Shear, steel: Steel, annex: Annex) -> kNm:
    """The resistance of an I or H where the shear is V_Ed."""
    rho = shear_reduction(V_Ed, shear.V_Rd)
    if not rho:
        M_V_Rd: kNm = bending.M_c_Rd  # Bending resistance allowing for shear
    else:
        plastic = is_plastic(bending.section_class)
        M_V_Rd = weakened_moment(section, rho, shear.h_w, plastic, shear.buckles, steel.f_y, annex)
    return M_V_Rd


@clause("EN 1993-1-1", "6.2.8")
def bending_with_torsion(
    V_Ed: kN, V_pl_T_Rd: kN, A_v: mm2, section: Section, bending: Bending, f_y: MPa, annex: Annex
) -> kNm:
    """The bending resistance of a hollow section, with rho from V_pl_T_Rd (6.2.8(4)). V_Ed must be below V_pl_T_Rd."""
    rho = shear_reduction(V_Ed, V_pl_T_Rd)
    if not rho:
        M_V_Rd: kNm = bending.M_c_Rd  # Bending resistance allowing for shear and torsion [6.2.8(4)]
        return M_V_Rd
    if section.shape == "CHS":
        W_v: cm3 = bending.W_y  # The whole wall of a tube is weakened [6.2.8(3)]
    else:
        d_v: mm = weakened_depth(section, A_v, section.h)  # Depth of the weakened webs
        # Their share of the modulus
        W_v = web_modulus(section, d_v, thickness_of_webs(section), is_plastic(bending.section_class))
    W_red: cm3 = bending.W_y - rho * W_v  # Modulus with a weakened shear area [6.2.8(3)]
    M_V_Rd = moment_resistance(W_red, f_y, annex)
    return M_V_Rd
