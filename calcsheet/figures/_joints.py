"""The one drawing of bolts, holes, welds and their dimensions; and the figures of joints. Dimensions are in mm."""

from collections.abc import Iterable, Sequence
from math import cos, degrees, radians, sin, sqrt, tan
from typing import Any

from ._drawing import AMBER, BEHIND, GREY, INK, PALE, RED, WHITE, Drawing, Panel, Point, Range, mm
from ._sections import centre_line, draw_section

BOLT = "#aab4c0"


def chain(panel: Panel, places: Sequence[float], e: float, edge: float, side: str, both: bool = True) -> None:
    """Dimensions of evenly spaced bolts, with the distance e before them and, unless `both` is off, after them."""
    marks, texts, gaps = [places[0] - e, places[0]], [mm(e)], len(places) - 1
    if gaps:
        marks.append(places[-1])
        texts.append(f"{gaps} × " * (gaps > 1) + mm(places[1] - places[0]))
    panel.dimension(marks + [places[-1] + e] * both, edge, side, *texts, *[mm(e)] * both)


def bolts(panel: Panel, centres: Iterable[Point], d_0: float, d: float, travel: Point = (0, 0)) -> None:
    """Bolts in round holes, or in slots whose two ends are `travel` apart."""
    for centre in centres:
        panel.dot(centre, ((d_0 + travel[0]) * panel.scale, (d_0 + travel[1]) * panel.scale))
        panel.dot(centre, d * panel.scale, BOLT, GREY)


def bolt_side(panel: Panel, x: float, y: Range, d: float, sunk: float = 0, lying: bool = False) -> None:
    """A bolt at x through the grip y, with its head at y[0], or sunk into that face. `lying` swaps the axes."""
    r, (low, high) = d / 2, y
    head = [(r + sunk, low), (r, low + sunk)] if sunk else [(1.6 * r, low - 1.3 * r), (1.6 * r, low), (r, low)]
    half = [*head, (r, high), (1.6 * r, high), (1.6 * r, high + 1.6 * r), (r, high + 1.6 * r), (r, high + 2.1 * r)]
    points = [(x + a, b) for a, b in half] + [(x - a, b) for a, b in reversed(half)]
    panel.shape([(b, a) for a, b in points] if lying else points, BOLT)


def weld_run(panel: Panel, x: Range, y: Range) -> None:
    panel.box(x, y, AMBER, AMBER)


def _torn(panel: Panel, holes: Any, xs: Sequence[float], ys: Sequence[float], tearing: str) -> None:
    """What tears from a ply whose end lies e_1 before the first bolt."""
    low, high, blocks = ys[0] - holes.e_2, ys[-1] + holes.e_2, []
    if tearing == "eccentric":
        blocks = [(low, ys[-1])]
    elif tearing == "concentric" and holes.n_2 > 1:
        outer = holes.n_2 == 2 and 2 * holes.e_2 < holes.p_2
        blocks = [(low, ys[0]), (ys[-1], high)] if outer else [(ys[0], ys[-1])]
    for y in blocks:
        panel.box((xs[0] - holes.e_1, xs[-1]), y, RED, "", 0.14)


class _Lap:
    """A grid of bolts through two plates, with x = 0 at the end of the upper plate."""

    def __init__(self, holes: Any, bolt: Any) -> None:
        self.holes, self.bolt = holes, bolt
        self.xs = [holes.e_1 + index * (holes.p_1 or 0) for index in range(holes.n_1)]
        self.ys = [holes.e_2 + index * (holes.p_2 or 0) for index in range(holes.n_2)]
        self.length, self.width = self.xs[-1] + holes.e_1, self.ys[-1] + holes.e_2
        self.name = f"{holes.n_1 * holes.n_2} {bolt.name}"
        self.in_holes = f"{self.name} in {mm(holes.d_0)} mm holes"

    def plan(self, panel: Panel, x: Range, tearing: str, travel: Point = (0, 0)) -> None:
        """The lower plate starts at x[0], and the upper one ends at x[1]."""
        panel.box((x[0], 0), (0, self.width), BEHIND)
        panel.box((0, x[1]), (0, self.width))
        panel.dashed((self.length, 0), (self.length, self.width))
        _torn(panel, self.holes, self.xs, self.ys, tearing)
        bolts(panel, [(a, b) for a in self.xs for b in self.ys], self.holes.d_0, self.bolt.d, travel)
        chain(panel, self.ys, self.holes.e_2, x[0], "w")
        chain(panel, self.xs, self.holes.e_1, self.width, "n")

    def side(self, panel: Panel, plies: Sequence[tuple[Range, float, str]], sunk: float = 0) -> None:
        """Each ply is an extent, a thickness and a colour. They hang down from y = 0."""
        level = 0.0
        for x, t, colour in plies:
            if t:
                panel.box(x, (level - t, level), colour)
                level -= t
        for place in self.xs:
            bolt_side(panel, place, (level, 0), self.bolt.d, sunk)


def bolted_lap(
    figure: Drawing,
    holes: Any,
    bolt: Any,
    plies: tuple[float, float, float, int],
    V: float,
    tearing: str,
    l_slot: float | None,
    along: bool,
    h_cs: float | None,
) -> None:
    """The joint in plan, over its side view. `plies` is t_1, t_2, the packing and the number of shear planes."""
    (t_1, t_2, t_pack, n_s), lap = plies, _Lap(holes, bolt)
    run, cover = min(0.25 * max(lap.length, 1.5 * lap.width), 6 * bolt.d), t_2 * (n_s == 2)
    title = f"{lap.name} in {mm(holes.d_0)} × {mm(l_slot)} mm slots" if l_slot else lap.in_holes
    title += (f", countersunk {mm(h_cs)} deep" if h_cs else "") + (f", through {mm(t_pack)} packing" if t_pack else "")
    end, height = lap.length + run, lap.width + cover + t_1 + t_pack + t_2 + 2 * bolt.d
    plan = figure.to_scale((end + run, height), (320, 200), title)
    travel, middle = l_slot - holes.d_0 if l_slot else 0, (end, lap.width / 2)
    lap.plan(plan, (-run, end), tearing, (travel, 0) if along else (0, travel))
    plan.force(middle, plan.off(middle, 26, 0), V, "e")

    side, lower = figure.add(Panel(plan.scale, plan.scale), under=True), (-run, lap.length)
    layers = (lower, cover, BEHIND), ((0, end), t_1, PALE), ((0, lap.length), t_pack, AMBER), (lower, t_2, BEHIND)
    lap.side(side, layers, h_cs or 0)
    side.label((end, -cover - t_1 / 2), f"t₁ = {mm(t_1)}", "e")
    side.label((-run, -cover - t_1 - t_pack - t_2 / 2), f"t₂ = {mm(t_2)}", "w")


def slotted_tube(
    figure: Drawing, section: Any, holes: Any, bolt: Any, t_p: float, s: float, L_w: float, l_p: float | None
) -> None:
    """The plate in plan, over its side view. Without l_p, the gaps beside the lap are drawn 50 mm wide."""
    lap, r = _Lap(holes, bolt), section.d / 2
    spare = (l_p - lap.length) / 2 if l_p else 0.05
    mouth, mid = lap.length + spare, lap.width / 2
    welded, end = (mouth, mouth + L_w), mouth + L_w + 1.2 * r
    title = f"Plate {mm(lap.width)} × {mm(t_p)}; {lap.in_holes}"
    plan = figure.to_scale((end + spare, lap.width + max(2 * r, 2 * t_p + 2 * bolt.d)), (340, 195), title)
    lap.plan(plan, (-spare, welded[1]), "concentric")
    weld_run(plan, welded, (mid - r - s, mid + r + s))
    plan.box((mouth, end), (mid - r, mid + r), WHITE)
    plan.dashed((welded[1], mid - r), (welded[1], mid + r))
    plan.dimension(welded, lap.width, "n")
    plan.label((end, mid), f"{section.name}\n4 welds, leg {mm(s)}", "e")

    side = figure.add(Panel(plan.scale, plan.scale), under=True)
    side.box((mouth, end), (-t_p / 2 - r, r - t_p / 2), WHITE)
    weld_run(side, welded, (-t_p - s, s))
    lap.side(side, [((0, welded[1]), t_p, PALE), ((-spare, lap.length), t_p, BEHIND)])
    under = -2 * t_p - bolt.d
    side.line([(-spare, under), (-spare, bolt.d)], INK, 2.5)
    side.label((-spare, -1.5 * t_p), "Gusset", "w")
    if l_p:
        side.dimension((-spare, mouth), min(under, -t_p / 2 - r), "s", f"free length {mm(l_p)}")


def _convex(ring: list[Point]) -> list[Point]:
    """An anticlockwise run of corners, without those that turn inwards."""
    for index in range(1, len(ring) - 1):
        (x_0, y_0), (x, y), (x_1, y_1) = ring[index - 1 : index + 2]
        if (x - x_0) * (y_1 - y) <= (y - y_0) * (x_1 - x):
            return _convex(ring[:index] + ring[index + 1 :])
    return ring


def angle_on_gusset(
    figure: Drawing, section: Any, leg: float, holes: Any, bolt: Any, t_p: float, welds: tuple[float, ...], theta: float
) -> None:
    """The gusset with the brace on it, and the bolted leg. `welds` is the throat and the two welded lengths."""
    (a, L_h, L_v), lap, toe, heel = welds, _Lap(holes, bolt), -holes.e_2, leg - holes.e_2
    xs, slope = lap.xs, min(max(theta, radians(8)), radians(82))
    end = lap.length + max(0.4 * lap.length, leg)
    start = max(-toe / tan(slope), heel * tan(slope)) + 4 * a  # the end of the angle clears the welds

    def turned(x: float, y: float) -> Point:
        return (start + x) * cos(theta) - y * sin(theta), (start + x) * sin(theta) + y * cos(theta)

    sizes = max(L_h, turned(1.1 * end, toe)[0]), max(L_v, turned(1.1 * end, heel)[1])
    whole = figure.to_scale(sizes, (175, 165), f"Gusset {mm(t_p)} thick, with welds\nof throat {mm(a)} on both sides")
    tips = [(max(x, 0), max(y, 0)) for x, y in (turned(lap.length, y) for y in (toe, max(heel, -toe)))]
    whole.shape([(0, 0), *_convex([(L_h, 0), *tips, (0, L_v)])], BEHIND)
    weld_run(whole, (0, L_h), (0, a * sqrt(2)))
    weld_run(whole, (0, a * sqrt(2)), (0, L_v))
    detail = figure.to_scale((end, leg), (160, 80), f"{section.name}\n{lap.in_holes}")
    for low in (toe, heel - section.t):
        whole.shape([turned(0, low), turned(end, low), turned(end, heel), turned(0, heel)])
        detail.box((0, end), (low, heel))
    centre_line(whole, (0, 0), turned(1.1 * end, 0))
    bolts(whole, [turned(x, 0) for x in xs], holes.d_0, bolt.d)
    whole.label(turned(1.1 * end, 0), f"{degrees(theta):.4g}°", "ne", gap=1)
    whole.dimension((0, L_h), 0, "s")
    whole.dimension((0, L_v), 0, "w")
    if len(xs) > 1:
        _torn(detail, holes, xs, [0], "eccentric")
    bolts(detail, [(x, 0) for x in xs], holes.d_0, bolt.d)
    chain(detail, xs, holes.e_1, toe, "s", both=False)
    detail.dimension((toe, 0), 0, "w")
    detail.dimension((toe, heel), end, "e")


def end_plate_views(
    figure: Drawing, beam: Any, column: Any, holes: Any, bolt: Any, t_p: float, a: float, V: float, T: float
) -> None:
    """A partial-depth end plate, drawn close under the top flange, where it restrains the beam best."""
    h, leg, lap = beam.h, a * sqrt(2), _Lap(holes, bolt)
    top = h - beam.t_f - min(beam.r, (h - 2 * beam.t_f - lap.length) / 2)
    plate, rows = (top - lap.length, top), [top - lap.length + z for z in lap.xs]
    tall, end, half = (-0.12 * h, 1.12 * h), t_p + 0.7 * h, max(column.b, lap.width, beam.b) / 2
    title = f"Plate {mm(lap.length)} × {mm(lap.width)} × {mm(t_p)}; {lap.name}; welds of throat {mm(a)}"
    panel = figure.to_scale((column.h + end + 2 * half, 1.24 * h), (350, 195), title)
    for x in ((-column.h, 0), (-column.h, column.t_f - column.h), (-column.t_f, 0)):
        panel.box(x, tall, BEHIND)
    for depth in ((0, h), (0, beam.t_f), (h - beam.t_f, h)):
        panel.box((t_p, end), depth)
    panel.box((0, t_p), plate, WHITE)
    weld_run(panel, (t_p, t_p + leg), plate)
    for z in rows:
        bolt_side(panel, z, (-column.t_f, t_p), bolt.d, lying=True)
    panel.label((-column.h / 2, tall[1]), column.name)
    panel.label((t_p, 0), beam.name, "se")
    panel.force((0.45 * end, 0.85 * h), (0.45 * end, 0.55 * h), V, "e")
    if T:
        panel.force((0.45 * end, 0.35 * h), (0.9 * end, 0.35 * h), T, "s", "tie {} kN")

    mid = panel.off((end + half, 0), 42, 0)[0]
    lines, web = [mid - holes.p_2 / 2, mid + holes.p_2 / 2], beam.t_w / 2 + leg
    panel.box((mid - column.b / 2, mid + column.b / 2), tall, BEHIND, GREY)
    panel.box((mid - lap.width / 2, mid + lap.width / 2), plate, WHITE)
    weld_run(panel, (mid - web, mid + web), plate)
    draw_section(panel, beam, (mid, h / 2))
    bolts(panel, [(y, z) for y in lines for z in rows], holes.d_0, bolt.d)
    chain(panel, lines, holes.e_2, tall[0], "s")
    chain(panel, rows, holes.e_1, mid + half, "e")
    panel.dimension((0, h), mid - half, "w")


def _weld_section(figure: Drawing, weld: str, t: float, a: float, runs: int, gap: float) -> None:
    if weld in ("fillet", "t-butt"):
        # A T-butt weld is prepared at 45°, and its throat runs from the root to the face of the fillet.
        inside = (t - gap) / 2 if weld == "t-butt" else 0
        leg = max(a * sqrt(2) - inside, 0)
        reach = 1.5 * t + max(leg, inside)
        base, depth, top, text = reach, t, 1.4 * reach, f"a = {mm(a)}"
        bead = [(t / 2 - inside, 0), (t / 2 + leg, 0), (t / 2, max(leg, inside))]
        at, side = (t / 2 + leg / 2, leg / 2), "ne"
    else:
        base, depth, top, text = t / 2, 1.6 * t, 1.6 * t, f"a = {mm(a)}" if a < t else "full\npenetration"
        bead, at, side = [(t / 2 - a, 0), (t / 2, -0.58 * a), (t / 2, 0.58 * a)], (t / 2, 0), "e"
    panel = figure.to_scale((2 * base, depth + top), (110, 115))
    panel.box((-base, base), (-depth, 0), BEHIND)
    panel.box((-t / 2, t / 2), (0, top))
    for sign in [1, -1][:runs]:
        panel.shape([(sign * x, y) for x, y in bead], AMBER)
    panel.label(at, text, side, AMBER)
    if weld == "t-butt":
        panel.label((0, -t), f"unwelded gap {mm(gap)}", "s")
    panel.dimension((-t / 2, t / 2), top, "n")


def welded_joint(
    figure: Drawing,
    weld: str,
    t: float,
    a: float,
    runs: int,
    gap: float,
    lengths: Range,
    loads: tuple[float, float, float],
) -> None:
    """`lengths` is overall and effective. `loads` is the force along, the force across and the moment."""
    _weld_section(figure, weld, t, a, runs, gap)
    (L, l_eff), (F_L, F_T, M) = lengths, loads
    height = max(0.25 * L, 3 * a)
    run = figure.to_scale((1.12 * L, height), (figure.spare - 10, 85))
    run.box((-0.06 * L, 1.06 * L), (-0.25 * height, 0), BEHIND)
    run.box((0, L), (0, height))
    run.box((0, L), (0, a), WHITE)
    weld_run(run, ((L - l_eff) / 2, (L + l_eff) / 2), (0, a))
    run.dimension((0, L), -0.25 * height, "s", f"{runs} × " * (runs > 1) + f"{mm(L)}, effective {mm(l_eff)}")
    rise = run.off((0, height), 0, 28)[1]
    if F_L:
        run.force((0.3 * L, 0.55 * height), (0.7 * L, 0.55 * height), F_L, "n")
    if F_T:
        run.force((L / 2, height), (L / 2, rise), F_T, "n")
    if M:
        run.arrow((0.03 * L, rise), (0.03 * L, height))
        run.force((0.97 * L, height), (0.97 * L, rise), M, "w", "{} kNm")
