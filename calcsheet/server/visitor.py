"""What runs in a visitor's kernel. The notebook's own cells and output never reach the browser."""

import gc
from functools import cache

from IPython.display import display

from ..app.page import told
from ..app.schedule_page import SchedulePage
from ..app.sheet_page import SheetPage
from ..app.widget import present
from ..kernel.errors import InputError, SheetError
from ..loading import load_definition
from ..reports.markup import no_result
from .site import Site


def warm() -> None:
    """Before a visitor comes: read the clauses that most sheets use, and print their formulas."""
    SheetPage(load_definition("beam-unrestrained")).opening()
    gc.freeze()


def show_sheet(name: str) -> None:
    try:
        present(SheetPage(*Site.from_environment().open(name), published=True))
    except (InputError, SheetError) as error:
        home = '<p><a href="../../">All sheets</a></p>'
        shown = "<style>#loading { display: none }</style>"
        shown += f'<div class="cs-site cs-sorry">{no_result(told(error, published=True))}{home}</div>'
        display({"text/html": shown}, raw=True)  # type: ignore[no-untyped-call]


def show_schedule() -> None:
    site = Site.from_environment()
    titles = {name: item.title for name, item in site.listings().items() if not item.problem}
    present(SchedulePage(titles, cache(site.open)))
