"""Our own server on loopback, and Chromium with every other host blocked."""

import contextlib
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE = 120
expect.set_options(timeout=PATIENCE * 500)


def free_port():
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        return held.getsockname()[1]


def get(address, **headers):
    """The status and the text of a page on our own server."""
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        with opener.open(urllib.request.Request(address, headers=headers), timeout=PATIENCE) as reply:
            return reply.status, reply.read().decode(errors="replace")
    except urllib.error.HTTPError as error:
        return error.code, error.read().decode(errors="replace")
    except OSError:
        return 0, ""


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited in vain for {what}"
        time.sleep(0.2)
    return found


@contextlib.contextmanager
def running(command, address, **options):
    """A server that answers at `address`, and is stopped afterwards."""
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen([str(part) for part in command], stdout=log, stderr=log, **options)
        process.address, process.log = address, lambda: os.pread(log.fileno(), 10**6, 0).decode()
        try:
            wait_until(lambda: process.poll() is not None or get(address)[0], address)
            assert process.poll() is None, process.log()
            yield process
        finally:
            process.terminate()
            try:
                process.wait(PATIENCE)
            finally:
                process.kill()


def serving(*options, python=sys.executable, **more):
    port = free_port()
    command = [python, "-m", "calcsheet", "serve", "--no-browser", "--port", port, *options]
    return running(command, f"http://127.0.0.1:{port}/", **more)


def kernels(process):
    return [child for child in psutil.Process(process.pid).children() if child.status() != psutil.STATUS_ZOMBIE]


def write_notebook(path, *sources, text=""):
    cells = [{"cell_type": "markdown", "metadata": {}, "source": text}]
    cells += [
        {"cell_type": "code", "metadata": {}, "outputs": [], "execution_count": None, "source": s} for s in sources
    ]
    Path(path).write_text(json.dumps({"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}))


def launch(playwright):
    found = [os.environ.get("CHROMIUM"), *map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))]
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    return playwright.chromium.launch(executable_path=next(filter(None, found), None), args=offline)


@pytest.fixture(scope="session")
def server():
    """The built-in gallery."""
    with serving() as process:
        yield process


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def visit(browser):
    """Opens an address as a new visitor. Asking another host for anything, or a script's error, fails the test."""
    contexts, faults = [], []

    def foreign(request):
        if urlsplit(request.url).hostname not in (None, "127.0.0.1"):
            faults.append(request.url)

    def open_page(address, **options):
        contexts.append(browser.new_context(**{"viewport": {"width": 1400, "height": 900}} | options))
        page = contexts[-1].new_page()
        page.set_default_timeout(PATIENCE * 500)
        page.on("request", foreign)
        page.on(
            "pageerror", lambda error: re.search("blob:|calcsheet/", error.stack or "") and faults.append(error.stack)
        )
        page.goto(address)
        if "/voila/render/" in page.url:
            page.wait_for_selector("[data-verdict]", state="attached")
        return page

    yield open_page
    for context in contexts:
        for page in context.pages:
            page.goto("about:blank")  # the visitor leaves
        context.close()
    assert not faults, faults


def verdict(page):
    return page.locator("[data-verdict]")


def line(page, name):
    return page.locator(f'[data-symbol="{name}"]').last


def assert_whole(page):
    """Every figure is drawn, and no formula is cut off."""
    expect(page.locator(".cs-image:empty")).to_have_count(0)
    clipped = """[...document.querySelectorAll(".cs-row > .cs-eq")]
        .filter((e) => e.scrollWidth > e.clientWidth + 2).map((e) => e.textContent)"""
    assert page.evaluate(clipped) == [] and page.locator(".cs-image .cs-warning").count() == 0


def downloaded(page, name):
    """The bytes that a button gives."""
    with page.expect_download() as download:
        page.get_by_role("button", name=name, exact=True).click()
    return Path(download.value.path()).read_bytes()
