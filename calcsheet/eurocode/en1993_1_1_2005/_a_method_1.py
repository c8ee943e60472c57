"""Annex A, as corrected in 2009: the interaction factors of method 1."""

from typing import NamedTuple

from calcsheet import Annex, Section, clause, subscript
from calcsheet.analysis.moment_diagrams import Diagram, deflection_moment
from calcsheet.maths import pi, sqrt
from calcsheet.units import cm2, cm3, kN, kNm, ratio

from ._6_3_3_interaction import Beam, Factors, Strut


class Nearness(NamedTuple):
    """The compression over each critical force, and the terms that follow from it."""

    r_y: ratio
    r_z: ratio
    r_T: ratio
    mu_y: ratio
    mu_z: ratio


class Moments(NamedTuple):
    """The equivalent uniform moment factors, and the terms for twisting that lie behind them."""

    C_my: ratio
    C_mz: ratio
    C_mLT: ratio
    a_LT: ratio
    lambda_0: ratio


class Shares(NamedTuple):
    """Each effect over its resistance."""

    n_pl: ratio
    m_y: ratio
    m_z: ratio


@clause("EN 1993-1-1", "Table A.1")
def nearness_to_buckling(N_Ed: kN, strut: Strut, N_cr_T: kN | None) -> Nearness:
    """N_Ed must be below every critical force. N_cr_T is None if the member cannot buckle by twisting."""
    about_y = strut.modes["y"]
    r_y: ratio = N_Ed / about_y.N_cr  # Compression over the critical force about y-y
    mu_y: ratio = (1 - r_y) / (1 - about_y.chi * r_y)  # Second-order term about y-y
    if "z" in strut.modes:
        r_z: ratio = N_Ed / strut.modes["z"].N_cr  # Compression over the critical force about z-z
        mu_z: ratio = (1 - r_z) / (1 - strut.modes["z"].chi * r_z)  # Second-order term about z-z
    else:
        r_z = 0
        mu_z = 1
    r_T: ratio = 0 if N_cr_T is None else N_Ed / N_cr_T  # Compression over the torsional critical force
    return Nearness(r_y, r_z, r_T, mu_y, mu_z)


@clause("EN 1993-1-1", "Table A.2")
def diagram_factor(diagram: Diagram, r: ratio, axis: str) -> ratio:
    if diagram.load == "none":
        return 0.79 + 0.21 * diagram.psi + 0.36 * (diagram.psi - 0.33) * r
    with subscript(axis):
        w_max: kNm = deflection_moment(diagram)  # Largest deflection, times EI/L²
    return 1 + (pi**2 * w_max / diagram.M_Ed - 1) * r


@clause("EN 1993-1-1", "Table A.2")
def basic_factor(diagram: Diagram, r: ratio, bracing: str, axis: str) -> ratio:
    """C_mi,0, for the caller to name. It is at least 1 where the diagram does not set it."""
    factor = diagram_factor(diagram, r, axis)
    return factor if bracing == "diagram" else max(factor, 1)


@clause("EN 1993-1-1", "Table A.1")
def equivalent_moments(
    section: Section, N_Ed: kN, M_y_Ed: kNm, A: cm2, W: cm3, C_my_0: ratio, C_mz_0: ratio, near: Nearness, beam: Beam
) -> Moments:
    """A and W are the gross area and the elastic modulus about y-y, or those of a Class 4 section."""
    compressed, bent = N_Ed > 0, M_y_Ed > 0
    a_LT: ratio = max(1 - section.I_T / section.I_y, 0)  # How freely the section twists
    if compressed:
        epsilon_y: ratio = M_y_Ed / N_Ed * (A / W)  # Eccentricity of the compression, over the kern
    if beam.lambda_LT is None:
        lambda_0: ratio = 0  # The member cannot buckle by twisting
    else:
        lambda_0 = beam.lambda_LT * sqrt(beam.C_1)  # Lateral-torsional slenderness under a uniform moment
    if beam.lambda_LT is None or lambda_0 <= 0.2 * sqrt(beam.C_1) * ((1 - near.r_z) * (1 - near.r_T)) ** 0.25:
        C_my: ratio = C_my_0  # Moment factor about y-y
        C_mLT: ratio = 1  # Lateral-torsional moment factor
    else:
        twists = a_LT > 0
        if compressed:
            C_my = C_my_0 + (1 - C_my_0) * sqrt(epsilon_y) * a_LT / (1 + sqrt(epsilon_y) * a_LT)
        elif bent and twists:
            C_my = 1  # Moment factor about y-y: its limit as the compression vanishes
        else:
            C_my = C_my_0
        C_mLT = max(C_my**2 * a_LT / sqrt((1 - near.r_z) * (1 - near.r_T)), 1)
    C_mz: ratio = C_mz_0  # Moment factor about z-z
    return Moments(C_my, C_mz, C_mLT, a_LT, lambda_0)


@clause("EN 1993-1-1", "Table A.1")
def elastic_factors(moments: Moments, near: Nearness) -> Factors:
    """Class 3 and 4."""
    C_my, C_mz, C_mLT, _, _ = moments
    k_yy: ratio = C_my * C_mLT * near.mu_y / (1 - near.r_y)  # Factor on M_y_Ed for buckling about y-y
    k_yz: ratio = C_mz * near.mu_y / (1 - near.r_z)  # Factor on M_z_Ed for buckling about y-y
    k_zy: ratio = C_my * C_mLT * near.mu_z / (1 - near.r_y)  # Factor on M_y_Ed for buckling about z-z
    k_zz: ratio = C_mz * near.mu_z / (1 - near.r_z)  # Factor on M_z_Ed for buckling about z-z
    return Factors(k_yy, k_yz, k_zy, k_zz)


@clause("EN 1993-1-1", "Table A.1")
def plastic_shares(
    N_Ed: kN, N_Rk: kN, M_y_Ed: kNm, M_y_Rk: kNm, M_z_Ed: kNm, M_z_Rk: kNm, beam: Beam, annex: Annex
) -> Shares:
    n_pl: ratio = N_Ed * annex.gamma_M0 / N_Rk  # Share of the plastic axial resistance that is used
    m_y: ratio = M_y_Ed * annex.gamma_M0 / (beam.chi_LT_mod * M_y_Rk)  # Share of the moment resistance about y-y
    m_z: ratio = M_z_Ed * annex.gamma_M0 / M_z_Rk  # Share of the moment resistance about z-z
    return Shares(n_pl, m_y, m_z)


@clause("EN 1993-1-1", "Table A.1")
def plastic_factors(section: Section, moments: Moments, near: Nearness, strut: Strut, shares: Shares) -> Factors:
    """Class 1 and 2."""
    (C_my, C_mz, C_mLT, a_LT, lambda_0), (n_pl, m_y, m_z), lambda_z = moments, shares, strut.lambda_z
    w_y: ratio = min(section.W_pl_y / section.W_el_y, 1.5)  # Shape factor about y-y
    w_z: ratio = min(section.W_pl_z / section.W_el_z, 1.5)  # Shape factor about z-z
    lambda_max: ratio = max(strut.lambda_y, lambda_z)  # The larger slenderness
    b_LT: ratio = 0.5 * a_LT * lambda_0**2 * m_y * m_z  # Effect of twisting on C_yy
    c_LT: ratio = 10 * a_LT * lambda_0**2 / (5 + lambda_z**4) * (m_y / C_my)  # Effect of twisting on C_yz
    d_LT: ratio = 2 * a_LT * lambda_0 / (0.1 + lambda_z**4) * (m_y / C_my) * (m_z / C_mz)  # Effect of twisting on C_zy
    e_LT: ratio = 1.7 * a_LT * lambda_0 / (0.1 + lambda_z**4) * (m_y / C_my)  # Effect of twisting on C_zz
    s_yy: ratio = 2 - 1.6 / w_y * C_my**2 * (lambda_max + lambda_max**2)  # Effect of slenderness on C_yy
    s_yz: ratio = 2 - 14 * C_mz**2 * lambda_max**2 / w_z**5  # Effect of slenderness on C_yz
    s_zy: ratio = 2 - 14 * C_my**2 * lambda_max**2 / w_y**5  # Effect of slenderness on C_zy
    s_zz: ratio = 2 - 1.6 / w_z * C_mz**2 * (lambda_max + lambda_max**2)  # Effect of slenderness on C_zz
    q_yz: ratio = 0.6 * sqrt(w_z / w_y)  # Coupling of M_z_Ed with buckling about y-y
    q_zy: ratio = 0.6 * sqrt(w_y / w_z)  # Coupling of M_y_Ed with buckling about z-z
    # Allowance for plasticity in k_yy
    C_yy: ratio = max(1 + (w_y - 1) * (s_yy * n_pl - b_LT), section.W_el_y / section.W_pl_y)
    # Allowance for plasticity in k_yz
    C_yz: ratio = max(1 + (w_z - 1) * (s_yz * n_pl - c_LT), q_yz * section.W_el_z / section.W_pl_z)
    # Allowance for plasticity in k_zy
    C_zy: ratio = max(1 + (w_y - 1) * (s_zy * n_pl - d_LT), q_zy * section.W_el_y / section.W_pl_y)
    # Allowance for plasticity in k_zz
    C_zz: ratio = max(1 + (w_z - 1) * (s_zz - e_LT) * n_pl, section.W_el_z / section.W_pl_z)
    k_yy: ratio = C_my * C_mLT * near.mu_y / ((1 - near.r_y) * C_yy)  # Factor on M_y_Ed for buckling about y-y
    k_yz: ratio = C_mz * near.mu_y * q_yz / ((1 - near.r_z) * C_yz)  # Factor on M_z_Ed for buckling about y-y
    k_zy: ratio = C_my * C_mLT * near.mu_z * q_zy / ((1 - near.r_y) * C_zy)  # Factor on M_y_Ed for buckling about z-z
    k_zz: ratio = C_mz * near.mu_z / ((1 - near.r_z) * C_zz)  # Factor on M_z_Ed for buckling about z-z
    return Factors(k_yy, k_yz, k_zy, k_zz)
