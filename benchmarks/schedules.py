"""`calcsheet batch beam-column` on 10,000 and 100,000 rows, start-up and files included."""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from measuring import faster, medians, row, within

import calcsheet
from calcsheet.sheets import definition_of


def batch(folder, count, sections):
    rng, path = random.Random(count), Path(folder) / f"{count}.csv"
    with path.open("w") as file:
        file.write("id,section,L [m],N_Ed [kN],M_y_1 [kNm],M_y_2 [kNm],M_z_1 [kNm],M_z_2 [kNm]\n")
        for number in range(count):
            forces = [rng.uniform(3, 5), rng.uniform(100, 900), *(rng.uniform(-top, top) for top in (60, 60, 9, 9))]
            file.write(f"C{number},{rng.choice(sections)},{','.join(f'{value:.3f}' for value in forces)}\n")
    start = time.perf_counter()
    command = [sys.executable, "-m", "calcsheet", "batch", "beam-column", path, "-o", Path(folder) / "out.csv"]
    _, status, usage = os.wait4(subprocess.Popen(command, stderr=subprocess.DEVNULL).pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main():
    sheet = calcsheet.load("beam-column")
    sections = [name for name in definition_of(sheet).fields["section"].table.names() if name.startswith("UC")][:35]
    with tempfile.TemporaryDirectory() as folder:
        (small, _), (large, memory) = (batch(folder, count, sections) for count in (10_000, 100_000))
    checked = medians(run=(lambda k: sheet.run(L=3 * k, M_z_1=9), 20))["run"]
    faster("A row of 100,000 in beam-column", large / 100_000, "a checked run", checked, 20)
    within("100,000 rows", large, "10,000 rows", small, 10)
    row("Peak memory at 100,000 rows", f"{memory:.0f} MB", "", "", "under 500 MB", "yes" if memory < 500 else "**no**")
