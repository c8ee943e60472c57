"""Forces that spread: from a column through its base plate, and from a seating into the web of a beam."""

from typing import Any

from ._beams import spread_load
from ._drawing import BLUE, CHAINED, GREY, INK, PALE, RED, WHITE, Drawing, Panel, corners, mm, number
from ._sections import Points, draw_section, outline, rounded


def bearing_outline(s: Any, c: float, flanges_only: bool) -> tuple[list[Points], Points]:
    """The pieces of the area within c of the steel, and the hole in it. The column's depth lies along x."""
    x, inner = s.h / 2 + c, s.h / 2 - s.t_f - c
    y = s.b / 2 if flanges_only else s.b / 2 + c
    if s.shape == "CHS":
        return [rounded(2 * x, 2 * x, x)], rounded(2 * inner, 2 * inner, inner) if inner > 0 else []
    if s.shape == "RHS":
        across = s.b / 2 - s.t - c
        return [corners((-x, x), (-y, y))], corners((-inner, inner), (-across, across)) if across > 0 else []
    if inner <= 0:
        return [corners((-x, x), (-y, y))], []
    if flanges_only:
        return [corners((side * inner, side * x), (-y, y)) for side in (1, -1)], []
    web = s.t_w / 2 + c
    half = [(x, y), (inner, y), (inner, web), (-inner, web), (-inner, y), (-x, y)]
    return [half + [(-a, -b) for a, b in half]], []


def column_base(
    figure: Drawing,
    section: Any,
    plate: tuple[float, float, float],
    c: float,
    flanges_only: bool,
    f_jd: float,
    N: float,
    V: float,
) -> None:
    """The plan, and the pressure on a cut along the web, at one scale. `plate` is the length, width and thickness."""
    (h_p, b_p, t_p), h, b = plate, section.h / 2, section.b / 2
    plan = figure.to_scale((h_p, max(b_p, t_p + 2 * h)), (160, 155), "Plan")
    plan.box((-h_p / 2, h_p / 2), (-b_p / 2, b_p / 2), WHITE)
    pieces, hole = bearing_outline(section, c, flanges_only)
    for piece in pieces:
        plan.shape(piece, "#c5d8f0", BLUE, hole=hole)
    draw_section(plan, section, fill=GREY, lying=True)
    plan.dimension((-h_p / 2, h_p / 2), -b_p / 2, "s")
    plan.dimension((-b_p / 2, b_p / 2), -h_p / 2, "w")
    plan.dimension((-b, b), h_p / 2, "e")
    plan.dimension((-h, h, h + c), b_p / 2, "n", mm(2 * h), "")
    plan.label(plan.off((h, b_p / 2), -3, 10), f"outstand {mm(c)}", "ne", BLUE)

    side = figure.add(Panel(plan.scale, plan.scale, section.name))
    top, depth, inner = t_p + 1.8 * h, 13 / side.scale, h - section.t_f - c
    side.box((-h, h), (t_p, top), PALE, "")
    for sign in (1, -1):
        side.box((sign * h, sign * (h - section.t_f)), (t_p, top), GREY)
    side.box((-h_p / 2, h_p / 2), (0, t_p), WHITE)
    for start, end in [(-h - c, -inner), (inner, h + c)] if hole or len(pieces) > 1 else [(-h - c, h + c)]:
        spread_load(side, start, end, -depth, BLUE, down=False)
    side.dimension((0, t_p), h_p / 2, "e")
    side.force(side.off((0, top), 0, 30), (0, top), N, "e")
    if V:
        side.force(side.off((-h, t_p), -26, 8), side.off((-h, t_p), 0, 8), V, "w")
    side.label((0, -depth), f"Bearing strength {number(f_jd / 1e6)} MPa", "s", BLUE)


def web_spread(figure: Drawing, section: Any, load_type: str, F: float, c: float, web: Any, t_s: float | None) -> None:
    """The side of the beam, with x = 0 at the middle of the bearing. `web` is what transverse_resistance gave."""
    h, t_f, half = section.h, section.t_f, web.s_s / 2
    right = max(0.75 * web.l_y, half) + 0.45 * h
    ends = load_type == "c" and c + half <= 3 * right  # a far end is left out of the picture
    left = -half - c if ends else -right
    start = max(-web.l_y / 2, left)
    right = max(right, start + web.l_y + 0.6 * h)
    panel = figure.to_scale((right - left, h), (380, 130 if load_type == "b" else 155))
    up, pt = -1 if load_type == "c" else 1, 1 / panel.scale  # an end reaction is drawn from below
    face, root = up * h / 2, up * (h / 2 - t_f)
    for side in (-1, 1):
        panel.box((left, right), (side * (h / 2 - t_f), side * h / 2))
    for x in (left, right):
        panel.line([(x, -h / 2), (x, h / 2)], dashes="" if ends and x == left else CHAINED)
        if load_type == "a":
            beside = x + (9 if x > 0 else -9) * pt
            panel.arrow((beside, -0.2 * h), (beside, 0.2 * h), BLUE, 1)
    if t_s:
        panel.box((-t_s / 2, t_s / 2), (t_f - h / 2, h / 2 - t_f), BLUE, INK, 0.5)
    panel.shape([(-half, face), (half, face), (start + web.l_y, root), (start, root)], RED, "", 0.35)
    for length, name, tint, depth in ((web.L_eff, "Effective", 0.3, 0.2), (web.l_y, "Loaded", 0.12, 0.38)):
        x_0, x_1, z = start + (web.l_y - length) / 2, start + (web.l_y + length) / 2, root - up * depth * h
        panel.box((x_0, x_1), (root, root - up * 0.12 * h), RED, "", tint)
        panel.dimension((x_0, x_1), z, "n", "", gap=0)
        panel.label((max(x_1, (t_s or 0) / 2), z), f"{name}: {mm(length)}", "e", style="backed")
    for side in (up, -up) if load_type == "b" else (up,):
        panel.box((-half, half), (side * h / 2, side * (h / 2 + 10 * pt)), GREY)
        panel.force((0, side * (h / 2 + 44 * pt)), (0, side * (h / 2 + 10 * pt)), F, "e")
    sizes = f"Stiff bearing: {mm(web.s_s)}" + (f", at {mm(c)} from the end" if load_type == "c" and c else "")
    panel.label((half, face + up * 8 * pt), sizes, "e")


def stiffener_plan(figure: Drawing, section: Any, stiffener: Any) -> None:
    """The strut that the flats make with the web, seen from above, over the flange."""
    b_s, t_s, b_1, b_2, _ = stiffener
    web, flange, left, right = section.t_w / 2, section.b / 2, -b_2 - t_s / 2, b_1 + t_s / 2
    panel = figure.to_scale((right - left, section.b), (300, 130))
    for z in (-flange, flange):
        panel.dashed(panel.off((left, z), -14, 0), panel.off((right, z), 14, 0))
    panel.box((left, right), (-web, web))
    for side in (-1, 1):
        panel.box((-t_s / 2, t_s / 2), (side * web, side * (web + b_s)), BLUE, INK, 0.5)
    panel.dimension((left, -t_s / 2, t_s / 2, right), -flange, "s", f"{mm(b_2)} outer", "", f"{mm(b_1)} inner")
    panel.label((t_s / 2, web + b_s / 2), f"Flats {mm(b_s)} × {mm(t_s)}", "e", BLUE)
    panel.label((right, 0), f"Web {mm(section.t_w)}", "e")


def seating_spread(
    figure: Drawing, seating: str, seat: Any, gap: float, s_0: float, t_p: float, l_p: float, s_s: float
) -> None:
    """A seat whose face is at z = 0, a pack on it, and the 1:1 spread. `seat` is a section where there is one."""
    size, angle, rolled = max(s_s, s_0, 0.04), seating == "angle", seating in ("beam", "angle")
    (first, last), start = ((gap, gap + s_0), gap) if angle else ((-s_0 / 2, s_0 / 2), -s_s / 2)
    reach, flange = max(l_p if t_p else 0, seat.b if rolled else 0, 1.5 * size), t_p + size / 8
    panel = figure.to_scale((gap + 1.2 * reach, flange + (seat.h if angle else size)), (300, 135))
    if rolled:
        points, web = outline(seat)[0], seat.t if angle else seat.t_w / 2
        if angle:
            panel.shape([(y + seat.c_z, -z - seat.c_y) for y, z in points])
        else:
            panel.shape([(y, max(z - seat.h / 2, -size)) for y, z in points if z > 0 or abs(y) <= web])
        for side in (1,) if angle else (-1, 1):
            panel.dashed((side * last, 0), (side * web, web - last), RED)
    elif seating == "block":
        panel.box((first, last), (-size / 2, 0))
    else:
        panel.shape([(0, 0), (size / 4, -size / 2), (-size / 4, -size / 2)])
    if t_p:
        panel.box((gap, gap + l_p) if angle else (-l_p / 2, l_p / 2), (0, t_p), WHITE)
        for below, above in ((first, start), (last, start + s_s)):
            panel.dashed((below, 0), (above, t_p), RED)
    loaded = (gap, gap + 1.1 * reach) if angle else (-0.6 * reach, 0.6 * reach)
    panel.box(loaded, (t_p, flange), WHITE)
    panel.line([(start, t_p), (start + s_s, t_p)], RED, 2.5)
    panel.label((loaded[1], (t_p + flange) / 2), "Loaded flange", "e")
    panel.dimension((start, start + s_s), flange, "n", f"{mm(s_s)} mm")
