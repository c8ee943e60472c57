"""A sheet as its users meet it: run it, search it, or show it live."""

import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from .calculation import Calculation
from .design import sizing, what_if
from .kernel.errors import SheetError
from .kernel.program import Definition
from .kernel.run import Run

if TYPE_CHECKING:
    import pandas


def _of_definition(name: str) -> Any:
    return property(lambda self: getattr(self._definition, name), lambda self, to: setattr(self._definition, name, to))


class Sheet:
    """A function marked `@sheet`. As the last line of a notebook's cell it shows its live form and calculation."""

    name: str = _of_definition("name")
    title: str = _of_definition("title")

    def __init__(self, definition: Definition) -> None:
        self._definition = definition

    @property
    def inputs(self) -> dict[str, Any]:
        """The default of each input. One that follows another input or the annex is "auto"."""
        return {name: None if f.default is ... else f.write(f.default) for name, f in self._definition.fields.items()}

    def run(self, /, **inputs: Any) -> Calculation:
        """Calculate. A value is text with a unit, a pint quantity, or a number in the input's own unit."""
        return Calculation(Run(self._definition, self._definition.read(inputs)))

    def size(self, /, **inputs: Any) -> "pandas.DataFrame":
        """The sections that pass, lightest first. `attrs["summary"]` counts those refused, or names the nearest.

        Besides inputs it takes `picker`, `family`, `max_depth`, `max_width`, `min_utilisation` and `max_utilisation`.
        """
        import pandas

        found = sizing.size(self._definition, inputs)
        frame = pandas.DataFrame(found.rows(), columns=list(sizing.COLUMNS))
        nearest = found.nearest and found.nearest.row.name
        frame.attrs = {"summary": found.report(), "refused": found.refused, "nearest": nearest}
        if not found.passing:
            warnings.warn(" ".join(found.report()), stacklevel=2)
        return frame

    def sweep(
        self, over: Mapping[str, Iterable[Any]], results: Sequence[str] = (), /, **inputs: Any
    ) -> "pandas.DataFrame":
        """A row for each combination of the values in `over`, with the utilisation and any `results` named."""
        import pandas

        names = [name for name in ([results] if isinstance(results, str) else results) if name != "utilisation"]
        units, rows = {name: what_if.field_of(self._definition.fields, name).unit.text for name in over}, []
        for varied, outcome, lines in what_if.sweep(self._definition, self._definition.read(inputs), over, names):
            units |= {name: line.unit.text for name, line in lines.items()}
            row = {name: getattr(value, "name", value) for name, value in varied.items()}
            row |= {name: lines[name].value if name in lines else None for name in names if name not in row}
            status = "error" if outcome.refusal else "pass" if outcome.passed else "fail"
            verdict = {"utilisation": outcome.utilisation, "status": status, "governing": outcome.governing}
            rows.append(row | verdict | {"message": str(outcome.refusal or "")})
        frame = pandas.DataFrame(rows)
        frame.attrs = {"units": units}
        return frame

    def solve(self, name: str, low: Any = None, high: Any = None, /, **inputs: Any) -> Any:
        """The value of one input at which the utilisation reaches 1, such as the longest span."""
        value = what_if.solve(self._definition, self._definition.read(inputs), name, low, high)
        return self._definition.fields[name].unit.quantity(value)

    def batch(self, schedule: Any, /, **given: Any) -> "pandas.DataFrame":
        """Check a schedule, from a file or a DataFrame: a row for each member. Inputs given here serve all rows.

        It also takes `size`, with the limits of `size()`, and `all_cases`, `keep`, `tab` and `encoding`.
        """
        from .schedules.checking import check_schedule
        from .schedules.reading import read_schedule
        from .schedules.results import as_frame

        fields = self._definition.fields
        names = [name for name in ("size", "all_cases", "keep", "tab", "encoding") if name not in fields]
        option = {name: given.pop(name, None) for name in names}.get
        search = sizing.take_search(fields, given) if option("size") else None
        table, keep = read_schedule(schedule, fields, option("tab"), option("encoding")), option("keep") or ()
        checked = check_schedule(self._definition, table, given, search, [keep] if isinstance(keep, str) else keep)
        return as_frame(checked, bool(option("all_cases")))

    def _ipython_display_(self) -> None:
        from .app.widget import show

        show(self._definition)

    def __repr__(self) -> str:
        return f"<Sheet {self.name}: {self.title}>"


def definition_of(sheet: Sheet) -> Definition:
    """What the inner layers take in place of a sheet."""
    return sheet._definition


def sheet(
    title: str, *, topic: str = "", standard: str = "", rank: int = 100
) -> Callable[[Callable[..., None]], Sheet]:
    """Mark a function as a sheet.

    A gallery lists it under `topic`, lowest `rank` first. `standard` goes before the bare clause numbers that it cites.
    """
    if not isinstance(title, str):
        raise SheetError('Give the sheet a title: @sheet("Beam deflection").')
    return lambda function: Sheet(Definition(function, title, standard))
