"""Composite beams and slabs: their stress blocks, and resistance against degree of connection."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from ._drawing import AMBER, BLUE, CHAINED, DASHED, GREEN, GREY, INK, RED, WHITE, Drawing, Point, kN, mm, number
from ._plots import Plot
from ._sections import draw_section, stress_block

CONCRETE = "#ece8df"


def composite_section(
    figure: Drawing, flange: Any, beam: Any, stud: Any, n_r: int, blocks: Any, along: bool = False
) -> None:
    """The beam under a shortened slab, beside its stress blocks. The ribs cross the beam, or run `along` it."""
    section, slab, d = beam.section, flange.slab, stud.d_sc
    top, depth = slab.h_slab, section.h + slab.h_slab
    half = min(flange.b_eff / 2, max(0.5 * depth, 0.7 * section.b))
    reach, rib = max(half, section.b / 2), min(slab.b_0 / 2, half) if along else half
    panel = figure.to_scale((2 * reach, depth), (165, 165))
    draw_section(panel, section, (0, -section.h / 2))
    panel.box((-rib, rib), (0, slab.h_p), CONCRETE if along else WHITE, GREY)
    panel.box((-half, half), (slab.h_p, top), CONCRETE)
    panel.box((-half, half), (top - blocks.x_c, top), RED, "", 0.15)
    for y in [0.0] if n_r == 1 else [-2 * d, 2 * d]:
        panel.box((y - d / 2, y + d / 2), (0, stud.h_sc), GREY, "")
        panel.box((y - 0.83 * d, y + 0.83 * d), (stud.h_sc - d / 2, stud.h_sc), GREY, "")
    panel.dimension((-section.h, 0, top), -reach, "w", section.name, mm(top))
    width = f"Effective width {mm(flange.b_eff)} mm" + ", not to scale" * (half < flange.b_eff / 2)
    panel.dimension((-half, half), top, "n", width)

    wide, level = 40 / panel.scale, top - blocks.x_pl
    at, steel = reach + 1.3 * wide, min(level, 0)
    panel.line([(at, -section.h), (at, top)])
    stress_block(panel, [top - blocks.x_c, top], [0.45 * wide] * 2, at)
    stress = f" at {number(blocks.N_c / blocks.x_c / flange.b_eff / 1e6)} MPa" if blocks.x_c else ""
    concrete = f"{kN(blocks.N_c)} kN{stress}, {mm(blocks.x_c)} mm deep"
    panel.label((at + 0.45 * wide, top - blocks.x_c / 2), concrete, "e", RED)
    if blocks.pna != "slab":
        stress_block(panel, [level, 0], [wide] * 2, at)
        panel.label((at + wide, level / 2), f"{kN(blocks.N_ac)} kN in compression", "e", RED)
    stress_block(panel, [-section.h, steel], [-wide] * 2, at)
    panel.line([(-reach, level), (at + wide * (blocks.pna != "slab"), level)], AMBER, 1, CHAINED)
    panel.label((at, steel), f"Neutral axis in the {blocks.pna},\n{mm(blocks.x_pl)} mm below the top", "se", AMBER)
    tension = f"{kN(blocks.N_c + blocks.N_ac)} kN in tension at {number(beam.f_yd / 1e6)} MPa"
    panel.label((at, -section.h), tension + ",\nless in the web" * (beam.t_w < section.t_w), "ne se", BLUE)


def connection_curve(
    figure: Drawing,
    flange: Any,
    beam: Any,
    connection: Any,
    beta: float,
    M_Ed: float,
    M_Rd: float,
    rule: Callable[..., Any],
) -> None:
    """`rule` is the clause stress_blocks, which is run from no connection to full connection."""
    found = [(n / 50, rule(min(n / 50 * connection.N_c_f, beam.N_pl_a), flange, beam)) for n in range(51)]
    least, own, top = connection.eta_sc_min, connection.eta_sc, 1.1 * max(M_Ed, beta * found[-1][1].M_pl) / 1e3
    plot = Plot(figure, (0, 1), (0, top), (330, 130))
    plot.axes("Degree of shear connection", "Moment, kNm")
    plot.box((0, least), (0, top), GREY, "", 0.14)
    plot.key(f"Too few studs: below {number(least, 3)}", "#eaebed", "area")
    points: list[Point] = []
    for barred, run in groupby(found, lambda point: beam.section_class == 3 and point[1].pna == "web"):
        points = points[-1:] + [(eta, beta * blocks.M_pl / 1e3) for eta, blocks in run]
        plot.curve(points, BLUE, "Not allowed in Class 3" if barred else "Plastic resistance", dashes="1 2" * barred)
    plot.curve([(0, M_Ed / 1e3), (1, M_Ed / 1e3)], RED, f"Design moment: {kN(M_Ed)} kNm", 1, DASHED)
    colour = GREEN if M_Ed <= M_Rd and least <= own else RED
    plot.point((own, M_Rd / 1e3), colour, f"This beam: {kN(M_Rd)} kNm at {number(own, 3)}")
    plot.legend()


def _profile(slab: Any, s_rib: float) -> list[Point]:
    """Two pitches of a deck. Its slopes are not known: they are made to suit b_0 and the volume of the voids."""
    mean = s_rib * (1 - slab.h_void / slab.h_p)
    if mean > 1.03 * slab.b_0:
        upper, lower = slab.b_0, min(2 * mean - slab.b_0, s_rib)
    else:
        taper = min(0.35 * slab.h_p, slab.b_0 / 2, (s_rib - slab.b_0) / 2)
        upper, lower = slab.b_0 + taper, slab.b_0 - taper
    rib = [(-upper / 2, slab.h_p), (-lower / 2, 0), (lower / 2, 0), (upper / 2, slab.h_p)]
    return [(0, slab.h_p), *((y + (n + 0.5) * s_rib, z) for n in range(2) for y, z in rib), (2 * s_rib, slab.h_p)]


def slab_section(figure: Drawing, slab: Any, s_rib: float, e: float, f_cd: float, sagging: Any) -> None:
    """Two ribs of a slab, beside its concrete block and the forces of its sagging resistance."""
    top, right, profile, depth = slab.h_slab, 2 * s_rib, _profile(slab, s_rib), sagging.x_c
    panel = figure.to_scale((right, top), (215, 100))
    panel.shape([*profile, (right, top), (0, top)], CONCRETE, GREY)
    panel.box((0, right), (top - depth, top), RED, "", 0.15)
    panel.line(profile, INK, 1.6)
    panel.dashed((0, e), (right, e))
    panel.dimension((0, slab.h_p, top), 0, "w")
    panel.dimension((s_rib / 2, 1.5 * s_rib), 0, "s")

    wide, high = 24 / panel.scale, top - depth / 2
    at, low = right + 2.6 * wide, high - sagging.z
    panel.line([(at, 0), (at, top)])
    stress_block(panel, [top - depth, top], [wide] * 2, at)
    panel.arrow((at, low), (at - wide, low), BLUE)
    panel.dimension((low, high), at - wide, "w", f"z = {mm(sagging.z)}")
    panel.label((at + wide, high), f"{kN(sagging.N_c)} kN/m at {number(sagging.N_c / depth / 1e6)} MPa", "e", RED)
    moment = f",\nwith {kN(sagging.M_pr)} kNm/m" if sagging.M_pr else ""
    panel.label((at, low), f"{kN(sagging.N_c)} kN/m in the deck{moment}", "e se", BLUE)
    if not moment:
        panel.line([(0, top - depth), (right, top - depth)], AMBER, 1, CHAINED)
    where = "The neutral axis lies in the deck" if moment else f"Neutral axis {mm(depth)} mm below the top"
    panel.label((s_rib, top), where, "n", AMBER)
