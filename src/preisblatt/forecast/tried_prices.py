"""Prices that are tried in place of the formula's, such as a waiver or a cap."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from decimal import Decimal

from preisblatt.documents.sheet.prices.price_names import quote_name
from preisblatt.findings import Finding, Findings, Place, fault, suggestion, warning
from preisblatt.forecast.guesses import Guess, moved
from preisblatt.forecast.overlay import Holder, with_stated
from preisblatt.i18n import _
from preisblatt.pricing.exact import padded, round_in_stages
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.values.dated import Dated, DatedValue
from preisblatt.tariff.values.stated_price import StatedPrice

FigureKey = tuple[str, str | None, int | None]  # a price's id, a network and a row
Tried = Mapping[FigureKey, Decimal]


def subject_for(key: FigureKey) -> str:
    """How a guess names this one figure: `AP`, `GP.2` or `GP.2.nord`."""
    price_id, network, row = key
    return ".".join(filter(None, (price_id, "" if row is None else str(row + 1), network)))


def tried_prices(
    tariff: LoadedTariff, changes: Sequence[Change], guesses: Sequence[Guess], findings: Findings
) -> Tried:
    """The net figures that the guesses give. Where two name one figure, the later counts."""
    tried = {}
    for guess in guesses:
        with findings.collect():
            for change in _named(tariff, changes, guess):
                figure = tried[change.quote.key] = _figure(change, guess)
                name = quote_name(tariff, change.quote)
                findings.add(*guess.doubts(name, change.quote.net.figure))
                findings.add(*_above(name, change.quote, figure, guess.place))
    return tried


def _named(tariff: LoadedTariff, changes: Sequence[Change], guess: Guess) -> list[Change]:
    price_id, _point, rest = guess.subject.partition(".")
    in_force = [change for change in changes if change.new]
    if not (own := [change for change in in_force if change.quote.id == price_id]):
        hint = suggestion(price_id, (change.quote.id for change in in_force))
        raise fault("unknown-reference", guess.place, _("no-such-price", id=price_id, hint=hint))
    rows = {str(change.quote.row + 1) for change in own if change.quote.row is not None}
    row, _point, after_row = rest.partition(".")
    if row in rows:
        own, rest = [change for change in own if change.quote.row == int(row) - 1], after_row
    elif rows and (row.isdecimal() or (len(rows) > 1 and not guess.is_percent)):
        listed = ", ".join(f"{price_id}.{number}" for number in sorted(rows, key=int))
        raise fault("bad-value", guess.place, _("charge-needs-row", name=price_id, rows=listed))
    network = tariff.network_id(rest) if rest else None
    return [change for change in own if network in (None, change.quote.network)]


def _figure(change: Change, guess: Guess) -> Decimal:
    """Percent are on the price so far."""
    rounding = change.quote.price.round
    if not guess.is_percent:
        return padded(guess.figure, rounding[-1].places)
    if not change.old:
        raise fault("missing-value", guess.place, _("no-price-so-far", name=guess.subject))
    return round_in_stages(moved(change.old.net.figure, guess.figure), rounding)[-1]


def _above(name: str, quote: Quote, figure: Decimal, place: Place) -> Iterator[Finding]:
    if quote.net.working and figure > quote.net.by_clause:
        figures = {"figure": written(figure), "clause": written(quote.net.by_clause)}
        message = _("charge-above-clause", name=name, **figures)
        yield warning("above-clause", place, message, subject=quote.id)


def with_tried(tariff: LoadedTariff, start: date, tried: Tried) -> LoadedTariff:
    """As if they were stated from `start` on, and a chain went on from them."""

    def edit(holder: Holder, stated: Dated[StatedPrice]) -> Dated[StatedPrice]:
        figure = tried.get((holder.price or "", holder.network, holder.row))
        if figure is None or not _has_clause_of(tariff, holder, start):
            return stated
        price = StatedPrice(figure, tariff.place, reason="Versuch", chain_from="stated")
        others = (entry for entry in stated if entry.day != start)
        return Dated([*others, DatedValue(start, price, price.place)])

    return with_stated(tariff, edit)


def _has_clause_of(tariff: LoadedTariff, holder: Holder, day: date) -> bool:
    """A stated price ends with an amendment of its own clause, and outlasts any other."""
    own, then = (
        tariff.edition_on(start).networks[holder.network].prices[holder.price or ""]
        for start in (holder.edition, day)
    )
    return own.amended_on == then.amended_on
