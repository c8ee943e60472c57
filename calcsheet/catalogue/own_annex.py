"""A firm's own annex: a small TOML file with a name, the annex that it is based on, and the values that differ."""

import tomllib
from pathlib import Path

from ..files import disk
from ..kernel.errors import InputError, nearest, quoted
from ..kernel.inputs import Field, with_overrides
from ..kernel.tables import Table, cells_of
from ..kernel.typed import clean
from .materials import ANNEXES, Annex


def read_annex(path: disk.Where) -> Table:
    """The annexes, with the firm's own as the first."""
    file = Path(path).name
    try:
        given = tomllib.loads(disk.decode(disk.read(path, 10**6), file)[0])
        name, base = clean(str(given.pop("name", ""))), ANNEXES.find(str(given.pop("base", "")))
    except InputError:
        raise
    except (ValueError, RecursionError) as problem:
        raise InputError(file, f'needs `name = "..."`, `base = "UK"` and then its values, in TOML. {problem}') from None
    if not name or name.casefold() in map(str.casefold, ANNEXES.names()):
        raise InputError(file, 'needs a name of its own: name = "Our office".')
    if isinstance(given.get("values"), dict):
        given |= given.pop("values")
    fields, values = with_overrides([Field("annex", "row", table=ANNEXES)]), {}
    for key, value in given.items():
        if key not in fields or key == "annex":
            raise InputError(file, f"{quoted(key)} is not a value of an annex.{nearest(key, fields)}")
        try:
            values[key] = fields[key].read(value)
        except InputError as error:
            raise InputError(file, str(error)) from None
    values = {key: value for key, value in values.items() if value is not None}
    table = type(ANNEXES)("annexes", ANNEXES.columns, {name: {**cells_of(base), **values}, **ANNEXES.cells})
    table.rows[name] = Annex(table, name, table.cells[name], overridden=values)
    return table
