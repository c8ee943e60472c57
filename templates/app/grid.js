// A table input, edited as in a spreadsheet.

import { plainControl } from "./controls.js";
import { button, el } from "./dom.js";

export function gridControl(field, changed, notify) {
  const body = el("tbody");
  const columns = field.columns;
  let rows = [];

  function addRow(texts = {}) {
    const cells = columns.map((column) => {
      const cell = plainControl(column, changed, true);
      cell.set(
        String(texts[column.name] ?? (column.kind === "choice" || column.kind === "switch" ? column.default : "")),
      );
      cell.input.placeholder = column.default || (column.optional ? "auto" : "");
      return cell;
    });
    const remove = button("×", () => {
      rows.splice(rows.indexOf(cells), 1);
      line.remove();
      renumber();
      add.focus();
      changed();
    });
    const line = el(
      "tr",
      {},
      el("th", { scope: "row" }),
      cells.map((cell, at) => el(`td.cs-${columns[at].kind}-cell`, {}, cell.node)),
      el("td", {}, remove),
    );
    rows.push(cells);
    body.append(line);
  }

  function renumber() {
    rows.forEach((cells, row) => {
      body.rows[row].firstChild.textContent = row + 1;
      body.rows[row].lastChild.firstChild.setAttribute("aria-label", `Remove row ${row + 1}`);
      cells.forEach((cell, at) => cell.input.setAttribute("aria-label", `${columns[at].name}, row ${row + 1}`));
    });
  }

  function place(input) {
    const row = rows.findIndex((cells) => cells.some((cell) => cell.input === input));
    return row < 0 ? null : [row, rows[row].findIndex((cell) => cell.input === input)];
  }

  function paste(event) {
    const start = place(document.activeElement);
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!start || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const block = text.split(/\r\n|\r|\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
    // A first row of column names says where each column goes, and a unit in it goes with each number below.
    const heads = block[0].map((cell) => cell.match(/^(.*?)\s*(?:[[(](.*)[\])])?$/));
    const named = heads.map((head) => columns.findIndex((column) => column.name === head[1]));
    const headed = named.every((at) => at >= 0);
    if (headed) block.shift();
    if (start[0] + block.length > field.maxRows)
      return notify([`${field.name}: a table holds up to ${field.maxRows} rows.`], true);
    if (block.some((line) => line.length > (headed ? named.length : columns.length - start[1])))
      return notify([`${field.name}: the block is wider than the table from this cell.`], true);
    block.forEach((line, down) => {
      if (start[0] + down >= rows.length) addRow();
      line.forEach((cell, across) => {
        const unit =
          headed && /^[-+\d.,\s]+$/.test(cell) && heads[across][2] && heads[across][2] !== "-"
            ? ` ${heads[across][2]}`
            : "";
        rows[start[0] + down][headed ? named[across] : start[1] + across].set(cell + unit);
      });
    });
    renumber();
    changed();
  }

  function move(event) {
    const at = place(event.target);
    const arrows = event.target.tagName === "INPUT" ? { ArrowDown: 1, ArrowUp: -1 } : {};
    const step = { Enter: 1, ...arrows }[event.key];
    const next = at && step && rows[at[0] + step]?.[at[1]].input;
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.select?.();
  }

  const add = button("Add a row", () => {
    addRow();
    renumber();
    rows.at(-1)[0].input.focus();
    changed();
  });
  const head = el(
    "tr",
    {},
    el("td"),
    columns.map((column) =>
      el(
        "th",
        { scope: "col", title: column.text },
        column.symbol ? el("span", { html: `<math>${column.symbol}</math>` }) : column.name,
        el("small", {}, column.unit),
      ),
    ),
  );
  const key = columns
    .filter((column) => column.text)
    .map((column) => `${column.name}: ${column.text}`)
    .join(". ");
  const node = el(
    "fieldset.cs-table-input",
    { onkeydown: move, onpaste: paste },
    el(".cs-scroll", {}, el("table", {}, el("thead", {}, head), body)),
    add,
    el("small", {}, " or paste a block from a spreadsheet"),
    key && el("small.cs-columns", {}, key),
  );
  return {
    node,
    input: node,
    get: () => rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [columns[at].name, cell.get()]))),
    set(texts) {
      rows = [];
      body.replaceChildren();
      texts.forEach((row) => addRow(row));
      renumber();
    },
    cell: (row, column) => rows[row - 1]?.[columns.findIndex(({ name }) => name === column)]?.input,
  };
}
