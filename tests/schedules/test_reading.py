"""Schedules as people save them, and files that cannot be read safely."""

import csv
import io
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter
from sampling import load
from scheduling import CLEAN

from calcsheet import InputError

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


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_file_as_people_save_it(batch, variant):
    assert batch(VARIANTS[variant], "--all-cases")[:2] == batch(CLEAN, "--all-cases")[:2]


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


def test_a_row_of_words_is_not_taken_for_a_row_of_units(batch):
    assert [row["id"] for row in batch("id,section,group\nL,UC 203x203x52,A\nC2,UC 203x203x52,A\n")[1]] == ["L", "C2"]
    assert "gives mm, but the header gives m" in batch("id,L [m]\n,mm\nC1,3\n")[2]
