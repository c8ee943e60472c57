"""The parts of a section against the limits of their classes, its stress blocks, and what it loses in Class 4."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from ._drawing import BLUE, GREY, INK, RED, Drawing, Panel, measure, mm, number, spread
from ._sections import Strip, centre_line, dimensioned, draw_section, plates, stress_block

LOST = "#e08a00"  # an amber that stands out from the edges of a thin plate
_BANDS = ("#dcebe1", "#e9efd8", "#f6e9cf", "#f5d9d6")


def class_limits(figure: Drawing, section: Any, parts: Sequence[tuple[str, float, Sequence[float]]]) -> None:
    """A part is a name, a slenderness, and the limits of the classes up to 3. An angle has only the last of them."""
    dimensioned(figure, section)
    length = figure.spare - 8
    for row, (name, slenderness, limits) in enumerate(parts):
        panel = figure.add(Panel(1, 1, f"{name}: {number(slenderness, 3)}", flush=True), under=row > 0)
        scale = length / max(1.25 * max(limits), 1.05 * slenderness)
        # Under much tension a later limit can fall below an earlier one.
        edges, own = [0, *(max(limits[: n + 1]) * scale for n in range(len(limits))), length], slenderness * scale
        panel.keep_clear((own, -6), (own, 6), 6)
        for band, (left, right) in enumerate(pairwise(edges), 4 - len(limits)):
            panel.box((left, right), (-5.5, 5.5), _BANDS[band - 1], "")
            if (wide := right - left) > 7:
                panel.label((left + wide / 2, 0), str(band), "c w" if wide > 22 else "c", GREY, style="optional")
        shown = {edge: number(edge / scale, 3) for edge in edges[1:-1]}
        for x, text in zip(spread([*shown], [measure(t) + 4 for t in shown.values()]), shown.values(), strict=True):
            panel.label((x, -6), text, "s", GREY, size=7.5, gap=2)
        panel.line([(own, -6.5), (own, 6.5)], INK, 2)


def web_stresses(figure: Drawing, section: Any, c_w: float, alpha: float, psi: float) -> None:
    """The stress blocks of Table 5.2 over the flat depth of a web. Compression is drawn to the right."""
    figure.level, top = True, c_w / 2
    cut = figure.to_scale((section.b, section.h), (120, 115))
    ys = [y for y, _ in draw_section(cut, section)]
    for z in (top, -top):
        cut.dashed(cut.off((min(ys), z), -6, 0), cut.off((max(ys), z), 6, 0))
    plastic = figure.add(Panel(40, cut.y_scale, f"Plastic: α = {number(alpha, 3)}"))
    turn = top - alpha * c_w
    stress_block(plastic, [top, turn, turn, -top], [1, 1, -1, -1], 0)
    if alpha > 0.12:
        plastic.label((0.5, (top + turn) / 2), "+", "c", RED, size=12)
    if alpha < 0.88:
        plastic.label((-0.5, (turn - top) / 2), "−", "c", BLUE, size=12)
    elastic = figure.add(Panel(40 / max(1, -psi), cut.y_scale, f"Elastic: ψ = {number(psi, 3)}"))
    stress_block(elastic, [top, top - c_w / (1 - min(psi, 0)), -top], [1, max(psi, 0), psi], 0)


def _mirrored(strips: list[Strip], in_y: bool = False, in_z: bool = False) -> list[Strip]:
    strips = strips + [((-y[1], -y[0]), z) for y, z in strips if in_y]
    return strips + [(y, (-z[1], -z[0])) for y, z in strips if in_z]


def _rolled_losses(s: Any, flats: Any, loading: str, found: Any) -> list[Strip]:
    """The strips that an I, H, RHS or SHS loses. Bending compresses the top, or the right."""
    turned = s.shape == "RHS" and loading == "z"
    h, b, c_f, c_w = (s.b, s.h, flats.c_w, flats.c_f) if turned else (s.h, s.b, flats.c_f, flats.c_w)
    gap = (1 - found.rho_f) * c_f
    if s.shape == "RHS":
        flange, web = ((-gap / 2, gap / 2), (h / 2 - s.t, h / 2)), (b / 2 - s.t, b / 2)
    else:
        flange, web = ((b / 2 - gap, b / 2), (h / 2 - s.t_f, h / 2)), (0, s.t_w / 2)
        if loading == "z":
            return _mirrored([flange], in_z=True)
    if loading == "compression":
        half = (1 - found.rho_w) * c_w / 2
        return _mirrored([flange, (web, (-half, half))], True, True)
    start = c_w / 2 - found.web.b_e1
    strips = _mirrored([flange, (web, (start - found.web.d, start))], in_y=True)
    return [(z, y) for y, z in strips] if turned else strips


def _welded_losses(welded: Any, effective: Any) -> list[Strip]:
    """Under compression or bending about y-y. A flange loses the middle of an internal part, and its tips."""
    webs = plates(welded)[len(welded.flanges) :]
    strips = [(y, (s.at - s.d / 2, s.at + s.d / 2)) for s in effective.strips for y, _ in webs]
    for loss in effective.flanges:
        flange, plate = loss.flange, loss.flange.plate
        z, lost = (plate.z - plate.t / 2, plate.z + plate.t / 2), (1 - loss.rho) * flange.flat.c
        if welded.shape == "box":
            strips.append(((-lost / 2, lost / 2), z))
            lost = (1 - loss.rho_o) * flange.overhang.c if flange.overhang else 0
        strips += _mirrored([((plate.b / 2 - lost, plate.b / 2), z)], in_y=True)
    return strips


def _welded_losses_about_z(welded: Any, effective: Any) -> list[Strip]:
    strips, flanges = [], {plate.name: plate for plate in welded.flanges}
    for strip in effective.strips:
        plate = flanges.get(strip.plate, welded.web)
        half = plate.t / 2 if strip.plate in flanges else strip.A / strip.d / 2
        strips.append(((strip.at - strip.d / 2, strip.at + strip.d / 2), (plate.z - half, plate.z + half)))
    return strips


def _without(panel: Panel, section: Any, strips: Sequence[Strip], colour: str) -> None:
    draw_section(panel, section)
    for y, z in strips:
        if y[1] > y[0] and z[1] > z[0]:
            panel.box(y, z, colour, colour)


def effective_widths(figure: Drawing, section: Any, flats: Any, effective: Any) -> None:
    """An I, H, RHS or SHS under each loading for which it is Class 4, with the strips that it loses."""
    titles = {"compression": "Compression", "y": "Bending about y-y", "z": "Bending about z-z"}
    for (loading, title), found in zip(titles.items(), effective, strict=True):
        if found is None:
            continue
        if loading == "compression":
            share, whole = found.A_eff / section.A, "area"
        else:
            share, whole = found.W_eff / getattr(section, f"W_el_{loading}"), "elastic modulus"
        title += f"\n{number(100 * share, 3)} % of the {whole}"
        panel = figure.to_scale((section.b, section.h), (125, 130), title)
        _without(panel, section, _rolled_losses(section, flats, loading, found), RED)


def _stresses(low: float, high: float, neutral: float, plastic: bool, size: float) -> tuple[list[float], list[float]]:
    """Compression is on the high side, or with a negative size on the low side."""
    reach = max(high - neutral, neutral - low)
    shares = [-1, -1, 1, 1] if plastic else [(low - neutral) / reach, 0, 0, (high - neutral) / reach]
    return [low, neutral, neutral, high], [size * share for share in shares]


def section_stresses(figure: Drawing, built: Any, compressed: Any, about_y: Any, sagging: bool, about_z: Any) -> None:
    """A welded section, and its stresses at each resistance. `about_z` is None unless it bends about z-z."""
    welded, gross, h, b = built.welded, built.gross, built.welded.h, built.gross.b
    figure.level = True
    column = partial(figure.to_scale, (b, h), (58 if about_z else 88, 160))
    webs = f"webs {mm(welded.t_w)}, {mm(welded.b_i)} apart" if welded.shape == "box" else f"web {mm(welded.t_w)}"
    panel = column(f"Plates, mm\n{webs}")
    size = 15 / panel.scale
    reach = b / 2 + 0.5 * size
    draw_section(panel, welded)
    centre_line(panel, (-reach, gross.z_c), (reach, gross.z_c))
    panel.dimension((0, h), -b / 2, "w")
    for plate, z, side in zip(welded.flanges, (h, 0), "ns", strict=False):
        panel.dimension((-plate.b / 2, plate.b / 2), z, side, f"{mm(plate.b)} × {mm(plate.t)}")

    effective, plastic = about_y.effective, about_y.section_class <= 2
    neutral = effective.axis if effective else gross.z_pl if plastic else gross.z_c
    bending = _stresses(0, h, neutral, plastic, size if sagging else -size)
    for name, section_class, found, axis, (at, widths) in (
        ("Compression", built.parts.class_compression, compressed, gross.z_c + compressed.axis, ([0.0, h], [size] * 2)),
        ("Sagging" if sagging else "Hogging", about_y.section_class, effective, neutral, bending),
    ):
        lost = [strip.d for strip in found.strips if strip.plate == "web"] if found else []
        panel = column(f"{name}: Class {section_class}\n" + (f"web loses {mm(lost[0])} mm" if any(lost) else ""))
        _without(panel, welded, _welded_losses(welded, found) if found else [], LOST)
        stress_block(panel, at, widths, reach - min(0, *widths))
        centre_line(panel, (-reach, axis), (panel.right / panel.scale, axis))

    if about_z:
        effective, panel = about_z.effective, column(f"About z-z: Class {about_z.section_class}\n")
        neutral, strips = (effective.axis, _welded_losses_about_z(welded, effective)) if effective else (0, [])
        _without(panel, welded, strips, LOST)
        at, widths = _stresses(-b / 2, b / 2, neutral, about_z.section_class <= 2, size)
        stress_block(panel, at, widths, -1.4 * size, lying=True)
        centre_line(panel, (neutral, -2.4 * size), (neutral, h + 0.4 * size))
