"""The buckling length of a cantilever, and its factor for a destabilising load."""

from typing import Literal

from calcsheet import TAB, clause, note
from calcsheet.catalogue.tables import built_in
from calcsheet.units import m, ratio

Root = Literal["top-flange", "partial-torsional", "continuous", "fixed"]
Tip = Literal["free", "lateral", "torsional", "lateral-torsional"]
ROOTS = {
    "top-flange": "Continuous, top flange held laterally",
    "partial-torsional": "Continuous, partly held in torsion",
    "continuous": "Continuous, held laterally and in torsion",
    "fixed": "Built in, also held against warping and on plan",
}
TIPS = {
    "free": "Free",
    "lateral": "Top flange held laterally",
    "torsional": "Held in torsion",
    "lateral-torsional": "Held laterally and in torsion",
}

CANTILEVERS = built_in("cantilever-factors", "cantilever factors")


@clause("SCI Concise Eurocodes F.3")
def cantilever_length(L: m, root: Root, tip: Tip, tip_moment: bool) -> m:
    """The buckling length, for the caller to name."""
    if not tip_moment:
        k: ratio = TAB(CANTILEVERS, f"root {root}, tip {tip}", "k")  # Effective length factor
        return k * L
    k_0: ratio = TAB(CANTILEVERS, f"root {root}, tip {tip}", "k")  # Effective length factor with no tip moment
    if tip in ("free", "lateral"):
        k = max(1.3 * k_0, k_0 + 0.3, 2)  # With a tip moment; uniform moment needs at least 2 by elastic theory
    else:
        k = max(1.3 * k_0, k_0 + 0.3)  # With a tip moment
    return k * L


@clause("SCI Concise Eurocodes F.3")
def cantilever_destabilising_factor(root: Root, tip: Tip) -> ratio:
    """D for a load on the top flange."""
    D: ratio = TAB(CANTILEVERS, f"root {root}, tip {tip}", "D")  # Destabilising factor
    if root == "fixed" and tip in ("free", "lateral"):
        note("This D is that of a continuous root: Table F.3's lower value overrates a short, deep cantilever.")
    return D
