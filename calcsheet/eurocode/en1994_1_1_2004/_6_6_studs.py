"""Headed studs in profiled decking: their resistance (6.6.3, 6.6.4) and their detailing (6.6.5)."""

from typing import Literal, NamedTuple

from calcsheet import TAB, Annex, Row, Section, clause, note, require
from calcsheet.eurocode.en1992_1_1_2004 import Concrete
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, kN, mm, ratio, u

from ._9_2_decking import Slab

Welding = Literal["through-deck", "holes"]
WELDING = {"through-deck": "Welded through the deck", "holes": "Through holes in the deck"}


class Stud(NamedTuple):
    d_sc: mm
    h_sc: mm
    f_u_sc: MPa


@clause("EN 1994-1-1", "6.6.5")
def ductile_stud(stud: Row, n_r: int, section: Section, slab: Slab) -> Stud:
    """A stud that is ductile, and that fits the slab and, n_r abreast, the flange."""
    d_sc: mm = TAB(stud, "d_sc")
    h_sc: mm = TAB(stud, "h_sc")
    f_u_sc: MPa = TAB(stud, "f_u_sc")
    require(h_sc >= 4 * d_sc, "h_sc", f"is {h_sc}, but a ductile stud is at least 4 d_sc high (6.6.1.2(1)).")
    require(
        h_sc >= slab.h_p + 2 * d_sc,
        "h_sc",
        f"is {h_sc}, but the stud must stand 2 d_sc above the deck, with d_sc = {d_sc} and h_p = {slab.h_p} "
        "(6.6.5.8(1)).",
    )
    require(h_sc <= slab.h_slab, "h_sc", f"is {h_sc}, so the stud stands out of a slab with h_slab = {slab.h_slab}.")
    require(
        n_r == 1 or section.b >= 5 * d_sc + 40 * u.mm,
        "n_r",
        f"two studs abreast need a flange 5 d_sc + 40 mm wide, and that of {section} is {section.b} "
        "(6.6.5.6(2), 6.6.5.7(4)).",
    )
    require(
        n_r == 1 or d_sc <= 2.5 * section.t_f,
        "n_r",
        f"two studs abreast need a flange at least 0.4 d_sc thick, and that of {section} is {section.t_f} "
        "(6.6.5.7(5)).",
    )
    if d_sc > 2.5 * section.t_f:  # [6.6.5.7(5)]
        note("The flange is thin for these studs, so they must stand directly over the web.")  # [6.6.5.7(5)]
    return Stud(d_sc, h_sc, f_u_sc)


@clause("EN 1994-1-1", "6.6.3.1")
def solid_slab_resistance(stud: Stud, transverse: bool, mix: Concrete, annex: Annex) -> kN:
    """Of a stud at least four diameters high, so that alpha is 1. `transverse` ribs lower the limit on its strength."""
    require(
        not mix.lightweight or mix.rho_dry >= 1750 * u.kg / u.m**3,
        "rho_dry",
        "must be at least 1750 kg/m³ for the resistance of a stud (EN 1994-1-1 6.6.3.1(1)).",
    )
    if transverse:
        f_u_ef: MPa = min(stud.f_u_sc, 450 * u.MPa)  # Strength of the stud that counts [6.6.4.2(1)]
    else:
        f_u_ef = min(stud.f_u_sc, 500 * u.MPa)  # [6.6.3.1(1)]
    P_Rd_s: kN = 0.8 * f_u_ef * pi * stud.d_sc**2 / (4 * annex.gamma_V)  # The shank shears [(6.18)]
    P_Rd_c: kN = 0.29 * stud.d_sc**2 * sqrt(mix.f_ck * mix.E_cm) / annex.gamma_V  # The concrete crushes [(6.19)]
    P_Rd_solid: kN = min(P_Rd_s, P_Rd_c)  # Resistance of a stud in a solid slab
    return P_Rd_solid


@clause("EN 1994-1-1", "6.6.4.2")
def transverse_rib_factor(stud: Stud, n_r: int, welding: Welding, deck: Row, slab: Slab) -> ratio:
    single = n_r == 1
    if welding == "holes":
        require(
            stud.d_sc == 19 * u.mm or stud.d_sc == 22 * u.mm,
            "d_sc",
            f"is {stud.d_sc}, but studs in holes must be 19 or 22 mm (Table 6.2).",
        )
        k_t_max: ratio = 0.75 if single else 0.60  # Upper limit for studs in holes [Table 6.2]
    else:
        require(stud.d_sc <= 20 * u.mm, "d_sc", f"is {stud.d_sc}, but at most 20 mm through the deck (Table 6.2).")
        t_p: mm = TAB(deck, "t_p")
        if t_p <= 1 * u.mm:  # [Table 6.2]
            k_t_max = 0.85 if single else 0.70  # Upper limit for welding through a thin sheet [Table 6.2]
        else:
            k_t_max = 1.0 if single else 0.80  # Upper limit for welding through a thick sheet [Table 6.2]
    # Factor for ribs across the beam [(6.23)]
    k_t: ratio = min(0.7 / sqrt(n_r) * (slab.b_0 / slab.h_p) * (stud.h_sc / slab.h_p - 1), k_t_max)
    return k_t


@clause("EN 1994-1-1", "6.6.4.2(3)")
def require_transverse_ribs(slab: Slab) -> None:
    """Refuse a deck for which (6.23) does not hold."""
    require(slab.h_p <= 85 * u.mm, "h_p", f"is {slab.h_p}, but studs in ribs across the beam need 85 mm or less.")
    require(slab.b_0 >= slab.h_p, "b_0", f"is {slab.b_0}, but a rib with studs must be as wide as h_p = {slab.h_p}.")


@clause("EN 1994-1-1", "6.6.4.1")
def parallel_rib_factor(stud: Stud, slab: Slab) -> ratio:
    require(slab.b_0 >= 50 * u.mm, "b_0", f"is {slab.b_0}, but a rib with studs must be 50 mm wide (6.6.5.8(2)).")
    h_sc_ef: mm = min(stud.h_sc, slab.h_p + 75 * u.mm)  # Height of the stud that counts
    # Factor for ribs along the beam [(6.22)]
    k_l: ratio = min(1, 0.6 * (slab.b_0 / slab.h_p) * (h_sc_ef / slab.h_p - 1))
    return k_l


@clause("EN 1994-1-1", "6.6.5.5(3)")
def greatest_spacing(slab: Slab) -> mm:
    s_max: mm = min(6 * slab.h_slab, 800 * u.mm)  # Greatest spacing of studs along the beam
    return s_max


@clause("EN 1994-1-1", "6.6.5")
def stud_spacing(count: int, name: str, n_r: int, length: mm, s_max: mm, stud: Stud | None = None) -> mm:
    """The spacing of `count` studs, n_r abreast, over a length. A refusal blames the input `name`.

    Give `stud` where no ribs keep the studs apart.
    """
    require(count > 0, name, f"leaves no studs in a length of {length}.")
    s_sc: mm = n_r * length / count  # Spacing of the studs along the beam
    if stud is not None:
        require(s_sc >= 5 * stud.d_sc, name, f"puts the studs {s_sc} apart, which is less than 5 d_sc (6.6.5.7(4)).")
    require(s_sc <= s_max, name, f"puts the studs {s_sc} apart, which is more than {s_max} (6.6.5.5(3)).")
    return s_sc
