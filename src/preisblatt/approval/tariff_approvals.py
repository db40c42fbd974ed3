"""Which of a tariff's periods have their approvals.

An approval holds for a period as long as its extract and special contracts are what they were.
"""

from collections import defaultdict
from datetime import date, datetime
from functools import cached_property, lru_cache
from hashlib import sha256
from itertools import takewhile

from preisblatt.approval.approval_file import Approval, read_approvals
from preisblatt.extract.period_extract import extract_of
from preisblatt.findings import Finding, PreisblattError, error
from preisblatt.i18n import Message, _
from preisblatt.pricing.history.periods import Pricer
from preisblatt.remedies import Remedy
from preisblatt.tariff.loading.loader import LoadedTariff


class TariffApprovals:
    """Each method takes any day of the period that it is asked about."""

    def __init__(self, tariff: LoadedTariff) -> None:
        self.tariff = tariff
        self.needed = tariff.terms.approvals or 0
        self._digests: dict[date, str] = {}

    @cached_property
    def pricer(self) -> Pricer:
        return Pricer(self.tariff)

    @cached_property
    def recorded(self) -> list[Approval]:
        """All approvals in the order of their giving, whether they still hold or not."""
        return read_approvals(*self.tariff.inputs.approval_file(self.tariff.id))

    def digest(self, start: date) -> str:
        if start not in self._digests:
            self._digests[start] = sha256(self._approved_text(start).encode()).hexdigest()
        return self._digests[start]

    def _approved_text(self, start: date, since: date | None = None) -> str:
        """The extract, and below it the special contracts as comments."""
        lines = self.tariff.contract_lines(self.pricer.on(start).end or date.max)
        return extract_of(self.tariff, start, since) + "".join(f"# {line}\n" for line in lines)

    def holding(self, day: date) -> list[Approval]:
        """The approvals that hold, with each person's first."""
        start, by_person = self.pricer.on(day).start, dict[frozenset[str], Approval]()
        for approval in self.recorded:
            if start in approval.digests and approval.digests[start] == self.digest(start):
                by_person.setdefault(approval.person, approval)
        return list(by_person.values())

    def is_approved(self, day: date) -> bool:
        return not self.needed or len(self.holding(day)) >= self.needed

    def lapsed(self, day: date) -> Approval | None:
        """The newest approval that this period lacks because its extract has changed."""
        if self.is_approved(day):
            return None
        start, holding = self.pricer.on(day).start, [own.person for own in self.holding(day)]
        given = (own for own in reversed(self.recorded) if start in own.digests)
        return next((own for own in given if own.person not in holding), None)

    @property
    def was_ever_approved(self) -> bool:
        """Whether any period has had all its approvals, even if they have lapsed since."""
        people = defaultdict(set)
        for approval in self.recorded:
            for period in approval.digests.items():
                people[period].add(approval.person)
        return any(len(names) >= self.needed for names in people.values())

    def starts_until(self, day: date) -> list[date]:
        """The first day of each period that an approval for `day` covers."""
        return [period.start for period in self.pricer.priced(day)]

    def last_approved_from(self, start: date) -> date:
        """The first day of the last approved period that follows without a gap; else `start`."""
        newest = max((approval.day for approval in self.recorded), default=start)
        later = (day for day in self.starts_until(newest) if day > start)
        return max(takewhile(self.is_approved, later), default=start)

    def new(self, day: date, name: str, time: datetime) -> Approval:
        """An approval of the period that holds `day`, and of those before it."""
        starts = self.starts_until(day)
        extract = self._approved_text(starts[-1], since=starts[0])
        return Approval(name, time, {start: self.digest(start) for start in starts}, extract)

    def refusal(self, day: date, consequence: Message) -> Finding:
        """The error for a period that lacks approvals."""
        start = self.pricer.on(day).start
        message = _(
            "period-lacks-approvals", day=start, count=len(self.holding(day)), needed=self.needed
        )
        if lapsed := self.lapsed(day):
            message += _("approval-has-lapsed", name=lapsed.name, given=lapsed.time.date())
        message = message + consequence + Remedy.APPROVE(day=start)
        return error("not-approved", self.tariff.terms.at("approvals"), message)

    def require(self, day: date, consequence: Message) -> None:
        if not self.is_approved(day):
            raise PreisblattError(self.refusal(day, consequence))


def approvals_of(tariff: LoadedTariff) -> TariffApprovals:
    """An approval is for the whole tariff, even where a document shows a part of it."""
    return _remembered(tariff.whole or tariff)


_remembered = lru_cache(8)(TariffApprovals)
