"""The gallery's page for checking a schedule: upload or paste it, read the results, and download them."""

import threading
import time
from collections.abc import Callable, Mapping
from typing import Any

from ..design.sizing import OPTIONS, take_search
from ..files.disk import within
from ..kernel.errors import InputError
from ..kernel.numbers import utilisation
from ..kernel.program import Definition
from ..reports.columns import as_csv
from ..reports.html import image
from ..schedules.checking import Checked, check_schedule
from ..schedules.reading import read_schedule
from ..schedules.results import section_input, summary
from ..schedules.writing import as_file, chart
from .background import Job
from .form import text_of
from .page import Message, Page, given_texts

MAX_UPLOAD = 20 * 10**6
MAX_SHOWN = 300

Opened = tuple[Definition, dict[str, Any]]


class _Stopped(Exception):
    pass


class SchedulePage(Page):
    """`open_sheet` gives a sheet of the gallery by name, with the inputs that its publisher has locked."""

    def __init__(self, titles: Mapping[str, str], open_sheet: Callable[[str], Opened]) -> None:
        super().__init__(published=True)
        self.titles, self.open_sheet = titles, open_sheet
        self.checked: Checked | None = None
        self.stop = threading.Event()

    def opening(self) -> dict[str, Any]:
        return {"sheets": list(self.titles.items()), "maxUpload": MAX_UPLOAD}

    def chosen(self, message: Message) -> Opened:
        if message["sheet"] not in self.titles:
            raise InputError("sheet", "is not in this gallery.")
        return self.open_sheet(message["sheet"])

    def on_example(self, message: Message, _: list[bytes]) -> None:
        sheet, locked = self.chosen(message)
        fields = [f for f in sheet.fields.values() if not f.group and f.kind != "table" and f.name not in locked]
        columns = {f"{f.name} [{f.unit.text}]" if f.unit.parts else f.name: [text_of(f, f.default)] for f in fields}
        self.send("example", text=as_csv({"id": ["M1"], **columns}))

    def on_stop(self, message: Message, _: list[bytes]) -> None:
        self.stop.set()

    def on_check(self, message: Message, buffers: list[bytes]) -> None:
        self.stop.set()
        self.stop, self.checked = threading.Event(), None
        within("schedule", len(buffers[0]), MAX_UPLOAD)
        self.later("check", self.check(self.chosen(message), message, buffers[0], self.stop))

    def check(self, opened: Opened, message: Message, data: bytes, stop: threading.Event) -> Job:
        (sheet, locked), last = opened, 0.0

        def progress(done: int, total: int) -> None:
            nonlocal last
            if stop.is_set():
                raise _Stopped
            if time.monotonic() > last + 0.2:
                last = time.monotonic()
                self.send("progress", done=done, total=total)

        common = {name: text for name, text in given_texts(message, "common").items() if name not in locked} | locked
        limits = {name: text for name, text in given_texts(message, "limits").items() if name in OPTIONS and text}
        search = take_search(sheet.fields, limits) if message.get("size") else None
        if search and search.picker in locked:
            raise InputError(search.picker, "is locked by the publisher, and cannot be sized.")
        table = read_schedule(data, sheet.fields, str(message.get("tab") or ""), str(message.get("encoding") or ""))
        keep = [name.strip() for name in str(message.get("keep") or "").split(",")]
        try:
            checked = check_schedule(sheet, table, common, search, keep, progress)
        except _Stopped:
            return self.send("stopped")
        picture = image(chart(checked))
        yield
        self.checked = checked
        self.send("results", summary=summary(checked), chart=picture, sheet=sheet.name, **_listed(checked))

    def on_save(self, message: Message, _: list[bytes]) -> None:
        if not self.checked:
            raise InputError("", "Check a schedule first.")
        format, members = str(message["format"]), [str(member) for member in message.get("members", ())]
        data = as_file(self.checked, format, bool(message.get("everyCase")), members)
        self.send("file", data, name=f"{self.checked.sheet.name}-schedule.{format}")


def _listed(checked: Checked) -> dict[str, Any]:
    """The members to show, errors and failures first, each with the inputs that open it as a full sheet."""
    fields, picker, rows = checked.sheet.fields, section_input(checked), []
    results = sorted(checked.governing(), key=lambda result: ("error", "fail", "pass").index(result.status))
    for result in results[:MAX_SHOWN]:
        case, values = result.case, checked.inputs_of(result)
        texts = {name: text_of(fields[name], value) for name, value in values.items() if value != fields[name].default}
        row = {"id": case.member, "row": case.number, "status": result.status, "texts": None if case.error else texts}
        row["section"] = str(values[picker]) if picker and not case.error else ""
        row["utilisation"] = "" if result.utilisation is None else utilisation(result.utilisation)
        rows.append(row | {"why": result.message or result.governing})
    return {"rows": rows, "more": len(results) - len(rows)}
