"""Sets of days that may go on for ever, such as every 1 April."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from preisblatt.tariff.values.dated import DayOfYear


@dataclass(frozen=True)
class Yearly:
    day: DayOfYear
    first: date = date.min
    last: date = date.max

    def latest(self, day: date) -> date | None:
        day = min(day, self.last)
        found = date(day.year - (self.day > (day.month, day.day)), *self.day)
        return found if found >= self.first else None

    def following(self, day: date) -> date | None:
        start = max(day, self.first)
        candidates = (date(start.year + n, *self.day) for n in (0, 1))
        found = next(c for c in candidates if c > day and c >= self.first)
        return found if found <= self.last else None


class Calendar:
    def __init__(self, days: Iterable[date | None] = (), yearly: Iterable[Yearly] = ()) -> None:
        self.days = sorted({day for day in days if day})
        self.yearly = frozenset(yearly)

    @classmethod
    def joining(cls, calendars: Iterable["Calendar"]) -> "Calendar":
        calendars = list(calendars)
        days = (day for calendar in calendars for day in calendar.days)
        return cls(days, (rule for calendar in calendars for rule in calendar.yearly))

    def within(self, first: date | None, last: date | None = None) -> "Calendar":
        low, high = first or date.min, last or date.max
        return Calendar(
            (day for day in self.days if low <= day <= high),
            (Yearly(rule.day, max(rule.first, low), min(rule.last, high)) for rule in self.yearly),
        )

    def latest(self, day: date) -> date | None:
        """The last day of the calendar up to and including `day`."""
        index = bisect_right(self.days, day)
        found = [*self.days[max(index - 1, 0) : index], *(rule.latest(day) for rule in self.yearly)]
        return max(filter(None, found), default=None)

    def following(self, day: date) -> date | None:
        index = bisect_right(self.days, day)
        found = [*self.days[index : index + 1], *(rule.following(day) for rule in self.yearly)]
        return min(filter(None, found), default=None)

    def between(self, after: date, last: date) -> Iterator[date]:
        while (day := self.following(after)) and day <= last:
            yield day
            after = day
