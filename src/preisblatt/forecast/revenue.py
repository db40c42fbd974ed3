"""What a list's customers pay in all, and how the change is spread. No customer is remembered."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from heapq import heappush, heappushpop
from statistics import median_low
from typing import Literal, NamedTuple

from preisblatt.notices.run.percent_bands import Band, in_bands
from preisblatt.pricing.costs.yearly_cost import YearCost
from preisblatt.pricing.exact import difference, percent_change, total
from preisblatt.tariff.loading.loader import LoadedTariff

# The prices that a yearly cost is taken at. The last three are there only where a price is tried.
Side = Literal["before", "after", "untried", "later", "later_untried"]
PriceLine = tuple[str | None, str]  # a network, and a price's id

MOST_HIT = 10


class PricedCustomer(NamedTuple):
    number: str
    contract: str
    network: str | None
    costs: dict[Side, YearCost]
    is_assumed: bool  # with a standard load or consumption


class HitCustomer(NamedTuple):
    """Gross, as the customer's letter would have it. The fields stand in the order of ranking."""

    percent: Decimal
    difference: Decimal
    number: str
    contract: str
    before: Decimal
    after: Decimal


@dataclass
class Revenue:
    customers: int = 0
    assumed: int = 0  # of those
    skipped: int = 0  # bad rows
    _sums: dict[Side, dict[PriceLine, Decimal]] = field(default_factory=lambda: defaultdict(dict))
    _percents: Counter[Decimal] = field(default_factory=Counter)  # to one place, so they are few
    _hardest: list[HitCustomer] = field(default_factory=list)  # a heap

    def add(self, customer: PricedCustomer) -> None:
        self.customers += 1
        self.assumed += customer.is_assumed
        for side, cost in customer.costs.items():
            for line in cost.lines:
                self._count(side, (customer.network, line.price.id), line.net)
        before, after = customer.costs["before"].gross, customer.costs["after"].gross
        if (percent := percent_change(after, before)) is not None:
            self._percents[percent] += 1
            if (more := difference(after, before)) > 0:
                who = customer.number, customer.contract
                self._rank(HitCustomer(percent, more, *who, before, after))

    def merge(self, other: "Revenue") -> None:
        self.customers += other.customers
        self.assumed += other.assumed
        self._percents.update(other._percents)
        for side, sums in other._sums.items():
            for line, net in sums.items():
                self._count(side, line, net)
        for customer in other._hardest:
            self._rank(customer)

    def _count(self, side: Side, line: PriceLine, net: Decimal) -> None:
        sums = self._sums[side]
        sums[line] = total([sums[line], net]) if line in sums else net

    def _rank(self, customer: HitCustomer) -> None:
        (heappush if len(self._hardest) < MOST_HIT else heappushpop)(self._hardest, customer)

    def lines(self, tariff: LoadedTariff) -> list[PriceLine]:
        """Those that anyone pays, in the tariff's order."""
        every = ((network, name) for network in tariff.networks for name in tariff.price_ids)
        return [own for own in every if own in self._sums["after"] or own in self._sums["before"]]

    def net(self, side: Side, lines: list[PriceLine] | None = None) -> Decimal:
        """The sum of these lines, or of all."""
        sums = self._sums[side]
        return total((sums[key] for key in sums if lines is None or key in lines), 2)

    def waived(self, lines: list[PriceLine] | None = None) -> Decimal:
        """What the tried prices give up in a year."""
        own: Side = "untried" if self._sums["untried"] else "after"
        return difference(self.net(own, lines), self.net("after", lines))

    @property
    def waived_later(self) -> Decimal:
        return difference(self.net("later_untried"), self.net("later"))

    @property
    def hardest_hit(self) -> list[HitCustomer]:
        return sorted(self._hardest, reverse=True)

    @property
    def least_median_most(self) -> tuple[Decimal, Decimal, Decimal] | None:
        """Of the changes in percent. Of an even number, the median is the lower of the two."""
        if not (percents := self._percents):
            return None
        return min(percents), median_low(percents.elements()), max(percents)

    @property
    def bands(self) -> Counter[Band]:
        return in_bands(self._percents)
