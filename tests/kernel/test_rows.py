"""Tables as inputs, and calculations over their rows."""

import pandas
import pytest

from calcsheet import InputError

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


def test_rows_show_the_working_once_and_then_a_table(define, fast):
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
