"""Revenue from the list in conftest.py. Its third customer lacks a consumption, and gets 18.000 kWh."""

import csv
from decimal import Decimal
from pathlib import Path

import pytest
from support import SMALL_TARIFF, TARIFFS, assert_pdfa_and_ua, pdf_pages

from preisblatt.forecast import list_revenue

CHAINED = {"'AP_0 * (0,5 + 0,5 * G/G_0)'": "'prev(AP) * G/prev(G)', first_adjustment: 2026-01-01"}


def revenue(forecast, *options, **more):
    result = forecast("--customers", "kunden.csv", "--json", *options, **more)
    assert result.status == 0, result.err
    return result.json["revenue"]


def sums(part):
    return " ".join(part[key] for key in ("before", "after", "waived"))


def test_revenue_by_price_its_spread_and_who_is_hit_hardest(forecast):
    found = revenue(forecast)
    # 88.000 kWh at 10 and 11,25 ct; 20 kW at 50 and 51 €; 100 kW at 40 and 40,80 €
    assert sums(found) == "13800.00 15000.00 0.00"
    assert [sums(own) for own in found["by_price"]] == [
        "8800.00 9900.00 0.00",
        "5000.00 5100.00 0.00",
    ]
    assert (found["customers"], found["assumed_customers"]) == (3, 1)
    # Net, they go from 2.500 to 2.760, from 2.300 to 2.535, and from 9.000 to 9.705.
    hardest = [(own["number"], own["percent"], own["difference"]) for own in found["hardest_hit"]]
    assert hardest == [
        ("001", "10.4", "309.40"),
        ("003", "10.2", "279.65"),
        ("002", "7.8", "838.95"),
    ]
    assert found["spread"] == {
        "least": "7.8",
        "median": "10.2",
        "most": "10.4",
        "bands": [
            {"above": "5", "up_to": "10", "customers": 1},
            {"above": "10", "up_to": "20", "customers": 2},
        ],
    }


def test_what_a_waiver_costs(forecast):
    found = revenue(forecast, "--charge", "AP=11")
    assert (sums(found), found["waived_year_after"]) == ("13800.00 14780.00 220.00", "0.00")


def test_a_waiver_beyond_a_stated_one_says_so(forecast):
    capped = {"[01.01.]}": "[01.01.], stated: {2026-01-01: {net: 11, reason: Deckel}}}"}
    text = forecast("--customers", "kunden.csv", "--charge", "AP=10,50", replacing=capped).out
    assert "weiterer Verzicht von 440,00 €" in " ".join(text.split())  # 88.000 kWh * 0,5 ct


def test_in_a_chain_it_costs_in_the_year_after_too(forecast):
    result = forecast("--customers", "kunden.csv", "--charge", "AP=11", "--json", replacing=CHAINED)
    # The formula gives 12,50. A year later G is 130: 13,00, or 11 * 130/125 = 11,44.
    assert sums(result.json["revenue"]) == "13800.00 14780.00 1320.00"
    assert result.json["revenue"]["waived_year_after"] == "1372.80"
    [later] = result.json["year_after"]["prices"]
    assert (later["net"], later["untried_net"], len(result.json["assumed"])) == (
        "11.44",
        "13.00",
        2,
    )
    assert (
        "um 1.372,80 € netto niedriger"
        in forecast("--customers", "kunden.csv", "--charge", "AP=11", replacing=CHAINED).out
    )


def test_by_network(forecast, write):
    lines = Path("kunden.csv").read_text().splitlines()
    write(
        "\n".join(map(";".join, zip(lines, ["Netz", "Süd", "nord", "sued"], strict=True))),
        "kunden.csv",
    )
    networks = {"    prices:": "    networks: {nord: {name: Nord}, sued: {name: Süd}}\n    prices:"}
    found = revenue(forecast, "--charge", "AP.sued=11", replacing=networks)
    by_network = {own["network"]: sums(own) for own in found["by_network"]}
    assert by_network == {"nord": "9000.00 9705.00 0.00", "sued": "4800.00 5200.00 95.00"}


@pytest.mark.parametrize(
    "row",
    ["004;A B;Weg 4;01234;Ort;10;viel", "002;Max Muster;Weg 2;01234;Ort;100;50000", ";;;;;;900"],
)
def test_a_bad_row_stops_it_unless_it_is_skipped(forecast, write, row):
    write(Path("kunden.csv").read_text() + row, "kunden.csv")
    result = forecast("--customers", "kunden.csv")
    assert (result.status, result.out, "kunden.csv:5: error" in result.err) == (1, "", True)
    found = revenue(forecast, "--skip-bad")
    assert (found["customers"] + found["skipped_rows"], found["skipped_rows"] > 0) == (4, True)


def test_a_list_in_the_wrong_unit_stops_it(forecast, write):
    rows = "".join(f"{n};A B;Weg 1;01234;Ort;15;27\n" for n in range(1, 9))
    write(
        "Kundennummer;Name;Straße;PLZ;Ort;Anschlussleistung (kW);Verbrauch\n" + rows, "kunden.csv"
    )
    assert "[implausible-list]" in forecast("--customers", "kunden.csv").err
    assert revenue(forecast, "--column", "Verbrauch (MWh)=Verbrauch")["before"] == "27600.00"


@pytest.mark.slow
def test_workers_give_the_same(forecast, monkeypatch):
    alone = revenue(forecast, "--charge", "AP=11")
    monkeypatch.setattr(list_revenue, "_FEW_ROWS", 0)
    monkeypatch.setattr(list_revenue, "_BATCH", 1)
    assert revenue(forecast, "--charge", "AP=11") == alone


@pytest.mark.slow
def test_with_all_values_known_it_agrees_with_the_letters(run, write):
    inputs = TARIFFS / "quartier.yaml", "--on", "2027-01-01"
    customers = TARIFFS / "customers/quartier.csv"
    assert run("notices", *inputs, customers, "--no-sheet", "--out", "briefe").status == 0
    with Path("briefe/manifest.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file, delimiter=";"))
    told = {row["Kundennummer"]: Decimal(row["Jahreskosten neu"].replace(",", ".")) for row in rows}
    found = run("forecast", *inputs, "--customers", customers, "--json").json
    hardest = {own["number"]: Decimal(own["after"]) for own in found["revenue"]["hardest_hit"]}
    assert (found["assumed"], bool(hardest), hardest.items() <= told.items()) == ([], True, True)


@pytest.mark.slow
def test_the_paper(forecast, run, monkeypatch, tmp_path_factory):
    result = forecast(
        "--customers", "kunden.csv", "--charge", "AP=11", "--out", "p.pdf", replacing=CHAINED
    )
    assert result.status == 0, result.err
    pages = pdf_pages("p.pdf")
    assert len(pages) <= 2
    assert all("Prognose" in page for page in pages)
    expected = (
        "Verzicht von 1.320,00 €",
        "Bisherige und erwartete Preise",
        "Das Jahr danach",
        "2 von 4",
    )
    assert [words for words in expected if words not in " ".join(pages)] == []
    assert "Muster" not in " ".join(pages)
    assert_pdfa_and_ua("p.pdf")
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    assert run("archive", "init").status == 0
    assert (
        "This is a forecast"
        in run("archive", "add", "p.pdf", "--tariff", "tarif", "--on", "2026-01-01").err
    )
    assert "the archive" in forecast("--out", "archive/p.pdf").err


@pytest.mark.slow
def test_the_paper_neither_goes_out_with_letters_nor_replaces_a_document(run, write):
    write(SMALL_TARIFF, "t.yaml")
    write("Kundennummer;Name;Straße;PLZ;Ort\n001;Erika Muster;Weg 1;01234;Ort\n", "kunden.csv")
    on = "--on", "2026-01-01"
    assert [run("forecast", "t.yaml", *on, "--out", "p.pdf").status for _ in range(2)] == [0, 0]
    notices = "notices", "t.yaml", "kunden.csv", *on, "--date", "2025-11-03"
    assert run(*notices, "--out", "briefe").status == 0
    Path("blatt.pdf").write_bytes(Path("briefe/letters/001.pdf").read_bytes())
    for out in ("briefe/letters/001.pdf", "briefe/neu.pdf", "blatt.pdf"):
        assert "[folder-in-use]" in run("forecast", "t.yaml", *on, "--out", out).err
    write(SMALL_TARIFF + "notices: {mailings: {2026-01-01: {enclosures: [p.pdf]}}}\n", "t.yaml")
    result = run(*notices, "--out", "andere")
    assert (result.status, "is a forecast" in result.err) == (1, True), result.err


@pytest.mark.slow
def test_a_large_tariff_still_fits_two_pages(forecast, write):
    networks = ", ".join(f"n{n}: {{name: Netz {n}}}" for n in range(6))
    bases = ", ".join(f"n{n}: {50 + n}" for n in range(6))
    rows = ", ".join(f"{{up_to: {100 * (n + 1)}, base: {{{bases}}}}}" for n in range(12))
    replacing = {
        "    prices:": f"    networks: {{{networks}}}\n    prices:",
        "{up_to: 20, base: 50}": rows,
    }
    lines = "".join(f"{n + 1};A B;Weg 1;01234;Ort;15;{9000 * (n + 1)};n{n}\n" for n in range(6))
    write("Kundennummer;Name;Straße;PLZ;Ort;kW;Verbrauch (kWh);Netz\n" + lines, "kunden.csv")
    result = forecast(
        "--customers", "kunden.csv", "--charge", "AP=11", "--out", "p.pdf", replacing=replacing
    )
    assert result.status == 0, result.err
    pages = pdf_pages("p.pdf")
    assert (len(pages), "kein Platz" in pages[0], "November bis Dezember" in " ".join(pages)) == (
        2,
        True,
        True,
    )
