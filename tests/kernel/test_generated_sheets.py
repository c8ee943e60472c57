"""Seeded small sheets that use the whole language, each run fast, checked and as a search on the same cases."""

import random

import pytest

from calcsheet import InputError, SheetError
from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of

SHEETS, CASES = 25, 14
PARAMETERS = "a: m = 1, b: mm = 1, k: percent = 1, n: int = 1, flag: bool = True, mode: Literal['x', 'y'] = 'x'"
# Few values, so that many comparisons fall exactly on their limit.
VALUES = {
    "a": [0.1, 0.3, 0.7, 2, -0.7],
    "b": [100, 300, 700, 1400],
    "k": [10, 50, 300],
    "n": [0, 1, 2, 3],
    "flag": [True, False],
    "mode": ["x", "y"],
}


class Author:
    """Writes a sheet and its clause. With `faulty`, now and then a stress stands where a length belongs."""

    def __init__(self, rng, faulty):
        self.rng, self.faulty, self.calls = rng, faulty, False

    def fill(self, forms, depth, **more):
        """One of the forms, with a length for each L, a pure number for each R and a test for each T."""
        kinds = {"L": self.length, "R": self.number, "T": self.test}
        form = self.rng.choice(forms).format(**more)
        return "".join(f"({kinds[c](depth - 1)})" if c in kinds else c for c in form)

    def length(self, depth):
        if depth <= 0:
            wrong = self.faulty and self.rng.random() < 0.015
            return "7 * u.MPa" if wrong else self.rng.choice(["a", "b", "y", "700 * u.mm", "0.2 * u.m", "GAP"])
        forms = ["L + L", "L - L", "-L", "R * L", "abs(L)", "min(L, L)", "max(L, L, L)", "sum([L, L, -L])", "L", "L"]
        forms += ["L if T else L", "[L, L][T]", "L or L", "sum([L, *[x + L for x in [a, b] if x > L]])"]
        forms += ["max(x for x in [L, L])", "{{'x': L, 'y': L}}[mode]"]
        return self.fill(forms + ["rule(L, L, k, n, flag, mode)"] * 2 * self.calls, depth)

    def number(self, depth):
        simple = ["k", "n", "2", "0.5"]
        return self.fill(simple if depth <= 0 else [*simple, "L / b", "ceil(L / b)", "sqrt(k) ** n", "L / L"], depth)

    def test(self, depth):
        sign = self.rng.choice(["<", "<=", ">", ">=", "==", "!="])
        forms = ["flag", "mode == 'x'", "n in (1, 2)", "n {sign} 2", "a {sign} b", "L {sign} L", "L {sign} 0"]
        forms += ["T and T", "T or T", "not T", "L < L <= L", "all(x {sign} L for x in (a, b))"] * (depth > 0)
        return self.fill(forms, depth, sign=sign)

    def block(self, depth, returns):
        lines = []
        for _ in range(self.rng.randint(1, 3)):
            simple = ["y = L", "y += L", "check(L <= abs(L), 'one')", "check(L > L, f'two {{n}}', ratio=T)"]
            simple += ["check(T, 'p' if T else 'q')", "require(T or T or T, a, 'no.')", "note(f'{{L}}')"]
            heads = ["if T:", "if T:", "for _ in range(n):", "for z in each([L, L], 'Side'):", "with subscript(mode):"]
            line = self.fill(simple + heads * (depth > 0), 3)
            lines.append(line.replace("'x'", '"x"').replace("'y'", '"y"') if line.startswith("note") else line)
            if line.endswith(":"):
                leaves = returns and "each" not in line
                body = self.block(depth - 1, leaves) + [self.fill(["return 1 * L"], 2)] * (leaves and "if" in line[:2])
                other = (
                    ["else:", *indented(self.block(depth - 1, leaves))] * (line[:2] == "if") * self.rng.randint(0, 1)
                )
                lines += indented(body) + other
        return lines

    def write(self):
        self.calls = False
        clause = ["y: mm = a", *self.block(1, True), self.fill(["return 1 * L"], 3)]
        self.calls = True
        sheet = ["y: cm = b", *self.block(2, False), "check(y <= 9 * u.m, 'last')"]
        head = ["GAP = 30 * u.cm", "@clause()", f"def rule({PARAMETERS}):"]
        return "\n".join([*head, *indented(clause), "@sheet('')", f"def made({PARAMETERS}):", *indented(sheet)])


def indented(lines):
    return [f"    {line}" for line in lines]


def checked_run(definition, values):
    try:
        return definition.run(values)
    except (InputError, SheetError) as error:
        return error


def generated(module, seed, faulty):
    rng = random.Random(seed)
    for _ in range(SHEETS):
        text = Author(rng, faulty).write()
        definition = definition_of(module(text).made)
        cases = [definition.read({name: rng.choice(VALUES[name]) for name in VALUES}) for _ in range(CASES)]
        yield text, definition, [(values, checked_run(definition, values)) for values in cases]


@pytest.mark.parametrize("seed", range(2))
def test_the_fast_run_makes_the_same_checks(module, seed):
    compared = 0
    for text, definition, cases in generated(module, seed, faulty=False):
        runner = Runner(definition)
        for values, record in cases:
            found = runner.attempt([runner.argument(name, values) for name in runner.places])
            assert not isinstance(record, SheetError), text
            if isinstance(record, InputError):
                assert found is None or isinstance(found, int), (text, values)
            else:
                wanted = [(one.name, (pytest.approx(one.ratio), one.passed)) for one in record.checks]
                assert runner.checks == wanted, (text, values)
                compared += 1
    assert compared > 0.5 * SHEETS * CASES


@pytest.mark.parametrize("seed", range(2))
def test_a_search_stops_at_the_first_case_with_a_unit_fault(module, seed):
    late = 0
    for text, definition, cases in generated(module, seed, faulty=True):
        run = Runner(definition).varying(cases[0][0], exact=True)
        # The sound cases go first, so that the fault lies on a path that the search has yet to take.
        for number, (values, record) in enumerate(sorted(cases, key=lambda case: isinstance(case[1], SheetError))):
            if isinstance(record, SheetError):
                with pytest.raises(SheetError, match="units do not agree"):
                    pytest.fail(f"{run(values)} for {values} in\n{text}")
                late += number > 0
                break
            found = run(values)
            if isinstance(record, InputError):
                assert str(found.refusal) == str(record), (text, values)
            else:
                assert found[:3] == (pytest.approx(record.utilisation), record.passed, record.governing.name), text
    assert late >= 3
