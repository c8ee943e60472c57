"""A simply supported composite slab, per unit of its width (Section 9)."""

from typing import NamedTuple

from calcsheet import TAB, Annex, Row, clause, note, require, warn
from calcsheet.eurocode.en1992_1_1_2004 import Concrete, least_shear_strength
from calcsheet.maths import sqrt
from calcsheet.units import MPa, cm4_per_m, kN_per_m, kNm_per_m, m, mm, mm2_per_m, ratio, u

from ._9_2_decking import Slab


class Sheeting(NamedTuple):
    A_pe: mm2_per_m
    I_p: cm4_per_m
    e: mm
    d_p: mm
    f_yp_d: MPa
    M_Rd_deck: kNm_per_m


class Ponding(NamedTuple):
    counts: bool
    h_pond: mm
    w_s_max: mm


class Forces(NamedTuple):
    """What the deck can take in tension, and the concrete above the ribs in compression."""

    N_p: kN_per_m
    N_c_slab: kN_per_m


class Sagging(NamedTuple):
    """The concrete force, the depth of its block, its lever arm, and the moment that the deck adds."""

    N_c: kN_per_m
    x_c: mm
    z: mm
    M_pr: kNm_per_m
    M_pl_Rd: kNm_per_m


@clause("EN 1994-1-1", "9.7.2")
def sheeting(deck: Row, slab: Slab, annex: Annex) -> Sheeting:
    """The structural properties of a deck, which come from its maker."""
    require(
        None not in [deck.A_pe, deck.I_p, deck.e, deck.f_yp, deck.M_Rd_deck, deck.m_deck, deck.k_deck],
        deck,
        f"the table has only the shape of {deck}. Give A_pe, I_p, e, f_yp, M_Rd_deck, m_deck and k_deck from its "
        "maker's data.",
    )
    A_pe: mm2_per_m = TAB(deck, "A_pe")
    I_p: cm4_per_m = TAB(deck, "I_p")
    e: mm = TAB(deck, "e")
    f_yp: MPa = TAB(deck, "f_yp")
    M_Rd_deck: kNm_per_m = TAB(deck, "M_Rd_deck")
    require(e < slab.h_p, "e", f"is {e}, but the centroid must lie below the top of the deck, h_p = {slab.h_p}.")
    d_p: mm = slab.h_slab - e  # Depth to the deck's centroid [Figure 9.5]
    f_yp_d: MPa = f_yp / annex.gamma_M0  # Design strength of the deck [2.4.1.2]
    return Sheeting(A_pe, I_p, e, d_p, f_yp_d, M_Rd_deck)


@clause("EN 1994-1-1", "9.3.2(2)")
def ponding_of(w_s_0: mm, L: m, slab: Slab, annex: Annex) -> Ponding:
    """Whether a deck that sags by w_s_0 gathers more concrete, and the limit on its deflection."""
    if annex.rules == "UK":
        note("Ponding is also counted where the deck exceeds the limit without it, since that earns a wider limit.")
        # Whether ponding counts
        ponding: bool = w_s_0 >= slab.h_slab / 10 or w_s_0 > min(L / 180, 20 * u.mm)
    else:
        ponding = w_s_0 >= slab.h_slab / 10
    if ponding:
        h_pond: mm = 0.7 * w_s_0  # Extra concrete over the whole span, to carry into the beam sheets
    else:
        h_pond = 0  # No extra concrete
    if annex.rules != "UK":
        w_s_max: mm = L / 180  # Limit on the deflection of the deck [9.6(2)]
    elif ponding:
        w_s_max = min(L / 130, 30 * u.mm)  # Limit with ponding [UK NA to 9.6(2)]
    else:
        w_s_max = min(L / 180, 20 * u.mm)  # Limit without ponding [UK NA to 9.6(2)]
    return Ponding(ponding, h_pond, w_s_max)


@clause("EN 1994-1-1", "9.7.2")
def plastic_forces(sheet: Sheeting, slab: Slab, f_cd: MPa) -> Forces:
    N_p: kN_per_m = sheet.A_pe * sheet.f_yp_d  # Tension resistance of the deck
    N_c_slab: kN_per_m = 0.85 * f_cd * slab.h_c  # Resistance of the concrete above the ribs
    return Forces(N_p, N_c_slab)


@clause("EN 1994-1-1", "9.7.2(5)")
def axis_in_concrete(forces: Forces, sheet: Sheeting, f_cd: MPa) -> Sagging:
    pna: str = "concrete"  # Place of the plastic neutral axis
    x_pl: mm = forces.N_p / (0.85 * f_cd)  # Its depth
    z: mm = sheet.d_p - x_pl / 2  # Lever arm [Figure 9.5]
    M_pl_Rd: kNm_per_m = forces.N_p * z  # Sagging resistance with full connection
    return Sagging(forces.N_p, x_pl, z, 0, M_pl_Rd)


@clause("EN 1994-1-1", "9.7.2(6)")
def axis_in_deck(forces: Forces, sheet: Sheeting, slab: Slab, e_p: mm | None, M_pa: kNm_per_m | None) -> Sagging:
    pna: str = "deck"  # Place of the plastic neutral axis
    if e_p is None:
        e_p = slab.h_p  # The deck's own plastic axis, taken at its top to be safe
    if M_pa is None:
        M_pa = sheet.M_Rd_deck  # Plastic moment of the deck, taken as its sagging resistance
    # Lever arm [(9.5)]
    z: mm = slab.h_slab - slab.h_c / 2 - e_p + (e_p - sheet.e) * forces.N_c_slab / forces.N_p
    M_pr: kNm_per_m = min(1.25 * M_pa * (1 - forces.N_c_slab / forces.N_p), M_pa)  # Moment left in the deck [(9.6)]
    M_pl_Rd: kNm_per_m = forces.N_c_slab * z + M_pr  # Sagging resistance with full connection
    return Sagging(forces.N_c_slab, slab.h_c, z, M_pr, M_pl_Rd)


@clause("EN 1994-1-1", "9.7.3(4)")
def shear_bond_resistance(
    deck: Row, sheet: Sheeting, A_p: mm2_per_m | None, L: m, mix: Concrete, annex: Annex
) -> kN_per_m:
    """By the m-k method, under a uniform load, as a shear at the support."""
    m_deck: MPa = TAB(deck, "m_deck")  # Shear-bond slope m
    k_deck: MPa = TAB(deck, "k_deck")  # Shear-bond intercept k
    note("The values of m and k must be those of B.3.5. Those derived to BS 5950-4 are defined differently.")
    if mix.lightweight:
        warn("m_deck and k_deck must come from tests with concrete no denser than this lightweight concrete.")  # [B.3]
    if A_p is None:
        A_p = sheet.A_pe  # Nominal area of the deck, taken as its effective area
    L_s: m = L / 4  # Shear span [9.7.3(5)]
    # Longitudinal shear resistance [(9.7)]
    V_l_Rd: kN_per_m = sheet.d_p / annex.gamma_VS * (m_deck * A_p / L_s + k_deck)
    require(V_l_Rd > 0, "k_deck", f"with m_deck = {m_deck} it leaves no resistance to longitudinal shear at this span.")
    return V_l_Rd


@clause("EN 1994-1-1", "9.7.5")
def vertical_shear_resistance(sheet: Sheeting, slab: Slab, s_rib: mm, mix: Concrete) -> kN_per_m:
    note("The deck is not anchored, so only v_min counts, and only the ribs carry it.")
    v_min = least_shear_strength(sheet.d_p, mix)
    V_v_Rd: kN_per_m = v_min * sheet.d_p * slab.b_0 / s_rib  # Vertical shear resistance [EN 1992-1-1 (6.2b)]
    return V_v_Rd


@clause("EN 1994-1-1", "9.8.2(5)")
def slab_stiffness(sheet: Sheeting, slab: Slab, mix: Concrete, annex: Annex) -> cm4_per_m:
    """The mean of the uncracked and the cracked second moment of area, in steel units."""
    h_c, h_p, A_pe, d_p = slab.h_c, slab.h_p, sheet.A_pe, sheet.d_p
    n: ratio = 2 * annex.E / mix.E_cm  # Modular ratio, with creep [5.4.2.2(11)]
    h_r: mm = h_p - slab.h_void  # Concrete in the ribs, per area of floor
    y_r: mm = h_c + h_p / 3  # Depth of its centroid, as a triangle to be safe for any taper
    x_u: mm = (h_c**2 / 2 + h_r * y_r + n * A_pe * d_p) / (h_c + h_r + n * A_pe)  # Depth of the uncracked axis
    I_top: cm4_per_m = h_c**3 / 12 + h_c * (x_u - h_c / 2) ** 2  # Concrete above the ribs, about that axis
    I_rib: cm4_per_m = h_r * h_p**2 / 18 + h_r * (y_r - x_u) ** 2  # Concrete in the ribs, about that axis
    I_u: cm4_per_m = (I_top + I_rib) / n + A_pe * (d_p - x_u) ** 2 + sheet.I_p  # Uncracked, in steel units
    x_cr: mm = n * A_pe * (sqrt(1 + 2 * d_p / (n * A_pe)) - 1)  # Depth of the cracked axis
    I_cr: cm4_per_m = x_cr**3 / (3 * n) + A_pe * (d_p - x_cr) ** 2 + sheet.I_p  # Cracked, in steel units
    I_mean: cm4_per_m = (I_u + I_cr) / 2  # Second moment of area for deflection
    return I_mean


@clause("EN 1994-1-1", "9.8.1(2)")
def anti_crack_steel(slab: Slab) -> mm2_per_m:
    A_s_min: mm2_per_m = 0.002 * slab.h_c  # Least steel over the supports of an unpropped slab
    note("This area is reported, not checked. A propped slab needs twice as much.")
    return A_s_min
