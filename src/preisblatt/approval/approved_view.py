"""A tariff as its documents may show it: drafts marked, and nothing unapproved announced."""

from dataclasses import replace
from datetime import date

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.extract.period_extract import extract_of, read_extract
from preisblatt.pricing.history.periods import Pricer
from preisblatt.pricing.prices.calendar import Calendar
from preisblatt.reading.dates import DAY
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.settings import Branding

DRAFT = "Entwurf"


class PricerUntil(Pricer):
    """Knows the periods up to the one that begins on `last`.

    Of later days it knows only those that this period's own extract has, such as the next
    adjustment. So a later amendment or stated price does not even show as an end date.
    """

    def __init__(self, tariff: LoadedTariff, last: date) -> None:
        self.last_known = last
        self._foreseen = Pricer(read_extract(extract_of(tariff, last)))
        begun = tuple(edition for edition in tariff.editions if edition.start <= last)
        super().__init__(replace(tariff, editions=begun, whole=tariff.whole or tariff))

    def changes_of(self, price_id: str) -> Calendar:
        known = super().changes_of(price_id).within(None, self.last_known)
        later = self._foreseen.changes_of(price_id).within(self.last_known + DAY)
        return Calendar.joining([known, later])

    def starts(self, today: date) -> list[date]:
        return [start for start in super().starts(today) if start <= self.last_known]


def without_unapproved(pricer: Pricer, start: date) -> Pricer:
    """The pricer for a document about the period from `start`, which may itself be a draft."""
    if not pricer.terms.approvals or isinstance(pricer, PricerUntil):
        return pricer
    return PricerUntil(pricer.tariff, approvals_of(pricer.tariff).last_approved_from(start))


def branding_on(tariff: LoadedTariff, day: date) -> Branding:
    """The tariff's branding, marked as a draft while the period lacks approvals."""
    branding = tariff.terms.branding
    return branding if approvals_of(tariff).is_approved(day) else branding.marked(DRAFT)
