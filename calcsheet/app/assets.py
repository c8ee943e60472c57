"""A page's script and style, from templates/app."""

from ..paths import TEMPLATES
from ..reports.html import stylesheet

MODULES = {path.name: path.read_text(encoding="utf-8") for path in (TEMPLATES / "app").glob("*.js")}
STYLE = stylesheet() + (TEMPLATES / "app" / "app.css").read_text(encoding="utf-8")
