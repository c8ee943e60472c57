"""Consequence classes, ties and key elements of framed buildings (Annex A)."""

from typing import Literal

from calcsheet import Annex, assume, clause, note
from calcsheet.units import kN, kN_per_m, kN_per_m2, m, m2, u

Use = Literal[
    "house",
    "agricultural",
    "rarely-entered",
    "hotel",
    "residential",
    "office",
    "industrial",
    "education",
    "retail",
    "public",
    "hospital",
    "car-park",
    "stadium",
    "hazardous",
]
BUILDING_USES = {
    "house": "house in single occupancy",
    "rarely-entered": "rarely entered, and away from others",
    "public": "other building open to the public",
    "car-park": "car park",
    "stadium": "stadium for over 5000 spectators",
    "hazardous": "hazardous substances or processes",
}
Position = Literal["internal", "perimeter"]


@clause("EN 1991-1-7", "Table A.1")
def building_class(use: Use, n: int, A_storey: m2) -> str:
    """The consequence class, for the caller to name. Whatever matches no lower class is in class 3."""
    if use == "rarely-entered":
        assume("The building is at least 1.5 times its height from other buildings and from places where people go.")
    if use in ("agricultural", "rarely-entered") or (use == "house" and n <= 4):
        return "cc1"
    if use in ("stadium", "hazardous"):
        return "cc3"
    if use in ("house", "retail", "public"):
        note(
            "Table A.1 leaves gaps, which the sheet fills: a house of 6 to 15 storeys is in class 2b, a large shop "
            "counts as a public building, and a small public building of 3 to 15 storeys is in class 2b."
        )
    if use == "house":
        return "cc2a" if n <= 5 else "cc2b" if n <= 15 else "cc3"
    if use in ("residential", "office"):
        return "cc2a" if n <= 4 else "cc2b" if n <= 15 else "cc3"
    if use == "education":
        return "cc2a" if n <= 1 else "cc2b" if n <= 15 else "cc3"
    if use == "industrial":
        return "cc2a" if n <= 3 else "cc3"
    if A_storey > 5000 * u.m**2:  # Floor area of a building that admits the public
        return "cc3"
    if use == "hospital":
        return "cc2b" if n <= 3 else "cc3"
    if use == "car-park":
        return "cc2b" if n <= 6 else "cc3"
    if use == "retail" and n <= 3 and A_storey < 1000 * u.m**2:
        return "cc2a"
    if ((use == "hotel" and n <= 4) or (use != "hotel" and n <= 2)) and A_storey <= 2000 * u.m**2:
        return "cc2a"
    return "cc2b" if n <= 15 else "cc3"


@clause("EN 1991-1-7", "A.4")
def admissible_damage(A_storey: m2) -> m2:
    A_damage: m2 = min(0.15 * A_storey, 100 * u.m**2)  # Admissible damage, in each of two adjacent storeys [Figure A.1]
    return A_damage


@clause("EN 1991-1-7", "A.5.1")
def tie_force(w_acc: kN_per_m2, s: m, L: m, position: Position, annex: Annex) -> kN:
    if position == "internal":
        T_calc: kN = 0.8 * w_acc * s * L  # Force in an internal tie [(A.1)]
    else:
        T_calc = 0.4 * w_acc * s * L  # Force in a perimeter tie [(A.2)]
    T_Ed: kN = max(T_calc, annex.T_tie_min)  # Design tie force
    return T_Ed


@clause("EN 1991-1-7", "A.8")
def key_column_load(b_key: m, h: m, annex: Annex) -> kN_per_m:
    # Accidental load along the column [EN 1991-1-7 A.8; Multi-Storey Steel Buildings part 4, 6.4]
    q_key: kN_per_m = annex.A_d * min(b_key, 2.25 * h)
    return q_key


@clause("EN 1991-1-7", "A.8")
def key_floor_load(A_key: m2, h: m, annex: Annex) -> kN:
    # Accidental load on the floor, up or down [EN 1991-1-7 A.8; Multi-Storey Steel Buildings part 4, 6.4]
    F_key: kN = annex.A_d * min(A_key, (2.25 * h) ** 2)
    return F_key
