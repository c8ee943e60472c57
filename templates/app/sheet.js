// A sheet's page: makes its parts, and passes the kernel's answers to them.
//
// A transport has `send(message, buffers)` and `listen(receive, lost)`. It calls `receive(message, buffers)` for each
// answer, and `lost(why)` if the kernel has gone for good. `listen` may return a function that ends the listening.

import { makeBar } from "./bar.js";
import { download, el, home } from "./dom.js";
import { makeEdits } from "./edits.js";
import { makeFiles } from "./files.js";
import { makeForm } from "./form.js";
import { linkTo, readAddress, updateAddress } from "./link.js";
import { makePaper } from "./paper.js";
import { makePractice } from "./practice.js";
import { makeTools } from "./tools.js";
import { makeWhatIf } from "./what-if.js";

export function mountSheet(root, opening, transport) {
  const wide = opening.fields.some(({ kind }) => kind === "table");
  const app = el(`.cs-app.${home ? "cs-served" : "cs-in-notebook"}`, { "data-wide": wide });
  const bar = makeBar(opening.title);
  const form = makeForm(opening.fields, { changed, wantSizes, notify: bar.notify });
  const edits = makeEdits(form, transport, { sent: outdate, slow, answered });
  const paper = makePaper(form.reveal);
  const whatIf = makeWhatIf(form, paper, edits.send, changed);
  const files = makeFiles(opening, form, edits.send, bar.notify, paper.detail);
  const practice = makePractice(paper, edits.send, (asking) => app.classList.toggle("cs-practising", asking));
  const parts = { form, edits, paper, whatIf, files, practice, load, link: () => linkTo(form), notify: bar.notify };

  function changed() {
    if (home) setTimeout(updateAddress, 0, form); // while the kernel calculates
    edits.submit();
  }

  function load(texts, lines = []) {
    form.set(texts);
    bar.notify(lines);
    changed();
  }

  function wantSizes() {
    edits.send({ type: "sizes", families: form.families() });
  }

  function outdate() {
    form.stale();
    whatIf.stale();
  }

  // The old verdict must not stand beside new inputs for longer than a moment.
  function slow() {
    bar.calculating();
    paper.update({});
  }

  function lost(why) {
    edits.stop();
    paper.update({});
    form.stale();
    bar.disconnected(`${why} Reload the page: your inputs are kept.`);
  }

  function show(state, first) {
    edits.shown(state);
    bar.verdict(state.verdict);
    paper.update(state, first);
    form.update(state);
    practice.refresh();
  }

  function answered(state, latest) {
    const families = JSON.stringify(form.families());
    show(state, false);
    if (!latest) return;
    form.settle(state.picked ?? {});
    if (home) setTimeout(updateAddress, 0, form);
    if (families !== JSON.stringify(form.families())) wantSizes();
    if (state.order) whatIf.ask();
  }

  const tools = makeTools(opening.examples, parts);
  app.append(bar.node, form.node, el("main.cs-main", {}, tools, paper.node), paper.tip);
  root.append(app);
  const stopListening = transport.listen(receiver(parts), lost);
  const [linked, problems] = home ? readAddress(opening.fields) : [{}, []];
  if (!Object.keys(linked).length) show(opening.state, true);
  load(linked, problems);
  return stopListening;
}

function receiver({ form, edits, paper, whatIf, files, practice, load, notify }) {
  const answers = {
    sheet: edits.answer,
    pong: edits.pong,
    figure(message) {
      if (!edits.isCurrent(message)) return;
      paper.figure(message);
      edits.send({ type: "drawn", key: message.key });
    },
    sizes: (message) => edits.isCurrent(message) && form.items.get(message.picker).control.judged(message),
    curve: (message) => edits.isCurrent(message) && whatIf.draw(message),
    mark: practice.marked,
    file: (message, buffers) => download(message.name, buffers[0]),
    notice: (message) => notify(message.lines, message.error),
    opened(message) {
      files.setTitleBlock(message.titleBlock);
      load(message.texts, message.lines);
    },
  };
  return (message, buffers) => answers[message.type]?.(message, buffers);
}
