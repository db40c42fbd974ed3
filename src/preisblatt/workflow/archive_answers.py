"""What the archive answers for a day or a customer, and what has been replaced since."""

from contextlib import suppress
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from preisblatt.archive import queries
from preisblatt.archive.archived_letters import ArchivedRun, number_key
from preisblatt.archive.catalogue import Catalogue
from preisblatt.archive.sheets.days_in_force import newest_covering
from preisblatt.archive.sheets.stored_sheet import StoredSheet, sheets_of
from preisblatt.findings import Findings, PreisblattError
from preisblatt.notices.letter.price_change import price_change
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.dates import DAY
from preisblatt.steps.selection import select_period
from preisblatt.workflow.letter_search import FoundLetter, letters_found

Facts = dict[str, Any]


class ArchiveAnswer(NamedTuple):
    entries: list[Facts]  # with a customer, one for each letter
    skipped: list[Facts]  # the runs in which that customer got no letter, each with the reason


def look_up(
    catalogue: Catalogue, query: queries.EntryQuery, gaps: Findings, is_checked: bool
) -> ArchiveAnswer:
    """With `is_checked`, it raises if a file or a signature of what it found is wrong."""
    found = queries.find(catalogue, query, gaps)
    if query.customer is not None:
        answer = _for_a_customer(catalogue, found, query.customer, is_checked)
        if is_checked:
            shown = {facts["number"] for facts in (*answer.entries, *answer.skipped)}
            queries.checked(catalogue, [facts for facts in found if facts["number"] in shown])
        return answer
    if is_checked:
        queries.checked(catalogue, found)
        for facts in found:
            if query.on and facts["kind"] == "sheet":
                facts["published_on_day"] = _published(catalogue, facts, query.on)
    return ArchiveAnswer(found, [])


def _published(catalogue: Catalogue, facts: Facts, day: date) -> Facts | None:
    then = queries.published_on(catalogue, facts, day)
    return queries.checked(catalogue, [then])[0] if then else None


def _for_a_customer(
    catalogue: Catalogue, found: list[Facts], text: str, is_checked: bool
) -> ArchiveAnswer:
    by_run = {ArchivedRun(catalogue, catalogue.entry(facts["number"])): facts for facts in found}
    skipped = [
        facts | {"customer": one.number, "skipped_because": one.reason}
        for run, facts in by_run.items()
        for one in run.skipped()
        if number_key(one.number) == number_key(text)
    ]
    letters = letters_found(list(by_run), text, is_skipped=bool(skipped))
    validity, entries = _Validity(catalogue, letters), []
    for one in letters:
        if is_checked:
            one.run.pdf_of(one.letter)
        entries.append(by_run[one.run] | _letter_facts(one) | validity.of(one))
    # Whoever has a letter from another run about that change was not left out.
    served = {(facts["tariff"], facts["from"]) for facts in entries if facts["valid"]}
    has_several = any(one.addressee.contract for one in letters)
    lacking = [one for one in skipped if has_several or (one["tariff"], one["from"]) not in served]
    return ArchiveAnswer(entries, lacking)


def _letter_facts(found: FoundLetter) -> Facts:
    run, letter, addressee = found
    old_cost, new_cost = (cost.replace(",", ".") for cost in letter.costs)
    return {
        "customer": letter.number,
        "address": addressee.address,
        "contract": addressee.contract or None,
        "delivery_point": addressee.delivery_point or None,
        "file": str(run.path_of(letter)),
        "channel": letter.channel,
        "old_cost": old_cost,
        "new_cost": new_cost,
    }


class _Validity:
    """Of the letters about one contract and change, the last whose prices still stand is valid."""

    def __init__(self, catalogue: Catalogue, letters: list[FoundLetter]) -> None:
        self._sheets = cache(lambda tariff_id: sheets_of(catalogue, tariff_id))
        self._replacing_sheet = cache(self._sheet_with_other_prices)
        self._digests = cache(_digests_of)
        self._rivals = grouped((_change_and_customer(one), one) for one in letters)

    def of(self, found: FoundLetter) -> Facts:
        alike = [one for one in self._rivals[_change_and_customer(found)] if _are_alike(one, found)]
        standing = [one for one in alike if not self._replaced(one)]
        valid, sheet = standing[-1] if standing else None, self._replaced(found)
        successor = valid if valid and valid is not found else alike[-1]
        is_followed = successor is not found and valid is not found
        return {
            "valid": valid is found,
            "replaced_by": successor.run.entry.number if is_followed else None,
            "version": alike.index(found) + 1,
            "prices_replaced_by": sheet.number if sheet else None,
            "prices_replaced_on": str(sheet.signed_on) if sheet else None,
        }

    def _replaced(self, found: FoundLetter) -> StoredSheet | None:
        return self._replacing_sheet(found.run, found.addressee.network or None)

    def _sheet_with_other_prices(self, run: ArchivedRun, network: str | None) -> StoredSheet | None:
        """The sheet since which the run's prices have not held again; None while they do."""
        sheets = self._sheets(run.entry.record["tariff"])
        covering = [sheet for sheet in sheets if sheet.covers(run.on) and sheet.is_readable]
        if newest_covering(sheets, run.on) not in covering:
            return None
        own = self._sheet_behind(run, covering)
        if not own:
            return covering[-1] if self._digests(covering[-1], run.on) else None
        prices, since = _prices_around(own, run.on, network), None
        for sheet in covering[covering.index(own) + 1 :]:
            is_same = _prices_around(sheet, run.on, network) == prices
            since = None if is_same else since or sheet
        return since

    def _sheet_behind(self, run: ArchivedRun, sheets: list[StoredSheet]) -> StoredSheet | None:
        """One that has the run's prices. The first runs note none, so there the order tells."""
        if noted := run.facts.get("prices"):
            return next((one for one in sheets if noted in self._digests(one, run.on)), None)
        earlier = [sheet for sheet in sheets if sheet.number < run.entry.number]
        return (earlier or sheets[:1])[-1]


def _change_and_customer(found: FoundLetter) -> tuple[str, date, str]:
    return found.run.entry.record["tariff"], found.run.on, number_key(found.letter.number)


def _are_alike(one: FoundLetter, other: FoundLetter) -> bool:
    """Whether two letters to one customer are about one contract. Those of one run never are."""
    if one.run is other.run:
        return one is other
    contracts = one.addressee.contract, other.addressee.contract
    return not all(contracts) or number_key(contracts[0]) == number_key(contracts[1])


def _digests_of(sheet: StoredSheet, day: date) -> tuple[str, ...]:
    """What letters about the change on `day` would note, if written from the sheet's tariff."""
    with suppress(PreisblattError), sheet.pricer() as pricer:
        return price_change(select_period(pricer, day)).digests
    return ()


def _prices_around(sheet: StoredSheet, day: date, network: str | None) -> list[dict[Any, Any]]:
    """The old and the new prices, as a letter of that network names them."""
    return [
        {
            key: (quote.net.figure, quote.gross, quote.unit.text)
            for key, quote in sheet.quotes_on(side).items()
            if network in (None, quote.network)
        }
        for side in (day - DAY, day)
    ]
