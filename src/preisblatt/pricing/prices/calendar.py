"""Sets of days that may go on for ever, such as every 1 April."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from preisblatt.tariff.values.dated import DayOfYear


@dataclass(frozen=True)
class Yearly:
    """One day of every year, from `first` to `last`."""

    day: DayOfYear
    first: date = date.min
    last: date = date.max

    def latest(self, day: date) -> date | None:
        day = min(day, self.last)
        found = date(day.year, *self.day)
        if found > day:
            found = date(day.year - 1, *self.day)
        return found if found >= self.first else None

    def following(self, day: date) -> date | None:
        year = max(day, self.first).year
        found = date(year, *self.day)
        if found <= day or found < self.first:
            found = date(year + 1, *self.day)
        return found if found <= self.last else None


class Calendar:
    """Single days, and days that come back every year."""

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
        found = [rule.latest(day) for rule in self.yearly]
        if passed := bisect_right(self.days, day):
            found.append(self.days[passed - 1])
        return max(filter(None, found), default=None)

    def following(self, day: date) -> date | None:
        """The first day of the calendar after `day`."""
        found = [rule.following(day) for rule in self.yearly]
        passed = bisect_right(self.days, day)
        if passed < len(self.days):
            found.append(self.days[passed])
        return min(filter(None, found), default=None)

    def between(self, after: date, last: date) -> Iterator[date]:
        while (day := self.following(after)) and day <= last:
            yield day
            after = day
