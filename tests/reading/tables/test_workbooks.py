"""Each kind of workbook is read as the user sees it."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlwt
from support import SMALL_TARIFF

from preisblatt import PreisblattError
from preisblatt.archive.entries import EntryDraft
from preisblatt.reading.tables.cells import cell_text
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.tables.sheets import TableRules
from preisblatt.tariff.loading.input_files import InputFiles

HEAD = ["Kundennummer", "Nachname", "Straße", "Hausnummer", "PLZ", "Ort", "Leistung", "Verbrauch"]
# A cell is a value, or a value with its number format and the text that this shows.
GOOD = [
    (71, "000000", "000071"),
    "Probe",
    "Weg",
    3,
    (1234, "00000", "01234"),
    "Ort",
    12.5,
    (8.4, '0.0 "MWh"', "8,4 MWh"),
]
OTHER = [72, "Test", "Weg", 4, "01234", "Ort", 10, 9000]


def saved(book):
    book.save(content := io.BytesIO())
    return content.getvalue()


def parts(cell):
    return cell if isinstance(cell, tuple) else (cell, "General", str(cell))


def xlsx(sheets, hidden_rows=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name == "alt" else "visible"
        for line, row in enumerate(rows, 1):
            sheet.row_dimensions[line].hidden = line in hidden_rows
            for column, (value, code, _shown) in enumerate(map(parts, row), 1):
                cell = sheet.cell(line, column, value)
                if code != "General":
                    cell.number_format = code
    return saved(book)


def xls(sheets, hidden_rows=()):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        sheet.visibility = int(name == "alt")
        for line, row in enumerate(rows):
            sheet.row(line).hidden = line + 1 in hidden_rows
            for column, (value, code, _shown) in enumerate(map(parts, row)):
                if value == "#N/A":
                    sheet.row(line).set_cell_error(column, 0x2A)
                else:
                    code = "DD.MM.YYYY" if isinstance(value, date) else code
                    sheet.write(line, column, value, xlwt.easyxf(num_format_str=code))
    return saved(book)


def ods(sheets, hidden_rows=(), more=""):
    def cell(value, _code, shown):
        kind = 'calcext:value-type="error"' if value == "#N/A" else ""
        if isinstance(value, int | float):
            kind = f'office:value="{value}"'
        if isinstance(value, date):
            kind = f'office:date-value="{value}"'
        return f"<table:table-cell {kind}><text:p>{escape(shown)}</text:p></table:table-cell>"

    body = ""
    for name, rows in sheets.items():
        body += f'<table:table table:name="{name}" table:style-name="{name}">'
        for line, row in enumerate(rows, 1):
            hidden = 'table:visibility="filter"' * (line in hidden_rows)
            cells = "".join(cell(*parts(spec)) for spec in row)
            rest = '<table:table-cell table:number-columns-repeated="16000"/>'
            body += f"<table:table-row {hidden} {more}>{cells}{rest}</table:table-row>"
        body += '<table:table-row table:number-rows-repeated="1048000"/></table:table>'
    spaces = "".join(
        f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "style", "table", "text")
    )
    spaces += (
        ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    )
    style = '<style:style style:name="alt"><style:table-properties table:display="false"/></style:style>'
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", f"<office:x{spaces}>{style}{body}</office:x>")
    return content.getvalue()


each_kind = pytest.mark.parametrize("workbook", [xlsx, xls, ods])


@pytest.fixture
def check(run, write):
    def check(content, *options):
        files = write(SMALL_TARIFF), write(content, "k")
        return run("notices", *files, "--on", "2026-01-01", "--check", *options)

    return check


@each_kind
def test_number_formats_keep_their_zeros_and_units(check, workbook):
    out = check(workbook({"K": [HEAD, GOOD]})).out
    assert "000071: by post\n  Probe\n  Weg 3\n  01234 Ort" in out
    assert "12,5 kW; Jahresverbrauch 8.400 kWh" in out


@each_kind
@pytest.mark.parametrize("column", [3, 7])
def test_an_error_cell_makes_a_bad_row(check, workbook, column):
    result = check(workbook({"K": [HEAD, [*GOOD[:column], "#N/A", *GOOD[column + 1 :]]]}))
    assert (result.status, f"k:2: error: {HEAD[column]}: #N/A" in result.err) == (1, True)


@each_kind
def test_hidden_rows_need_a_decision(check, workbook):
    content = workbook({"K": [HEAD, GOOD, OTHER]}, hidden_rows=[3])
    assert "k:3: error: Rows are hidden" in check(content).err
    assert "Letters: 1," in check(content, "--hidden-rows", "skip").out
    assert "Letters: 2," in check(content, "--hidden-rows", "read").out


@each_kind
def test_a_hidden_sheet_is_not_read_and_each_can_be_reached(check, workbook):
    assert "000071: by" in check(workbook({"alt": [HEAD, OTHER], "K": [HEAD, GOOD]})).out
    both = workbook({"Nord": [HEAD, OTHER], "Süd": [HEAD, GOOD]})
    assert "--sheet" in check(both).err
    assert "000071: by" in check(both, "--sheet", "süd").out
    assert "Did you mean 'Nord'?" in check(both, "--sheet", "Nort").err


@each_kind
def test_series_by_sheet(run, write, workbook):
    def series(value):
        return [["Monat", "Wert"], [date(2024, 1, 1), (value, "0.00", f"{value},00")]]

    path = write(workbook({"alt": series(90), "Gas": series(180), "Lohn": series(104)}), "s")
    assert "sheet 'Gas'\n    sheet 'Lohn'\n" in run("index", "show", path).err
    for option in ("--sheet", "--column"):
        assert run("index", "show", path, option, "Lohn", "--json").json["values"] == {
            "2024-01": "104.00"
        }


def test_a_formula_without_a_result_is_not_an_empty_cell(check):
    assert "has no result yet" in check(xlsx({"K": [HEAD, [*GOOD[:7], "=1+1"]]})).err


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (71, '"K-"0000', "K-0071"),
        (1234, r"\D\-00000", "D-01234"),
        (1234567, r"00\ 000", "1234 567"),
        (71, "[Red]000;[Blue]0", "071"),
        (1001, "#,##0.00", "1001"),
    ],
)
def test_a_number_as_a_label(value, code, shown):
    assert cell_text(value, code).as_label() == shown


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (ods({"K": [HEAD]}, more='table:number-rows-repeated="900000000"'), "too-large"),
        (xls({"K": [HEAD]})[:900], "damaged"),
        (b"<html><table><tr><td>1</td></tr></table>", "This is HTML"),
    ],
    ids=range(3),
)
def test_what_cannot_be_read_is_named(content, words):
    with pytest.raises(PreisblattError, match=words):
        TableFile(content, "k")


SERIES_TARIFF = """
    format: 1
    title: T
    supplier: S
    valid_from: 2025-01-01
    prices: {A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}}
    symbols: {X: {name: X, series: s.xlsx, window: {months: 1, gap: 0}}}
"""


def test_an_error_cell_is_no_value_of_a_series(run, write):
    write(xlsx({"S": [["2024-12", 100], ["2025-12", "#N/A"]]}), "s.xlsx")
    path = write(SERIES_TARIFF)
    assert "s.xlsx:2: error: #N/A" in run("index", "show", "s.xlsx").err
    assert [run("prices", path, "--on", f"{year}-01-01").status for year in (2025, 2026)] == [0, 1]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sheets", "today"),
    [
        ({"alt": [["2024-12", 90]], "neu": [["2024-12", 100]]}, "X was 90 and is now 100"),
        ({"S": [["Monat", "2021 = 100"], ["2024-12", 0], ["2025-12", 100]]}, "history-changed"),
    ],
)
def test_an_entry_of_the_first_releases_is_still_read_their_way(
    run, write, monkeypatch, sheets, today
):
    monkeypatch.setenv("PREISBLATT_KEYS", "keys")
    write(xlsx(sheets), "s.xlsx")
    run("archive", "init")
    commit = EntryDraft.commit
    with monkeypatch.context() as first_release:
        first_release.setattr(InputFiles, "table_rules", TableRules.VALUES_ONLY)
        first_release.setattr(
            EntryDraft,
            "commit",
            lambda draft, seal, facts: commit(
                draft, seal, {k: v for k, v in facts.items() if k != "statutory"}
            ),
        )
        assert run("archive", "add", write(SERIES_TARIFF), "--on", "2025-01-01").status == 0
    assert run("archive", "verify").status == 0
    assert today in run("check", "tarif.yaml").out


def test_a_format_that_shows_thousands_and_a_stray_error(check):
    row = [*GOOD[:7], (8400, '#,##0.0, "MWh"', ""), "", "#DIV/0!"]
    assert "Jahresverbrauch 8.400 kWh" in check(xlsx({"K": [HEAD, row]})).out


def test_a_sheet_with_a_slip_is_not_replaced_by_a_later_one(run, write):
    good, slip = [["2024-01", 1], ["2024-02", 2]], [["2024-01", 1], ["Feber", 2], ["2024-03", 3]]
    assert "[bad-date]" in run("index", "show", write(xlsx({"A": slip, "B": good}), "s")).err
    assert run("index", "show", write(xlsx({"A": good, "Notizen": slip}), "s")).status == 0
