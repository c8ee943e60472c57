"""Loads the sheet that a notebook defines."""

import ast
import contextlib
import io
import itertools
import linecache
import sys
import traceback
import types
from collections.abc import Iterator
from pathlib import Path

from .catalogue.picker import extended
from .files.disk import Where
from .kernel.errors import InputError, SheetError
from .kernel.program import Definition
from .notebooks import code_cells, locate, marking, parse
from .sheets import Sheet, definition_of

_loads = itertools.count()


def load(name: Where, *, sections: Where | None = None, annex: Where | None = None) -> Sheet:
    """A built-in sheet by name, or the last sheet in the notebook at a path. A notebook is code, and this runs it.

    `sections` is a CSV file of your own sections, and `annex` a TOML file of your firm's own values.
    """
    return Sheet(load_definition(name, sections, annex))


def load_definition(name: Where, sections: Where | None = None, annex: Where | None = None) -> Definition:
    path = locate(name).resolve()
    cells = [(text, parse(path, number, text)) for number, text in enumerate(code_cells(path), 1)]
    functions = [node for _, tree in cells for node in tree.body if isinstance(node, ast.FunctionDef)]
    marked = [node.name for node in functions if marking(node)]
    if not marked:
        raise SheetError(f'{path.name} holds no sheet. Mark a function with @sheet("Title").')
    last = max(n for n, (_, tree) in enumerate(cells) if any(isinstance(node, ast.FunctionDef) for node in tree.body))
    module = types.ModuleType(f"calcsheet_notebook_{next(_loads)}")
    with _beside(path, module), contextlib.redirect_stdout(io.StringIO()):
        for number, (text, tree) in enumerate(cells[: last + 1], 1):
            _run(path, number, text, tree, module)
    found = getattr(module, marked[-1], None)
    if not isinstance(found, Sheet):
        raise SheetError(f"In {path.name}, {marked[-1]} is no longer a sheet by the end of the notebook.")
    definition = definition_of(found)
    definition.name, definition.folder = path.stem, path.parent
    return extended(definition, sections, annex)


@contextlib.contextmanager
def _beside(path: Path, module: types.ModuleType) -> Iterator[None]:
    """As in Jupyter, a notebook finds the files and modules that lie beside it."""
    sys.path.insert(0, str(path.parent))
    sys.modules[module.__name__] = module
    try:
        with contextlib.chdir(path.parent):
            yield
    finally:
        sys.path.remove(str(path.parent))
        del sys.modules[module.__name__]


def _run(path: Path, number: int, text: str, tree: ast.Module, module: types.ModuleType) -> None:
    """Run a cell. Its text goes under a name of its own, so an edited notebook is never read from an older load."""
    label = f"{module.__name__}/{path.name}, cell {number}"
    linecache.cache[label] = len(text), None, text.splitlines(keepends=True), label
    try:
        exec(compile(tree, label, "exec"), module.__dict__)
    except SheetError:
        raise
    except Exception as error:
        lines = [frame.line for frame in traceback.extract_tb(error.__traceback__) if frame.filename == label]
        problem = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        raise SheetError(f"In {path.name}, code cell {number}: {problem}\n    {lines[-1] if lines else ''}") from None
