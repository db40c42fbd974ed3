"""Where the values of symbols are published."""

from collections.abc import Sequence
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.links import printed_address
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import StatutoryTable, statutory_tables, timeline
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.tariff.formula.tree import Name


class PrintedSource(NamedTuple):
    """A source's name and address."""

    name: str
    url: str | None
    remark: str = ""  # a phrase on who has set the figure, where the source alone would mislead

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
    return PrintedSource(law.source, law.url, _who_has_set(found, law) if found else "")


def _who_has_set(found: FormulaInput, law: StatutoryTable) -> str:
    """Empty where the figure is the built-in table's. A phrase that takes the source, otherwise."""
    assert found.symbol
    days = [own.span.start for own in found.mean.observations] if found.mean else [found.day]
    pairs = [(law.values.on(day), timeline(found.symbol).on(day)) for day in days]
    in_table = [by_law for by_law, used in pairs if by_law != used]
    if not in_table:
        return ""
    if not law.set_by:
        return phrases.OWN_VALUE
    # The table of a levy ends, or lags behind, while the levy goes on being set.
    is_unknown = all(by_law is None for by_law in in_table)
    phrase = phrases.LEVY_SET_BY if is_unknown else phrases.LEVY_DIFFERS
    return phrase.format(who=law.set_by, source="{source}")


def shared_sources(users: Sequence[PriceInputs]) -> list[PrintedSource]:
    """The sources of more than one symbol, which are printed once for them all."""
    by_source = grouped((source_of(user, name), name) for user in users for name in user.symbols)
    return [
        source
        for source, names in by_source.items()
        if source and not source.remark and len(set(names)) > 1
    ]
