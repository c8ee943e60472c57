// A page in a notebook, where an anywidget model carries its messages.

function render({ model, el: root }) {
  return mount(root, model.get("opening"), {
    send: (message, buffers) => model.send(message, undefined, buffers),
    listen(receive) {
      model.on("msg:custom", receive);
      return () => model.off("msg:custom", receive);
    },
  });
}

export default { render };
