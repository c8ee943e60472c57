"""Strength and stiffness of normal and lightweight concrete."""

from typing import NamedTuple

from calcsheet import TAB, Annex, Row, clause
from calcsheet.catalogue.tables import built_in
from calcsheet.units import GPa, MPa, kg_per_m3, ratio, u

CONCRETES = built_in("concrete", "concrete classes")
"""The classes that EN 1994-1-1 3.1(2) admits. E_cm is always that of normal concrete with the same f_ck."""


class Concrete(NamedTuple):
    """`rho_dry` and `eta_1` are those of lightweight concrete, and mean nothing otherwise."""

    f_ck: MPa
    E_cm: GPa
    lightweight: bool = False
    rho_dry: kg_per_m3 = 0
    eta_1: ratio = 1


@clause("EN 1992-1-1", "Table 3.1")
def normal_concrete(concrete: Row, E_cm: GPa | None = None) -> Concrete:
    f_ck: MPa = TAB(concrete, "f_ck")  # Cylinder strength of the concrete
    if E_cm is None:
        E_cm = TAB(concrete, "E_cm")  # Secant modulus of the concrete
    return Concrete(f_ck, E_cm)


@clause("EN 1992-1-1", "11.3")
def lightweight_concrete(concrete: Row, rho_dry: kg_per_m3, E_cm: GPa | None = None) -> Concrete:
    """A modulus that is given is that of the lightweight concrete itself, and is not reduced."""
    f_ck: MPa = TAB(concrete, "f_ck")  # Cylinder strength of the lightweight concrete [Table 11.3.1]
    eta_1: ratio = 0.4 + 0.6 * rho_dry / (2200 * u.kg / u.m**3)  # Reduction on its tensile strength [(11.1)]
    if E_cm is None:
        E_cm_0: GPa = TAB(concrete, "E_cm")  # Secant modulus of normal concrete of that strength [Table 3.1]
        eta_E: ratio = (rho_dry / (2200 * u.kg / u.m**3)) ** 2  # Reduction on the modulus [(11.2)]
        E_cm = eta_E * E_cm_0  # Secant modulus of the lightweight concrete [11.3.2(1)]
    return Concrete(f_ck, E_cm, True, rho_dry, eta_1)


@clause("EN 1992-1-1", "(3.15)")
def compressive_strength(f_ck: MPa, annex: Annex) -> MPa:
    """For the caller to name."""
    return annex.alpha_cc * f_ck / annex.gamma_C
