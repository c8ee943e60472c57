"""A member in bending and axial compression, rolled or welded (6.3.3)."""

from typing import Any

from calcsheet import clause, note
from calcsheet.eurocode.en1993_1_1_2005 import AnySection, Beam, Factors, Strut, annex_b_factors
from calcsheet.units import ratio


@clause("EN 1993-1-1", "6.3.3(5)")
def method_2_factors(
    section: AnySection, plastic: bool, strut: Strut, beam: Beam, n: tuple[ratio, ratio], C_m: tuple[Any, Any, Any]
) -> Factors:
    """By Annex B. `n` holds n_y and n_z, and `C_m` holds C_my, C_mz and C_mLT."""
    (n_y, n_z), (C_my, C_mz, C_mLT) = n, C_m
    overloaded = max(n_y, n_z) > 1
    if overloaded:  # beyond 1, k_zy would fall, and more load would lower the sums
        note("The compression alone makes the member fail, so the factors are taken at its buckling resistance.")
    used = (min(n_y, 1), min(n_z, 1)) if overloaded else n
    twists = beam.lambda_LT is not None and (not section.hollow or beam.chi_LT_mod < 1)
    return annex_b_factors(plastic, section.hollow, strut, used[0], used[1], C_my, C_mz, C_mLT if twists else None)
