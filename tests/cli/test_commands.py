import subprocess
import sys
from pathlib import Path

import pytest
from support import TARIFFS, tariff

NORD_OST = TARIFFS / "nord-ost.yaml"
MUSTERSTADT = TARIFFS / "musterstadt.yaml"
SIMPLE = tariff("prices: {A: {name: A, unit: €/a, base: 1}}")


def test_prices_as_json(run):
    result = run("prices", NORD_OST, "--on", "2025-03-01", "--json")
    assert (result.json["on"], result.err) == ("2025-03-01", "")
    assert result.json["prices"][0] == {
        **{"id": "GP", "network": None, "row": None, "unit": "€/kW/a", "since": "2025-01-01"},
        **{"net": "55.72", "gross": "66.31", "vat": "19", "fuel_share": None, "provisional": False},
    }


def test_without_a_day_the_newest_period_is_named_and_its_end_warned_of(run):
    result = run("prices", TARIFFS / "leistungsstufen.yaml")
    assert result.status == 0
    assert "2024-04-01 to 2024-12-31" in result.err
    assert "[expired]" in result.err
    assert "156,44" in result.out


def test_explain(run):
    text = run("prices", NORD_OST, "--explain").out
    assert "= 0,9977 * 55 / 55 * 1,178" in text
    assert "= 1,17529… ≈ 1,175" in text
    assert "(η_Kessel * η_Netz * f_Hi) = 0,69615" in text


def test_history(run):
    periods = run("prices", MUSTERSTADT, "--history", "--json").json["periods"]
    assert [period["from"][:7] for period in periods] == [
        *(
            "2023-01",
            "2023-07",
            "2024-01",
            "2024-04",
            "2024-07",
            "2025-01",
            "2025-07",
            "2026-01",
            "2027-01",
        )
    ]
    last = periods[-1]["prices"][0]
    assert (last["old_net"], last["difference"], last["contributions"]["G"]) == (
        "13.67",
        "0.42",
        "0.295",
    )
    assert "G +0,295 | H +0,003" in run("prices", MUSTERSTADT, "--history").out


def test_history_as_csv_is_safe_and_reads_back_as_stated_prices(run, write):
    price = "prices:\n  A: {name: '=1+1', unit: €/a, %s}\n"
    first = write(
        tariff(price % "formula: X" + "symbols: {X: {values: {2025-01-01: 5, 2026-01-01: 4}}}")
    )
    table = run("prices", first, "--history", "--csv").out
    assert table.startswith("\ufeffPreis;")
    assert "A;'=1+1;;;;€/a;01.01.2026;;4,00;4,76;19;5,00;-1,00;" in table
    write(table, "preise.csv")
    second = write(tariff(price % "vat: heat" + "stated: preise.csv"), "zwei.yaml")
    assert run("prices", second, "--json").json["prices"][0]["net"] == "4.00"


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["prices", NORD_OST, "--on", "gestern"], 2, "not a date"),
        (["prices", NORD_OST, "--csv", "--json"], 2, "excludes --json"),
        (["cost", NORD_OST, "--kw", "15", "--kwh", "27.000"], 2, "two ways"),
        (["cost", NORD_OST, "--kwh", "1"], 1, "Give --kw"),
        (["prices", NORD_OST, "--on", "2024-12-31"], 1, "starts on 2025-01-01"),
        (["prices", NORD_OST, "--on", "2026-01-01"], 1, "L has no mean for 2026-01-01"),
        (["prices", "fehlt.yaml"], 1, "does not exist"),
        (["prices", TARIFFS], 1, "is not a file"),
        (["cost", TARIFFS / "drei-netze.yaml", "--kw", "1", "--kwh", "1"], 1, "ost-mitte, sued-1"),
        (
            ["cost", TARIFFS / "drei-netze.yaml", "--kw", "1", "--kwh", "1", "--network", "Süd I"],
            1,
            "Qn 10; Qn 15",
        ),
    ],
)
def test_faults_go_to_stderr_with_their_status(run, arguments, status, words):
    result = run(*arguments)
    assert (result.status, result.out) == (status, "")
    assert words in " ".join(result.err.replace("│", " ").split())


def test_strict_fails_on_a_warning(run):
    assert run("check", NORD_OST).status == 0
    assert run("check", NORD_OST, "--strict").status == 1
    assert run("check", MUSTERSTADT, "--strict").status == 0


@pytest.mark.slow
def test_build_takes_the_tariffs_folder(run, write):
    write(SIMPLE, "tariffs/eins.yaml")
    assert run("build").out.split() == [
        str(Path(f"output/eins/preisblatt-eins-2025-01-01.{kind}")) for kind in ("pdf", "html")
    ]


def test_with_an_error_in_one_tariff_nothing_is_written(run, write):
    bad = write(SIMPLE.replace("base: 1", "formula: '1', stated: 2"), "zwei.yaml")
    result = run("build", write(SIMPLE), bad)
    assert result.status == 1
    assert "zwei.yaml:5: error" in result.err
    assert not Path("output").exists()


@pytest.mark.slow
def test_two_tariffs_cannot_overwrite_each_other(run, write):
    result = run("build", write(SIMPLE, "a/x.yaml"), write(SIMPLE, "b/x.yaml"))
    assert result.status == 1
    assert "its own 'id'" in result.err


@pytest.mark.slow
@pytest.mark.parametrize("command", ["check", "prices"])
def test_weasyprint_is_not_imported(command):
    arguments = [sys.executable, "-X", "importtime", "-m", "preisblatt", command, MUSTERSTADT]
    imports = subprocess.run(arguments, capture_output=True, text=True, check=True).stderr
    assert "preisblatt.pricing" in imports
    assert "weasyprint" not in imports


def test_gross_and_provisional_prices_read_back_from_the_history(run, write):
    prices = "prices:\n  A: {name: A, unit: ct/kWh%s}\n  B: {name: B, unit: €/a%s}\n"
    stated = ", stated: {gross: 7.5}", ", stated: {net: 10, provisional: true}"
    write(run("prices", write(tariff(prices % stated)), "--history", "--csv").out, "p.csv")
    second = write(tariff(prices % ("", "") + "stated: p.csv"), "zwei.yaml")
    assert [p["provisional"] for p in run("prices", second, "--json").json["prices"]] == [
        False,
        True,
    ]
    assert run("cost", second, "--kwh", 20000, "--json").json["lines"][0]["net"] == "1260.50"
