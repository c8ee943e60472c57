"""Quantities as people type them."""

import contextlib
import random

import pytest
from sampling import load

from calcsheet import InputError
from calcsheet.kernel.inputs import Field
from calcsheet.kernel.units import unit
from calcsheet.sheets import definition_of


def read(text, own):
    return Field("x", unit=unit(own)).read(text)


@pytest.mark.parametrize(
    ("own", "value", "texts"),
    [
        ("m", 6, ["6", "6m", "6.0 m", "6000mm", "6 M", " 6\u00a0m ", "+6", "6e3 MM", "6 000 mm", "6 metres", "6."]),
        ("m", 6.5, ["6,5 m", "6,50", "650 cm"]),
        ("m", -0.25, ["−0,250", "-.25", "- 250 mm"]),
        ("kN", 1250, ["1 250 kN", "1,250.0", "1.250,0 kN", "1,250,000 N", "1.25 MN", "1'250"]),
        (
            "kN*m",
            45,
            ["45 kNm", "45 kN.m", "45 kN-m", "45 KNm", "45000 Nm", "45 kN*m", "45 kN·m", "45 kN m", "45e6 Nmm"],
        ),
        ("MPa", 275, ["275 N/mm2", "275 N/mm²", "275 MPa", "275 N/mm^2", "275 N/mm**2", "275 mpa", "275 N mm-2"]),
        ("kN*m/m", 2, ["2 kNm/m", "2000 Nmm/mm"]),
        ("deg", 30, ["30°", "30 degrees"]),
        ("", 0.5, ["50 %", "0,5"]),
    ],
)
def test_quantities(own, value, texts):
    assert [read(text, own) for text in texts] == pytest.approx([value] * len(texts))


@pytest.mark.parametrize(
    ("own", "text", "message"),
    [
        ("kN", "1,250 kN", "ambiguous: write 1250 or 1.250"),
        ("kN", "5 kg", "needs a force, such as kN; kg is a mass"),
        ("kN", "5 mN", "not a known unit"),
        ("m", "3 ft 6 in", "one number and one unit"),
        ("m", "1 m**9**9**9", "not a known unit"),
        ("m", "2*3", "not a known unit"),
        ("m", "1 25", "not a number"),
        ("m", "1.2.3", "not a number"),
        ("m", "__import__('os')", "not a number"),
        ("m", "6" * 201, "the limit is 200"),
        ("", "5 deg", "needs a pure number"),
        ("degC", "268 K", "°C"),
    ],
)
def test_what_is_not_a_quantity(own, text, message):
    with pytest.raises(InputError, match=message):
        read(text, own)


def test_any_text_is_read_or_refused():
    rng, fields = random.Random(1), list(definition_of(load("beam-unrestrained")).fields.values())[:9]
    pieces = [
        *"0123456789.,-+eE /*^()x×²°%'\0\n٣",
        "kN",
        "m",
        "mm",
        "UB",
        "HE",
        "custom ",
        "S355",
        "auto",
        "457",
        "nan",
        "9" * 30,
    ]
    accepted = 0
    for _ in range(6000):
        with contextlib.suppress(InputError):
            value = rng.choice(fields).read("".join(rng.choices(pieces, k=rng.randint(1, 7))))
            assert not isinstance(value, float) or abs(value) <= 1e15
            accepted += 1
    assert accepted > 50
