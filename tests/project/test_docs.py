"""The docs are true, and the generated files are current."""

import linecache
import re
import runpy
import shlex
from pathlib import Path

import pytest

import calcsheet

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_docs_name_the_public_surface():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [
        name for name in calcsheet.__all__ if getattr(calcsheet, name) and not re.search(rf"\b{name}\b", text)
    ] == []


def test_generated_files_are_current():
    made = runpy.run_path(str(ROOT / "tools" / "generate.py"))["generated"]()
    assert [path.name for path, text in made.items() if path.read_text(encoding="utf-8") != text] == [], (
        "run tools/generate.py"
    )


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_in_the_docs_run(page, cli):
    """A block that starts with a file's name is written to it. Servers are started by other tests."""
    text, names = page.read_text(encoding="utf-8"), {"__name__": "__main__"}
    for link in re.findall(r"\]\((?!#)([^)#]+)", text):
        assert (page.parent / link).exists(), link
    for number, (language, file, block) in enumerate(
        re.findall(r"```(\w+)(?: title=(\S+))?\n(.*?)```", text, re.DOTALL)
    ):
        if file:
            Path(file).write_text(block, encoding="utf-8")
        elif language == "python":
            label = f"{page.name}, block {number}"
            linecache.cache[label] = len(block), None, block.splitlines(keepends=True), label
            exec(compile(block, label, "exec"), names)
        elif language == "sh":
            for words in (shlex.split(line, comments=True) for line in block.replace("\\\n", "").splitlines()):
                if words[:1] == ["calcsheet"] and words[1] not in ("serve", "lab"):
                    status, _, message = cli(*words[1:])
                    assert status in (0, 1), (words, message)
