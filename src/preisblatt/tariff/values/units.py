"""The unit of a price, and what it is charged on."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from preisblatt.reading.numbers import written
from preisblatt.tariff.values.quantities import CONSUMPTION, Quantity

EUROS = {"€": Fraction(1), "ct": Fraction(1, 100)}
TIMES_A_YEAR = {"a": 1, "Monat": 12}
# A price may be per a larger unit than the one that its quantity is given in.
LARGER_UNITS = {"kWh": {"MWh": 1000}, "kW": {"MW": 1000}}


@dataclass(frozen=True)
class Unit:
    """Money, optionally per an amount of a quantity, optionally per year or month."""

    money: str  # a key of EUROS
    quantity: Quantity | None = None  # None for a flat amount
    per: str = ""  # the quantity's unit, or a larger one
    block: Decimal | None = None  # the 5 of €/5 m²/a
    time: str = ""  # a key of TIMES_A_YEAR
    is_one_off: bool = False

    @property
    def text(self) -> str:
        per = f"({self.amount_text})" if "/" in self.per else self.amount_text
        return "/".join(part for part in (self.money, per, self.time) if part)

    @property
    def amount_text(self) -> str:
        """What one price is for, such as "kW" or "5 m²"."""
        if self.block is None:
            return self.per
        return f"{written(self.block)} {self.per}"

    @property
    def size(self) -> Fraction:
        """How much of the quantity one price is for."""
        larger = LARGER_UNITS.get(self.quantity.unit, {}) if self.quantity else {}
        return Fraction(self.block or 1) * larger.get(self.per, 1)

    @property
    def times_a_year(self) -> int:
        return TIMES_A_YEAR.get(self.time, 1)

    @property
    def euros(self) -> Fraction:
        """What a price of 1 costs in a year, for 1 of the quantity."""
        return EUROS[self.money] * self.times_a_year / self.size

    @property
    def is_energy(self) -> bool:
        """Whether this is a price on the heat consumed, which counts towards the total per kWh."""
        return self.quantity == CONSUMPTION and not self.is_one_off

    def __str__(self) -> str:
        return self.text


CENTS_PER_KWH = Unit("ct", CONSUMPTION, "kWh")
EUROS_PER_MWH = Unit("€", CONSUMPTION, "MWh")
