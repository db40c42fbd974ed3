import csv
import random
from pathlib import Path

import pytest
from support import SMALL_TARIFF

FIRST_NAMES = [
    "Erika",
    "Jürgen",
    "Małgorzata",
    "Thị Hương",
    "Zoë",
    "Çağla",
    "Ștefan",
    "AVA",
    "Anna-Lena",
]
SURNAMES = [
    "Şahin",
    "Łukasiewicz",
    "Nguyễn",
    "O'Brien",
    "Weiß",
    "Dvořák",
    "von der Tann-Rathsamhausen",
    "Waffel",
]


@pytest.fixture
def notices(run, write):
    """Run `notices` on a small tariff. Rows are cells after a made-up name and address."""

    def notices(
        rows, *options, header="Anschlussleistung (kW);Verbrauch (kWh)", tariff=SMALL_TARIFF
    ):
        if isinstance(rows, list):
            lines = (
                f"{n};Frau;Muster{n};Weg {n};01234;Ort;{row}\n" for n, row in enumerate(rows, 1)
            )
            rows = f"Kundennummer;Anrede;Nachname;Straße;PLZ;Ort;{header}\n{''.join(lines)}"
        arguments = write(tariff), write(rows, "kunden.csv"), "--on", "2026-01-01", "--out", "out"
        return run("notices", *arguments, *options)

    return notices


@pytest.fixture
def seeded_list():
    def seeded_list(count):
        rng = random.Random(count)
        rows = (
            f"{n:06};{rng.choice(['Herr', 'Frau', ''])};{rng.choice(FIRST_NAMES)};{rng.choice(SURNAMES)};"
            "Große Straße "
            f"{rng.randint(1, 200)};{rng.randint(1000, 99999):05};Öhringen;{(kw := rng.randint(5, 90))};"
            f"{kw * rng.randint(900, 2500)};{kw * rng.randint(16, 28)};{f'k{n}@kunden.example' * (n % 4 == 0)}\n"
            for n in range(1, count + 1)
        )
        return (
            "Kundennummer;Anrede;Vorname;Nachname;Straße;PLZ;Ort;Leistung;Verbrauch;Abschlag;E-Mail\n"
            + "".join(rows)
        )

    return seeded_list


@pytest.fixture
def manifest():
    def manifest(folder="out"):
        with Path(folder, "manifest.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=";"))

    return manifest
