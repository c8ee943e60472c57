// A small chart: utilisation against mass in the picker, and the curve of a what-if.

import { el } from "./dom.js";

export const COLOURS = ["#1f4e8c", "#a35d00", "#1b6e3c", "#7b3f9e", "#00707a", "#6b6b00"];

function ticks(low, high) {
  const rough = (high - low || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((n) => n * power).find((n) => n >= rough);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from(
    { length: Math.floor(high / step + 1e-9) - first + 1 },
    (_, n) => +((first + n) * step).toPrecision(6),
  );
}

export function chart({ width, height, x: [x0, x1], y: [y0, y1], xLabel, yLabel, label }) {
  const [left, right, top, bottom] = [46, width - 10, 8, height - 32];
  const X = (x) => left + ((x - x0) / (x1 - x0 || 1)) * (right - left);
  const Y = (y) => bottom - ((Math.min(y, y1) - y0) / (y1 - y0 || 1)) * (bottom - top);
  const node = el(
    "svg.cs-chart",
    { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    ticks(x0, x1).flatMap((x) => [
      el("line", { x1: X(x), x2: X(x), y1: top, y2: bottom }),
      el("text", { x: X(x), y: bottom + 13, "text-anchor": "middle" }, x),
    ]),
    ticks(y0, y1).flatMap((y) => [
      el("line", { x1: left, x2: right, y1: Y(y), y2: Y(y) }),
      el("text", { x: left - 4, y: Y(y) + 4, "text-anchor": "end" }, y),
    ]),
    el("text", { x: (left + right) / 2, y: height - 4, "text-anchor": "middle" }, xLabel),
    el("text", { transform: `translate(10 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, yLabel),
  );
  const level = (y) => node.append(el("line.cs-limit", { x1: left, x2: right, y1: Y(y), y2: Y(y) }));
  const upright = (x) => node.append(el("line.cs-limit", { x1: X(x), x2: X(x), y1: top, y2: bottom }));
  // A pass is a filled dot and a failure a hollow one, so that neither rests on colour.
  const dot = (x, y, passes, colour, tip, more = {}) =>
    node.append(
      el(
        "circle",
        { cx: X(x), cy: Y(y), r: 3, stroke: colour, fill: passes ? colour : "white", ...more },
        el("title", {}, tip),
      ),
    );
  return { node, X, Y, level, upright, dot };
}
