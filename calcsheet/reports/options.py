"""The title block and the other choices for a report."""

import datetime
import io
from typing import Any, NamedTuple

from ..files import disk
from ..files.saved import TITLE_BLOCK
from ..kernel.errors import InputError, nearest, quoted
from ..kernel.inputs import Field
from ..kernel.run import Run
from ..version import __version__
from .outline import DETAILS, Detail

MAX_LOGO = 2 * 10**6
_FIELDS = {name: Field(name, "text") for name in TITLE_BLOCK} | {
    "paper": Field("paper", "choice", choices={"A4": "", "Letter": ""}),
    "detail": Field("detail", "choice", choices=DETAILS),
    "lookups": Field("lookups", "switch"),
}


class Options(NamedTuple):
    firm: str = ""
    project: str = ""
    job: str = ""
    title: str = ""
    by: str = ""
    checked: str = ""
    date: str = ""
    revision: str = ""
    logo: bytes = b""
    paper: str = "A4"
    detail: Detail = "full"
    lookups: bool = True
    template: str = ""

    @classmethod
    def of(cls, /, **given: Any) -> "Options":
        read: dict[str, Any] = {}
        for name, value in given.items():
            if name not in cls._fields:
                raise InputError(quoted(name)[1:-1], f"is not an option of a report.{nearest(name, cls._fields)}")
            if value is not None:
                reader = _logo if name == "logo" else _FIELDS[name].read if name in _FIELDS else str
                read[name] = reader(value)
        return cls(**read)

    def block(self, run: Run | None = None) -> dict[str, str]:
        """The title block as it is printed."""
        title = self.title or (run.definition.title if run else "Calculation pack")
        date = self.date or str(datetime.date.today())
        texts = self.firm, self.project, self.job, title, self.by, self.checked, date, self.revision
        labels = ("Firm", "Project", "Job number", "Title", "By", "Checked", "Date", "Revision")
        return dict(zip(labels, texts, strict=True))

    def imprint(self, run: Run | None = None) -> str:
        """The product's version, the sheet and its annex."""
        parts = [f"calcsheet {__version__}"]
        if run:
            annex = run.values.get("annex")
            parts += [f"sheet {run.definition.name}", *([f"annex {annex}"] if annex is not None else [])]
        return " · ".join(parts)


def _logo(given: Any) -> bytes:
    """A PNG or JPEG, from its path or its bytes, as a PNG of a modest size."""
    from PIL import Image

    data, made = given if isinstance(given, bytes) else disk.read(given, MAX_LOGO), io.BytesIO()
    disk.within("logo", len(data), MAX_LOGO)
    try:
        with Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image:
            if image.width * image.height > 25 * 10**6:
                raise ValueError
            image.thumbnail((600, 300))
            image.convert("RGBA").save(made, "PNG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError("logo", "must be a PNG or JPEG picture of at most 25 megapixels.") from None
    return made.getvalue()
