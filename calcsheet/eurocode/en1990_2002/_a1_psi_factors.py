"""The factors that turn a variable action into its combination, frequent and quasi-permanent values."""

from typing import Literal

from calcsheet import TAB, Annex, clause, require
from calcsheet.catalogue.tables import built_in
from calcsheet.units import ratio

AccidentalPsi = Literal["frequent", "quasi-permanent"]
ACCIDENTAL_PSI = {"frequent": "Its frequent value, ψ₁", "quasi-permanent": "Its quasi-permanent value, ψ₂"}

PSI = built_in("psi-factors", "psi factors")
"""By kind of variable action. The UK annex differs only in psi_0, and has a column of its own for it."""

CATEGORIES = PSI.where("category", "categories of imposed load")
"""The rows of PSI that are imposed loads, categories A to H."""


@clause("EN 1990", "Table A1.1")
def combination_factor(kind: str, annex: Annex) -> ratio:
    """psi_0 of a kind of action: "office", "storage", "roof", "snow", "wind" or another row of PSI."""
    if annex.rules == "UK":
        psi_0: ratio = TAB(PSI, kind, "psi_0_UK")  # Combination factor [UK NA to EN 1990 Table NA.A1.1]
    else:
        psi_0 = TAB(PSI, kind, "psi_0")  # [Table A1.1]
    return psi_0


@clause("EN 1990", "Table A1.1")
def frequent_factor(kind: str) -> ratio:
    psi_1: ratio = TAB(PSI, kind, "psi_1")  # Factor for the frequent value
    return psi_1


@clause("EN 1990", "Table A1.1")
def quasi_permanent_factor(kind: str) -> ratio:
    psi_2: ratio = TAB(PSI, kind, "psi_2")  # Factor for the quasi-permanent value
    return psi_2


@clause("EN 1990", "Table A1.3")
def leads_as_frequent(accidental_psi: AccidentalPsi, annex: Annex) -> bool:
    """Whether the leading variable action of (6.11b) takes psi_1, and not psi_2."""
    reason = "must be frequent with the UK annex, which takes psi_1 on the leading action of (6.11b)."
    require(accidental_psi == "frequent" or annex.rules != "UK", "accidental_psi", reason)
    return accidental_psi == "frequent"
