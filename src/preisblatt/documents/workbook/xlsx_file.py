"""A period's workbook as a file: the results with lines to sign, and the sheets behind them."""

from datetime import datetime, time
from io import BytesIO
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs

from preisblatt.documents.wording import german, phrases
from preisblatt.documents.workbook.cells import (
    COSTS,
    INDEX_VALUES,
    INPUTS,
    WORKING,
    BookCell,
    CellFormula,
)
from preisblatt.documents.workbook.contents import ResultRow, contents_of
from preisblatt.documents.workbook.names import names_for
from preisblatt.documents.workbook.sheet_writer import (
    AGREES,
    DIFFERS,
    INPUT,
    QUIET,
    RULED,
    SheetWriter,
)
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period

MADE_BY = "Rechenmappe von preisblatt"  # among the file's properties
_LONGEST_FORMULA = 8192  # that Excel opens
_STEP_HEADS = "Ergebnis", "Einheit", "preisblatt", "Abgleich", "Name in Formeln", "Rechenweg"
_WIDTHS = {
    INDEX_VALUES: (34, 14, 16, 30),
    INPUTS: (46, 13, 14, 26, 50, 26),
    WORKING: (42, 15, 13, 15, 11, 26, 56),
    COSTS: (42, 15, 13, 15, 11, 26, 56),
}
_HEADS = {
    INDEX_VALUES: ("Zeitraum", "Wert", "Einheit", "Vermerk"),
    INPUTS: ("Angabe", "Wert", "Einheit", "Name in Formeln", "Quelle oder Grund", "Link"),
    WORKING: ("Schritt", *_STEP_HEADS),
    COSTS: ("Posten", *_STEP_HEADS),
}
_VALUE = 1  # the column of a cell's figure or formula


def workbook_name(tariff_id: str, period: Period) -> str:
    return f"rechenmappe-{tariff_id}-{period.start}.xlsx"


def workbook_of(period: Period) -> bytes:
    """The same period gives the same bytes."""
    file = BytesIO()
    options = {"in_memory": True, "default_format_properties": {"font_size": 10}}
    with Workbook(file, options) as book:
        _BookWriter(book, period).write()
    return file.getvalue()


class _BookWriter:
    def __init__(self, book: Any, period: Period) -> None:
        self._book, self._period, self._terms = book, period, period.terms
        self._contents = contents_of(period)
        ledger = self._contents.ledger
        self._names = names_for([*ledger.cells, *ledger.runs], period.calculators)
        self._rows: dict[BookCell, tuple[str, int]] = {}
        self._writers: list[SheetWriter] = []
        self._supplier = self._terms.supplier.name if self._terms.supplier else ""
        self._subject = f"{self._terms.title}, Preise ab {german.day(period.start)}"

    def write(self) -> None:
        first = self._sheet("Preise", (46, 13, 13, 13, 11, 13, 13, 11))
        for name in _HEADS:
            self._write_cells(name)
        self._write_results(first)
        self._define_names()
        for writer in self._writers:
            for column in {column for _row, column in writer.checks}:
                writer.mark_red((0, column, writer.row, column), DIFFERS)
        created = datetime.combine(self._period.start, time())
        title = f"{phrases.WORKBOOK}: {self._subject}"
        self._book.set_properties(
            {"title": title, "author": self._supplier, "created": created, "comments": MADE_BY}
        )

    def _sheet(self, name: str, widths: tuple[int, ...]) -> SheetWriter:
        writer = SheetWriter(self._book, name, widths, self._terms.branding.color)
        writer.set_up_print(self._subject)
        self._writers.append(writer)
        return writer

    def _text_of(self, formula: CellFormula) -> str:
        text = "".join(part if isinstance(part, str) else self._names[part] for part in formula)
        if len(text) >= _LONGEST_FORMULA:
            raise fault("too-large", self._terms.place, _("formula-too-long-for-workbook"))
        return text

    def _write_cells(self, name: str) -> None:
        if not (sections := list(self._contents.ledger.on_sheet(name))):
            return
        writer = self._sheet(name, _WIDTHS[name])
        writer.title(name)
        writer.sheet.repeat_rows(writer.row)
        writer.column_heads(_HEADS[name], figures=(_VALUE, 3) if name in (WORKING, COSTS) else (1,))
        writer.sheet.freeze_panes(writer.row, 0)
        for section, cells in sections:
            is_by_series = name == INDEX_VALUES
            writer.heading(self._with_networks(section.title, cells if is_by_series else []))
            if section.note:
                writer.line(f"Quelle: {section.note}", section.url, **QUIET)
            for cell in cells:
                self._rows[cell] = name, writer.row
                self._write_cell(writer, cell, name)

    def _with_networks(self, label: str, cells: list[BookCell]) -> str:
        """The label with the networks that use these cells, unless all do."""
        using = [key for key in self._period.calculators if any(key in c.networks for c in cells)]
        if len(using) == len(self._period.calculators):
            return label
        return german.with_commas(label, *(self._terms.networks[key].name for key in using if key))

    def _write_cell(self, writer: SheetWriter, cell: BookCell, sheet: str) -> None:
        says_its_networks = sheet in (INPUTS, WORKING)  # Elsewhere the heading does.
        writer.text(0, self._with_networks(cell.label, [cell] * says_its_networks), **RULED)
        style = RULED if cell.formula else RULED | INPUT
        writer.figure(_VALUE, cell.value, self._text_of(cell.formula), **style)
        writer.text(2, cell.unit, indent=1, **RULED, **QUIET)
        if cell.formula:
            writer.comparison(3, _VALUE, cell.value)
        texts = [cell.note] if sheet == INDEX_VALUES else [self._names.get(cell, ""), cell.note]
        for column, text in enumerate(texts, 5 if cell.formula else 3):
            writer.text(column, text, indent=1, **RULED, **QUIET)
        if sheet == INPUTS:  # LibreOffice does not wrap a link, so its text is short.
            host = (cell.url or "").partition("://")[2].partition("/")[0].removeprefix("www.")
            writer.text(5, host, cell.url, indent=1, **RULED)
        writer.next_row()

    def _define_names(self) -> None:
        for thing, name in self._names.items():
            cells = (thing,) if isinstance(thing, BookCell) else thing.cells
            (sheet, top), (_sheet, bottom) = self._rows[cells[0]], self._rows[cells[-1]]
            assert bottom - top + 1 == len(cells), "a run's cells are entered together"
            self._book.define_name(name, f"={sheet}!{xl_range_abs(top, _VALUE, bottom, _VALUE)}")

    def _write_results(self, writer: SheetWriter) -> None:
        terms, contents = self._terms, self._contents
        writer.title(phrases.WORKBOOK)
        writer.line(self._subject, bold=True, font_size=12)
        if origin := german.with_commas(self._supplier, terms.branding.mark):
            writer.line(origin)
        writer.line(phrases.WORKBOOK_HOW_TO, **QUIET)
        self._write_table(writer, "Preis", contents.prices)
        if contents.costs:
            self._write_table(writer, "Jahreskosten", contents.costs)
            for note in contents.cost_notes:
                writer.line(note, **QUIET)
        self._write_verdict(writer)
        writer.next_row(42)
        writer.text(0, "Berechnet: Name, Datum, Unterschrift", top=1, **QUIET)
        writer.text(3, "Geprüft: Name, Datum, Unterschrift", last=7, top=1, **QUIET)
        writer.next_row()

    def _write_table(self, writer: SheetWriter, subject: str, rows: list[ResultRow]) -> None:
        writer.next_row(10)
        heads = subject, "Einheit", "netto", "preisblatt", "Abgleich", "brutto", "preisblatt"
        writer.column_heads((*heads, "Abgleich"), figures=(2, 3, 5, 6))
        for row in rows:
            writer.text(0, row.label, **RULED)
            writer.text(1, row.unit, indent=1, **RULED, **QUIET)
            for column, figure, cell in zip((2, 5), row.figures, row.cells, strict=True):
                writer.figure(column, figure, self._names[cell], bold=True, **RULED)
                writer.comparison(column + 1, column, figure)
            writer.next_row()

    def _write_verdict(self, writer: SheetWriter) -> None:
        """It counts what agrees, so a check that was deleted or has failed shows too."""
        counts = [
            f'COUNTIF({own.sheet.name}!{xl_range_abs(0, column, own.row, column)},"{AGREES}")'
            for own in self._writers
            for column in sorted({column for _row, column in own.checks})
        ]
        checks = sum(len(own.checks) for own in self._writers)
        test = f"{'+'.join(counts) or 0}={checks}"
        writer.next_row(10)
        good, bad = phrases.WORKBOOK_AGREES.format(count=checks), phrases.WORKBOOK_DIFFERS
        writer.verdict(0, test, good, bad, bold=True)
        writer.mark_red((writer.row, 0, writer.row, 0), bad)
        writer.next_row()
