"""The gallery as static pages, for any web host: each sheet at its worked example, with its PDF."""

from collections.abc import Iterator
from pathlib import Path

from markupsafe import Markup

from ..files import disk
from ..kernel.errors import InputError, SheetError
from ..kernel.run import Run
from ..notebooks import gallery
from ..reports.html import body, stylesheet
from ..reports.options import Options
from ..reports.saving import report
from .pages import page
from .site import Site


def export(site: Site, out: Path) -> Iterator[str]:
    """Write the pages. Yields what is wrong with each sheet that had to be left out."""
    topics = gallery(Path(site.folder))
    disk.make_folder(out / "sheets")
    disk.write(out / "sheet.css", stylesheet().encode())
    for items in topics.values():
        for at, item in enumerate(items):
            try:
                sheet = site.open(item.name)[0]
                calculation = Run(sheet, sheet.read({}))
                shown = page("static-sheet", item=item, sheet=Markup(body(calculation)))
                pdf = report(calculation, "pdf", Options())
            except (InputError, SheetError) as error:
                items[at] = item._replace(problem=str(error))
                yield f"{item.name}: {error}"
            else:
                disk.write(out / "sheets" / f"{item.name}.html", shown.encode())
                disk.write(out / "sheets" / f"{item.name}.pdf", pdf)
    disk.write(out / "index.html", page("gallery", topics=topics, live=False, home="").encode())
