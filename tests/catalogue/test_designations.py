"""Designations and grades as people type them."""

import pytest

import calcsheet
from calcsheet import InputError
from calcsheet.catalogue.materials import GRADES


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        (
            "UB 457x191x98",
            ["457x191x98", "457 × 191 UB 98", "457x191x98 UKB", "ub457x191x98", "UB 457 X 191 X 98 kg/m"],
        ),
        ("HE 300 B", ["HEB300", "HE300B", "heb 300"]),
        ("IPE A 300", ["IPEA300", "IPE 300 A"]),
        ("CHS 219.1x10", ["219,1x10,0 CHS", "chs219.1*10"]),
        ("SHS 100x100x5", ["SHS 100x5", "RHS 100x100x5"]),
        ("L 100x100x10", ["100x100x10 RSA", "L100x10"]),
    ],
)
def test_designations(name, texts):
    assert {calcsheet.section(text).name for text in texts} == {name}


def test_a_designation_that_is_not_one():
    with pytest.raises(InputError, match="nearest are UB 457x191x98"):
        calcsheet.section("UB 457x191x99")
    with pytest.raises(InputError, match=r"could be .*SHS 100x100x10"):
        calcsheet.section("100x100x10")


def test_grades():
    assert {GRADES.find(text).name for text in ("s355", "S355J2", "S 355 JR", "355", "S355J2H")} == {"S355"}
    with pytest.raises(ValueError, match="can be weaker"):
        GRADES.find("S355M")
