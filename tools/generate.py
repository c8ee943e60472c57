"""Write what follows from the notebooks and from tests/cases: python tools/generate.py

docs/verification.md, docs/sheets.md, and the published examples that each sheet's page offers.
"""

import tomllib
from pathlib import Path

import tomli_w

import calcsheet
from calcsheet.kernel.numbers import plain
from calcsheet.notebooks import gallery
from calcsheet.sheets import definition_of

ROOT = Path(__file__).resolve().parent.parent
PUBLICATIONS = ("VCmaster", "SCI", "midas", "Multi-Storey")
UNPRINTED = ("not printed", "not in the source", "worked out here")


def is_published(case):
    source = case.get("source", "")
    return "expect" in case and source.startswith(PUBLICATIONS) and "no published" not in source


def unprinted(text):
    """For each case, the answers that a comment beside or above them marks as not in the publication."""
    for block in text.split("[[case]]")[1:]:
        names, below = set(), False
        for line in block.partition("[case.expect]")[2].splitlines():
            marked = "#" in line and any(mark in line.rpartition("#")[2].lower() for mark in UNPRINTED)
            below = below or (marked and line.startswith("#"))
            if "=" in line and not line.startswith("#") and (marked or below):
                names.add(line.partition("=")[0].strip())
        yield names


def cell(text):
    return " ".join(str(text).split()).replace("|", "\\|").replace("*", "\\*")


def comparison(name, expected, found):
    entry = expected if isinstance(expected, dict) else {"value": expected}
    printed = entry.get("printed", entry["value"])
    if isinstance(found, str | bool) or (isinstance(found, int) and isinstance(printed, int)):
        return [name, printed, found, "" if printed == found else "differs", entry.get("why", "")]
    number, _, unit = str(printed).partition(" ")
    ours = found.m_as(unit or entry["value"].partition(" ")[2]) if hasattr(found, "m_as") else found
    gap = f"{round((ours / float(number) - 1) * 100, 1) + 0:+.1f} %" if float(number) else ""
    return [name, printed, f"{plain(ours)} {unit}", gap, entry.get("why", "")]


def verification(item, sheet, text):
    spec = tomllib.loads(text)
    lines = [f"## {item.title} (`{item.name}`)", ""]
    published = [pair for pair in zip(spec["case"], unprinted(text), strict=True) if is_published(pair[0])]
    if spec.get("unpublished") or not published:
        rules = spec.get("unpublished", []) if published else ["The whole sheet.", *spec.get("unpublished", [])]
        lines += ["No published example backs:", "", *(f"- {cell(rule)}" for rule in rules), ""]
    for case, skipped in published:
        calc = sheet.run(**case.get("inputs", {}))
        rows = [comparison(name, value, calc[name]) for name, value in case["expect"].items() if name not in skipped]
        if rows:
            lines += [f"**{cell(case['name'])}.** {cell(case['source'])}.", ""]
            lines += ["| Result | Printed | Ours | Difference | Reason |", "|---|---|---|---|---|"]
            lines += [*(f"| {' | '.join(map(cell, row))} |" for row in rows), ""]
    return lines


def reference(item, sheet):
    fields = [field for field in definition_of(sheet).fields.values() if not field.overrides]
    lines = [
        f"### {item.title} (`{item.name}`)",
        "",
        item.summary,
        "",
        "| Input | Meaning | Default | Takes |",
        "|---|---|---|---|",
    ]
    for field in fields:
        default = "example rows" if field.kind == "table" else sheet.inputs[field.name]
        takes = ", ".join(field.table.families) if hasattr(field.table, "families") else field.allowed()
        lines.append(f"| `{field.name}` | {cell(field.text)} | {cell(default)} | {cell(takes)} |")
    return [*lines, ""]


def generated():
    """The text of each file, by its path."""
    made, checks, sheets = {}, [], []
    for topic, items in gallery().items():
        sheets += [f"## {topic}", ""]
        for item in items:
            sheet, text = (
                calcsheet.load(item.name),
                (ROOT / f"tests/cases/{item.name}.toml").read_text(encoding="utf-8"),
            )
            checks += verification(item, sheet, text)
            sheets += reference(item, sheet)
            worked = [case for case in tomllib.loads(text)["case"] if "expect" in case]
            chosen = [case for case in worked if is_published(case)] or worked
            examples = [
                {"name": c["name"], "source": c.get("source", ""), "inputs": c.get("inputs", {})} for c in chosen
            ]
            made[ROOT / f"notebooks/examples/{item.name}.toml"] = tomli_w.dumps({"example": examples})
    for name, lines in (("verification", checks), ("sheets", sheets)):
        path = ROOT / f"docs/{name}.md"
        head = path.read_text(encoding="utf-8").partition(MARK)[0]
        made[path] = "\n".join([head + MARK, "", *lines])
    return made


MARK = "<!-- tools/generate.py writes all that follows. -->"

if __name__ == "__main__":
    for path, text in generated().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
