import random
from datetime import date
from decimal import Decimal

import pytest
from random_tariffs import OPTIONS, UNITS, as_yaml, expected_gross, random_customer, random_prices
from support import sheet_html, tariff, text_of

from preisblatt.pricing.costs import total_per_kwh
from preisblatt.pricing.costs.total_per_kwh import energy_totals
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import read_tariff


def totals_of(path):
    return energy_totals(Pricer(read_tariff(path)).on(date(2025, 1, 1)).quotes)


def energy_prices(rng):
    prices = {}
    while len(prices) < 3:
        for price in random_prices(rng).values():
            if UNITS[price["unit"]][0] == "kWh" and not price.keys() & {"started", "minimum"}:
                prices[f"P{len(prices)}"] = price
    return prices


@pytest.mark.parametrize("seed", range(25))
def test_each_total_is_what_its_customers_pay_for_more_heat(write, monkeypatch, seed):
    monkeypatch.setattr(total_per_kwh, "_MOST_TOTALS_LISTED", 2000)
    rng = random.Random(seed)
    prices = energy_prices(rng)
    totals = totals_of(write(as_yaml(prices)))
    assert totals
    for total in totals:
        values = random_customer(rng) | {"kWh": Decimal(1)}
        for requirement in total.customers:
            key = requirement.criterion.id
            values[key] = (
                requirement.options[0] if key in OPTIONS else (requirement.above or Decimal(0)) + 1
            )
        less, more = (
            expected_gross(prices, values | {"kWh": values["kWh"] + n}) for n in (0, 1000)
        )
        assert float(more - less) / 10 == pytest.approx(float(total.gross), abs=0.015)

    monkeypatch.setattr(total_per_kwh, "_MOST_TOTALS_LISTED", 0)
    ends = sorted(total.exact_gross for total in totals_of(write(as_yaml(prices))))
    every = sorted(total.exact_gross for total in totals)
    assert (ends[0], ends[-1]) == (every[0], every[-1])


def test_many_tiered_prices_by_one_quantity_have_a_total_for_each_step(write):
    rows = ", ".join(f"{{up_to: {n}000, base: {n}}}" for n in range(1, 9))
    prices = [
        f"  P{n}: {{name: P{n}, unit: ct/kWh, by: kWh, tiers: steps, rows: [{rows}]}}\n"
        for n in range(30)
    ]
    totals = totals_of(write(tariff("prices:\n" + "".join(prices))))
    assert [total.net for total in totals] == [30 * n for n in range(1, 9)]


def test_many_choices_give_a_range(write):
    choices = [f"  c{n}: {{name: C{n}, options: {{ja: ja, nein: nein}}}}\n" for n in range(40)]
    prices = [
        f"  P{n}: {{name: P{n}, unit: ct/kWh, base: 1, when: {{c{n}: ja}}}}\n" for n in range(40)
    ]
    body = f"choices:\n{''.join(choices)}prices:\n{''.join(prices)}  AP: {{name: AP, unit: ct/kWh, base: 10}}"
    text = text_of(sheet_html(write(tariff(body))))
    assert "11,90 bis 59,50 ct/kWh" in text
    assert "gesamt mindestens 10,00 11,90" in text
