"""Holes for bolts: their layout, and the limits on their spacing in Table 3.3."""

from typing import Literal, NamedTuple

from calcsheet import check, clause, require
from calcsheet.catalogue.tables import built_in
from calcsheet.units import mm, u

Hole = Literal["normal", "oversize", "short-slot-across", "long-slot-across", "short-slot-along", "long-slot-along"]
HOLES = {
    "normal": "Normal",
    "oversize": "Oversize",
    "short-slot-across": "Short slot, across the force",
    "long-slot-across": "Long slot, across the force",
    "short-slot-along": "Short slot, along the force",
    "long-slot-along": "Long slot, along the force",
}
HOLE_FACTORS = built_in("bolt-holes", "bolt holes")


class Holes(NamedTuple):
    """A rectangle of round holes. 1 is along the force and 2 across it. A single row or line has no spacing."""

    n_1: int
    n_2: int
    e_1: mm
    e_2: mm
    p_1: mm | None
    p_2: mm | None
    d_0: mm


@clause("EN 1993-1-8", "Table 3.3")
def least_spacing(holes: Holes) -> None:
    """Refuse holes that are too close to an edge or to each other."""
    e_min: mm = 1.2 * holes.d_0  # Least end and edge distance
    require(holes.e_1 >= e_min, holes.e_1, f"must be at least 1.2 d_0 = {e_min} (Table 3.3).")
    require(holes.e_2 >= e_min, holes.e_2, f"must be at least 1.2 d_0 = {e_min} (Table 3.3).")
    if holes.p_1 is not None:
        p_1_min: mm = 2.2 * holes.d_0  # Least pitch along the force
        require(holes.p_1 >= p_1_min, holes.p_1, f"must be at least 2.2 d_0 = {p_1_min} (Table 3.3).")
    if holes.p_2 is not None:
        p_2_min: mm = 2.4 * holes.d_0  # Least spacing across the force
        require(holes.p_2 >= p_2_min, holes.p_2, f"must be at least 2.4 d_0 = {p_2_min} (Table 3.3).")


@clause("EN 1993-1-8", "Table 3.3")
def largest_edge_distance(t_o: mm) -> mm:
    e_max: mm = 4 * t_o + 40 * u.mm  # Largest end and edge distance, for exposed steel
    return e_max


@clause("EN 1993-1-8", "Table 3.3")
def largest_spacing(t_o: mm, pitches: dict[str, mm | None], edges: dict[str, mm], e_max: mm | None = None) -> bool:
    """Check each pitch, and with e_max each edge distance. A key words its check. t_o is the thinner outer ply."""
    p_max: mm = min(14 * t_o, 200 * u.mm)  # Largest spacing
    met = True
    for name, p in pitches.items():
        if p is not None:
            check(p <= p_max, f"Largest {name}", ratio=False)
            met = met and p <= p_max
    if e_max is not None:
        for name, e in edges.items():
            check(e <= e_max, f"Largest {name}", ratio=False)
            met = met and e <= e_max
    spacing_ok: bool = met  # The largest spacings are met
    return spacing_ok


@clause("EN 1993-1-8", "Table 3.3")
def slot_ends(slots: Holes, l_slot: mm, along: bool) -> Holes:
    """Round holes that leave the same metal as slots do. `slots` is measured to the middle of each slot."""
    x_slot: mm = l_slot - slots.d_0  # Between the centres of a slot's two ends [Figure 3.1]
    beside, beyond = (slots.e_2, slots.e_1) if along else (slots.e_1, slots.e_2)
    e_min: mm = 1.5 * slots.d_0  # Least distance from a slot's axis, or the centre of its end, to an edge
    require(beside >= e_min, beside, f"must be at least 1.5 d_0 = {e_min} beside a slot (e_3 in Table 3.3).")
    e_4: mm = beyond - x_slot / 2  # From the centre of a slot's end to the edge [Figure 3.1]
    require(e_4 >= e_min, beyond, f"must be at least {e_min + x_slot / 2}, to make e_4 = 1.5 d_0 (Table 3.3).")
    p_1, p_2 = slots.p_1, slots.p_2
    if p_1 is not None:
        p_1_min: mm = 2.2 * slots.d_0 + x_slot if along else 2.2 * slots.d_0  # Least pitch along the force
        require(p_1 >= p_1_min, p_1, f"must be at least {p_1_min}, to keep the slots 2.2 d_0 apart (Table 3.3).")
    if p_2 is not None:
        p_2_min: mm = 2.4 * slots.d_0 if along else 2.4 * slots.d_0 + x_slot  # Least spacing across the force
        require(p_2 >= p_2_min, p_2, f"must be at least {p_2_min}, to keep the slots 2.4 d_0 apart (Table 3.3).")
    ends = slots._replace(e_1=e_4) if along else slots._replace(e_2=e_4)
    p = p_1 if along else p_2
    if p is None:
        return ends
    p_slot: mm = p - x_slot  # Between the centres of the nearer ends of two slots [Figure 3.1]
    return ends._replace(p_1=p_slot) if along else ends._replace(p_2=p_slot)


@clause("EN 1993-1-8", "3.8(1)")
def joint_length(holes: Holes) -> mm:
    if holes.p_1 is None:
        L_j: mm = 0  # Length of the joint, with one row of bolts
    else:
        L_j = (holes.n_1 - 1) * holes.p_1  # Length between the end bolts
    return L_j


@clause("EN 1993-1-8", "Figure 3.1")
def plate_width(holes: Holes) -> mm:
    if holes.p_2 is None:
        b_p: mm = 2 * holes.e_2  # Width of the plate
    else:
        b_p = 2 * holes.e_2 + (holes.n_2 - 1) * holes.p_2
    return b_p
