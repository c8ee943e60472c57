"""Figures as pictures: the built-in ones on every sheet, and a user's own with matplotlib."""

import io
import subprocess
import sys
from functools import partial, wraps
from xml.etree import ElementTree

import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath
from PIL import Image
from sampling import SHEETS, accepted, load

from calcsheet import SheetError, figures
from calcsheet._released import ALIASES
from calcsheet.calculation import run_of
from calcsheet.figures import interaction_terms, picture
from calcsheet.figures._drawing import BLUE, RED, WIDTH, measure
from calcsheet.kernel.record import Figure

ROWS = [("About y-y", 0.2, 0.3, 0.1)]


def figures_of(calc):
    return [entry for entry in run_of(calc).record.entries if isinstance(entry, Figure)]


def words(figure):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(picture(figure)).iterfind(".//{*}text")]


@pytest.mark.parametrize("name", SHEETS)
def test_a_sheets_figures_fit_the_page(name):
    """One that is much wider would be shrunk until its text could not be read."""
    for inputs, calc in accepted(name, 4, "figures"):
        for figure in figures_of(calc):
            width, height = map(float, ElementTree.fromstring(picture(figure)).get("viewBox").split()[2:])
            assert width < 1.1 * WIDTH and height < 1.3 * WIDTH, (figure.caption, inputs)


def test_a_beam_shows_its_loads_and_their_statics():
    section = figures_of(load("beam-restrained").run(section="IPE 400"))[0].args[0]
    shown = words(Figure("", figures.simple_beam, (section, 6, 10e3, 20e3), {}))
    assert {"IPE 400", "400", "180", "6 m", "10 kN/m", "20 kN"} <= set(shown)
    assert {"Moment: 75 kNm at mid-span", "Shear: 40 kN at the supports"} <= set(shown)


def test_an_envelope_names_its_peaks_and_nothing_else():
    """Two spans of 8 m under 10 kN/m: qL²/8 over the support, about 9qL²/128 in the spans, 3qL/8 and 5qL/8."""
    supports = [{"x": f"{x} m", "kind": "pinned"} for x in (0, 8, 16)]
    loads = [{"action": "design", "q": "10 kN/m", "x": f"{x} m", "x_end": f"{x + 2} m"} for x in range(0, 16, 2)]
    calc = load("beam-general").run(L="16 m", supports=supports, loads=loads, self_weight=False)
    shown = words(next(one for one in figures_of(calc) if one.draw is figures.force_envelopes))
    numbers = sorted(float(text.replace("−", "-")) for text in shown if text[-1].isdigit())
    assert numbers == pytest.approx([-80, -50, -30, 30, 45, 45, 50], rel=2e-3)


def test_text_is_measured_as_wide_as_its_font_sets_it():
    font = FontProperties(family="DejaVu Sans", size=100)
    for letter in [*map(chr, range(33, 127)), *"×−°²₁₂…»↑↓χαψφ"]:
        width, _, _ = TextToPath().get_text_width_height_descent(letter * 10, font, ismath=False)
        assert 0.98 * width <= measure(letter * 10, 100) <= 1.35 * width, letter


def test_a_built_in_figure_needs_no_numpy_matplotlib_or_typst():
    code = (
        "import sys; sys.modules.update(numpy=None, matplotlib=None, typst=None);"
        "from calcsheet.figures import picture, primary_span; from calcsheet.kernel.record import Figure;"
        "sys.stdout.buffer.write(picture(Figure('', primary_span, (9, 2, 1e5, 1e3, (31, 12)), {})))"
    )
    assert b">31 studs<" in subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout


def test_no_figure_has_the_name_of_an_old_module():
    """Importing that module would put it in the figure's place."""
    assert not [name for name, found in vars(figures).items() if callable(found) and f"figures.{name}" in ALIASES]


def own(canvas, rows):
    canvas.add_subplot(title="$5 <b>").plot(rows[0][1:])


def calling(canvas, rows):
    interaction_terms(canvas, rows)
    canvas.suptitle("Mine")


@wraps(interaction_terms)
def wrapping(canvas, rows):
    calling(canvas.subfigures(2)[0], rows)


@pytest.mark.parametrize("draw", [interaction_terms, own, calling, wrapping, partial(interaction_terms)])
def test_a_figure_draws_in_every_format(draw):
    figure = Figure("", draw, (ROWS,), {})
    assert b"<svg" in picture(figure) and picture(figure) == picture(figure)
    assert picture(figure, "pdf").startswith(b"%PDF")
    image = Image.open(io.BytesIO(picture(figure, "png"))).convert("RGB")
    colours = {colour for _, colour in image.getcolors(10**6)}
    assert image.width > 1200 and ((0xBA, 0x85, 0x40) in colours) == (draw is not own)  # the bar of compression


@pytest.mark.parametrize("draw", [interaction_terms, own])
def test_a_figure_that_fails_is_named(draw):
    with pytest.raises(SheetError, match="The figure 'Sums' cannot be drawn"):
        picture(Figure("Sums", draw, ([],), {}))


@pytest.mark.parametrize(("pitch", "leaders"), [(5, 2), (13, 2), (15, 0), (22, 0), (40, 0)])
def test_a_force_that_leaves_its_member_has_a_leader(pitch, leaders):
    """Otherwise the force in a web member would be read as the rafter's. No label may drift by itself."""
    (truss,) = figures_of(load("roof-truss").run(alpha=f"{pitch} deg"))
    lines = ElementTree.fromstring(picture(truss)).iterfind(".//{*}path")
    widths = [line.get("stroke-width") for line in lines if line.get("stroke") in (RED, BLUE)]
    assert (widths.count("0.4"), widths.count("0.35")) == (leaders, 0)
