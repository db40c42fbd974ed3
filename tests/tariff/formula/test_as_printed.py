"""Formulas as contracts, Word and PDF readers give them, in a tariff file."""

import csv
import json
import re

import pytest
from support import shared, sheet_html, tariff, text_of

import preisblatt
from preisblatt import PreisblattError
from preisblatt.findings import Place
from preisblatt.tariff.formula.meant_names import with_paired_names
from preisblatt.tariff.formula.parser import parse_formula

SYMBOLS = """
  L: {name: Lohn, base: 100, value: 110}
  G: {name: Gas, base: 50, value: 75}
  CO2-Preis: {name: Zertifikat, base: 25, value: 55}
  Anteil fossile Wärme: {name: Anteil, value: 0.5}
"""


@pytest.fixture
def with_formula(write):
    def with_formula(formula, more=""):
        price = f"{{name: Preis, unit: ct/kWh, base: 10, formula: {json.dumps(formula, ensure_ascii=False)}}}"
        return write(tariff(f"prices:\n  AP: {price}\nsymbols:{SYMBOLS}{more}"))

    return with_formula


@pytest.mark.parametrize(
    ("formula", "net"),
    [
        ("AP = AP0 x (0,5 x L1/L0 + 0,5 x G1 / G0)", "13.00"),
        ("AP_neu = AP_0 * Lneu/Lo", "11.00"),
        ("AP(neu) = AP o x(0,7L/L o + 0,3 G/Go)", "12.20"),
        ("AP0x(0,5xL/L0 + 0,5)", "10.50"),
        ("AP0 L/L0", "11.00"),
        ("AP₀ [60 % + 40% · 𝐺/𝐺0]", "12.00"),
        ("AP<sub>0</sub> × L : L<sub>0</sub>", "11.00"),
        (
            r"$$AP_{\text{neu}} = AP_{0} \left( 0{,}4 \cdot \frac{L}{L_0} + 0,6 \times \frac{G}{G_{0}} \right)$$",
            "13.40",
        ),
        (r"AP_0 \frac{L}{L_0} \frac{G}{G_0}", "16.50"),
        (r"AP_0 / \frac{G}{G_0} * 3", "20.00"),
        (r"\frac{L + G}{L_0 - G_0}", "3.70"),
        ("0,2 t/MWh × CO₂-Preis / 10", "1.10"),
        ("AP0 * CO2-Preisn / CO₂-Preis₀", "22.00"),
        ("6,50 ct/kWh * Anteil fossile Wärme", "3.25"),
        ("AP0 + 0,1 * (G - 70 €/MWh)", "10.50"),
        ("L-G", "35.00"),
        ("AP_0 * L_N/L_0", "11.00"),
    ],
)
def test_a_printed_formula(with_formula, formula, net):
    assert str(preisblatt.load(with_formula(formula)).prices().prices[0].net) == net


@pytest.mark.parametrize(
    ("formula", "more", "says"),
    [
        ("AP0 • (0,6 • G G0 + 0,4)", "", "G/G_0 or G * G0"),
        ("AP0 * L/L0 (G/G0)", "", "… / L0 * (G / G0) or … / (L0 * (G / G0))"),
        ("AP0 + 5 %", "", "AP0 * (1 + 0,05) or AP0 + 0,05"),
        ("AP0 x L", "  x: {value: 2}", "AP0 * L or AP0 * x * L"),
        ("0,2 t * L", "  t: {value: 2}", "0,2 or 0,2 * t"),
        ("AP0 * L1", "  L_1: {value: 2}", "L or L_1"),
        ("CO2-Preis", "  CO2: {value: 2}\n  Preis: {value: 1}", "the one name or CO2 - Preis"),
        ("AP0 * L1/L", "", "L1 is not defined"),
        ("AP0 * GA/G0", "", "GA is not defined"),
        ("AP = 0,9977 * 55,00/55,00 * 1,178 = 1,151", "", "worked example"),
        ("AP = 10 * 110/100", "", "worked example"),
        ("G = AP0 * L/L0", "", "stands under AP"),
        ("AP0 + 5 €/MWh", "", "Formulas convert no units"),
        (r"AP_0 * \sqrt{L}", "", "should stand where"),
        ("22,20 (26,42)", "", "operator such as * is missing"),
    ],
)
def test_what_has_no_single_reading_is_an_error(with_formula, formula, more, says):
    errors = [
        own for own in preisblatt.check(with_formula(formula, more)) if own.severity == "error"
    ]
    assert [(says in own.message, own.line) for own in errors] == [(True, 6)], errors


def test_a_name_of_several_words_is_typeset_as_one(write):
    path = write(
        tariff("""
        prices:
          EP: {name: Emissionspreis, unit: €/MWh, base: 4, formula: EP0 * CO₂-Preis/CO₂-Preis₀, text: "Er kostet {CO₂-Preis.value}."}
        symbols:
          CO₂-Preis: {name: Zertifikatspreis, statutory: co2_price, base: 25}
        """)
    )
    page = sheet_html(path)
    assert "CO<sub>2</sub>-Preis<sub>0</sub>" in page
    assert "Er kostet 55 €/t." in text_of(page)
    assert "8,80" in page  # 4 * 55/25


def test_the_notations_of_published_sheets():
    with shared("inputs/formulas.tsv").open(encoding="utf-8") as file:
        _head, *rows = csv.reader(file, delimiter="\t")
    for printed, means in rows:
        if means.startswith("An error"):
            with pytest.raises(PreisblattError, match=r"G/G_0|worked example"):
                parse_formula(printed, Place(""))
            continue
        symbol, formula = with_paired_names(parse_formula(printed, Place("")))
        got = f"{symbol}={formula}".translate(str.maketrans("[]", "()", " "))
        # With no file to say so, a 1 without a base value beside it may be a part of the name.
        got = re.sub(r"1(?=/100)", "", got).replace("CO_2", "CO2")
        assert got == means.partition(", where")[0].replace(" ", ""), printed
