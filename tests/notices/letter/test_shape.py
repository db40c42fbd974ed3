"""Letters for a tariff with quantities, choices and conditions of its own."""

import re
from pathlib import Path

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
    assert re.search("Miete.*Tausch.*Für Sie ist das 0,9 \\(bis 50 °C\\)", large)
    assert "Warmwasser 0 m³ (angenommen) Rücklauftemperatur 45 °C" in large
    assert "bis 100 kW" not in large
    assert re.search("bis 100 kW 10,00.*über 100 kW 7,00.*Standardfall", unknown)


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


def test_the_example_run(run, write, manifest):
    inputs = TARIFFS / "quartier.yaml", TARIFFS / "customers/quartier.csv"
    result = run("notices", *inputs, "--on", "2027-01-01", "--out", "out")
    assert re.search(r"einzeln gesetzt +0\n", result.out), result.err
    assert manifest()[0]["Jahreskosten neu"] == "2944,07"
    assert_pdfa_and_ua("out/letters/000201.pdf")
