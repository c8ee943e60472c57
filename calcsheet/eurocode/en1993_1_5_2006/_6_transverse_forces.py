"""A force on the flange of a rolled I or H: its stiff bearing, the unstiffened web (section 6), and bending (7.2)."""

from typing import Literal, NamedTuple

from calcsheet import Annex, Section, clause, heading, note
from calcsheet.eurocode.en1993_1_1_2005 import moment_resistance, web_depth
from calcsheet.maths import sqrt
from calcsheet.units import MPa, kN, kNm, mm, ratio

Seating = Literal["given", "block", "beam", "angle", "roller"]
SEATINGS = {
    "given": "The length s_s is given",
    "block": "A solid block, or a plate on edge",
    "beam": "The flange of a beam that crosses",
    "angle": "A seating angle",
    "roller": "A roller, or a load that rests at an angle",
}

LoadType = Literal["a", "b", "c"]
LOAD_TYPES = {
    "a": "(a) Resisted by shear on both sides",
    "b": "(b) Passed through to the other flange",
    "c": "(c) Next to an unstiffened end",
}


class Loaded(NamedTuple):
    l_y: mm
    lambda_F: ratio


class Bearing(NamedTuple):
    """`s_s` is the length of stiff bearing that counted."""

    h_w: mm
    s_s: mm
    l_y: mm
    L_eff: mm
    F_Rd: kN


@clause("EN 1993-1-5", "Figure 6.2")
def beam_seat(seat: Section) -> mm:
    """Across the flange of a rolled I or H, for the caller to name. The spread is tangent to the root radii."""
    return min(seat.t_w + 2 * (2 - sqrt(2)) * seat.r + 2 * seat.t_f, seat.b)


@clause("EN 1993-1-5", "Figure 6.2")
def angle_seat(angle: Section) -> mm:
    """From the back of an angle, along its shorter leg, for the caller to name."""
    return min(2 * angle.t + (2 - sqrt(2)) * angle.r_1, angle.b)


@clause("EN 1993-1-5", "6.3(1)")
def spread_through_pack(s_0: mm, t_p: mm, l_p: mm, both_ways: bool) -> mm:
    """What a stiff length s_0 becomes through a plate that is t_p thick and l_p long, for the caller to name."""
    return min(s_0 + 2 * t_p, l_p) if both_ways else min(s_0 + t_p, l_p)


@clause("EN 1993-1-5", "Figure 6.1")
def buckling_coefficient(load_type: LoadType, h_w: mm, s_s: mm, c: mm, a: mm) -> ratio:
    if load_type == "c":
        k_F: ratio = min(2 + 6 * (s_s + c) / h_w, 6)  # Buckling coefficient
    elif load_type == "a":
        k_F = 6 + 2 * (h_w / a) ** 2 if a else 6
    else:
        k_F = 3.5 + 2 * (h_w / a) ** 2 if a else 3.5
    return k_F


@clause("EN 1993-1-5", "6.5")
def loaded_length(
    section: Section, s_s: mm, a: mm, l_e: mm | None, m_1: ratio, m_2: ratio, F_cr: kN, f_y: MPa
) -> Loaded:
    """One pass. Only a load of type (c) has an l_e."""
    if a:
        l_y1: mm = min(s_s + 2 * section.t_f * (1 + sqrt(m_1 + m_2)), a)  # Spread both ways, within the panel [(6.10)]
    else:
        l_y1 = s_s + 2 * section.t_f * (1 + sqrt(m_1 + m_2))  # Spread both ways
    if l_e is None:
        l_y: mm = l_y1  # Effective loaded length [6.5(2)]
    else:
        l_y2: mm = l_e + section.t_f * sqrt(m_1 / 2 + (l_e / section.t_f) ** 2 + m_2)  # Spread at an end [(6.11)]
        l_y3: mm = l_e + section.t_f * sqrt(m_1 + m_2)  # The other mechanism at an end [(6.12)]
        l_y = min(l_y1, l_y2, l_y3)  # [6.5(3)]
    lambda_F: ratio = sqrt(l_y * section.t_w * f_y / F_cr)  # Slenderness [(6.4)]
    return Loaded(l_y, lambda_F)


@clause("EN 1993-1-5", "6.2")
def transverse_resistance(
    section: Section, load_type: LoadType, bearing: mm, c: mm, a: mm, f_y: MPa, annex: Annex
) -> Bearing:
    """`bearing` is the length of stiff bearing. a = 0 means no transverse stiffeners, and c counts for type (c) only.

    Near lambda_F = 0.5 both values of m_2 agree with themselves. Starting from zero picks the lower resistance.
    """
    h_w = web_depth(section)
    if bearing > h_w:  # [6.3(1)]
        note("The stiff bearing is longer than the web is deep, so it is cut to h_w.")  # [6.3(1)]
        s_s: mm = h_w  # Length of stiff bearing that counts [6.3(1)]
    else:
        s_s = bearing
    k_F = buckling_coefficient(load_type, h_w, s_s, c, a)
    F_cr: kN = 0.9 * k_F * annex.E * section.t_w**3 / h_w  # Critical force [(6.5)]

    heading("Effective loaded length")
    end = None
    if load_type == "c":
        l_e: mm = min(k_F * annex.E * section.t_w**2 / (2 * f_y * h_w), s_s + c)  # Length at the end [(6.13)]
        end = l_e
    m_1: ratio = section.b / section.t_w  # Flange parameter, for one strength in flange and web [(6.8)]
    m_2: ratio = 0  # Web parameter, first taken for a stocky web [(6.9)]
    loaded = loaded_length(section, s_s, a, end, m_1, m_2, F_cr, f_y)
    if loaded.lambda_F <= 0.5:  # [(6.9)]
        note("The web is stocky, so m_2 stays at zero.")  # [(6.9)]
    else:
        heading("Effective loaded length again, for a slender web")
        m_2 = 0.02 * (h_w / section.t_f) ** 2  # Web parameter
        loaded = loaded_length(section, s_s, a, end, m_1, m_2, F_cr, f_y)

    heading("Resistance of the unstiffened web")
    chi_F: ratio = min(0.5 / loaded.lambda_F, 1)  # Reduction factor [(6.3)]
    L_eff: mm = chi_F * loaded.l_y  # Effective length for resistance [(6.2)]
    F_Rd: kN = f_y * L_eff * section.t_w / annex.gamma_M1  # Resistance to the transverse force [(6.1)]
    return Bearing(h_w, s_s, loaded.l_y, L_eff, F_Rd)


@clause("EN 1993-1-5", "7.2(1)")
def force_with_bending(eta_2: ratio, M_Ed: kNm, section: Section, f_y: MPa, annex: Annex) -> ratio:
    """The left side of (7.2) over its limit of 1.4, for a force on the compression flange."""
    M_el_Rd: kNm = moment_resistance(section.W_el_y, f_y, annex)  # Elastic resistance, taken for every class [4.6(1)]
    eta_1: ratio = M_Ed / M_el_Rd  # Bending ratio [4.6(1)]
    interaction: ratio = (eta_2 + 0.8 * eta_1) / 1.4  # Transverse force with bending [(7.2)]
    return interaction
