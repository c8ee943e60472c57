"""A served sheet's inputs, driven in Chromium as its users drive them."""

from browsing import expect, line, verdict
from sampling import SHEETS
from showing import shows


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
