"""Back, reload, two tabs, a double click and a restart, in a browser. All figures are made up."""

from pathlib import Path

import pytest
from playwright.sync_api import expect
from support import SMALL_TARIFF

pytestmark = pytest.mark.slow

FILE = Path("projekt/tariffs/t.yaml")
BY_SERIES = SMALL_TARIFF.replace(
    "means: {2025-01-01: 100, 2026-01-01: 115}", "series: g.csv, window: {months: 3, gap: 3}"
)
PASTE = """(field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def survives(clerk, label, text, unsaved):
    """What is typed is there after a reload, after Back, and after a restart."""
    clerk.fill({label: text})
    field = clerk.page.get_by_label(label, exact=True).first
    clerk.page.reload()
    expect(field).to_have_value(text)
    clerk.go("Übersicht")
    clerk.page.go_back()
    expect(field).to_have_value(text)
    clerk.restart()
    clerk.sees("Noch nicht gespeichert")
    clerk.go(unsaved)
    clerk.sees("die noch nicht gespeichert sind")
    expect(field).to_have_value(text)


def test_a_new_tariff(clerk):
    clerk.go("Ersten Tarif anlegen")
    clerk.click("Tarif anlegen")
    clerk.sees("3 Angaben stimmen noch nicht")
    survives(clerk, "Name des Tarifs", "Wärme #1", "Neuer Tarif")
    clerk.click("Eingaben verwerfen")
    expect(clerk.page.get_by_label("Name des Tarifs")).to_have_value("")


def test_two_tabs_on_one_tariff(clerk, write):
    write(SMALL_TARIFF, FILE)
    clerk.page.reload()
    clerk.go("Tarif bearbeiten")
    other = clerk.other_tab()
    clerk.unfold("Unternehmen")
    clerk.fill({"Telefon": "0123"})
    other.fill({"Name des Tarifs": "Groß"})
    expect(other.page.frame_locator("iframe").locator("body")).to_contain_text("Groß")
    other.click("Speichern")
    other.sees("Gespeichert")
    clerk.page.get_by_role("button", name="Speichern").dblclick()
    clerk.sees("Gespeichert")
    assert ("title: Groß" in FILE.read_text(), "phone: 0123" in FILE.read_text()) == (True, True)

    other.fill({"Name des Tarifs": "Dort"})
    other.click("Speichern")
    other.page.wait_for_load_state("networkidle")
    clerk.fill({"Name des Tarifs": "Hier"})
    clerk.click("Speichern")
    clerk.sees("„Name des Tarifs“ wurde inzwischen auch an anderer Stelle geändert")
    clerk.click("Speichern")
    clerk.sees("Gespeichert")
    clerk.go("Verlauf")
    clerk.sees("Name des TarifsDortHier")
    clerk.click("Stand davor wiederherstellen")
    clerk.sees("Name des TarifsHierDort")
    clerk.page.get_by_role("button", name="So speichern").dblclick()
    clerk.sees("Gespeichert.")
    assert "title: Dort" in FILE.read_text()


def test_pasted_values_and_a_slipped_digit(clerk, write):
    write(BY_SERIES, FILE)
    write("2024-07;99\n2024-08;100\n2024-09;101\n", FILE.with_name("g.csv"))
    clerk.page.reload()
    clerk.go("Weiter: Werte")
    survives(clerk, "Juli 2025", "1", "Werte: Klein")
    clerk.page.get_by_label("Juli 2025").evaluate(PASTE, "1\t114\r\n2\t115\r\n3\t161\r\n")
    clerk.sees("Was davon ist gemeint?")
    clerk.click("Spalte 2")
    clerk.sees("3 Werte sind eingefügt")
    clerk.click("Eingaben ansehen")
    clerk.sees("September 2025161")
    clerk.page.go_back()
    clerk.click("Eingaben ansehen")
    clerk.page.get_by_role("button", name="speichern").dblclick()
    clerk.sees("Die Werte sind gespeichert")

    clerk.go("Werte")
    clerk.go("Alle Werte ansehen")
    survives(clerk, "September 2025", "116", "Indexreihe: Gasindex")
    clerk.click("Änderungen ansehen")
    clerk.sees("Gasindex › September 2025161116")
    clerk.click("So speichern")
    clerk.sees("Gespeichert")
    assert FILE.with_name("g.csv").read_text().endswith("2025-08;115\n2025-09;116\n")


def test_the_pages_around_the_tariff(clerk, write):
    write(
        BY_SERIES.replace("role: fuel", "role: cost, base_period: 2024-Q3, base_year: 2020"), FILE
    )
    write("2024-07;99\n2024-08;100\n2024-09;101\n", FILE.with_name("g.csv"))
    rows = "".join(f"{month};1;80\n" for month in ("2024-07", "2024-08", "2024-09"))
    download = write(f"Monat;Öl;Gas (2025=100)\n{rows}", "neu.csv")
    clerk.page.reload()
    clerk.go("Tarif bearbeiten")
    clerk.unfold("Hilfe zu dieser Seite")
    clerk.sees("mit Hinweis")
    clerk.go("Neues Basisjahr")
    clerk.sees("Welcher Index")
    clerk.go("Gasindex")
    clerk.page.get_by_label("Download hierher").set_input_files(download)
    clerk.click("Einlesen")
    clerk.page.get_by_label("Welche ist gemeint").select_option(label="Gas (2025=100)")
    clerk.click("Reihe übernehmen")
    survives(clerk, "Neuer Basiswert", "80", "Neues Basisjahr")
    clerk.sees("ergibt die neue Reihe 80")
    clerk.fill({"Neues Basisjahr": "2025", "Erste Anpassung mit der neuen Basis": "1.1.2026"})
    clerk.click("Umstellung ansehen")
    clerk.sees("Kein Preis, der sich schon berechnen lässt, ändert sich")
    clerk.click("So speichern")

    clerk.go("Tarif bearbeiten")
    clerk.unfold("Grundpreis")
    clerk.unfold("Gasindex")
    clerk.fill({"Basispreis, netto": "55"}, clerk.group("Zeile 1"))
    clerk.sees("Staffelart")
    clerk.click("Speichern")
    clerk.click("So speichern")
    clerk.sees("Wählen Sie eine der beiden Antworten")
    clerk.fill({"Gültig ab": "1.7.2025", "Grund der Änderung": "Neues Netz."})
    clerk.page.reload()
    clerk.click("So speichern")
    clerk.sees("Die Änderung zum 1. Juli 2025")
    clerk.click("So speichern")
    clerk.go("Warnung akzeptieren")
    survives(clerk, "Warum ist es so richtig?", "Wir kaufen Wärme zu.", "Grund für eine Warnung")
    clerk.click("Warnung akzeptieren")
    clerk.sees("Sie haben eine Warnung akzeptiert")
    clerk.go("Tarif bearbeiten")
    clerk.sees("Fassung ab 01.07.2025")
    clerk.go("Tag und Grund")
    clerk.sees("Diese Änderung zurücknehmen")
    clerk.go("Kopieren oder entfernen")
    clerk.sees("Name der Kopie")
    clerk.page.get_by_label("soll entfernt werden").check()
    clerk.click("Tarif entfernen")
    clerk.unfold("Entfernte Tarife")
    clerk.sees("Klein, entfernt am")
    clerk.click("Zurückholen")
    clerk.sees("„Klein“ ist wieder da")
