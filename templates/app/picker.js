// The section picker: a family, then a searchable size. It shows each size's utilisation once the kernel has sent it.

import { chart } from "./chart.js";
import { button, el, select, ticked, uniqueId } from "./dom.js";

export function pickerControl(field, changed, wantSizes) {
  const listId = uniqueId();
  const squeeze = (text) => text.toLowerCase().replace(/[\s×*x]+/g, "");
  const familyOf = (name) => field.families.find(([, , sizes]) => sizes.some(([size]) => size === name))?.[0];
  let value = "";
  let settled = "";
  let search = "";
  let active = -1;
  let found = null; // `found` is null while it would be stale

  const everything = field.families.length > 1 ? [["", "All families"]] : [];
  const family = select([...field.families.map(([name, title]) => [name, title]), ...everything], {
    "aria-label": `${field.text || field.name}: family`,
    hidden: !everything.length,
    onchange() {
      stale();
      wantSizes();
      search = "";
      open(true);
    },
  });
  const input = el("input", {
    type: "text",
    role: "combobox",
    autocomplete: "off",
    spellcheck: "false",
    "aria-controls": listId,
    "aria-expanded": "false",
    "aria-autocomplete": "list",
    placeholder: field.optional ? "auto" : "Search or type a size",
    onfocus: () => input.select(),
    onclick: () => open(true),
    oninput() {
      search = input.value;
      active = -1;
      open(true);
    },
    onblur() {
      open(false);
      if (input.value !== value) pick(input.value);
    },
    onkeydown(event) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      const options = [...list.children];
      if (step && list.hidden) open(true);
      else if (step) highlight(Math.max(0, Math.min(options.length - 1, active + step)));
      else if (event.key === "Enter")
        pick(!list.hidden && options[active] ? options[active].dataset.name : input.value);
      else if (event.key === "Escape") {
        input.value = value;
        open(false);
      } else return;
      event.preventDefault();
    },
  });
  const list = el("ul.cs-sizes", {
    id: listId,
    role: "listbox",
    hidden: true,
    tabindex: -1,
    onmousedown: (event) => event.preventDefault(),
  });
  const [hideFailing, narrowed] = [0, 1].map(() => el("input", { type: "checkbox" }));
  const narrowing = ticked("", narrowed);
  const plot = el("div");
  const lightest = button("", () => pick(lightest.dataset.name), { class: "cs-lightest" });
  const more = el(
    "details.cs-compare",
    { ontoggle: () => drawChart() },
    el("summary", {}, "Compare sizes"),
    ticked("Hide sizes that fail", hideFailing),
    narrowing,
    plot,
  );

  function pick(name) {
    value = input.value = name;
    search = "";
    open(false);
    changed();
  }

  function highlight(index) {
    list.children[active]?.classList.remove("cs-active");
    const option = list.children[(active = index)];
    option?.classList.add("cs-active");
    input.setAttribute("aria-activedescendant", option?.id ?? "");
    if (option)
      list.scrollTop = Math.min(
        option.offsetTop,
        Math.max(list.scrollTop, option.offsetTop + option.offsetHeight - list.clientHeight),
      );
  }

  function open(shown) {
    list.hidden = !shown;
    input.setAttribute("aria-expanded", shown);
    if (!shown) return list.replaceChildren();
    const judged = new Map((found?.rows ?? []).map((row) => [row.name, row]));
    const was = list.children[active]?.dataset.name;
    const among = (families) =>
      families.flatMap(([, , sizes]) => sizes).filter(([name]) => squeeze(name).includes(squeeze(search)));
    let sizes = among(field.families.filter(([name]) => !family.value || name === family.value));
    if (!sizes.length) sizes = among(field.families);
    sizes = sizes.filter(([name]) => {
      const row = judged.get(name);
      return (
        !row ||
        ((!hideFailing.checked || ["pass", "none"].includes(row.state)) &&
          (!narrowed.checked || (row.listed && row.state !== "refused")))
      );
    });
    list.replaceChildren(
      ...sizes.map(([name, mass], index) => {
        const row = judged.get(name);
        const mark = row && { pass: `${row.shown} ✓`, fail: `${row.shown} ✗`, refused: "refused" }[row.state];
        return el(
          "li",
          {
            id: `${listId}-${index}`,
            role: "option",
            "data-name": name,
            "aria-selected": String(name === value),
            title: row?.why,
            onclick: () => pick(name),
          },
          el("span", {}, name),
          el("small", {}, mass == null ? "" : `${+mass.toPrecision(4)} kg/m`),
          el(`span.cs-badge.cs-${row?.state}`, {}, mark ?? ""),
        );
      }),
    );
    highlight(sizes.findIndex(([name]) => name === (was ?? (search ? null : value))));
  }

  function drawChart() {
    const rows = (found?.rows ?? []).filter((row) => row.ratio != null && row.mass != null);
    if (!more.open || !rows.length) return plot.replaceChildren();
    const best = rows.find((row) => row.state === "pass") ?? rows.at(-1);
    const own = rows.find((row) => row.name === value);
    const widest = Math.min(rows.at(-1).mass, Math.max(3 * best.mass, 1.2 * (own?.mass ?? 0)));
    const made = chart({
      width: 310,
      height: 190,
      x: [0, widest * 1.04],
      y: [0, 2],
      xLabel: "Mass, kg/m",
      yLabel: "Utilisation",
      label: "Utilisation against mass",
    });
    made.level(1);
    for (const row of rows.filter(({ mass }) => mass <= widest)) {
      const passes = row.state === "pass";
      made.dot(row.mass, row.ratio, passes, passes ? "#17643a" : "#a81f18", `${row.name}: ${row.shown}`, {
        onclick: () => pick(row.name),
        cursor: "pointer",
      });
    }
    if (own)
      made.node.append(
        el("circle", {
          cx: made.X(own.mass),
          cy: made.Y(own.ratio),
          r: 8,
          fill: "none",
          stroke: "#1d2733",
          "stroke-width": 2,
        }),
      );
    const refused = found.rows.filter((row) => row.state === "refused");
    plot.replaceChildren(
      made.node,
      el(
        "small",
        {},
        "Filled dots pass; the ring marks this size. ",
        refused.length ? `${refused.length} refused, such as ${refused[0].why}` : "",
      ),
    );
  }

  function stale() {
    found = null;
    lightest.disabled = true;
    lightest.textContent = "Lightest that passes: …";
    plot.style.visibility = "hidden";
    if (!list.hidden) open(true);
  }

  function judged(message) {
    if (message.family !== family.value) return;
    found = message;
    const best = found.rows.find((row) => row.state === "pass");
    const first = found.rows.find((row) => row.listed && row.state !== "refused");
    lightest.hidden = found.rows.some((row) => row.state === "none");
    lightest.disabled = !best;
    lightest.dataset.name = best?.name ?? "";
    lightest.textContent = best ? `Lightest that passes: ${best.name}` : "No size in this family passes";
    narrowing.hidden = !found.narrowed;
    narrowing.lastChild.textContent = `Only sizes ${found.narrowed}${first ? ` (from ${first.name})` : ""}`;
    plot.style.visibility = "";
    drawChart();
    if (!list.hidden) open(true);
  }

  function set(name) {
    value = settled = input.value = name;
    family.value = familyOf(name) ?? family.value;
  }

  // The kernel's spelling of what was typed. A new size brings its family with it.
  function settle(name) {
    if (input.value === value) value = input.value = name;
    if (family.value && name !== settled) family.value = familyOf(name) ?? family.value;
    settled = name;
  }

  narrowing.hidden = true;
  stale();
  const node = el(
    "fieldset.cs-picker",
    {},
    family,
    el(".cs-combo", {}, input, list),
    !field.locked && lightest,
    !field.locked && more,
  );
  node.addEventListener("focusout", (event) => node.contains(event.relatedTarget) || open(false));
  return { node, input, get: () => value, set, stale, judged, settle, family: () => family.value };
}
