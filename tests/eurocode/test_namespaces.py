"""Each standard, the guidance and the members are one flat namespace over private files."""

import ast
import importlib
from collections import Counter
from pathlib import Path

import pytest

import calcsheet

ROOT = Path(calcsheet.__file__).parent
PACKAGES = [*sorted((ROOT / "eurocode").glob("en*")), ROOT / "guidance", ROOT / "members"]
pytestmark = pytest.mark.parametrize("folder", PACKAGES, ids=lambda folder: folder.name)


def definitions(folder):
    trees = [ast.parse(path.read_text(encoding="utf-8")) for path in folder.glob("*.py")]
    return [node for tree in trees for node in tree.body if isinstance(node, ast.FunctionDef | ast.ClassDef)]


def test_each_name_is_offered_and_means_one_thing(folder):
    package = importlib.import_module(".".join(folder.relative_to(ROOT.parent).parts))
    names = Counter(node.name for node in definitions(folder) if node.name[0] != "_")
    assert names and [name for name, count in names.items() if count > 1] == []
    assert [name for name in names if not getattr(package, name).__module__.startswith(package.__name__)] == []
    assert [path.name for path in folder.glob("*.py") if path.name[0] != "_"] == []


def test_a_clause_lives_with_what_it_cites(folder):
    marks = [mark for node in definitions(folder) for mark in node.decorator_list if isinstance(mark, ast.Call)]
    cited = {mark.args[0].value for mark in marks if mark.func.id == "clause"}
    standards = {name.lower().replace(" ", "").replace("-", "_") for name in cited if name.startswith("EN ")}
    if folder.parent.name == "eurocode":
        assert standards == {folder.name.rpartition("_")[0]}
        assert [name for name in cited if not name.startswith(("EN ", "UK NA"))] == []
    elif folder.name == "guidance":
        assert standards <= {"en10025_2"}  # the strengths that PD 6695-1-10 takes
