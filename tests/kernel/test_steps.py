"""A sheet in steps is the sheet that their lines would make in one function."""

import pytest

from calcsheet import SheetError

SHEET = """
@sheet("Joist")
def joist(L: m = 4, q: kN_per_m = 2, L_cr: m | None = None, sag: bool = False, n: ratio = 360) -> None:
    # Not a description
    find_moment()
    if sag:
        limit_sag()
"""
STEPS = '''
@step
def find_moment():
    """Not shown."""
    M: kNm = q * L**2 / 8
    if L_cr is None:
        L_cr = L  # Follows the span
    check_moment()

@step
def check_moment():
    check(M <= 8 * u.kN * u.m, "Bending")

@step
def limit_sag():
    # Limit
    w: mm = L_cr / n
'''
WHOLE = """
@sheet("Joist")
def joist(L: m = 4, q: kN_per_m = 2, L_cr: m | None = None, sag: bool = False, n: ratio = 360) -> None:
    M: kNm = q * L**2 / 8
    if L_cr is None:
        L_cr = L  # Follows the span
    check(M <= 8 * u.kN * u.m, "Bending")
    if sag:
        w: mm = L_cr / n  # Limit
"""


@pytest.mark.parametrize("inputs", [{}, {"sag": True}, {"sag": True, "L_cr": 2, "q": 9}])
def test_it_reads_as_one_function(module, inputs):
    parts, whole = module(SHEET + STEPS).joist, module(WHOLE).joist
    assert str(parts.run(**inputs)) == str(whole.run(**inputs))
    assert parts.sweep({"L": [2, 3, 8]}, **inputs).equals(whole.sweep({"L": [2, 3, 8]}, **inputs))


def test_a_step_that_is_run_again_takes_effect(module, tmp_path):
    made = module(SHEET + STEPS)
    assert made.joist.run().utilisation == 0.5
    edited = tmp_path / "cell.py"
    edited.write_text('@step\ndef check_moment():\n    check(M <= 2 * u.kN * u.m, "Bending")\n')
    exec(compile(edited.read_text(), edited, "exec"), vars(made))
    assert list(made.joist.sweep({"q": [2, 2]})["utilisation"]) == [2, 2] and made.joist.run().utilisation == 2


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("L_cr / n", "L_cr * q", r"In limit_sag, line \d+: the units do not agree.*\n    w: mm = L_cr \* q"),
        ("def check_moment", "def check_bending", r"In find_moment, line \d+: .*check_moment"),
        ("def limit_sag()", "def limit_sag(L)", "a step takes no parameters"),
        ("    # Limit", "    return", "a step returns nothing"),
        ("    # Limit", "    limit_sag()", "a step cannot call itself"),
        ("        limit_sag()", "        limit_sag(L)", r"Call it as limit_sag\(\)"),
    ],
)
def test_a_fault_names_its_step(module, old, new, message):
    with pytest.raises(SheetError, match=message):
        module((SHEET + STEPS).replace(old, new)).joist.run(sag=True)
