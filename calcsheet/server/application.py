"""Voila, set up to publish a folder of sheets and nothing else."""

import json
import logging
import os
import threading
import webbrowser
from typing import Any, NamedTuple
from urllib.parse import quote

from jupyter_server.auth.identity import PasswordIdentityProvider
from jupyter_server.services.kernels.websocket import KernelWebsocketHandler
from traitlets.config import Config
from voila.app import Voila
from voila.exporter import VoilaMarkdownRenderer

from ..kernel.errors import InputError
from ..paths import TEMPLATES
from .handlers import Gallery, Missing, SheetHandler
from .kernels import KERNEL_MB, Kernels, OwnPython
from .site import VARIABLE, Site

_KEPT = ("api/kernels/", "voila/static/", "login", "logout")
PATIENCE = 300  # seconds for each step of opening a sheet


class Settings(NamedTuple):
    host: str
    port: int | None  # None takes the first free port from 8866
    base_url: str
    token: str
    browser: bool
    visitors: int
    warm_memory: int  # MB
    idle: float  # minutes


class HeaderFirst(PasswordIdentityProvider):
    """A proxy's token in a header comes before one in the address, which on Binder is the outer server's."""

    def get_token(self, handler: Any) -> str | None:
        header = self.auth_header_pat.match(handler.request.headers.get("Authorization", ""))
        return header[2] if header else super().get_token(handler)


class TextOnly(VoilaMarkdownRenderer):  # type: ignore[misc]
    def image(self, text: str, url: str, title: str | None = None) -> str:
        """A picture in a text cell gives way to its description: no file of the folder is published."""
        return text


class Server(Voila):  # type: ignore[misc]
    site: Site
    own: Settings

    def load_config_file(self, *_: Any, **__: Any) -> None:
        """A voila.json on this machine must not loosen what is published."""

    def setup_template_dirs(self) -> None:
        super().setup_template_dirs()
        self.template_paths: list[str] = [str(TEMPLATES / "site"), str(TEMPLATES), *self.template_paths]

    def init_settings(self) -> dict[str, Any]:
        settings: dict[str, Any] = super().init_settings()
        return settings | {
            "site": self.site,
            "websocket_max_message_size": 25 * 10**6,
            "log_function": lambda _: None,
        }

    def init_handlers(self) -> list[Any]:
        base, voila = self.base_url, super().init_handlers()
        kept = [route for route in voila if route[0].removeprefix(base).lstrip("/").startswith(_KEPT)]
        options = {
            "template_paths": self.template_paths,
            "traitlet_config": self.config,
            "voila_configuration": self.voila_configuration,
            "base_url": base,
            "page_config": {},
        }
        pages = [
            (f"{base}?", Gallery),
            (f"{base}schedule", SheetHandler, options),
            (rf"{base}voila/render/([^/\\]+\.ipynb)", SheetHandler, options),
        ]
        # Voila's own socket reads every binary message as one of Jupyter's newer protocol, and hangs on the plain one.
        socket = (rf"{base}api/kernels/(?P<kernel_id>[\w-]+)/channels", KernelWebsocketHandler)
        return [socket, *kept, *pages, (".*", Missing)]

    def launch_browser(self) -> None:
        """Voila calls this once it listens."""
        host = "127.0.0.1" if self.ip in ("", "0.0.0.0") else f"[{self.ip}]" if ":" in self.ip else self.ip
        address = f"http://{host}:{self.port}{self.base_url}"
        print(f"calcsheet is at {address}  (Ctrl-C stops it)", flush=True)
        if self.own.browser:
            address += f"?token={quote(self.own.token)}" if self.own.token else ""
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    def exit(self, status: int = 0) -> None:
        raise InputError("port", f"{self.port} is in use, or is not allowed. Choose another.")


def serve(site: Site, own: Settings) -> None:
    os.environ[VARIABLE] = json.dumps(site)
    config = Config(
        {
            "Voila": {
                "ip": own.host,
                "port": 8866 if own.port is None else own.port,
                "port_retries": 50 if own.port is None else 0,
                "base_url": f"/{own.base_url.strip('/')}/".replace("//", "/"),
                "token": own.token or None,
                "identity_provider_class": HeaderFirst,
                "root_dir": site.folder,
                "open_browser": True,
                "log_level": "ERROR",
            },
            "VoilaConfiguration": {
                "multi_kernel_manager_class": Kernels,
                "kernel_spec_manager_class": OwnPython,
                "allow_template_override": "NO",
                "allow_theme_override": "NO",
                "attempt_fix_notebook": False,
            },
            "VoilaExporter": {"markdown_renderer_class": TextOnly},
            "Kernels": {
                "warm_count": own.warm_memory // KERNEL_MB,
                "visitor_limit": own.visitors,
                "idle_seconds": own.idle * 60,
            },
            "KernelManager": {"autorestart": False, "transport": "ipc" if os.name == "posix" else "tcp"},
            "NotebookClient": dict.fromkeys(("startup_timeout", "timeout", "iopub_timeout"), PATIENCE),
        }
    )
    # Tornado finds fault with Jupyter's own ping settings at each start; they are sound.
    logging.getLogger("tornado.general").addFilter(lambda record: "websocket_ping" not in record.getMessage())
    server = Server.instance(config=config)
    server.site, server.own = site, own
    server.initialize([])
    try:
        server.start()
    except OSError as error:
        raise InputError("host", f"cannot listen on {own.host}: {error.strerror}.") from None
