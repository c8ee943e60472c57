"""The drawing layer: panels, each with its own scale, that are laid out by what they hold and written as SVG.

A place is in a panel's own units, with y upwards. Gaps, line widths and text are in points, whatever the scale.
"""

import re
from cmath import isfinite, rect
from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise, product
from math import ceil, inf, radians
from typing import NamedTuple

from ..kernel.numbers import plain

Point = tuple[float, float]
Range = tuple[float, float]

INK, GREY, PALE, BEHIND, WHITE = "#1d2733", "#66727f", "#dfe5ec", "#f3f5f8", "#fff"
BLUE, RED, GREEN, AMBER = "#1f4e8c", "#b3261e", "#1b6e3c", "#a35d00"
DASHED, CHAINED = "3 2", "6 1.5 1 1.5"
WIDTH, MARGIN, GAP, SIZE = 460, 4, 14, 8.3

# The widths of DejaVu Sans, in ems. Verdana's are much the same, and other sans-serif fonts are narrower.
_FONT = "DejaVu Sans, Verdana, sans-serif"
_EMS = {0.32: "'ijl ,.IJ", 0.4: "-/:;\\f|!()[]t²₁₂", 0.52: 'r"*_`s°', 0.6: "?LczFPkvxyχ", 0.72: "KABCRVXZαψφ"}
_EMS |= {0.64: "$0123456789ESTYabdeghnopqu{}»", 0.84: "HNU&DGOQ#+<=>^w~×−↑↓"}
_WIDTHS = {character: em for em, characters in _EMS.items() for character in characters}
_NOT_XML = "[\0-\t\v-\x1f\ud800-\udfff\ufffe\uffff]"
_NOT_IN_FONT = "([\u0700-\u1cff\u2e80-\U0010ffff]+)"
_SIDES = {"c": 0j, "n": 1j, "s": -1j, "e": 1, "w": -1, "ne": 1 + 1j, "nw": -1 + 1j, "se": 1 - 1j, "sw": -1 - 1j}


def number(value: float, figures: int = 4) -> str:
    return plain(value, figures).replace("-", "−")


def mm(length: float) -> str:
    return number(length * 1e3)


def kN(force: float) -> str:
    """Also for kNm, kN/m and kN/m²."""
    return number(force / 1e3)


def metres(length: float) -> str:
    return f"{number(length)} m"


def measure(text: str, size: float = SIZE) -> float:
    return size * max(sum(_WIDTHS.get(character, 1) for character in line) for line in text.split("\n"))


def spread(middles: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Middles, in rising order, moved apart until things of these widths do not overlap."""
    ahead, behind = list(middles), list(middles)
    needs = list(enumerate((a + b) / 2 for a, b in pairwise(widths)))
    for index, need in needs:
        ahead[index + 1] = max(ahead[index + 1], ahead[index] + need)
    for index, need in reversed(needs):
        behind[index] = min(behind[index], behind[index + 1] - need)
    return [(a + b) / 2 for a, b in zip(ahead, behind, strict=True)]


def corners(x: Range, y: Range) -> list[Point]:
    return [(x[0], y[0]), (x[1], y[0]), (x[1], y[1]), (x[0], y[1])]


def _xy(place: complex) -> str:
    return f"{place.real:.2f} {-place.imag:.2f}"


class _Room(NamedTuple):
    """A rectangle that labels keep out of: its centre, the direction of its length, and half its length and height."""

    centre: complex
    along: complex
    half: complex

    def corners(self) -> list[complex]:
        x, y = self.half.real, self.half.imag
        return [self.centre + self.along * complex(*corner) for corner in corners((-x, x), (-y, y))]

    def apart(self, other: "_Room") -> bool:
        """Whether one of this rectangle's sides has all of the other beyond it."""
        to, turn = (other.centre - self.centre) / self.along, other.along / self.along
        cos, sin, x, y = abs(turn.real), abs(turn.imag), other.half.real, other.half.imag
        return abs(to.real) >= self.half.real + x * cos + y * sin or abs(to.imag) >= self.half.imag + x * sin + y * cos


class Panel:
    """It has no edges, so nothing is cut off. Later marks cover earlier ones, and text covers them all."""

    def __init__(self, scale: float, y_scale: float, title: str = "", flush: bool = False) -> None:
        """Points to a unit, along x and y. The title stands over the middle, or if `flush` starts at x = 0."""
        self.scale, self.y_scale, self.title, self.flush = scale, y_scale, title, flush
        self.left, self.right, self.low, self.high = inf, -inf, inf, -inf
        self.marks: list[str] = []
        self.texts: list[str] = []
        self._taken: list[_Room] = []

    def _to(self, at: Point) -> complex:
        return complex(at[0] * self.scale, at[1] * self.y_scale)

    def _from(self, place: complex) -> Point:
        return place.real / self.scale, place.imag / self.y_scale

    def _hold(self, places: Sequence[complex]) -> None:
        if not isfinite(sum(places)):
            raise ValueError("it holds a value that is not finite")
        xs, ys = [place.real for place in places], [place.imag for place in places]
        self.left, self.right = min(self.left, *xs), max(self.right, *xs)
        self.low, self.high = min(self.low, *ys), max(self.high, *ys)

    def _path(self, points: Iterable[Point]) -> str:
        places = [self._to(point) for point in points]
        self._hold(places)
        return "M" + " ".join(map(_xy, places))

    def off(self, at: Point, right: float, up: float) -> Point:
        """The place that is so many points from another."""
        return self._from(self._to(at) + complex(right, up))

    def keep_clear(self, start: Point, end: Point, width: float = 2) -> None:
        """Later labels keep off this line."""
        a, b = self._to(start), self._to(end)
        if a != b:
            self._taken.append(_Room((a + b) / 2, (b - a) / abs(b - a), complex(abs(b - a), width) / 2))

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 0.8, dashes: str = "") -> None:
        broken = dashes and f' stroke-dasharray="{dashes}"'
        self.marks.append(f'<path d="{self._path(points)}" stroke="{colour}" stroke-width="{width:.3g}"{broken}/>')

    def dashed(self, start: Point, end: Point, colour: str = GREY) -> None:
        self.line([start, end], colour, 0.7, DASHED)

    def shape(
        self, points: Iterable[Point], fill: str = PALE, edge: str = INK, tint: float = 1, hole: Sequence[Point] = ()
    ) -> None:
        """What lies beneath shows through its hole, and through a tint of less than 1."""
        path = f"{self._path(points)}Z" + (f"{self._path(hole)}Z" if hole else "")
        tinted = f' fill-opacity="{tint}"' * (tint < 1)
        self.marks.append(f'<path d="{path}" fill="{fill}" stroke="{edge or "none"}"{tinted}/>')

    def box(self, x: Range, y: Range, fill: str = PALE, edge: str = INK, tint: float = 1) -> None:
        self.shape(corners(x, y), fill, edge, tint)

    def hatched(self, x: Range, y: Range) -> None:
        self.box(x, y, WHITE)
        start = min(x), min(y)
        size = self._to((max(x), max(y))) - self._to(start)
        for shift in range(ceil(-size.imag), ceil(size.real), 4):
            ends = max(shift, 0), min(shift + size.imag, size.real)
            self.line([self.off(start, end, end - shift) for end in ends], INK, 0.5)

    def dot(self, at: Point, size: float | Point = 5, fill: str = WHITE, edge: str = INK) -> None:
        """A circle so many points across, or with a width and a height, a slot."""
        wide, high = size if isinstance(size, tuple) else (size, size)
        corner = self._to(at) + complex(-wide, high) / 2
        self._hold([corner, corner + complex(wide, -high)])
        place = f'x="{corner.real:.2f}" y="{-corner.imag:.2f}" width="{wide:.2f}" height="{high:.2f}"'
        self.marks.append(f'<rect {place} rx="{min(wide, high) / 2:.2f}" fill="{fill}" stroke="{edge}"/>')

    def arrow(self, tail: Point, head: Point, colour: str = RED, width: float = 1.5) -> None:
        start, tip = self._to(tail), self._to(head)
        back = (start - tip) * (3 + 2 * width) / max(abs(start - tip), 3 + 2 * width)
        self.line([tail, self._from(tip + 0.9 * back)], colour, width)
        self.shape([head, *(self._from(tip + back * (1 + side)) for side in (0.36j, -0.36j))], colour, "")
        self.keep_clear(tail, head, 2 + width)

    def label(
        self,
        at: Point | list[Point],
        text: str,
        sides: str = "n",
        colour: str = INK,
        *,
        size: float = SIZE,
        gap: float = 4,
        turn: float = 0,
        style: str = "",
    ) -> None:
        """Text beside a place, on the first of `sides` that is free of other labels and of arrows.

        Sides are points of the compass, or "c" for the centre, and turn with the text. A list offers several places.
        Where none is free the text moves outwards, on a leader, or if its style is "optional" is left out.
        The other styles are "bold", "italic", and "backed" to hide what lies behind it.
        """
        if not text:
            return
        lines, along = re.sub(_NOT_XML, " ", text).split("\n"), rect(1, radians(turn))
        half = complex(measure(text, size) * (1.15 if "bold" in style else 1), size * (1.2 * len(lines) - 0.2)) / 2
        anchors = [self._to(point) for point in (at if isinstance(at, list) else [at])]
        for push, anchor, name in product(range(0, 1 if "optional" in style else 300, 2), anchors, sides.split()):
            side = complex(_SIDES[name])
            near = anchor + along * side * (gap + push)
            room = _Room(near + along * complex(side.real * half.real, side.imag * half.imag), along, half + 1)
            if all(room.apart(other) or other.apart(room) for other in self._taken):
                break
        else:
            if "optional" in style:
                return
        self._taken.append(room)
        self._hold(room.corners())
        if push > 4:
            self.line([self._from(anchor), self._from(near)], colour, 0.35)
        if "backed" in style:
            self.texts.append(f'<path d="M{" ".join(map(_xy, room.corners()))}Z" fill="{WHITE}"/>')
        font = f'font-size="{size}" fill="{colour}"' + ' font-weight="bold"' * ("bold" in style)
        font += ' font-style="italic"' * ("italic" in style)
        for row, line in enumerate(lines):
            start = room.centre + along * complex(-side.real * half.real, half.imag - size * (0.82 + 1.2 * row))
            align, runs = ("middle", "start", "end")[int(side.real)], re.split(_NOT_IN_FONT, escape(line))
            if len(runs) > 1:  # typst sets a whole run in the font that stands in for one of its letters
                start, align = start - along * measure(line, size) * (1 - side.real) / 2, "start"
                runs = [f'<tspan y="0">{run}</tspan>' for run in runs]
            place = f"translate({_xy(start)})" + f" rotate({-turn:.1f})" * bool(turn)
            self.texts.append(f'<text transform="{place}" text-anchor="{align}" {font}>{"".join(runs)}</text>')

    def force(self, tail: Point, head: Point, size: float, side: str, words: str = "{} kN") -> None:
        """An arrow, with its size beside it or beyond one end."""
        self.arrow(tail, head)
        middle = (tail[0] + head[0]) / 2, (tail[1] + head[1]) / 2
        at = max(middle, tail, head, key=lambda place: (self._to(place) / _SIDES[side]).real)
        self.label(at, words.format(kN(size)), side, RED)

    def dimension(self, marks: Sequence[float], edge: float, side: str, *texts: str, gap: float = 10) -> None:
        """A chain of dimensions between marks along an edge, on its side "n", "s", "e" or "w". It reads mm by default.

        Texts that would run together move apart along the line, in their order.
        """
        upright, out = side in "ew", complex(_SIDES[side])
        feet = [self._to((edge, mark) if upright else (mark, edge)) for mark in marks]
        ends = [foot + out * gap for foot in feet]
        self.line(map(self._from, ends), GREY, 0.6)
        for end in ends:
            self.line([self._from(end - out * min(max(gap - 2, 2.5), 8)), self._from(end + out * 2.5)], GREY, 0.4)
            self.line([self._from(end - 1.8 - 1.8j), self._from(end + 1.8 + 1.8j)], GREY, 0.8)
        texts, along = texts or tuple(mm(abs(b - a)) for a, b in pairwise(marks)), 1j if upright else 1
        middles = [((a + b - 2 * ends[0]) / 2 / along).real for a, b in pairwise(ends)]
        named = sorted(pair for pair in zip(middles, texts, strict=True) if pair[1])
        places = spread([middle for middle, _ in named], [measure(text) + 6 for _, text in named])
        for place, (_, text) in zip(places, named, strict=True):
            at = self._from(ends[0] + along * place)
            self.label(at, text, "n" if side in "nw" else "s", gap=3, turn=90 * upright)

    def put(self, other: "Panel", right: float, up: float) -> None:
        """Another panel, finished, with its origin so many points from this one's."""
        shift = complex(right, up)
        self._hold([complex(other.left, other.low) + shift, complex(other.right, other.high) + shift])
        self.marks.append(f'<g transform="translate({_xy(shift)})">{"".join(other.marks + other.texts)}</g>')

    def write_title(self, top: float) -> None:
        at = self._from(complex(-5 if self.flush else (self.left + self.right) / 2, top))
        self.label(at, self.title, "ne" if self.flush else "n", gap=5)


class Drawing:
    """Columns of panels, from left to right. It is as tall as they are, and wider than WIDTH only if they need it."""

    def __init__(self) -> None:
        self.columns: list[list[Panel]] = []
        self.level = False  # whether the columns share the level of y = 0; if not, each is centred

    def add(self, panel: Panel, under: bool = False) -> Panel:
        """Start a column, or go under the last panel with x = 0 in line."""
        if not under:
            self.columns.append([])
        self.columns[-1].append(panel)
        return panel

    def to_scale(self, sizes: Point, room: Point, title: str = "", under: bool = False) -> Panel:
        """A panel with one scale both ways, at which a thing of these sizes just fits a room in points."""
        scale = 1 / max(sizes[0] / room[0], sizes[1] / room[1])
        return self.add(Panel(scale, scale, title), under)

    @property
    def spare(self) -> float:
        """The width that is left for another column."""
        widths = [max(max(p.right - p.left, measure(p.title) + 2) for p in column) for column in self.columns]
        return max(WIDTH - 2 * MARGIN - sum(widths) - GAP * len(widths), 150)

    def svg(self) -> str:
        """Finishes the drawing, so call it once."""
        top, page = max(column[0].high for column in self.columns), Panel(1, 1)
        stacks = [Panel(1, 1) for _ in self.columns]
        for stack, column in zip(stacks, self.columns, strict=True):
            for panel in column:
                panel.write_title(top if self.level else panel.high)
                stack.put(panel, 0, stack.low - 8 - panel.high if stack.marks else 0)
        gap = min(max((WIDTH - sum(stack.right - stack.left for stack in stacks)) / (len(stacks) + 1), GAP), 4 * GAP)
        for stack in stacks:
            page.put(stack, max(page.right + gap, 0) - stack.left, 0 if self.level else -(stack.low + stack.high) / 2)
        width, height = max(WIDTH, page.right + 2 * MARGIN), page.high - page.low + 2 * MARGIN
        corner = _xy(complex((width - page.right) / 2, -MARGIN - page.high))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}pt" height="{height:.1f}pt" '
            f'viewBox="0 0 {width:.1f} {height:.1f}" font-family="{_FONT}" fill="none" fill-rule="evenodd" '
            f'stroke-width="0.7" stroke-linejoin="round"><rect width="100%" height="100%" fill="{WHITE}"/>'
            f'<g transform="translate({corner})">{"".join(page.marks)}</g></svg>'
        )
