"""`calcsheet run`, and how any command meets bad input."""

import json
import subprocess
import sys

import pytest
from browsing import write_notebook

JOIST = """
from calcsheet import check, sheet
from calcsheet.units import kN, m
@sheet("Joist")
def joist(L: m = 2, P: kN = 1):
    y: m = FORMULA
    check(y <= 10 * L, "Length")
"""


def test_exit_status_and_json(cli):
    status, out, _ = cli("run", "column-axial", "--json", "section=457x191x98", "L=4,5 m")
    found = json.loads(out)
    assert status == 0 and found["passed"] and found["sheet"] == "column-axial"
    assert found["inputs"]["section"] == "UB 457x191x98" and found["values"]["L_cr_z"] == {"value": 4.5, "unit": "m"}
    assert found["utilisation"] == max(check["utilisation"] for check in found["checks"])
    status, out, _ = cli("run", "column-axial", "N_Ed=9 MN")
    assert status == 1 and out.splitlines()[-1].startswith("FAIL")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "column-axial", "L=5 kg"], "L: needs a length"),
        (["run", "column-axial", "L=6", "m"], "is not name=value"),
        (["run", "column-axial", "L=6", "L=7"], "given twice"),
        (["run", "colum"], "neither a built-in sheet nor a notebook"),
        (["run", "column-axial", "--inputs", "none.toml"], "cannot be read"),
        (["serve", "nowhere"], "is not a folder"),
        (["serve", "--port", "99999"], "port: must be"),
        (["new", "a<b"], "name: "),
    ],
)
def test_bad_input(cli, words, message):
    status, out, err = cli(*words)
    assert (status, out) == (2, "") and message in err and "Traceback" not in err


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (JOIST.replace("FORMULA", "L + P"), "y: m = L + P"),
        (JOIST.replace("FORMULA", "L +"), "code cell 1: invalid syntax"),
        ("import no_such_module\n" + JOIST, "ModuleNotFoundError"),
        ("x = 1", "holds no sheet"),
    ],
)
def test_a_faulty_notebook(cli, source, message):
    write_notebook("joist.ipynb", source)
    status, _, err = cli("run", "joist.ipynb")
    assert status == 2 and message in err


def test_an_edited_notebook_is_read_afresh(cli):
    for factor in (2, 3):
        write_notebook(
            "joist.ipynb", "%matplotlib inline\nprint('noise')", JOIST.replace("FORMULA", f"{factor} * L"), "1 / 0"
        )
        assert json.loads(cli("run", "joist", "--json")[1])["values"]["y"]["value"] == 2 * factor


def test_commands_that_typeset_nothing_do_not_import_sympy(tmp_path):
    (tmp_path / "in.csv").write_text("id,L\nC1,3\n")
    code = "import sys; from calcsheet.cli import main; main(['run', 'column-axial', '--json']); "
    code += "main(['batch', 'column-axial', 'in.csv']); print('sympy' in sys.modules)"
    out = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    assert '"passed": true' in out and "C1,3" in out and out.endswith("False\n")
