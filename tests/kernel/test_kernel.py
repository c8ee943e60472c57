"""The language of a sheet: what it computes, what it shows, and what it refuses."""

import math

import pandas
import pint
import pytest
from sampling import load

import calcsheet
from calcsheet import InputError, SheetError
from calcsheet.calculation import run_of
from calcsheet.kernel.inputs import read_inputs
from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of
from calcsheet.typeset.symbols import Symbol, symbol


def fast(sheet, **inputs):
    runner = Runner(definition_of(sheet))
    values = read_inputs(definition_of(sheet).fields, inputs)
    return runner.attempt([runner.argument(name, values) for name in runner.places])


@pytest.mark.parametrize(
    ("parameters", "line", "shown"),
    [
        ("a: ratio = 3, b: ratio = 1", "y: ratio = 2 * (a**2 + b)", "2·(a^2 + b) = 2 × (3^2 + 1) = 20"),
        ("a: ratio = 10, b: ratio = -4", "y: ratio = a - b", "10 - (-4) = 14"),
        ("x: ratio = -3", "y: ratio = x**2", "(-3)^2 = 9"),
        ("x: ratio = 3", "y: ratio = -x**2", "-x^2 = -3^2 = -9"),
        ("L: m = 6", "y: m2 = L**2", "(6 m)^2 = 36 m²"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a / (b / c)", "a / (b / c) = 8 / (4 / 2) = 4"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a / (b * c)", "a / (b·c) = 8 / (4 × 2) = 1"),
        ("a: ratio = 8, b: ratio = 4, c: ratio = 2", "y: ratio = a - (b - c)", "a - (b - c) = 8 - (4 - 2) = 6"),
        (
            "alpha: ratio = 1, x: ratio = 1",
            "y: ratio = 0.5 * (1 + alpha * (x - 0.2) + x**2)",
            "0.5·(1 + alpha·(x - 0.2) + x^2)",
        ),
        (
            "E: ratio = 1, I: ratio = 2, N: ratio = 3, S: ratio = 4",
            "y: ratio = S * N * I * E",
            "S·N·I·E = 4 × 3 × 2 × 1",
        ),
        ("w: kN_per_m = 10, L: m = 6", "y: kNm = w * L**2 / 8", "= 45 kNm"),
        ("a: m = 3, b: mm = 400", "y: m = sqrt(a**2 + b**2)", "= 3.027 m"),
        ("a: ratio = 0.1", "y: ratio = 0.3 - 3 * a", "0.3 - 3 × 0.1 = 0\n"),
        ("a: ratio = 1.2e-5", "y: ratio = a * 1", "= 1.2e-5\n"),
        ("f: MPa = 25", "y: MPa = 0.3 * sqrt(f / u.MPa) * u.MPa", "= 1.5 MPa"),
        ("L: m = 3", "y: deg = atan(L / (4 * u.m))", "= 36.87°"),
        ("L: m = 3", "y: int = ceil(L / (0.1 * u.m))", "= 30\n"),
        ("V: kN = -3, L: m = 2", "y: kNm = max(V, 0) * L", "= 0 kNm"),
        ("T: degC = -5", "y: degC = T - 7 * u.K", "= -12 °C"),
        ("x: quantity = '5 kN/m'", "y: quantity = 1.5 * x", "= 7.5 kN/m"),
    ],
)
def test_a_line_reads_as_it_was_written(define, parameters, line, shown):
    assert shown in str(define(parameters, line).run())


@pytest.mark.parametrize(
    ("name", "drawn"),
    [
        ("N_pl_Rd", Symbol("N", "pl,Rd")),
        ("lambda_LT", Symbol("λ", "LT", barred=True)),
        ("lambda_1", Symbol("λ", "1")),
        ("Delta_T", Symbol("T", prefix="Δ")),
        ("metal", Symbol("metal")),
        ("section_class", Symbol("section class")),
    ],
)
def test_symbols(name, drawn):
    assert symbol(name) == drawn


def test_rounding_never_feeds_a_later_line(define):
    assert define("x: ratio = 3", "a: ratio = 1 / x", "b: ratio = a * 3").run()["b"] == 1


@pytest.mark.parametrize(("effect", "shown"), [(100.4, "1.004 FAIL"), (100.001, "1.001 FAIL"), (100, "1.000 PASS")])
def test_a_failure_never_reads_as_one(define, effect, shown):
    calc = define("E: kN = 1", "check(E <= 100 * u.kN, 'Strength')").run(E=effect)
    assert shown in str(calc) and f"E = {effect} kN" in str(calc).split("Check: ")[1]
    assert calc.passed == ("PASS" in shown)


@pytest.mark.parametrize(("effect", "resistance"), [(0, 0), (5, 0), (-5, -1)])
def test_a_resistance_that_is_not_positive_never_passes(define, effect, resistance):
    sheet = define("E: kN = 1, R: kN = 1", "check(E <= R, 'Strength')")
    calc = sheet.run(E=effect, R=resistance)
    assert not calc.passed and calc.utilisation == math.inf and calc.to_dict()["utilisation"] is None
    assert not fast(sheet, E=effect, R=resistance).passed


def test_a_check_without_a_ratio_can_fail_the_sheet(define):
    calc = define("n: int = 1", "check(n >= 2, 'Bolts', ratio=False)", "check(n <= 4, 'Load')").run()
    assert (calc.passed, calc.utilisation, calc.governing) == (False, 0.25, "Bolts")


@pytest.mark.parametrize("line", ["y: ratio = 1 / (x - 1)", "y: ratio = sqrt(x - 2)", "y: ratio = exp(1000 * x)"])
def test_arithmetic_that_cannot_be_done_names_the_input(define, line):
    with pytest.raises(InputError, match=r"^x: y cannot be worked out"):
        define("x: ratio = 1", line).run()


def test_a_nan_from_numerical_code_is_never_a_pass(define):
    before = "@numerical\ndef solver(): return float('nan')"
    with pytest.raises(InputError, match="R cannot be worked out"):
        define("E: kN = 1", "R: kN = solver()", "check(E <= R, 'Strength')", before=before).run()


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("y: ratio = sqrt(235 / f)", r"declared as a pure number.* comes out as .*\[mass\]"),
        ("y: m = L + f", "a length against a stress"),
        ("y: m = L + 1", "a length against a pure number"),
        ("y: m = max(L, 2)", "a length against a pure number"),
        ("check(L <= f, 'x')", "a length against a stress"),
        ("y: ratio = sin(L)", r"sin\(\) needs a pure number"),
        ("y: m = missing * L", "NameError"),
        ("y: furlongs = L", "furlongs"),
        ("y: m = 3 * u.nonsense", "not a unit"),
        ("y = 2 * L", "y needs an annotation"),
        ("y: m = L // 2", "a formula can use"),
        ("y: m = 2 * helper(L)", "a line of its own"),
        ("y: ratio = L.magnitude", "divide by a unit"),
        ("y: int = L / (4 * u.m)", "declared as int"),
        ("while L > 0: pass", "cannot show"),
        ("assert L > 0", "use require"),
        ("y = lambda: 1", "cannot show"),
        ("check(30 * u.deg <= 45, 'x')", "an angle against a pure number"),
        ("y: deg = 90 - 30 * u.deg", "an angle against a pure number"),
        ("x, z = 2 * L, 3", "an assignment of its own"),
        ("check(L, 'x')", "needs a comparison"),
    ],
)
def test_a_fault_in_a_sheet_quotes_its_line(define, line, problem):
    with pytest.raises(SheetError, match=problem) as fault:
        define("L: m = 6, f: MPa = 275", "x: m = L", line, before="def helper(x): return 3 * x").run()
    assert str(fault.value).endswith(line)


def test_comparisons_ignore_floating_point_noise_in_both_runs(define):
    sheet = define(
        "h: mm = 700, b: m = 0.7", "y: ratio = 1 if h <= b and h >= b and h - b == 0 else 2", "check(y <= 4, 'y')"
    )
    assert sheet.run().utilisation == fast(sheet).utilisation == 0.25


def test_only_the_branch_taken_is_shown(define):
    sheet = define("a: mm = 5", "if a <= 3 * u.mm:", "    y: mm = 777 * a", "else:", "    y = 222 * a")
    text = str(sheet.run())
    assert "since a = 5 mm > 3 mm" in text and "y = 222·a" in text and "777" not in text


def test_clauses_nest_and_take_the_callers_symbols(define):
    before = """
        @clause("EN 1", "2.3")
        def inner(x: mm) -> mm:
            return 2 * x

        @clause("EN 1", "4")
        def outer(x: mm, k: ratio = 3) -> mm:
            N_b_Rd: mm = k * inner(x)  # Doubled [(5)]
            return N_b_Rd
    """
    lines = ("with subscript('y'):", "    outer(a)", "with subscript('AB', last=True):", "    outer(a / 2, k=1)")
    calc = define("a: mm = 5", *lines, before=before).run()
    assert "N_b_y_Rd = k_y·2·a = 3 × 2 × 5 mm = 30 mm  # Doubled [EN 1 (5)]" in str(calc)
    assert "x_AB = a / 2" in str(calc) and calc["N_b_Rd_AB"].m_as("mm") == 5


def test_a_clause_checks_its_arguments_and_works_outside_a_sheet(module):
    made = module("@clause()\ndef twice(x: mm) -> mm:\n    y: mm = 2 * x\n    return y")
    assert made.twice(3 * made.u.m).m_as("m") == 6
    with pytest.raises(SheetError, match="in the argument x"):
        made.twice(3 * made.u.kN)


def test_an_edited_clause_or_constant_is_used_at_once(module):
    made = module("""
        K = 2 * u.mm
        @clause()
        def first(x: mm) -> mm: return x + K
        @clause()
        def second(x: mm) -> mm: return 5 * x
        rule = first
        @sheet("Test")
        def made(a: mm = 1):
            y: mm = rule(a)
            check(y <= 10 * u.mm, "y")
    """)
    found = []
    for name, value in (("K", made.K), ("K", 3 * made.u.mm), ("rule", made.second)):
        setattr(made, name, value)
        found += [made.made.run().utilisation, fast(made.made).utilisation]
    assert found == pytest.approx([0.3, 0.3, 0.4, 0.4, 0.5, 0.5])


def test_a_search_meets_a_unit_fault_in_a_rare_branch(define):
    sheet = define("L: m = 1", "y: m = L", "if L > 5 * u.m:", "    y = L * L", "check(y <= 100 * u.m, 'y')")
    with pytest.raises(SheetError, match="units do not agree"):
        sheet.sweep({"L": [1, 2, 6]})


def test_plain_python_gets_quantities_in_a_search_too(define):
    before = "def capped(x): return min(x.to('mm').magnitude, 2000) * u.mm"
    sheet = define("L: m = 1", "y: m = capped(L)", "check(y <= 4 * u.m, 'y')", before=before)
    assert "y = 1 m  # [by capped(), which is not shown]" in str(sheet.run())
    assert list(sheet.sweep({"L": [1, 3]}).utilisation) == [0.25, 0.5]


def test_overrides_are_shown_and_stay_in_their_own_run():
    sheet = load("column-axial")
    plain, lower = sheet.run(), sheet.run(gamma_M1=1.1)
    assert lower.utilisation == pytest.approx(1.1 * plain.utilisation)
    assert "Overridden values\n  gamma_M1 = 1.1" in str(lower) and str(sheet.run()) == str(plain)
    assert sheet.run(f_y="300 N/mm2")["f_y"].m_as("MPa") == 300
    assert "gamma_M2" in sheet.run(gamma_M2=1.3).to_dict()["warnings"][0]


def test_an_input_is_text_a_quantity_or_a_number():
    sheet, foreign = load("column-axial"), pint.UnitRegistry()
    found = {sheet.run(L=L).utilisation for L in (4, 4.0, "4000 mm", "4", foreign.Quantity(400, "cm"))}
    assert len(found) == 1


@pytest.mark.parametrize(
    "span", [0, -3, "5 kg", "nan", "", None, math.nan, math.inf, True, [3], 10**400, "3" * 500, "1e99"]
)
def test_bad_input_names_the_input(span):
    with pytest.raises(InputError, match=r"^L: "):
        load("column-axial").run(L=span)


def test_a_misspelt_name_gets_the_nearest():
    with pytest.raises(InputError, match=r"Lenght: is not an input.*Did you mean L"):
        load("column-axial").run(Lenght=3)
    with pytest.raises(InputError, match="Did you mean column-axial"):
        calcsheet.load("colum-axial")


def test_the_narrowed_list_is_worked_out_only_when_asked_for():
    calc = load("beam-restrained").run()
    assert calc._repr_html_() and "lightest" not in vars(run_of(calc))
    assert calc["lightest_section"] == "UB 457x152x60"
    assert "lightest_section" not in load("beam-restrained").run(L=40, q_k_floor=200)


TIES = """
    class Tie(NamedTuple):
        name: str = ""
        T: kN = Input(min=0)
        R: kN = 100
"""
LOOP = (
    "for tie in each(ties, 'Tie'):",
    "    require(tie.T < 999 * u.kN, tie.T, 'is too large.')",
    "    spare: kN = tie.R - tie.T",
    "    check(tie.T <= tie.R, 'Tying')",
    "total: kN = sum(tie.T for tie in ties)",
)


def test_rows_show_the_working_once_and_then_a_table(define):
    sheet = define("ties: list[Tie] = Input([{'T': 10}])", *LOOP, before=TIES)
    rows = [{"T": 20}, {"T": "0.12 MN", "name": "Edge"}, {"T": 30, "R": None}]
    calc = sheet.run(ties=rows)
    assert str(calc).count("spare_") == 1 and "spare_2 = R_2 - T_2" in str(calc) and "* 2  Edge" in str(calc)
    assert [calc[name].m_as("kN") for name in ("spare_1", "spare_3", "total")] == [80, 70, 170]
    assert calc.governing == fast(sheet, ties=rows).governing == "Tying, tie 2"
    assert str(sheet.run(ties=pandas.DataFrame(rows))) == str(calc)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([{"T": 1}, {"T": "5 m"}], "ties, row 2, column T: needs a force"),
        ([{"T": 1}, {"T": 1000}], "ties, row 2, column T: is too large"),
        ([{"R": 1}], "ties, row 1, column T: needs a value"),
        ([{"T": 1, "Q": 2}], "ties, row 1: has no column 'Q'"),
        ([{"T": 1}] * 501, "the limit is 500"),
        ("T=1", "must be a list of rows"),
    ],
)
def test_a_bad_cell_is_named_by_row_and_column(define, rows, message):
    with pytest.raises(InputError, match=message):
        define("ties: list[Tie] = Input([])", *LOOP, before=TIES).run(ties=rows)


def test_a_table_of_the_users_own(define, tmp_path):
    (tmp_path / "timber.csv").write_bytes(
        "Holz\n\nclass;F M (N/mm²);note\nC16;16,5;weich\nC24;24;üblich\n".encode("cp1252")
    )
    before = f"TIMBER = read_table({str(tmp_path / 'timber.csv')!r})"
    with pytest.warns(UserWarning, match="read as Windows-1252"):
        sheet = define("grade: Row = SEL(TIMBER)", "f: MPa = TAB(grade, 'f_m')", before=before)
    assert "f = 16.5 MPa  # [C16]" in str(sheet.run()) and sheet.run(grade="c 24")["f"].m_as("MPa") == 24
    with pytest.raises(InputError, match="Choose from C16, C24"):
        sheet.run(grade="C30")
