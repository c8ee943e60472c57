"""Numbers and quantities as people type them. Typed text is matched against small grammars, never evaluated."""

import math
import re
import unicodedata
from functools import lru_cache

from .errors import quoted
from .units import RATIO, Parts, Unit, from_parts, kind_of, split

MAX_TEXT = 200
UNSETTLED = "?"  # as a decimal mark: even 1.250 is in doubt
SMALLEST, LARGEST = 1e-12, 1e15

_NAMES = (
    "mm cm dm m km in ft N kN MN lbf kip kgf tf Pa kPa MPa GPa bar psi ksi g kg t lb s min h Hz deg rad K degC "
    "percent J kJ W kW V A ohm L"
)
_SPELLINGS: dict[str, Parts] = {name.casefold(): ((name, 1),) for name in _NAMES.split()}
_SPELLINGS |= {
    f"{force}{arm}".casefold(): ((force, 1), (arm, 1)) for force in ("N", "kN", "MN") for arm in ("mm", "cm", "m")
}
for _name, _words in {
    "deg": "° º degree degrees",
    "degC": "°c",
    "percent": "%",
    "m": "metre metres meter meters",
    "in": "inch inches",
    "ft": "foot feet",
    "kip": "kips",
    "t": "tonne tonnes",
}.items():
    _SPELLINGS |= dict.fromkeys(_words.split(), ((_name, 1),))
_UNSAFE_TO_FOLD = re.compile(r"m(N|Pa)m*|Mm|nm")  # their letter case changes them a millionfold or more

_NUMBER = re.compile(
    r"([+-]?) ?((?:\d|[.,]\d)(?:[\d.,']| (?=\d))*)(?:[eE]([+-]?\d{1,3}))?\s*(.*)", re.ASCII | re.DOTALL
)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:{re.escape(mark)}\d{{3}})+") for mark in ",. '"}


def clean(text: str) -> str:
    """Text with its spaces and minus signs made plain."""
    if len(text) > MAX_TEXT:
        raise ValueError(f"is {len(text)} characters long; the limit is {MAX_TEXT}.")
    if not text.isascii():
        text = "".join(c for c in text if unicodedata.category(c) != "Cf").translate(str.maketrans("−–’", "--'"))
    return " ".join(text.split())


def decimal_mark(text: str) -> str | None:
    """The decimal mark that a typed number proves its writer to use, if it proves one."""
    match = _NUMBER.fullmatch(text)
    return _mark(match[2]) if match else None


def _mark(figures: str) -> str | None:
    marks = [c for c in figures if c in ",."]
    if not marks or (len(marks) == 1 and _GROUPED[marks[0]].fullmatch(figures)):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return "." if marks[0] == "," else ","
    return marks[-1]


def _number(figures: str, decimal: str | None) -> str:
    mark = _mark(figures) or decimal
    if mark in (None, UNSETTLED):
        if "," in figures or (mark and "." in figures):
            whole, part = re.split("[.,]", figures)
            zero = "0" if mark else ""
            raise ValueError(f"{quoted(figures)} is ambiguous: write {whole}{part} or {whole}.{part}{zero}.")
        mark = "."
    whole, _, fraction = figures.partition(str(mark))
    whole_ok = not whole or whole.isdigit() or any(pattern.fullmatch(whole) for pattern in _GROUPED.values())
    if not whole_ok or (fraction and not fraction.isdigit()):
        raise ValueError(f"{quoted(figures)} is not a number.")
    return re.sub(r"\D", "", whole) + "." + fraction


def typed_unit(text: str, own: Unit | None = None) -> Unit:
    """A unit from the known names, in any letter case, or from those of the input's own unit."""

    def spell(name: str) -> Parts:
        if own and own.has(name):
            return ((name, 1),)
        if _UNSAFE_TO_FOLD.fullmatch(name):
            raise KeyError(name)
        return _SPELLINGS[name.casefold()]

    if own and text in (own.label, own.text):
        return own
    try:
        parts = split(text, spell)
    except (ValueError, KeyError):
        parts = ()
    if not 0 < len(parts) <= 6:
        example = f", such as {own.label}" if own and own.parts else ""
        raise ValueError(f"{quoted(text)} is not a known unit. Give one number and one unit{example}.")
    return from_parts(parts)


def number_and_unit(text: str, own: Unit | None = None, decimal: str | None = None) -> tuple[float, Unit | None]:
    """Split typed text. `decimal` is the decimal mark, where a file's other cells have settled it."""
    match = _NUMBER.fullmatch(clean(text))
    if not match:
        raise ValueError(f"{quoted(text)} is not a number.")
    sign, figures, power, rest = match.groups()
    number = float(f"{sign}{_number(figures, decimal)}e{power or 0}")
    return number, typed_unit(rest, own) if rest else None


@lru_cache(maxsize=4096)
def kind_in(unit: Unit) -> str:
    """What a unit measures, in words. An angle is not a pure number here."""
    return "an angle" if unit.has("deg", "rad") and unit.dimensions is RATIO.dimensions else kind_of(unit.dimensions)


def convert(number: float, found: Unit, wanted: Unit) -> float:
    """A number in another unit of its kind. K is not taken for °C."""
    if found is wanted:
        return number
    if kind_in(found) != kind_in(wanted):
        example = f", such as {wanted.label}" if wanted.parts else ""
        raise ValueError(f"needs {kind_in(wanted)}{example}; {found.label or 'this'} is {kind_in(found)}.")
    if wanted.has("degC") and not found.has("degC"):
        raise ValueError("needs a temperature in °C.")
    return float(f"{number * found.si / wanted.si:.15g}")


def sane(number: float) -> float:
    """Refuse what would overflow or vanish in a formula."""
    if math.isnan(number):
        raise ValueError("is not a number.")
    if number and not SMALLEST <= abs(number) <= LARGEST:
        raise ValueError(f"must be 0, or between {SMALLEST:g} and {LARGEST:g} in size.")
    return number + 0.0
