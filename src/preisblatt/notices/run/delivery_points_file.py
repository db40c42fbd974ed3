"""A collected letter's table as a workbook. It has figures and text, and no formulas."""

from collections.abc import Sequence
from datetime import date, datetime, time
from io import BytesIO

from preisblatt.notices.letter.delivery_points import PricedContract, sums_of

_WIDTHS = {
    "Lieferstelle": 38,
    "Vertragsnummer": 17,
    "Preisblatt": 24,
    "Gerechnet mit": 30,
    "Jahreskosten bisher (€ brutto)": 17,
    "Jahreskosten neu (€ brutto)": 17,
    "Änderung (€ brutto)": 13,
    "Abschlag bisher (€)": 13,
    "Abschlag neu (€)": 13,
    "Zahlweise": 16,
}
_TEXTS_BEFORE = 4  # columns


def delivery_points_file(contracts: Sequence[PricedContract], dated: date) -> bytes:
    """The same contracts give the same bytes."""
    # Imported here, since most runs have no collected letter.
    from xlsxwriter import Workbook

    from preisblatt.documents.workbook.sheet_writer import as_plain_string

    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.combine(dated, time())})
        sheet, head = book.add_worksheet("Lieferstellen"), {"bold": True, "text_wrap": True}
        euros, bold = (book.add_format({"num_format": "#,##0.00", "bold": b}) for b in (0, 1))
        for column, (title, width) in enumerate(_WIDTHS.items()):
            is_figure = _TEXTS_BEFORE <= column < len(_WIDTHS) - 1
            style = book.add_format(head | {"align": "right" if is_figure else "left"})
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, title, style)
        for row, own in enumerate(contracts, 1):
            prices = own.sheet_name or own.change.pricer.terms.title
            texts = own.customer.delivery_point, own.customer.contract, prices, own.usage
            for column, text in (*enumerate(texts), (len(_WIDTHS) - 1, own.interval)):
                sheet.write_string(row, column, as_plain_string(text))
        amounts = [*(own.amounts for own in contracts), sums_of(contracts)]
        for row, figures in enumerate(amounts, 1):
            for column, figure in enumerate(figures, _TEXTS_BEFORE):
                if figure is not None:
                    sheet.write_number(row, column, figure, bold if row == len(amounts) else euros)
        sheet.write_string(len(amounts), 0, "Zusammen", bold)
        sheet.set_row(0, 32)
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return file.getvalue()
