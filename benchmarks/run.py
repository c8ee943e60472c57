"""Measures docs/performance.md: python benchmarks/run.py [kernel] [schedules] [page] [visitors] [openings]"""

import importlib
import os
import platform
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests" / "support"))  # the tests' own server and browser

print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
print("| Measure | Ours | Beside | Ratio | Aim | Met |\n|---|---|---|---|---|---|")
for name in sys.argv[1:] or ["kernel", "schedules", "page", "visitors", "openings"]:
    importlib.import_module(name).main()
