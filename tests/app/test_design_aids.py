"""The picker's utilisations and what-if curves."""

import pytest
from browsing import expect, verdict
from sampling import load
from showing import BEAM, shows

from calcsheet.kernel.numbers import utilisation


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
