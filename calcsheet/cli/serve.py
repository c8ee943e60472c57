"""Open a gallery of live sheets in the browser: the built-in ones, or a folder of your own."""

import os
import re
from argparse import ArgumentParser, Namespace

from ..kernel.errors import InputError
from . import shared


def arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", nargs="?", metavar="FOLDER")
    add("--port", type=int, metavar="N", help="default: the first free one from 8866")
    add("--no-browser", action="store_true")
    shared.own_arguments(parser)
    add = parser.add_argument_group("publishing").add_argument
    add("--host", default="127.0.0.1", help="the address to listen on (default: this machine only)")
    add("--base-url", default="/", metavar="PATH", help="the path that a proxy serves this under")
    secret = "a secret that visitors need (or CALCSHEET_TOKEN)"
    add("--token", default=os.environ.get("CALCSHEET_TOKEN", ""), help=secret)
    lock = "an input that visitors cannot change"
    add("--lock", metavar="[SHEET:]NAME[=VALUE]", action="append", default=[], help=lock)
    add("--max-visitors", type=int, default=30, metavar="N", help="open sheets at one time (default: 30)")
    add("--preheat-memory", type=int, default=300, metavar="MB", help="for kernels kept ready (default: 300)")
    add("--idle-minutes", type=float, default=60, metavar="N", help="before an idle sheet is closed (default: 60)")


def main(given: Namespace) -> int:
    from ..server.application import Settings, serve

    faults = {
        "port": given.port is not None and not 0 < given.port < 65536 and "must be from 1 to 65535.",
        "base-url": not re.fullmatch(r"[\w/@%~.-]*", given.base_url) and "must be a plain path, such as /sheets/.",
        "max-visitors": given.max_visitors < 1 and "must be at least 1.",
        "preheat-memory": given.preheat_memory < 0 and "must be at least 0.",
        "idle-minutes": not given.idle_minutes > 0 and "must be more than 0.",
    }
    for name, fault in faults.items():
        if fault:
            raise InputError(name, fault)
    limits = given.max_visitors, given.preheat_memory, given.idle_minutes
    settings = Settings(given.host, given.port, given.base_url, given.token, not given.no_browser, *limits)
    serve(shared.site(given), settings)
    return 0
