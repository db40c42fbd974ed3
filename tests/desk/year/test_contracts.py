"""The table of special contracts. All are made up."""

from pathlib import Path

import openpyxl
import pytest
from support import SMALL_TARIFF

import preisblatt

FILE = Path("tariffs/t.yaml")
PAGE = "/tarif/t/sondervertraege"
BASE = "Arbeitspreis, Basispreis"


def price(number):
    return str(preisblatt.load(FILE, contract=number).prices().prices[0].net)


def test_a_contract_is_added_changed_and_removed(desk, write):
    write(SMALL_TARIFF, FILE)
    assert "noch keinen Sondervertrag" in desk.get(PAGE)
    desk.follow("Einen Sondervertrag anlegen")
    assert "keine Zahl" in desk.press("Weiter", {"Vertragsnummer": "S/17", BASE: "acht"})
    assert "Sondervertrag S/17" in desk.press("Weiter", {BASE: "8", "Bemerkung": "=Hallenbad"})
    assert "=Hallenbad" in desk.press("So speichern")
    assert price("S/17") == "8.80"
    assert "'=Hallenbad" in Path("tariffs/t-sondervertraege.csv").read_text(encoding="utf-8")
    desk.follow("Einen Sondervertrag anlegen")
    assert "steht schon in Zeile 2" in desk.press("Weiter", {"Vertragsnummer": "s/17"})
    desk.get(PAGE)
    assert "10,47" in desk.follow("S/17")
    desk.press("Weiter", {BASE: "9"})
    desk.press("So speichern")
    assert (price("S/17"), "nichts gefunden" in desk.follow("Alle prüfen")) == ("9.90", True)
    desk.follow("S/17")
    desk.press("Diesen Vertrag entfernen")
    assert "noch keinen Sondervertrag" in desk.press("So speichern")


def test_a_workbook_is_kept_and_its_rows_go_into_a_csv_file(desk, write):
    write(SMALL_TARIFF + "contracts: sv.xlsx\n", FILE)
    book = openpyxl.Workbook()
    for row in [("Vertrag", "Name", "AP.base"), ("A", "Bad", 8.125), ("B", "Schule", 7)]:
        book.active.append(row)
    book.save("tariffs/sv.xlsx")
    desk.get(f"{PAGE}/vertrag?nummer=B")
    assert "die Mappe gilt nicht mehr" in desk.press("Weiter", {BASE: "6"})
    assert "Schule" in desk.press("So speichern")
    assert (price("A"), price("B"), Path("tariffs/sv.xlsx").exists()) == ("8.94", "6.60", True)


@pytest.mark.slow
def test_in_a_browser(clerk, write):
    write(SMALL_TARIFF + "contracts: sv.csv\n", f"projekt/{FILE}")
    write(
        "Vertragsnummer;AP.base;G.base;Bemerkung\nS-1;8,50;;Hallenbad\n", "projekt/tariffs/sv.csv"
    )
    clerk.page.goto(f"{clerk.desk.address}{PAGE[1:]}")
    clerk.go("S-1")
    clerk.sees("9,35")
    clerk.fill({"Gasindex (G), Basiswert": "115"})
    clerk.click("Weiter")
    clerk.click("So speichern")
    clerk.sees("115")
