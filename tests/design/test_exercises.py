"""Variants of a sheet for a class."""

import csv
import io
import json

import pytest


def test_exercises_are_seeded_and_their_key_is_right(cli, tmp_path):
    words = ("exercises", "column-axial", "L=3..6:0.5", "grade=S275|S355", "N_Ed=500..900", "--students", 12)
    key = cli(*words)[1]
    rows = list(csv.DictReader(io.StringIO(key)))
    assert key == cli(*words)[1] != cli(*words, "--seed", 2)[1]
    assert len({(row["L"], row["grade"], row["N_Ed"]) for row in rows}) == 12
    assert cli(*words, "-o", "week")[0] == 0 and cli(*words, "-o", "week")[0] == 2
    calc = json.loads(cli("run", "column-axial", "--inputs", "week/students/5.toml", "--json")[1])
    assert float(rows[4]["utilisation"]) == pytest.approx(calc["utilisation"], rel=1e-5)
    handed_out = (tmp_path / "week/questions.html").read_text() + (tmp_path / "week/students/5.toml").read_text()
    assert "N_b_Rd" not in handed_out
