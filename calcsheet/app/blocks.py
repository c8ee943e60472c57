"""A calculation as the page's list of blocks, of which only those that changed are sent."""

import re
from collections import Counter
from html import unescape
from typing import Any

from ..kernel.record import Check, Figure, Line
from ..kernel.run import Run
from ..kernel.tables import Row, cells_of
from ..reports.markup import markup
from ..reports.outline import outline

_TEXTS = re.compile(r'(>[^<]+| data-tip="[^"]+)')  # in the order that the page walks them


class Blocks:
    def __init__(self) -> None:
        self.revision = 0
        self.html: dict[str, str] = {}
        self.lines: dict[str, Line] = {}
        self.figures: dict[str, Figure] = {}

    def update(self, run: Run, revision: Any) -> dict[str, Any]:
        """What a page that holds `revision` needs in order to show this calculation."""
        held, names = self.html if revision == self.revision else {}, run.record.named
        self.html, self.lines, self.figures = {}, {}, {}
        seen: Counter[str] = Counter()
        near = ""
        for block in outline(run):
            # A block with no name is known by the line before it, so that a new branch moves no other key.
            near = block.name if isinstance(block, Line | Check) else near
            stem = "Figure" if isinstance(block, Figure) else f"{type(block).__name__} {near}"
            seen[stem] += 1
            key = f"{stem} {seen[stem]}"
            self.html[key] = markup(block, names)
            if isinstance(block, Line):
                self.lines[key] = block
            elif isinstance(block, Figure):
                self.figures[key] = block
        self.revision += 1
        changed = {key: _change(held.get(key), html) for key, html in self.html.items() if held.get(key) != html}
        return {"revision": self.revision, "order": list(self.html), "changed": changed}


def _change(before: str | None, html: str) -> str | list[tuple[int, str]]:
    """A block's new HTML, or if only its texts and tips have changed, each of those by its place among them."""
    old, new = _TEXTS.split(before or ""), _TEXTS.split(html)
    if old[::2] != new[::2]:
        return html
    pairs = enumerate(zip(old[1::2], new[1::2], strict=True))
    changed = ((at, text) for at, (was, text) in pairs if was != text)
    return [(at, unescape(text[1:] if text[0] == ">" else text.partition('"')[2])) for at, text in changed]


def fingerprint(value: Any) -> Any:
    """Equal for two figures only if they would be drawn alike."""
    if isinstance(value, dict | list | tuple):
        return tuple(map(fingerprint, value.items() if isinstance(value, dict) else value))
    if isinstance(value, Row):
        return value.name, tuple(cells_of(value).items())
    if hasattr(value, "tobytes"):
        return value.shape, value.tobytes()
    plain = value is None or isinstance(value, int | float | str) or callable(value)
    return getattr(value, "called", value) if plain else object()
