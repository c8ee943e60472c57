"""A checked schedule as a table, a sheet or a pack."""

import csv
import io
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from sampling import load
from scheduling import CLEAN


def test_outputs_can_be_fed_back_and_keep_text_as_text(batch, cli):
    first = batch(CLEAN)[1]
    for ending in ("csv", "xlsx"):
        batch(CLEAN, "-o", f"out.{ending}", "--chart", "chart.png")
        again = list(csv.DictReader(io.StringIO(cli("batch", "column-axial", f"out.{ending}")[1])))
        assert again == [{key: cell for key, cell in row.items() if key != "cases"} for row in first]
    assert all(cell.data_type != "f" for row in openpyxl.load_workbook("out.xlsx").active.rows for cell in row)
    assert Path("chart.png").read_bytes().startswith(b"\x89PNG")
    assert "never overwritten" in batch(CLEAN, "-o", "./in.csv")[2] and Path("in.csv").read_bytes() == CLEAN.encode()


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_a_row_opens_as_a_sheet_and_rows_become_a_pack(batch, cli):
    batch(CLEAN + "C9,none,3,5\n", "-o", "pack.pdf")
    text = subprocess.run(["pdftotext", "-l", "1", "pack.pdf", "-"], capture_output=True, text=True).stdout
    assert all(word in text for word in ("C1", "C2", "Not calculated", "C9"))
    assert cli("batch", "column-axial", "in.csv", "--member", "C1")[1].strip() == str(
        load("column-axial").run(L=3.5, N_Ed=1300)
    )
