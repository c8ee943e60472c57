"""The steps of 6.2 for one cross-section of a catalogue member. They give ratios, and leave the checks to a sheet."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    BENT_WITH_HOLES,
    Classes,
    Moduli,
    Net,
    Reduced,
    Steel,
    compression_resistance,
    interaction,
    is_plastic,
    is_slender,
    moment_resistance,
    plastic_resistance,
    shear_reduction,
    tension_resistance,
    weakened_depth,
    weakened_section,
    web_depth,
)
from calcsheet.maths import sqrt
from calcsheet.units import cm2, kN, kNm, mm, ratio

from ._moduli import Effective, moduli_of_class
from ._shear import Shear, shear_plane, weakened_moment


class Effects(NamedTuple):
    """N is negative in tension. The others are sizes."""

    N: kN
    M_y: kNm
    M_z: kNm
    V_z: kN
    V_y: kN


class CrossSection(NamedTuple):
    """A section with all that its classes decide. `number` is the class under the effects together."""

    section: Section
    steel: Steel
    classes: Classes
    number: int
    effective: Effective
    net: Net | None = None


class Alone(NamedTuple):
    """The resistance to each effect by itself, where it was wanted and can be found."""

    N_t_Rd: kN | None
    N_c_Rd: kN | None
    M_y_Rd: kNm | None
    M_z_Rd: kNm | None
    ratios: list[ratio]


class Shears(NamedTuple):
    """V_z is the resultant on a round section. `exhausted` says that a shear reaches its resistance."""

    V_z: kN
    V_y: kN
    z_acts: bool
    y_acts: bool
    z: Shear | None
    y: Shear | None
    h_w: mm
    exhausted: bool
    ratios: list[ratio]


@clause("EN 1993-1-1", "6.2")
def resistances_alone(found: CrossSection, effects: Effects, every: bool, annex: Annex) -> Alone:
    """Each effect by its own class. With `every`, also the resistances to effects that do not act."""
    section, steel, classes, _, effective, net = found
    tension, compression, ratios = effects.N < 0, effects.N > 0, []
    N_t_Rd, N_c_Rd = None, None
    if every or tension:
        N_pl_Rd = plastic_resistance(section.A, steel.f_y, annex)
        N_t_Rd = tension_resistance(N_pl_Rd, None if net is None else net.N_u_Rd)
    if (every or compression) and (not is_slender(classes.compression) or effective.compression is not None):
        A = moduli_of_class(section, classes.compression, classes, effective, False).A
        N_c_Rd = compression_resistance(A, steel.f_y, annex)
    if compression and N_c_Rd is not None:
        ratio_N: ratio = effects.N / N_c_Rd  # Compression alone [(6.9)]
        ratios.append(ratio_N)
    elif N_t_Rd is not None:
        ratio_N = abs(effects.N) / N_t_Rd  # Axial force alone [(6.5)]
        ratios.append(ratio_N)
    if net is not None and section.shape not in BENT_WITH_HOLES:
        return Alone(N_t_Rd, N_c_Rd, None, None, ratios)
    moments = {}
    for axis, M, number in (("y", effects.M_y, classes.bending_y), ("z", effects.M_z, classes.bending_z)):
        W, acts = moduli_of_class(section, number, classes, effective, False)[1 if axis == "y" else 2], M > 0
        if W is not None and (every or acts):
            moment = moment_resistance(W, steel.f_y, annex)
            with subscript(axis):
                # Bending resistance about this axis [6.2.5]
                M_c_Rd: kNm = moment if net is None else (net.k_y if axis == "y" else net.k_z) * moment
                ratio_M: ratio = M / M_c_Rd  # Bending about it alone [(6.12)]
            moments[axis], ratios = M_c_Rd, [*ratios, ratio_M]
    return Alone(N_t_Rd, N_c_Rd, moments.get("y"), moments.get("z"), ratios)


@clause("EN 1993-1-1", "(6.17)")
def shear_resistances(section: Section, effects: Effects, every: bool, steel: Steel, annex: Annex) -> Shears:
    """With `every`, also the resistance to a shear that does not act."""
    V_z, V_y, along_z, along_y, ratios = effects.V_z, effects.V_y, None, None, []
    h_w, exhausted, z_acts, y_acts = web_depth(section), False, V_z > 0, V_y > 0
    if section.shape in ("CHS", "round") and y_acts:
        V_Ed: kN = sqrt(V_z**2 + V_y**2)  # Resultant shear, which is checked as if it acted along z-z [6.2.6]
        V_z, z_acts, y_acts = V_Ed, True, False
    if every or z_acts:
        along_z = shear_plane(section, "z", h_w, steel, annex)
        require(along_z is not None or V_z == 0, effects.V_z, f"{section} can buckle in shear, which is not covered.")
    if along_z is not None:
        ratio_V_z: ratio = V_z / along_z.V_Rd  # Shear along z-z
        exhausted, ratios = V_z >= along_z.V_Rd, [ratio_V_z]
    if every or y_acts:
        along_y = shear_plane(section, "y", h_w, steel, annex)
    if along_y is not None:
        ratio_V_y: ratio = V_y / along_y.V_Rd if y_acts else 0  # Shear along y-y
        exhausted, ratios = exhausted or (y_acts and V_y >= along_y.V_Rd), [*ratios, ratio_V_y]
    if exhausted:
        note("The shear reaches its resistance, so the section fails and the interaction is not worked out.")
    return Shears(V_z, V_y, z_acts, y_acts, along_z, along_y, h_w, exhausted, ratios)


@clause("EN 1993-1-1", "6.2.10(3)")
def weakened_web(found: CrossSection, rho: ratio, shear: Shear, tension: bool, annex: Annex) -> Reduced:
    """High shear along the web, with no moment about z-z, weakens the shear area alone."""
    section, net, f_y = found.section, found.net, found.steel.f_y
    A_V: cm2 = section.A - rho * shear.A_v  # Area with a weakened web
    require(A_V > 0, section, f"the shear area of {section} is out of proportion to its flanges.")
    d_v: mm = weakened_depth(section, shear.A_v, shear.h_w)  # Depth of the weakened web
    with subscript("y"):
        moment = weakened_moment(section, rho, d_v, is_plastic(found.number), shear.buckles, f_y, annex)
    if net is not None and tension:
        N_V_Rd: kN = net.k_y * A_V * f_y / annex.gamma_M0  # Axial resistance under high shear
    else:
        N_V_Rd = A_V * f_y / annex.gamma_M0
    M_V_y_Rd: kNm = moment if net is None else net.k_y * moment  # Bending resistance about y-y under high shear
    return Reduced(rho, A_V, N_V_Rd, M_V_y_Rd, None)


@clause("EN 1993-1-1", "6.2.8(3)")
def reduced_by_shear(
    found: CrossSection, effects: Effects, alone: Alone, shears: Shears, every: bool, annex: Annex
) -> Reduced:
    """The resistances of the class under the effects together, less what high shear takes."""
    section, steel, classes, number, effective, net = found
    reductions, high_y, tension, about_z = [], False, effects.N < 0, effects.M_z > 0
    if shears.z_acts and shears.z is not None:
        with subscript("z"):
            reductions.append(shear_reduction(shears.V_z, shears.z.V_Rd))
    if shears.y_acts and shears.y is not None:
        with subscript("y"):
            reductions.append(shear_reduction(shears.V_y, shears.y.V_Rd))
        high_y = reductions[-1] > 0
    rho: ratio = max(reductions) if reductions else 0  # Reduction for high shear
    web_alone = section.shape in ("I", "channel", "RHS") and not is_slender(number) and not high_y and not about_z
    high = rho > 0
    if high and web_alone and shears.z is not None:
        return weakened_web(found, rho, shears.z, tension, annex)
    A, W_y, W_z = moduli_of_class(section, number, classes, effective, tension)
    bends = net is None or section.shape in BENT_WITH_HOLES
    moduli = Moduli(A, W_y if bends else None, W_z if bends and (every or about_z) else None)
    return weakened_section(moduli, rho, net, alone.N_t_Rd if tension else None, steel.f_y, annex)


@clause("EN 1993-1-1", "6.2")
def section_ratio(found: CrossSection, effects: Effects, annex: Annex) -> tuple[ratio, bool]:
    """The largest ratio of a section without holes, and whether its shear resistance is exhausted."""
    section, steel = found.section, found.steel
    alone = resistances_alone(found, effects, False, annex)
    shears = shear_resistances(section, effects, False, steel, annex)
    ratios = [*alone.ratios, *shears.ratios]
    if not shears.exhausted:
        reduced = reduced_by_shear(found, effects, alone, shears, False, annex)
        plastic = is_plastic(found.number)
        both = interaction(section, effects.N, effects.M_y, effects.M_z, reduced, plastic, shears.h_w, steel.f_y, annex)
        ratios.append(both.combined)
        if both.biaxial is not None:
            ratios.append(both.biaxial)
    ratio_section: ratio = max(ratios)  # The largest ratio of the cross-section [6.3.3(2)]
    return ratio_section, shears.exhausted
