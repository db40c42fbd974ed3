import re
import shutil
import subprocess
import sys

import pytest
from support import ROOT

from preisblatt.version import RELEASE


def numbers(version):
    return tuple(map(int, version.split(".")))


def test_the_version_is_above_that_of_every_release(run):
    page = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
    released = re.findall(r"^\| `[0-9a-f]{7}` \| ([\d.]+) \|", page, re.MULTILINE)
    assert numbers(RELEASE) > max(map(numbers, released))
    assert re.fullmatch(rf"preisblatt {RELEASE}\+h[0-9a-f]{{8}}\n", run("--version").out)


@pytest.mark.slow
def test_any_change_of_the_source_gives_another_version(tmp_path):
    def version():
        code = (
            "import runpy; print(runpy.run_path('src/preisblatt/version.py')['program_version']())"
        )
        return subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path)

    for folder in ("src", "templates"):
        shutil.copytree(
            ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
    versions = [version(), version()]
    for name in ("src/preisblatt/api.py", "templates/sheet.html"):
        (tmp_path / name).write_text("", encoding="utf-8")
        versions.append(version())
    assert (versions[0] == versions[1], len(set(versions))) == (True, 3)
