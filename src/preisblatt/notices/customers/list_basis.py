"""Signs that a column is not what a letter takes it for: a year's heat, a gross instalment."""

import re
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.notices.customers.contract_dates import names_part_of_a_year
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import INSTALMENT, KWH
from preisblatt.notices.customers.total_rows import roughly
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.tables.rows import TableRow
from preisblatt.remedies import Remedy

_NET = re.compile(r"(?i)\bnetto|\b(?:zzgl\.?|zuzüglich|ohne)\W[^.;]{0,12}(?:ust|mwst|umsatzst)")
_VAT = Fraction(19, 100)
_LEAST_AMOUNT = 50  # Of less, whole euros cannot tell a VAT rate.


def basis_faults(customers: CustomerList, rows: list[TableRow]) -> Iterator[Finding]:
    """`rows` are the list's first."""
    titles = [cell for row in customers.titles for cell in row.cells if cell]
    if KWH in customers.columns:
        header = customers.header[customers.columns[KWH]]
        texts = [header, *([] if _is_mapped(customers, KWH) else titles)]
        if text := next((t for t in texts if names_part_of_a_year(t, customers.known.on)), None):
            message = _("consumption-column-of-part-year", header=header, text=text[:80])
            message += _("or-delete-the-title") if text is not header else None
            yield error("partial-year", customers.header.place, message)
    if INSTALMENT in customers.columns:
        yield from _net_instalments(customers, rows, titles)


def _is_mapped(customers: CustomerList, name: str) -> bool:
    """Then the user has looked at the column, and a title may be about something else."""
    own = header_key(customers.as_written[customers.columns[name]])
    return any(header_key(header) == own for _name, header in customers.options.mapped)


def _net_instalments(
    customers: CustomerList, rows: list[TableRow], titles: list[str]
) -> Iterator[Finding]:
    read = customers.columns[INSTALMENT]
    header, place = customers.header[read], customers.header.place
    if "brutto" in header.casefold():
        return
    filled = [row for row in rows if roughly(row[read]) >= _LEAST_AMOUNT]
    others = [n for n in customers.unread() if n not in customers.ignored]
    found = Counter(
        (is_gross, n)
        for n in others
        for row in filled
        for is_gross in (True, False)
        if _is_with_vat(row[n], roughly(row[read]), is_gross)
    )
    likely = sorted(key for key, count in found.items() if count * 10 >= len(filled) * 8)
    if likely:
        is_gross, column = likely[-1]
        other = customers.as_written[column]
        message = _("instalment-seems-net", header=header, other=other)
        if is_gross:
            message += Remedy.MAP_AS(name=INSTALMENT, header=other)
        yield error("bad-table", place, message)
    elif not _is_mapped(customers, INSTALMENT) and (title := next(filter(_NET.search, titles), "")):
        yield error("bad-table", place, _("title-says-net", header=header, text=title[:80]))


def _is_with_vat(cell: str, net: int, is_gross: bool) -> bool:
    """Whether the cell has the VAT on `net`, or else the gross amount."""
    if not re.fullmatch(r"\d[\d.,]*(?: ?€)?", cell):
        return False
    # Where it is the VAT alone, the cents tell it from a count or a load of that size.
    has_cents = bool(re.search(r"[.,]\d", cell))
    is_near = abs(roughly(cell) - net * (_VAT + is_gross)) < 2
    return is_near and (is_gross or has_cents)
