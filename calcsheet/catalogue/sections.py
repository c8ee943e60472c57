"""The catalogue of sections. A row's properties are derived from its dimensions when it is first needed."""

import csv
from collections.abc import Mapping
from functools import cache, cached_property
from typing import TYPE_CHECKING, Literal

from ..kernel.errors import InputError, quoted
from ..kernel.tables import Row, Table
from ..kernel.typed import clean
from ..paths import SECTIONS
from . import designations
from .families import COLUMNS, FAMILIES, FURTHER, derive

Sizes = Mapping[str, tuple[str, Mapping[str, float]]]
"""The family and the dimensions of each designation."""


class Section(Row):
    """A steel section. Its dimensions and properties are attributes, as pint quantities: `section.W_pl_y`."""

    family: str
    shape: str  # a key of DIMENSIONS; "RHS" includes SHS
    hollow: bool
    cold: bool
    welded: Literal[False] = False
    n_w: int

    if TYPE_CHECKING:

        def __getattr__(self, column: str) -> float: ...


@cache
def _sizes(family: str) -> Sizes:
    sizes = {}
    for name in FAMILIES[family].files:
        with (SECTIONS / "dimensions" / f"{name}.csv").open(encoding="utf-8") as file:
            for row in csv.DictReader(file):
                designation = row.pop("designation")
                sizes[designation] = family, {key: float(value) for key, value in row.items()}
    return sizes


class Sections(Table):
    """The sections of some families."""

    row_type, exact, pickers = Section, False, ("section",)

    def __init__(self, families: tuple[str, ...]) -> None:
        super().__init__("sections", COLUMNS, {})
        self.families = families

    @cached_property
    def sizes(self) -> Sizes:
        return {name: size for family in self.families for name, size in _sizes(family).items()}

    @cached_property
    def keys(self) -> dict[designations.Key, str]:
        return {designations.key(name): name for name in self.sizes}

    def names(self) -> list[str]:
        return list(self.sizes)

    def family(self, name: str) -> str:
        return self.sizes[name][0]

    def __contains__(self, name: object) -> bool:
        return name in self.sizes

    def __getitem__(self, name: str) -> Row:
        if name not in self.rows:
            self.rows[name] = Section(self, name, derive(*self.sizes[name]))
        return self.rows[name]

    def matches(self, text: str) -> list[str]:
        letters, numbers = typed = designations.key(text)
        if typed in self.keys:
            return [self.keys[typed]]
        found = [name for key, name in self.keys.items() if not letters and key[1] == numbers]
        # A tee or a pair has the numbers of the section that it is made from, which is the one meant.
        return [name for name in found if self.family(name) not in FURTHER] or found

    def find(self, text: str) -> Row:
        found = [text] if text in self else self.matches(text)
        if len(found) == 1:
            return self[found[0]]
        if found:
            raise ValueError(f"{quoted(text)} could be {' or '.join(found[:6])}. Give the family too.")
        if elsewhere := catalogue().matches(text):
            raise ValueError(f"{elsewhere[0]} is outside this sheet's method, which takes {', '.join(self.families)}.")
        typed = designations.key(text)
        close = sorted(self.keys, key=lambda real: designations.distance(typed, real))[:3]
        offer = "The nearest are" if typed[1] else "Give a designation such as"
        raise ValueError(f"{quoted(text)} is not in the catalogue. {offer} {', '.join(self.keys[k] for k in close)}.")


@cache
def catalogue(families: tuple[str, ...] = tuple(FAMILIES)) -> Sections:
    return Sections(families)


def section(designation: str) -> Section:
    """The catalogue's section of this designation, typed in any of the usual ways."""
    try:
        found = catalogue().find(clean(str(designation)))
    except ValueError as problem:
        raise InputError("section", str(problem)) from None
    assert isinstance(found, Section)
    return found
