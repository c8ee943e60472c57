// A page of `calcsheet serve`.

import { el } from "./dom.js";
import { mountSchedule } from "./schedule.js";
import { mountSheet } from "./sheet.js";
import { socketTransport } from "./socket.js";

export function serve(given) {
  const mount = given.opening.sheets ? mountSchedule : mountSheet;
  document.head.append(el("style", {}, given.style));
  mount(document.body, given.opening, socketTransport(given));
}
