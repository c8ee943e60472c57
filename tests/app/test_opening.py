"""A served page opens however late its parts come, and says what to do when it cannot."""

import pytest
from browsing import expect, kernels, serving, verdict, wait_until, write_notebook

JOIST = """
from calcsheet import check, sheet
from calcsheet.units import m, u
@sheet("Joist")
def joist(L: m = 2):
    check(L <= 8 * u.m, "Length")
"""
TIMERS = "{ const timer = setTimeout; setTimeout = (f, ms, ...rest) => timer(f, %s, ...rest) }"
LATE, HASTE = TIMERS % "ms >= 100 ? ms + 5000 : ms", TIMERS % "ms / 10"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("published")
    write_notebook(folder / "joist.ipynb", JOIST, text="![A plan](plan.png) and ![a detail](attachment:lost.png)")
    write_notebook(folder / "dies.ipynb", "import os; os._exit(1)", JOIST)
    with serving(folder) as process:
        yield process


@pytest.fixture
def page(visit):
    return visit("about:blank")


def open_joist(page, server):
    page.goto(f"{server.address}voila/render/joist.ipynb?L=4")


def test_it_opens_in_a_starved_browser(server, page):
    """Timers that fire late made Jupyter's widget manager give up for good, with "model not found"."""
    page.add_init_script(LATE)
    open_joist(page, server)
    expect(verdict(page)).to_contain_text("0.500")


def test_pictures_in_the_text_do_not_hold_it_up(server, page):
    open_joist(page, server)
    page.get_by_role("button", name="About").click()
    expect(page.get_by_text("A plan and a detail")).to_be_visible()


def test_a_refused_or_broken_socket_is_tried_again(server, page):
    page.add_init_script("""window.sockets = []; WebSocket = class extends WebSocket {
        constructor(address) { super(sockets.length ? address : address.replace("channels", "")); sockets.push(this) } }
    """)
    open_joist(page, server)
    expect(verdict(page)).to_contain_text("0.500")
    page.evaluate("sockets[1].close()")
    page.fill(".input-L input", "6")
    expect(verdict(page)).to_contain_text("0.750")


def test_a_blocked_socket_ends_in_advice(server, page):
    page.add_init_script("""WebSocket = class extends WebSocket {
        constructor(address) { super(address.replace("channels", "")) } }""")
    page.add_init_script(HASTE)
    open_joist(page, server)
    expect(verdict(page)).to_contain_text("A proxy or a firewall may be blocking it")


def test_a_kernel_that_dies_while_it_loads_ends_in_advice(server, page):
    page.goto(f"{server.address}voila/render/dies.ipynb")
    expect(page.get_by_text("Reload the page")).to_be_visible()


def test_a_kernel_or_a_server_that_dies_while_it_starts_ends_in_advice(page):
    with serving("--preheat-memory", 0, "--max-visitors", 1) as server:
        for server_dies in (False, True):
            page.goto(f"{server.address}voila/render/column-axial.ipynb", wait_until="commit")
            (kernel,) = wait_until(lambda: kernels(server), "a kernel")
            kernel.suspend()
            expect(page.get_by_text("Opening")).to_be_visible()
            if server_dies:
                server.kill()
            kernel.kill()
            expect(page.get_by_text("Reload the page")).to_be_visible()
            page.add_init_script(HASTE)
