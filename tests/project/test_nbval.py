"""nbval guards a user's notebook."""

import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.slow
@pytest.mark.parametrize(("factor", "passes"), [("L**2 / 8", True), ("L**2 / 8.01", False)])
def test_nbval_fails_when_a_factor_changes(cli, factor, passes):
    cli("new", "mine", "--from", "beam-restrained")
    cli("new", "joist")
    for path in Path().glob("*.ipynb"):
        path.write_text(path.read_text(encoding="utf-8").replace("L**2 / 8", factor), encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "--nbval", "-q", "-p", "no:cacheprovider"], capture_output=True, text=True
    )
    assert (done.returncode == 0) == passes and ("2 failed" in done.stdout) != passes, done.stdout[-2000:]
