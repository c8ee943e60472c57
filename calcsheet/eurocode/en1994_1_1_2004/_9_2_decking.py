"""Decks and studs, and a slab on profiled decking: its depths, its ribs and its strength.

Each value of a deck or a stud is also an input of a sheet that picks from them, for another product.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calcsheet import TAB, Annex, Row, assume, clause, require
from calcsheet.catalogue.tables import built_in
from calcsheet.eurocode.en1992_1_1_2004 import Concrete
from calcsheet.kernel.tables import Table
from calcsheet.units import MPa, kN_per_m2, mm, u

Properties = Mapping[str, tuple[str, float, float]]
"""By column: its description, and the least and greatest value that may be given for it."""

_SHAPE: Properties = {
    "h_p": ("Depth of the decking", 1, 500),
    "b_0": ("Width of a concrete rib: the mean if trapezoidal, the least if re-entrant", 1, 5000),
    "s_rib": ("Pitch of the ribs", 1, 5000),
    "h_void": ("Volume of the deck's voids per area of floor: h_slab less the maker's concrete volume", 0, 500),
    "g_deck": ("Weight of the decking, and any other permanent load present in both stages", 0, 1000),
}
_STRUCTURAL: Properties = {
    "A_pe": ("Effective area of the deck", 1, 50_000),
    "I_p": ("Second moment of area of the deck", 0.1, 50_000),
    "e": ("Height of the deck's centroid above the soffit", 0.1, 500),
    "f_yp": ("Yield strength of the deck", 1, 1000),
    "M_Rd_deck": ("Design sagging resistance of the bare deck", 0.01, 1000),
    "m_deck": ("Shear-bond slope m, to EN 1994-1-1 B.3.5", 0.01, 10_000),
    "k_deck": ("Shear-bond intercept k, to EN 1994-1-1 B.3.5", -100, 100),
}
_STUD: Properties = {
    "d_sc": ("Diameter of a stud", 16, 25),
    "h_sc": ("Nominal overall height of a stud", 1, 1000),
    "f_u_sc": ("Tensile strength of a stud", 1, 2000),
}


def _products(name: str, picker: str, clause: str, properties: Properties) -> Table:
    table = built_in(name, name, clause=clause)
    table.pickers = (picker,)
    for column, (text, least, greatest) in properties.items():
        table.columns[column] = table.columns[column]._replace(text=text, limits=(least, greatest))
    return table


BEAM_DECKS = _products("decks", "deck", "Deck data", {**_SHAPE, "t_p": ("Thickness of the sheet", 0.1, 10)})
SLAB_DECKS = _products("decks", "deck", "Deck data", {**_SHAPE, **_STRUCTURAL})
STUDS = _products("studs", "stud", "Stud data", _STUD)


class Slab(NamedTuple):
    h_slab: mm
    h_p: mm
    h_c: mm
    b_0: mm
    h_void: mm
    g_deck: kN_per_m2


@clause("EN 1994-1-1", "9.2.1")
def slab_on(deck: Row, h_slab: mm, on_beam: bool) -> Slab:
    """A slab that is a beam's flange has to be 10 mm deeper than one that is not."""
    h_p: mm = TAB(deck, "h_p")
    b_0: mm = TAB(deck, "b_0")  # Width of a concrete rib
    h_void: mm = TAB(deck, "h_void")  # Volume of the deck's voids per area of floor
    g_deck: kN_per_m2 = TAB(deck, "g_deck")  # Decking, and other permanent load in both stages
    h_c: mm = h_slab - h_p  # Concrete above the ribs
    cover = f"leaves {h_c} of concrete above a deck with h_p = {h_p}, and 9.2.1 of EN 1994-1-1 asks for"
    if on_beam:
        require(h_slab >= 90 * u.mm, "h_slab", "must be at least 90 mm in a beam's flange (EN 1994-1-1 9.2.1(2)).")
        require(h_c >= 50 * u.mm, "h_slab", f"{cover} 50 mm in a beam's flange.")
    else:
        require(h_slab >= 80 * u.mm, "h_slab", "must be at least 80 mm (EN 1994-1-1 9.2.1(1)).")
        require(h_c >= 40 * u.mm, "h_slab", f"{cover} 40 mm.")
    require(h_void < h_p, "h_void", f"is {h_void}, but must be less than the depth of the deck, h_p = {h_p}.")
    assume(f"The deck is {deck} from {deck.source}, apart from any value overridden. Check it with its maker's data.")
    return Slab(h_slab, h_p, h_c, b_0, h_void, g_deck)


@clause("EN 1994-1-1", "Figure 9.2")
def rib_pitch(deck: Row, slab: Slab) -> mm:
    s_rib: mm = TAB(deck, "s_rib")
    require(s_rib >= slab.b_0, "s_rib", f"is {s_rib}, which is less than the width of a rib, b_0 = {slab.b_0}.")
    require(
        slab.h_void <= slab.h_p * (1 - slab.b_0 / s_rib) + 5 * u.mm,
        "h_void",
        f"is {slab.h_void}, which is more than a profile can hold with h_p = {slab.h_p}, b_0 = {slab.b_0} and "
        f"s_rib = {s_rib}. It is at most h_p (1 - b_0/s_rib) + 5 mm.",
    )
    return s_rib


@clause("EN 1994-1-1", "2.4.1.2")
def concrete_strength(mix: Concrete, annex: Annex) -> MPa:
    """Unlike that of EN 1992-1-1, it has no alpha_cc: the stress block takes 0.85 of it."""
    f_cd: MPa = mix.f_ck / annex.gamma_C  # Design strength of the concrete
    return f_cd
