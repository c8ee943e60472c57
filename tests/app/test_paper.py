"""Reading the calculation on the page, and practising it."""

from pathlib import Path

import pytest
from browsing import assert_whole, expect, line, verdict
from sampling import SHEETS, load, spec
from showing import BEAM, shows

RELEASED = Path(__file__).parents[1] / "stored" / "0.1" / "saved"


@pytest.mark.parametrize("name", [name for name in SHEETS if name == BEAM or not (RELEASED / f"{name}.toml").exists()])
def test_a_sheet_opens_whole(sheet, name):
    """tests/test_released.py looks at the other sheets as it opens their links."""
    page = sheet(name)
    expect(verdict(page)).to_have_attribute("data-verdict", "pass" if load(name).run().passed else "fail")
    assert_whole(page)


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
