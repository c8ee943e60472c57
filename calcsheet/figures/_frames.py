"""Frames and trusses with their forces: storeys, bracing, ties, a column in simple construction, and a Fink truss."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from math import atan2, ceil, cos, degrees, dist, hypot, inf, sin, tan
from typing import Any

from ..analysis.labels import row_name
from ._beams import STEPS, Floats, pin, spread_load
from ._drawing import AMBER, BLUE, GREEN, GREY, INK, PALE, RED, Drawing, Panel, Point, kN, measure, metres, mm, number
from ._plots import Plot, bar_chart
from ._sections import dimensioned, draw_section

MOST_LABELS, MOST_TIES, MOST_STOREYS = 20, 12, 30
BRACES = {"diagonal": [(1.0, 1.0)], "chevron": [(0.5, 1.0), (1, 0)], "k": [(1.0, 0.5), (0, 1)]}
TWINS = {"AB": "HG", "BD": "GD", "AC": "HE", "CE": "CE", "BC": "GE", "CD": "ED"}
JOINT_SIDES = {"A": "w", "B": "nw", "C": "s", "D": "nw", "E": "s", "G": "ne", "H": "e"}


def _bay(panel: Panel, levels: Floats, bracing: str, colour: str = BLUE) -> None:
    """From x = 0 to 1."""
    panel.line([(-0.1, 0), (1.1, 0)], GREY, 1.2)
    for low, high in pairwise(levels):
        if bracing in BRACES:
            panel.line([(0, low), *((x, low + y * (high - low)) for x, y in BRACES[bracing])], colour, 1.2)
        panel.line([(0, low), (0, high), (1, high), (1, low)], INK, 1.4)


def _levels(heights: Floats) -> tuple[list[float], range, float]:
    """The height of the ground and of each floor, the storeys that there is room to label, and a height in points."""
    count = len(heights)
    return [0.0, *accumulate(heights)], range(0, count, ceil(count / MOST_LABELS)), min(110 + 16 * count, 420)


def _by_storey(figure: Drawing, heights: Floats, values: Floats, colours: Sequence[str], top: float, name: str) -> Plot:
    """A bar beside each storey. One that is longer than `top` is cut off there, and keeps its number."""
    levels, labelled, tall = _levels(heights)
    figure.level, middles = True, [(low + high) / 2 for low, high in pairwise(levels)]
    plot = Plot(figure, (0, 1.2 * top), (0, levels[-1]), (figure.spare - 55, tall))
    plot.axes(name, "Storey", {middles[index]: str(index + 1) for index in labelled})
    for index, (y, value) in enumerate(zip(middles, values, strict=True)):
        text = "» " * (value > top) + number(value, 3) if index in labelled else ""
        plot.bar(y, (0, min(value, top)), colours[index], text, heights[index] / 2)
    return plot


def _ratios(figure: Drawing, heights: Floats, ratios: Floats, name: str) -> Plot:
    return _by_storey(figure, heights, ratios, [RED if x > 1 else GREEN for x in ratios], max(*ratios, 1.1), name)


def loaded_frame(
    figure: Drawing,
    heights: Floats,
    forces: Floats,
    b: float | None,
    bracing: str,
    alphas: Floats,
    limits: Floats,
    stresses: Floats,
) -> None:
    """The frame and its forces. Beside it stand `alphas` against their limits, or else the ratios of `stresses`."""
    levels, labelled, tall = _levels(heights)
    frame = figure.add(Panel(70, tall / levels[-1]))
    _bay(frame, levels, bracing)
    for index, force in enumerate(forces):
        tail = (-0.15 - 0.45 * force / (max(forces) or 1), levels[index + 1])
        frame.force(tail, (0, tail[1]), force, "w", "{} kN" * (index in labelled))
    frame.dimension((0, levels[-1]), 1, "e", metres(levels[-1]))
    if b:
        frame.dimension((0, 1), 0, "s", metres(b))
    if alphas:
        colours = [RED if alpha < min(limits) else AMBER if alpha < max(limits) else GREEN for alpha in alphas]
        top = max(min(max(alphas), 10 * max(limits)), 1.2 * max(limits))
        plot = _by_storey(figure, heights, alphas, colours, top, "Critical load factor")
    else:
        plot = _ratios(figure, heights, stresses, "Largest stress over its limit")
    for limit in limits:
        plot.limit(limit, number(limit))


def swayed_frame(figure: Drawing, heights: Floats, drifts: Floats, limits: Floats, u_lim: float) -> None:
    """The sway of the floors against the limit at the top, and each storey's drift against its own."""
    (levels, _, tall), sways = _levels(heights), [0.0, *accumulate(drifts)]
    plot = Plot(figure, (0, 1.1e3 * max(u_lim, sways[-1])), (0, levels[-1]), (175, tall))
    plot.shape([(0, 0), (u_lim * 1e3, levels[-1]), (0, levels[-1])], PALE, "")
    plot.axes("Sway, mm", "Height, m")
    plot.key(f"Limit: {mm(u_lim)} mm at the top", PALE, "area")
    floors = [(sway * 1e3, level) for sway, level in zip(sways, levels, strict=True)]
    plot.curve(floors, BLUE, f"Sway: {mm(sways[-1])} mm")
    for floor in floors:
        plot.dot(floor, 2.5, BLUE, BLUE)
    plot.legend()
    ratios = [drift / limit for drift, limit in zip(drifts, limits, strict=True)]
    _ratios(figure, heights, ratios, "Drift over its limit").limit(1, "1")


def braced_bay(figure: Drawing, section: Any, L_h: float, L_v: float) -> None:
    dimensioned(figure, section, (80, 80))
    panel = figure.to_scale((L_h, L_v), (220, 110))
    panel.box((0, L_h), (0, L_v), "none", GREY)
    panel.line([(0, 0), (L_h, L_v)], BLUE, 2.2)
    for end in ((0, 0), (L_h, L_v)):
        panel.dot(end, edge=BLUE)
    panel.dimension((0, L_h), 0, "s", metres(L_h))
    if L_v:
        panel.dimension((0, L_v), L_h, "e", metres(L_v))
    turn = degrees(atan2(L_v, L_h))
    panel.label((L_h / 2, L_v / 2), metres(hypot(L_h, L_v)), "n", BLUE, turn=turn, style="backed")


def bowed_members(figure: Drawing, L: float, N: float, e_0: float, q_d: float, q_Ed: float, V: float) -> None:
    """In plan, not to scale: the restrained members as one bowed strut, over the truss that holds them."""
    panel = figure.add(Panel(290, 1))
    panel.dashed((0, 95), (1, 95))
    panel.line([(x, 95 - 88 * x * (1 - x)) for x in STEPS], INK, 2)
    panel.label((0.5, 96), f"Restrained members, with a bow of {mm(e_0)} mm")
    for end, out, side in ((0, -0.09, "w"), (1, 0.09, "e")):
        panel.force((end + out, 95), (end, 95), N, side)
        panel.arrow((end, -26), (end, -1), INK, 1.2)
        panel.label((end, -16), f"{kN(V)} kN", side)
    spread_load(panel, 0, 1, 29, BLUE)
    external = f", with {kN(q_Ed)} kN/m of external load" if q_Ed else ""
    panel.label((0.5, 43), f"Stabilising force {kN(q_d)} kN/m{external}", "n", BLUE)
    for left, right in pairwise(step / 8 for step in range(9)):
        panel.box((left, right), (0, 28), "none")
        panel.line([(left, 28), (right, 0)] if right <= 0.5 else [(left, 0), (right, 28)])
    panel.line([(0, 0), (0, 28), (1, 28), (1, 0), (0, 0)], INK, 1.3)
    panel.dimension((0, 1), -26, "s", metres(L))


def kinked_columns(
    figure: Drawing, h: float, b: float, N: float, phi: float, H_floor: float, F_splice: float, H: float, N_brace: float
) -> None:
    """In elevation, not to scale: the columns as one, kinked at a floor that the braced bay holds."""
    panel, joints = figure.add(Panel(130, 72)), [(-1.6, 0), (-1.48, 1), (-1.6, 2)]
    panel.dashed(joints[0], joints[2])
    panel.line(joints, INK, 2)
    for joint in joints:
        panel.dot(joint, 4)
    for end, out in ((0, -1), (2, 1)):
        panel.force((-1.6, end + 0.35 * out), (-1.6, end + 0.04 * out), N, "w")
    panel.label((-1.6, 1), f"φ = 1/{number(1 / phi, 3)}", "w")
    panel.arrow((-1.45, 1), (0, 1), BLUE, 1.2)
    panel.label((-1.4, 1), f"Floor diaphragm: {kN(H_floor)} kN", "ne", BLUE)
    if F_splice:
        panel.label((-1.4, 1), f"or splices: {kN(F_splice)} kN", "se", BLUE)
    _bay(panel, (0, 1, 2), "diagonal", AMBER)
    for level in (1, 2):
        panel.label((0, level), f"{kN(N_brace)} kN", "se", AMBER, gap=8)
    panel.label((0.5, 2), f"Local shear on the bay: {kN(H)} kN")
    panel.dimension((0, 1), 1, "e", metres(h))
    panel.dimension((0, 1), 0, "s", metres(b))


def tied_building(
    figure: Drawing,
    n: int,
    consequence_class: str,
    horizontal: bool,
    vertical: bool,
    T_v: float,
    ties: Sequence[Any],
    forces: Floats,
    T_min: float,
) -> None:
    """The building with the ties of its class, and each horizontal tie's force against its resistance."""
    drawn, title = min(n, MOST_STOREYS), f"{n} storey{'s' * (n > 1)}, class {consequence_class[2:]}"
    panel = figure.add(Panel(28, 115 / max(drawn, 3), title))
    for x in range(4):
        panel.line([(x, 0), (x, drawn)], AMBER if vertical else PALE, 2)
    for y in range(1, drawn + 1):
        panel.line([(0, y), (3, y)], BLUE if horizontal else PALE, 2 if drawn < 16 else 1)
    panel.line([(-0.3, 0), (3.3, 0)], GREY, 1)
    panel.label((1.5, 0), f"Horizontal ties {'not ' * (not horizontal)}needed", "s", BLUE if horizontal else GREY)
    text = f"Vertical ties: {kN(T_v)} kN" if vertical else "Vertical ties not needed"
    panel.label((1.5, 0), text, "s", AMBER if vertical else GREY, gap=15)

    worst = sorted(range(len(ties)), key=lambda row: (-forces[row] / (ties[row].T_Rd or inf), -forces[row]))
    rows = sorted(worst[:MOST_TIES])
    end = 1.6 * max(max(forces[row], ties[row].T_Rd or 0) for row in rows) / 1e3
    axis = "Tie force, kN" + f": the worst {len(rows)} ties" * (len(rows) < len(ties))
    names = [row_name(row + 1, ties[row].name, 20) for row in rows]
    plot = bar_chart(figure, names, (0, end), axis, min(max(110 / len(rows), 18), 40))
    for place, row in enumerate(rows):
        force, T_Rd = forces[row], ties[row].T_Rd
        plot.bar(-place, (0, force / 1e3), GREY if T_Rd is None else GREEN if force <= T_Rd else RED, thick=0.5)
        if T_Rd:
            plot.line([(T_Rd / 1e3, -place - 0.35), (T_Rd / 1e3, 0.35 - place)], INK, 1.6)
        text = f"{kN(force)} of {kN(T_Rd)}" if T_Rd else f"{kN(force)}, not checked"
        plot.label((max(force, T_Rd or 0) / 1e3, -place), text, "e", style="backed")
    plot.limit(T_min / 1e3)


def simple_column(
    figure: Drawing,
    section: Any,
    reactions: Floats,
    arms: Point,
    heights: Point,
    N: float,
    moments: Sequence[Point],
    psi: float,
) -> None:
    """`reactions` are on the two flanges and the two sides of the web. `heights` are this storey's and the next.

    `moments` holds, for y-y and then z-z, the moment at the joint and this length's part of it.
    """
    (e_y, e_z), (L, above) = arms, heights
    plan = figure.to_scale((max(section.b, 2 * e_z), 2 * e_y), (75, 140), f"{section.name}, on plan")
    draw_section(plan, section)
    for R, at, side in zip(reactions, ((0, e_y), (0, -e_y), (e_z, 0), (-e_z, 0)), ("n", "s", "e", "w"), strict=True):
        if R:
            plan.dot(at, 4.5, RED, RED)
            plan.label(at, f"{kN(R)} kN", side, RED)
    if any(reactions[:2]):
        plan.dimension((0, e_y if reactions[0] else -e_y), plan.left / plan.scale, "w", f"{mm(e_y)} mm")
    if any(reactions[2:]):
        plan.dimension((0, e_z if reactions[2] else -e_z), plan.low / plan.y_scale, "s", f"{mm(e_z)} mm")

    top, largest = L + min(0.3 * above, L), max(joint for joint, _ in moments) or 1
    panel = figure.add(Panel(1, 175 / top))
    for level in (0, L):
        panel.line([(-14, level), (14, level)], GREY, 1)
    panel.line([(0, 0), (0, top)], INK, 2.5)
    panel.force((8, 0.7 * L), (8, 0.4 * L), N, "e")
    panel.dimension((0, L), -12, "w", metres(L))
    for x, name, (joint, M) in zip((76, 162), ("y-y", "z-z"), moments, strict=True):
        head, rest = 26 * M / largest, 26 * (joint - M) / largest
        panel.line([(x, 0), (x, top)], GREY, 0.7)
        panel.shape([(x, 0), (x + psi * head, 0), (x + head, L), (x, L)], BLUE, BLUE, 0.13)
        panel.label((x, 0), f"About {name}", "s", gap=6)
        panel.label((x + head, L), f"{kN(M)} kNm", "se", BLUE, gap=2)
        if above and joint:
            panel.shape([(x, L), (x - rest, L), (x - 0.7 * rest, top), (x, top)], GREY, "", 0.15)
            panel.label((x, top), f"{kN(joint - M)} above", "se ne", GREY, gap=2)


def _truss_loads(panel: Panel, L: float, alpha: float, F: float, W: float, between: bool) -> None:
    """F and W are the vertical load and the suction on one panel."""
    for side in (1, -1):
        for share in [step / 8 for step in range(9)] if between else [0, 0.5, 1]:
            at = panel.off((L / 2 - side * (1 - share) * L / 2, share * L / 2 * tan(alpha)), 0, 18 if between else 3)
            size = 10 if between else 22 if share else 13
            if F:
                panel.arrow(panel.off(at, 0, size), at, INK, 0.7)
            if W:
                at = panel.off(at, 0, size + 2 if F else 0)
                size = 17 if share == 0.5 and not between else 10
                panel.arrow(at, panel.off(at, -side * size * sin(alpha), size * cos(alpha)), AMBER, 0.7)


def _truss_members(panel: Panel, at: Mapping[str, Point], forces: Mapping[str, float]) -> None:
    """Red in compression and blue in tension, and thicker for a greater force."""
    largest = max(map(abs, forces.values())) or 1
    colours = {name: RED if N > 0 else BLUE if N < 0 else GREY for name, N in forces.items()}
    for name, N in forces.items():
        for a, b in ((at[ends[0]], at[ends[1]]) for ends in (name, TWINS[name])):
            panel.line([a, b], colours[name], 1 + 2 * abs(N) / largest)
            panel.keep_clear(a, b)
    for name, sides in JOINT_SIDES.items():
        panel.dot(at[name], 3.5)
        panel.label(at[name], name, sides, gap=5)
    for name, N in forces.items():
        text = f"{kN(abs(N))}{' C' if N > 0 else ' T' if N < 0 else ''}"
        strut = dist(at["B"], at["C"]) * panel.scale
        short = name == "BC" and strut < 70  # too short to write along; its twin has room beside it
        outside = strut < 0.9 * measure(text) if short else name == "CD" and strut < 24
        (x_1, y_1), (x_2, y_2) = sorted(at[joint] for joint in (TWINS[name] if short or outside else name))
        middle = (x_1 + x_2) / 2, (y_1 + y_2) / 2
        if outside:
            end = panel.off(middle, 30, 14) if short else panel.off(middle, 0, 22)
            panel.line([middle, end], colours[name], 0.4)
            panel.label(end, text, "ne" if short else "n", colours[name], gap=1)
        elif short:
            panel.label((middle[0], 0.7 * middle[1]), text, "e", colours[name])
        else:
            turn = degrees(atan2(y_2 - y_1, x_2 - x_1))
            panel.label(middle, text, "n" if "B" in name else "s n", colours[name], turn=turn)


def fink_truss(
    figure: Drawing, L: float, alpha: float, cases: Sequence[tuple[str, float, float, float, Any]], between: bool
) -> None:
    """One drawing for each load case: its name, the vertical load and suction on a panel, reaction and forces."""
    rise, x_C = L / 2 * tan(alpha), L / (4 * cos(alpha) ** 2)
    at = {"A": (0.0, 0.0), "B": (L / 4, rise / 2), "C": (x_C, 0.0), "D": (L / 2, rise)}
    at |= {twin: (L - at[name][0], at[name][1]) for name, twin in zip("ABC", "HGE", strict=True)}
    for index, (name, F, W, R, forces) in enumerate(cases):
        loads = f"{kN(F)} kN down and {kN(W)} kN of suction" if W else f"{kN(F)} kN"
        title = f"{name}: {loads} {'spread along' if between else 'from'} each panel"
        panel = figure.to_scale((L, rise), (375, 170), title, under=index > 0)
        for x in (0, L):
            pin(panel, (x, 0), roller=x > 0)
            panel.label((x, 0), f"{kN(abs(R))} kN {'↓' if R < 0 else '↑'}", "s", gap=13)
        _truss_loads(panel, L, alpha, F, W, between)
        _truss_members(panel, at, forces._asdict())
        if index == 0:
            panel.dimension((0, L), panel.low / panel.y_scale, "s", f"{metres(L)}, pitch {number(degrees(alpha))}°")
            panel.dimension((0, rise), L, "e", metres(rise), gap=26)
