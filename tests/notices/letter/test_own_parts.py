"""Mailings, signers, flyers and waivers in letters. All figures are made up."""

import email
import email.policy
import io
import re
from datetime import date
from pathlib import Path

import pikepdf
import pytest
from PIL import Image
from support import SMALL_TARIFF, assert_pdfa_and_ua, output_of, pdf_pages, tariff

from preisblatt.documents.wording import german
from preisblatt.steps.origins import letters_origin, sheet_origin
from preisblatt.tariff.loading.loader import read_tariff

NOW = date(2026, 1, 1)
NETWORKS = "networks: {nord: Nord, sued: Süd, west: West}\n"
HEADER = "Netz;Leistung;Verbrauch;E-Mail"
ROWS = ["nord;15;20000;", "sued;15;20000;b@kunden.example", "west;15;20000;"]
MAILINGS = """\
notices:
  texts: {subject: Wie immer, closing: Bis bald.}
  signers: [{name: Erika Mustermann, role: Geschäftsführerin, image: gruss.png}, Max Beispiel]
  mailings:
    2025-01-01: {texts: {closing: Vom Vorjahr.}}
    01.01.2026:
      texts: {subject: "Ihre Wärmepreise {year}"}
      enclosures: [GAP Wärme.pdf]
      networks:
        nord: {texts: {closing: Die Baustelle endet.}, enclosures: {file: plan.pdf, name: Lageplan}}
"""


def pdf_of(*sizes, **options):
    pdf, buffer = pikepdf.new(), io.BytesIO()
    for size in sizes:
        pdf.add_blank_page(page_size=size).obj.Contents = pdf.make_stream(b"0 0 %d %d re f" % size)
    pdf.save(buffer, **options)
    return buffer.getvalue()


@pytest.fixture
def _files(write):
    Image.new("RGB", (90, 30), "navy").save("gruss.png")
    write(pdf_of((1190, 842), (420, 595), (595, 842)), "GAP Wärme.pdf")
    write(pdf_of((595, 842)), "plan.pdf")


def letter(number):
    return " ".join(pdf_pages(f"out/letters/{number}.pdf"))


@pytest.mark.slow
@pytest.mark.usefixtures("_files")
def test_a_mailing(notices):
    result = notices(ROWS, "--no-sheet", header=HEADER, tariff=SMALL_TARIFF + NETWORKS + MAILINGS)
    assert result.status == 0, result.err
    assert_pdfa_and_ua("out/letters/1.pdf")
    signed = "Stadtwerke Test Erika Mustermann Geschäftsführerin Max Beispiel"
    assert re.search(
        f"Wärmepreise 2026.*Baustelle.*{signed} Anlagen GAP Wärme · Lageplan", letter(1)
    )
    assert re.search(f"Wärmepreise 2026.*Bis bald.*{signed} Anlage GAP Wärme Stadtw", letter(3))
    assert not re.search("Baustelle|Vorjahr|Wie immer", letter(3))
    assert "Erika" not in " ".join(pdf_pages("out/announcement.pdf"))

    mail = email.message_from_bytes(
        Path("out/email/2.eml").read_bytes(), policy=email.policy.default
    )
    assert mail["Subject"] == "Ihre Wärmepreise 2026"
    assert "Erika Mustermann, Geschäftsführerin\r\nMax Beispiel" in mail.get_body().get_content()
    assert [(part.get_filename(), part.get_content()) for part in mail.iter_attachments()] == [
        ("Fernwaermepreise.pdf", Path("out/letters/2.pdf").read_bytes()),
        ("GAP Wärme.pdf", Path("GAP Wärme.pdf").read_bytes()),
    ]
    # A letter's sheet, two for the flyer, and one for Nord's plan.
    assert re.search(r"Standardbrief.* 1 +3 .*\n +Kompaktbrief.* 1 +4 ", result.out)
    output_of("pdftoppm", "-r", "10", "-gray", "out/print/part-0001.pdf", "page")
    pages = [Image.open(path) for path in sorted(Path().glob("page-*"))]
    black = [round(sum(page.histogram()[:64]) / (page.width * page.height), 1) for page in pages]
    assert black == [0, 0, 1, 0.5, 1, 0, 1, 0, 0, 0, 1, 0.5, 1, 0]


@pytest.mark.usefixtures("_files")
@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"Text", "not a PDF"),
        (pdf_of(), "has 0 pages"),
        (pdf_of((99, 99), encryption=pikepdf.Encryption(user="x", owner="x")), "needs a password"),
    ],
    ids=["text", "empty", "password"],
)
def test_a_flyer_that_cannot_be_printed(notices, write, content, words):
    write(content, "plan.pdf")
    result = notices(ROWS, header=HEADER, tariff=SMALL_TARIFF + NETWORKS + MAILINGS)
    assert re.search(rf"tarif.yaml:\d+: error: plan.pdf .*{words}.*\[bad-enclosure\]", result.err)
    assert not Path("out").exists()


@pytest.mark.usefixtures("_files")
def test_only_this_changes_mailing_outdates_the_letters(write):
    def origins(more=""):
        loaded = read_tariff(write(SMALL_TARIFF + NETWORKS + MAILINGS + more))
        return letters_origin(loaded, NOW), sheet_origin(loaded, NOW)

    letters, sheet = origins()
    assert origins("    2027-01-01: {texts: {subject: Später}}\n") == (letters, sheet)
    write(pdf_of((99, 99)), "plan.pdf")
    assert origins()[0] != letters
    assert origins()[1] == sheet


def waiving(stated, more=""):
    text = SMALL_TARIFF.replace("adjusts: [01.01.]}", f"adjusts: [01.01.], stated: {stated}}}")
    return text.replace("symbols:", f"{more}symbols:") + NETWORKS


@pytest.mark.parametrize(
    "stated",
    [
        "{2026-01-01: {net: {nord: 10.50, sued: 10.00}, reason: Deckel}}",
        "{2026-01-01: {nord: {net: 10.50, reason: Deckel}, sued: {net: 10.00, reason: Deckel}}}",
        "{nord: {2026-01-01: {net: 10.50, reason: Deckel}}, sued: {2026-01-01: {net: 10, reason: Deckel}}}",
    ],
)
def test_a_network_without_a_waiver_needs_no_entry(run, write, stated):
    prices = run("prices", write(waiving(stated)), "--on", NOW, "--price", "AP", "--json").json
    assert [price["net"] for price in prices["prices"]] == ["10.50", "10.00", "11.00"]


def test_a_figure_without_a_reason_must_name_every_network(run, write):
    result = run("prices", write(waiving("{2026-01-01: {nord: 11.00, sued: 11.00}}")), "--on", NOW)
    assert "[missing-value]" in result.err


@pytest.mark.slow
def test_a_waiver_is_on_page_one(notices):
    stated = "{2026-01-01: {net: {nord: 10.50, sued: 10.00}, reason: Deckel}}"
    result = notices(ROWS, "--no-sheet", header=HEADER, tariff=waiving(stated))
    assert "einzeln gesetzt                    0" in result.out
    first, second = pdf_pages("out/letters/1.pdf")
    # 0,50 ct * 20.000 kWh * 1,19
    assert (
        "Wir berechnen Ihnen weniger, als die Preisformel ergibt: beim Arbeitspreis 12,50 statt 13,09 "
        "ct/kWh brutto. Auf ein volles Jahr gerechnet sparen Sie durch unseren Verzicht 119,00 €."
    ) in first
    assert "Arbeitspreis: unser Verzicht (Deckel) −119,00 €" in second
    assert "steht am Anfang" not in second
    assert re.search("11,90 statt 13,09 .* Verzicht 238,00 €", letter(2))
    assert not re.search("(?i)verzicht|Deckel", letter(3))


@pytest.mark.slow
def test_a_bonus_in_percent_follows_the_waiver_and_is_no_falling_price(notices):
    bonus = '  B: {name: Treuebonus, unit: ct/kWh, formula: "-0,1 * AP"}\n'
    stated = "{2026-01-01: {net: {nord: 10.50}, reason: Deckel}}"
    notices(ROWS, "--no-sheet", header=HEADER, tariff=waiving(stated, bonus))
    assert "durch unseren Verzicht 107,10 €" in letter(1)  # 0,45 ct * 20.000 kWh * 1,19
    assert re.search("Verzicht .Deckel. −119,00 €.* insgesamt sparen, steht am Anfang", letter(1))
    assert "steigen die Preise für Ihre Fernwärme." in letter(3)
    assert not re.search(r"Brennstoffkosten.*beim Treuebonus", letter(3))


@pytest.mark.slow
def test_a_waiver_that_keeps_every_price_is_worth_a_letter(notices):
    frozen = """\
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.],
               stated: {2026-01-01: {net: 10.00, reason: Deckel}}}
        symbols:
          G: {name: Gasindex, base: 100, means: {2025-01-01: 100, 2026-01-01: 110}}
    """
    assert notices(["15;10000"], "--no-sheet", tariff=tariff(frozen)).status == 0
    assert re.search("Wärme gleich.*so viel wie bisher.*unseren Verzicht 119,00 €", letter(1))
    assert "Deckel" in Path("out/announcement.txt").read_text(encoding="utf-8")


@pytest.mark.slow
def test_a_short_waiver_has_its_last_day_and_a_surcharge_takes_from_the_saving(notices):
    stated = "{2026-01-01: {net: 10.50, reason: Deckel}, 2026-04-01: 11.00}"
    more = "  MP: {name: Messpreis, unit: €/a, base: 50, formula: MP_0, stated: {2026-01-01: {net: 110, reason: Mehr}}}\n"
    notices(
        ["nord;15;20000;", "nord;15;10000;"],
        "--no-sheet",
        header=HEADER,
        tariff=waiving(stated, more),
    )
    # (100 € - 60 €) * 1,19. The second customer saves 50 €, and pays 60 € more.
    assert re.search("zunächst bis zum 31. März 2026. .* Verzicht 47,60 €", letter(1))
    assert "sparen" not in letter(2)


@pytest.mark.slow
def test_waivers_that_end_on_different_days(notices):
    stated = "{2026-01-01: {net: 10.50, reason: Deckel}, 2026-04-01: 11.00}"
    more = "  MP: {name: Messpreis, unit: €/a, base: 50, formula: MP_0, stated: {2026-01-01: {net: 40, reason: Hilfe}}}\n"
    notices(ROWS[:1], "--no-sheet", header=HEADER, tariff=waiving(stated, more))
    assert "brutto. Beim Arbeitspreis gilt das zunächst bis zum 31. März 2026. Auf ein" in letter(1)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("amended", "cause"),
    [
        ("", r"Arbeitspreis \(AP\).* 10,00 10,20 \+23,80 €"),  # 0,20 ct * 10.000 kWh * 1,19
        ("Z: {formula: AP * 2}", r" Zuschlag \+1.237,60 €"),  # (20,40 ct - 10 ct) * the same
    ],
)
def test_a_new_clause_gets_no_credit_for_a_waiver_in_another_price(notices, amended, cause):
    text = f"""\
        prices:
          AP: {{name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.]}}
          Z: {{name: Zuschlag, unit: ct/kWh, formula: AP * 1, adjusts: [01.01.]}}
        symbols:
          G: {{name: Gasindex, base: 100, means: {{2025-01-01: 100, 2026-01-01: 110}}}}
        amendments:
          2026-01-01:
            reason: Neu
            prices:
              AP: {{formula: "AP_0 * (0,5 + 0,5 * G/G_0)", stated: {{2026-01-01: {{net: 10.20, reason: Deckel}}}}}}
              {amended}
    """
    result = notices(["15;10000"], "--no-sheet", tariff=tariff(text))
    assert result.status == 0, result.err
    # The old clause gives 11,00 ct, the new one 10,50 ct, and 10,20 ct are charged.
    assert "Neue Klausel −59,50 €" in letter(1)
    assert "unser Verzicht (Deckel) −35,70 €" in letter(1)
    assert re.search(cause, letter(1))


@pytest.mark.slow
def test_the_yearly_cost_stays_on_page_one_and_zero_prices_are_left_out(notices):
    more = "".join(f"  U{n}: {{name: Umlage {n}, unit: ct/kWh, base: 0.{n}}}\n" for n in range(13))
    rows = (
        "Kundennummer;Firma;Adresszusatz;Nachname;Straße;PLZ;Ort;Leistung;Verbrauch;Abschlag;Vertragsnummer\n"
        "1;Wohnungsbaugenossenschaft Glück Auf und Umgebung eG;c/o Hausverwaltung;Mustermann;"
        "Straße der Deutschen Einheit 111;01234;Ort;15;20000;900;V-1\n"
    )
    result = notices(rows, "--no-sheet", tariff=SMALL_TARIFF.replace("symbols:", f"{more}symbols:"))
    assert result.status == 0, result.err
    assert re.search("Jahreskosten bei.*Abschlag.*Umlage 1 ", pdf_pages("out/letters/1.pdf")[0])
    assert "Umlage 0" not in letter(1) + Path("out/announcement.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "whole",
    [
        "DE02 1203 0000 0000 2020 51",
        "1. Januar 2027",
        "1. 1. 2027",
        "12 500,50 Euro",
        "€ 12,50",
        "EUR 1,50",
        "15. Jan. 2027",
        "1,5 Mio. €",
    ],
)
def test_what_never_breaks(whole):
    assert german.unbroken(f"am {whole} und").split(" ") == [
        "am",
        whole.replace(" ", "\u00a0"),
        "und",
    ]
