"""The modules that release 0.1 offered and that have since gone, and where their names live now.

Users' copies of its notebooks import from them. Nothing in calcsheet itself may.
"""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

ALIASES: dict[str, str] = {
    "figures.bases": "figures",
    "figures.beams": "figures",
    "figures.bearings": "figures",
    "figures.bolt_groups": "figures",
    "figures.braces": "figures",
    "figures.buckling": "figures",
    "figures.combinations": "figures",
    "figures.composite": "figures",
    "figures.end_plates": "figures",
    "figures.floor_loads": "figures",
    "figures.frames": "figures",
    "figures.general_beam": "figures",
    "figures.interaction": "figures",
    "figures.nominal_moments": "figures",
    "figures.plates": "figures._joints",
    "figures.render": "render=figures.picture",
    "figures.restraints": "figures",
    "figures.schedules": "figures",
    "figures.section_classes": "figures",
    "figures.sections": "figures",
    "figures.segments": "figures",
    "figures.style": "figures._drawing",
    "figures.ties": "figures",
    "figures.toughness": "figures",
    "figures.trusses": "figures",
    "figures.welded": "figures",
    "figures.welds": "figures",
}
"""For each old module, its homes. A home offers all its public names, and a later one comes before an earlier one.

`old=home.new` serves one name that has changed.
"""


class _Aliases:
    """Finds and fills an old module when it is first imported."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        known = name.startswith("calcsheet.") and name.removeprefix("calcsheet.") in ALIASES
        return ModuleSpec(name, self) if known else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for entry in ALIASES[module.__name__.removeprefix("calcsheet.")].split():
            old, _, home = entry.rpartition("=")
            home, new = home.rsplit(".", 1) if old else (home, "")
            names = vars(importlib.import_module(f"calcsheet.{home}"))
            vars(module).update({old: names[new]} if old else {k: v for k, v in names.items() if k[0] != "_"})


def install() -> None:
    sys.meta_path.append(_Aliases())
