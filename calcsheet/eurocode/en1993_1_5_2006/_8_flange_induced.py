"""Buckling of the compressed flange into the web (section 8)."""

from calcsheet import Annex, clause, note, require
from calcsheet.maths import sqrt
from calcsheet.units import MPa, mm, mm2, ratio


@clause("EN 1993-1-5", "8(1)")
def require_stiff_web(h_w: mm, t_w: mm, A_w: mm2, A_fc: mm2, plastic: bool, f_y: MPa, annex: Annex) -> None:
    """Refuse a web that is too thin to hold the flange. A_fc is the effective area of the compressed flange."""
    if plastic:
        k: ratio = 0.4  # Factor where the plastic moment is used
    else:
        k = 0.55  # Factor where the elastic moment is used
    h_w_over_t: ratio = h_w / t_w  # Slenderness of the web
    limit_induced: ratio = k * annex.E / f_y * sqrt(A_w / A_fc)  # Its limit, if it is to hold the flange [(8.1)]
    require(
        h_w_over_t <= limit_induced,
        t_w,
        f"lets the flange buckle into the web: h_w/t_w is {h_w_over_t}, and EN 1993-1-5 8(1) allows {limit_induced}.",
    )
    note("The web is within this limit, so the flange cannot buckle into it.")
