"""What the contract and the law ask of a run."""

from collections.abc import Iterator
from datetime import date, timedelta

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY
from preisblatt.tariff.model.tariff_terms import TariffTerms

_DAYS_IN_THE_POST = 4


def check(terms: TariffTerms, dated: date, on: date) -> Iterator[Finding]:
    weeks, supplier = terms.notices.notice_weeks, terms.supplier
    if weeks is not None and (arrival := _arrival(dated)) + timedelta(weeks=weeks) > on:
        message = _(
            "A letter of {dated} may arrive only on {arrival}. For {weeks} weeks' notice it must "
            "arrive by {due}.",
            dated=dated,
            arrival=arrival,
            weeks=weeks,
            due=on - timedelta(weeks=weeks),
        )
        yield warning("notice-period", terms.notices.at("notice_weeks"), message)
    elif dated > on:
        message = _(
            "The letters are dated {dated}, after the change. --date sets another day.", dated=dated
        )
        yield warning("notice-period", terms.at("notices"), message)
    keys = ("seat", "register_entry", "directors")
    if supplier and (lacking := [key for key in keys if not getattr(supplier, key)]):
        message = _(
            "A business letter's footer needs the supplier's {keys}.", keys=", ".join(lacking)
        )
        yield warning("no-legal-footer", supplier.place, message, rule="GmbHG § 35a")


def _arrival(dated: date) -> date:
    """Saturdays and nationwide holidays do not count, which errs on the safe side."""
    from holidays import country_holidays

    holidays, day = country_holidays("DE"), dated
    for _n in range(_DAYS_IN_THE_POST):
        day += DAY
        while day.weekday() > 4 or day in holidays:
            day += DAY
    return day
