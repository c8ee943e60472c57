"""Gross properties of an I, box or tee that is welded from plates (6.2.2.1). Heights run up from the bottom face."""

from typing import Literal, NamedTuple

from calcsheet import Section, clause
from calcsheet.units import cm3, cm4, dm6, mm, mm2

WeldedShape = Literal["i", "box", "tee"]
WELDED_SHAPES = {"i": "I", "box": "Box", "tee": "Tee, flange on top"}


class Plate(NamedTuple):
    """A rectangle of width b and depth t, with its centre at the height z. The webs of a box count as one."""

    name: str
    b: mm
    t: mm
    A: mm2
    z: mm


class Welded(NamedTuple):
    shape: WeldedShape
    symmetric: bool  # about y-y
    h: mm
    t_w: mm  # of one web
    b_i: mm  # between the webs of a box
    flanges: list[Plate]  # the top one first
    web: Plate


class Halved(NamedTuple):
    z_pl: mm
    W_pl: cm3


class Gross(NamedTuple):
    A: mm2
    z_c: mm
    I_y: cm4
    W_el_y: cm3
    z_pl: mm
    W_pl_y: cm3
    b: mm  # the greatest width
    I_flanges: list[cm4]  # about z-z
    I_z: cm4
    W_el_z: cm3
    W_pl_z: cm3
    h_s: mm
    I_T: cm4
    I_w: dm6


class Fabricated(NamedTuple):
    """A welded section with the attributes of a catalogue one, so that one rule serves both.

    `b` is the narrower flange, `t_f` the thicker, and `s` the leg of the fillets between web and flange.
    """

    shape: str
    hollow: bool
    h: mm
    b: mm
    t_w: mm
    t_f: mm
    n_w: int
    A: mm2
    I_y: cm4
    I_z: cm4
    I_T: cm4
    I_w: dm6
    plates: Welded
    gross: Gross
    s: mm
    welded: Literal[True] = True


AnySection = Section | Fabricated


@clause("EN 1993-1-1", "6.2.2.1")
def plates(shape: WeldedShape, h: mm, b_top: mm, t_top: mm, b_bottom: mm, t_bottom: mm, t_w: mm, b_i: mm) -> Welded:
    """A tee ignores the sizes of the bottom flange, and only a box has b_i. Weld metal adds no area."""
    A_top: mm2 = b_top * t_top  # Area of the top flange
    z_top: mm = h - t_top / 2  # Height of its centre above the bottom face
    flanges = [Plate("top", b_top, t_top, A_top, z_top)]
    if shape == "tee":
        h_w: mm = h - t_top  # Depth of the stem
        z_w: mm = h_w / 2  # Height of its centre
    else:
        A_bottom: mm2 = b_bottom * t_bottom  # Area of the bottom flange
        z_bottom: mm = t_bottom / 2  # Height of its centre
        flanges.append(Plate("bottom", b_bottom, t_bottom, A_bottom, z_bottom))
        h_w = h - t_top - t_bottom  # Depth of the web
        z_w = t_bottom + h_w / 2
    if shape == "box":
        web = Plate("web", 2 * t_w, h_w, 0, z_w)
        A_w: mm2 = web.b * h_w  # Area of both webs
    else:
        web = Plate("web", t_w, h_w, 0, z_w)
        A_w = t_w * h_w  # Area of the web
    symmetric = shape != "tee" and b_top == b_bottom and t_top == t_bottom
    return Welded(shape, symmetric, h, t_w, b_i, flanges, web._replace(A=A_w))


@clause("EN 1993-1-1", "6.2.5(2)")
def plastic_modulus(parts: list[Plate], A: mm2) -> Halved:
    """Of plates that are listed from the top down and have the area A. The caller names the modulus."""
    index = 0
    for number, _ in enumerate(parts):
        reaches_half = sum([part.A for part in parts[number:]]) >= A / 2
        if reaches_half:
            index = number
    cut, others = parts[index], [*parts[:index], *parts[index:][1:]]
    below = [part.A for part in others[index:]]
    if below:
        z_pl: mm = cut.z - cut.t / 2 + (A / 2 - sum(below)) / cut.b  # Height of the axis that halves the area
    else:
        z_pl = A / (2 * cut.b)
    whole = [part.A * abs(part.z - z_pl) for part in others]
    return Halved(z_pl, sum(whole) + cut.b * (cut.t**2 / 4 + (cut.z - z_pl) ** 2))


@clause("EN 1993-1-1", "6.2.2.1")
def gross_properties(welded: Welded) -> Gross:
    h, web, t_w, flanges = welded.h, welded.web, welded.t_w, welded.flanges
    top, bottom, parts = flanges[0], flanges[-1], [flanges[0], web, *flanges[1:]]
    A: mm2 = sum([part.A for part in parts])  # Area
    if welded.symmetric:
        z_c: mm = h / 2  # Height of the centroid
    else:
        z_c = sum([part.A * part.z for part in parts]) / A
    I_y: cm4 = sum([part.A * (part.t**2 / 12 + (part.z - z_c) ** 2) for part in parts])  # Second moment about y-y
    W_el_y: cm3 = I_y / max(z_c, h - z_c)  # Elastic modulus, at the farthest fibre
    plastic = plastic_modulus(parts, A)
    W_pl_y: cm3 = plastic.W_pl  # Plastic modulus

    I_top: cm4 = top.t * top.b**3 / 12  # Second moment of the top flange about z-z
    own, width = [I_top], top.b
    if welded.shape != "tee":
        I_bottom: cm4 = bottom.t * bottom.b**3 / 12  # And of the bottom flange
        own, width = [I_top, I_bottom], [top.b, bottom.b][bottom.b > top.b]
    halves = [flange.A * flange.b / 4 for flange in flanges]
    if welded.shape == "box":
        b_s: mm = welded.b_i + t_w  # Distance between the centres of the webs
        I_z: cm4 = sum(own) + web.A * (t_w**2 / 12 + b_s**2 / 4)  # Second moment about z-z
        W_pl_z: cm3 = sum(halves) + web.A * b_s / 2  # Plastic modulus about z-z
    else:
        I_z = sum(own) + web.A * t_w**2 / 12
        W_pl_z = sum(halves) + web.A * t_w / 4
    W_el_z: cm3 = 2 * I_z / width  # Elastic modulus about z-z

    lever = h
    if welded.shape != "tee":
        h_s: mm = top.z - bottom.z  # Distance between the centres of the flanges
        lever = h_s
    if welded.shape == "box":
        # Torsion constant of the closed cell [Thin-walled theory]
        I_T: cm4 = 4 * (b_s * h_s) ** 2 / (b_s / top.t + b_s / bottom.t + 2 * h_s / t_w)
    else:
        # Torsion constant [Thin-walled theory]
        I_T = (sum([flange.b * flange.t**3 for flange in flanges]) + web.t * t_w**3) / 3
    if welded.shape == "i":
        I_w: dm6 = h_s**2 * I_top * I_bottom / (I_top + I_bottom)  # Warping constant [Thin-walled theory]
    else:
        I_w = 0  # Warping is neglected in a box or a tee
    return Gross(A, z_c, I_y, W_el_y, plastic.z_pl, W_pl_y, width, own, I_z, W_el_z, W_pl_z, lever, I_T, I_w)


@clause("EN 1993-1-1", "6.2.2.1")
def fabricated(welded: Welded, gross: Gross, s: mm) -> Fabricated:
    top, bottom, box = welded.flanges[0], welded.flanges[-1], welded.shape == "box"
    b, t_f = [top.b, bottom.b][bottom.b < top.b], [top.t, bottom.t][bottom.t > top.t]
    shape, n_w = {"i": "I", "box": "RHS", "tee": "tee"}[welded.shape], 2 if box else 1
    A, I_y, I_z, I_T, I_w = gross.A, gross.I_y, gross.I_z, gross.I_T, gross.I_w
    return Fabricated(shape, box, welded.h, b, welded.t_w, t_f, n_w, A, I_y, I_z, I_T, I_w, welded, gross, s)
