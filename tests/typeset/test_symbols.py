"""From a name to the symbol that is drawn."""

import pytest

from calcsheet.typeset.symbols import Symbol, symbol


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
