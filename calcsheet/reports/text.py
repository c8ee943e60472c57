"""A calculation as plain text. It holds no times and no addresses, so the same run always reads the same."""

from collections.abc import Iterator

from ..kernel.record import Check, Condition, Figure, Grid, Heading, Line, Note
from ..kernel.run import Run
from ..typeset.text import TEXT
from .columns import columns
from .outline import Block, Bullets, Values, cell_text, heading_of, outcome, outline, source_of, verdict


def as_text(run: Run) -> str:
    lines = [run.definition.title, "=" * len(run.definition.title)]
    lines += [line.rstrip() for block in outline(run) for line in _lines(block)]
    return "\n".join([*lines, "", ". ".join(verdict(run.record))])


def _equation(subject: Line | Condition) -> str:
    if isinstance(subject, Line) and not subject.numeric:
        return f"{subject.name} = {subject}"
    return "".join(TEXT.equation(subject))


def _remark(text: str, *sources: str) -> str:
    words = " ".join([text, *(f"[{source}]" for source in sources if source)]).strip()
    return words and f"  # {words}"


def _lines(block: Block) -> Iterator[str]:
    match block:
        case Heading():
            yield from ("", block.text)
        case Line():
            yield f"  {_equation(block)}{_remark(block.text, source_of(block), block.clause)}"
        case Condition():
            yield f"  since {_equation(block)}{_remark(block.text, block.clause)}"
        case Check():
            found = f"{_equation(block.condition)}: " if block.condition else ""
            yield f"  Check: {block.name}. {found}{outcome(block)}{_remark('', block.clause)}"
        case Note():
            yield f"  {'Warning: ' * block.warning}{block.text}{_remark('', block.clause)}"
        case Values():
            yield from ("", block.caption)
            yield from (f"  {_equation(line)}{_remark(line.text, line.clause)}" for line in block.lines)
        case Bullets():
            yield from ("", block.caption, *(f"  - {text}" for text in block.texts))
        case Grid():
            cells = [[cell_text(*pair) for pair in zip(row, block.header, strict=True)] for row in block.rows]
            rows = columns([[heading_of(column) for column in block.header], *cells])
            yield from ("", block.caption)
            yield from (f"{'*' if index == block.marked else ' '} {row}" for index, row in enumerate(rows, -1))
        case Figure():
            yield f"  (Figure: {block.caption})"
