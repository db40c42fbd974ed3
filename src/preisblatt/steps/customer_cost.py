"""`cost`: from a customer's values as they were typed to the cost of a year."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from preisblatt.checks.alternatives import require_an_alternative
from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.quantity_parts import with_parts
from preisblatt.pricing.costs.yearly_cost import YearCost, require_a_price, year_cost
from preisblatt.steps.selection import Selection
from preisblatt.tariff.values.quantities import METER, Criteria


class GivenValue(NamedTuple):
    """One of a customer's values, with the option or argument that gave it."""

    id: str
    text: str
    place: Place


def customer_values(selection: Selection, given: Iterable[GivenValue]) -> dict[str, Decimal | str]:
    """Each value by the id of its quantity or choice. Raises with the faults of all."""
    criteria = selection.period.terms.criteria
    values: dict[str, Decimal | str] = {}
    findings = Findings(selection.pricer.tariff.findings)
    for value in given:
        with findings.collect():
            _enter(values, value, criteria)
    findings.raise_errors()
    return dict(with_parts(criteria, values, selection.period.terms.at("quantities")))


def _enter(values: dict[str, Decimal | str], given: GivenValue, criteria: Criteria) -> None:
    criterion = criteria.named(given.id, given.place)
    if criterion.id in values:
        raise fault("duplicate-key", given.place, _("value-given-twice", name=criterion.id))
    if criterion != METER:  # It has options once a price goes by it; until then any meter will do.
        values[criterion.id] = criterion.read(given.text, given.place)


def cost_of_year(selection: Selection, values: dict[str, Decimal | str]) -> YearCost:
    """What a year costs this customer at the selected period's prices."""
    networks = [key for key in selection.period.calculators if key]
    if len(networks) > 1:
        message = _("cost-needs-network", ids=", ".join(networks))
        raise fault("missing-value", selection.pricer.terms.at("networks"), message)
    prices = compile_charges(selection.checked().period.quotes)
    cost = year_cost(prices, values)
    require_a_price(prices, cost)
    require_an_alternative(prices, values, selection.period.terms)
    return cost
