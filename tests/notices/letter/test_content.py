"""What a run writes."""

import email
import email.policy
import re
from datetime import date
from hashlib import sha256
from pathlib import Path

import pikepdf
import pytest
from support import SMALL_TARIFF, TARIFFS, assert_pdfa_and_ua, output_of, pdf_pages, tariff

from preisblatt.notices.letter import legal_checks
from preisblatt.tariff.loading.loader import read_tariff

MM = 25.4 / 72


def letter(number=1):
    return " ".join(pdf_pages(f"out/letters/{number}.pdf"))


@pytest.mark.slow
def test_the_example_run(run, write, manifest):
    customers = TARIFFS / "customers/musterstadt.csv"
    result = run(
        "notices", TARIFFS / "musterstadt.yaml", customers, "--on", "2027-01-01", "--out", "out"
    )
    assert result.status == 0, result.err
    rows = manifest()
    # 27000 * (0,1367 + 0,00976) + 15 * 56,86 + 101,64 = 4908,96; with the new prices 5065,88
    assert [
        rows[0][key] for key in ("Kundennummer", "Jahreskosten bisher", "Jahreskosten neu")
    ] == ["000101", "5841,66", "6028,40"]
    assert rows[0]["Abschlag neu"] == "501,00"  # 485 * 6028,40 / 5841,66 = 500,504
    for row in rows:
        assert sha256(Path("out", row["Datei"]).read_bytes()).hexdigest() == row["SHA-256"]
        assert len(pdf_pages(Path("out", row["Datei"]))) == int(row["Seiten"])
    # 15,148 * 1,19 = 18,026, but 16,77 + 1,259 = 18,029
    for text in (letter("000101").partition("Anlage")[0], Path("out/announcement.txt").read_text()):
        assert re.search("18,026.*zählen wir die Nettopreise zusammen", text, re.DOTALL)
    first, second, *enclosure = pdf_pages("out/letters/000101.pdf")
    assert "zahlen Sie 186,74 € mehr im Jahr, das sind 15,56 € im Monat." in first
    assert "Das liegt vor allem daran, dass Erdgas teurer geworden ist." in first
    assert "Abschlag, monatlich 485,00 € 501,00 €" in first
    assert "erstmals am 15. Januar 2027 fällig" in first
    assert "Erdgasindex (G) Brennstoff 175,5 184,7 +94,78 €" in second  # 0,295 * 270 * 1,19
    assert re.search("Zusammen \\+186,74 €.*beim Arbeitspreis 70,9 %", second)
    assert "(B − A)" not in first + second
    assert re.search(r"Anhang mit.*unter https://.*\(B − A\)", " ".join(enclosure))
    assert not re.search("Einfamilienhaus|Oktober 2025 178,0|Gründe:", " ".join(enclosure))
    assert {row["Seiten"] for row in rows} == {"6"}
    assert re.search(r"Standardbrief \(bis 20 g\) +4 +3 +ca. 19 g", result.out)
    assert " 0,0" not in Path("out/announcement.txt").read_text()
    assert "Sehr geehrter Herr Dr. Şahin," in letter("000102")
    assert "Frau Małgorzata Łukasiewicz" in letter("000103")
    assert "Familie Nguyễn" in letter("000104")
    assert "1010 WIEN ÖSTERREICH" in letter("000106")
    assert (
        "Arbeitspreis: 16,77 ct/kWh brutto, 14,09 netto" in Path("out/announcement.txt").read_text()
    )
    assert_pdfa_and_ua("out/letters/000102.pdf", "out/letters/000106.pdf", "out/announcement.pdf")


@pytest.mark.slow
def test_prices_reasons_cost_and_instalment(notices):
    result = notices(
        ["15;10.000;100", "30;;", ";;"],
        "--no-sheet",
        "--column",
        "Leistung=kW",
        "--column",
        "Verbrauch=kWh",
        header="kW;kWh;Abschlag",
    )
    assert result.status == 0, result.err
    own = letter(1)
    assert "zum 1. Januar 2026 steigen die Preise" in own
    assert "Grundpreis bis 20 kW 50,00 55,00 59,50 65,45" in own
    assert "über 20" not in own
    assert "Gesamtpreis" not in own
    assert "2.082,50 € 2.290,75 € +208,25 € +10,0 %" in own  # (1000 + 750) * 1,19, and a tenth more
    assert "Abschlag 100,00 € 110,00 €" in own
    assert "Gasindex (G) Brennstoff 100 115 +89,25 €" in own  # 0,75 ct * 10.000 * 1,19
    assert "Marktindex (W) 100 105 +119,00 €" in own  # (0,25 ct * 10.000 + 5 € * 15) * 1,19
    assert "beträgt beim Arbeitspreis 75,0 %" in own
    assert "Register: HRB 1" in own
    assert "Anlage" not in own
    assert re.search("54.000 kWh, 30 kW.*mit einem Richtwert", letter(2))
    assert re.search("27.000 kWh, 15 kW.*Standardfall.*bis 20 kW.*über 20 bis 500 kW", letter(3))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("prices", "words"),
    [
        ((9, 9), "sinken die Preise"),
        ((9, 11), "Ein Teil steigt, ein Teil sinkt"),
        ((10, 10), "bleiben Ihre Preise für die Wärme gleich"),
        ((11, 10), "leider teurer ab 1. Januar 2026: 11,00 ct/kWh"),
    ],
)
def test_the_wording_follows_the_customers_own_network(notices, prices, words):
    stated = "{2025-01-01: 10, 2026-01-01: {a: %s, b: 12}}"
    body = f"""
        networks: {{a: Nord, b: Süd}}
        notices: {{enclose_sheet: false, texts: {{up: "leider teurer ab {{valid_from}}: {{A.net}}"}}}}
        prices:
          A: {{name: A, unit: ct/kWh, stated: {stated % prices[0]}}}
          M: {{name: M, unit: €/a, by: meter, rows: [{{label: Qn 1, stated: 77}}, {{label: Qn 2, stated: {stated % prices[1]}}}]}}
    """
    notices(["nord;qn2;1000"], header="Netz;Zähler;Verbrauch", tariff=tariff(body))
    assert words in letter()
    assert not re.search("12,00|77,00", letter())


@pytest.mark.slow
def test_vat_alone(notices, run):
    notices(
        ["1;1000"], tariff=tariff("prices: {A: {name: A, unit: ct/kWh, stated: 10}}", "2024-01-01")
    )
    assert (
        run("notices", "tarif.yaml", "kunden.csv", "--on", "2024-04-01", "--out", "out").status == 0
    )
    assert re.search(
        "ändert sich die Umsatzsteuer.*107,00 € 119,00 €.*steigt von 7 % auf 19 %", letter()
    )


@pytest.mark.slow
@pytest.mark.parametrize(("form", "top"), [("B", 62.7), ("A", 44.7)])
def test_the_address_lies_in_the_window(notices, form, top):
    company = "Wohnungsbaugenossenschaft Vereinigte Werkstätten am Wasserwerk eG"
    head = "Kundennummer;Firma;Name;Zusatz;Straße;PLZ;Ort;Land\n"
    rows = f"1;Qa;Qb;Qc;Qd;1010;Qe;Qfff\n2;{company} {company};Qb;Qc;Qd;1010;Qe;Qfff\n"
    notices(head + rows, "--no-sheet", tariff=SMALL_TARIFF + f"notices: {{form: {form}}}")
    for number, count in ((1, 7), (2, 18)):
        page = output_of("pdftotext", "-bbox", "-l", 1, f"out/letters/{number}.pdf", "-")
        words = re.findall(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<', page)
        boxes = [
            [float(n) * MM for n in box]
            for *box, word in words
            if word in company.split() or re.fullmatch("Q[a-fA-F]+|1010", word)
        ]
        assert len(boxes) == count
        left, upper, right, lower = zip(*boxes, strict=True)
        assert min(left) == pytest.approx(25, abs=0.1)
        assert max(right) <= 105
        assert top <= min(upper) < max(lower) <= top + 27.3


@pytest.mark.slow
def test_mail_and_print_files(notices, manifest):
    rows = [
        "15;1000;a@bücher.example;",
        "15;2000;;",
        "15;3000;c@x.example;Post",
        "30;4000;;",
        "15;5000;;",
    ]
    notices(rows, "--part-size", 4, header="Leistung;Verbrauch;E-Mail;Versand")
    assert [row["Versanddatei"] for row in manifest()] == [
        "email/1.eml",
        *["print/part-0001.pdf"] * 3,
        "print/part-0002.pdf",
    ]
    message = email.message_from_bytes(
        Path("out/email/1.eml").read_bytes(), policy=email.policy.strict
    )
    assert (message["To"], message["From"]) == (
        "a@xn--bcher-kva.example",
        "Stadtwerke Test <post@test.example>",
    )
    assert "Sehr geehrte Frau Muster1," in message.get_body().get_content()
    assert [part.get_content() for part in message.iter_attachments()] == [
        Path("out/letters/1.pdf").read_bytes()
    ]

    expected = []
    for number in (2, 3, 4):
        for page in pdf_pages(f"out/letters/{number}.pdf"):
            expected += [""] * (len(expected) % 2 if "Seite 1 von" in page else 0) + [page]
    assert pdf_pages("out/print/part-0001.pdf") == expected + [""] * (len(expected) % 2)
    with pikepdf.open("out/print/part-0001.pdf") as pdf:
        assert pdf.check_pdf_syntax() == []
        fonts = [o for o in pdf.objects if isinstance(o, pikepdf.Stream) and "/Length1" in o]
    assert len(fonts) == 2  # regular and bold, for the sheet and two shapes of letter together


@pytest.mark.slow
def test_a_sample_shows_different_letters_and_gives_way_to_the_run(notices, manifest):
    rows = ["15;2000", "15;3000", "30;4000"]
    assert "Probeabzüge" in notices(rows, "--sample", 2, "--no-sheet").out
    assert [row["Kundennummer"] for row in manifest()] == ["1", "3"]
    assert not Path("out/print").exists()
    assert notices(rows, "--no-sheet").status == 0
    assert len(manifest()) == 3


def test_no_change_no_letters(notices, run):
    notices(["1;x"])
    result = run("notices", "tarif.yaml", "kunden.csv", "--on", "2026-02-01")
    assert result.status == 1
    assert "start on 2026-01-01" in result.err


@pytest.mark.parametrize(
    ("dated", "late"), [(date(2025, 12, 18), False), (date(2025, 12, 19), True)]
)
def test_the_notice_period_counts_working_days(write, dated, late):
    # From Friday the 19th: 22, 23, 24 and, after Christmas and the weekend, 29 December.
    terms = read_tariff(write(SMALL_TARIFF + "notices: {notice_weeks: 1}")).terms
    assert [f.code for f in legal_checks.check(terms, dated, date(2026, 1, 1))] == [
        "notice-period"
    ] * late


@pytest.mark.slow
def test_a_share_that_is_unknown_or_hidden_in_another_price_is_not_called_nothing(notices):
    body = """
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.], stated: {2026-01-01: {net: 12, reason: Deckel}}}
          WW: {name: Wasserpreis, unit: €/a, formula: AP * 12 + L / 20, adjusts: [01.01.]}
          GP: {name: Grundpreis, unit: €/a, base: 10, formula: GP_0 * X/X_0, adjusts: [01.01.]}
        symbols:
          G: {name: Gasindex, role: fuel, base: 100, values: {2025-01-01: 100, 2026-01-01: 130}}
          L: {name: Lohnindex, role: cost, values: {2025-01-01: 100, 2026-01-01: 101}}
          X: {name: Holzindex, role: fuel, base: 100, means: {2025-01-01: 100}}
        amendments:
          2026-01-01: {reason: Lohn., prices: {GP: {formula: GP_0 * L/100}}}
    """
    notices(["15;9000"], "--no-sheet", tariff=tariff(body))
    assert "keinen Anteil" not in letter().partition("Änderung der Klausel")[0]
    assert "Beim Grundpreis können wir den Anteil der Brennstoffkosten nicht angeben" in letter()
    assert "Arbeitspreis: unser Verzicht (Deckel) −107,10 €" in letter()  # 1 ct * 9.000 * 1,19


@pytest.mark.slow
def test_a_released_heading_that_links_to_the_amendment_works_in_the_enclosure(notices, write):
    heading = '<h1>Preise</h1><p><a href="#aenderung">Was sich ändert</a></p>'
    write(f"{{% block heading %}}{heading}{{% endblock %}}", "templates/sheet.html")
    amendment = "amendments: {2026-01-01: {reason: Neu., prices: {AP: {base: 11}}}}"
    assert notices(["15;9000"], tariff=SMALL_TARIFF + amendment).status == 0
    assert "Was sich ändert" in letter()
