// A sheet's page. One edit is with the kernel at a time, and whatever is typed meanwhile follows it.

function textsInLink(fields) {
  const texts = Object.fromEntries([...new URLSearchParams(location.search), ...new URLSearchParams(location.hash.slice(1))]), problems = [];
  for (const [name, text] of Object.entries(texts)) {
    const field = fields.find((one) => one.name === name);
    if (!field && name !== "token") problems.push(`The link names '${name.slice(0, 60)}', which is not an input of this sheet.`);
    else if (field?.locked) problems.push(`The publisher has locked ${name}, so the link's value is not used.`);
    else if (field?.kind === "table") {
      try {
        texts[name] = JSON.parse(text).map((row) => ({ ...row }));
        if (texts[name].length > field.maxRows) throw new RangeError();
      } catch {
        problems.push(`The link's table ${name} is damaged, and is left empty.`);
        texts[name] = [];
      }
    }
  }
  return [texts, problems.slice(0, 5)];
}

function mount(root, opening, transport) {
  const notices = makeNotices(), verdict = el(".cs-verdict-bar", { "aria-live": "polite" });
  let edit = 0, revision = null, sent = null, waiting = false, lost = false, slow = null;
  const send = (message, buffers) => transport.send({ edit, revision, ...message }, buffers);
  const current = (message) => message.edit === edit && !waiting && sent === JSON.stringify(form.texts());

  function changed() {
    const inputs = form.texts(), text = JSON.stringify(inputs);
    setTimeout(updateLink); // while the kernel calculates
    if (waiting || lost || text === sent) return;
    [sent, waiting] = [text, true];
    edit += 1;
    send({ type: "edit", inputs, families: form.families() });
    form.stale();
    whatIf.stale();
    // The old verdict must not stand beside new inputs for longer than a moment.
    slow = setInterval(() => {
      verdict.replaceChildren(el(".cs-verdict", {}, el("strong", {}, "Calculating…")));
      paper.update({});
      send({ type: "ping" });
    }, 1000);
  }

  const link = () => location.pathname + queryOf(form.changes());
  function updateLink() {
    try {
      if (served() && link() !== location.pathname + location.search + location.hash) history.replaceState(null, "", link());
    } catch {
      setTimeout(updateLink, 1000); // some browsers limit how often the address may change
    }
  }
  const wantSizes = () => send({ type: "sizes", families: form.families() });
  const form = makeForm(opening.fields, { changed, wantSizes, notify: notices.show });
  const paper = makePaper(form.reveal);
  const whatIf = makeWhatIf(form, paper, send, (name, text) => { form.items.get(name).control.set(text); changed(); });
  const detail = select([["full", "Everything"], ["formulas", "Formulas and results"], ["checks", "Checks only"]], {
    "aria-label": "Detail", onchange: () => (paper.node.dataset.detail = detail.value),
  });
  const files = makeFiles(opening, form, send, notices.show, detail);
  const practise = button("Practice", () => practice.toggle(), { "aria-pressed": "false" });
  const practice = makePractice(paper, send, (on, asking) => {
    practise.setAttribute("aria-pressed", on);
    app.classList.toggle("cs-practising", asking);
  });

  function show(state, first) {
    const families = JSON.stringify(form.families());
    revision = state.revision ?? revision;
    verdict.innerHTML = state.verdict;
    paper.update(state, first);
    form.update(state);
    practice.refresh();
    if (first || sent !== JSON.stringify(form.texts())) return;
    form.settle(state.picked ?? {});
    sent = JSON.stringify(form.texts());
    if (families !== JSON.stringify(form.families())) wantSizes();
    if (state.order) whatIf.ask();
  }

  const answers = {
    sheet(message) {
      if (message.edit !== edit || !waiting) return;
      clearInterval(slow);
      waiting = false;
      show(message, false);
      changed();
    },
    pong(message) {
      if (message.edit !== edit || !waiting) return;
      clearInterval(slow);
      [waiting, sent] = [false, null];
      changed();
    },
    figure(message) {
      if (!current(message)) return;
      paper.figure(message);
      send({ type: "drawn", key: message.key });
    },
    sizes: (message) => current(message) && form.items.get(message.picker).control.judged(message),
    curve: (message) => current(message) && whatIf.draw(message),
    mark: practice.marked,
    file: (message, buffers) => download(message.name, buffers[0]),
    notice: (message) => notices.show(message.lines, message.error),
    opened(message) {
      files.setTitleBlock(message.titleBlock);
      load(message.texts, message.lines);
    },
  };

  function load(texts, lines = []) {
    form.set(texts);
    notices.show(lines);
    changed();
  }

  const panels = [];
  function panel(name, node, opened = () => {}) {
    const toggle = button(name, () => {
      const open = node.hidden;
      for (const [other, its] of panels) { other.hidden = !(open && other === node); its.setAttribute("aria-expanded", !other.hidden); }
      if (open) { node.scrollIntoView({ block: "nearest" }); opened(); }
    }, { "aria-expanded": "false" });
    node.hidden = true;
    node.classList.add("cs-panel");
    panels.push([node, toggle]);
    return toggle;
  }

  async function copyLink() {
    const address = location.origin + link();
    const copied = await navigator.clipboard?.writeText(address).then(() => true, () => false);
    notices.show([copied ? "The link is copied. It carries every input." : `Copy this link: ${address}`]);
  }

  const examples = select([["", "Examples…"], ["reset", "The sheet's own defaults"], ...opening.examples.map(({ name }, at) => [at, name])], {
    "aria-label": "Examples", class: "cs-examples",
    onchange() { load(opening.examples[examples.value]?.texts ?? {}); examples.value = ""; },
  });
  const about = document.getElementById("cs-about"), aboutPanel = about && el("section", {}, ...about.childNodes);
  const tools = el(".cs-tools", { role: "toolbar", "aria-label": "Tools" },
    about && panel("About", aboutPanel), detail, examples, panel("What if", whatIf.node, whatIf.ask), practise, panel("Report", files.node),
    button("Save inputs", () => files.save("toml")), button("Open", () => files.chooser.click()), files.chooser, served() && button("Copy link", copyLink));
  const home = served() && el("a", { href: document.body.dataset.calcsheet }, "All sheets");
  const wide = opening.fields.some(({ kind }) => kind === "table");
  const app = el(`.cs-app.${served() ? "cs-served" : "cs-in-notebook"}`, { "data-wide": wide },
    el("header.cs-bar", {}, el(".cs-name", {}, home, el("h1", {}, opening.title)), verdict, notices.node),
    form.node, el("main.cs-main", {}, tools, panels.map(([node]) => node), paper.node), paper.tip);

  root.append(app);
  const [linked, problems] = served() ? textsInLink(opening.fields) : [{}, []];
  if (!Object.keys(linked).length) show(opening.state, true);
  load(linked, problems);
  return transport.listen((message, buffers) => answers[message.type]?.(message, buffers), (why) => {
    lost = true;
    clearInterval(slow);
    paper.update({});
    form.stale();
    verdict.replaceChildren(lostVerdict(`${why} Reload the page: your inputs are kept.`));
  });
}
