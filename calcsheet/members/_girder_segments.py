"""The critical moment of a welded I or box between forks."""

from typing import Annotated, Any, Literal, NamedTuple

from calcsheet import Annex, clause
from calcsheet.analysis.monosymmetric_span import span_critical_moment
from calcsheet.eurocode.en1993_1_1_2005 import diagram_correction
from calcsheet.guidance import (
    LoadLevel,
    critical_moment,
    end_moment_factor,
    load_height_factor,
    load_moment_factor,
    shear_centre,
)
from calcsheet.maths import pi, sqrt
from calcsheet.units import kN, kNm, m, mm, ratio

from ._girders import Built

cm5 = Annotated[float, "cm^5"]
kNm2 = Annotated[float, "kN*m^2"]
kNm4 = Annotated[float, "kN*m^4"]

SpanLoad = Literal["end-moments", "udl", "point"]
SPAN_LOADS = {"end-moments": "End moments", "udl": "Simple span, uniform load", "point": "Simple span, central load"}


class GirderSegment(NamedTuple):
    """A length between forks. `psi` counts for end moments, and `level` for a load."""

    L: m
    diagram: SpanLoad
    psi: ratio
    level: LoadLevel


class GirderMoment(NamedTuple):
    """`k_c` is None where the diagram earns no modification."""

    M_cr: kNm
    k_c: ratio | None


@clause("NCCI SN003")
def height_of_load(built: Built, z_S: mm, level: LoadLevel, sagging: bool) -> mm:
    """A load that makes a simple span hog acts upward, so it destabilises from the bottom flange."""
    if level == "shear-centre":
        z_g: mm = 0  # Distance of the load from the shear centre, positive towards the compressed flange
    elif level == "top-flange":
        z_g = built.welded.h - z_S if sagging else z_S - built.welded.h
    else:
        z_g = -z_S if sagging else z_S
    return z_g


@clause("NCCI SN003")
def symmetric_critical_moment(built: Built, segment: GirderSegment, sagging: bool, annex: Annex) -> GirderMoment:
    gross: Any = built.gross
    if segment.diagram == "end-moments":
        C_1 = end_moment_factor(segment.psi)
        M_cr = critical_moment(gross, segment.L, C_1, annex)
    else:
        C_1 = load_moment_factor(segment.diagram)
        z_g = height_of_load(built, gross.z_c, segment.level, sagging)
        stabilises = z_g < 0
        C_2 = load_height_factor(segment.diagram, "bottom-flange" if stabilises else "top-flange") if z_g else 0
        M_cr = critical_moment(gross, segment.L, C_1, annex, C_2, z_g)
    return GirderMoment(M_cr, diagram_correction(C_1, annex, segment.diagram, segment.psi))


@clause("EN 1993-1-1", "6.3.2.2(2)")
def monosymmetric_critical_moment(built: Built, segment: GirderSegment, sagging: bool, annex: Annex) -> GirderMoment:
    """Of an I with unequal flanges, in single curvature."""
    welded, gross = built.welded, built.gross
    z_S, z_c, parts = shear_centre(welded, gross), gross.z_c, [*welded.flanges, welded.web]
    # The integral of z (y² + z²) over the section, about its centroid [Thin-walled theory]
    Q: cm5 = sum([p.A * (p.z - z_c) * (p.b**2 / 12 + p.t**2 / 4 + (p.z - z_c) ** 2) for p in parts])
    if sagging:
        # Monosymmetry, positive if the compressed flange is the stiffer [Thin-walled theory]
        z_j: mm = z_S - z_c - Q / (2 * gross.I_y)
    else:
        z_j = z_c - z_S + Q / (2 * gross.I_y)
    straight = segment.diagram == "end-moments"
    uniform = straight and segment.psi == 1
    if uniform:
        N_z: kN = pi**2 * annex.E * gross.I_z / segment.L**2  # Critical force about z-z
        # Elastic critical moment, under uniform moment
        M_cr: kNm = N_z * (sqrt(gross.I_w / gross.I_z + annex.G * gross.I_T / N_z + z_j**2) + z_j)
        return GirderMoment(M_cr, None)
    z_g = 0 if straight else height_of_load(built, z_S, segment.level, sagging)
    EI_z: kNm2 = annex.E * gross.I_z  # Lateral stiffness
    GI_T: kNm2 = annex.G * gross.I_T  # Torsional stiffness
    EI_w: kNm4 = annex.E * gross.I_w  # Warping stiffness
    # Elastic critical moment; the tabulated moment factors do not hold for unequal flanges [Buckling analysis]
    M_cr = span_critical_moment(segment.L, segment.diagram, segment.psi, z_g, z_j, EI_z, GI_T, EI_w)
    return GirderMoment(M_cr, None)
