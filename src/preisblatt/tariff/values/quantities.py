"""What a customer has: quantities such as the connected load, and choices such as the meter.

Every tariff has kW, kWh, m² and the meter, and may add its own. Costs, the customer list, the
standard cases, letters and the calculator's form all read this one table.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading.text import folded
from preisblatt.reading.thousands import parse_quantity

# One customer's amounts and options, by the id of their quantity or choice.
CustomerValues = Mapping[str, Decimal | str]


@dataclass(frozen=True)
class QuantityWording:
    """German phrases that need the gender of a quantity's name."""

    whole: str = "die gesamte Menge"
    part: str = "der Menge"
    started: str = ""  # such as "Jedes angefangene Kilowatt"


@dataclass(frozen=True)
class Quantity:
    """Something measured that prices are charged on, or that picks a row."""

    id: str
    name: str
    unit: str
    default: Decimal | None = None
    sample: Decimal | None = None  # for a form's first value and a sample letter
    wording: QuantityWording = field(default_factory=QuantityWording)
    is_built_in: bool = False
    is_yearly: bool = True  # whether a price on it needs no time, as one per kWh does not
    part_of: str | None = None  # the id of the quantity that it is a part of
    has_parts: bool = field(default=False, compare=False)

    def read(self, text: str, place: Place) -> Decimal:
        return parse_quantity(text, place)


@dataclass(frozen=True)
class Choice:
    """Something of which a customer has one of several options."""

    id: str
    name: str
    options: tuple[tuple[str, str], ...]  # each option's id and text
    default: str | None = None
    is_built_in: bool = False

    @property
    def option_ids(self) -> list[str]:
        return [option for option, _text in self.options]

    def text_of(self, option: str) -> str:
        return dict(self.options)[option]

    def find(self, text: str) -> str | None:
        """The id of the option that `text` gives by its id or its text."""
        for option, option_text in self.options:
            if folded(text) in (folded(option), folded(option_text)):
                return option
        return None

    def read(self, text: str, place: Place) -> str:
        if option := self.find(text):
            return option
        message = _(
            "no-such-option",
            name=self.name,
            text=text[:60],
            options="; ".join(self.option_ids) or "–",
        )
        raise fault("unknown-reference", place, message)


Criterion = Quantity | Choice


LOAD = Quantity(
    id="kW",
    name="Anschlussleistung",
    unit="kW",
    sample=Decimal(15),
    wording=QuantityWording("die gesamte Leistung", "der Leistung", "Jedes angefangene Kilowatt"),
    is_built_in=True,
    is_yearly=False,
)
CONSUMPTION = Quantity(
    id="kWh",
    name="Jahresverbrauch",
    unit="kWh",
    sample=Decimal(27_000),
    wording=QuantityWording(
        "den gesamten Verbrauch", "des Verbrauchs", "Jede angefangene Kilowattstunde"
    ),
    is_built_in=True,
)
AREA = Quantity(
    id="m²",
    name="Fläche",
    unit="m²",
    sample=Decimal(120),
    wording=QuantityWording("die gesamte Fläche", "der Fläche", "Jeder angefangene Quadratmeter"),
    is_built_in=True,
    is_yearly=False,
)
# Its options are the labels of the rows that go by it.
METER = Choice("meter", "Zähler", (), is_built_in=True)


def plain_id(text: str) -> str:
    """The form in which ids and units are compared."""
    return folded(text).replace("²", "2").replace("³", "3")


class Criteria:
    """A tariff's table of quantities and choices, the built-in ones first."""

    def __init__(self, entries: Iterable[Criterion] = (), is_complete: bool = True) -> None:
        self._by_id = {plain_id(entry.id): entry for entry in entries}
        self._is_complete = is_complete

    def __iter__(self) -> Iterator[Criterion]:
        return iter(self._by_id.values())

    @property
    def quantities(self) -> list[Quantity]:
        return [entry for entry in self if isinstance(entry, Quantity)]

    def parts_of(self, whole: Criterion) -> list[Quantity]:
        return [entry for entry in self.quantities if entry.part_of == whole.id]

    def find(self, text: str) -> Criterion | None:
        return self._by_id.get(plain_id(text))

    def named(self, text: str, place: Place) -> Criterion:
        """The entry with the id `text`."""
        if entry := self.find(text):
            return entry
        message = _(
            "no-such-criterion", text=text[:60], hint=suggestion(text, [entry.id for entry in self])
        )
        raise self.unknown("unknown-reference", place, message)

    def unknown(self, code: str, place: Place, message: Message) -> PreisblattError:
        """The error for what is not in the table; none where a faulty entry may be meant."""
        return fault(code, place, message) if self._is_complete else PreisblattError()


def value_of(criterion: Criterion, values: CustomerValues) -> Decimal | str | None:
    """The customer's value, or else the default; None where there is neither."""
    return values.get(criterion.id, criterion.default)
