"""Finds the combinations of a family that govern, and writes each out as a line."""

from collections.abc import Sequence
from typing import NamedTuple

from calcsheet import Annex, clause, note, numerical, subscript, table
from calcsheet.analysis.envelopes import Way
from calcsheet.analysis.labels import row_name
from calcsheet.kernel.numbers import plain
from calcsheet.kernel.values import line_of
from calcsheet.units import quantity

from ._a1_families import Action, Family, Symbols, leads, size_of, sources, ways_of
from ._a1_psi_factors import PSI


class Scale(NamedTuple):
    """The unit that a value was given in, with its size in SI."""

    label: str
    si: float


class Term(NamedTuple):
    row: int
    symbols: Symbols
    reversed: bool


class Governing(NamedTuple):
    """`leader` is the number of the first row of the leading action, or 0."""

    terms: list[Term]
    leader: int
    story: str


class Found(NamedTuple):
    """`header` and `rows` list the factors. Each of `totals` is the value of a row, in SI."""

    largest: Governing
    smallest: Governing
    size: int
    caption: str
    header: list[str]
    rows: list[list[str]]
    totals: list[float]


class Envelope(NamedTuple):
    largest: quantity
    smallest: quantity
    leader_max: int
    leader_min: int
    size: int


def scale_of(value: quantity) -> Scale:
    """The unit of a line. Only a checked run has units, so this belongs in the arguments of a table or a figure."""
    line = line_of(value)
    assert line
    return Scale(line.unit.label, line.unit.si)


def _header(found: Found, scale: Scale) -> list[str]:
    return [*found.header, f"Value, {scale.label}" if scale.label else "Value"]


def _rows(found: Found, scale: Scale) -> list[list[str]]:
    return [[*row, plain(total / scale.si, 5)] for row, total in zip(found.rows, found.totals, strict=True)]


@numerical
def mixed_sources(actions: Sequence[Action]) -> list[str]:
    """The rows of each permanent source that holds both signs, in words."""
    signs = [(source, [actions[row].value for row in source]) for source in sources(actions)]
    return [", ".join(str(row + 1) for row in source) for source, values in signs if min(values) < 0 < max(values)]


@numerical
def count_together(first: Family, second: Family, actions: Sequence[Action]) -> int:
    """The combinations of two families, with those that are in both counted once."""
    a, b = ways_of(first, actions), ways_of(second, actions)
    return a.size() + b.size() - a.shared_with(b).size()


def _governing(way: Way, family: Family, actions: Sequence[Action]) -> Governing:
    terms = []
    for row, (factor, action) in enumerate(zip(way.factors, actions, strict=True)):
        if not factor:
            continue
        symbols: Symbols = ()
        if action.kind == "permanent":
            symbols = next(own for own in family.permanent if size_of(own, action) == factor)
        elif action.kind in PSI:
            symbols = family.leading or () if leads(row, way.tag, actions) else family.other
        terms.append(Term(row, symbols, factor < 0))
    name = actions[way.tag - 1].name or actions[way.tag - 1].kind
    return Governing(terms, way.tag, f"action {way.tag} ({name}) leads" if way.tag else "no action leads")


@numerical
def search(family: Family, actions: Sequence[Action], n_listed: int) -> Found:
    ways, values = ways_of(family, actions), [action.value for action in actions]
    size = ways.size()
    top = ways.extreme(values, 1, size if size <= n_listed else max((n_listed + 1) // 2, 1))
    bottom = ways.extreme(values, -1, 1 if size <= n_listed else max(n_listed // 2, 1))
    listed = list({way.factors: way for way in [*top, *reversed(bottom)]}.values())[:n_listed]
    used = [
        row for row, action in enumerate(actions) if action.kind in ("permanent", family.event) or action.kind in PSI
    ]
    some = f"The {len(listed)} most extreme of {size} combinations"
    caption = "Factors of each combination" if size <= n_listed else some
    names = [row_name(row + 1, actions[row].name, 20) for row in used]
    noise = 1e-12 * sum(map(abs, values))
    rows = [
        [str(way.tag or "–"), *(plain(way.factors[row], 5) if way.factors[row] else "–" for row in used)]
        for way in listed
    ]
    totals = [way.total if abs(way.total) > noise else 0 for way in listed]
    largest, smallest = _governing(top[0], family, actions), _governing(bottom[0], family, actions)
    return Found(largest, smallest, size, caption, ["Leading", *names], rows, totals)


@clause("EN 1990", "Table A1.2")
def permanent_factors(annex: Annex) -> dict[str, float]:
    return {
        "gamma_G": annex.gamma_G,
        "gamma_G_inf": annex.gamma_G_inf,
        "xi": annex.xi,
        "gamma_G_EQU": annex.gamma_G_EQU,
        "gamma_G_EQU_inf": annex.gamma_G_EQU_inf,
    }


@clause("EN 1990", "6.4.3")
def factored(term: Term, action: Action) -> quantity:
    parts = [action.factors[symbol] for symbol in term.symbols]
    parts.append(-action.value if term.reversed else action.value)
    products = parts[:1]
    for part in parts[1:]:
        products.append(products[-1] * part)
    return products[-1]


@clause("EN 1990", "6.4.3")
def combined(key: str, governing: Governing, actions: Sequence[Action]) -> quantity:
    """The value of one combination, in the unit of the first action, for the caller to name."""
    terms = [factored(term, actions[term.row]) for term in governing.terms]
    if not governing.terms:
        terms = [0 * actions[0].value]
    if key == "610":
        return sum(terms)  # [(6.10)]
    if key == "610a":
        return sum(terms)  # [(6.10a)]
    if key == "610b":
        return sum(terms)  # [(6.10b)]
    if key == "EQU":
        return sum(terms)  # [(6.10), Table A1.2(A)]
    if key == "acc":
        return sum(terms)  # [(6.11b)]
    if key == "seis":
        return sum(terms)  # [(6.12b)]
    if key == "freq":
        return sum(terms)  # [(6.15b)]
    if key == "qp":
        return sum(terms)  # [(6.16b)]
    return sum(terms)  # [(6.14b)]


@clause("EN 1990", "6.4.3")
def envelope(family: Family, actions: Sequence[Action], n_listed: int) -> Envelope:
    """The largest and the smallest combination of a family, and a table of up to n_listed of them."""
    found = search(family, actions, n_listed)
    if family.leading is not None:
        note(f"In the largest, {found.largest.story}. In the smallest, {found.smallest.story}.")
    with subscript(f"{family.key}_max"):
        E: quantity = combined(family.key, found.largest, actions)  # Largest value
    largest = E
    with subscript(f"{family.key}_min"):
        E = combined(family.key, found.smallest, actions)  # Smallest value
    if found.rows:
        table(found.caption, _header(found, scale_of(largest)), _rows(found, scale_of(largest)))
    return Envelope(largest, E, found.largest.leader, found.smallest.leader, found.size)
