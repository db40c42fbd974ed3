"""The units of a price, and what each is charged on."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from preisblatt.reading.text import folded

Measure = Literal["kW", "kWh", "m²"]


@dataclass(frozen=True)
class Unit:
    text: str
    measure: Measure | None  # None for a flat amount
    euros: Decimal  # what a price of 1 costs in a year, for 1 of the measure
    size: int = 1  # how much of the measure makes one unit

    @property
    def is_fee(self) -> bool:
        return self.text == "€"

    @property
    def is_energy(self) -> bool:
        return self.measure == "kWh"

    def __str__(self) -> str:
        return self.text


UNITS = {
    unit.text: unit
    for unit in (
        Unit("ct/kWh", "kWh", Decimal("0.01")),
        Unit("€/kWh", "kWh", Decimal(1)),
        Unit("€/MWh", "kWh", Decimal("0.001"), size=1000),
        Unit("€/kW/a", "kW", Decimal(1)),
        Unit("€/kW/Monat", "kW", Decimal(12)),
        Unit("€/m²/a", "m²", Decimal(1)),
        Unit("€/a", None, Decimal(1)),
        Unit("€/Monat", None, Decimal(12)),
        Unit("€", None, Decimal(0)),
    )
}
CENTS_PER_KWH = UNITS["ct/kWh"]
EUROS_PER_MWH = UNITS["€/MWh"]

_SPELLINGS = {"euro": "€", "eur": "€", "cent": "ct", "jahr": "a", "m2": "m²"}


def find_unit(text: str) -> Unit | None:
    plain = "/".join(_SPELLINGS.get(part, part) for part in folded(text).split("/"))
    return next((unit for name, unit in UNITS.items() if name.casefold() == plain), None)
