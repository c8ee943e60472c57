"""The degree of shear connection (6.6.1.2), and the longitudinal shear that it puts into the slab (6.6.6)."""

from typing import NamedTuple

from calcsheet import Annex, check, clause, note
from calcsheet.eurocode.en1992_1_1_2004 import Concrete, flange_crushing_limit, flange_reinforcement
from calcsheet.units import MPa, deg, kN, m, mm2_per_m, ratio, u

from ._6_2_bending import Beam, Flange
from ._9_2_decking import Slab


class Connection(NamedTuple):
    N_c_f: kN
    N_c: kN
    eta_sc: ratio
    eta_sc_min: ratio


@clause("EN 1994-1-1", "6.2.1.3(3)")
def check_connection(N_sc: kN, flange: Flange, beam: Beam, L: m, f_y: MPa) -> Connection:
    """The degree of connection that ductile studs of resistance N_sc give a beam with equal flanges."""
    N_c_f: kN = min(flange.N_c_slab, beam.N_pl_a)  # Concrete force with full connection
    N_c: kN = min(N_sc, N_c_f)  # Concrete force with the studs provided
    eta_sc: ratio = N_c / N_c_f  # Degree of shear connection
    if L <= 25 * u.m:  # [6.6.1.2(1)]
        # Least degree of connection [(6.12)]
        eta_sc_min: ratio = max(0.4, 1 - 355 * u.MPa / f_y * (0.75 - 0.03 * L / u.m))
    else:
        eta_sc_min = 1  # A longer span needs full connection [(6.13)]
    check(eta_sc_min <= eta_sc, "Degree of shear connection")  # [6.6.1.2(1)]
    note("This ratio follows from the studs, not from the load.")  # [6.6.1.2(1)]
    note("The relaxations of the standard and of UK complementary guidance are not used.")  # [6.6.1.2(3)]
    return Connection(N_c_f, N_c, eta_sc, eta_sc_min)


@clause("EN 1994-1-1", "6.6.6")
def check_longitudinal_shear(
    Delta_N: kN, Delta_x: m, slab: Slab, mix: Concrete, A_sf: mm2_per_m, f_sk: MPa, theta_f: deg, annex: Annex
) -> None:
    """The plane through the concrete above the ribs, on each side of the beam, with no help from the decking."""
    v_Ed: MPa = Delta_N / (2 * slab.h_c * Delta_x)  # Shear stress on each side of the beam [EN 1992-1-1 (6.20)]
    v_Rd_max = flange_crushing_limit(theta_f, mix, annex)
    check(v_Ed <= v_Rd_max, "Crushing of the slab")  # [EN 1992-1-1 (6.22)]
    A_sf_req = flange_reinforcement(v_Ed, slab.h_c, theta_f, f_sk, mix, annex)
    check(A_sf_req <= A_sf, "Transverse reinforcement")  # [6.6.6.2]
    note("The ratios for v_Ed and A_sf follow from the studs, not from the load. The decking is given no share.")
