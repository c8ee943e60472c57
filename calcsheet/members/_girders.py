"""The cross-section of a welded I, box or tee: its class, its moduli, and the sums of EN 1993-1-5."""

from typing import NamedTuple

from calcsheet import Annex, clause, note, require, subscript
from calcsheet.eurocode.en1993_1_1_2005 import (
    Flat,
    Gross,
    Parts,
    Plate,
    Steel,
    WebStress,
    Welded,
    elastic_limit,
    elastic_stem_limit,
    first_class_within,
    internal_class_in_bending,
    internal_class_in_compression,
    is_plastic,
    is_slender,
    modulus_of_class,
    moment_resistance,
    outstand_class,
    plastic_limits,
    plastic_modulus,
    stem_limits,
    stress_ratio,
    web_ends,
)
from calcsheet.eurocode.en1993_1_5_2006 import (
    FlangeLoss,
    Remainder,
    effective_about_y,
    effective_about_z,
    effective_in_compression,
    flange_losses,
    outstand_factor,
    outstand_shear_limit,
)
from calcsheet.units import MPa, cm3, kN, kNm, mm, mm2, ratio


class Built(NamedTuple):
    """A welded section, measured and classified. `losses` is empty unless it is Class 4 in compression."""

    welded: Welded
    gross: Gross
    parts: Parts
    steel: Steel
    losses: list[FlangeLoss]


class Bent(NamedTuple):
    """About one axis, in one sense. Only Class 4 has an effective section."""

    section_class: int
    W: cm3
    W_el: cm3
    effective: Remainder | None


class Flanges(NamedTuple):
    """The flanges as they are reduced in bending about y-y."""

    A_fc: mm2  # the compressed one
    weaker: Plate
    M_f_Rd: kNm
    M_pl_Rd: kNm


@clause("EN 1993-1-1", "Table 5.2")
def unequal_web_class(welded: Welded, gross: Gross, web: Flat, ends: WebStress, sagging: bool, epsilon: ratio) -> int:
    """A web or stem off the centre of its section. Beyond its Class 3 limit it is Class 4, whatever the others."""
    found = stress_ratio(ends, gross.z_c, sagging)
    if found is not None:
        psi: ratio = found  # Ratio of the elastic stresses at the ends of c_w
        if welded.shape == "tee":
            limit_web_3 = elastic_stem_limit(outstand_factor(psi, not sagging), epsilon)
        else:
            limit_web_3 = elastic_limit(psi, epsilon)
        if web.c_over_t > limit_web_3:
            return 4
    if sagging:
        alpha: ratio = min(max((ends.z_1 - gross.z_pl) / web.c, 0), 1)  # Share of c_w in plastic compression
    else:
        alpha = min(max((gross.z_pl - ends.z_1) / web.c, 0), 1)
    if not alpha:
        return 1
    limits = stem_limits(alpha, not sagging, epsilon) if welded.shape == "tee" else plastic_limits(alpha, epsilon)
    if web.c_over_t > limits[1]:
        return 3
    return first_class_within(web.c_over_t, limits)


@clause("EN 1993-1-1", "5.5.2(6)")
def class_in_bending(
    welded: Welded, gross: Gross, parts: Parts, ends: WebStress | None, sagging: bool, epsilon: ratio
) -> int:
    """A section with equal flanges needs no `ends`: its web is in pure bending."""
    if ends is None:
        class_web_bending: int = internal_class_in_bending(parts.web.c_over_t, epsilon)  # Web in bending [Table 5.2]
    else:
        class_web_bending = unequal_web_class(welded, gross, parts.web, ends, sagging, epsilon)
    if welded.shape == "tee" and not sagging:
        class_bending: int = class_web_bending  # Only the stem is in compression
    else:
        compressed = parts.flanges[0 if sagging else 1]
        class_bending = max(compressed.part_class, class_web_bending)  # The worse of the compressed flange and the web
    return class_bending


@clause("EN 1993-1-1", "5.5.2(6)")
def class_about_z(welded: Welded, parts: Parts, epsilon: ratio) -> int:
    """Outstands keep the limits for uniform compression, which is on the safe side."""
    flanges = parts.flanges[:1] if welded.symmetric else parts.flanges
    if welded.shape != "box":
        class_bending_z: int = max([flange.part_class for flange in flanges])  # Only the flanges are compressed
        return class_bending_z
    class_web_z: int = internal_class_in_compression(parts.web.c_over_t, epsilon)  # Web in compression [Table 5.2]
    c_i_over_t: ratio = max([flange.flat.c_over_t for flange in flanges])  # Greatest slenderness between the webs
    class_inner_z: int = internal_class_in_bending(c_i_over_t, epsilon)  # Flanges in bending [Table 5.2]
    classes = [class_web_z, class_inner_z]
    overhangs = [flange.overhang.c_over_t for flange in flanges if flange.overhang]
    if overhangs:
        c_e_over_t: ratio = max(overhangs)  # Greatest slenderness of an overhang
        class_overhang_z: int = outstand_class(c_e_over_t, epsilon)  # Overhangs in compression [Table 5.2]
        classes.append(class_overhang_z)
    class_bending_z = max(classes)  # The worst of the parts
    return class_bending_z


@clause("EN 1993-1-1", "6.2.4")
def compressed_area(built: Built) -> Remainder:
    """Gives A_eff, and e_N as the axis."""
    if not is_slender(built.parts.class_compression):
        A_eff: mm2 = built.gross.A  # The whole area is effective [(6.10)]
        e_N: mm = 0  # So the centroid does not move
        return Remainder(A_eff, e_N, [], [])
    return effective_in_compression(built.welded, built.gross, built.parts, built.losses, built.steel.epsilon)


@clause("EN 1993-1-1", "6.2.5")
def bent_about_y(built: Built, sagging: bool) -> Bent:
    welded, gross, parts, epsilon = built.welded, built.gross, built.parts, built.steel.epsilon
    ends, effective = None if welded.symmetric else web_ends(welded, parts, sagging), None
    number = class_in_bending(welded, gross, parts, ends, sagging, epsilon)
    if is_slender(number):
        losses = built.losses or flange_losses(welded, parts, epsilon)
        compressed, ends = losses[:1] if sagging else losses[1:], ends or web_ends(welded, parts, sagging)
        effective = effective_about_y(welded, gross, parts, ends, compressed, sagging, epsilon)
    W_eff = None if effective is None else effective.size
    W_y: cm3 = modulus_of_class(number, gross.W_pl_y, gross.W_el_y, W_eff)  # Modulus of that class [6.2.5(2)]
    return Bent(number, W_y, gross.W_el_y, effective)


@clause("EN 1993-1-1", "6.2.5")
def bent_about_z(built: Built) -> Bent:
    welded, gross, parts, epsilon = built.welded, built.gross, built.parts, built.steel.epsilon
    number = class_about_z(welded, parts, epsilon)
    effective = effective_about_z(welded, gross, parts, epsilon) if is_slender(number) else None
    W_eff = None if effective is None else effective.size
    W_z: cm3 = modulus_of_class(number, gross.W_pl_z, gross.W_el_z, W_eff)  # Modulus of that class [6.2.5(2)]
    return Bent(number, W_z, gross.W_el_z, effective)


@clause("EN 1993-1-1", "6.2.9")
def modulus_in_combination(bent: Bent, elastic: bool) -> cm3:
    """`elastic` says that another effect makes the section Class 3 or 4, so that no plastic modulus counts."""
    return bent.W_el if elastic and is_plastic(bent.section_class) else bent.W


@clause("EN 1993-1-5", "4.6")
def direct_stress_ratio(N_Ed: kN, N_Rd: kN, moments: list[tuple[kNm, cm3]], f_y: MPa, annex: Annex) -> ratio:
    """The linear sum for an axial force and some moments, each with its modulus, for the caller to name."""
    shares = [abs(M_Ed) / moment_resistance(W, f_y, annex) for M_Ed, W in moments]
    return sum([abs(N_Ed) / N_Rd, *shares])


@clause("EN 1993-1-5", "7.1")
def flange_moments(built: Built, bent: Bent, sagging: bool, annex: Annex) -> Flanges:
    """Of an I or box."""
    welded, gross, f_y = built.welded, built.gross, built.steel.f_y
    compressed, other = welded.flanges if sagging else welded.flanges[::-1]
    reduced = compressed
    if bent.effective and bent.effective.flanges[0].strip.A:
        A_fc: mm2 = compressed.A - bent.effective.flanges[0].strip.A  # Effective area of the compressed flange
        reduced = compressed._replace(A=A_fc, b=A_fc / compressed.t)
    W_f: cm3 = gross.h_s * min(reduced.A, other.A)  # Plastic modulus of the flanges alone [7.1(3)]
    M_f_Rd: kNm = moment_resistance(W_f, f_y, annex)  # Moment resistance of the flanges alone
    modulus = gross.W_pl_y
    if reduced is not compressed:
        with subscript("r"):
            A: mm2 = reduced.A + welded.web.A + other.A  # Area with that flange reduced and the web whole
            parts = [reduced, welded.web, other] if sagging else [other, welded.web, reduced]
            W_pl: cm3 = plastic_modulus(parts, A).W_pl  # Its plastic modulus
        modulus = W_pl
    M_pl_Rd: kNm = moment_resistance(modulus, f_y, annex)  # Plastic moment with the whole web, whatever its class
    weaker = reduced.A < other.A or (reduced.A == other.A and compressed.t <= other.t)
    return Flanges(reduced.A, compressed if weaker else other, M_f_Rd, M_pl_Rd)


@clause("EN 1993-1-1", "6.2.6(6)")
def require_stocky_stem(welded: Welded, V_Ed: kN, web: Steel, annex: Annex) -> None:
    """Refuse shear on a stem that can buckle."""
    web_ratio: ratio = welded.web.t / welded.t_w  # Slenderness of the stem in shear
    web_ratio_limit: ratio = outstand_shear_limit(web.epsilon, annex)  # Its limit without shear buckling
    shear_buckling: bool = web_ratio > web_ratio_limit  # Whether the stem can buckle in shear
    require(
        not shear_buckling or V_Ed == 0,
        V_Ed,
        f"acts on a stem whose h_w/t_w is {web_ratio}, above {web_ratio_limit}. It can buckle in shear, and "
        "EN 1993-1-5 has no rule for a free edge. Increase t_w.",
    )
    if shear_buckling:
        note("This stem could buckle before it reaches the resistance below, so any shear on it is refused.")
