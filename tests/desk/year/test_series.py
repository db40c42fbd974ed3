"""A series as a table. Today is 2025-06-01, and all figures are made up."""

from datetime import date
from pathlib import Path

import openpyxl
import pytest

import preisblatt

TARIFF = """\
format: 1
title: Klein
valid_from: 2025-01-01
supplier: Stadtwerke Test
prices:
  AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.]}
symbols:
  G: {name: Gasindex, base: 100, series: SERIES, window: {months: 2, gap: 1}}
"""


def net(name="t"):
    return str(preisblatt.load(f"tariffs/{name}.yaml").prices(date(2025, 1, 1)).prices[0].net)


@pytest.fixture(params=["g.csv", "g.xlsx", "{figures: {2024-10: 100, 2024-11: 120}}"])
def source(request, desk, write):
    write(TARIFF.replace("SERIES", request.param), "tariffs/t.yaml")
    write("2024-10;100\n2024-11;120\n", "tariffs/g.csv")
    book = openpyxl.Workbook()
    for row in (("Monat", "Gas"), ("2024-10", 100), ("2024-11", 120)):
        book.active.append(row)
    book.save("tariffs/g.xlsx")
    desk.get("/tarif/t/reihen")
    return request.param


def test_a_slip_is_corrected_whatever_file_it_is_in(desk, source):
    workbook = Path("tariffs/g.xlsx").read_bytes()
    for figure, price in (("104", "10.20"), ("102", "10.10")):
        assert "Gasindex › November 2024" in desk.press("Änderungen ansehen", {"2024-11": figure})
        desk.press("So speichern")
        assert (net(), desk.value("2024-11")) == (price, figure)
    assert Path("tariffs/g.xlsx").read_bytes() == workbook
    codes = [finding.code for finding in preisblatt.check("tariffs/t.yaml")]
    assert ("overridden-value" in codes) == (source != "g.csv")


def test_a_revision_leaves_the_published_price(desk, source):
    desk.press("Änderungen ansehen", {"2024-11": "121", "why": "revision"})
    desk.press("So speichern")
    assert (net(), desk.value("2024-11")) == ("11.00", "121")


def test_each_tariff_that_reads_the_file_is_corrected(desk, source, write):
    write(TARIFF.replace("SERIES", source), "tariffs/u.yaml")
    desk.press("Änderungen ansehen", {"2024-11": "102"})
    desk.press("So speichern")
    assert net("u") == ("10.10" if source.startswith("g.") else "11.00")


def test_a_value_in_the_wrong_month_is_taken_back(desk, source):
    assert "2024-12 ist 0" in desk.press("Änderungen ansehen", {"2024-12": "0"})
    desk.press("So speichern")
    desk.press("Änderungen ansehen", {"2024-12": ""})
    desk.press("So speichern")
    assert (desk.value("2024-12"), "Gespeichert" in desk.text) == ("", True)


def test_two_tabs_lose_nothing_of_each_others(desk, source):
    other = desk.other_tab()
    other.get("/tarif/t/reihen")
    desk.press("Änderungen ansehen", {"2024-12": "121"})
    other.press("Änderungen ansehen", {"2025-01": "122"})
    desk.press("So speichern")
    assert "Ihre Eingaben sind noch da" in other.press("So speichern")
    assert (other.value("2024-12"), other.value("2025-01")) == ("121", "122")


def test_what_is_no_figure_is_refused(desk, source):
    assert "keine Zahl" in desk.press("Änderungen ansehen", {"2024-11": "12x", "2024-12": "99 p"})
    assert desk.value("2024-12") == "99 p"


def _table_with(cell, file, write):
    rows = [
        ("Monat", "Holz", "Gas"),
        ("2024-09", 90, 99),
        ("2024-10", 91, 100),
        ("2024-11", 92, cell),
    ]
    write("".join(";".join(map(str, row)) + "\n" for row in rows), "tariffs/g.csv")
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save("tariffs/g.xlsx")
    wood = f"symbols:\n  H: {{name: Holzindex, series: {{file: {file}, column: Holz}}, window: {{months: 1, gap: 1}}}}\n"
    tariff = TARIFF.replace("SERIES", f"{{file: {file}, column: Gas}}").replace("symbols:\n", wood)
    write(tariff.replace("G/G_0", "G/G_0 + 0 * H"), "tariffs/t.yaml")


@pytest.mark.parametrize("file", ["g.csv", "g.xlsx"])
@pytest.mark.parametrize("cell", ["1040", "1O4", "104,,0"])
def test_a_finding_leads_to_the_table_where_its_cell_is_mended(desk, write, file, cell):
    _table_with(cell, file, write)
    desk.get("/tarif/t/2025-01-01/pruefen")
    desk.follow("Gasindex › Indexreihe")
    assert (desk.value("2024-10"), desk.value("2024-11")) == ("100", cell)
    assert "Gasindex › November 2024" in desk.press("Änderungen ansehen", {"2024-11": "104"})
    desk.press("So speichern")
    assert net() == "10.20"  # 10 * (100 + 104) / 200
    assert ("2024-11;92;104\n" in Path("tariffs/g.csv").read_text()) == (file == "g.csv")


def test_an_unreadable_cell_must_be_mended_with_any_other(desk, write):
    _table_with("1O4", "g.csv", write)
    desk.get("/tarif/t/reihen")
    desk.follow("Gasindex")
    assert "11/2024: Das ist keine Zahl" in desk.press("Änderungen ansehen", {"2024-10": "101"})


def test_an_unreadable_daily_quote_is_not_offered_as_its_month(desk, write):
    write(TARIFF.replace("SERIES", "{file: g.csv, daily: all}"), "tariffs/t.yaml")
    write("01.10.2024;40\n31.10.2024;41\n01.11.2024;4O\n29.11.2024;42\n", "tariffs/g.csv")
    assert "lassen sich nicht lesen" in desk.get("/tarif/t/reihen")
