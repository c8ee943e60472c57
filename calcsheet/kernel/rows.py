"""A calculation over rows reads as the working of the row that governs, and then a table of all rows."""

from dataclasses import replace
from typing import Any

from .errors import Fault
from .record import Check, Entry, Grid, Line, Note, severity, worst

Block = tuple[str, Any, list[Entry], list[Check]]
"""A row's label, the row itself, what it recorded, and its checks."""


def row_label(title: str, label: str) -> str:
    """What ends the name of a check that was made for one row."""
    return f", {title.lower()} {label}"


def summarise(title: str, blocks: list[Block], show: Any = None, largest: str = "", least: str = "") -> list[Entry]:
    if not blocks:
        return []
    lines = [
        {e.name.removesuffix(f"_{label}"): e for e in entries if isinstance(e, Line) and e.name.endswith(f"_{label}")}
        for label, _, entries, _ in blocks
    ]
    checks = [worst(made) for *_, made in blocks]
    governing = _governing(lines, checks, largest, least)
    shown = governing or 0
    role = "" if governing is None else ", which governs"
    made: list[Entry] = [Note(f"Worked for {title.lower()} {blocks[shown][0]}{role}.")] if len(blocks) > 1 else []
    made += blocks[shown][2]
    if len(blocks) == 1:
        return made
    for index, (label, _, entries, _) in enumerate(blocks):
        warnings = [entry for entry in entries if isinstance(entry, Note) and entry.warning and index != shown]
        made += [warning._replace(text=f"{title} {label}: {warning.text}") for warning in warnings]
    columns = {name: line for row in lines for name, line in row.items()}
    names = [name for name in show or columns if name in columns]
    header: list[str | Line] = [title, *(replace(columns[name], name=name) for name in names)]
    rows: list[list[Any]] = [
        [_caption(label, item), *(row.get(name, "") for name in names)]
        for (label, item, _, _), row in zip(blocks, lines, strict=True)
    ]
    if any(checks):
        header.append("Utilisation")
        rows = [[*row, check or ""] for row, check in zip(rows, checks, strict=True)]
    return [*made, Grid(f"Each {title.lower()}", tuple(header), tuple(map(tuple, rows)), governing)]


def _caption(label: str, item: Any) -> str:
    name = getattr(item, "name", "")
    return f"{label}  {name}" if isinstance(name, str) and name not in ("", label) else label


def _governing(lines: list[dict[str, Line]], checks: list[Any], largest: str, least: str) -> int | None:
    if name := largest or least:
        found = {index: row[name] for index, row in enumerate(lines) if name in row}
        sizes = {index: float(f"{line.value * line.unit.si:.11g}") for index, line in found.items()}
        if not sizes and not any(lines):
            raise Fault(f"no row works out {name}")
        return (max if largest else min)(sizes, key=sizes.__getitem__, default=None)
    made = {index: severity(check.ratio, check.passed) for index, check in enumerate(checks) if check}
    return max(made, key=made.__getitem__, default=None)
