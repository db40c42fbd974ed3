"""The archived letters that a run's letters replace, and what was wrong in each."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.archive.archived_letters import ArchivedLetter, ArchivedRun, number_key
from preisblatt.documents.sheet.correction import Correction
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.price_change import CostImpact, PriceChange
from preisblatt.notices.letter.replacement import Replacement
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.run.output_folder import file_stem
from preisblatt.notices.run.reports import addressee_of
from preisblatt.reading.numbers import find_number
from preisblatt.reading.tables.headers import header_key


class EarlierLetter(NamedTuple):
    letter: ArchivedLetter
    dated: date
    has_other_prices: bool  # in any network, or in the clause


class EarlierLetters(NamedTuple):
    by_number: dict[str, list[EarlierLetter]]  # oldest first
    reason: str  # that the user gives for this run
    sheets_reason: str

    def of_numbers(self, numbers: Iterable[str]) -> "EarlierLetters":
        """What a batch of rows needs."""
        keys = self.by_number.keys() & map(number_key, numbers)
        return self._replace(by_number={key: self.by_number[key] for key in keys})

    def to(self, customer: Customer) -> EarlierLetter | None:
        """The last letter about this customer's contract."""
        found = self.by_number.get(number_key(customer.number), [])
        alike = [one for one in found if one.letter.number == customer.number] or found
        own = (one for one in reversed(alike) if _is_same_contract(one.letter, customer))
        return next(own, None)

    def replacing(
        self, earlier: EarlierLetter, customer: Customer, shape: LetterShape, impact: CostImpact
    ) -> tuple[Customer, LetterShape]:
        wrong = _wrong_in(earlier, customer, shape, impact)
        is_by_prices = earlier.has_other_prices and (not wrong or "prices" in wrong)
        reason = self.reason or (self.sheets_reason if is_by_prices else "")
        told = find_number(earlier.letter.costs[1])
        replacement = Replacement(earlier.dated, wrong, earlier.has_other_prices, reason)
        return customer._replace(cost_told=told), shape._replace(replaces=replacement)


def earlier_letters(
    runs: Iterable[ArchivedRun], change: PriceChange, reason: str, correction: Correction | None
) -> EarlierLetters:
    by_number = defaultdict(list)
    for run in runs:
        # The first runs do not say which prices they have. Then only a corrected sheet tells.
        noted = run.facts.get("prices")
        has_other_prices = noted not in change.digests if noted else bool(correction)
        for letter in run.letters():
            earlier = EarlierLetter(letter, run.dated, has_other_prices)
            by_number[number_key(letter.number)].append(earlier)
    return EarlierLetters(dict(by_number), reason, correction.reason if correction else "")


def _is_same_contract(letter: ArchivedLetter, customer: Customer) -> bool:
    if letter.addressee and letter.addressee.contract and customer.contract:
        return number_key(letter.addressee.contract) == number_key(customer.contract)
    # Else the file's name tells, which has the contract if the customer had several.
    stems = [letter.number, f"{letter.number}-{customer.contract}"]
    return letter.file in (f"letters/{file_stem(stem)}.pdf" for stem in stems)


def _wrong_in(
    earlier: EarlierLetter, customer: Customer, shape: LetterShape, impact: CostImpact
) -> tuple[str, ...]:
    """Only what is certain is named. A correction elsewhere may have left this letter right."""
    letter, now = earlier.letter, addressee_of(customer, shape)
    then = letter.addressee
    has_other_values = bool(then and (then.figures, then.network) != (now.figures, now.network))
    has_other_cost = _differ(letter.costs, (impact.old.gross, impact.new.gross))
    found = {
        "prices": has_other_cost and earlier.has_other_prices and not has_other_values,
        "values": has_other_values,
        "cost": has_other_cost,
        "instalment": _differ(letter.instalments, (customer.instalment, impact.instalment)),
        "address": then and header_key(then.address) != header_key(now.address),
    }
    return tuple(key for key, is_wrong in found.items() if is_wrong)


def _differ(written: tuple[str, str], amounts: tuple[Decimal | None, Decimal | None]) -> bool:
    return tuple(map(find_number, written)) != amounts
