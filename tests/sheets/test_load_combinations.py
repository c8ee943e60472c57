"""load-combinations: its other branches, its refusals and its properties."""

import itertools
import random
import time

import pytest
from sampling import load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure, Grid


def floor(**inputs):
    return load("floor-actions").run(**inputs)


def combine(actions, **inputs):
    return load("load-combinations").run(actions=actions, **inputs)


def warnings(calc):
    return " ".join(calc.to_dict()["warnings"])


PSI = {
    "domestic": (0.7, 0.5, 0.3),
    "office": (0.7, 0.5, 0.3),
    "congregation": (0.7, 0.7, 0.6),
    "shopping": (0.7, 0.7, 0.6),
    "storage": (1, 0.9, 0.8),
    "light-traffic": (0.7, 0.7, 0.6),
    "heavy-traffic": (0.7, 0.5, 0.3),
    "roof": (0, 0, 0),
    "snow": (0.5, 0.2, 0),
    "snow-high": (0.7, 0.5, 0.2),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
}
UK_PSI = PSI | {"roof": (0.7, 0, 0), "wind": (0.5, 0.2, 0)}


def every_combination(rows, family, annex, frequent):
    """By brute force: the factors of each combination, and the lowest number of a row that leads it."""
    psi = {i: list((UK_PSI if annex == "UK" else PSI)[row["kind"]]) for i, row in enumerate(rows) if row["kind"] in PSI}
    for i, j in itertools.product(psi, range(3)):
        psi[i][j] = rows[i].get(f"psi_{j}", psi[i][j])
    xi = 0.925 if annex == "UK" else 0.85
    G = {"610": (1.35, 1), "610a": (1.35, 1), "610b": (1.35 * xi, 1), "EQU": (1.1, 0.9), "var": (0,)}.get(family, (1,))
    gamma = 1.5 if family in ("610", "610a", "610b", "EQU") else 1
    other = {i: p[2] if family in ("acc", "seis", "freq", "qp") else gamma * p[0] for i, p in psi.items()}
    lead = {
        i: p[1] if family == "freq" else p[1 if frequent else 2] if family == "acc" else gamma for i, p in psi.items()
    }
    action = {i: rows[i]["kind"][:4] if rows[i]["kind"] in list(PSI)[7:] else "floor" for i in psi}
    source = {i: i if family == "EQU" else row["group"] for i, row in enumerate(rows) if row["kind"] == "permanent"}
    kind = {"acc": "accidental", "seis": "seismic"}.get(family)
    signs = [(1, -1) if row["reversible"] else (1,) for row in rows]
    events = [{i: sign} for i, row in enumerate(rows) if row["kind"] == kind for sign in signs[i]] or [{}]
    found = {}
    for state in itertools.product(*[(0, *signs[i]) for i in psi]):
        present = {i: sign for i, sign in zip(psi, state, strict=True) if sign}
        groups, acting = [rows[i]["group"] for i in present if rows[i]["group"]], {action[i] for i in present}
        if len(set(groups)) < len(groups) or ("roof" in acting and acting & {"snow", "wind"}):
            continue
        for first in acting if acting and family not in ("610a", "seis", "qp") else [None]:
            number = min((i + 1 for i in present if action[i] == first), default=0)
            variable = {i: sign * (lead if action[i] == first else other)[i] for i, sign in present.items()}
            names = list(set(source.values()))
            for gammas, event in itertools.product(itertools.product(G, repeat=len(names)), events):
                factors = variable | event | {i: gammas[names.index(name)] for i, name in source.items()}
                key = tuple(round(factors.get(i, 0), 9) for i in range(len(rows)))
                found[key] = min(number, found.get(key, number))
    return found


def random_actions(rng):
    kinds = ["permanent"] * rng.randint(0, 3) + rng.choices(list(PSI), k=rng.randint(1, 5))
    kinds += rng.choices(["accidental", "seismic"], k=rng.randint(0, 3))
    rng.shuffle(kinds)
    return [
        {
            "kind": kind,
            "value": rng.choice([0, 10, 10, -10, rng.randint(-50, 90), rng.randint(1, 90)]),
            "group": rng.choice(["", "", "a", "b"]),
            "reversible": kind != "permanent" and rng.random() < 0.3,
        }
        | ({f"psi_{rng.randrange(3)}": rng.choice([0, 0.4, 1])} if kind in PSI and rng.random() < 0.3 else {})
        for kind in kinds
    ]


@pytest.mark.parametrize("seed", range(40))
def test_the_combinations_agree_with_brute_force(seed):
    rng = random.Random(seed)
    rows, annex = random_actions(rng), rng.choice(["UK", "recommended"])
    frequent, combination = annex == "UK" or rng.random() < 0.5, rng.choice(["6.10", "6.10ab", "6.10b"])
    calc = combine(
        [row | {"value": f"{row['value']} kN"} for row in rows],
        annex=annex,
        combination=combination,
        accidental_psi="frequent" if frequent else "quasi-permanent",
        n_listed=20,
    )
    seismic = any(row["kind"] == "seismic" for row in rows)
    keys = ["610", "610a", "610b", "EQU", "acc", *["seis"] * seismic, "char", "var", "freq", "qp"]
    ways = {key: every_combination(rows, key, annex, frequent) for key in keys}
    ways["d"] = {"6.10": ways["610"], "6.10b": ways["610b"], "6.10ab": ways["610b"] | ways["610a"]}[combination]

    def total(factors):
        return round(sum(factor * row["value"] for factor, row in zip(factors, rows, strict=True)), 7)

    for key, end in itertools.product(ways, (max, min)):
        assert calc[f"E_{key}_{end.__name__}"].m_as("kN") == pytest.approx(end(map(total, ways[key]))), key
    for end in (max, min):
        extreme = end(map(total, ways["d"]))
        assert calc[f"leading_{end.__name__}"] == min(n for way, n in ways["d"].items() if total(way) == extreme)
    assert [calc["n_ULS"], calc["n_char"], calc["n_seis"]] == [len(ways.get(key, ())) for key in ("d", "char", "seis")]
    assert ("E_seis_max" in calc) == seismic
    tables = [
        entry for entry in run_of(calc).record.entries if isinstance(entry, Grid) and entry.header[0] == "Leading"
    ]
    for key, table in zip(keys, tables, strict=True):
        totals, listed = sorted(map(total, ways[key]), reverse=True), [float(row[-1]) for row in table.rows]
        if len(totals) <= 20:
            assert listed == pytest.approx(totals, rel=1e-4)
        else:
            assert listed[:10] == pytest.approx(totals[:10], rel=1e-4)
            assert min(listed) == pytest.approx(totals[-1], rel=1e-4)


def rows_of(kind, count, **cells):
    return [{"kind": kind, "value": f"{7 + row} kN", **cells} for row in range(count)]


def test_the_largest_table_is_quick():
    kinds = ["office", "storage", "snow", "snow-high", "wind", "wind", "temperature", "temperature"]
    actions = [{"kind": "permanent", "value": f"{50 + row} kN", "group": str(row)} for row in range(6)]
    actions += [{"kind": kind, "value": f"{3 + row} kN", "reversible": True} for row, kind in enumerate(kinds)]
    actions += rows_of("accidental", 16, reversible=True) + rows_of("seismic", 16, reversible=True)
    combine(actions[:1])
    start = time.process_time()
    calc = combine(actions)
    assert time.process_time() - start < 2
    assert calc["n_ULS"] > 1_000_000


def test_results_are_in_the_unit_of_the_first_row():
    calc = combine([{"kind": "permanent", "value": "2 MN"}, {"kind": "office", "value": "500 kN"}], combination="6.10")
    for name, value in {"E_d_max": 3.45, "E_var_max": 0.5, "E_var_min": 0}.items():
        assert calc.to_dict()["values"][name] == {"value": pytest.approx(value), "unit": "MN"}
    tables = [
        entry for entry in run_of(calc).record.entries if isinstance(entry, Grid) and entry.header[0] == "Leading"
    ]
    assert {table.header[-1] for table in tables} == {"Value, MN"}
    assert tables[0].rows[0][-1] == "3.45"


@pytest.mark.parametrize("unit", ["", "mm", "kN*m/m", "MPa", "deg", "N/mm^2"])
def test_any_one_dimension_combines(unit):
    calc = combine([{"kind": "permanent", "value": f"2 {unit}"}, {"kind": "wind", "value": f"-1e-5 {unit}"}])
    assert (calc["E_char_min"].m_as(unit) if unit else calc["E_char_min"]) == pytest.approx(1.99999)


def test_splitting_a_load_over_rows_changes_nothing():
    rest = [*rows_of("permanent", 1), *rows_of("wind", 1)]
    whole, split = combine([*rest, {"kind": "office", "value": "15 kN"}]), combine([*rest, *rows_of("office", 2)])
    assert all(split[name].m == pytest.approx(whole[name].m) for name in whole if name.startswith("E_"))


def test_combination_warnings():
    heavy, counterweight = {"kind": "permanent", "value": "90 kN"}, {"kind": "permanent", "value": "-9 kN"}
    assert "both signs" in warnings(combine([heavy, counterweight]))
    assert not warnings(combine([heavy, counterweight | {"group": "ballast"}]))
    assert "(6.10a)" in warnings(combine([heavy, *rows_of("office", 1)], combination="6.10b"))
    assert "(6.10a)" in warnings(combine([counterweight], combination="6.10b"))
    assert not warnings(combine([*rows_of("permanent", 1), *rows_of("office", 1)], combination="6.10b"))
    assert "ignored" in warnings(combine([heavy | {"psi_0": 0.5}]))


@pytest.mark.parametrize(
    ("actions", "inputs", "words"),
    [
        ([], {}, "actions: needs"),
        (rows_of("wind", 9), {}, "9 variable rows; the limit is 8"),
        (rows_of("wind", 500), {}, "500 variable rows; the limit is 8"),
        (rows_of("permanent", 7), {}, "the limit is 6"),
        (rows_of("seismic", 17), {}, "the limit is 16"),
        ([*rows_of("wind", 1), {"kind": "snow", "value": 3}], {}, "row 2, column value"),
        ([{"kind": "snow", "value": 3}, {"kind": "snow", "value": "3 deg"}], {}, "row 2, column value"),
        (rows_of("wind", 1, psi_1=1.1), {}, "psi_1"),
        (rows_of("wind", 1), {"accidental_psi": "quasi-permanent"}, "accidental_psi"),
    ],
)
def test_combination_refusals(actions, inputs, words):
    with pytest.raises(InputError, match=words):
        combine(actions, **inputs)


def test_a_typed_name_is_only_text():
    name = r"$\frac$ <b>_x"
    for calc in (floor(layers=[{"name": name, "load": 1}]), combine(rows_of("wind", 1, name=name))):
        assert all(picture(entry) for entry in run_of(calc).record.entries if isinstance(entry, Figure))
        assert "<b>_x" not in calc._repr_html_()
