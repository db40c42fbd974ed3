"""What is outdated says so, and no page speaks of the command line. Today is 2025-06-01."""

import io
import re
import socket
from datetime import date
from pathlib import Path

import pytest
from support import ROOT, SMALL_TARIFF, files_in

from preisblatt.desk.desk_words import in_desk_words
from preisblatt.i18n import Message, catalogue

STEP = "/tarif/t/2026-01-01"
TARIFF = SMALL_TARIFF + "notices: {enclose_sheet: false}\n"
LIST = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch\n1;A B;Weg 1;01234;Ort;10;20000\n"
LETTERS = "output/t/notices-2026-01-01"


@pytest.fixture(autouse=True)
def _project(write):
    write(TARIFF, "tariffs/t.yaml")
    write(LIST, "kunden/t-2026-01-01.csv")


def name_of(desk, address):
    sent = desk.client.get(f"/geheim{STEP}/{address}")
    return sent.headers.get("Content-Disposition", "").partition("filename=")[2] or sent.status_code


@pytest.mark.slow
def test_outdated_files_come_only_marked_and_replaced_letters_stay(desk, write):
    files = ("pruefen/pdf", "briefe/datei/print/part-0001.pdf", "briefe/datei/announcement.pdf")
    desk.post(f"{STEP}/pruefen/pdf")
    desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    assert all(name_of(desk, file).endswith(".pdf") for file in files)
    for old, new in (("115", "130"), ("Klein", "Groß"), ("115", "viel")):
        write(TARIFF.replace(old, new), "tariffs/t.yaml")
        assert [name_of(desk, file) for file in files] == [409] * 3
    assert name_of(desk, f"{files[1]}?trotzdem") == "VERALTET-part-0001.pdf"
    write(TARIFF.replace("115", "130"), "tariffs/t.yaml")
    letters = files_in(f"{LETTERS}/letters")
    desk.get(f"{STEP}/briefe")
    assert "Die ersetzten Briefe liegen" in desk.press("Briefe neu schreiben")
    [kept] = Path("vorige-fassungen").iterdir()
    assert files_in(kept / LETTERS / "letters") == letters != files_in(f"{LETTERS}/letters")


@pytest.mark.slow
def test_signing_and_the_archive(desk):
    desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    desk.get(f"{STEP}/veroeffentlichen")
    desk.press("Signieren", {"passphrase": "richtig", "again": "richtig", "in_force": None})
    desk.press("Website erstellen")
    assert "Das geltende Preisblatt fehlt im Archiv" in desk.text
    assert "nicht geklappt" in desk.press(
        "Signieren", {"passphrase": "Irrtum", "reason": "Nachtrag"}
    )
    desk.restart()
    desk.get(f"{STEP}/veroeffentlichen")
    assert desk.value("reason") == "Nachtrag"
    assert not [path for path in Path(".entwuerfe").rglob("*.json") if "Irrtum" in path.read_text()]
    assert "als Eintrag 4." in desk.press("Signieren", {"passphrase": "richtig"})
    assert "Archiviert" in desk.press("Website erstellen")

    Path("archive/catalogue.sqlite").unlink()
    desk.get("/archiv")
    desk.press("Katalog neu erstellen")
    assert re.search(r"stimmen\. \d\d\.\d\d\.\d{4} um \d\d:\d\d Uhr", desk.press("Archiv prüfen"))
    assert "Grundpreis, über 20 bis 500 kW 40,00 / 47,60" in desk.press(
        "Preisblatt suchen", {"on": "1.6.2025"}
    ).replace("\xa0", " ")


def test_stop_ends_a_fetch_that_hangs(desk, write, monkeypatch):
    series = "series: {file: g.csv, table: 61111-0006}, window: {months: 1, gap: 0}"
    write(TARIFF.replace("means: {2025-01-01: 100, 2026-01-01: 115}", series), "tariffs/t.yaml")
    write("2024-12;100\n", "tariffs/g.csv")
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv("GENESIS_URL", f"http://127.0.0.1:{silent.getsockname()[1]}/rest")
        desk.client.post(f"/geheim{STEP}/werte/abrufen", data={"token": "t0ken"})
        with silent.accept()[0]:
            assert "angehalten" in desk.post("/arbeit/anhalten")


def test_customer_lists_are_not_kept_for_ever(desk, write, monkeypatch):
    desk.post(
        f"{STEP}/kunden/liste", {"file": (io.BytesIO(LIST.replace("A B", "C D").encode()), "k.csv")}
    )
    [replaced] = Path("vorige-fassungen").rglob("*.csv")
    assert "Alte Kundenlisten" not in desk.get("/")
    assert replaced.exists()
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2199, 1, 1))
    Path("tariffs/t.yaml").unlink()
    desk.get("/")
    assert not replaced.exists()
    desk.press("endgültig löschen")
    assert list(Path("kunden").iterdir()) == []


def test_no_message_in_the_desk_advises_a_flag_or_a_command():
    only_for_commands = {"scheduler-needs-dask", "port-taken", "text-ends-with-amendment"}
    labels = (ROOT / "src/preisblatt/messages/labels.yaml").read_text()
    for message_id, texts in catalogue().items():
        text = texts.get("desk", texts["de"])
        if message_id not in only_for_commands and message_id[:25] not in labels:
            assert not re.search(
                r"--[a-z]|: \[\{|„(archive|preisblatt|build|status|approve)\b", text
            ), message_id


def test_a_key_in_a_message_is_called_as_in_the_form(desk):
    message = Message("sounds-like-a-fuel", (("name", "Gas"),))
    assert in_desk_words(message).endswith("„Bildet ab: Brennstoffkosten“.")


def test_each_page_has_its_own_help(desk):
    pages = {rule.endpoint for rule in desk.client.application.url_map.iter_rules()}
    helped = {path.stem for path in (ROOT / "templates/desk/help").iterdir()}
    without = {page.partition(".")[0] for page in pages} - {own.partition(".")[0] for own in helped}
    assert without == {"assets", "preview", "released_assistant"}


def test_a_list_of_odd_figures_is_confirmed_by_a_button_and_all_its_rows_are_named(desk, write):
    rows = "".join(f"{n};A B;Weg 1;01234;Ort;10;20000;20\n" for n in range(1, 31))
    write(LIST.partition("\n")[0] + f";Abschlag monatlich\n{rows}", "kunden/t-2026-01-01.csv")
    assert "accept" not in desk.get(f"{STEP}/kunden")
    desk.follow("Die Zahlen stimmen")
    assert "30-mal" in desk.press("Warnung akzeptieren", {"reason": "Die Stadt zahlt dazu."})


@pytest.mark.slow
def test_a_missed_notice_period_is_still_shown_after_a_restart(desk):
    desk.post(f"{STEP}/briefe", {"dated": "2.1.2026"})
    desk.restart()
    assert "Ankündigungsfrist versäumt" in desk.get(f"{STEP}/briefe")
    desk.follow("Warnung akzeptieren")
    assert "Ankündigungsfrist" not in desk.press("Warnung akzeptieren", {"reason": "Streik"})
    assert "subject: 2026-01-01" in Path("tariffs/t.yaml").read_text()  # Next year it warns again.


@pytest.mark.slow
def test_a_removed_tariff_leaves_the_site(desk, write):
    write(TARIFF.replace("Klein", "Anders"), "tariffs/u.yaml")
    desk.post(f"{STEP}/veroeffentlichen/website")
    assert Path("output/site/u/index.html").is_file()
    desk.post("/tarif/u/entfernen")
    assert "Die Website ist erstellt" in desk.post(f"{STEP}/veroeffentlichen/website")
    assert not Path("output/site/u/index.html").exists()
