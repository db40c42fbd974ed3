"""Checking and building sheets."""

import re
import shutil
import subprocess
import sys
from functools import partial
from itertools import count
from pathlib import Path

import httpx

import preisblatt
from benchmarks.measure import TARIFFS, best_of, in_turn, report, run

CHAIN = """\
format: 1
title: Made-up chain
valid_from: {start}-01-01
valid_until: 2025-12-31
prices:
  AP:
    name: Arbeitspreis
    unit: ct/kWh
    base: 10
    formula: prev(AP) * (0,4 + 0,6 * G/prev(G))
    adjusts: monthly
    first_adjustment: {start}-02-01
    round: 3
symbols:
  G: {{role: fuel, series: {start}.csv, window: {{months: 3, gap: 1}}}}
"""


def chain(folder: Path, years: int) -> float:
    start = 2026 - years
    months = [(year, month) for year in range(start - 1, 2026) for month in range(1, 13)]
    rows = (f"{year}-{month:02};{100 + (year * 7 + month * 5) % 13},5\n" for year, month in months)
    (folder / f"{start}.csv").write_text("".join(rows))
    (path := folder / "chain.yaml").write_text(CHAIN.format(start=start))
    assert all(finding.severity == "warning" for finding in preisblatt.check(path))
    return best_of(5, lambda: preisblatt.check(path))


def cold_starts(folder: Path) -> None:
    tariff = TARIFFS / "nord-ost.yaml"
    for command in ("check", "prices"):
        imported = "weasyprint" in run("-X", "importtime", "-m", "preisblatt", command, tariff)
        print(f"{command} imports WeasyPrint: {imported}")
    building = partial(run, "-m", "preisblatt", "build", tariff, "--out", folder)
    building()
    peer = partial(run, "-m", "weasyprint", next(folder.glob("*/*.html")), folder / "bare.pdf")
    checking = partial(run, "-m", "preisblatt", "check", tariff)
    standard = partial(peer, "--pdf-variant=pdf/a-3a")
    plain, build, bare, check = in_turn(15, peer, building, standard, checking)
    report("cold check / cold build", check, build)
    report("cold build / bare weasyprint, writing PDF/A-3a", build, bare)
    report("cold build / bare weasyprint, writing an untagged PDF", build, plain)
    report("a save shown by preview / cold build", preview(folder), build)


def preview(folder: Path) -> float:
    """From saving the tariff to having the new page, asked for as the browser asks."""
    path = shutil.copytree(TARIFFS, folder / "tariffs") / "nord-ost.yaml"
    text, saves = path.read_text(encoding="utf-8"), count()
    command = [sys.executable, "-m", "preisblatt", "preview", str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        assert server.stdout
        address = server.stdout.readline().decode().strip()
        pages = [httpx.get(address, trust_env=False).text]
        client = httpx.Client(base_url=address, trust_env=False)

        def save() -> None:
            title = f"Fassung {next(saves)}"
            path.write_text(text.replace("Tarif FW Nord-Ost", title), encoding="utf-8")
            client.get(re.findall(r'fetch\("(.*?)"', pages[-1])[0])
            pages.append(client.get("/").text)
            assert title in pages[-1]

        seconds = best_of(5, save)
        server.kill()
    return seconds


def main(folder: Path) -> None:
    report("check of a monthly chain, 30 / 3 years", chain(folder, 30), chain(folder, 3))
    cold_starts(folder)
