import io
import zipfile
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from preisblatt import PreisblattError
from preisblatt.findings import Place
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.series.values import to_series
from preisblatt.reading.tables.rows import TableFile

RIGHT = {"2024-02": "99.5", "2024-03": "1234.0"}


def read(content, daily=None, column=None):
    content = content.encode() if isinstance(content, str) else content
    chosen = SeriesSource(TableFile(content, "f")).chosen(SeriesChoice(column=column), Place("f"))
    series = to_series(chosen, daily, Place("f"))
    return {str(span): "+".join(map(str, value.figures)) for span, value in series.values.items()}


@pytest.mark.parametrize(
    "content",
    [
        "Monat;Wert\n2024-02;99,5\n2024-03;1.234,0\n",
        "2024-03;1234,0\r\n2024-02;99,5",
        "Pelletpreis, netto\n\nMonat,Wert\n02/2024,99.5\n03/2024,1234.0\n\nQuelle: eigene\n",
        'Monat,Wert\nFeb 24,"99,5"\nMrz 24,"1234,0"\n',
        "Monat\tWert\nFebruar 2024\t99,5\nMärz 2024\t1 234,0\nMittel\t666,75\n".encode("cp1252"),
        "sep=;\nMonat;Wert\n01.02.2024;99,5\n01.03.2024;1234,0\n".encode("utf-16"),
        "\ufeff;Jahr;Monat;Wert\n;2024;2;99,5\n;2024;3;1234,0\n",
        "Monat;Jahr;Wert\n2;2024;99,5\n3;2024;1234,0\n",
        "Tag;Wert\n01.02.24;99,5\n01.03.24;1234,0\n",
        "Wert;Monat\n99,5;2024-02\n1234,0;2024-03\n",
        "Datum;Wert\n2/1/2024;99,5\n3/1/2024;1234,0\n",
        "Monat;Wert\n202402;99,5\n2024M03;1234,0\n2024-04;-\n2024;5\n",
        "Jahr;Jan;Feb;Mär;Apr\n2024;;99,5;1234,0;...\n",
        "Reihe;Feb 2024;Mär 2024\nPellets;99,5;1234,0\n",
    ],
)
def test_own_tables_as_people_save_them(content):
    assert read(content) == RIGHT


def test_a_workbook_with_excel_dates():
    book = openpyxl.Workbook()
    for row in (
        ["Titel"],
        [],
        ["Monat", "Wert"],
        [datetime(2024, 2, 1), 99.5],
        [datetime(2024, 3, 1), 1234],
    ):
        book.active.append(row)
    content = io.BytesIO()
    book.save(content)
    assert read(content.getvalue()) == RIGHT


def test_quarters_by_number():
    assert read("Jahr;Quartal;Wert\n2024;1;5\n;II;6\n") == {"2024-Q1": "5", "2024-Q2": "6"}


def test_a_name_must_start_a_word():
    assert read("Monat;Biogas;Gaspreis\n2024-01;1;2\n", column="gas") == {"2024-01": "2"}


def test_the_column_settles_a_doubtful_point():
    assert read("2024-01;1.234\n2024-02;999,5") == {"2024-01": "1234", "2024-02": "999.5"}
    assert read("2024-01;1.234\n2024-02;1.25") == {"2024-01": "1.234", "2024-02": "1.25"}


def test_a_month_that_daily_quotes_only_begin_has_no_mean():
    quotes = "Tag;Kurs\n02.01.2024;1\n31.01.2024;2\n01.02.2024;3\n12.02.2024;4\n"
    assert read(quotes, "all") == {"2024-01": "1+2"}
    assert read(quotes, "first") == {"2024-01": "1", "2024-02": "3"}


@pytest.mark.parametrize(
    ("content", "code", "line"),
    [
        ("Monat;Wert\n2024-01;1.234\n", "ambiguous-number", 2),
        ("Monat,Wert\n2024-01,114,3\n", "bad-table", 2),
        ("Monat;Wert\n2024-01;1\n2024-13;2\n2024-03;3\n", "bad-date", 3),
        ("Monat;Wert\n2024-01;1\n2024-01;2\n", "duplicate-key", 3),
        ("Monat;Wert\n2024-01;1\n2024-02;#NV\n", "unknown-reference", 3),
        ("Tag;Wert\n02/03/2024;1\n03/04/2024;2\n", "bad-date", 2),
        ("Tag;Wert\n02.01.2024;1\n30.01.2024;2\n", "series-choice", None),
        ('Monat;Wert\n"2024-01;1\n', "bad-table", 2),
        (b"PK\x03\x04broken", "bad-table", None),
        ("", "bad-table", None),
        ("Monat;Öl (0,005 % Schwefel);Pellets\n2024-01;95;300\n", "series-choice", None),
        ("2015=100\n2024-01;118\n2021=100\n2024-02;101\n", "bad-date", 3),
    ],
)
def test_doubt_is_an_error_with_its_line(content, code, line):
    with pytest.raises(PreisblattError) as raised:
        read(content)
    assert [(f.code, f.line) for f in raised.value.findings] == [(code, line)]


def test_a_zip_that_unpacks_to_too_much_is_refused(monkeypatch):
    monkeypatch.setattr("preisblatt.reading.limits.UNPACKED_BYTES", 1000)
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.csv", "2024-01;1\n" * 101)
    with pytest.raises(PreisblattError, match="too-large"):
        read(content.getvalue())


CELLS = [
    "",
    "2024",
    "2024-01",
    "März",
    "1. Quartal",
    "01/02/2024",
    "3.1.2024",
    "1,5",
    "1.234",
    "e",
    "p",
]
CELLS += [
    "...",
    "Monat",
    "x",
    '"',
    "2020=100",
    "statistics_code",
    "1_x",
    "value",
    "MONAT01",
    "____",
    "Jan",
]
TABLES = st.lists(st.lists(st.sampled_from(CELLS), max_size=7).map(";".join), max_size=6).map(
    "\n".join
)


@given(st.one_of(TABLES, st.binary(max_size=60)))
@pytest.mark.parametrize("daily", [None, "all", "first"])
def test_any_table_gives_values_or_a_finding(daily, content):
    try:
        outcome = read(content, daily)
    except PreisblattError as problem:
        outcome = problem.findings
    assert outcome
