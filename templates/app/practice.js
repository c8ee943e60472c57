// Practice: the working is revealed one line at a time, as the student finds each result.

import { button, el } from "./dom.js";

export function makePractice(paper, send, asking) {
  let step = null;
  let right = 0;
  let current = null; // `step` is null outside practice
  const answer = el("input", {
    type: "text",
    "aria-label": "Your answer",
    autocomplete: "off",
    onkeydown: ({ key }) => key === "Enter" && submit(),
  });
  const [unit, said, count] = [el("span"), el("span.cs-said", { role: "status" }), el("small")];
  const submit = () => send({ type: "mark", key: current.dataset.key, text: answer.value });
  const node = el(
    ".cs-question",
    {},
    answer,
    unit,
    button("Check", submit),
    button("Show the numbers", () => current.classList.add("cs-hinted")),
    button("Show the answer", () => advance(false)),
    count,
    said,
  );
  const toggle = button("Practice", () => restart(step === null, true), { "aria-pressed": "false" });
  const score = el("p.cs-score", { role: "status" });

  function show(focus) {
    const blocks = [...paper.node.querySelectorAll(":scope > [data-key]")];
    const questions = blocks.filter((block) => block.querySelector(".cs-worked .cs-numbers"));
    current?.classList.remove("cs-asking", "cs-hinted");
    current = step === null ? null : questions[step];
    paper.node.classList.toggle("cs-practice", !!current);
    const start = blocks.findIndex((block) => block.querySelector(".cs-values"));
    const end = current ? blocks.indexOf(current) : blocks.length;
    blocks.forEach(
      (block, at) => (block.hidden = !!current && (at > end || at < start || !!block.querySelector(".cs-figure"))),
    );
    node.remove();
    score.remove();
    toggle.setAttribute("aria-pressed", step !== null);
    asking(!!current);
    if (current) {
      current.classList.add("cs-asking");
      current.after(node);
      unit.textContent = current.querySelector(".cs-result .u")?.textContent ?? "";
      count.textContent = `Step ${step + 1} of ${questions.length}`;
      answer.value = "";
      if (focus) answer.focus();
    } else if (step !== null) {
      score.textContent = `You found ${right} of ${questions.length} results yourself.`;
      paper.node.append(score);
    }
  }

  function advance(found) {
    right += found;
    step += 1;
    said.textContent = found ? "✓ Right." : "";
    show(true);
  }

  function restart(on, focus) {
    [step, right, said.textContent] = [on ? 0 : null, 0, ""];
    show(focus);
  }

  return {
    toggle,
    refresh: () => step !== null && restart(true, false),
    marked({ key, right, text }) {
      if (key !== current?.dataset.key) return;
      if (right) advance(true);
      else said.textContent = `✗ ${text}`;
    },
  };
}
