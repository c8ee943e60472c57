"""Chooses a report's format, and writes its file."""

import importlib
import json
from pathlib import Path
from typing import Any

from ..figures import picture
from ..files import disk
from ..files.saved import as_toml
from ..kernel.errors import InputError, quoted
from ..kernel.run import Run
from .options import Options

_WRITERS = {"pdf": "pdf", "docx": "word", "xlsx": "excel", "html": "html", "tex": "latex"}
FORMATS = (*_WRITERS, "json", "toml")


def as_json(run: Run) -> str:
    return json.dumps(run.to_dict(), indent=2)


def report(run: Run, format: str, options: Options) -> bytes:
    if format == "json":
        return f"{as_json(run)}\n".encode()
    if format == "toml":
        return as_toml(run, options._asdict())
    if format not in _WRITERS:
        raise InputError("output", f"must end in .{', .'.join(FORMATS)}; not {quoted('.' + format)}.")
    name = _WRITERS[format]  # each writer's library is imported only when it is needed
    made: bytes = getattr(importlib.import_module(f".{name}", __package__), f"as_{name}")(run, options)
    return made


def save(run: Run, path: disk.Where, /, **given: Any) -> None:
    target, options = Path(path), Options.of(**given)
    format = target.suffix.lower().lstrip(".")
    if format != "tex":
        return disk.write(path, report(run, format, options))
    from .latex import as_latex, pictures

    stem = "".join(c if c.isascii() and c.isalnum() else "-" for c in target.stem)
    disk.write(path, as_latex(run, options, stem))
    for name, one in pictures(run, options, stem).items():
        disk.write(target.with_name(name), one if isinstance(one, bytes) else picture(one, "pdf"))
