"""A bearing stiffener: one full-depth flat on each face of the web of a rolled I or H (9.1 and 9.4)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    Steel,
    compression_resistance,
    plate_steel,
    reduced_compression,
    reduction_on_curve,
    reference_slenderness,
)
from calcsheet.maths import sqrt
from calcsheet.units import MPa, cm4, kN, mm, mm2, ratio


class Stiffener(NamedTuple):
    """The flats, and the widths of web that act with them towards the span and on the other side."""

    b_s: mm
    t_s: mm
    b_1: mm
    b_2: mm
    f_y: MPa


@clause("EN 1993-1-5", "9.1")
def stiffener_section(
    section: Section, steel: Steel, b_s: mm, t_s: mm, a: mm, to_end: mm | None, annex: Annex
) -> Stiffener:
    """`to_end` is from the middle of the flats to the end of the beam, if that is near. a = 0 means no neighbour."""
    require(
        b_s <= (section.b - section.t_w) / 2,
        b_s,
        f"{b_s} stands out beyond the flange of {section}, which leaves {(section.b - section.t_w) / 2}.",
    )
    with subscript("flat"):
        flat = plate_steel(t_s, steel.grade, annex)
    f_y_s: MPa = min(steel.f_y, flat.f_y)  # Yield strength of the stiffener: the lower of the two [9.1(2)]
    epsilon_s: ratio = max(steel.epsilon, flat.epsilon)  # Its material factor [9.1(2)]
    b_s_max: mm = 13 * epsilon_s * t_s  # Widest flat that does not buckle by twisting [9.2.1(8)]
    require(b_s <= b_s_max, b_s, f"a flat {t_s} thick buckles by twisting if it is wider than {b_s_max} (9.2.1(8)).")
    if a:
        b_1: mm = max(min(15 * epsilon_s * section.t_w, (a - t_s) / 2), 0)  # Web that acts on the inner side [9.1(2)]
    else:
        b_1 = 15 * epsilon_s * section.t_w
    if to_end is None:
        b_2: mm = b_1  # Web that acts on the outer side [9.1(2)]
    else:
        b_2 = max(min(15 * epsilon_s * section.t_w, to_end - t_s / 2), 0)
    return Stiffener(b_s, t_s, b_1, b_2, f_y_s)


@clause("EN 1993-1-5", "9.4(2)")
def stiffener_buckling(stiffener: Stiffener, t_w: mm, h_w: mm, k_s: ratio, annex: Annex) -> kN:
    """The resistance of the flats and their web as a strut, out of the plane of the web."""
    b_s, t_s, b_1, b_2, f_y = stiffener
    A_s: mm2 = 2 * b_s * t_s + (b_1 + b_2 + t_s) * t_w  # Effective area [Figure 9.1]
    I_s: cm4 = t_s * (2 * b_s + t_w) ** 3 / 12 + (b_1 + b_2) * t_w**3 / 12  # Its second moment of area [Figure 9.1]
    lambda_1 = reference_slenderness(f_y, annex)
    lambda_s: ratio = k_s * h_w / (sqrt(I_s / A_s) * lambda_1)  # Slenderness
    with subscript("s"):
        chi = reduction_on_curve(lambda_s, "c")
    return reduced_compression(chi, A_s, f_y, annex)


@clause("EN 1993-1-5", "9.4(2)")
def stiffener_end(stiffener: Stiffener, snipe: mm, t_w: mm, l_y: mm, annex: Annex) -> kN:
    """The resistance at the loaded end, where the force reaches no more of the web than l_y."""
    b_s, t_s, b_1, b_2, f_y = stiffener
    require(snipe < b_s, snipe, f"must be less than b_s, which is {b_s}, or nothing of the flat bears on the flange.")
    A_end: mm2 = 2 * (b_s - snipe) * t_s + min(b_1 + b_2 + t_s, l_y) * t_w  # Area at the loaded end
    return compression_resistance(A_end, f_y, annex)
