import shutil
from datetime import date

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, TARIFFS, sheet_html, tariff, text_of

import preisblatt
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.tariff.model.symbols import STATUTORY

SIMPLE = tariff("prices:\n  Wärme:\n    name: Wärme-Preis\n    unit: €/kW/a\n    base: 1.234,50\n")


@pytest.mark.parametrize(
    "content",
    [
        SIMPLE.encode("utf-8-sig"),
        SIMPLE.encode("utf-16"),
        SIMPLE.encode("utf-16-le"),
        SIMPLE.replace("\n", "\r\n").encode("cp1252"),
        SIMPLE.replace(" ", "\u00a0")
        .replace("Wärme", "Wa\u0308r\u00adme")
        .replace("-", "\u2011")
        .encode(),
        SIMPLE.replace("€/kW/a", "Eur / KW / Jahr").replace("2025-01-01", "1.1.2025").encode(),
        SIMPLE.replace("1.234,50", "„1234,50“").encode(),
    ],
)
def test_a_file_as_people_save_it(write, content):
    [price] = preisblatt.load(write(content)).prices(date(2025, 1, 1)).prices
    assert (price.id, price.unit, str(price.net)) == ("Wärme", "€/kW/a", "1234.50")


def test_dashes_and_quotation_marks_from_word(write):
    body = """
        prices:
          A:
            name: „Grundpreis“
            unit: €/a
            formula: A_0 – 1
            by: meter
            rows:
              – label: “Qn 6”
                base: 10
              – {label: Qn 10, base: 20}
            text: |
              Ein Satz
              – mit Einschub – bleibt.
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert "Grundpreis Zähler netto €/a brutto €/a Qn 6 9,00 10,71 Qn 10 19,00" in text
    assert "Ein Satz – mit Einschub – bleibt." in text


def test_a_newer_format_is_refused_with_nothing_else(write):
    findings = preisblatt.check(write("format: 2\nwhatever: 1\n"))
    assert [(finding.code, finding.line) for finding in findings] == [("newer-format", 1)]


def test_another_folder_must_be_allowed_even_behind_a_link(write, tmp_path):
    write("prices: {A: {name: A, unit: €/a, base: 1}}", "common/prices.yaml")
    path = write(tariff("include: link.yaml"), "own/tarif.yaml")
    (tmp_path / "own/link.yaml").symlink_to(tmp_path / "common/prices.yaml")
    assert [finding.code for finding in preisblatt.check(path)] == ["outside-folder"]
    assert preisblatt.check(path, allow=["common"]) == []


def test_every_statutory_name_has_a_table_with_a_source():
    assert set(statutory_tables()) == {*STATUTORY, "vat_heat", "vat_reduced", "vat_standard"}
    assert all(
        table.source and table.url.startswith("https://") for table in statutory_tables().values()
    )


JUNK = [
    "",
    "0",
    "-1",
    "x",
    "[]",
    "{}",
    "[a, b]",
    "{a: b}",
    "2025-01-01",
    "1,5",
    "prev(GP)",
    "AP",
    "'{L.base}'",
    "*a",
    "€",
]


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    return shutil.copytree(TARIFFS, tmp_path_factory.mktemp("damaged") / "tariffs")


@pytest.mark.slow
@settings(max_examples=120)
@given(st.sampled_from(EXAMPLES), st.randoms(use_true_random=False))
def test_a_damaged_tariff_gives_a_sheet_or_findings(copies, name, random):
    lines = (TARIFFS / f"{name}.yaml").read_text(encoding="utf-8").split("\n")
    for index in random.sample([n for n, line in enumerate(lines) if ":" in line], 2):
        key = lines[index].partition(":")[0]
        lines[index] = random.choice(
            ["", f"{key}: {random.choice(JUNK)}", f"{key}: {random.choice(JUNK)}"]
        )
    path = copies / "damaged.yaml"
    path.write_text("\n".join(lines), encoding="utf-8")
    assert all(finding.line for finding in preisblatt.check(path))
    try:
        outcome = sheet_html(path)
    except preisblatt.PreisblattError as problem:
        outcome = [finding for finding in problem.findings if finding.severity == "error"]
    assert outcome


def test_a_workbook_loses_zeros_that_the_gross_needs(write):
    book = openpyxl.Workbook()
    book.active.append(["Preis", "Gültig ab", "Netto"])
    book.active.append(["GU", date(2025, 1, 1), 0.29])
    path = write(tariff("stated: p.xlsx\nprices: {GU: {name: G, unit: ct/kWh, round: 3}}"))
    book.save("p.xlsx")
    [price] = preisblatt.load(path).prices().prices
    assert (str(price.net), str(price.gross)) == ("0.290", "0.345")


def test_a_workbooks_fractions_do_not_settle_a_typed_flat_amount(write):
    book = openpyxl.Workbook()
    for row in (["Preis", "ab", "Netto"], ["A", "01.01.2025", 12.5], ["M", "01.01.2025", "1.370"]):
        book.active.append(row)
    prices = "{A: {name: A, unit: ct/kWh}, M: {name: M, unit: €/a}}"
    path = write(tariff(f"stated: p.xlsx\nprices: {prices}"))
    book.save("p.xlsx")
    errors = [(f.code, f.line) for f in preisblatt.check(path) if f.severity == "error"]
    assert ("ambiguous-number", 3) in errors
