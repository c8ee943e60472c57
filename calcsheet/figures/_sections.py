"""The one drawing of a section, rolled or welded, and of the stresses on it."""

from collections.abc import Sequence
from math import cos, pi, sin
from typing import Any

from ._drawing import BLUE, CHAINED, GREY, INK, PALE, RED, Drawing, Panel, Point, Range, corners, mm

Points = list[Point]
Strip = tuple[Range, Range]


def arc(y: float, z: float, r: float, start: float, end: float, steps: int = 8) -> Points:
    """Angles are in quarter turns."""
    turns = (start + (end - start) * step / steps for step in range(steps + 1))
    return [(y + r * cos(turn * pi / 2), z + r * sin(turn * pi / 2)) for turn in turns]


def rounded(b: float, h: float, r: float) -> Points:
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1))
    return [p for n, (i, j) in enumerate(signs) for p in arc(i * (b / 2 - r), j * (h / 2 - r), r, n, n + 1, 16)]


def outline(s: Any) -> tuple[Points, Points]:
    """The outside of a section and its hole, if it has one, with the origin at the centroid.

    Of two parts back to back, this is the one on the right.
    """
    if s.shape == "round":
        return rounded(s.d, s.d, s.d / 2), []
    if s.shape == "flat":
        return corners((-s.t / 2, s.t / 2), (-s.h / 2, s.h / 2)), []
    if s.shape == "tee":
        under = s.c_y - s.t_f
        side = [(s.t_w / 2, s.c_y - s.h), *arc(s.t_w / 2 + s.r, under - s.r, s.r, 2, 1), (s.b / 2, under)]
        side.append((s.b / 2, s.c_y))
        return side + [(-y, z) for y, z in reversed(side)], []
    if s.shape == "CHS":
        return rounded(s.d, s.d, s.d / 2), rounded(s.d - 2 * s.t, s.d - 2 * s.t, s.d / 2 - s.t)
    if s.shape == "RHS":
        return rounded(s.b, s.h, s.r_o), rounded(s.b - 2 * s.t, s.h - 2 * s.t, s.r_i)
    channel = s.shape in ("channel", "double-channel")
    back = s.gap / 2 if s.gap is not None else -s.c_z if s.c_z else 0
    if s.shape in ("angle", "double-angle"):
        toe = min(s.r_2, s.t)
        points = [(0, 0), (s.b, 0), *arc(s.b - toe, s.t - toe, toe, 0, 1)]
        points += [*arc(s.t + s.r_1, s.t + s.r_1, s.r_1, 3, 2), *arc(s.t - toe, s.h - toe, toe, 0, 1), (0, s.h)]
        return [(y + back, z - s.c_y) for y, z in points], []
    web, tip = (back + s.t_w, back + s.b) if channel else (s.t_w / 2, s.b / 2)
    inside = s.h / 2 - s.t_f
    upper = [*arc(web + s.r, inside - s.r, s.r, 2, 1), (tip, inside), (tip, s.h / 2)]
    right = [(y, -z) for y, z in reversed(upper)] + upper
    left = [(back, s.h / 2), (back, -s.h / 2)] if channel else [(-y, -z) for y, z in right]
    return right + left, []


def plates(welded: Any) -> list[Strip]:
    """The flanges and then the webs of a welded section, with z = 0 at its underside."""
    web, t_w = welded.web, welded.t_w
    edges = (-welded.b_i / 2 - t_w, welded.b_i / 2) if welded.shape == "box" else (-t_w / 2,)
    flanges = [((-p.b / 2, p.b / 2), (p.z - p.t / 2, p.z + p.t / 2)) for p in welded.flanges]
    return flanges + [((y, y + t_w), (web.z - web.t / 2, web.z + web.t / 2)) for y in edges]


def draw_section(panel: Panel, section: Any, at: Point = (0, 0), fill: str = PALE, lying: bool = False) -> Points:
    """Draw a section with its origin at a place, or `lying` with its depth along x. Gives its outline."""
    parts: list[tuple[Points, Points]]
    if hasattr(section, "flanges"):
        parts = [(corners(*plate), []) for plate in plates(section)]
    else:
        parts = [outline(section)]
        if section.gap is not None:
            parts.append(([(-y, z) for y, z in parts[0][0]], []))
    drawn = []
    for part in parts:
        outside, hole = ([(at[0] + p[lying], at[1] + p[not lying]) for p in points] for points in part)
        panel.shape(outside, fill, hole=hole)
        drawn += outside
    return drawn


def centre_line(panel: Panel, start: Point, end: Point, name: str = "", side: str = "ne") -> None:
    panel.line([start, end], GREY, 0.5, CHAINED)
    panel.label(end, name, side, GREY, gap=2, style="italic")


def dimensioned(figure: Drawing, section: Any, room: Point = (70, 110)) -> Panel:
    """A column that holds a section with its name, its axes and its sizes in mm."""
    walls = f"t = {mm(section.t)}" if section.t else f"web {mm(section.t_w)}, flange {mm(section.t_f)}"
    title = section.name if section.shape in ("flat", "round") else f"{section.name}\n{walls} mm"
    panel = figure.to_scale((section.b if section.gap is None else 1.6 * section.b, section.h), room, title)
    ys, zs = zip(*draw_section(panel, section), strict=True)
    centre_line(panel, panel.off((min(ys), 0), -5, 0), panel.off((max(ys), 0), 9, 0), "y")
    centre_line(panel, panel.off((0, min(zs)), 0, -5), panel.off((0, max(zs)), 0, 7), "z")
    if section.shape == "angle":
        c, s = 0.5 * section.b * cos(section.alpha_u), 0.5 * section.b * sin(section.alpha_u)
        centre_line(panel, (-0.8 * c, -0.8 * s), (c, s), "u")
        under = panel.off((0, min(zs)), 0, -5)[1]
        centre_line(panel, (-0.6 * s, 0.6 * c), (-under * s / c, under), "v", "e")
    beyond = section.e_0 or 0 if section.shape == "channel" else 0  # room for a load at its shear centre
    panel.dimension((min(zs), max(zs)), min(ys) - beyond, "w", gap=12)
    panel.dimension((min(ys), max(ys)), min(zs), "s", gap=12)
    return panel


def stress_block(panel: Panel, at: Sequence[float], widths: Sequence[float], base: float, lying: bool = False) -> None:
    """Stresses on the line x = base: compression red and to the right, tension blue. `at` holds any place of zero."""

    def edge(sizes: Sequence[float]) -> Points:
        points = [(base, at[0]), *((base + size, z) for size, z in zip(sizes, at, strict=True)), (base, at[-1])]
        return [(z, y) for y, z in points] if lying else points

    for colour, side in ((RED, max), (BLUE, min)):
        panel.shape(edge([side(width, 0) for width in widths]), colour, "", 0.22)
    panel.shape(edge(widths), "none", INK)


def section_to_scale(figure: Drawing, section: Any) -> None:
    dimensioned(figure, section, (200, 120))
