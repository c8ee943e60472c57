"""Panels with axes: plots of curves, and charts of bars."""

from collections.abc import Iterable, Sequence
from math import ceil, cos, floor, log10, pi, sin

from ._drawing import DASHED, GREY, INK, PALE, Drawing, Panel, Point, Range, measure, number

_MARKERS = {"square": (1, 3, 5, 7), "triangle": (2, 4.67, 7.33), "diamond": (0, 2, 4, 6)}  # in eighths of a turn


def ticks(low: float, high: float, most: float) -> dict[float, str]:
    """Round numbers in a range, at most so many steps apart, and their texts."""
    least = (high - low) / max(most, 2)
    power = floor(log10(least))
    step = next(factor * 10.0**power for factor in (1, 2, 5, 10) if factor * 10.0**power >= least * (1 - 1e-9))
    values = [index * step for index in range(ceil(low / step - 1e-9), floor(high / step + 1e-9) + 1)]
    decimals = -floor(log10(step) + 1e-9)
    return {x: f"{x:.{decimals}f}".replace("-", "−") if 0 < decimals < 4 else number(x) for x in values}


class Plot(Panel):
    def __init__(self, figure: Drawing, x: Range, y: Range, size: Point) -> None:
        """The ranges fill a size in points. Ticks and labels stand outside it."""
        self.x, self.y = ((low, high if high > low else low + 1) for low, high in (x, y))
        super().__init__(size[0] / (self.x[1] - self.x[0]), size[1] / (self.y[1] - self.y[0]))
        self.size = size
        self._keys: list[tuple[str, str, str]] = []
        figure.add(self)

    def axes(self, x_name: str, y_name: str, rows: dict[float, str] | None = None, bold: str = "") -> None:
        """Numbers with their grid lines. The y axis can name some `rows` instead, one of them in bold."""
        (left, right), (foot, top) = self.x, self.y
        named = rows or ticks(foot, top, self.size[1] / 20)
        for y, text in named.items():
            self.line([(left, y), (left if rows else right, y)], PALE, 0.5)
            self.line([(left, y), self.off((left, y), -3, 0)], GREY, 0.6)
            self.label((left, y), text, "w", INK if rows else GREY, gap=5, style="optional" + " bold" * (text == bold))
        for x, text in ticks(left, right, self.size[0] / 32).items():
            self.line([(x, foot), (x, top)], PALE, 0.5)
            self.line([(x, foot), self.off((x, foot), 0, -3)], GREY, 0.6)
            self.label((x, foot), text, "s", GREY, gap=5, style="optional")
        self.line([(right, foot), (left, foot), (left, top)], GREY, 0.6)
        self.label(((left + right) / 2, foot), x_name, "s", gap=18)
        self.label((left, (foot + top) / 2), y_name, gap=9 + max(map(measure, named.values())), turn=90)

    def key(self, name: str, colour: str, kind: str = "") -> None:
        """An entry of the legend: a line with these dashes, a kind of point, or an "area"."""
        if name and (name, colour, kind) not in self._keys:
            self._keys.append((name, colour, kind))

    def curve(self, points: Iterable[Point], colour: str, name: str = "", width: float = 1.3, dashes: str = "") -> None:
        self.line(points, colour, width, dashes)
        self.key(name, colour, dashes)

    def point(self, at: Point, colour: str, name: str = "", kind: str = "circle") -> None:
        if kind == "circle":
            self.dot(at, 5.5, colour, colour)
        else:
            self.shape([self.off(at, 4 * cos(n * pi / 4), 4 * sin(n * pi / 4)) for n in _MARKERS[kind]], colour, "")
        self.key(name, colour, kind)

    def bar(self, y: float, x: Range, colour: str, text: str = "", thick: float = 0.6, tint: float = 1) -> None:
        self.box(x, (y - thick / 2, y + thick / 2), colour, "", tint)
        self.label((x[1], y), text, "e", style="backed")

    def limit(self, x: float, text: str = "", colour: str = INK, dashes: str = DASHED) -> None:
        self.line([(x, self.y[0]), (x, self.y[1])], colour, 0.7 if dashes else 1.1, dashes)
        self.label((x, self.y[1]), text, "n ne nw", colour, gap=2)

    def legend(self) -> None:
        """Above the plot, where it hides nothing, in as few rows as fit. Call it last."""
        widths = [measure(name) + 26 for name, _, _ in self._keys]
        for count in range(len(widths), 0, -1):
            columns = [max(widths[column::count]) for column in range(count)]
            if sum(columns) <= self.size[0] + 35:
                break
        corner = self.x[0], self.high / self.y_scale
        for index, (name, colour, kind) in enumerate(list(self._keys)):
            row, column = divmod(index, count)
            at = self.off(
                corner,
                7 + sum(columns[:column]) + min(self.size[0] - sum(columns), 0),
                11.5 * (ceil(len(widths) / count) - row) - 3,
            )
            if kind in ("circle", *_MARKERS):
                self.point(at, colour, kind=kind)
            else:
                width, dashes = (6, "") if kind == "area" else (0.9 if kind else 1.5, kind)
                self.line([self.off(at, -7, 0), self.off(at, 7, 0)], colour, width, dashes)
            self.label(at, name, "e", gap=10)


def bar_chart(
    figure: Drawing, names: Sequence[str], x: Range, axis: str, pitch: float = 18, bold: str = "", width: float = 0
) -> Plot:
    """A row for each name, at y = 0, -1, -2 and so on. Without a width, it takes the rest."""
    width = (width or figure.spare) - 1.1 * max(map(measure, names)) - 16
    plot = Plot(figure, x, (0.4 - len(names), 0.6), (max(width, 100), pitch * (len(names) + 0.2)))
    plot.axes(axis, "", {-row: name for row, name in enumerate(names)}, bold)
    return plot
