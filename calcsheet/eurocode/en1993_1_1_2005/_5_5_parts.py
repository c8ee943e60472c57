"""The parts that Table 5.2 classifies: their widths between the root radii, or between the toes of the welds."""

from typing import NamedTuple

from calcsheet import Section, clause, note, subscript
from calcsheet.units import mm, ratio

from ._5_5_limits import internal_class_in_compression, outstand_class
from ._6_2_2_gross import Plate, Welded

WHOLE = ("CHS", "angle", "double-angle", "flat", "round")
"""The shapes that have no flange and web, and one class under any loading."""


class Flats(NamedTuple):
    """The flat parts of an I, H, channel, tee, RHS or SHS."""

    c_f: mm
    c_w: mm
    c_f_over_t: ratio
    c_w_over_t: ratio


class Flat(NamedTuple):
    c: mm
    c_over_t: ratio


class WeldedFlange(NamedTuple):
    """`flat` is each outstand of an I or tee, or the part between the webs of a box, which may also overhang."""

    plate: Plate
    flat: Flat
    overhang: Flat | None
    part_class: int


class Parts(NamedTuple):
    flanges: list[WeldedFlange]  # the top one first
    web: Flat
    z_low: mm  # the ends of the web's flat depth
    z_high: mm
    s: mm  # the leg of the fillets that counts
    class_compression: int


class WebStress(NamedTuple):
    """The end of a web's flat depth that is the more compressed, and the other."""

    z_1: mm
    z_2: mm


@clause("EN 1993-1-1", "Table 5.2")
def flat_widths(section: Section) -> Flats:
    if section.shape == "RHS":
        c_f: mm = section.b - 3 * section.t  # Flat width of the flange
        c_w: mm = section.h - 3 * section.t  # Flat depth of the web
        c_f_over_t: ratio = c_f / section.t  # Slenderness of the flange
        c_w_over_t: ratio = c_w / section.t  # Slenderness of the web
        return Flats(c_f, c_w, c_f_over_t, c_w_over_t)
    if section.shape in ("channel", "double-channel"):
        c_f = section.b - section.t_w - section.r  # Outstand of the flange
    else:
        c_f = (section.b - section.t_w - 2 * section.r) / 2  # Outstand of the flange
    if section.shape == "tee":
        c_w = section.h - section.t_f - section.r  # Outstand of the stem
    else:
        c_w = section.h - 2 * section.t_f - 2 * section.r
    c_f_over_t = c_f / section.t_f
    c_w_over_t = c_w / section.t_w
    return Flats(c_f, c_w, c_f_over_t, c_w_over_t)


@clause("EN 1993-1-1")
def thickness_of_webs(section: Section) -> mm:
    """Of all the webs together, to be written out in the caller's formula."""
    twin = section.n_w == 2
    return 2 * section.t_w if twin else section.t_w


@clause("EN 1993-1-1", "Table 5.2")
def flange_in_compression(welded: Welded, plate: Plate, s: mm, epsilon: ratio) -> WeldedFlange:
    if welded.shape != "box":
        c_f: mm = (plate.b - welded.t_w) / 2 - s  # Outstand of the flange, from the toe of the weld
        c_f_over_t: ratio = c_f / plate.t  # Its slenderness
        class_flange: int = outstand_class(c_f_over_t, epsilon)  # Flange in compression
        return WeldedFlange(plate, Flat(c_f, c_f_over_t), None, class_flange)
    c_f = welded.b_i  # Width of the flange between the webs
    c_f_over_t = c_f / plate.t
    c_o: mm = max((plate.b - welded.b_i) / 2 - welded.t_w - s, 0)  # Its overhang, from the toe of the weld
    if not c_o:
        class_flange = internal_class_in_compression(c_f_over_t, epsilon)
        return WeldedFlange(plate, Flat(c_f, c_f_over_t), None, class_flange)
    class_inner: int = internal_class_in_compression(c_f_over_t, epsilon)  # Between the webs
    c_o_over_t: ratio = c_o / plate.t  # Slenderness of the overhang
    class_overhang: int = outstand_class(c_o_over_t, epsilon)  # Overhang in compression
    class_flange = max(class_inner, class_overhang)
    return WeldedFlange(plate, Flat(c_f, c_f_over_t), Flat(c_o, c_o_over_t), class_flange)


@clause("EN 1993-1-1", "Table 5.2")
def parts_in_compression(welded: Welded, s: mm, epsilon: ratio) -> Parts:
    """s is the leg of the fillets between web and flange."""
    web, flanges = welded.web, [flange_in_compression(welded, welded.flanges[0], s, epsilon)]
    classes = [flanges[0].part_class]
    if welded.symmetric:
        flanges.append(flanges[0]._replace(plate=welded.flanges[1]))
    elif welded.shape != "tee":
        with subscript("bottom"):
            flanges.append(flange_in_compression(welded, welded.flanges[1], s, epsilon))
        classes.append(flanges[1].part_class)
    if welded.shape == "tee":
        c_w: mm = web.t - s  # Outstand of the stem, from the toe of the weld
        low, high = 0 * c_w, c_w
    else:
        c_w = web.t - 2 * s  # Flat depth of the web, between the toes of the welds
        low, high = web.z - c_w / 2, web.z + c_w / 2
    c_w_over_t: ratio = c_w / welded.t_w  # Its slenderness
    if welded.shape == "tee":
        class_web_compression: int = outstand_class(c_w_over_t, epsilon)  # Stem in compression
    else:
        class_web_compression = internal_class_in_compression(c_w_over_t, epsilon)  # Web in compression
    class_compression: int = max([*classes, class_web_compression])  # The worst of the parts [5.5.2(6)]
    return Parts(flanges, Flat(c_w, c_w_over_t), low, high, s, class_compression)


@clause("EN 1993-1-1", "Table 5.2")
def web_ends(welded: Welded, parts: Parts, sagging: bool) -> WebStress:
    if welded.shape == "tee":
        z_1: mm = parts.z_high if sagging else 0  # Height of the end of c_w that is the more compressed
        z_2: mm = 0 if sagging else parts.z_high  # And of its other end
    else:
        z_1 = parts.z_high if sagging else parts.z_low
        z_2 = parts.z_low if sagging else parts.z_high
    return WebStress(z_1, z_2)


@clause("EN 1993-1-1", "Table 5.2")
def stress_ratio(ends: WebStress, z_n: mm, sagging: bool) -> ratio | None:
    """Between the ends of a web, about a neutral axis at z_n, for the caller to name. None if it is all in tension."""
    compressed = ends.z_1 > z_n if sagging else ends.z_1 < z_n
    if not compressed:
        note("The elastic neutral axis leaves all of c_w in tension.")
        return None
    return (ends.z_2 - z_n) / (ends.z_1 - z_n)
