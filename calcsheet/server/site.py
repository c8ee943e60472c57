"""What is published: a folder, a user's own sections and annex, and the inputs that the publisher has locked."""

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ..kernel.errors import InputError, SheetError, quoted
from ..notebooks import Listing, gallery

if TYPE_CHECKING:
    from ..kernel.program import Definition

VARIABLE = "CALCSHEET_SITE"


class Site(NamedTuple):
    """A lock is `name`, which holds the default, or `name=value`. `sheet:` before it confines it to one sheet."""

    folder: str
    sections: str | None = None
    annex: str | None = None
    locks: tuple[str, ...] = ()

    @classmethod
    def from_environment(cls) -> "Site":
        return cls(*json.loads(os.environ[VARIABLE]))

    def listings(self) -> dict[str, Listing]:
        return {item.name: item for items in gallery(Path(self.folder)).values() for item in items}

    def open(self, name: str) -> tuple["Definition", dict[str, Any]]:
        """A sheet, and the values of its locked inputs."""
        from ..loading import load_definition

        sheet = load_definition(Path(self.folder) / f"{name}.ipynb", self.sections, self.annex)
        fields, locked = sheet.fields, {}
        for key, value in self._locks(name).values():
            if key in fields:
                locked[key] = fields[key].default if value is None else fields[key].read(value)
        # A lock on the annex or the grade would mean little if their values could still be overridden.
        strengths = ("f_y", "f_u") if "grade" in locked else ()
        held = {key: None for key, f in fields.items() if f.overrides and (f.overrides in locked or key in strengths)}
        return sheet, held | locked

    def _locks(self, name: str) -> dict[str, tuple[str, str | None]]:
        found = {}
        for lock in self.locks:
            target, equals, value = lock.partition("=")
            sheet, _, key = target.rpartition(":")
            if sheet in ("", name):
                found[lock] = key.strip(), value if equals else None
        return found

    def verify(self) -> None:
        """A lock that fits no input, or a bad file, stops the server from starting."""
        if not os.path.isdir(self.folder):
            raise InputError("folder", f"{quoted(self.folder)} is not a folder.")
        idle = set(self.locks)
        for name in list(self.listings())[: None if self.locks else 1 if self.sections or self.annex else 0]:
            try:
                fields = self.open(name)[0].fields
            except SheetError:
                continue
            except InputError as error:
                raise InputError(name, str(error)) from None
            idle -= {lock for lock, (key, _) in self._locks(name).items() if key in fields}
        if idle:
            raise InputError("lock", f"{quoted(min(idle))} names no input of any sheet in the folder.")
