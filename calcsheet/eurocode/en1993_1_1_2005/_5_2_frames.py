"""When a frame's sway calls for second-order effects (5.2), and imperfections of frames and of bracing (5.3)."""

from collections.abc import Sequence
from typing import Literal

from calcsheet import assume, check, clause, note, warn
from calcsheet.maths import sqrt
from calcsheet.units import kN, kN_per_m, mm, ratio, u
from calcsheet.units import m as metre

Analysis = Literal["elastic", "plastic"]

Imperfection = Literal["basic", "reduced"]
IMPERFECTIONS = {"basic": "Basic, with no reduction", "reduced": "Reduced for height and number of members"}


@clause("EN 1993-1-1", "(5.2)")
def critical_factor(H: kN, V_Ed: kN, h: metre, delta: mm) -> ratio:
    alpha_cr: ratio = H / V_Ed * (h / delta)  # Critical load factor of the storey [5.2.1(4)B, (5.2)]
    return alpha_cr


@clause("EN 1993-1-1", "5.2.1(3)")
def amplifier(alpha_cr: ratio, analysis: Analysis) -> ratio | None:
    """The factor on horizontal loads, or None where only a second-order analysis will do."""
    assume("Beams and rafters carry little axial force, so this is not a portal frame (5.2.1(4)B).")
    if analysis == "plastic":
        check(alpha_cr >= 15, "First-order plastic analysis")  # [(5.1)]
        note("The UK annex's lower limits for clad frames are not used.")
        first_order, may_amplify = alpha_cr >= 15, False
    else:
        check(alpha_cr >= 3, "First-order analysis, amplified if need be")  # [5.2.2(5)B]
        first_order, may_amplify = False, alpha_cr >= 3
    if first_order or (may_amplify and alpha_cr >= 10):
        verdict: str = "first-order"  # Second-order effects may be left out [(5.1)]
        k_amp: ratio = 1  # No amplification [(5.1)]
    elif may_amplify:
        verdict = "amplify"  # Horizontal loads must be amplified [5.2.2(5)B]
        k_amp = 1 / (1 - 1 / alpha_cr)  # Amplifier on horizontal loads [(5.4)]
        assume("The storeys are alike in vertical load, horizontal load and stiffness (5.2.2(6)B).")
    else:
        verdict = "second-order"  # A first-order analysis will not do [5.2.2]
        warn("Stiffen the frame, or analyse it to second order. No amplified forces are given.")
        return None
    return k_amp


@clause("EN 1993-1-1", "5.3.2(3)")
def height_factor(h: metre | None) -> ratio:
    """With no height, the imperfection is not reduced."""
    if h is None:
        alpha_h: ratio = 1  # No reduction for height
    else:
        alpha_h = min(max(2 / sqrt(h / u.m), 2 / 3), 1)  # Reduction for height
    return alpha_h


@clause("EN 1993-1-1", "5.3.2(3)")
def number_factor(m: int | None) -> ratio:
    """With no number, the imperfection is not reduced."""
    if m is None:
        alpha_m: ratio = 1  # No reduction for the number of members [5.3.2(3), 5.3.3(1)]
    else:
        alpha_m = sqrt(0.5 * (1 + 1 / m))  # Reduction for the number of members [5.3.2(3), 5.3.3(1)]
    return alpha_m


@clause("EN 1993-1-1", "5.3.2(3)")
def counted_members(counts: Sequence[int], forces: Sequence[kN]) -> int:
    """Of groups of equal members, how many count towards alpha_m."""
    groups = list(zip(counts, forces, strict=True))
    N_av: kN = sum([count * force for count, force in groups]) / sum(counts)  # Average compression
    m: int = sum([count for count, force in groups if force >= N_av / 2])  # Members with at least half of it
    return m


@clause("EN 1993-1-1", "(5.5)")
def sway_imperfection(alpha_h: ratio, alpha_m: ratio) -> ratio:
    phi: ratio = alpha_h * alpha_m / 200  # Sway imperfection
    return phi


@clause("EN 1993-1-1", "(5.12)")
def bow_imperfection(L: metre, alpha_m: ratio) -> mm:
    e_0: mm = alpha_m * L / 500  # Bow of the restrained members
    return e_0


@clause("EN 1993-1-1", "(5.13)")
def stabilising_force(sum_N_Ed: kN, e_0: mm, delta_q: mm, L: metre) -> kN_per_m:
    q_d: kN_per_m = 8 * sum_N_Ed * (e_0 + delta_q) / L**2  # Equivalent stabilising force
    return q_d


@clause("EN 1993-1-1", "5.3.3(4)")
def splice_force(N_Ed: kN, alpha_m: ratio) -> kN:
    """The lateral force at the splice of one member, for the caller to name."""
    return alpha_m * N_Ed / 100
