"""Published sheets and an example go into an empty project by the form alone.

The expected figures are those of the published sheets (docs/examples.md), and for the estate those
worked out beside each assertion.
"""

import io
from datetime import date

import pytest
from support import TARIFFS

import preisblatt

pytestmark = pytest.mark.slow

YEARLY = {"Anpassungstermine": "01.01."}
JULY_TO_JUNE = {"Zahl der Monate": "12", "Abstand in Monaten": "6"}


class Typist:
    """Types into the tariff's form. What is typed goes along with the next button."""

    def __init__(self, desk):
        self.desk = desk

    def press(self, button, within=""):
        self.desk.press(button, within=within)
        return self.desk.response.request.args.get("feld")

    def type(self, within, fields):
        self.desk.press("Zeichen aus den Formeln", fields, within, anywhere=True)

    def add(self, noun, to, fields):
        entry = self.press(f"{noun} hinzufügen", f"add {to}")
        self.type(entry, fields)
        return entry

    def price(self, name, unit, fields):
        return self.add("Preis", "prices", {"Name": name, "Einheit": unit, **fields})

    def symbol(self, key):
        [field] = self.desk.tree.xpath(
            "//input[starts-with(@name, 'symbols/')][@value=$key][substring(@name, string-length(@name)) = '=']",
            key=key,
        )
        return field.name.removesuffix("/=")

    def describe(self, key, name, fields):
        self.type(self.symbol(key), {"Name": name, **fields})
        return self.symbol(key)

    def index(self, key, name, base, day):
        entry = self.describe(key, name, {"Basiswert": base, **JULY_TO_JUNE})
        self.add("Mittel", f"{entry}/means", {"Anpassung zum": day, "Wert": base})

    def begin(self, title, day):
        self.desk.get("/neu")
        head = {"Name des Tarifs": title, "Erster Tag des Tarifs": day}
        self.type(
            "",
            head
            | {"Name des Unternehmens": "Stadtwerke Test", "Straße und Hausnummer": "Weg 1 #2"},
        )


@pytest.fixture
def typist(desk):
    return Typist(desk)


def figures(file, day):
    prices = preisblatt.load(f"tariffs/{file}.yaml").prices(day).prices
    return [f"{price.net} {price.gross}" for price in prices]


def test_nord_ost(typist, desk):
    typist.begin("Nord-Ost", "1.1.2025")
    first = {"Erste Anpassung": "01.01.2026", **YEARLY}
    formula = "GP = GP0 × (0,3 + 0,4 × L/L0 + 0,3 × I/I0)"
    typist.price("Grundpreis", "€/kW/a", {"Basispreis, netto": "55,72", "Formel": formula, **first})
    formula = "AP = AP0 · (0,70 EGIX/EGIX0 + 0,10 PEL/PEL0 + 0,05 StromP/StromP0 + 0,15 WPI/WPI0)"
    typist.price(
        "Arbeitspreis", "ct/kWh", {"Basispreis, netto": "12,74", "Formel": formula, **first}
    )
    emission = {"Basispreis, netto": "0,9977", "Formel": "EP = EP0 × CO2/CO20 × w", **YEARLY}
    typist.price("Emissionspreis", "ct/kWh", emission | {"Nachkommastellen": "3"})
    typist.price("Gasumlagen", "ct/kWh", {"Formel": "GU = (GSU + BU) × w", "Nachkommastellen": "3"})
    bases = {
        "L": "109,07",
        "I": "115,99",
        "EGIX": "34,27",
        "PEL": "300,28",
        "StromP": "37,48",
        "WPI": "170,81",
    }
    for key, base in bases.items():
        typist.describe(key, f"Index {key}", {"Basiswert": base, **JULY_TO_JUNE})
    typist.describe("CO2", "CO₂-Preis", {"Basiswert": "55", "Gesetzliche Tabelle": "co2_price"})
    levy = typist.describe("GSU", "Gasspeicherumlage", {})
    typist.add("Wert", f"{levy}/values", {"ab": "01.01.2025", "Wert": "0,25"})
    typist.describe("BU", "Bilanzierungsumlage", {"Gesetzliche Tabelle": "balancing_levy_rlm"})
    typist.describe("w", "Wichtung", {"Formel": "1 / (K × N × H) × A", "Nachkommastellen": "3"})
    for key, value in {"K": "0,91", "N": "0,85", "H": "0,90", "A": "0,82"}.items():
        typist.describe(key, f"Faktor {key}", {"Feste Zahl": value})
    assert "Der Tarif ist angelegt" in desk.press("Tarif anlegen")
    assert figures("nord-ost", date(2025, 1, 1)) == [
        "55.72 66.31",
        "12.74 15.16",
        "1.175 1.398",
        "0.295 0.351",
    ]
    assert "Weg 1 #2" in desk.get("/tarif/nord-ost/2025-01-01/pruefen/preisblatt")

    desk.get("/tarif/nord-ost/2025-01-01/probe")
    page = desk.press(
        "Vergleichen", {"netto": ["55,72", "12,74", "1,151", "0,295"], "brutto": "66,31"}
    )
    assert page.count("Stimmt: ") == 4
    assert "Der Tarif ergibt 1,175 ct/kWh netto, veröffentlicht sind 1,151" in page


def test_the_tiered_sheet(typist, desk):
    typist.begin("Stufen", "01.01.2024")
    formula = "GP = GP0 (0,30 + 0,40 I/I0 + 0,30 L/L0)"
    tiers = {"Richtet sich nach": "kW", "Staffelart": "steps"}
    entry = typist.price("Grundpreis", "€/kW/a", {"Formel": formula, **YEARLY, **tiers})
    for limit, base in (("20", "110"), ("80", "88"), ("200", "83"), ("500", "80"), ("", "72")):
        typist.add(
            "Zeile", f"{entry}/rows", {"bis einschließlich": limit, "Basispreis, netto": base}
        )
    formula = "AP = AP0 (0,15 ELP/ELP0 + 0,15 ELB/ELB0 + 0,15 VPI/VPI0 + 0,40 Gas/Gas0 + 0,15 Wärme/Wärme0)"
    typist.price(
        "Arbeitspreis", "€/MWh", {"Basispreis, netto": "131,46", "Formel": formula, **YEARLY}
    )
    typist.price(
        "Emissionspreis", "€/MWh", {"Formel": "EP = a × (3,6 × EF × C) / (T × N)", **YEARLY}
    )
    bases = {
        "I": "134,4",
        "L": "104,0",
        "ELP": "146,6",
        "ELB": "139,8",
        "VPI": "114,1",
        "Gas": "245,1",
        "Wärme": "152,7",
    }
    for key, base in bases.items():
        typist.index(key, f"Index {key}", base, "01.01.2024")
    for key, value in {"a": "0,51", "EF": "0,056", "T": "0,85", "N": "0,83"}.items():
        typist.describe(key, f"Faktor {key}", {"Feste Zahl": value})
    typist.describe("C", "CO₂-Preis", {"Gesetzliche Tabelle": "co2_price"})
    desk.press("Tarif anlegen")
    assert figures("stufen", date(2024, 7, 1)) == [
        "110.00 130.90", "88.00 104.72", "83.00 98.77", "80.00 95.20", "72.00 85.68", "131.46 156.44", "6.56 7.81",
    ]  # fmt: skip


def test_the_estate_with_its_amendment(typist, desk):
    def series(key, name, base, column):
        table = io.BytesIO((TARIFFS / "indices/musterstadt.csv").read_bytes()), "Indizes.csv"
        window = {"Zahl der Monate": "12", "Abstand in Monaten": "3", "Nachkommastellen": "1"}
        typist.describe(
            key, name, {"Basiswert": base, "Datei": table, "Name der Reihe": column, **window}
        )

    typist.begin("Quartier", "01.01.2026")
    typist.add("Menge", "quantities", {"Name": "Warmwasser", "Einheit": "m³", "Vorgabe": "0"})
    typist.add("Menge", "quantities", {"Name": "Rücklauf", "Einheit": "°C", "Vorgabe": "55"})
    station = typist.add("Auswahl", "choices", {"Name": "Übergabestation"})
    for option in ("Kunde", "Versorger"):
        typist.add("Möglichkeit", f"{station}/options", {"Möglichkeit": option})
    typist.type(station, {"Vorgabe": "kunde"})
    formula = "AP = AP0 × (0,1 + 0,5 × G/G0 + 0,4 × W/W0)"
    typist.price(
        "Arbeitspreis", "ct/kWh", {"Basispreis, netto": "10,40", "Formel": formula, **YEARLY}
    )
    typist.price("Warmwasserpreis", "€/m³", {"Formel": "WW = AP × 60 / 100", **YEARLY})
    zones = {"Richtet sich nach": "kW", "Staffelart": "zones"}
    entry = typist.price(
        "Grundpreis", "€/kW/a", {"Formel": "GP = GP0 × (0,4 + 0,6 × L/L0)", **YEARLY, **zones}
    )
    for limit, base in (("30", "58,00"), ("300", "46,00")):
        typist.add(
            "Zeile", f"{entry}/rows", {"bis einschließlich": limit, "Basispreis, netto": base}
        )
    typist.add("Zeile", f"{entry}/rows", {"Preis nach Vereinbarung": "ja"})
    typist.type(f"{entry}/factor", {"Richtet sich nach": "ruecklauf"})
    for limit, factor in (("45", "0,85"), ("55", "1,00"), ("", "1,25")):
        typist.add(
            "Zeile des Faktors", f"{entry}/factor", {"bis einschließlich": limit, "Faktor": factor}
        )
    for option, base in (("kunde", "8,50"), ("versorger", "27,00")):
        entry = typist.price("Servicepreis", "€/Monat", {"Basispreis, netto": base})
        typist.add("Voraussetzung", f"{entry}/when", {"Merkmal": "uebergabestation", "ist": option})
    once = {"Fällt nur einmal an": "ja", "Umsatzsteuer": "standard"}
    entry = typist.price("Baukostenzuschuss", "€/kW", once | zones)
    typist.add(
        "Zeile",
        f"{entry}/rows",
        {"bis einschließlich": "15", "netto": "2400,00", "Eigene Einheit": "€"},
    )
    typist.add("Zeile", f"{entry}/rows", {"netto": "110,00"})
    series("G", "Erdgasindex", "165,7", "Erdgas")
    series("W", "Wärmemarktindex", "116,5", "Wärmemarkt")
    window = {
        "Zahl der Monate": "1",
        "Abstand in Monaten": "2",
        "Der letzte gilt bis": "30.06.2027",
    }
    entry = typist.describe("L", "Stundenlohn", {"Basiswert": "22,40", **window})
    for day, wage in (("1.3.2025", "23,10"), ("1.5.2026", "23,75"), ("1.11.2026", "24,05")):
        typist.add("Wert", f"{entry}/values", {"ab": day, "Wert": wage})
    assert "Der Tarif ist angelegt" in desk.press("Tarif anlegen")

    desk.follow("Tarif bearbeiten")
    typist.type("prices/AP", {"Basispreis, netto": "12,16", "Formel": formula.replace("G", "H")})
    typist.type("symbols/W", {"Basiswert": "157,3"})
    series("H", "Hackschnitzelindex", "131,2", "Hackschnitzel")
    desk.press("Entfernen: G ·", within="remove symbols/G")
    assert "Fehler berichtigen, oder ab wann gilt das?" in desk.press("Speichern")
    desk.press(
        "So speichern", {"how": "amendment", "Gültig ab": "1.1.2027", "Grund der Änderung": "Holz."}
    )
    desk.press("So speichern")

    example = preisblatt.load(TARIFFS / "quartier.yaml")
    for day in (date(2026, 1, 1), date(2027, 1, 1)):
        assert figures("quartier", day) == [
            f"{p.net} {p.gross}" for p in example.prices(day).prices
        ]
    # 58 * (0,4 + 0,6 * 23,75 / 22,40) = 60,097…
    assert figures("quartier", date(2027, 1, 1))[2] == "60.10 71.52"
