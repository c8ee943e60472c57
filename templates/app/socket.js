// A served page's transport: one comm on Jupyter's WebSocket. However late the kernel is, it waits.

import { uniqueId } from "./dom.js";

const WATCH = 2500; // ms between two questions after the kernel
const STOPPED = "The calculation has stopped, or was left idle.";
const BLOCKED = "The server answers, but not over a WebSocket. A proxy or a firewall may be blocking it.";

// A message with buffers is binary: the number of its parts, where each starts, then its JSON and the buffers.
function pack(message, buffers) {
  if (!buffers.length) return JSON.stringify(message);
  const parts = [new TextEncoder().encode(JSON.stringify(message)), ...buffers];
  const head = new DataView(new ArrayBuffer(4 * (parts.length + 1)));
  let start = head.byteLength;
  head.setUint32(0, parts.length);
  parts.forEach((part, at) => {
    head.setUint32(4 * (at + 1), start);
    start += part.byteLength;
  });
  return new Blob([head, ...parts]);
}

function unpack(data) {
  if (typeof data === "string") return [JSON.parse(data), []];
  const head = new DataView(data);
  const starts = Array.from({ length: head.getUint32(0) }, (_, at) => head.getUint32(4 * (at + 1)));
  const [text, ...buffers] = starts.map((start, at) => data.slice(start, starts[at + 1]));
  return [JSON.parse(new TextDecoder().decode(text)), buffers];
}

export function socketTransport({ base, kernel, comm }) {
  const address = `${location.origin}${base}api/kernels/${kernel}`;
  const session = uniqueId();
  const unsent = [];
  let socket = null;
  let refusals = 0;

  function flush() {
    while (socket?.readyState === WebSocket.OPEN && unsent.length) socket.send(unsent.shift());
  }

  function post(channel, type, content, buffers = []) {
    const header = { msg_id: uniqueId(), msg_type: type, session, username: "", version: "5.3" };
    unsent.push(pack({ channel, header, parent_header: {}, metadata: {}, content }, buffers));
    flush();
  }

  // The server keeps a session's answers while its socket is down.
  function connect(receive) {
    socket = new WebSocket(`${address.replace("http", "ws")}/channels?session_id=${session}`);
    socket.binaryType = "arraybuffer";
    socket.onopen = flush;
    socket.onmessage = ({ data }) => {
      const [{ header, content }, buffers] = unpack(data);
      refusals = 0;
      if (header.msg_type === "comm_msg" && content.comm_id === comm) receive(content.data, buffers);
    };
  }

  // Keeps the socket connected, and ends with the reason why that cannot be done.
  async function attend(receive) {
    connect(receive);
    for (let misses = 0; misses < 3; ) {
      await new Promise((wake) => setTimeout(wake, WATCH));
      const status = await fetch(address, { cache: "no-store" }).then(
        (reply) => reply.status,
        () => 0,
      );
      if (status === 404) break;
      misses = status === 200 ? 0 : misses + 1;
      if (misses || socket.readyState !== WebSocket.CLOSED) continue;
      if (++refusals > 3) return BLOCKED;
      connect(receive);
      post("shell", "kernel_info_request", {}); // any answer shows that the new socket works
    }
    return STOPPED;
  }

  addEventListener("pagehide", () => post("control", "shutdown_request", { restart: false }));
  return {
    send: (message, buffers) => post("shell", "comm_msg", { comm_id: comm, data: message }, buffers),
    listen(receive, lost) {
      attend(receive).then((why) => {
        socket.close();
        lost(why);
      });
    },
  };
}
