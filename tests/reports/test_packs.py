"""Several calculations as one PDF."""

import re

from printing import needs, pdf_text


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
