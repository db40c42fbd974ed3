"""What has changed since a sheet was signed, in the German of documents."""

import re
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from preisblatt.archive.sheets.changed_inputs import changed_months, shown_value
from preisblatt.archive.sheets.clause_wording import GERMAN_FACTS
from preisblatt.archive.sheets.differences import Difference, differences
from preisblatt.archive.sheets.figures import PriceRecord, agrees, all_agree, key_of, record_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.documents.sheet.correction import CorrectedItem, Correction
from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.pricing.exact import padded
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import find_span
from preisblatt.reading.numbers import find_number
from preisblatt.tariff.changes.clause_comparison import ChangedFact
from preisblatt.tariff.changes.clause_facts import KINDS_OF_BILLING

_Change = tuple[str | None, str]  # in German, with its network


def correction_of(
    replaced: StoredSheet, pricer: Pricer, period: Period, dated: date, reason: str
) -> Correction:
    """The correction that the period's sheet is of `replaced`."""
    found = list(differences(replaced, pricer.tariff, period))
    prices = [(_network(one), _price(replaced, one)) for one in found if one.has_other_figures]
    others = [*changed_values(replaced, pricer, period)]
    for one in found:
        for fact in one.facts:
            changes = prices if fact.kind in KINDS_OF_BILLING else others
            changes.append((_network(one), _fact(one, fact)))
    if mark := replaced.mark_not_in(pricer.tariff):
        others.append((None, phrases.MARK_IS_GONE.format(mark=mark)))
    items = [*_items(period, prices, are_prices=True), *_items(period, others, are_prices=False)]
    return Correction(dated, replaced.signed_on, reason, items)


def correction_in_force(sheets: list[StoredSheet], period: Period) -> Correction | None:
    """That of the period's signed sheet, while the tariff has its prices.

    `sheets` are all of the tariff, in the order of adding.
    """
    sheet = next((sheet for sheet in reversed(sheets) if sheet.start == period.start), None)
    if not sheet or not (sheet.entry.record["replaces"] or sheet.entry.record.get("correction")):
        return None
    own = [record for record in sheet.prices if record["network"] in period.calculators]
    return correction_by(sheet, sheets) if all_agree(own, period.quotes) else None


def correction_by(sheet: StoredSheet, sheets: list[StoredSheet]) -> Correction | None:
    """The correction that a signed sheet is, with those before it."""
    replaced = next((one for one in sheets if one.number == sheet.entry.record["replaces"]), None)
    earlier = correction_by(replaced, sheets) if replaced else None
    if record := sheet.entry.record.get("correction"):
        return Correction.from_record(record, earlier)
    if not replaced or not sheet.is_readable:
        return None
    # Earlier versions printed no reason, so it was not written to be read by customers.
    with sheet.pricer() as pricer:
        own = correction_of(replaced, pricer, pricer.on(sheet.start), sheet.signed_on, "")
    return own._replace(earlier=earlier)


def changed_values(sheet: StoredSheet, pricer: Pricer, period: Period) -> Iterator[_Change]:
    """Each index value and each previous price on the sheet that is another by now."""
    quotes = {quote.key: quote for quote in period.quotes}
    for record in sheet.prices:
        if quote := quotes.get(key_of(record)):
            yield from ((quote.network, text) for text in _inputs(record, quote))
    if before := pricer.before(period):
        stored = sheet.quotes_on(before.start)
        for quote in before.quotes:
            if (old := stored.get(quote.key)) and not agrees(record := record_of(old), quote):
                yield quote.network, f"{_name(quote)}, bisheriger Preis: {_figures(record, quote)}"


def _inputs(record: PriceRecord, quote: Quote) -> Iterator[str]:
    if not record["working"] or not quote.net.working:
        return
    then, now = record["working"]["inputs"], record_of(quote)["working"]["inputs"]
    for name, given in quote.net.working.all_inputs().items():
        is_a_value = given.symbol and given.origin not in ("base", "constant", "formula")
        if is_a_value and str(name) in then and not name.previous:
            label = str(given.target.definition.name or name)
            yield from _values(label, then[str(name)], now[str(name)])


def _values(name: str, then: dict[str, Any], now: dict[str, Any]) -> Iterator[str]:
    """The months, where they are few; else what the formula takes."""
    months = changed_months(then, now)
    single = [month for month in months if len(then["values"][month] + now["values"][month]) == 2]
    if months and months == single and len(months) <= 3:
        for month in months:
            span = find_span(month)
            label = f"{name}, {german.period_name(span) if span else month}"
            yield _instead(label, now["values"][month][0], then["values"][month][0])
    elif Fraction(then["value"]) != Fraction(now["value"]):
        yield _instead(name, now["value"], then["value"])
    elif months:
        yield f"{name}: einzelne Monatswerte"


def _instead(name: str, new: str, old: str) -> str:
    return phrases.CORRECTED_VALUE.format(name=name, new=shown_value(new), old=shown_value(old))


def _network(difference: Difference) -> str | None:
    return difference.quote.network if difference.quote else (difference.record or {})["network"]


def _price(sheet: StoredSheet, difference: Difference) -> str:
    record, quote = difference.record, difference.quote
    if not quote:
        return f"{_former_name(sheet, record or {})}: entfällt"
    if not record:
        return (
            f"{_name(quote)}: {german.amount(quote.gross, quote.unit)} brutto, bisher nicht genannt"
        )
    return f"{_name(quote)}: {_figures(record, quote)}"


def _figures(record: PriceRecord, quote: Quote) -> str:
    """Such as "11,00 statt 12,00 ct/kWh netto, 13,09 statt 14,28 ct/kWh brutto"."""
    own_unit = "" if record["unit"] == quote.unit.text else quote.unit
    net, gross = (
        f"{german.amount(new, own_unit)} statt {german.amount(Decimal(old), record['unit'])}"
        for new, old in ((quote.net.figure, record["net"]), (quote.gross, record["gross"]))
    )
    if net == gross:  # It has no VAT.
        return net
    is_same_net = Decimal(record["net"]) == quote.net.figure and not own_unit
    return f"{gross} brutto" if is_same_net else f"{net} netto, {gross} brutto"


def _name(quote: Quote) -> str:
    return who_pays.figure_name(quote.price, quote.row)


def _former_name(sheet: StoredSheet, record: PriceRecord) -> str:
    quote = sheet.quotes_on(sheet.start).get(key_of(record))
    return _name(quote) if quote else str(record["id"])


def _fact(difference: Difference, fact: ChangedFact) -> str:
    """Such as "Arbeitspreis, Rundung", or "Erdgasindex, Basiswert: 176 statt 167"."""
    assert difference.quote
    quote = difference.quote
    before, _kind, row = fact.key.rpartition(fact.kind)
    owner, label = before.split()[-1], GERMAN_FACTS.get(fact.kind, "")
    symbols = {given.target.id: given.symbol for given in quote.inputs.values() if given.symbol}
    if owner != quote.id:
        name = symbols[owner].name or owner if owner in symbols else owner
    elif row.strip().isdecimal() and int(row) <= len(quote.price.rows):
        name = who_pays.figure_name(quote.price, int(row) - 1)
    else:
        name = who_pays.price_name(quote.price)
    if fact.kind == "base" and owner == quote.id:
        label = "Basispreis"
    old, new = (
        _readable(text or "", fact.kind, owner == quote.id) for text in (fact.old, fact.new)
    )
    what = german.with_commas(name, label)
    return phrases.CORRECTED_VALUE.format(name=what, new=new, old=old) if old and new else what


def _readable(text: str, kind: str, is_of_a_price: bool) -> str:
    """A fact as a reader understands it; empty for a kind that only the tariff's author would."""
    if kind == "formula":
        return text.replace("*", "·").replace("_", "")
    if kind == "rows":
        limits = re.findall(r"(?<!\S)[\d,]+", text)
        return f"Grenze bei {german.listing(limits)}" if limits else ""
    if kind in ("base", "value", "minimum") and (figure := find_number(text)) is not None:
        return german.number(padded(figure, 2) if kind == "base" and is_of_a_price else figure)
    return ""


def _items(period: Period, changes: list[_Change], are_prices: bool) -> list[CorrectedItem]:
    """Each text once: those for all networks, and then each network's own."""
    known = period.terms.networks
    by_text = grouped((text, network) for network, text in changes)
    shared = [text for text, found in by_text.items() if None in found or known.keys() <= {*found}]
    items = [CorrectedItem(text, [], are_prices) for text in shared]
    for key, network in known.items():
        own = (text for text, found in by_text.items() if key in found and text not in shared)
        items += [CorrectedItem(f"{network.name}, {text}", [key], are_prices) for text in own]
    return items
