"""Old and new prices side by side, for letters and the announcement."""

from dataclasses import replace
from decimal import Decimal
from itertools import product
from typing import NamedTuple

from preisblatt.documents.sheet.prices.changes import limits_sentence, vat_sentence
from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.sheet.prices.price_names import (
    former_limits,
    payers,
    status,
    total_details,
)
from preisblatt.documents.sheet.prices.price_notes import (
    agreed_gross_note,
    condition_note,
    note_name,
    provisional_note,
    reason_for,
    total_note,
)
from preisblatt.documents.wording import german, phrases, sentences, who_pays
from preisblatt.documents.wording.tables import UNIT, Column, Row, Table, table, with_detail
from preisblatt.notices.letter.shape import ShownPrices
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh, energy_totals, leading_unit
from preisblatt.pricing.exact import convert
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import both, can_both_hold
from preisblatt.tariff.values.units import CENTS_PER_KWH, Unit

_COLUMNS = (
    Column("Preisbestandteil"),
    Column("bisher", "figure", "netto"),
    Column("neu", "figure", "netto"),
    Column("bisher", "figure", "brutto"),
    Column("neu", "key", "brutto"),
    UNIT,
)


class NetAndGross(NamedTuple):
    """A price without and with VAT."""

    net: Decimal
    gross: Decimal


class ComparedPrice(NamedTuple):
    """A price, or the total per kWh, before and after the change."""

    name: str
    details: list[str]
    old: NetAndGross | None  # None for a price that starts
    new: NetAndGross | None  # None for a price that ends
    unit: Unit
    has_own_criteria: bool  # whether it goes by a quantity or choice of the tariff's own
    is_total: bool = False


def price_table(changes: list[Change], title: str = "", shown: ShownPrices | None = None) -> Table:
    """The table of old and new prices, with its notes. With `shown`, it is one customer's."""
    rows = [_row(price) for price in compared_prices(changes, shown)]
    return table(title, _COLUMNS, rows, _notes(_without_zeros(changes), shown))


def _without_zeros(changes: list[Change]) -> list[Change]:
    """A price that is nothing before and after, such as an abolished levy, tells nothing."""
    return [c for c in changes if any(q and q.gross for q in (c.old, c.new))] or changes


def compared_prices(changes: list[Change], shown: ShownPrices | None = None) -> list[ComparedPrice]:
    """The consumption prices in the contract's unit, then their totals, then the other prices.

    What a kilowatt hour costs is always among them, as PAngV § 14 asks.
    """
    changes = _without_zeros(changes)
    unit = leading_unit(change.quote for change in changes)
    # In €/MWh, a gross that was rounded in ct/kWh would not fit its net. So it keeps its unit.
    energy = [
        _compared(change, unit if change.quote.unit == unit else CENTS_PER_KWH)
        for change in changes
        if change.quote.unit.is_energy
    ]
    totals = [_in_unit(_compared_total(old, new), unit) for old, new in _totals(changes, shown)]
    per_kwh = [
        _in_unit(price, CENTS_PER_KWH)._replace(name=f"{price.name} je kWh")
        for price in totals or energy
        if price.unit != CENTS_PER_KWH
    ]
    others = [_compared(c, c.quote.unit) for c in changes if not c.quote.unit.is_energy]
    return energy + totals + per_kwh + others


def _in_unit(price: ComparedPrice, unit: Unit) -> ComparedPrice:
    def converted(figures: NetAndGross | None) -> NetAndGross | None:
        return figures and NetAndGross(*(convert(own, price.unit, unit) for own in figures))

    return price._replace(old=converted(price.old), new=converted(price.new), unit=unit)


def _compared(change: Change, unit: Unit) -> ComparedPrice:
    quote = change.quote
    details = [
        *payers(quote.price, quote.row),
        former_limits(change),
        "einmalig" if quote.price.once else "",
        status(quote),
    ]
    return ComparedPrice(
        quote.price.name,
        details,
        _figures(change.old, unit),
        _figures(change.new, unit),
        unit,
        has_own_criteria=any(not criterion.is_built_in for criterion in quote.price.criteria),
    )


def _figures(quote: Quote | None, unit: Unit) -> NetAndGross | None:
    if not quote:
        return None
    if quote.unit == unit:
        return NetAndGross(quote.net.figure, quote.gross)
    return NetAndGross(
        convert(quote.net.figure, quote.unit, unit), convert(quote.gross, quote.unit, unit)
    )


def _totals(
    changes: list[Change], shown: ShownPrices | None
) -> list[tuple[TotalPerKwh, TotalPerKwh]]:
    """The old and the new total per kWh of each group of customers."""
    energy = [change for change in changes if change.quote.unit.is_energy]
    before = _own_totals([change.old for change in energy if change.old], shown)
    after = _own_totals([change.new for change in energy if change.new], shown)
    pairs = []
    for old, new in product(before, after):
        if old.extreme == new.extreme and can_both_hold(old.customers, new.customers):
            pairs.append((old, replace(new, customers=both(new.customers, old.customers))))
    if all(_is_the_same_price(old, new) for old, new in pairs):
        return []
    return pairs


def _is_the_same_price(old: TotalPerKwh, new: TotalPerKwh) -> bool:
    return old.is_one_price and new.is_one_price and old.parts[0].quote.id == new.parts[0].quote.id


def _own_totals(quotes: list[Quote], shown: ShownPrices | None) -> list[TotalPerKwh]:
    """The totals that have all of the customer's prices, and their rows of the factors."""
    totals = energy_totals(dict.fromkeys(quotes))
    if not shown:
        return totals
    certain = {quote.id for quote in quotes}.difference(shown.uncertain)
    factors = dict(shown.factors)

    def is_own(total: TotalPerKwh) -> bool:
        rows = {part.quote.id: part.factor.row if part.factor else None for part in total.parts}
        return certain <= rows.keys() and all(
            factors.get(key, row) == row for key, row in rows.items()
        )

    return [total for total in totals if is_own(total)]


def _compared_total(old: TotalPerKwh, new: TotalPerKwh) -> ComparedPrice:
    return ComparedPrice(
        TOTAL,
        total_details(new),
        NetAndGross(old.net, old.gross),
        NetAndGross(new.net, new.gross),
        CENTS_PER_KWH,
        has_own_criteria=any(not part.criterion.is_built_in for part in new.customers),
        is_total=True,
    )


def _row(price: ComparedPrice) -> Row:
    old, new = price.old, price.new
    cells: list[str | Decimal] = [
        with_detail(price.name, *price.details),
        old.net if old else "–",
        new.net if new else "entfällt",
        old.gross if old else "–",
        new.gross if new else "entfällt",
        price.unit.text,
    ]
    return Row(cells, "total" if price.is_total else "")


def _notes(changes: list[Change], shown: ShownPrices | None) -> list[str]:
    quotes = list(dict.fromkeys(change.new for change in changes if change.new))
    notes = [*_vat_notes(changes, quotes), limits_sentence(changes)]
    notes += agreed_gross_note(quotes) + provisional_note(quotes)
    notes += [total_note([old, new]) for old, new in _totals(changes, shown)]
    notes.append(condition_note([q for q in quotes if not shown or q.id in shown.uncertain]))
    factors = dict(shown.factors) if shown else {}
    for quote in quotes:
        notes.append(_charging(quote.price, note_name(quote, quotes), factors.get(quote.id)))
    return notes + [reason_for(quote) for quote in quotes] + list(map(_last_day, quotes))


def _last_day(quote: Quote) -> str:
    """Else a rebate for one month would read as one for the whole year."""
    lifetime = sentences.lifetime(quote.price)
    return f"{who_pays.price_name(quote.price)}: {lifetime}" if lifetime else ""


def _charging(price: PriceDefinition, name: str, factor_row: int | None) -> str:
    """How a price is charged, where the table does not show it; with the customer's factor."""
    if not (price.tiers == "zones" or price.minimum or price.started or price.factor):
        return ""
    words = f"{name}: {who_pays.charging(price)}"
    if price.factor and factor_row is not None:
        value = german.number(price.factor.rows[factor_row].value)
        customers = who_pays.bare(price.factor.customers_of(factor_row))
        factor = f"{value} ({customers})" if customers else value
        return f"{words} {phrases.YOUR_FACTOR.format(factor=factor)}"
    return f"{words} {phrases.FACTORS_ON_SHEET}" if price.factor else words


def _vat_notes(changes: list[Change], quotes: list[Quote]) -> list[str]:
    rate_change = vat_sentence(changes)
    taxed = [quote for quote in quotes if quote.vat]
    if not taxed:
        return [rate_change]
    usual = [quote for quote in taxed if quote.price.vat != "reduced"] or taxed
    rates = german.listing(f"{quote.vat} %" for quote in usual)
    by_law = any(change.has_new_vat_by_law for change in changes)
    notes = [rate_change, "" if by_law else phrases.VAT_INCLUDED.format(rate=rates)]
    for quote in quotes:
        if quote not in usual:
            rate = f"{quote.vat} %" if quote.vat else "ohne"
            notes.append(phrases.VAT_OF_ONE_PRICE.format(price=note_name(quote, quotes), rate=rate))
    return notes
