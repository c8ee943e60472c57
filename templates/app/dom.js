// Small helpers for both pages. Text is always added as text; only `html`, which the kernel escaped, is parsed.

export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const svg = ["svg", "line", "circle", "polyline", "text", "title", "path"].includes(name);
  const node = svg
    ? document.createElementNS("http://www.w3.org/2000/svg", name)
    : document.createElement(name || "div");
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key === "html") node.innerHTML = value;
    else if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

export const uniqueId = () => `cs-${Math.random().toString(36).slice(2)}`;
export const button = (text, onclick, attributes = {}) =>
  el("button", { type: "button", onclick, ...attributes }, text);
export const labelled = (text, control) => el("label.cs-labelled", {}, el("span", {}, text), control);
export const ticked = (text, control) => el("label.cs-tick", {}, control, el("span", {}, text));
export const option = ([value, text]) => el("option", { value }, text);
export const select = (options, attributes = {}) => el("select", attributes, options.map(option));
export const home = document.body.dataset.calcsheet; // the path of the gallery, if this page is served

export function download(name, view) {
  const link = el("a", { href: URL.createObjectURL(new Blob([view])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
