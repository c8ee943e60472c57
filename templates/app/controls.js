// The control for one value. Each has a `node`, the `input` that takes the focus, and get and set for its text.

import { el, select } from "./dom.js";

function textControl(changed) {
  const input = el("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    autocapitalize: "off",
    oninput: changed,
    onchange: changed,
  });
  return { node: input, input, get: () => input.value, set: (text) => (input.value = text) };
}

function choiceControl(field, changed, choices = field.choices) {
  const input = select(
    [...(field.optional || field.default === "" ? [["", field.optional ? "auto" : ""]] : []), ...choices],
    { onchange: changed },
  );
  const set = (text) => {
    // A word from a link or a paste that is not a choice is kept, so that the kernel can say what is wrong with it.
    const found = [...input.options].find((option) => option.value.toLowerCase() === text.toLowerCase());
    if (!found) input.append(el("option", { value: text }, text.slice(0, 60)));
    input.value = found ? found.value : text;
  };
  return { node: input, input, get: () => input.value, set };
}

const YES_NO = [
  ["true", "yes"],
  ["false", "no"],
];

function switchControl(changed) {
  let odd = null; // text that is neither yes nor no
  const input = el("input", {
    type: "checkbox",
    onchange: () => {
      odd = null;
      changed();
    },
  });
  const set = (text) => {
    input.checked = /^(true|yes|y|on|1)$/i.test(text);
    odd = input.checked || /^(false|no|n|off|0)$/i.test(text) ? null : text;
    input.indeterminate = odd !== null;
  };
  return { node: input, input, get: () => odd ?? String(input.checked), set };
}

export function plainControl(field, changed, inGrid = false) {
  if (field.kind === "switch")
    return field.optional || inGrid ? choiceControl(field, changed, YES_NO) : switchControl(changed);
  return field.kind === "choice" ? choiceControl(field, changed) : textControl(changed);
}
