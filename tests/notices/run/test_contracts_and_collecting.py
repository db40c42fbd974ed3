"""Letters to special contracts, and one letter for many. All customers are made up.

With 10 kW and 20.000 kWh, the tariff costs 2.975,00 € and then 3.272,50 €. The contract S-17 costs
2.380,00 € and then 2.618,00 €.
"""

import csv
import email
from email import policy
from io import BytesIO
from pathlib import Path

import openpyxl
import pikepdf
import pytest
from support import SMALL_TARIFF, assert_pdfa_and_ua, pdf_pages

pytestmark = pytest.mark.slow

HEADER = "Kundennummer;Vertragsnummer;Firma;Straße;PLZ;Ort;Lieferstelle;kW;Verbrauch (kWh);Abschlag;E-Mail\n"
TABLE = "Vertragsnummer;AP.base;GP.1.base;Gültig ab\nS-17;8,00;40\nS-99;7\n"


def row(number, contract, mail="", name="Wohnbau eG", place=None, kwh=20000):
    place = place or f"Haus {contract}"
    return f"{number};{contract};{name};Weg 1;01234;Ort;{place};10;{kwh};250;{mail}\n"


@pytest.fixture
def notices(run, write):
    write(SMALL_TARIFF + "contracts: sv.csv\n")
    write(TABLE, "sv.csv")

    def notices(rows, *options, header=HEADER, dated="2025-11-03"):
        Path("kunden.csv").write_text(header + "".join(rows), encoding="utf-8")
        on = "--on", "2026-01-01", "--date", dated
        return run("notices", "tarif.yaml", "kunden.csv", *on, "--out", "out", *options)

    return notices


def table(name, *columns):
    with Path("out", name).open(encoding="utf-8-sig") as file:
        return [
            " ".join(own[key] for key in columns) for own in csv.DictReader(file, delimiter=";")
        ]


def text(name):
    return " ".join(pdf_pages(f"out/{name}.pdf"))


def lacking(whole, *parts):
    return [part for part in parts if part not in whole]


def test_a_special_contract_gets_letter_and_sheet_on_its_own_terms(notices):
    result = notices([row("001", "V-1"), row("002", "S-17")])
    assert result.status == 0, result.err
    assert "sv.csv:3: warning: No row of the list" in result.err
    assert table("manifest.csv", "Jahreskosten bisher", "Jahreskosten neu", "Abschlag neu") == [
        "2975,00 3272,50 275,00",
        "2380,00 2618,00 275,00",
    ]
    own = text("letters/002")
    assert lacking(own, "2.618,00 €", "Klein, Sondervertrag S-17", "8,80") == []
    assert ("11,00" in own, "S-99" in own) == (False, False)
    for public in (text("letters/001"), text("announcement"), Path("out/preise.csv").read_text()):
        assert lacking(public, "11,00", "8,80", "S-17") == ["8,80", "S-17"]
    assert_pdfa_and_ua("out/letters/002.pdf")


def test_no_special_contract_gets_the_usual_prices_by_mistake(notices, write):
    without = HEADER.replace("Vertragsnummer", "Notiz")
    assert (
        "lacks these columns: Vertragsnummer" in notices([row("002", "S-17")], header=without).err
    )
    for cells, words in [("acht", "Special contract S-17"), ("8;;01.01.2026", "no price before")]:
        write(TABLE.replace("8,00;40", cells), "sv.csv")
        result = notices([row("001", "V-1"), row("002", "S-17")])
        assert (result.status, lacking(result.err, "kunden.csv:3: error", words)) == (1, [])


def test_a_contract_that_names_its_customer_is_for_no_other(notices, write):
    write("Vertragsnummer;Kundennummer;AP.base\n1;500;8\n", "sv.csv")
    assert "is for the customer 500" in notices([row("400", "001")], "--check").err
    assert notices([row("0500", "001")], "--check").status == 0


def test_two_customers_never_share_a_letter(notices):
    rows = [row("7", "2"), row("7", "1", name="Andere KG"), row("7-1", "A"), row("7-1", "B")]
    assert notices(rows, "--collect", "--no-sheet").status == 0
    assert [own[8:-4] for own in table("manifest.csv", "Datei")] == ["7-2", "7-1", "7-1-A", "7-1-A"]


def test_rewritten_emails_are_known_by_their_contracts(notices, run, smtp):
    server, one, other = smtp(), "a@kunden.example", "b@kunden.example"
    send = "send", "out", "--smtp", server.address, "--per-minute", 6000, "--rewritten", "skip"
    rows = [row("001", "V-1", one), row("001", "V-2", one)]
    assert [notices(rows, "--collect").status, run(*send).status] == [0, 0]
    rows.append(row("001", "V-3", other, name="Andere KG"))
    assert [notices(rows, "--replace").status, run(*send).status] == [0, 0]
    assert server.mailbox.recipients == [one, other]


def test_an_edit_of_a_contract_outdates_its_letter(
    notices, run, write, monkeypatch, tmp_path_factory
):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    assert [notices([row("002", "S-17")]).status, run("archive", "init").status] == [0, 0]
    write(TABLE.replace("8,00", "8,10"), "sv.csv")
    assert "[prices-differ]" in run("archive", "add", "out").err
    write(TABLE, "sv.csv")
    assert run("archive", "add", "tarif.yaml", "--on", "2026-01-01").status == 0
    assert [run("archive", "add", "out").status, run("archive", "verify").status] == [0, 0]
    write(TABLE.replace("8,00", "8,10"), "sv.csv")
    assert "rested on other terms of the special contract S-17" in run("check", "tarif.yaml").out
    write(TABLE.replace("S-17", "S-18"), "sv.csv")
    assert "S-17, which the table no longer has" in run("check", "tarif.yaml").out
    write(TABLE.replace("8,00", "8,10"), "sv.csv")
    assert notices([row("002", "S-17")], "--replace", dated="2025-11-10").status == 0
    assert "ersetzt unser Schreiben vom 3. November 2025" in text("letters/002")


def test_contracts_with_one_number_and_recipient_share_a_letter(notices):
    rows = [
        row("001", "V-1"),
        row("002", "V-2", name="Einzeln GmbH"),
        row("001", "S-17", name="WOHNBAU  eG"),
        row("001", "V-3", kwh=""),
        row("003", "V-4"),
        row("003", "V-5", name="Verwaltung KG"),
    ]
    result = notices(rows, "--collect", "--part-size", 2)
    assert result.status == 0, result.err
    assert table("manifest.csv", "Datei", "Jahreskosten neu") == [
        "letters/001.pdf 3272,50",
        "letters/001.pdf 2618,00",
        "letters/001.pdf 3010,70",  # with 18.000 kWh: (1.980 + 550) * 1,19
        "letters/002.pdf 3272,50",
        "letters/003-V-4.pdf 3272,50",
        "letters/003-V-5.pdf 3272,50",
    ]
    assert table("abrechnung.csv", "Vertragsnummer")[:4] == ["V-1", "S-17", "V-3", "V-2"]
    assert lacking(" ".join(result.out.split()), "Briefe 4", "Verträge in diesen Briefen 6") == []
    letter = text("letters/001")
    parts = "3 Verträge zusammen 809,20 € mehr", "Zusammen 8.092,00 8.901,20 +809,20 750,00 825,00"
    assert lacking(letter, *parts, "Haus S-17", "angenommen)") == []
    pages = pdf_pages("out/print/part-0001.pdf")
    starts = [n for n, page in enumerate(pages) if "Preisblatt Fernwärme Klein" in page[:200]]
    assert (len(starts), [n % 2 for n in starts]) == (3, [0, 0, 0])  # two, and 002's
    with pikepdf.open("out/letters/001.pdf") as pdf:
        assert sorted(pdf.attachments) == [
            "1-tarif.yaml",
            "1-werte.json",
            "tarif.yaml",
            "werte.json",
        ]
    assert_pdfa_and_ua("out/letters/001.pdf")


def test_the_table_goes_with_the_email_which_is_sent_once(notices, write, run, smtp):
    write(SMALL_TARIFF + "notices: {collect: true}\n")
    rows = [row("001", f"V-{n}", "wb@kunden.example", place=f"=1+{n}") for n in (1, 2)]
    assert notices(rows).status == 0
    message = email.message_from_bytes(
        Path("out/email/001.eml").read_bytes(), policy=policy.default
    )
    assert lacking(message.get_body().get_content(), "bei 2 Verträgen", "6.545,00") == []
    _letter, attached = message.iter_attachments()
    sheet = openpyxl.load_workbook(BytesIO(attached.get_content())).active
    assert (attached.get_filename(), sheet["A2"].data_type) == ("Lieferstellen.xlsx", "s")
    assert [(own[0], *own[4:9]) for own in sheet.iter_rows(min_row=2, values_only=True)] == [
        ("=1+1", 2975, 3272.5, 297.5, 250, 275),
        ("=1+2", 2975, 3272.5, 297.5, 250, 275),
        ("Zusammen", 5950, 6545, 595, 500, 550),
    ]
    server = smtp()
    assert run("send", "out", "--smtp", server.address, "--per-minute", 6000).status == 0
    assert server.mailbox.recipients == ["wb@kunden.example"]


def test_a_collected_letter_tells_what_a_waiver_saves(notices, write):
    cap = "[01.01.], stated: {2026-01-01: {net: 10.5, reason: Deckel}}}"
    write(SMALL_TARIFF.replace("[01.01.]}", cap, 1))
    assert notices([row("001", "V-1"), row("001", "V-2")], "--collect", "--no-sheet").status == 0
    # 40.000 kWh * 0,5 ct * 1,19
    assert lacking(text("letters/001"), "Ihre beiden Verträge", "weniger, als", "238,00 €") == []


def test_a_projects_own_blocks_frame_a_collected_letter(notices, write):
    write("{% block closing %}<p>Eigener Schluss</p>{% endblock %}", "templates/letter.html")
    rows = [row("001", "V-1"), row("001", "V-2"), row("002", "V-3")]
    assert notices(rows, "--collect", "--sample", 1).status == 0
    assert lacking(text("letters/001"), "Eigener Schluss", "Haus V-2") == []
    write("{% block content %}<p>Alles eigen</p>{% endblock %}", "templates/letter.html")
    assert "[bad-template]" in notices(rows, "--collect").err


def test_five_hundred_contracts_in_one_letter(notices):
    result = notices([row("001", f"V-{n}") for n in range(500)], "--collect", "--part-size", 100)
    assert result.status == 0, result.err
    assert set(table("manifest.csv", "Datei")) == {"letters/001.pdf"}
    assert (
        lacking(text("letters/001"), "500 Verträge zusammen 148.750,00 € mehr", "Haus V-499") == []
    )
