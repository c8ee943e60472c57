// The modules reach the browser as texts, by name: inside a served page, or in a widget's state. A text has no address
// for a relative import to start from, so each gets that of a blob, and its imports are pointed at those of the others.

export function load(modules, entry) {
  const addresses = {};
  function addressOf(name) {
    if (!addresses[name]) {
      const text = modules[name].replace(/ from "\.\/(.+)";$/gm, (_, other) => ` from "${addressOf(other)}";`);
      const named = `${text}\n//# sourceURL=calcsheet/${name}`;
      addresses[name] = URL.createObjectURL(new Blob([named], { type: "text/javascript" }));
    }
    return addresses[name];
  }
  return import(addressOf(entry));
}

// What anywidget calls.
export default {
  render: async (view) => (await load(view.model.get("modules"), "notebook.js")).render(view),
};
