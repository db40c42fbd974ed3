import io
from pathlib import Path

import pytest
from support import ROOT

import preisblatt

SHEET = """\
# Preisblatt Nahwärme

Stadtwerke Testhausen GmbH

Gültig ab 01.01.2025

| Grundpreis | netto | brutto |
|---|---|---|
| bis 20 kW | 55,00 €/kW/Jahr | 65,54 €/kW/Jahr |
| über 20 kW | 44,00 €/kW/Jahr | 52,36 €/kW/Jahr |

Eine Ablesung kostet 20,00 € netto. Der Grundpreis ändert sich zum 1. Januar.

GP = GP0 x (0,5 + 0,5 x W/W0)

GP0 = 50,00 €/kW/Jahr (bis 20 kW), 40,00 €/kW/Jahr (über 20 kW)

W = Wärmepreisindex <i>, aktuell 120,0; W0 = 100,0
"""
WINDOW = {"_choice": "own", "symbols/W/window/months": "12", "symbols/W/window/gap": "3"}


def upload(desk, text=SHEET, name="blatt.md"):
    desk.get("/")
    desk.follow("Vorhandenes Preisblatt einlesen")
    return desk.press("Einlesen", {"document": (io.BytesIO(text.encode()), name)})


def answer(desk):
    desk.press("Weiter", {"_choice": "1"})
    return desk.press("Weiter", WINDOW)


def nets(name="preisblatt-nahwaerme"):
    return [str(own.net) for own in preisblatt.load(f"tariffs/{name}.yaml").prices().prices]


def test_from_the_questions_to_the_tariff(desk):
    assert "Frage 1 von 2" in upload(desk)
    assert [own.text for own in desk.tree.find_class("marked")] == ["bis 20 kW"]
    assert "Wählen Sie eine Antwort" in desk.press("Weiter")
    assert "Über welche Monate wird W gemittelt?" in desk.press("Weiter", {"_choice": "1"})
    desk.restart()
    assert "Frage 2 von 2" in desk.get("/einlesen")
    assert "Frage 2 von 2" in desk.press("Weiter", WINDOW | {"symbols/W/window/months": "viele"})
    audit = desk.press("Weiter", WINDOW)
    assert "einen Fehler" in audit
    assert "65,45" in audit
    assert not Path("tariffs").exists()
    desk.follow("Weiter: Vergleich")
    desk.press("Tarif anlegen")
    assert nets() == ["55.00", "44.00", "20.00"]
    tariff = preisblatt.load("tariffs/preisblatt-nahwaerme.yaml")
    assert str(tariff.cost(kw=30).net) == "1540.00"  # 20 * 55 + 10 * 44
    assert "{GP.2.gross}" in Path("tariffs/klausel.md").read_text(encoding="utf-8")


def test_an_answer_can_be_taken_back(desk):
    upload(desk)
    desk.press("Weiter", {"_choice": "1"})
    assert "Frage 1 von 2" in desk.press("zurücknehmen")


def test_nothing_is_saved_while_a_question_is_open(desk):
    upload(desk)
    assert "Frage 1 von 2" in desk.get("/einlesen/vergleich")
    assert "Frage 1 von 2" in desk.post("/einlesen/angaben", {"_do": "save"})
    assert not Path("tariffs").exists()


def test_a_bad_file_leaves_the_import_as_it_was(desk):
    upload(desk)
    desk.press("Weiter", {"_choice": "1"})
    desk.get("/einlesen/datei")
    refusal = desk.press("Einlesen", {"document": (io.BytesIO(b"Guten Tag."), "brief.txt")})
    assert "weder ein Preis" in refusal
    assert "Frage 2 von 2" in desk.get("/einlesen")


def test_a_price_or_a_row_that_is_removed_stays_in_the_text_as_printed(desk):
    upload(desk)
    answer(desk)
    desk.get("/einlesen/angaben")
    desk.press("Entfernen: Ablesung")
    desk.press("Entfernen", within="remove prices/GP/rows/1")
    desk.press("Tarif anlegen")
    assert nets() == ["55.00"]
    text = Path("tariffs/klausel.md").read_text(encoding="utf-8")
    assert ("kostet 20,00 € netto" in text, "{GP.table}" in text) == (True, True)


def test_a_second_sheet_of_another_supplier_is_pointed_out(desk):
    upload(desk)
    answer(desk)
    assert "Briefkopf" not in desk.follow("Weiter: Vergleich")
    desk.press("Tarif anlegen")
    upload(desk, SHEET.replace("Testhausen", "Bergen").replace("Nahwärme", "Bergen"))
    answer(desk)
    assert "Briefkopf „Stadtwerke Testhausen GmbH“" in desk.follow("Weiter: Vergleich")
    desk.press("Tarif anlegen")
    assert nets("preisblatt-bergen") == nets()


@pytest.mark.slow
def test_a_pdf_in_the_browser(clerk):
    clerk.go("Vorhandenes Preisblatt einlesen")
    clerk.sees("Word")
    clerk.page.set_input_files(
        "input[type=file]", ROOT / "tests/importing/sheets/set-2/harvenstedt.pdf"
    )
    clerk.click("Einlesen")
    clerk.sees("Frage 1 von 1")
    clerk.page.check("input[type=radio][value='0']")
    clerk.click("Weiter")
    clerk.sees("Prüfbericht")
    clerk.go("Weiter: Vergleich")
    clerk.sees("Neu, berechnet")
    assert clerk.page.locator("img[alt^='Seite 1']").evaluate("own => own.naturalWidth") > 500
    clerk.go("Angaben ändern")
    clerk.unfold("Arbeitspreis")
    clerk.page.focus("[name='prices/AP/base']")
    clerk.sees("Arbeitspreis")
    base = clerk.page.input_value("[name='prices/AP/base']")
    assert clerk.page.locator(".document .marked").inner_text() == base


def test_a_suppliers_name_can_be_typed(desk):
    upload(
        desk, "Preisblatt\n\nGültig ab 01.01.2025\n\nDer Arbeitspreis beträgt 11,00 ct/kWh netto."
    )
    assert "Frage 1 von 1" in desk.press("Weiter")
    desk.press("Weiter", {"supplier/name": "Dorfwärme"})
    desk.follow("Weiter: Vergleich")
    desk.press("Tarif anlegen")
    assert "Dorfwärme" in Path("tariffs/gemeinsam/versorger.yaml").read_text(encoding="utf-8")


def test_the_only_price_cannot_be_left_out(desk):
    upload(
        desk, SHEET.partition("|")[0] + "| Posten | netto |\n|-|-|\n| Komfortpaket | 55,00 €/Jahr |"
    )
    text = desk.press("Weiter", {"_choice": "1"})
    assert ("Ohne diesen Preis" in text, "Frage 1 von 1" in text) == (True, True)
