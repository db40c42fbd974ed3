"""The notes under the price tables."""

from collections.abc import Sequence
from itertools import combinations

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import german, who_pays
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.values.conditions import can_both_hold


def total_note(totals: list[TotalPerKwh]) -> str:
    """The note for a reader who adds up the gross prices and gets another figure."""
    if all(total.gross == total.sum_of_gross for total in totals):
        return ""
    return (
        "Der Gesamtpreis brutto ist aus der Summe netto berechnet und kann deshalb leicht von der "
        "Summe der Bruttopreise abweichen."
    )


def condition_note(quotes: Sequence[Quote]) -> str:
    """The note for a table in which not every price is for everyone."""
    conditional = list(dict.fromkeys(quote.price for quote in quotes if quote.price.when))
    if not conditional:
        return ""
    note = "Einen Preis mit einer Voraussetzung zahlen Sie nur, wenn sie auf Sie zutrifft."
    same_name = [(a, b) for a, b in combinations(conditional, 2) if a.name == b.name]
    if same_name and not any(can_both_hold(a.when, b.when) for a, b in same_name):
        names = german.listing(f"„{price.name}“" for price, _other in same_name)
        note += f" Bei {names} gilt für Sie nur eine der Varianten."
    return note


def note_name(quote: Quote, quotes: Sequence[Quote]) -> str:
    """How a note names a price among `quotes`. Alternatives that are charged alike share it."""
    same_name = [each for each in quotes if each.price.name == quote.price.name]
    if len({(who_pays.charging(each.price), each.vat) for each in same_name}) == 1:
        return quote.price.name
    return who_pays.price_name(quote.price)


def reason_for(quote: Quote, network: str = "") -> str:
    """The note on why a price was stated; empty if the tariff gives no reason."""
    net = quote.net
    if not net.stated or not net.stated.reason:
        return ""
    reason = net.stated.reason.rstrip(".")
    name = german.with_commas(who_pays.figure_name(quote.price, quote.row), network)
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
    names = german.listing(who_pays.price_name(quote.price) for quote in agreed)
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
    heat_rates = {quote.vat for quote in quotes if not quote.unit.is_one_off}
    if rates == {0}:
        return "Umsatzsteuer fällt nicht an."
    if len(rates) == 1:
        return f"Die Bruttopreise enthalten {rates.pop()} % Umsatzsteuer."
    if len(heat_rates) == 1:
        return f"Die Bruttopreise für Wärme enthalten {heat_rates.pop()} % Umsatzsteuer."
    return "Die Bruttopreise enthalten die jeweils genannte Umsatzsteuer."
