"""A fault in a sheet's own text is an error that quotes its line."""

import pytest

from calcsheet import SheetError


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
