"""The notes under the price tables."""

from collections.abc import Callable, Sequence
from itertools import combinations

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, phrases, who_pays
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.formula_limits import biting_limits
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import can_both_hold
from preisblatt.tariff.values.rounding import places_of


def total_note(totals: list[TotalPerKwh]) -> str:
    """The note for a reader who adds up the gross prices and gets another figure."""
    if all(total.gross == total.sum_of_gross for total in totals):
        return ""
    return phrases.GROSS_TOTAL_DIFFERS


def condition_note(quotes: Sequence[Quote]) -> str:
    """The note for a table in which not every price is for everyone."""
    if not any(quote.price.when for quote in quotes):
        return ""
    note = phrases.ONLY_IF_IT_APPLIES
    prices = dict.fromkeys(quote.price for quote in quotes)
    pairs = [(a, b) for a, b in combinations(prices, 2) if a.name == b.name]
    same_name = [(a, b) for a, b in pairs if a.when or b.when]
    if same_name and not any(can_both_hold(a.when, b.when) for a, b in same_name):
        names = german.listing(f"„{price.name}“" for price, _other in same_name)
        note += " " + phrases.ONE_OF_THE_VARIANTS.format(names=names)
    return note


def table_notes(rows: Sequence[tuple[str, Quote]], named: bool) -> list[str]:
    """The notes for rows, each given with its networks. With `named`, a note names its price."""
    quotes = [quote for _networks, quote in rows]
    by_id = grouped((quote.id, quote.price) for quote in quotes)
    shared = {price_id: _shared_charging(prices) for price_id, prices in by_id.items()}
    notes = [condition_note(quotes)]
    for networks, quote in rows:
        name = note_name(quote, quotes) if named else ""
        own = [s for s in who_pays.charging_sentences(quote.price) if s not in shared[quote.id]]
        notes.append(_under(name, shared[quote.id]))
        notes.append(_under(german.with_commas(name, networks), own))
        notes.append(reason_for(quote, networks))
    return notes


def _under(scope: str, sentences: list[str]) -> str:
    text = " ".join(sentences)
    return f"{scope}: {text}" if scope and text else text


def _shared_charging(networks: Sequence[PriceDefinition]) -> list[str]:
    """The sentences on charging a price that hold in all networks."""
    first, *others = (who_pays.charging_sentences(price) for price in dict.fromkeys(networks))
    return [sentence for sentence in first if all(sentence in other for other in others)]


def note_name(quote: Quote, quotes: Sequence[Quote]) -> str:
    """How a note names a price among `quotes`. Alternatives that are charged alike share it."""
    same_name = [other for other in quotes if other.price.name == quote.price.name]
    if len({(who_pays.charging(other.price), other.vat) for other in same_name}) == 1:
        return quote.price.name
    return who_pays.price_name(quote.price)


def reason_for(quote: Quote, network: str = "") -> str:
    """The note on what keeps a price from following its indices: a limit, or a stated reason."""
    name = german.with_commas(who_pays.figure_name(quote.price, quote.row), network)
    notes = [limit_note(quote), _stated_reason(quote)]
    return _under(name, [note for note in notes if note])


def limit_note(quote: Quote) -> str:
    """Empty unless a min or a max in the formula decides the price."""
    working = quote.net.working
    if not working or not (limits := biting_limits(working)):
        return ""
    function = next(iter(limits.functions)) if len(limits.functions) == 1 else "both"
    if limits.without is None:
        return phrases.LIMIT_BITES[function]
    figure = german.amount(round_to(limits.without, places_of(working.stages[-1])), quote.unit)
    return f"{phrases.LIMIT_BITES[function]} {phrases.WITHOUT_LIMIT.format(figure=figure)}"


def _stated_reason(quote: Quote) -> str:
    net = quote.net
    if not net.stated or not net.stated.reason:
        return ""
    reason = net.stated.reason.rstrip(".")
    if net.set_aside is None:
        return f"{reason}."
    computed = german.amount(net.set_aside, quote.unit)
    charged = german.amount(net.figure, quote.unit)
    return phrases.PRICE_SET_ASIDE.format(computed=computed, charged=charged, reason=reason)


def general_notes(sheet: SheetContext) -> str:
    """The notes under all price tables: VAT, provisional prices, the tariff's last day."""
    quotes = sheet.period.quotes
    notes = [_vat_note(quotes)]
    if sheet.terms.gross_from == "exact_net" and any(quote.vat for quote in quotes):
        notes.append(phrases.GROSS_FROM_UNROUNDED)
    notes += agreed_gross_note(quotes, sheet.network_name) + provisional_note(quotes)
    if sheet.terms.valid_until:
        notes.append(phrases.TARIFF_ENDS.format(day=german.day(sheet.terms.valid_until)))
    return " ".join(notes)


def agreed_gross_note(
    quotes: Sequence[Quote], network_name: Callable[[str | None], str] = lambda _network: ""
) -> list[str]:
    """The sentence on prices that were agreed with VAT, if there are any."""
    agreed = [quote for quote in quotes if quote.net.unrounded is not None]
    if not agreed:
        return []
    if len(agreed) == len(quotes):
        return [phrases.GROSS_AGREED]
    in_part = {quote.id for quote in quotes if quote not in agreed}
    names = []
    for quote in agreed:
        where = german.with_commas(
            who_pays.row_detail(quote.price, quote.row), network_name(quote.network)
        )
        name = who_pays.price_name(quote.price)
        names.append(f"{name} ({where})" if where and quote.id in in_part else name)
    return [f"{german.listing(names)}: {phrases.GROSS_AGREED}"]


def provisional_note(quotes: Sequence[Quote]) -> list[str]:
    """The sentence on what "vorläufig" means, if a price is marked so."""
    provisional = [quote.net for quote in quotes if quote.net.provisional]
    if not provisional:
        return []
    if any(net.stated and net.stated.provisional for net in provisional):
        return [phrases.PROVISIONAL_STATED]
    return [phrases.PROVISIONAL_INDEX]


def _vat_note(quotes: Sequence[Quote]) -> str:
    rates = {quote.vat for quote in quotes}
    heat_rates = {quote.vat for quote in quotes if not quote.unit.is_one_off}
    if rates == {0}:
        return phrases.VAT_NONE
    if len(rates) == 1:
        return phrases.VAT_INCLUDED.format(rate=f"{rates.pop()} %")
    if len(heat_rates) == 1:
        return phrases.VAT_INCLUDED_FOR_HEAT.format(rate=f"{heat_rates.pop()} %")
    return phrases.VAT_AS_NAMED
