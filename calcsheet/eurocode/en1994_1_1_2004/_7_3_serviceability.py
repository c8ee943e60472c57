"""Stiffness, deflection and frequency of a simply supported composite beam (5.4.2.2, 7.3)."""

from typing import Literal, NamedTuple

from calcsheet import Annex, Section, check, clause, note, subscript
from calcsheet.eurocode.en1992_1_1_2004 import Concrete
from calcsheet.units import Hz, cm2, cm4, m, mm, ratio

from ._6_2_bending import Flange
from ._9_2_decking import Slab

ModularRatio = Literal["average", "short-and-long"]
MODULAR_RATIOS = {"average": "One ratio for all loads", "short-and-long": "Short-term and long-term ratios"}


class Elastic(NamedTuple):
    """The uncracked section in steel units. A_c is the area of its concrete."""

    A_c: cm2
    I: cm4


class Stiffness(NamedTuple):
    """`d` is the distance between the centroids of the steel and of the concrete above the ribs."""

    d: mm
    short_term: Elastic
    permanent: Elastic
    imposed: Elastic


@clause("EN 1994-1-1", "5.4.2.2")
def uncracked_section(n: ratio, d: mm, section: Section, flange: Flange) -> Elastic:
    A_c: cm2 = flange.b_eff * flange.slab.h_c / n  # Area of the concrete, in steel units
    # Second moment of area, in steel units
    I: cm4 = section.I_y + A_c * flange.slab.h_c**2 / 12 + d**2 * section.A * A_c / (section.A + A_c)
    return Elastic(A_c, I)


@clause("EN 1994-1-1", "5.4.2.2")
def beam_stiffness(section: Section, flange: Flange, mix: Concrete, creep: ModularRatio, annex: Annex) -> Stiffness:
    d: mm = section.h / 2 + flange.slab.h_p + flange.slab.h_c / 2  # Between the centroids of steel and concrete
    n_0: ratio = annex.E / mix.E_cm  # Short-term modular ratio [5.4.2.2(2)]
    with subscript("0"):
        short_term = uncracked_section(n_0, d, section, flange)
    if creep == "average":
        n_G: ratio = 2 * n_0  # Modular ratio for permanent and imposed load alike [5.4.2.2(11)]
    else:
        n_G = 3 * n_0  # Modular ratio for permanent load [5.4.2.2(2)]
    with subscript("G"):
        permanent = uncracked_section(n_G, d, section, flange)
    imposed = permanent if creep == "average" else short_term
    I_Q: cm4 = imposed.I  # Second moment of area for imposed load
    return Stiffness(d, short_term, permanent, Elastic(imposed.A_c, I_Q))


@clause("EN 1994-1-1", "7.3.1(4)")
def allow_for_slip(
    stiffness: Stiffness, eta_sc: ratio, tall_ribs: bool, propped: bool, section: Section
) -> tuple[cm4, cm4]:
    """The second moments of area that give the deflections under permanent and under imposed load.

    `tall_ribs` are those over 80 mm deep that cross the beam.
    """
    I_G, I_Q = stiffness.permanent.I, stiffness.imposed.I
    if eta_sc >= 0.5 and not tall_ribs:
        note("Slip of the studs is ignored.")
        return I_G, I_Q
    if tall_ribs:
        note("The ribs across the beam are more than 80 mm deep, so slip counts.")
    c_slip: ratio = 0.5 if propped else 0.3  # Factor for slip; EN 1994-1-1 has none [ENV 1994-1-1 5.2.2]
    # For permanent load, with slip [ENV 1994-1-1 5.2.2]
    I_G_slip: cm4 = I_G / (1 + c_slip * (1 - eta_sc) * (I_G / section.I_y - 1))
    # For imposed load, with slip [ENV 1994-1-1 5.2.2]
    I_Q_slip: cm4 = I_Q / (1 + c_slip * (1 - eta_sc) * (I_Q / section.I_y - 1))
    return I_G_slip, I_Q_slip


@clause("EN 1994-1-1", "7.3.1(8)")
def shrinkage_counts(L: m, section: Section, slab: Slab, mix: Concrete) -> bool:
    if mix.lightweight:
        note("Only normal concrete is excused from shrinkage, so it counts at any span.")
        return True
    with_shrinkage: bool = L / (section.h + slab.h_slab) > 20  # Whether shrinkage counts
    return with_shrinkage


@clause("EN 1994-1-1", "7.3.1(8)")
def shrinkage_deflection(eps_cs: ratio | None, L: m, section: Section, stiffness: Stiffness, mix: Concrete) -> mm:
    if eps_cs is None:
        eps_cs = 0.0005 if mix.lightweight else 0.000325  # Free shrinkage strain in a dry environment [Annex C]
    A_c, I_G = stiffness.permanent.A_c, stiffness.permanent.I
    # Deflection from shrinkage
    w_cs: mm = eps_cs * stiffness.d * section.A * A_c / (section.A + A_c) * L**2 / (8 * I_G)
    return w_cs


@clause("EN 1994-1-1", "7.3.1")
def check_deflections(w_Q: mm, w_total: mm, L: m, limit_Q: ratio, limit_total: ratio) -> None:
    w_Q_lim: mm = L / limit_Q  # Limit under imposed load [EN 1990 A1.4.3]
    check(w_Q <= w_Q_lim, "Deflection under imposed load")
    if limit_total:
        w_total_lim: mm = L / limit_total  # Limit on the total [EN 1990 A1.4.3]
        check(abs(w_total) <= w_total_lim, "Total deflection")
        note("The limit on the total deflection is customary, and not a rule of the Eurocodes.")


@clause("EN 1994-1-1", "7.3.2")
def check_frequency(f_1: Hz, f_min: Hz) -> None:
    note(
        "The mass is the permanent load and a tenth of the imposed load, on the short-term section without slip. "
        "Stored goods belong in the permanent load."
    )
    if f_min:
        note("The lowest frequency is a guideline, and not a rule of the standard.")
        check(f_min <= f_1, "Frequency (guideline)")
