"""Searching a picker for the sections that pass."""

import json

import pytest
from sampling import attempt, load

from calcsheet.sheets import definition_of


@pytest.mark.parametrize(
    ("name", "family", "inputs"),
    [
        ("column-axial", "PFC,CFCHS,UC", {"L": "4 m", "N_Ed": "600 kN", "grade": "S460"}),
        ("beam-restrained", "IPE", {"L": 9, "annex": "recommended", "gamma_M0": 1.1}),
        ("roof-truss", "SHS", {"picker": "web"}),
    ],
)
def test_sizing_equals_a_checked_run_of_each_section(name, family, inputs):
    found, picker = load(name).size(family=family, **inputs), inputs.get("picker", "section")
    table, given = (
        definition_of(load(name)).fields[picker].table,
        {key: value for key, value in inputs.items() if key != "picker"},
    )
    runs = {
        size: attempt(name, given | {picker: size}) for size in table.names() if table.family(size) in family.split(",")
    }
    passing = {size: calc.utilisation for size, calc in runs.items() if calc is not None and calc.passed}
    assert dict(zip(found.section, found.utilisation, strict=True)) == pytest.approx(passing) and passing
    assert found.mass.is_monotonic_increasing
    assert sum(found.attrs["refused"].values()) == sum(calc is None for calc in runs.values())


def test_limits_on_a_search():
    found = load("column-axial").size(max_depth="0.21 m", max_width=205, min_utilisation=0.6, max_utilisation="80 %")
    sections = [definition_of(load("column-axial")).fields["section"].table[name] for name in found.section]
    assert len(found) > 5 and found.utilisation.between(0.6, 0.8).all()
    assert max(s.h.m_as("mm") for s in sections) <= 210 and max(s.b.m_as("mm") for s in sections) <= 205


def test_when_none_passes_it_says_so_and_gives_the_nearest(cli):
    with pytest.warns(UserWarning, match="None of the 16 sizes"):
        found = load("column-axial").size(family="PFC", N_Ed=9000, grade="S235")
    assert found.empty and found.attrs["nearest"].startswith("PFC")
    status, out, err = cli("size", "column-axial", "--family", "PFC", "N_Ed=9000", "grade=S460")
    assert (status, out) == (1, "") and "The nearest is PFC" in err and "refused, such as section:" in err


def test_size_on_the_command_line(cli):
    status, out, _ = cli("size", "column-axial", "N_Ed=900 kN", "--json")
    assert status == 0 and json.loads(out) == load("column-axial").size(N_Ed=900).to_dict("records")
    assert "picker: name the one to size: top, bottom, web" in cli("size", "roof-truss")[2]
    assert "family: must be among" in cli("size", "beam-restrained", "--family", "CHS")[2]
