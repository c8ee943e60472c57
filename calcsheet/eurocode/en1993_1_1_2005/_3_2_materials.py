"""Strengths of structural steel. The moduli E and G come straight from the annex."""

from typing import NamedTuple

from calcsheet import TAB, Annex, Grade, Section, clause, require
from calcsheet.catalogue.materials import STRENGTHS, strength_band
from calcsheet.maths import sqrt
from calcsheet.units import MPa, mm, ratio, u


class Steel(NamedTuple):
    f_y: MPa
    epsilon: ratio
    grade: Grade


@clause("EN 1993-1-1", "3.2.1")
def strength_row(t: mm, grade: Grade, annex: Annex, override: str) -> str:
    """The row of the table of strengths. A refusal names the input that the thickness came from."""
    row = strength_band(grade, annex, t)
    advice = f" Give {override} as an input." if override else ""
    require(row != "", t, f"{t} is thicker than the table of strengths for {grade} goes.{advice}")
    return row


@clause("EN 1993-1-1", "3.2.1")
def yield_strength(t: mm, grade: Grade, annex: Annex, overridable: bool = True) -> MPa:
    """f_y at a thickness. Where a sheet has several steels, `overridable` marks those that the input f_y replaces."""
    if overridable and annex.f_y is not None:
        f_y: MPa = TAB(annex, "f_y")  # Yield strength
    else:
        f_y = TAB(STRENGTHS, strength_row(t, grade, annex, "f_y" if overridable else ""), "f_y")  # Yield strength
    return f_y


@clause("EN 1993-1-1", "3.2.1")
def ultimate_strength(t: mm, grade: Grade, annex: Annex, hollow: bool = False, overridable: bool = True) -> MPa:
    if overridable and annex.f_u is not None:
        f_u: MPa = TAB(annex, "f_u")  # Ultimate strength
    else:
        row = strength_row(t, grade, annex, "f_u" if overridable else "")
        f_u = TAB(STRENGTHS, row, "f_u_hollow" if hollow else "f_u")  # Ultimate strength
    return f_u


@clause("EN 1993-1-1", "Table 5.2")
def plate_steel(t: mm, grade: Grade, annex: Annex, overridable: bool = True) -> Steel:
    f_y = yield_strength(t, grade, annex, overridable)
    epsilon: ratio = sqrt(235 * u.MPa / f_y)  # Material factor
    return Steel(f_y, epsilon, grade)


@clause("EN 1993-1-1", "3.2.1")
def greatest_thickness(section: Section) -> mm:
    if section.t is not None:
        return section.t
    return [section.t_f, section.t_w][section.t_w > section.t_f]


@clause("EN 1993-1-1", "3.2.1")
def section_steel(section: Section, grade: Grade, annex: Annex, overridable: bool = True) -> Steel:
    """One strength for a whole section, taken at its greatest thickness."""
    return plate_steel(greatest_thickness(section), grade, annex, overridable)


@clause("EN 1993-1-1", "Table 3.2")
def z_class(Z_Ed: ratio) -> str:
    if Z_Ed <= 10:
        return "none"
    if Z_Ed <= 20:
        return "z15"
    return "z25" if Z_Ed <= 30 else "z35"
