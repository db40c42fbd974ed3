"""The tables of net and gross prices."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.wording import german, sentences
from preisblatt.documents.wording.tables import Column, Row, Table, table, with_detail
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh, convert, energy_totals
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.units import CENTS_PER_KWH, EUROS_PER_MWH, Unit

NETWORK = Column("Netz", optional=True)
UNIT = Column("Einheit", "unit")

_PROVISIONAL = "vorläufig"
_FIGURES = (
    Column("netto", "figure"),
    Column("USt.", "figure", optional=True),
    Column("brutto", "key"),
    UNIT,
)
_ENERGY_COLUMNS = (
    Column("Preisbestandteil"),
    Column("netto", "figure", CENTS_PER_KWH.text),
    Column("brutto", "key", CENTS_PER_KWH.text),
    Column("netto", "figure", EUROS_PER_MWH.text),
    Column("brutto", "figure", EUROS_PER_MWH.text),
)


def price_tables(sheet: SheetContext) -> Iterator[Table]:
    """The tables of consumption prices, then of fixed charges, then of one-off fees."""
    by_network = [
        (key, [q for q in sheet.period.in_network(key) if q.unit.is_energy])
        for key in sheet.networks
    ]
    for networks, quotes in sheet.alike(by_network, figures_of):
        if quotes:
            yield _energy(sheet, networks, quotes)
    prices = sheet.terms.prices
    fixed = [name for name in sheet.price_ids if _is_fixed_charge(sheet, name)]
    if without_rows := [name for name in fixed if not prices[name].rows]:
        yield _plain(sheet, "Verbrauchsunabhängige Preise", "Preisbestandteil", without_rows)
    for name in fixed:
        if prices[name].rows:
            yield _with_rows(sheet, name)
    if fees := [name for name in sheet.price_ids if prices[name].unit.is_fee]:
        yield _plain(sheet, "Einmalige Entgelte", "Leistung", fees)


def _is_fixed_charge(sheet: SheetContext, price_id: str) -> bool:
    if sheet.terms.prices[price_id].unit.is_fee:
        return False
    return any(not quote.unit.is_energy for quote in sheet.period.of(price_id))


def figures_of(quotes: list[Quote]) -> tuple[object, ...]:
    """What must agree for networks to share a line."""
    return tuple(
        (q.net.figure, q.gross, status(q), sentences.row_name(q.price, q.row), q.price.minimum)
        for q in quotes
    )


def status(quote: Quote) -> str:
    """The mark of a provisional price; empty for a final one."""
    return _PROVISIONAL if quote.net.provisional else ""


def name_of(quote: Quote, *details: str) -> str:
    """The first cell of a price's row: its name, then its row, `details` and status."""
    return with_detail(
        quote.price.name, sentences.row_name(quote.price, quote.row), *details, status(quote)
    )


def _energy(sheet: SheetContext, networks: str, quotes: list[Quote]) -> Table:
    totals = energy_totals(quotes)
    mixed = _needs_rates(sheet, quotes)
    is_own_total = len({quote.id for quote in quotes}) == 1
    rows = []
    for quote in quotes:
        name = name_of(quote, f"{quote.vat} % USt." if mixed else "")
        figures = _both_units(quote.net.figure, quote.gross, quote.unit)
        rows.append(Row([name, *figures], "total" if is_own_total else ""))
    if not is_own_total:
        for total in totals:
            figures = _both_units(total.net, total.gross, CENTS_PER_KWH)
            rows.append(Row([total_name(total), *figures], "total"))
    notes = [*_notes(quotes, named=True), total_note(totals)]
    return table(f"Verbrauchspreise {networks}".strip(), _ENERGY_COLUMNS, rows, notes)


def total_note(totals: list[TotalPerKwh]) -> str:
    """The note for a reader who adds up the gross prices and gets another figure."""
    if all(total.gross == total.sum_of_gross for total in totals):
        return ""
    return (
        "Der Gesamtpreis brutto ist aus der Summe netto berechnet und kann deshalb leicht von der "
        "Summe der Bruttopreise abweichen."
    )


def total_name(total: TotalPerKwh) -> str:
    """The first cell of a total's row."""
    return with_detail(TOTAL, *total_details(total))


def total_details(total: TotalPerKwh) -> list[str]:
    """What sets a total apart: its ranges, its meter, and whether it is provisional."""
    details = total_conditions(total)
    if any(part.net.provisional for part in total.parts):
        details.append(_PROVISIONAL)
    return details


def total_conditions(total: TotalPerKwh) -> list[str]:
    """The ranges and the meter for which a total holds, in words."""
    ranges = [sentences.bounds(low, high, measure) for measure, (low, high) in total.bounds.items()]
    return [words for words in (*ranges, total.meter) if words]


def _both_units(net: Decimal, gross: Decimal, unit: Unit) -> list[Decimal]:
    return [
        convert(net, unit, CENTS_PER_KWH),
        convert(gross, unit, CENTS_PER_KWH),
        convert(net, unit, EUROS_PER_MWH),
        convert(gross, unit, EUROS_PER_MWH),
    ]


def _plain(sheet: SheetContext, title: str, first_column: str, price_ids: list[str]) -> Table:
    lines = [line for name in price_ids for line in _lines(sheet, name)]
    quotes = [quote for _networks, quote in lines]
    mixed = _needs_rates(sheet, quotes)
    rows = [Row([name_of(q), networks, *_figures(q, mixed)]) for networks, q in lines]
    columns = [Column(first_column), NETWORK, *_FIGURES]
    return table(title, columns, rows, _notes(quotes, named=len(price_ids) > 1))


def _with_rows(sheet: SheetContext, price_id: str) -> Table:
    price, lines = sheet.terms.prices[price_id], _lines(sheet, price_id)
    mixed = _needs_rates(sheet, [quote for _networks, quote in lines])
    rows = []
    for networks, quote in lines:
        label = quote.price.rows[quote.row or 0].label if price.tier_measure else None
        name = with_detail(sentences.row_name(quote.price, quote.row), label, status(quote))
        rows.append(Row([name, networks, *_figures(quote, mixed)]))
    columns = [Column(sentences.MEASURES[price.by or "meter"]), NETWORK, *_FIGURES]
    return table(price.name, columns, rows, _notes([q for _n, q in lines], named=False))


def _needs_rates(sheet: SheetContext, quotes: list[Quote]) -> bool:
    """Whether each row must name its VAT rate, since one note cannot cover them all."""
    heat = [quote for quote in sheet.period.quotes if not quote.unit.is_fee]
    return len({quote.vat for quote in (*heat, *quotes)}) > 1


def _figures(quote: Quote, with_rate: bool) -> list[str | Decimal]:
    rate = ""
    if with_rate:
        rate = f"{quote.vat} %" if quote.vat else "keine"
    return [quote.net.figure, rate, quote.gross, quote.unit.text]


def _lines(sheet: SheetContext, price_id: str) -> list[tuple[str, Quote]]:
    groups = sheet.alike(sheet.rows_by_network(price_id), figures_of)
    return [(networks, quote) for networks, quotes in groups for quote in quotes]


def _notes(quotes: list[Quote], named: bool) -> list[str]:
    notes = []
    for quote in quotes:
        if charging := sentences.charging(quote.price):
            notes.append(f"{quote.price.name}: {charging}" if named else charging)
        notes.append(reason_for(quote))
    return notes


def reason_for(quote: Quote, network: str = "") -> str:
    """The note on why a price was stated; empty if the tariff gives no reason."""
    net = quote.net
    if not net.stated or not net.stated.reason:
        return ""
    reason = net.stated.reason.rstrip(".")
    name = german.with_commas(quote.price.name, sentences.row_name(quote.price, quote.row), network)
    if net.set_aside is None:
        return f"{name}: {reason}."
    computed = german.amount(net.set_aside, quote.unit)
    charged = german.amount(net.figure, quote.unit)
    return (
        f"{name}: Nach der Klausel ergäben sich {computed} netto; abgerechnet werden {charged}. "
        f"Grund: {reason}."
    )


def general_notes(sheet: SheetContext) -> str:
    """The notes under all price tables: VAT, provisional prices, the tariff's last day."""
    quotes = sheet.period.quotes
    notes = [_vat_note(quotes)]
    if sheet.terms.gross_from == "exact_net":
        notes.append(
            "Die einzelnen Bruttopreise sind aus ungerundeten Nettopreisen berechnet und können in "
            "der letzten Stelle vom abgedruckten Nettopreis zuzüglich Steuer abweichen."
        )
    notes += agreed_gross_note(quotes) + provisional_note(quotes)
    if sheet.terms.valid_until:
        notes.append(f"Letzter Tag dieses Tarifs: {german.day(sheet.terms.valid_until)}.")
    return " ".join(notes)


def agreed_gross_note(quotes: Sequence[Quote]) -> list[str]:
    """The sentence on prices that were agreed with VAT, if there are any."""
    agreed = [quote for quote in quotes if quote.net.unrounded is not None]
    if not agreed:
        return []
    rest = "die Nettopreise sind daraus berechnet und hier gerundet."
    if len(agreed) == len(quotes):
        return [f"Vereinbart sind die Bruttopreise; {rest}"]
    names = german.listing(quote.price.name for quote in agreed)
    return [f"{names}: Vereinbart sind die Bruttopreise; {rest}"]


def provisional_note(quotes: Sequence[Quote]) -> list[str]:
    """The sentence on what "vorläufig" means, if a price is marked so."""
    provisional = [quote.net for quote in quotes if quote.net.provisional]
    if not provisional:
        return []
    if any(net.stated and net.stated.provisional for net in provisional):
        return ["Als vorläufig bezeichnete Preise stehen noch nicht endgültig fest."]
    return [
        "Als vorläufig bezeichnete Preise beruhen auf Indexwerten, die noch nicht endgültig sind."
    ]


def _vat_note(quotes: Sequence[Quote]) -> str:
    rates = {quote.vat for quote in quotes}
    heat_rates = {quote.vat for quote in quotes if not quote.unit.is_fee}
    if rates == {0}:
        return "Umsatzsteuer fällt nicht an."
    if len(rates) == 1:
        return f"Die Bruttopreise enthalten {rates.pop()} % Umsatzsteuer."
    if len(heat_rates) == 1:
        return f"Die Bruttopreise für Wärme enthalten {heat_rates.pop()} % Umsatzsteuer."
    return "Die Bruttopreise enthalten die jeweils genannte Umsatzsteuer."
