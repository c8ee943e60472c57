"""A member in bending and axial compression: the terms of (6.61) and (6.62)."""

from typing import NamedTuple

from calcsheet import Annex, clause, note
from calcsheet.units import MPa, cm2, cm3, kN, kNm, m, ratio

from ._6_3_1_flexural import Mode
from ._6_3_2_lateral import Curve


class Strut(NamedTuple):
    """The modes in compression, by subscript. A restrained member has only "y", and only an I or H has "T"."""

    modes: dict[str, Mode]
    lambda_y: ratio
    lambda_z: ratio
    N_b_z_Rd: kN


class Beam(NamedTuple):
    """A member that cannot buckle by twisting has no lambda_LT and no curve. `modified` says whether f counts."""

    lambda_LT: ratio | None
    C_1: ratio
    chi_LT_mod: ratio
    M_b_Rd: kNm
    curve: Curve | None = None
    modified: bool = False


class Factors(NamedTuple):
    k_yy: ratio
    k_yz: ratio
    k_zy: ratio
    k_zz: ratio


@clause("EN 1993-1-1", "Table 6.7")
def characteristic_resistances(A: cm2, W_y: cm3, W_z: cm3, f_y: MPa) -> tuple[kN, kNm, kNm]:
    N_Rk: kN = A * f_y  # Characteristic axial resistance
    M_y_Rk: kNm = W_y * f_y  # Characteristic moment resistance about y-y
    M_z_Rk: kNm = W_z * f_y  # Characteristic moment resistance about z-z
    return N_Rk, M_y_Rk, M_z_Rk


@clause("EN 1993-1-1", "6.3.3")
def bracing_of(L_cr: m, L: m, axis: str) -> str:
    """Whether the mode about an axis is "sway", "braced" between the ends, or follows the "diagram"."""
    sways, braced = L_cr > L, L_cr < 0.69 * L
    if sways:
        note(f"L_cr_{axis} is above L, so this mode sways, and the diagram does not set its moment factor.")
        return "sway"
    if braced:
        note(f"L_cr_{axis} is below 0.69 L, so there is a brace between the ends, and the diagram there is not known.")
        return "braced"
    return "diagram"


@clause("EN 1993-1-1", "6.3.3(4)")
def axial_shares(N_Ed: kN, strut: Strut) -> tuple[ratio, ratio]:
    n_y: ratio = N_Ed / strut.modes["y"].N_b_Rd  # Share of the buckling resistance about y-y that is used
    weakest = min(strut.N_b_z_Rd, strut.modes["T"].N_b_Rd) if "T" in strut.modes else strut.N_b_z_Rd
    n_z: ratio = N_Ed / weakest  # Share of the buckling resistance about z-z, or in torsion, that is used
    return n_y, n_z


@clause("EN 1993-1-1", "6.3.3(4)")
def member_ratios(
    n_y: ratio, n_z: ratio, k: Factors, M_y_Ed: kNm, M_b_Rd: kNm, M_z_Ed: kNm, M_z_Rk: kNm, annex: Annex
) -> tuple[ratio, ratio, kNm]:
    """The left sides of (6.61) and (6.62), and M_cb_z_Rd. The sections are doubly symmetric, so no centroid shifts."""
    M_cb_z_Rd: kNm = M_z_Rk / annex.gamma_M1  # Resistance moment about z-z
    ratio_y: ratio = n_y + k.k_yy * M_y_Ed / M_b_Rd + k.k_yz * M_z_Ed / M_cb_z_Rd  # Buckling about y-y [(6.61)]
    ratio_z: ratio = n_z + k.k_zy * M_y_Ed / M_b_Rd + k.k_zz * M_z_Ed / M_cb_z_Rd  # Buckling about z-z [(6.62)]
    return ratio_y, ratio_z, M_cb_z_Rd
