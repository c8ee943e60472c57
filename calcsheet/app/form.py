"""A sheet's inputs as the page needs them: what to draw, and each value as the text in its field."""

import tomllib
from collections.abc import Mapping
from typing import Any

from ..catalogue.families import FAMILIES
from ..design.sizing import is_sizable
from ..kernel.errors import InputError
from ..kernel.inputs import MAX_ROWS, REQUIRED, Field
from ..kernel.numbers import plain
from ..kernel.program import Definition
from ..kernel.tables import mass
from ..paths import NOTEBOOKS
from ..typeset.mathml import MATHML


def text_of(field: Field, value: Any) -> Any:
    if value is None or value is REQUIRED:
        return [] if field.kind == "table" else ""
    if field.kind == "table":
        return [{column.name: text_of(column, row[column.name]) for column in field.columns} for row in value]
    if field.kind == "number":
        return plain(value, 15)
    return str(value).lower() if field.kind == "switch" else str(field.write(value))


def texts_of(fields: Mapping[str, Field], values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: text_of(field, values[name]) for name, field in fields.items()}


def describe(field: Field) -> dict[str, Any]:
    made: dict[str, Any] = {
        "name": field.name,
        "kind": field.kind,
        "text": field.text,
        "clause": field.clause,
        "symbol": MATHML.name(field.name) if field.kind in ("number", "count", "quantity") else "",
        "unit": field.unit.label,
        "group": field.group,
        "optional": field.optional,
        "overrides": bool(field.overrides),
        "default": text_of(field, field.default),
        "choices": [[str(choice), label] for choice, label in field.choices.items()],
    }
    if field.kind == "table":
        made |= {"columns": [describe(column) for column in field.columns], "maxRows": MAX_ROWS}
    elif field.table and is_sizable(field):
        families: dict[str, list[Any]] = {}
        for name in field.table.names():
            families.setdefault(field.table.family(name), []).append([name, mass(field.table[name])])
        titles = {name: f"{name}: {FAMILIES[name].title}" if name in FAMILIES else name for name in families}
        made |= {"kind": "picker", "families": [[name, titles[name], sizes] for name, sizes in families.items()]}
    elif field.table:
        made |= {"kind": "choice", "choices": [[name, name] for name in field.table.names()]}
    return made


def examples(sheet: Definition) -> list[dict[str, Any]]:
    """The worked examples in examples/NAME.toml beside the notebook, or else those of the built-in sheet."""
    for folder in (sheet.folder, NOTEBOOKS):
        try:
            listed = tomllib.loads((folder / "examples" / f"{sheet.name}.toml").read_text(encoding="utf-8"))["example"]
            names = [f"{one['name']} ({one['source']})" if "source" in one else one["name"] for one in listed]
            texts = [texts_of(sheet.fields, sheet.read(one["inputs"])) for one in listed]
            return [{"name": name, "texts": own} for name, own in zip(names, texts, strict=True)]
        except (OSError, tomllib.TOMLDecodeError, KeyError, TypeError, InputError):
            continue
    return []
