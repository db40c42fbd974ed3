"""Where nothing shows how 1.200 is meant, a released tariff still opens."""

import pytest
from support import tariff

import preisblatt


def with_symbol(write, symbol):
    return write(
        tariff(f"prices: {{A: {{name: A, unit: €/a, formula: X}}}}\nsymbols: {{X: {{{symbol}}}}}")
    )


@pytest.mark.parametrize("symbol", ["unit: €/a, value: 1.200", "name: Monatslohn, value: 1.200"])
def test_plausible_thousands_warn_wherever_a_figure_is_printed(run, write, symbol):
    path = with_symbol(write, symbol)
    for command in (("prices",), ("prices", "--history"), ("cost",), ("check",)):
        result = run(*command, path)
        assert (result.status, "read as 1,2. If 1200 is meant" in result.out + result.err) == (
            0,
            True,
        )
    prices = preisblatt.load(path).prices()
    assert (str(prices.prices[0].net), len(prices.warnings)) == ("1.20", 1)


@pytest.mark.parametrize(
    "symbol",
    [
        "value: 1.178",
        "name: Kostenfaktor, value: 1.178",
        "name: Stundenlohn, value: 21.450",
        "unit: €/MWh, value: 2.890",
        "unit: €/a, base: 1.15, value: 1.178",
    ],
)
def test_a_factor_stays_as_it_is(write, symbol):
    assert preisblatt.check(with_symbol(write, symbol)) == []
