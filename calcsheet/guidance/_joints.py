"""Good practice in joints: end plates that act as pins, their first sizes, room for a washer, and welds by forces."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, warn
from calcsheet.eurocode.en1993_1_1_2005 import plastic_shear_resistance
from calcsheet.eurocode.en1993_1_8_2005 import Bolt, Metal, Throat
from calcsheet.maths import ceil, cos, floor, sin, sqrt
from calcsheet.units import MPa, N_per_mm, deg, kN, mm, mm2, ratio, u


class Sizes(NamedTuple):
    n_1: int
    a: mm


@clause("SCI P358")
def ductile_thickness(bolt: Bolt, bolt_class: Bolt, f_y: MPa) -> mm:
    """The thickest part that yields in bending before the bolts break, for the caller to name."""
    return bolt.d / 2.8 * sqrt(bolt_class.f_ub / f_y)


@clause("Access Steel SN014")
def web_weld_throat(section: Section, f_y: MPa, metal: Metal, annex: Annex) -> mm:
    # Throat that makes the two welds stronger than the web in shear
    a_min: mm = section.t_w * f_y * metal.beta_w * annex.gamma_M2 / (sqrt(3) * metal.f_u * annex.gamma_M0)
    return a_min


@clause("SCI student example 10")
def first_thickness(section: Section, bolt: Bolt) -> mm:
    light = section.h < 500 * u.mm and bolt.d < 20 * u.mm
    if light:
        t_p: mm = 8  # First thickness of the plate, for a beam below 500 mm deep and small bolts
    else:
        t_p = 10  # First thickness of the plate
    return t_p


@clause("SCI student example 10")
def first_sizes(V_Ed: kN, section: Section, f_y: MPa, F_v_Rd: kN, e_1: mm, p_1: mm, a_min: mm, annex: Annex) -> Sizes:
    """The rows and the weld to try first. The rows stop at what fits between the flanges."""
    A_web: mm2 = section.h * section.t_w  # Rough shear area of the beam
    V_c_Rd: kN = plastic_shear_resistance(A_web, f_y, annex)  # Rough shear resistance of the beam
    if V_Ed <= 0.75 * V_c_Rd:
        note("A partial-depth plate suits this shear.")
    else:
        warn("The shear is more than 0.75 of the beam's resistance, which calls for a full-depth plate.")
    # Depth for torsional restraint, and for the web in shear
    h_p_req: mm = max(0.6, V_Ed / (0.9 * V_c_Rd)) * section.h
    n_depth: int = ceil((h_p_req - 2 * e_1) / p_1) + 1  # Rows that give this depth
    n_shear: int = ceil(V_Ed / (2 * 0.8 * F_v_Rd))  # Rows that carry the shear
    n_fit: int = floor((section.h - 2 * section.t_f - 2 * e_1) / p_1) + 1  # Rows that fit between the flanges
    n_1: int = max(min(max(n_depth, n_shear), n_fit), 2)  # First number of rows
    a: mm = max(ceil(a_min / u.mm), 3) * u.mm  # First throat, in whole millimetres
    return Sizes(n_1, a)


@clause("Geometry")
def room_on_leg(angle: Section, width: mm, bolt: Bolt) -> mm:
    """`width` is that of the bolted leg."""
    e_2_max: mm = width - angle.t - bolt.d_w / 2  # Largest edge distance at which the washer clears the other leg
    return e_2_max


@clause("SCI Concise Eurocodes", "8.3.3.3(5)")
def equivalent_force(P_L: N_per_mm, P_T: N_per_mm, theta: deg, a: mm, F_w_Rd: N_per_mm, throat: Throat) -> None:
    """The directional method once more, as forces per length."""
    K: ratio = sqrt(3 / (1 + 2 * cos(theta) ** 2))  # Gain in strength across the run
    F_w_Ed: N_per_mm = sqrt(P_L**2 + (P_T / K) ** 2)  # Equivalent force per length
    inclined = theta > 0
    if inclined:
        # Resistance per length to a transverse force alone
        F_w_T_Rd: N_per_mm = min(K * F_w_Rd, a * throat.sigma_perp_Rd / sin(theta))
    else:
        F_w_T_Rd = K * F_w_Rd
