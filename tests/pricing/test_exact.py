from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from preisblatt.pricing.exact import cut_to, product, round_by, round_to, sum_of_products
from preisblatt.tariff.values.rounding import RoundingStage


@given(st.decimals(-9999, 9999, places=3), st.integers(0, 4))
def test_rounding_agrees_with_the_decimal_module(value, places):
    step = Decimal(1).scaleb(-places)
    assert round_to(value, places) == value.quantize(step, ROUND_HALF_UP)
    assert cut_to(value, places) == value.quantize(step, ROUND_DOWN)


def test_a_step_keeps_its_places_and_zero_has_no_sign():
    assert str(round_by(Fraction(1275, 1000), RoundingStage(Decimal("0.05")))) == "1.30"
    assert str(round_to(Decimal("-0.004"), 2)) == "0.00"


def test_a_product_keeps_more_than_28_digits():
    assert product(Decimal(10**20 + 1), Decimal(10**20 + 1)) == (10**20 + 1) ** 2


@given(st.lists(st.tuples(st.fractions(), st.decimals(-9999, 9999, places=3)), max_size=8))
def test_a_sum_of_products_agrees_with_plain_fractions(pairs):
    assert sum_of_products(pairs) == sum(left * Fraction(right) for left, right in pairs)
