"""Where the values of symbols are published."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs
from preisblatt.documents.wording import german
from preisblatt.documents.wording.links import printed_address
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.tariff.formula.tree import Name


class PrintedSource(NamedTuple):
    """A source's name and address."""

    name: str
    url: str | None
    is_for_comparison: bool = False  # The law is not the source of a figure that the tariff sets.

    def sentence(self, phrase: str, **words: str) -> Markup:
        """No full stop follows an address, since a reader might type it."""
        name = german.unbroken(self.name)
        if not self.url:
            return Markup(phrase).format(source=name.removesuffix(".") + ".", **words)
        source = Markup("{}, {}").format(name, printed_address(self.url))
        return Markup(phrase).format(source=source, **words)


def source_of(inputs: PriceInputs, name: str) -> PrintedSource | None:
    symbol = inputs.symbols[name]
    if symbol.source:
        return PrintedSource(symbol.source.name, symbol.source.url)
    if not symbol.statutory:
        return None
    law, found = statutory_tables()[symbol.statutory], inputs.given(Name(name))
    is_own = found and found.origin == "dated" and law.values.on(found.day) != found.figure
    return PrintedSource(law.source, law.url, bool(is_own))


def shared_sources(users: Sequence[PriceInputs]) -> list[PrintedSource]:
    """The sources of more than one symbol, which are printed once for them all."""
    by_source = grouped((source_of(user, name), name) for user in users for name in user.symbols)
    return [
        source
        for source, names in by_source.items()
        if source and not source.is_for_comparison and len(set(names)) > 1
    ]
