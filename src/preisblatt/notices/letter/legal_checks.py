"""What the contract and the law ask of a run."""

from calendar import SATURDAY
from collections.abc import Iterator
from datetime import date, timedelta
from functools import cache

from preisblatt.findings import Finding, listed_keys, warning
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY
from preisblatt.remedies import Remedy
from preisblatt.tariff.model.tariff_terms import TariffTerms

_DAYS_IN_THE_POST = 4


def check(terms: TariffTerms, dated: date, on: date) -> Iterator[Finding]:
    """Warnings for letters of the day `dated` about a change on the day `on`."""
    if late := _late_notice(terms, dated, on):
        yield late
    if terms.supplier:
        keys = ("seat", "register_entry", "directors")
        lacking = [key for key in keys if not getattr(terms.supplier, key)]
        if lacking:
            message = _("footer-lacks-facts", keys=listed_keys(lacking))
            yield warning("no-legal-footer", terms.supplier.place, message, rule="GmbHG § 35a")


def _late_notice(terms: TariffTerms, dated: date, on: date) -> Finding | None:
    """A warning if the letters miss the contract's notice period, or come after the change."""
    weeks = terms.notices.notice_weeks
    if weeks is not None:
        arrival = _arrival(dated)
        if arrival + timedelta(weeks=weeks) > on:
            message = _(
                "letter-may-arrive-late",
                dated=dated,
                arrival=arrival,
                weeks=weeks,
                due=on - timedelta(weeks=weeks),
            )
            return warning(
                "notice-period", terms.notices.at("notice_weeks"), message, subject=str(on)
            )
    if dated > on:
        message = _("letters-dated-after-change", dated=dated)
        return warning(
            "notice-period", terms.at("notices"), message + Remedy.SET_DATE(), subject=str(on)
        )
    return None


def last_day_to_send(terms: TariffTerms, on: date) -> date:
    """The last working day on which a letter about a change on the day `on` is posted in time."""
    due = on - timedelta(weeks=terms.notices.notice_weeks or 0)
    dated = due
    while _arrival(dated) > due or not _is_a_working_day(dated):
        dated -= DAY
    return dated


def _arrival(dated: date) -> date:
    """The day by which a letter of `dated` has arrived."""
    day = dated
    for _n in range(_DAYS_IN_THE_POST):
        day += DAY
        while not _is_a_working_day(day):
            day += DAY
    return day


def _is_a_working_day(day: date) -> bool:
    """Saturdays and nationwide holidays do not count, which errs on the safe side."""
    return day.weekday() < SATURDAY and day not in _holidays(day.year)


@cache
def _holidays(year: int) -> frozenset[date]:
    from holidays import country_holidays

    return frozenset(country_holidays("DE", years=year))
