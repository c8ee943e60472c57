"""Joins a page to the browser through one ipywidgets widget. Its script and style are in templates/app."""

import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.display import display

from ..catalogue.picker import extended
from ..kernel.program import Definition
from ..paths import TEMPLATES
from ..reports.html import stylesheet
from .schedule_page import SchedulePage
from .sheet_page import SheetPage

_SCRIPTS = {
    SheetPage: ("dom", "chart", "controls", "grid", "picker", "form", "paper", "practice", "what-if", "files", "sheet"),
    SchedulePage: ("dom", "schedule"),
}


@cache
def _read(name: str) -> str:
    return (TEMPLATES / "app" / name).read_text(encoding="utf-8")


def present(page: SheetPage | SchedulePage) -> None:
    class Calcsheet(anywidget.AnyWidget):
        _esm = "\n".join(_read(f"{name}.js") for name in _SCRIPTS[type(page)])
        _css = stylesheet() + _read("app.css")
        opening: Any = traitlets.Dict().tag(sync=True)

    sys.setswitchinterval(0.00005)  # an edit gets the interpreter back at once from the background thread
    widget = Calcsheet(opening=page.opening())
    page.deliver = widget.send
    widget.on_msg(lambda _, message, buffers: page.receive(message, buffers))
    display(widget)  # type: ignore[no-untyped-call]


def show(sheet: Definition) -> None:
    """A sheet in a notebook. `calcsheet lab` passes on a user's own sections and annex through the environment."""
    own = [os.environ.get(name) for name in ("CALCSHEET_SECTIONS", "CALCSHEET_ANNEX")]
    if notebook := os.environ.get("JPY_SESSION_NAME", "").endswith(".ipynb") and os.environ["JPY_SESSION_NAME"]:
        sheet.name = sheet.name if sheet.folder.is_absolute() else Path(notebook).stem
    present(SheetPage(extended(sheet, *own)))
