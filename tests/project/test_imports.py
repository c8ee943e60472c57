"""Imports run one way, and no module reads another's private names."""

import ast
import graphlib
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
# Lowest first. A module imports only from its own package and from the layers below.
LAYERS = [
    "version paths kernel _released",
    "units maths notebooks typeset",
    "files",
    "catalogue",
    "analysis",
    "eurocode",
    "guidance",
    "members",
    "_adapters",
    "figures",
    "design",
    "reports",
    "schedules",
    "app",
    "calculation",
    "sheets",
    "loading",
    "server",
    "cli",
    "__init__ __main__",
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names.split()}
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in (ROOT / "calcsheet").rglob("*.py")
}
USERS = [path for folder in ("tests", "tools", "benchmarks") for path in (ROOT / folder).rglob("*.py")]


@cache
def nodes(path):
    return list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))


def imported(path):
    """Each module that a file imports from, also inside a function, and the name that it takes."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in nodes(path):
        if isinstance(node, ast.Import):
            yield from ((alias.name, "") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = package[: len(package) + 1 - node.level] if node.level else ()
            home = ".".join([*start, *filter(None, [node.module])])
            for alias in node.names:
                yield (f"{home}.{alias.name}", "") if f"{home}.{alias.name}" in MODULES else (home, alias.name)


@cache
def needs():
    """What each module imports. A name from `calcsheet` itself, which only hands names on, counts for its home."""
    homes = {("calcsheet", name): home for home, name in imported(MODULES["calcsheet"]) if name}
    found = {name: {homes.get(pair, pair[0]) for pair in imported(path)} for name, path in MODULES.items()}
    return {name: homes & MODULES.keys() for name, homes in found.items()}


def layer(module):
    return [*module.split("."), "__init__"][1]


def is_private(name):
    """Names such as __init__ and _repr_html_ belong to a protocol."""
    return bool(re.fullmatch(r"_\w*[^\W_]", name))


@cache
def own_names(path):
    """The private names that a file gives to its functions, classes, variables and attributes of `self`."""
    found = set()
    for node in nodes(path):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            found.add(node.name)
        elif isinstance(getattr(node, "ctx", None), ast.Store):
            of_self = isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "self"
            found.add(node.attr if of_self else getattr(node, "id", ""))
    return set(filter(is_private, found))


def attributes(path):
    for node in nodes(path):
        if isinstance(node, ast.Attribute):
            yield node.attr
        elif isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("getattr", "hasattr", "setattr"):
            yield getattr(node.args[1], "value", "")


def test_imports_run_down_the_layers():
    pairs = [(name, home) for name, homes in needs().items() for home in homes if layer(home) != layer(name)]
    assert len(pairs) > 300
    assert [(name, home) for name, home in pairs if RANK[layer(home)] >= RANK[layer(name)]] == []


def test_no_modules_import_each_other():
    assert set(graphlib.TopologicalSorter(needs()).static_order()) == set(MODULES)  # a CycleError names the circle


def test_no_module_reads_the_private_names_of_another():
    private = set().union(*map(own_names, MODULES.values()))
    assert {"_definition", "_run", "_cells"} <= private
    for path in [*MODULES.values(), *USERS]:
        assert private.intersection(attributes(path)) <= own_names(path), path
        assert [name for home, name in imported(path) if home in MODULES and is_private(name)] == [], path


def test_a_private_file_is_imported_only_inside_its_package():
    for name, homes in needs().items():
        private = [home for home in homes if is_private(home.rpartition(".")[2])]
        assert [home for home in private if MODULES[home].parent != MODULES[name].parent] == [], name


def test_the_kernel_loads_no_steel_and_no_widgets():
    code = "import sys, calcsheet.kernel.run; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert not {"calcsheet.catalogue", "ipywidgets", "sympy", "matplotlib", "pandas"} & set(loaded)
