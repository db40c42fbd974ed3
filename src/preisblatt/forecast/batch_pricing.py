"""A worker's task: the costs of one batch of the list's customers. No address is looked at."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import lru_cache

from preisblatt.findings import Findings, PreisblattError
from preisblatt.forecast.guesses import Guess
from preisblatt.forecast.outlook import Outlook, YearAfter, assumptions_for
from preisblatt.forecast.revenue import PricedCustomer, Revenue, Side
from preisblatt.forecast.tried_prices import subject_for
from preisblatt.notices.customers.fields import CONTRACT, KWH
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.notices.customers.list_survey import RowTies
from preisblatt.notices.customers.row_reader import RowReader
from preisblatt.notices.letter.price_change import (
    no_earlier_prices,
    require_earlier_price,
    require_same_units,
)
from preisblatt.notices.letter.prices_compared import PricesCompared
from preisblatt.notices.letter.shape import Basis, with_assumptions
from preisblatt.notices.run.batch_validation import BatchNotes, of_the_row, tie_faults, unpacked
from preisblatt.pricing.costs.charge_lines import PriceCharges, compile_charges
from preisblatt.pricing.costs.yearly_cost import BillLine, YearCost, bill_lines, sum_of_lines
from preisblatt.pricing.history.periods import Period
from preisblatt.reading.dates import DAY
from preisblatt.steps.contracts import for_contract
from preisblatt.tariff.contracts.contract_gaps import own_keys
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.tariff.values.quantities import CONSUMPTION, CustomerValues

_LINES_REMEMBERED = 10_000


@dataclass(frozen=True)
class OutlookOrder:
    """All that an outlook is made from, so that a worker can make it again."""

    digest: str  # of the inputs
    inputs: InputSnapshot = field(compare=False)
    day: date
    guesses: tuple[Guess, ...]
    charges: tuple[Guess, ...]

    @classmethod
    def of(cls, outlook: Outlook) -> "OutlookOrder":
        assumptions = outlook.assumptions
        inputs = assumptions.real.tariff.inputs.snapshot()
        guesses = tuple(assumptions.guesses.values())
        return cls(inputs.digest, inputs, assumptions.day, guesses, tuple(outlook.charges))


def price_batch(
    order: OutlookOrder, reader: RowReader, packed: bytes, ties: RowTies
) -> tuple[Revenue, BatchNotes]:
    revenue, notes = Revenue(), BatchNotes()
    for row in unpacked(packed, reader.header.place.file):
        findings = Findings(tie_faults(reader, row, ties))
        values = reader.figures_alone(row, findings)
        try:
            if not findings.has_errors:
                who = reader.number_in(row), text_in(row[reader.columns.get(CONTRACT)])
                network = text_in(row[reader.columns.get("Netz")])
                revenue.add(_costs_for(order, *who).of(*who, network, values))
        except PreisblattError as problem:
            findings.add(*of_the_row(problem, row))
        if CONSUMPTION.id in values and not findings.has_errors:
            oddity = reader.odd_consumption(values, row.place)
            notes.judgement.add(KWH, oddity)
            findings.add(*[oddity.finding] if oddity else ())
        notes.findings += ((reader.number_in(row), finding) for finding in findings)
    return revenue, notes


def _costs_for(order: OutlookOrder, customer: str, contract: str) -> "_CustomerCosts":
    outlook, costs = _usual_costs(order)
    tariff = outlook.assumptions.real.tariff
    if not tariff.contract_of(customer, contract):
        return costs
    own, day = for_contract(tariff, contract), outlook.start
    require_earlier_price(own, day)
    assumptions = assumptions_for(own, day, order.guesses)
    return _CustomerCosts(Outlook(assumptions, _shared_charges(outlook, own)), outlook)


@lru_cache(1)
def _usual_costs(order: OutlookOrder) -> tuple[Outlook, "_CustomerCosts"]:
    tariff = read_from(StoredInputFiles(order.inputs))
    outlook = Outlook(assumptions_for(tariff, order.day, order.guesses), order.charges)
    return outlook, _CustomerCosts(outlook, outlook)


def _shared_charges(outlook: Outlook, own: LoadedTariff) -> list[Guess]:
    """Like a stated price, a tried one does not hold where a contract has its own values."""
    assert own.contract
    return [
        Guess(subject_for((price_id, network, row)), "", figure, False, own.place)
        for (price_id, network, row), figure in outlook.tried.items()
        if not own_keys(own.contract, outlook.period.terms_in(network), price_id, row)
    ]


def compared_in(outlook: Outlook) -> PricesCompared:
    if not outlook.before:
        raise no_earlier_prices(outlook.period)
    require_same_units(outlook.before, outlook.period)
    return PricesCompared(outlook.pricer, outlook.before, outlook.period)


class _CustomerCosts:
    """Prices customers at each of an outlook's sets of prices."""

    def __init__(self, outlook: Outlook, usual: Outlook) -> None:
        """The `usual` tariff's outlook says which sets there are. A contract may lack a change."""
        before, after = outlook.pricer.on(usual.start - DAY), outlook.period
        Findings(before.findings).raise_errors()
        self._compared = PricesCompared(outlook.pricer, before, after)
        periods: dict[Side, Period] = {"before": before, "after": after}
        if usual.tried:
            periods["untried"] = outlook.untried
        if usual.year_after:
            later = outlook.year_after or YearAfter(usual.start, after, after)
            periods["later"], periods["later_untried"] = later.tried, later.untried
        self._alike: dict[Hashable, PriceCharges] = {}
        self._prices = {
            network: {side: self._charges(own, network) for side, own in periods.items()}
            for network in outlook.period.calculators
        }
        # Many customers have the same load, and most prices are the same with and without a waiver.
        self._lines = lru_cache(_LINES_REMEMBERED)(_lines_of)

    def _charges(self, period: Period, network: str | None) -> list[PriceCharges]:
        found = []
        for own in compile_charges(period.in_network(network)):
            rates = tuple(line.euros for line in own.lines)
            key = period.edition.start, network, own.id, own.vat, rates
            found.append(self._alike.setdefault(key, own))
        return found

    def of(self, number: str, contract: str, cell: str, own: CustomerValues) -> PricedCustomer:
        """`cell` names the customer's network."""
        network = self._compared.network_of(cell)
        basis: Basis = "own"
        if not own.keys() >= self._compared.criteria_used:  # Else nothing needs to be assumed.
            _shown, basis = self._compared.prices_paid(network, own)
        values = with_assumptions(own, basis)
        self._compared.require_prices(network, values)
        costs = {side: self._cost(prices, values) for side, prices in self._prices[network].items()}
        return PricedCustomer(number, contract, network, costs, basis != "own")

    def _cost(self, prices: list[PriceCharges], values: CustomerValues) -> YearCost:
        lines = []
        for price in prices:
            used = [(own.id, values[own.id]) for own in price.price.criteria if own.id in values]
            lines += self._lines(price, *used)
        return sum_of_lines(lines)


def _lines_of(price: PriceCharges, *values: tuple[str, Decimal | str]) -> list[BillLine]:
    return bill_lines([price], dict(values))
