"""Small value types of the model."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from typing import Generic, Literal, TypeVar

from preisblatt.findings import Place

T = TypeVar("T")
RoundingMode = Literal["half_up", "down"]
DayOfYear = tuple[int, int]  # month, day


@dataclass(frozen=True)
class DatedValue(Generic[T]):
    day: date
    value: T
    place: Place


class Dated(Generic[T]):
    """Values by date. One that was given without a date holds from `date.min`."""

    def __init__(self, entries: Iterable[DatedValue[T]] = ()) -> None:
        self.entries = tuple(sorted(entries, key=lambda entry: entry.day))
        self._days = [entry.day for entry in self.entries]

    def __iter__(self) -> Iterator[DatedValue[T]]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    @property
    def days(self) -> list[date]:
        return [day for day in self._days if day != date.min]

    def latest(self, day: date) -> DatedValue[T] | None:
        index = bisect_right(self._days, day)
        return self.entries[index - 1] if index else None

    def on(self, day: date) -> T | None:
        entry = self.latest(day)
        return entry.value if entry else None

    def exactly(self, day: date) -> DatedValue[T] | None:
        entry = self.latest(day)
        return entry if entry and entry.day == day else None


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


@dataclass(frozen=True)
class StatedPrice:
    """A price that was computed elsewhere."""

    net: Decimal
    place: Place
    gross: Decimal | None = None
    gross_place: Place | None = None
    reason: str | None = None
    lost_zeros: bool = False  # A workbook keeps 0,290 as 0,29.


def places_of(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))
