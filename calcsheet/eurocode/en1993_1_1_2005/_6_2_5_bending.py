"""Resistance of a cross-section to bending, and what high shear takes from it (6.2.8)."""

from typing import Any

from calcsheet import Annex, Section, clause
from calcsheet.units import MPa, cm3, kN, kNm, mm, mm2, ratio

from ._5_5_limits import is_plastic, is_slender
from ._5_5_parts import thickness_of_webs


@clause("EN 1993-1-1", "6.2.5(2)")
def modulus_of_class(number: int, W_pl: cm3, W_el: cm3, W_eff: cm3 | None = None) -> Any:
    """For the caller to name. Class 4 has none unless W_eff is given."""
    if is_plastic(number):
        return W_pl
    return W_eff if is_slender(number) else W_el


@clause("EN 1993-1-1", "6.2.5")
def moment_resistance(W: cm3, f_y: MPa, annex: Annex) -> kNm:
    """The resistance of a modulus, for the caller to name."""
    return W * f_y / annex.gamma_M0


@clause("EN 1993-1-1", "6.2.8(3)")
def shear_reduction(V_Ed: kN, V_Rd: kN) -> ratio:
    if V_Ed <= 0.5 * V_Rd:  # [6.2.8(2)]
        rho: ratio = 0  # Low shear leaves the bending resistance whole [6.2.8(2)]
    else:
        rho = min((2 * V_Ed / V_Rd - 1) ** 2, 1)  # Reduction for high shear [6.2.8(3)]
    return rho


@clause("EN 1993-1-1", "6.2.8")
def weakened_depth(section: Section, A_v: mm2, h_w: mm) -> mm:
    """The depth of the webs that high shear weakens, for the caller to name."""
    if section.shape == "I":
        return h_w
    return A_v / thickness_of_webs(section)  # [6.2.10(3)]


@clause("EN 1993-1-1", "6.2.8")
def web_modulus(section: Section, h_w: mm, t_w: mm, plastic: bool) -> cm3:
    """What a depth h_w of web, t_w thick in all, adds to the modulus about y-y. For the caller to name."""
    if plastic:
        return h_w**2 * t_w / 4  # [(6.30)]
    return t_w * h_w**3 / (6 * section.h)  # [6.2.10(3)]


@clause("EN 1993-1-1", "6.2.8")
def weakened_modulus(section: Section, rho: ratio, h_w: mm, t_w: mm, plastic: bool = True) -> cm3:
    """The modulus about y-y when that web loses the share rho, for the caller to name."""
    if plastic:
        return section.W_pl_y - rho * web_modulus(section, h_w, t_w, True)  # [(6.30)]
    return section.W_el_y - rho * web_modulus(section, h_w, t_w, False)  # [6.2.10(3)]
