"""The families of combinations, and the rules for which actions meet in one (6.4.3, 6.5.3 and Annex A1)."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import prod
from typing import NamedTuple

from calcsheet.analysis.envelopes import Option, Ways

from ._a1_psi_factors import PSI

Symbols = tuple[str, ...]
"""The factors that multiply an action. With none, it is taken as it is."""


class Family(NamedTuple):
    """`key` names the results. A family that has no `leading` factors has no leading action."""

    key: str
    title: str
    permanent: tuple[Symbols, ...]
    leading: Symbols | None
    other: Symbols
    event: str = ""  # the kind of action of which one row at a time is added


class Action(NamedTuple):
    """A row of the table of actions, with every factor that it can take, by symbol."""

    name: str
    kind: str
    group: str
    reversible: bool
    value: float
    factors: dict[str, float]


_STR = (("gamma_G",), ("gamma_G_inf",))
_EQU = (("gamma_G_EQU",), ("gamma_G_EQU_inf",))
_LEADS, _JOINS = ("gamma_Q",), ("gamma_Q", "psi_0")

STRENGTH = Family("610", "Strength, by (6.10)", _STR, _LEADS, _JOINS)
STRENGTH_A = Family("610a", "Strength, by (6.10a)", _STR, None, _JOINS)
STRENGTH_B = Family("610b", "Strength, by (6.10b)", (("xi", "gamma_G"), ("gamma_G_inf",)), _LEADS, _JOINS)
EQUILIBRIUM = Family("EQU", "Static equilibrium", _EQU, _LEADS, _JOINS)
ACCIDENTAL = Family("acc", "Accidental", ((),), ("psi_1",), ("psi_2",), "accidental")
ACCIDENTAL_PSI_2 = ACCIDENTAL._replace(leading=None)
SEISMIC = Family("seis", "Seismic", ((),), None, ("psi_2",), "seismic")
CHARACTERISTIC = Family("char", "Characteristic", ((),), (), ("psi_0",))
VARIABLE_ONLY = Family("var", "Characteristic, variable actions only", (), (), ("psi_0",))
FREQUENT = Family("freq", "Frequent", ((),), ("psi_1",), ("psi_2",))
QUASI_PERMANENT = Family("qp", "Quasi-permanent", ((),), None, ("psi_2",))

# Floor loads of categories A to G are one action (EN 1991-1-1 3.3.1(2)), and so is all snow.
_ACTION = {kind: "imposed" if PSI[kind].category not in (None, "H") else kind for kind in PSI.names()}
_ACTION["snow-high"] = "snow"


def size_of(symbols: Symbols, action: Action) -> float:
    """Rounded, so that equal factors compare equal however they were reached."""
    return round(prod((action.factors[symbol] for symbol in symbols), start=1.0), 12)


def sources(actions: Sequence[Action]) -> list[list[int]]:
    """The permanent rows that share a factor: those of one group (Table A1.2(B), note 3)."""
    groups: dict[str, list[int]] = {}
    for row, action in enumerate(actions):
        if action.kind == "permanent":
            groups.setdefault(action.group, []).append(row)
    return list(groups.values())


def _sets(actions: Sequence[Action]) -> Iterator[tuple[int, ...]]:
    """The variable rows that can be present together. A roof's load meets no snow or wind (EN 1991-1-1 3.3.2(1))."""
    variable = [row for row, action in enumerate(actions) if action.kind in _ACTION]
    for size in range(len(variable) + 1):
        for rows in combinations(variable, size):
            groups = [actions[row].group for row in rows if actions[row].group]
            present = {_ACTION[actions[row].kind] for row in rows}
            if len(groups) == len(set(groups)) and not ("roof" in present and present & {"snow", "wind"}):
                yield rows


def leads(row: int, leader: int, actions: Sequence[Action]) -> bool:
    """Whether a row belongs to the same action as the row numbered `leader`, counting from 1."""
    return leader > 0 and _ACTION[actions[row].kind] == _ACTION[actions[leader - 1].kind]


def _patterns(family: Family, actions: Sequence[Action]) -> dict[tuple[float, ...], int]:
    """The factors on the variable rows, each with the number of the first row of its leading action, or 0."""
    sizes = {
        row: (size_of(family.other, action), size_of(family.leading or (), action))
        for row, action in enumerate(actions)
        if action.kind in _ACTION
    }
    found: dict[tuple[float, ...], int] = {}
    for rows in _sets(actions):
        firsts = {_ACTION[actions[row].kind]: row + 1 for row in reversed(rows)}
        for leader in firsts.values() if rows and family.leading is not None else [0]:
            factors = [0.0] * len(actions)
            for row in rows:
                factors[row] = sizes[row][leads(row, leader, actions)]
            found[tuple(factors)] = min(leader, found.get(tuple(factors), leader))
    return found


def ways_of(family: Family, actions: Sequence[Action]) -> Ways:
    """Every combination of a family, each once."""
    together = sources(actions)
    if family.key == EQUILIBRIUM.key:
        together = [[row] for source in together for row in source]
    choices: list[list[Option]] = [
        [tuple((row, size_of(symbols, actions[row])) for row in source) for symbols in family.permanent]
        for source in together
    ]
    events = [row for row, action in enumerate(actions) if action.kind == family.event]
    signed = [(row, sign) for row in events for sign in ((1.0, -1.0) if actions[row].reversible else (1.0,))]
    choices.append([tuple((other, sign if other == row else 0.0) for other in events) for row, sign in signed])
    reversible = tuple(row for row, action in enumerate(actions) if action.reversible and action.kind in _ACTION)
    distinct = tuple(tuple(dict.fromkeys(options)) for options in choices if options)
    return Ways(_patterns(family, actions), reversible, distinct)
