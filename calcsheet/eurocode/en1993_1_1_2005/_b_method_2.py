"""Annex B: the interaction factors of method 2."""

from calcsheet import clause, subscript
from calcsheet.analysis.moment_diagrams import Diagram
from calcsheet.units import ratio

from ._6_3_3_interaction import Factors, Strut


@clause("EN 1993-1-1", "Table B.3")
def tabulated_factor(diagram: Diagram, axis: str) -> ratio:
    """The equivalent uniform moment factor of a diagram between points that are braced."""
    uniform, psi = diagram.load == "uniform", diagram.psi
    with subscript(axis):
        if diagram.load == "none":
            C_m: ratio = max(0.6 + 0.4 * psi, 0.4)  # Equivalent uniform moment factor of the diagram
        elif abs(diagram.M_s) <= abs(diagram.M_h):
            alpha_s: ratio = diagram.M_s / diagram.M_h  # Moment at mid-length over the larger end moment
            if alpha_s >= 0:
                C_m = max(0.2 + 0.8 * alpha_s, 0.4)
            elif psi >= 0:
                C_m = max(0.1 - 0.8 * alpha_s, 0.4) if uniform else max(-0.8 * alpha_s, 0.4)
            elif uniform:
                C_m = max(0.1 * (1 - psi) - 0.8 * alpha_s, 0.4)
            else:
                C_m = max(-0.2 * psi - 0.8 * alpha_s, 0.4)
        else:
            alpha_h: ratio = diagram.M_h / diagram.M_s  # The larger end moment over that at mid-length
            if alpha_h < 0 and psi < 0:
                C_m = 0.95 + 0.05 * alpha_h * (1 + 2 * psi) if uniform else 0.9 + 0.1 * alpha_h * (1 + 2 * psi)
            else:
                C_m = 0.95 + 0.05 * alpha_h if uniform else 0.9 + 0.1 * alpha_h
    return C_m


@clause("EN 1993-1-1", "Table B.3")
def factor_for_bracing(C_m: ratio, bracing: str) -> ratio:
    """The factor to use, for the caller to name."""
    if bracing == "diagram":
        return C_m
    return max(C_m, 0.9) if bracing == "sway" else max(C_m, 1)


@clause("EN 1993-1-1", "Table B.1")
def annex_b_factors(
    plastic: bool, hollow: bool, strut: Strut, n_y: ratio, n_z: ratio, C_my: ratio, C_mz: ratio, C_mLT: ratio | None
) -> Factors:
    """`plastic` is Class 1 or 2. C_mLT is given only for a member that can twist."""
    lambda_y, lambda_z = strut.lambda_y, strut.lambda_z
    if plastic:
        k_yy: ratio = C_my * (1 + min(lambda_y - 0.2, 0.8) * n_y)  # Factor on M_y_Ed for buckling about y-y
        if hollow:
            k_zz: ratio = C_mz * (1 + min(lambda_z - 0.2, 0.8) * n_z)  # Factor on M_z_Ed for buckling about z-z
        else:
            k_zz = C_mz * (1 + min(2 * lambda_z - 0.6, 1.4) * n_z)
        k_yz: ratio = 0.6 * k_zz  # Factor on M_z_Ed for buckling about y-y
    else:
        k_yy = C_my * (1 + 0.6 * min(lambda_y, 1) * n_y)
        k_zz = C_mz * (1 + 0.6 * min(lambda_z, 1) * n_z)
        k_yz = k_zz
    if C_mLT is None:
        k_zy: ratio = 0.6 * k_yy if plastic else 0.8 * k_yy  # Factor on M_y_Ed for buckling about z-z
    elif not plastic:
        k_zy = 1 - 0.05 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)  # [Table B.2]
    elif lambda_z < 0.4:  # [Table B.2]
        k_zy = min(0.6 + lambda_z, 1 - 0.1 * lambda_z * n_z / (C_mLT - 0.25))  # [Table B.2]
    else:
        k_zy = 1 - 0.1 * min(lambda_z, 1) * n_z / (C_mLT - 0.25)  # [Table B.2]
    return Factors(k_yy, k_yz, k_zy, k_zz)
