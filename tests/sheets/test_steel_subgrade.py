"""steel-subgrade: both tables against the printed ones, every shift, the Z quality and the refusals."""

import re
from math import log
from pathlib import Path

import numpy as np
import pytest
from sampling import accepted, assert_monotonic, load

from calcsheet import InputError
from calcsheet.calculation import run_of

PRINTED = Path(__file__).with_name("toughness_tables.txt").read_text(encoding="utf-8")
TABLE = {
    (grade, key): np.array([block.split() for block in blocks.split("|")], float)
    for grade, key, blocks in re.findall(r"^ +(S\d+) (\w+) +([\d ]+\|[\d ]+\|[\d ]+)$", PRINTED, re.M)
}
UK_TABLE = {
    (exposure, grade, key): [float(cell) for cell in cells.split()]
    for exposure, grade, key, cells in re.findall(r"^ +(internal|external) (S\d+) (\w+) +([\d. ]+)$", PRINTED, re.M)
}


def run(**inputs):
    return load("steel-subgrade").run(**({"stress": "given"} | inputs))


def recommended(**inputs):
    return run(annex="recommended", **inputs)


@pytest.mark.parametrize("grade", ["S235", "S275", "S355", "S420", "S460"])
@pytest.mark.parametrize(("T", "level"), [(25, -0.2), (10, 0.25), (3, 0.4), (-20, 0.5), (-37, 0.61), (-50, 0.75)])
def test_table_2_1(grade, T, level):
    given = {"grade": grade, "t": 20, "sigma_Ed": level * (int(grade[1:]) - 5), "T_md": T + 7, "dT_R": -2}
    interpolated, conservative = recommended(**given), recommended(**given, lookup="conservative")
    lines = {key: cells for (own, key), cells in TABLE.items() if own == grade}
    assert len(lines) >= 2
    for key, cells in lines.items():
        by_level = [np.interp(-T, range(-10, 51, 10), row) for row in cells]
        assert interpolated[f"t_max_{key}"].m_as("mm") == pytest.approx(
            np.interp(-level, [-0.75, -0.5, -0.25], by_level)
        )
        row, column = sum(level <= step for step in (0.5, 0.25)), sum(T < step for step in range(10, -51, -10))
        assert conservative[f"t_max_{key}"].m_as("mm") == cells[row, column]


@pytest.mark.parametrize("exposure", ["internal", "external"])
@pytest.mark.parametrize("grade", ["S275", "S355"])
@pytest.mark.parametrize(
    ("inputs", "column"),
    [
        ({"detail": "plain", "sigma_Ed": -50}, 1),
        ({"detail": "bolted", "sigma_Ed": 0}, 2),
        ({"detail": "bolted", "sigma_Ed": 30}, 3),
        ({"detail": "bolted", "sigma_Ed": 60}, 4),
        ({"detail": "plain", "sigma_Ed": 61, "k_f": 1.5}, 5),
        ({"detail": "plain", "sigma_Ed": 200, "k_f": 1.6}, 6),
        ({"detail": "plain", "sigma_Ed": 100, "impact": True}, 7),
        ({"detail": "welded-moderate", "sigma_Ed": 100, "eps_cf": 1}, 8),
        ({"detail": "welded-severe", "sigma_Ed": 0, "k_f": 3}, 9),
        ({"detail": "welded-very-severe", "sigma_Ed": 100}, 10),
        ({"detail": "plain", "sigma_Ed": 100, "impact": True, "strain_rate": 1}, 9),  # −49 °C
    ],
)
def test_the_uk_table(exposure, grade, inputs, column):
    calc = run(grade=grade, exposure=exposure, f_y=200, **inputs)
    assert calc["column"] == column
    lines = {key: cells[column - 1] for (*own, key), cells in UK_TABLE.items() if own == [exposure, grade]}
    assert len(lines) == 5 and {key: calc[f"t_max_{key}"].m_as("mm") for key in lines} == lines


@pytest.mark.parametrize(("grade", "t", "f_y"), [("S275", 150, 225), ("S275", 151, 215), ("S355", 200, 285)])
def test_the_uk_strength_goes_to_200_mm(grade, t, f_y):
    assert run(grade=grade, t=t)["f_y_t"].m_as("MPa") == f_y


def test_the_shifts_are_plain_numbers_and_print_in_degrees():
    calc = recommended(strain_rate=0.01, eps_cf=2, f_y=300)
    shift = -(1440 - 300) / 550 * log(25) ** 1.5
    assert [calc["dT_strain"], calc["dT_cf"], calc["T_Ed"]] == pytest.approx([shift, -6, -16 + shift])
    assert "-6 °C" in str(calc).replace("−", "-")
    assert recommended(strain_rate=1e-5)["dT_strain"] == 0


def test_the_choice_of_sub_grade():
    thick = {"grade": "S355", "t": 100, "sigma_Ed": 200}
    assert (run(**thick)["subgrade_required"], run(**thick).passed) == ("nl", True)
    assert run(**thick, subgrade="j2").utilisation == pytest.approx(100 / 67.5)
    assert run(**thick, subgrade="n")["t_max"] == run(**thick, subgrade="k2")["t_max"]
    assert run(**thick, subgrade="n").governing == "Brittle fracture of S355N"
    none = run(**thick | {"t": 150})
    assert (none["subgrade_required"], none.utilisation, none.passed) == ("none", pytest.approx(150 / 120), False)
    assert "lower f_u" in str(none) and "S355NL" in none.governing


@pytest.mark.parametrize(
    ("inputs", "Z_Ed", "Z_class"),
    [
        ({"weld": "single-run-fillet", "a_eff": 7, "t": 10}, 0 - 5 + 2, "none"),
        ({"weld": "single-run-fillet", "a_eff": 8, "t": 11, "restraint": "medium"}, 3 + 0 + 4 + 3, "none"),
        ({"weld": "multi-run-fillet", "a_eff": 20, "t": 30}, 6 + 0 + 6, "z15"),
        ({"weld": "butt-sequenced", "a_eff": 30, "t": 40}, 9 + 3 + 8, "z15"),
        ({"weld": "corner", "a_eff": 40, "t": 50}, 12 + 8 + 10, "z25"),
        ({"weld": "butt", "a_eff": 41, "t": 60}, 15 + 5 + 12, "z35"),
        ({"weld": "butt", "t": 61, "through_compression": True, "preheat": True}, 3 + 5 + 7.5 - 8, "none"),
        ({"weld": "in-plane", "t": 61, "restraint": "high"}, 3 - 25 + 15 + 5, "none"),
        ({"weld": "corner-prepared", "a_eff": 50, "t": 70}, 15 - 10 + 15, "z15"),
    ],
)
def test_the_z_value(inputs, Z_Ed, Z_class):
    calc = recommended(**inputs)
    assert (calc["Z_Ed"], calc["Z_class"]) == (Z_Ed, Z_class)
    assert ("sketches" in str(calc)) == (inputs["weld"] in ("in-plane", "corner-prepared"))


@pytest.mark.parametrize(("joint", "limit"), [("tee", 35), ("cruciform", 25), ("corner", 20)])
def test_the_uk_z_quality(joint, limit):
    assert [run(joint=joint, t_z=t_z)["Z_class"] for t_z in (limit, limit + 1)] == ["none", "z35"]


def test_only_the_inputs_of_the_branch_are_shown():
    assert not run_of(run(stress="beam")).record.used & {"t", "sigma_Ed", "T_md", "dT_r", "lookup", "weld", "t_z"}
    unused = {"section", "L", "psi_1", "exposure", "k_f", "impact", "joint", "a_eff"}
    assert not run_of(recommended()).record.used & unused


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        *((name, {name: 0}) for name in ("t", "L", "strain_rate")),
        *((name, {name: -1}) for name in ("g_k", "q_k", "eps_cf", "psi_1")),
        ("t", {"t": 201}),
        ("psi_1", {"psi_1": 1.1}),
        ("section", {"stress": "beam", "section": "SHS 100x100x5"}),
        ("subgrade", {"subgrade": "k2"}),
        ("subgrade", {"annex": "recommended", "grade": "S460", "subgrade": "jr"}),
        ("sigma_Ed", {"annex": "recommended", "sigma_Ed": 204}),
        ("sigma_Ed", {"annex": "recommended", "stress": "beam", "L": 10}),
        ("dT_r", {"annex": "recommended", "dT_r": 1}),
        ("impact", {"annex": "recommended", "impact": True}),
        ("k_f", {"annex": "recommended", "k_f": 1.2}),
        ("joint", {"annex": "recommended", "joint": "tee"}),
        ("sigma_Ed", {"sigma_Ed": 276}),
        ("k_f", {"k_f": 3.1}),
        ("k_f", {"k_f": 0.9}),
        ("column", {"detail": "welded-very-severe", "k_f": 1.1}),
        ("T_md", {"exposure": "external", "T_md": -16}),
        ("weld", {"weld": "butt"}),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(InputError, match=rf"\b{name}\b"):
        run(**inputs)


@pytest.mark.parametrize("key", ["t", "sigma_Ed", "eps_cf", "strain_rate"])
def test_a_worse_case_never_allows_more_thickness(key):
    assert_monotonic("steel-subgrade", key, "t_max_j2", rises=False, stress="given", grade="S355", count=20)


def test_a_tougher_sub_grade_never_allows_less():
    for _, calc in accepted("steel-subgrade", 30):
        limits = [calc[f"t_max_{key}"] for key in ("jr", "j0", "j2", "k2", "n", "nl") if f"t_max_{key}" in calc]
        assert limits == sorted(limits)
