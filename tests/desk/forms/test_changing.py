"""Changing a tariff by its form. Today is 2025-06-01, and all figures are made up."""

import re
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import SMALL_TARIFF, TARIFFS, files_in

import preisblatt
from preisblatt.checks.acceptance import WARNINGS
from preisblatt.tariff.forms.labels import kind_titles

FILE = Path("tariffs/t.yaml")
FORM = "/tarif/t/bearbeiten"
AMENDED = (
    SMALL_TARIFF
    + "amendments:\n  2025-07-01:\n    reason: Neu.\n    prices:\n      AP: {base: 20}\n"
)


@pytest.fixture(autouse=True)
def _tariff(write, desk):
    write(SMALL_TARIFF, FILE)
    desk.get(FORM)


def net(year, month=1, name="t"):
    return str(preisblatt.load(f"tariffs/{name}.yaml").prices(date(year, month, 1)).prices[0].net)


def test_a_correction_changes_one_line_and_says_which_prices_move(desk):
    review = desk.press("Speichern", {"prices/AP/base": "11"})
    assert "Arbeitspreis › Basispreis, netto 10 11" in review
    assert "Arbeitspreis 01.01.2025 10,00 / 11,90 11,00 / 13,09 ct/kWh" in review
    assert FILE.read_text() == SMALL_TARIFF
    assert "Wählen Sie eine der beiden" in desk.press("So speichern")
    desk.press("So speichern", {"how": "correction"})
    assert FILE.read_text() == SMALL_TARIFF.replace("base: 10,", "base: 11,")
    assert not Path(".entwuerfe").exists()


def test_an_amendment_leaves_the_past(desk):
    desk.press("Speichern", {"prices/AP/base": "20", "supplier/phone": "0123"})
    answers = {"how": "amendment", "Grund der Änderung": "Neu."}
    assert "frühestens ab dem 02.01.2025" in desk.press(
        "So speichern", answers | {"since": "1.1.2025"}
    )
    assert "Arbeitspreis 01.07.2025 10,00 / 11,90 20,00 / 23,80" in desk.press(
        "So speichern", {"since": "1.7.2025"}
    )
    desk.press("So speichern")
    assert not Path(".entwuerfe").exists()
    assert (net(2025, 6), net(2025, 7), "phone: 0123" in FILE.read_text()) == (
        "10.00",
        "20.00",
        True,
    )


def test_a_correction_goes_to_the_terms_that_brought_the_key(desk, write):
    write(AMENDED, FILE)
    desk.get(FORM)
    desk.press("Speichern", {"prices/AP/base": "21", "prices/AP/name": "Wärmepreis"})
    desk.press("So speichern", {"how": "correction"})
    assert FILE.read_text() == AMENDED.replace("20}", "21}").replace("Arbeitspreis", "Wärmepreis")
    desk.follow("Tag und Grund")
    desk.press("Speichern", {"since": "1.8.2025"})
    desk.press("So speichern")
    assert (net(2025, 7), net(2025, 8)) == ("10.00", "21.00")
    desk.follow("Tag und Grund")
    desk.press("zurücknehmen")
    desk.press("So speichern")
    assert FILE.read_text() == SMALL_TARIFF.replace("Arbeitspreis", "Wärmepreis")


@pytest.mark.parametrize("terms", ["erste", "2025-07-01"])
def test_a_slip_in_a_row_is_corrected_in_each_copy_of_its_table(desk, write, terms):
    rows = "GP: {rows: [{up_to: 20, base: 70}, {up_to: 500, base: 40}]}"
    write(AMENDED.replace("AP: {base: 20}", rows), FILE)
    desk.get(f"/tarif/t/fassung/{terms}")
    assert "seit dem 1. Januar 2025" in desk.press("Speichern", {"prices/GP/rows/1/base": "44"})
    desk.press("So speichern", {"how": "correction"})
    assert re.findall(r"up_to: \d+, base: (\d+)", FILE.read_text()) == ["50", "44", "70", "44"]


def test_moving_a_row_changes_no_other_terms(desk, write):
    fees = "E: {name: Entgelte, unit: €, rows: [{label: Mahnung, base: 3}, {label: Sperrung, base: 50}]}"
    first = SMALL_TARIFF.replace("symbols:", f"  {fees}\nsymbols:")
    write(
        first
        + AMENDED.removeprefix(SMALL_TARIFF).replace("AP: {base: 20}", fees.replace("3", "5")),
        FILE,
    )
    desk.get(FORM)
    desk.press("Nach oben", within="up prices/E/rows/1")
    assert "Kein Preis, der sich schon" in desk.press("Speichern")
    desk.press("So speichern", {"how": "correction"})
    assert FILE.read_text().startswith(first)


def test_an_amended_table_does_not_revive_a_cap_that_has_ended(desk, write):
    write(SMALL_TARIFF.replace("base: 50}", "base: 50, stated: {net: 45, reason: Deckel}}"), FILE)
    desk.get(FORM)
    desk.press("Speichern", {"prices/GP/rows/1/base": "44"})
    desk.press("So speichern", {"how": "amendment", "since": "1.7.2026", "reason": "Neu."})
    desk.press("So speichern")
    prices = preisblatt.load(FILE).prices(date(2026, 7, 1)).prices
    assert [str(price.net) for price in prices[1:]] == ["55.00", "48.40"]  # 50 and 44, times 1,1


def test_a_gross_price_that_moves_is_shown(desk):
    assert "10,00 / 11,90 10,00 / 10,00" in desk.press("Speichern", {"prices/AP/vat": "none"})


def test_a_new_network_gets_its_figures_in_one_version_after_the_other(desk, write):
    price = "  AP:\n    name: Arbeitspreis\n    unit: ct/kWh\n    base: {n: 10}"
    by_network = re.sub("  AP: {name.*", price, AMENDED).replace("base: 20", "base: {n: 20}")
    write(by_network + "networks: {n: Nord}\n", FILE)
    desk.get(FORM)
    desk.press("Netz hinzufügen", within="add networks")
    named = {f"{desk.response.request.args['feld']}/name": "Ost"}
    for terms, figure in (("2025-07-01", "21"), ("erste", "11")):
        desk.get(f"/tarif/t/fassung/{terms}")
        desk.press("Netz hinzufügen", named, "add prices/AP/base")
        entry, named = desk.response.request.args["feld"], {}
        desk.press("Speichern", {f"{entry}/=": "ost", entry: figure})
        desk.press("So speichern", {"how": "correction"})
    assert re.findall("ost: (\\d+)", FILE.read_text()) == ["11", "21"]


def test_a_prices_own_symbol_keeps_its_meaning_when_the_tariffs_is_renamed(desk, write):
    own = "    symbols: {W: {name: Eigener, base: 1, value: 1}}\n    by: kW"
    write(SMALL_TARIFF.replace("    by: kW", own), FILE)
    desk.get(FORM)
    assert "Kein Preis, der sich schon" in desk.press("Speichern", {"symbols/W/=": "Markt"})


def test_a_dated_value_ends_with_its_base_year(desk, write):
    values = "base_year: 2020, values: {2025-01-01: 110}"
    write(SMALL_TARIFF.replace("means: {2025-01-01: 100, 2026-01-01: 115}", values), FILE)
    desk.get("/tarif/t/basisjahr/G")
    desk.press("Umstellung", {"base": "80", "new_year": "2025", "since": "1.1.2026"})
    assert "Es fehlen Werte: Gasindex" in desk.press("So speichern")


@pytest.mark.parametrize(
    ("old", "new"), [("title: Klein", "title: [Entwurf]"), ("seat: Ort", "fax: 1,5")]
)
def test_the_form_opens_a_faulty_file(desk, write, old, new):
    write(SMALL_TARIFF.replace(old, new), FILE)
    assert "passt in kein Feld" in desk.get(FORM)


def test_a_further_key_of_an_amended_price_belongs_to_its_amendment(desk, write):
    write(AMENDED, FILE)
    desk.get(FORM)
    desk.press("Speichern", {"prices/AP/first_adjustment": "1.1.2026"})
    desk.press("So speichern", {"how": "correction"})
    assert FILE.read_text() == AMENDED.replace("20}", "20, first_adjustment: 01.01.2026}")


def test_the_review_names_what_the_check_will_find(desk):
    assert "Gewichte ergeben nicht 1" in desk.press(
        "Speichern", {"prices/AP/formula": "AP0 × 0,9 G/G0"}
    )


def test_a_new_key_follows_into_the_formulas(desk):
    desk.press(
        "Speichern", {"symbols/G/=": "Gas", "prices/AP/=": "VP", "prices/AP/adjusts": "1. Januar"}
    )
    desk.press("So speichern", {"how": "correction"})
    assert ("VP_0 * (0,5 * Gas / Gas_0" in FILE.read_text(), net(2026)) == (True, "11.00")


def test_a_removal_can_be_undone(desk):
    desk.press("Entfernen: Arbeitspreis", {"prices/AP/base": "77"})
    desk.press("rückgängig")
    desk.press("Mit Datum", within="vary prices/AP/base")
    desk.press("Entfernen", within="remove prices/AP/base")
    assert desk.value("prices/AP/base") == "77"


def test_a_mean_on_the_old_base_is_not_divided_by_the_new_one(desk):
    desk.get("/tarif/t/basisjahr/G")
    desk.press(
        "Umstellung", {"base": "80", "old_year": "2020", "new_year": "2025", "since": "1.1.2026"}
    )
    assert "Es fehlen Werte: Gasindex" in desk.press("So speichern")


def test_a_new_value_with_its_day_needs_no_question(desk):
    desk.press("Mittel hinzufügen", within="add symbols/G/means")
    entry = desk.response.request.args["feld"]
    assert "Gespeichert" in desk.press("Speichern", {f"{entry}/=": "1.1.2027", entry: "120"})


@pytest.mark.parametrize(
    ("field", "text", "words"),
    [
        ("symbols/G/base", "0", "Mit dem Basiswert 0 für Gasindex"),
        ("prices/AP/base", "0,00", "Mit dem Basiswert 0 für Arbeitspreis"),
        ("prices/AP/base", "1.200", "Schreiben Sie 1200 oder 1,200"),
        ("prices/AP/formula", "AP = AP0 × G/G0 = 11,5", "Ergebnis weg"),
        ("prices/AP/unit", "", "Die Angabe „Einheit“ fehlt"),
        ("prices/AP/adjusts", "Neujahr", "„vierteljährlich“ oder „monatlich“"),
        ("symbols/G/means/2025-01-01/=", "1.1.2026", "kommt hier schon vor"),
        ("valid_until", "1.1.2020", "„Letzter Tag“ liegt vor „Erster Tag“"),
    ],
)
def test_a_fault_is_shown_at_its_field_and_nothing_is_lost(desk, field, text, words):
    assert words in desk.press("Speichern", {field: text, "title": "Anders"})
    assert (desk.value(field), desk.value("title")) == (text, "Anders")
    [marked] = desk.tree.xpath("//*[@aria-invalid]/@name")
    assert (marked.replace("2026", "2025"), FILE.read_text()) == (field, SMALL_TARIFF)


def test_a_figure_for_each_network(desk):
    for name in ("Nord", "Süd"):
        desk.press("Netz hinzufügen", within="add networks")
        desk.press("Speichern", {f"{desk.response.request.args['feld']}/name": name})
    desk.press("Je Netz", within="vary prices/AP/base")
    desk.press("Speichern", {"Wert": ["10", "12"]}, "prices/AP/base", anywhere=True)
    desk.press("So speichern", {"how": "correction"})
    assert "base: {nord: 10, sued: 12}" in FILE.read_text()
    desk.press("Entfernen: Süd")
    desk.press("Speichern")
    desk.press("So speichern", {"how": "correction"})
    assert "sued" not in FILE.read_text()


def test_a_shared_file_is_changed_only_knowingly_and_gets_no_new_text(desk):
    shutil.copytree(TARIFFS, "tariffs", dirs_exist_ok=True)
    shared = files_in("tariffs/common")
    desk.get("/tarif/musterstadt/bearbeiten")
    desk.press("Bestimmung hinzufügen")
    entry = desk.response.request.args["feld"]
    assert "gemeinsamen Datei" not in desk.press(
        "Speichern", {f"{entry}/title": "Eigenes", f"{entry}/text": "Nur hier."}
    )
    desk.press("So speichern", {"how": "correction"})
    assert files_in("tariffs/common") == shared
    assert "gilt auch für: Allgemeine Tarife" in desk.press("Speichern", {"supplier/phone": "0123"})


def test_a_copy_has_its_own_id_and_text_and_no_approval(desk, write):
    write("{prices}", "tariffs/text.md")
    write(SMALL_TARIFF + "id: t\napprovals: 1\nsheet: {body: text.md}\n", FILE)
    desk.get("/tarif/t/kopieren")
    assert "gibt es schon" in desk.press("Kopie anlegen", {"title": "klein"})
    desk.press("Kopie anlegen", {"title": "../Wärme Süd"})
    copy = Path("tariffs/waerme-sued.yaml").read_text()
    assert ("id: waerme-sued" in copy, "body: waerme-sued-text.md" in copy) == (True, True)
    desk.get("/tarif/waerme-sued/kopieren")
    desk.press("Tarif entfernen")
    desk.get("/tarif/t/kopieren")
    desk.press("Kopie anlegen", {"title": "Wärme Süd"})  # It must not inherit the other's past.
    assert sorted(path.stem for path in FILE.parent.glob("*.yaml")) == ["t", "waerme-sued-2"]


def test_a_warning_is_accepted_with_its_reason(desk, write, run):
    write(SMALL_TARIFF.replace("0,5 * G", "0,4 * G"), FILE)
    assert "Gewichte ergeben nicht 1" in desk.get("/tarif/t/2026-01-01/pruefen")
    desk.follow("Warnung akzeptieren")
    assert "Diese Angabe fehlt" in desk.press("Warnung akzeptieren")
    assert "Gewichte" not in desk.press("Warnung akzeptieren", {"reason": "So steht es: § 3 #2"})
    assert run("check", FILE, "--strict").status == 0


def test_findings_of_a_kind_are_one_group_and_the_gravest_is_first(desk, write):
    unused = "".join(f"  X{n}: {{name: X, value: 1}}\n" for n in range(40))
    write(
        SMALL_TARIFF.replace("symbols:\n", f"symbols:\n{unused}").replace("0,5 * G", "0,4 * G"),
        FILE,
    )
    page = desk.get("/tarif/t/2026-01-01/pruefen")
    assert re.findall("Warnung: (Gewichte|Zeichen)", page) == ["Gewichte", "Zeichen"]
    assert ("X (X39)" in page, "Die übrigen 39 Fälle" in page) == (True, True)
    assert set(WARNINGS) <= kind_titles().keys()


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"way": "base", "base": "80"}, "11.25"),  # 10 * (0,5 * 96 / 80 + 0,5 * 1,05)
        ({"way": "factor", "factor": "1,5"}, "12.45"),  # 10 * (0,5 * 96 * 1,5 / 100 + 0,5 * 1,05)
    ],
)
def test_a_new_base_year(desk, write, answers, expected):
    series = "series: g.csv, window: {months: 1, gap: 0}"
    write(SMALL_TARIFF.replace("means: {2025-01-01: 100, 2026-01-01: 115}", series), FILE)
    write("2024-12;100\n", "tariffs/g.csv")
    desk.get("/tarif/t/basisjahr/G")
    desk.press("Einlesen", {"file": (write("2025-12;96\n", "neu.csv").open("rb"), "neu.csv")})
    desk.press(
        "Umstellung", answers | {"old_year": "2020", "new_year": "2025", "since": "1.1.2026"}
    )
    desk.press("So speichern")
    assert (net(2025), net(2026)) == ("10.00", expected)
