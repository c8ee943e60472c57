"""SEL: an input that picks a row of a table."""

import copy
from dataclasses import replace
from typing import Any

from ..files.disk import Where
from ..kernel.errors import SheetError
from ..kernel.inputs import REQUIRED, Field
from ..kernel.program import Definition
from ..kernel.tables import Table
from .families import FAMILIES, STANDARD
from .materials import ANNEXES, GRADES
from .own_annex import read_annex
from .own_sections import Pickable, pickable, read_sections

_NAMED = {"grade": GRADES, "annex": ANNEXES}


def SEL(*source: str | Table, default: str | None = REQUIRED) -> Any:
    """A picker over a table, over "grade" or "annex", or over families of sections (with none named, all of them).

    The default is the first row unless it is given. With `default=None` the input may be left unset.
    """
    if len(source) == 1 and (isinstance(source[0], Table) or source[0] in _NAMED):
        table = source[0] if isinstance(source[0], Table) else _NAMED[source[0]]
    elif all(family in FAMILIES for family in source):
        table = pickable(tuple(map(str, source)) or STANDARD)
    else:
        raise SheetError(f'SEL takes a table, "grade", "annex" or families from {", ".join(FAMILIES)}; not {source}.')
    return Field(table=table, default=table.names()[0] if default is REQUIRED else default)


def extended(definition: Definition, sections: Where | None, annex: Where | None) -> Definition:
    """A sheet with a user's own sections in its pickers, and a firm's annex as its default."""
    own, annexes = sections and read_sections(sections), annex and read_annex(annex)
    made = copy.copy(definition) if own or annexes else definition
    made.fields = dict(definition.fields)
    for name, field in definition.fields.items():
        if own and isinstance(field.table, Pickable):
            made.fields[name] = replace(field, table=Pickable(field.table.families, own))
        elif annexes and field.table is ANNEXES:
            made.fields[name] = replace(field, table=annexes, default=annexes[annexes.names()[0]])
    return made
