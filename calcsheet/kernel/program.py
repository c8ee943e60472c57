"""Sheets, clauses and numerical code: functions that the kernel reads once, and can then run either way."""

import ast
import inspect
import types
from collections.abc import Callable, Mapping
from functools import cached_property, update_wrapper
from pathlib import Path
from typing import Any, ParamSpec, TypeVar, cast

from .checked import Checked
from .comments import Comment
from .errors import Fault, InputError, SheetError
from .fast import Fast
from .inputs import REQUIRED, Field, Measure, declare, read_inputs, with_overrides
from .link import Called, Link
from .lowering import lower
from .numbers import EXACT
from .record import Grid, Line, Note, Record
from .recorder import Recorder
from .source import Source, file_of
from .steps import written_out
from .tables import Row, picked
from .units import Quantity
from .values import carry, is_number

P = ParamSpec("P")
R = TypeVar("R")


class Program:
    """A function, read when it is first needed."""

    inputs: frozenset[str] = frozenset()

    def __init__(self, function: Callable[..., Any], standard: str = "", clause: str = "") -> None:
        self.function, self.standard, self.clause = function, standard, clause
        self.file = file_of(function)

    @cached_property
    def source(self) -> Source:
        return Source(self.function, self.file, self.standard, self.clause)

    @cached_property
    def defaults(self) -> dict[str, Any]:
        parameters = inspect.signature(self.function).parameters.values()
        return {p.name: REQUIRED if p.default is p.empty else p.default for p in parameters}

    @cached_property
    def lowered(self) -> list[ast.stmt]:
        return lower(self.source, self.inputs)

    @cached_property
    def checked(self) -> tuple[Callable[..., Any], list[Any]]:
        made = Checked(self.source.name, list(self.defaults), self.lowered)
        return types.FunctionType(made.compiled, self.source.namespace), made.sites

    @cached_property
    def fast(self) -> Fast:
        return Fast(self.source.name, list(self.defaults), self.lowered)

    def execute(self, recorder: Recorder, arguments: list[Any]) -> Any:
        function, sites = self.checked
        try:
            return function(recorder, sites, *arguments)
        except (InputError, SheetError):
            raise
        except Exception as error:
            frame = error.__traceback__ and error.__traceback__.tb_next
            problem = str(error) if isinstance(error, Fault) else f"{type(error).__name__}: {error}"
            raise self.source.error_at(frame.tb_lineno if frame else 1, problem) from None


class Clause(Program, Called):
    shown = True

    @cached_property
    def parameters(self) -> dict[str, tuple[Field | None, Comment, Any]]:
        """Each parameter's kind, description and default. A bare default takes its annotation's unit."""
        declared, made = self.source.declarations, {}
        for name, default in self.defaults.items():
            kind, comment = declared.get(name, (None, Comment()))
            if kind and kind.unit.parts and is_number(default) and type(default) is not Quantity:
                default = Quantity(default, kind.unit.container)
            made[name] = kind, Comment(comment.text, comment.clause or self.source.clause), default
        return made

    def within(self, recorder: Recorder, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        given = dict(zip(self.parameters, args, strict=False))
        if len(args) > len(given) or kwargs.keys() - (self.parameters.keys() - given.keys()):
            raise Fault(f"{self.source.name}() takes {', '.join(self.parameters)}")
        given |= kwargs
        arguments = []
        for name, (kind, comment, default) in self.parameters.items():
            value = given.get(name, default)
            if value is REQUIRED:
                raise Fault(f"{self.source.name}() needs {name}")
            arguments.append(recorder.argument(name, kind, comment, value) if kind else value)
        return self.execute(recorder, arguments)

    def twin(self, link: Link) -> Callable[..., Any]:
        defaults = tuple(default for _, _, default in self.parameters.values() if default is not REQUIRED)
        return link.function(self.source, self.fast, defaults)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """Outside a sheet, a clause computes with pint and shows nothing."""
        try:
            return self.within(Recorder(), args, kwargs)
        except Fault as fault:
            raise SheetError(f"In a call to {self.source.name}: {fault}.") from None


class Numerical(Called):
    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function

    def within(self, recorder: Recorder, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        return recorder.numerical(self.function, args, kwargs)

    def twin(self, link: Link) -> Callable[..., Any]:
        """As in a checked run, it gets copies of lists and dicts, and a clause that it calls makes no check."""

        def apart(*args: Any, **kwargs: Any) -> Any:
            made = len(link.checks)
            result = self.function(*map(_copied, args), **{name: _copied(value) for name, value in kwargs.items()})
            del link.checks[made:]
            return result

        known = inspect.isfunction(self.function)
        kinds = [one.annotation for one in inspect.signature(self.function).parameters.values()] if known else [list]
        scalars = all(isinstance(kind, type) and issubclass(kind, int | float | str | Row) for kind in kinds)
        return self.function if scalars else apart

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.function(*args, **kwargs)


def _copied(value: Any) -> Any:
    return value.copy() if type(value) in (list, dict) else value


def clause(standard: str = "", number: str = "") -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Mark a function as a rule whose lines appear in the sheet that calls it, citing this standard and clause."""

    def mark(function: Callable[P, R]) -> Callable[P, R]:
        return cast(Callable[P, R], update_wrapper(Clause(function, standard, number), function))

    if callable(standard):
        raise SheetError('Write @clause() or @clause("EN 1993-1-1", "6.3.1"), with brackets.')
    return mark


def numerical(function: Callable[P, R]) -> Callable[P, R]:
    """Mark ordinary Python that a sheet calls but does not show. It takes and returns plain floats in SI."""
    return cast(Callable[P, R], update_wrapper(Numerical(function), function))


class Definition(Program):
    """A sheet's function, whose parameters are inputs."""

    def __init__(self, function: Callable[..., Any], title: str, standard: str = "") -> None:
        super().__init__(function, standard)
        self.name, self.title = function.__name__.replace("_", "-"), title
        self.summary = " ".join((inspect.getdoc(function) or "").split())
        self.folder = Path()  # where its notebook is
        self.inputs = frozenset(self.defaults)
        self.called: dict[str, Any] = {}  # what the names that may be steps stood for when the sheet was read
        self.head = Source(function, self.file, standard, "")
        self.fields = self._declared()

    @cached_property
    def source(self) -> Source:
        self.called = {}
        return Source(self.function, self.file, self.standard, "", written_out(self.head, self.called))

    def refresh(self) -> None:
        """Read the sheet afresh if a step's cell has been run again."""
        if any(self.head.namespace.get(name) is not was for name, was in self.called.items()):
            for name in ("source", "lowered", "checked", "fast"):
                vars(self).pop(name, None)

    def _declared(self) -> dict[str, Field]:
        """The inputs. A comment on a line of its own among the parameters starts a group."""
        source, made, group, line = self.head, [], "", self.head.tree.lineno
        defaults = filter(None, source.tree.args.defaults + source.tree.args.kw_defaults)
        ends = {default.lineno: default.end_lineno for default in defaults}  # a comment inside one is no title
        for index, parameter in enumerate(source.parameters):
            group, line = [group, *source.comments.titles(line, parameter.lineno)][-1], parameter.lineno
            line = ends.get(line) or line
            with source.at(parameter):
                annotation, default = source.annotation(parameter.annotation), self.defaults[parameter.arg]
                made.append(declare(parameter.arg, annotation, default, *source.parameter_comment(index), group))
        return with_overrides(made)

    def read(self, given: Mapping[str, Any]) -> dict[str, Any]:
        return read_inputs(self.fields, given)

    def picked(self, name: str, values: Mapping[str, Any]) -> Row:
        """The row that a picker holds, with the values that other inputs override."""
        given = {key: values[key] for key in self.overrides.get(name, ()) if values[key] is not None}
        return picked(values[name], name, given)

    @cached_property
    def overrides(self) -> dict[str, list[str]]:
        pickers = {field.overrides for field in self.fields.values() if field.overrides}
        return {name: [key for key, field in self.fields.items() if field.overrides == name] for name in pickers}

    @cached_property
    def order(self) -> dict[str, int]:
        """Look-ups are listed in the order of their table's columns, here by description."""
        columns = (column for f in self.fields.values() if f.table for column in f.table.columns.values())
        return {column.text: index for index, column in enumerate(columns)}

    def run(self, values: Mapping[str, Any]) -> Record:
        """The checked run, for values from `read`."""
        self.refresh()
        recorder = Recorder()
        arguments: list[Any] = []
        for name in self.defaults:
            field, value = self.fields[name], values[name]
            if value is None:
                arguments.append(None)
            elif field.kind == "table":
                arguments.append(_enter_table(recorder, field, value))
            else:
                recorder.inputs[name], carried = _enter(recorder, field, name.rstrip("_"), value, (name, None, None))
                arguments.append(self.picked(name, values) if field.kind == "row" else carried)
        self.execute(recorder, arguments)
        recorder.lookups.sort(key=lambda line: self.order.get(line.text, 0))
        unused = [name for name, f in self.fields.items() if name not in recorder.used and values[name] != f.default]
        if unused:
            text = f"Given, but not used by this calculation: {', '.join(unused)}."
            recorder.entries.append(Note(text, warning=any(self.fields[name].overrides for name in unused)))
        return recorder.record()


def _enter(recorder: Recorder, field: Field, name: str, value: Any, place: Any) -> tuple[Line, Any]:
    """An input's line, and the value that the sheet's function gets."""
    shown, unit = value if isinstance(value, Measure) else (value, field.unit)
    shown = shown.name if isinstance(shown, Row) else shown
    label = field.choices.get(shown, "")
    line = Line(name, shown, unit, None, (), field.text, field.clause, "input", label, False, EXACT, place)
    recorder.named[name] = line
    return line, value if isinstance(value, Row) else carry(line)


def _enter_table(recorder: Recorder, field: Field, rows: tuple[dict[str, Any], ...]) -> list[Any]:
    def enter(column: Field, value: Any, number: int) -> tuple[Line | str, Any]:
        place = field.name, number, column.name
        return ("", None) if value is None else _enter(recorder, column, f"{column.name}_{number}", value, place)

    shown, carried = [], []
    for number, row in enumerate(rows, 1):
        cells = [enter(column, row[column.name], number) for column in field.columns]
        shown.append((str(number), *(line for line, _ in cells)))
        carried.append(field.row_type(*(value for _, value in cells)))
    header = (Line(column.name, 0, column.unit, text=column.text) for column in field.columns)
    recorder.inputs[field.name] = Grid(field.text or field.name, ("Row", *header), tuple(shown))
    return carried
