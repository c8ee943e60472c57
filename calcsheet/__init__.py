"""Steel design to the Eurocodes as live calculation sheets."""

import importlib
from typing import TYPE_CHECKING, Any

from . import _released
from .version import __version__ as __version__

_released.install()

if TYPE_CHECKING:
    from .calculation import Calculation
    from .catalogue.materials import Annex, Grade
    from .catalogue.picker import SEL
    from .catalogue.sections import Section, section
    from .catalogue.tables import read_table
    from .kernel.errors import InputError, SheetError
    from .kernel.inputs import Input
    from .kernel.program import clause, numerical
    from .kernel.statements import (
        assume,
        check,
        each,
        figure,
        heading,
        narrow,
        not_checked,
        note,
        refuse,
        require,
        subscript,
        table,
        warn,
    )
    from .kernel.steps import step
    from .kernel.tables import TAB, Row
    from .loading import load
    from .sheets import Sheet, sheet

# Names are imported when first used, so that `calcsheet --help` and `calcsheet list` load neither pint nor sympy.
_HOMES = ["kernel.errors", "kernel.statements", "kernel.steps", "kernel.tables", "kernel.inputs", "kernel.program"]
_HOMES += ["catalogue.materials", "catalogue.sections", "catalogue.tables", "catalogue.picker"]
_HOMES += ["calculation", "sheets", "loading"]

__all__ = ["Calculation", "InputError", "Sheet", "SheetError", "load"]  # to use a sheet
__all__ += ["Input", "clause", "numerical", "sheet", "step"]  # to write one
__all__ += ["SEL", "TAB", "Annex", "Grade", "Row", "Section", "read_table", "section"]
__all__ += ["assume", "check", "each", "figure", "heading", "narrow", "not_checked", "note", "refuse", "require"]
__all__ += ["subscript", "table", "warn"]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for home in _HOMES if name in __all__ else ():
            if found := getattr(importlib.import_module(f".{home}", __name__), name, None):
                return globals().setdefault(name, found)
        raise AttributeError(f"module 'calcsheet' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
