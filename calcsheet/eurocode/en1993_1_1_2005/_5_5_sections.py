"""The class of a catalogue section under each loading, and under the effects that act together (5.5.2)."""

from typing import NamedTuple

from calcsheet import Section, clause, note
from calcsheet.units import kN, ratio

from ._3_2_materials import Steel
from ._5_5_limits import (
    angle_limits,
    bending_limits,
    compression_limits,
    elastic_limit,
    first_class_within,
    internal_class_in_bending,
    internal_class_in_compression,
    outstand_class,
    outstand_limits,
    plastic_limits,
    tube_limits,
)
from ._5_5_parts import WHOLE, Flats, flat_widths, thickness_of_webs


class Classified(NamedTuple):
    section_class: int
    flats: Flats | None


class Classes(NamedTuple):
    """A shape without flange and web has no flats, and its one class stands for `flange`."""

    flats: Flats | None
    flange: int
    compression: int
    bending_y: int
    bending_z: int


class Web(NamedTuple):
    """A web under axial force and bending. One that is all in tension has no limits."""

    alpha: ratio
    psi: ratio
    limits: list[ratio]


class Combined(NamedTuple):
    section_class: int
    web: Web | None


@clause("EN 1993-1-1", "Table 5.2")
def flange_class(section: Section, flats: Flats, steel: Steel) -> int:
    if section.shape == "RHS":
        class_flange: int = internal_class_in_compression(flats.c_f_over_t, steel.epsilon)  # Flange in compression
    else:
        class_flange = outstand_class(flats.c_f_over_t, steel.epsilon)
    return class_flange


@clause("EN 1993-1-1", "Table 5.2")
def web_class(section: Section, flats: Flats, steel: Steel, bending: bool) -> int:
    """For the caller to name. The tip of a tee's stem is taken as compressed under any loading."""
    if section.shape == "tee":
        return outstand_class(flats.c_w_over_t, steel.epsilon)
    if bending:
        return internal_class_in_bending(flats.c_w_over_t, steel.epsilon)
    return internal_class_in_compression(flats.c_w_over_t, steel.epsilon)


@clause("EN 1993-1-1", "Table 5.2")
def tube_class(section: Section, steel: Steel) -> int:
    """The class of a CHS, under any loading."""
    d_over_t: ratio = section.d / section.t  # Slenderness of the wall
    return first_class_within(d_over_t, tube_limits(steel.epsilon))


@clause("EN 1993-1-1", "Table 5.2")
def angle_class(section: Section, steel: Steel) -> int:
    """The class of an angle, under any loading. It is never better than 3."""
    h_over_t: ratio = section.h / section.t  # Slenderness of the longer leg
    mean_leg_over_t: ratio = (section.b + section.h) / (2 * section.t)  # Mean slenderness of the legs
    longer, mean = angle_limits(steel.epsilon)
    if h_over_t <= longer and mean_leg_over_t <= mean:
        return 3
    return 4


@clause("EN 1993-1-1", "Table 5.2")
def whole_class(section: Section, steel: Steel) -> int:
    """The class of one of the WHOLE shapes."""
    if section.shape == "CHS":
        return tube_class(section, steel)
    if section.shape == "round":
        note("A solid round has no thin part that could buckle locally.")
        return 1
    if section.shape == "flat":
        note("Table 5.2 has no flat bar. It is taken as two outstands that meet on its centre line.")
        c_over_t: ratio = section.h / (2 * section.t)  # Slenderness of half the width
        return outstand_class(c_over_t, steel.epsilon)
    return angle_class(section, steel)


@clause("EN 1993-1-1", "5.5.2(6)")
def classify(section: Section, steel: Steel, bending: bool) -> Classified:
    """The class in pure compression, or in bending about y-y."""
    if section.shape in WHOLE:
        section_class: int = whole_class(section, steel)  # Class of the section [Table 5.2]
        return Classified(section_class, None)
    flats = flat_widths(section)
    class_flange = flange_class(section, flats, steel)
    if bending:
        class_web: int = web_class(section, flats, steel, True)  # Web in bending [Table 5.2]
    else:
        class_web = web_class(section, flats, steel, False)  # Web in compression
    section_class = max(class_flange, class_web)  # The worse of its parts [5.5.2(6)]
    return Classified(section_class, flats)


@clause("EN 1993-1-1", "5.5.2(6)")
def classes_alone(section: Section, steel: Steel) -> Classes:
    """The class under each effect by itself. Outstands always take the limits for uniform compression."""
    if section.shape in WHOLE:
        class_compression: int = whole_class(section, steel)  # Section in compression
        class_bending_y: int = class_compression  # Section in bending about y-y
        class_bending_z: int = class_compression  # Section in bending about z-z
        return Classes(None, class_compression, class_compression, class_bending_y, class_bending_z)
    flats, epsilon = flat_widths(section), steel.epsilon
    flange = flange_class(section, flats, steel)
    class_web_compression: int = web_class(section, flats, steel, False)  # Web in compression [Table 5.2]
    class_web_bending: int = web_class(section, flats, steel, True)  # Web in bending [Table 5.2]
    class_compression = max(flange, class_web_compression)
    class_bending_y = max(flange, class_web_bending)
    if section.shape == "RHS":
        class_flange_bending: int = internal_class_in_bending(flats.c_f_over_t, epsilon)  # Flange in bending
        class_bending_z = max(class_flange_bending, class_web_compression)
    elif section.shape in ("I", "tee"):
        class_bending_z = flange
    else:
        class_bending_z = max(flange, class_web_compression)
    return Classes(flats, flange, class_compression, class_bending_y, class_bending_z)


@clause("EN 1993-1-1", "Table 5.2")
def class_with_axial_force(section: Section, classes: Classes, N_Ed: kN, steel: Steel) -> Combined:
    """The class under N_Ed, which is held while the moment about y-y rises to the resistance."""
    flats = classes.flats
    if flats is None or section.shape == "tee":
        class_combined: int = classes.compression  # Section under axial force and bending about y-y [5.5.2(6)]
        return Combined(class_combined, None)
    # Compressed share of the web, when plastic
    alpha: ratio = min(max(0.5 * (1 + N_Ed / (flats.c_w * thickness_of_webs(section) * steel.f_y)), 0), 1)
    psi: ratio = min(2 * N_Ed / (section.A * steel.f_y) - 1, 1)  # Ratio of the web's edge stresses, when elastic
    stretched = alpha <= 0
    if stretched:
        limits = []
        class_web_combined: int = 1  # The whole web is in tension
    else:
        limits = [*plastic_limits(alpha, steel.epsilon), elastic_limit(psi, steel.epsilon)]
        class_web_combined = first_class_within(flats.c_w_over_t, limits)  # Web under axial force and bending
    class_combined = max(classes.flange, class_web_combined)
    return Combined(class_combined, Web(alpha, psi, limits))


@clause("EN 1993-1-1", "5.5.2(6)")
def governing_class(section: Section, classes: Classes, N_Ed: kN, about_y: bool, about_z: bool, steel: Steel) -> int:
    """The class under the effects together. The switches say which moments act."""
    applying, compressed = [], N_Ed > 0
    if about_y:
        applying.append(class_with_axial_force(section, classes, N_Ed, steel).section_class)
    elif compressed:
        applying.append(classes.compression)
    if about_z:
        applying.append(classes.bending_z)
    if not applying:
        applying.append(classes.bending_y)
    section_class: int = max(applying)  # Class under the effects together
    return section_class


@clause("EN 1993-1-1", "Table 5.2")
def parts_and_limits(
    section: Section, flats: Flats | None, web: Web | None, epsilon: ratio
) -> list[tuple[str, ratio, list[ratio]]]:
    """Each part's name, slenderness and limits, to be drawn."""
    if section.shape == "CHS":
        return [("Wall, d/t", section.d / section.t, tube_limits(epsilon))]
    if section.shape == "flat":
        return [("Half the width, c/t", section.h / (2 * section.t), outstand_limits(epsilon))]
    if section.shape == "round":
        return []
    if flats is None:
        longer, mean = angle_limits(epsilon)
        return [
            ("Longer leg, h/t", section.h / section.t, [longer]),
            ("Mean of the legs, (b + h)/2t", (section.b + section.h) / (2 * section.t), [mean]),
        ]
    flange = compression_limits(epsilon) if section.shape == "RHS" else outstand_limits(epsilon)
    parts = [("Flange in compression, c/t", flats.c_f_over_t, flange)]
    if section.shape == "tee":
        return [*parts, ("Stem in compression, c/t", flats.c_w_over_t, outstand_limits(epsilon))]
    parts.append(("Web in compression, c/t", flats.c_w_over_t, compression_limits(epsilon)))
    parts.append(("Web in bending, c/t", flats.c_w_over_t, bending_limits(epsilon)))
    if web is not None and web.limits != []:
        parts.append(("Web under the axial force and bending, c/t", flats.c_w_over_t, web.limits))
    return parts
