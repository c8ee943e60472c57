"""What a report holds, in order, whatever its format."""

from dataclasses import replace
from typing import Literal, NamedTuple

from ..kernel.numbers import utilisation
from ..kernel.record import Check, Entry, Grid, Heading, Line, Note, Record
from ..kernel.run import Run

Detail = Literal["checks", "formulas", "full"]
DETAILS = {"checks": "Checks only", "formulas": "Formulas and results", "full": "Everything"}


class Values(NamedTuple):
    """Inputs or look-ups, listed closely."""

    caption: str
    lines: tuple[Line, ...]


class Bullets(NamedTuple):
    caption: str
    texts: tuple[str, ...]


Block = Entry | Values | Bullets


def verdict(record: Record) -> tuple[str, str]:
    """The verdict in a word, and what decides it."""
    worst = record.governing
    if worst is None:
        return "Calculated", "Nothing is verified on this sheet"
    if worst.ratio is None:
        return ("PASS", "Every check is met") if worst.passed else ("FAIL", f"Not met: {worst.name}")
    return "PASS" if worst.passed else "FAIL", f"Utilisation {utilisation(worst.ratio)}: {worst.name}"


def outcome(check: Check) -> str:
    word = "PASS" if check.passed else "FAIL"
    return word if check.ratio is None else f"{utilisation(check.ratio)} {word}"


def heading_of(column: str | Line) -> str:
    """A column's heading as plain text."""
    if isinstance(column, str):
        return column
    return f"{column.name} [{column.unit.label}]" if column.unit.parts else column.name


def cell_text(cell: str | Line | Check, column: str | Line) -> str:
    """A cell as plain text, without a unit that its column already names."""
    if isinstance(cell, Line) and isinstance(column, Line) and cell.unit is column.unit:
        return str(Line("", cell.value, figures=cell.figures))
    return outcome(cell) if isinstance(cell, Check) else str(cell)


def in_words(line: Line) -> str:
    """The wording of a choice or a switch among the inputs, which its description explains with no symbol."""
    return (line.source or str(line)) if line.role == "input" and not line.numeric and line.text else ""


def source_of(line: Line) -> str:
    return "Overridden" if line.overridden else line.source


def summary(record: Record) -> list[Block]:
    """The table of checks, with the one that governs marked, and the warnings."""
    rows = []
    for check in record.checks:
        sides: tuple[str | Line, ...] = (check.condition.left, check.condition.right) if check.condition else ("", "")
        rows.append((check.name, *(sides[::-1] if ">" in check.asked else sides), check, check.clause))
    marked = next((index for index, check in enumerate(record.checks) if check is record.governing), None)
    grid = Grid("Summary of checks", ("Check", "Demand", "Capacity", "Utilisation", "Clause"), tuple(rows), marked)
    return [*([grid] if rows else []), *record.warnings]


def given(record: Record, lookups: bool) -> list[Block]:
    """The inputs, the values that were overridden, and the look-ups by the row that they came from."""
    blocks: list[Block] = [Values("Inputs", tuple(line for line in record.inputs if isinstance(line, Line)))]
    grids = (entry for entry in record.inputs if isinstance(entry, Grid))
    blocks += [grid if grid.rows else Note(f"{grid.caption}: none.") for grid in grids]
    blocks.append(Values("Overridden values", tuple(line for line in record.lines if line.overridden)))
    sources: dict[str, list[Line]] = {}
    for line in record.lookups if lookups else ():
        if not line.overridden:
            annex = line.place and line.place[0] == "annex"
            caption = f"From the annex: {line.source}" if annex else f"From the table: {line.source}"
            sources.setdefault(caption if line.source else "Constants", []).append(line)
    blocks += [Values(caption, tuple(lines)) for caption, lines in sources.items()]
    return [block for block in blocks if not isinstance(block, Values) or block.lines]


def outline(run: Run, detail: Detail = "full", lookups: bool = True) -> list[Block]:
    record, lookups = run.record, lookups and detail == "full"
    blocks: list[Block] = [Note(run.definition.summary)] if run.definition.summary else []
    blocks += summary(record) + given(record, lookups)
    entries = list(record.entries)
    if detail == "checks" and record.checks:
        entries = [entry for entry in entries if isinstance(entry, Check | Heading)]
    for entry, following in zip(entries, [*entries[1:], Heading("")], strict=False):
        if isinstance(entry, Line) and entry.role == "lookup" and not lookups and detail == "full":
            entry = replace(entry, role="line", source="", overridden=False)  # shown as a plain value
        if not (isinstance(entry, Heading) and isinstance(following, Heading)):
            blocks.append(entry)
    lists = (Bullets("Assumptions", record.assumptions), Bullets("Not checked", record.exclusions))
    return blocks + [block for block in lists if block.texts]
