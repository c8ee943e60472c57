"""Steel grades, their strengths by thickness, and the national annexes."""

import csv
import re
from typing import TYPE_CHECKING, Any

from ..kernel.errors import quoted
from ..kernel.program import numerical
from ..kernel.tables import Column, Row, Table
from ..kernel.units import unit
from ..paths import SECTIONS


class Grade(Row):
    """A steel grade. Its strengths depend on the thickness and the annex."""


class Annex(Row):
    """National values, as attributes. `rules` is "UK" or "recommended": whose rules apply where the two differ."""

    rules: str

    if TYPE_CHECKING:

        def __getattr__(self, column: str) -> float: ...


def _rows(name: str) -> list[dict[str, str]]:
    with (SECTIONS / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


class _Grades(Table):
    row_type = Grade

    def find(self, text: str) -> Row:
        # Only sub-grades that have the table's strengths: fine-grain S275 and S355, and all M steels, are weaker.
        typed = re.fullmatch(r"S?(\d{3})(JR|J0|JO|J2|K2|NL?|ML?)?H?(\+N|\+AR)?", re.sub(r"[\s-]", "", text.upper()))
        if not typed:
            return super().find(text)
        if typed[2] and (typed[2][0] == "M" or (typed[2][0] == "N") != (typed[1] >= "420")):
            advice = f"Choose S{typed[1]}, and give f_y and f_u."
            raise ValueError(f"{quoted(text)} can be weaker than S{typed[1]}. {advice}")
        return super().find(f"S{typed[1]}")


class _Annexes(Table):
    row_type, pickers = Annex, ("annex",)


def _strengths() -> tuple[Table, dict[tuple[str, str], list[tuple[float, str]]]]:
    rows: dict[str, dict[str, float]] = {}
    bands: dict[tuple[str, str], list[tuple[float, str]]] = {}
    for row in _rows("steel.csv"):
        steps = bands.setdefault((row["grade"], row["rules"]), [])
        thicker = f"{steps[-1][0] * 1000:g} < " if steps else ""
        name = f"{row['grade']}, {thicker}t ≤ {row['t_max']} mm, {row['standard']}"
        steps.append((float(row["t_max"]) / 1000, name))
        rows[name] = {column: float(row[column]) for column in ("f_y", "f_u", "f_u_hollow")}
    return Table("steel strengths", dict.fromkeys(("f_y", "f_u", "f_u_hollow"), Column(unit("MPa"))), rows), bands


def _annexes() -> Table:
    columns = {"rules": Column()}
    rows: dict[str, dict[str, Any]] = {name: {"rules": name} for name in ("UK", "recommended")}
    for path in sorted((SECTIONS / "annexes").glob("*.csv")):
        for row in _rows(f"annexes/{path.name}"):
            name, limits = row["parameter"], (float(row["least"]), float(row["greatest"]))
            if name in columns:
                raise ValueError(f"{name} stands in two of the annex files")
            columns[name] = Column(unit(row["unit"]), row["description"], row["clause"], limits)
            for annex, cells in rows.items():
                cells[name] = float(row[annex]) if row[annex] else None
    return _Annexes("annexes", columns, rows)


STRENGTHS, _BANDS = _strengths()
GRADES = _Grades("steel grades", {}, {grade: {} for grade, _ in _BANDS})
ANNEXES = _annexes()


@numerical
def strength_band(grade: Grade, annex: Annex, t: float) -> str:
    """The row of STRENGTHS for this thickness, or nothing if the table stops short of it."""
    for t_max, name in _BANDS[grade.name, annex.rules]:
        if t <= t_max + 1e-12:
            return name
    return ""
