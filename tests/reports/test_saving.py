"""What holds for a saved report, whatever its format."""

import html
import io
import json
import re
from pathlib import Path

import docx
import openpyxl
import pytest
from printing import HOSTILE, SCRIPTS, awkward, needs, pdf_text
from sampling import load

from calcsheet import InputError


@needs("pdftotext")
def test_users_text_stays_text(tmp_path):
    calc, block = awkward()
    for ending in ("pdf", "docx", "xlsx", "html"):
        calc.save(tmp_path / f"r.{ending}", **block)
    header = docx.Document(tmp_path / "r.docx").sections[0].header.tables[0]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    cells = [
        cell for row in openpyxl.load_workbook(tmp_path / "r.xlsx").active.rows for cell in row if cell.data_type == "s"
    ]
    for text in (HOSTILE, SCRIPTS):
        assert text in pdf_text(tmp_path / "r.pdf")
        assert any(text in cell.text for row in header.rows for cell in row.cells)
        assert html.escape(text) in page and "<roof>" not in page
        assert sum(cell.value == text for cell in cells) == 2


def test_html_needs_no_other_file(tmp_path):
    load("beam-unrestrained").run().save(tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert not re.search(r"<script|<link|(src=\"|url\()(?!data:)", page)
    assert page.count("<img") == 2 and "<mfrac>" in page and "font/woff2" in page


def test_json_is_what_the_command_prints(cli):
    out = cli("run", "column-axial", "--json", "-o", "r.json")[1]
    assert json.loads(out) == json.loads(Path("r.json").read_text())


@pytest.mark.parametrize(
    ("path", "options", "message"),
    [
        ("r.rtf", {}, "must end in"),
        ("missing/r.html", {}, "cannot be written"),
        ("r.pdf", {"titel": "x"}, "Did you mean title"),
        ("r.pdf", {"paper": "A3"}, "paper: must be one of A4, Letter"),
        ("r.pdf", {"logo": io.BytesIO(b"GIF").read()}, "logo: must be a PNG or JPEG"),
        ("r.pdf", {"title": "x" * 201}, "the limit is 200"),
    ],
)
def test_a_report_that_cannot_be_made(tmp_path, path, options, message):
    with pytest.raises(InputError, match=message):
        load("column-axial").run().save(tmp_path / path, **options)
    assert not list(tmp_path.iterdir())
