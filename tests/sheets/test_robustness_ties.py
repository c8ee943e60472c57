"""robustness-ties: its other branches, its refusals and its properties."""

import pytest
from sampling import assert_monotonic, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure


def robustness(**inputs):
    return load("robustness-ties").run(**inputs)


# By use and floor area: the most storeys in classes 1, 2a and 2b.
CLASSES = [
    ("house", 6000, 4, 5, 15),
    ("agricultural", 6000, 99, 99, 99),
    ("rarely-entered", 6000, 99, 99, 99),
    ("residential", 6000, 0, 4, 15),
    ("office", 6000, 0, 4, 15),
    ("hotel", 2000, 0, 4, 15),
    ("hotel", 2001, 0, 0, 15),
    ("hotel", 5001, 0, 0, 0),
    ("industrial", 6000, 0, 3, 3),
    ("education", 6000, 0, 1, 15),
    ("retail", 999, 0, 3, 15),
    ("retail", 1000, 0, 2, 15),
    ("retail", 2001, 0, 0, 15),
    ("retail", 5001, 0, 0, 0),
    ("public", 500, 0, 2, 15),
    ("public", 5000, 0, 0, 15),
    ("public", 5001, 0, 0, 0),
    ("hospital", 500, 0, 0, 3),
    ("hospital", 5001, 0, 0, 0),
    ("car-park", 500, 0, 0, 6),
    ("car-park", 5001, 0, 0, 0),
    ("stadium", 500, 0, 0, 0),
    ("hazardous", 500, 0, 0, 0),
]


@pytest.mark.parametrize("row", CLASSES, ids=str)
def test_consequence_classes(row):
    use, area, *most = row
    for n in {*most, *(storeys + 1 for storeys in most), 1} - {0, 100}:
        calc, level = robustness(use=use, A_storey=area, n=n), sum(n > storeys for storeys in most)
        assert calc["consequence_class"] == ["cc1", "cc2a", "cc2b", "cc3"][level], n
        needs = [calc[name] for name in ("horizontal_ties", "vertical_ties", "risk_assessment")]
        assert needs == [level > 0, level > 1, level > 2]


@pytest.mark.parametrize(
    ("inputs", "psi"),
    [
        ({"category": "storage"}, 0.9),
        ({"category": "roof"}, 0),
        ({"category": "shopping", "annex": "recommended", "accidental_psi": "quasi-permanent"}, 0.6),
        ({"psi_1": 0.8}, 0.8),
        ({"psi_2": 0.4, "annex": "recommended", "accidental_psi": "quasi-permanent"}, 0.4),
    ],
)
def test_the_accidental_floor_load(inputs, psi):
    assert robustness(**inputs)["T_Ed_1"].m_as("kN") == pytest.approx(0.8 * (3.7 + psi * 3.8) * 48)


def test_key_elements():
    calc = robustness(b_key=12, A_key=20, h=4)
    assert calc["q_key"].m_as("kN/m") == pytest.approx(34 * 9)
    assert (calc["N_key"].m_as("kN"), calc["F_key"].m_as("kN")) == pytest.approx((4 * 5.6 * 42, 680))
    assert robustness(b_key=1, n_key=0)["N_key"].m == 0
    assert not {"q_key", "F_key"} & set(robustness())


def test_only_ties_with_a_resistance_are_checked():
    tie = {"position": "internal", "s": 6, "L": 8, "name": r"$\frac$"}
    assert robustness(ties=[tie]).utilisation is None
    calc = robustness(ties=[tie, tie | {"s": 1, "T_Rd": 70}])
    assert (calc.utilisation, calc.passed) == (pytest.approx(75 / 70), False)
    assert "row 1" in calc.to_dict()["warnings"][0]
    assert all(picture(entry) for entry in run_of(calc).record.entries if isinstance(entry, Figure))


@pytest.mark.parametrize("key", ["g_k", "q_k"])
def test_more_load_never_lowers_a_tie_force(key):
    assert_monotonic("robustness-ties", key, "T_Ed_1", count=15)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"ties": []}, "ties"),
        ({"n": 0}, "n:"),
        ({"n_key": 5}, "n_key"),
        ({"ties": [{"position": "internal", "s": 6, "L": 8, "T_Rd": 0}]}, "column T_Rd"),
        ({"b_key": -1}, "b_key"),
        ({"category": "wind"}, "category"),
        ({"accidental_psi": "quasi-permanent"}, "accidental_psi"),
    ],
)
def test_robustness_refusals(inputs, words):
    with pytest.raises(InputError, match=words):
        robustness(**inputs)
