"""Effective areas and moduli of Class 4 catalogue sections. Bending is worked in one pass, as 4.4(3) allows."""

from typing import NamedTuple

from calcsheet import Section, clause, note, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import Flats, thickness_of_webs
from calcsheet.units import cm3, cm4, mm, mm2, ratio

from ._4_4_widths import Gap, Strip, internal_gap, modulus_left, outstand_reduction, tip_width, uniform_reduction

REDUCED_STRESS = ("tee", "double-angle", "double-channel", "flat")
"""The shapes that take one reduction on the whole section, in place of effective widths."""


class EffectiveArea(NamedTuple):
    """The effective shares of the flanges and the webs, and the area that is left."""

    rho_f: ratio
    rho_w: ratio
    A_eff: mm2


class EffectiveModulus(NamedTuple):
    """The effective share of the compressed flange, and the strip that each web loses."""

    rho_f: ratio
    web: Gap
    W_eff: cm3


class Wall(NamedTuple):
    """A part of flat width c and thickness t."""

    c: mm
    t: mm
    c_over_t: ratio


@clause("EN 1993-1-5", "10(2)")
def stress_reduction(section: Section, flats: Flats | None, epsilon: ratio) -> ratio:
    """The share of f_y that the weakest part can bear in uniform compression, which is its worst loading."""
    note("The stress in the whole section is limited to what its weakest part can bear, so the centroid stays put.")
    if flats is None:
        outstand = section.h / (2 * section.t) if section.shape == "flat" else section.h / section.t
        return outstand_reduction(outstand, epsilon)
    with subscript("f"):
        rho_f = outstand_reduction(flats.c_f_over_t, epsilon)
    rho_w = uniform_reduction(flats.c_w_over_t, section.shape != "tee", epsilon)
    rho_min: ratio = min(rho_f, rho_w)  # The weakest part
    return rho_min


@clause("EN 1993-1-5", "4.3(3)")
def effective_parts(section: Section, flats: Flats | None, epsilon: ratio, web: str = "") -> EffectiveArea:
    """A Class 4 section in compression, other than a channel or a CHS. `web` is a subscript for the web's symbols."""
    if section.shape in REDUCED_STRESS:
        with subscript(web):
            rho = stress_reduction(section, flats, epsilon)
        A_eff: mm2 = rho * section.A  # Effective area [10(2)]
        return EffectiveArea(rho, rho, A_eff)
    if flats is None:
        with subscript(web):
            rho = outstand_reduction(section.h / section.t, epsilon)
        A_eff = section.A - (1 - rho) * (section.h + section.b) * section.t  # [4.3(3)]
        return EffectiveArea(rho, rho, A_eff)
    with subscript("f"):
        rho_f = uniform_reduction(flats.c_f_over_t, section.hollow, epsilon)
    with subscript(web):
        rho = uniform_reduction(flats.c_w_over_t, True, epsilon)
    if section.hollow:
        # [4.3(3)]
        A_eff = section.A - 2 * (1 - rho_f) * flats.c_f * section.t - 2 * (1 - rho) * flats.c_w * section.t
    else:
        # [4.3(3)]
        A_eff = section.A - 4 * (1 - rho_f) * flats.c_f * section.t_f - (1 - rho) * flats.c_w * section.t_w
    return EffectiveArea(rho_f, rho, A_eff)


@clause("EN 1993-1-5", "4.3(4)")
def flanged_modulus(section: Section, I: cm4, h: mm, flange: Wall, web: Wall, epsilon: ratio) -> EffectiveModulus:
    """An I, H or RHS of depth h. The flange is reduced first, and the web's stresses follow from what is left."""
    with subscript("f"):
        rho_f = uniform_reduction(flange.c_over_t, section.hollow, epsilon)
    if section.hollow:
        Delta_A_f: mm2 = (1 - rho_f) * flange.c * flange.t  # Area lost from the compressed flange
    else:
        Delta_A_f = 2 * (1 - rho_f) * flange.c * flange.t
    s_f: mm = (h - flange.t) / 2  # Its distance from the gross centroid
    e_f: mm = Delta_A_f * s_f / (section.A - Delta_A_f)  # Shift of the neutral axis that this causes [4.4(3)]
    require(e_f < web.c / 2, section, f"{section} is so slender that its neutral axis leaves the web.")
    with subscript("w"):
        psi: ratio = (e_f - web.c / 2) / (e_f + web.c / 2)  # Ratio of the web's edge stresses [4.4(3)]
        gap = internal_gap(web.c, web.c_over_t, psi, epsilon)
    Delta_A_w: mm2 = gap.d * thickness_of_webs(section)  # Area lost from the web, or both webs
    s_w: mm = web.c / 2 - gap.b_e1 - gap.d / 2  # Its distance from the gross centroid [Table 4.1]
    strips = [Strip("flange", Delta_A_f, flange.t, s_f), Strip("web", Delta_A_w, gap.d, s_w)]
    return EffectiveModulus(rho_f, gap, modulus_left(section.A, I, h, strips)[0])


@clause("EN 1993-1-5", "4.3(4)")
def outstand_modulus(section: Section, flats: Flats, epsilon: ratio) -> EffectiveModulus:
    """An I or H about z-z, which loses the compressed tips of both flanges."""
    with subscript("f"):
        rho_f, d_f = tip_width(flats.c_f, flats.c_f_over_t, section.b, epsilon)
    Delta_A_f: mm2 = 2 * d_f * section.t_f  # Area lost
    s_f: mm = (section.b - d_f) / 2  # Its distance from the gross centroid
    strips = [Strip("flange", Delta_A_f, d_f, s_f)]
    return EffectiveModulus(rho_f, Gap(0, 0), modulus_left(section.A, section.I_z, section.b, strips)[0])


@clause("EN 1993-1-5", "4.3(4)")
def effective_modulus(section: Section, flats: Flats, axis: str, epsilon: ratio) -> EffectiveModulus:
    """W_eff of an I, H, RHS or SHS about the axis "y" or "z"."""
    flange, web = Wall(flats.c_f, section.t_f, flats.c_f_over_t), Wall(flats.c_w, section.t_w, flats.c_w_over_t)
    if section.shape == "RHS":
        flange, web = flange._replace(t=section.t), web._replace(t=section.t)
    with subscript(axis):
        if axis == "y":
            found = flanged_modulus(section, section.I_y, section.h, flange, web, epsilon)
        elif section.shape == "RHS":
            found = flanged_modulus(section, section.I_z, section.b, web, flange, epsilon)
        else:
            found = outstand_modulus(section, flats, epsilon)
    return found


@clause("EN 1993-1-5", "10(2)")
def reduced_modulus(rho: ratio, W_el: cm3) -> EffectiveModulus:
    """The modulus of a section whose stress is limited to the share rho of f_y."""
    W_eff: cm3 = rho * W_el  # Effective modulus
    return EffectiveModulus(rho, Gap(0, 0), W_eff)
