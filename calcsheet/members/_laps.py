"""A bolted lap: its group of bolts in shear, and in bearing on the plies."""

from typing import NamedTuple

from calcsheet import Annex, assume, clause, require
from calcsheet.eurocode.en1993_1_8_2005 import (
    Bolt,
    Holes,
    bolt_bearing,
    bolt_shear,
    edge_factor,
    end_row_factor,
    group_bearing,
    inner_row_factor,
    joint_length,
    long_joint_factor,
    packing_factor,
)
from calcsheet.units import MPa, kN, mm, ratio, u


class Plies(NamedTuple):
    """The shear planes of a lap, and the packing between its plies."""

    n_s: int
    t_pack: mm
    threads_in_shear: bool


@clause("EN 1993-1-1", "6.2.2.2(3)")
def countersunk_holes(holes: Holes, h_cs: mm, t: mm) -> Holes:
    """Plain holes that take as much from a net section as 90° countersinks of depth h_cs take from a ply t."""
    require(h_cs <= t - 2 * u.mm, h_cs, f"is {h_cs}, and must be at least 2 mm less than the ply, which is {t} thick.")
    require(
        h_cs <= 0.6 * holes.d_0, h_cs, f"must be at most 0.6 d_0 = {0.6 * holes.d_0}, or the countersinks can meet."
    )
    d_cs: mm = holes.d_0 + h_cs**2 / t  # Mean width of a countersunk hole, for net areas
    return holes._replace(d_0=d_cs)


@clause("EN 1993-1-8", "Table 3.4")
def lap_shear(
    holes: Holes, bolt: Bolt, bolt_class: Bolt, n: int, annex: Annex, plies: Plies | None = None
) -> tuple[kN, kN]:
    """The resistance of one bolt on each plane, and of all n. Without `plies` it is one plane, through the thread."""
    beta_Lf = long_joint_factor(joint_length(holes), bolt)
    if plies is None:
        F_v_Rd: kN = beta_Lf * bolt_shear(bolt, bolt_class, annex)  # Shear resistance of a bolt
        V_v_Rd: kN = n * F_v_Rd  # Shear resistance of the group [3.7(1)]
    else:
        beta_p = packing_factor(plies.t_pack, bolt)
        # Shear resistance of a bolt, on each plane
        F_v_Rd = beta_Lf * beta_p * bolt_shear(bolt, bolt_class, annex, plies.threads_in_shear)
        V_v_Rd = n * plies.n_s * F_v_Rd
    return F_v_Rd, V_v_Rd


@clause("EN 1993-1-8", "Table 3.4")
def lap_bearing(
    holes: Holes,
    bolt: Bolt,
    bolt_class: Bolt,
    t: mm,
    f_u: MPa,
    n: int,
    F_v: kN,
    annex: Annex,
    single_lap: bool = True,
    k_hole: ratio | None = None,
) -> kN:
    """A group of n bolts through plies that end at its opposite ends. F_v is the shear that one bolt can take."""
    one_row_lap = single_lap and holes.p_1 is None
    if one_row_lap:
        assume("A single lap with one row has washers under both head and nut, hardened for classes 8.8 and 10.9.")
    k_1 = edge_factor(holes)
    alpha_b_end = end_row_factor(holes.e_1, holes.d_0, bolt_class, f_u)
    # Bearing of an end bolt in an edge line
    F_b_Rd_end: kN = bolt_bearing(k_1, alpha_b_end, bolt, t, f_u, annex, k_hole, one_row_lap)
    edge, middle = [F_b_Rd_end], []
    if holes.p_1 is not None:
        alpha_b_inner = inner_row_factor(holes.p_1, holes.d_0, bolt_class, f_u)
        # Bearing of an inner bolt in an edge line
        F_b_Rd_inner: kN = bolt_bearing(k_1, alpha_b_inner, bolt, t, f_u, annex, k_hole)
        edge.append(F_b_Rd_inner)
    inner_lines = holes.n_2 > 2
    if inner_lines and holes.p_2 is not None:
        k_1_mid: ratio = min(1.4 * holes.p_2 / holes.d_0 - 1.7, 2.5)  # Bearing factor of an inner line
        # Bearing of an end bolt in an inner line
        F_b_Rd_end_mid: kN = bolt_bearing(k_1_mid, alpha_b_end, bolt, t, f_u, annex, k_hole, one_row_lap)
        middle.append(F_b_Rd_end_mid)
        if holes.p_1 is not None:
            # Bearing of an inner bolt in an inner line
            F_b_Rd_inner_mid: kN = bolt_bearing(k_1_mid, alpha_b_inner, bolt, t, f_u, annex, k_hole)
            middle.append(F_b_Rd_inner_mid)
        shares = [2 * line_bearing(holes.n_1, edge), (holes.n_2 - 2) * line_bearing(holes.n_1, middle)]
    else:
        shares = [holes.n_2 * line_bearing(holes.n_1, edge)]
    V_b_Rd: kN = group_bearing(F_v, n, [*edge, *middle], shares)  # Bearing resistance of the group
    return V_b_Rd


@clause("EN 1993-1-8", "3.7(1)")
def line_bearing(n_1: int, bearings: list[kN]) -> kN:
    """The sum along one line, from its end and inner values. Each outer bolt is the end bolt of one of the plies."""
    one_row = n_1 == 1
    if one_row:
        return bearings[0]
    return 2 * min(bearings) + (n_1 - 2) * bearings[1]
