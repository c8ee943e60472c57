"""Limits on deflection and on sway, which each country sets for itself."""

from typing import NamedTuple

from calcsheet import TAB, Annex, Row, clause, note, require, warn
from calcsheet.catalogue.tables import built_in
from calcsheet.units import m, ratio

DEFLECTION_LIMITS = built_in("deflection-limits", "deflection limits", clause="EN 1993-1-1 7.2.1")
"""Span ratios on the variable and on the total deflection. A zero means that there is no limit."""

SWAY_LIMITS = built_in("sway-limits", "sway limits")
"""Height ratios for one storey and for the whole building."""


class SwayLimits(NamedTuple):
    n_storey: ratio
    n_total: ratio


@clause("EN 1993-1-1", "7.2.2")
def sway_limits(limit: Row | None, storey: ratio | None, total: ratio | None, h_total: m, annex: Annex) -> SwayLimits:
    """The ratios that are given, or else those of the row that is picked, or else the UK annex's."""
    if storey is not None and total is not None:
        return SwayLimits(storey, total)
    name = "uk" if limit is None else limit.name
    if limit is None and annex.rules != "UK":
        warn("EN 1993-1-1 recommends no limit on sway, so the UK's is used. Agree the limits for the project.")
    note(f"Limits for {TAB(SWAY_LIMITS, name, 'applies_to')}: {TAB(SWAY_LIMITS, name, 'source')}.")
    if storey is None:
        n_storey: ratio = TAB(SWAY_LIMITS, name, "n_storey")  # Height ratio that limits the drift of a storey
    if total is None:
        h_max = SWAY_LIMITS[name].h_max
        require(h_max is None or h_total <= h_max, "sway_limit", f"holds up to {h_max}, but the height is {h_total}.")
        n_total: ratio = TAB(SWAY_LIMITS, name, "n_total")  # Height ratio that limits the sway of the top
    return SwayLimits(n_storey if storey is None else storey, n_total if total is None else total)
