// The schedule page: upload or paste a table of members, read the results, and download them.

import { makeBar } from "./bar.js";
import { button, download, el, home, labelled, select, ticked } from "./dom.js";
import { queryOf } from "./link.js";

const ADVICE =
  "Give a table with an id column and a column for each input, its unit in the header: L [m]. " +
  "Rows with one id are load cases of one member. A group column makes members share a size.";
const LIMITS = {
  family: "Families",
  max_depth: "Greatest depth, mm",
  max_width: "Greatest width, mm",
  min_utilisation: "Least utilisation",
  max_utilisation: "Greatest utilisation",
  picker: "Picker, if several",
};
const READING = { tab: "Tab of the workbook", encoding: "Encoding", keep: "Columns to pass through" };
const HINTS = { family: "UB, UC", encoding: "cp1250" };
const COLUMNS = ["", "Member", "Row", "Section", "Utilisation", "Status", "Governing check"];
const STATUS = { pass: "PASS ✓", fail: "FAIL ✗", error: "Error" };

function textBoxes(labels) {
  const boxes = Object.keys(labels).map((name) => el("input", { type: "text", name, placeholder: HINTS[name] }));
  return {
    node: el(
      ".cs-line-up",
      {},
      boxes.map((box) => labelled(labels[box.name], box)),
    ),
    values: () => Object.fromEntries(boxes.map((box) => [box.name, box.value])),
  };
}

function makeInputs(opening, send, notify) {
  const sheet = select(opening.sheets, { name: "sheet" });
  const file = el("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx", onchange: () => (text.value = "") });
  const text = el("textarea", { rows: 8, spellcheck: "false", wrap: "off", oninput: () => (file.value = "") });
  const common = el("textarea", {
    rows: 2,
    name: "common",
    spellcheck: "false",
    placeholder: "grade = S355\nannex = UK",
  });
  const size = el("input", { type: "checkbox", name: "size", onchange: () => (limits.node.hidden = !size.checked) });
  const [limits, reading] = [LIMITS, READING].map(textBoxes);
  const columns = button("Show the columns", () => send({ type: "example", sheet: sheet.value }));
  if (opening.sheets.some(([name]) => name === "beam-column")) sheet.value = "beam-column";
  limits.node.hidden = true;

  // The message that asks for a check, and the table to go with it; or nothing, after a notice.
  function request() {
    const source = file.files[0] ?? new Blob([text.value]);
    const lines = common.value.split("\n").filter((line) => line.trim());
    const odd = lines.find((line) => !line.includes("="));
    if (odd) return notify([`Write each input for all rows as name = value, not '${odd.slice(0, 60)}'.`], true);
    if (source.size > opening.maxUpload) {
      return notify([`The schedule is larger than this page's limit of ${opening.maxUpload / 1e6} MB.`], true);
    }
    const pairs = lines.map((line) =>
      line
        .match(/(.*?)=(.*)/s)
        .slice(1)
        .map((part) => part.trim()),
    );
    const options = { size: size.checked, limits: limits.values(), ...reading.values() };
    return { message: { type: "check", sheet: sheet.value, common: Object.fromEntries(pairs), ...options }, source };
  }

  const nodes = [
    el("p", {}, ADVICE),
    el(".cs-line-up", {}, labelled("Sheet", sheet), labelled("Upload a CSV or Excel file", file), columns),
    labelled("Or paste the table", text),
    labelled("Inputs for all rows", common),
    el("details", {}, el("summary", {}, "Reading the file"), reading.node),
    ticked("Find the lightest section for each member", size),
    limits.node,
  ];
  return { nodes, request, paste: (table) => ([text.value, file.value] = [table, ""]) };
}

function memberRow(member, sheet, chosen) {
  const onchange = ({ target }) => (target.checked ? chosen.add(member.id) : chosen.delete(member.id));
  const href = member.texts && `${home}voila/render/${encodeURIComponent(sheet)}.ipynb${queryOf(member.texts)}`;
  const cells = [
    el("input", { type: "checkbox", "aria-label": `Choose ${member.id}`, onchange }),
    href ? el("a", { href, target: "_blank" }, member.id) : member.id,
    member.row,
    member.section,
    member.utilisation,
    el(`span.cs-badge.cs-${member.status}`, {}, STATUS[member.status]),
    member.why,
  ];
  return el(
    "tr",
    {},
    cells.map((cell) => el("td", {}, cell)),
  );
}

function results({ sheet, summary, chart, rows, more }, send) {
  const chosen = new Set();
  const everyCase = el("input", { type: "checkbox" });
  const save = (format) => () => send({ type: "save", format, members: [...chosen], everyCase: everyCase.checked });
  const downloads = [
    button("CSV", save("csv")),
    button("Excel", save("xlsx")),
    ticked("Every load case", everyCase),
    button("Calculation pack", save("pdf")),
    el("small", {}, "of the ticked members, or of all"),
  ];
  const head = COLUMNS.map((name) => el("th", {}, name));
  const body = rows.map((member) => memberRow(member, sheet, chosen));
  return [
    el("h2", {}, "Results"),
    ...summary.map((line) => el("p", {}, line)),
    el(".cs-line-up", {}, "Download", downloads),
    el(".cs-figure", { html: chart }),
    el(".cs-grid.cs-scroll", {}, el("table", {}, el("thead", {}, el("tr", {}, head)), el("tbody", {}, body))),
    el("p", {}, more ? `${more} more members are in the downloads.` : ""),
  ];
}

export function mountSchedule(root, opening, { send, listen }) {
  const bar = makeBar("Schedule");
  const inputs = makeInputs(opening, send, bar.notify);
  const out = el(".cs-results");
  const progress = el("progress", { "aria-label": "Progress" });
  const working = el(
    ".cs-line-up",
    { hidden: true },
    progress,
    button("Stop", () => send({ type: "stop" })),
  );

  async function check() {
    out.replaceChildren();
    bar.notify([]);
    const request = inputs.request();
    if (!request) return;
    progress.removeAttribute("value");
    working.hidden = false;
    send(request.message, [await request.source.arrayBuffer()]);
  }

  const answers = {
    results: (message) => out.replaceChildren(...results(message, send)),
    progress: ({ done, total }) => Object.assign(progress, { max: total, value: done }),
    stopped: () => bar.notify(["Stopped."]),
    example: (message) => inputs.paste(message.text),
    file: (message, buffers) => download(message.name, buffers[0]),
    notice: (message) => bar.notify(message.lines, message.error),
  };

  function receive(message, buffers) {
    if (["results", "stopped", "notice"].includes(message.type)) working.hidden = true;
    answers[message.type]?.(message, buffers);
  }

  const given = el("div", { oninput: () => out.replaceChildren() }, inputs.nodes);
  const start = el(".cs-line-up", {}, button("Check the schedule", check, { class: "cs-primary" }), working);
  root.append(el(".cs-app.cs-served.cs-schedule", {}, bar.node, el("main.cs-paper", {}, given, start, out)));
  return listen(receive, (why) => bar.disconnected(`${why} Reload the page, and give the schedule again.`));
}
