"""Effective widths of Class 4 plates (4.4), and what a section has left without the strips that they lose (4.3)."""

from typing import NamedTuple

from calcsheet import clause
from calcsheet.eurocode.en1993_1_1_2005 import Flat
from calcsheet.maths import sqrt
from calcsheet.units import cm3, cm4, mm, mm2, ratio


class Gap(NamedTuple):
    """The strip of width d that a part loses, which starts b_e1 from its more compressed end."""

    b_e1: mm
    d: mm


@clause("EN 1993-1-5", "4.4(2)")
def plate_slenderness(c_over_t: ratio, k_sigma: ratio, epsilon: ratio) -> ratio:
    lambda_p: ratio = c_over_t / (28.4 * epsilon * sqrt(k_sigma))  # Plate slenderness
    return lambda_p


@clause("EN 1993-1-5", "(4.2)")
def internal_reduction(c_over_t: ratio, psi: ratio, epsilon: ratio) -> ratio:
    """The share of an internal part's compressed width that is effective, under the stress ratio psi."""
    uniform, bending, all_compressed, mostly_compressed = psi == 1, psi == -1, psi >= 0, psi > -1
    if uniform:
        k_sigma: ratio = 4  # Buckling factor in uniform compression [Table 4.1]
    elif bending:
        k_sigma = 23.9  # Buckling factor in pure bending [Table 4.1]
    elif all_compressed:
        k_sigma = 8.2 / (1.05 + psi)  # Buckling factor with both edges in compression [Table 4.1]
    elif mostly_compressed:
        k_sigma = 7.81 - 6.29 * psi + 9.78 * psi**2  # Buckling factor with over half in compression [Table 4.1]
    else:
        k_sigma = 5.98 * (1 - psi) ** 2  # Buckling factor with over half in tension [Table 4.1]
    lambda_p = plate_slenderness(c_over_t, k_sigma, epsilon)
    if lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi):
        rho: ratio = 1  # The whole width is effective
    else:
        rho = min((lambda_p - 0.055 * (3 + psi)) / lambda_p**2, 1)  # Effective share of the width
    return rho


@clause("EN 1993-1-5", "Table 4.1")
def compressed_width(c: mm, psi: ratio) -> mm:
    all_compressed = psi >= 0
    if all_compressed:
        b_c: mm = c  # The whole flat width is in compression
    else:
        b_c = c / (1 - psi)  # Width in compression
    return b_c


@clause("EN 1993-1-5", "Table 4.1")
def internal_gap(c: mm, c_over_t: ratio, psi: ratio, epsilon: ratio) -> Gap:
    beyond_table, all_compressed = psi < -3, psi >= 0
    if beyond_table:
        psi_min: ratio = -3  # The table stops at this ratio
    rho = internal_reduction(c_over_t, psi_min if beyond_table else psi, epsilon)
    b_c = compressed_width(c, psi)
    if all_compressed:
        b_e1: mm = 2 * rho * b_c / (5 - psi)  # Effective width next to the more compressed end
    else:
        b_e1 = 0.4 * rho * b_c
    d: mm = (1 - rho) * b_c  # Width of the strip that is lost after it
    return Gap(b_e1, d)


@clause("EN 1993-1-5", "Table 4.2")
def outstand_factor(psi: ratio, tip_compressed: bool) -> ratio:
    """psi is the lesser stress over the greater. Unless the tip has the greater compression, it must be in tension."""
    if tip_compressed:
        k_sigma: ratio = 0.57 - 0.21 * max(psi, -3) + 0.07 * max(psi, -3) ** 2  # Buckling factor, tip in compression
    else:
        k_sigma = 1.7 - 5 * max(psi, -1) + 17.1 * max(psi, -1) ** 2  # Buckling factor, tip in tension
    return k_sigma


@clause("EN 1993-1-5", "(4.3)")
def outstand_reduction(
    c_over_t: ratio,  # Slenderness of the outstand
    epsilon: ratio,
    k_sigma: ratio = 0.43,  # Buckling factor in uniform compression [Table 4.2]
) -> ratio:
    lambda_p = plate_slenderness(c_over_t, k_sigma, epsilon)
    if lambda_p <= 0.748:
        rho: ratio = 1  # The whole outstand is effective
    else:
        rho = min((lambda_p - 0.188) / lambda_p**2, 1)  # Effective share of the outstand
    return rho


@clause("EN 1993-1-5", "4.4(2)")
def uniform_reduction(c_over_t: ratio, internal: bool, epsilon: ratio) -> ratio:
    """The effective share of an internal part, or else of an outstand, in uniform compression."""
    if not internal:
        return outstand_reduction(c_over_t, epsilon)
    psi: ratio = 1  # Uniform compression [Table 4.1]
    return internal_reduction(c_over_t, psi, epsilon)


@clause("EN 1993-1-5", "Table 4.2")
def stem_gap(flat: Flat, psi: ratio, tip_compressed: bool, epsilon: ratio) -> Gap:
    rho = outstand_reduction(flat.c_over_t, epsilon, outstand_factor(psi, tip_compressed))
    b_c = compressed_width(flat.c, psi)
    if tip_compressed:
        b_e1: mm = 0  # The strip is lost from the tip
    else:
        b_e1 = rho * b_c  # Effective depth at the root; the strip is lost next to the neutral axis
    d: mm = (1 - rho) * b_c  # Depth of the strip that is lost
    return Gap(b_e1, d)


@clause("EN 1993-1-5", "Table 4.2")
def tip_width(c: mm, c_over_t: ratio, b: mm, epsilon: ratio) -> tuple[ratio, mm]:
    """The effective share, and the width lost, of the compressed outstand of a flange b wide that bends about z-z."""
    psi: ratio = 1 - c / (b / 2)  # Stress at the root of the outstand over that at its tip
    rho = outstand_reduction(c_over_t, epsilon, outstand_factor(psi, True))
    d: mm = (1 - rho) * c  # Width lost from the tip
    return rho, d


class Strip(NamedTuple):
    """What a plate loses: its area, its depth d across the axis of bending, and where its centre is that way."""

    plate: str
    A: mm2
    d: mm
    at: mm


@clause("EN 1993-1-5", "4.3")
def area_left(A: mm2, strips: list[Strip]) -> mm2:
    """For the caller to name."""
    return A - sum([strip.A for strip in strips])


@clause("EN 1993-1-5", "4.3")
def shift_of_centroid(strips: list[Strip], A: mm2, z_c: mm | None = None) -> mm:
    """Away from the strips, for the caller to name. They are measured from the gross centroid, unless it is at z_c."""
    return sum([strip.A * lever(strip, z_c) for strip in strips]) / A


@clause("EN 1993-1-5", "4.3")
def lost_inertia(strips: list[Strip], z_c: mm | None = None) -> cm4:
    """The second moment of the strips about the gross centroid, for the caller to name."""
    return sum([strip.A * (strip.d**2 / 12 + lever(strip, z_c) ** 2) for strip in strips])


@clause("EN 1993-1-5", "4.3")
def lever(strip: Strip, z_c: mm | None) -> mm:
    if z_c is None:
        return strip.at
    return strip.at - z_c


@clause("EN 1993-1-5", "4.3(4)")
def modulus_left(A: mm2, I: cm4, h: mm, strips: list[Strip]) -> tuple[cm3, mm2, mm]:
    """W_eff, the area and the shift of a section h deep, symmetrical about the axis, less its compressed strips."""
    A_left: mm2 = area_left(A, strips)  # Area that is left
    e: mm = shift_of_centroid(strips, A_left)  # Shift of the centroid, away from the compressed face
    Delta_I: cm4 = lost_inertia(strips)  # Second moment of the lost strips
    I_eff: cm4 = I - Delta_I - A_left * e**2  # Effective second moment of area
    W_eff: cm3 = I_eff / (h / 2 + e)  # Effective modulus, at the original compressed face
    return W_eff, A_left, e
