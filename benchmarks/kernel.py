"""The kernel beside handcalcs and efficalc on six buckling formulas, and beside its limits."""

import math
import subprocess
import sys
import tempfile
from math import pi, sqrt
from pathlib import Path

import efficalc
from browsing import write_notebook
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc
from measuring import faster, medians, within

import calcsheet
from calcsheet.calculation import run_of
from calcsheet.design.sizing import size
from calcsheet.kernel.runner import Runner
from calcsheet.sheets import definition_of
from calcsheet.typeset.mathml import MATHML
from calcsheet.units import MPa, cm2, cm4, kN, m, ratio, u


@calcsheet.sheet("Buckling")
def ours(
    L: m = 3, N_Ed: kN = 1000, A: cm2 = 66.3, I: cm4 = 1778, E: MPa = 210_000, f_y: MPa = 355, alpha: ratio = 0.49
):
    N_cr: kN = pi**2 * E * I / L**2
    lamb: ratio = sqrt(A * f_y / N_cr)
    Phi: ratio = 0.5 * (1 + alpha * (lamb - 0.2) + lamb**2)
    chi: ratio = 1 / (Phi + sqrt(Phi**2 - lamb**2))
    N_b: kN = chi * A * f_y
    U: ratio = N_Ed / N_b


@handcalc(jupyter_display=False)
def with_handcalcs(L, N_Ed, A, I, E, f_y, alpha):
    N_cr = pi**2 * E * I / L**2
    lamb = sqrt(A * f_y / N_cr)
    Phi = 0.5 * (1 + alpha * (lamb - 0.2) + lamb**2)
    chi = 1 / (Phi + sqrt(Phi**2 - lamb**2))
    N_b = chi * A * f_y
    U = N_Ed / N_b
    return U


def with_efficalc():
    Input, Line, root, group = efficalc.Input, efficalc.Calculation, efficalc.sqrt, efficalc.brackets
    L, N_Ed, A, I = (
        Input("L", 3000, "mm"),
        Input("N_{Ed}", 1e6, "N"),
        Input("A", 6630, "mm^2"),
        Input("I", 1778e4, "mm^4"),
    )
    E, f_y, alpha = Input("E", 210_000, "MPa"), Input("f_y", 355, "MPa"), Input("alpha", 0.49)
    N_cr = Line("N_{cr}", efficalc.PI**2 * E * I / L**2, "N")
    lamb = Line("lambda", root(A * f_y / N_cr))
    Phi = Line("Phi", 0.5 * group(1 + alpha * group(lamb - 0.2) + lamb**2))
    chi = Line("chi", 1 / (Phi + root(Phi**2 - lamb**2)))
    N_b = Line("N_b", chi * A * f_y, "N")
    Line("U", N_Ed / N_b)


UNITS = [u.m, u.kN, u.cm**2, u.cm**4, u.MPa, u.MPa]


def quantities(k):
    return [*map(u.Quantity, (3 * k, 1000, 66.3, 1778, 210_000, 355), UNITS), 0.49]


def with_pint(L, N_Ed, A, I, E, f_y, alpha):
    N_cr = (pi**2 * E * I / L**2).to(UNITS[1])
    lamb = sqrt(A * f_y / N_cr)
    Phi = 0.5 * (1 + alpha * (lamb - 0.2) + lamb**2)
    chi = 1 / (Phi + sqrt(Phi**2 - lamb**2))
    N_b = (chi * A * f_y).to(UNITS[1])
    return float(N_Ed / N_b)


def with_floats(L, N_Ed, A, I, E, f_y, alpha):
    N_cr = pi**2 * E * I / L**2
    lamb = sqrt(A * f_y / N_cr)
    Phi = 0.5 * (1 + alpha * (lamb - 0.2) + lamb**2)
    chi = 1 / (Phi + sqrt(Phi**2 - lamb**2))
    N_b = chi * A * f_y
    return N_Ed / N_b


def formulas():
    rest, fast = (1e6, 66.3e-4, 1778e-8, 210e9, 355e6, 0.49), Runner(definition_of(ours)).function
    answers = [with_pint(*quantities(1)), float(with_handcalcs(*quantities(1))[1]), with_floats(3, *rest)]
    assert all(math.isclose(answer, ours.run()["U"]) for answer in answers)
    took = medians(
        ours=(lambda k: [MATHML.equation(line) for line in run_of(ours.run(L=3 * k)).record.lines], 200),
        handcalcs=(lambda k: with_handcalcs(*quantities(k)), 2),
        efficalc=(lambda k: ReportBuilder(with_efficalc, {"L": 3000 * k}).get_html_as_str(), 8),
        pint=(lambda k: with_pint(*quantities(k)), 200),
        fast=(lambda k: fast(3 * k, *rest), 20_000),
        floats=(lambda k: with_floats(3 * k, *rest), 20_000),
    )
    faster("Six formulas, computed and typeset", took["ours"], "handcalcs", took["handcalcs"], 200)
    faster("The same", took["ours"], "efficalc", took["efficalc"], 40)
    within("The same", took["ours"], "bare pint", took["pint"], 2)
    within("The fast run of them", took["fast"], "bare floats", took["floats"], 5)


def search():
    sheet = definition_of(calcsheet.load("column-axial"))
    count = len(sheet.fields["section"].table.names())
    took = medians(
        search=(lambda k: size(sheet, {"L": 3 * k}), 1),
        checked=(lambda k: sheet.run(sheet.read({"L": 3 * k})), 30),
    )
    faster(
        f"A section in a search of {count} on column-axial",
        took["search"] / count,
        "a checked run",
        took["checked"],
        30,
    )


def long_sheets():
    with tempfile.TemporaryDirectory() as folder:
        head = "from calcsheet import sheet\nfrom calcsheet.units import m\n"
        head += "@sheet('Long')\ndef long(x_0: m = 1, a: m = 2):\n"
        for count in (100, 1000):
            lines = (f"    x_{n + 1}: m = (x_{n} * a + {n + 1} * a**2) / (x_{n} + a)  # Step\n" for n in range(count))
            write_notebook(Path(folder) / f"{count}.ipynb", head + "".join(lines))
        whole = {
            str(n): (lambda k, n=n: calcsheet.load(f"{folder}/{n}.ipynb").run(a=k)._repr_html_(), 1)
            for n in (100, 1000)
        }
        took = medians(5, **whole)
    within("A sheet of 1,000 lines: load, run, typeset", took["1000"], "100 lines", took["100"], 12)


def start_up():
    def python(*words):
        return lambda _: subprocess.run([sys.executable, *words], check=True, capture_output=True), 1

    took = medians(
        run=python("-m", "calcsheet", "run", "beam-unrestrained"), imports=python("-c", "import pint, sympy")
    )
    within("`calcsheet run beam-unrestrained`", took["run"], "importing pint and sympy", took["imports"], 1.5)


def main():
    for part in (formulas, search, long_sheets, start_up):
        part()
