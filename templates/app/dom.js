// Small helpers for both pages. Text is always added as text; only `html`, which the kernel escaped, is parsed.

function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const svg = ["svg", "line", "circle", "polyline", "text", "title", "path"].includes(name);
  const node = svg ? document.createElementNS("http://www.w3.org/2000/svg", name) : document.createElement(name || "div");
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key === "html") node.innerHTML = value;
    else if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

const uniqueId = () => `cs-${Math.random().toString(36).slice(2)}`;
const button = (text, onclick, attributes = {}) => el("button", { type: "button", onclick, ...attributes }, text);
const labelled = (text, control) => el("label.cs-labelled", {}, el("span", {}, text), control);
const ticked = (text, control) => el("label.cs-tick", {}, control, el("span", {}, text));
const select = (options, attributes = {}) => el("select", attributes, options.map(([value, text]) => el("option", { value }, text)));
const served = () => "calcsheet" in document.body.dataset;

function download(name, view) {
  const link = el("a", { href: URL.createObjectURL(new Blob([view])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

// Inputs as the query of a link. A table travels as JSON. A long query goes after #, which no server limits.
function queryOf(texts) {
  const query = new URLSearchParams(Object.entries(texts).map(([name, text]) => [name, Array.isArray(text) ? JSON.stringify(text) : text])).toString();
  return query && (query.length > 3000 ? "#" : "?") + query;
}

function makeNotices() {
  const node = el(".cs-notices", { role: "alert" });
  const show = (lines, error = false) => {
    const close = button("×", () => show([]), { "aria-label": "Dismiss" });
    node.replaceChildren(...(lines.length ? [el(`.cs-notice.${error ? "cs-bad" : "cs-told"}`, {}, el("div", {}, lines.map((line) => el("p", {}, line))), close)] : []));
  };
  return { node, show };
}

const lostVerdict = (advice) =>
  el(".cs-verdict.cs-error", { "data-verdict": "error" }, el("strong", {}, "Disconnected"), el("span", {}, `${advice}`), button("Reload", () => location.reload()));
