"""What runs in a visitor's kernel. The notebook's own cells and output never reach the browser."""

import gc
from functools import cache
from typing import Any

import comm
from IPython.display import display
from jinja2.utils import htmlsafe_json_dumps

from ..app.assets import MODULES, STYLE
from ..app.page import told
from ..app.schedule_page import SchedulePage
from ..app.sheet_page import SheetPage
from ..kernel.errors import InputError, SheetError
from ..loading import load_definition
from ..reports.markup import no_result
from .site import Site


def warm() -> None:
    """Before a visitor comes: read the clauses that most sheets use, and print their formulas."""
    SheetPage(load_definition("beam-unrestrained")).opening()
    gc.freeze()  # this process is the server's own


def show_sheet(name: str) -> None:
    try:
        present(SheetPage(*Site.from_environment().open(name), published=True))
    except (InputError, SheetError) as error:
        _hand_over({"fault": no_result(told(error, published=True))})


def show_schedule() -> None:
    site = Site.from_environment()
    titles = {name: item.title for name, item in site.listings().items() if not item.problem}
    present(SchedulePage(titles, cache(site.open)))


def present(page: SheetPage | SchedulePage) -> None:
    """The served page holds all that it needs to paint, and then talks to this kernel over one comm."""
    line = comm.create_comm(target_name="calcsheet")
    line.on_msg(lambda message: page.receive(message["content"]["data"], message["buffers"]))
    page.deliver = lambda message, buffers: line.send(message, buffers=buffers)
    _hand_over({"modules": MODULES, "style": STYLE, "comm": line.comm_id, "opening": page.opening()})


def _hand_over(given: dict[str, Any]) -> None:
    """To templates/site/index.html.j2, which prints no output of any other type."""
    display({"text/x-calcsheet": str(htmlsafe_json_dumps(given))}, raw=True)  # type: ignore[no-untyped-call]
