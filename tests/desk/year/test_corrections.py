"""What is noticed after signing or publishing. Today is 2025-06-01, and all figures are made up."""

import io
import re
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import ROOT, SMALL_TARIFF, pdf_pages

from preisblatt.archive.keys import key_folder

STEP = "/tarif/t/2026-01-01"
TARIFF = SMALL_TARIFF + "notices: {enclose_sheet: false}\n"
LIST = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A B;Weg 1;01234;Ort;10;20000\n"
LETTERS = Path("output/t/notices-2026-01-01")
SHEET = "t/preisblatt-t-2026-01-01.pdf"


def write_letters(desk):
    return desk.post(f"{STEP}/briefe", {"dated": "1.11.2025", "replace": "on"})


def sign(desk, reason="", step=STEP):
    desk.get(f"{step}/veroeffentlichen")
    return desk.post(f"{step}/veroeffentlichen/signieren", {"reason": reason})


def build_site(desk):
    return desk.post(f"{STEP}/veroeffentlichen/website")


def is_finished(desk):
    return "Nächste Preisänderung 1. Januar 2027" in desk.get("/")


@pytest.fixture
def _published(desk, write):
    write(TARIFF, "tariffs/t.yaml")
    write(LIST, "kunden/t-2026-01-01.csv")
    write_letters(desk)
    sign(desk)
    build_site(desk)
    assert is_finished(desk)


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_a_wrong_price_is_corrected_in_sheet_letters_and_site(desk, write):
    write(TARIFF.replace("115", "130"), "tariffs/t.yaml")
    assert "Weiter: Veröffentlichen" in desk.get("/")
    page = sign(desk, "Tippfehler")
    assert ("als Eintrag 4." in page, "als Berichtigung neu" in page) == (True, True)
    assert "Weiter: Briefe" in desk.get("/")
    shutil.rmtree(LETTERS)
    assert "Veraltet" in desk.get("/")  # So are those in the archive.
    write_letters(desk)
    assert "als Eintrag 5." in sign(desk)
    assert not is_finished(desk)
    build_site(desk)
    assert is_finished(desk)
    found = desk.post("/archiv", {"customer": "1"})
    assert "A B, Weg 1, 01234 Ort" in found
    assert re.findall(r"gilt nicht mehr; siehe Eintrag (\d)|gilt\. Eintrag (\d)", found) == [
        ("5", ""),
        ("", "5"),
    ]
    names = []
    for file in re.findall('name="file" value="(.*?)"', desk.response.text):
        sent = desk.client.post("/geheim/archiv/brief", data={"customer": "1", "file": file})
        names.append(sent.headers["Content-Disposition"].partition("filename=")[2])
    assert names == ["ERSETZT-1.pdf", "1-berichtigt-eintrag-5.pdf"]
    assert "Kundennummer 1" in desk.post("/archiv", {"customer": "weg 1"})
    assert "Eintrag 3 enthält" not in found


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_other_words_call_for_a_new_signature_only_until_the_sheet_applies(
    desk, write, monkeypatch
):
    write(TARIFF + "# nur ein Kommentar\n", "tariffs/t.yaml")
    assert "neu signieren" not in desk.get(f"{STEP}/veroeffentlichen")
    write(TARIFF.replace("title: Klein", "title: Groß"), "tariffs/t.yaml")
    assert "Preisblatt geändert: neu signieren" in desk.get("/")
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 1, 1))
    assert "nicht die heutigen Preise" in desk.get("/")
    assert "in einer früheren Fassung archiviert" in build_site(desk)
    assert is_finished(desk)


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_later_changes_bring_the_first_page_back_to_the_change(desk, write):
    write(TARIFF + "website: {imprint_url: 'https://test.example/i'}\n", "tariffs/t.yaml")
    assert "Website neu erstellen" in desk.get("/")
    build_site(desk)
    assert is_finished(desk)
    write(LIST.replace("Weg 1", "Weg 2"), "kunden/t-2026-01-01.csv")
    assert "Veraltet" in desk.get("/")
    (LETTERS / "manifest.csv").unlink()  # as when their rewriting is cut short
    assert "Begonnen, noch nicht fertig" in desk.get("/")


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
def test_another_tier_limit_outdates_signed_letters_and_the_sheet(desk, write, monkeypatch):
    write(TARIFF.replace("up_to: 20", "up_to: 8"), "tariffs/t.yaml")
    assert "Veraltet: erst das Preisblatt" in desk.get("/")
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 2, 1))
    assert "Preisblatt geändert: neu signieren" in desk.get("/")


@pytest.mark.slow
@pytest.mark.usefixtures("_published")
@pytest.mark.parametrize("days", [("2025", "2026"), ("2026", "2025")])
def test_a_past_price_is_corrected_in_its_sheet_the_next_and_the_site(
    desk, write, monkeypatch, days
):
    sign(desk, step="/tarif/t/2025-01-01")
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 2, 1))
    write(TARIFF.replace("2025-01-01: 100", "2025-01-01: 103"), "tariffs/t.yaml")
    assert "Preise seit 1. Januar 2025" in desk.get("/")
    first = sign(desk, "Tippfehler", f"/tarif/t/{days[0]}-01-01")
    assert ("Signieren Sie auch" in first) == (days[0] == "2025")
    assert f"Preise seit 1. Januar {days[1]}" in desk.get("/")
    assert "Preisblatt geändert" in desk.text
    assert "Signieren Sie auch" not in sign(desk, "Tippfehler", f"/tarif/t/{days[1]}-01-01")
    assert "nicht die heutigen Preise" in desk.get("/")
    build_site(desk)
    assert "Nächste Preisänderung 1. Januar 2027" in desk.get("/")
    assert "Veraltet sind die Briefe zum 1. Januar 2026" in desk.text


@pytest.mark.slow
def test_a_period_that_has_begun_without_its_sheet_is_not_passed_over(desk, write, monkeypatch):
    write(TARIFF, "tariffs/t.yaml")
    sign(desk, step="/tarif/t/2025-01-01")
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2026, 2, 1))
    assert "Preise seit 1. Januar 2026" in desk.get("/")
    sign(desk)
    assert "Nächste Preisänderung 1. Januar 2027" in desk.get("/")


def test_an_archive_of_the_first_release_is_compared_too(desk):
    archive = Path(shutil.copytree(ROOT / "tests/archive/format-1", "archive"))
    shutil.copytree(next(archive.glob("000003-*")) / "inputs", "tariffs")
    page = desk.get("/tarif/tarif/2026-01-01/veroeffentlichen")
    assert ("Preisblatt: archiviert" in page, "Briefe: archiviert" in page) == (True, True)
    desk.get("/")
    assert desk.response.status_code == 200


@pytest.mark.slow
def test_a_pdf_from_before_a_correction_is_pointed_out(desk, write):
    write(TARIFF, "tariffs/t.yaml")
    assert "veraltet" not in desk.post(f"{STEP}/pruefen/pdf")
    write(TARIFF.replace("title: Klein", "title: Groß"), "tariffs/t.yaml")
    assert "Das PDF ist veraltet" in desk.get("/")
    assert "veraltet" not in desk.post(f"{STEP}/pruefen/pdf")
    assert "Groß" in pdf_pages(f"output/{SHEET}")[0]


def test_the_second_step_ends_with_the_approval(desk, write):
    text = TARIFF + "approvals: 1\n"
    write(text, "tariffs/t.yaml")
    write(LIST, "kunden/t-2026-01-01.csv")
    assert "sobald die Preise freigegeben sind" in desk.get(f"{STEP}/briefe")
    assert "sind nicht freigegeben" in sign(desk)
    assert not Path("archive").exists()
    desk.get(f"{STEP}/pruefen")
    assert "Diese Angabe fehlt" in desk.post(f"{STEP}/pruefen/freigeben", {"by": ""})
    write(text.replace("115", "130"), "tariffs/t.yaml")
    assert "inzwischen geändert" in desk.post(f"{STEP}/pruefen/freigeben", {"by": "<b>Erika"})
    assert "Freigegeben von <b>Erika am" in desk.post(
        f"{STEP}/pruefen/freigeben", {"by": "<b>Erika"}
    )
    write(text, "tariffs/t.yaml")
    assert "Die Freigabe ist verfallen" in desk.get("/")
    assert "netto: 11,75 → 11,00 ct/kWh" in desk.get(f"{STEP}/pruefen")


@pytest.mark.slow
def test_a_new_account_is_asked_for_the_key_file(desk, write, monkeypatch, tmp_path_factory):
    write(TARIFF, "tariffs/t.yaml")
    sign(desk, step="/tarif/t/2025-01-01")
    assert "Gesicherte Schlüsseldatei" not in desk.get(f"{STEP}/veroeffentlichen")
    [backup] = key_folder().glob("*.pem")
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("new")))
    assert "Gesicherte Schlüsseldatei" in desk.get(f"{STEP}/veroeffentlichen")
    for content, outcome in (
        (b"Einkaufszettel", "nicht geklappt"),
        (backup.read_bytes(), "Eintrag 3"),
    ):
        upload = {"key": (io.BytesIO(content), "sicherung"), "passphrase": "x"}
        assert outcome in desk.post(f"{STEP}/veroeffentlichen/signieren", upload)
    assert "Gesicherte Schlüsseldatei" not in desk.get(f"{STEP}/veroeffentlichen")
    assert not list(Path().rglob(backup.name))
