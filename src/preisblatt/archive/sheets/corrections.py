"""What has changed since a sheet was signed, in the German of documents."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from preisblatt.archive.sheets.changed_inputs import changed_months, shown_value
from preisblatt.archive.sheets.clause_wording import GERMAN_FACTS
from preisblatt.archive.sheets.differences import Difference, differences
from preisblatt.archive.sheets.figures import PriceRecord, all_agree, key_of, record_of
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.documents.sheet.correction import CorrectedItem, Correction
from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.dates import find_span
from preisblatt.tariff.changes.clause_comparison import ChangedFact

_OF_A_FIGURE = ("base", "value", "minimum")  # the kinds of fact whose texts a reader understands


def correction_of(
    replaced: StoredSheet, pricer: Pricer, period: Period, dated: date, reason: str
) -> Correction:
    """The correction that the period's sheet is of `replaced`."""
    found = list(differences(replaced, pricer.tariff, period))
    prices = [(_network(one), _price(replaced, one)) for one in found if one.has_other_figures]
    others = [*changed_values(replaced, period)]
    others += [(_network(one), _fact(one, fact)) for one in found for fact in one.facts]
    before = pricer.before(period)
    if before and replaced.has_other_prices_in(before):
        others.append((None, phrases.CORRECTED_PREVIOUS_PRICES))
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
    if not all_agree(own, period.quotes):
        return None
    if record := sheet.entry.record.get("correction"):
        return Correction.from_record(record)
    if not sheet.is_readable:
        return None
    # Earlier versions printed no reason, so it was not written to be read by customers.
    replaced = next(one for one in sheets if one.number == sheet.entry.record["replaces"])
    with sheet.pricer() as pricer:
        return correction_of(replaced, pricer, pricer.on(sheet.start), sheet.signed_on, "")


def changed_values(sheet: StoredSheet, period: Period) -> Iterator[tuple[str | None, str]]:
    """Each index value on the sheet that is another by now, with its network."""
    quotes = {quote.key: quote for quote in period.quotes}
    for record in sheet.prices:
        quote = quotes.get(key_of(record))
        if not quote or not record["working"] or not quote.net.working:
            continue
        then, now = record["working"]["inputs"], record_of(quote)["working"]["inputs"]
        for name, given in quote.net.working.all_inputs().items():
            is_a_value = given.symbol and given.origin not in ("base", "constant", "formula")
            if is_a_value and str(name) in then and not name.previous:
                label = str(given.target.definition.name or name)
                texts = _values(label, then[str(name)], now[str(name)])
                yield from ((quote.network, text) for text in texts)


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
    name, gross = _name(quote), german.amount(quote.gross, quote.unit)
    if not record:
        return f"{name}: {gross} brutto, bisher nicht genannt"
    is_same_unit = record["unit"] == quote.unit.text
    old_net, old_gross = (
        german.amount(Decimal(record[k]), record["unit"]) for k in ("net", "gross")
    )
    if Decimal(record["net"]) == quote.net.figure and is_same_unit:
        return f"{name}: {gross} statt {old_gross} brutto"
    net = german.amount(quote.net.figure, "" if is_same_unit else quote.unit)
    gross = german.number(quote.gross) if is_same_unit else gross
    return phrases.CORRECTED_PRICE.format(
        name=name, net=net, old_net=old_net, gross=gross, old_gross=old_gross
    )


def _name(quote: Quote) -> str:
    return who_pays.figure_name(quote.price, quote.row)


def _former_name(sheet: StoredSheet, record: PriceRecord) -> str:
    quote = sheet.quotes_on(sheet.start).get(key_of(record))
    return _name(quote) if quote else str(record["id"])


def _fact(difference: Difference, fact: ChangedFact) -> str:
    """Such as "Arbeitspreis, Formel", or "Erdgasindex, Basiswert: 176 statt 167"."""
    assert difference.quote
    quote = difference.quote
    owner = fact.key.rpartition(fact.kind)[0].split()[-1]
    symbols = {given.target.id: given.symbol for given in quote.inputs.values() if given.symbol}
    name = symbols[owner].name or owner if owner in symbols else who_pays.price_name(quote.price)
    label = f"{name if owner in (*symbols, quote.id) else owner}, {GERMAN_FACTS.get(fact.kind, '')}"
    if fact.kind in _OF_A_FIGURE and fact.old and fact.new:
        return phrases.CORRECTED_VALUE.format(name=label, new=fact.new, old=fact.old)
    return label.removesuffix(", ")


def _items(
    period: Period, texts: list[tuple[str | None, str]], are_prices: bool
) -> Iterator[CorrectedItem]:
    """Each text once. One that holds for some networks names each, in an item of its own."""
    known = period.terms.networks
    for text, found in grouped((text, network) for network, text in texts).items():
        networks = [network for network in dict.fromkeys(found) if network in known]
        if None in found or len(networks) == len(known):
            yield CorrectedItem(text, [], are_prices)
        else:
            for key in filter(None, networks):
                yield CorrectedItem(f"{known[key].name}, {text}", [key], are_prices)
