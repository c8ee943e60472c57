"""Work that follows an edit and must never hold up the next one: figures, the picker's utilisations, curves."""

import logging
import threading
import time
from collections.abc import Iterator

Job = Iterator[None]
"""A job yields often: only there can it be dropped, or stand aside for an edit."""
BREATH = 5e-5  # seconds between two steps, in which a thread that brings an edit gets the interpreter


class Background:
    """One thread that takes its jobs in turn. A job replaces any earlier one of its name."""

    def __init__(self) -> None:
        self.jobs: dict[str, Job] = {}
        self.lock = threading.Lock()
        self.quiet_until = 0.0
        self.running = False

    def pause(self, seconds: float) -> None:
        self.quiet_until = time.monotonic() + seconds

    def drop(self, *names: str) -> None:
        with self.lock:
            for name in names:
                self.jobs.pop(name, None)

    def start(self, name: str, job: Job) -> None:
        with self.lock:
            self.jobs[name] = job
            if not self.running:
                self.running = True
                threading.Thread(target=self._work, daemon=True).start()

    def _work(self) -> None:
        while True:
            time.sleep(BREATH)
            while (wait := self.quiet_until - time.monotonic()) > 0:
                time.sleep(wait)
            with self.lock:
                if not self.jobs:
                    self.running = False
                    return
                name, job = next(iter(self.jobs.items()))
            try:
                next(job)
            except Exception as error:
                if not isinstance(error, StopIteration):
                    logging.getLogger("calcsheet").exception("%s failed", name)
                with self.lock:
                    if self.jobs.get(name) is job:
                        del self.jobs[name]
