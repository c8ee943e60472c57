"""What holds for every built-in sheet, on seeded random inputs."""

import ast
import json
import math
import re
import sys

import pytest
from sampling import SHEETS, accepted, attempt, load, samples, spec, worked

from calcsheet.calculation import run_of
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure, Line
from calcsheet.kernel.runner import Runner
from calcsheet.kernel.source import UNKNOWN
from calcsheet.reports.markup import markup
from calcsheet.reports.outline import outline
from calcsheet.sheets import definition_of

pytestmark = pytest.mark.parametrize("name", SHEETS)


def test_it_gives_the_public_results(name):
    missing = set(spec(name)["results"].split())
    for inputs in [*worked(name), *samples(name, 1500)]:
        if missing and (calc := attempt(name, inputs)) is not None:
            missing = {result for result in missing if result not in calc}
    assert not missing


def test_it_is_finished(name):
    sheet, record = load(name), run_of(load(name).run()).record
    assert definition_of(sheet).summary and record.assumptions and record.exclusions
    assert any(isinstance(entry, Figure) for entry in record.entries)
    assert [field.name for field in definition_of(sheet).fields.values() if not field.text] == []


def test_every_line_cites_a_clause(name):
    for _, calc in accepted(name, 15):
        lines = [entry for entry in run_of(calc).record.entries if isinstance(entry, Line)]
        assert [line.name for line in [*lines, *run_of(calc).record.checks] if not line.clause] == []


def test_its_figures_draw(name):
    for _, calc in accepted(name, 3):
        figures = [entry for entry in run_of(calc).record.entries if isinstance(entry, Figure)]
        assert all(b"<svg" in picture(figure) for figure in figures)


@pytest.mark.parametrize("spread", [3, 1000])
def test_any_input_gives_a_finite_result_or_an_input_error(name, spread):
    for inputs in samples(name, 60, spread=spread):
        if (calc := attempt(name, inputs)) is not None:
            assert calc.utilisation is None or math.isfinite(calc.utilisation), inputs
            assert json.dumps(calc.to_dict(), allow_nan=False)
            assert all(markup(block, run_of(calc).record.named) for block in outline(run_of(calc))) and str(calc)


def fast_values(runner, values):
    """The outcome of a fast run, and the names that the sheet's function held at its end."""
    held = []

    def watch(frame, event, _):
        if event == "return" and frame.f_code.co_filename.startswith("<calcsheet"):
            held.append(dict(frame.f_locals))

    arguments = [runner.argument(key, values) for key in runner.places]
    sys.setprofile(watch)
    try:
        return runner.attempt(arguments), held[-1]
    finally:
        sys.setprofile(None)


def test_the_fast_and_the_checked_run_agree(name):
    runner = Runner(definition_of(load(name)))
    annotated = definition_of(load(name)).source.declarations
    assert runner.function, "the sheet calls plain Python; mark it @clause or @numerical"
    for inputs, calc in accepted(name, 40):
        outcome, held = fast_values(runner, run_of(calc).values)
        assert (outcome.passed, outcome.utilisation or 0) == (calc.passed, pytest.approx(calc.utilisation or 0, 1e-8))
        assert [label for label, _ in runner.checks] == [check.name for check in run_of(calc).record.checks]
        ratios = [check.ratio or 0 for check in run_of(calc).record.checks]
        assert [result[0] or 0 for _, result in runner.checks] == pytest.approx(ratios, 1e-8), inputs
        # The sheet's own lines, where a name was used once, are also the same number in both runs.
        lines = [line for line in run_of(calc).record.lines if line.role == "line" and line.numeric]
        names = [line.name for line in lines]
        for line in lines:
            if names.count(line.name) == 1 and line.name in annotated and isinstance(held.get(line.name), int | float):
                # In a subscript block, the function's name stands for the line that has the subscript.
                kin = [one.value * one.unit.si for one in lines if f"{one.name}_".startswith(f"{line.name}_")]
                assert pytest.approx(held[line.name], 1e-8) in kin, (line.name, inputs)


def test_the_units_that_inputs_are_typed_in_change_nothing(name):
    others = {"kN": ("N", 1e3), "N": ("kN", 1e-3), "m": ("mm", 1e3), "mm": ("cm", 0.1), "MPa": ("kPa", 1e3)}
    for inputs, calc in accepted(name, 8):
        retyped = dict(inputs)
        for key, field in run_of(calc).definition.fields.items():
            if field.kind == "number" and field.unit.parts and run_of(calc).values[key] is not None:
                scale = math.prod(others.get(unit, (unit, 1))[1] ** power for unit, power in field.unit.parts)
                text = re.sub(r"[A-Za-z]+", lambda unit: others.get(unit[0], (unit[0],))[0], field.unit.text)
                retyped[key] = f"{run_of(calc).values[key] * scale:.15g} {text}"
        again = load(name).run(**retyped)
        assert [line.value for line in run_of(again).record.lines] == pytest.approx(
            [line.value for line in run_of(calc).record.lines]
        )


def test_every_name_is_defined(name):
    """A linter cannot see this, since steps share their names."""
    source = definition_of(load(name)).source
    read = {node.id: node for node in ast.walk(source.tree) if isinstance(node, ast.Name)}
    assert [key for key, node in read.items() if key not in source.locals and source.resolve(node) is UNKNOWN] == []
