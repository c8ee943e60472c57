"""What the tests of sheets share: their cases, seeded random inputs, and properties that must hold."""

import random
import tomllib
from functools import cache
from pathlib import Path

import calcsheet
from calcsheet.calculation import run_of
from calcsheet.kernel.inputs import Measure, read_inputs
from calcsheet.sheets import definition_of

CASES = Path(__file__).parents[1] / "cases"
SHEETS = sorted(path.stem for path in CASES.glob("*.toml"))
load = cache(calcsheet.load)


@cache
def spec(name):
    return tomllib.loads((CASES / f"{name}.toml").read_text(encoding="utf-8"))


def worked(name):
    """The inputs of the cases that are not refused, and the defaults."""
    return [{}, *(case.get("inputs", {}) for case in spec(name)["case"] if "refused" not in case)]


def varied(field, value, rng, spread):
    if field.kind == "row":
        return rng.choice(field.table.names())
    if field.kind in ("choice", "switch"):
        return rng.choice(list(field.choices) or [True, False])
    if field.kind == "table":
        rows = [dict(row) for row in value if rng.random() < 0.9] + [dict(row) for row in value if rng.random() < 0.1]
        for row in rows:
            for column in field.columns:
                if rng.random() < 0.15:
                    row[column.name] = varied(column, row[column.name], rng, spread)
        return rows
    if field.kind == "text" or (value is None and rng.random() < 0.6):
        return value
    if field.kind == "quantity":
        return Measure(value.number * spread ** rng.uniform(-1, 1), value.unit)
    number = value * spread ** rng.uniform(-1, 1) if value else rng.choice([0, 1, 10, 100]) * rng.random()
    return round(number) if field.kind == "count" else float(f"{number:.4g}")


def samples(name, count, seed=0, spread=3, **fixed):
    """Inputs near the worked examples, with any section. Some are outside the method, and some not valid at all."""
    fields, rng = definition_of(load(name)).fields, random.Random(f"{name} {seed}")
    for _ in range(count):
        inputs = dict(rng.choice(worked(name)))
        values, share = read_inputs(fields, inputs), rng.choice([0.05, 0.15, 0.4])
        for key, field in fields.items():
            if not field.overrides and rng.random() < (0.7 if key in ("section", "grade", "annex") else share):
                inputs[key] = varied(field, values[key], rng, spread)
        yield inputs | fixed


def attempt(name, inputs):
    """The calculation, or None if it is refused."""
    try:
        return load(name).run(**inputs)
    except calcsheet.InputError:
        return None


def accepted(name, count, seed=0, **fixed):
    """`count` pairs of inputs and their calculation."""
    found = 0
    for inputs in samples(name, 40 * count, seed, **fixed):
        if (calc := attempt(name, inputs)) is not None:
            yield inputs, calc
            found += 1
            if found == count:
                return
    raise AssertionError(f"only {found} of the random inputs to {name} were accepted")


def assert_monotonic(name, key, result="utilisation", rises=True, count=30, step=None, **fixed):
    """Raising one input never lowers a result, or with rises=False never raises it.

    `step(before, after)` is true where the standard itself has a step between the two calculations.
    """
    compared, rng = 0, random.Random(key)
    for inputs, before in accepted(name, count, key, **fixed):
        size = run_of(before).values[key]
        if size is None:
            continue
        after = attempt(name, inputs | {key: size * rng.uniform(1.01, 1.6) if size else rng.uniform(0.1, 5)})
        if after is None or result not in before or result not in after or (step and step(before, after)):
            continue
        low, high = (before[result], after[result]) if rises else (after[result], before[result])
        assert low <= high + 1e-9 * abs(high), f"{result} against {key}: {before[result]}, {after[result]} at {inputs}"
        compared += 1
    assert compared >= count // 6, f"only {compared} pairs could be compared"
