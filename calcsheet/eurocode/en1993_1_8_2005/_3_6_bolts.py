"""One bolt in shear, in tension, in bearing and against slip (Table 3.4, 3.9), and a group in bearing (3.7)."""

from typing import TYPE_CHECKING

from calcsheet import Annex, Row, clause, require
from calcsheet.catalogue.tables import built_in
from calcsheet.maths import pi
from calcsheet.units import MPa, kN, mm, ratio

from ._3_5_holes import Holes


class Bolt(Row):
    """A row of BOLTS or of BOLT_CLASSES."""

    if TYPE_CHECKING:

        def __getattr__(self, column: str) -> float: ...


BOLTS = built_in(
    "bolts",
    "bolts",
    {
        "d": "Diameter of the bolt",
        "A_s": "Tensile stress area",
        "d_m": "Mean width of the nut",
        "d_w": "Diameter of the washer",
    },
)
BOLT_CLASSES = built_in(
    "bolt-classes",
    "bolt classes",
    {"f_ub": "Ultimate strength of the bolt", "alpha_v": "Shear factor through the thread"},
    "EN 1993-1-8 Tables 3.1, 3.4",
)
BOLTS.row_type = BOLT_CLASSES.row_type = Bolt
BOLTS.pickers, BOLT_CLASSES.pickers = ("bolt",), ("bolt_class",)


@clause("EN 1993-1-8", "3.8(1)")
def long_joint_factor(L_j: mm, bolt: Bolt) -> ratio:
    beta_Lf: ratio = min(max(1 - (L_j - 15 * bolt.d) / (200 * bolt.d), 0.75), 1)  # Long-joint factor
    return beta_Lf


@clause("EN 1993-1-8", "3.6.1(12)")
def packing_factor(t_pack: mm, bolt: Bolt) -> ratio:
    require(
        t_pack <= 4 * bolt.d / 3, t_pack, f"must be at most 4 d / 3 = {4 * bolt.d / 3}, the limit that SCI advises."
    )
    beta_p: ratio = min(9 * bolt.d / (8 * bolt.d + 3 * t_pack), 1)  # Packing factor
    return beta_p


@clause("EN 1993-1-8", "Table 3.4")
def bolt_shear(bolt: Bolt, bolt_class: Bolt, annex: Annex, through_thread: bool = True) -> kN:
    """The resistance of one shear plane, for the caller to reduce for a long joint or packing, and to name."""
    if through_thread:
        return bolt_class.alpha_v * bolt_class.f_ub * bolt.A_s / annex.gamma_M2
    return 0.6 * bolt_class.f_ub * pi * bolt.d**2 / (4 * annex.gamma_M2)


@clause("EN 1993-1-8", "Table 3.4")
def bolt_tension(bolt: Bolt, bolt_class: Bolt, gamma_M: ratio, countersunk: bool = False) -> kN:
    """`gamma_M` is gamma_M2, or gamma_Mu for tying."""
    if countersunk:
        F_t_Rd: kN = 0.63 * bolt_class.f_ub * bolt.A_s / gamma_M  # Tension resistance of a countersunk bolt
    else:
        F_t_Rd = 0.9 * bolt_class.f_ub * bolt.A_s / gamma_M  # Tension resistance of a bolt
    return F_t_Rd


@clause("EN 1993-1-8", "Table 3.4")
def punching(bolt: Bolt, t_p: mm, f_u: MPa, annex: Annex) -> kN:
    B_p_Rd: kN = 0.6 * pi * bolt.d_m * t_p * f_u / annex.gamma_M2  # Punching resistance under the head or nut
    return B_p_Rd


@clause("EN 1993-1-8", "Table 3.4")
def shear_with_tension(F_v_Ed: kN, F_v_Rd: kN, F_t_Ed: kN, F_t_Rd: kN) -> ratio:
    interaction: ratio = F_v_Ed / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd)  # Shear with tension
    return interaction


@clause("EN 1993-1-8", "Table 3.4")
def shear_left(n_s: int, F_v_Rd: kN, F_t_Ed: kN, F_t_Rd: kN) -> kN:
    F_v_left: kN = n_s * F_v_Rd * (1 - F_t_Ed / (1.4 * F_t_Rd))  # Shear that a bolt can take beside its tension
    return F_v_left


@clause("EN 1993-1-8", "3.9.1")
def slip_resistance(bolt: Bolt, bolt_class: Bolt, k_s: ratio, n_s: int, mu: ratio, T: kN, n: int, gamma_M: ratio) -> kN:
    """One of n preloaded bolts that share the tension T. T and gamma_M are those of the limit state checked."""
    require(bolt_class.name in ("8.8", "10.9"), bolt_class, "only classes 8.8 and 10.9 can be preloaded (3.1.2).")
    require(0.2 <= mu <= 0.5, mu, "must be from 0.2 to 0.5, the range of Table 3.7.")
    F_p_C: kN = 0.7 * bolt_class.f_ub * bolt.A_s  # Preload [(3.7)]
    require(0.8 * T / n < F_p_C, T, f"leaves no clamping force. It must be less than {n * F_p_C / 0.8}.")
    F_s_Rd: kN = k_s * n_s * mu * (F_p_C - 0.8 * T / n) / gamma_M  # Slip resistance of a bolt [(3.6), (3.8)]
    return F_s_Rd


@clause("EN 1993-1-8", "Table 3.4")
def edge_factor(holes: Holes) -> ratio:
    if holes.p_2 is None:
        k_1: ratio = min(2.8 * holes.e_2 / holes.d_0 - 1.7, 2.5)  # Bearing factor of an edge line
    else:
        k_1 = min(2.8 * holes.e_2 / holes.d_0 - 1.7, 1.4 * holes.p_2 / holes.d_0 - 1.7, 2.5)
    return k_1


@clause("EN 1993-1-8", "Table 3.4")
def end_row_factor(e_1: mm, d_0: mm, bolt_class: Bolt, f_u: MPa) -> ratio:
    alpha_b_end: ratio = min(e_1 / (3 * d_0), bolt_class.f_ub / f_u, 1)  # Bearing factor of the end row
    return alpha_b_end


@clause("EN 1993-1-8", "Table 3.4")
def inner_row_factor(p_1: mm, d_0: mm, bolt_class: Bolt, f_u: MPa) -> ratio:
    alpha_b_inner: ratio = min(p_1 / (3 * d_0) - 0.25, bolt_class.f_ub / f_u, 1)  # Bearing factor of an inner row
    return alpha_b_inner


@clause("EN 1993-1-8", "Table 3.4")
def bolt_bearing(
    k_1: ratio,
    alpha_b: ratio,
    bolt: Bolt,
    t: mm,
    f_u: MPa,
    annex: Annex,
    k_hole: ratio | None = None,
    one_row_lap: bool = False,
) -> kN:
    """The resistance of one bolt, for the caller to name. `k_hole` reduces it for a hole that is not normal."""
    if one_row_lap and k_hole is not None:
        return k_hole * min(k_1 * alpha_b, 1.5) * f_u * bolt.d * t / annex.gamma_M2  # [Table 3.4, 3.6.1(10)]
    if one_row_lap:
        return min(k_1 * alpha_b, 1.5) * f_u * bolt.d * t / annex.gamma_M2  # [Table 3.4, 3.6.1(10)]
    if k_hole is not None:
        return k_hole * k_1 * alpha_b * f_u * bolt.d * t / annex.gamma_M2
    return k_1 * alpha_b * f_u * bolt.d * t / annex.gamma_M2


@clause("EN 1993-1-8", "3.7(1)")
def group_bearing(F_v: kN, n: int, bearings: list[kN], shares: list[kN]) -> kN:
    """n bolts that each resist F_v in shear, for the caller to name.

    `bearings` holds each different bearing resistance, and `shares` the terms of their sum over the group.
    """
    if F_v >= max(bearings):  # No bolt shears before it bears, so the resistances add
        return sum(shares)
    return n * min(bearings)
