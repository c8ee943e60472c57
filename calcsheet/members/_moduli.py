"""The area and the moduli that a catalogue section resists with, by its class (6.2.2.5 and Table 6.7)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, heading, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    Classes,
    Moduli,
    Steel,
    classify,
    is_slender,
    modulus_of_class,
    moment_resistance,
)
from calcsheet.eurocode.en1993_1_5_2006 import (
    REDUCED_STRESS,
    EffectiveArea,
    EffectiveModulus,
    effective_modulus,
    effective_parts,
    reduced_modulus,
)
from calcsheet.units import cm2, cm3, kNm


class Bending(NamedTuple):
    section_class: int
    W_y: cm3
    M_c_Rd: kNm


class Loadings(NamedTuple):
    """A switch for each of compression, bending about y-y and bending about z-z."""

    compression: bool
    y: bool
    z: bool


class Effective(NamedTuple):
    """The effective section under each loading for which it is Class 4, if it was wanted and can be found."""

    compression: EffectiveArea | None
    y: EffectiveModulus | None
    z: EffectiveModulus | None


@clause("EN 1993-1-1", "6.2.4")
def require_effective_area(section: Section, steel: Steel) -> None:
    """Refuse the Class 4 shapes that have no effective area here."""
    what = "is Class 4 in compression"
    shell, shift = "Such a tube is a shell, which EN 1993-1-6 covers.", "Its centroid shifts and causes a moment"
    require(section.shape != "CHS", section, f"{section} in {steel.grade} {what}. {shell}")
    require(section.shape != "channel", section, f"{section} in {steel.grade} {what}. {shift} (6.3.1.1(2)).")


@clause("EN 1993-1-1", "6.2.4")
def area_in_compression(section: Section, steel: Steel) -> cm2:
    """Classify a section in compression. Gives A, or A_eff for Class 4."""
    section_class, flats = classify(section, steel, bending=False)
    if not is_slender(section_class):
        return section.A
    require_effective_area(section, steel)
    return effective_parts(section, flats, steel.epsilon).A_eff


@clause("EN 1993-1-1", "6.2.5")
def bending_resistance(section: Section, steel: Steel, annex: Annex) -> Bending:
    """Classify a section in bending about y-y, and find its resistance. Class 4 is refused."""
    section_class = classify(section, steel, bending=True).section_class
    slender = f"{section} in {steel.grade} is Class 4 in bending, which this sheet does not cover."
    require(section_class < 4, section, slender)
    W_y: cm3 = modulus_of_class(section_class, section.W_pl_y, section.W_el_y)  # Modulus of that class [6.2.5(2)]
    M_c_Rd: kNm = moment_resistance(W_y, steel.f_y, annex)  # Bending resistance of the cross-section
    return Bending(section_class, W_y, M_c_Rd)


@clause("EN 1993-1-1", "6.2.2.5")
def require_covered(section: Section, classes: Classes, acting: Loadings, steel: Steel) -> None:
    """Refuse an effect under which the section is Class 4 and has no effective properties here."""
    if acting.compression and is_slender(classes.compression):
        require_effective_area(section, steel)
    if (acting.y and is_slender(classes.bending_y)) or (acting.z and is_slender(classes.bending_z)):
        shell, none = (
            "Such a tube is a shell, which EN 1993-1-6 covers.",
            "There is no effective modulus for its shape.",
        )
        require(section.shape != "CHS", section, f"{section} in {steel.grade} is Class 4 in bending. {shell}")
        unsymmetrical = section.shape in ("channel", "angle")
        require(not unsymmetrical, section, f"{section} in {steel.grade} is Class 4 in bending. {none}")


@clause("EN 1993-1-1", "6.2.2.5")
def effective_section(section: Section, classes: Classes, wanted: Loadings, steel: Steel) -> Effective:
    area, flats, reduced = None, classes.flats, section.shape in REDUCED_STRESS
    if not is_slender(classes.compression) or section.shape in ("CHS", "channel"):
        return Effective(None, None, None)
    if wanted.compression or reduced:
        heading("Effective section in compression")
        area = effective_parts(section, flats, steel.epsilon, "c")
    moduli = {}
    for axis, bent, number in (("y", wanted.y, classes.bending_y), ("z", wanted.z, classes.bending_z)):
        if bent and is_slender(number) and reduced and area is not None:
            with subscript(axis):
                moduli[axis] = reduced_modulus(area.rho_w, section.W_el_y if axis == "y" else section.W_el_z)
        elif bent and is_slender(number) and flats is not None:
            heading(f"Effective section in bending about {axis}-{axis}")
            moduli[axis] = effective_modulus(section, flats, axis, steel.epsilon)
    return Effective(area, moduli.get("y"), moduli.get("z"))


@clause("EN 1993-1-1", "Table 6.7")
def moduli_of_class(section: Section, number: int, classes: Classes, effective: Effective, tension: bool) -> Moduli:
    """What a section of this class resists with. An angle bends about its principal axes, u-u for y and v-v for z."""
    area, about_y, about_z = effective
    W_y, W_z = (section.W_el_u, section.W_el_v) if section.shape == "angle" else (section.W_el_y, section.W_el_z)
    W_eff_y = W_y if not is_slender(classes.bending_y) else None if about_y is None else about_y.W_eff
    W_eff_z = W_z if not is_slender(classes.bending_z) else None if about_z is None else about_z.W_eff
    return Moduli(
        section.A if tension or area is None or not is_slender(number) else area.A_eff,
        modulus_of_class(number, section.W_pl_y, W_y, W_eff_y),
        modulus_of_class(number, section.W_pl_z, W_z, W_eff_z),
    )
