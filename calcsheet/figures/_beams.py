"""The one drawing of a beam, with its supports, loads, restraints and diagrams; and the figures of single spans."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise
from math import ceil, cos, sin
from typing import Any, NamedTuple

from ._drawing import AMBER, BLUE, GREEN, GREY, INK, RED, WHITE, Drawing, Panel, Point, kN, measure, metres, mm
from ._sections import dimensioned

Floats = Sequence[float]
STEPS = [step / 60 for step in range(61)]
MOST_LABELS, MOST_LANES = 12, 6
_HEIGHTS = {"top-flange": 1, "shear-centre": 0, "bottom-flange": -1}
# Sagging moment over the largest, along the length.
_DIAGRAMS: dict[str, Callable[[float], float]] = {
    "udl": lambda s: 4 * s * (1 - s),
    "point": lambda s: 2 * min(s, 1 - s),
    "udl-fixed": lambda s: 6 * s * (1 - s) - 1,
    "point-fixed": lambda s: 4 * min(s, 1 - s) - 1,
}


class Load(NamedTuple):
    """Spread from x to `end`, or else a force or a moment at x. A positive size is downward, or clockwise."""

    size: float
    text: str
    colour: str
    x: float
    end: float | None = None
    moment: bool = False


def pin(panel: Panel, at: Point, roller: bool = False) -> None:
    panel.shape([at, panel.off(at, -4.5, -8), panel.off(at, 4.5, -8)], WHITE)
    if roller:
        panel.line([panel.off(at, -4.5, -10.5), panel.off(at, 4.5, -10.5)])


def crosses(panel: Panel, places: Floats, y: float = 0) -> None:
    """Lateral restraints."""
    size = 3.5 if len(places) < 25 else 1.5
    for x in places:
        for up in (size, -size):
            panel.line([panel.off((x, y), -size, -up), panel.off((x, y), size, up)], AMBER, size / 2.3)


def spread_load(panel: Panel, start: float, end: float, y: float, colour: str, down: bool = True) -> None:
    """A row of arrows that stands on the level y."""
    top, count = panel.off((0, y), 0, 13)[1], ceil((end - start) * panel.scale / 22) or 1
    tail, head = (top, y) if down else (y, top)
    panel.box((start, end), (y, top), colour, "", 0.1)
    panel.line([(start, tail), (end, tail)], colour, 0.7)
    for x in (start + (end - start) * step / count for step in range(count + 1)):
        panel.arrow((x, tail), (x, head), colour, 0.6)


class Beam:
    """A column that takes the rest of the width. In each of its panels, x is the distance from the left end."""

    def __init__(self, figure: Drawing, L: float, margin: float = 12) -> None:
        self.figure, self.L, self.scale = figure, L, (figure.spare - 2 * margin) / L
        figure.columns.append([])

    def row(self, y_scale: float = 1, title: str = "") -> Panel:
        return self.figure.add(Panel(self.scale, y_scale, title, flush=True), under=True)

    def member(
        self,
        supports: Mapping[float, bool],
        held: Floats = (),
        half: int = 0,
        bays: Floats = (),
        name: str = "",
    ) -> Panel:
        """A line, or a side view 2 × `half` points deep. `supports` says by place whether each is fixed.

        Its length is dimensioned, or else those between `bays`, which are named and numbered if there is room.
        """
        panel = self.row()
        for x, fixed in supports.items():
            if fixed:
                left = -8 if x == 0 else 0 if x == self.L else -4
                panel.hatched((x + left / self.scale, x + (left + 8) / self.scale), (-10 - half, 10 + half))
            else:
                pin(panel, (x, -max(half, 1)))
        if half:
            panel.box((0, self.L), (-half, half))
        else:
            panel.line([(0, 0), (self.L, 0)], INK, 2.5)
        crosses(panel, held)
        lengths = [b - a for a, b in pairwise(bays or (0, self.L))]
        named = bool(name) and min(lengths) * self.scale > 75
        texts = [f"{name} {count}: " * named + metres(length) for count, length in enumerate(lengths, 1)]
        panel.dimension(bays or (0, self.L), -10 - 1.3 * half, "s", *texts)
        return panel

    def loaded(self, panel: Panel, loads: Sequence[Load]) -> None:
        """Spread loads stack in lanes, and forces and moments are named above those."""
        named, lanes, ends = len(loads) <= MOST_LABELS, [], [(one, one.end) for one in loads if one.end is not None]
        taken: list[tuple[int, float, float]] = []
        for load, end in ends:
            middle, reach = (load.x + end) / 2, max(end - load.x, named * (measure(load.text) + 4) / self.scale) / 2
            full = {lane for lane, left, right in taken if min(right - middle, middle - left) + reach > 1e-9}
            lanes.append(min(set(range(MOST_LANES)) - full, default=MOST_LANES - 1))
            taken.append((lanes[-1], middle - reach, middle + reach))
        pitch = 28 if named else 15
        top = max(pitch * (max(lanes, default=0) + 1) + 6, 30)
        for (load, end), lane in zip(ends, lanes, strict=True):
            spread_load(panel, load.x, end, 2 + pitch * lane, load.colour, load.size > 0)
        points = [load for load in loads if load.end is None]
        for load in points:
            if load.moment:
                way = 1 if load.size > 0 else -1
                turn = [panel.off((load.x, 0), way * 11 * sin(n / 5), 11 * cos(n / 5)) for n in range(-11, 12)]
                panel.line(turn[:-2], load.colour, 1.2)
                panel.arrow(turn[-4], turn[-1], load.colour, 1.2)
                panel.dashed((load.x, 0), (load.x, top), load.colour)
            else:
                tail, head = (top, 1.5) if load.size > 0 else (1.5, top)
                panel.arrow((load.x, tail), (load.x, head), load.colour)
        for (load, end), lane in zip(ends, lanes, strict=True) if named else ():
            xs = (load.x + (end - load.x) * eighths / 8 for eighths in (4, 2, 6, 3, 5, 1, 7, 0, 8))
            places = [(self.inside(x, load.text), 15.0 + pitch * lane) for x in xs]
            panel.label(places, load.text, "n nw ne", load.colour, gap=2, style="backed")
        for load in points if named else ():
            panel.label((self.inside(load.x, load.text), top), load.text, "n", load.colour, gap=2, style="backed")

    def inside(self, x: float, text: str) -> float:
        """The nearest place to x at which a text keeps to the length of the beam."""
        half = (measure(text) / 2 - 10) / self.scale
        return min(max(x, half), self.L - half)

    def span(self, q: float, P: float, a: float, held: Floats = (), cantilever: bool = False) -> None:
        """One span under a uniform load, and a point load at `a`."""
        panel = self.member({0: True} if cantilever else {0: False, self.L: False}, held)
        loads = Load(q, f"{kN(q)} kN/m", BLUE, 0, self.L), Load(P, f"{kN(P)} kN", RED, a)
        self.loaded(panel, [load for load in loads if load.size])

    def diagram(self, title: str, *curves: tuple[Iterable[Point], str], height: float = 46, reach: float = 0) -> Panel:
        """Curves and their colours, upward where positive. The scale leaves room for `reach` on each side."""
        lines = [(list(points), colour) for points, colour in curves]
        values = [reach, -reach, *(y for points, _ in lines for _, y in points)]
        panel = self.row(height / (max(values) - min(values) or 1), title)
        for points, colour in lines:
            panel.shape([(0, 0), *points, (self.L, 0)], colour, "", 0.13)
            panel.line([(0, 0), *points, (self.L, 0)], colour, 1)
        panel.line([(0, 0), (self.L, 0)], GREY, 0.7)
        return panel

    def sagging(self, moment: Callable[[float], float]) -> tuple[list[Point], str]:
        """A curve of a function of the share of the length, downward where positive."""
        return [(share * self.L, -moment(share)) for share in STEPS], BLUE

    def mid_span_moment(self, q: float, P: float) -> None:
        M_q, M_P = q * self.L**2 / 8, P * self.L / 4
        curve = self.sagging(lambda s: M_q * _DIAGRAMS["udl"](s) + M_P * _DIAGRAMS["point"](s))
        self.diagram(f"Moment: {kN(M_q + M_P)} kNm at mid-span", curve)


def simple_beam(figure: Drawing, section: Any, L: float, q: float, P: float, held: Floats = ()) -> None:
    """A simple span under a uniform and a central load, with its moment and shear diagrams."""
    dimensioned(figure, section, (80, 140))
    beam, V = Beam(figure, L), (q * L + P) / 2
    beam.span(q, P, L / 2, held)
    beam.mid_span_moment(q, P)
    beam.diagram(f"Shear: {kN(V)} kN at the supports", ([(0, V), (L / 2, P / 2), (L / 2, -P / 2), (L, -V)], RED))


def deflected_beam(
    figure: Drawing, section: Any, L: float, q: float, P: float, w_q: float, w_P: float, cantilever: bool
) -> None:
    """A span with its deflected shape. w_q and w_P are the greatest deflections under each load."""

    def w(s: float) -> float:
        if cantilever:
            return w_q * s**2 * (6 - 4 * s + s**2) / 3 + w_P * s**2 * (3 - s) / 2
        s = min(s, 1 - s)
        return w_q * 3.2 * (s - 2 * s**3 + s**4) + w_P * (3 * s - 4 * s**3)

    dimensioned(figure, section, (70, 95))
    beam = Beam(figure, L)
    beam.span(q, P, L if cantilever else L / 2, cantilever=cantilever)
    beam.diagram(f"Deflection: {mm(w_q + w_P)} mm, exaggerated", beam.sagging(w))


def sheared_beam(figure: Drawing, section: Any, L: float, q: float, P: float, a: float, V_Rd: float) -> None:
    """A simple span with a point load at `a`, and its shear diagram against the resistance."""
    dimensioned(figure, section, (80, 130))
    beam, left, right = Beam(figure, L), q * L / 2 + P * (L - a) / L, q * L / 2 + P * a / L
    beam.span(q, P, a)
    # A limit that is far above the shear would flatten the diagram.
    limits = {V_Rd / 2: "half of the resistance", V_Rd: "resistance"}
    near = [V for V in limits if V <= 2.2 * max(left, right)]
    shear = [(0, left), (a, left - q * a), (a, left - q * a - P), (L, -right)]
    title = f"Shear: {kN(left)} kN on the left, {kN(right)} kN on the right"
    panel = beam.diagram(title, (shear, RED), height=90, reach=max(near, default=0))
    for V in near:
        for level in (V, -V):
            panel.dashed((0, level), (L, level), AMBER)
        panel.label((L, V), f"{limits[V]}, {kN(V)} kN", "nw", AMBER, gap=2)


def twisted_beam(figure: Drawing, section: Any, L: float, q: float, q_T: float, e: float) -> None:
    """A simple span under a uniform load q, of which q_T acts at e from the centre, with its moment and torque."""
    top, b, arm = section.h / 2, section.b, min(e, 2 * section.h) if q_T else 0  # a far load is drawn closer
    cut = dimensioned(figure, section, (90 * b / max(b, b / 2 + arm), 120))
    if arm:
        cut.line([(0, -top), (arm, -top)], GREY, 1.5)
        cut.dashed((arm, -top), cut.off((arm, top), 0, 22))
        cut.arrow(cut.off((arm, -top), 0, 24), (arm, -top))
        cut.dimension((0, arm), top, "n", f"{kN(q_T)} kN/m at {mm(e)} mm", gap=24)
    beam, T = Beam(figure, L), q_T * e * L / 2
    beam.span(q, 0, 0, (0, L))
    beam.mid_span_moment(q, 0)
    beam.diagram(f"Torque: {kN(T)} kNm at the supports", ([(0, T), (L, -T)], RED))


def primary_span(figure: Drawing, L: float, n_sec: int, F: float, g: float, studs: Sequence[int]) -> None:
    """A span under equal point loads, with the studs in an end bay and in an inner bay, and its moment diagram."""
    beam, a = Beam(figure, L), L / (n_sec + 1)
    places = [a * j for j in range(1, n_sec + 1)]
    panel = beam.member({0: False, L: False}, bays=(0, *places, L))
    beam.loaded(panel, [Load(F, f"{kN(F)} kN", RED, x) for x in places])
    for bay in range(n_sec + 1):
        panel.label(((bay + 0.5) * a, 2), f"{studs[0] if bay in (0, n_sec) else studs[1]} studs", "n", GREY)
    along = sorted([L * share for share in STEPS] + places)
    M = {x: (n_sec * F + g * L) / 2 * x - g * x**2 / 2 - sum(F * max(x - p, 0) for p in places) for x in along}
    beam.diagram(f"Moment: {kN(max(M.values()))} kNm at mid-span", ([(x, -M[x]) for x in M], BLUE))


def member_moments(figure: Drawing, section: Any, L: float, N: float, about_y: Any, about_z: Any) -> None:
    """The section, and the moment diagram about each axis from end 1 to end 2."""
    dimensioned(figure, section)
    beam = Beam(figure, L, 34)
    for name, d, colour in (("y-y", about_y, BLUE), ("z-z", about_z, GREEN)):
        hump = _DIAGRAMS["udl" if d.load == "uniform" else "point"]
        curve = [(s * L, -d.M_1 * (1 - s) - d.M_2 * s - d.M_0 * hump(s)) for s in STEPS], colour
        panel = beam.diagram(f"About {name}: " + (f"largest moment {kN(d.M_Ed)} kNm" if d.M_Ed else "no moment"), curve)
        if d.M_Ed:
            panel.label((0, -d.M_1), kN(d.M_1), "w")
            panel.label((L, -d.M_2), kN(d.M_2), "e")
        if d.load != "none":
            panel.label((L / 2, -d.M_s), kN(d.M_s), "s" if d.M_0 > 0 else "n")
    force = f"{kN(abs(N))} kN of {'tension' if N < 0 else 'compression'}" if N else "no axial force"
    beam.row().label((L / 2, 0), f"End 1 on the left; {metres(L)} long, with {force}", "c", GREY)


def _load_on_section(cut: Panel, section: Any, level: str) -> None:
    """The load where it meets the section. On a channel it is in line with the shear centre."""
    y = section.t_w / 2 - section.c_z - section.e_0 if section.shape == "channel" else 0
    at = y, _HEIGHTS[level] * section.h / 2
    cut.arrow(cut.off(at, 0, 24), at)
    cut.dot(at, 2.5, RED, RED)


def span_segment(figure: Drawing, section: Any, L: float, M: float, shape: str, psi: float | None, level: str) -> None:
    """A length that is held at both ends. `shape` names its moment diagram, and psi belongs to end moments."""
    cut = dimensioned(figure, section, (70, 90))
    if psi is None or level != "shear-centre":
        _load_on_section(cut, section, level)
    beam, z = Beam(figure, L), 7 * _HEIGHTS[level]
    panel = beam.member({}, half=7)
    if shape.startswith("udl"):
        spread_load(panel, 0, L, z, RED)
    elif shape.startswith("point"):
        panel.arrow((L / 2, z + 26), (L / 2, z))
    for y in (-7, 7):
        crosses(panel, (0, L), y)
    if psi is not None:
        beam.diagram(f"Moment: {kN(M)} kNm at one end, {kN(psi * M)} kNm at the other", ([(0, -1), (L, -psi)], BLUE))
    elif shape in _DIAGRAMS:
        beam.diagram(f"Moment: {kN(M)} kNm at its largest", beam.sagging(_DIAGRAMS[shape]))
    else:
        beam.row().label((0, 0), f"Moment: {kN(M)} kNm at its largest,\non the diagram that C₁ and C₂ stand for", "e")


def cantilever_segment(
    figure: Drawing, section: Any, L: float, root: str, tip: str, tip_moment: bool, level: str
) -> None:
    """`root` and `tip` say in words how each is held."""
    _load_on_section(dimensioned(figure, section, (70, 90)), section, level)
    panel, moment = Beam(figure, L).member({0: True}, half=7), ", with a moment" * tip_moment
    for x, top, text, side in ((0, 52, f"Root: {root.lower()}", "se"), (L, 34, f"Tip: {tip.lower()}{moment}", "sw")):
        panel.line([(x, 7), (x, top)], GREY, 0.6)
        panel.label(panel.off((x, top), 0, 3), text, side)


def _places(L: float, spacing: float) -> list[float]:
    """Restraints at this spacing with a whole bay at or near mid-span, as the check takes them."""
    bays = ceil(L / spacing - 1e-9)
    if bays > 200:
        return [L * step / 200 for step in range(201)]
    first = (L - (bays - 2) * spacing) / 2 if bays > 2 else spacing
    return [0, *(first + step * spacing for step in range(bays - 1)), L]


def roof_beam(
    figure: Drawing, section: Any, L: float, q: float, q_up: float, top: float | None, bottom: float | None
) -> None:
    """A simple span under gravity and uplift. `top` and `bottom` are the spacings of each flange's restraints."""
    dimensioned(figure, section, (80, 130))
    beam = Beam(figure, L)
    panel = beam.member({0: False, L: False}, half=7)
    for spacing, y, side, name in ((top, 7, "n", "Top"), (bottom, -7, "s", "Bottom")):
        if spacing:
            crosses(panel, _places(L, spacing), y)
            panel.label((L / 2, y), f"{name} flange held at most {metres(spacing)} apart", side, AMBER, gap=7)
    cases = [case for case in ((q, "Gravity", "s", BLUE), (-q_up, "Uplift", "n", RED)) if case[0]]
    curves = [([(s * L, -load * _DIAGRAMS["udl"](s)) for s in STEPS], colour) for load, _, _, colour in cases]
    panel = beam.diagram("", *curves, height=70)
    for load, name, side, colour in cases:
        panel.label((L / 2, -load), f"{name}: {kN(abs(load))} kN/m, {kN(abs(load) * L**2 / 8)} kNm", side, colour)
