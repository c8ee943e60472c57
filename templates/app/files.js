// Reports, and saving and opening the inputs.

import { button, el, labelled, select, ticked } from "./dom.js";

const REPORTS = [
  ["pdf", "PDF"],
  ["docx", "Word"],
  ["xlsx", "Excel"],
  ["html", "HTML"],
  ["tex", "LaTeX"],
  ["json", "JSON"],
];

export function makeFiles(opening, form, send, notify, detail) {
  const store = `calcsheet ${opening.name}`;
  const remember = () => {
    try {
      sessionStorage.setItem(store, JSON.stringify(titleBlock()));
    } catch {
      /* storage is off */
    }
  };
  const block = new Map(
    opening.titleBlock.map((name) => [name, el("input", { type: "text", name, maxlength: 200, oninput: remember })]),
  );
  const titleBlock = () => Object.fromEntries([...block].map(([name, input]) => [name, input.value]));
  const setTitleBlock = (texts) => {
    block.forEach((input, name) => (input.value = texts[name] ?? ""));
    remember();
  };
  const paper = select([
    ["A4", "A4"],
    ["Letter", "Letter"],
  ]);
  const lookups = el("input", { type: "checkbox", checked: true });
  const logo = el("input", { type: "file", accept: "image/png,image/jpeg" });

  async function bytesOf(file, megabytes) {
    if (file.size <= megabytes * 1e6) return file.arrayBuffer();
    notify([`${file.name} is larger than the limit of ${megabytes} MB.`], true);
  }

  async function save(format) {
    const buffers = logo.files[0] ? [await bytesOf(logo.files[0], 2)] : [];
    const options = { ...titleBlock(), paper: paper.value, detail: detail.value, lookups: lookups.checked };
    if (buffers.every(Boolean)) send({ type: "save", format, inputs: form.texts(), options }, buffers);
  }

  const chooser = el("input.cs-open", {
    type: "file",
    accept: ".toml,.json",
    hidden: true,
    async onchange() {
      const file = chooser.files[0];
      const bytes = file && (await bytesOf(file, 1));
      chooser.value = "";
      if (bytes) send({ type: "open", name: file.name }, [bytes]);
    },
  });

  try {
    setTitleBlock(JSON.parse(sessionStorage.getItem(store)) ?? {});
  } catch {
    /* storage is off */
  }
  const words = { job: "Job number", by: "By", checked: "Checked by" };
  const node = el(
    "section.cs-report",
    {},
    el(
      ".cs-title-block",
      {},
      [...block].map(([name, input]) => labelled(words[name] ?? name[0].toUpperCase() + name.slice(1), input)),
    ),
    el(".cs-line-up", {}, labelled("Paper", paper), labelled("Logo", logo), ticked("Show look-ups", lookups)),
    el(
      ".cs-line-up",
      {},
      "Download",
      REPORTS.map(([format, name]) => button(name, () => save(format))),
    ),
  );
  return { node, chooser, save, setTitleBlock };
}
