"""Saved inputs. tests/stored holds a file of each released format, which must always open."""

import json
import random
import tomllib
from pathlib import Path

import pytest
from sampling import SHEETS, accepted, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.files.saved import as_toml, read_saved
from calcsheet.sheets import definition_of

FORMAT_1 = Path(__file__).parents[1] / "stored" / "format-1.toml"


def test_a_file_of_format_1(cli):
    status, out, err = cli("run", "column-axial", "--inputs", FORMAT_1, "--json")
    found = json.loads(out)
    assert status == 0 and "differ" not in err
    assert found["inputs"]["L_cr_y"] == "auto" and found["values"]["L_cr_y"]["value"] == 8
    assert found["values"]["N_b_Rd"]["value"] == pytest.approx(2349.5 / 1.1, rel=0.01)
    assert read_saved(FORMAT_1.read_bytes(), "").title_block["title"] == "Stütze C1"


@pytest.mark.parametrize("name", SHEETS)
def test_what_is_saved_opens_the_same(name):
    for _, calc in accepted(name, 3):
        saved = read_saved(as_toml(run_of(calc), {}), "file")
        again = load(name).run(**saved.inputs_for(definition_of(load(name))))
        assert again.to_dict() == calc.to_dict() and saved.differences(run_of(again)) == []


def test_fixed_defaults_are_saved_and_followers_keep_following(cli, tmp_path):
    cli("run", "column-axial", "-o", "c.toml")
    inputs = tomllib.loads((tmp_path / "c.toml").read_text())["inputs"]
    assert (inputs["L"], inputs["L_cr_z"], inputs["gamma_M1"]) == ("3 m", "auto", "auto")
    assert (
        json.loads(cli("run", "column-axial", "--inputs", "c.toml", "L=5", "--json")[1])["values"]["L_cr_z"]["value"]
        == 5
    )


@pytest.mark.parametrize(
    ("old", "new", "status", "message"),
    [
        ('"2000 kN"', '"1900 kN"', 0, "The results differ from those saved: utilisation was"),
        ("format = 1", "format = 2", 2, "is in format 2"),
        ("format = 1", "format = [", 2, "is damaged"),
        ('"column-axial"', '"./other.ipynb"', 2, "holds inputs of the sheet './other.ipynb'"),
        ('L = "8 m"', 'Lenght = "8 m"', 2, "Lenght: is not an input"),
        ("format = 1", "format = 1\nL = 3", 2, "outside its table"),
    ],
)
def test_a_changed_file(cli, tmp_path, old, new, status, message):
    (tmp_path / "c.toml").write_text(FORMAT_1.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    found = cli("run", "column-axial", "--inputs", "c.toml")
    assert found[0] == status and message in found[2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_usual_encoding(encoding):
    text = FORMAT_1.read_text(encoding="utf-8")
    found = read_saved(text.replace("\n", "\r\n").encode(encoding), "file")
    assert found[:5] == read_saved(text.encode(), "file")[:5]


def test_a_mangled_file_opens_or_is_refused():
    rng, sheet, refused = random.Random(2), load("column-axial"), 0
    for _ in range(300):
        data = bytearray(FORMAT_1.read_bytes())
        at = rng.randrange(len(data))
        data[at : at + rng.randint(0, 9)] = rng.choice(
            [b"", b"[", b"\n", b'"', b"\xff", b"=1\n", b"nan", b"[[inputs]]\n", b"\0"]
        )
        try:
            saved = read_saved(bytes(data), "file")
            saved.differences(run_of(sheet.run(**saved.inputs_for(definition_of(sheet)))))
        except InputError:
            refused += 1
    assert 50 < refused < 300
