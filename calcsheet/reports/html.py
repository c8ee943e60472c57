"""A calculation as HTML that needs no other file."""

import base64
from functools import cache
from html import escape

from ..figures import picture
from ..kernel.record import Figure
from ..kernel.run import Run
from ..paths import TEMPLATES
from .markup import markup, verdict_markup
from .options import Options
from .outline import Detail, outline


@cache
def stylesheet() -> str:
    """The look of a sheet, with the maths font in it: without that font, roots and brackets do not stretch."""
    font = base64.b64encode((TEMPLATES / "fonts" / "maths.woff2").read_bytes()).decode()
    face = f'@font-face {{ font-family: "calcsheet maths"; src: url(data:font/woff2;base64,{font}) format("woff2"); }}'
    return f"{face}\n{(TEMPLATES / 'sheet.css').read_text(encoding='utf-8')}"


def image(figure: Figure) -> str:
    """A figure as an image, in which nothing can run."""
    data = base64.b64encode(picture(figure)).decode()
    return f'<img alt="{escape(figure.caption)}" src="data:image/svg+xml;base64,{data}">'


def body(run: Run, detail: Detail = "full", lookups: bool = True) -> str:
    blocks = outline(run, detail, lookups)
    shown = "".join(markup(one, run.record.named, image(one) if isinstance(one, Figure) else "") for one in blocks)
    return (
        f'<div class="cs-paper" data-detail="{"formulas" if detail == "formulas" else "full"}">'
        f"<h1>{escape(run.definition.title)}</h1>{verdict_markup(run.record)}{shown}</div>"
    )


def as_fragment(run: Run) -> str:
    """For a notebook's output."""
    return f"<style>{stylesheet()}</style>{body(run)}"


def as_html(run: Run, options: Options) -> bytes:
    cells = "".join(f"<div><small>{name}</small>{escape(text)}</div>" for name, text in options.block(run).items())
    logo = options.logo and f'<img alt="" src="data:image/png;base64,{base64.b64encode(options.logo).decode()}">'
    own = (TEMPLATES / "report.css").read_text(encoding="utf-8")
    style = f"{stylesheet()}\n{own}@page {{ size: {options.paper}; }}"
    policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
    # A table's head is what browsers repeat on each printed page.
    return (
        f'<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
        f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
        f"<title>{escape(options.title or run.definition.title)}</title><style>{style}</style>"
        f'<table class="cs-report cs-site"><thead><tr><td>'
        f"<header>{logo or ''}<div>{cells}</div></header></td></tr></thead>"
        f"<tbody><tr><td>{body(run, options.detail, options.lookups)}"
        f"<footer>{escape(options.imprint(run))}</footer></td></tr></tbody></table></html>"
    ).encode()
