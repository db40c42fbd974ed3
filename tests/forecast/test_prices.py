"""Expected prices. Each figure is worked out in a comment beside it."""

import random
from datetime import date

import pytest
from random_projects import random_project
from support import files_in, tariff

from preisblatt.findings import Findings, PreisblattError
from preisblatt.forecast.outlook import Outlook, assumptions_for
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import read_tariff


def nets(result, key="net"):
    assert result.status == 0, result.err
    return " ".join(str(price[key]) for price in result.json["prices"])


def assumed(result, key="assumed"):
    return [f"{own['symbol']} {own['period']} {own['value']}" for own in result.json[key]]


def one_price(symbol, formula="X", more="adjusts: [01.01.]"):
    return f"prices:\n  A: {{name: A, unit: €/a, formula: '{formula}', {more}}}\nsymbols:\n  X: {symbol}\n"


def test_a_missing_value_is_the_last_known_one_and_nothing_is_written(forecast, run):
    result = forecast("--json")
    files = files_in(".")
    # G = (110 + 3 * 130) / 4 = 125. With 117 it is 118,5, and with 143 it is 131,5.
    assert (nets(result), nets(result, "gross")) == ("11.25 51.00 40.80", "13.39 60.69 48.55")
    assert (nets(result, "lower_net"), nets(result, "higher_net")) == (
        "10.93 51.00 40.80",
        "11.58 51.00 40.80",
    )
    assert nets(result, "old_net") == "10.00 50.00 40.00"
    assert assumed(result) == ["G 2025-11 130.0", "G 2025-12 130.0"]
    [window] = result.json["windows"]
    assert (window["window"], window["known"], window["months"]) == ("2025-09..2025-12", 2, 4)
    text = forecast().out
    assert [
        words
        for words in ("Prognose", "November bis Dezember 2025", "2 von 4")
        if words not in text
    ] == []
    assert files_in(".") == files
    assert "[missing-value]" in run("prices", "tarif.yaml", "--on", "2026-01-01").err


@pytest.mark.parametrize(
    ("assumption", "value", "price"),
    # (240 + 2 * value) / 4, and half of that index
    [("G=150", "150", "11.75"), ("G=+10%", "143.0", "11.58"), ("G=−2,5 %", "126.75", "11.17")],
)
def test_an_assumption_fills_only_what_is_missing(forecast, assumption, value, price):
    result = forecast("--assume", assumption, "--assume", "L=200", "--json")
    assert nets(result) == f"{price} 51.00 40.80"
    assert assumed(result) == [f"G 2025-11 {value}", f"G 2025-12 {value}"]
    assert "No value of L is missing" in result.err


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--assume G", 2, "like NAME=12,5"),
        ("--assume G=viel", 2, "not a number"),
        ("--assume G=5%", 2, "with its sign"),
        ("--assume G=-100%", 2, "above -100%"),
        ("--assume g=5", 1, "Did you mean 'G'"),
        ("--assume G=0", 1, "above 0"),
        ("--assume G=120 --assume G=130", 1, "[duplicate-key]"),
        ("--assume G=1.200", 1, "[ambiguous-number]"),
        ("--assume G=13", 0, "far from 130,0"),
        ("--charge XP=1", 1, "no price 'XP'"),
        ("--charge GP=50", 1, "GP.1, GP.2"),
        ("--charge GP.3=50", 1, "GP.1, GP.2"),
        ("--charge AP.nord=10", 1, "[unknown-reference]"),
        ("--charge AP=12", 0, "That is no waiver"),
        ("--out tarif.yaml", 1, "must end in .pdf"),
        ("--out output/site/prognose.pdf", 1, "the website"),
    ],
)
def test_what_cannot_be_meant(forecast, options, status, words):
    result = forecast(*options.split())
    assert (result.status, words in " ".join(result.err.replace("│", "").split())) == (
        status,
        True,
    ), result.err


@pytest.mark.parametrize(
    ("symbol", "options", "price", "values"),
    [
        ("{means: {2025-01-01: 7}}", "", "7.00", ["X 2026-01-01 7"]),
        ("{values: {2025-01-01: 7}, until: 2025-09-30}", "X=+50%", "10.50", ["X 2025-10-01 10.5"]),
        ("{statutory: co2_price}", "", "55.00", ["X 2026-01-01 55"]),
        ("{statutory: co2_price}", "X=60", "60.00", ["X 2026-01-01 60"]),
        # Nine months at 7, and three at 11
        (
            "{values: {2024-01-01: 7}, until: 2025-09-30, window: {months: 12, gap: 0}}",
            "X=11",
            "8.00",
            ["X 2025-10-01 11"],
        ),
        # A value without an end holds on. It is not missing, but a new one can be assumed.
        ("{values: {2024-03-01: 7}}", "", "7.00", []),
        ("{values: {2024-03-01: 7}}", "X=9", "9.00", ["X 2026-01-01 9"]),
        (
            "{values: {2024-03-01: 7}, window: {months: 1, gap: 2}}",
            "X=9",
            "9.00",
            ["X 2025-10-01 9"],
        ),
        ("{values: {2024-03-01: 7, 2026-01-01: 8}}", "X=9", "8.00", []),
        # A gap within the series takes the value before it: (4 + 4 + 10) / 3
        (
            "{series: {figures: {2024-10: 1, 2024-11: 1, 2024-12: 1, 2025-10: 4, 2025-12: 10}}, window: {months: 3, gap: 0}}",
            "",
            "6.00",
            ["X 2025-11 4"],
        ),
        (
            "{series: {figures: {2024-Q3: 1, 2024-Q4: 1, 2025-Q3: 4}}, window: {months: 6, gap: 0}}",
            "X=6",
            "5.00",
            ["X 2025-Q4 6"],
        ),
    ],
)
def test_each_kind_of_value(forecast, symbol, options, price, values):
    result = forecast(*(["--assume", options] if options else []), "--json", body=one_price(symbol))
    assert (nets(result), assumed(result)) == (price, values)
    assert nets(result, "old_net") in ("7.00", "55.00", "1.00")


def test_a_value_without_an_end_is_listed_too(forecast):
    body = one_price("{name: Lohn, unit: €, values: {2024-03-01: 7}}")
    assert assumed(forecast("--json", body=body), "carried_on") == ["X 2026-01-01 7"]
    assert "Als unverändert angenommen: Lohn 7\u00a0€." in forecast(body=body).out


def test_an_assumed_month_weighs_as_much_as_one_of_daily_quotes(forecast, write):
    days = [
        "01.11.2024;1",
        "15.11.2024;1",
        "02.12.2024;1",
        "03.11.2025;10",
        "17.11.2025;20",
        "28.11.2025;30",
    ]
    write("Tag;Kurs\n" + "\n".join(days), "tage.csv")
    body = one_price("{series: {file: tage.csv, daily: all}, window: {months: 2, gap: 0}}")
    assert nets(forecast("--assume", "X=40", "--json", body=body)) == "30.00"


def test_a_value_on_an_earlier_base_year_is_not_carried_on(forecast):
    symbol = "{base: {2025-01-01: 120, 2026-01-01: 100}, base_year: {2025-01-01: 2015, 2026-01-01: 2021}, means: {2025-01-01: 132}}"
    body = one_price(symbol, "100 * X/X_0")
    result = forecast(body=body)
    assert (result.status, "--assume X=VALUE" in result.err) == (1, True)
    assert nets(forecast("--assume", "X=111", "--json", body=body)) == "111.00"


def test_a_price_that_is_stated_anew_each_year_is_assumed_too(forecast):
    body = "prices:\n  A: {name: A, unit: €/a, adjusts: [01.01.], stated: {2025-01-01: 80}}"
    result = forecast("--assume", "A=+5%", "--json", body=body)
    assert (nets(result), assumed(result)) == ("84.00", ["A 2026-01-01 84.00"])


@pytest.mark.parametrize(
    ("entry", "price"),
    [
        ("{net: 12, provisional: true}", "11.25"),
        ("12", "12.00"),
        ("{net: 11, reason: Deckel}", "11.00"),
    ],
)
def test_only_a_provisional_price_gives_way(forecast, entry, price):
    """Another price needs the same months, so that they are assumed in any case."""
    stated = f"adjusts: [01.01.], stated: {{2026-01-01: {entry}}}}}"
    result = forecast(
        "--json", replacing={"adjusts: [01.01.]}": stated, "GP_0 * L/L_0": "GP_0 * G/G_0"}
    )
    assert nets(result) == f"{price} 62.50 50.00"


def test_a_wrong_figure_in_the_tariff_stops_it(forecast):
    result = forecast(
        replacing={"adjusts: [01.01.]}": "adjusts: [01.01.], stated: {2025-01-01: 10.01}}"}
    )
    assert (result.status, result.out, "[price-mismatch]" in result.err) == (1, "", True)


def test_tried_prices_by_row_and_network_and_those_that_build_on_them(forecast):
    replacing = {
        "    prices:": "    networks: {nord: {name: Nord}, sued: {name: Süd}}\n    prices:\n"
        "      W: {name: Wasser, unit: €/a, formula: 2 * AP, adjusts: [01.01.]}"
    }
    charges = "AP.Süd=11", "GP=+1%", "GP.2.nord=39,9"
    result = forecast(*(f"--charge={own}" for own in charges), "--json", replacing=replacing)
    assert nets(result) == "22.50 22.00 11.25 11.00 50.50 39.90 50.50 40.40"
    assert nets(result, "untried_net") == "22.50 22.50 11.25 11.25 51.00 40.80 51.00 40.80"
    assert [own["network"] for own in result.json["assumed"]] == [None, None]
    assert result.json["year_after"] is None


def test_a_chain_far_beyond_its_values(forecast):
    body = one_price(
        "{base: 100, means: {2026-01-01: 110}}",
        "prev(A) * X/prev(X)",
        "base: 10, adjusts: [01.01.], first_adjustment: 2026-01-01",
    )
    result = forecast("--assume", "X=121", "--json", body=body, on="2029-01-01")
    assert (nets(result), len(assumed(result))) == ("12.10", 3)
    assert "Auch die bisherigen Preise" in " ".join(
        forecast(body=body, on="2029-01-01").out.split()
    )
    assert "01.01.2027 bis 01.01.2199" in forecast(body=body, on="2199-01-01").out


@pytest.mark.parametrize("seed", range(25))
def test_it_gives_what_the_tariff_will_if_the_values_stay(write, seed):
    """The series end early; or else they go on with their last value."""
    rng = random.Random(seed)
    project, day = random_project(rng), date(2026, rng.choice([1, 4, 10]), 1)
    last = rng.choice(["2024-11", "2025-06", "2025-10"])
    for figures in project.series.values():
        figures |= {month: figures[last] for month in figures if month > last}
    try:
        period = Pricer(read_tariff(project.write())).on(day)
        Findings(period.findings).raise_errors()
    except PreisblattError:
        pytest.skip("a tariff that cannot be priced")
    for name, figures in project.series.items():
        project.series[name] = {month: own for month, own in figures.items() if month <= last}
    outlook = Outlook(assumptions_for(read_tariff(project.write()), day, []))
    found, expected = (
        [(q.key, q.net.figure, q.gross) for q in own.quotes] for own in (outlook.period, period)
    )
    assert found == expected


LEVY = """
    prices:
      A: {name: A, unit: ct/kWh, formula: L, adjusts: [01.01.]}
      U: {name: Umlage, unit: ct/kWh, formula: 2 * X}
    symbols:
      L: {values: {2025-01-01: 10, 2026-01-01: 11}}
      X: {values: {2025-01-01: 0.5}}
"""


@pytest.mark.parametrize(
    ("option", "new"), [("--assume=X=0,7", "11.00 1.40"), ("--charge=A=-10%", "9.90 1.00")]
)
def test_what_is_tried_begins_on_the_day_asked_for(forecast, option, new):
    result = forecast(option, "--json", body=LEVY, on="2026-10-01")
    assert (result.json["from"], nets(result, "old_net")) == ("2026-10-01", "11.00 1.00")
    assert nets(result) == new


def test_an_assumption_spares_the_months_that_another_price_has_used(forecast):
    body = """
        prices:
          A: {name: A, unit: €/a, formula: L, adjusts: [01.01.]}
          B: {name: B, unit: €/a, formula: L, adjusts: quarterly}
        symbols:
          L: {values: {2023-01-01: 100}, window: {months: 12, gap: 0}}
    """
    result = forecast("--assume", "L=112", "--json", body=body)
    # B has used all up to September. (9 * 100 + 3 * 112) / 12 = 103
    assert (nets(result, "old_net"), nets(result)) == ("100.00 100.00", "103.00 103.00")


@pytest.mark.parametrize(
    ("on", "old", "new"), [("2026-01-01", "8.00", "130.00"), ("2025-07-01", "8.00", "8.00")]
)
def test_a_provisional_price_of_an_earlier_period_is_the_one_so_far(forecast, on, old, new):
    entries = "2025-01-01: {net: 8, provisional: true}, 2026-01-01: {net: 9, provisional: true}"
    body = f"""
        prices:
          A: {{name: A, unit: €/a, formula: X, adjusts: [01.01.], stated: {{{entries}}}}}
          B: {{name: B, unit: €/a, base: {{2025-01-01: 1, 2025-07-01: 2}}}}
        symbols:
          X: {{series: gas.csv, window: {{months: 3, gap: -12}}}}
    """
    [price, _other] = forecast("--json", body=body, on=on).json["prices"]
    assert (price["old_net"], price["net"]) == (old, new)


def test_a_price_stated_in_advance_stands_beside_that_of_the_clause(forecast):
    stated = {"[01.01.]}": "[01.01.], stated: {2026-01-01: 10.5}}"}
    text = forecast("--assume", "G=150", replacing=stated).out
    assert ("10,50" in text, "11,75" in text) == (True, True)  # G = (110 + 130 + 300) / 4


def test_a_value_is_not_carried_over_to_what_an_amendment_makes_of_its_symbol(forecast):
    body = one_price("{base: 100, means: {2025-01-01: 110}}", "10 * X/X_0")
    body += "amendments:\n  2026-01-01: {reason: Neu, symbols: {X: {unit: €/MWh, base: 35}}}\n"
    assert "--assume X=" in forecast(body=body).err
    assert nets(forecast("--assume", "X=42", "--json", body=body)) == "12.00"


NAMESAKES = """
    networks: {nord: {name: Nord}, sued: {name: Süd}}
    prices:
      A: {name: A, unit: €/a, formula: X, adjusts: [01.01.]}
      B: {name: B, unit: €/a, formula: X, adjusts: [01.01.],
          symbols: {X: {name: Gehalt, means: {2025-01-01: 3000}}}}
    symbols:
      X: {name: Gas, means: {nord: {2025-01-01: 100}, sued: {2025-01-01: 200}}}
"""


@pytest.mark.parametrize(
    ("guesses", "expected"),
    [
        (["X=150"], "150.00 150.00 3000.00 3000.00"),
        (["B.X=3100"], "100.00 200.00 3100.00 3100.00"),
        (["X.sued=210", "X=+10%"], "110.00 210.00 3000.00 3000.00"),
    ],
)
def test_an_assumption_can_name_a_prices_own_symbol_or_a_network(forecast, guesses, expected):
    result = forecast(*(f"--assume={own}" for own in guesses), "--json", body=NAMESAKES)
    assert (nets(result), result.err) == (expected, "")


def test_an_unused_assumption_stays_out_of_the_year_after(forecast):
    more = "adjusts: [01.01.], base: 10, first_adjustment: 2026-01-01"
    body = one_price("{base: 100, means: {2026-01-01: 120}}", "prev(A) * X/prev(X)", more)
    result = forecast("--assume", "X=240", "--charge", "A=11", "--json", body=body)
    [later] = result.json["year_after"]["prices"]
    assert (later["net"], later["untried_net"]) == ("11.00", "12.00")


def test_a_change_of_vat_is_named(run, write):
    text = tariff(one_price("{value: 10}")).replace("2025-01-01", "2024-01-01")
    assert "von 7 % auf 19 %" in run("forecast", write(text), "--on", "2024-04-01").out
