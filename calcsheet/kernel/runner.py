"""Runs a sheet many times on plain floats, for searches and schedules, and keeps it honest with checked runs."""

import math
from collections.abc import Callable, Mapping
from copy import copy
from typing import Any, NamedTuple

from .errors import InputError
from .fast import Refused
from .inputs import REQUIRED, Field, Measure
from .link import Link, NeedsUnits
from .program import Definition
from .record import Record, severity
from .tables import row_in_si
from .units import RATIO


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

    The fast run checks no units. So the first case to take each path is also run with pint, which raises a unit
    fault there. If the two runs disagree on any check, every later case gets a checked run.
    """

    def __init__(self, definition: Definition) -> None:
        definition.refresh()
        self.definition, self.link = definition, (link := Link())
        self.checks, self.narrowed, self.reached = link.checks, link.narrowed, link.reached
        self.met: set[Any] = set()  # the paths that a checked run has taken
        self.trusted: set[Any] = set()  # those of a run that came to its end, since a unit fault can show late
        self.names: set[str] = set()  # of checks that both runs word alike, which they do not if one holds a quantity
        self.refusals: dict[int, InputError] = {}
        self.overridden: dict[tuple[Any, ...], Any] = {}
        self.places = {name: index for index, name in enumerate(definition.defaults)}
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
        scales = {name: fields[name].unit.si for name in places if fields[name].unit.dimensions is not RATIO.dimensions}
        tables = [places[name] for name in places if fields[name].kind == "table"]  # a sheet may change such a list
        reached, trusted = self.reached, self.trusted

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
                    # A quantity brings its own unit, and a pure zero suits any.
                    reached.add((name, value.unit if type(value) is Measure else not value))
            for at in tables:
                arguments[at] = copy(arguments[at])
            found = self.attempt(arguments)
            if type(found) is Outcome and len(reached) == len(trusted) and found.governing in self.names:
                return found
            new = reached - trusted
            reached.difference_update(new)
            if type(found) is int and not exact and found in self.refusals and new <= self.met:
                return Outcome(None, False, "", self.refusals[found])
            self.met |= new
            return self.confirmed(found, new, {**values, **change})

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
        listed = not narrowed or bool(narrowed[-1])
        name, (largest, passed) = max(checks, key=lambda check: severity(*check[1])) if checks else ("", (None, True))
        if not passed:  # one that fails governs, though another may have the largest ratio
            largest = max([ratio for _, (ratio, _) in checks if ratio is not None], default=None)
        return Outcome(largest, passed, name, None, listed)

    def confirmed(self, found: Outcome | int | None, paths: set[Any], values: Mapping[str, Any]) -> Outcome:
        try:
            record = self.definition.run(values)
        except InputError as refusal:
            if type(found) is int:
                self.refusals.setdefault(found, refusal)
            elif found is not None:
                self.function = None
            return Outcome(None, False, "", refusal)
        outcome = outcome_of(record)._replace(listed=not record.shortlist or record.shortlist.met)
        if isinstance(found, Outcome) and found.listed == outcome.listed and self.agrees(record):
            self.trusted |= paths
            self.link.settle(paths)
            self.names |= {name for name, _ in self.checks} & {check.name for check in record.checks} or {""}
        elif found is not None:
            self.function = None
        return outcome

    def agrees(self, record: Record) -> bool:
        return len(self.checks) == len(record.checks) and all(
            passed == check.passed and math.isclose(ratio or 0, check.ratio or 0, rel_tol=1e-7, abs_tol=1e-9)
            for (_, (ratio, passed)), check in zip(self.checks, record.checks, strict=True)
        )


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
