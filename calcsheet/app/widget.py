"""In a notebook, a page is joined to the browser through one ipywidgets widget."""

import os
import sys
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.display import display

from ..catalogue.picker import extended
from ..kernel.program import Definition
from .assets import assets
from .sheet_page import SheetPage


def present(page: SheetPage) -> None:
    class Calcsheet(anywidget.AnyWidget):
        _esm, _css = assets(page, "notebook").values()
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
