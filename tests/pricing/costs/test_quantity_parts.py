"""Heat in winter at 10 ct/kWh and in summer at 7, with a levy of 1 ct/kWh on all of it."""

from datetime import date

import pytest
from support import sheet_html, tariff, text_of

SEASONS = """
    quantities:
      winter: {name: Winterwärme, unit: kWh, part_of: kWh}
      sommer: {name: Sommerwärme, unit: kWh, part_of: kWh}
    prices:
      AW: {name: Winterpreis, unit: ct/kWh, per: winter, stated: {2025-01-01: 10, 2026-01-01: 11}}
      AS: {name: Sommerpreis, unit: ct/kWh, per: sommer, base: 7}
      UP: {name: Umlage, unit: ct/kWh, per: kWh, base: 1}
"""


@pytest.fixture
def cost(run, write):
    def cost(options, text=SEASONS):
        return run("cost", write(tariff(text)), "--on", "2025-01-01", *options.split())

    return cost


@pytest.mark.parametrize(
    "options",
    [
        "--set winter=23000 --set sommer=4000",
        "--set winter=23000 --set sommer=4000 --kwh 27000",
        "--set winter=23000 --kwh 27000",
    ],
)
def test_the_parts_and_the_whole_give_each_other(cost, options):
    # 2300 + 280 + 270 = 2850 net, and 3391,50 / 27000 gross
    assert cost(f"{options} --json").json["net"] == "2850.00"
    assert "Mischpreis: 12,56 ct/kWh" in cost(options).out


@pytest.mark.parametrize(
    "given", ["--set sommer=4000 --kwh 10000", "--kwh 10000", "--set sommer=1 --kwh 30000"]
)
def test_a_mismatch_stops(cost, given):
    result = cost(f"--set winter=23000 {given}")
    assert (result.status, "The parts of Jahresverbrauch" in result.err) == (1, True)


def test_a_part_needs_a_whole_in_its_unit(cost):
    result = cost("--kwh 1", SEASONS.replace("part_of: kWh", "part_of: kW", 1))
    assert ":6: error: 'part_of' must name a quantity in kWh" in result.err


def test_a_list_is_held_to_it_too(run, write):
    rows = "1;A;Weg 1;01234;Ort;23000;4000;\n2;B;Weg 2;01234;Ort;23000;4000;10000\n"
    header = "Kundennummer;Name;Straße;PLZ;Ort;winter;sommer;Verbrauch\n"
    files = write(tariff(SEASONS)), write(header + rows, "k.csv")
    result = run("notices", *files, "--on", "2026-01-01", "--check")
    assert "Jahresverbrauch 27.000 kWh" in result.out
    assert "k.csv:3: error: The parts of Jahresverbrauch" in result.err


def test_the_sheet_does_not_call_the_levy_alone_a_total(write):
    text = SEASONS + "    sheet: {cases: [{name: Haus, kwh: 27000, set: {winter: 23000}}]}\n"
    shown = text_of(sheet_html(write(tariff(text)), date(2025, 1, 1)))
    assert "Verbrauchspreis gesamt" not in shown
    assert "Umlage 1,19 ct/kWh" in shown.partition("Preisbestandteil")[0]
