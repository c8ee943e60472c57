"""The routes that a visitor meets. No route serves a file of the published folder."""

import json
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import nbformat
import tornado.web
from jupyter_server.base.handlers import JupyterHandler
from tornado.ioloop import PeriodicCallback
from tornado.iostream import StreamClosedError
from voila.notebook_renderer import NotebookRenderer

from ..notebooks import gallery, listing
from .pages import page
from .site import Site

# A sheet's page carries its script inline, and runs it from blobs. Nothing may come from another host.
POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; object-src 'none'; frame-ancestors 'self'"
SCHEDULE = ".schedule.ipynb"  # a hidden name, which no published sheet can have


class Polite(JupyterHandler):
    @property
    def site(self) -> Site:
        found: Site = self.settings["site"]
        return found

    @property
    def content_security_policy(self) -> str:
        return POLICY

    def apologise(self, status: int, title: str, text: str) -> None:
        self.set_status(status)
        self.finish(page("sorry", title=title, text=text, home=self.base_url))

    def write_error(self, status_code: int, **_: Any) -> None:
        if status_code == 404:
            return self.apologise(404, "No such page", "There is no sheet at this address.")
        self.apologise(status_code, "That did not work", "The server could not answer this request.")


class Missing(Polite):
    async def prepare(self, **_: Any) -> None:
        raise tornado.web.HTTPError(404)


class Gallery(Polite):
    @tornado.web.authenticated
    def get(self) -> None:
        self.finish(page("gallery", topics=gallery(Path(self.site.folder)), live=True, home=self.base_url))


class SheetHandler(Polite):
    """Has Voila run and render a notebook of one cell that shows the sheet.

    Voila's own handler does not notice when rendering fails, and would keep the visitor waiting for ever.
    """

    def initialize(self, **options: Any) -> None:
        self.for_voila = options

    @tornado.web.authenticated
    async def get(self, name: str | None = None) -> None:
        folder, kernels = Path(self.site.folder), self.settings["kernel_manager"]
        if name and (name[0] == "." or name not in {p.name for p in folder.iterdir()} or not listing(folder / name)):
            raise tornado.web.HTTPError(404)
        contents = SimpleNamespace(get=lambda path: {"type": "notebook", "content": _notebook(self.site, path)})
        renderer = NotebookRenderer(notebook_path=name or SCHEDULE, contents_manager=contents, **self.for_voila)
        await renderer.initialize()
        if kernels.full:
            self.set_header("Retry-After", "30")
            return self.apologise(
                503,
                "All places are taken",
                "Too many people are calculating just now. Please try again in a minute; your link keeps your inputs.",
            )
        self.set_header("Cache-Control", "no-store")
        keep_alive = PeriodicCallback(lambda: self.send("\n"), 10_000)  # the page and proxies give up on silence
        keep_alive.start()
        try:
            with suppress(StreamClosedError):
                async with kernels.arrival() as kernel_id:
                    async for part, _ in renderer.generate_content_generator(kernel_id, kernels.get_kernel(kernel_id)):
                        self.send(part)
                    await self.flush()  # fails if the visitor has left, which frees their place
        finally:
            keep_alive.stop()

    def send(self, part: str) -> None:
        self.write(part)
        self.flush()


def _notebook(site: Site, name: str) -> Any:
    cells, call, title = [], "show_schedule()", "Schedule"
    if name != SCHEDULE:
        path = Path(site.folder) / name
        item = listing(path)
        assert item
        call, title = f"show_sheet({path.stem!r})", item.title
        own = [] if item.problem else json.loads(path.read_text(encoding="utf-8-sig"))["cells"]
        cells = [nbformat.v4.new_markdown_cell("".join(c["source"])) for c in own if c["cell_type"] == "markdown"]  # type: ignore[no-untyped-call]
    cells.append(nbformat.v4.new_code_cell(f"from calcsheet.server import visitor\nvisitor.{call}"))  # type: ignore[no-untyped-call]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel, "title": title})  # type: ignore[no-untyped-call]
