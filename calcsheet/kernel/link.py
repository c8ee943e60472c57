"""Joins fast code to its globals as they stand now: each clause, table and constant as its twin on floats."""

import types
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from typing import Any

from .fast import HELPERS, Fast
from .rows import row_label
from .source import Source
from .tables import TAB, Table, in_si, row_in_si
from .values import mapped

_PLAIN = (len, range, enumerate, zip, list, tuple, dict, set, reversed, sorted, any, all, bool, int, float, str)


class NeedsUnits(Exception):
    """The sheet calls Python that expects quantities, so only the checked run is safe."""


class Called:
    """A function that takes part in both kinds of run: a clause, or numerical code."""

    shown = False

    def within(self, recorder: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        raise NotImplementedError

    def twin(self, link: "Link") -> Callable[..., Any]:
        raise NotImplementedError


def is_plain(value: Any) -> bool:
    """Whether a global is data, or a function that does the same to floats as to quantities."""
    return not callable(value) or hasattr(value, "_fields") or any(value is plain for plain in (TAB, *_PLAIN))


class Link:
    def __init__(self) -> None:
        self.checks: list[tuple[str, tuple[float | None, bool]]] = []
        self.narrowed: list[bool] = []
        self.reached: set[Any] = set()  # the paths taken
        self.linked: dict[Source, Callable[..., Any]] = {}
        self.switches: dict[int, tuple[dict[str, Any], str]] = {}
        own = {"check": self.checks.append, "narrow": self.narrowed.append, "reached": self.reached.add}
        own |= {name: getattr(self, name) for name in ("each", "by_value", "by_truth", "by_passes")}
        self.helpers: dict[str, Any] = HELPERS | {f"_cs_{name}": helper for name, helper in own.items()}

    def function(self, source: Source, fast: Fast, defaults: tuple[Any, ...] = ()) -> Callable[..., Any]:
        if source not in self.linked:
            namespace = self.helpers | dict.fromkeys(fast.paths.values(), True)
            self.switches |= {place: (namespace, name) for place, name in fast.paths.items()}
            self.linked[source] = types.FunctionType(fast.compiled, namespace, None, in_si(defaults))
            namespace |= {name: mapped(source.resolve(node), self.twin) for name, node in fast.globals.items()}
        return self.linked[source]

    def twin(self, value: Any) -> Any:
        if isinstance(value, Called):
            return value.twin(self)
        if isinstance(value, Table):
            return _TableInSI(value)
        if value is TAB:
            return _look_up
        if not is_plain(value):
            raise NeedsUnits
        return in_si(value)

    def settle(self, paths: set[Any]) -> None:
        """Count these paths as taken from now on, so that the fast code need no longer report them."""
        self.reached |= paths
        for namespace, name in map(self.switches.__getitem__, paths & self.switches.keys()):
            namespace[name] = False

    def by_value(self, place: int, value: Any) -> Any:
        self.reached.add((place, value))
        return value

    def by_truth(self, place: int, value: Any) -> Any:
        self.reached.add(place if value else place + 1)
        return value

    def by_passes(self, place: int, rows: Iterable[Any]) -> Iterator[Any]:
        """None, one and several passes are three paths, since a pass can hand a value to the next."""
        passes = 0
        for row in rows:
            passes += 1
            yield row
        self.reached.add(place + (2 if passes > 2 else passes))

    def each(self, rows: Iterable[Any], title: str, names: Sequence[str] | None = None, **_: Any) -> Iterator[Any]:
        for index, row in enumerate(rows):
            first = len(self.checks)
            yield row
            label = row_label(title, str(names[index] if names else index + 1))
            self.checks[first:] = [(f"{name}{label}", result) for name, result in self.checks[first:]]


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
        if isinstance(item, Called):
            return OnFloats(item)
        return _TableInSI(item) if isinstance(item, Table) else in_si(item)

    return mapped(value, twin)


class _TableInSI:
    def __init__(self, table: Table) -> None:
        self.table, self.names, self.row = table, table.names, cache(lambda name: row_in_si(table[name]))

    def __getitem__(self, name: str) -> Any:
        return self.row(name)

    def __contains__(self, name: object) -> bool:
        return name in self.table


def _look_up(source: Any, first: Any, column: str | None = None) -> Any:
    value = getattr(source.row(str(first)), column) if column else getattr(source, first)
    if value is None:
        raise KeyError(column)
    return value
