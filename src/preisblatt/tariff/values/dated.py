"""Values that change by date."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import Generic, TypeVar

from preisblatt.findings import Place

T = TypeVar("T")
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
