"""The assumptions as a reader wants them: each once, and how much of each window is known."""

from collections.abc import Hashable, Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple, TypeVar

from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.overlay import ASSUMED, OpenValue
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.display_places import show_input
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.reading.dates import Span

T = TypeVar("T", bound=Hashable)


class AssumedValue(NamedTuple):
    value: OpenValue
    figure: Decimal
    network: str | None  # None where it holds in all


class KnownWindow(NamedTuple):
    """How much of one symbol's window is published."""

    symbol: str
    name: str
    window: Span
    known: int  # months
    provisional: int  # of those
    mean: Decimal | None  # with the assumed values; cut off where it is not rounded
    network: str | None = None


def assumed_values(outlook: Outlook) -> list[AssumedValue]:
    return _distinct(outlook, outlook.assumptions.figures.items())


def carried_on(outlook: Outlook) -> list[AssumedValue]:
    """The values without an end for which the user has assumed nothing."""
    assumptions = outlook.assumptions
    own = (value for value in assumptions.carried if value not in assumptions.figures)
    return _distinct(outlook, ((value, value.last.figure) for value in own if value.last))


def _distinct(outlook: Outlook, figures: Iterable[tuple[OpenValue, Decimal]]) -> list[AssumedValue]:
    """Editions and networks repeat them. Those of one symbol stand together, in order of time."""
    first: dict[Hashable, AssumedValue] = {}
    pairs = []
    for value, figure in figures:
        key = value.subject, value.name, value.when, value.last, figure
        pairs.append(
            (first.setdefault(key, AssumedValue(value, figure, None)), value.holder.network)
        )
    found = [own._replace(network=network) for own, network in by_network(outlook, pairs)]
    by_symbol = grouped(((own.value.subject, own.value.name, own.network), own) for own in found)
    return [own for group in by_symbol.values() for own in sorted(group, key=_time_of)]


def _time_of(assumed: AssumedValue) -> str:
    return str(assumed.value.when)


def by_network(
    outlook: Outlook, pairs: Iterable[tuple[T, str | None]]
) -> Iterator[tuple[T, str | None]]:
    """Each thing with each network that has it; once, with None, where all have."""
    for thing, networks in grouped(pairs).items():
        is_shared = set(networks) >= outlook.period.calculators.keys()
        yield from ((thing, own) for own in ([None] if is_shared else dict.fromkeys(networks)))


def known_windows(outlook: Outlook) -> list[KnownWindow]:
    """Those of the adjustments that fall on the period's first day, and any that is not full.

    Of a value that only carries on, nobody can say for how many months it is known.
    """
    carried = {own.value.subject for own in carried_on(outlook)}
    pairs = [
        (window, quote.network)
        for quote in outlook.untried.quotes
        for name, given in quote.inputs.items()
        if not name.previous and name.name not in carried and (window := _window_of(given))
        if given.day == outlook.start or window.known < window.window.length
    ]
    return [window._replace(network=network) for window, network in by_network(outlook, pairs)]


def _window_of(given: FormulaInput) -> KnownWindow | None:
    symbol = given.symbol
    if not symbol or not symbol.window or given.origin == "base":
        return None
    window = symbol.window.before(given.day)
    if given.mean:
        known = [month for month in given.mean.observations if month.place != ASSUMED]
        months = sum(month.span.length for month in known)
        provisional = sum(month.span.length for month in known if month.provisional)
    else:
        stated = symbol.means.exactly(given.day)
        months, provisional = 0 if stated and stated.place == ASSUMED else window.length, 0
    name = symbol.name or given.target.id
    return KnownWindow(given.target.id, name, window, months, provisional, show_input(given).figure)
