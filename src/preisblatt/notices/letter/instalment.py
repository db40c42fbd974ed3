"""How often an instalment is paid, and when the new one is first due."""

from datetime import date
from typing import NamedTuple

from preisblatt.documents.wording import german, phrases
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.notices.customers.intervals import TIMES_BY_INTERVAL
from preisblatt.pricing.prices.calendar import Calendar, Yearly
from preisblatt.reading.dates import DAY, Span
from preisblatt.tariff.model.settings import NoticeSettings


class InstalmentTerms(NamedTuple):
    """The words beside the instalment; empty where the settings do not say."""

    interval: str
    first_due: str


def instalment_terms(
    settings: NoticeSettings, on: date, dated: date, own_times: int | None = None
) -> InstalmentTerms:
    """For letters of the day `dated` about a change on the day `on`."""
    due = first_due_day(settings, on, dated, own_times)
    return InstalmentTerms(
        interval_in_words(own_times or times_of(settings)),
        phrases.FIRST_DUE.format(day=german.day(due)) if due else "",
    )


def first_due_day(
    settings: NoticeSettings, on: date, dated: date, own_times: int | None
) -> date | None:
    """The tariff's due days do not hold for a customer who pays at another interval."""
    due = _first_due(settings, max(on, dated + DAY))
    days = settings.instalment_due
    usual_times = times_of(settings) or (len(days) if isinstance(days, tuple) else own_times)
    is_usual = not own_times or interval_in_words(own_times) == interval_in_words(usual_times)
    return due if is_usual else None


def times_of(settings: NoticeSettings) -> int | None:
    """The instalments of a year, for a customer whose row does not say."""
    return TIMES_BY_INTERVAL.get(settings.instalment_interval or "")


def interval_in_words(times: int | None) -> str:
    return phrases.INTERVALS.get(times, phrases.TIMES_A_YEAR.format(times=times)) if times else ""


def _first_due(settings: NoticeSettings, earliest: date) -> date | None:
    due = settings.instalment_due
    if isinstance(due, tuple):
        return Calendar(yearly=map(Yearly, due)).following(earliest - DAY)
    if isinstance(due, int):
        month = Span.of(earliest.year, earliest.month)
        if earliest.day > due:
            month = Span(month.first + 1)
        return month.start.replace(day=min(due, month.end.day))
    if due and not 0 <= (due - earliest).days <= 366:
        message = _("instalment-due-too-early", due=due, earliest=earliest)
        raise fault("bad-value", settings.at("instalment_due"), message)
    return due
