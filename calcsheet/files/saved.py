"""Saved inputs: a short TOML file that a person can read. It holds no code, and names no file to run."""

import json
import math
import re
import tomllib
from collections.abc import Mapping
from typing import Any, NamedTuple

import tomli_w

from ..kernel.errors import InputError, quoted
from ..kernel.inputs import input_named
from ..kernel.numbers import plain
from ..kernel.program import Definition
from ..kernel.run import Run
from ..version import __version__
from .disk import GUESSED, decode, within

FORMAT = 1
MAX_BYTES = 10**6
TITLE_BLOCK = ("firm", "project", "job", "title", "by", "checked", "date", "revision")


class Saved(NamedTuple):
    name: str
    sheet: str | None
    inputs: dict[str, Any]
    title_block: dict[str, str]
    results: dict[str, Any]
    notices: list[str]

    def inputs_for(self, definition: Definition) -> dict[str, Any]:
        """The inputs under this sheet's own spelling of their names."""
        sheet, fields = definition.name, definition.fields
        if self.sheet is not None and self.sheet.strip().casefold() != sheet.casefold():
            raise InputError(self.name, f"holds inputs of the sheet {quoted(self.sheet)}, not of {sheet}.")
        inputs = {input_named(name, fields) or name: value for name, value in self.inputs.items()}
        if len(inputs) < len(self.inputs):
            raise InputError(self.name, "gives one input twice, in different letter case.")
        return inputs

    def differences(self, run: Run) -> list[str]:
        """What a reader should know on opening it: results that have changed, and inputs that it lacks."""
        now = {name: _result(run, name) for name in self.results}
        differing = ((quoted(k)[1:-1], then, now[k]) for k, then in self.results.items() if not _same(then, now[k]))
        changed = [f"{name} was {_shown(then)} and is now {_shown(value)}" for name, then, value in differing]
        given, fields = self.inputs_for(run.definition), run.definition.fields
        lacking = [name for name in fields if name not in given and not fields[name].overrides and self.results]
        notices = [f"The results differ from those saved: {'; '.join(changed[:5])}."] if changed else []
        notices += [f"Not in the file, so at their defaults: {', '.join(lacking)}."] if lacking else []
        return self.notices + notices


def _result(run: Run, name: str) -> Any:
    if name == "passed":
        return run.record.passed
    line = run.line(name)
    return line and (float(f"{line.value:.6g}") if isinstance(line.value, float) else line.value)


def _same(then: Any, now: Any) -> bool:
    numbers = all(type(value) in (int, float) and abs(value) < 1e300 for value in (then, now))
    return math.isclose(then, now, rel_tol=1e-4, abs_tol=1e-9) if numbers else bool(then == now)


def _shown(value: Any) -> str:
    return "absent" if value is None else plain(value) if isinstance(value, float) else quoted(value)[1:-1].lower()


def as_toml(run: Run, title_block: Mapping[str, str], with_results: bool = True) -> bytes:
    record, fields = run.record, run.definition.fields
    idle = [name for name in fields if fields[name].overrides and name not in record.used]
    inputs = {name: value for name, value in run.inputs().items() if name not in idle or value != "auto"}
    sides = [side for check in record.checks if (made := check.condition) for side in (made.left, made.right)]
    telling = [line.name for side in sides for line in side.operands][:20]
    telling = telling or [line.name for line in record.lines if line.role == "line"][-20:]
    names = ["passed", "utilisation", *(name for name in telling if name not in fields)]
    results = {name: _result(run, name) for name in names if name == "passed" or run.line(name)}
    head = {"format": FORMAT, "sheet": run.definition.name, "calcsheet": __version__}
    block = {name: title_block.get(name, "") for name in TITLE_BLOCK}
    whole = head | {"title_block": block, "inputs": inputs, "results": results if with_results else {}}
    return tomli_w.dumps(whole).encode()


def read_saved(data: bytes, name: str) -> Saved:
    """Also reads a file of nothing but inputs, and what `run --json` prints."""
    within(name, len(data), MAX_BYTES)
    text, guessed = decode(data, name)
    try:
        text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\u00a0", " ")
        read = json.loads(text) if text.lstrip().startswith("{") else tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(name, f"is damaged, or is not a file of saved inputs: {str(error)[:120]}.") from None
    whole = {key.strip().casefold(): value for key, value in read.items()}
    if not whole.keys() & {"format", "inputs"}:
        whole = {"sheet": read.pop("sheet", None), "inputs": read}
    version = whole.get("format", FORMAT)
    version = int(version) if isinstance(version, str) and re.fullmatch("[0-9]{1,4}", version) else version
    if type(version) is int and version > FORMAT:
        raise InputError(name, f"is in format {quoted(version)[1:-1]}, and this calcsheet reads {FORMAT}. Upgrade it.")
    parts = [whole.get(key, {}) for key in ("inputs", "title_block", "results")]
    sheet, sound = whole.get("sheet"), type(version) is int and version > 0 and all(isinstance(p, dict) for p in parts)
    if not sound or not parts[0] or not isinstance(sheet, str if "format" in whole else str | None):
        raise InputError(name, "is damaged: it needs a format number, the name of its sheet and a table of inputs.")
    stray = whole.keys() - {"format", "sheet", "calcsheet", "title_block", "inputs", "results"}
    if stray and "values" not in whole:
        raise InputError(name, f"has {quoted(min(stray))} outside its table of [inputs].")
    block = {key.casefold(): str(value) for key, value in parts[1].items() if key.casefold() in TITLE_BLOCK}
    notices = [f"{name} is not UTF-8, and was read as {GUESSED}."] if guessed else []
    return Saved(name, sheet, parts[0], block, parts[2], notices)
