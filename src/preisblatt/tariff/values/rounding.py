"""How a tariff says that a figure is rounded."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from typing import Literal

RoundingMode = Literal["half_up", "down"]


@dataclass(frozen=True)
class RoundingStage:
    """One rounding, to a multiple of `step`. The step's places are the result's."""

    step: Decimal
    mode: RoundingMode = "half_up"

    @staticmethod
    @cache
    def to_places(places: int, mode: RoundingMode = "half_up") -> "RoundingStage":
        return RoundingStage(Decimal((0, (1,), -places)), mode)

    @property
    def places(self) -> int:
        return places_of(self.step)

    @cached_property
    def in_units(self) -> tuple[int, int]:
        """The places, and the step in units of the last place."""
        numerator, denominator = self.step.as_integer_ratio()
        return self.places, numerator * 10**self.places // denominator

    @property
    def is_by_places(self) -> bool:
        return self.step.as_tuple().digits == (1,)


Rounding = tuple[RoundingStage, ...]


def places_of(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))
