"""The parts of a tariff file that shape documents and play no part in a price."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated, Literal

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff import fields as f
from preisblatt.tariff.fields import prepares, reads
from preisblatt.tariff.model.mapping import ReadingContext, TariffMapping
from preisblatt.tariff.values.dated import Rounding, RoundingStage

Words = Annotated[Text, reads(f.text)]
MaybeWords = Annotated[Text | None, reads(f.text)]
MaybeQuantity = Annotated[Decimal | None, reads(f.quantity)]
MaybeLink = Annotated[Text | None, reads(f.url)]


class Supplier(TariffMapping):
    name: Words
    street: MaybeWords = None
    postcode: MaybeWords = None
    city: MaybeWords = None
    phone: MaybeWords = None
    email: Annotated[Text | None, reads(f.email)] = None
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

    top: Annotated[int, reads(f.whole(10, 80))] = 45
    bottom: Annotated[int, reads(f.whole(10, 60))] = 25


class Branding(TariffMapping):
    logo: MaybeWords = None
    color: Annotated[str, reads(f.color)] = "#17527a"
    font: FontFiles | None = None
    footer: MaybeWords = None
    mark: MaybeWords = None
    paper: Paper | None = None


class SheetCase(TariffMapping):
    """A customer for the table of yearly costs."""

    name: Words
    kw: MaybeQuantity = None
    kwh: Annotated[Decimal, reads(f.quantity)]
    m2: MaybeQuantity = None
    meter: MaybeWords = None

    def conflicts(self) -> Iterator[Finding]:
        if not self.kwh:
            yield self.bad("kwh", _("A Mischpreis needs a consumption above zero."))


class SheetSettings(TariffMapping):
    heading: Annotated[str, reads(f.text)] = "Preisblatt Fernwärme"
    intro: MaybeWords = None
    note: MaybeWords = None
    cases: Annotated[tuple[SheetCase, ...], prepares(f.sequence)] = ()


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
    source = f.mapping(node, context)
    return {
        Text.at(key, source.key_places[key]): f.text(value, context)
        for key, value in source.items()
    }


class NoticeSettings(TariffMapping):
    form: Annotated[Literal["A", "B"], reads(f.choice("A", "B"))] = "B"
    notice_weeks: Annotated[int | None, reads(f.whole(0, 52))] = None
    enclose_sheet: Annotated[bool, reads(f.flag)] = True
    instalment_round: Annotated[Rounding, reads(f.rounding)] = (RoundingStage.to_places(2),)
    columns: Annotated[dict[Text, Text], reads(_headers)] = {}
    texts: LetterTexts = LetterTexts.model_construct()


class WebsiteSettings(TariffMapping):
    terms_url: MaybeLink = None
    imprint_url: MaybeLink = None
    privacy_url: MaybeLink = None
    arbitration: MaybeWords = None


class NetworkFacts(TariffMapping):
    year: Annotated[int | None, reads(f.year)] = None
    heat_fed_in: MaybeQuantity = None
    heat_delivered: MaybeQuantity = None
    primary_energy_factor: Annotated[Decimal | None, reads(f.number)] = None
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
