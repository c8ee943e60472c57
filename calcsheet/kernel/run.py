"""One run of a sheet: its definition, its inputs and its record. The page and every report are made from it."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from .program import Definition
from .record import Line
from .runner import Runner
from .tables import lightest_first, table_of


class Run:
    def __init__(self, definition: Definition, values: Mapping[str, Any]) -> None:
        self.definition, self.values, self.record = definition, values, definition.run(values)

    @cached_property
    def lightest(self) -> str | None:
        """The lightest row of the picked one's family that narrow() offers."""
        assert self.record.shortlist
        picker, run = self.record.shortlist.picker, Runner(self.definition).varying(self.values)
        table = table_of(self.values[picker])
        family = table.family(self.values[picker].name)
        rows = [table[name] for name in table.names() if table.family(name) == family]
        offered = [row for row in rows if (found := run({picker: row})).listed and not found.refusal]
        return lightest_first(offered)[0].name if offered else None

    def line(self, name: str) -> Line | None:
        record = self.record
        if name == "utilisation" and record.utilisation is not None:
            return Line(name, record.utilisation)
        if record.shortlist and name == record.shortlist.result:
            return Line(name, self.lightest) if self.lightest else None
        return record.named.get(name.rstrip("_"))

    def results(self) -> list[str]:
        """The names of the results, in the order that they were worked out."""
        shortlist = self.record.shortlist
        names = [*(line.name for line in self.record.lines), *([shortlist.result] if shortlist else []), "utilisation"]
        return [name for name in dict.fromkeys(names) if self.line(name)]

    def inputs(self) -> dict[str, Any]:
        """Each input as text or a plain number that reads back the same."""
        return {name: field.write(self.values[name]) for name, field in self.definition.fields.items()}

    def to_dict(self) -> dict[str, Any]:
        record, fields = self.record, self.definition.fields
        lines = filter(None, map(self.line, dict.fromkeys([*record.named, *self.results()])))
        checks = [(check.name, _finite(check.ratio), check.passed, check.clause) for check in record.checks]
        return {
            "sheet": self.definition.name,
            "inputs": {k: v for k, v in self.inputs().items() if v != "auto" or not fields[k].overrides},
            "values": {line.name: {"value": _finite(line.value), "unit": line.unit.text} for line in lines},
            "checks": [dict(zip(("name", "utilisation", "passed", "clause"), one, strict=True)) for one in checks],
            "warnings": [warning.text for warning in record.warnings],
            "utilisation": _finite(record.utilisation),
            "passed": record.passed,
        }


def _finite(value: Any) -> Any:
    """JSON has no infinity."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
