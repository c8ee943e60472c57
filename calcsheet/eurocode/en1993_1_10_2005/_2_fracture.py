"""The largest thickness that is safe against brittle fracture, by Table 2.1."""

from typing import Literal, NamedTuple

from calcsheet import TAB, Annex, Grade, clause, each, note, numerical, require, subscript
from calcsheet.catalogue.tables import built_in
from calcsheet.maths import ceil, floor, log
from calcsheet.units import MPa, degC, mm, ratio, u

NOMINAL_STRENGTHS = built_in("toughness/grades", "nominal strengths")
THICKNESS = built_in("toughness/thickness", "largest thicknesses")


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


Lookup = Literal["interpolate", "conservative"]
LOOKUPS = {"interpolate": "Interpolate", "conservative": "Next colder column and next higher stress"}


@clause("EN 1993-1-10", "2.3.2(1)")
def strength_at_thickness(t: mm, grade: Grade, annex: Annex) -> MPa:
    if annex.f_y is not None:
        f_y_t: MPa = TAB(annex, "f_y")  # Yield strength at this thickness
    else:
        f_y_nom: MPa = TAB(NOMINAL_STRENGTHS, grade, "f_y_nom")  # Nominal yield strength
        f_y_t = f_y_nom - 0.25 * u.MPa * (t / u.mm)
    return f_y_t


@clause("EN 1993-1-10", "(2.3)")
def strain_rate_shift(strain_rate: ratio, f_y_t: MPa) -> degC:
    """The rate is per second."""
    if strain_rate <= 0.0004:  # The tables cover this rate [2.3.1(2)]
        dT_strain: degC = 0  # Shift for strain rate
    else:
        dT_strain = -(1440 - f_y_t / u.MPa) / 550 * log(strain_rate / 0.0004) ** 1.5 * u.degC
    return dT_strain


@clause("EN 1993-1-10", "(2.4)")
def cold_forming_shift(eps_cf: ratio) -> degC:
    """The strain is in per cent."""
    dT_cf: degC = -3 * u.degC * eps_cf  # Shift for cold forming
    return dT_cf


@clause("EN 1993-1-10", "(2.2)")
def reference_temperature(T_md: degC, dT_r: degC, dT_R: degC, dT_strain: degC, dT_cf: degC) -> degC:
    """For Table 2.1, which already allows for the stress."""
    T_Ed: degC = T_md + dT_r + dT_R + dT_strain + dT_cf  # Reference temperature
    require(
        T_Ed >= -50 * u.degC,
        T_md,
        f"with its shifts gives T_Ed = {T_Ed}. Table 2.1 stops at −50 °C, and may not be extrapolated.",
    )
    return T_Ed


@clause("EN 1993-1-10", "Table 2.1")
def largest_thicknesses(steels: list[Subgrade], T_Ed: degC, stress_ratio: ratio, lookup: Lookup) -> list[mm]:
    """t_max of each sub-grade, for a stress ratio of up to 0.75."""
    T: degC = min(T_Ed, 10 * u.degC)  # Temperature at which the table is read
    s: ratio = max(stress_ratio, 0.25)  # Stress level at which it is read
    T_cold: degC = 10 * u.degC * floor(T / (10 * u.degC))  # Column at or below that temperature
    s_high: ratio = 0.25 * ceil(s / 0.25)  # Tabulated level at or above that stress
    cold, found = temperature_column(T_cold), []
    if lookup == "conservative":
        for steel in steels:
            with subscript(steel.key):
                t_max: mm = TAB(THICKNESS, stress_row(steel, s_high), cold)  # Largest thickness
            found.append(t_max)
        return found
    T_warm: degC = 10 * u.degC * ceil(T / (10 * u.degC))  # Column at or above that temperature
    s_low: ratio = 0.25 * floor(s / 0.25)  # Tabulated level at or below that stress
    k_T: ratio = (T - T_cold) / (10 * u.degC)  # Share of the warmer column
    k_s: ratio = (s - s_low) / 0.25  # Share of the higher stress
    warm = temperature_column(T_warm)
    note("The table is interpolated in temperature and then in stress.")
    for steel in each(steels, "Sub-grade", names=[steel.key for steel in steels]):
        low, high = stress_row(steel, s_low), stress_row(steel, s_high)
        t_1: mm = TAB(THICKNESS, low, cold)  # Lower stress, colder column
        t_2: mm = TAB(THICKNESS, low, warm)  # Lower stress, warmer column
        t_3: mm = TAB(THICKNESS, high, cold)  # Higher stress, colder column
        t_4: mm = TAB(THICKNESS, high, warm)  # Higher stress, warmer column
        t_low: mm = t_1 + k_T * (t_2 - t_1)  # At the lower stress
        t_high: mm = t_3 + k_T * (t_4 - t_3)  # At the higher stress
        t_max = t_low + k_s * (t_high - t_low)
        found.append(t_max)
    return found
