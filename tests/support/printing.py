"""What the tests of reports share: the tools that read them back, and text that is hard to print."""

import shutil
import subprocess

import pytest
from sampling import load

HOSTILE = '=B_1 <roof> 50% & $5 #x \\input{a} *b* "q" @r'
SCRIPTS = "Müller Ελληνικά Проект"


def needs(tool):
    return pytest.mark.skipif(not shutil.which(tool), reason=f"{tool} is not installed")


def pdf_text(path, *options):
    return subprocess.run(["pdftotext", *options, path, "-"], capture_output=True, check=True, text=True).stdout


def awkward():
    """A calculation with a user's text in a table, and a title block with the same."""
    layers = [{"name": HOSTILE, "load": 1}, {"name": SCRIPTS, "load": 2}]
    return load("floor-actions").run(layers=layers), {"title": HOSTILE, "firm": SCRIPTS}
