// The row of tools above the calculation, and the panels that they open, one at a time.

import { button, el, home, select } from "./dom.js";

function makePanels() {
  const toggles = new Map();
  function toggle(name, node, opened = () => {}) {
    const pressed = () => {
      const open = node.hidden;
      for (const [other, its] of toggles) {
        other.hidden = !(open && other === node);
        its.setAttribute("aria-expanded", !other.hidden);
      }
      if (!open) return;
      node.scrollIntoView({ block: "nearest" });
      opened();
    };
    node.hidden = true;
    node.classList.add("cs-panel");
    return toggles.set(node, button(name, pressed, { "aria-expanded": "false" })).get(node);
  }
  return { toggle, nodes: () => [...toggles.keys()] };
}

function examplesMenu(examples, load) {
  const options = [
    ["", "Examples…"],
    ["reset", "The sheet's own defaults"],
    ...examples.map(({ name }, at) => [at, name]),
  ];
  const menu = select(options, { "aria-label": "Examples", class: "cs-examples" });
  menu.addEventListener("change", () => {
    load(examples[menu.value]?.texts ?? {});
    menu.value = "";
  });
  return menu;
}

async function copyLink(address, notify) {
  try {
    await navigator.clipboard.writeText(address);
    notify(["The link is copied. It carries every input."]);
  } catch {
    notify([`Copy this link: ${address}`]);
  }
}

// The toolbar, followed by its panels.
export function makeTools(examples, { paper, whatIf, practice, files, load, link, notify }) {
  const panels = makePanels();
  const about = document.getElementById("cs-about");
  const tools = [
    about && panels.toggle("About", el("section", {}, ...about.childNodes)),
    paper.detail,
    examplesMenu(examples, load),
    panels.toggle("What if", whatIf.node, whatIf.ask),
    practice.toggle,
    panels.toggle("Report", files.node),
    button("Save inputs", () => files.save("toml")),
    button("Open", () => files.chooser.click()),
    files.chooser,
    home && button("Copy link", () => copyLink(location.origin + link(), notify)),
  ];
  return [el(".cs-tools", { role: "toolbar", "aria-label": "Tools" }, tools), ...panels.nodes()];
}
