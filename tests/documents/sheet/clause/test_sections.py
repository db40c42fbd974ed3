"""The clause says each thing once, and for the prices and networks that it holds in."""

import re

import pytest
from support import TARIFFS, pdf_pages, sheet_html, tariff, text_of

import preisblatt


def test_rules_that_differ_by_network_name_their_network(write):
    write("".join(f"{y}-{m:02};{100 + m}\n" for y in (2023, 2024) for m in range(1, 13)), "g.csv")
    body = """
        networks: {n: Nord, s: Süd}
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01.], round: {n: 2, s: 3}}
        symbols:
          G: {name: Gaspreis, base: 100, series: g.csv, window: {n: {months: 12, gap: 3}, s: {months: 3, gap: 0}}}
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert "Für G (Nord) gilt das Mittel der Monate Oktober des Vorvorjahres bis September" in text
    assert "Für G (Süd) gilt das Mittel der Monate Oktober bis Dezember des Vorjahres." in text
    assert "Der Arbeitspreis (Nord) wird kaufmännisch auf zwei Nachkommastellen" in text
    assert "Der Arbeitspreis (Süd) wird kaufmännisch auf drei Nachkommastellen" in text
    assert text.count("G ist der Gaspreis") == 1


def test_a_symbol_of_three_prices_is_defined_once():
    text = text_of(sheet_html(TARIFFS / "musterstadt.yaml"))
    assert text.count("L ist der Lohnindex") == 1
    assert text.count("auf zwei Nachkommastellen gerundet") == 1
    assert "siehe oben" not in text


def test_missing_values_are_mentioned_once_and_warned_of(run):
    text = text_of(sheet_html(TARIFFS / "drei-netze.yaml"))
    assert (text.count("kein Rechenbeispiel"), text.count("ohne Angabe")) == (1, 0)
    result = run("check", TARIFFS / "drei-netze.yaml")
    assert re.search(
        r"Lohn_0.*for GP, AP, MP, EP.*§ 24 \(4\).*\[unshown-values]", result.out + result.err
    )


@pytest.mark.slow
def test_every_address_is_on_the_paper(write):
    body = """
        prices:
          A: {name: A, unit: €/a, formula: X, text: "Siehe [die Satzung](https://example.org/satzung)."}
        symbols:
          X: {name: X, value: 1, source: {name: Amt, url: "https://example.org/index_1?a=b"}}
    """
    pdf, _html = preisblatt.load(write(tariff(body))).build()
    text = " ".join(pdf_pages(pdf))
    assert "Quelle: Amt, https://example.org/index_1?a=b" in text
    assert "die Satzung (https://example.org/satzung)" in text


def test_a_formula_in_words_leaves_the_names_as_they_are(write):
    body = """
        prices:
          A: {name: A, unit: €/a, formula: K}
        symbols:
          P: {name: Preis, values: {2020-01-01: 30}, table: true, table_with: [K]}
          F: {name: "Faktor (2 * 3)", value: 6}
          K: {name: Kosten, formula: "max(P * F; 0,5) / 10"}
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert "Kosten = max(Preis · Faktor (2 * 3); 0,5) / 10." in text
