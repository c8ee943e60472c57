"""The visitors' kernels: some kept warm, a limit on the rest, and none left idle or dead.

Voila's own preheating keeps a pool for each notebook, which for a gallery would take gigabytes. These are warm for
any sheet.
"""

import asyncio
import os
import sys
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from typing import Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from tornado.ioloop import PeriodicCallback
from traitlets import Float, Int

KERNEL_MB = 150  # what the budget allows for each warm kernel
TO_CONNECT, TO_RETURN = 180, 15  # seconds that a kernel waits for its page to connect, and to come back
REFILL_DELAY = 3  # seconds: the page that took a kernel opens before another is warmed


class OwnPython(KernelSpecManager):
    """Kernels run in this Python, whichever others Jupyter knows."""

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        warm = "--IPKernelApp.exec_lines=__import__('calcsheet.server.visitor').server.visitor.warm()"
        launch = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        quiet = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"), "1")
        return KernelSpec(argv=[*launch, warm, "--HistoryManager.enabled=False"], env=quiet, language="python")


Manager: Any = AsyncMappingKernelManager


class Kernels(Manager):  # type: ignore[misc]
    warm_count = Int(2).tag(config=True)
    visitor_limit = Int(30).tag(config=True)
    idle_seconds = Float(1800).tag(config=True)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.warm: list[str] = []
        self.attended: dict[str, float] = {}  # until when each visitor's kernel is kept without its page
        self.arriving = 0
        self.last_taken = 0.0
        self.tending = PeriodicCallback(self.tend, 500)
        self.tending.start()

    @property
    def full(self) -> bool:
        return len(self.attended) + self.arriving >= self.visitor_limit

    @asynccontextmanager
    async def arrival(self) -> AsyncIterator[str]:
        """A kernel for a visitor. No limit on its time runs until their page is written."""
        self.last_taken, kernel_id = time.monotonic(), ""
        self.arriving += 1
        try:
            kernel_id = self.warm.pop(0) if self.warm else await self._launch()
            yield kernel_id
            self.attended[kernel_id] = time.monotonic() + TO_CONNECT
            self.get_kernel(kernel_id).last_activity = datetime.now(UTC)
        finally:
            self.arriving -= 1
            if kernel_id not in self.attended:
                await self.shutdown_kernel(kernel_id)

    async def _launch(self) -> str:
        kernel_id: str = await self.start_kernel(path="", env=dict(os.environ))
        return kernel_id

    async def shutdown_kernel(self, kernel_id: str, *_: Any, **__: Any) -> None:
        self.attended.pop(kernel_id, None)
        if kernel_id in self:
            await super().shutdown_kernel(kernel_id, now=True)

    def notify_connect(self, kernel_id: str) -> None:
        super().notify_connect(kernel_id)
        if kernel_id in self.attended:
            self.attended[kernel_id] = time.monotonic() + TO_RETURN

    async def shutdown_all(self, *_: Any, **__: Any) -> None:
        self.tending.stop()
        await asyncio.gather(*map(self.shutdown_kernel, self.list_kernel_ids()), return_exceptions=True)

    async def tend(self) -> None:
        for kernel_id in [*self.warm, *self.attended]:
            if kernel_id not in self or await self._is_spent(kernel_id):
                self.warm = [other for other in self.warm if other != kernel_id]
                await self.shutdown_kernel(kernel_id)
        room = self.visitor_limit - len(self.attended) - self.arriving
        if len(self.warm) < min(self.warm_count, room) and time.monotonic() > self.last_taken + REFILL_DELAY:
            self.warm.append(await self._launch())

    async def _is_spent(self, kernel_id: str) -> bool:
        kernel: Any = self.get_kernel(kernel_id)
        if not await kernel.is_alive():
            return True
        if kernel_id not in self.attended:
            return False
        if self._kernel_connections.get(kernel_id):
            self.attended[kernel_id] = time.monotonic() + TO_RETURN
        idle = (datetime.now(UTC) - kernel.last_activity).total_seconds()
        return bool(idle > self.idle_seconds or time.monotonic() > self.attended[kernel_id])
