"""The drawing layer: scales, layout, the placing of text, and its escaping."""

import random
import re
from itertools import combinations, pairwise
from math import inf, nan
from xml.etree import ElementTree

import pytest

from calcsheet.figures._drawing import WIDTH, Drawing, Panel, measure, spread
from calcsheet.figures._plots import Plot, ticks


def points(mark):
    """The corners of a path, with y upwards."""
    numbers = [float(n) for n in re.findall(r"-?[\d.]+", re.search(r'd="([^"]+)"', mark)[1])]
    return [(x, -y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def placed(panel):
    """The words of a panel, and where each is anchored."""
    found = (re.search(r"translate\((\S+) (\S+)\).*?>(.*)</text", text) for text in panel.texts)
    return {one[3]: (float(one[1]), -float(one[2])) for one in found}


def size(figure):
    return tuple(map(float, ElementTree.fromstring(figure.svg()).get("viewBox").split()[2:]))


@pytest.mark.parametrize(("sizes", "scale"), [((2, 1), 50), ((1, 4), 20), ((1e-6, 1e-6), 8e7), ((5, 0), 20)])
def test_a_thing_to_scale_just_fits_its_room(sizes, scale):
    panel = Drawing().to_scale(sizes, (100, 80))
    panel.line([(0, 0), sizes])
    assert points(panel.marks[0])[1] == pytest.approx((sizes[0] * scale, sizes[1] * scale))


@pytest.mark.parametrize("scales", [(1, 1), (1000, 0.01)])
def test_an_arrow_ends_on_its_place_with_a_head_of_one_size(scales):
    panel = Panel(*scales)
    panel.arrow((0, 50 / scales[1]), (0, 0), width=1)
    assert points(panel.marks[1]) == [(0, 0), (-1.8, 5), (1.8, 5)]


def test_hatching_slopes_at_45_degrees_within_its_box():
    panel = Panel(10, 2)
    panel.hatched((0, -0.8), (-5, 5))
    lines = [points(mark) for mark in panel.marks[1:]]
    assert len(lines) == 7 and (panel.left, panel.right, panel.low, panel.high) == (-8, 0, -10, 10)
    assert all(x_2 - x_1 == pytest.approx(y_2 - y_1) for (x_1, y_1), (x_2, y_2) in lines)


def test_spreading_moves_only_what_overlaps():
    assert spread([0, 50, 100], [20, 20, 20]) == [0, 50, 100]
    assert spread([0, 4, 100], [20, 20, 20]) == [-8, 12, 100]
    rng = random.Random(1)
    for _ in range(50):
        widths = [rng.uniform(5, 40) for _ in range(6)]
        places = spread(sorted(rng.uniform(0, 80) for _ in widths), widths)
        for (a, b), pair in zip(pairwise(places), pairwise(widths), strict=True):
            assert b - a >= sum(pair) / 2 - 1e-9


@pytest.mark.parametrize(("side", "axis"), [("n", 0), ("s", 0), ("e", 1), ("w", 1)])
def test_a_crowded_chain_reads_in_order_on_one_line(side, axis):
    panel = Panel(50, 50)
    panel.dimension((0, 0.04, 0.13, 0.175), 0, side)
    places = [placed(panel)[text] for text in ("40", "90", "45")]
    assert all(b[axis] - a[axis] > measure("40") + 4 for a, b in pairwise(places))
    assert len({place[1 - axis] for place in places}) == 1
    assert (places[0][1 - axis] > 0) == (side in "ne")


def test_labels_at_one_place_do_not_overlap():
    panel = Panel(1, 1)
    for name in "abcde":
        panel.label((0, 0), f"load {name}")
    assert all(abs(a[1] - b[1]) > 9 for a, b in combinations(placed(panel).values(), 2))


def test_a_label_takes_its_next_side_or_is_left_out_if_optional():
    panel = Panel(1, 1)
    panel.arrow((0, 40), (0, 0))
    panel.label((0, 0), "moved", "n s")
    panel.label((0, 0), "dropped", "n s", style="optional")
    assert list(placed(panel)) == ["moved"] and placed(panel)["moved"][1] < 0


def test_a_drawing_grows_to_hold_its_panels_and_their_text():
    def drawing(*widths, text="a"):
        figure = Drawing()
        for width in widths:
            panel = figure.add(Panel(1, 1))
            panel.box((-width, 0), (0, 100))
            panel.label((0, 50), text, "e")
        return figure

    assert size(drawing(100, 100)) == (WIDTH, 108)
    assert size(drawing(300, 300))[0] > 600
    assert size(drawing(100, text="W" * 100))[0] > 100 + measure("W" * 100)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ('B_1 <roof> 50% & $5 #x "q"', None),
        ("</text><script>a</script>]]>&amp;", None),
        ("Балка Ω 梁 <b>", None),
        ("a\0b\x1bc\ud800d\uffffe", "a b c d e"),
    ],
    ids=["signs", "markup", "scripts", "not XML"],
)
def test_text_stays_text(text, read):
    figure = Drawing()
    figure.add(Panel(1, 1, text)).label((0, 0), text)
    root = ElementTree.fromstring(figure.svg().encode())
    assert {element.tag.partition("}")[2] for element in root.iter()} <= {"svg", "rect", "g", "text", "tspan"}
    assert ["".join(element.itertext()) for element in root.iterfind(".//{*}text")] == [read or text] * 2


@pytest.mark.parametrize("value", [nan, inf])
def test_a_value_that_is_not_finite_is_refused(value):
    with pytest.raises(ValueError, match="not finite"):
        Panel(1, 1).line([(0, 0), (1, value)])


@pytest.mark.parametrize(
    ("low", "high", "most", "texts"),
    [
        (0, 2.5, 6, "0.0 0.5 1.0 1.5 2.0 2.5"),
        (0, 0.3, 3, "0.0 0.1 0.2 0.3"),
        (-7, 12, 5, "−5 0 5 10"),
        (0, 3e-5, 3, "0 1e−5 2e−5 3e−5"),
        (0, 45000, 3, "0 20000 40000"),
    ],
)
def test_ticks_are_round(low, high, most, texts):
    assert " ".join(ticks(low, high, most).values()) == texts


def test_a_plot_puts_a_value_by_its_tick_and_its_legend_above():
    plot = Plot(Drawing(), (-10, 30), (0, 2), (200, 100))
    plot.axes("x", "y")
    plot.curve([(-10, 0), (20, 1.5)], "#000", "a curve")
    end = points(plot.marks[-1])[1]
    plot.legend()
    assert end == (100, 75) and placed(plot)["20"][0] == 100 and placed(plot)["1.5"][1] == pytest.approx(75, abs=3)
    assert placed(plot)["a curve"][1] > 100
