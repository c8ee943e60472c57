"""The command line, one file to a command. A command imports what it needs only when it runs."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence

from ..kernel.errors import InputError, SheetError
from ..version import __version__
from . import batch, exercises, export_site, lab, list_sheets, new, pack, run, serve, size

COMMANDS = {"serve": serve, "lab": lab, "new": new, "list": list_sheets, "run": run, "size": size, "batch": batch}
COMMANDS |= {"pack": pack, "exercises": exercises, "export-site": export_site}
STATUS = "Exit status: 0 if all checks pass, 1 if one fails, 2 for bad input or a faulty sheet."


def main(argv: Sequence[str] | None = None) -> int:
    about = "Steel design to the Eurocodes as live calculation sheets."
    parser = argparse.ArgumentParser(prog="calcsheet", description=about, epilog=STATUS, allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"calcsheet {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, module in COMMANDS.items():
        module.arguments(commands.add_parser(name, help=module.__doc__, description=module.__doc__, allow_abbrev=False))
    given, rest = parser.parse_known_args(argv)
    if rest and (not hasattr(given, "pairs") or any(word.startswith("-") for word in rest)):
        parser.error(f"unrecognised arguments: {' '.join(rest)}")
    given.pairs = [*getattr(given, "pairs", ()), *rest]  # name=value may also follow an option
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        status: int = COMMANDS[given.command].main(given)
        sys.stdout.flush()
    except (InputError, SheetError) as error:
        print(f"calcsheet: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\ncalcsheet: stopped.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def command() -> int:
    """The `calcsheet` program. Looking for garbage among sympy's and pint's objects would take a third of a run."""
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()
    return status
