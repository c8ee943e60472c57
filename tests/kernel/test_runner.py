"""A search gives what a checked run of each case gives, and meets the faults that those would."""

import pytest

from calcsheet import InputError, SheetError
from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of

INPUTS = "L: m = 1, f: MPa = 5, k: ratio = 1"
LIMIT = "check(y <= 100 * u.m, 'y')"


def rule(*lines, parameters="L: m, f: MPa"):
    return f"@clause()\ndef rule({parameters}):\n" + "".join(f"    {line}\n" for line in lines)


def assert_as_run(sheet, name, values):
    """Sweeps one input, and gives the utilisations."""
    swept = sheet.sweep({name: values})
    for value, row in zip(values, swept.itertuples(), strict=True):
        try:
            calc = sheet.run(**{name: value})
        except InputError as refusal:
            assert (row.status, row.message) == ("error", str(refusal))
        else:
            assert (row.status, row.governing) == ("pass" if calc.passed else "fail", calc.governing)
            assert calc.utilisation is None or row.utilisation == pytest.approx(calc.utilisation)
    return list(swept.utilisation)


FAULTY = {
    "if": ["x = L", "if L > 5 * u.m:", "    x = f", "return x"],
    "an if that is skipped": ["x = f", "if L < 5 * u.m:", "    x = L", "return x"],
    "elif": ["if L < 5 * u.m:", "    return L", "elif L > f:", "    refuse(L, 'No.')", "return L"],
    "early return": ["if L < 5 * u.m:", "    return L", "return f"],
    "conditional expression": ["return L if L < 5 * u.m else f"],
    "conditional operand": ["return 2 * (L if L < 5 * u.m else f)"],
    "and": ["if L > 5 * u.m and L > f:", "    note('Long')", "return L"],
    "or": ["require(L < 5 * u.m or L < f, L, 'No.')", "return L"],
    "chain": ["if 5 * u.m < L > f:", "    note('Long')", "return L"],
    "value of or": ["return max(L - 5 * u.m, 0) * f or L"],
    "filter": ["return sum([L, *[L + f for x in [L] if x > 5 * u.m]])"],
    "second filter": ["return sum([L, *[x for x in [L] if x > 5 * u.m if x > f]])"],
    "dict": ["return sum([L, *{1: f for x in [L] if x > 5 * u.m}.values()])"],
    "one pass": ["for _ in range(floor(L / (5 * u.m))):", "    return f", "return L"],
    "no pass": ["x = f", "for _ in range(1 - floor(L / (5 * u.m))):", "    x = L", "return x"],
    "second pass": ["x, z = L, L", "for _ in range(ceil(L / (5 * u.m))):", "    x, z = z, f", "return x"],
    "end of a loop": ["for x in [0, 5 * u.m]:", "    if L < x:", "        return L", "return f"],
    "index": ["return [L, f][L > 5 * u.m]"],
    "get": ["return {True: f}.get(L > 5 * u.m, L)"],
    "column": ["return TAB(BEAM, ['h', 'A'][floor(L / (5 * u.m))])"],
    "prose": ["if L > 5 * u.m:", "    note(f'{L + f}')", "return L"],
    "a path in prose": ["note(f'{L + f if L > 5 * u.m else L}')", "return L"],
}


@pytest.mark.parametrize("path", FAULTY)
def test_a_search_meets_a_unit_fault_on_a_rare_path(define, path):
    sheet = define(INPUTS, "y: m = rule(L, f)", LIMIT, before="BEAM = section('IPE 300')\n" + rule(*FAULTY[path]))
    assert_as_run(sheet, "L", [1, 2])
    with pytest.raises(SheetError, match="units do not agree"):
        sheet.sweep({"L": [1, 2, 6]})


@pytest.mark.parametrize(
    ("parameters", "lines", "values", "problem"),
    [
        ("x: quantity = '1 m'", ["y: m = x"], ["1 m", "2 cm", "3 kN"], "units do not agree"),
        ("x: ratio = 0", ["y: m = 1 * u.m + x"], [0, 0, 2], "units do not agree"),
        ("x: m = 2", ["n: int = x / (2 * u.m)", "y: m = n * x"], [2, 4, 5], "declared as int"),
        ("x: m = 2", ["y: m = rule(x / (2 * u.m))"], [2, 4, 5], "declared as int"),
        ("x: m | None = 2", ["z: m = x", "y: m = 1"], [2, 4, None], "needs a number"),
    ],
)
def test_a_search_meets_a_fault_that_only_some_values_show(define, parameters, lines, values, problem):
    sheet = define(parameters, *lines, LIMIT, before=rule("return n * u.m", parameters="n: int"))
    assert_as_run(sheet, "x", values[:2])
    with pytest.raises(SheetError, match=problem):
        sheet.sweep({"x": values})


def test_a_case_that_is_refused_vouches_for_no_path(define):
    lines = ["x = L if L < 5 * u.m else f", "require(k < 2, k, 'No.')", "y: m = x", LIMIT]
    definition = definition_of(define(INPUTS, *lines))
    run = Runner(definition).varying(definition.read({}))
    cases = [{"k": 1.0}, {"k": 3.0}, {"L": 6.0, "k": 3.0}, {"L": 2.0, "k": 1.0}]
    assert [run(case).passed for case in cases] == [True, False, False, True]
    with pytest.raises(SheetError, match="units do not agree"):
        run({"L": 6.0, "k": 1.0})


@pytest.mark.parametrize("ratio", ["flag", "not not flag", "flag and L > 0", "Choice(flag).value"])
def test_whether_a_check_has_a_ratio_can_be_an_input(define, ratio):
    lines = [f"check(L <= 2 * u.m, 'Span', ratio={ratio})", "check(L <= 10 * u.m, 'Other')"]
    sheet = define("L: m = 1, flag: bool = True", *lines, before="class Choice(NamedTuple):\n    value: bool")
    assert assert_as_run(sheet, "flag", [True, False, True]) == [0.5, 0.1, 0.5]
    assert "flag = no" in str(sheet.run(flag=False)) and "not used" not in str(sheet.run(flag=False))


@pytest.mark.parametrize(
    "lines",
    [
        ["check(L <= 4 * u.m, f'A span of {L}')"],
        ["check(L <= 4 * u.m, 'A span of {:.1f}'.format(L))"],
        ["check(L <= 4 * u.m, 'Short' if L < 2 * u.m else 'Long')"],
        ["for x in each([L, 2 * L], **{'title': 'Span'}):", "    check(x <= 4 * u.m, 'Length')"],
        ["check(L <= 9 * u.m, 'Span')", "note(f'{rule(L, f)}')"],
        ["check(L <= 9 * u.m, 'Span')", "with subscript(rule(L, f)):", "    y: m = L"],
        ["check(L <= 9 * u.m, 'Span')", "note(f'{L / (L - 3 * u.m)}')"],
    ],
)
def test_the_arguments_of_a_statement_mean_the_same(define, lines):
    before = rule("require(L < 4 * u.m, L, 'No.')", "check(L**2 <= 10 * u.m**2, 'Inner')", "return 'x'")
    assert_as_run(define(INPUTS, *lines, before=before), "L", [0.5, 1, 1.5, 3, 3.5, 5])


def test_the_last_narrow_decides(define):
    lines = [f"narrow(beam, beam.h > {depth} * u.mm, 'Deep', result='least')" for depth in (400, 200)]
    assert define("beam: Section = SEL('IPE')", *lines).run()["least"] == "IPE AA 220"


def test_a_nan_from_numerical_code_is_never_a_pass(define):
    before = "@numerical\ndef solver(L: float): return L if L < 2 else float('nan')"
    sheet = define(INPUTS, "R: m = solver(L)", "y: m = min(L, R)", LIMIT, before=before)
    assert_as_run(sheet, "L", [1, 3])
    with pytest.raises(InputError, match="R cannot be worked out"):
        sheet.run(L=3)


def test_numerical_code_changes_no_list(define):
    before = "@numerical\ndef least(spans: list[float]):\n    spans.sort()\n    return spans[0]"
    lines = ["spans = [L, 3 * u.m]", "z: m = least(spans)", "y: m = spans[0]", LIMIT]
    assert assert_as_run(define(INPUTS, *lines, before=before), "L", [0.5, 1, 5]) == [0.005, 0.01, 0.05]


def test_a_clause_that_numerical_code_calls_makes_no_check(define):
    before = rule("check(L**2 <= 400 * u.m**2, 'Inner')", "return L", parameters="L: m")
    before += "@numerical\ndef tried(rule, L): return rule(L)"
    assert assert_as_run(define(INPUTS, "y: m = tried(rule, L)", LIMIT, before=before), "L", [1, 30]) == [0.01, 0.3]


def test_one_case_leaves_nothing_behind_for_the_next(define):
    lines = ["rows.append(rows[0])", "y: m = sum(row.a for row in rows) * k", LIMIT]
    before = "class Part(NamedTuple):\n    a: m"
    sheet = define("k: ratio = 1, rows: list[Part] = Input([{'a': 1}])", *lines, before=before)
    assert assert_as_run(sheet, "k", [1, 2, 3]) == [0.02, 0.04, 0.06]
    with pytest.raises(SheetError, match="cannot change an object"):
        define("annex: Annex = SEL('annex')", "annex.gamma_M0 = 1.1").run()


@pytest.mark.parametrize(
    "test", ["h <= b and h >= b and h - b == 0", "sum([h, c, -b, -c]) == 0", "not any(x > h or x < h for x in [b])"]
)
def test_both_runs_ignore_floating_point_noise(define, fast, test):
    sheet = define("h: mm = 700, b: m = 0.7, c: m = 0.1", f"y: ratio = 1 if {test} else 2", "check(y <= 4, 'y')")
    assert sheet.run().utilisation == fast(sheet).utilisation == 0.25


def test_plain_python_gets_quantities_in_a_search_too(define):
    before = "def capped(x): return min(x.to('mm').magnitude, 2000) * u.mm"
    sheet = define("L: m = 1", "y: m = capped(L)", "check(y <= 4 * u.m, 'y')", before=before)
    assert "y = 1 m  # [by capped(), which is not shown]" in str(sheet.run())
    assert list(sheet.sweep({"L": [1, 3]}).utilisation) == [0.25, 0.5]


def test_a_path_gets_one_checked_run(define, monkeypatch):
    sheet = define(INPUTS, "y: m = L if L < 5 * u.m else 2 * L", LIMIT)
    definition, checked = definition_of(sheet), []
    monkeypatch.setattr(
        definition, "run", lambda values, run=definition.run: checked.append(values["L"]) or run(values)
    )
    assert len(sheet.sweep({"L": range(1, 10)})) == 9 and checked == [1, 5]
