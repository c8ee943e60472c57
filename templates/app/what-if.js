// What if: a curve of the utilisation, or of any result, over a range of one input.

import { COLOURS, chart } from "./chart.js";
import { button, el, labelled, option, select } from "./dom.js";

export function makeWhatIf(form, paper, send, changed) {
  const input = select([], {
    onchange() {
      suggest();
      ask();
    },
  });
  const result = select([], { onchange: () => ask() });
  const out = el("div");
  const [low, high] = [0, 1].map(() => el("input", { type: "text", size: 7, onchange: () => ask() }));
  const controls = [labelled("Vary", input), labelled("From", low), labelled("To", high), labelled("Show", result)];
  const node = el("section.cs-what-if", {}, el(".cs-line-up", {}, controls), out);

  function refill(list, options) {
    const before = list.value;
    list.replaceChildren(...options.map(option));
    if (options.some(([value]) => value === before)) list.value = before;
    return list.value !== before;
  }

  function suggest() {
    const box = form.items.get(input.value).control.input;
    const now = parseFloat(box.value || box.placeholder.replace("auto: ", "")) || 10;
    [low.value, high.value] = [now / 2, now * 2]
      .sort((a, b) => a - b)
      .map((x) => (form.items.get(input.value).field.kind === "count" ? Math.ceil(x) : +x.toPrecision(3)));
  }

  function ask() {
    if (node.hidden) return;
    const inputs = [...form.items.values()].filter(
      ({ field, row }) => ["number", "count"].includes(field.kind) && !row.hidden && !field.locked,
    );
    if (!inputs.length) return out.replaceChildren("This sheet has no number to vary.");
    const variable = inputs.map(({ field }) => [field.name, `${field.name}: ${field.text}`]);
    if (refill(input, variable)) suggest();
    const names = new Set([...paper.node.querySelectorAll(".cs-worked")].map((line) => line.dataset.symbol));
    const first = paper.node.querySelector(".cs-check") ? ["utilisation"] : [];
    const results = [...first, ...names].map((name) => [name, name]);
    refill(result, results);
    out.style.visibility = "hidden";
    send({ type: "curve", input: input.value, low: low.value, high: high.value, result: result.value });
  }

  function apply(name, text) {
    form.items.get(name).control.set(text);
    changed();
  }

  function draw({ points, unit, limit, problem }) {
    const drawn = points.filter(({ y }) => y != null);
    const field = form.items.get(input.value).field;
    const parts = [];
    if (drawn.length) {
      const ys = drawn.map(({ y }) => y);
      const isRatio = result.value === "utilisation";
      const top = isRatio ? Math.max(1.1, Math.min(3, Math.max(...ys))) : Math.max(0, ...ys);
      const made = chart({
        width: 680,
        height: 250,
        x: [points[0].x, points.at(-1).x],
        y: [Math.min(0, ...ys), top * 1.04],
        xLabel: [field.name, field.unit].filter(Boolean).join(", "),
        yLabel: [result.value, unit].filter(Boolean).join(", "),
        label: `${result.value} against ${field.name}`,
      });
      const checks = [...new Set(drawn.map(({ why }) => why))];
      const colour = (why) => COLOURS[checks.indexOf(why) % COLOURS.length];
      const visible = (point) => point?.y != null && point.y <= top * 1.04;
      if (isRatio) made.level(1);
      if (limit) made.upright(+limit);
      points.forEach((point, at) => {
        const next = points[at + 1];
        if (!visible(point)) return;
        if (visible(next))
          made.node.append(
            el("polyline", {
              points: `${made.X(point.x)},${made.Y(point.y)} ${made.X(next.x)},${made.Y(next.y)}`,
              stroke: colour(point.why),
            }),
          );
        made.dot(
          point.x,
          point.y,
          point.state !== "fail",
          colour(point.why),
          `${+point.x.toPrecision(4)}: ${+point.y.toPrecision(4)}. ${point.why}`,
        );
      });
      checks
        .filter(Boolean)
        .forEach((why, at) =>
          made.node.append(
            el(
              "text",
              { x: 56, y: 22 + 14 * at, style: `fill: ${colour(why)}` },
              `● ${why} governs from ${+drawn.find((point) => point.why === why).x.toPrecision(3)}`,
            ),
          ),
        );
      const refused = points.find(({ state }) => state === "refused");
      parts.push(
        made.node,
        el("small", {}, "Filled dots pass. ", refused ? `Part of the range is refused: ${refused.why}` : ""),
      );
    }
    const found =
      limit &&
      el(
        "p",
        {},
        "The utilisation reaches 1 at ",
        el("strong", {}, `${field.name} = ${limit} ${field.unit}`),
        " ",
        button("Use this value", () => apply(field.name, limit)),
      );
    out.replaceChildren(...parts, found || el("p", {}, problem ?? ""));
    out.style.visibility = "";
  }

  return { node, ask, draw, stale: () => (out.style.visibility = "hidden") };
}
