"""Speed and memory as ratios within one run. docs/performance.md has the figures."""

import os
import platform
import sys
import tempfile
from importlib import import_module
from pathlib import Path

print(f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in sys.argv[1:] or ("sheets", "letters", "site", "archive"):
    with tempfile.TemporaryDirectory() as folder:
        import_module(f"benchmarks.{name}").main(Path(folder))
