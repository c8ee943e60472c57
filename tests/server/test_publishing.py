"""A published folder, as its visitors meet it. Every request goes to our own server on loopback."""

import asyncio
import socket
import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import psutil
import pytest
from browsing import downloaded, expect, get, kernels, line, serving, verdict, wait_until, write_notebook
from talking import Visitor

SECRET = "s3cr3t_source"
JOIST = f"""
from calcsheet import Input, check, sheet
from calcsheet.units import kN, m, ratio
{SECRET} = 1
print("{SECRET}")
@sheet("Joist <b>&")
def joist(L: m = 2, k: ratio = 1.5, mark: str = "J1"):
    y: m = k * L
    label: str = mark
    if L > 100 * u.m:
        y = {SECRET}_undefined
    check(y <= 9 * u.m, "Length")
from calcsheet.units import u
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("published")
    write_notebook(made / "joist.ipynb", JOIST, text="The method. <script>window.ran = 1</script>")
    write_notebook(made / "raises.ipynb", f"raise ValueError('{SECRET}')", JOIST)
    write_notebook(made / "private.ipynb", f"print('{SECRET}')")
    (made / "damaged.ipynb").write_text(SECRET)
    (made / "rates.csv").write_text(SECRET)
    (made / "plan.png").write_text(SECRET)
    return made


@pytest.fixture(scope="module")
def server(folder):
    with serving(folder, "--lock", "joist:k=2") as process:
        yield process


def test_it_listens_on_loopback_only(server):
    family = [psutil.Process(server.pid), *kernels(server)]
    assert {c.laddr.ip for one in family for c in one.net_connections() if c.status == "LISTEN"} == {"127.0.0.1"}


@pytest.mark.parametrize(
    "path",
    [
        *(
            f"{route}{name}"
            for route in ("", "voila/files/", "voila/render/", "voila/api/contents/")
            for name in ("rates.csv", "plan.png")
        ),
        *(
            "voila/files/joist.ipynb",
            "voila/api/contents/joist.ipynb",
            "voila/api/contents",
            "api/contents",
            "voila/tree",
        ),
        *("voila/render/private.ipynb", "voila/render/..%2Fjoist.ipynb", "voila/render/.schedule.ipynb", "api/kernels"),
    ],
)
def test_no_route_gives_a_file(server, path):
    status, text = get(server.address + path)
    assert status == 404 and SECRET not in text


def test_a_broken_notebook_leaves_the_gallery_and_shows_no_source(server, visit):
    gallery = visit(server.address)
    assert (
        gallery.locator("li a").count() == 2
        and "has a fault" in gallery.inner_text("main")
        and "Joist <b>&" in gallery.inner_text("main")
    )
    for address in ("raises.ipynb", "damaged.ipynb", "joist.ipynb?L=200", "joist.ipynb?L=200&template=classic"):
        page = visit(f"{server.address}voila/render/{address}")
        expect(verdict(page)).to_contain_text("has a fault in its own text")
        assert SECRET not in page.content() and page.evaluate("window.ran") is None
    assert f"y = {SECRET}_undefined" in server.log()


def test_the_socket_refuses_to_execute(server, tmp_path):
    async def attempt():
        visitor = await Visitor.arrive(server.address, "joist")
        visitor.post("execute_request", {"code": f"open({str(tmp_path / 'ran')!r}, 'w')", "silent": False})
        visitor.post("inspect_request", {"code": "visitor", "cursor_pos": 0, "detail_level": 1})
        visitor.send({"type": "state", "inputs": 5})
        await visitor.answer("notice")
        state = await visitor.edit({"L": "3", "k": "0.1"})
        visitor.leave()
        return state, visitor.heard

    with ThreadPoolExecutor() as pool:  # the browser holds this thread's event loop
        state, heard = pool.submit(asyncio.run, attempt()).result()
    assert "Utilisation 0.667" in state["verdict"]  # k is still the publisher's 2
    assert not (tmp_path / "ran").exists() and not {"execute_reply", "inspect_reply"} & heard


def test_markup_long_text_locks_and_other_visitors(server, visit):
    markup = '<img src=x onerror="window.ran=1">'
    other, page = (
        visit(f"{server.address}voila/render/joist.ipynb{query}") for query in ("", f"?k=1&L=4&mark={markup}")
    )
    expect(line(page, "label")).to_contain_text(markup)
    expect(page.locator(".input-k input")).to_be_disabled()
    expect(verdict(page)).to_contain_text("0.889")
    saved = downloaded(page, "Save inputs")
    assert tomllib.loads(saved.decode())["inputs"]["k"] == 2 and SECRET.encode() not in downloaded_all(page)
    page.set_input_files(
        ".cs-open",
        {"name": f"{markup}.toml", "mimeType": "text/plain", "buffer": saved.replace(b"k = 2.0", b"k = 1.0")},
    )
    expect(page.get_by_role("alert")).to_contain_text("has locked k")
    expect(verdict(page)).to_contain_text("0.889")
    page.fill(".input-mark input", "x" * 100_000)
    expect(verdict(page)).to_contain_text("the limit is 200")
    assert page.evaluate("window.ran") is None
    expect(verdict(other)).to_contain_text("0.444")


def downloaded_all(page):
    page.get_by_role("button", name="Report").click()
    return b"".join(downloaded(page, name) for name in ("HTML", "LaTeX", "JSON"))


def test_a_lock_that_fits_nothing_stops_the_server(cli, folder):
    assert "names no input" in cli("serve", folder, "--lock", "kk=2")[2]
    assert "k: " in cli("serve", folder, "--lock", "k=two")[2]


@pytest.mark.slow
def test_a_port_in_use():
    with socket.create_server(("127.0.0.1", 0)) as held:
        command = [sys.executable, "-m", "calcsheet", "serve", "--no-browser", "--port", str(held.getsockname()[1])]
        done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 2 and "is in use" in done.stderr and "Traceback" not in done.stderr


def test_a_token_and_a_base_url(folder, visit):
    with serving(folder, "--token", "abc", "--base-url", "firm/sheets") as server:
        base = f"{server.address}firm/sheets/"
        for path in ("", "voila/render/joist.ipynb", "schedule", "?token=wrong"):
            assert "Joist" not in get(base + path)[1]
        assert "Joist" in get(f"{base}?token=of-an-outer-server", Authorization="token abc")[1]
        assert get(server.address)[0] == 404
        page = visit(f"{base}?token=abc")
        page.get_by_role("link", name="Joist").first.click()
        page.fill(".input-L input", "3")
        expect(verdict(page)).to_contain_text("0.500")
        assert urlsplit(page.url)[2:4] == ("/firm/sheets/voila/render/joist.ipynb", "L=3")


def test_it_stays_up(folder, visit):
    with serving(folder, "--max-visitors", 1, "--preheat-memory", 400, "--idle-minutes", 0.4) as server:
        address = f"{server.address}voila/render/joist.ipynb"
        (warm,) = wait_until(lambda: kernels(server), "a warm kernel")
        page = visit(f"{address}?L=3")
        expect(verdict(page)).to_contain_text("0.500")
        status, text = get(address)
        assert status == 503 and "try again in a minute" in text and kernels(server) == [warm]
        warm.kill()
        expect(verdict(page)).to_contain_text("Disconnected")
        page.get_by_role("button", name="Reload").click()
        expect(verdict(page)).to_contain_text("0.500")
        expect(verdict(page)).to_contain_text("Disconnected")  # left idle
        left = wait_until(lambda: kernels(server), "a warm kernel")
    assert not any(kernel.is_running() for kernel in left)


def test_a_visitor_who_leaves_frees_their_place(folder, visit):
    with serving(folder, "--max-visitors", 1, "--preheat-memory", 0) as server:
        address = f"{server.address}voila/render/joist.ipynb"
        page = visit("about:blank")
        page.goto(address, wait_until="commit")
        page.goto("about:blank")  # before the sheet has opened
        wait_until(lambda: page.goto(address).ok, "a free place")
        expect(verdict(page)).to_contain_text("PASS")
        assert get(address)[0] == 503
        page.goto("about:blank")
        assert wait_until(lambda: get(address)[0] == 200, "a free place")
