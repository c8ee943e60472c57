"""Opening a sheet, and an edit until its repaint, in Chromium beside a Voila page that only echoes a number."""

import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

from browsing import free_port, launch, running, serving, write_notebook
from measuring import within
from playwright.sync_api import sync_playwright

import calcsheet
from calcsheet.calculation import run_of
from calcsheet.notebooks import gallery

ECHO = """
import ipywidgets
field, echo = ipywidgets.Text("6").add_class("input-L"), ipywidgets.HTML("6").add_class("echo")
field.observe(lambda change: setattr(echo, "value", change.new), "value")
ipywidgets.VBox([field, echo])
"""
# From the input event until just after the frame that shows the answer.
EDIT = """([field, watched, text]) => new Promise((done) => {
  const observer = new MutationObserver(() => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
  });
  observer.observe(document.querySelector(watched), { childList: true, subtree: true });
  const input = document.querySelector(field), start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
})"""
SETTLE = 9  # seconds for a server to warm its next kernel


def longest():
    """The sheet with the most to show, and a length among its inputs."""
    runs = {item.name: calcsheet.load(item.name).run() for items in gallery().values() for item in items}
    name = max(runs, key=lambda name: len(run_of(runs[name]).record.entries))
    return name, runs[name]["L"].magnitude


def main():
    rng, port, (long_name, span) = random.Random(1), free_port(), longest()
    with (
        tempfile.TemporaryDirectory() as folder,
        sync_playwright() as playwright,
        serving("--preheat-memory", 150) as ours,
    ):
        write_notebook(Path(folder) / "echo.ipynb", ECHO)
        voila = [sys.executable, "-m", "voila", folder, "--no-browser", f"--port={port}", "--preheat_kernel=True"]
        with running([*voila, "--Voila.ip=127.0.0.1"], f"http://127.0.0.1:{port}/") as theirs:
            browser = launch(playwright)
            sheets = {
                "echo": (theirs, ".echo", 6),
                "beam-unrestrained": (ours, ".cs-verdict-bar", 6),
                long_name: (ours, ".cs-verdict-bar", span),
            }
            pages, opens, edits = {}, {name: [] for name in sheets}, {name: [] for name in sheets}
            for name in [*list(sheets)[:2] * 5, long_name]:
                page = pages[name] = pages.get(name) or browser.new_page(viewport={"width": 1400, "height": 900})
                page.goto("about:blank")
                time.sleep(SETTLE)
                start = time.perf_counter()
                page.goto(f"{sheets[name][0].address}voila/render/{name}.ipynb", wait_until="commit")
                page.wait_for_function("document.querySelector('.input-L input')")
                opens[name].append(time.perf_counter() - start)
            time.sleep(SETTLE)
            for name in list(sheets) * 3:
                _, watched, length = sheets[name]
                for _ in range(15):  # at these pauses, an edit often meets the picker or a figure at work
                    edits[name].append(
                        pages[name].evaluate(EDIT, [".input-L input", watched, f"{length * rng.uniform(0.9, 1.1):.4f}"])
                    )
                    time.sleep(rng.uniform(0.1, 1.0))
                time.sleep(2)
            browser.close()
    opening, edit = ({name: statistics.median(taken) for name, taken in times.items()} for times in (opens, edits))
    within("Edit to repaint, beam-unrestrained", edit["beam-unrestrained"], "the echo page", edit["echo"], 3)
    within(f"Edit to repaint, {long_name} (the longest)", edit[long_name], "the echo page", edit["echo"], 5)
    within("Opening a preheated sheet", opening["beam-unrestrained"], "the preheated echo page", opening["echo"], 1.5)
