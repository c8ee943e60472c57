// The calculation. Only the blocks that changed are replaced, so the scroll position stays.

import { el, select } from "./dom.js";

const DETAIL = [
  ["full", "Everything"],
  ["formulas", "Formulas and results"],
  ["checks", "Checks only"],
];

export function makePaper(revealInput) {
  const blocks = new Map();
  const tip = el(".cs-tip", { role: "tooltip", hidden: true });
  const node = el(".cs-paper", { "data-detail": "full" });
  const detail = select(DETAIL, { "aria-label": "Detail", onchange: () => (node.dataset.detail = detail.value) });

  const marked = new Set();
  let fading = null;

  function mark(block) {
    marked.add(block);
    block.classList.add("cs-changed");
    clearTimeout(fading);
    fading = setTimeout(() => {
      marked.forEach((one) => one.classList.remove("cs-changed"));
      marked.clear();
    }, 1500);
  }

  // Most edits change only numbers. Those go into the text nodes that are there, which spares rebuilding the maths.
  function rewrite(block, change) {
    if (typeof change !== "string") {
      block.texts ??= textsOf(block);
      for (const [at, text] of change) block.texts[at].nodeValue = text;
      return;
    }
    const picture = block.querySelector(".cs-image");
    [block.innerHTML, block.texts] = [change, null];
    if (picture) block.querySelector(".cs-image").replaceWith(picture);
  }

  function textsOf(parent) {
    const within = (child) =>
      [child.getAttributeNode("data-tip") ?? [], child.classList.contains("cs-image") ? [] : textsOf(child)].flat();
    return [...parent.childNodes].flatMap((child) => (child.nodeType === Node.TEXT_NODE ? child : within(child)));
  }

  function update(state, first) {
    node.classList.toggle("cs-stale", !state.order);
    if (!state.order) return;
    const wanted = new Set(state.order);
    for (const [key, block] of blocks)
      if (!wanted.has(key)) {
        block.remove();
        blocks.delete(key);
      }
    node.classList.toggle(
      "cs-verifies",
      state.order.some((key) => key.startsWith("Check")),
    );
    let before = node.firstChild;
    for (const key of state.order) {
      const block = blocks.get(key) ?? blocks.set(key, el("div", { "data-key": key })).get(key);
      if (key in state.changed) {
        rewrite(block, state.changed[key]);
        if (!first && /^(Line|Condition|Check)/.test(key)) mark(block);
      }
      if (block === before) before = block.nextSibling;
      else node.insertBefore(block, before);
    }
    for (const key of state.redraw ?? []) blocks.get(key).classList.add("cs-redrawing");
  }

  function figure({ key, html }) {
    blocks.get(key).querySelector(".cs-image").innerHTML = html;
    blocks.get(key).classList.remove("cs-redrawing");
  }

  // The line that defines a symbol is the last of that name above it, or else any.
  function definition(target) {
    const symbol = target.closest?.("[data-ref]");
    const named = symbol ? [...node.querySelectorAll(`[data-symbol="${CSS.escape(symbol.dataset.ref)}"]`)] : [];
    const above = named.filter((line) => line.compareDocumentPosition(symbol) & Node.DOCUMENT_POSITION_FOLLOWING);
    const own = above.at(-1)?.contains(symbol) && symbol.closest(".cs-formula") && above.length > 1;
    return above.at(own ? -2 : -1) ?? named[0];
  }

  node.addEventListener("mouseover", ({ target }) => {
    const line = definition(target);
    tip.hidden = !line || node.classList.contains("cs-practice");
    if (tip.hidden) return;
    const { left, bottom } = target.getBoundingClientRect();
    tip.textContent = line.dataset.tip;
    Object.assign(tip.style, {
      left: `${Math.max(4, Math.min(left, innerWidth - tip.offsetWidth - 20))}px`,
      top: `${bottom + 6}px`,
    });
  });
  node.addEventListener("mouseleave", () => (tip.hidden = true));
  node.addEventListener("click", ({ target }) => {
    const line = definition(target);
    if (!line || (!line.offsetParent && revealInput(line.dataset.symbol))) return;
    line.closest(".cs-values")?.classList.add("cs-asked");
    line.scrollIntoView({ block: "center" });
    tip.hidden = true;
    mark(line);
  });
  return { node, tip, detail, update, figure };
}
