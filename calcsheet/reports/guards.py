"""What must stay true for a workbook's formulas to be the calculation that calcsheet would make."""

import re
from collections.abc import Iterator

from ..kernel.inputs import Field
from ..kernel.record import Condition, Grid, Line, Record
from ..kernel.run import Run
from ..typeset.excel import Excel
from ..typeset.text import in_symbols

_FORBIDDEN = re.compile(r"[a-z]{1,3}\d+|r\d*(c\d*)?|c\d*|true|false", re.IGNORECASE)
RESERVED = ("utilisation", "verdict", "guards_hold")


def input_lines(entries: tuple[Line | Grid, ...]) -> list[Line]:
    """Inputs one by one, with each cell of a table."""
    rows = (row for entry in entries for row in (entry.rows if isinstance(entry, Grid) else [[entry]]))
    return [cell for row in rows for cell in row if isinstance(cell, Line)]


def cell_names(record: Record) -> dict[Line, str]:
    """Symbols as names. Excel ignores letter case and forbids names like cells, so those gain an underscore."""
    names, taken = {}, set(RESERVED)
    lines = [*input_lines(record.inputs + record.unread), *record.lines]
    for line in sorted(lines, key=lambda line: (line.role != "input", record.named.get(line.name) is not line)):
        name = re.sub(r"\W", "_", line.name)[:200]
        name = f"_{name}" if name[0].isdigit() else name
        stem, count = name, 1
        while name.casefold() in taken or _FORBIDDEN.fullmatch(name):
            name, count = f"{stem}_" if count == 1 else f"{stem}__{count}", count + 1
        names[line] = name
        taken.add(name.casefold())
    return names


def guards(run: Run, excel: Excel) -> dict[str, str]:
    """The formula of each guard, and what it guards."""
    record = run.record
    made: dict[str, str] = {}
    for line, name in excel.names.items():
        if line.role == "input" and line.numeric and line.place:
            field = run.definition.fields[line.place[0]]
            made |= dict(_limits(next((c for c in field.columns if c.name == line.place[2]), field), name))
        elif line.role == "input":
            made[f'EXACT({name},"{str(line).replace(chr(34), chr(34) * 2)}")'] = f"{line.name} is still {line}"
    tabled = [line for line in excel.names if line.role != "input" and line.numeric and not line.formula]
    for line in [*record.fixed, *tabled]:
        if line in excel.names or line.operands:
            what = line.name or in_symbols(line)
            made[excel.holds(Condition(line, "==", Line("", line.value, line.unit)))] = f"{what} is still {line}"
    return made | {excel.holds(condition): in_symbols(condition) for condition in record.guards}


def _limits(field: Field, name: str) -> Iterator[tuple[str, str]]:
    tests = [f"ISNUMBER({name})", *(f"{name}{relation}{limit:.15G}" for relation, limit in field.limits)]
    tests += [f"{name}=INT({name})"] if field.kind == "count" else []
    yield f"AND({','.join(tests)})", f"{name} is {field.allowed()}"
