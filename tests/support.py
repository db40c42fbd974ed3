"""Paths, outside programs and small readers that several tests use."""

import html
import os
import re
import resource
import shutil
import subprocess
import sys
import textwrap
import time
from hashlib import sha256
from pathlib import Path

import pytest

from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import read_tariff

ROOT = Path(__file__).parent.parent
TARIFFS = ROOT / "tariffs"
EXAMPLES = sorted(path.stem for path in TARIFFS.glob("*.yaml"))
HEAD = "format: 1\ntitle: Test\nsupplier: Stadtwerke Test\n"


def tariff(body, valid_from="2025-01-01"):
    """A tariff file whose `body` starts in line 5."""
    return f"{HEAD}valid_from: {valid_from}\n{textwrap.dedent(body).lstrip()}"


def lacking(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def program(name):
    return shutil.which(name) or lacking(f"needs the program {name}")


def shared(path):
    folder = os.environ.get("PREISBLATT_SHARED") or pytest.skip("needs PREISBLATT_SHARED")
    return Path(folder, path)


def output_of(name, *arguments):
    done = subprocess.run([program(name), *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pdf_pages(path):
    """Each page's text in reading order, with single spaces."""
    pages = output_of("pdftotext", "-raw", path, "-").split("\f")[:-1]
    return [" ".join(page.split()) for page in pages]


_to_validate = []


def assert_pdfa_and_ua(*paths):
    """veraPDF takes seconds to start, so it gets all files at once, after the last test.

    A fault is an error in that test's teardown. The file's name then tells the test that made it.
    """
    test = os.environ["PYTEST_CURRENT_TEST"].partition("[")[0].removesuffix(" (call)")
    for path in map(Path, paths):
        name = re.sub(r"\W+", "-", f"{test} {path.stem}", flags=re.ASCII)
        _to_validate.append((name, path.read_bytes()))


def validate_pdfs(folder):
    """Make good what `assert_pdfa_and_ua` has put off."""
    if not _to_validate:
        return
    if not shutil.which("verapdf"):
        # CI cannot install it. It comes with the reference material.
        do_without = lacking if os.environ.get("PREISBLATT_SHARED") else pytest.skip
        do_without("PDF/A and PDF/UA were not validated: that needs the program verapdf")
    paths = []
    for number, (name, content) in enumerate(_to_validate):
        paths.append(folder / f"{name}-{number}.pdf")
        paths[-1].write_bytes(content)
    for flavour in ("3a", "ua1"):
        report = output_of("verapdf", "--flavour", flavour, "--format", "text", *paths)
        assert report.count("PASS") == len(paths), report


def sheet_html(path, on=None, network=None):
    """The sheet's body, without the cost of cutting its fonts."""
    document, _warnings = checked_sheet(select_period(pricer_for(read_tariff(path), network), on))
    return document.house_style.for_print("sheet.html", document.context).html.partition(
        "</style>"
    )[2]


def text_of(markup):
    spaced = re.sub(r"</(?:t[dh]|p|h\d|li)>", " ", markup)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", spaced)).split())


def files_in(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {
        path.relative_to(folder).as_posix(): sha256(path.read_bytes()).hexdigest() for path in paths
    }


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.005)


COMMAND = [sys.executable, "-m", "preisblatt"]
# On 2026-01-01 AP goes from 10,00 to 11,00 and GP's two steps from 50 and 40 to 55 and 44.
SMALL_TARIFF = """\
format: 1
title: Klein
valid_from: 2025-01-01
supplier: {name: Stadtwerke Test, email: post@test.example, seat: Ort, register_entry: HRB 1, directors: E. Muster}
prices:
  AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: "AP_0 * (0,5 * G/G_0 + 0,5 * W/W_0)", adjusts: [01.01.]}
  GP:
    name: Grundpreis
    unit: €/kW/a
    formula: GP_0 * (0,5 + 2 * W/W_0 - 1,5)
    adjusts: [01.01.]
    by: kW
    tiers: steps
    rows: [{up_to: 20, base: 50}, {up_to: 500, base: 40}]
symbols:
  G: {name: Gasindex, role: fuel, base: 100, means: {2025-01-01: 100, 2026-01-01: 115}, source: &q {name: erfunden, url: "https://example.org"}}
  W: {name: Marktindex, role: market, base: 100, means: {2025-01-01: 100, 2026-01-01: 105}, source: *q}
"""


def run_capped(*arguments, megabytes=700):
    """A command in a process of its own, which is killed if it takes too much memory or time."""

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    done = subprocess.run([*COMMAND, *arguments], capture_output=True, text=True, preexec_fn=cap)
    assert "Traceback" not in done.stderr, done.stderr[-500:]
    return done
