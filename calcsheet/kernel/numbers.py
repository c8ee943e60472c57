"""Numbers as they are shown. Rounding is for display, and never feeds a later line."""

import math

FIGURES = 4
EXACT = 12  # figures that show a typed number in full
NOISE = 1e-12  # two numbers this close, relative to their size, differ only by floating-point rounding


def digits(value: float, figures: int = FIGURES) -> tuple[str, int]:
    """The digits of a number, and its power of ten (0 for none). Whole digits are never rounded away."""
    size = abs(value)
    if size == 0 or not math.isfinite(size):
        return ("0" if size == 0 else str(value).replace("inf", "∞")), 0
    if not 1e-3 <= size < 1e7:
        mantissa, _, power = f"{value:.{figures - 1}e}".partition("e")
        return mantissa.rstrip("0").rstrip("."), int(power)
    text = f"{value:.0f}" if size >= 10 ** (figures - 1) else f"{value:.{figures}g}"
    if text == "1" and abs(value - 1) > NOISE and figures < EXACT:
        return digits(value, figures + 1)  # a ratio just over or under 1 must not read as 1
    return text, 0


def plain(value: float, figures: int = FIGURES) -> str:
    text, power = digits(value, figures)
    return f"{text}e{power}" if power else text


def with_unit(value: float, label: str, figures: int = FIGURES) -> str:
    gap = "" if label in ("", "°") else " "
    return f"{plain(value, figures)}{gap}{label}"


def utilisation(ratio: float) -> str:
    """Three decimals, rounded up where a failing ratio would otherwise read 1.000."""
    if not math.isfinite(ratio):
        return "∞"
    return "1.001" if 1 + NOISE < ratio < 1.001 else f"{ratio:.3f}" if ratio < 1e4 else plain(ratio)


def figures_to_tell_apart(a: float, b: float) -> int:
    """The figures needed to show that two sides of a comparison differ, if they do."""
    return next((n for n in range(FIGURES, EXACT) if digits(a, n) != digits(b, n)), FIGURES)


def whole(number: float) -> int:
    """A count. Raises ValueError if the number is not one."""
    if abs(number - (count := round(number))) > 1e-9:
        raise ValueError(number)
    return count
