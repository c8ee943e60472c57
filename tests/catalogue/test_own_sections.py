"""Sections from a user's file, and sizes that are typed."""

import pytest
from sampling import load

import calcsheet
from calcsheet import InputError


def test_own_sections_join_the_picker(tmp_path):
    (tmp_path / "own.csv").write_text("Name;Shape;h [cm];b;tw;tf;r\nStock <1>;UC;20,62;204,3;7,9;12,5;10,2\n")
    sheet = calcsheet.load("column-axial", sections=tmp_path / "own.csv")
    wanted = pytest.approx(load("column-axial").run(section="UC 203x203x52").utilisation)
    assert sheet.run(section="Stock <1>").utilisation == wanted
    assert load("column-axial").run(section="custom UC 206.2x204.3x7.9x12.5x10.2").utilisation == wanted
    assert list(sheet.size(family="Own").section) == ["Stock <1>"]
    with pytest.raises(InputError, match="not in the catalogue"):
        load("column-axial").run(section="Stock <1>")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("custom UB 400x180", "h x b x t_w x t_f x r"),
        ("custom UB 40x180x8x30x10", "needs h above"),
        ("custom I 100x400x8x10x10", "major axis"),
        ("custom RHS 200x100x5", "outside this sheet"),
        ("custom 1x2x3", "needs the family"),
    ],
)
def test_a_custom_size_that_makes_no_section(text, message):
    with pytest.raises(InputError, match=message):
        load("beam-restrained").run(section=text)
