"""The sizes of holes for bolts."""

from calcsheet import TAB, clause
from calcsheet.eurocode.en1993_1_8_2005 import Bolt
from calcsheet.units import mm


@clause("EN 1090-2", "Table 11")
def hole_diameter(bolt: Bolt, oversize: bool = False) -> mm:
    """A slot is as wide as a normal hole."""
    d_0: mm = TAB(bolt, "d_0_oversize" if oversize else "d_0")  # Diameter of the hole
    return d_0


@clause("EN 1090-2", "Table 11")
def slot_length(bolt: Bolt, hole: str) -> mm:
    short = hole in ("short-slot-across", "short-slot-along")
    l_slot: mm = TAB(bolt, "l_short" if short else "l_long")  # Overall length of a slot
    return l_slot
