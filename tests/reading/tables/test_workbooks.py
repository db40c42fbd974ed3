"""Each kind of workbook is read as the user sees it."""

import io
import re
import zipfile
from datetime import date
from typing import NamedTuple
from xml.sax.saxutils import escape

import openpyxl
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from support import SMALL_TARIFF

from preisblatt import PreisblattError
from preisblatt.archive.entries import EntryDraft
from preisblatt.reading.tables import xlsx_sheets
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


class Look(NamedTuple):
    """Lines count from 1, and columns from 0."""

    hidden: tuple = ()  # columns
    struck: tuple = ()  # lines with columns
    merged: tuple = ()  # first and last line, with the column


PLAIN = Look()


def xlsx(sheets, hidden_rows=(), look=PLAIN):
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
                if (line, column - 1) in look.struck:
                    cell.font = openpyxl.styles.Font(strike=True)
        for column in look.hidden:
            sheet.column_dimensions[chr(ord("A") + column)].hidden = True
        for first, last, column in look.merged:
            sheet.merge_cells(None, first, column + 1, last, column + 1)
    return saved(book)


def xls(sheets, hidden_rows=(), look=PLAIN):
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
                    font = "font: struck_out on" * ((line + 1, column) in look.struck)
                    sheet.write(line, column, value, xlwt.easyxf(font, num_format_str=code))
        for column in look.hidden:
            sheet.col(column).hidden = True
        for first, last, column in look.merged:
            sheet.merged_ranges.append((first - 1, last - 1, column, column))
    return saved(book)


def ods(sheets, hidden_rows=(), more="", look=PLAIN):
    def cell(line, column, value, _code, shown):
        kind = 'calcext:value-type="error"' if value == "#N/A" else ""
        if isinstance(value, int | float):
            kind = f'office:value="{value}"'
        if isinstance(value, date):
            kind = f'office:date-value="{value}"'
        kind += ' table:style-name="weg"' * ((line, column) in look.struck)
        for first, last, _column in (one for one in look.merged if one[::2] == (line, column)):
            kind += f' table:number-rows-spanned="{last - first + 1}"'
        return f"<table:table-cell {kind}><text:p>{escape(shown)}</text:p></table:table-cell>"

    body = ""
    for name, rows in sheets.items():
        body += f'<table:table table:name="{name}" table:style-name="{name}">'
        for column in range(12):
            hidden = 'table:visibility="collapse"' * (column in look.hidden)
            body += f"<table:table-column {hidden}/>"
        for line, row in enumerate(rows, 1):
            hidden = 'table:visibility="filter"' * (line in hidden_rows)
            cells = "".join(cell(line, n, *parts(spec)) for n, spec in enumerate(row))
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
    style += '<style:style style:name="weg"><style:text-properties style:text-line-through-style="solid"/></style:style>'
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
def test_a_hidden_column_is_read_only_when_it_is_mapped(check, workbook):
    content = workbook({"K": [HEAD, OTHER]}, look=Look(hidden=(7,)))
    assert "The column 'Verbrauch' is hidden" in check(content).err
    assert "9.000 kWh" in check(content, "--column", "Verbrauch=Verbrauch").out
    assert "18.000 kWh" in check(content, "--ignore-column", "Verbrauch").out  # as assumed
    newer = workbook({"K": [[*HEAD, "Verbrauch"], [*OTHER, 9500]]}, look=Look(hidden=(7,)))
    assert "9.500 kWh" in check(newer).out


@each_kind
def test_a_struck_row_gets_no_letter_and_a_struck_cell_makes_a_bad_row(check, workbook):
    rows = {"K": [[*HEAD, "Notiz"], GOOD, [*OTHER, "ausgezogen"]]}
    result = check(workbook(rows, look=Look(struck=[(3, n) for n in range(8)])))
    assert "Letters: 1," in result.out
    assert "struck through, and get no letter: 1" in result.err
    assert "k:3: error: Straße is struck" in check(workbook(rows, look=Look(struck=[(3, 2)]))).err


def test_a_struck_part_of_a_text_makes_a_bad_row(check):
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"K": [HEAD, OTHER]})))
    book.active["B2"] = CellRichText(TextBlock(InlineFont(strike=True), "Test"), " Probe")
    assert "Nachname is struck through" in check(saved(book)).err


@each_kind
def test_a_merged_text_holds_for_each_row_and_a_merged_figure_for_none(check, workbook):
    second = [73, "Zweit", "Weg", 5, "", "", 12, 9500]
    town = [(2, 3, 4), (2, 3, 5)]
    out = check(workbook({"K": [HEAD, OTHER, second]}, look=Look(merged=town))).out
    assert "Zweit\n  Weg 5\n  01234 Ort" in out
    shared = workbook({"K": [HEAD, OTHER, second[:7]]}, look=Look(merged=[*town, (2, 3, 7)]))
    assert check(shared).err.count("Verbrauch 9000 stands in a cell that is merged") == 2


@each_kind
def test_a_customer_number_that_is_shown_as_a_day_makes_a_bad_row(check, workbook):
    result = check(workbook({"K": [HEAD, [date(2009, 11, 6), *OTHER[1:]]]}))
    assert "k:2: error: Kundennummer is formatted as a date" in result.err


@pytest.mark.parametrize(
    ("value", "code"), [(-5e12, "DD.MM.YYYY"), (5e9, "[h]:mm"), (-1e300, "h:mm")]
)
def test_a_day_out_of_range_does_not_stop_the_list(check, value, code):
    assert "Letters: 1," in check(xlsx({"K": [[*HEAD, "Seit"], [*OTHER, (value, code, "")]]})).out


def test_a_panic_of_the_library_is_a_finding(check, monkeypatch):
    monkeypatch.setattr(xlsx_sheets, "_without_huge_dates", lambda content, _members: content)
    result = check(xlsx({"K": [HEAD, [*OTHER[:7], (-5e12, "DD.MM.YYYY", "")]]}))
    assert (result.status, "[bad-table]" in result.err) == (1, True)


def test_a_coloured_cell_far_below_does_not_count(check):
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"K": [HEAD, OTHER]})))
    book.active["Z1048576"].fill = openpyxl.styles.PatternFill("solid", "FFFF00")
    assert "Letters: 1," in check(saved(book)).out


def with_formula_result(result):
    """A series as a program writes it, which leaves the calculation to Excel."""
    source = zipfile.ZipFile(io.BytesIO(xlsx({"S": [["2024-11", 300], ["2024-12", "=300*1.1"]]})))
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name in source.namelist():
            archive.writestr(
                name, re.sub(rb"<v ?/>|<v></v>", b"<v>%d</v>" % result, source.read(name))
            )
    return content.getvalue()


def test_a_formulas_placeholder_is_no_result(run, write):
    assert "has no result yet" in run("index", "show", write(with_formula_result(0), "s")).err
    shown = run("index", "show", write(with_formula_result(330), "s"), "--json")
    assert shown.json["values"]["2024-12"] == "330"


def test_a_sheet_that_was_archived_with_a_placeholder_is_read_as_then():
    file = TableFile(with_formula_result(0), "s", TableRules.WITH_PLACEHOLDERS)
    assert [row[1] for row in file.rows(file.sheets[0])] == ["300", "0"]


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
