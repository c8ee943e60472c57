// The schedule page: upload or paste a table of members, read the results, and download them.

function mount(root, opening, { send, listen }) {
  const notices = makeNotices(), out = el(".cs-results"), base = document.body.dataset.calcsheet;
  const box = (name, placeholder = "") => el("input", { type: "text", name, placeholder });
  const sheet = select(opening.sheets, { name: "sheet" });
  if (opening.sheets.some(([name]) => name === "beam-column")) sheet.value = "beam-column";
  const file = el("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx", onchange: () => (text.value = "") });
  const text = el("textarea", { rows: 8, spellcheck: "false", wrap: "off", oninput: () => (file.value = "") });
  const common = el("textarea", { rows: 2, name: "common", spellcheck: "false", placeholder: "grade = S355\nannex = UK" });
  const size = el("input", { type: "checkbox", name: "size", onchange: () => (limitsRow.hidden = !size.checked) });
  const limits = { family: "Families", max_depth: "Greatest depth, mm", max_width: "Greatest width, mm", min_utilisation: "Least utilisation", max_utilisation: "Greatest utilisation", picker: "Picker, if several" };
  const reading = { tab: "Tab of the workbook", encoding: "Encoding", keep: "Columns to pass through" };
  const boxes = Object.fromEntries(Object.keys({ ...limits, ...reading }).map((name) => [name, box(name, { family: "UB, UC", encoding: "cp1250" }[name])]));
  const row = (labels) => el(".cs-line-up", {}, Object.entries(labels).map(([name, label]) => labelled(label, boxes[name])));
  const valuesOf = (labels) => Object.fromEntries(Object.keys(labels).map((name) => [name, boxes[name].value]));
  const limitsRow = row(limits), bar = el("progress", { "aria-label": "Progress" });
  const working = el(".cs-line-up", { hidden: true }, bar, button("Stop", () => send({ type: "stop" })));
  limitsRow.hidden = true;

  async function check() {
    const source = file.files[0] ?? new Blob([text.value]), lines = common.value.split("\n").filter((line) => line.trim());
    const odd = lines.find((line) => !line.includes("="));
    out.replaceChildren();
    notices.show([]);
    if (odd) return notices.show([`Write each input for all rows as name = value, not '${odd.slice(0, 60)}'.`], true);
    if (source.size > opening.maxUpload) return notices.show([`The schedule is larger than this page's limit of ${opening.maxUpload / 1e6} MB.`], true);
    bar.removeAttribute("value");
    working.hidden = false;
    const given = Object.fromEntries(lines.map((line) => line.match(/(.*?)=(.*)/s).slice(1).map((part) => part.trim())));
    send({ type: "check", sheet: sheet.value, common: given, size: size.checked, limits: valuesOf(limits), ...valuesOf(reading) }, [await source.arrayBuffer()]);
  }

  function results(message) {
    const chosen = new Set(), everyCase = el("input", { type: "checkbox" });
    const save = (format) => send({ type: "save", format, members: [...chosen], everyCase: everyCase.checked });
    const words = { pass: "PASS ✓", fail: "FAIL ✗", error: "Error" };
    const rows = message.rows.map((one) => el("tr", {},
      el("td", {}, el("input", { type: "checkbox", "aria-label": `Choose ${one.id}`, onchange: ({ target }) => (target.checked ? chosen.add(one.id) : chosen.delete(one.id)) })),
      el("td", {}, one.texts ? el("a", { href: `${base}voila/render/${encodeURIComponent(message.sheet)}.ipynb${queryOf(one.texts)}`, target: "_blank" }, one.id) : one.id),
      [one.row, one.section, one.utilisation].map((cell) => el("td", {}, cell)),
      el("td", {}, el(`span.cs-badge.cs-${one.status}`, {}, words[one.status])), el("td", {}, one.why)));
    out.replaceChildren(el("h2", {}, "Results"), ...message.summary.map((line) => el("p", {}, line)),
      el(".cs-line-up", {}, "Download", button("CSV", () => save("csv")), button("Excel", () => save("xlsx")), ticked("Every load case", everyCase),
        button("Calculation pack", () => save("pdf")), el("small", {}, "of the ticked members, or of all")),
      el(".cs-figure", { html: message.chart }),
      el(".cs-grid.cs-scroll", {}, el("table", {}, el("thead", {}, el("tr", {}, ["", "Member", "Row", "Section", "Utilisation", "Status", "Governing check"].map((name) => el("th", {}, name)))), el("tbody", {}, rows))),
      el("p", {}, message.more ? `${message.more} more members are in the downloads.` : ""));
  }

  const answers = {
    results,
    progress: ({ done, total }) => Object.assign(bar, { max: total, value: done }),
    stopped: () => notices.show(["Stopped."]),
    example(message) { text.value = message.text; file.value = ""; },
    file: (message, buffers) => download(message.name, buffers[0]),
    notice: (message) => notices.show(message.lines, message.error),
  };
  const receive = (message, buffers) => {
    if (["results", "stopped", "notice"].includes(message.type)) working.hidden = true;
    answers[message.type]?.(message, buffers);
  };
  const status = el(".cs-verdict-bar");
  const inputs = el("div", { oninput: () => out.replaceChildren() },
    el("p", {}, "Give a table with an id column and a column for each input, its unit in the header: L [m]. Rows with one id are load cases of one member. A group column makes members share a size."),
    el(".cs-line-up", {}, labelled("Sheet", sheet), labelled("Upload a CSV or Excel file", file), button("Show the columns", () => send({ type: "example", sheet: sheet.value }))),
    labelled("Or paste the table", text), labelled("Inputs for all rows", common),
    el("details", {}, el("summary", {}, "Reading the file"), row(reading)), ticked("Find the lightest section for each member", size), limitsRow);
  root.append(el(".cs-app.cs-served.cs-schedule", {},
    el("header.cs-bar", {}, el(".cs-name", {}, el("a", { href: base }, "All sheets"), el("h1", {}, "Schedule")), status, notices.node),
    el("main.cs-paper", {}, inputs, el(".cs-line-up", {}, button("Check the schedule", check, { class: "cs-primary" }), working), out)));
  return listen(receive, (why) => status.replaceChildren(lostVerdict(`${why} Reload the page, and give the schedule again.`)));
}
