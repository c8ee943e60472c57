// A sheet in a notebook, where an anywidget model carries its messages.

import { mountSheet } from "./sheet.js";

export function render({ model, el }) {
  return mountSheet(el, model.get("opening"), {
    send: (message, buffers) => model.send(message, undefined, buffers),
    listen(receive) {
      model.on("msg:custom", receive);
      return () => model.off("msg:custom", receive);
    },
  });
}
