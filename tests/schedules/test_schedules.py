"""Checking and sizing a schedule, from files as people save them."""

import csv
import io
import random
import shutil
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pandas
import pytest
import xlsxwriter
from sampling import attempt, load

from calcsheet import InputError
from calcsheet.sheets import definition_of

CLEAN = """id,section,L [m],N_Ed [kN],Remark
C1,UC 203x203x52,3.5,1250,Süd
C2,UC 152x152x30,4.25,900.5,=1+1
C1,UC 203x203x52,3.5,1300,"Süd, wind"
"""
ROWS = list(csv.reader(io.StringIO(CLEAN)))


def workbook(*tabs):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Notes on the job"])
    for number, rows in enumerate(tabs):
        page = book.create_sheet(f"Tab {number}")
        for row in rows:
            page.append(["'=1+1" if cell == "=1+1" else cell for cell in row])
    book.save(data)
    return data.getvalue()


def joined(mark, rows=ROWS):
    return "\r\n".join(mark.join(row) for row in rows)


VARIANTS = {
    "mark": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": joined("\t").encode("utf-16"),
    "windows": CLEAN.encode("cp1252"),
    "decimal commas": joined(";")
    .replace("3.5", "3,5")
    .replace(".25", ",25")
    .replace("0.5", "0,5")
    .replace("1250", "1.250")
    .encode(),
    "thousands": CLEAN.replace("1250", '"1,250"').replace("1300", "1 300").encode(),
    "case and spaces": CLEAN.replace("id,section,L [m],N_Ed [kN]", " ID , Section,l (M) ,N ED (KN)")
    .replace("UC ", " uc")
    .encode(),
    "title and gaps": ("Job 12, columns\n\n" + CLEAN.replace("\nC2", "\n,,,,\n\nC2") + "\n\n").encode(),
    "row of units": CLEAN.replace(" [m]", "").replace(" [kN],Remark", ",Remark\n,,m,kN,").encode(),
    "units in cells": CLEAN.replace(" [m]", "").replace("3.5", "3500 mm").replace("4.25", "4.25m").encode(),
    "workbook": workbook([["Columns"], [], *ROWS[:1], *([a, b, float(c), float(d), e] for a, b, c, d, e in ROWS[1:])]),
}


@pytest.fixture
def batch(cli, tmp_path):
    def run(data, *words):
        (tmp_path / "in.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
        status, out, err = cli("batch", "column-axial", "in.csv", *words)
        return status, list(csv.DictReader(io.StringIO(out))), err

    return run


def test_the_governing_case_of_each_member(batch):
    status, rows, err = batch(CLEAN, "grade=S355")
    assert status == 1 and [(row["id"], row["N_Ed [kN]"], row["status"]) for row in rows] == [
        ("C1", "1300", "pass"),
        ("C2", "900.5", "fail"),
    ]
    assert rows[0]["utilisation"] == f"{load('column-axial').run(L=3.5, N_Ed=1300).utilisation:.6g}"
    assert [row["Remark"] for row in rows] == ["Süd, wind", "'=1+1"] and rows[0]["governing"] == "Buckling"
    assert "1 pass, 1 fail" in err and err.count("annex = UK") == 1 and "grade =" not in err
    assert len(batch(CLEAN, "--all-cases")[1]) == 3


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_file_as_people_save_it(batch, variant):
    assert batch(VARIANTS[variant], "--all-cases")[:2] == batch(CLEAN, "--all-cases")[:2]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        ("C3,UC 203x203x52,3,", "N_Ed: is empty"),
        ("C3,UC 203x203x52,3", "N_Ed: is empty"),
        ("C3,UC 203x203x53,3,5", "section: "),
        ("C3,UC 203x203x52,-3,5", "L: must be more than 0"),
        ("C3,UC 203x203x52,3,5,900", "more cells than the header"),
        ("C3,CFCHS 406.4x6,3,5", "Class 4"),
        ('C3,UC 203x203x52,3,"1,250"', "ambiguous"),
        (",UC 203x203x52,3,5", "id: is empty"),
    ],
)
def test_a_bad_row_does_not_stop_the_others(batch, cells, message):
    status, rows, _ = batch(f"id,section,L,N_Ed\nC1,UC 203x203x52,3,100\n{cells}\nC4,UC 203x203x52,3,100\n")
    assert status == 2 and [row["status"] for row in rows] == ["pass", "error", "pass"]
    assert rows[1]["message"].startswith("Row 3.") and message in rows[1]["message"] and rows[1]["utilisation"] == ""


def test_one_bad_case_makes_its_member_an_error(batch):
    assert batch("id,N_Ed\nC1,100\nC1,\n")[1][0]["status"] == "error"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("id,Lenght,N_Ed\nC1,3,5", "Did you mean L?"),
        ("id,L,NEd\nC1,3,5", "Did you mean N_Ed"),
        ("id,L,N_Ed,secton\nC1,3,5,x", "Did you mean section"),
        ("id,L [kg],N_Ed\nC1,3,5", "L: in the header, needs a length"),
        ("id,L,l\nC1,3,5", "heads two columns"),
        ('id,L\n"C1,3\nC2,4', "quotation mark"),
        ("id,L\n", "no rows"),
        ("", "is empty"),
        ("foo,bar\n1,2", "no column that is an input"),
        ("id,L\n" + "C,1\n" * 200_001, "limit of 200,000 rows"),
        (workbook(ROWS, ROWS), "several tabs"),
        (b"PK\x03\x04junk", "cannot be read as an .xlsx"),
    ],
    ids=lambda value: str(value)[:25],
)
def test_a_file_that_cannot_be_read_safely(batch, data, message):
    status, rows, err = batch(data)
    assert (status, rows) == (2, []) and message in err


def test_a_workbook_that_unpacks_too_far(batch, monkeypatch):
    monkeypatch.setattr("calcsheet.files.tabular.MAX_UNPACKED", 10**6)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(2 * 10**6))
    assert "unpacks to more than" in batch(data.getvalue())[2]


def test_formulas_in_a_workbook(batch, tmp_path):
    data = workbook([["id", "L", "L_cr_z"], ["C1", 3, "=2*B2"]])
    assert "formula with no stored value" in batch(data)[1][0]["message"]
    with xlsxwriter.Workbook(tmp_path / "f.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["id", "L", "L_cr_z"])
        page.write_row(1, 0, ["C1", 3])
        page.write_formula(1, 2, "=2*B2", None, 6)
    assert batch((tmp_path / "f.xlsx").read_bytes())[1][0]["L_cr_z [m]"] == "6"


def test_sizing_with_cases_and_groups():
    cases = [("A", "G", 3, 900), ("A", "G", 6, 400), ("B", "G", 5, 1000), ("C", None, 3, 300), ("D", None, 3, 10**6)]
    frame = pandas.DataFrame(cases, columns=["id", "group", "L [m]", "N_Ed [kN]"]).assign(section="UC 356x406x235")
    sheet, found = load("column-axial"), load("column-axial").batch(frame, size=True, family="UC")

    def lightest(rows):
        lists = [list(sheet.size(family="UC", L=L, N_Ed=N).section) for _, _, L, N in rows]
        return next(name for name in lists[0] if all(name in other for other in lists))

    assert list(found.section) == [lightest(cases[:3])] * 2 + [lightest(cases[3:4]), "UC 356x406x235"]
    assert list(found.status) == ["pass"] * 3 + ["fail"] and "No size" in found.message[3]
    assert "kg before" in found.attrs["summary"][1]
    assert list(sheet.batch(found).utilisation) == pytest.approx(list(found.utilisation))


def test_a_member_needs_no_section_to_be_sized(batch):
    status, rows, _ = batch("id,L,N_Ed\nC1,3,900", "--size", "--max-depth", "150")
    assert status == 0 and rows[0]["section"] == load("column-axial").size(L=3, N_Ed=900, max_depth=150).section[0]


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


def test_every_row_equals_a_checked_run():
    rng, names = random.Random(3), definition_of(load("column-axial")).fields["section"].table.names()
    rows = [
        {
            "section": rng.choice(names),
            "L": rng.uniform(1, 9),
            "annex": rng.choice(["UK", "recommended"]),
            "gamma_M1": rng.choice([None, 1.1]),
        }
        for _ in range(150)
    ]
    for row, (_, found) in zip(rows, load("column-axial").batch(rows).iterrows(), strict=True):
        calc = attempt("column-axial", row)
        assert found.status == "error" if calc is None else found.utilisation == pytest.approx(calc.utilisation)


def test_a_mangled_schedule_is_checked_or_refused():
    rng, refused = random.Random(4), 0
    for _ in range(200):
        data = bytearray(rng.choice(list(VARIANTS.values())))
        at = rng.randrange(len(data))
        data[at : at + rng.randint(0, 6)] = rng.choice([b"", b'"', b"\n", b";", b"\xff", b"[", b"\0", b",,", b"\r"])
        try:
            assert set(load("column-axial").batch(bytes(data)).status) <= {"pass", "fail", "error"}
        except InputError:
            refused += 1
    assert 10 < refused < 150


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_long_run_shows_progress_and_stops_cleanly(tmp_path):
    import os
    import pty
    import termios

    (tmp_path / "in.csv").write_text("id,N_Ed\n" + "".join(f"C{n},9000\n" for n in range(5000)))
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    command = [sys.executable, "-m", "calcsheet", "batch", "column-axial", "in.csv", "--size", "-o", "out.csv"]
    process = subprocess.Popen(
        command, cwd=tmp_path, stderr=theirs, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    os.close(theirs)
    seen = b""
    while b"/5000" not in seen:
        seen += os.read(ours, 4096)
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130 and b"Traceback" not in os.read(ours, 4096) and not (tmp_path / "out.csv").exists()


def test_a_row_of_words_is_not_taken_for_a_row_of_units(batch):
    assert [row["id"] for row in batch("id,section,group\nL,UC 203x203x52,A\nC2,UC 203x203x52,A\n")[1]] == ["L", "C2"]
    assert "gives mm, but the header gives m" in batch("id,L [m]\n,mm\nC1,3\n")[2]
