"""The result of running a sheet, as its users meet it."""

import os
from collections.abc import Iterator
from typing import Any

from .kernel.errors import nearest
from .kernel.run import Run


class Calculation:
    """One run of a sheet. Index it by a result's name; print it, show it in a notebook or save it as a report."""

    def __init__(self, run: Run) -> None:
        self._run = run

    @property
    def utilisation(self) -> float | None:
        """The largest ratio of effect to resistance, or None if the sheet has no such check."""
        return self._run.record.utilisation

    @property
    def passed(self) -> bool:
        """Whether no check fails."""
        return self._run.record.passed

    @property
    def governing(self) -> str:
        """The name of the worst check."""
        return worst.name if (worst := self._run.record.governing) else ""

    def __getitem__(self, name: str) -> Any:
        line = self._run.line(name)
        if line is None:
            raise KeyError(f"This calculation has no result {name}.{nearest(name, self._run.record.named)}")
        return line.unit.quantity(line.value)

    def __contains__(self, name: str) -> bool:
        return self._run.line(name) is not None

    def __iter__(self) -> Iterator[str]:
        """The names of the results, in the order that they were worked out."""
        return iter(self._run.results())

    def to_dict(self) -> dict[str, Any]:
        """The calculation as `calcsheet run --json` prints it."""
        return self._run.to_dict()

    def save(self, path: str | os.PathLike[str], /, **options: Any) -> None:
        """Write a .pdf, .html, .docx, .xlsx, .tex, .json or .toml file. docs/reports.md lists the options."""
        from .reports.saving import save

        save(self._run, path, **options)

    def __repr__(self) -> str:
        from .reports.text import as_text

        return as_text(self._run)

    def _repr_html_(self) -> str:
        from .reports.html import as_fragment

        return as_fragment(self._run)


def run_of(calculation: Calculation) -> Run:
    """What the inner layers take in place of a calculation."""
    return calculation._run
