import importlib.util
import itertools
import textwrap

import pytest
from browsing import browser, server, visit  # noqa: F401

from calcsheet.cli import main

_modules = itertools.count()
PRELUDE = """\
from typing import Annotated, Literal, NamedTuple
from calcsheet import *
from calcsheet import units
from calcsheet.maths import *
from calcsheet.units import *
"""
SLOW_FIXTURES = {"browser", "server", "recalculated"}  # the last runs LibreOffice


def pytest_itemcollected(item):
    """`start.py test --quick` leaves out the notebooks and what is slow: by its fixtures, or by its own mark."""
    if SLOW_FIXTURES & set(getattr(item, "fixturenames", ())):
        item.add_marker("slow")


@pytest.fixture
def module(tmp_path):
    """Runs source text as a module, with all of calcsheet's names at hand."""

    def make(source):
        path = tmp_path / f"sheet_{next(_modules)}.py"
        path.write_text(PRELUDE + textwrap.dedent(source), encoding="utf-8")
        spec = importlib.util.spec_from_file_location(path.stem, path)
        made = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(made)
        return made

    return make


@pytest.fixture
def define(module):
    """A sheet from its parameters and its lines."""

    def make(parameters, *lines, before=""):
        body = "".join(f"    {line}\n" for line in lines)
        return module(f'{textwrap.dedent(before)}\n@sheet("Test")\ndef made({parameters}):\n{body}').made

    return make


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder. Gives its status, its output and its messages."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())
