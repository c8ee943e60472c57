"""The tables of EN 1993-1-10 and PD 6695-1-10, and how their rows are picked."""

from typing import NamedTuple

from calcsheet import Grade, numerical
from calcsheet.catalogue.tables import built_in
from calcsheet.kernel.tables import in_si

GRADES = built_in("toughness/grades", "nominal strengths")
THICKNESS = built_in("toughness/thickness", "largest thicknesses")
THICKNESS_UK = built_in("toughness/thickness-uk", "largest thicknesses in the UK")
DETAILS_UK = built_in("toughness/details-uk", "details")
CONCENTRATION_UK = built_in("toughness/concentration-uk", "stress concentrations")
JOINTS_UK = built_in("toughness/joints-uk", "joints at risk of tearing")
Z_DEPTH = built_in("toughness/z-depth", "weld depths")
Z_SHAPE = built_in("toughness/z-shape", "weld shapes")
Z_THICKNESS = built_in("toughness/z-thickness", "thicknesses")
Z_RESTRAINT = built_in("toughness/z-restraint", "restraints")


class Subgrade(NamedTuple):
    key: str  # "j2"
    name: str  # "S355J2"


@numerical
def subgrades(grade: Grade) -> list[Subgrade]:
    """The lines that a grade has in the tables, from the least tough."""
    names = dict.fromkeys(row.split()[0] for row in THICKNESS.names() if row.startswith(grade.name))
    return [Subgrade(name.removeprefix(grade.name).lower(), name) for name in names]


@numerical
def stress_row(steel: Subgrade, level: float) -> str:
    return f"{steel.name} at {level:.2f} f_y"


@numerical
def temperature_column(T: float) -> str:
    return f"{round(T)} °C"


@numerical
def band(column: str, value: float) -> str:
    """In the table that has this column, the first row whose `up_to` is empty or not below the value."""
    table = {"dT_Rg": CONCENTRATION_UK, "Z_a": Z_DEPTH, "Z_c": Z_THICKNESS}[column]
    limits = ((name, in_si(table[name]).up_to) for name in table.names())
    return next(name for name, limit in limits if limit is None or value <= limit * (1 + 1e-12))
