"""Whether the prices in an archived run's letters still stand, by the sheets signed since."""

from contextlib import suppress
from datetime import date
from functools import cache

from preisblatt.archive.archived_letters import ArchivedRun
from preisblatt.archive.sheets.stored_sheet import StoredSheet
from preisblatt.findings import PreisblattError
from preisblatt.notices.letter.price_change import price_change
from preisblatt.reading.dates import DAY
from preisblatt.steps.selection import select_period
from preisblatt.tariff.changes.clause_facts import KINDS_OF_BILLING, clause_of


class ReplacedPrices:
    """For one tariff, whose sheets are in the order of adding."""

    def __init__(self, sheets: list[StoredSheet]) -> None:
        self._sheets = [sheet for sheet in sheets if sheet.is_readable]
        self._digests = cache(_digests_of)
        self._charges = cache(_charges)
        self.sheets_since = cache(self._sheets_since)

    def _sheets_since(self, run: ArchivedRun, network: str | None) -> list[StoredSheet] | None:
        """Those that have changed a network's old or new prices, since they last were the run's.

        None where no sheet for the day tells. Without a network, all count.
        """
        covering = [sheet for sheet in self._sheets if sheet.covers(run.on)]
        if not (own := self._sheet_behind(run, covering)):
            return covering[-1:] if covering and self._digests(covering[-1], run.on) else None
        days = run.on - DAY, run.on
        told = now = {day: self._charges(own, day, network) for day in days}
        since: list[StoredSheet] = []
        for sheet in self._sheets[self._sheets.index(own) + 1 :]:
            # The sheet of the change has both prices, and the one before it the old ones.
            known = [day for day in days if sheet.covers(day) or sheet.covers(run.on)]
            after = now | {day: self._charges(sheet, day, network) or now[day] for day in known}
            since = [] if after == told else since + [sheet] * (after != now)
            now = after
        return since

    def _sheet_behind(self, run: ArchivedRun, sheets: list[StoredSheet]) -> StoredSheet | None:
        """One that has the run's prices. The first runs note none, so there the order tells."""
        if noted := run.facts.get("prices"):
            return next((one for one in sheets if noted in self._digests(one, run.on)), None)
        earlier = [sheet for sheet in sheets if sheet.number < run.entry.number]
        return earlier[-1] if earlier else next(iter(sheets), None)


def _digests_of(sheet: StoredSheet, day: date) -> tuple[str, ...]:
    """What letters about the change on `day` would note, if written from the sheet's tariff."""
    with suppress(PreisblattError), sheet.pricer() as pricer:
        return price_change(select_period(pricer, day)).digests
    return ()


def _charges(sheet: StoredSheet, day: date, network: str | None) -> dict[object, object]:
    """The prices of a day, each with who pays it and on what."""
    charges: dict[object, object] = {}
    for key, quote in sheet.quotes_on(day).items():
        if network in (None, quote.network):
            terms = sheet.tariff.edition_on(day).networks[quote.network]
            facts = clause_of(terms, quote.id, day).items()
            billing = [fact for fact in facts if fact[0].split()[0] in KINDS_OF_BILLING]
            charges[key] = quote.net.figure, quote.gross, quote.unit.text, billing
    return charges
