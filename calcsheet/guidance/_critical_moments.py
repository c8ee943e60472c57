"""Elastic critical moments: the factors of a moment diagram, M_cr itself, and the U-V methods that stand in for it.

A `shape` is "end-moments", "udl" or "point" (simply supported), or "udl-fixed" or "point-fixed" (ends fixed in the
plane of bending).
"""

from typing import Literal

from calcsheet import TAB, Annex, Section, clause, note
from calcsheet.analysis.moment_diagrams import Diagram
from calcsheet.catalogue.tables import built_in
from calcsheet.eurocode.en1993_1_1_2005 import AnySection, reference_slenderness
from calcsheet.maths import pi, sqrt
from calcsheet.units import MPa, cm3, kN, kNm, m, mm, ratio

LoadLevel = Literal["shear-centre", "top-flange", "bottom-flange"]
LOAD_LEVELS = {
    "shear-centre": "Shear centre, or cannot move sideways",
    "top-flange": "Top flange, destabilising",
    "bottom-flange": "Bottom flange",
}
SLENDERNESS = {
    "m-cr": "From the critical moment",
    "given": "From a given critical moment",
    "exact-uv": "U and V from the section",
    "fixed-u": "U = 0.9",
    "fixed-uv": "U = 0.9 and V = 1",
}

MOMENT_FACTORS = built_in("moment-factors", "moment factors")
"""C_1 and C_2 of NCCI SN003 for k = 1.

C_2_bottom is for a load on the bottom flange, where SN003's C_2 gives an M_cr up to 13 % above a buckling analysis.
"""


@clause("SCI Concise Eurocodes Table 6.4")
def end_moment_factor(psi: ratio) -> ratio:
    """C_1 of a straight diagram. The first term alone is up to 8 % above a buckling analysis; the others cap it."""
    C_1: ratio = min((1.33 - 0.33 * psi) ** 2, 1.77 - 1.04 * psi + 0.27 * psi**2, 2.55)  # Moment factor
    return C_1


@clause("NCCI SN003")
def load_moment_factor(shape: str) -> ratio:
    """C_1 under a transverse load."""
    C_1: ratio = TAB(MOMENT_FACTORS, shape, "C_1")  # Moment factor
    return C_1


@clause("NCCI SN003")
def load_height_factor(shape: str, load_level: LoadLevel) -> ratio:
    if load_level == "bottom-flange" and shape != "udl":
        C_2: ratio = TAB(MOMENT_FACTORS, shape, "C_2_bottom")  # Load height factor [By buckling analysis]
    else:
        C_2 = TAB(MOMENT_FACTORS, shape, "C_2")  # Load height factor [NCCI SN003]
    return C_2


@clause("NCCI SN003")
def shape_of(diagram: Diagram, whole_length: bool) -> str:
    """The tabulated shape of a diagram, if it has one. It says nothing unless the restraints are at its ends."""
    pinned = diagram.M_h == 0
    if whole_length and diagram.load == "none":
        return "end-moments"
    return {"uniform": "udl", "point": "point"}[diagram.load] if whole_length and pinned else ""


@clause("NCCI SN003")
def diagram_moment_factor(diagram: Diagram, whole_length: bool) -> ratio:
    shape = shape_of(diagram, whole_length)
    if shape == "end-moments":
        C_1: ratio = end_moment_factor(diagram.psi)
    elif shape:
        C_1 = load_moment_factor(shape)
    elif whole_length:
        C_1 = 1  # No credit is taken for end moments with a transverse load
    else:
        C_1 = 1  # The diagram between the restraints is not known, so the moment is taken as uniform
    return C_1


@clause("NCCI SN003")
def load_height(section: Section, load_level: LoadLevel) -> mm:
    if load_level == "shear-centre":
        z_g: mm = 0  # Height of the load above the shear centre
    elif load_level == "top-flange":
        z_g = section.h / 2
    else:
        z_g = -section.h / 2
    return z_g


@clause("NCCI SN003")
def critical_moment(
    section: AnySection,
    L_cr: m,
    C_1: ratio,
    annex: Annex,
    C_2: ratio = 0,
    z_g: mm = 0,
    k_over_k_w: ratio = 1,  # Buckling length over the length for warping
) -> kNm:
    """M_cr of a uniform section that is symmetrical about its major axis."""
    N_z: kN = pi**2 * annex.E * section.I_z / L_cr**2  # Critical force about z-z
    lengths_differ = k_over_k_w != 1
    warping = k_over_k_w**2 * section.I_w / section.I_z if lengths_differ else section.I_w / section.I_z
    if C_2 and z_g:
        # Elastic critical moment
        M_cr: kNm = C_1 * N_z * (sqrt(warping + annex.G * section.I_T / N_z + (C_2 * z_g) ** 2) - C_2 * z_g)
    else:
        M_cr = C_1 * N_z * sqrt(warping + annex.G * section.I_T / N_z)
    return M_cr


@clause("SCI Concise Eurocodes F.2")
def uv_slenderness(
    section: Section,
    L_cr: m,
    C_1: ratio,
    D: ratio,
    W_y: cm3,
    f_y: MPa,
    kind: str,
    annex: Annex,
    lambda_z: ratio | None = None,
) -> ratio:
    """The slenderness by "exact-uv", "fixed-u" or "fixed-uv". A column passes the lambda_z that it already has."""
    if lambda_z is None:
        lambda_1 = reference_slenderness(f_y, annex)
        lambda_z = L_cr / section.i_z / lambda_1  # Slenderness about z-z [EN 1993-1-1 (6.50)]
    beta_w: ratio = W_y / section.W_pl_y  # Share of the plastic modulus that counts
    if kind == "exact-uv":
        g: ratio = sqrt(1 - section.I_z / section.I_y)  # Allowance for the sag before buckling
        note("The allowance for sag does not hold for a precambered beam.")
        U: ratio = sqrt(section.W_pl_y * g / section.A * sqrt(section.I_z / section.I_w))  # Buckling parameter
        # Torsional index
        X: ratio = max(
            section.h / section.t_f,
            pi * sqrt(annex.E * section.A * section.I_w / (20 * annex.G * section.I_T * section.I_z)),
        )
    else:
        U = 0.9
    if kind == "fixed-u":
        X = section.h / section.t_f
        note("For a long, heavy, deep beam this can overrate the resistance by 4 %; the critical moment does not.")
    if kind == "fixed-uv":
        V: ratio = 1  # Slenderness factor
    else:
        V = 1 / (1 + (L_cr / section.i_z / X) ** 2 / 20) ** 0.25
    lambda_LT: ratio = U * V * D * lambda_z * sqrt(beta_w) / sqrt(C_1)  # Slenderness
    return lambda_LT
