import copy
import gc
import pickle
import subprocess
import sys
from datetime import date, datetime
from decimal import Decimal

import pytest
from support import TARIFFS, files_in

import preisblatt


def test_prices_and_cost():
    tariff = preisblatt.load(TARIFFS / "nord-ost.yaml")
    assert (tariff.id, tariff.title, tariff.networks) == ("nord-ost", "Tarif FW Nord-Ost", ())
    first = tariff.prices(datetime(2025, 5, 1, 12)).prices[0]
    assert (first.id, first.since, first.gross) == ("GP", date(2025, 1, 1), Decimal("66.31"))
    assert "109,07 / 109,07" in first.explanation
    assert tariff.cost(kw=Decimal("15.000"), kwh="27000").gross == Decimal("5560.28")


def test_a_float_or_a_negative_quantity_is_refused():
    tariff = preisblatt.load(TARIFFS / "nord-ost.yaml")
    with pytest.raises(TypeError):
        tariff.cost(kw=1.5, kwh=1)
    with pytest.raises(preisblatt.PreisblattError, match="negative"):
        tariff.cost(kw=-1, kwh=1)


def test_check_returns_what_load_raises(write):
    path = write("format: 1\n")
    with pytest.raises(preisblatt.PreisblattError) as raised:
        preisblatt.load(path)
    assert list(raised.value.findings) == preisblatt.check(path)
    assert [finding.code for finding in raised.value.findings] == ["missing-key"] * 3


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each))])
def test_a_tariff_survives_being_copied(copied):
    tariff = copied(preisblatt.load(TARIFFS / "musterstadt.yaml"))
    gc.collect()  # The original is gone.
    # 5065,88 net, and 19 % on top
    assert tariff.cost(date(2027, 1, 1), kw=15, kwh=27000).gross == Decimal("6028.40")


@pytest.mark.slow
def test_a_pickled_tariff_builds_the_same_sheet_in_another_process(write):
    tariff = preisblatt.load(TARIFFS / "musterstadt.yaml")
    write(pickle.dumps(tariff), "tarif.pickle")
    script = "import pickle; pickle.load(open('tarif.pickle', 'rb')).build(out='there')"
    subprocess.run([sys.executable, "-c", script], check=True)
    tariff.build(out="here")
    assert len(files_in("here")) == 2
    assert files_in("there") == files_in("here")


def test_own_quantities_and_choices():
    tariff = preisblatt.load(TARIFFS / "quartier.yaml")
    own = {"warmwasser": 38, "ruecklauf": Decimal(45), "station": "versorger"}
    cost = tariff.cost(kw=9, kwh=11200, set=own)
    assert ([line.id for line in cost.lines], cost.gross) == (
        ["AP", "WW", "GP", "SV"],
        Decimal("2897.73"),
    )
    prices = {price.id: price for price in tariff.prices().prices}
    assert (prices["SV"].when, prices["WW"].per, prices["BKZ"].once) == (
        {"station": ["versorger"]},
        "warmwasser",
        True,
    )
    assert (prices["GP"].factor["rows"][0]["value"], prices["GP"].on_request) == (
        Decimal("0.85"),
        [3],
    )
    assert len(set(prices.values())) == len(prices)
    with pytest.raises(preisblatt.PreisblattError, match="Did you mean 'station'"):
        tariff.cost(kw=9, kwh=1, set={"staton": "kunde"})
