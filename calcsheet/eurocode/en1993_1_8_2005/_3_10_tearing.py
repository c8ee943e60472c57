"""What holes take from a ply: block tearing (3.10.2), and an angle bolted through one leg (3.10.3)."""

from calcsheet import Annex, Section, clause
from calcsheet.maths import sqrt
from calcsheet.units import MPa, kN, mm, mm2, ratio

from ._3_5_holes import Holes


@clause("EN 1993-1-8", "3.10.2")
def block_tearing(A_nt: mm2, A_nv: mm2, f_y: MPa, f_u: MPa, annex: Annex, eccentric: bool) -> kN:
    """The resistance of a block, for the caller to name."""
    if eccentric:
        return 0.5 * f_u * A_nt / annex.gamma_M2_net + f_y * A_nv / (sqrt(3) * annex.gamma_M0)  # [(3.10)]
    return f_u * A_nt / annex.gamma_M2_net + f_y * A_nv / (sqrt(3) * annex.gamma_M0)  # [(3.9)]


@clause("EN 1993-1-8", "3.10.2")
def shear_face(holes: Holes) -> mm:
    if holes.p_1 is None:
        l_v: mm = holes.e_1 - 0.5 * holes.d_0  # Net length of a face in shear
    else:
        l_v = holes.e_1 + (holes.n_1 - 1) * holes.p_1 - (holes.n_1 - 0.5) * holes.d_0
    return l_v


@clause("EN 1993-1-8", "3.10.2(2)")
def concentric_tearing(holes: Holes, p_2: mm, t: mm, f_y: MPa, f_u: MPa, annex: Annex) -> kN:
    """A plate pulled along its length by two or more lines of bolts, p_2 apart."""
    l_v = shear_face(holes)
    A_nv: mm2 = 2 * t * l_v  # Net area of the block in shear
    two_lines = holes.n_2 == 2
    if two_lines:
        # Net area in tension: the middle block, or the two outer strips
        A_nt: mm2 = t * min(p_2 - holes.d_0, 2 * holes.e_2 - holes.d_0)
    else:
        A_nt = t * (holes.n_2 - 1) * (p_2 - holes.d_0)  # Net area of the block in tension
    V_eff_Rd: kN = block_tearing(A_nt, A_nv, f_y, f_u, annex, False)  # Block tearing resistance
    return V_eff_Rd


@clause("EN 1993-1-8", "3.10.2(3)")
def corner_areas(holes: Holes, t: mm) -> tuple[mm2, mm2]:
    """A_nt and A_nv of a corner that holds all the bolts."""
    l_v = shear_face(holes)
    A_nv: mm2 = t * l_v  # Net area of the block in shear
    if holes.p_2 is None:
        A_nt: mm2 = t * (holes.e_2 - 0.5 * holes.d_0)  # Net area of the block in tension
    else:
        A_nt = t * (holes.e_2 + (holes.n_2 - 1) * holes.p_2 - (holes.n_2 - 0.5) * holes.d_0)
    return A_nt, A_nv


@clause("EN 1993-1-8", "3.10.2(3)")
def eccentric_tearing(holes: Holes, t: mm, f_y: MPa, f_u: MPa, annex: Annex) -> kN:
    """A corner torn from a beam end, a cleat or the leg of an angle."""
    A_nt, A_nv = corner_areas(holes, t)
    V_eff_Rd: kN = block_tearing(A_nt, A_nv, f_y, f_u, annex, True)  # Block tearing resistance
    return V_eff_Rd


@clause("EN 1993-1-8", "3.10.3")
def angle_net_resistance(section: Section, holes: Holes, short_leg: bool, f_u: MPa, annex: Annex) -> kN:
    """An angle in tension, with one line of bolts in one leg."""
    if holes.p_1 is None:
        # Net fracture at one bolt [(3.11)]
        N_u_Rd: kN = 2 * (holes.e_2 - 0.5 * holes.d_0) * section.t * f_u / annex.gamma_M2_net
        return N_u_Rd
    if short_leg:
        # Net area, as of an equal angle with the shorter leg [3.10.3(2)]
        A_net: mm2 = section.A - (section.h - section.b) * section.t - holes.d_0 * section.t
    else:
        A_net = section.A - holes.d_0 * section.t  # Net area of the angle
    # Where the pitch lies between 2.5 d_0 and 5 d_0 [Table 3.8]
    k_pitch: ratio = min(max((holes.p_1 / holes.d_0 - 2.5) / 2.5, 0), 1)
    two_bolts = holes.n_1 == 2
    if two_bolts:
        beta: ratio = 0.4 + 0.3 * k_pitch  # Reduction for two bolts [Table 3.8]
    else:
        beta = 0.5 + 0.2 * k_pitch  # Reduction for three or more bolts [Table 3.8]
    N_u_Rd = beta * A_net * f_u / annex.gamma_M2_net  # Net fracture [(3.12), (3.13)]
    return N_u_Rd
