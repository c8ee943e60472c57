"""Joins fast code to its globals as they stand now: each clause, table and constant as its twin on floats."""

import ast
import types
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any

from .fast import HELPERS
from .rows import row_label
from .source import Source
from .tables import TAB, Table, in_si, row_in_si
from .values import mapped

_PLAIN = (len, range, enumerate, zip, list, tuple, dict, set, reversed, sorted, any, all, bool, int, float, str)


class NeedsUnits(Exception):
    """The sheet calls Python that expects quantities, so only the checked run is safe."""


class Called:
    """A function that takes part in both kinds of run: a clause, or numerical code."""

    def within(self, recorder: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        raise NotImplementedError

    def twin(self, link: "Link") -> Callable[..., Any]:
        raise NotImplementedError


class Link:
    def __init__(self) -> None:
        self.checks: list[tuple[str, tuple[float | None, bool]]] = []
        self.narrowed: list[bool] = []
        self.reached: set[int] = {-1}
        self.linked: dict[Source, Callable[..., Any]] = {}

    def function(
        self, source: Source, fast: tuple[types.CodeType, dict[str, ast.expr]], defaults: tuple[Any, ...] = ()
    ) -> Callable[..., Any]:
        if source not in self.linked:
            namespace = HELPERS | {
                "_cs_check": self.checks.append,
                "_cs_narrow": self.narrowed.append,
                "_cs_reached": self.reached.add,
                "_cs_each": self.each,
            }
            self.linked[source] = types.FunctionType(fast[0], namespace, None, in_si(defaults))
            namespace |= {name: mapped(source.resolve(node), self.twin) for name, node in fast[1].items()}
        return self.linked[source]

    def twin(self, value: Any) -> Any:
        if isinstance(value, Called):
            return value.twin(self)
        if isinstance(value, Table):
            return _TableInSI(value)
        if value is TAB:
            return _look_up
        if callable(value) and not hasattr(value, "_fields") and not any(value is plain for plain in _PLAIN):
            raise NeedsUnits
        return in_si(value)

    def each(self, rows: Iterable[Any], title: str, names: Sequence[str] | None) -> Iterator[Any]:
        for index, row in enumerate(rows):
            first = len(self.checks)
            yield row
            label = row_label(title, str(names[index] if names else index + 1))
            self.checks[first:] = [(name + label, result) for name, result in self.checks[first:]]


class OnFloats:
    """A clause that was handed to a figure or to numerical code, which call it with plain floats in SI."""

    def __init__(self, called: Called) -> None:
        self.called = called

    @cached_property
    def function(self) -> Callable[..., Any]:
        return self.called.twin(Link())

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.function(*args, **kwargs)


def on_floats(value: Any) -> Any:
    """Arguments for code that knows no units."""

    def twin(item: Any) -> Any:
        return (
            OnFloats(item) if isinstance(item, Called) else _TableInSI(item) if isinstance(item, Table) else in_si(item)
        )

    return mapped(value, twin)


class _TableInSI:
    def __init__(self, table: Table) -> None:
        self.table, self.names = table, table.names

    def __getitem__(self, name: str) -> Any:
        return row_in_si(self.table[name])

    def __contains__(self, name: object) -> bool:
        return name in self.table


def _look_up(source: Any, first: Any, column: str | None = None) -> Any:
    value = getattr(source[str(first)], column) if column else getattr(source, first)
    if value is None:
        raise KeyError(column)
    return value
