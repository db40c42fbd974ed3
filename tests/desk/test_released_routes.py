"""What a program could send to the desk of version 0.1.0 still does its work."""

from datetime import date

import pytest

import preisblatt
from tests.desk.year.test_series import TARIFF


def test_the_assistants_fields_and_the_values(desk):
    desk.post("/neu/versorger", {"name": "Stadtwerke Test", "color": "#17527a"})
    formula = "AP = AP0 × G/G0"
    assert "AP" in desk.post("/neu/formel", {"formula": formula})
    price = {
        "name": "Arbeitspreis",
        "unit": "ct/kWh",
        "base": "10",
        "formula": formula,
        "adjusts": "4",
        "places": "3",
    }
    symbol = {
        "name": "Gas",
        "kind": "mean",
        "base": "100",
        "first-month": "11",
        "first-year": "1",
        "last-month": "12",
        "last-year": "1",
    }
    fields = {"title": "Alt", "valid_from": "1.4.2025", "p1-name": "Grundpreis", "p1-unit": "€/a"}
    fields |= {f"p0-{key}": text for key, text in price.items()}
    fields |= {f"z-G-{key}": text for key, text in symbol.items()}
    desk.post("/neu/zeichen", fields)
    assert "Der Tarif ist angelegt" in desk.post("/neu/anlegen", fields)
    desk.post("/tarif/alt/2025-04-01/werte/eingeben", {"s0-2024-11": "110", "s0-2024-12": "111"})
    desk.post(desk.path)
    [price] = preisblatt.load("tariffs/alt.yaml").prices(date(2025, 4, 1)).prices
    assert str(price.net) == "11.050"  # 10 * (110 + 111) / 2 / 100


@pytest.mark.parametrize(
    ("page", "route", "fields"),
    [
        ("/datei/tariffs/t.yaml", "", {"text": "# leer"}),
        ("/tarif/t/2026-01-01/werte", "/eingeben", {"s0-2025-10": "1", "s0-2025-11": "1"}),
    ],
)
def test_a_stamp_from_before_another_save_is_refused(desk, write, page, route, fields):
    tariff = TARIFF.replace("SERIES", "{figures: {2024-10: 100, 2024-11: 120}}")
    write(tariff, "tariffs/t.yaml")
    desk.get(page)
    path = write(tariff + "# neu\n", "tariffs/t.yaml")
    assert "inzwischen" in desk.post(page + route, fields).lower()
    assert path.read_text() == tariff + "# neu\n"
    desk.get(page)
    desk.post(page + route, fields)
    if route:
        desk.post(desk.path)
    assert path.read_text() != tariff + "# neu\n"


@pytest.mark.parametrize(("published", "verdict"), [("11", "Stimmt"), ("11,01", "Weicht ab")])
def test_a_published_price_is_sent_by_its_position_among_the_computed(
    desk, write, published, verdict
):
    tariff = TARIFF.replace("SERIES", "{figures: {2024-10: 100, 2024-11: 120}}")
    fixed = "prices:\n  GP: {name: Grundpreis, unit: €/a, base: 50}\n"
    write(tariff.replace("prices:\n", fixed), "tariffs/t.yaml")
    page = desk.post("/tarif/t/2025-01-01/probe", {"p0": published})
    assert f"{verdict}: Der Tarif ergibt 11,00 ct/kWh netto" in page  # 10 * (100 + 120) / 200
