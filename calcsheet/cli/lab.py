"""Open editable copies of the built-in sheets in JupyterLab, or a folder of your own. No file is overwritten."""

import os
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..files import disk
from ..paths import NOTEBOOKS
from . import shared

DEFAULT = "my-sheets"


def arguments(parser: ArgumentParser) -> None:
    about = f"copies go here if it holds no notebook yet (default: {DEFAULT}, which also gains any that it lacks)"
    parser.add_argument("folder", nargs="?", metavar="FOLDER", help=about)
    parser.add_argument("--port", type=int, metavar="N")
    parser.add_argument("--no-browser", action="store_true")
    parser.add_argument("--copy-only", action="store_true", help="add the copies that the folder lacks, and stop")
    shared.own_arguments(parser)


def copy_sheets(folder: Path) -> None:
    for source in [*NOTEBOOKS.glob("*.ipynb"), *NOTEBOOKS.glob("guides/*.ipynb")]:
        target = folder / source.relative_to(NOTEBOOKS)
        if not os.path.lexists(target):
            disk.make_folder(target.parent)
            disk.write(target, source.read_bytes(), replace=False)


def main(given: Namespace) -> int:
    folder = Path(given.folder or DEFAULT)
    if given.copy_only or not given.folder or not any(folder.glob("*.ipynb")):
        copy_sheets(folder)
    if given.copy_only:
        return 0
    from jupyterlab.labapp import LabApp

    given.folder = str(folder)
    site = shared.site(given)
    os.environ.update({"CALCSHEET_SECTIONS": site.sections or "", "CALCSHEET_ANNEX": site.annex or ""})
    os.environ["PATH"] = os.pathsep.join([os.path.dirname(sys.executable), os.environ.get("PATH", "")])
    options = [f"--ServerApp.root_dir={site.folder}", "--ip=127.0.0.1"]
    options += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly"]
    options += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate", "--allow-root"]
    options += ["--no-browser"] * given.no_browser + ([f"--port={given.port}"] if given.port else [])
    LabApp.launch_instance(options)  # type: ignore[no-untyped-call]
    return 0
