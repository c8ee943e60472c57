"""Self weight, and the unit weights of concrete in Annex A."""

from collections.abc import Sequence
from typing import Any

from calcsheet import Section, clause
from calcsheet.eurocode.en1992_1_1_2004 import Concrete
from calcsheet.units import kN_per_m, kN_per_m2, kN_per_m3, u


@clause("EN 1991-1-1", "5.2.1")
def beam_weight(section: Section, included: bool = True) -> kN_per_m:
    if included:
        g_sw: kN_per_m = section.mass * 9.81 * u.m / u.s**2  # Self weight of the section
    else:
        g_sw = 0  # Self weight of the section is not added
    return g_sw


@clause("EN 1991-1-1", "Table A.1")
def hardened_weight(mix: Concrete, density_dry: kN_per_m3 | None = None) -> kN_per_m3:
    """The unit weight that is given, or else that of the concrete with its reinforcement."""
    if density_dry is None and mix.lightweight:
        density_dry = mix.rho_dry * 10 * u.m / u.s**2 + 1 * u.kN / u.m**3  # Unit weight, hardened and reinforced
    elif density_dry is None:
        density_dry = 25 * u.kN / u.m**3  # Unit weight, hardened and reinforced
    return density_dry


@clause("EN 1991-1-1", "Table A.1")
def fresh_weight(mix: Concrete, density_wet: kN_per_m3 | None = None) -> kN_per_m3:
    """The unit weight that is given, or else that of the concrete with its reinforcement and its water."""
    if density_wet is None and mix.lightweight:
        density_wet = mix.rho_dry * 10 * u.m / u.s**2 + 2 * u.kN / u.m**3  # Unit weight, fresh and reinforced
    elif density_wet is None:
        density_wet = 26 * u.kN / u.m**3  # Unit weight, fresh and reinforced
    return density_wet


@clause("EN 1991-1-1", "Table A.1")
def wet_weight(layers: Sequence[Any]) -> kN_per_m2:
    """Of layers that are cast in situ. Each has a thickness, a dry density and a further load."""
    Delta_gamma: kN_per_m3 = 1  # Extra unit weight of concrete until it hardens
    # Wet concrete
    q_wet: kN_per_m2 = sum([layer.thickness * (layer.density + Delta_gamma) + layer.load for layer in layers])
    return q_wet
