"""Fillet welds (4.5) and butt welds (4.7)."""

from typing import Literal, NamedTuple

from calcsheet import TAB, Annex, Grade, clause, numerical, require, warn
from calcsheet.catalogue.tables import built_in
from calcsheet.maths import cos, sin, sqrt
from calcsheet.units import MPa, N_per_mm, deg, kN, mm, ratio, u

CORRELATION = built_in("weld-correlation", "correlation factors")

Ends = Literal["throat", "leg", "none"]
ENDS = {"throat": "One throat", "leg": "One leg", "none": "Nothing: full size to the end"}


class Metal(NamedTuple):
    """What the strength of a weld is taken from."""

    f_u: MPa
    beta_w: ratio


class Throat(NamedTuple):
    """The two conditions of the directional method."""

    sigma_eq: MPa
    sigma_eq_Rd: MPa
    sigma_perp: MPa
    sigma_perp_Rd: MPa


@clause("EN 1993-1-8", "Table 4.1")
def weld_metal(f_u: MPa, grade: str) -> Metal:
    beta_w: ratio = TAB(CORRELATION, grade, "beta_w")  # Correlation factor
    return Metal(f_u, beta_w)


@numerical
def weaker_grade(f_u_1: float, grade_1: Grade, f_u_2: float, grade_2: Grade) -> str:
    """The grade with the lower f_u. Of two that are equal, the higher grade has the less favourable beta_w."""
    if abs(f_u_1 - f_u_2) <= 1e-9 * f_u_1:
        return max(grade_1.name, grade_2.name)
    return grade_1.name if f_u_1 < f_u_2 else grade_2.name


@clause("EN 1993-1-8", "4.5.3.2(7)")
def weaker_part(f_u_1: MPa, grade_1: Grade, f_u_2: MPa, grade_2: Grade) -> Metal:
    f_uw: MPa = min(f_u_1, f_u_2)  # Ultimate strength of the weaker part
    return weld_metal(f_uw, weaker_grade(f_u_1, grade_1, f_u_2, grade_2))


@clause("EN 1993-1-8", "4.1(1)")
def warn_if_thin(t: mm, part: str, hollow: bool = False) -> None:
    thin = t < 2.5 * u.mm if hollow else t < 4 * u.mm
    if thin:
        least = "2.5 mm" if hollow else "4 mm"
        warn(f"The {part} is thinner than {least}, so its welds are outside EN 1993-1-8. Check them to EN 1993-1-3.")


@clause("EN 1993-1-8", "4.5.2(2)")
def least_throat(a: mm, blamed: str = "a") -> None:
    require(a >= 3 * u.mm, blamed, f"the throat is {a}, and must be at least 3 mm (4.5.2(2)).")


@clause("EN 1993-1-8", "4.5.2(1)")
def throat_of_leg(s: mm) -> mm:
    a: mm = 0.7 * s  # Throat thickness
    least_throat(a, "s")
    return a


@clause("EN 1993-1-8", "4.5.1(2)")
def least_length(l_eff: mm, a: mm, blamed: mm) -> None:
    reason = f"gives an effective length of {l_eff}. A weld needs 30 mm, and 6 a = {6 * a}, to carry load (4.5.1(2))."
    require(l_eff >= max(30 * u.mm, 6 * a), blamed, reason)


@clause("EN 1993-1-8", "4.5.1(1)")
def effective_length(L: mm, a: mm, ends: str) -> mm:
    if ends == "throat":
        l_eff: mm = L - 2 * a  # Effective length of one run
    elif ends == "leg":
        l_eff = L - 2 * a / 0.7
    else:
        l_eff = L
    least_length(l_eff, a, L)
    return l_eff


@clause("EN 1993-1-8", "4.11(3)")
def long_lap_factor(L_j: mm, a: mm) -> ratio:
    require(L_j < 900 * a, L_j, f"a lap L_j of 900 a = {900 * a} or more has no resistance left (4.11(3)).")
    beta_Lw: ratio = min(1.2 - 0.2 * L_j / (150 * a), 1)  # Long-joint factor [(4.9)]
    return beta_Lw


@clause("EN 1993-1-8", "(4.4)")
def shear_strength(metal: Metal, annex: Annex) -> MPa:
    f_vw_d: MPa = metal.f_u / (sqrt(3) * metal.beta_w * annex.gamma_M2)  # Design shear strength of the weld
    return f_vw_d


@clause("EN 1993-1-8", "(4.3)")
def resistance_per_length(a: mm, metal: Metal, annex: Annex, beta_Lw: ratio | None = None) -> N_per_mm:
    f_vw_d = shear_strength(metal, annex)
    if beta_Lw is None:
        F_w_Rd: N_per_mm = f_vw_d * a  # Resistance of one run per length
    else:
        F_w_Rd = beta_Lw * f_vw_d * a
    return F_w_Rd


@clause("EN 1993-1-8", "4.5.3.2")
def throat_stresses(
    P_L: N_per_mm, P_T: N_per_mm, theta: deg, a: mm, beta_Lw: ratio, metal: Metal, annex: Annex
) -> Throat:
    """theta lies between the transverse force P_T and the plane of the throat."""
    sigma_perp: MPa = P_T * sin(theta) / a  # Normal stress on the throat
    tau_perp: MPa = P_T * cos(theta) / a  # Shear stress across the run
    tau_par: MPa = P_L / a  # Shear stress along the run
    sigma_eq: MPa = sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))  # Equivalent stress [(4.1)]
    sigma_eq_Rd: MPa = beta_Lw * metal.f_u / (metal.beta_w * annex.gamma_M2)  # Its limit [(4.1)]
    sigma_perp_Rd: MPa = beta_Lw * 0.9 * metal.f_u / annex.gamma_M2  # Limit on the normal stress [(4.1)]
    return Throat(sigma_eq, sigma_eq_Rd, sigma_perp, sigma_perp_Rd)


@clause("EN 1993-1-8", "4.5.3.2")
def transverse_pair(a: mm, L: mm, metal: Metal, gamma_M: ratio) -> kN:
    """Two equal-leg fillets that join a plate at right angles and are pulled across their length."""
    return sqrt(2) * a * L * metal.f_u / (metal.beta_w * gamma_M)


@clause("EN 1993-1-8", "4.7.3(1)")
def acts_as_full_penetration(a: mm, c_nom: mm, t: mm) -> bool:
    """A T-butt joint with a nominal throat a on each side of a stem t, and an unwelded gap c_nom."""
    require(c_nom < t, c_nom, f"must be less than the thickness of the stem, which is {t}.")
    # The joint counts as a full-penetration weld
    full_penetration: bool = 2 * a >= t and c_nom <= min(t / 5, 3 * u.mm)
    return full_penetration
