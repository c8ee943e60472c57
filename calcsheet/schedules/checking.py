"""Runs a schedule's cases, finds the one that governs each member, and sizes the members."""

from collections.abc import Callable, Container, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from ..design.sizing import Search
from ..files.tabular import Tabular
from ..kernel.errors import InputError, quoted
from ..kernel.inputs import REQUIRED, read_inputs
from ..kernel.program import Definition
from ..kernel.record import severity
from ..kernel.run import Run
from ..kernel.runner import Outcome, Runner
from ..kernel.tables import Row
from .columns import Case, Layout

Progress = Callable[[int, int], object]
Judge = Callable[[Mapping[str, Any]], Outcome]


class Result(NamedTuple):
    case: Case
    utilisation: float | None
    status: str
    governing: str
    message: str
    chosen: Row | None = None  # the size that sizing gave it


class Checked(NamedTuple):
    """A schedule with its results. `members` holds the results of each member's cases, in the order of the file."""

    sheet: Definition
    layout: Layout
    common: dict[str, Any]
    values: dict[str, Any]
    picker: str
    members: dict[str, list[Result]]
    defaults: list[str]

    def governing(self) -> list[Result]:
        return [worst(results) for results in self.members.values()]

    def inputs_of(self, result: Result) -> dict[str, Any]:
        return self.values | result.case.values | ({self.picker: result.chosen} if result.chosen else {})

    def run(self, member: str) -> Run:
        """A member's governing case as a full sheet."""
        if member not in self.members:
            raise InputError("member", f"{quoted(member)} is not in the schedule.")
        result = worst(self.members[member])
        if result.status == "error" or (self.picker and not result.chosen):
            raise InputError(member, result.message)
        return Run(self.sheet, self.inputs_of(result))


def worst(results: Sequence[Result]) -> Result:
    if len(results) == 1:
        return results[0]
    return max(results, key=lambda r: (r.status == "error", severity(r.utilisation, r.status == "pass")))


def check_schedule(
    sheet: Definition,
    table: Tabular,
    common: Mapping[str, Any],
    search: Search | None = None,
    keep: Sequence[str] = (),
    progress: Progress | None = None,
    yielding: Container[str] = (),
) -> Checked:
    """`common` serves all rows. A column must agree with it, except for the inputs in `yielding`, which it replaces."""
    fields, picker = sheet.fields, search.picker if search else ""
    layout = Layout(table, fields, [*common, picker], keep)
    if not table.rows:
        raise InputError("schedule", "has a header but no rows.")
    pending = [name for name in (*layout.inputs, picker) if name and name not in common]
    values = read_inputs({name: field for name, field in fields.items() if name not in pending}, common)
    values = {name: values.get(name, field.default) for name, field in fields.items()}
    runner, done = Runner(sheet), 0
    run, quick = runner.varying(values, exact=True), runner.varying(values)
    twice = [name for name in common if name in layout.inputs and name != picker and name not in yielding]
    members: dict[str, list[Result]] = {}
    cases: Iterable[Case] = (_agreeing(case, twice, values) if twice else case for case in layout.cases(picker))
    for group in _groups(cases) if search else ([case] for case in cases):
        for result in _sized(group, search, run, quick) if search else [_checked(group[0], run)]:
            members.setdefault(result.case.member, []).append(result)
        done += len(group)
        if progress:
            progress(done, len(table.rows))
    if search:
        members = dict(sorted(members.items(), key=lambda item: item[1][0].case.number))
    rest = (field for name, field in fields.items() if name not in (*common, *pending))
    defaults = [field.name for field in rest if not field.overrides and field.default is not REQUIRED]
    given = {name: values[name] for name in common if name not in layout.inputs}
    return Checked(sheet, layout, given, values, picker, members, defaults)


def _agreeing(case: Case, names: list[str], values: Mapping[str, Any]) -> Case:
    """An input that is given for all rows, and has a column too, must be the same in both."""
    differ = [name for name in names if name in case.values and case.values[name] != values[name]]
    return case._replace(error=f"{differ[0]}: differs from the value that is set for all rows.") if differ else case


def _checked(case: Case, run: Judge, change: Mapping[str, Row] | None = None, message: str = "") -> Result:
    if case.error:
        return Result(case, None, "error", "", case.error)
    outcome = run(case.values | dict(change) if change else case.values)
    if outcome.refusal:
        return Result(case, None, "error", "", str(outcome.refusal))
    chosen = next(iter(change.values())) if change else None
    return Result(case, outcome.utilisation, "pass" if outcome.passed else "fail", outcome.governing, message, chosen)


def _groups(cases: Iterable[Case]) -> list[list[Case]]:
    """The cases that must share a size: those of one member, and of members that share a group."""
    members: dict[str, list[Case]] = {}
    for case in cases:
        members.setdefault(case.member, []).append(case)
    groups: dict[tuple[str, str], list[Case]] = {}
    for member, own in members.items():
        names = sorted({case.group for case in own} - {""})
        if len(names) > 1:
            own, names = [case._replace(error=f"group: {member} is in {' and '.join(names)}.") for case in own], []
        groups.setdefault(("group", names[0]) if names else ("member", member), []).extend(own)
    return list(groups.values())


def _sized(cases: list[Case], search: Search, run: Judge, quick: Judge) -> list[Result]:
    if bad := next((case for case in cases if case.error), None):
        blocked = f"Not sized, since row {bad.number}, which shares its size, has an error."
        return [Result(case, None, "error", "", case.error or blocked) for case in cases]
    order = [dict(case.values) for case in cases]
    for row in search.rows:
        largest = 0.0
        for index, values in enumerate(order):
            values[search.picker] = row
            outcome = quick(values)
            largest = max(largest, outcome.utilisation or 0)
            if not outcome.passed or (search.high is not None and largest > search.high):
                order.insert(0, order.pop(index))  # the case that ruled this size out will likely rule out the next
                break
        else:
            if search.within_band(largest):
                return [_checked(case, run, {search.picker: row}) for case in cases]
    return [_unsized(case, search, run) for case in cases]


def _unsized(case: Case, search: Search, run: Judge) -> Result:
    """No size will do: say so, and how the member stands with the size that it came with."""
    message = "No size within the limits passes."
    own = case.values.get(search.picker) or (search.rows[-1] if search.rows else None)
    found = _checked(case, run, {search.picker: own}) if own else Result(case, None, "fail", "", "")
    if found.status == "error":
        return found._replace(message=f"{message} {found.message}")
    kept = search.picker in case.values
    return Result(case, found.utilisation if kept else None, "fail", found.governing, message)
