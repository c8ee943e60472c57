// The bar across the top of a page: its title, the verdict, and notices.

import { button, el, home } from "./dom.js";

export function makeBar(title) {
  const verdict = el(".cs-verdict-bar", { "aria-live": "polite" });
  const notices = el(".cs-notices", { role: "alert" });
  const name = el(".cs-name", {}, home && el("a", { href: home }, "All sheets"), el("h1", {}, title));

  function notify(lines, error = false) {
    if (!lines.length) return notices.replaceChildren();
    const paragraphs = lines.map((line) => el("p", {}, line));
    const close = button("×", () => notify([]), { "aria-label": "Dismiss" });
    notices.replaceChildren(el(`.cs-notice.${error ? "cs-bad" : "cs-told"}`, {}, el("div", {}, paragraphs), close));
  }

  function disconnected(advice) {
    const reload = button("Reload", () => location.reload());
    const parts = [el("strong", {}, "Disconnected"), el("span", {}, advice), reload];
    verdict.replaceChildren(el(".cs-verdict.cs-error", { "data-verdict": "error" }, parts));
  }

  return {
    node: el("header.cs-bar", {}, name, verdict, notices),
    notify,
    disconnected,
    calculating: () => verdict.replaceChildren(el(".cs-verdict", {}, el("strong", {}, "Calculating…"))),
    verdict(html) {
      verdict.innerHTML = html;
    },
  };
}
