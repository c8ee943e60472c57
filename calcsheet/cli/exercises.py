"""Make a variant of a sheet for each student, from ranges such as L=4..8:0.5 or grade="S275|S355", with a key."""

import re
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from ..files import disk
from ..kernel.errors import InputError
from . import shared


def arguments(parser: ArgumentParser) -> None:
    shared.sheet_arguments(parser)
    parser.add_argument("--students", default="30", metavar="N", help="how many, or a file of names, one to a line")
    parser.add_argument("--seed", default="1", help="the same seed gives the same variants")
    folder = "a new folder for the questions, each student's inputs and the key; without it the key is printed"
    parser.add_argument("-o", "--output", metavar="FOLDER", help=folder)


def main(given: Namespace) -> int:
    from ..design.exercises import MAX_STUDENTS, variants
    from ..files.saved import as_toml
    from ..kernel.run import Run
    from ..reports.exercises import answer_key, questions

    sheet, inputs, _ = shared.sheet_and_inputs(given)
    ranges = shared.pairs(given)
    if not any(".." in text or "|" in text for text in ranges.values()):
        raise InputError("ranges", 'give at least one, such as L=4..8:0.5 or grade="S275|S355".')
    if re.fullmatch(r"-?\d{1,9}", given.students):
        students = [str(number + 1) for number in range(min(int(given.students), MAX_STUDENTS + 1))]
    else:
        text = disk.decode(disk.read(given.students, 10**6), given.students)[0]
        students = [line.strip() for line in text.splitlines() if line.strip()]
    drawn = variants(sheet, inputs, ranges, students, given.seed)
    made = {student: Run(sheet, values) for student, values in drawn.items()}
    if not given.output:
        sys.stdout.write(answer_key(made, list(ranges)))
        return 0
    folder = Path(given.output)
    disk.make_folder(folder / "students")
    disk.write(folder / "answers.csv", answer_key(made, list(ranges)).encode("utf-8-sig"), replace=False)
    disk.write(folder / "questions.html", questions(made).encode(), replace=False)
    for number, (student, run) in enumerate(made.items(), 1):
        name = "-".join(dict.fromkeys([str(number), *re.findall(r"\w+", student[:60])]))
        disk.write(folder / "students" / f"{name}.toml", as_toml(run, {"by": student}, with_results=False))
    print(f"{len(made)} variants in {folder}: questions.html, answers.csv and students/.")
    return 0
