"""Brittle fracture and lamellar tearing in a UK building, by PD 6695-1-10."""

from typing import Literal

from calcsheet import TAB, Annex, Grade, clause, require, subscript
from calcsheet.catalogue.tables import built_in
from calcsheet.eurocode.en1993_1_1_2005 import yield_strength
from calcsheet.eurocode.en1993_1_10_2005 import NOMINAL_STRENGTHS, Subgrade, band, strain_rate_shift
from calcsheet.maths import ceil
from calcsheet.units import MPa, degC, mm, ratio, u

THICKNESS_UK = built_in("toughness/thickness-uk", "largest thicknesses in the UK")
DETAILS_UK = built_in("toughness/details-uk", "details")
CONCENTRATION_UK = built_in("toughness/concentration-uk", "stress concentrations")
JOINTS_UK = built_in("toughness/joints-uk", "joints at risk of tearing")
Joint = Literal["none", "tee", "cruciform", "corner"]
JOINTS = {"none": "None", "tee": "Tee", "cruciform": "Cruciform", "corner": "Corner, through plate not prepared"}

Exposure = Literal["internal", "external"]
EXPOSURES = {"internal": "Internal, −5 °C", "external": "External, −15 °C"}
Detail = Literal["plain", "bolted", "welded-moderate", "welded-severe", "welded-very-severe"]
DETAILS = {
    "plain": "Plain: as rolled, ground or machined",
    "bolted": "Bolted, or flame-cut edges",
    "welded-moderate": "Welded, moderate",
    "welded-severe": "Welded, severe: attachment over 150 mm long, or butt weld across a plated member",
    "welded-very-severe": "Welded, very severe: the same over 50 mm wide, or butt weld across a rolled section",
}


@clause("EN 10025-2")
def product_strength(t: mm, grade: Grade, annex: Annex) -> MPa:
    """The yield strength of S275 or S355, up to 200 mm thick."""
    beyond_table = t > 150 * u.mm
    if annex.f_y is None and beyond_table:
        f_y_t: MPa = TAB(NOMINAL_STRENGTHS, grade, "f_y_200")  # Yield strength at this thickness
    else:
        f_y_t = yield_strength(t, grade, annex)
    return f_y_t


@clause("PD 6695-1-10")
def service_temperature(exposure: Exposure) -> degC:
    T_service: degC = -5 if exposure == "internal" else -15  # Lowest steel temperature that the table covers
    return T_service


@clause("PD 6695-1-10")
def uk_strain_rate_shift(strain_rate: ratio, f_y_t: MPa, impact: bool) -> degC:
    if not impact:
        return strain_rate_shift(strain_rate, f_y_t)
    with subscript("0"):
        by_rate = strain_rate_shift(strain_rate, f_y_t)
    dT_strain: degC = min(by_rate, -30 * u.degC)  # Shift for strain rate, with vehicle impact
    return dT_strain


@clause("PD 6695-1-10")
def table_column(detail: Detail, k_f: ratio, stress_ratio: ratio, dT_strain: degC, dT_cf: degC) -> int:
    dT_RD: degC = TAB(DETAILS_UK, detail, "dT_RD")  # Shift for the detail [UK NA.2.1.1.2]
    dT_Rg: degC = TAB(CONCENTRATION_UK, band(CONCENTRATION_UK, k_f), "dT_Rg")  # Shift for stress concentration
    if stress_ratio > 0.3:
        level: int = 3  # Stress level, without interpolation
    elif stress_ratio > 0.15:
        level = 2
    elif stress_ratio > 0:
        level = 1
    else:
        level = 0
    steps: int = ceil(-(dT_Rg + dT_strain + dT_cf) / (10 * u.degC))  # One column for each 10 °C of the other shifts
    column: int = 4 - dT_RD / (10 * u.degC) + level + steps  # Column of the table
    require(
        column <= 10,
        "detail",
        f"with this stress, k_f, strain_rate, impact and eps_cf leads to column {column}, and the table stops at 10. "
        "Choose a milder detail, or lower the stress.",
    )
    return column


@clause("SCI Concise Eurocodes Table 4.4")
def uk_largest_thicknesses(steels: list[Subgrade], exposure: Exposure, column: int) -> list[mm]:
    found = []
    for steel in steels:
        with subscript(steel.key):
            t_max: mm = TAB(THICKNESS_UK, f"{steel.name} {exposure}", f"{column}")  # Largest thickness
        found.append(t_max)
    return found


@clause("PD 6695-1-10")
def uk_z_class(joint: Joint, t_z: mm) -> str:
    t_z_max: mm = TAB(JOINTS_UK, joint, "t_z_max")  # Limit above which the risk of tearing is high
    return "z35" if t_z > t_z_max else "none"
