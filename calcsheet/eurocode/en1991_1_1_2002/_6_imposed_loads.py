"""Imposed loads on floors and roofs, movable partitions, and the reductions for area and storeys."""

from calcsheet import TAB, Annex, Row, clause, note, require, warn
from calcsheet.catalogue.tables import built_in
from calcsheet.units import deg, kN, kN_per_m, kN_per_m2, m2, ratio, u

USES = built_in("imposed-loads", "imposed loads")
"""By use of the area. `kind` is the row of the psi factors."""

REDUCIBLE = ("domestic", "office", "congregation", "shopping")  # categories A to D


@clause("EN 1991-1-1", "6.3")
def imposed_load(use: Row, slope: deg, given: kN_per_m2 | None, annex: Annex) -> kN_per_m2:
    """The load that is given, or else that of the table. Only the UK's roof load depends on the slope."""
    if annex.rules == "UK":
        category: str = TAB(use, "category_UK")  # Category of use [UK NA to EN 1991-1-1 Table NA.2]
    else:
        category = TAB(use, "category")  # [Tables 6.1, 6.3 and 6.9]
    tabulated = annex.rules != "UK" or use != "storage"
    if given is None:
        reason = "is needed for storage with the UK annex, where it depends on the stacking height (Table NA.5)."
        require(tabulated, "q_imposed", reason)
        q_imposed: kN_per_m2 = tabulated_load(use, slope, annex)  # Imposed load
        return q_imposed
    if tabulated:
        q_table = tabulated_load(use, slope, annex)
        if given < q_table:
            warn(f"The imposed load given, {given}, is below the {q_table} of the table.")
    note(f"The imposed load is taken as given: {given}.")
    return given


@clause("EN 1991-1-1", "6.3")
def tabulated_load(use: Row, slope: deg, annex: Annex) -> kN_per_m2:
    if annex.rules != "UK":
        q_table: kN_per_m2 = TAB(use, "q_k")  # Uniform load for this use [Tables 6.2, 6.4 and 6.10]
        if use == "shop":
            note("Table 6.2 allows 4 to 5 kN/m² for shops. Confirm the value with the national annex.")
    elif use != "roof":
        q_table = TAB(use, "q_k_UK")  # [UK NA to EN 1991-1-1 Table NA.3]
        if use == "corridor":
            note("A corridor with crowds needs 4 kN/m² (C33), and one with trolleys 5 kN/m² (C34).")
        if use == "restaurant":
            note("Where people may dance or crowd together, choose the use gym or crowd.")
    else:
        q_flat: kN_per_m2 = TAB(use, "q_k_UK")  # On a roof of up to 30° [UK NA to EN 1991-1-1 Table NA.7]
        # Uniform load at this slope [UK NA to EN 1991-1-1 Table NA.7]
        q_table = q_flat * min(max((60 * u.deg - slope) / (30 * u.deg), 0), 1)
    return q_table


@clause("EN 1991-1-1", "6.3")
def point_load(use: Row, annex: Annex) -> None:
    if annex.rules != "UK":
        Q_k: kN = TAB(use, "Q_k")  # Point load, for local checks only [Tables 6.2, 6.4 and 6.10]
    elif use == "roof":
        Q_k = TAB(use, "Q_k_UK")  # [UK NA to EN 1991-1-1 Table NA.7]
    elif use != "storage":
        Q_k = TAB(use, "Q_k_UK")  # [UK NA to EN 1991-1-1 Table NA.3]
    else:
        note("Take the point load for local checks from Table NA.5 of the UK annex.")


@clause("EN 1991-1-1", "6.3.1.2(8)")
def partition_load(partition_weight: kN_per_m) -> kN_per_m2:
    reason = "is above 3 kN/m. Walls as heavy as this need their real position and weight (6.3.1.2(9))."
    require(partition_weight <= 3 * u.kN / u.m, partition_weight, reason)
    none = partition_weight == 0
    if none:
        q_partitions: kN_per_m2 = 0  # No movable partitions
    elif partition_weight <= 1 * u.kN / u.m:
        q_partitions = 0.5  # Allowance for movable partitions
    elif partition_weight <= 2 * u.kN / u.m:
        q_partitions = 0.8  # Allowance for movable partitions
    else:
        q_partitions = 1.2  # Allowance for movable partitions
    return q_partitions


@clause("EN 1991-1-1", "6.3.1.2(10)")
def area_reduction(A: m2, kind: str, psi_0: ratio, annex: Annex) -> ratio:
    if annex.rules == "UK":
        alpha_A: ratio = max(1 - A / (1000 * u.m**2), 0.75)  # Reduction for area [UK NA to EN 1991-1-1 NA.2.5]
    elif kind in ("congregation", "shopping"):
        alpha_A = max(min(5 / 7 * psi_0 + 10 * u.m**2 / A, 1), 0.6)  # Reduction for area, categories C and D [(6.1)]
    else:
        alpha_A = min(5 / 7 * psi_0 + 10 * u.m**2 / A, 1)  # [(6.1)]
    return alpha_A


@clause("EN 1991-1-1", "6.3.1.2(11)")
def storey_reduction(n: int, psi_0: ratio, annex: Annex) -> ratio:
    if annex.rules != "UK":
        if n > 2:
            alpha_n: ratio = (2 + (n - 2) * psi_0) / n  # Reduction for the number of storeys [(6.2)]
        else:
            alpha_n = 1  # No reduction for one or two storeys [6.3.1.2(11)]
    elif n <= 5:  # [UK NA to EN 1991-1-1 NA.2.6]
        alpha_n = 1.1 - n / 10  # [UK NA to EN 1991-1-1 NA.2.6]
    elif n <= 10:  # [UK NA to EN 1991-1-1 NA.2.6]
        alpha_n = 0.6  # [UK NA to EN 1991-1-1 NA.2.6]
    else:
        alpha_n = 0.5  # [UK NA to EN 1991-1-1 NA.2.6]
    return alpha_n
