"""The served page, driven in Chromium as its users drive it."""

import io
import json
import sys
import tomllib

import docx
import pytest
from browsing import downloaded, expect, free_port, line, running, serving, verdict
from sampling import SHEETS, load, spec

from calcsheet.kernel.numbers import utilisation

BEAM = "beam-unrestrained"


@pytest.fixture(scope="module")
def server():
    with serving() as process:
        yield process


@pytest.fixture
def sheet(server, visit):
    return lambda name=BEAM, query="", **options: visit(f"{server.address}voila/render/{name}.ipynb{query}", **options)


def shows(page, name=BEAM, **inputs):
    calc = load(name).run(**inputs)
    expect(verdict(page)).to_contain_text(f"Utilisation {utilisation(calc.utilisation)}: {calc.governing}")
    expect(verdict(page)).to_have_attribute("data-verdict", "pass" if calc.passed else "fail")


def test_a_newcomer_picks_a_section_and_changes_the_span(server, visit):
    page = visit(server.address)
    assert page.locator("li a").count() == len(SHEETS)
    page.get_by_role("link", name="Unrestrained beam").click()
    shows(page)
    page.select_option(".input-section select", "IPE")
    page.get_by_role("option", name="IPE 400 ").click()
    page.fill(".input-L input", "9,5 m")
    shows(page, section="IPE 400", L=9.5)
    expect(line(page, "M_Ed")).to_contain_text("169.2")
    expect(page.locator(".cs-figure img")).to_have_count(2)
    assert page.evaluate("document.fonts.check('16px \"calcsheet maths\"')")
    page.get_by_role("button", name="About").click()
    expect(page.get_by_text("it can buckle by moving")).to_be_visible()


def test_bad_input_takes_the_verdict_away_and_recovers(sheet):
    page = sheet()
    page.fill(".input-q_d input", "12")
    for text, message in [
        ("0", "more than 0"),
        ("5 kg", "a length"),
        ("", "needs a value"),
        ("<b>nan", "'<b>nan' is not"),
        ("0.2", "twice"),
    ]:
        page.fill(".input-L input", text)
        expect(page.locator(".input-L")).to_contain_text(message)
        expect(verdict(page)).to_have_attribute("data-verdict", "error")
        assert "PASS" not in page.inner_text("body")
    page.fill(".input-L input", "7")
    shows(page, L=7, q_d=12)


def test_irrelevant_inputs_hide_unless_they_cause_an_error(sheet):
    page = sheet()
    expect(page.locator(".input-Q_k")).to_be_hidden()
    page.select_option(".input-loads select", "characteristic")
    expect(page.locator(".input-q_d")).to_be_hidden()
    page.get_by_text("Line and point loads").click()
    page.fill(".input-Q_k input", "20")
    page.select_option(".input-loads select", "design")
    expect(page.locator(".input-Q_k")).to_contain_text("would be left out")
    page.fill(".input-Q_k input", "0")
    shows(page)
    page.get_by_text("Override values of the annex").click()
    page.fill(".input-gamma_M1 input", "1.2")
    shows(page, gamma_M1=1.2)


def test_the_keyboard_and_a_phone(sheet):
    page = sheet(viewport={"width": 380, "height": 720}, is_mobile=True)
    page.focus(".input-section [role=combobox]")
    page.keyboard.type("305x165")
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    shows(page, section="UB 305x165x46")
    line(page, "M_b_Rd").scroll_into_view_if_needed()
    expect(verdict(page)).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_the_picker_knows_the_answer(sheet):
    page, found = sheet(query="?L=8"), load(BEAM).size(L=8, family="UB")
    page.get_by_text("Compare sizes").click()
    page.get_by_label("Hide sizes that fail").check()
    expect(page.locator(".cs-compare circle").first).to_be_visible()
    page.click(".input-section [role=combobox]")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(len(found))
    expect(page.locator(f'[data-name="{found.section[0]}"][role=option]')).to_contain_text(
        f"kg/m{utilisation(found.utilisation[0])}"
    )
    page.keyboard.press("Escape")
    page.get_by_role("button", name=f"Lightest that passes: {found.section[0]}").click()
    shows(page, L=8, section=found.section[0])
    stale = """(input) => { input.value = 5; input.dispatchEvent(new Event("input"));
        return document.querySelector(".cs-lightest").disabled }"""
    assert page.locator(".input-L input").evaluate(stale)


def test_the_restrained_beam_narrows_its_picker(sheet):
    page = sheet("beam-restrained")
    page.get_by_text("Compare sizes").click()
    page.get_by_label("with the plastic modulus required (from UB 457x152x60)").check()
    page.click(".input-section [role=combobox]")
    expect(page.locator('[role=option][data-name="UB 457x152x60"]')).to_have_count(1)
    expect(page.locator('[role=option][data-name="UB 457x152x52"]')).to_have_count(0)


def test_what_if(sheet):
    page = sheet()
    page.get_by_role("button", name="What if").click()
    expect(page.locator(".cs-what-if svg")).to_contain_text("Lateral-torsional buckling governs")
    page.get_by_label("Show", exact=False).first.select_option("M_cr")
    expect(page.locator(".cs-what-if svg")).to_contain_text("M_cr, kNm")
    page.get_by_role("button", name="Use this value").click()
    expect(verdict(page)).to_contain_text("PASS Utilisation 1.000")
    assert float(page.input_value(".input-L input")) == pytest.approx(load(BEAM).solve("L").m, abs=0.002)


def test_reading_aids(sheet):
    page = sheet()
    expect(page.locator(".cs-figure img")).to_have_count(2)
    line(page, "M_cr").scroll_into_view_if_needed()
    before = line(page, "M_cr").bounding_box()["y"]
    page.evaluate("""() => { window.marked = []; const paper = document.querySelector(".cs-paper");
        new MutationObserver(() => paper.querySelectorAll(".cs-changed").forEach((one) => marked.push(one.dataset.key)))
        .observe(paper, { attributes: true, subtree: true }) }""")
    page.fill(".input-L input", "7")
    shows(page, L=7)
    assert "Line M_cr 1" in page.evaluate("marked") and "Line A_v 1" not in page.evaluate("marked")
    assert abs(line(page, "M_cr").bounding_box()["y"] - before) < 30
    expect(page.locator(".input-L input")).to_be_focused()
    symbol = line(page, "M_b_Rd").locator("[data-ref=f_y]")
    symbol.hover()
    expect(page.get_by_role("tooltip")).to_have_text("Yield strength: 275 MPa")
    symbol.click()
    expect(line(page, "f_y")).to_be_in_viewport()
    for level, seen in {"formulas": [True, False, False], "checks": [False] * 3, "full": [True] * 3}.items():
        page.get_by_label("Detail").select_option(level)
        parts = [line(page, "M_cr"), line(page, "M_cr").locator(".cs-numbers"), line(page, "I_z")]
        assert [part.is_visible() for part in parts] == seen and page.locator(".cs-check").last.is_visible()


def test_edits_leave_the_page_as_a_fresh_one_would_be(sheet):
    page, lines = (
        sheet(),
        "[...document.querySelectorAll('[data-key]:not([data-key^=Figure])')].map((e) => e.innerHTML)",
    )
    for span in (7, 0.9, 12.25, 6.5):
        page.fill(".input-L input", str(span))
        shows(page, L=span)
    fresh = sheet(query="?L=6.5")
    shows(fresh, L=6.5)
    assert page.evaluate(lines) == fresh.evaluate(lines)


def test_saving_opening_and_reports(sheet):
    page = sheet()
    page.get_by_role("button", name="Report").click()
    page.get_by_label("Project").fill("Mill <Lane>")
    page.fill(".input-L input", "7")
    saved = downloaded(page, "Save inputs")
    assert tomllib.loads(saved.decode())["inputs"]["L"] == "7 m"
    page.fill(".input-L input", "5")
    assert json.loads(downloaded(page, "JSON"))["inputs"]["L"] == "5 m"
    assert downloaded(page, "PDF").startswith(b"%PDF") and downloaded(page, "Excel").startswith(b"PK")
    assert (
        "Mill <Lane>"
        in docx.Document(io.BytesIO(downloaded(page, "Word"))).sections[0].header.tables[0].cell(1, 0).text
    )

    def upload(data):
        page.set_input_files(".cs-open", {"name": "b.toml", "mimeType": "text/plain", "buffer": data})

    for data, message in [
        (saved[:90], "is damaged"),
        (saved.replace(b"beam-un", b"beam-"), "of the sheet"),
        (saved.replace(b"format = 1", b"format = 9"), "format 9"),
    ]:
        upload(data)
        expect(page.get_by_role("alert")).to_contain_text(message)
        shows(page, L=5)
    upload(saved.replace(b'"15 kN/m"', b'"10 kN/m"'))
    expect(page.get_by_role("alert")).to_contain_text("The results differ")
    shows(page, L=7, q_d=10)


def test_a_link_carries_the_inputs_and_a_reload_loses_nothing(sheet):
    page = sheet(query="?L=7&section=IPE+400&Lenght=3", permissions=["clipboard-read", "clipboard-write"])
    shows(page, L=7, section="IPE 400")
    expect(page.get_by_role("alert")).to_contain_text("'Lenght', which is not an input")
    page.check(".input-central_restraint input")
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_role("alert")).to_contain_text("copied")
    assert page.evaluate("navigator.clipboard.readText()").endswith("?section=IPE+400&L=7&central_restraint=true")
    page.reload()
    shows(page, L=7, section="IPE 400", central_restraint=True)


def test_practice_and_examples(sheet):
    page, case = sheet(), spec(BEAM)["case"][0]
    page.get_by_role("button", name="Practice").click()
    assert "67.5" not in page.inner_text("body") and not verdict(page).is_visible()
    for answer, reply in (("90", "Not within 2%"), ("67 kNm", "Right")):
        page.get_by_label("Your answer").fill(answer)
        page.keyboard.press("Enter")
        expect(page.locator(".cs-said")).to_contain_text(reply)
    expect(line(page, "M_Ed").locator(".cs-result")).to_be_visible()
    page.get_by_role("button", name="Show the numbers").click()
    assert (
        line(page, "V_Ed").locator(".cs-numbers").is_visible()
        and not line(page, "V_Ed").locator(".cs-result").is_visible()
    )
    page.get_by_role("button", name="Practice").click()
    page.get_by_label("Examples").select_option(label=f"{case['name']} ({case['source']})")
    shows(page, **case["inputs"])


def test_a_table_input_is_a_grid(sheet):
    page = sheet("floor-actions")
    paste = """(input, text) => { input.focus(); const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })) }"""
    page.get_by_label("name, row 2").evaluate(paste, "Screed <b>\tfinish\t50\t22\t0\r\nTiles\tFinish\t\t\t0,4\r\n")
    expect(line(page, "g_k")).to_contain_text("=5\u2009kN")
    page.get_by_label("load, row 3").fill("4 m")
    expect(page.locator(".input-layers")).to_contain_text("layers, row 3, column load: needs")
    expect(page.get_by_label("load, row 3")).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Remove row 3").click()
    page.get_by_role("button", name="Add a row").click()
    page.get_by_label("load, row 3").fill("1.4")
    expect(line(page, "g_k").locator(".cs-result")).to_contain_text("=6")
    page.reload()
    expect(page.get_by_label("name, row 2")).to_have_value("Screed <b>")
    expect(line(page, "g_k").locator(".cs-result")).to_contain_text("=6")


def test_the_schedule_page(server, visit):
    page = visit(server.address)
    page.get_by_role("link", name="Schedule").click()
    expect(page.locator("#loading")).to_be_hidden()
    page.get_by_label("Sheet").first.select_option("column-axial")
    page.get_by_label("Or paste the table").fill("id\tL [m]\tN_Ed [kN]\n<C1>\t4\t900\nC2\t9\t2000\nC3\tx\t1")
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.locator(".cs-results")).to_contain_text("1 pass, 1 fail, 1 with an error")
    assert b"C2,9,2000" in downloaded(page, "CSV") and downloaded(page, "Calculation pack").startswith(b"%PDF")
    with page.expect_popup() as popup:
        page.get_by_role("link", name="<C1>").click()
    shows(popup.value, "column-axial", L=4, N_Ed=900)
    many = "id,N_Ed\n" + "".join(f"C{n},9000\n" for n in range(20000))
    page.get_by_label("Upload").set_input_files({"name": "s.csv", "mimeType": "text/csv", "buffer": many.encode()})
    page.get_by_label("Find the lightest").check()
    page.get_by_role("button", name="Check the schedule").click()
    expect(page.get_by_label("Progress")).to_have_attribute("max", "20000")
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("alert")).to_contain_text("Stopped")


@pytest.mark.parametrize("name", SHEETS)
def test_every_sheet_opens_whole(sheet, name):
    page = sheet(name)
    expect(verdict(page)).to_have_attribute("data-verdict", "pass" if load(name).run().passed else "fail")
    expect(page.locator(".cs-image:empty")).to_have_count(0)
    clipped = """[...document.querySelectorAll(".cs-row > .cs-eq")]
        .filter((e) => e.scrollWidth > e.clientWidth + 2).map((e) => e.textContent)"""
    assert page.evaluate(clipped) == [] and page.locator(".cs-image .cs-warning").count() == 0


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
