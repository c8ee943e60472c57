"""A class's variants as questions to print, and as an answer key."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from ..kernel.run import Run
from ..kernel.runner import outcome_of
from .columns import as_csv
from .html import stylesheet
from .markup import markup
from .outline import Bullets, given, heading_of, verdict


def answer_key(variants: Mapping[str, Run], varied: Sequence[str]) -> str:
    """A row for each student: the inputs that vary, the verdict, and every line that was worked out."""
    rows: list[dict[str, Any]] = []
    for student, run in variants.items():
        record, inputs = run.record, run.inputs()
        row = {"student": student, **{name: inputs[name] for name in varied}}
        governing = outcome_of(record).governing
        row |= {"verdict": verdict(record)[0], "utilisation": record.utilisation, "governing": governing}
        rows.append(row | {heading_of(line): line.value for line in record.lines if line.role == "line"})
    return as_csv({name: [row.get(name) for row in rows] for name in {name: None for row in rows for name in row}})


def questions(variants: Mapping[str, Run]) -> str:
    """A page for each student, with the inputs and the look-ups but no working."""
    pages = []
    for student, run in variants.items():
        record = run.record
        tasks = tuple(f"{check.name}: find the utilisation, and say whether it passes." for check in record.checks)
        blocks = [*given(record, lookups=True), Bullets("Assume", record.assumptions), Bullets("Check", tasks)]
        blocks = [block for block in blocks if not isinstance(block, Bullets) or block.texts]
        shown = "".join(markup(block, record.named) for block in blocks)
        head = f"<h1>{escape(run.definition.title)}: {escape(student)}</h1><p>{escape(run.definition.summary)}</p>"
        pages.append(f'<div class="cs-paper" style="break-after: page">{head}{shown}</div>')
    return f'<!doctype html><meta charset="utf-8"><title>Exercises</title><style>{stylesheet()}</style>{"".join(pages)}'
