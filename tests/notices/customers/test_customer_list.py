"""The customer list."""

import io
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SMALL_TARIFF

from preisblatt import PreisblattError
from preisblatt.documents.rendering.fonts import Typeface
from preisblatt.findings import Findings
from preisblatt.notices.customers.address import DIN_SIZES, AddressWindow
from preisblatt.notices.customers.columns import ListColumns
from preisblatt.notices.customers.customer_list import CustomerList, ListOptions
from preisblatt.notices.customers.list_survey import ListSurvey
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.tariff.loading.loader import read_tariff

HEAD = (
    "Kundennummer;Anrede;Nachname;Straße;PLZ;Ort;Anschlussleistung (kW);Verbrauch (kWh);Abschlag\n"
)
LIST = HEAD + "007;Frau;Müller;Weg 1;01067;Dresden;12,5;27.000;1.200,00\n"


def known(write):
    return ListColumns([read_tariff(write(SMALL_TARIFF)).terms], date(2026, 1, 1))


def read(write, content):
    customers = CustomerList(write(content, "k"), known(write), ListOptions())
    survey, findings = ListSurvey(customers), Findings()
    rows, window = list(survey.rows()), AddressWindow(Typeface(), DIN_SIZES)
    found = [survey.reader().customer(row, window, findings) for row in rows]
    return found, [finding.code for finding in findings]


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "warnings"),
    [
        (LIST.encode("utf-8-sig"), []),
        (LIST.replace(";", "\t").encode("utf-16"), []),
        (
            (
                "Export;;\r\n\r\n" + HEAD.upper() + "\r\n" + LIST.removeprefix(HEAD) + ";;;\r\n"
            ).encode("cp1252"),
            [],
        ),
        (HEAD.replace(";", ",") + "007,Frau,Müller,Weg 1,01067,Dresden,12.5,27000,1200.00\n", []),
        (LIST.replace("27.000", "27.000 kWh").replace("1.200,00", "1.200,– €"), []),
        (LIST.replace("01067", "1067"), ["short-postcode"]),
        (
            workbook(
                ["Titel"],
                HEAD.split(";"),
                ["007", "Frau", "Müller", "Weg 1", 1067, "Dresden", 12.5, 27000, 1200],
            ),
            ["short-postcode"],
        ),
    ],
    ids=range(7),
)
def test_lists_as_they_are_saved(write, content, warnings):
    [customer], codes = read(write, content)
    assert (customer.number, customer.address.lines) == (
        "007",
        ("Frau Müller", "Weg 1", "01067 Dresden"),
    )
    assert (customer.values["kW"], customer.values["kWh"], customer.instalment) == (
        Decimal("12.5"),
        27000,
        1200,
    )
    assert codes == warnings


def test_a_workbooks_fractions_do_not_make_the_point_a_decimal_mark(write):
    stored = ["1", "Frau", "M", "W", "01234", "O", 12.5, 18400.5, 120.5]
    typed = ["2", "Frau", "M", "W", "01234", "O", 15, "27.000", "4.800"]
    (_first, second), codes = read(write, workbook(HEAD.split(";"), stored, typed))
    assert (second.values["kWh"], second.instalment, codes) == (27000, 4800, [])


def test_a_point_is_no_thousands_point_beside_decimal_points(write):
    assert read(write, LIST.replace("12,5", "12.5").replace("1.200,00", "9")) == (
        [None],
        ["ambiguous-number"],
    )


@pytest.mark.parametrize(
    ("cells", "salutation"),
    [
        ("Herrn;;Max;Muster;", "Sehr geehrter Herr Muster,"),
        (";;Kim;Muster;", "Guten Tag Kim Muster,"),
        ("Frau;Erika Muster;;;", "Guten Tag Erika Muster,"),
        ("Firma;Muster AG;;;", "Sehr geehrte Damen und Herren,"),
        ("Herr Dr.;Muster;;;", "Sehr geehrter Herr Dr. Muster,"),
        ("Herr und Frau;;;Meier;", "Sehr geehrte Frau Meier, sehr geehrter Herr Meier,"),
        ("Erbengemeinschaft;;Max;Meier;", "Sehr geehrte Damen und Herren,"),
        (";;;;Muster AG", "Sehr geehrte Damen und Herren,"),
    ],
)
def test_salutations(write, cells, salutation):
    [customer], _codes = read(
        write,
        f"Kundennummer;Anrede;Name;Vorname;Nachname;Firma;Straße;PLZ;Ort\n1;{cells};W;01234;O",
    )
    assert customer.address.salutation == salutation


def test_no_sheet_of_a_workbook_is_dropped_in_silence(write):
    book = openpyxl.Workbook()
    book.active.append(["Hinweise"])
    for name in ("Nord", "Süd"):
        sheet = book.create_sheet(name)
        sheet.append(HEAD.split(";"))
        sheet.append(["1", "Frau", "M", "W", "01234", "O", 15, 27000.1234567, 1000 / 12])
        book.save(name)
    [customer], _codes = read(write, Path("Nord").read_bytes())
    assert (str(customer.values["kWh"]), str(customer.instalment)) == ("27000.123", "83.33")
    assert CustomerList(Path("Nord"), known(write), ListOptions()).other_sheets == ["Sheet"]
    with pytest.raises(PreisblattError, match="Nord, Süd"):
        read(write, Path("Süd").read_bytes())


@pytest.mark.slow
def test_megawatt_hours_are_converted(notices, manifest):
    notices(
        ["15;27,5"],
        "--column",
        "Verbrauch=Menge (MWh)",
        "--no-sheet",
        header="Leistung;Menge (MWh)",
    )
    assert manifest()[0]["Jahreskosten bisher"] == "4165,00"  # (2750 + 750) * 1,19


BAD = """\
Kundennummer;Name;Straße;PLZ;Ort;Leistung;Verbrauch;E-Mail
=1+1;Gut;W;01234;O;15;9000;
a;X;W;01234;O;15;9000;
A;X;W;01234;O;15;9000;
3;X;W;123;O;viel;-5;
4;X;W;01234;O;501;900000;
5;王;W;01234;O;15;9000;
6;X;W;01234;O;15;9000;"a@b.example
Bcc: c@d.example"
;;W;01234;O;15;9000;
../../x;Gut;W;01234;O;15;9000;
"""


@pytest.mark.slow
@pytest.mark.parametrize("batches", [(), ("--part-size", 2, "--jobs", 2)])
def test_every_bad_row_is_named_and_nothing_is_written(notices, batches):
    result = notices(BAD, *batches)
    assert result.status == 1
    assert re.findall(r"kunden.csv:(\d+): error", result.err) == [
        "3",
        "4",
        "5",
        "5",
        "5",
        "6",
        "7",
        "8",
        "10",
        "10",
    ]
    for words in (
        "several rows: 3, 4",
        "PLZ '123'",
        "Anschlussleistung: 'viel'",
        "no row for 501 kW",
        "U+738B",
    ):
        assert words in result.err
    assert not Path("out").exists()


@pytest.mark.slow
def test_with_skip_bad_the_good_rows_go_out_and_stay_in_their_folder(notices, manifest):
    result = notices(BAD, "--skip-bad", "--no-sheet")
    assert result.status == 0
    assert re.search(r"Zeilen ohne Brief.* 7\n", result.out)
    assert len(Path("out/rejected.csv").read_text().splitlines()) == 11
    assert [(row["Kundennummer"], row["Datei"]) for row in manifest()] == [
        ("'=1+1", "letters/%3D1%2B1.pdf"),
        ("../../x", "letters/%2E.%2F..%2Fx.pdf"),
    ]


@pytest.mark.slow
def test_batches_keep_the_order_and_the_decimal_marks_of_the_whole_list(notices, manifest):
    rows = ["12.500;9000", "x;1", "x;1", "x;1", "15.5;1000", "15;2000", "15;3000"]
    notices(rows, "--skip-bad", "--no-sheet", "--part-size", 2, "--jobs", 2)
    assert [(row["Kundennummer"], row["Versanddatei"]) for row in manifest()] == [
        ("1", "print/part-0001.pdf"),
        ("5", "print/part-0002.pdf"),
        ("6", "print/part-0002.pdf"),
        ("7", "print/part-0003.pdf"),
    ]
    assert manifest()[0]["Jahreskosten bisher"] == "1814,75"  # 12,5 kW: (900 + 625) * 1,19


def test_a_missing_column_gets_advice(notices):
    result = notices("Konto;Name;Straße;PLZ;Ort\n1;X;W;01234;O\n")
    assert "lacks these columns: Kundennummer. If one has another name" in result.err


@given(
    st.text("aA1./\\%2Fconü -", min_size=1, max_size=6),
    st.text("aA1./\\%2Fconü -", min_size=1, max_size=6),
)
def test_file_names_are_plain_and_distinct(one, other):
    assert re.fullmatch(r"[A-Za-z0-9%][A-Za-z0-9%._-]*", file_stem(one))
    assert file_stem(one).split(".")[0].lower() != "con"
    assert (file_stem(one) == file_stem(other)) == (one == other)
