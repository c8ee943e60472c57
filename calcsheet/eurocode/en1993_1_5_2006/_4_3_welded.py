"""Effective sections of a Class 4 welded I, box or tee. Bending is worked in one pass, as 4.4(3) allows."""

from typing import NamedTuple

from calcsheet import clause, subscript
from calcsheet.eurocode.en1993_1_1_2005 import Flat, Gross, Parts, WebStress, Welded, WeldedFlange, stress_ratio
from calcsheet.units import cm3, cm4, mm, mm2, ratio

from ._4_4_widths import (
    Strip,
    area_left,
    internal_gap,
    lost_inertia,
    modulus_left,
    outstand_reduction,
    shift_of_centroid,
    stem_gap,
    tip_width,
    uniform_reduction,
)


class FlangeLoss(NamedTuple):
    """In uniform compression. rho_o is the effective share of a box's overhang."""

    flange: WeldedFlange
    rho: ratio
    rho_o: ratio
    strip: Strip


class Remainder(NamedTuple):
    """`size` is the effective area or modulus, and `axis` is where the centroid then lies."""

    size: float
    axis: mm
    flanges: list[FlangeLoss]
    strips: list[Strip]  # other than those of `flanges`


@clause("EN 1993-1-5", "4.4(2)")
def flange_loss(welded: Welded, flange: WeldedFlange, epsilon: ratio) -> FlangeLoss:
    plate, flat, share = flange.plate, flange.flat, 1.0
    with subscript("f"):
        rho = uniform_reduction(flat.c_over_t, welded.shape == "box", epsilon)
    lost = [(1 - rho) * flat.c if welded.shape == "box" else 2 * (1 - rho) * flat.c]
    if flange.overhang:
        with subscript("o"):
            share = outstand_reduction(flange.overhang.c_over_t, epsilon)
        lost.append(2 * (1 - share) * flange.overhang.c)
    Delta_A_f: mm2 = sum(lost) * plate.t  # Area lost from the flange in compression [4.4(1)]
    return FlangeLoss(flange, rho, share, Strip(plate.name, Delta_A_f, plate.t, plate.z))


@clause("EN 1993-1-5", "4.4(2)")
def flange_losses(welded: Welded, parts: Parts, epsilon: ratio) -> list[FlangeLoss]:
    """Of each flange, the top one first."""
    top, bottom = flange_loss(welded, parts.flanges[0], epsilon), parts.flanges[-1]
    if welded.shape == "tee":
        return [top]
    if welded.symmetric:
        return [top, top._replace(flange=bottom, strip=top.strip._replace(plate="bottom", at=bottom.plate.z))]
    with subscript("bottom"):
        both = [top, flange_loss(welded, bottom, epsilon)]
    return both


@clause("EN 1993-1-5", "4.4(2)")
def web_loss(welded: Welded, web: Flat, epsilon: ratio) -> mm:
    """The depth that a web or stem loses in uniform compression."""
    rho = uniform_reduction(web.c_over_t, welded.shape != "tee", epsilon)
    d: mm = (1 - rho) * web.c  # Depth lost from the middle of a web, or the tip of a stem [Tables 4.1, 4.2]
    return d


@clause("EN 1993-1-5", "4.3(3)")
def effective_in_compression(
    welded: Welded, gross: Gross, parts: Parts, losses: list[FlangeLoss], epsilon: ratio
) -> Remainder:
    """Gives A_eff, and e_N as the axis."""
    with subscript("w_N"):
        d = web_loss(welded, parts.web, epsilon)
        Delta_A: mm2 = welded.web.b * d  # Area lost from the web [4.4(1)]
    web = Strip("web", Delta_A, d, d / 2 if welded.shape == "tee" else welded.web.z)
    strips = [*[loss.strip for loss in losses], web]
    A_eff: mm2 = area_left(gross.A, strips)  # Effective area
    if welded.symmetric:
        e_N: mm = 0  # With equal flanges the centroid does not move
    else:
        e_N = -shift_of_centroid(strips, A_eff, gross.z_c)  # Rise of the centroid
    return Remainder(A_eff, e_N, losses, [web])


@clause("EN 1993-1-5", "4.3(4)")
def effective_about_y(
    welded: Welded, gross: Gross, parts: Parts, ends: WebStress, flange: list[FlangeLoss], sagging: bool, epsilon: ratio
) -> Remainder:
    """`flange` holds the loss of the compressed flange, or nothing for a tee that hogs. Gives W_eff_y and z_eff."""
    strips, web, z_c, neutral = [loss.strip for loss in flange], [], gross.z_c, gross.z_c
    for strip in strips:
        # Height of the neutral axis with the flange reduced and the web whole [4.4(3)]
        z_n: mm = z_c - strip.A * (strip.at - z_c) / (gross.A - strip.A)
        neutral = z_n
    found = stress_ratio(ends, neutral, sagging)
    if found is not None:
        psi_w: ratio = found  # Ratio of the stresses at the ends of c_w [4.4(3)]
        with subscript("w_M"):
            if welded.shape == "tee":
                gap = stem_gap(parts.web, psi_w, not sagging, epsilon)
            else:
                gap = internal_gap(parts.web.c, parts.web.c_over_t, psi_w, epsilon)
            Delta_A: mm2 = welded.web.b * gap.d  # Area lost from the web [4.4(1)]
            if sagging:
                z: mm = ends.z_1 - gap.b_e1 - gap.d / 2  # Height of its centre
            else:
                z = ends.z_1 + gap.b_e1 + gap.d / 2
        web = [Strip("web", Delta_A, gap.d, z)]
    strips = [*strips, *web]
    A_eff_M: mm2 = area_left(gross.A, strips)  # Area of the effective section
    z_eff: mm = z_c - shift_of_centroid(strips, A_eff_M, z_c)  # Height of its centroid
    Delta_I_y: cm4 = lost_inertia(strips, z_c)  # Second moment of what is lost, about the gross centroid
    I_eff_y: cm4 = gross.I_y - Delta_I_y - A_eff_M * (z_eff - z_c) ** 2  # Effective second moment
    W_eff_y: cm3 = min(I_eff_y / max(z_eff, welded.h - z_eff), gross.W_el_y)  # Effective modulus, at the farthest fibre
    return Remainder(W_eff_y, z_eff, flange, web)


@clause("EN 1993-1-5", "Table 4.2")
def tip_loss(flange: WeldedFlange, flat: Flat, epsilon: ratio) -> Strip:
    """What a compressed outstand loses in bending about z-z."""
    plate = flange.plate
    _, d = tip_width(flat.c, flat.c_over_t, plate.b, epsilon)
    Delta_A: mm2 = d * plate.t  # Area lost
    y: mm = (plate.b - d) / 2  # Its distance from z-z
    return Strip(plate.name, Delta_A, d, y)


@clause("EN 1993-1-5", "4.3(4)")
def effective_about_z(welded: Welded, gross: Gross, parts: Parts, epsilon: ratio) -> Remainder:
    """Gives W_eff_z, and where the centroid lies, with y positive towards the compressed side."""
    strips: list[Strip] = []
    for flange in parts.flanges:
        outstand = flange.overhang if welded.shape == "box" else flange.flat
        if outstand and welded.symmetric and strips:
            strips = [*strips, strips[0]._replace(plate="bottom")]
        elif outstand:
            with subscript(f"{flange.plate.name}_z"):
                strips = [*strips, tip_loss(flange, outstand, epsilon)]
    if welded.shape == "box":
        with subscript("w_z"):
            d_w = web_loss(welded, parts.web, epsilon)
            Delta_A: mm2 = d_w * welded.t_w  # Area lost from the compressed web [4.4(1)]
            y: mm = (welded.b_i + welded.t_w) / 2  # Its distance from z-z
        strips.append(Strip("web", Delta_A, welded.t_w, y))
        # Shift of the neutral axis that this causes [4.4(3)]
        e_n: mm = sum([strip.A * strip.at for strip in strips]) / (gross.A - sum([strip.A for strip in strips]))
        psi_f_z: ratio = (e_n - welded.b_i / 2) / (e_n + welded.b_i / 2)  # Ratio of the flanges' stresses [4.4(3)]
        for flange in parts.flanges:
            if welded.symmetric and flange.plate.name == "bottom":
                strips.append(strips[-1]._replace(plate="bottom"))
            else:
                with subscript(f"{flange.plate.name}_i_z"):
                    gap = internal_gap(flange.flat.c, flange.flat.c_over_t, psi_f_z, epsilon)
                    Delta_A = gap.d * flange.plate.t  # Area lost between the webs
                    y = welded.b_i / 2 - gap.b_e1 - gap.d / 2
                strips.append(Strip(flange.plate.name, Delta_A, gap.d, y))
    with subscript("z"):
        W_eff, A_left, e = modulus_left(gross.A, gross.I_z, gross.b, strips)
    A_eff_z: mm2 = A_left  # Area of the effective section
    return Remainder(W_eff, -e, [], strips)
