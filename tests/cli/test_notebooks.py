"""The commands that list, start and copy notebooks."""

import subprocess
import sys
from pathlib import Path

from sampling import SHEETS

import calcsheet


def test_list_and_help_import_neither_pint_nor_sympy():
    code = "import sys; from calcsheet.cli import main; main(['list']); "
    code += "print({'pint', 'sympy', 'numpy'} & set(sys.modules))"
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert all(f"  {name} " in out for name in SHEETS) and out.endswith("set()\n")


def test_new_and_lab_never_overwrite(cli):
    assert cli("new", "floor-joist")[0] == cli("new", "mine", "--from", "column-axial")[0] == 0
    assert calcsheet.load("floor-joist.ipynb").title == "Floor joist"
    assert calcsheet.load("mine.ipynb").run().utilisation == calcsheet.load("column-axial").run().utilisation
    Path("column-axial.ipynb").write_text("my work")
    assert "already exists" in cli("new", "column-axial")[2]
    assert cli("lab", ".", "--copy-only")[0] == 0
    assert Path("column-axial.ipynb").read_text() == "my work" and Path("beam-restrained.ipynb").exists()
