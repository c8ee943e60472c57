"""A page's script and style, from templates/app."""

from ..paths import TEMPLATES
from ..reports.html import stylesheet
from .schedule_page import SchedulePage
from .sheet_page import SheetPage

_SCRIPTS = {
    SheetPage: ("dom", "chart", "controls", "grid", "picker", "form", "paper", "practice", "what-if", "files", "sheet"),
    SchedulePage: ("dom", "schedule"),
}


def assets(page: SheetPage | SchedulePage, host: str) -> dict[str, str]:
    names = [f"{name}.js" for name in (*_SCRIPTS[type(page)], host)]
    *scripts, style = ((TEMPLATES / "app" / name).read_text(encoding="utf-8") for name in (*names, "app.css"))
    return {"script": "\n".join(scripts), "style": stylesheet() + style}
