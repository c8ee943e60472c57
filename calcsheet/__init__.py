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
    from .kernel.tables import TAB, Row
    from .loading import load
    from .sheets import Sheet, sheet

# Names are imported when first used, so that `calcsheet --help` and `calcsheet list` load neither pint nor sympy.
_HOMES = {
    "calculation": "Calculation",
    "catalogue.materials": "Annex Grade",
    "catalogue.picker": "SEL",
    "catalogue.sections": "Section section",
    "catalogue.tables": "read_table",
    "kernel.errors": "InputError SheetError",
    "kernel.inputs": "Input",
    "kernel.program": "clause numerical",
    "kernel.statements": "assume check each figure heading narrow not_checked note refuse require subscript table warn",
    "kernel.tables": "TAB Row",
    "loading": "load",
    "sheets": "Sheet sheet",
}

__all__ = [
    "SEL",
    "TAB",
    "Annex",
    "Calculation",
    "Grade",
    "Input",
    "InputError",
    "Row",
    "Section",
    "Sheet",
    "SheetError",
    "assume",
    "check",
    "clause",
    "each",
    "figure",
    "heading",
    "load",
    "narrow",
    "not_checked",
    "note",
    "numerical",
    "read_table",
    "refuse",
    "require",
    "section",
    "sheet",
    "subscript",
    "table",
    "warn",
]

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for home, names in _HOMES.items():
            if name in names.split():
                globals()[name] = getattr(importlib.import_module(f".{home}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module 'calcsheet' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
