"""Turns a recorded figure into a picture. typst and matplotlib are loaded only for a picture that needs them."""

import io
import threading
import warnings
from collections.abc import Callable
from functools import wraps
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..kernel.errors import SheetError
from ..kernel.record import Figure
from ..paths import TEMPLATES
from ._drawing import Drawing

_PAGE = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
_plotting = threading.Lock()  # matplotlib's settings are global


def font_paths() -> list[str]:
    """Where typst finds DejaVu Sans on any machine: matplotlib carries it."""
    spec = find_spec("matplotlib")
    return [str(Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf")] if spec and spec.origin else []


def _converted(svg: str, format: Any, ppi: int = 200) -> bytes:
    import typst

    # The machine's own fonts are slow to list, and needed only for an East Asian script.
    fonts: Any = {"font_paths": font_paths(), "ignore_system_fonts": max(svg) < "\u2e80"}
    made: bytes = typst.compile(_PAGE, format=format, ppi=ppi, sys_inputs={"svg": svg}, **fonts)
    return made


def _on_any_figure(draw: Callable[..., None]) -> Callable[..., None]:
    @wraps(draw)
    def either(figure: Any, *args: Any, **kwargs: Any) -> None:
        drawing = figure if isinstance(figure, Drawing) else Drawing()
        draw(drawing, *args, **kwargs)
        if drawing is not figure:
            from matplotlib.image import imread

            image, axes = imread(io.BytesIO(_converted(drawing.svg(), "png", 300))), figure.add_subplot()
            axes.imshow(image, interpolation="none")
            axes.set_axis_off()
            if hasattr(figure, "set_figheight"):  # a subfigure has no size of its own
                figure.set_figheight(figure.get_figwidth() * image.shape[0] / image.shape[1])

    vars(either)["built_in"] = either  # not True, which `wraps` would copy to a user's wrapper
    return either


def offer(names: dict[str, Any]) -> None:
    """Makes each function of a Drawing a built-in figure. Given a matplotlib figure, it puts its picture on that."""
    for name, draw in names.items():
        if getattr(draw, "__annotations__", {}).get("figure") is Drawing:
            names[name] = _on_any_figure(draw)


def _plotted(figure: Figure, format: str) -> bytes:
    import matplotlib.figure

    image = io.BytesIO()
    with _plotting, matplotlib.rc_context(fname=TEMPLATES / "figure.mplstyle"), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        canvas = matplotlib.figure.Figure(figsize=(6.4, 2.6), layout="constrained")
        figure.draw(canvas, *figure.args, **figure.kwargs)
        blank = {"svg": dict.fromkeys(("Date", "Creator", "Format", "Type")), "pdf": {"CreationDate": None}}
        canvas.savefig(image, format=format, dpi=200, metadata=blank.get(format))
    return image.getvalue()


def picture(figure: Figure, format: str = "svg") -> bytes:
    """The figure as "svg", "pdf" or "png". The same figure always gives the same SVG."""
    try:
        if getattr(figure.draw, "built_in", None) is not figure.draw:
            return _plotted(figure, format)
        drawing = Drawing()
        figure.draw(drawing, *figure.args, **figure.kwargs)
        return drawing.svg().encode() if format == "svg" else _converted(drawing.svg(), format)
    except Exception as error:
        raise SheetError(f"The figure '{figure.caption}' cannot be drawn: {type(error).__name__}: {error}") from error
