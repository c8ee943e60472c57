"""Runs a sheet many times on plain floats, for searches and schedules, and keeps it honest with checked runs."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from .errors import InputError
from .fast import Refused
from .inputs import REQUIRED, Field
from .link import Link, NeedsUnits
from .program import Definition
from .record import Record, severity
from .tables import row_in_si


class Outcome(NamedTuple):
    """What a run decided. If the sheet refused the case, `refusal` says why and the rest is empty."""

    utilisation: float | None
    passed: bool
    governing: str
    refusal: InputError | None = None
    listed: bool = True  # whether it meets the condition of narrow()


def outcome_of(record: Record) -> Outcome:
    return Outcome(record.utilisation, record.passed, record.governing.name if record.governing else "")


class Runner:
    """The fast run of a sheet as its notebook stands now. Make a new one for each search.

    The fast run checks no units. So the first case to reach each branch is also run with pint, which raises a unit
    fault there. If the two runs disagree, every later case gets a checked run.
    """

    def __init__(self, definition: Definition) -> None:
        self.definition = definition
        link = Link()
        self.checks, self.narrowed, self.reached = link.checks, link.narrowed, link.reached
        self.trusted = 0  # how many of the branches reached have had a checked run
        self.refusals: dict[int, InputError] = {}
        self.overridden: dict[tuple[Any, ...], Any] = {}
        self.places = {name: index for index, name in enumerate(definition.defaults)}
        _ = definition.checked  # a fault in the sheet's text is reported as such
        try:
            self.function: Callable[..., Any] | None = link.function(definition.source, definition.fast)
        except NeedsUnits:
            self.function = None

    def argument(self, name: str, values: Mapping[str, Any]) -> Any:
        value, overrides = values[name], self.definition.overrides.get(name)
        if not overrides or value is None:
            return _in_si(self.definition.fields[name], value)
        key = (name, value, *map(values.__getitem__, overrides))
        if key not in self.overridden:
            if len(self.overridden) > 100:
                self.overridden.clear()
            self.overridden[key] = row_in_si(self.definition.picked(name, values))
        return self.overridden[key]

    def varying(self, values: Mapping[str, Any], exact: bool = False) -> Callable[[Mapping[str, Any]], Outcome]:
        """A function that runs `values` with some of them changed.

        Cases that one statement refuses share the first one's message, unless `exact` asks for each its own.
        """
        fields, places, pickers = self.definition.fields, self.places, self.definition.overrides
        base = [None if values[name] is REQUIRED else self.argument(name, values) for name in places]
        scales = {name: fields[name].unit.si for name in places if fields[name].kind == "number"}

        def run(change: Mapping[str, Any]) -> Outcome:
            arguments = base.copy()
            for name, value in change.items():
                if name in scales and value is not None:
                    arguments[places[name]] = value * scales[name]
                elif name in pickers or name not in places:
                    picker = fields[name].overrides or name
                    arguments[places[picker]] = self.argument(picker, {**values, **change})
                else:
                    arguments[places[name]] = _in_si(fields[name], value)
            found = self.attempt(arguments)
            if type(found) is Outcome and len(self.reached) == self.trusted:
                return found
            if type(found) is int and not exact and found in self.refusals:
                return Outcome(None, False, "", self.refusals[found])
            return self.confirmed(found, {**values, **change})

        return run

    def attempt(self, arguments: list[Any]) -> Outcome | int | None:
        """The fast run's outcome, the number of the statement that refused it, or None if it could not finish."""
        if self.function is None:
            return None
        checks, narrowed = self.checks, self.narrowed
        checks.clear()
        narrowed.clear()
        try:
            self.function(*arguments)
        except Refused as refused:
            return int(refused.args[0])
        except Exception:
            return None
        if len(checks) == 1:
            name, (ratio, passed) = checks[0]
            return Outcome(ratio, passed, name, None, all(narrowed))
        if not checks:
            return Outcome(None, True, "", None, all(narrowed))
        name, (_, passed) = max(checks, key=lambda check: severity(*check[1]))
        largest = max([ratio for _, (ratio, _) in checks if ratio is not None], default=None)
        return Outcome(largest, passed, name, None, all(narrowed))

    def confirmed(self, found: Outcome | int | None, values: Mapping[str, Any]) -> Outcome:
        try:
            record = self.definition.run(values)
        except InputError as refusal:
            if type(found) is int:
                self.refusals.setdefault(found, refusal)
            elif found is not None:
                self.function = None
            self.trusted = len(self.reached)
            return Outcome(None, False, "", refusal)
        outcome = outcome_of(record)._replace(listed=not record.shortlist or record.shortlist.met)
        if found is not None and not (isinstance(found, Outcome) and _agree(found, outcome)):
            self.function = None
        self.trusted = len(self.reached)
        return outcome


def _agree(a: Outcome, b: Outcome) -> bool:
    return a.passed == b.passed and math.isclose(a.utilisation or 0, b.utilisation or 0, rel_tol=1e-7, abs_tol=1e-9)


def _in_si(field: Field, value: Any) -> Any:
    kind = field.kind
    if value is None:
        return None
    if kind == "number":
        return value * field.unit.si
    if kind == "row":
        return row_in_si(value)
    if kind == "table":
        return [field.row_type(*(_in_si(column, row[column.name]) for column in field.columns)) for row in value]
    return value.number * value.unit.si if kind == "quantity" else value
