"""What a release offered, and what its users stored, still works.

tests/stored/0.1 was written by that release and is never edited: its notebooks, a saved-inputs file for each sheet,
runs that between them give every result's name, and in surface.toml its names, flags, routes and links.
"""

import argparse
import inspect
import json
import linecache
import tomllib
from functools import cache
from pathlib import Path

import pytest
from browsing import assert_whole, downloaded, expect, get, verdict
from sampling import load

import calcsheet
from calcsheet.cli import COMMANDS

STORED = Path(__file__).parent / "stored"
RELEASE = STORED / "0.1"
SURFACE = tomllib.loads((RELEASE / "surface.toml").read_text(encoding="utf-8"))
CORRECTED = tomllib.loads((STORED / "corrected.toml").read_text(encoding="utf-8"))
each_sheet = pytest.mark.parametrize("name", SURFACE["inputs"])


@cache
def copy_of(name):
    """A user's copy of the released notebook."""
    return calcsheet.load(RELEASE / "notebooks" / f"{name}.ipynb")


def runs(name):
    return json.loads((RELEASE / "runs" / f"{name}.json").read_text(encoding="utf-8"))


def saved(name):
    return tomllib.loads((RELEASE / "saved" / f"{name}.toml").read_text(encoding="utf-8"))


def assert_as_released(name, key, whose, then, utilisation, passed):
    """The result is that of the release, unless corrected.toml gives the right one."""
    right = CORRECTED.get(name, {}).get(key, {}).get(whose)
    expected = then.get("utilisation") if right is None else right
    assert utilisation == (expected and pytest.approx(expected, rel=1e-4)), f"{name}.{key}.{whose}"
    assert passed == then["passed"] or right is not None


def assert_takes(function, parameters):
    """A call by position or by name still binds: any new parameter comes last, and has a default."""
    now = list(inspect.signature(function).parameters.values())
    assert [one.name for one in now[: len(parameters)]] == parameters, function
    assert all(one.default is not one.empty or "VAR" in one.kind.name for one in now[len(parameters) :]), function


@pytest.mark.parametrize("module", SURFACE["modules"])
def test_every_name_imports_and_takes_its_arguments(module):
    for name, parameters in SURFACE["modules"][module].items():
        found = getattr(__import__(module, fromlist=[name]), name)
        if parameters:
            assert_takes(found, parameters.split())


def test_a_sheet_and_a_calculation_keep_their_members():
    sheet = load("column-axial")
    for made in (sheet, sheet.run()):
        for name, parameters in SURFACE["members"][type(made).__name__].items():
            member = getattr(made, name)
            if parameters:
                assert_takes(member, parameters.split())


@pytest.mark.parametrize("command", SURFACE["flags"])
def test_a_command_keeps_its_flags(command):
    parser = argparse.ArgumentParser()
    COMMANDS[command].arguments(parser)
    assert set(SURFACE["flags"][command].split()) <= set(parser.format_help().replace(",", " ").split())


@each_sheet
def test_a_sheet_keeps_its_inputs(name):
    assert {*SURFACE["inputs"][name].split(), *SURFACE["overrides"]["annex"].split()} <= set(load(name).inputs)


@each_sheet
@pytest.mark.parametrize("whose", ["sheet", "copy"])
def test_a_run_gives_its_results(name, whose):
    sheet = load(name) if whose == "sheet" else copy_of(name)
    for number, then in enumerate(runs(name), 1):
        calc = sheet.run(**then["inputs"])
        assert [result for result in then["results"].split() if result not in calc] == [], number
        assert_as_released(name, f"run-{number}", whose, then, calc.utilisation, calc.passed)


@each_sheet
def test_a_copy_can_be_searched_and_reported(name):
    sheet = copy_of(name)
    calc = sheet.run()
    swept = sheet.sweep({"annex": ["recommended", "UK", sheet.inputs["annex"]] * 2})
    assert swept["utilisation"].iloc[-1] == (calc.utilisation and pytest.approx(calc.utilisation))
    assert "<img" in calc._repr_html_()


@pytest.mark.parametrize("path", sorted((RELEASE / "notebooks" / "guides").iterdir()), ids=lambda path: path.stem)
def test_a_guide_runs(path, capsys):
    names = {"__name__": "__main__"}
    for number, cell in enumerate(json.loads(path.read_text(encoding="utf-8"))["cells"]):
        if cell["cell_type"] == "code":
            label, text = f"{path.name}, cell {number}", "".join(cell["source"])
            linecache.cache[label] = len(text), None, text.splitlines(keepends=True), label
            exec(compile(text, label, "exec"), names)
            assert bool(capsys.readouterr().out) == bool(cell["outputs"])


@each_sheet
def test_saved_inputs_open_whole(name, cli):
    status, out, _ = cli("run", name, "--inputs", RELEASE / "saved" / f"{name}.toml", "--json")
    found, then = json.loads(out), saved(name)
    assert {key: found["inputs"].get(key, "auto") for key in then["inputs"]} == then["inputs"]
    assert [key for key in then["results"] if key not in (*found, *found["values"])] == []
    assert_as_released(name, "saved", "sheet", then["results"], found["utilisation"], status == 0)


@pytest.mark.parametrize("route", SURFACE["routes"])
def test_a_route_answers(server, route):
    assert get(server.address + route)[0] == 200


@each_sheet
def test_a_link_opens_whole(server, visit, name):
    """Each link was copied from a page that held the sheet's saved inputs."""
    page, then = visit(server.address + SURFACE["links"][name]), saved(name)
    expect(verdict(page)).not_to_have_attribute("data-verdict", "error")
    assert_whole(page)
    found = tomllib.loads(downloaded(page, "Save inputs").decode())
    assert {key: found["inputs"].get(key, "auto") for key in then["inputs"]} == then["inputs"]
    results = found["results"]
    assert_as_released(name, "saved", "sheet", then["results"], results.get("utilisation"), results["passed"])
