"""The parts of a tariff file that shape documents and play no part in a price."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, get_args

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.fields.conditions import read_customer_values, read_meter
from preisblatt.tariff.fields.containers import one_or_many, read_list, read_mapping
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_due_days, read_year
from preisblatt.tariff.fields.numbers import read_number, read_quantity, whole_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import (
    one_of,
    read_color,
    read_email,
    read_text,
)
from preisblatt.tariff.fields.types import (
    Flag,
    OptionalLink,
    OptionalQuantity,
    OptionalText,
    RequiredText,
)
from preisblatt.tariff.model.effects import Effect, declared
from preisblatt.tariff.model.mailings import (
    ChangeMailing,
    LetterEnclosure,
    LetterTexts,
    NetworkMailing,
    Signer,
    as_list,
    read_mailings,
)
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import Dated, DayOfYear
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

FormId = Literal["A", "B", "epost", "pingen"]
Interval = Literal["monthly", "two-monthly", "quarterly", "half-yearly", "yearly"]
SheetPart = Literal["headline", "costs", "changes", "annex"]
DueDays = int | date | tuple[DayOfYear, ...]


class Supplier(TariffMapping):
    """The utility, as letterhead and footer name it."""

    name: RequiredText
    street: OptionalText = None
    postcode: OptionalText = None
    city: OptionalText = None
    phone: OptionalText = None
    email: Annotated[Text | None, reads(read_email)] = None
    website: OptionalLink = None
    legal_form: OptionalText = declared(None, Effect.LETTERS)
    seat: OptionalText = declared(None, Effect.LETTERS)
    register_entry: OptionalText = declared(None, Effect.LETTERS)
    directors: OptionalText = declared(None, Effect.LETTERS)
    board_chair: OptionalText = declared(None, Effect.LETTERS)
    vat_id: OptionalText = declared(None, Effect.LETTERS)
    bank: OptionalText = declared(None, Effect.LETTERS)

    @classmethod
    def short_form(cls) -> str:
        return "name"


class FontFiles(TariffMapping):
    """The supplier's own typeface."""

    regular: RequiredText
    bold: RequiredText


class Paper(TariffMapping):
    """The room that pre-printed paper needs, in millimetres."""

    top: Annotated[int, reads(whole_number(10, 80))] = 45
    bottom: Annotated[int, reads(whole_number(10, 60))] = 25


class Branding(TariffMapping):
    """What makes the documents the supplier's own."""

    logo: OptionalText = declared(None, Effect.PRIVATE)
    color: Annotated[str, reads(read_color)] = "#17527a"
    font: FontFiles | None = declared(None, Effect.PRIVATE)
    footer: OptionalText = None
    mark: OptionalText = None
    paper: Paper | None = None

    def marked(self, mark: str) -> "Branding":
        """With a further mark before its own."""
        marks = dict.fromkeys(filter(None, (mark, self.mark)))
        return self.model_copy(update={"mark": " · ".join(marks)})


class SheetCase(TariffMapping):
    """A customer for the table of yearly costs."""

    name: RequiredText
    kw: OptionalQuantity = None
    kwh: Annotated[Decimal, reads(read_quantity)]
    m2: OptionalQuantity = None
    meter: Annotated[str | None, reads(read_meter)] = None
    set: Annotated[dict[str, Decimal | str], reads(read_customer_values)] = {}

    @property
    def values(self) -> dict[str, Decimal | str]:
        """All that is given of this customer, by the id of its quantity or choice."""
        return {**self._by_own_key(), **self.set}

    def _by_own_key(self) -> dict[str, Decimal | str]:
        given = {LOAD.id: self.kw, CONSUMPTION.id: self.kwh, AREA.id: self.m2, METER.id: self.meter}
        return {key: value for key, value in given.items() if value is not None}

    def conflicts(self) -> Iterator[Finding]:
        for key in self._by_own_key().keys() & self.set.keys():
            yield self.bad("set", _("value-given-twice", name=key))
        if not self.kwh:
            yield self.bad("kwh", _("case-needs-consumption"))


class SheetSettings(TariffMapping):
    """The sheet's own texts and example customers."""

    heading: Annotated[str, reads(read_text)] = "Preisblatt Fernwärme"
    intro: OptionalText = None
    note: OptionalText = None
    cases: Annotated[tuple[SheetCase, ...], prepares(read_list)] = ()
    body: OptionalText = None  # The loader has put the file's text in place of its name.
    omit: Annotated[tuple[SheetPart, ...], reads(one_or_many(one_of(*get_args(SheetPart))))] = ()


def _headers(node: Node, context: ReadingContext) -> dict[Text, tuple[Text, ...]]:
    source = read_mapping(node, context)
    return {
        Text.at(key, source.key_places[key]): one_or_many(read_text)(value, context)
        for key, value in source.items()
    }


class NoticeSettings(TariffMapping):
    """How customer letters are made."""

    form: Annotated[FormId, reads(one_of(*get_args(FormId)))] = "B"
    notice_weeks: Annotated[int | None, reads(whole_number(0, 52))] = None
    enclose_sheet: Flag = True
    collect: Flag = False
    instalment_round: Annotated[Rounding, reads(read_rounding)] = (RoundingStage.to_places(2),)
    instalment_interval: Annotated[Interval | None, reads(one_of(*get_args(Interval)))] = None
    instalment_due: Annotated[DueDays | None, reads(read_due_days)] = None
    columns: Annotated[dict[Text, tuple[Text, ...]], reads(_headers)] = {}
    ignore_columns: Annotated[tuple[Text, ...], reads(one_or_many(read_text))] = ()
    texts: LetterTexts = LetterTexts.model_construct()
    signers: Annotated[tuple[Signer, ...], prepares(as_list)] = ()
    mailings: Annotated[Dated[ChangeMailing], reads(read_mailings)] = Dated()

    def mailings_for(self, day: date, network: str | None) -> list[NetworkMailing]:
        """The mailing about the change on `day`, and then its part for this network."""
        whole = next((entry.value for entry in self.mailings if entry.day == day), None)
        parts = [whole, whole.networks.get(network or "")] if whole else []
        return [part for part in parts if part]

    def own_mailing(self, day: date, network: str | None) -> NetworkMailing:
        """What this network alone has; with None, what all have."""
        own = self.mailings_for(day, network)[1 if network else 0 :]
        return own[0] if own else NetworkMailing.model_construct()

    def texts_for(self, day: date, network: str | None) -> dict[str, Text]:
        """The network's own text goes before the mailing's, and that before the standing one."""
        holders = [self.texts, *(part.texts for part in self.mailings_for(day, network))]
        return {key: text for texts in holders for key, text in texts if text}

    def enclosures_for(self, day: date, network: str | None) -> list[LetterEnclosure]:
        named = (own for part in self.mailings_for(day, network) for own in part.enclosures)
        return list({enclosure.file: enclosure for enclosure in named}.values())

    @property
    def column_pairs(self) -> list[tuple[Text, str]]:
        """Each field's name with one header, as `--column` gives them."""
        return [(name, own) for name, headers in self.columns.items() for own in headers]

    def conflicts(self) -> Iterator[Finding]:
        if isinstance(self.instalment_due, int) and self.instalment_interval != "monthly":
            yield self.bad("instalment_due", _("due-day-needs-monthly"))


class WebsiteSettings(TariffMapping):
    """The site's own address, and the links and statements that the law asks of it."""

    url: OptionalLink = None
    terms_url: OptionalLink = None
    imprint_url: OptionalLink = None
    privacy_url: OptionalLink = None
    arbitration: OptionalText = None


class NetworkFacts(TariffMapping):
    """A network's figures that the law asks to be published."""

    year: Annotated[int | None, reads(read_year)] = declared(None, Effect.WEBSITE)
    heat_fed_in: OptionalQuantity = declared(None, Effect.WEBSITE)
    heat_delivered: OptionalQuantity = declared(None, Effect.WEBSITE)
    primary_energy_factor: Annotated[Decimal | None, reads(read_number)] = declared(
        None, Effect.WEBSITE
    )
    renewable_share: OptionalQuantity = declared(None, Effect.WEBSITE)

    def conflicts(self) -> Iterator[Finding]:
        if self.heat_fed_in is not None and self.heat_fed_in <= (self.heat_delivered or 0):
            yield self.bad("heat_fed_in", _("more-delivered-than-fed-in"))
        if (self.renewable_share or 0) > 100:
            yield self.bad("renewable_share", _("percentage-above-100"))


class Network(NetworkFacts):
    """One of several networks that share a tariff."""

    name: RequiredText

    @classmethod
    def short_form(cls) -> str:
        return "name"
