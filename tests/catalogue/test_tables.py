"""Tables that users bring for SEL and TAB."""

import pytest

from calcsheet import InputError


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
