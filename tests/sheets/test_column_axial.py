"""column-axial: its other branches, its refusals and its properties."""

import pytest
from sampling import accepted, assert_monotonic, attempt, load

from calcsheet import InputError


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("column-axial", "N_Ed"),
        ("column-axial", "L"),
    ],
)
def test_more_load_or_length_never_lowers_the_utilisation(name, key):
    fixed = {"w_c": 0} if name == "beam-deflection" else {}  # load takes a precamber out
    assert_monotonic(name, key, **fixed)


@pytest.mark.parametrize("key", ["L", "L_cr_y", "L_cr_z"])
def test_a_longer_column_is_never_stronger(key):
    assert_monotonic("column-axial", key, "N_b_Rd", rises=False)


def test_a_buckling_resistance_never_exceeds_the_cross_section():
    assert all(calc["N_b_Rd"] <= calc["N_c_Rd"] * (1 + 1e-12) for _, calc in accepted("column-axial", 60))


@pytest.mark.parametrize(
    ("section", "grade", "curves"),
    [
        ("HE 360 B", "S275", "b c"),  # h/b is exactly 1.2
        ("HE 400 M", "S355", "a b"),  # t_f is exactly 40 mm
        ("UB 1016x305x494", "S355", "b c"),
        ("UB 305x165x54", "S460", "a0 a0"),
        ("UC 203x203x52", "S460", "a a"),
        ("SHS 100x100x8", "S460", "a0 a0"),
        ("CFSHS 100x100x8", "S460", "c c"),
        ("UC 356x406x1086", "S355", "refused"),
    ],
)
def test_buckling_curves(section, grade, curves):
    calc = attempt("column-axial", {"section": section, "grade": grade})
    assert ("refused" if calc is None else f"{calc['curve_y']} {calc['curve_z']}") == curves


@pytest.mark.parametrize(
    ("name", "inputs", "message"),
    [
        ("column-axial", {"connection": "one-face"}, "connection: "),
        ("column-axial", {"section": "PFC 430x100x64", "grade": "S460"}, "Class 4"),
    ],
)
def test_refusals(name, inputs, message):
    with pytest.raises(InputError, match=message):
        load(name).run(**inputs)
