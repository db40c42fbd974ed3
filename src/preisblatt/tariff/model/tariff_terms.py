"""The whole tariff file, as it applies in one network."""

from collections.abc import Iterator
from datetime import date
from typing import Annotated, Literal

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.fields.containers import one_or_many, read_list, read_mapping, read_named
from preisblatt.tariff.fields.dates import read_day
from preisblatt.tariff.fields.numbers import whole_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.texts import one_of, read_identifier, read_name, read_text
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.settings import (
    Branding,
    MaybeWords,
    Network,
    NetworkFacts,
    NoticeSettings,
    SheetSettings,
    Supplier,
    WebsiteSettings,
    Words,
)
from preisblatt.tariff.model.symbols import Symbol

FORMAT = 1


class Section(TariffMapping):
    title: Words
    text: Words


class Acceptance(TariffMapping):
    code: Words
    subject: Annotated[Text | None, reads(read_name)] = None
    reason: Words


class TariffTerms(TariffMapping):
    title: Words
    valid_from: Annotated[date, reads(read_day)]
    prices: Annotated[dict[str, PriceDefinition], prepares(read_named)]
    format: Annotated[int, reads(whole_number(FORMAT, FORMAT))]
    id: Annotated[Text | None, reads(read_identifier)] = None
    include: Annotated[tuple[Text, ...], reads(one_or_many(read_text))] = ()
    valid_until: Annotated[date | None, reads(read_day)] = None
    gross_from: Annotated[
        Literal["rounded_net", "exact_net"], reads(one_of("rounded_net", "exact_net"))
    ] = "rounded_net"
    symbols: Annotated[dict[str, Symbol], prepares(read_named)] = {}
    stated: MaybeWords = None
    networks: Annotated[dict[str, Network], prepares(read_mapping)] = {}

    supplier: Supplier | None = None
    branding: Branding = Branding.model_construct()
    sheet: SheetSettings = SheetSettings.model_construct()
    notices: NoticeSettings = NoticeSettings.model_construct()
    website: WebsiteSettings = WebsiteSettings.model_construct()
    network: NetworkFacts = NetworkFacts.model_construct()
    sections: Annotated[dict[str, Section], prepares(read_mapping)] = {}
    accept: Annotated[tuple[Acceptance, ...], prepares(read_list)] = ()

    def conflicts(self) -> Iterator[Finding]:
        if not self.prices:
            yield self.bad("prices", _("A tariff needs at least one price."))
        if self.networks and "network" in self.node:
            yield self.bad("network", _("With 'networks', these facts belong to each of them."))
        if self.valid_until and self.valid_until < self.valid_from:
            yield self.bad("valid_until", _("'valid_until' lies before 'valid_from'."))

    def facts_of(self, network: str | None) -> NetworkFacts:
        return self.networks[network] if network else self.network

    def all_symbols(self) -> Iterator[tuple[str, Symbol]]:
        yield from self.symbols.items()
        for price in self.prices.values():
            yield from price.symbols.items()
