"""Inputs leave the page and come back: as files, reports and links."""

import io
import json
import tomllib

import docx
from browsing import downloaded, expect
from showing import shows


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
