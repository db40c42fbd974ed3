"""From an empty folder to a verified archive, and through the next year, by clicks alone.

All figures are made up.
"""

import re
import signal
import subprocess
from datetime import date
from pathlib import Path

import pytest
from playwright.sync_api import expect
from support import COMMAND, SMALL_TARIFF, TARIFFS, files_in, pdf_pages

pytestmark = pytest.mark.slow

CUSTOMERS = """\
Partner;Anrede;Vorname;Nachname;Straße;PLZ;Ort;Anschlussleistung (kW);Verbrauch (kWh);Abschlag;E-Mail
470011;Frau;Erika;Mustermann;Lindenweg 12;01234;Musterstadt;15;20000;300,00;
470012;Herr;Max;Beispiel;Gartenstraße 7;01234;Musterstadt;40;70000;900,00;max@kunden.example
"""
TARIFF = "tariffs/waerme-innenstadt.yaml"


def make_the_tariff(clerk):
    clerk.sees("noch kein Tarif")
    clerk.go("Ersten Tarif anlegen")
    clerk.fill({"Name des Unternehmens": "Stadtwerke <Muster> & Co", "E-Mail": "keine"})
    clerk.fill(
        {"Straße und Hausnummer": "Am Heizwerk 1", "Postleitzahl": "01234", "Ort": "Musterstadt"}
    )
    clerk.fill({"Website": "stadtwerke.example"})
    clerk.page.get_by_label("Logo").set_input_files(TARIFFS / "common/logo.svg")
    clerk.sees("„logo.svg“ verwenden")

    clerk.fill({"Name des Tarifs": "Wärme Innenstadt", "Erster Tag des Tarifs": "1.1.2025"})
    clerk.unfold(re.compile("^Briefe$"))
    clerk.fill({"Ankündigungsfrist in Wochen": "4"})
    price = clerk.group("Preis, noch ohne Namen")
    clerk.fill({"Name": "Arbeitspreis", "Einheit": "ct/kWh", "Basispreis, netto": "10,00"}, price)
    clerk.fill(
        {"Formel": "AP = AP0 × (0,6 × G/G0 + 0,4 × W/W0)", "Anpassungstermine": "1.1."}, price
    )
    expect(price.locator(".fraction")).to_have_count(2)
    clerk.click("Preis hinzufügen")
    clerk.fill({"Name": "Grundpreis", "Einheit": "€/kW/a", "Basispreis, netto": "50,00"}, price)
    clerk.click("Tarif anlegen")
    clerk.sees("wofür diese Zeichen stehen: G, W")

    gas, market = (clerk.page.get_by_role("group", name=key, exact=True) for key in "GW")
    clerk.fill({"Name": "Erdgasindex", "Basiswert": "100", "Bildet ab": "Brennstoffkosten"}, gas)
    clerk.unfold("Ein Index", gas)
    clerk.fill({"Zahl der Monate": "3", "Abstand in Monaten": "3"}, gas)
    expect(gas).to_contain_text("das Mittel der Monate Juli bis September des Vorjahres")
    clerk.unfold("Quelle", gas)
    clerk.fill({"Name der Quelle": "erfundene Reihe", "Link zur Quelle": "example.org/gas"}, gas)
    clerk.fill({"Name": "Marktindex", "Basiswert": "100", "Bildet ab": "Wärmemarkt"}, market)
    clerk.click("Tarif anlegen")
    clerk.sees("Eine Angabe stimmt noch nicht")
    clerk.go("Name und Anschrift › E-Mail")
    expect(clerk.page.get_by_label("E-Mail", exact=True)).to_be_focused()
    clerk.page.keyboard.press("Control+a")
    clerk.page.keyboard.type("post@stadtwerke.example")
    clerk.page.keyboard.press("Enter")


def type_values(clerk, year, gas, market):
    clerk.sees("Tragen Sie die fehlenden Werte ein")
    months = (f"{month} {year - 1}" for month in ("Juli", "August", "September"))
    clerk.fill(dict(zip(months, gas, strict=False)) | {f"Wert ab 01.01.{year}": market})
    clerk.page.keyboard.press("Enter")
    clerk.sees("Noch ist nichts gespeichert")
    clerk.click("Werte speichern")


def write_letters(clerk, dated):
    clerk.go("Weiter: Briefe")
    clerk.fill({"Datum der Briefe": dated})
    clerk.sees("Spätestens am")
    clerk.click("Briefe schreiben")
    clerk.sees("Anhalten")
    address = clerk.page.url
    clerk.page.goto("about:blank")  # as if the tab were closed
    clerk.page.goto(address)
    clerk.sees("Zusammenfassung")


def publish(clerk):
    clerk.go("Weiter: Veröffentlichen")
    clerk.sees("noch nicht archiviert")
    clerk.click("Signieren und archivieren")
    clerk.sees("Signiert und archiviert")
    clerk.click("Website erstellen")
    clerk.sees("Die Website ist erstellt")
    clerk.go("Archiv")
    clerk.click("Archiv prüfen")
    clerk.sees("Das Archiv ist unverändert")


def approve(clerk):
    clerk.fill({"Ihr Name": "Erika Mustermann"})
    clerk.click("Preise freigeben")
    clerk.sees("Freigegeben von Erika Mustermann")


def drop_list(clerk, path):
    clerk.go("Weiter: Kunden")
    clerk.sees("Exportieren Sie die Kunden")
    clerk.page.get_by_label("Kundenliste hierher").set_input_files(path)
    clerk.click("Liste ablegen")


def first_year(clerk, customers):
    make_the_tariff(clerk)
    type_values(clerk, 2025, ("99", "100", "104"), "100")
    clerk.go("Mit veröffentlichten Preisen vergleichen")
    clerk.fill({"netto": "10,06"}, clerk.group("Arbeitspreis"))  # 10 * (0,6 * 1,01 + 0,4)
    clerk.click("Vergleichen")
    clerk.sees("Stimmt")
    clerk.go("Zur Übersicht")
    clerk.sees("Nächste Preisänderung 1. Januar 2026")

    clerk.go("Weiter: Werte")
    type_values(clerk, 2026, ("110", "111", "112"), "105")
    clerk.sees("10,86")  # 10 * (0,6 * 1,11 + 0,4 * 1,05)
    expect(clerk.page.frame_locator("iframe").locator("body")).to_contain_text(
        "Stadtwerke <Muster> & Co"
    )
    clerk.click("Preisblatt als PDF erstellen")
    clerk.sees("PDF herunterladen")
    approve(clerk)
    clerk.click("Preisblatt als PDF erstellen")
    clerk.sees("PDF herunterladen")
    drop_list(clerk, customers)
    clerk.sees("ordnen Sie sie im Menü zu")
    clerk.fill({"Partner": "Kundennummer"})
    clerk.click("Zuordnung speichern")
    clerk.sees("Die ersten Empfänger")
    clerk.click("Probeabzüge erstellen")
    clerk.sees("Die Probeabzüge sind fertig")
    clerk.go("Probeabzüge ansehen")
    clerk.go("Nächster Brief")
    clerk.sees("Kundennummer 470012")
    write_letters(clerk, "17.11.2025")
    publish(clerk)


def second_year(clerk, customers, download):
    clerk.go("Übersicht")
    clerk.go("Weiter: Veröffentlichen")
    clerk.sees("zu den neuen Preisen gewechselt")
    clerk.click("Website erstellen")
    clerk.sees("Die Website ist erstellt")
    clerk.go("Übersicht")
    clerk.sees("Nächste Preisänderung 1. Januar 2027")
    clerk.go("Weiter: Werte")
    clerk.fill({"Wert ab 01.01.2027": "110"})
    clerk.page.get_by_label("Download für Erdgasindex").set_input_files(download)
    clerk.click("Einlesen")
    clerk.sees("Geänderte frühere Werte: 1")
    clerk.click("Werte speichern")
    clerk.sees("11,66")  # 10 * (0,6 * 1,21 + 0,4 * 1,1)
    approve(clerk)
    drop_list(clerk, customers)
    write_letters(clerk, "16.11.2026")
    publish(clerk)

    clerk.fill({"Tag": "15.6.2026"})
    clerk.click("Preisblatt suchen")
    clerk.sees("Arbeitspreis10,86 / 12,92")
    clerk.sees("Freigegeben von Erika Mustermann")
    clerk.fill({"Kundennummer, Vertrag, Name oder Straße": "470011"})
    clerk.click("Briefe suchen")
    clerk.sees("bisher 3.477,18 €, neu 3.667,58 €")  # (2172 + 750) * 1,19 and (2332 + 750) * 1,19
    clerk.go("Übersicht")
    clerk.page.go_back()
    clerk.sees("bisher 3.477,18 €")
    with clerk.page.expect_download() as letter:
        clerk.click("Brief herunterladen")
    assert "Erika Mustermann" in pdf_pages(letter.value.path())[0]


def test_two_years_give_what_the_commands_give(clerk, write, run, monkeypatch):
    desk_process = clerk.desk.process
    customers = write(CUSTOMERS, "export.csv")
    download = write("Monat;Index\n2025-09;115\n2026-07;120\n2026-08;121\n2026-09;122\n", "gas.csv")
    first_year(clerk, customers)
    write("2026-10-20", "heute")
    second_year(clerk, customers, download)
    clerk.go("Übersicht")
    clerk.go("Tarif bearbeiten")
    clerk.sees("Speichern")
    desk_process.send_signal(signal.SIGINT)
    _out, logged = desk_process.communicate(timeout=60)
    assert (desk_process.returncode, len(logged.splitlines())) == (0, 1), logged

    monkeypatch.chdir("projekt")
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 10, 20))
    letters = ("../export.csv", "--on", "2027-01-01", "--date", "2026-11-16", "--out", "../briefe")
    assert run("notices", TARIFF, *letters).status == 0
    assert files_in("../briefe") == files_in("output/waerme-innenstadt/notices-2027-01-01")
    assert run("site", "--archive", "archive", "--out", "../site").status == 0
    assert files_in("../site") == files_in("output/site")
    # Signatures cannot be checked in a thread that has Playwright's event loop.
    subprocess.run([*COMMAND, "archive", "verify"], check=True)
    assert len(run("archive", "list", "--json").json["entries"]) == 6


def test_the_keyboard_reaches_all_and_a_finding_leads_to_its_field(clerk, write):
    def tab_to(name):
        for _press in range(60):
            clerk.page.keyboard.press("Tab")
            if name in clerk.page.evaluate("document.activeElement.textContent"):
                with clerk.page.expect_navigation():
                    return clerk.page.keyboard.press("Enter")
        raise AssertionError(name)

    text = (TARIFFS / "../starter/tariffs/tarif.yaml").read_text().replace("include:", "# include:")
    write(text.replace("base: 12,50", "base: zwölf"), "projekt/tariffs/t.yaml")
    write(
        (TARIFFS / "../starter/tariffs/indizes/indizes.csv").read_bytes(),
        "projekt/tariffs/indizes/indizes.csv",
    )
    clerk.page.reload()
    tab_to("Weiter: Prüfen")
    clerk.sees("Solange ein Fehler besteht")
    tab_to("Arbeitspreis › Basispreis")
    expect(clerk.group("Arbeitspreis").get_by_label("Basispreis, netto")).to_be_focused()
    clerk.sees("zwölf")
    clerk.page.keyboard.press("Control+a")
    clerk.page.keyboard.type("12,50")
    clerk.page.keyboard.press("Enter")
    clerk.sees("Fehler berichtigen, oder ab wann gilt das?")
    clerk.page.get_by_label("Einen Fehler berichtigen").press("Space")
    tab_to("So speichern")
    clerk.sees("Gespeichert")
    assert Path("projekt/tariffs/t.yaml").read_text() == text
    tab_to("Dateien")
    clerk.sees("Dateien bearbeiten")
    clerk.page.locator("#text").press("Control+s")
    clerk.sees("Es gab nichts zu speichern")


DROP = """(zone, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "export.csv"));
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer }));
}"""


def test_the_pages_off_the_usual_way(clerk, write):
    by_series = "series: g.csv, window: {months: 1, gap: 0}"
    write(
        SMALL_TARIFF.replace("means: {2025-01-01: 100, 2026-01-01: 115}", by_series),
        "projekt/tariffs/t.yaml",
    )
    write("2024-12;100\n", "projekt/tariffs/g.csv")
    clerk.go("Archiv")
    clerk.sees("Noch ist nichts archiviert")
    clerk.page.goto(clerk.page.url + "e")
    clerk.sees("Diese Seite gibt es nicht")
    clerk.go("Zur Übersicht")
    clerk.go("Kunden")
    clerk.sees("sobald alle Werte vorliegen")
    clerk.go("Fehlende Werte eintragen")
    clerk.page.wait_for_load_state()
    clerk.page.locator(".drop").evaluate(DROP, "Monat;Öl;Gas\n2025-12;1;1150\n")
    clerk.sees("enthält 2 Reihen")
    clerk.page.get_by_label("Welche ist").select_option(label="Gas")
    clerk.click("Mit dieser Reihe weiter")
    clerk.sees("weicht stark vom vorigen Wert 100 ab")
    clerk.click("Werte trotzdem speichern")
    clerk.go("Weiter: Kunden")
    clerk.page.wait_for_load_state()
    rows = (
        f"{n};A B;Weg 1;{'x' if n % 2 else '01234'};Ort;15;9000;{'AB'[n < 9]}\n" for n in range(300)
    )
    clerk.page.locator(".drop").evaluate(
        DROP, "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch;Tarif\n" + "".join(rows)
    )
    clerk.sees("Welche Zeilen zählen")
    clerk.page.get_by_label("A (291)").check()
    clerk.click("Auswahl übernehmen")
    clerk.sees("Hier stehen die ersten 100 Fehler")


def test_own_wording(clerk, write):
    write(SMALL_TARIFF + "networks: {nord: Nord, sued: Süd}\n", "projekt/tariffs/t.yaml")
    clerk.page.reload()
    clerk.go("Prüfen")
    clerk.go("Text des Preisblatts ändern")
    clerk.sees("Eigenen Text verwenden")
    clerk.click("Mit dem jetzigen Aufbau beginnen")
    clerk.sees("Kein Befund")
    clerk.page.locator("#text").press("Control+End")
    clerk.fill({"Platzhalter": "Preis brutto: {AP.gross}"})
    clerk.click("Einfügen")
    clerk.click("Speichern")
    clerk.sees("Gespeichert")
    assert Path("projekt/tariffs/t-text.md").read_text().endswith("{annex}\n{AP.gross}")
    clerk.go("Übersicht")
    clerk.go("Briefe")
    clerk.go("Texte, Beilagen und Unterschriften")
    clerk.fill({"Betreff": "Ihre Wärmepreise {year}"})
    clerk.click("Speichern und ansehen")
    clerk.sees("Gespeichert")
    expect(clerk.page.frame_locator("iframe").locator("h1")).to_have_text("Ihre Wärmepreise 2026")
