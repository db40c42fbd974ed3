"""The parts of a tariff file that shape documents and play no part in a price."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.fields.containers import read_list, read_mapping
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_year
from preisblatt.tariff.fields.numbers import read_number, read_quantity, whole_number
from preisblatt.tariff.fields.readers import prepares, reads
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.fields.texts import (
    one_of,
    read_color,
    read_email,
    read_flag,
    read_text,
    read_url,
)
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

Words = Annotated[Text, reads(read_text)]
MaybeWords = Annotated[Text | None, reads(read_text)]
MaybeQuantity = Annotated[Decimal | None, reads(read_quantity)]
MaybeLink = Annotated[Text | None, reads(read_url)]


class Supplier(TariffMapping):
    name: Words
    street: MaybeWords = None
    postcode: MaybeWords = None
    city: MaybeWords = None
    phone: MaybeWords = None
    email: Annotated[Text | None, reads(read_email)] = None
    website: MaybeLink = None
    legal_form: MaybeWords = None
    seat: MaybeWords = None
    register_entry: MaybeWords = None
    directors: MaybeWords = None
    board_chair: MaybeWords = None
    vat_id: MaybeWords = None
    bank: MaybeWords = None

    @classmethod
    def short_form(cls) -> str:
        return "name"


class FontFiles(TariffMapping):
    regular: Words
    bold: Words


class Paper(TariffMapping):
    """The room that pre-printed paper needs, in millimetres."""

    top: Annotated[int, reads(whole_number(10, 80))] = 45
    bottom: Annotated[int, reads(whole_number(10, 60))] = 25


class Branding(TariffMapping):
    logo: MaybeWords = None
    color: Annotated[str, reads(read_color)] = "#17527a"
    font: FontFiles | None = None
    footer: MaybeWords = None
    mark: MaybeWords = None
    paper: Paper | None = None


class SheetCase(TariffMapping):
    """A customer for the table of yearly costs."""

    name: Words
    kw: MaybeQuantity = None
    kwh: Annotated[Decimal, reads(read_quantity)]
    m2: MaybeQuantity = None
    meter: MaybeWords = None

    def conflicts(self) -> Iterator[Finding]:
        if not self.kwh:
            yield self.bad("kwh", _("A Mischpreis needs a consumption above zero."))


class SheetSettings(TariffMapping):
    heading: Annotated[str, reads(read_text)] = "Preisblatt Fernwärme"
    intro: MaybeWords = None
    note: MaybeWords = None
    cases: Annotated[tuple[SheetCase, ...], prepares(read_list)] = ()


class LetterTexts(TariffMapping):
    subject: MaybeWords = None
    up: MaybeWords = None
    down: MaybeWords = None
    mixed: MaybeWords = None
    vat_only: MaybeWords = None
    unchanged: MaybeWords = None
    reasons: MaybeWords = None
    instalment: MaybeWords = None
    closing: MaybeWords = None
    signature: MaybeWords = None
    announcement: MaybeWords = None


def _headers(node: Node, context: ReadingContext) -> dict[Text, Text]:
    source = read_mapping(node, context)
    return {
        Text.at(key, source.key_places[key]): read_text(value, context)
        for key, value in source.items()
    }


class NoticeSettings(TariffMapping):
    form: Annotated[Literal["A", "B"], reads(one_of("A", "B"))] = "B"
    notice_weeks: Annotated[int | None, reads(whole_number(0, 52))] = None
    enclose_sheet: Annotated[bool, reads(read_flag)] = True
    instalment_round: Annotated[Rounding, reads(read_rounding)] = (RoundingStage.to_places(2),)
    columns: Annotated[dict[Text, Text], reads(_headers)] = {}
    texts: LetterTexts = LetterTexts.model_construct()


class WebsiteSettings(TariffMapping):
    terms_url: MaybeLink = None
    imprint_url: MaybeLink = None
    privacy_url: MaybeLink = None
    arbitration: MaybeWords = None


class NetworkFacts(TariffMapping):
    year: Annotated[int | None, reads(read_year)] = None
    heat_fed_in: MaybeQuantity = None
    heat_delivered: MaybeQuantity = None
    primary_energy_factor: Annotated[Decimal | None, reads(read_number)] = None
    renewable_share: MaybeQuantity = None

    def conflicts(self) -> Iterator[Finding]:
        if self.heat_fed_in is not None and self.heat_fed_in <= (self.heat_delivered or 0):
            yield self.bad("heat_fed_in", _("More heat must be fed in than is delivered."))
        if (self.renewable_share or 0) > 100:
            yield self.bad("renewable_share", _("This is a percentage, so 100 at most."))


class Network(NetworkFacts):
    name: Words

    @classmethod
    def short_form(cls) -> str:
        return "name"
