"""Each sheet's workbook, recalculated in LibreOffice as it is exported and after an edit, against the kernel."""

import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest
from sampling import SHEETS, accepted, attempt, load

from calcsheet.calculation import run_of
from calcsheet.kernel.record import Line
from calcsheet.reports.excel import STALE, as_excel
from calcsheet.reports.guards import cell_names
from calcsheet.reports.options import Options

EDITS = {
    "heavier": ("beam-unrestrained", {"q_d": 30}, "FAIL"),
    "longer": ("column-axial", {"L": 4}, "PASS"),
    "beyond the shortlist": ("beam-restrained", {"q_k_floor": 9}, "FAIL"),
    "high shear": ("beam-unrestrained", {"P_d": 400}, STALE),
    "negative": ("column-axial", {"N_Ed": -5}, STALE),
    "text": ("column-axial", {"N_Ed": "lots"}, STALE),
    "another section": ("column-axial", {"section": "UC 152x152x23"}, STALE),
    "another look-up": ("column-axial", {"I_z": 9999}, STALE),
    "a load that is refused": ("beam-unrestrained", {"Q_k": 5}, STALE),
    "an analysis": ("beam-general", {"q_1": 16}, STALE),
}


def cell(book, name):
    (title, place), *_ = book.defined_names[name].destinations
    return book[title][place]


def a_changed_load(calc):
    """The first input with a force in it that the run read, made larger."""
    for entry in run_of(calc).record.inputs:
        for line in (
            [entry] if isinstance(entry, Line) else [c for row in entry.rows for c in row if isinstance(c, Line)]
        ):
            if line.numeric and line.value and line.unit.has("kN"):
                return line, line.value * 1.07
    return None


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """Workbooks by key. openpyxl drops their stored values, so LibreOffice must work each one out."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder, plans = (
        tmp_path_factory.mktemp("books"),
        {key: (load(name).run(), edit) for key, (name, edit, _) in EDITS.items()},
    )
    for name in SHEETS:
        plans[name], plans[f"{name} random"] = (load(name).run(), {}), (next(accepted(name, 1, seed=7))[1], {})
        if change := a_changed_load(plans[name][0]):
            plans[f"{name} changed"] = plans[name][0], dict([change])
    for key, (calc, edit) in plans.items():
        book, names = (
            openpyxl.load_workbook(io.BytesIO(as_excel(run_of(calc), Options()))),
            cell_names(run_of(calc).record),
        )
        for what, value in edit.items():
            cell(book, names.get(what, what)).value = value
        book.save(folder / f"{key}.xlsx")
    command = [
        "soffice",
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        "--headless",
        "--convert-to",
        "xlsx",
    ]
    subprocess.run([*command, "--outdir", folder / "out", *folder.glob("*.xlsx")], check=True, capture_output=True)
    return {
        key: (*plan, openpyxl.load_workbook(folder / "out" / f"{key}.xlsx", data_only=True))
        for key, plan in plans.items()
    }


def assert_same(book, names, calc):
    broken = [text for held, text in book["Guards"].iter_rows(min_row=2, values_only=True) if held != 1]
    assert broken == []
    assert cell(book, "verdict").value == (
        "Calculated" if not run_of(calc).record.checks else "PASS" if calc.passed else "FAIL"
    )
    assert calc.utilisation is None or cell(book, "utilisation").value == pytest.approx(calc.utilisation)
    for name, line in zip(names, run_of(calc).record.lines, strict=True):
        assert not line.numeric or cell(book, name).value == pytest.approx(line.value, rel=1e-7, abs=1e-9), name


def line_names(calc):
    names = cell_names(run_of(calc).record)
    return [names[line] for line in run_of(calc).record.lines]


@pytest.mark.parametrize("kind", ["", " random"])
@pytest.mark.parametrize("name", SHEETS)
def test_as_exported(recalculated, name, kind):
    calc, _, book = recalculated[name + kind]
    assert_same(book, line_names(calc), calc)


def test_a_changed_load_is_followed_or_the_workbook_says_that_it_is_stale(recalculated):
    followed = []
    for name in (name for name in SHEETS if f"{name} changed" in recalculated):
        calc, edit, book = recalculated[f"{name} changed"]
        ((line, value),), inputs = edit.items(), run_of(calc).inputs()
        key, row, column = line.place
        (inputs[key][row - 1] if row else inputs)[column or key] = f"{value!r} {line.unit.text}"
        if cell(book, "verdict").value != STALE:
            assert_same(book, line_names(calc), attempt(name, inputs))
            followed.append(name)
    assert len(followed) >= 0.75 * len(SHEETS), sorted(set(SHEETS) - set(followed))


@pytest.mark.parametrize("key", EDITS)
def test_an_edit(recalculated, key):
    (name, edit, verdict), book = EDITS[key], recalculated[key][2]
    assert cell(book, "verdict").value == verdict
    if verdict == STALE:
        assert cell(book, "utilisation").value == STALE
        assert "PASS" not in [value for row in book.active.values for value in row]
    else:
        assert cell(book, "utilisation").value == pytest.approx(load(name).run(**edit).utilisation)


def test_names_formulas_and_stored_values():
    calc = load("beam-restrained").run()
    data = as_excel(run_of(calc), Options())
    formulas, values = (openpyxl.load_workbook(io.BytesIO(data), data_only=stored) for stored in (False, True))
    assert cell(formulas, "M_Ed").value == "=q_Ed*L^2/8+P_Ed*L/4"
    assert cell(values, "M_Ed").value == pytest.approx(calc["M_Ed"].m_as("kN*m"))
    assert {"G_k", "g_k_", "r_", "gamma_M0"} <= set(formulas.defined_names)  # Excel ignores case, and forbids r
    assert zipfile.ZipFile(io.BytesIO(data)).testzip() is None
