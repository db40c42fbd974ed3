"""Speed and memory as ratios within one run. docs/performance.md has the figures."""

import os
import platform
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

parts = sys.argv[1:] or [
    "letters",
    "many_letters",
    "contracts",
    "forecast",
    "sheets",
    "site",
    "archive",
]
if len(parts) > 1:
    # A command's peak memory starts at that of the process that calls it, so each part has one.
    for name in parts:
        subprocess.run([sys.executable, "-m", "benchmarks", name], check=True)
else:
    machine = f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}"
    print(f"\n{parts[0]}: {machine}", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        import_module(f"benchmarks.{parts[0]}").main(Path(folder))
