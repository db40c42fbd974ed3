"""A mistake goes out, and is corrected. All figures are made up.

With 15 kW and 27.000 kWh, the year 2026 costs (825 + 2970) * 1,19 = 4.516,05 €. With the slip of
135 for the gas index, the Arbeitspreis is 12,00, and the year costs (825 + 3240) * 1,19 = 4.837,35 €.
"""

import shutil
from datetime import UTC, datetime, timedelta
from email import message_from_bytes, policy
from pathlib import Path

import pytest
from support import ROOT, SMALL_TARIFF, assert_pdfa_and_ua, pdf_pages, tariff, text_of

from preisblatt.archive import signing

pytestmark = pytest.mark.slow

SLIP = SMALL_TARIFF.replace("2026-01-01: 115", "2026-01-01: 135")
HEADER = "Kundennummer;Vertrag;Anrede;Nachname;Straße;PLZ;Ort;Leistung;Verbrauch;E-Mail;Lieferende"
ROWS = [
    "00123;V-77;Frau;Müller-Şahin;Lindenstraße 12;01234;Ort;15;27000;;",
    "124;;Herr;Probe;Ring 3;01234;Ort;15;27000;p@kunden.example;",
    "125;;Herr;Fehl;Ring 4;12;Ort;15;27000;;",
    "126;;Herr;Fort;Ring 5;01234;Ort;15;27000;;31.10.2025",
]


@pytest.fixture
def office(run, write, monkeypatch, tmp_path):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    run("archive", "init")

    class Office:
        def sign(self, text, *reason):
            result = run("archive", "add", write(text), "--on", "2026-01-01", *reason)
            assert result.status == 0, result.err
            return max(Path("archive").glob("*-sheet-*/*.pdf"))

        def letters(self, out, dated, *options, rows=ROWS, archived=True):
            header = HEADER + ";Netz" * rows[0].endswith("nord")
            listed = write("\n".join([header, *rows]), "kunden.csv")
            arguments = "--on", "2026-01-01", "--out", out, "--date", dated, "--skip-bad"
            result = run("notices", "tarif.yaml", listed, *arguments, "--no-sheet", *options)
            assert result.status == 0, result.err
            self.said = result.err
            if archived:
                assert run("archive", "add", out).status == 0
            return pdf_pages(f"{out}/letters/00123.pdf")[0]

        def show(self, *options):
            return run("archive", "show", "--json", *options).json["entries"]

        def validity(self):
            found = self.show("--customer", "123")
            return [(one["number"], one["valid"], one["prices_replaced_by"]) for one in found]

    return Office()


def test_a_corrected_sheet_says_so_wherever_it_appears(office, run):
    assert "Berichtigte" not in pdf_pages(office.sign(SLIP))[0]
    pdf = office.sign(SMALL_TARIFF, "--reason", "Der Gasindex war <b>vertippt</b>")
    first, second, *_others = pdf_pages(pdf)
    for words in (
        "Berichtigte Fassung vom 1. Juni 2025.",
        "Grund: Der Gasindex war <b>vertippt</b>.",
        "Arbeitspreis: 11,00 statt 12,00 ct/kWh netto, 13,09 statt 14,28 ct/kWh brutto",
        "Gasindex: 115 statt 135",
    ):
        assert words in first
    assert "Berichtigte Fassung" in second
    assert_pdfa_and_ua(pdf)
    assert "has this already" in run("archive", "add", "tarif.yaml", "--on", "2026-01-01").err
    run("build", "tarif.yaml", "--on", "2026-01-01")
    run("site", "tarif.yaml", "--archive", "archive")
    pages = ["output/tarif/preisblatt-tarif-2026-01-01.html"]
    pages += [
        f"output/site/tarif/{name}.html" for name in ("index", "verlauf", "angekuendigt.fragment")
    ]
    for page in pages:
        assert "Berichtigte Fassung vom 1. Juni 2025" in text_of(Path(page).read_text()), page
    assert run("archive", "verify").status == 0


def test_a_correction_in_one_network_does_not_reach_another(office, run):
    text = SMALL_TARIFF + "networks: {nord: {name: Nordnetz}, sued: {name: Südnetz}}\n"
    rows = [f"{ROWS[0]};nord", f"{ROWS[1]};sued"]
    office.sign(text.replace("base: 10,", "base: {nord: 10, sued: 12},"))
    office.letters("a", "2025-11-20", rows=rows)
    page = pdf_pages(office.sign(text, "--reason", "Im Süden zu teuer"))[0]
    assert "Südnetz, Arbeitspreis: 11,00 statt 13,20" in page
    assert "Südnetz, Arbeitspreis, Basispreis: 10,00 statt 12,00" in page
    assert office.validity() == [(3, True, None)]
    north = office.letters("b", "2025-12-01", rows=rows)
    assert "Ersatz für" in north
    assert "Süd" not in north
    assert "Grund: Im Süden zu teuer." in pdf_pages("b/letters/124.pdf")[0]
    run("build", "tarif.yaml", "--on", "2026-01-01", "--network", "nord")
    shown = text_of(Path("output/tarif/preisblatt-tarif-nord-2026-01-01.html").read_text())
    assert "Berichtigt" not in shown
    assert "Süd" not in shown


def test_a_corrected_limit_changes_what_customers_pay(office):
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20")
    page = pdf_pages(office.sign(SMALL_TARIFF.replace("up_to: 20", "up_to: 12"), "--reason", "x"))[
        0
    ]
    assert "Grenze bei 12 und 500 statt Grenze bei 20 und 500" in page
    assert "dieselben" not in page
    assert office.validity() == [(3, False, 4)]


def test_a_later_harmless_correction_hides_no_price_and_lends_no_reason(office):
    office.sign(SLIP)
    office.letters("a", "2025-11-20")
    office.sign(SMALL_TARIFF, "--reason", "Index vertippt")
    page = pdf_pages(office.sign(SMALL_TARIFF.replace("Klein", "Groß"), "--reason", "Neuer Name"))[
        0
    ]
    assert "Frühere Berichtigung vom 1. Juni 2025. Grund: Index vertippt." in page
    assert "11,00 statt 12,00" in page
    assert "Grund: Index vertippt. Bitte" in office.letters("b", "2025-12-01")


def test_the_old_price_alone_is_corrected(office, run, write):
    run("archive", "add", write(SMALL_TARIFF), "--on", "2025-01-01")
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20")
    lower = write(
        SMALL_TARIFF.replace("2025-01-01: 100, 2026-01-01: 115", "2025-01-01: 90, 2026-01-01: 115")
    )
    assert run("archive", "add", lower, "--on", "2025-01-01", "--reason", "x").status == 0
    assert office.validity() == [(4, False, 5)]
    assert "bisheriger Preis: 9,50 statt 10,00" in run("site", lower, "--archive", "archive").err


@pytest.mark.parametrize(("old", "new"), [("Frau;Müller-Şahin", "Herr;Neumann"), ("V-77", "V-78")])
def test_another_person_or_contract_replaces_no_letter_and_learns_nothing_of_it(office, old, new):
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20")
    page = office.letters(
        "b", "2025-12-01", rows=[ROWS[0].replace(old, new).replace("27000", "9000")]
    )
    assert "ersetzt" not in page
    assert "4.516,05" not in page
    assert "This letter does not replace it" in office.said
    assert office.validity() == [(3, True, None), (4, True, None)]


def test_a_run_warns_of_those_who_are_left_without_a_correction_and_of_its_date(office):
    office.sign(SLIP)
    office.letters("a", "2025-11-20")
    office.sign(SMALL_TARIFF, "--reason", "x")
    office.letters("b", "2025-11-10", rows=ROWS[:1])
    assert "who get no letter here: 1 (124)" in office.said
    assert "dated 2025-11-10, before the archived ones of 2025-11-20" in office.said


def test_a_letter_names_the_one_that_it_replaces_and_the_valid_one_is_marked(office, run):
    office.sign(SLIP)
    assert "ersetzt" not in office.letters("a", "2025-11-20")
    assert "ersetzt" not in office.letters("again", "2025-11-20", archived=False)
    office.sign(SMALL_TARIFF, "--reason", "Der Gasindex war vertippt")
    assert office.validity() == [(3, False, 4)]
    page = office.letters("b", "2025-12-01")
    for words in (
        "Berichtigung unseres Schreibens vom 20. November 2025: Ihre Fernwärmepreise",
        "Frau Müller-Şahin, dieses Schreiben ersetzt unser Schreiben vom 20. November 2025, in dem "
        "einzelne Preise und Ihre Jahreskosten nicht richtig angegeben waren. Grund: Der Gasindex",
        "Zum 1. Januar 2026 steigen",
        "betragen 4.516,05 €, nicht 4.837,35 €",
    ):
        assert words in page
    assert_pdfa_and_ua("b/letters/00123.pdf")
    mail = message_from_bytes(Path("b/email/124.eml").read_bytes(), policy=policy.default)
    assert mail["Subject"].startswith("Berichtigung unseres Schreibens vom 20. November 2025")
    assert "dieses Schreiben ersetzt" in mail.get_body().get_content()
    assert (
        next(mail.iter_attachments()).get_filename() == "Fernwaermepreise-berichtigt-2025-12-01.pdf"
    )
    assert office.validity() == [(3, False, 4), (5, True, None)]
    office.sign(SLIP, "--reason", "Er stimmte doch")
    assert office.validity() == [(3, True, None), (5, False, 6)]
    assert "Schreibens vom 1. Dezember 2025" in office.letters("c", "2025-11-20")
    assert office.validity() == [(3, False, None), (5, False, 6), (7, True, None)]


def test_each_customer_reads_what_was_wrong_for_them(office, run):
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20")
    rows = [ROWS[0].replace("27000", "17000"), ROWS[1], ROWS[2].replace(";12;", ";01234;")]
    page = office.letters("b", "2025-12-01", "--reason", "Ein Zähler fehlte", rows=rows)
    assert "in dem Ihre Verbrauchs- oder Vertragsdaten und Ihre Jahreskosten nicht richtig" in page
    assert "Grund: Ein Zähler fehlte." in page
    unchanged, first = (pdf_pages(f"b/letters/{number}.pdf")[0] for number in (124, 125))
    assert "Ersatz für unser Schreiben" in unchanged
    assert "Jahreskosten ändert sich" in unchanged
    assert "Schreiben vom" not in first
    assert "has this already" in run("archive", "add", "a").err
    assert run("archive", "add", "a", "--reason", "Zurückgenommen").status == 0
    assert office.validity() == [(3, False, None), (4, False, None), (5, True, None)]


def test_letters_are_found_by_what_a_caller_knows(office, run):
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20")
    for text in ("123", "v-77", "mueller", "Sahin", "Lindenstr. 12", "müller lindenstrasse"):
        [found] = office.show("--customer", text)
        assert found["address"] == "Frau Müller-Şahin, Lindenstraße 12, 01234 Ort", text
    assert run("archive", "show", "--customer", "Lindenstraße 1").status == 1
    for number, reason in (("125", "not a German postcode"), ("126", "Der Vertrag endete")):
        result = run("archive", "show", "--customer", number)
        assert (result.status, reason in result.err) == (1, True)


@pytest.mark.parametrize("form", ["A", "B", "epost", "pingen"])
def test_so_are_letters_that_were_archived_without_a_list_of_recipients(office, run, form):
    office.sign(SMALL_TARIFF)
    office.letters("a", "2025-11-20", "--form", form, archived=False)
    Path("a/recipients.csv").unlink()
    run("archive", "add", "a")
    for text in ("V-77", "Lindenstraße"):
        [found] = office.show("--customer", text)
        assert found["address"] == "Frau Müller-Şahin, Lindenstraße 12, 01234 Ort"


def test_the_first_releases_letters_are_found_by_name(run, write):
    shutil.copytree(ROOT / "tests/archive/format-1", write("", "x").with_name("archive"))
    [found] = run("archive", "show", "--customer", "Muster", "--json").json["entries"]
    assert (found["number"], found["valid"]) == (4, True)


def test_the_answer_for_a_day_says_what_stood_published(office, run, monkeypatch):
    today = datetime.now(UTC).replace(microsecond=0)
    text = tariff("prices: {AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, round: 2}}")
    day = str(today.astimezone().date())
    Path("tarif.yaml").write_text(text.replace("base: 10,", "base: 12,"))
    run("archive", "add", "tarif.yaml", "--on", day)
    monkeypatch.setattr(signing, "now", lambda: today + timedelta(days=3))
    Path("tarif.yaml").write_text(text)
    assert run("archive", "add", "tarif.yaml", "--on", day, "--reason", "Basispreis").status == 0
    [found] = office.show("--on", day)
    then = found["published_on_day"]
    assert (found["prices"][0]["net"], then["number"], then["prices"][0]["net"]) == (
        "10.00",
        2,
        "12.00",
    )
    assert "entry 2 stood published" in run("archive", "show", "--on", day).out


def test_a_signed_draft_does_not_stay_beside_a_clean_page(office, run, write):
    office.sign(SMALL_TARIFF + "branding: {mark: Entwurf}\n")
    result = run("site", write(SMALL_TARIFF), "--archive", "archive")
    assert "is marked 'Entwurf'" in result.err
    public = Path("output/site/tarif/preisblatt-tarif-2026-01-01.pdf")
    assert "Entwurf" not in pdf_pages(public)[0]
    assert (
        "Der Vermerk „Entwurf“ entfällt"
        in pdf_pages(office.sign(SMALL_TARIFF, "--reason", "Endfassung"))[0]
    )
    assert "pdf-differs" not in run("site", "tarif.yaml", "--archive", "archive").err


@pytest.mark.parametrize(
    ("old", "new", "warned", "noted"),
    [
        (
            "2026-01-01: 115}",
            '2026-01-01: "115,04"}',
            "Gasindex: 115,04 statt 115",
            "115,04 statt 115",
        ),
        ("title: Klein", "title: Groß", "texts or details have changed", "in anderen Angaben"),
    ],
)
def test_a_page_says_where_its_signed_pdf_differs(office, run, write, old, new, warned, noted):
    office.sign(SMALL_TARIFF)
    result = run("site", write(SMALL_TARIFF.replace(old, new)), "--archive", "archive")
    assert (result.status, warned in result.err) == (0, True)
    assert noted in text_of(Path("output/site/tarif/preisblatt-tarif-2026-01-01.html").read_text())


def test_a_template_that_would_hide_the_correction_is_refused(office, run, write):
    write(
        "{% block content %}<h1>P</h1>{% endblock %}{% block footer %}{% endblock %}",
        "templates/sheet.html",
    )
    office.sign(SLIP)
    result = run("archive", "add", write(SMALL_TARIFF), "--on", "2026-01-01", "--reason", "x")
    assert (result.status, "[bad-template]" in result.err) == (1, True)


@pytest.mark.parametrize("name", ["as it was", "sicherung.pem"])
def test_the_key_file_alone_signs_on_a_new_account(office, run, write, monkeypatch, name):
    [backup] = Path("keys").glob("*.pem")
    monkeypatch.setenv("PREISBLATT_KEYS", "new")
    assert backup.name in run("archive", "add", write(SMALL_TARIFF), "--on", "2026-01-01").err
    write(backup.read_bytes(), f"new/{backup.name if name == 'as it was' else name}")
    office.sign(SMALL_TARIFF)
    assert run("archive", "key", "--generate").status == 0
    assert run("archive", "verify").status == 0
