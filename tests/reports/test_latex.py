"""LaTeX reports compile."""

import subprocess

import pytest
from printing import awkward, needs, pdf_text
from sampling import SHEETS, load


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
def test_latex_with_users_text(tmp_path):
    calc, block = awkward()
    calc.save(tmp_path / "r.tex", **block, project="梁 ~^")
    compiled(tmp_path)
    text = pdf_text(tmp_path / "r.pdf")
    assert "50% &" in text and "input{a}" in text and "U+6881" in text
