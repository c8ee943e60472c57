"""A cross-section under axial force and bending together, with what high shear has left of it (6.2.9, 6.2.10)."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, note, require
from calcsheet.maths import sqrt
from calcsheet.units import MPa, cm2, cm3, kN, kNm, mm, ratio

from ._6_2_3_axial import Net
from ._6_2_5_bending import moment_resistance


class Moduli(NamedTuple):
    """A modulus is None where a Class 4 section has no effective one."""

    A: cm2
    W_y: cm3 | None
    W_z: cm3 | None


class Reduced(NamedTuple):
    """What high shear and holes leave. `A` is the area that resists, and `rho` the reduction of the web."""

    rho: ratio
    A: cm2
    N_Rd: kN
    M_y_Rd: kNm | None
    M_z_Rd: kNm | None


class Plastic(NamedTuple):
    """The plastic moment resistances under an axial force, and the exponents of (6.41)."""

    M_y_Rd: kNm
    M_z_Rd: kNm | None
    alpha: ratio = 1
    beta: ratio = 1


class Interaction(NamedTuple):
    """`plastic` is None for the linear rule, and `biaxial` is None unless (6.41) applies."""

    n: ratio
    plastic: Plastic | None
    combined: ratio
    biaxial: ratio | None


@clause("EN 1993-1-1", "(6.29)")
def weakened_section(moduli: Moduli, rho: ratio, net: Net | None, N_t_Rd: kN | None, f_y: MPa, annex: Annex) -> Reduced:
    """The whole section at the strength that the shear leaves. N_t_Rd is given only in tension."""
    strength, M_y, M_z, high = f_y, None, None, rho > 0
    if high:
        f_y_V: MPa = (1 - rho) * f_y  # Strength left by high shear, taken for the whole section
        strength = f_y_V
    if N_t_Rd is not None and not high:
        N_V_Rd: kN = N_t_Rd  # Axial resistance, allowing for shear [6.2.10]
    elif N_t_Rd is not None and net is not None:
        N_V_Rd = net.k_y * moduli.A * strength / annex.gamma_M0
    else:
        N_V_Rd = moduli.A * strength / annex.gamma_M0
    if moduli.W_y is not None:
        moment = moment_resistance(moduli.W_y, strength, annex)
        M_V_y_Rd: kNm = moment if net is None else net.k_y * moment  # Bending resistance about y-y, allowing for shear
        M_y = M_V_y_Rd
    if moduli.W_z is not None:
        moment = moment_resistance(moduli.W_z, strength, annex)
        M_V_z_Rd: kNm = moment if net is None else net.k_z * moment  # Bending resistance about z-z, allowing for shear
        M_z = M_V_z_Rd
    return Reduced(rho, moduli.A, N_V_Rd, M_y, M_z)


@clause("EN 1993-1-1", "6.2.9.1(5)")
def plastic_i_section(
    section: Section, N_Ed: kN, n: ratio, M_y_Rd: kNm, reduced: Reduced, h_w: mm, f_y: MPa, annex: Annex
) -> Plastic:
    a: ratio = min(max((reduced.A - 2 * section.b * section.t_f) / reduced.A, 0), 0.5)  # Share outside the flanges
    web, high = h_w * section.t_w * f_y / annex.gamma_M0, reduced.rho > 0  # [6.2.9.1(4)]
    N_w_Rd: kN = (1 - reduced.rho) * web if high else web  # Axial resistance of the web [6.2.9.1(4)]
    if n <= 0.25 and abs(N_Ed) <= 0.5 * N_w_Rd:  # [(6.33), (6.34)]
        M_N_y_Rd: kNm = M_y_Rd  # The axial force is too small to reduce the resistance about y-y [6.2.9.1(4)]
    else:
        M_N_y_Rd = M_y_Rd * min(1, (1 - n) / (1 - 0.5 * a))  # Resistance about y-y with the axial force [(6.36)]
    if reduced.M_z_Rd is None:
        return Plastic(M_N_y_Rd, None)
    if abs(N_Ed) <= N_w_Rd or n <= a:  # [(6.35), (6.37)]
        M_N_z_Rd: kNm = reduced.M_z_Rd  # The axial force is too small to reduce the resistance about z-z [(6.37)]
    else:
        M_N_z_Rd = reduced.M_z_Rd * (1 - ((n - a) / (1 - a)) ** 2)  # Resistance about z-z with the force [(6.38)]
    alpha_biaxial: ratio = 2  # Exponent on the y-y term [6.2.9.1(6)]
    beta_biaxial: ratio = max(5 * n, 1)  # Exponent on the z-z term [6.2.9.1(6)]
    return Plastic(M_N_y_Rd, M_N_z_Rd, alpha_biaxial, beta_biaxial)


@clause("EN 1993-1-1", "6.2.9.1(5)")
def plastic_rectangular_tube(section: Section, n: ratio, M_y_Rd: kNm, reduced: Reduced) -> Plastic:
    a: ratio = min(max((reduced.A - 2 * section.b * section.t) / reduced.A, 0), 0.5)  # Share outside the flanges
    M_N_y_Rd: kNm = M_y_Rd * min(1, (1 - n) / (1 - 0.5 * a))  # Resistance about y-y with the axial force [(6.39)]
    if reduced.M_z_Rd is None:
        return Plastic(M_N_y_Rd, None)
    a_f: ratio = min((section.A - 2 * section.h * section.t) / section.A, 0.5)  # Share outside the webs
    M_N_z_Rd: kNm = reduced.M_z_Rd * min(1, (1 - n) / (1 - 0.5 * a_f))  # Resistance about z-z with the force [(6.40)]
    if n <= 0.8:  # [6.2.9.1(6)]
        alpha_biaxial: ratio = min(1.66 / (1 - 1.13 * n**2), 6)  # Exponent on the y-y term [6.2.9.1(6)]
    else:
        alpha_biaxial = 6
    beta_biaxial: ratio = alpha_biaxial  # Exponent on the z-z term [6.2.9.1(6)]
    return Plastic(M_N_y_Rd, M_N_z_Rd, alpha_biaxial, beta_biaxial)


@clause("EN 1993-1-1", "6.2.9.1")
def plastic_moments(
    section: Section, N_Ed: kN, n: ratio, M_y_Rd: kNm, reduced: Reduced, h_w: mm, f_y: MPa, annex: Annex
) -> Plastic:
    """An I, H or hollow section of Class 1 or 2, under the share n, below 1, of its axial resistance."""
    if section.shape == "I":
        return plastic_i_section(section, N_Ed, n, M_y_Rd, reduced, h_w, f_y, annex)
    if section.shape == "RHS":
        return plastic_rectangular_tube(section, n, M_y_Rd, reduced)
    M_N_y_Rd: kNm = M_y_Rd * (1 - n**1.7)  # Resistance about any axis with the axial force [6.2.9.1(6)]
    return Plastic(M_N_y_Rd, None)


@clause("EN 1993-1-1", "6.2.9")
def interaction(
    section: Section,
    N_Ed: kN,
    M_y_Ed: kNm,
    M_z_Ed: kNm,
    reduced: Reduced,
    plastic: bool,
    h_w: mm,
    f_y: MPa,
    annex: Annex,
) -> Interaction:
    """The moments are sizes. With `plastic`, 6.2.9.1 is used wherever it holds; otherwise the ratios are added."""
    n: ratio = abs(N_Ed) / reduced.N_Rd  # Share of the axial resistance that is used
    M_y, M_y_Rd, M_z_Rd = M_y_Ed, reduced.M_y_Rd, reduced.M_z_Rd
    about_y, about_z = M_y_Ed > 0, M_z_Ed > 0
    if section.shape in ("CHS", "round") and about_z:
        M_Ed: kNm = sqrt(M_y_Ed**2 + M_z_Ed**2)  # Resultant moment
        M_y, about_y, about_z = M_Ed, True, False
    known = (M_y_Rd is not None or not about_y) and (M_z_Rd is not None or not about_z)
    require(known, section, f"the bending resistance of {section} cannot be found.")
    found, exhausted = None, n >= 1
    if plastic and exhausted:
        note("The axial force leaves no plastic resistance to bending, so the ratios are added.")
    elif plastic and M_y_Rd is not None and section.shape in ("I", "RHS", "CHS"):
        found = plastic_moments(section, N_Ed, n, M_y_Rd, reduced, h_w, f_y, annex)
        M_y_Rd, M_z_Rd = found.M_y_Rd, found.M_z_Rd
    shares = [n]
    if about_y and M_y_Rd is not None:
        shares.append(M_y / M_y_Rd)
    if about_z and M_z_Rd is not None:
        shares.append(M_z_Ed / M_z_Rd)
    if found is None:
        ratio_combined: ratio = sum(shares)  # Linear interaction [(6.2), (6.42), (6.44)]
        return Interaction(n, None, ratio_combined, None)
    ratio_combined = max(shares)  # Plastic interaction, one axis at a time [(6.31)]
    if not (about_y and about_z):
        return Interaction(n, found, ratio_combined, None)
    ratio_biaxial: ratio = shares[1] ** found.alpha + shares[2] ** found.beta  # Bending about both axes [(6.41)]
    return Interaction(n, found, ratio_combined, ratio_biaxial)
