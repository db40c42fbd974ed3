"""What the sheet says."""

import re
from datetime import date
from functools import cache

import pytest
from support import EXAMPLES, ROOT, TARIFFS, sheet_html, tariff, text_of

from preisblatt import PreisblattError


@cache
def said(name, on=None, network=None):
    return text_of(sheet_html(TARIFFS / f"{name}.yaml", on, network))


def with_text(write, text):
    body = (
        "prices:\n  GP: {name: Grundpreis, unit: €/kW/a, base: 1234.5, formula: GP_0}\nsections:\n"
    )
    body += "  eins: {title: Eins, text: x}\n  zwei:\n    title: Zwei\n    text: |\n"
    html = sheet_html(write(tariff(body + "".join(f"      {line}\n" for line in text.split("\n")))))
    return html.partition("Zwei</h3>")[2]


@pytest.mark.parametrize(
    "words",
    [
        "gültig vom 1. Januar bis längstens 31. Dezember 2025",
        "01234 Musterstadt",
        "Verbrauchspreis gesamt 16,910 ct/kWh brutto Grundpreis 66,31 €/kW/a",
        "Emissionspreis 1,175 1,398 11,75 13,98",
        "Einfamilienhaus 15 27.000 4.672,50 5.560,28 20,59",
        "GP = 55,72 · (0,3 + 0,4 · 109,07 / 109,07 + 0,3 · 115,99 / 115,99)",
        "w = 1 / (0,91 · 0,85 · 0,90) · 0,82",
        "StromP und WPI gilt das Mittel der Monate Juli des Vorvorjahres bis Juni des Vorjahres.",
        "Jahr 2021 2022 2023 2024 2025 CO₂-Preis €/t 25 30 30 45 55",
        "ct/kWh 0,4551 0,5461 0,5442 0,8163 0,9977",
        "2.7. Kommen nach Vertragsschluss Steuern",
        "ebenfalls nach Ziffer 2.7.",
    ],
)
def test_nord_ost(words):
    assert words in said("nord-ost")


def test_a_price_that_changes_shows_each_known_period_and_no_other():
    text = said("drei-netze")
    assert "Süd I 01.04.2025 bis 30.09.2025 7,06 8,40" in text
    assert "Süd I 01.10.2025 bis 31.12.2025 6,25 7,43" in text
    assert "Noch nicht bekannt: Arbeitspreis ab 1. Oktober 2025" in text
    assert "Eingesetzt" not in text


@pytest.mark.parametrize(
    ("more", "words"),
    [("", "gültig ab 1. Januar 2016"), ("valid_until: 2016-12-31", "bis 31. Dezember 2016")],
)
def test_only_the_tariff_ends_a_sheet_not_a_later_law(write, more, words):
    body = f"prices: {{A: {{name: A, unit: ct/kWh, stated: 10}}}}\n{more}"
    text = text_of(sheet_html(write(tariff(body, "2016-01-01")), date(2016, 1, 1)))
    assert words in text
    assert "2020" not in text


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_column_holds_one_unit_alone(name):
    for table in re.findall("<table.*?</table>", sheet_html(TARIFFS / f"{name}.yaml"), re.DOTALL):
        assert len(set(re.findall('<td class="unit".*?>(.*?)</td>', table))) != 1


def test_a_sheet_for_one_network_shows_no_other():
    text = said("drei-netze", network="sued-2")
    assert "Allgemeine Tarife, Süd II" in text
    assert "131,94" not in text


def test_two_calendars_in_words():
    text = said("halbjaehrlich")
    assert "zum 1. April das Mittel der Monate Juli bis Dezember des Vorjahres" in text
    assert "zum 1. Oktober das Mittel der Monate Januar bis Juni desselben Jahres" in text
    assert "EP = 2,4077777… ≈ 2,40778 ≈ 2,41" in text


def test_what_changed_and_why():
    text = said("musterstadt", date(2027, 1, 1))
    # 11,80 * 0,45 * (184,7 - 175,5) / 165,7 = 0,2948
    assert "Erdgasindex (G) Brennstoff 175,5 184,7 +0,295" in text
    assert "an dieser Änderung: 70,9 %. Gewicht des Brennstoffs in der Formel: 60,0 %" in text
    assert "Oktober 2025 178,0" in text
    assert "erfunden" in text


def test_a_change_of_vat_alone_and_a_levy_that_ends():
    vat = said("musterstadt", date(2024, 4, 1))
    assert "Die Umsatzsteuer steigt von 7 % auf 19 %." in vat
    assert "Anteil der Brennstoffkosten" not in vat
    assert "Gasspeicherumlage ct/kWh 0,259 entfällt −0,259" in said("musterstadt", date(2026, 1, 1))


def test_provisional_values_rebasing_and_a_reason(write):
    write("Monat;2021=100;Status\n2024-12;125;p\n", "x.csv")
    body = """
        prices:
          AP:
            name: Arbeitspreis
            unit: ct/kWh
            base: 10
            formula: AP_0 * X/X_0 * Y/Y_0
            adjusts: [01.01.]
            stated: {net: 11, reason: Preisdeckel}
        symbols:
          X: {name: X, base: 120, base_year: 2015, chain_factor: {2021: 1.2}, series: x.csv, window: {months: 1, gap: 0}}
          Y: {name: Y, value: 90, base: {2020-01-01: 110, 2024-01-01: 90}, base_year: {2020-01-01: 2015, 2024-01-01: 2021}}
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert "Arbeitspreis vorläufig 11,00 13,09" in text
    assert (
        "ergäben sich 12,50 ct/kWh netto; abgerechnet werden 11,00 ct/kWh. Grund: Preisdeckel."
        in text
    )
    assert "auf der Basis 2021 = 100 und werden mit dem Verkettungsfaktor 1,2 umgerechnet" in text
    assert "zum 1. Januar 2024 umbasiert; zuvor war der Basiswert 110 (2015 = 100)" in text


def test_consumption_in_tiers_has_a_total_for_each(write):
    body = """
        prices:
          AP: {name: A, unit: €/MWh, by: kWh, tiers: zones, rows: [{up_to: 5000, base: 100}, {base: 80}]}
          EP: {name: E, unit: ct/kWh, base: 1}
          MP: {name: Messpreis, unit: €/a, by: meter, rows: [{label: klein, base: 9}]}
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert "gesamt bis 5.000 kWh 110,00 130,90 11,000 13,090" in text
    assert "gesamt über 5.000 kWh 90,00 107,10 9,000 10,710" in text
    assert "Nicht enthalten: Messpreis (je nach Zähler)." in text


def test_placeholders_and_markdown(write):
    html = with_text(
        write, "**Ab** {valid_from}: {GP.gross}, siehe {ref:eins} und [Netz](https://example.org)."
    )
    assert text_of(html) == "Ab 1. Januar 2025: 1.469,06 €/kW/a, siehe Abschnitt 3.1 und Netz."
    assert '<a href="#abschnitt-3.1">' in html
    assert "<strong>Ab</strong>" in html


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> <b>x</b> &amp;",
        "{{ 7*7 }} {% include 'base.html' %}",
        "[x](javascript:alert(1)) ![x](file:///etc/passwd)",
        "1. April und\n1. Oktober",
        "2*3*4",
        "3. drei\n5. fünf",
    ],
)
def test_text_stays_text(write, text):
    assert text_of(with_text(write, text)) == " ".join(text.split())


def test_names_stay_text_everywhere(write):
    evil = "'<i x=\"1\">{{ 1 }}'"
    body = f"""
        networks: {{a: {evil}, b: B}}
        branding: {{mark: {evil}}}
        prices:
          P: {{name: {evil}, unit: €/a, formula: P_0 * X, by: meter, rows: [{{label: {evil}, base: 1}}]}}
          Q: {{name: {evil}, unit: ct/kWh, formula: X, stated: {{2026-01-01: {{net: 9, reason: {evil}}}}}}}
        symbols:
          X: {{name: {evil}, unit: {evil}, source: {evil}, table: true, values: {{2025-01-01: 1, 2026-01-01: {{a: 2, b: 3}}}}}}
    """
    html = sheet_html(write(tariff(body)))
    assert "<i x" not in html
    assert "&amp;lt;" not in html
    assert "&lt;i x=" in html


def test_what_only_a_document_needs(write):
    path = write(
        "format: 1\ntitle: Wärme 🔥\nvalid_from: 2025-01-01\nprices:\n  A: "
        "{name: A, unit: €/a, formula: X}\nsymbols:\n  X: {value: 1}\n"
    )
    with pytest.raises(PreisblattError) as raised:
        sheet_html(path)
    assert [(f.code, f.line) for f in raised.value.findings] == [
        ("missing-key", 1),
        ("missing-glyph", 2),
        ("missing-key", 7),
    ]


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_markup_shows_and_no_link_is_dead(name):
    html = sheet_html(TARIFFS / f"{name}.yaml")
    assert not re.search(r"[<>{}]|None|\*", text_of(html))
    assert set(re.findall('href="#(.*?)"', html)) <= set(re.findall('id="(.*?)"', html))


def test_the_product_knows_no_example():
    files = [
        f
        for folder in ("src", "templates")
        for f in (ROOT / folder).rglob("*.*")
        if f.suffix != ".pyc"
    ]
    assert not [f for f in files for name in EXAMPLES if name.encode() in f.read_bytes().lower()]


def test_a_minimum_and_a_condition_that_differ_by_network(write):
    body = """
        networks: {n: Nord, s: Süd}
        prices:
          GP: {name: Grundpreis, unit: €/kW/a, by: kW, tiers: zones, minimum: {n: 10, s: 20}, rows: [{up_to: 30, base: 5}, {base: 4}]}
          MP: {name: Zuschlag, unit: €/a, base: 100, text: Fest., when: {kW: {above: {n: 10, s: 100}}}}
    """
    text = text_of(sheet_html(write(tariff(body))))
    assert (
        "Nord: Berechnet werden mindestens 10 kW. Süd: Berechnet werden mindestens 20 kW." in text
    )
    assert text.count("in seine Zone fällt") == 1
    assert "2.1 Zuschlag Fest." in text
