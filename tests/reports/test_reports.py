"""PDF, Word, HTML, LaTeX and packs."""

import html
import io
import json
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest
from PIL import Image
from sampling import SHEETS, load

from calcsheet import InputError, __version__
from calcsheet.calculation import run_of
from calcsheet.paths import TEMPLATES

HOSTILE = '=B_1 <roof> 50% & $5 #x \\input{a} *b* "q" @r'
SCRIPTS = "Müller Ελληνικά Проект"


def needs(tool):
    return pytest.mark.skipif(not shutil.which(tool), reason=f"{tool} is not installed")


def pdf_text(path, *options):
    return subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, check=True, text=True).stdout


@pytest.fixture
def awkward():
    """A calculation with a user's text in a table, and in the title block."""
    layers = [{"name": HOSTILE, "load": 1}, {"name": SCRIPTS, "load": 2}]
    return load("floor-actions").run(layers=layers), {"title": HOSTILE, "firm": SCRIPTS}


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


@needs("pdftotext")
def test_users_text_stays_text(awkward, tmp_path):
    calc, block = awkward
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


def compiled(folder):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "r.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    return done.stdout


@pytest.mark.slow
@needs("pdflatex")
@pytest.mark.parametrize("name", SHEETS)
def test_latex_compiles(name, tmp_path):
    load(name).run().save(tmp_path / "r.tex")
    assert "r-figure-1.pdf" in compiled(tmp_path).replace("\n", "")


@pytest.mark.slow
@needs("pdflatex")
def test_latex_with_users_text(awkward, tmp_path):
    awkward[0].save(tmp_path / "r.tex", **awkward[1], project="梁 ~^")
    compiled(tmp_path)
    text = pdf_text(tmp_path / "r.pdf")
    assert "50% &" in text and "input{a}" in text and "U+6881" in text


@needs("pdftotext")
def test_a_pack(cli):
    cli("run", "column-axial", "--title", "Column C1", "--job", "7", "-o", "a.toml")
    cli("run", "beam-unrestrained", "L=9", "--job", "7", "-o", "B2.toml")
    assert cli("pack", "a.toml", "B2.toml", "-o", "pack.pdf")[0] == 1
    pages = pdf_text("pack.pdf", "-layout").split("\f")[:-1]
    start = int(re.search(r"B2 .*FAIL +(\d+)", pages[0])[1])
    assert re.search(r"Column C1 .*PASS +2", pages[0]) and "Unrestrained beam" in pages[start - 1]
    assert all(f"{number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


def test_a_pack_never_runs_a_notebook_that_a_file_names(cli):
    cli("new", "mine")
    cli("run", "mine.ipynb", "-o", "a.toml")
    assert "Give its notebook with --sheet" in cli("pack", "a.toml", "-o", "pack.pdf")[2]
    assert cli("pack", "a.toml", "--sheet", "mine.ipynb", "-o", "pack.pdf")[0] == 0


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
