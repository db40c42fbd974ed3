"""A made-up tariff that lacks November and December 2025, and a list of its customers."""

import pytest
from support import tariff

BODY = """
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: 'AP_0 * (0,5 + 0,5 * G/G_0)', adjusts: [01.01.]}
      GP:
        name: Grundpreis
        unit: €/kW/a
        formula: GP_0 * L/L_0
        adjusts: [01.01.]
        by: kW
        tiers: steps
        rows: [{up_to: 20, base: 50}, {base: 40}]
    symbols:
      G: {name: Gas, base: 100, base_year: 2021, series: gas.csv, window: {months: 4, gap: 0}}
      L: {name: Lohn, base: 100, means: {2025-01-01: 100, 2026-01-01: 102}}
"""
GAS = (
    "Monat;Wert\n2024-09;100\n2024-10;100\n2024-11;100\n2024-12;100\n2025-09;110,0\n2025-10;130,0\n"
)
LIST = """
    Kundennummer;Name;Straße;PLZ;Ort;Anschlussleistung (kW);Verbrauch (kWh)
    001;Erika Muster;Weg 1;01234;Ort;10;20000
    002;Max Muster;Weg 2;01234;Ort;100;50000
    003;Ohne Anschrift;;;;10;
"""


@pytest.fixture
def forecast(run, write):
    """Runs `forecast` for 2026 on the tariff with these replacements, or on another `body`."""
    write(GAS, "gas.csv")
    write(LIST, "kunden.csv")

    def forecast(*options, body=BODY, on="2026-01-01", **replaced):
        for old, new in replaced.get("replacing", {}).items():
            assert old in body
            body = body.replace(old, new)
        return run("forecast", write(tariff(body)), "--on", on, *options)

    return forecast
