"""Values in a checked run. Each remembers its line, so its symbol follows it through calls, tuples and lists."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from numbers import Real
from typing import Any

from .errors import Fault
from .record import Line
from .units import RATIO, Quantity, Unit, kind_of, measure, unit, unit_of

_DEGREES = unit("deg").container


class Number(float):
    line: Line


class Count(int):
    line: Line


class Bare(float):
    """A result of `@numerical` code: in SI, with no unit until a line gives it one."""


def quantity(number: float, units: Any) -> Any:
    """A pint quantity, made without pint's inspection of its arguments, which would take a sixth of a run."""
    made = object.__new__(Quantity)
    made._magnitude, made._units = number, units
    return made


def product(operation: Callable[[Any, Any], Any], a: Any, b: Any) -> Any:
    """a * b or a / b. pint works out the unit for each pair of units only once."""
    x, left = (a._magnitude, a._units) if type(a) is Quantity else (a, None)
    y, right = (b._magnitude, b._units) if type(b) is Quantity else (b, None)
    return operation(x, y) if left is right is None else quantity(operation(x, y), _joined(operation, left, right))


@lru_cache(maxsize=4096)
def _joined(operation: Callable[[Any, Any], Any], *sides: Any) -> Any:
    return operation(*(1.0 if units is None else quantity(1.0, units) for units in sides))._units


def carry(line: Line) -> Any:
    """The value of a line, for later formulas to use."""
    if not line.numeric:
        return line.value
    if line.unit.parts:
        value = quantity(line.value, line.unit.container)
    else:
        value = Count(line.value) if isinstance(line.value, int) else Number(line.value)
    value.line = line
    return value


def line_of(value: Any) -> Line | None:
    return value.__dict__.get("line") if type(value) in (Quantity, Number, Count) else None


def is_number(value: Any) -> bool:
    return type(value) is Quantity or (isinstance(value, float | int | Real) and not isinstance(value, bool))


def si(value: Any) -> tuple[float, Any]:
    """The size in SI, and the dimensions, of a number or quantity."""
    if type(value) is Quantity:
        factor, dimensions = measure(value._units)
        return value._magnitude * factor, dimensions
    return value, RATIO.dimensions


def pure(value: Any, use: str) -> float:
    size, dimensions = si(value)
    if dimensions is not RATIO.dimensions:
        raise Fault(f"{use} needs a pure number, but gets {kind_of(dimensions)}")
    return size


def alike(values: list[Any] | tuple[Any, ...]) -> list[float]:
    """Sizes in SI of values that must share a dimension. A plain zero suits any."""
    sizes, shared = [], None
    for value in values:
        size, dimensions = si(value)
        sizes.append(size)
        if size or type(value) is Quantity:
            if shared is not None and dimensions is not shared:
                raise Fault(f"the units do not agree: {kind_of(shared)} against {kind_of(dimensions)}")
            shared = dimensions
    if (
        shared is RATIO.dimensions
        and any(map(_in_degrees, values))
        and any(type(v) is not Quantity and v for v in values)
    ):
        raise Fault("the units do not agree: an angle against a pure number. Give that its unit, as in 45 * u.deg")
    return sizes


def _in_degrees(value: Any) -> bool:
    return type(value) is Quantity and value._units == _DEGREES


def magnitude(value: Any, unit: Unit) -> float:
    """A value as a number in the given unit."""
    if type(value) is Quantity and value._units == unit.container:
        return float(value._magnitude)
    size, dimensions = si(value)
    if dimensions is not unit.dimensions and (type(value) is Quantity or (size and type(value) is not Bare)):
        declared = f"{kind_of(unit.dimensions)} ({unit.label or 'ratio'})"
        raise Fault(f"the units do not agree: it is declared as {declared}, but comes out as {kind_of(dimensions)}")
    return size / unit.si


def natural_unit(value: Any, operands: tuple[Line, ...]) -> Unit:
    """The unit to show a value in when nobody has named one: that of its first operand of the same kind."""
    if type(value) is not Quantity:
        return RATIO
    dimensions = si(value)[1]
    if dimensions is RATIO.dimensions and not unit_of(value._units).has("deg", "rad"):
        return RATIO
    kin = (line.unit for line in operands if line.unit.dimensions is dimensions and line.unit.parts)
    return next(kin, None) or unit_of(value._units)


def mapped(value: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of nested lists, tuples and dicts with `change` applied to whatever else they hold."""
    if isinstance(value, dict):
        return {key: mapped(item, change) for key, item in value.items()}
    if isinstance(value, list | tuple):
        items = [mapped(item, change) for item in value]
        return type(value)(*items) if hasattr(value, "_fields") else type(value)(items)
    return change(value)


def lines_in(value: Any) -> Iterator[Line]:
    if isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from lines_in(item)
    elif line := line_of(value):
        yield line
