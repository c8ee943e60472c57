"""Curves of resistance with a member's own point on them, and charts of bars. A curve comes from the sheet's clause."""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate
from math import hypot
from typing import Any

from ..analysis.labels import row_name
from ..kernel.numbers import NOISE, utilisation
from ._beams import STEPS
from ._drawing import AMBER, BLUE, DASHED, GREEN, GREY, INK, RED, Drawing, Point, kN, mm, number
from ._plots import Plot, bar_chart
from ._sections import dimensioned

MOST_LAYERS = 12
_MARKS = (("circle", BLUE), ("square", RED), ("triangle", GREEN), ("diamond", AMBER))


def _buckling_plot(figure: Drawing, largest: float, reduction: str) -> tuple[Plot, list[float]]:
    """Axes that reach past a slenderness, and the slendernesses to draw curves at."""
    end = max(2.5, 1.15 * largest)
    plot, along = Plot(figure, (0, end), (0, 1.08), (figure.spare - 44, 128)), [end * s**1.5 for s in STEPS[1:]]
    plot.axes("Non-dimensional slenderness", reduction)
    plot.curve([(0, 1), (1, 1), *((x, 1 / x**2) for x in along if x > 1)], GREY, "Yield and elastic", 0.7, DASHED)
    return plot, along


def column_curves(
    figure: Drawing, section: Any, modes: Mapping[str, Any], chi: Callable[[float, float], float]
) -> None:
    """`chi(slenderness, alpha)` is the clause that gives the reduction factor. With no section, only the curves."""
    if section is not None:
        dimensioned(figure, section)
    plot, along = _buckling_plot(figure, max(mode.lambda_ for mode in modes.values()), "Reduction factor χ")
    marked, drawn = list(zip(modes.items(), _MARKS, strict=False)), set()
    for (_, mode), (_, colour) in marked:
        if mode.curve not in drawn:
            plot.curve([(x, chi(x, mode.alpha)) for x in along], colour, width=1)
            drawn.add(mode.curve)
    for (name, mode), (kind, colour) in marked:
        text = f"{'Torsional' if name == 'T' else f'{name}-{name}'}: curve {mode.curve}, χ = {number(mode.chi, 3)}"
        plot.point((mode.lambda_, mode.chi), colour, text, kind)
    plot.legend()


def ltb_curves(figure: Drawing, lambda_LT: float, curve: Any, k_c: float, use_f: bool, annex: Any, rule: Any) -> None:
    """`rule` is the clause ltb_resistance, which is run along the curve."""
    plot, along = _buckling_plot(figure, lambda_LT, "Reduction factor")
    found = {x: rule(x, curve, k_c, use_f, 0, 0, annex) for x in sorted([*along, lambda_LT])}
    plot.curve([(x, point.chi_LT) for x, point in found.items()], BLUE, f"Curve {curve.name}")
    if any(point.chi_LT_mod != point.chi_LT for point in found.values()):
        plot.curve([(x, point.chi_LT_mod) for x, point in found.items()], GREEN, "Modified by f", 1)
    own = found[lambda_LT].chi_LT_mod
    plot.point((lambda_LT, own), RED, f"This beam: {number(own, 3)} at {number(lambda_LT, 3)}")
    plot.legend()


def _domains(figure: Drawing, width: float, axes: Sequence[str], *parts: tuple[list[Point], Point, str, str]) -> None:
    """Each part is a curve of resistance in N and Nm, its design point, its colour and its name."""
    x, y = (max(point[n] for curve, own, _, _ in parts for point in (*curve, own)) / 1e3 for n in (0, 1))
    plot = Plot(figure, (0, 1.06 * x), (0, 1.08 * y), (width, 125))
    plot.axes(axes[0], axes[1])
    for curve, _, colour, name in parts:
        points = [(a / 1e3, b / 1e3) for a, b in curve]
        plot.shape([(0, 0), *points], colour, "", 0.07)
        plot.curve(points, colour, name)
    for _, (a, b), colour, _ in parts:
        plot.point((a / 1e3, b / 1e3), *((colour, "") if len(parts) > 1 else (RED, "Design point")))
    plot.legend()


def interaction_curves(
    figure: Drawing, section: Any, effects: Any, reduced: Any, found: Any, rule: Callable[..., Any], *more: Any
) -> None:
    """`rule` is the clause plastic_moments, which is run along the curve with `more` as its last arguments."""
    N, M_y, M_z, circular = abs(effects.N), effects.M_y, effects.M_z, section.shape in ("CHS", "round")
    if circular:
        M_y, M_z = hypot(M_y, M_z), 0
    both, names = M_y > 0 and M_z > 0 and found.n < 1, ("u-u", "v-v") if section.shape == "angle" else ("y-y", "z-z")
    dimensioned(figure, section, (55 if both else 70, 110))

    def moments(n: float) -> Point:
        if found.plastic is None:
            return (1 - n) * (reduced.M_y_Rd or 0), (1 - n) * (reduced.M_z_Rd or 0)
        at = rule(section, n * reduced.N_Rd, n, reduced.M_y_Rd, reduced, *more)
        return at.M_y_Rd, at.M_z_Rd

    along, parts, width = [(moments(n), n * reduced.N_Rd) for n in STEPS], [], figure.spare / (1 + both) - 54
    for axis, (M, colour) in enumerate(((M_y, BLUE), (M_z, GREEN))):
        if M > 0 or (axis == 0 and M_z == 0):
            name = "Resistance" if circular else f"About {names[axis]}"
            parts.append(([(pair[axis], force) for pair, force in along], (M, N), colour, name))
    _domains(figure, width, ("Moment, kNm", "Tension, kN" if effects.N < 0 else "Compression, kN"), *parts)
    if both:
        about_y, about_z = moments(found.n)
        alpha, beta = (found.plastic.alpha, found.plastic.beta) if found.plastic else (1, 1)
        contour = [(s * about_y, (1 - s**alpha) ** (1 / beta) * about_z) for s in (1 - step**2 for step in STEPS)]
        axes = [f"Moment about {name}, kNm" for name in names]
        _domains(figure, width, axes, (contour, (M_y, M_z), INK, f"With {kN(N)} kN"))


def interaction_terms(figure: Drawing, rows: Sequence[tuple[str, float, float, float]]) -> None:
    """Each row is a name, and the shares of the axial force and of the moments about y-y and z-z."""
    terms = (("Compression", "#ba8540"), ("Moment about y-y", "#577aa9"), ("Moment about z-z", "#54926d"))
    plot = bar_chart(figure, [row[0] for row in rows], (0, 1.12 * max(1, *(sum(row[1:]) for row in rows))), "", 26)
    for place, (_, *shares) in enumerate(rows):
        for (name, colour), share, end in zip(terms, shares, accumulate(shares), strict=True):
            if share:
                plot.bar(-place, (end - share, end), colour)
                plot.key(name, colour, "area")
        plot.label((sum(shares), -place), number(sum(shares), 3), "e", style="backed")
    plot.limit(1, "", RED, "")
    plot.legend()


def ranges(figure: Drawing, envelopes: Mapping[str, Any], design: Sequence[str], scale: Any) -> None:
    """A bar from the smallest to the largest value of each family. Those named in `design` stand out."""
    spans = {title: (one.smallest / scale.si, one.largest / scale.si) for title, one in envelopes.items()}
    low, high = (pick(0, *(x for span in spans.values() for x in span)) for pick in (min, max))
    margin, unit = 0.22 * (high - low) or 1, scale.label and f", {scale.label}"
    plot = bar_chart(figure, [*spans], (low - margin, high + margin), f"Combined value{unit}")
    plot.limit(0, "", GREY)
    for row, (title, span) in enumerate(spans.items()):
        colour = RED if title in design else BLUE
        plot.bar(-row, span, colour, thick=0.35)
        for x, side in zip(span, "we", strict=True):
            plot.line([(x, -row - 0.27), (x, 0.27 - row)], colour, 1)
            plot.label((x, -row), number(x), side, style="backed")


def build_up(
    figure: Drawing,
    layers: Sequence[Any],
    weights: Sequence[float],
    variable: Mapping[str, float],
    design: Mapping[str, float],
) -> None:
    """Each layer and variable load starts where the one before ends. The design loads stand below them."""
    parts = [(row_name(row, layer.name), weights[row - 1], GREY) for row, layer in enumerate(layers, 1)]
    if len(parts) > MOST_LAYERS:
        parts[MOST_LAYERS - 1 :] = [(f"Layers {MOST_LAYERS} to {len(parts)}", sum(weights[MOST_LAYERS - 1 :]), GREY)]
    parts += [(name, load, BLUE) for name, load in variable.items() if load]
    ends = [*accumulate(load for _, load, _ in parts), *design.values()]
    bars = parts + [(name, load, AMBER if index else RED) for index, (name, load) in enumerate(design.items())]
    plot = bar_chart(figure, [name for name, _, _ in bars], (0, 1.12 * max(ends) / 1e3), "Load on plan, kN/m²")
    for row, ((_, load, colour), end) in enumerate(zip(bars, ends, strict=True)):
        plot.bar(-row, ((end - load) / 1e3, end / 1e3), colour, kN(load))
    plot.line([(x, 0.5 - len(parts)) for x in plot.x], GREY, 0.5, "1 2")


def thickness_limits(figure: Drawing, names: Sequence[str], limits: Sequence[float], chosen: int, t: float) -> None:
    """A bar for each sub-grade, and a line at the thickness t. A bar that falls short of the line is red."""
    rows = [f"{name}: {mm(limit)} mm" for name, limit in zip(names, limits, strict=True)]
    plot = bar_chart(figure, rows, (0, 1.05e3 * max(t, *limits)), "Largest thickness, mm", 22, rows[chosen])
    for row, limit in enumerate(limits):
        plot.bar(-row, (0, limit * 1e3), BLUE if limit >= t * (1 - NOISE) else RED, tint=1 if row == chosen else 0.3)
    plot.limit(t * 1e3, f"t = {mm(t)} mm", dashes="")


def utilisation_bars(
    figure: Drawing, members: Sequence[tuple[str, float]], sections: Sequence[tuple[str, float]]
) -> None:
    """The chart of a schedule. A bar is cut off at 2, and keeps its number."""
    figure.level = True
    for title, bars in (("Most loaded members", members), ("Largest in each section", sections)):
        names, ratios = [" ".join(name.split())[:24] for name, _ in bars], [ratio for _, ratio in bars]
        plot = bar_chart(figure, names or [""], (0, 1.3 * min(max([1, *ratios]), 2)), "Utilisation", 13, width=290)
        plot.title = title
        plot.limit(1, dashes="")
        for row, ratio in enumerate(ratios):
            plot.bar(-row, (0, min(ratio, 2)), RED if ratio > 1 else BLUE, utilisation(ratio))
