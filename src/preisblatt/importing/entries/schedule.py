"""When a price is adjusted, as far as that is settled."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from preisblatt.pricing.prices.calendar import Calendar, Yearly
from preisblatt.reading.dates import DAY, end_of_twelve_months
from preisblatt.tariff.values.dated import DayOfYear


class Schedule(NamedTuple):
    days: Sequence[DayOfYear]
    first_day: date | None

    @property
    def latest(self) -> date | None:
        """The day of the adjustment that the printed figures come from."""
        return self.first_day and (self._calendar.latest(self.first_day) or self.first_day)

    @property
    def end(self) -> date | None:
        """The last day before the next adjustment; without one, of a year."""
        following = self.first_day and self._calendar.following(self.first_day)
        return (
            following - DAY
            if following
            else self.first_day and end_of_twelve_months(self.first_day)
        )

    @property
    def _calendar(self) -> Calendar:
        return Calendar(yearly=map(Yearly, self.days))
