"""Two builds at once, and a build that is killed. All figures are made up."""

import errno
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import SMALL_TARIFF, files_in

from preisblatt.steps import parallel_pdfs
from preisblatt.website.site_folder import SiteFolder

# It kills itself when it has moved as many files into place as its argument says.
KILLED_BUILD = """
import itertools, os, pathlib, signal, sys
from preisblatt.cli import main
from preisblatt.steps import parallel_pdfs
parallel_pdfs.render_pdf = lambda order: order.digest().encode()
replace, count = pathlib.Path.replace, itertools.count()
def replace_or_die(self, target):
    if next(count) == int(sys.argv[1]):
        os.kill(os.getpid(), signal.SIGKILL)
    return replace(self, target)
pathlib.Path.replace = replace_or_die
main(["site", "--out", "web", "--jobs", "1", "--today", "2025-06-01"])
"""


@pytest.fixture
def site(run, write, monkeypatch):
    monkeypatch.setattr(parallel_pdfs, "render_pdf", lambda order: order.digest().encode())
    write(SMALL_TARIFF, "tariffs/t.yaml")
    return lambda out="web": run("site", "--out", out, "--jobs", 1)


def names_in(folder):
    return {path.relative_to(folder).as_posix() for path in Path(folder).rglob("*")}


def test_a_second_build_is_refused_and_changes_nothing(site, write):
    site()
    before = files_in("web")
    write(SMALL_TARIFF.replace("115", "125"), "tariffs/t.yaml")
    with SiteFolder.claimed(Path("web")):
        result = site()
    assert result.status == 1
    assert "web: error: Another run is writing to this folder. [folder-in-use]" in result.err
    assert files_in("web") == before


def test_the_record_is_read_under_the_lock(site, monkeypatch):
    read, was_locked = SiteFolder.__init__, []

    def watched(self, path):
        was_locked.append((path / ".preisblatt-site.lock").exists())
        read(self, path)

    monkeypatch.setattr(SiteFolder, "__init__", watched)
    assert (site().status, was_locked) == (0, [True])


def test_a_share_without_flock(site, monkeypatch):
    def flock(*_arguments):
        raise OSError(errno.ENOLCK, "No locks available")

    monkeypatch.setattr("fcntl.flock", flock)
    assert site().status == 0
    assert [path.name for path in Path("web").rglob(".*")] == [".preisblatt-site.json"]


def test_a_folder_that_cannot_be_made_is_an_error(site, write):
    write("kein Ordner", "web")
    assert "[write-failed]" in site("web/preise").err


@pytest.mark.slow
@pytest.mark.parametrize("moved", [0, 3])
def test_nothing_of_a_killed_build_stays(site, write, moved):
    write(SMALL_TARIFF, "tariffs/alt.yaml")
    site()
    for name in ("alt", "neu"):
        write(SMALL_TARIFF.replace("115", "125"), f"tariffs/{name}.yaml")
    killed = subprocess.run([sys.executable, "-c", KILLED_BUILD, str(moved)], capture_output=True)
    assert killed.returncode == -signal.SIGKILL
    assert list(Path("web/neu").glob(".*.tmp"))
    for name in ("alt", "neu"):
        write(SMALL_TARIFF + "public: false\n", f"tariffs/{name}.yaml")
    assert (site().status, site("fresh").status) == (0, 0)
    assert (names_in("web"), files_in("web")) == (names_in("fresh"), files_in("fresh"))


def test_only_its_own_temporary_files_are_removed(site, write):
    others = [
        write("", f"web/{name}") for name in (".htaccess", "t/.notiz.tmp", "cms/.0123456789ab.tmp")
    ]
    of_the_last_release = write("", "web/t/.0123456789ab.tmp")
    site()
    assert all(path.exists() for path in others)
    assert not of_the_last_release.exists()
