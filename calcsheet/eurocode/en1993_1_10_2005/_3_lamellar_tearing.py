"""The through-thickness quality that avoids lamellar tearing."""

from typing import Any, Literal

from calcsheet import TAB, clause, numerical, warn
from calcsheet.catalogue.tables import built_in
from calcsheet.units import mm, ratio

Z_DEPTH = built_in("toughness/z-depth", "weld depths")
Z_SHAPE = built_in("toughness/z-shape", "weld shapes")
Z_THICKNESS = built_in("toughness/z-thickness", "thicknesses")
Z_RESTRAINT = built_in("toughness/z-restraint", "restraints")

Weld = Literal[
    "none", "in-plane", "corner-prepared", "single-run-fillet", "multi-run-fillet", "butt-sequenced", "butt", "corner"
]
WELDS = {
    "none": "None",
    "in-plane": "Shrinkage acts in the plane of the plate",
    "corner-prepared": "Corner, through plate bevelled",
    "single-run-fillet": "Single-run fillet",
    "multi-run-fillet": "Multi-run fillet",
    "butt-sequenced": "Butt, in a sequence that limits shrinkage",
    "butt": "Butt, partial or full penetration",
    "corner": "Corner, through plate not bevelled",
}
Restraint = Literal["low", "medium", "high"]
RESTRAINTS = {
    "low": "Low: free shrinkage, as in a tee",
    "medium": "Medium: a diaphragm in a box girder",
    "high": "High: a stringer in an orthotropic deck",
}


@numerical
def band(table: Any, value: float) -> str:
    """The first row of a table whose `up_to` is empty or not below the value."""
    limits = ((name, table[name].up_to) for name in table.names())
    return str(next(name for name, limit in limits if limit is None or value <= limit * (1 + 1e-12)))


@clause("EN 1993-1-10", "Table 3.2")
def required_z_value(weld: Weld, a_eff: mm, t: mm, restraint: Restraint, preheat: bool, compressed: bool) -> ratio:
    Z_a: ratio = TAB(Z_DEPTH, band(Z_DEPTH, a_eff), "Z_a")  # For the depth of the weld
    if weld == "single-run-fillet" and Z_a > 0:
        Z_b: ratio = 0  # Too deep for the credit of a single run, with none taken for buttering
    else:
        Z_b = TAB(Z_SHAPE, weld, "Z_b")  # For the shape and position of the weld
    if weld in ("in-plane", "corner-prepared"):
        warn("Look at the sketches of EN 1993-1-10 Table 3.2, and confirm that this weld earns its Z_b.")
    if compressed:
        Z_t: ratio = TAB(Z_THICKNESS, band(Z_THICKNESS, t), "Z_c")  # For the thickness
        Z_c: ratio = Z_t / 2  # Halved for static compression through the thickness
    else:
        Z_c = TAB(Z_THICKNESS, band(Z_THICKNESS, t), "Z_c")  # For the thickness
    Z_d: ratio = TAB(Z_RESTRAINT, restraint, "Z_d")  # For remote restraint
    if preheat:
        Z_e: ratio = -8  # For preheating to at least 100 °C
    else:
        Z_e = 0  # No preheating
    Z_Ed: ratio = Z_a + Z_b + Z_c + Z_d + Z_e  # Required Z value [(3.2)]
    return Z_Ed
