"""The workbook as a viewer shows it that does not calculate, and the command that writes it."""

import re
import zipfile
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest
from spreadsheets import named, results, summary, verdicts
from support import TARIFFS, tariff

SMALL = """
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: 'AP_0 * (0,4 + 0,6 * G/G_0)', adjusts: [01.01.]}
    symbols:
      G:
        name: Gas
        base: 100
        series: gas.csv
        window: {months: 2, gap: 0}
        round: 1
        source: {name: Amt, url: 'https://amt.example/gas'}
"""


@pytest.fixture
def small(write):
    write("Monat;Wert\n2024-11;110,1\n2024-12;120,2\n", "gas.csv")
    return write(tariff(SMALL))


def workbook(run, path, *options, **reading):
    result = run("workbook", path, "--out", "mappe.xlsx", *options)
    assert (result.status, result.out) == (0, "mappe.xlsx\n"), result.err
    return openpyxl.load_workbook("mappe.xlsx", **reading)


def test_each_formula_is_stored_with_its_result_as_a_number(run, small):
    book = workbook(run, small, data_only=True)
    # The mean is 115,15, rounded 115,2. 10 * (0,4 + 0,6 * 1,152) = 10,912. 27.000 kWh: 2.945,70
    assert [named(book, name).value for name in ("G_Mittel", "G_Wert", "AP_Formel")] == [
        115.15,
        115.2,
        10.912,
    ]
    assert results(book)[:2] == [
        (Decimal("10.91"), Decimal("12.98")),
        (Decimal("2945.7"), Decimal("3505.38")),
    ]
    assert (verdicts(book), summary(book)) == ({"stimmt"}, "Alle 28 Ergebnisse stimmen überein.")


def test_formulas_use_names_and_inputs_stand_apart(run, small):
    book = workbook(run, small)
    assert named(book, "AP_Formel").value == "=AP_0*(0.4+0.6*G_Wert/G_0)"
    assert named(book, "G_Mittel").value == "=AVERAGE(G_Reihe)"
    for sheet in book:
        figures = [cell for cell in sheet["B"] if cell.value and cell.data_type in "nf"]
        is_input = sheet.title in ("Indexwerte", "Eingaben")
        looks = {(cell.data_type, cell.fill.fill_type) for cell in figures}
        assert looks <= {("n", "solid") if is_input else ("f", None)}
    links = [cell.hyperlink.target for row in book["Indexwerte"] for cell in row if cell.hyperlink]
    assert links == ["https://amt.example/gas"]
    signatures = [
        cell.value for row in book["Preise"] for cell in row if "Unterschrift" in str(cell.value)
    ]
    assert len(signatures) == 2


@pytest.mark.parametrize("text", ["=1+1", "{=SUM(A1)}", "+49", "@x", "<r><t>x</t></r>", "A & B &P"])
def test_users_text_stays_text(run, write, text):
    body = f"""
        networks: {{a: {{name: '{text}'}}, b: {{name: B}}}}
        prices:
          A: {{name: '{text}', unit: €/a, formula: X, stated: {{net: {{a: 3}}, reason: '{text}'}}}}
        symbols:
          X: {{name: '{text}', unit: '{text}', value: 2, source: '{text}'}}
    """
    book = workbook(run, write(tariff(body).replace("title: Test", f"title: '{text}'")))
    cells = [cell for sheet in book for row in sheet for cell in row if text in str(cell.value)]
    assert len(cells) > 8
    assert {(cell.data_type, cell.quotePrefix) for cell in cells} == {("s", True)}
    assert text.replace("&", "&&") in book["Preise"].oddFooter.left.text


def test_no_name_can_be_taken_for_an_address_or_another_name(run, write):
    ids = ["R", "C1", "Z1S1", "CO2", "η", "w", "W", "Gas-Preis", "Ж"]
    symbols = "".join(f"  {name}: {{value: {number}}}\n" for number, name in enumerate(ids))
    prices = f"prices:\n  A: {{name: A, unit: €/a, formula: {' + '.join(ids)}}}\n"
    names = list(workbook(run, write(tariff(f"{prices}symbols:\n{symbols}"))).defined_names)
    assert {"R_Wert", "_C1_Wert", "_Z1S1_Wert", "η_Wert", "W_Wert_v2", "Gas_Preis_Wert"} <= set(
        names
    )
    assert len({name.casefold() for name in names}) == len(names)


def test_a_long_chain_is_entered_from_its_start(run, write):
    body = """
        prices:
          A: {name: A, unit: €/a, base: 1, formula: prev(A) + 1, adjusts: monthly, first_adjustment: 1995-02-01}
    """
    book = workbook(run, write(tariff(body, "1995-01-01")), "--on", "2025-01-01")
    assert named(book, "A_Formel").value == "=A_netto_2024_12+1"
    assert named(book, "A_Formel_1995_02").value == "=A_0+1"


def test_the_same_tariff_gives_the_same_bytes_and_nothing_private(run, write):
    contents = []
    for _round in range(2):
        workbook(run, TARIFFS / "musterstadt.yaml")
        contents.append(Path("mappe.xlsx").read_bytes())
    assert contents[0] == contents[1]
    with zipfile.ZipFile("mappe.xlsx") as file:
        assert str(TARIFFS) not in "".join(file.read(name).decode() for name in file.namelist())


def test_a_missing_value_gives_no_workbook(run, small):
    result = run("workbook", small, "--on", "2026-01-01")
    assert (result.status, re.findall(r"\[(.*)\]", result.err)) == (1, ["missing-value"])
    assert (
        run("workbook", small).out == f"{Path('output/tarif/rechenmappe-tarif-2025-01-01.xlsx')}\n"
    )


@pytest.mark.parametrize(
    ("out", "words"),
    [
        ("tarif.yaml", "must end in .xlsx"),
        ("gas.xlsx", "one of the inputs"),
        ("output/site/a/b.xlsx", "the website"),
    ],
)
def test_it_overwrites_no_input_and_stays_off_the_site(run, write, out, words):
    series = openpyxl.Workbook()
    for row in [("Monat", "Wert"), ("2024-11", 110), ("2024-12", 120)]:
        series.active.append(row)
    path = write(tariff(SMALL.replace("gas.csv", "gas.xlsx")))
    series.save("gas.xlsx")
    result = run("workbook", path, "--out", out)
    assert (result.status, words in result.err) == (1, True), result.err


def test_it_replaces_an_earlier_workbook_of_its_own_and_no_other(run, small):
    workbook(run, small)
    workbook(run, small)
    openpyxl.Workbook().save("kunden.xlsx")
    assert "would be lost" in run("workbook", small, "--out", "kunden.xlsx").err
