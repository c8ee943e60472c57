"""Combinations of one permanent and one variable action."""

from typing import Literal, NamedTuple

from calcsheet import TAB, Annex, clause, warn
from calcsheet.units import quantity, ratio

Combination = Literal["6.10", "6.10ab", "6.10b"]
COMBINATIONS = {"6.10": "(6.10)", "6.10ab": "The worse of (6.10a) and (6.10b)", "6.10b": "(6.10b) alone"}


@clause("EN 1990", "6.4.3.2")
def design_value(
    G_k: quantity,
    Q_k: quantity,
    combination: Combination,
    annex: Annex,
    psi_0: ratio | None = None,  # Combination factor
    Q_k_full: quantity | None = None,
    what: str = "design load",
) -> quantity:
    """The design value of two unfavourable actions, for the caller to name. psi_0 is a floor's unless it is given.

    Where Q_k has been reduced, (6.10a) takes Q_k_full instead. `what` names the value in a warning.
    """
    if combination == "6.10":
        return expression_6_10(G_k, Q_k, annex)
    factor = annex.psi_0 if psi_0 is None else psi_0
    full = Q_k if Q_k_full is None else Q_k_full
    if combination == "6.10ab":
        return max(expression_6_10a(G_k, full, factor, annex), expression_6_10b(G_k, Q_k, annex))  # [(6.10a), (6.10b)]
    if expression_6_10a(G_k, full, factor, annex) > expression_6_10b(G_k, Q_k, annex):
        warn(f"Expression (6.10a) gives a larger {what} than (6.10b), which is used alone here.")
    return expression_6_10b(G_k, Q_k, annex)


@clause("EN 1990", "(6.10)")
def expression_6_10(G_k: quantity, Q_k: quantity, annex: Annex) -> quantity:
    return annex.gamma_G * G_k + annex.gamma_Q * Q_k


@clause("EN 1990", "(6.10a)")
def expression_6_10a(G_k: quantity, Q_k: quantity, psi_0: ratio, annex: Annex) -> quantity:
    return annex.gamma_G * G_k + annex.gamma_Q * psi_0 * Q_k


@clause("EN 1990", "(6.10b)")
def expression_6_10b(G_k: quantity, Q_k: quantity, annex: Annex) -> quantity:
    return annex.xi * annex.gamma_G * G_k + annex.gamma_Q * Q_k


class Pairs(NamedTuple):
    """Factors on the permanent and the variable action. `left_out` has those of (6.10a) where (6.10b) is used alone."""

    used: list[tuple[ratio, ratio]]
    left_out: list[tuple[ratio, ratio]]


@clause("EN 1990", "6.4.3.2")
def pairs_of_factors(combination: Combination, annex: Annex) -> Pairs:
    gamma_G: ratio = TAB(annex, "gamma_G")  # Factor on unfavourable permanent load
    gamma_G_inf: ratio = TAB(annex, "gamma_G_inf")  # Factor on favourable permanent load
    gamma_Q: ratio = TAB(annex, "gamma_Q")  # Factor on variable load
    if combination == "6.10":
        return Pairs([(gamma_G, gamma_Q), (gamma_G_inf, gamma_Q)], [])
    gamma_Q_a: ratio = gamma_Q * annex.psi_0  # Factor on variable load in the first expression [(6.10a)]
    gamma_G_b: ratio = annex.xi * gamma_G  # Factor on permanent load in the second [(6.10b)]
    first, second = [(gamma_G, gamma_Q_a)], [(gamma_G_b, gamma_Q), (gamma_G_inf, gamma_Q)]
    if combination == "6.10ab":
        return Pairs([*first, *second], [])
    return Pairs(second, first)
