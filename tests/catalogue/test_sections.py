"""Section properties against figures from published tables, and against the integrals of each drawn outline."""

import numpy
import pytest

import calcsheet
from calcsheet.catalogue.families import STANDARD
from calcsheet.catalogue.sections import catalogue
from calcsheet.figures._sections import outline
from calcsheet.kernel.tables import in_si

TABLE = catalogue(STANDARD)


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("UB 254x146x43", {"I_z": 677, "W_pl_y": 566, "I_w": 0.103, "I_T": 23.9, "mass": 43.0}),
        ("UC 152x152x23", {"A": 29.2, "I_y": 1250, "W_el_z": 52.6, "W_pl_z": 80.1, "I_T": 4.63}),
        ("HE 100 A", {"A": 21.2, "i_y": 4.06, "W_pl_y": 83.0, "I_w": 0.00258}),
        ("PFC 125x65x15", {"A": 18.8, "I_z": 80.0, "W_el_z": 18.8, "I_T": 4.72, "I_w": 0.00194, "e_0": 2.54}),
        ("L 30x20x4", {"A": 1.86, "c_y": 1.03, "c_z": 0.541, "I_u": 1.81, "i_v": 0.421, "tan_alpha": 0.421}),
        ("CHS 42.4x3.2", {"I_y": 7.62, "W_pl_y": 4.93, "W_t": 7.19}),
        ("RHS 50x30x3.2", {"I_y": 14.2, "W_pl_z": 5.0, "I_T": 14.2, "W_t": 6.8}),
        ("CFSHS 25x25x2", {"A": 1.74, "W_pl_y": 1.47, "I_T": 2.53}),
    ],
)
def test_printed_properties(name, printed):
    found = {key: getattr(calcsheet.section(name), key) for key in printed}
    assert {key: getattr(value, "magnitude", value) for key, value in found.items()} == pytest.approx(
        printed, rel=0.006
    )


def integrals(points):
    y, z = numpy.array(points or [(0, 0)]).T
    Y, Z = numpy.roll(y, -1), numpy.roll(z, -1)
    cross = y * Z - Y * z
    return abs(numpy.array([6 * cross.sum(), cross @ (z * z + z * Z + Z * Z), cross @ (y * y + y * Y + Y * Y)])) / 12


def test_every_size_agrees_with_its_outline():
    assert len(TABLE.names()) == 1316
    for name in TABLE.names():
        s = in_si(TABLE[name])
        outside, hole = outline(s)
        overhangs = s.shape == "angle" and s.r_2 > s.t  # the tables take off a whole toe fillet, which cannot be drawn
        assert overhangs or list(integrals(outside) - integrals(hole)) == pytest.approx(
            [s.A, s.I_y, s.I_z], rel=0.008
        ), name
        assert s.shape == "angle" or (1 < s.W_pl_y / s.W_el_y < 1.7 and 1 < s.W_pl_z / s.W_el_z < 2), name
        assert TABLE.find(name.lower().replace(" ", "")).name == name
