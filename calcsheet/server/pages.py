"""The pages around the sheets, from templates/site: the gallery, and a polite word when there is nothing to show."""

from functools import cache
from typing import Any

import jinja2

from ..paths import TEMPLATES
from ..version import __version__


@cache
def _environment() -> jinja2.Environment:
    return jinja2.Environment(loader=jinja2.FileSystemLoader([TEMPLATES / "site", TEMPLATES]), autoescape=True)


def page(template: str, **values: Any) -> str:
    return _environment().get_template(f"{template}.html").render(version=__version__, **values)
