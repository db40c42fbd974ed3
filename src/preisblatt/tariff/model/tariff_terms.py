"""The whole tariff file, as it applies in one network."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal

from pydantic import PrivateAttr

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Map, Node, Text
from preisblatt.tariff.fields.containers import one_or_many, read_list, read_mapping, read_named
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_day
from preisblatt.tariff.fields.numbers import whole_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.texts import one_of, read_identifier, read_name, read_text
from preisblatt.tariff.fields.types import (
    Flag,
    OptionalDay,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.amendments import Amendment, read_amendments
from preisblatt.tariff.model.criteria import ChoiceDefinition, QuantityDefinition, read_criteria
from preisblatt.tariff.model.effects import Effect, declared
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope, Target
from preisblatt.tariff.model.settings import (
    Branding,
    Network,
    NetworkFacts,
    NoticeSettings,
    SheetSettings,
    Supplier,
    WebsiteSettings,
)
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.quantities import Criteria

FORMAT = 1


class Section(TariffMapping):
    """One of the general provisions."""

    can_be_amended = True

    title: RequiredText
    text: RequiredText


class Acceptance(TariffMapping):
    """A warning that the supplier has looked at and accepts."""

    code: RequiredText
    subject: Annotated[Text | None, reads(read_name)] = None
    reason: RequiredText


class TariffTerms(TariffMapping):
    """The whole tariff file, as it applies in one network."""

    title: RequiredText
    valid_from: Annotated[date, reads(read_day)] = declared(..., Effect.DAYS)
    prices: Annotated[dict[str, PriceDefinition], prepares(read_named)]
    format: Annotated[int, reads(whole_number(FORMAT, FORMAT))]
    id: Annotated[Text | None, reads(read_identifier)] = None
    include: Annotated[tuple[Text, ...], reads(one_or_many(read_text))] = declared(
        (), Effect.PRIVATE
    )
    valid_until: OptionalDay = declared(None, Effect.DAYS)
    gross_from: Annotated[
        Literal["rounded_net", "exact_net"], reads(one_of("rounded_net", "exact_net"))
    ] = declared("rounded_net", Effect.PRICE)
    symbols: Annotated[dict[str, Symbol], prepares(read_named)] = {}
    quantities: Annotated[dict[str, QuantityDefinition], prepares(read_mapping)] = declared(
        {}, Effect.BILLING
    )
    choices: Annotated[dict[str, ChoiceDefinition], prepares(read_mapping)] = declared(
        {}, Effect.BILLING
    )
    amendments: Annotated[Dated[Amendment], reads(read_amendments)] = declared(
        Dated(), Effect.PRICE
    )
    stated: OptionalText = declared(None, Effect.VALUES)
    networks: Annotated[dict[str, Network], prepares(read_mapping)] = {}

    contracts: OptionalText = declared(None, Effect.PRIVATE)
    public: Flag = declared(True, Effect.PRIVATE)
    approvals: Annotated[int | None, reads(whole_number(1, 20))] = declared(None, Effect.PRIVATE)

    supplier: Supplier | None = None
    branding: Branding = Branding.model_construct()
    sheet: SheetSettings = SheetSettings.model_construct()
    notices: NoticeSettings = declared(NoticeSettings.model_construct(), Effect.LETTERS)
    website: WebsiteSettings = declared(WebsiteSettings.model_construct(), Effect.WEBSITE)
    network: NetworkFacts = declared(NetworkFacts.model_construct(), Effect.WEBSITE)
    sections: Annotated[dict[str, Section], prepares(read_mapping)] = {}
    accept: Annotated[tuple[Acceptance, ...], prepares(read_list)] = declared((), Effect.PRIVATE)

    _criteria: Criteria = PrivateAttr()
    _scopes: dict[str | None, Scope] = PrivateAttr(default_factory=dict)

    @classmethod
    def prepare(cls, source: Map, context: ReadingContext) -> None:
        prices = source.get("prices")
        context.price_ids = list(prices) if isinstance(prices, Map) else []
        context.names = frozenset(map(plain_name, _names_in(source)))
        context.criteria = read_criteria(source, context)

    def model_post_init(self, context: ReadingContext, /) -> None:
        self._criteria = context.criteria

    @property
    def criteria(self) -> Criteria:
        """The built-in quantities and choices, and the tariff's own."""
        return self._criteria

    def conflicts(self) -> Iterator[Finding]:
        if not self.prices:
            yield self.bad("prices", _("tariff-needs-price"))
        if self.networks and "network" in self.node:
            yield self.bad("network", _("facts-belong-to-networks"))
        if self.valid_until and self.valid_until < self.valid_from:
            yield self.bad("valid_until", _("ends-before-it-begins"))
        for entry in self.amendments:
            if not self.valid_from < entry.day <= (self.valid_until or date.max):
                yield error("bad-value", entry.place, _("amendment-outside-tariff"))

    def with_entries(
        self, prices: dict[str, PriceDefinition], symbols: dict[str, Symbol] | None = None
    ) -> "TariffTerms":
        """A copy with other prices, and perhaps other symbols."""
        symbols = self.symbols if symbols is None else symbols
        copy = self.model_copy(update={"prices": prices, "symbols": symbols})
        copy._scopes = {}
        return copy

    def scope(self, price_id: str | None) -> Scope:
        """What the names mean in a price's formula; with None, outside any price."""
        scopes = self._scopes
        if price_id not in scopes:
            own = self.prices[price_id].symbols if price_id else {}
            scopes[price_id] = Scope({**self.prices, **self.symbols, **own}, price_id)
        return scopes[price_id]

    def uses(self, price_id: str) -> Iterator[tuple[Name, Target]]:
        """The names in a price's formula and in the derived symbols below it, each once."""
        return self.scope(price_id).uses(self.prices[price_id].formula)

    def symbols_of(self, price_id: str) -> dict[str, Symbol]:
        """The symbols that a price's formula uses, directly or through derived ones."""
        return self.scope(price_id).symbols(self.prices[price_id].formula)

    def prices_used_by(self, price_id: str) -> list[str]:
        """The prices that its formula names; none if these terms lack the price."""
        uses = self.uses(price_id) if price_id in self.prices else ()
        return [
            target.id for _name, target in uses if isinstance(target.definition, PriceDefinition)
        ]

    def network_name(self, network: str | None) -> str:
        """Empty for a tariff without networks."""
        return self.networks[network].name if network else ""

    def facts_of(self, network: str | None) -> NetworkFacts:
        return self.networks[network] if network else self.network

    def all_symbols(self) -> Iterator[tuple[str, Symbol]]:
        yield from self.symbols.items()
        for price in self.prices.values():
            yield from price.symbols.items()


def _names_in(node: Node) -> Iterator[str]:
    """The keys of the prices and symbols, with those that belong to one price."""
    for part in ("prices", "symbols"):
        if isinstance(node, Map) and isinstance(entries := node.get(part), Map):
            yield from entries
            yield from (name for entry in entries.values() for name in _names_in(entry))
