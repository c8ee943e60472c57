"""What if? A sheet over ranges of its inputs, and the value at which the utilisation reaches 1."""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..kernel.errors import InputError, nearest, quoted
from ..kernel.inputs import Field, unknown_input
from ..kernel.numbers import with_unit
from ..kernel.program import Definition
from ..kernel.record import Line
from ..kernel.runner import Outcome, Runner, outcome_of

MAX_POINTS = 250_000


class Point(NamedTuple):
    inputs: dict[str, Any]
    outcome: Outcome
    results: dict[str, Line]


def field_of(fields: Mapping[str, Field], name: str, numeric: bool = False) -> Field:
    if name not in fields:
        raise unknown_input(name, fields)
    if fields[name].kind == "table" or (numeric and fields[name].kind not in ("number", "count")):
        raise InputError(name, "cannot be varied over a range.")
    return fields[name]


def steps(field: Field, low: Any, high: Any, count: int) -> list[Any]:
    """Evenly spaced values of an input."""
    start, end = field.read(low), field.read(high)
    if start is None or end is None or not start < end:
        raise InputError(field.name, "needs a range that runs from a lower value to a higher one.")
    values = [start + (end - start) * step / (count - 1) for step in range(count)]
    return list(dict.fromkeys(map(round, values))) if field.kind == "count" else values


def sweep(
    definition: Definition, values: Mapping[str, Any], ranges: Mapping[str, Iterable[Any]], results: Sequence[str] = ()
) -> Iterator[Point]:
    """Every combination of the ranges. Named results need the checked run; the utilisation does not."""
    lists = {}
    for name, given in ranges.items():
        if isinstance(given, str) or not isinstance(given, Iterable):
            raise InputError(name, "needs a list of values to sweep over.")
        lists[name] = [field_of(definition.fields, name).read(one) for one in itertools.islice(given, MAX_POINTS + 1)]
    points = list(itertools.islice(itertools.product(*lists.values()), MAX_POINTS + 1))
    if len(points) > MAX_POINTS:
        raise InputError(", ".join(lists), f"would make more than the limit of {MAX_POINTS:,} points.")
    run, known = Runner(definition).varying(values, exact=True), set()
    for point in points:
        change = dict(zip(lists, point, strict=True))
        if not results:
            yield Point(change, run(change), {})
            continue
        try:
            record = definition.run({**values, **change})
        except InputError as refusal:
            yield Point(change, Outcome(None, False, "", refusal), {})
        else:
            known |= set(record.named)
            lines = {name: record.named[name] for name in results if name in record.named}
            yield Point(change, outcome_of(record), lines)
    for name in results:
        if known and name not in known:
            raise InputError("results", f"{quoted(name)} is not a result in this range.{nearest(name, known)}")


def solve(definition: Definition, values: Mapping[str, Any], name: str, low: Any = None, high: Any = None) -> float:
    """The last value that passes before the sheet starts to fail, or else the first after it stops failing."""
    field = field_of(definition.fields, name, numeric=True)
    run = Runner(definition).varying(values)
    if low is None and high is None:
        middle = values[name] if isinstance(values[name], int | float) and values[name] else 1
        tried = _allowed(field, [0, *(middle * 1.25**power for power in range(-60, 61))])
    else:
        tried = steps(field, low, high, 101)
    outcomes = [run({name: value}) for value in tried]
    if all(outcome.refusal for outcome in outcomes) and outcomes and outcomes[0].refusal:
        raise outcomes[len(outcomes) // 2].refusal or outcomes[0].refusal
    changes = [
        (before.passed, a, b)
        for (a, before), (b, after) in itertools.pairwise(zip(tried, outcomes, strict=True))
        if before.passed != after.passed and not before.refusal and not after.refusal
    ]
    if not changes:
        judged = [value for value, outcome in zip(tried, outcomes, strict=True) if not outcome.refusal]
        ends = " to ".join(with_unit(value, field.unit.label) for value in (judged[0], judged[-1]))
        state = "passes" if any(outcome.passed for outcome in outcomes) else "fails"
        raise InputError(name, f"the utilisation does not cross 1: the sheet {state} from {ends}, where it applies.")
    passes_below, a, b = max(changes, key=lambda change: change[0])
    good, bad = (a, b) if passes_below else (b, a)
    for _ in range(60):
        middle = (good + bad) // 2 if field.kind == "count" else (good + bad) / 2
        if middle in (good, bad) or abs(good - bad) < 1e-9 * abs(good):
            break
        good, bad = (middle, bad) if run({name: middle}).passed else (good, middle)
    found: float = good
    return found


def _allowed(field: Field, numbers: list[float]) -> list[Any]:
    kept = set()
    for number in [*numbers, *(limit for _, limit in field.limits)]:
        try:
            kept.add(field.read(round(number) if field.kind == "count" else number))
        except InputError:
            continue
    return sorted(kept, key=abs if max(numbers) <= 0 else None)
