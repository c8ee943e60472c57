"""Seeded variants of a sheet, one for each student."""

import random
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ..kernel.errors import InputError
from ..kernel.inputs import Field
from ..kernel.program import Definition
from .what_if import field_of, steps

MAX_STUDENTS = 5000


def choices(field: Field, text: str) -> list[Any]:
    """The values that `4..8`, `4..8:0.5` or `S275|S355` stand for. A single value is the same for everyone."""
    span = re.fullmatch(r"(.+?)\.\.([^:]+)(?::(.+))?", text[:500])
    if not span or field.kind not in ("number", "count"):
        return [field.read(one) for one in text.split("|")]
    low, high = steps(field, span[1], span[2], 2)
    if span[3]:
        step = Field(field.name, field.kind, field.unit, limits=((">", 0.0),)).read(span[3])
    else:  # a round step that gives between 10 and 100 values
        step = max(10.0 ** (int(f"{high - low:e}".partition("e")[2]) - 1), int(field.kind == "count"))
    if (high - low) / step > 100_000:
        raise InputError(field.name, "has a step that is too small for its range.")
    return [field.read(float(f"{low + step * n:.10g}")) for n in range(int((high - low) / step + 1e-9) + 1)]


def variants(
    definition: Definition, inputs: Mapping[str, Any], ranges: Mapping[str, str], students: Sequence[str], seed: str
) -> dict[str, dict[str, Any]]:
    """Each student's inputs. They depend only on the seed and the names above, so late names can go at the end."""
    if not 0 < len(students) <= MAX_STUDENTS or len(set(students)) < len(students):
        raise InputError("students", f"needs from 1 to {MAX_STUDENTS} names, all different.")
    options = {name: choices(field_of(definition.fields, name), text) for name, text in sorted(ranges.items())}
    base = definition.read(dict(inputs) | {name: values[0] for name, values in options.items()})
    made: dict[str, dict[str, Any]] = {}
    taken: set[tuple[Any, ...]] = set()
    for student in students:
        rng, refusal = random.Random(f"{seed} {student}"), None
        for attempt in range(200):
            drawn = {name: rng.choice(values) for name, values in options.items()}
            if tuple(drawn.values()) in taken and attempt < 100:
                continue
            try:
                definition.run(base | drawn)
            except InputError as error:
                refusal = error
            else:
                made[student] = base | drawn
                taken.add(tuple(drawn.values()))
                break
        else:
            raise InputError("ranges", f"give no case that the sheet accepts. {refusal}")
    return made
