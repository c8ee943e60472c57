"""A beam on any supports. Its analysis needs numpy, so that is imported only by the figures that use it."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ..kernel.numbers import utilisation
from ._beams import Beam, Load, crosses
from ._drawing import AMBER, BLUE, GREEN, GREY, RED, Drawing, Panel, kN, number
from ._plots import Plot
from ._sections import dimensioned

ACTIONS = {"permanent": ("G", BLUE), "variable": ("Q", RED), "design": ("design", GREEN)}
LEVELS = {"top-flange": ", top", "bottom-flange": ", bottom"}


class Worked(NamedTuple):
    """A segment as the sheet checked it, with its critical load case."""

    segment: Any
    found: Any
    utilisation: float


def _held(layout: Any) -> list[float]:
    segments = layout.segments
    return sorted({s.start for s in segments if s.root != "end"} | {s.end for s in segments if s.root != "start"})


def _mark_supports(panel: Panel, layout: Any, low: float, high: float) -> None:
    for x in layout.supports:
        panel.line([(x, low), (x, high)], GREY, 0.3, "1 2")


def _load(row: Any, L: float) -> Load:
    (letter, colour), level = ACTIONS[row.action], LEVELS.get(row.level, "")
    if row.q:
        return Load(row.q, f"{letter} {kN(row.q)} kN/m{level}", colour, row.x or 0, row.x_end or L)
    if row.P:
        return Load(row.P, f"{letter} {kN(row.P)} kN{level}", colour, row.x)
    return Load(row.M, f"{letter} {kN(row.M)} kNm", colour, row.x, moment=True)


def loaded_beam(figure: Drawing, section: Any, layout: Any, loads: Sequence[Any], restrained: bool) -> None:
    dimensioned(figure, section, (60, 85))
    beam, bays = Beam(figure, layout.L), (0, *(span.end for span in layout.spans))
    panel = beam.member(layout.supports, () if restrained else _held(layout), 0, bays, "Span")
    beam.loaded(panel, [_load(row, layout.L) for row in loads])


def _envelope(beam: Beam, solved: Any, values: Any, title: str, colour: str, up: int, height: float) -> None:
    """The envelope of some rows of values, with its peaks. With up = -1, a positive value hangs down."""
    x, layout, size = solved.x, solved.layout, abs(values).max() or 1
    low, high = (up * values).min(axis=0), (up * values).max(axis=0)
    outer = [(zip(x, edge, strict=True), colour) for edge in (low.clip(max=0), high.clip(min=0))]
    panel = beam.diagram(title, *outer, height=height)
    _mark_supports(panel, layout, min(low.min(), 0), max(high.max(), 0))
    panel.line(zip(x, low.clip(min=0) + high.clip(max=0), strict=True), colour, 0.6)  # the inner edge
    panel.line([(0, 0), (layout.L, 0)], GREY, 1)
    for sign, edge in ((1, high), (-1, -low)):
        share = (edge / size).round(9)
        rising = [n for n in range(len(x)) if share[n] > (max(share[n - 1], 0.02) if n else 0.02)]
        for peak in (n for n in rising if share[n] == share[abs(x - x[n]) < 0.04 * layout.L].max()):
            text, side = number(up * sign * edge[peak]), "n" if sign > 0 else "s"
            panel.label((beam.inside(x[peak], text), sign * edge[peak]), text, side, gap=2)


def force_envelopes(figure: Drawing, cases: Any) -> None:
    beam = Beam(figure, cases.beam.layout.L)
    _envelope(beam, cases.beam, cases.M / 1e3, "Moment, kNm, drawn on the side in tension", BLUE, -1, 70)
    _envelope(beam, cases.beam, cases.V / 1e3, "Shear, kN", RED, 1, 70)


def deflection_envelopes(figure: Drawing, beam: Any) -> None:
    from ..analysis.beam_cases import variable_deflections
    from ..analysis.beam_statics import PERMANENT

    drawn, w = Beam(figure, beam.layout.L), variable_deflections(beam)
    _envelope(drawn, beam, w * 1e3, "Under variable load, mm", GREEN, -1, 50)
    _envelope(drawn, beam, (w + beam.w[PERMANENT]) * 1e3, "Under permanent and variable load, mm", BLUE, -1, 50)


def buckled_shape(figure: Drawing, cases: Any, stiffness: Any, h: float, worked: Sequence[Worked]) -> None:
    """Both flanges on plan. Each segment has its own load case and its own scale, and the one that governs is bold."""
    import numpy as np

    from ..analysis.beam_buckling import Model

    layout, worst = cases.beam.layout, max(worked, key=lambda item: item.utilisation)
    plot = Plot(figure, (0, layout.L), (0, 1), (figure.spare - 24, 65))
    _mark_supports(plot, layout, 0, 1.1)
    plot.line([(0, 0), (layout.L, 0)], GREY, 0.7)
    for item in worked:
        x = np.linspace(item.segment.start, item.segment.end, 49)
        v, phi = Model(cases.beam, item.segment, stiffness).mode(cases.factors[item.found.case], x)
        flanges = np.array([v - phi * h / 2, v + phi * h / 2])
        flanges /= flanges.flat[abs(flanges).argmax()] * (1 if item is worst else 1.6)
        for flange, name, colour in zip(flanges, ("Top flange", "Bottom flange"), (BLUE, RED), strict=True):
            plot.curve(zip(x, flange, strict=True), colour, name, 1.8 if item is worst else 0.7)
    for index, segment in enumerate(layout.segments, 1):
        plot.label(((segment.start + segment.end) / 2, 1), str(index), "n", GREY, style="optional")
    crosses(plot, _held(layout))
    plot.legend()


def utilisation_along(
    figure: Drawing,
    cases: Any,
    V_Rd: float,
    resistance: Callable[..., float],
    given: Sequence[Any],
    worked: Sequence[Worked],
    deflections: Sequence[float],
) -> None:
    """`resistance(V, *given)` is the clause for bending with shear. `deflections` is by span, or empty."""
    from ..analysis.beam_cases import bending_shares

    x, layout = cases.beam.x, cases.beam.layout
    bending, shear = bending_shares(cases, resistance, given), abs(cases.V).max(axis=0) / V_Rd
    buckling = [(item.segment.start, item.segment.end, item.utilisation) for item in worked]
    sagging = [(span.start, span.end, ratio) for span, ratio in zip(layout.spans, deflections, strict=False)]
    top = 1.12 * max(1, *bending, *shear, *(step[2] for step in buckling + sagging))
    plot = Plot(figure, (0, layout.L), (0, top), (figure.spare - 50, 125))
    plot.axes("Distance from the left end, m", "Utilisation")
    _mark_supports(plot, layout, 0, top)
    plot.dashed((0, 1), (layout.L, 1))
    plot.curve(zip(x, bending, strict=True), BLUE, "Bending")
    plot.curve(zip(x, shear, strict=True), RED, "Shear", 1)
    for steps, name, colour in ((buckling, "Buckling, by segment", AMBER), (sagging, "Deflection, by span", GREEN)):
        for a, b, ratio in steps:
            plot.curve([(a, ratio), (b, ratio)], colour, name, 1.8)
        if steps:
            a, b, worst = max(steps, key=lambda step: step[2])
            plot.label(((a + b) / 2, worst), utilisation(worst), "n s", colour, style="backed")
    plot.legend()
