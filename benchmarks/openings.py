"""A class arrives together on an overloaded machine. Every page must open, and show the result of its own link."""

import os
import statistics
import subprocess
import sys
import time
from contextlib import ExitStack, suppress

from browsing import launch, serving, verdict
from measuring import row, shown
from playwright.sync_api import Error, sync_playwright

import calcsheet
from calcsheet.kernel.numbers import utilisation

AT_ONCE, LOOPS, SHEET = 10, 4, "beam-unrestrained"


def arrive(browser, address, wanted):
    """Seconds until each page that opened was seen to be right."""
    pages, waits, start = [browser.new_page() for _ in wanted], [], time.perf_counter()
    for page, span in zip(pages, wanted, strict=True):
        page.goto(f"{address}voila/render/{SHEET}.ipynb?L={span}", wait_until="commit", timeout=300_000)
    for page, ratio in zip(pages, wanted.values(), strict=True):
        with suppress(Error):
            verdict(page).filter(has_text=f"Utilisation {ratio}:").wait_for(timeout=300_000)
            waits.append(time.perf_counter() - start)
    for page in pages:
        page.close()
    return waits


def main(rounds=10):
    sheet = calcsheet.load(SHEET)
    wanted = {span: utilisation(sheet.run(L=span).utilisation) for span in range(3, 3 + AT_ONCE)}
    with serving() as server, sync_playwright() as playwright, ExitStack() as loops:
        browser = launch(playwright)
        for _ in range(LOOPS * os.cpu_count()):
            loops.callback(loops.enter_context(subprocess.Popen([sys.executable, "-c", "while True: pass"])).kill)
        waits = [wait for _ in range(rounds) for wait in arrive(browser, server.address, wanted)]
    total = rounds * AT_ONCE
    measure = f"{total} openings, {AT_ONCE} at a time, with {LOOPS} busy loops to each core"
    found = f"{len(waits)} opened, median {shown(statistics.median(waits))}"
    row(measure, found, "", "", "all open", "yes" if len(waits) == total else "**no**")
