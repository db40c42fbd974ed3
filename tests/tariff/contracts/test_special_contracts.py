"""Special contracts' prices. All are made up, and worked out in the comments."""

from datetime import datetime
from pathlib import Path

import openpyxl
import pikepdf
import pytest
from support import SMALL_TARIFF, files_in, pdf_pages, tariff

import preisblatt

HEADER = "Vertragsnummer;AP.base;GP.1.base;G.base;Gültig ab;Bemerkung\n"
TABLE = HEADER + "S-17;8,00;40;;;Geheimkunde\n007;;;115;;\nS-19;9;;;01.03.2026;\n"
WITH_TABLE = "contracts: sv.csv\n"


@pytest.fixture
def prices(run, write):
    def prices(number, on="2026-06-01", table=TABLE, text=SMALL_TARIFF):
        write(table, "sv.csv")
        result = run("prices", write(text + WITH_TABLE), "--on", on, "--contract", number, "--json")
        if result.status:
            return result.err
        return " ".join(price["net"] for price in result.json["prices"])

    return prices


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        ("S-17", "8.80 44.00 44.00"),  # Both formulas give a tenth more than the base.
        ("7", "10.25 55.00 44.00"),  # 10 * (0,5 * 115/115 + 0,5 * 1,05)
        ("s-19", "9.90 55.00 44.00"),
    ],
)
def test_a_row_is_laid_over_the_tariff(prices, number, expected):
    assert prices(number) == expected


def test_cost_check_and_the_api_take_a_contract(prices, run):
    assert "[not-valid]" in prices("S-19", on="2026-02-28")
    assert "Did you mean 'S-1" in prices("S-18")
    options = "--on", "2026-01-01", "--contract", "S-17"
    cost = run("cost", "tarif.yaml", *options, "--kw", 10, "--kwh", 20000, "--json")
    assert cost.json["gross"] == "2618.00"  # (1.760 + 440) * 1,19
    assert [run("check", "tarif.yaml", *own).status for own in (options, ())] == [0, 0]
    [price, *_others] = preisblatt.load("tarif.yaml", contract="S-17").prices().prices
    assert str(price.net) == "8.80"


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Nr;AP.base\nS-17;8\n", "sv.csv:1: error: The header row lacks"),
        ("Vertragsnummer;AP base\nS-17;8\n", "Did you mean 'AP.base'"),
        ("Vertragsnummer;GP.base\nS-17;8\n", "like 'GP.1.base'"),
        ("Vertragsnummer;GP.3.base\nS-17;8\n", "names no key"),
        ("Vertragsnummer;GP.0.base\nS-17;8\n", "names no key"),
        ("Vertragsnummer;AP.base;AP.base\nS-17;8;9\n", "[duplicate-key]"),
        ("Vertragsnummer;;AP.base\nS-17;9;8\n", "without a header"),
        (HEADER + "S-17;8\ns-17;9\n", "sv.csv:3: error: The contract s-17 stands in line 2"),
        (HEADER + "S-17;8\n;9\n", "sv.csv:3: error: The row needs a Vertragsnummer"),
        (HEADER + "S-17;acht\n", "sv.csv:2: error: Special contract S-17:"),
        (HEADER + "S-17;8;;;31.02.2026\n", "[bad-date]"),
    ],
)
def test_a_fault_in_the_table_is_an_error_at_its_line(prices, run, table, words):
    assert words in prices("S-17", table=table)
    assert words in run("check", "tarif.yaml").out


def test_a_workbook_with_numbers_and_dates(run, write):
    write(SMALL_TARIFF + "contracts: sv.xlsx\n")
    book = openpyxl.Workbook()
    for row in [("Vertragsnummer", "AP.base", "Gültig ab"), (4711, 8.125, datetime(2026, 3, 1))]:
        book.active.append(row)
    book.save("sv.xlsx")
    [price, *_others] = preisblatt.load("tarif.yaml", contract="4711").prices().prices
    assert str(price.net) == "8.94"  # 8,9375


def test_a_stated_price_holds_only_where_the_contract_has_no_values_of_its_own(prices, run):
    cap = "stated: {2026-01-01: {net: %s, reason: Deckel}}"
    text = SMALL_TARIFF.replace("[01.01.]}", f"[01.01.], {cap % 10.5}}}", 1)
    text = text.replace("base: 40}", f"base: 40, {cap % 41}}}")
    minimum = "VERTRAGSNUMMER;GP.Minimum\nM;20\n"
    assert prices("M", table=minimum, text=text) == "10.50 55.00 41.00"
    assert prices("S-17", text=text) == "8.80 44.00 41.00"
    assert prices("007", text=text) == "10.25 55.00 41.00"
    assert prices("S-19", text=text) == "9.90 55.00 41.00"
    assert "[special-contract]" in run("check", "tarif.yaml", "--contract", "S-17").out
    found = run("check", "tarif.yaml", "--on", "2026-01-01").out
    assert "sv.csv:2: warning: Special contract S-17: The price that the tariff states" in found
    assert "Special contract S-19: The price that the tariff states" in found


@pytest.mark.parametrize(
    "replacing",
    [
        ("fuel, base: 100,", "fuel, base: {2025-01-01: 100, 2026-01-01: 92},"),
        ("symbols:", "amendments: {2026-01-01: {reason: Neu, symbols: {G: {base: 92}}}}\nsymbols:"),
    ],
)
def test_a_base_that_the_tariff_changes_needs_the_contracts_new_one(prices, replacing):
    text = SMALL_TARIFF.replace(*replacing)
    assert "'G.base ab 01.01.2026'" in prices("007", text=text)
    table = "Vertragsnummer;G.base;G.base ab 01.01.2026;Gültig ab\nA;125;57,5\nB;57,5;;01.02.2026\n"
    # 10 * (0,5 * 100/125 + 0,5), and then 10 * (0,5 * 115/57,5 + 0,525)
    assert prices("A", "2025-06-01", table, text) == "9.00 50.00 40.00"
    assert [prices(own, table=table, text=text)[:5] for own in "AB"] == ["15.25", "15.25"]


def test_a_contract_that_begins_after_a_rebasing(prices):
    dated = (
        "base: {2025-01-01: 100, 2026-01-01: 92}, base_year: {2025-01-01: 2015, 2026-01-01: 2021},"
    )
    text = SMALL_TARIFF.replace("fuel, base: 100,", f"fuel, {dated}")
    table = "Vertragsnummer;G.base;Gültig ab\nS;57,5;01.06.2026\n"
    assert prices("S", table=table, text=text) == "15.25 55.00 44.00"


def test_an_amendment_of_the_formula_keeps_the_contracts_base(prices):
    amended = "amendments: {2026-01-01: {reason: Neu, prices: {AP: {formula: AP_0 * G/G_0}}}}\n"
    found = [prices(own, text=SMALL_TARIFF + amended)[:5] for own in ("S-17", "S-19")]
    assert found == ["9.20 ", "10.35"]  # 8 and 9 times 1,15


NEW_INDEX = "symbols: {N: {name: Neu, base: 50, means: {2026-01-01: 60}}}, prices: {AP: {formula: AP_0 * N/N_0}}"
SPLIT = "prices: {GP: {rows: [{up_to: 20, base: 50}, {up_to: 50, base: 40}, {base: 38}]}}"
REBASED = "symbols: {G: {base: {2026-01-01: 50, 2028-01-01: 40}}}"


@pytest.mark.parametrize(
    ("amended", "table", "expected"),
    [
        (NEW_INDEX, "G.base\nS;125", "AP no longer rests on G.base"),
        (NEW_INDEX, "G.base;N.base\nS;125;40", "15.00 55.00"),  # 10 * 60/40
        (NEW_INDEX, "G.base;AP.base;AP.base ab 01.01.2026\nS;125;10;9", "10.80 55.00"),
        ("prices: {GP: {rows: [{up_to: 500, base: 50}]}}", "GP.2.base\nS;30", "GP no longer rests"),
        (SPLIT, "GP.2.base\nS;30", "'GP.2.base ab 01.01.2026'"),
        (SPLIT, "GP.2.base;GP.2.base ab 01.01.2026;GP.3.base\nS;30;30;20", "55.00 33.00 22.00"),
        (REBASED, "G.base;G.base ab 01.01.2028\nS;125;40", "'G.base ab 01.01.2026'"),
        (NEW_INDEX, "GP.formula\nS;GP_0 * G/G_0", "uses G, which the tariff's does not"),
    ],
)
def test_no_amendment_takes_a_contracts_value_away_unnoticed(prices, amended, table, expected):
    text = SMALL_TARIFF + f"amendments: {{2026-01-01: {{reason: Neu, {amended}}}}}\n"
    assert expected in prices("S", table=f"Vertragsnummer;{table}\n", text=text)


CHAIN = tariff(
    """
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: prev(AP) * G/prev(G),
           adjusts: [01.01.], first_adjustment: 2024-01-01}
    symbols:
      G: {name: Gas, base: 100, means: {2024-01-01: 110, 2025-01-01: 120, 2026-01-01: 150}}
    """,
    "2023-01-01",
)


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("8;;", "12.00"),  # from the tariff's start: 8 * 150/100
        (";;01.03.2025", "15.00"),  # the tariff's own chain
        ("8;120;01.03.2025", "10.00"),  # 8 * 150/120
        ("8;;01.03.2025", "in these columns too: G.base"),
        (";120;01.03.2025", "in these columns too: AP.base"),
    ],
)
def test_a_chain_begins_with_the_contract_if_it_has_its_own_base(prices, row, expected):
    table = f"Vertragsnummer;AP.base;G.base;Gültig ab\nS;{row}\n"
    assert expected in prices("S", table=table, text=CHAIN)


def test_two_chained_prices_that_use_each_other(prices):
    chain = "unit: €/a, adjusts: [01.01.], first_adjustment: 2026-01-01"
    text = tariff(
        f"""
        prices:
          A: {{name: A, base: 10, formula: prev(A) + prev(B), {chain}}}
          B: {{name: B, base: 1, formula: prev(B) + prev(A) / 10, {chain}}}
        """
    )
    assert prices("S", table="Vertragsnummer;A.base\nS;20\n", text=text) == "21.00 3.00"


def test_a_chain_takes_no_later_base(prices):
    table = "Vertragsnummer;AP.base;AP.base ab 01.01.2025\nS;8;5\n"
    assert "would have no effect" in prices("S", table=table, text=CHAIN)


def test_an_approval_covers_the_contracts(run, write):
    def status():
        return run("status", "tarif.yaml", "--on", "2026-01-01").out

    write(SMALL_TARIFF + WITH_TABLE + "approvals: 1\n")
    approve = "approve", "tarif.yaml", "--on", "2026-01-01", "--by", "E. Muster"
    write(TABLE.replace("8,00", "acht"), "sv.csv")
    assert "Special contract S-17" in run(*approve).err
    write(TABLE, "sv.csv")
    assert run(*approve).status == 0
    write(TABLE.replace("Geheimkunde", "Neu") + "S-20;7;;;01.01.2027\n", "sv.csv")
    assert "Changed since" not in status()
    write(TABLE.replace("8,00", "8,10"), "sv.csv")
    assert "S-17: AP.base 8,00; GP.1.base 40 → AP.base 8,10; GP.1.base 40" in status()


@pytest.mark.slow
def test_nothing_of_a_contract_is_public(run, write):
    write(SMALL_TARIFF + WITH_TABLE)
    write(TABLE.replace("8,00", "8,37"), "sv.csv")
    on = "--on", "2026-01-01"
    assert [run("build", "tarif.yaml", *on).status, run("site", "tarif.yaml").status] == [0, 0]
    words = [b"S-17", b"8,37", b"8.37", b"9,21", b"Geheimkunde", b"sv.csv"]
    for path in (own for own in Path("output").rglob("*") if own.is_file()):
        content = _readable(path)
        assert [word for word in words if word in content] == [], path
    public = files_in("output")
    result = run("build", "tarif.yaml", *on, "--contract", "S-17")
    sheet = Path(result.out.split()[0])
    assert sheet.parent == Path("output/tarif-vertrag-S-17")
    assert [word for word in words if word in _readable(sheet)] == [
        b"S-17",
        b"8,37",
        b"8.37",
        b"9,21",
    ]
    assert b"S-19" not in _readable(sheet)
    assert files_in("output").items() >= public.items()


def _readable(path):
    if path.suffix != ".pdf":
        return path.read_bytes()
    with pikepdf.open(path) as pdf:
        attached = [file.get_file().read_bytes() for file in pdf.attachments.values()]
    return b" ".join([*attached, " ".join(pdf_pages(path)).encode()])


def test_the_forecast_prices_each_customer_on_their_own_terms(run, write):
    write(SMALL_TARIFF.replace(", 2026-01-01: 115", "") + WITH_TABLE)
    write(TABLE, "sv.csv")
    rows = "".join(
        f"{n};{own};Muster;Weg 1;01234;Ort;10;20000\n" for n, own in enumerate(["V-1", "S-17"], 1)
    )
    write(f"Kundennummer;Vertragsnummer;Name;Straße;PLZ;Ort;kW;Verbrauch (kWh)\n{rows}", "k.csv")
    tried = "--assume", "G=115", "--charge", "AP=10,50"
    result = run(
        "forecast", "tarif.yaml", "--on", "2026-01-01", *tried, "--customers", "k.csv", "--json"
    )
    revenue = result.json["revenue"]
    # 2.500 + 2.000, and then 2.650 + 2.200. The cap does not hold for the contract.
    assert [revenue[key] for key in ("before", "after", "waived")] == [
        "4500.00",
        "4850.00",
        "100.00",
    ]
    assert result.err.count("[unused-contract]") == 1
