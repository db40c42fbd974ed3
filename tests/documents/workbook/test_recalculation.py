"""LibreOffice calculates each workbook from its inputs alone."""

import random
from datetime import date
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal
from io import BytesIO

import openpyxl
import pytest
import yaml
from random_projects import random_project
from random_tariffs import as_yaml, expected_gross, random_customer, random_prices
from spreadsheets import named, recalculated, results, summary, verdicts
from support import ROOT, TARIFFS, tariff

from preisblatt.documents.workbook.xlsx_file import workbook_of
from preisblatt.findings import Findings, PreisblattError
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.numbers import written
from preisblatt.tariff.loading.loader import read_tariff

pytestmark = pytest.mark.slow


def book_of(period):
    return openpyxl.load_workbook(BytesIO(workbook_of(period)))


def sound_periods(path):
    try:
        pricer = Pricer(read_tariff(path))
    except PreisblattError:
        return []
    periods = [] if pricer.tariff.has_errors else pricer.all_priced(date(2027, 1, 1))
    return [period for period in periods if not Findings(period.findings).has_errors]


def figures_of(period):
    networks = period.calculators
    return [(own.net.figure, own.gross) for key in networks for own in period.in_network(key)]


def assert_all_agree(periods, folder):
    books = recalculated({key: book_of(period) for key, period in periods.items()}, folder)
    for key, book in books.items():
        figures = figures_of(periods[key])
        assert results(book)[: len(figures)] == figures, key
        assert (verdicts(book), summary(book)[:4]) == ({"stimmt"}, "Alle"), key
    return books


def test_every_period_of_every_example(tmp_path):
    paths = sorted(TARIFFS.glob("*.yaml"))
    periods = {(path.stem, str(own.start)): own for path in paths for own in sound_periods(path)}
    assert {name for name, _day in periods} == {path.stem for path in paths}
    assert_all_agree(periods, tmp_path)


def test_the_last_period_of_every_worked_case(write, tmp_path):
    """These have chains, rebasing, amendments, daily quotes, weights and agreed gross prices."""
    periods = {}
    for file in ("amendments", "calculation", "contracts", "series", "windows"):
        text = (ROOT / f"tests/cases/{file}.yaml").read_text(encoding="utf-8")
        for title, case in yaml.load(text, yaml.BaseLoader).items():
            if "tariff" not in case or not case.keys() & {"prices", "cost"}:
                continue
            for name, content in case.get("files", {}).items():
                write(content, name)
            own = sound_periods(write(tariff(case["tariff"], case.get("valid_from", "2025-01-01"))))
            if own:
                periods[title] = own[-1]
    assert len(periods) > 45
    assert_all_agree(periods, tmp_path)


def test_prices_follow_changed_index_values_in_random_tariffs(write, tmp_path):
    """Every index value rises by 1,3, in the workbook and in the tariff's files alike."""
    before, changed, after = {}, {}, {}
    for seed in range(40):
        rng = random.Random(seed)
        project = random_project(rng)
        if not (periods := sound_periods(project.write())):
            continue
        period = before[seed] = rng.choice(periods[len(periods) // 2 :])
        book = book_of(period)
        if "Indexwerte" not in book:
            continue
        for cell in book["Indexwerte"]["B"]:
            if isinstance(cell.value, int | float):
                cell.value = Decimal(str(cell.value)) + Decimal("1.3")
        for figures in project.series.values():
            for month, figure in figures.items():
                figures[month] = Decimal(figure.replace(",", ".")) + Decimal("1.3")
        changed[seed], after[seed] = book, Pricer(read_tariff(project.write())).on(period.start)
    assert len(before) > 35
    assert len(changed) > 15
    assert_all_agree(before, tmp_path)
    for seed, book in recalculated(changed, tmp_path).items():
        figures = figures_of(after[seed])
        assert results(book)[: len(figures)] == figures, seed
        assert "weicht ab" in verdicts(book)
        assert summary(book).startswith("Achtung")


def test_yearly_costs_in_random_tariffs(write, tmp_path):
    periods, expected = {}, {}
    for seed in range(60):
        rng = random.Random(seed)
        prices, values = random_prices(rng), random_customer(rng)
        own = {key: str(value).replace(".", ",") for key, value in values.items()}
        case = {"name": "Haus", "kw": own.pop("kW"), "kwh": own.pop("kWh"), "m2": own.pop("m²")}
        sheet = yaml.safe_dump({"sheet": {"cases": [case | {"set": own}]}}, allow_unicode=True)
        found = sound_periods(write(as_yaml(prices) + sheet))
        if found and (gross := expected_gross(prices, values)):
            periods[seed], expected[seed] = found[0], gross
    assert len(periods) > 25
    for seed, book in assert_all_agree(periods, tmp_path).items():
        assert results(book)[-1][1] == expected[seed], seed


ROUNDINGS = {
    "2": lambda exact: exact.quantize(Decimal("0.01"), ROUND_HALF_UP),
    "{places: 3, mode: down}": lambda exact: exact.quantize(Decimal("0.001"), ROUND_DOWN),
    "{step: 0.05}": lambda exact: (exact * 20).quantize(1, ROUND_HALF_UP) / 20,
    "[3, 2]": lambda exact: ROUNDINGS["2"](exact.quantize(Decimal("0.001"), ROUND_HALF_UP)),
}


def test_exact_ties_and_their_nearest_neighbours(write, tmp_path):
    """Each formula gives its base exactly, by a way that no float goes without loss."""
    rng, lines, expected = random.Random(1), [], []
    ways = ["X_0 * (0,1 + 0,2 * G/G_0)", "X_0 + 4999,7 - 3 * K", "X_0 / 3 * 0,3 * 10"]
    for number in range(480):
        rounding = list(ROUNDINGS)[number % 4]
        size = rng.choice([10, 10**3, 10**5, 10**7])
        tie = Decimal(rng.randrange(size)) / 10 + Decimal("0.0245" if number % 4 == 3 else "0.025")
        exact = rng.choice([1, 1, -1]) * (tie - rng.choice([0, 0, Decimal(size) / 10**11]))
        formula = rng.choice(ways).replace("X", f"P{number}")
        lines.append(
            f"  P{number}: {{name: P, unit: €, base: '{written(exact)}', "
            f"formula: '{formula}', round: {rounding}}}"
        )
        expected.append(ROUNDINGS[rounding](exact))
    symbols = "symbols:\n  G: {base: 110.1, value: 495.45}\n  K: {formula: '4999,7 / 3'}\n"
    path = write(tariff("prices:\n" + "\n".join(lines) + "\n" + symbols))
    [period, *_later] = sound_periods(path)
    [book] = assert_all_agree({"ties": period}, tmp_path).values()
    assert [net for net, _gross in results(book)] == expected


LIVE = """
    prices:
      A: {name: A, unit: ct/kWh, base: 10, formula: prev(A) * G/prev(G), adjusts: [01.01.],
          first_adjustment: 2026-01-01,
          stated: {2026-01-01: {net: 11, reason: Deckel, chain_from: formula}}}
      B: {name: B, unit: €/a, formula: 'round(A / 3; 1) + max(W; -w)', adjusts: [01.01.]}
      C: {name: C, unit: €/a, stated: {gross: 119}}
      D: {name: D, unit: €/a, formula: Q, adjusts: [01.01.]}
    symbols:
      G: {base: 100, means: {2026-01-01: 120, 2027-01-01: 150}}
      W: {value: 1}
      w: {value: 2}
      Q:
        series: {file: tage.csv, daily: all}
        window: {months: 2, gap: 0, weights: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 3]}
"""


def test_every_kind_of_input_is_live(write, tmp_path):
    days = ["01.11.{};10", "15.11.{};20", "01.12.{};30", "30.12.{};50"]
    rows = [day.format(year) for year in (2024, 2025, 2026) for day in days]
    write("Tag;Kurs\n" + "\n".join(rows), "tage.csv")
    book = book_of(Pricer(read_tariff(write(tariff(LIVE)))).on(date(2027, 1, 1)))
    for name, figure in {"A_0": 20, "G_Wert": 160, "w_Wert_v2": -5, "USt_19": 7}.items():
        named(book, name).value = figure
    [first_quote] = [row[1] for row in book["Indexwerte"].rows if row[1].value == 10]
    first_quote.value = 18
    # A: 20 * 1,2 * 160/120. B: 10,7 + 5. C: 119 / 1,07. D: (19 + 3 * 40) / 4
    # The house: 27.000 kWh * 32 ct + 15,70 + 111,21 + 34,75, and 7 % on that.
    expected = "32.00 34.24, 15.70 16.80, 111.21 119.00, 34.75 37.18, 8801.66 9417.78"
    found = results(recalculated({"live": book}, tmp_path)["live"])[:5]
    assert ", ".join(f"{net:.2f} {gross:.2f}" for net, gross in found) == expected


def test_a_confirmed_price_with_gross_from_its_exact_net_and_a_long_maximum(write, tmp_path):
    body = f"""
        gross_from: exact_net
        prices:
          A: {{name: A, unit: ct/kWh, formula: 10 * G, stated: {{net: 10.00, reason: Deckel}}}}
          B: {{name: B, unit: €/a, formula: 'max({"1;" * 300} 2)'}}
        symbols:
          G: {{value: 1.00045}}
    """
    period = Pricer(read_tariff(write(tariff(body)))).on(date(2025, 1, 1))
    assert [str(quote.gross) for quote in period.quotes] == ["11.91", "2.38"]
    assert_all_agree({"exact": period}, tmp_path)
