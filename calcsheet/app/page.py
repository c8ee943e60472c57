"""What a sheet's page and the schedule page share: messages from the browser, and how faults are told."""

import logging
import os
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..kernel.errors import InputError, SheetError
from .background import Background, Job

Message = Mapping[str, Any]
Send = Callable[[dict[str, Any], list[bytes]], None]


class Page:
    """Answers a message of type T with its method on_T. Nothing in a message is trusted, and none is evaluated."""

    def __init__(self, published: bool) -> None:
        self.published = published
        self.deliver: Send = lambda message, buffers: None
        self.background = Background()

    def send(self, type: str, /, *buffers: bytes, **message: Any) -> None:
        self.deliver({"type": type, **message}, list(buffers))

    def receive(self, message: Any, buffers: Sequence[Any] = ()) -> None:
        try:
            getattr(self, f"on_{message['type']}")(message, [bytes(buffer) for buffer in buffers])
        except Exception as error:
            self.send("notice", lines=[self.told(error)], error=True)

    def later(self, name: str, job: Job) -> None:
        def guarded() -> Job:
            try:
                yield from job
            except Exception as error:
                self.send("notice", lines=[self.told(error)], error=True)

        self.background.start(name, guarded())

    def told(self, error: Exception) -> str:
        return told(error, self.published)


def told(error: Exception, published: bool) -> str:
    """An error in words. A visitor sees none of a sheet's code, except a formula whose units do not agree."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, SheetError) and (not published or "the units do not agree" in str(error).splitlines()[0]):
        return str(error)
    if isinstance(error, SheetError):
        os.write(2, f"calcsheet: {error}\n".encode(errors="replace"))
        return "This sheet has a fault in its own text. Its publisher will find the line in the server's log."
    logging.getLogger("calcsheet").error("unexpected error", exc_info=error)
    return "That could not be done. Your inputs are as they were."


def given_texts(message: Message, key: str = "inputs") -> dict[str, Any]:
    texts = message.get(key, {})
    if not isinstance(texts, dict) or len(texts) > 1000:
        raise InputError(key, "are not in the form that this page sends.")
    return texts
