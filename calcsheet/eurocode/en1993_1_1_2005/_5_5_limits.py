"""The limits of Table 5.2, and the class of one part."""

from calcsheet import clause
from calcsheet.maths import sqrt
from calcsheet.units import ratio


@clause("EN 1993-1-1", "Table 5.2")
def first_class_within(c_over_t: ratio, limits: list[ratio]) -> int:
    """The class of a part: the first whose limit its slenderness does not exceed."""
    for number, limit in enumerate(limits, 1):
        if c_over_t <= limit:
            return number
    return 4


@clause("EN 1993-1-1", "Table 5.2")
def outstand_limits(epsilon: ratio) -> list[ratio]:
    return [9 * epsilon, 10 * epsilon, 14 * epsilon]


@clause("EN 1993-1-1", "Table 5.2")
def compression_limits(epsilon: ratio) -> list[ratio]:
    return [33 * epsilon, 38 * epsilon, 42 * epsilon]


@clause("EN 1993-1-1", "Table 5.2")
def bending_limits(epsilon: ratio) -> list[ratio]:
    return [72 * epsilon, 83 * epsilon, 124 * epsilon]


@clause("EN 1993-1-1", "Table 5.2")
def tube_limits(epsilon: ratio) -> list[ratio]:
    return [50 * epsilon**2, 70 * epsilon**2, 90 * epsilon**2]


@clause("EN 1993-1-1", "Table 5.2")
def angle_limits(epsilon: ratio) -> list[ratio]:
    """Those of Class 3, on the longer leg and on the mean of the legs."""
    return [15 * epsilon, 11.5 * epsilon]


@clause("EN 1993-1-1", "Table 5.2")
def outstand_class(c_over_t: ratio, epsilon: ratio) -> int:
    return first_class_within(c_over_t, outstand_limits(epsilon))


@clause("EN 1993-1-1", "Table 5.2")
def internal_class_in_compression(c_over_t: ratio, epsilon: ratio) -> int:
    return first_class_within(c_over_t, compression_limits(epsilon))


@clause("EN 1993-1-1", "Table 5.2")
def internal_class_in_bending(c_over_t: ratio, epsilon: ratio) -> int:
    return first_class_within(c_over_t, bending_limits(epsilon))


@clause("EN 1993-1-1", "Table 5.2")
def plastic_limits(alpha: ratio, epsilon: ratio) -> list[ratio]:
    """The limits of Class 1 and 2 for an internal part of which the share alpha, above zero, is compressed."""
    if alpha > 0.5:
        limit_web_1: ratio = 396 * epsilon / (13 * alpha - 1)  # Limit of Class 1
        limit_web_2: ratio = 456 * epsilon / (13 * alpha - 1)  # Limit of Class 2
    else:
        limit_web_1 = 36 * epsilon / alpha
        limit_web_2 = 41.5 * epsilon / alpha
    return [limit_web_1, limit_web_2]


@clause("EN 1993-1-1", "Table 5.2")
def elastic_limit(psi: ratio, epsilon: ratio) -> ratio:
    """The limit of Class 3 for an internal part whose edge stresses have the ratio psi."""
    if psi > -1:
        limit_web_3: ratio = 42 * epsilon / (0.67 + 0.33 * psi)  # Limit of Class 3
    else:
        limit_web_3 = 62 * epsilon * (1 - psi) * sqrt(-psi)
    return limit_web_3


@clause("EN 1993-1-1", "Table 5.2")
def stem_limits(alpha: ratio, tip_compressed: bool, epsilon: ratio) -> list[ratio]:
    """The limits of Class 1 and 2 for an outstand of which the share alpha, above zero, is compressed."""
    if tip_compressed:
        limit_web_1: ratio = 9 * epsilon / alpha  # Limit of Class 1
        limit_web_2: ratio = 10 * epsilon / alpha  # Limit of Class 2
    else:
        limit_web_1 = 9 * epsilon / alpha**1.5
        limit_web_2 = 10 * epsilon / alpha**1.5
    return [limit_web_1, limit_web_2]


@clause("EN 1993-1-1", "Table 5.2")
def elastic_stem_limit(k_sigma: ratio, epsilon: ratio) -> ratio:
    limit_web_3: ratio = 21 * epsilon * sqrt(k_sigma)  # Limit of Class 3
    return limit_web_3


@clause("EN 1993-1-1", "5.5.2(1)")
def is_plastic(number: int) -> bool:
    return number <= 2


@clause("EN 1993-1-1", "5.5.2(1)")
def is_slender(number: int) -> bool:
    return number == 4
