"""Steps 3 to 5 without a browser. Today is 2025-06-01."""

import io
from pathlib import Path

import pytest
from support import SMALL_TARIFF, files_in, wait_until

from preisblatt.desk.state import Shelf
from preisblatt.desk.year import list_inspection

STEP = "/tarif/t/2026-01-01"
HEADER = "Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch"
TARIFF = SMALL_TARIFF + "notices:\n  notice_weeks: 4\n  enclose_sheet: false\n"


def rows(count, end=""):
    return "".join(f"{n};A B;Weg 1;01234;Ort;15;{20000 + n}{end}\n" for n in range(1, count + 1))


@pytest.fixture
def drop(desk, write):
    write(TARIFF, "tariffs/t.yaml")

    def drop(text):
        return desk.post(
            f"{STEP}/kunden/liste", {"file": (io.BytesIO(text.encode()), "../Export.CSV")}
        )

    return drop


def test_the_first_page(desk, drop):
    # It must arrive by Thursday, 4 December, the fourth working day after Friday, 28 November.
    assert "1. Januar 2026 Letzter Tag für die Briefe 28. November 2025" in desk.get("/")
    assert "Weiter: Kunden" in desk.text


def test_the_mapping_is_saved_for_the_command_and_for_next_year(desk, drop, run):
    page = drop(
        "Konto: <i>;Name;Straße;PLZ;Ort;Leistung;Menge;Abschlag\n1;A B;Weg 1;01234;Ort;15;20;99\n"
    )
    assert "ordnen Sie sie im Menü zu" in page
    assert "Konto: <i>" in page
    chosen = {"0-Konto: <i>": "Kundennummer", "6-Menge": "Verbrauch (MWh)", "7-Abschlag": "-"}
    assert "Jahresverbrauch 20.000 kWh" in desk.post(f"{STEP}/kunden/spalten", chosen)
    saved = '  columns:\n    Kundennummer: "Konto: <i>"\n    Verbrauch (MWh): Menge\n  ignore_columns: [Abschlag]\n'
    assert Path("tariffs/t.yaml").read_text() == TARIFF + saved
    checked = run(
        "notices", "tariffs/t.yaml", "kunden/t-2026-01-01.csv", "--on", "2026-01-01", "--check"
    )
    assert (checked.status, "20.000 kWh" in checked.out, "99,00" in checked.out) == (0, True, False)

    assert "Konto" in drop(f"{HEADER}\n{rows(2)}")  # Next year's export has other headers.
    desk.press("Zuordnung speichern", {"Kundennummer": "Kundennummer"})
    assert "Verbrauch (MWh): Menge" in Path("tariffs/t.yaml").read_text()
    assert "Briefe 2" in desk.press("Zuordnung speichern", {"ohne-Verbrauch (MWh)": "ja"})


def test_one_field_for_two_columns_is_refused(desk, drop):
    drop(f"{HEADER}\n{rows(1)}")
    assert "mehrere Spalten" in desk.press(
        "Zuordnung speichern", {"Leistung": "Ort", "Name": "Firma"}
    )
    assert (desk.value("5-Leistung"), desk.value("1-Name")) == ("Ort", "Firma")


def test_a_list_that_cannot_be_read_has_no_tick(desk, drop, run):
    drop("Konto;Name\n1;A B\n")
    assert "Kunden Die Liste ist noch nicht lesbar" in desk.get("/")
    assert run("status", "--json").json["tariffs"][0]["next"]["step"] == "customers"


def test_two_columns_of_one_figure_are_added_and_can_be_parted_again(desk, drop):
    page = drop(f"{HEADER};WMZ B\n1;Muster;Weg 1;01234;Ort;15;17000;9000\n")
    assert "wählen Sie im Menü für beide „Verbrauch“" in page
    assert "26.000 kWh" in desk.post(f"{STEP}/kunden/spalten", {"7-WMZ B": "Verbrauch"})
    assert "[Verbrauch, WMZ B]" in Path("tariffs/t.yaml").read_text()
    assert "17.000 kWh" in desk.post(f"{STEP}/kunden/spalten", {"7-WMZ B": "-"})


def test_the_page_names_the_rows_whose_consumption_is_assumed(drop):
    page = drop(f"{HEADER}\n1;Muster;Weg 1;01234;Ort;10;\n")
    assert "Angenommen 2 1 Anschlussleistung 10 kW, Jahresverbrauch 18.000 kWh" in page


def test_a_list_on_which_the_program_fails_can_be_replaced(drop, monkeypatch):
    monkeypatch.setattr(list_inspection, "NoticeRun", None)
    page = drop(f"{HEADER}\n{rows(1)}")
    assert "eigenen Fehler" in page
    assert "Eine andere Liste ablegen" in page


def test_columns_of_one_name_cannot_be_told_apart(desk, drop):
    drop(f"{HEADER};Menge;Menge\n{rows(1, ';1;2')}")
    assert "mehrmals" in desk.post(f"{STEP}/kunden/spalten", {"7-Menge": "Abschlag"})
    assert Path("tariffs/t.yaml").read_text() == TARIFF


def test_the_rows_of_another_tariff_are_left_out_by_choice(desk, drop):
    assert "verschiedene Werte" in drop(
        f"{HEADER};Tarif\n{rows(2, ';Klein')}9;C D;Weg 2;01234;Ort;15;9000;Groß\n"
    )
    assert "Briefe 2" in desk.post(f"{STEP}/kunden/zeilen", {"where-Tarif": "Klein"})
    Path("tariffs/u.yaml").write_text(TARIFF)
    same_export = {"existing": "kunden/t-2026-01-01.csv"}
    assert "verschiedene Werte" in desk.post("/tarif/u/2026-01-01/kunden/liste", same_export)


@pytest.mark.slow
def test_bad_rows_stop_the_letters_unless_they_are_left_out(desk, drop):
    assert "Fehlerhafte Zeilen 1" in drop(f"{HEADER}\n{rows(2)}=7;C D;;01234;Ort;15;9000\n")
    assert "4;'=7;Straße" in desk.get(f"{STEP}/kunden/fehler.csv")
    assert "nicht geklappt" in desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    assert "Zeilen ohne Brief (rejected.csv) 1" in desk.post(
        f"{STEP}/briefe", {"dated": "1.11.2025", "skip_bad": "on"}
    )
    assert "nicht an alle" in desk.get("/")


@pytest.mark.slow
def test_stopped_letters_carry_on_to_the_commands_files(desk, drop, run):
    drop(
        f"{HEADER};Tarif\n{rows(4000, ';Klein')}0;C D;Weg 2;01234;Ort;15;9000;Groß\nX;C D;;1;Ort;15;9000;Klein\n"
    )
    desk.press("Auswahl übernehmen", {"where-Tarif": "Klein"})
    desk.client.post(f"/geheim{STEP}/briefe", data={"dated": "1.11.2025", "skip_bad": "ja"})
    wait_until(lambda: desk.state.jobs.latest.done)
    assert "angehalten" in desk.post("/arbeit/anhalten")
    desk.restart()
    desk.get(f"{STEP}/briefe")
    assert "Briefe 4.000" in desk.press("Fortsetzen")
    options = ("--on", "2026-01-01", "--date", "2025-11-01", "--out", "befehl", "--skip-bad")
    options += ("--where", "Tarif=Klein")
    assert run("notices", "tariffs/t.yaml", "kunden/t-2026-01-01.csv", *options).status == 0
    assert files_in("output/t/notices-2026-01-01") == files_in("befehl")


@pytest.mark.slow
def test_the_commands_letters_are_found_and_outdated_ones_not_signed(desk, drop, run, write):
    write(f"{HEADER}\n{rows(1)}", "liste.csv")
    assert (
        run(
            "notices", "tariffs/t.yaml", "liste.csv", "--on", "2026-01-01", "--out", "briefe"
        ).status
        == 0
    )
    assert "Die Briefe sind geschrieben" in desk.get("/")
    assert "Veraltet" not in drop(f"{HEADER}\n{rows(1)}")
    assert "Veraltet" in drop(f"{HEADER}\n{rows(2)}")
    Path("kunden/t-2026-01-01.csv").unlink()
    write(TARIFF.replace("115", "116"), "tariffs/t.yaml")
    assert "Veraltet" in desk.get("/")
    desk.get(f"{STEP}/veroeffentlichen")
    assert "anderen Preisen" in desk.post(f"{STEP}/veroeffentlichen/signieren")
    assert not [*Path("archive").rglob("manifest.csv")]


@pytest.mark.slow
def test_letters_from_before_a_new_mapping_are_in_doubt_until_written_anew(desk, drop):
    drop(f"{HEADER};Menge\n{rows(1, ';30')}")
    desk.post(f"{STEP}/kunden/spalten", {"7-Menge": "-"})
    desk.post(f"{STEP}/kunden/proben")
    assert "Die Briefe sind geschrieben" in desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    assert "Briefe prüfen" not in desk.get(f"{STEP}/kunden/proben/1")
    assert desk.response.status_code == 200
    desk.get(f"{STEP}/kunden")
    desk.post(f"{STEP}/kunden/spalten", {"6-Verbrauch": "-", "7-Menge": "Verbrauch (MWh)"})
    assert "Briefe prüfen" in desk.get("/")
    desk.get(f"{STEP}/kunden/proben/1")
    assert desk.response.status_code == 404
    desk.get(f"{STEP}/veroeffentlichen")
    assert "Bestätigen Sie" in desk.post(f"{STEP}/veroeffentlichen/signieren")
    assert not [*Path("archive").rglob("manifest.csv")]
    assert "Briefe prüfen" not in desk.post(
        f"{STEP}/briefe", {"dated": "1.11.2025", "replace": "on"}
    )


@pytest.mark.slow
def test_letters_that_were_sent_before_a_change_can_be_signed(desk, drop, write):
    drop(f"{HEADER}\n{rows(1)}")
    desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    write(TARIFF.replace("E. Muster", "M. Muster"), "tariffs/t.yaml")
    assert "Briefe prüfen" in desk.get(f"{STEP}/veroeffentlichen")
    page = desk.post(f"{STEP}/veroeffentlichen/signieren", {"letters_stand": "on"})
    assert ("als Eintrag 2 und 3" in page, "Briefe prüfen" in page) == (True, False)


@pytest.mark.slow
def test_the_rows_of_written_letters_outlast_a_restart_and_others_cast_doubt(desk, drop):
    drop(f"{HEADER};Tarif\n{rows(2, ';Klein')}9;C D;Weg 2;01234;Ort;15;9000;Groß\n")
    desk.post(f"{STEP}/kunden/zeilen", {"where-Tarif": "Klein"})
    assert "Briefe prüfen" not in desk.post(f"{STEP}/briefe", {"dated": "1.11.2025"})
    desk.get(f"{STEP}/veroeffentlichen")
    desk.post(f"{STEP}/veroeffentlichen/signieren")
    desk.state.row_choices = Shelf()
    assert "Briefe 2" in desk.get(f"{STEP}/kunden")
    assert "Briefe prüfen" not in desk.text
    desk.post(f"{STEP}/kunden/zeilen", {"where-Tarif": "Groß"})
    assert "Briefe prüfen" in desk.get("/")


@pytest.mark.slow
def test_a_key_with_a_passphrase_and_a_correction_with_a_reason(desk, drop, write):
    sign = f"{STEP}/veroeffentlichen/signieren"
    desk.get(f"{STEP}/veroeffentlichen")
    assert "nicht überein" in desk.post(sign, {"passphrase": "eins", "again": "zwei"})
    assert "als Eintrag 2" in desk.post(sign, {"passphrase": "eins", "again": "eins"})
    write(TARIFF.replace("115", "116"), "tariffs/t.yaml")
    assert "inzwischen geändert" in desk.post(sign, {"passphrase": "eins"})
    desk.get(f"{STEP}/veroeffentlichen")
    assert "Tragen Sie eine Begründung ein" in desk.post(sign, {"passphrase": "eins"})
    assert "verlangt sein Passwort" in desk.post(sign, {"reason": "Tippfehler"})
    assert "als Eintrag 3" in desk.post(sign, {"passphrase": "eins", "reason": "Tippfehler"})
    assert "Ersetzt durch Nr. 3" in desk.get("/archiv")
    next(Path("archive").glob("*3*/*.pdf")).chmod(0o600)
    next(Path("archive").glob("*3*/*.pdf")).write_bytes(b"anders")
    assert "nicht geklappt" in desk.post("/archiv/pruefen")
    assert "PDF herunterladen" not in desk.post("/archiv", {"on": "1.2.2026"})
