"""Stated prices from a billing system's table."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from preisblatt.findings import (
    Finding,
    Findings,
    Place,
    PreisblattError,
    fault,
    suggestion,
    warning,
)
from preisblatt.i18n import _
from preisblatt.reading.dates import parse_date
from preisblatt.reading.numbers import StoredNumber, spreadsheet_error
from preisblatt.reading.tables.cells import ErrorCell
from preisblatt.reading.tables.headers import TableHeader, exact_header, find_table, lacking_columns
from preisblatt.reading.tables.rows import TableFile, TableRow, require_within
from preisblatt.reading.text import folded
from preisblatt.reading.thousands import Neighbours, ambiguous, has_doubtful_point, is_doubtful
from preisblatt.reading.yaml_tree import duplicate_key
from preisblatt.tariff.fields.units import parse_unit
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.model.prices import PriceDefinition, may_be_thousands
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.quantities import Choice
from preisblatt.tariff.values.stated_price import StatedPrice
from preisblatt.tariff.values.units import Unit

_HEADERS = {
    "price": ("Preis", "Preisart", "Preisbestandteil", "Kürzel", "price", "id"),
    "since": ("Gültig ab", "ab", "Datum", "since", "date", "valid_from", "from"),
    "net": ("Netto", "Nettopreis", "Preis netto", "net"),
    "gross": ("Brutto", "Bruttopreis", "Preis brutto", "gross"),
    "network": ("Netz", "network"),
    "row": ("Zeile", "Stufe", "Zone", "Zähler", "row"),
    "unit": ("Einheit", "unit"),
    "reason": ("Grund", "Begründung", "reason"),
    "status": ("Status",),
}
# Words in the column Status. A billing system's own are passed over.
PROVISIONAL, AGREED_GROSS = "vorläufig", "brutto vereinbart"
CHAIN_WORDS = {"formula": "weiter ab Formel", "stated": "weiter ab diesem Preis"}


@dataclass(frozen=True)
class StatedRow:
    price: str
    network: str | None  # None for all
    row: int | None
    entry: DatedValue[StatedPrice]


def read_statements(
    file: TableFile, editions: Dated[TariffTerms], findings: Findings
) -> list[StatedRow]:
    """The table's rows, each read against the terms of its own day."""
    table = find_table(file, partial(_as_header, ("net",)))
    if table.header.lacking:
        table = find_table(file, partial(_as_header, ("net", "gross")))
    header, columns = table.header.row, table.header.columns
    if table.header.lacking:
        raise fault("missing-column", header.place, lacking_columns(table.header))
    rows = [(row, {field: row[columns.get(field)] for field in _HEADERS}) for row in table.rows]
    figures = _Figures([cells for _row, cells in rows], findings)
    statements = []
    for row, cells in rows:
        with findings.collect():
            require_within(row, len(header.cells))
            findings.add(*_doubts(row, cells))
            terms = editions.on(parse_date(cells["since"], row.place))
            assert terms
            statements += _statement(row, cells, figures, terms)
    return statements


def _doubts(row: TableRow, cells: dict[str, str]) -> Iterator[Finding]:
    """Warnings on what a workbook hides or fails to compute. The price stands all the same."""
    if row.is_hidden:
        yield warning("hidden-rows", row.place, _("hidden-stated-row"))
    if isinstance(cells["gross"], ErrorCell) and cells["net"]:
        yield replace(spreadsheet_error(cells["gross"], row.place), severity="warning")


def _as_header(prices: tuple[str, ...], row: TableRow) -> TableHeader:
    """`prices` are the fields of which the header needs one."""
    header = exact_header(row, _HEADERS)
    needed = (("price",), ("since",), prices)
    lacking = [
        _HEADERS[fields[0]][0] for fields in needed if header.columns.keys().isdisjoint(fields)
    ]
    return header._replace(lacking=lacking)


class _Figures:
    """Reads the table's net and gross figures, each in the light of the others."""

    def __init__(self, rows: list[dict[str, str]], findings: Findings) -> None:
        self.findings = findings
        self.by_price: dict[tuple[str, str], list[str]] = defaultdict(list)
        for cells in rows:
            self.by_price[cells["price"], cells["row"]] += [cells["net"], cells["gross"]]
        texts = [text for own in self.by_price.values() for text in own]
        self.mark = Neighbours.of(texts).mark
        self.has_stored_fractions = any(isinstance(t, StoredNumber) and "." in t for t in texts)

    def read(self, cells: dict[str, str], key: str, unit: Unit, place: Place) -> Decimal:
        text, mark = cells[key], self.mark
        if unit.text in ("ct/kWh", "€/kWh") and mark == ",":
            mark = None  # Other rows cannot make 1.175 ct/kWh a figure in thousands.
        elif not mark and self.has_stored_fractions and not may_be_thousands(unit):
            mark = "."
        figure = Neighbours(mark).read(text, place)
        # These are noted and not raised, so that an archived tariff still gives its prices.
        if mark == "." and has_doubtful_point(text) and may_be_thousands(unit):
            self.findings.add(*ambiguous(text, place).findings)
        elif is_doubtful(text) and not unit.is_energy:
            beside = replace(Neighbours.of(self.by_price[cells["price"], cells["row"]]), mark=mark)
            self.findings.add(*filter(None, [beside.thousand_times_off(text, place)]))
        return figure


def with_statements(
    terms: TariffTerms, network: str | None, statements: list[StatedRow], findings: Findings
) -> TariffTerms:
    def merged(price_id: str, row: int | None) -> Dated[StatedPrice]:
        price = terms.prices[price_id]
        entries = {entry.day: entry for entry in price.line(row).stated}
        for new in statements:
            is_for_it = (new.price, new.row) == (price_id, row) and new.network in (None, network)
            if is_for_it and new.entry.day >= price.amended_on:
                earlier = entries.setdefault(new.entry.day, new.entry)
                if earlier is not new.entry:
                    twice = duplicate_key(
                        f"{price_id} {earlier.day}", new.entry.place, earlier.place
                    )
                    findings.add(*twice.findings)
        return Dated(entries.values())

    prices = {
        name: price.with_stated(partial(merged, name)) for name, price in terms.prices.items()
    }
    return terms.with_entries(prices)


def _statement(
    row: TableRow, cells: dict[str, str], figures: _Figures, terms: TariffTerms
) -> list[StatedRow]:
    price_id = _pick(plain_name(cells["price"]), {i: p.name for i, p in terms.prices.items()}, row)
    price = terms.prices[price_id]
    if price.faulty:
        return []
    networks = {key: network.name for key, network in terms.networks.items()}
    network = _pick(cells["network"], networks, row) if cells["network"] else None
    index = _row_index(cells["row"], price, row)
    if cells["unit"] and not _spells(cells["unit"], price.unit_of(index), terms):
        message = _("stated-row-has-other-unit", unit=cells["unit"], other=price.unit_of(index))
        raise fault("bad-value", row.place, message)
    read = partial(figures.read, cells, unit=price.unit_of(index), place=row.place)
    is_spoilt = isinstance(cells["gross"], ErrorCell) and bool(cells["net"])
    status = {folded(word) for word in cells["status"].split(",")}
    gross = read("gross") if cells["gross"] and not is_spoilt else None
    is_gross_alone = gross is not None and (not cells["net"] or folded(AGREED_GROSS) in status)
    stated = StatedPrice(
        net=None if is_gross_alone else read("net"),
        place=row.place,
        gross=gross,
        gross_place=row.place,
        reason=cells["reason"] or None,
        lost_zeros=isinstance(cells["gross" if is_gross_alone else "net"], StoredNumber),
        provisional=bool(status & {PROVISIONAL, "provisional"}),
        chain_from=next(
            (key for key, words in CHAIN_WORDS.items() if folded(words) in status), None
        ),
    )
    entry = DatedValue(parse_date(cells["since"], row.place), stated, row.place)
    return [StatedRow(price_id, network, index, entry)]


def _spells(text: str, unit: Unit, terms: TariffTerms) -> bool:
    """Whether `text` is a spelling of `unit`."""
    per = unit.quantity.id if unit.quantity else None
    try:
        return parse_unit(text, terms.place, terms.criteria, per).text == unit.text
    except PreisblattError:
        return False


def _row_index(text: str, price: PriceDefinition, row: TableRow) -> int | None:
    """The row that `text` gives by its number or its label."""
    if not price.rows and not text:
        return None
    if not price.rows or not text:
        raise fault("bad-value", row.place, _("stated-row-number"))
    labels: dict[str, str | None] = {str(n): line.label for n, line in enumerate(price.rows, 1)}
    if isinstance(price.by, Choice) and not price.by.is_built_in:
        labels = {key: price.by.find(label or "") for key, label in labels.items()}
        text = price.by.find(text) or text
    index = int(_pick(text, labels, row)) - 1
    if price.rows[index].on_request:
        raise fault("bad-value", row.place, _("stated-row-on-request"))
    return index


def _pick(text: str, names: Mapping[str, str | None], row: TableRow) -> str:
    """The id that `text` gives, directly or by its name."""
    found = [
        key for key, name in names.items() if folded(text) in (folded(key), folded(name or key))
    ]
    if len(found) == 1:
        return found[0]
    if found:
        message = _("can-mean-two-things", text=text, a=found[0], b=found[1])
    else:
        known = [*names, *filter(None, names.values())]
        message = _("not-in-the-tariff", text=text, hint=suggestion(text, known))
    raise fault("unknown-reference", row.place, message)
