"""Which section? Tries each row of a picker with the fast run."""

from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..kernel.errors import InputError, nearest, quoted
from ..kernel.inputs import Field
from ..kernel.numbers import utilisation
from ..kernel.program import Definition
from ..kernel.runner import Outcome, Runner
from ..kernel.tables import Row, lightest_first, mass, row_in_si
from ..kernel.units import unit

LIMITS = {
    name: Field(name, unit=unit(text), optional=True, limits=((">=", 0.0),))
    for name, text in {"max_depth": "mm", "max_width": "mm", "min_utilisation": "", "max_utilisation": ""}.items()
}
COLUMNS = ("section", "mass", "utilisation", "governing")
OPTIONS = ("picker", "family", *LIMITS)


class Trial(NamedTuple):
    row: Row
    outcome: Outcome


def is_sizable(field: Field) -> bool:
    return field.table is not None and "mass" in field.table.columns


class Search:
    """The rows of one picker that lie within the limits, lightest first, and the band of utilisation to meet."""

    def __init__(
        self, fields: Mapping[str, Field], picker: str | None = None, family: Any = None, **limits: Any
    ) -> None:
        self.picker = _picker(fields, picker)
        table = fields[self.picker].table
        assert table
        read = {name: field.read(limits.get(name)) for name, field in LIMITS.items()}
        self.low, self.high = read["min_utilisation"], read["max_utilisation"]
        if self.low is not None and self.low > (1 if self.high is None else self.high):
            raise InputError("min_utilisation", "must not be above max_utilisation, or above 1.")
        families = {one.casefold(): one for one in dict.fromkeys(map(table.family, table.names()))}
        wanted = [str(one).strip() for one in (family.split(",") if isinstance(family, str) else family or ())]
        for one in wanted:
            if one.casefold() not in families:
                raise InputError("family", f"must be among {', '.join(families.values())}, not {quoted(one)}.")
        chosen = {families[one.casefold()] for one in wanted}
        rows = [table[name] for name in table.names() if not chosen or table.family(name) in chosen]
        for column, name in (("h", "max_depth"), ("b", "max_width")):
            if read[name] is not None:
                if column not in table.columns:
                    raise InputError(name, f"needs a column {column} in the table of {table.title}.")
                rows = [row for row in rows if (getattr(row_in_si(row), column) or 0) <= read[name] / 1e3 * (1 + 1e-9)]
        self.rows = lightest_first(rows)

    def within_band(self, ratio: float | None) -> bool:
        return ratio is None or ((self.low is None or ratio >= self.low) and (self.high is None or ratio <= self.high))


def take_search(fields: Mapping[str, Field], given: dict[str, Any]) -> Search:
    """Takes the limits of a search out of the inputs. An input of the same name comes first."""
    return Search(fields, **{name: given.pop(name) for name in OPTIONS if name in given and name not in fields})


def _picker(fields: Mapping[str, Field], name: str | None) -> str:
    pickers = [key for key, field in fields.items() if field.table]
    if name is not None:
        if name not in pickers:
            offer = nearest(name, pickers)
            raise InputError("picker", f"must be one of {', '.join(pickers)}, not {quoted(name)}.{offer}")
        return name
    sizable = [key for key in pickers if is_sizable(fields[key])]
    sizable = sizable or [key for key in pickers if key not in ("annex", "grade")]
    if "section" in sizable or len(sizable) == 1:
        return "section" if "section" in sizable else sizable[0]
    problem = f"name the one to size: {', '.join(sizable)}." if sizable else "this sheet has none to size."
    raise InputError("picker", problem)


class Sizing(NamedTuple):
    passing: list[Trial]
    tried: int
    refused: dict[str, int]  # by reason; each is worded for the first row that met it
    nearest: Trial | None  # when none passes

    def rows(self) -> list[tuple[str, float | None, float | None, str]]:
        return [(row.name, mass(row), outcome.utilisation, outcome.governing) for row, outcome in self.passing]

    def report(self) -> list[str]:
        if self.passing:
            lines = [f"{len(self.passing)} of {self.tried} pass. The lightest is {self.passing[0].row}."]
        else:
            lines = [f"None of the {self.tried} sizes tried passes within the limits."]
        if self.nearest:
            row, outcome = self.nearest
            ratio = "" if outcome.utilisation is None else f", at a utilisation of {utilisation(outcome.utilisation)}"
            lines.append(f"The nearest is {row}{ratio} ({outcome.governing}).")
        return lines + [f"{count} refused, such as {reason}" for reason, count in self.refused.items()]


def size(definition: Definition, given: dict[str, Any]) -> Sizing:
    """`given` holds inputs, and the limits of the search."""
    search = take_search(definition.fields, given)
    first = {search.picker: search.rows[0]} if search.rows else {}
    run = Runner(definition).varying(definition.read(first | given))
    trials = [Trial(row, run({search.picker: row})) for row in search.rows]
    judged = [trial for trial in trials if not trial.outcome.refusal]
    if judged and not any(trial.outcome.governing for trial in judged):
        raise InputError(search.picker, "cannot be sized, since this sheet checks nothing.")
    passing = [trial for trial in judged if trial.outcome.passed and search.within_band(trial.outcome.utilisation)]
    refused = Counter(str(trial.outcome.refusal) for trial in trials if trial.outcome.refusal)

    def miss(trial: Trial) -> tuple[bool, float]:
        ratio = trial.outcome.utilisation or 0
        return not trial.outcome.passed and ratio <= 1, max(ratio - min(search.high or 1, 1), (search.low or 0) - ratio)

    closest = None if passing else min(judged, key=miss, default=None)
    return Sizing(passing, len(trials), dict(refused.most_common()), closest)
