"""A sheet in a notebook."""

import sys

from browsing import free_port, running
from showing import BEAM, shows


def test_the_same_notebook_is_live_in_jupyterlab(visit, tmp_path, monkeypatch):
    for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"):
        monkeypatch.setenv(name, str(tmp_path / name))
    monkeypatch.setenv("JUPYTER_TOKEN", "secret")
    port = free_port()
    with running(
        [sys.executable, "-m", "calcsheet", "lab", tmp_path / "own", "--no-browser", "--port", port],
        f"http://127.0.0.1:{port}/api",
    ) as lab:
        page = visit(f"{lab.address[:-3]}lab/tree/{BEAM}.ipynb?token=secret")
        page.get_by_text("| Idle").wait_for()
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.get_by_text("Run All Cells", exact=True).click()
        page.get_by_text("| Busy").or_(page.locator(".cs-app")).first.wait_for(state="attached")
        page.get_by_text("| Idle").wait_for()
        page.locator(".jp-Notebook .jp-Cell").nth(2).evaluate("(cell) => cell.scrollIntoView()")
        page.fill(".input-L input", "7")
        shows(page, L=7)
