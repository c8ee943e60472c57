"""Clauses: their symbols, their arguments and their globals."""

import pytest

from calcsheet import SheetError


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


def test_an_edited_clause_or_constant_is_used_at_once(module, fast):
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


def test_a_function_is_read_to_its_end_and_no_further(module):
    made = module("""
        def make():
            @sheet(
                "Test"
            )
            def made(
                L: m = 1,
            ) -> None:
                note("# 1" ' # 2')  # [3]
                y: m = (
            2 * L
            )  # Twice

            # A comment as far left as the def
                check(y <= 4 * u.m, "It's # 4")  # [5]
        # A comment further left
            return made
    """)
    text = str(made.make().run())
    assert "# 1 # 2  # [3]" in text and "= 2 m  # Twice" in text and "0.500 PASS  # [5]" in text
