"""What the archive answers for a day or a customer, and what has been replaced since."""

from datetime import date
from functools import cache
from typing import Any, NamedTuple

from preisblatt.archive import queries
from preisblatt.archive.archived_letters import ArchivedRun
from preisblatt.archive.catalogue import Catalogue
from preisblatt.archive.sheets.stored_sheet import StoredSheet, sheets_of
from preisblatt.findings import Findings
from preisblatt.notices.run.earlier_letters import replaces
from preisblatt.notices.run.replaced_prices import ReplacedPrices
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.text import number_key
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
            records = [{"number": own.number} for own in catalogue.entries("sending")]
            queries.checked(
                catalogue, [facts for facts in found if facts["number"] in shown] + records
            )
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
    status, time = run.sending_of(letter) or (None, None)
    return {
        "customer": letter.number,
        "address": addressee.address,
        "contract": addressee.contract or None,
        "delivery_point": addressee.delivery_point or None,
        "file": str(run.path_of(letter)),
        "channel": letter.channel,
        "sent_status": status,
        "sent_time": time,
        "old_cost": old_cost,
        "new_cost": new_cost,
    }


class _Validity:
    """Of the letters about one contract and change, the last whose prices still stand is valid."""

    def __init__(self, catalogue: Catalogue, letters: list[FoundLetter]) -> None:
        self._prices = cache(lambda tariff_id: ReplacedPrices(sheets_of(catalogue, tariff_id)))
        self._rivals = grouped((_change_and_customer(one), one) for one in letters)

    def of(self, found: FoundLetter) -> Facts:
        alike = [one for one in self._rivals[_change_and_customer(found)] if _are_alike(one, found)]
        standing = [one for one in alike if not self._replacing_sheet(one)]
        newest, sheet = (standing or alike)[-1], self._replacing_sheet(found)
        return {
            "valid": newest is found and not sheet,
            "replaced_by": None if newest is found else newest.run.entry.number,
            "version": alike.index(found) + 1,
            "prices_replaced_by": sheet.number if sheet else None,
            "prices_replaced_on": str(sheet.signed_on) if sheet else None,
        }

    def _replacing_sheet(self, found: FoundLetter) -> StoredSheet | None:
        prices = self._prices(found.run.entry.record["tariff"])
        sheets = prices.sheets_since(found.run, found.addressee.network or None)
        return sheets[0] if sheets else None


def _change_and_customer(found: FoundLetter) -> tuple[str, date, str]:
    return found.run.entry.record["tariff"], found.run.on, number_key(found.letter.number)


def _are_alike(one: FoundLetter, other: FoundLetter) -> bool:
    """Whether the later of two letters replaces the earlier. Those of one run never do."""
    if one.run is other.run:
        return one is other
    earlier, later = sorted([one, other], key=lambda found: found.run.entry.number)
    return replaces(later.addressee, earlier.letter, earlier.addressee)
