"""floor-actions: its other branches, its refusals and its properties."""

import pytest
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError

AREA_LOAD = "kN/m^2"


def floor(**inputs):
    return load("floor-actions").run(**inputs)


def warnings(calc):
    return " ".join(calc.to_dict()["warnings"])


@pytest.mark.parametrize(
    ("use", "uk", "recommended"),
    [
        ("dwelling", (1.5, 2), (2, 2)),
        ("hotel-bedroom", (2, 2), (2, 2)),
        ("office", (2.5, 2.7), (3, 4.5)),
        ("office-ground", (3, 2.7), (3, 4.5)),
        ("restaurant", (2, 3), (3, 4)),
        ("classroom", (3, 3), (3, 4)),
        ("fixed-seats", (4, 3.6), (4, 4)),
        ("corridor", (3, 4.5), (5, 4)),
        ("gym", (5, 3.6), (5, 7)),
        ("crowd", (5, 3.6), (5, 4.5)),
        ("stage", (7.5, 4.5), (5, 7)),
        ("shop", (4, 3.6), (4, 4)),
        ("department-store", (4, 3.6), (5, 7)),
        ("roof", (0.6, 0.9), (0.4, 1)),
    ],
)
def test_imposed_loads(use, uk, recommended):
    for annex, expected in (("UK", uk), ("recommended", recommended)):
        calc = floor(use=use, annex=annex)
        assert (calc["q_imposed"].m_as(AREA_LOAD), calc["Q_k"].m_as("kN")) == pytest.approx(expected)


@pytest.mark.parametrize(("slope", "q"), [(30, 0.6), (45, 0.3), (60, 0), (80, 0)])
def test_the_uk_roof_load_falls_with_the_slope(slope, q):
    assert floor(use="roof", slope=slope)["q_k"].m_as(AREA_LOAD) == pytest.approx(q)
    assert floor(use="roof", slope=slope, annex="recommended")["q_k"].m_as(AREA_LOAD) == pytest.approx(0.4)


def test_psi_0_follows_the_use_unless_it_is_given():
    assert floor(use="roof")["w_Ed"].m_as(AREA_LOAD) == pytest.approx(1.35 * 3.7 + 1.5 * 0.7 * 0.6)
    assert floor(use="roof", annex="recommended")["w_Ed"].m_as(AREA_LOAD) == pytest.approx(1.35 * 3.7)
    assert floor(psi_0=1)["w_Ed"].m_as(AREA_LOAD) == pytest.approx(1.35 * 3.7 + 1.5 * 2.5)


def test_storage_is_never_reduced():
    calc = floor(use="storage", annex="recommended", reduce=True, n=5, A=100)
    assert calc["N_Ed"].m_as("kN") == pytest.approx(500 * (1.35 * 3.7 + 1.5 * 7.5))
    slab = [{"kind": "in-situ", "thickness": 150, "density": 25}]
    assert "Q_k" not in floor(use="storage", q_imposed=12, layers=slab)


@pytest.mark.parametrize(("weight", "q"), [(0, 0), (0.1, 0.5), (1, 0.5), (1.01, 0.8), (2, 0.8), (2.01, 1.2), (3, 1.2)])
def test_partitions(weight, q):
    assert floor(partition_weight=weight)["q_partitions"].m_as(AREA_LOAD) == q


@pytest.mark.parametrize(
    ("annex", "use", "A", "n", "alpha_A", "alpha_n"),
    [
        ("UK", "office", 100, 1, 0.9, 1),
        ("UK", "shop", 400, 5, 0.75, 0.6),
        ("UK", "dwelling", 10, 10, 0.99, 0.6),
        ("UK", "office", 10, 11, 0.99, 0.5),
        ("recommended", "office", 10, 2, 1, 1),
        ("recommended", "office", 200, 5, 0.55, 0.82),
        ("recommended", "gym", 200, 3, 0.6, 0.9),
    ],
)
def test_reductions(annex, use, A, n, alpha_A, alpha_n):
    calc = floor(annex=annex, use=use, A=A, n=n, reduce=True)
    assert [calc["alpha_A"], calc["alpha_n"], calc["alpha"]] == pytest.approx([alpha_A, alpha_n, min(alpha_A, alpha_n)])


@pytest.mark.parametrize(("thickness", "sci", "en"), [(100, 1.5, 0.75), (400, 1.79, 1.04), (800, 2.83, 1.5)])
def test_loads_during_casting(thickness, sci, en):
    layers = [{"kind": "in-situ", "thickness": thickness, "density": 25}, {"load": 1}]
    wet = thickness * 0.026
    for rule, q_c in (("sci", sci), ("en", en)):
        calc = floor(layers=layers, construction_load=rule, wet_concrete="permanent")
        assert calc["g_exec"].m_as(AREA_LOAD) == 0
        assert calc["w_Ed_in"].m_as(AREA_LOAD) == pytest.approx(1.35 * wet + 1.5 * q_c)
        assert calc["w_Ed_out"].m_as(AREA_LOAD) == pytest.approx(1.35 * wet + 1.5 * 0.75)
    assert "q_wet" not in floor()


def test_floor_warnings():
    assert not warnings(floor(combination="6.10b", q_imposed=4))
    assert "below" in warnings(floor(q_imposed=2))
    assert "load on the member" in warnings(floor(combination="6.10b", reduce=True, n=12))


@pytest.mark.parametrize(
    ("inputs", "word"),
    [
        ({"layers": []}, "layers"),
        ({"layers": [{"load": 1}, {"thickness": 100}]}, "row 2, column density"),
        ({"layers": [{"density": 25}]}, "row 1, column thickness"),
        ({"layers": [{"load": -1}]}, "column load"),
        ({"q_imposed": -1}, "q_imposed"),
        ({"A": 0}, "A"),
        ({"n": 1.5}, "n"),
        ({"slope": 90}, "slope"),
        ({"use": "roof", "partition_weight": 1}, "partition_weight"),
        ({"use": "roof", "n": 2}, "n"),
    ],
)
def test_floor_refusals(inputs, word):
    with pytest.raises(InputError, match=rf"\b{word}:"):
        floor(**inputs)


@pytest.mark.parametrize("key", ["A", "partition_weight", "q_imposed"])
def test_more_floor_or_load_never_lowers_the_load_on_the_member(key):
    assert_monotonic("floor-actions", key, "N_Ed", q_imposed=3, count=20)


def test_a_reduction_never_raises_the_load():
    for inputs, calc in accepted("floor-actions", 20, reduce=True):
        assert calc["N_Ed"] <= floor(**inputs | {"reduce": False})["N_Ed"] * (1 + 1e-12)
