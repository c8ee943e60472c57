"""Critical forces of open sections in torsional and torsional-flexural buckling (6.3.1.4), from NCCI SN001."""

from calcsheet import Annex, Section, clause, note, numerical
from calcsheet.eurocode.en1993_1_1_2005 import AnySection, Gross, Welded
from calcsheet.maths import cos, pi, sin, sqrt
from calcsheet.units import kN, m, mm, ratio


@clause("NCCI SN001")
def torsional_critical_force(section: AnySection, i_0: mm, L_cr_T: m, annex: Annex) -> kN:
    N_cr_T: kN = (annex.G * section.I_T + pi**2 * annex.E * section.I_w / L_cr_T**2) / i_0**2  # Force for pure torsion
    return N_cr_T


@clause("NCCI SN001")
def doubly_symmetric_critical_force(section: AnySection, L_cr_T: m, annex: Annex) -> kN:
    i_0: mm = sqrt((section.I_y + section.I_z) / section.A)  # Polar radius of gyration
    return torsional_critical_force(section, i_0, L_cr_T, annex)


@clause("NCCI SN001")
def monosymmetric_critical_force(N_cr: kN, N_cr_T: kN, y_0: mm, i_0: mm) -> kN:
    """Torsion coupled with flexure about the axis of symmetry, whose critical force is N_cr."""
    k_T: ratio = 1 - y_0**2 / i_0**2  # Coupling of torsion and flexure
    # Torsional-flexural buckling: the lower root, in a form that keeps its precision
    N_cr_TF: kN = 2 * N_cr * N_cr_T / (N_cr + N_cr_T + sqrt((N_cr + N_cr_T) ** 2 - 4 * k_T * N_cr * N_cr_T))
    return N_cr_TF


@clause("NCCI SN001")
def coupled_critical_force(section: AnySection, N_cr: kN, y_0: mm, L_cr_T: m, annex: Annex) -> kN:
    """Of a section with one axis of symmetry: N_cr is for flexure about it, and the shear centre is y_0 along it."""
    i_0: mm = sqrt((section.I_y + section.I_z) / section.A + y_0**2)  # Polar radius of gyration
    return monosymmetric_critical_force(N_cr, torsional_critical_force(section, i_0, L_cr_T, annex), y_0, i_0)


@clause("NCCI SN001")
def angle_critical_force(section: Section, N_cr_u: kN, N_cr_v: kN, L_cr_T: m, annex: Annex) -> kN:
    """The shear centre of an angle is where the centre lines of its legs meet."""
    e_y: mm = section.c_z - section.t / 2  # Centroid to shear centre, along the shorter leg
    e_z: mm = section.c_y - section.t / 2  # And along the longer leg
    y_0: mm = e_y * cos(section.alpha_u) + e_z * sin(section.alpha_u)  # Along u-u
    z_0: mm = e_z * cos(section.alpha_u) - e_y * sin(section.alpha_u)  # Along v-v
    i_0: mm = sqrt((section.I_y + section.I_z) / section.A + y_0**2 + z_0**2)  # Polar radius of gyration
    N_cr_T = torsional_critical_force(section, i_0, L_cr_T, annex)
    equal = section.h == section.b
    if equal:
        return monosymmetric_critical_force(N_cr_u, N_cr_T, y_0, i_0)
    note(
        "With no axis of symmetry, N_cr_TF is the lowest root N of i_0² (N_cr_u − N)(N_cr_v − N)(N_cr_T − N) "
        "− N² y_0² (N_cr_v − N) − N² z_0² (N_cr_u − N) = 0."
    )
    N_cr_TF: kN = lowest_root(N_cr_u, N_cr_v, N_cr_T, y_0, z_0, i_0)  # Torsional-flexural buckling
    return N_cr_TF


@numerical
def lowest_root(N_u: float, N_v: float, N_T: float, y_0: float, z_0: float, i_0: float) -> float:
    """The cubic has three real roots, so Newton's method from zero climbs to the lowest without passing it."""
    y, z = (y_0 / i_0) ** 2, (z_0 / i_0) ** 2
    a, b = y + z - 1, N_u + N_v + N_T - y * N_v - z * N_u
    c, d = -(N_u * N_v + N_v * N_T + N_T * N_u), N_u * N_v * N_T
    N = 0.0
    for _ in range(100):
        step = -(((a * N + b) * N + c) * N + d) / ((3 * a * N + 2 * b) * N + c)
        N += step
        if step <= 1e-14 * N:
            break
    return N


@clause("Thin-walled theory")
def shear_centre(welded: Welded, gross: Gross) -> mm:
    """Of an I with unequal flanges."""
    (top, bottom), (I_top, I_bottom) = welded.flanges, gross.I_flanges
    z_S: mm = (I_top * top.z + I_bottom * bottom.z) / (I_top + I_bottom)  # Height of the shear centre
    return z_S
