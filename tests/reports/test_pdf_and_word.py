"""Reports on paper."""

import re
import zipfile

import pytest
from PIL import Image
from printing import needs, pdf_text
from sampling import SHEETS, load

from calcsheet import __version__
from calcsheet.calculation import run_of
from calcsheet.paths import TEMPLATES


@needs("pdftotext")
@pytest.mark.parametrize("name", SHEETS)
def test_every_sheet_as_pdf_and_word(name, tmp_path):
    calc = load(name).run()
    calc.save(tmp_path / "r.pdf", job="J-42")
    calc.save(tmp_path / "r.docx")
    pages = pdf_text(tmp_path / "r.pdf").split("\f")[:-1]
    for number, page in enumerate(pages, 1):
        assert "J-42" in page and f"{number} of {len(pages)}" in page and f"calcsheet {__version__}" in page
    assert "Not checked" in "".join(pages) and ("Summary of checks" in pages[0] or not run_of(calc).record.checks)
    right_edges = re.findall(r'xMax="([\d.]+)"', pdf_text(tmp_path / "r.pdf", "-bbox"))
    assert max(map(float, right_edges)) < 595.3 - 30  # nothing runs into the margin
    body = zipfile.ZipFile(tmp_path / "r.docx").read("word/document.xml").decode()
    assert body.count("<m:oMath>") + body.count("<m:oMath ") >= sum(
        getattr(e, "numeric", 0) for e in run_of(calc).record.entries
    )


@needs("pdftotext")
def test_detail_paper_logo_and_a_firms_own_layout(tmp_path):
    calc, texts = load("column-axial").run(gamma_M1=1.1), {}
    Image.new("RGB", (300, 100), "navy").save(tmp_path / "logo.jpg")
    (tmp_path / "own.typ").write_text((TEMPLATES / "report.typ").read_text().replace("*Warning.*", "") + "\nOur footer")
    options = {
        "full": {},
        "formulas": {"detail": "formulas"},
        "checks": {"detail": "checks"},
        "hidden": {"lookups": False},
        "own": {"paper": "letter", "logo": tmp_path / "logo.jpg", "template": tmp_path / "own.typ"},
    }
    for name, given in options.items():
        calc.save(tmp_path / f"{name}.pdf", **given)
        texts[name] = pdf_text(tmp_path / f"{name}.pdf")
        assert "Overridden values" in texts[name] and "annex UK" in texts[name]
    assert len(texts["full"]) > len(texts["formulas"]) > len(texts["checks"])
    assert (
        "From the table" in texts["full"]
        and "From the table" not in texts["hidden"]
        and "EN 10025" not in texts["hidden"]
    )
    assert "Our footer" in texts["own"] and 'width="612' in pdf_text(tmp_path / "own.pdf", "-bbox")
    calc.save(tmp_path / "logo.docx", logo=tmp_path / "logo.jpg")
    assert "<pic:pic" in zipfile.ZipFile(tmp_path / "logo.docx").read("word/header1.xml").decode()
