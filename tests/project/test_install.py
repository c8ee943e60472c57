"""Installed outside the checkout, from a wheel and from a git URL.

Each goes into an environment of its own, which borrows only the dependencies of this one.
"""

import json
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest
from browsing import expect, serving, verdict

ROOT = Path(__file__).parents[2]
NEEDED = ("calcsheet", "notebooks", "sections", "templates", "pyproject.toml", "README.md", "LICENSE", ".gitignore")


def run(*command, **options):
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.skipif(sys.platform == "win32" or not shutil.which("git"), reason="needs git and symbolic links")
@pytest.mark.parametrize("way", ["wheel", "git"])
def test_serve_and_run(way, tmp_path, visit):
    source, home = tmp_path / "source", tmp_path / "home"
    source.mkdir()
    for name in NEEDED:
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    if way == "wheel":
        run(sys.executable, "-m", "build", source, "--outdir", tmp_path / "dist")
        (target,) = tmp_path.glob("dist/*.whl")
    else:
        identity = ("-c", "user.name=test", "-c", "user.email=test@example.org")
        for step in (["init"], ["add", "."], [*identity, "commit", "-m", "All"]):
            run("git", *step, cwd=source)
        target = f"git+{source.as_uri()}"
    venv.create(home, symlinks=True)
    python = home / "bin" / "python"
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", target)
    shutil.rmtree(source)
    (next(home.glob("lib/*/site-packages")) / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    (home / "share").symlink_to(Path(sys.prefix) / "share")
    assert str(home) in run(python, "-c", "import calcsheet.paths as p; print(p.NOTEBOOKS)", cwd=tmp_path)
    assert json.loads(run(home / "bin" / "calcsheet", "run", "column-axial", "--json", "-o", "r.pdf", cwd=tmp_path))[
        "passed"
    ]
    with serving(python=python, cwd=tmp_path) as server:
        expect(verdict(visit(f"{server.address}voila/render/beam-unrestrained.ipynb?L=7"))).to_contain_text("1.104")
