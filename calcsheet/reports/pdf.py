"""A calculation, or a pack of them, as a PDF. The layout is templates/report.typ, which gets all text as data."""

import json
from collections.abc import Container, Sequence
from pathlib import Path
from typing import Any

import typst

from ..figures import font_paths, picture
from ..files import disk
from ..kernel.errors import InputError
from ..kernel.record import Check, Condition, Figure, Grid, Heading, Line, Note
from ..kernel.run import Run
from ..paths import TEMPLATES
from ..typeset.symbols import prose
from ..typeset.typst import TYPST
from .options import Options
from .outline import Block, Bullets, Values, cell_text, in_words, outcome, outline, source_of, verdict

Part = tuple[Run, Options]


def _words(text: str, names: Container[str]) -> list[Any]:
    """Strings, and pairs of a symbol and its subscript."""
    return [part if isinstance(part, str) else [part.prefix + part.base, part.subscript] for part in prose(text, names)]


def _equation(subject: Line | Condition, numbers: bool) -> dict[str, Any]:
    if isinstance(subject, Line) and not subject.numeric:
        return {"maths": [TYPST.name(subject.name) + " ="], "word": str(subject)}
    return {"maths": TYPST.equation(subject, numbers), "word": ""}


def _head(of: str | Line, names: Container[str]) -> dict[str, Any]:
    return {"text": _words(of, names)} if isinstance(of, str) else {"maths": TYPST.name(of.name), "unit": of.unit.label}


def _block(block: Block, names: Container[str], numbers: bool) -> dict[str, Any]:
    def row(kind: str, text: str, subject: Line | Condition | None, clause: str, **more: Any) -> dict[str, Any]:
        equation = _equation(subject, numbers) if subject else {"maths": [], "word": ""}
        return {"kind": kind, "text": _words(text, names), "clause": clause, **equation, **more}

    match block:
        case Line():
            return row("line", block.text, block, block.clause, source=source_of(block))
        case Condition():
            return row("condition", block.text, block, block.clause)
        case Check():
            made = row("check", "", block.condition, block.clause, passed=block.passed, outcome=outcome(block))
            return made | {"text": [block.name]}
        case Note():
            return row("warning" if block.warning else "note", block.text, None, block.clause)
        case Heading():
            return {"kind": "heading", "text": _words(block.text, names)}
        case Values():
            lines: list[Any] = [
                _block(line, names, numbers) | ({"maths": [], "word": in_words(line)} if in_words(line) else {})
                for line in block.lines
            ]
            return {"kind": "values", "caption": block.caption, "lines": lines}
        case Bullets():
            return {"kind": "list", "caption": block.caption, "items": [_words(text, names) for text in block.texts]}
        case Figure():
            return {"kind": "figure", "text": _words(block.caption, names), "svg": picture(block).decode()}
        case Grid():
            header = [_head(column, names) for column in block.header]
            rows = [[cell_text(*pair) for pair in zip(cells, block.header, strict=True)] for cells in block.rows]
            text = _words(block.caption, names)
            return {"kind": "table", "text": text, "header": header, "rows": rows, "marked": block.marked}


def _part(run: Run, options: Options, shared: Options) -> dict[str, Any]:
    record, blocks = run.record, outline(run, shared.detail, shared.lookups)
    word, reason = verdict(record)
    own = options._replace(**{k: v for k, v in shared._asdict().items() if v and k != "title"})
    about = {"sheet": run.definition.title, "block": own.block(run), "imprint": own.imprint(run)}
    shown = [_block(block, record.named, shared.detail != "formulas") for block in blocks]
    return about | {"verdict": word, "reason": reason, "blocks": shown}


def _compiled(parts: Sequence[Part], options: Options, pack: dict[str, Any] | None) -> bytes:
    paper, written = {"A4": "a4", "Letter": "us-letter"}[options.paper], [_part(*part, options) for part in parts]
    data = {"paper": paper, "logo": list(options.logo), "pack": pack, "parts": written}
    layout, text = Path(options.template or TEMPLATES / "report.typ"), json.dumps(data, ensure_ascii=False)
    source: Any = disk.read(layout, 10**7)
    try:
        made: bytes = typst.compile(
            source,
            root=str(layout.resolve().parent),
            sys_inputs={"data": text},
            font_paths=font_paths(),
            # The machine's own fonts are slow to list, and needed only for a firm's layout or an East Asian script.
            ignore_system_fonts=not options.template and max(text) < "\u2e80",
        )
    except typst.TypstError as error:
        raise InputError("template", f"{layout.name} cannot be typeset: {error}") from None
    return made


def as_pdf(run: Run, options: Options) -> bytes:
    return _compiled([(run, options)], options, None)


def as_pack(parts: Sequence[Part], options: Options, left_out: Sequence[tuple[str, str]] = ()) -> bytes:
    """Several calculations after a page of contents. `left_out` names what could not be calculated, and why."""
    shared = {name: {getattr(own, name) for _, own in parts} for name in ("firm", "project", "job")}
    common = {k: texts.pop() for k, texts in shared.items() if len(texts) == 1 and not getattr(options, k)}
    front = options._replace(**common)
    return _compiled(parts, options, {"block": front.block(), "imprint": front.imprint(), "left_out": left_out})
