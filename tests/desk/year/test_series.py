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
