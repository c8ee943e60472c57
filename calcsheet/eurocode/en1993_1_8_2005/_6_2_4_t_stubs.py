"""The equivalent T-stub in tension (6.2.4), and its lengths for a plate or flange with two lines of bolts."""

from calcsheet import clause
from calcsheet.maths import pi
from calcsheet.units import MPa, kN, kNm, mm, ratio

from ._3_6_bolts import Bolt


@clause("EN 1993-1-8", "Table 6.2")
def washer_offset(bolt: Bolt) -> mm:
    e_w: mm = bolt.d_w / 4  # From the bolt to the centre of its pressure on the plate
    return e_w


@clause("EN 1993-1-8", "Table 6.2")
def prying_distance(e_2: mm, e_2c: mm, m: mm) -> mm:
    n: mm = min(e_2, e_2c, 1.25 * m)  # From the bolt to the prying force
    return n


@clause("EN 1993-1-8", "Table 6.2")
def plastic_moment(l_eff: mm, t: mm, f: MPa, gamma_M: ratio) -> kNm:
    """Of a T-stub's flange, for the caller to name: with f_y and gamma_M0, or for tying with f_u and gamma_Mu."""
    return l_eff * t**2 * f / (4 * gamma_M)


@clause("EN 1993-1-8", "Table 6.2")
def flange_modes(M_1: kNm, M_2: kNm, m: mm, n: mm, e_w: mm, sum_F_t: kN) -> kN:
    """The lesser of modes 1 and 2, for the caller to name. Mode 3 is sum_F_t, the bolts alone."""
    F_T_1_Rd: kN = (8 * n - 2 * e_w) * M_1 / (2 * m * n - e_w * (m + n))  # Mode 1: complete yielding
    F_T_2_Rd: kN = (2 * M_2 + n * sum_F_t) / (m + n)  # Mode 2: bolt failure with yielding
    return min(F_T_1_Rd, F_T_2_Rd)


@clause("EN 1993-1-8", "Table 6.6")
def plate_row_length(m: mm, e: mm) -> mm:
    """The most that one row of an end plate can use, for the caller to name."""
    return min(2 * pi * m, 4 * m + 1.25 * e)


@clause("EN 1993-1-8", "Table 6.4")
def column_flange_lengths(n_1: int, p_1: mm, m: mm, e: mm) -> tuple[mm, mm]:
    """The lengths for modes 1 and 2 of an unstiffened flange that runs on past n_1 rows, singly or as a group."""
    l_row: mm = 4 * m + 1.25 * e  # Non-circular pattern of one row
    l_nc: mm = min(n_1 * l_row, l_row + (n_1 - 1) * p_1)  # Non-circular patterns, singly or as a group
    l_cp: mm = min(2 * pi * m * n_1, 2 * pi * m + 2 * (n_1 - 1) * p_1)  # Circular patterns, singly or as a group
    l_eff_1: mm = min(l_nc, l_cp)  # Effective length for mode 1
    return l_eff_1, l_nc
