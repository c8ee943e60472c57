"""A user's own sections: rows of dimensions from a file, and sizes typed as `custom UB 400x180x8.6x13.5x21`."""

import re
import warnings
from functools import cache, cached_property
from pathlib import Path

from ..files import disk
from ..files.tabular import MAX_BYTES, read_tabular
from ..kernel.errors import InputError, quoted
from ..kernel.numbers import plain
from ..kernel.tables import Row
from ..kernel.typed import typed_unit
from ..kernel.units import unit
from . import designations
from .families import DIMENSIONS, FAMILIES, STANDARD, derive
from .sections import Section, Sections, Sizes, catalogue
from .tables import number_in

OWN = "Own"
_SHAPES = {"I": "IPE", "H": "HE", "CHANNEL": "PFC", "ANGLE": "L"}
_MM = unit("mm")


def family_named(text: str) -> str:
    letters = designations.key(text)[0]
    letters = re.sub(r"^(HE|IPE)[A-Z]*", r"\1", _SHAPES.get(letters, letters))
    if letters not in STANDARD:
        raise ValueError(f"needs the family that it is shaped like: one of {', '.join(STANDARD)}.")
    return letters


def hold_to_shape(family: str, size: dict[str, float]) -> None:
    """Refuse dimensions that make no section, or that lie outside the formulas for its properties."""
    shape, get = FAMILIES[family].shape, size.__getitem__
    rules = {f"{name} from 0.5 to 5000 mm": 0.5 <= value <= 5000 for name, value in size.items() if name[0] != "r"}
    rules |= {f"{name} of 0 or more": value >= 0 for name, value in size.items() if name[0] == "r"}
    if shape in ("I", "channel"):
        h, b, t_w, t_f, r = map(get, DIMENSIONS[shape])
        rules |= {"h above 2 t_f + 2 r": h > 2 * (t_f + r), "b above t_w + 2 r + t_f": b > t_w + 2 * r + t_f}
        rules |= {"t_w from t_f / 4 to t_f": t_f / 4 <= t_w <= t_f, "r above 0 and at most 3 t_f": 0 < r <= 3 * t_f}
    elif shape == "angle":
        h, b, t, r_1, r_2 = map(get, DIMENSIONS[shape])
        rules |= {"h at least b": h >= b, "b above 2 t + r_1": b > 2 * t + r_1, "r_2 ≤ r_1 ≤ 3 t": r_2 <= r_1 <= 3 * t}
    elif shape == "RHS":
        rules |= {"h at least b": get("h") >= get("b"), "b above 6 t": get("b") > 6 * get("t")}
        rules |= {"h equal to b": get("h") == get("b") or "SHS" not in family}
    else:
        rules |= {"d above 2 t": get("d") > 2 * get("t")}
    if all(rules.values()):
        row = derive(family, size)
        rules["its major axis along b"] = row["I_y"] >= row["I_z"] * (1 - 1e-9)
    if broken := [rule for rule, holds in rules.items() if not holds]:
        raise ValueError(f"a section shaped like {family} needs {broken[0]}.")


class Pickable(Sections):
    """The catalogue's sections of some families, with a user's own of the same shapes."""

    def __init__(self, families: tuple[str, ...], own: Sizes | None = None) -> None:
        super().__init__(families)
        self.own = {name: size for name, size in (own or {}).items() if self.admits(size[0])}

    def admits(self, family: str) -> bool:
        kind = FAMILIES[family].shape, FAMILIES[family].cold
        return any((FAMILIES[other].shape, FAMILIES[other].cold) == kind for other in self.families)

    @cached_property
    def sizes(self) -> Sizes:
        return {**catalogue(self.families).sizes, **self.own}

    def family(self, name: str) -> str:
        return OWN if name in self.own or name not in self.sizes else super().family(name)

    def find(self, text: str) -> Row:
        typed = re.fullmatch(r"(?i)custom\b\s*(.*)", text)
        if not typed or text in self:
            return super().find(text)
        family, numbers = family_named(typed[1]), designations.key(typed[1])[1]
        names = DIMENSIONS[FAMILIES[family].shape]
        if not self.admits(family):
            takes = ", ".join(self.families)
            raise ValueError(f"a section shaped like {family} is outside this sheet, which takes {takes}.")
        if len(numbers) != len(names):
            raise ValueError(f"type its dimensions in mm as: custom {family} {' x '.join(names)}.")
        size = dict(zip(names, numbers, strict=True))
        hold_to_shape(family, size)
        return Section(self, f"custom {family} {'x'.join(plain(n, 7) for n in numbers)}", derive(family, size))


@cache
def pickable(families: tuple[str, ...]) -> Pickable:
    return Pickable(families)


def read_sections(path: disk.Where) -> Sizes:
    """A file with the columns designation, family (unless the designation starts with one) and the dimensions."""
    name, dimensions = Path(path).name, {key for keys in DIMENSIONS.values() for key in keys}
    spellings = {key.replace("_", ""): key for key in (*dimensions, "designation", "family")}
    spellings |= {"name": "designation", "section": "designation", "shape": "family"}

    def meaning(text: str) -> str:
        return spellings.get(re.sub(r"[\s_]", "", text.casefold()), "")

    found = read_tabular(disk.read(path, MAX_BYTES), name, lambda text: bool(meaning(text)))
    places = {meaning(head.name): at for at, head in enumerate(found.headers)}
    marks, sizes = found.decimal_marks([at for key, at in places.items() if key in dimensions]), {}
    if "designation" not in places or not found.rows:
        raise InputError(name, "needs a column named designation, and a row for each section.")
    for notice in found.notices:
        warnings.warn(notice, stacklevel=2)
    for number, row in found.rows:
        column, designation = "designation", str(row[places["designation"]])
        try:
            if len(row) > len(found.headers):
                raise ValueError("the row has more cells than the header.")
            if not designation or designation in sizes or designations.key(designation) in catalogue().keys:
                raise ValueError(f"{quoted(designation)} is empty, or is already the name of a section.")
            column = "family"
            family, size = family_named(str(row[places.get("family", places["designation"])])), {}
            for column in DIMENSIONS[FAMILIES[family].shape]:
                if column not in places or row[places[column]] == "":
                    raise ValueError(f"a section shaped like {family} needs this dimension.")
                own = typed_unit(found.headers[places[column]].unit or "mm")
                length = f"{number_in(row[places[column]], own, marks[places[column]])} {own.text}"
                size[column] = number_in(length, _MM, ".")
            column = ""
            hold_to_shape(family, size)
        except ValueError as problem:
            raise InputError(name, str(problem), number, column) from None
        sizes[designation] = family, size
    return sizes
