"""Paths, outside programs and small readers that several tests use."""

import html
import os
import re
import shutil
import subprocess
import textwrap
from pathlib import Path

import pytest

from preisblatt import jobs
from preisblatt.tariff.loader import read_tariff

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
    folder = os.environ.get("PREISBLATT_SHARED") or lacking("needs PREISBLATT_SHARED")
    return Path(folder, path)


def output_of(name, *arguments):
    done = subprocess.run([program(name), *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pdf_pages(path):
    """Each page's text in reading order, with single spaces."""
    pages = output_of("pdftotext", "-raw", path, "-").split("\f")[:-1]
    return [" ".join(page.split()) for page in pages]


def assert_pdfa_and_ua(*paths):
    for flavour in ("3a", "ua1"):
        assert output_of("verapdf", "--flavour", flavour, "--format", "text", *paths).count(
            "PASS"
        ) == len(paths)


def sheet_html(path, on=None, network=None):
    """The sheet's body, without the cost of cutting its fonts."""
    from preisblatt.documents.pages import for_print

    document, _warnings = jobs.sheet(jobs.select(jobs.pricer_for(read_tariff(path), network), on))
    return for_print("sheet.html", document.context, None).html.partition("</style>")[2]


def text_of(markup):
    spaced = re.sub(r"</(?:t[dh]|p|h\d|li)>", " ", markup)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", spaced)).split())
