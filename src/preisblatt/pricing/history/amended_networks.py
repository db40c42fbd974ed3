"""Which networks an amendment is about. The others must not read its reason."""

from collections.abc import Iterable
from datetime import date

from preisblatt.pricing.history.periods import Pricer, quote_or_none
from preisblatt.reading.dates import DAY
from preisblatt.reading.numbers import find_number
from preisblatt.reading.yaml_tree import has_key
from preisblatt.tariff.loading.amended_prices import NetworkView
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.model.amendments import AMENDED, Amendment


def amendment_for(
    pricer: Pricer, edition: Edition, networks: Iterable[str | None]
) -> Amendment | None:
    """The edition's amendment, unless it only repeats what these networks had before."""
    amendment, left_out = edition.amendment, set(edition.terms.networks) - set(networks)
    if not amendment or not any(has_key(amendment.node, network) for network in left_out):
        return amendment
    earlier = pricer.tariff.edition_on(edition.start - DAY)
    for network in networks:
        if _terms(earlier, network) != _terms(edition, network):
            return amendment
        if _charged(pricer, earlier, network, edition.start) != _charged(
            pricer, edition, network, edition.start
        ):
            return amendment
    return None


def _terms(edition: Edition, network: str | None) -> object:
    """What the YAML says for this network, but for stated prices."""
    view = NetworkView(network, date.max, without="stated")
    return _by_value([view.of(edition.as_written.node.get(part)) for part in AMENDED])


def _by_value(entry: object) -> object:
    """A figure that is repeated in braces has a point for its comma, or has lost its zeros."""
    if isinstance(entry, dict):
        return {key: _by_value(inner) for key, inner in entry.items()}
    if isinstance(entry, list):
        return list(map(_by_value, entry))
    figure = find_number(entry) if isinstance(entry, str) else None
    return entry if figure is None else figure


def _charged(pricer: Pricer, edition: Edition, network: str | None, day: date) -> list[object]:
    """The figures that an edition gives on `day`. Stated prices can be written in many ways."""
    calculator = pricer.calculators[edition][network]
    quotes = (
        quote_or_none(calculator, name, row, day)
        for name, price in calculator.terms.prices.items()
        for row in price.row_indices
    )
    return [quote and (quote.net.figure, quote.gross) for quote in quotes]
