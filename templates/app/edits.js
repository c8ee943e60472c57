// One edit is with the kernel at a time, and whatever is typed meanwhile follows it.

const SLOW = 1000; // ms

// `on.sent` and `on.answered` frame an edit, and `on.slow` is called between them for as long as the answer is overdue.
export function makeEdits(form, transport, on) {
  let edit = 0;
  let revision = null; // of the calculation on the page, so that the kernel need send only what differs
  let sent = null;
  let waiting = false;
  let stopped = false;
  let timer = null;
  const typed = () => JSON.stringify(form.texts());
  const send = (message, buffers) => transport.send({ edit, revision, ...message }, buffers);

  function submit() {
    if (waiting || stopped || typed() === sent) return;
    [sent, waiting] = [typed(), true];
    edit += 1;
    send({ type: "edit", inputs: form.texts(), families: form.families() });
    on.sent();
    timer = setInterval(() => {
      on.slow();
      send({ type: "ping" });
    }, SLOW);
  }

  function endsWait(message) {
    if (message.edit !== edit || !waiting) return false;
    clearInterval(timer);
    waiting = false;
    return true;
  }

  return {
    send,
    submit,
    isCurrent: (message) => message.edit === edit && !waiting && sent === typed(),
    shown(state) {
      revision = state.revision ?? revision;
    },
    answer(state) {
      if (!endsWait(state)) return;
      const latest = sent === typed();
      on.answered(state, latest);
      if (latest) sent = typed(); // the kernel's spelling of a size is no new edit
      submit();
    },
    // The kernel answers in order, so a pong that comes first means that the edit or its answer was lost.
    pong(message) {
      if (!endsWait(message)) return;
      sent = null;
      submit();
    },
    stop() {
      stopped = true;
      clearInterval(timer);
    },
  };
}
