import random
from fractions import Fraction

import pytest
from random_tariffs import as_yaml, expected_gross, random_customer, random_prices

import preisblatt


@pytest.mark.parametrize("seed", range(40))
def test_it_agrees_with_a_separate_working(write, seed):
    rng = random.Random(seed)
    prices = random_prices(rng)
    tariff = preisblatt.load(write(as_yaml(prices)))
    for values in (random_customer(rng) for _ in range(30)):
        try:
            gross = Fraction(tariff.cost(set=values).gross)
        except preisblatt.PreisblattError as problem:
            gross, codes = None, {finding.code for finding in problem.findings}
            assert codes <= {"on-request", "out-of-range"}
        assert gross == expected_gross(prices, values), values
