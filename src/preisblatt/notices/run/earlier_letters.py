"""The archived letters that a run's letters replace, and what was wrong in each."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.archive.archived_letters import (
    Addressee,
    ArchivedLetter,
    ArchivedRun,
    PastOfChange,
)
from preisblatt.documents.wording import sentences
from preisblatt.findings import Findings, Place, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.price_change import CostImpact, PriceChange
from preisblatt.notices.letter.replacement import Replacement
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.notices.run.replaced_prices import ReplacedPrices
from preisblatt.notices.run.reports import addressee_of
from preisblatt.reading.numbers import find_number
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import number_key


class EarlierLetter(NamedTuple):
    letter: ArchivedLetter
    addressee: Addressee
    dated: date
    corrected: Mapping[str | None, str]  # the networks whose prices are others now, each with why


def replaces(later: Addressee, letter: ArchivedLetter, earlier: Addressee) -> bool:
    """Whether a letter takes the place of one with its customer number, about the same change."""
    # The file's name has the contract if the customer had several.
    is_one_of_several = letter.file != f"letters/{file_stem(letter.number)}.pdf"
    if is_one_of_several and not later.contract:
        return False
    return later.is_same_contract(earlier) and later.is_same_person(earlier)


class EarlierLetters(NamedTuple):
    by_number: dict[str, list[EarlierLetter]]  # oldest first
    reason: str  # that the user gives for this run

    def of_numbers(self, numbers: Iterable[str]) -> "EarlierLetters":
        """What a batch of rows needs."""
        keys = self.by_number.keys() & map(number_key, numbers)
        return self._replace(by_number={key: self.by_number[key] for key in keys})

    def replacing(
        self,
        change: PriceChange,
        customer: Customer,
        shape: LetterShape,
        place: Place,
        findings: Findings,
    ) -> tuple[Customer, LetterShape]:
        """The customer and the shape of a letter that says which one it replaces, if any."""
        found = self.by_number.get(number_key(customer.number))
        if not found:
            return customer, shape
        now = addressee_of(customer, shape)
        alike = [one for one in found if one.letter.number == customer.number] or found
        replaced = [one for one in alike if replaces(now, one.letter, one.addressee)]
        if not replaced:
            then = alike[-1].addressee
            message = _(
                "earlier-letter-not-replaced", address=then.address, contract=then.contract or "–"
            )
            findings.add(warning("correction", place, message))
            return customer, shape
        earlier = replaced[-1]
        has_other_prices = shape.network in earlier.corrected
        impact = change.impact_on(customer, shape)
        wrong = _wrong_in(earlier, now, customer, impact, has_other_prices)
        is_by_prices = has_other_prices and (not wrong or "prices" in wrong)
        reason = self.reason or (earlier.corrected[shape.network] if is_by_prices else "")
        replacement = Replacement(earlier.dated, wrong, has_other_prices, reason)
        told = find_number(earlier.letter.costs[1])
        return customer._replace(cost_told=told), shape._replace(replaces=replacement)

    def left_with_other_prices(self, numbers: Iterable[str]) -> list[str]:
        """The customers besides `numbers` whose last letter has prices that are others by now."""
        served = set(map(number_key, numbers))
        last = (found[-1] for key, found in self.by_number.items() if key not in served)
        return [one.letter.number for one in last if _has_other_prices(one)]


def _has_other_prices(earlier: EarlierLetter) -> bool:
    network = earlier.addressee.network
    return network in earlier.corrected if network else bool(earlier.corrected)


def earlier_letters(
    runs: Sequence[ArchivedRun], past: PastOfChange, change: PriceChange, reason: str
) -> EarlierLetters:
    by_number, prices = defaultdict(list), ReplacedPrices(list(past.sheets) if runs else [])
    for run in runs:
        corrected = _corrected_networks(run, prices, change)
        for letter in run.letters():
            earlier = EarlierLetter(letter, run.addressee_of(letter), run.dated, corrected)
            by_number[number_key(letter.number)].append(earlier)
    return EarlierLetters(dict(by_number), reason)


def _corrected_networks(
    run: ArchivedRun, prices: ReplacedPrices, change: PriceChange
) -> dict[str | None, str]:
    """Each with the reasons that the sheets printed which changed its prices."""
    noted, corrected = run.facts.get("prices"), {}
    for network in () if noted in change.digests else change.after.calculators:
        sheets = prices.sheets_since(run, network)
        if sheets or (sheets is None and noted):
            printed = (sheet.entry.record.get("correction") or {} for sheet in sheets or ())
            reasons = (sentences.ended(one["reason"]) for one in printed if one.get("reason"))
            corrected[network] = " ".join(dict.fromkeys(reasons))
    return corrected


def _wrong_in(
    earlier: EarlierLetter,
    now: Addressee,
    customer: Customer,
    impact: CostImpact,
    has_other_prices: bool,
) -> tuple[str, ...]:
    """Only what is certain is named. A letter of an earlier version does not tell its figures."""
    letter, then = earlier.letter, earlier.addressee
    is_known = then.figures is not None
    has_other_values = is_known and (then.figures, then.network) != (now.figures, now.network)
    has_other_cost = _differ(letter.costs, (impact.old.gross, impact.new.gross))
    found = {
        "prices": has_other_cost and has_other_prices and not has_other_values,
        "values": has_other_values,
        "cost": has_other_cost,
        "instalment": _differ(letter.instalments, (customer.instalment, impact.instalment)),
        "address": is_known and header_key(then.address) != header_key(now.address),
    }
    return tuple(key for key, is_wrong in found.items() if is_wrong)


def _differ(written: tuple[str, str], amounts: tuple[Decimal | None, Decimal | None]) -> bool:
    return tuple(map(find_number, written)) != amounts
