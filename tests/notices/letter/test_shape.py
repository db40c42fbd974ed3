"""Letters for a tariff with quantities, choices and conditions of its own."""

import re
from pathlib import Path

import pytest
from support import TARIFFS, assert_pdfa_and_ua, pdf_pages, tariff

TARIFF = tariff("""
    notices: {enclose_sheet: false}
    quantities:
      wasser: {name: Warmwasser, unit: m³, default: 0}
      rl: {name: Rücklauftemperatur, unit: °C}
    choices:
      station: {name: Station, options: {kunde: eigene, versorger: gemietete}}
    prices:
      AK: {name: Arbeitspreis, unit: ct/kWh, when: {kW: {up_to: 100}}, stated: {2025-01-01: 10, 2026-01-01: 11}}
      AG:
        name: Arbeitspreis
        unit: ct/kWh
        when: {kW: {above: 100}}
        stated: {2025-01-01: 7, 2026-01-01: 8}
        factor: {by: rl, rows: [{up_to: 50, value: 0.9}, {value: 1.2}]}
      EP: {name: Emissionspreis, unit: ct/kWh, base: 1}
      WW: {name: Warmwasserpreis, unit: €/m³, base: 5}
      ST: {name: Miete, unit: €/a, when: {station: versorger}, by: kW, tiers: steps, rows: [{up_to: 200, base: 77}, {on_request: true}]}
      TA: {name: Tausch, unit: €, when: {station: versorger}, stated: {2025-01-01: 50, 2026-01-01: 60}}
""")
HEADER = "Leistung;Verbrauch;Warmwasser (m3);RL;Station"


def letter(number):
    return " ".join(pdf_pages(f"out/letters/{number}.pdf"))


@pytest.mark.slow
def test_each_customer_sees_their_own_prices(notices, manifest):
    rows = ["15;10000;40 m³;;kunde", "150;200000;;45 °C;Gemietete", ";;;;eigene"]
    result = notices(rows, header=HEADER, tariff=TARIFF)
    assert result.status == 0, result.err
    assert re.search(r"einzeln gesetzt +0\n", result.out)
    # (1100 + 100 + 200) * 1,19; (16000 * 0,9 + 2000 + 77) * 1,19; 27000 * 0,12 * 1,19
    assert [row["Jahreskosten neu"] for row in manifest()] == ["1666,00", "19607,63", "3855,60"]

    small, large, unknown = map(letter, (1, 2, 3))
    assert re.findall(r"gesamt .*?(\d+,\d+) (\d+,\d+)", small) == [("11,00", "12,00")]
    assert "Warmwasser 40 m³ Station eigene" in small
    assert not re.search("über 100|Miete|Tausch|Faktor|Rücklauf", small)
    assert re.findall(r"gesamt .*?(\d+,\d+) (\d+,\d+)", large) == [("7,30", "8,20")]
    assert re.search("Miete.*Tausch.*Ihr Faktor beträgt 0,9 \\(bis 50 °C\\)", large)
    assert "Warmwasser 0 m³ (angenommen) Rücklauftemperatur 45 °C" in large
    assert "bis 100 kW" not in large
    assert re.search("Standardfall.*bis 100 kW 10,00.*über 100 kW 7,00", unknown)


def test_a_row_without_a_needed_value_or_a_figure_is_bad(notices):
    rows = ["150;200000;;;kunde", "15;9000;;;", "15;9000;;;Mieter", "250;400000;;45;versorger"]
    result = notices(rows, header=HEADER, tariff=TARIFF)
    assert re.findall(
        r"kunden.csv:(\d): error: .*?(Rücklauf|one of|no option|nach Vereinbarung)", result.err
    ) == [
        ("2", "Rücklauf"),
        ("3", "one of"),
        ("4", "no option"),
        ("5", "nach Vereinbarung"),
    ]
    assert (result.status, Path("out").exists()) == (1, False)


@pytest.mark.slow
def test_a_column_is_required_unless_it_has_a_default(notices):
    assert "lacks these columns: Station." in notices(["15;9000"], tariff=TARIFF).err
    result = notices(
        ["15;9000;kunde"],
        "--column",
        "station=Anlage",
        header="Leistung;Verbrauch;Anlage",
        tariff=TARIFF,
    )
    assert (result.status, "no column 'Warmwasser'" in result.err) == (0, True)


@pytest.mark.slow
def test_the_example_run(run, write, manifest):
    inputs = TARIFFS / "quartier.yaml", TARIFFS / "customers/quartier.csv"
    result = run("notices", *inputs, "--on", "2027-01-01", "--out", "out")
    assert re.search(r"einzeln gesetzt +0\n", result.out), result.err
    assert manifest()[0]["Jahreskosten neu"] == "2897,73"
    assert pdf_pages("out/letters/000201.pdf")[0].count("ändern wir die Preisänderungs") == 1
    assert_pdfa_and_ua("out/letters/000201.pdf")


@pytest.mark.slow
def test_a_meter_is_the_same_in_any_spelling(notices, manifest):
    prices = tariff("""
        notices: {enclose_sheet: false}
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: {2025-01-01: 10, 2026-01-01: 11}}
          MP: {name: Messpreis, unit: €/a, by: meter, rows: [{label: Qn 6, base: 100}, {label: Qn 10, base: 200}]}
          FZ: {name: Fernauslesung, unit: €/a, base: 500, when: {meter: Qn 10}}
    """)
    notices(["10000;Qn 10", "10000;QN 10", ";Qn 6"], header="Verbrauch;Zähler", tariff=prices)
    assert [row["Jahreskosten neu"] for row in manifest()[:2]] == ["2142,00", "2142,00"]
    assert "27.000 kWh" in letter(3)
    assert "15 kW" not in letter(3)


@pytest.mark.parametrize("limited", ["valid_from: 2026-01-01", "valid_until: 2025-12-31"])
def test_a_customer_needs_a_price_before_and_after(notices, limited):
    other = "valid_until: 2025-12-31" if "from" in limited else "valid_from: 2026-01-01"
    prices = tariff(f"""
        prices:
          A: {{name: Arbeitspreis, unit: ct/kWh, base: 10, {other}}}
          B: {{name: Arbeitspreis, unit: ct/kWh, base: 12, {limited}, when: {{kW: {{up_to: 100}}}}}}
    """)
    result = notices(["15;27000", "160;300000"], tariff=prices)
    assert re.findall(r"kunden.csv:(\d): error: No price applies", result.err) == ["3"]


@pytest.mark.slow
def test_a_surcharge_that_starts_and_fees_by_a_choice(notices):
    prices = tariff("""
        notices: {enclose_sheet: false}
        choices:
          lage: {name: Gebiet, options: {alt: Bestand, neu: Neubau}, default: alt}
        prices:
          AP: {name: Arbeitspreis, unit: ct/kWh, base: {2025-01-01: 10, 2026-01-01: 12}}
          EP: {name: Emissionspreis, unit: ct/kWh, base: 1}
          ZU: {name: Zuschlag, unit: ct/kWh, base: 2, valid_from: 2026-01-01, when: {lage: neu}}
          G1: {name: Grundpreis, unit: €/kW/a, base: {2025-01-01: 1, 2026-01-01: 2}, minimum: 10, when: {lage: alt}}
          G2: {name: Grundpreis, unit: €/kW/a, base: {2025-01-01: 1, 2026-01-01: 2}, minimum: 20, when: {lage: neu}}
          BK:
            name: Anschluss
            unit: €
            by: lage
            rows: [{label: alt, base: {2025-01-01: 700, 2026-01-01: 777}}, {label: neu, base: {2025-01-01: 800, 2026-01-01: 888}}]
    """)
    result = notices(["15;9000;neu", "15;9000;"], header="Leistung;Verbrauch;Gebiet", tariff=prices)
    assert result.status == 0, result.err
    assert re.findall(r"gesamt .*?(\d+,\d+) (\d+,\d+)", letter(1)) == [("11,00", "15,00")]
    assert ("888,00" in letter(1), "777,00" in letter(1)) == (True, False)
    assert "Gebiet Bestand (angenommen)" in letter(2)
    text = Path("out/announcement.txt").read_text(encoding="utf-8")
    assert "gesamt (Gebiet: Neubau): 17,85 ct/kWh brutto, 15,00 netto (bisher 13,09" in text
    assert "Grundpreis (Gebiet: Neubau): Berechnet werden mindestens 20 kW." in text


@pytest.mark.slow
@pytest.mark.parametrize(
    ("column", "options", "words"),
    [
        ("Wasser (Liter)", ["--column", "wasser=Wasser (Liter)"], "is in Liter, but"),
        ("Warmwasser 2025", [], None),
        ("Warmwasser Bad", [], '--column "Warmwasser=Warmwasser Bad"'),
        ("Wasser (m3/a)", ["--column", "wasser=Wasser (m3/a)"], None),
    ],
)
def test_an_own_column_is_not_misread_or_passed_over(notices, column, options, words):
    header = f"Leistung;Verbrauch;Station;{column}"
    result = notices(["15;9000;kunde;40"], *options, header=header, tariff=TARIFF)
    assert result.status == bool(words)
    assert (words or "") in result.err
