"""Whether the tariff's conditions and example customers give what the supplier means."""

from collections.abc import Iterator
from datetime import date
from itertools import combinations

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.standard_cases import case_costs
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.text import folded
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.conditions import can_both_hold


def charged_twice(terms: TariffTerms) -> Iterator[Finding]:
    """Prices of one name that one customer would both pay. They are likely alternatives."""
    by_name: dict[str, list[str]] = {}
    for price_id, price in terms.prices.items():
        by_name.setdefault(folded(price.name), []).append(price_id)
    for same_name in by_name.values():
        for first, second in combinations(same_name, 2):
            price = terms.prices[second]
            if _can_meet(terms.prices[first], price):
                message = _(
                    "{first} and {second} are both called '{name}', and one customer can be "
                    "charged both. If they are alternatives, give each a 'when' that excludes the "
                    "other; if not, rename one.",
                    first=first,
                    second=second,
                    name=price.name,
                )
                yield warning("same-name", price.at("name"), message, subject=second)


def _can_meet(one: PriceDefinition, other: PriceDefinition) -> bool:
    first_day = max(one.valid_from or date.min, other.valid_from or date.min)
    return (
        one.applies(first_day) and other.applies(first_day) and can_both_hold(one.when, other.when)
    )


def standard_cases(pricer: Pricer, period: Period) -> Iterator[Finding]:
    """A warning if the standard cases lack a value, so that the sheet cannot print them."""
    if pricer.terms.sheet.cases or period.failures:
        return
    lacking = []
    for network, calculator in pricer.calculators.items():
        prices = compile_charges(period.in_network(network))
        for case in case_costs(calculator.terms, prices):
            lacking += [f.subject for f in case.faults if f.code == "missing-value" and f.subject]
    if lacking:
        message = _(
            "The standard cases have no value for {names}, so the sheet leaves out their yearly "
            "costs. Give cases of your own under 'sheet.cases'.",
            names=", ".join(dict.fromkeys(lacking)),
        )
        place = pricer.terms.at("sheet" if "sheet" in pricer.terms.node else "prices")
        yield warning("missing-cases", place, message)
