"""The parts of a tariff file that shape documents and play no part in a price."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from typing import Annotated, Literal, get_args

from pydantic import Field

from preisblatt.findings import Finding
from preisblatt.i18n import N_, _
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
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import DayOfYear
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

FormId = Literal["A", "B", "epost", "pingen"]
Interval = Literal["monthly", "two-monthly", "quarterly", "half-yearly", "yearly"]
DueDays = int | date | tuple[DayOfYear, ...]


class Supplier(TariffMapping):
    """The utility, as letterhead and footer name it."""

    name: RequiredText = Field(description=N_("The name that readers see."))
    street: OptionalText = Field(None, description=N_("Street and number."))
    postcode: OptionalText = Field(None, description=N_("The postcode."))
    city: OptionalText = Field(None, description=N_("The town."))
    phone: OptionalText = Field(None, description=N_("The telephone number."))
    email: Annotated[Text | None, reads(read_email)] = Field(
        None, description=N_("The e-mail address; also the sender of e-mails.")
    )
    website: OptionalLink = Field(None, description=N_("A link."))
    legal_form: OptionalText = Field(None, description=N_("The legal form."))
    seat: OptionalText = Field(None, description=N_("The registered seat."))
    register_entry: OptionalText = Field(None, description=N_("The register court and number."))
    directors: OptionalText = Field(None, description=N_("The managing directors."))
    board_chair: OptionalText = Field(None, description=N_("The chair of the supervisory board."))
    vat_id: OptionalText = Field(None, description=N_("The VAT identification number."))
    bank: OptionalText = Field(None, description=N_("The bank account."))

    @classmethod
    def short_form(cls) -> str:
        return "name"


class FontFiles(TariffMapping):
    """The supplier's own typeface."""

    regular: RequiredText = Field(description=N_("The regular weight, as TTF or OTF."))
    bold: RequiredText = Field(description=N_("The bold weight, as TTF or OTF."))


class Paper(TariffMapping):
    """The room that pre-printed paper needs, in millimetres."""

    top: Annotated[int, reads(whole_number(10, 80))] = Field(
        45, description=N_("Millimetres at the top.")
    )
    bottom: Annotated[int, reads(whole_number(10, 60))] = Field(
        25, description=N_("Millimetres at the bottom.")
    )


class Branding(TariffMapping):
    """What makes the documents the supplier's own."""

    logo: OptionalText = declared(None, Effect.PRIVATE, N_("An SVG, PNG or JPEG file."))
    color: Annotated[str, reads(read_color)] = Field(
        "#17527a", description=N_('The colour, in quotation marks, like "#17527a".')
    )
    font: FontFiles | None = declared(None, Effect.PRIVATE, N_("Your own font."))
    footer: OptionalText = Field(None, description=N_("A text for every footer."))
    mark: OptionalText = Field(None, description=N_("A mark such as Entwurf."))
    paper: Paper | None = Field(None, description=N_("Room for pre-printed paper."))


class SheetCase(TariffMapping):
    """A customer for the table of yearly costs."""

    name: RequiredText = Field(description=N_("The name that readers see."))
    kw: OptionalQuantity = Field(None, description=N_("The connected load in kW."))
    kwh: Annotated[Decimal, reads(read_quantity)] = Field(
        description=N_("A year's consumption in kWh.")
    )
    m2: OptionalQuantity = Field(None, description=N_("The heated area in m²."))
    meter: Annotated[str | None, reads(read_meter)] = Field(
        None, description=N_("The meter's size.")
    )
    set: Annotated[dict[str, Decimal | str], reads(read_customer_values)] = Field(
        {}, description=N_("The values of your own quantities and choices, by id.")
    )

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

    heading: Annotated[str, reads(read_text)] = Field(
        "Preisblatt Fernwärme", description=N_("The heading.")
    )
    intro: OptionalText = Field(None, description=N_("Text above the prices."))
    note: OptionalText = Field(None, description=N_("A note below the title."))
    cases: Annotated[tuple[SheetCase, ...], prepares(read_list)] = Field(
        (), description=N_("Customers for the table of yearly costs.")
    )


class LetterTexts(TariffMapping):
    """Text blocks that replace the letter's own."""

    subject: OptionalText = Field(None, description=N_("The subject line."))
    up: OptionalText = Field(None, description=N_("The opening where prices rise."))
    down: OptionalText = Field(None, description=N_("The opening where prices fall."))
    mixed: OptionalText = Field(None, description=N_("The opening where some rise and some fall."))
    changed: OptionalText = Field(
        None, description=N_("The opening where prices are replaced, and cannot be compared.")
    )
    vat_only: OptionalText = Field(None, description=N_("The opening where only the VAT changes."))
    unchanged: OptionalText = Field(
        None, description=N_("The opening where this customer's prices stay.")
    )
    reasons: OptionalText = Field(None, description=N_("Text above the reasons."))
    instalment: OptionalText = Field(None, description=N_("Text on the instalment."))
    closing: OptionalText = Field(None, description=N_("Text before the closing formula."))
    signature: OptionalText = Field(None, description=N_("Text after the closing formula."))
    announcement: OptionalText = Field(
        None, description=N_("The opening of the public announcement.")
    )


def _headers(node: Node, context: ReadingContext) -> dict[Text, Text]:
    source = read_mapping(node, context)
    return {
        Text.at(key, source.key_places[key]): read_text(value, context)
        for key, value in source.items()
    }


class NoticeSettings(TariffMapping):
    """How customer letters are made."""

    form: Annotated[FormId, reads(one_of(*get_args(FormId)))] = Field(
        "B", description=N_("The form of DIN 5008, or the print service.")
    )
    notice_weeks: Annotated[int | None, reads(whole_number(0, 52))] = Field(
        None, description=N_("The weeks of notice that the contract asks for.")
    )
    enclose_sheet: Flag = Field(True, description=N_("Whether the sheet is enclosed."))
    instalment_round: Annotated[Rounding, reads(read_rounding)] = Field(
        (RoundingStage.to_places(2),),
        description=N_("Places that the new instalment is rounded to."),
    )
    instalment_interval: Annotated[Interval | None, reads(one_of(*get_args(Interval)))] = Field(
        None, description=N_("How often the instalment is paid.")
    )
    instalment_due: Annotated[DueDays | None, reads(read_due_days)] = Field(
        None,
        description=N_("When it is due: a day of the month, days of every year, or a date."),
    )
    columns: Annotated[dict[Text, Text], reads(_headers)] = Field(
        {}, description=N_("Maps known headers of the customer list to your own.")
    )
    ignore_columns: Annotated[tuple[Text, ...], reads(one_or_many(read_text))] = Field(
        (), description=N_("Headers of the customer list to pass over.")
    )
    texts: LetterTexts = Field(
        LetterTexts.model_construct(), description=N_("Your own text blocks.")
    )

    def conflicts(self) -> Iterator[Finding]:
        if isinstance(self.instalment_due, int) and self.instalment_interval != "monthly":
            yield self.bad("instalment_due", _("due-day-needs-monthly"))


class WebsiteSettings(TariffMapping):
    """Links and statements that the law asks of a website."""

    terms_url: OptionalLink = Field(None, description=N_("The link to the terms of supply."))
    imprint_url: OptionalLink = Field(None, description=N_("The link to the Impressum."))
    privacy_url: OptionalLink = Field(None, description=N_("The link to the privacy notice."))
    arbitration: OptionalText = Field(
        None, description=N_("The statement on consumer arbitration.")
    )


class NetworkFacts(TariffMapping):
    """A network's figures that the law asks to be published."""

    year: Annotated[int | None, reads(read_year)] = declared(
        None, Effect.WEBSITE, N_("The year that these facts are for.")
    )
    heat_fed_in: OptionalQuantity = declared(None, Effect.WEBSITE, N_("The heat fed in, in MWh."))
    heat_delivered: OptionalQuantity = declared(
        None, Effect.WEBSITE, N_("The heat delivered, in MWh.")
    )
    primary_energy_factor: Annotated[Decimal | None, reads(read_number)] = declared(
        None, Effect.WEBSITE, N_("The primary energy factor.")
    )
    renewable_share: OptionalQuantity = declared(
        None, Effect.WEBSITE, N_("The renewable share, in percent.")
    )

    def conflicts(self) -> Iterator[Finding]:
        if self.heat_fed_in is not None and self.heat_fed_in <= (self.heat_delivered or 0):
            yield self.bad("heat_fed_in", _("more-delivered-than-fed-in"))
        if (self.renewable_share or 0) > 100:
            yield self.bad("renewable_share", _("percentage-above-100"))


class Network(NetworkFacts):
    """One of several networks that share a tariff."""

    name: RequiredText = Field(description=N_("The name that readers see."))

    @classmethod
    def short_form(cls) -> str:
        return "name"
