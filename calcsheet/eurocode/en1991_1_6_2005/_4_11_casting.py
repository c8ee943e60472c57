"""Loads while concrete is cast, and their design value."""

from typing import Literal, NamedTuple

from calcsheet import Annex, clause
from calcsheet.eurocode.en1990_2002 import Combination, design_value
from calcsheet.units import kN_per_m2, quantity, u

WetConcrete = Literal["variable", "permanent"]
WET_CONCRETE = {"variable": "A variable action (EN 1991-1-6)", "permanent": "A permanent action"}

ConstructionLoad = Literal["sci", "en"]
CONSTRUCTION_LOADS = {"sci": "SCI's advice: added to the general load", "en": "EN 1991-1-6 Table 4.2"}


class ConstructionLoads(NamedTuple):
    q_c_in: kN_per_m2
    q_c_out: kN_per_m2


@clause("EN 1991-1-6", "Table 4.2")
def working_area_load(q_wet: kN_per_m2) -> kN_per_m2:
    """The standard's load on the 3 m × 3 m working area, for the caller to name."""
    return min(max(0.1 * q_wet, 0.75 * u.kN / u.m**2), 1.5 * u.kN / u.m**2)


@clause("EN 1991-1-6", "Table 4.2")
def construction_loads(q_wet: kN_per_m2, rule: ConstructionLoad) -> ConstructionLoads:
    q_c_out: kN_per_m2 = 0.75  # Construction load outside the working area
    if rule == "sci":
        # Construction load inside the 3 m × 3 m working area [SCI Concise Eurocodes 3.6]
        q_c_in: kN_per_m2 = q_c_out + max(0.75 * u.kN / u.m**2, 0.1 * q_wet)
    else:
        q_c_in = working_area_load(q_wet)  # [Table 4.2]
    return ConstructionLoads(q_c_in, q_c_out)


@clause("EN 1991-1-6", "A1.1")
def casting_value(
    G_c: quantity,  # Permanent load during casting, without the concrete
    Q_c: quantity,  # Construction load
    W_wet: quantity,  # Wet concrete
    wet_concrete: WetConcrete,
    combination: Combination,
    annex: Annex,
    what: str = "design load during casting",
) -> quantity:
    """The design value during casting, with psi_0 = 1, for the caller to name. `what` names it in a warning."""
    if wet_concrete == "variable":
        Q_cast: quantity = Q_c + W_wet  # Variable load during casting, with the wet concrete [4.11.2]
        return design_value(G_c, Q_cast, combination, annex, 1.0, what=what)
    G_cast: quantity = G_c + W_wet  # Permanent load during casting, with the wet concrete [4.11.2]
    return design_value(G_cast, Q_c, combination, annex, 1.0, what=what)
