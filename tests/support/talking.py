"""A visitor with no browser: opens a sheet on our own server, and sends what the page would."""

import asyncio
import json
import re
import uuid

from tornado.httpclient import AsyncHTTPClient
from tornado.websocket import websocket_connect


class Visitor:
    @classmethod
    async def arrive(cls, address, name):
        self = cls()
        client = AsyncHTTPClient(force_instance=True)
        page = (await client.fetch(f"{address}voila/render/{name}.ipynb", request_timeout=600)).body.decode()
        self.kernel, self.comm = (re.search(rf'"{key}": "([^"]+)"', page)[1] for key in ("kernel", "comm"))
        self.session, self.heard, self.edits, self.revision = uuid.uuid4().hex, set(), 0, None
        self.unread = asyncio.Queue()  # a socket that is not read answers no pings, and the server closes it
        channels = f"ws{address[4:]}api/kernels/{self.kernel}/channels?session_id={self.session}"
        self.socket = await websocket_connect(channels, on_message_callback=self.unread.put_nowait)
        return self

    def post(self, kind, content):
        header = {
            "msg_id": uuid.uuid4().hex,
            "msg_type": kind,
            "session": self.session,
            "username": "",
            "version": "5.3",
        }
        message = {"header": header, "parent_header": {}, "metadata": {}, "content": content, "channel": "shell"}
        self.socket.write_message(json.dumps(message))

    def send(self, message):
        self.post("comm_msg", {"comm_id": self.comm, "data": message})

    async def answer(self, kind):
        while True:
            message = json.loads(await self.unread.get())
            self.heard.add(message["msg_type"])
            content = message["content"].get("data", {})
            if content.get("type") == kind:
                return content

    async def edit(self, inputs, **more):
        self.edits += 1
        self.send({"type": "edit", "edit": self.edits, "revision": self.revision, "inputs": inputs, **more})
        state = await self.answer("sheet")
        assert state["edit"] == self.edits
        self.revision = state.get("revision")
        return state

    def leave(self):
        self.socket.close()
