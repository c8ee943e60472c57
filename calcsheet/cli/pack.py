"""Make one PDF, with contents and a summary, from several files of saved inputs."""

from argparse import ArgumentParser, Namespace
from functools import cache
from pathlib import Path

from ..files import disk
from ..kernel.errors import InputError, quoted
from ..paths import NOTEBOOKS
from . import shared


def arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="saved inputs, in order")
    parser.add_argument("-o", "--output", metavar="FILE", required=True, help="the PDF to write")
    own = "a notebook of your own that a file needs; may be repeated"
    parser.add_argument("--sheet", metavar="NOTEBOOK", action="append", default=[], help=own)
    shared.own_arguments(parser)
    shared.report_arguments(parser)


def main(given: Namespace) -> int:
    from ..kernel.run import Run
    from ..loading import load_definition
    from ..reports.options import Options
    from ..reports.pdf import as_pack

    if not given.output.lower().endswith(".pdf"):
        raise InputError("output", "must end in .pdf.")
    # A saved file only chooses among the built-in sheets and those named here. It can never bring a notebook in.
    known = {path.stem: path for path in [*NOTEBOOKS.glob("*.ipynb"), *map(Path, given.sheet)]}
    parts, opened = [], cache(lambda name: load_definition(known[name], given.sections, given.annex_file))
    for path in given.files:
        saved = shared.open_saved(path)
        if saved.sheet not in known:
            raise InputError(saved.name, f"is for the sheet {quoted(saved.sheet)}. Give its notebook with --sheet.")
        sheet = opened(saved.sheet)
        try:
            run = Run(sheet, sheet.read(saved.inputs_for(sheet)))
        except InputError as error:
            raise InputError(saved.name, str(error)) from None
        shared.tell(f"Warning: {saved.name}: {line}" for line in saved.differences(run))
        title = saved.title_block.get("title") or Path(path).stem
        parts.append((run, Options.of(**saved.title_block | {"title": title})))
    disk.write(given.output, as_pack(parts, Options.of(**shared.report_options(given))))
    failed = sum(not run.record.passed for run, _ in parts)
    print(f"{len(parts)} calculations, of which {failed} fail.")
    return 1 if failed else 0
