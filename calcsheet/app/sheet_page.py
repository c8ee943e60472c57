"""One visitor's sheet. The browser sends the text of every field; this answers with the calculation."""

from collections.abc import Mapping
from html import escape
from typing import Any

from ..design import sizing, what_if
from ..files.saved import TITLE_BLOCK, read_saved
from ..kernel.errors import InputError, SheetError
from ..kernel.inputs import REQUIRED, Field, unknown_input
from ..kernel.numbers import plain, utilisation
from ..kernel.program import Definition
from ..kernel.record import Figure, Line
from ..kernel.run import Run
from ..kernel.runner import Outcome, Runner
from ..kernel.tables import mass
from ..reports.html import image
from ..reports.markup import no_result, verdict_markup
from ..reports.options import Options
from ..reports.saving import report
from .background import Job
from .blocks import Blocks, fingerprint
from .form import describe, examples, text_of, texts_of
from .page import Message, Page, given_texts

QUIET = 0.15  # seconds without an edit before the figures and the picker catch up
TOLERANCE = 0.02  # of a student's answer


class SheetPage(Page):
    def __init__(self, sheet: Definition, locked: Mapping[str, Any] | None = None, published: bool = False) -> None:
        super().__init__(published)
        self.sheet, self.fields, self.locked = sheet, sheet.fields, dict(locked or {})
        self.blocks = Blocks()
        self.run: Run | None = None
        self.values: dict[str, Any] | None = None  # those on the page now, if all could be read
        self.drawn: dict[str, Any] = {}

    def opening(self) -> dict[str, Any]:
        """The form and the first calculation, so that the page needs to ask for nothing before it paints."""
        locks = {name: {"locked": True, "default": text_of(self.fields[name], v)} for name, v in self.locked.items()}
        fields = [describe(field) | locks.get(name, {"locked": False}) for name, field in self.fields.items()]
        about = {"name": self.sheet.name, "title": self.sheet.title, "examples": examples(self.sheet)}
        return about | {"fields": fields, "titleBlock": TITLE_BLOCK, "state": self.state({}, None)}

    def read(self, texts: Message) -> tuple[dict[str, Any], list[InputError]]:
        """Every field on its own, so that each bad one gets its message. A locked input ignores what is sent."""
        values, errors = {}, [unknown_input(str(name), self.fields) for name in texts if name not in self.fields][:3]
        for name, field in self.fields.items():
            try:
                if name in self.locked or (name not in texts and field.default is not REQUIRED):
                    values[name] = self.locked.get(name, field.default)
                else:
                    values[name] = field.read(texts.get(name))
            except InputError as error:
                errors.append(error)
        return values, errors

    def state(self, texts: Message, revision: Any) -> dict[str, Any]:
        values, errors = self.read(texts)
        self.run, self.values, fault = None, None if errors else values, ""
        try:
            self.run = None if errors else Run(self.sheet, values)
        except InputError as refusal:
            errors = [refusal]
        except SheetError as error:
            self.values, fault = None, self.told(error)
        if not self.run:
            reason = fault or "\n".join(map(str, errors[:3]))
            places = [{"input": e.input, "row": e.row, "column": e.column, "text": str(e)} for e in errors]
            return {"verdict": no_result(reason), "errors": places}
        record = self.run.record
        followed = {name: record.named.get(name) for name in record.used if values.get(name, 0) is None}
        return self.blocks.update(self.run, revision) | {
            "verdict": verdict_markup(record),
            "errors": [],
            "used": [name for name in self.fields if name in record.used],
            "auto": {name: self.in_field(name, line) for name, line in followed.items() if line},
            "picked": {name: value.name for name, value in values.items() if value and self.fields[name].table},
        }

    def in_field(self, name: str, line: Line) -> str:
        own = self.fields[name].unit
        return plain(line.value * line.unit.si / own.si) if line.numeric else str(line)

    def on_edit(self, message: Message, _: list[bytes]) -> None:
        self.background.pause(QUIET)
        self.background.drop("sizes", "figures", "curve")
        if message.get("revision") != self.blocks.revision:
            self.drawn.clear()
        edit, state = message.get("edit"), self.state(given_texts(message), message.get("revision"))
        if self.run:
            prints = {key: fingerprint(figure) for key, figure in self.blocks.figures.items()}
            self.drawn = {key: old for key, old in self.drawn.items() if prints.get(key) == old}
            state["redraw"] = [key for key in prints if key not in self.drawn]
        self.send("sheet", edit=edit, **state)
        self.background.pause(QUIET)
        self.on_sizes(message, [])
        if self.run:
            self.later("figures", self.figures(edit, {key: self.blocks.figures[key] for key in state["redraw"]}))

    def on_ping(self, message: Message, _: list[bytes]) -> None:
        """Messages are answered in order, so a page that gets this before its sheet knows that one was lost."""
        self.send("pong", edit=message.get("edit"))

    def figures(self, edit: Any, figures: Mapping[str, Figure]) -> Job:
        for key, figure in figures.items():
            try:
                html = image(figure)
            except SheetError as error:
                html = f'<p class="cs-warning">{escape(self.told(error))}</p>'
            yield  # a later edit drops the job here, and the picture with it
            self.send("figure", edit=edit, key=key, html=html)

    def on_drawn(self, message: Message, _: list[bytes]) -> None:
        """The page shows this figure, so it need not be drawn again until what it depends on changes."""
        if message.get("revision") == self.blocks.revision and message.get("key") in self.blocks.figures:
            self.drawn[message["key"]] = fingerprint(self.blocks.figures[message["key"]])

    def on_sizes(self, message: Message, _: list[bytes]) -> None:
        asked = given_texts(message, "families")
        families = {name: str(family) for name, family in asked.items() if name not in self.locked}
        if self.values:
            self.later("sizes", self.sizes(message.get("edit"), self.values, families))

    def sizes(self, edit: Any, values: Message, families: Mapping[str, str]) -> Job:
        shortlist = self.run and self.run.record.shortlist
        run = Runner(self.sheet).varying(values)
        for picker, family in families.items():
            rows = []
            for row in sizing.Search(self.fields, picker, family and [family]).rows:
                outcome = run({picker: row})
                rows.append({"name": row.name, "mass": mass(row), "listed": outcome.listed, **_judged(outcome)})
                yield
            narrowed = shortlist.text if shortlist and shortlist.picker == picker else ""
            self.send("sizes", edit=edit, picker=picker, family=family, rows=rows, narrowed=narrowed)

    def current(self) -> Run:
        if not self.run:
            raise InputError("", "There is no calculation yet. Correct the inputs first.")
        return self.run

    def on_curve(self, message: Message, _: list[bytes]) -> None:
        self.later("curve", self.curve(message, self.current().values))

    def curve(self, message: Message, values: Message) -> Job:
        name, result, definition = str(message["input"]), str(message["result"]), self.sheet
        answer: dict[str, Any] = {"edit": message.get("edit"), "points": [], "unit": ""}
        try:
            field, ends = what_if.field_of(self.fields, name, numeric=True), (message["low"], message["high"])
            if name in self.locked:
                raise InputError(name, "is locked by the publisher.")
            results = [] if result == "utilisation" else [result]
            ranges = {name: what_if.steps(field, *ends, 41)}
            for varied, outcome, lines in what_if.sweep(definition, values, ranges, results):
                line = lines.get(result)
                y = (line.value if line and line.numeric else None) if results else outcome.utilisation
                point = {"x": varied[name], "y": y if y is None or y < 1e300 else None}
                answer["points"].append(_judged(outcome) | point)
                answer["unit"] = line.unit.label if line else answer["unit"]
                yield
            limit = what_if.solve(definition, values, name, *ends)
            answer["limit"] = _on_the_safe_side(field, limit, Runner(definition).varying(values))
        except InputError as error:
            answer["problem"] = str(error)
        self.send("curve", **answer)

    def on_mark(self, message: Message, _: list[bytes]) -> None:
        line = self.blocks.lines[message["key"]]
        try:
            typed = Field(line.name, unit=line.unit).read(message["text"])
        except InputError as error:
            return self.send("mark", key=message["key"], right=False, text=str(error))
        right = abs(typed - line.value) <= TOLERANCE * abs(line.value) + 1e-9
        self.send("mark", key=message["key"], right=right, text=f"Not within {TOLERANCE:.0%}. Try again.")

    def on_save(self, message: Message, buffers: list[bytes]) -> None:
        """A report is made from the texts that came with the request: those on the page now."""
        values, errors = self.read(given_texts(message))
        if errors:
            raise errors[0]
        allowed = (*TITLE_BLOCK, "paper", "detail", "lookups")
        given = {key: text for key, text in given_texts(message, "options").items() if key in allowed}
        options, format = Options.of(**given, logo=buffers[0] if buffers else None), str(message["format"])
        self.send("file", report(Run(self.sheet, values), format, options), name=f"{self.sheet.name}.{format}")

    def on_open(self, message: Message, buffers: list[bytes]) -> None:
        saved = read_saved(buffers[0], str(message["name"])[:80])
        values = self.sheet.read(saved.inputs_for(self.sheet))
        kept = [name for name, value in self.locked.items() if values[name] != value]
        values |= self.locked
        lines = [f"The publisher has locked {', '.join(kept)}, so the file's value is not used."] if kept else []
        try:
            lines += saved.differences(Run(self.sheet, values))
        except InputError as refusal:
            lines.append(f"These inputs are now refused. {refusal}")
        self.send("opened", texts=texts_of(self.fields, values), titleBlock=saved.title_block, lines=lines)


def _judged(outcome: Outcome) -> dict[str, Any]:
    ratio = outcome.utilisation
    state = "refused" if outcome.refusal else "none" if not outcome.governing else "pass" if outcome.passed else "fail"
    size, shown = (None, "") if ratio is None else (min(ratio, 1e9), utilisation(ratio))
    return {"state": state, "why": str(outcome.refusal or outcome.governing), "ratio": size, "shown": shown}


def _on_the_safe_side(field: Field, limit: float, run: Any) -> str:
    """The limit to four figures, rounded to the side that passes."""
    step = 10.0 ** (int(f"{limit:e}".partition("e")[2]) - 3)
    near = [] if field.kind == "count" else [float(f"{(round(limit / step) + n) * step:.5g}") for n in (0, -1, 1)]
    return plain(next((value for value in near if run({field.name: value}).passed), limit), 12)
