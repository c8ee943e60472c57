// The inputs: the first few in view, the rest in groups that fold away.

import { plainControl } from "./controls.js";
import { el, uniqueId } from "./dom.js";
import { gridControl } from "./grid.js";
import { pickerControl } from "./picker.js";

export function makeForm(fields, { changed, wantSizes, notify }) {
  const node = el("form.cs-form", { "aria-label": "Inputs", onsubmit: (event) => event.preventDefault() });
  const groups = new Map([["", node]]);
  const items = new Map();
  let relevant = new Set(fields.filter((field) => !field.overrides).map(({ name }) => name));
  let chose = false;

  for (const field of fields) {
    const onchange = () => {
      chose = !["number", "count", "quantity", "text"].includes(field.kind);
      changed();
    };
    const control =
      field.kind === "picker"
        ? pickerControl(field, onchange, wantSizes)
        : field.kind === "table"
          ? gridControl(field, onchange, notify)
          : plainControl(field, onchange);
    const message = el(".cs-problem", { id: uniqueId() });
    control.input.id = uniqueId();
    control.input.setAttribute("aria-describedby", message.id);
    control.node.disabled = field.locked;
    if (field.optional && field.kind !== "picker") control.input.placeholder = "auto";
    const label = el(
      "label",
      { for: control.input.id, title: field.clause },
      field.text || field.name,
      field.locked && el("small", {}, " (locked)"),
    );
    const entry = field.symbol
      ? el(
          ".cs-entry",
          {},
          el("span", { html: `<math>${field.symbol}</math>` }),
          control.node,
          el("span.cs-unit", {}, field.unit),
        )
      : control.node;
    const kind = control.input.type === "checkbox" ? "cs-switch" : field.symbol ? "cs-numeric" : "cs-wide";
    const row = el(`.cs-field.${kind}.input-${field.name}`, {}, label, entry, message);
    if (!groups.has(field.group))
      groups.set(
        field.group,
        node.appendChild(el("details.cs-group", {}, el("summary", {}, field.group, el("small")))),
      );
    groups.get(field.group).append(row);
    items.set(field.name, { field, control, row, message });
  }

  const pickers = [...items.values()].filter(({ field }) => field.kind === "picker" && !field.locked);
  const differs = ({ field, control }) => JSON.stringify(control.get()) !== JSON.stringify(field.default);
  const textsOf = (list) => Object.fromEntries(list.map(({ field, control }) => [field.name, control.get()]));

  function set(texts) {
    chose = true;
    for (const { field, control } of items.values())
      control.set(field.locked ? field.default : (texts[field.name] ?? field.default));
  }

  function update(state) {
    // After a choice that leads to an error, what matters is not known, so all is shown.
    if (state.used) relevant = new Set(state.used);
    else if (chose) fields.forEach((field) => field.overrides || relevant.add(field.name));
    node.querySelectorAll("[aria-invalid]").forEach((input) => input.removeAttribute("aria-invalid"));
    for (const item of items.values()) {
      const { field, control, row, message } = item;
      const error = state.errors.find(({ input }) => input === field.name);
      const text = error?.text ?? "";
      const hidden = !(
        relevant.has(field.name) ||
        error ||
        row.contains(document.activeElement) ||
        (field.overrides && differs(item))
      );
      if (message.textContent !== text) message.textContent = text;
      if (row.hidden !== hidden) row.hidden = hidden;
      if (error) (control.cell?.(error.row, error.column) ?? control.input).setAttribute("aria-invalid", "true");
      if (error && field.group) groups.get(field.group).open = true;
      if (field.optional && field.symbol && !hidden)
        control.input.placeholder = state.auto?.[field.name] ? `auto: ${state.auto[field.name]}` : "auto";
    }
    for (const [name, group] of [...groups].slice(1)) {
      const shown = [...items.values()].filter(({ field, row }) => field.group === name && !row.hidden);
      const count = shown.filter(differs).length;
      group.hidden = !shown.length;
      group.firstChild.lastChild.textContent = count ? ` ${count} changed` : "";
    }
  }

  function reveal(name) {
    const item = items.get(name);
    if (!item || item.row.hidden) return false;
    if (item.field.group) groups.get(item.field.group).open = true;
    item.control.input.focus();
    return true;
  }

  set({});
  return {
    node,
    set,
    update,
    reveal,
    items,
    texts: () => textsOf([...items.values()]),
    changes: () => textsOf([...items.values()].filter(differs)),
    families: () =>
      Object.fromEntries(
        pickers.filter(({ row }) => !row.hidden).map(({ field, control }) => [field.name, control.family()]),
      ),
    stale: () => pickers.forEach(({ control }) => control.stale()),
    settle: (picked) =>
      pickers.forEach(({ field, control }) => field.name in picked && control.settle(picked[field.name])),
  };
}
