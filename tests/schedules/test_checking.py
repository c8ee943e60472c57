"""Checking and sizing the members of a schedule."""

import random
import signal
import subprocess
import sys

import pandas
import pytest
from sampling import attempt, load
from scheduling import CLEAN

from calcsheet.sheets import definition_of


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
