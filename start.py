"""Sets calcsheet up in .venv, with nothing but Python 3.11 or newer.

python start.py                open the gallery; any calcsheet command works too: python start.py lab
python start.py test           run ruff, mypy, Biome and all tests; further arguments go to pytest
python start.py test --quick   the same without the notebooks and the tests that are marked slow
python start.py benchmark      measure the figures in docs/performance.md
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")
DEBIAN = {
    "chromium": ["chromium"],
    "localc": ["libreoffice-calc"],
    "lowriter": ["libreoffice-writer"],
    "lomath": ["libreoffice-math"],
    "pdftotext": ["poppler-utils"],
    "pdflatex": ["texlive-latex-base", "texlive-lang-cyrillic", "texlive-lang-greek"],
    "git": ["git"],
    "npm": ["npm"],
}
NPM = ["@biomejs/biome@2.6.11", "configurable-http-proxy"]


def run(*command, cwd=ROOT):
    return subprocess.call([str(part) for part in command], cwd=cwd)


def install(extra):
    stamp = VENV / f"installed-{extra or 'base'}"
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing calcsheet into .venv. This takes a minute or two, once.", flush=True)
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    if run(PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".[{extra}]" if extra else "."):
        sys.exit("The installation failed; pip's message is above.")
    stamp.write_text(wanted)


def install_tools():
    """What the tests drive: Chromium always, and the rest where they can be had."""
    missing = [package for tool, packages in DEBIAN.items() if not shutil.which(tool) for package in packages]
    if missing and shutil.which("apt-get") and os.geteuid() == 0:
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing)
    elif missing:
        print(f"Tests that need these are skipped without them. On Debian: sudo apt-get install {' '.join(missing)}")
    browsers = ("chromium", "chromium-browser", "google-chrome")
    found = os.environ.get("CHROMIUM") or any(map(shutil.which, browsers))
    if not found and run(PYTHON, "-m", "playwright", "install", "chromium"):
        sys.exit("The tests need Chromium. Install it or Google Chrome, or set CHROMIUM to its path.")
    stamp, npm = VENV / "installed-npm", shutil.which("npm")
    if npm and not (stamp.exists() and stamp.read_text() == str(NPM)):
        if run(npm, "install", "--loglevel=error", "--no-audit", "--no-fund", "--prefix", VENV, *NPM):
            sys.exit("The installation failed; npm's message is above.")
        stamp.write_text(str(NPM))


def main(command="serve", *rest):
    os.environ["PATH"] = os.pathsep.join([str(BIN), str(VENV / "node_modules" / ".bin"), os.environ.get("PATH", "")])
    if command not in ("test", "benchmark"):
        install("")
        return run(PYTHON, "-m", "calcsheet", *["serve"] * command.startswith("-"), command, *rest, cwd=None)
    install(command)
    install_tools()
    if command == "benchmark":
        return run(PYTHON, "benchmarks/run.py", *rest)
    chosen = ["-m", "not slow"] if "--quick" in rest else ["--nbval"]
    chosen += [word for word in rest if word != "--quick"]
    tests = ["pytest", "--numprocesses=auto", "--maxprocesses=4", "--dist=loadscope", *chosen]
    steps = [[PYTHON, "-m", *step] for step in (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], tests)]
    if biome := shutil.which("biome"):
        steps.insert(0, [biome, "ci", "--error-on-warnings"])
    else:
        print("The page's script is not linted: that needs Node.js and npm.", flush=True)
    return max(run(*step) != 0 for step in steps)


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("calcsheet needs Python 3.11 or newer.")
    try:
        sys.exit(int(main(*sys.argv[1:])))
    except KeyboardInterrupt:
        sys.exit(130)
