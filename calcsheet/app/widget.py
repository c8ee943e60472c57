"""In a notebook, a page is joined to the browser through one ipywidgets widget."""

import os
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.display import display

from ..catalogue.picker import extended
from ..kernel.program import Definition
from .assets import MODULES, STYLE
from .sheet_page import SheetPage


class Calcsheet(anywidget.AnyWidget):
    _esm, _css = MODULES["loader.js"], STYLE
    modules: Any = traitlets.Dict().tag(sync=True)
    opening: Any = traitlets.Dict().tag(sync=True)


def show(sheet: Definition) -> None:
    """`calcsheet lab` passes on a user's own sections and annex through the environment."""
    own = [os.environ.get(name) for name in ("CALCSHEET_SECTIONS", "CALCSHEET_ANNEX")]
    if (notebook := os.environ.get("JPY_SESSION_NAME", "")).endswith(".ipynb") and not sheet.folder.is_absolute():
        sheet.name = Path(notebook).stem
    page = SheetPage(extended(sheet, *own))
    widget = Calcsheet(modules=MODULES, opening=page.opening())
    page.deliver = widget.send
    widget.on_msg(lambda _, message, buffers: page.receive(message, buffers))
    display(widget)  # type: ignore[no-untyped-call]
