"""Seeded made-up tariffs with every kind of charge, and their cost by a working of its own."""

import json
import math
from decimal import Decimal
from fractions import Fraction as F

from support import HEAD

# Each unit with its quantity, what a price of 1 costs a year, and for how much of the quantity.
UNITS = {
    "€/a": (None, 1, 1),
    "€/Monat": (None, 12, 1),
    "ct/kWh": ("kWh", F(1, 100), 1),
    "€/MWh": ("kWh", 1, 1000),
    "€/kW/Monat": ("kW", 12, 1),
    "€/3 kW/a": ("kW", 1, 3),
    "€/5 m²/a": ("m²", 1, 5),
    "€/m³": ("wasser", 1, 1),
    "€/(l/h)/a": ("fluss", 1, 1),
}
LIMITS = {
    "kW": [12, 50],
    "kWh": [4000, 25000],
    "m²": [32, 150],
    "wasser": [10, 80],
    "fluss": [400, 900],
}
OPTIONS = {"art": ["a", "b", "c"], "station": ["ja", "nein"]}
VAT = {"heat": 19, "reduced": 7, "none": 0}


def random_prices(rng):
    return {f"P{n}": _price(rng, f"P{n}") for n in range(rng.randint(3, 6))}


def _price(rng, name):
    unit = rng.choice([*UNITS, "ct/kWh", "ct/kWh"])
    quantity = UNITS[unit][0]
    price = {"name": name, "unit": unit, "vat": rng.choice(["heat", "heat", "reduced", "none"])}
    kind = rng.choice(["plain", "steps", "zones", "choice"])
    if kind == "plain":
        price |= _figure(rng)
    elif kind == "choice":
        price |= {"by": "art", "rows": [{"label": o, **_figure(rng)} for o in OPTIONS["art"]]}
    else:
        by = quantity if kind == "zones" and quantity else rng.choice(list(LIMITS))
        rows = [{"up_to": limit, **_figure(rng)} for limit in LIMITS[by]]
        rows += rng.choice([[_figure(rng)]] * 4 + [[], [{"on_request": True}]])
        if rng.random() < 0.3:
            rows[0]["unit"] = "€/a"
        price |= {"by": by, "tiers": kind, "rows": rows}
    if quantity and rng.random() < 0.4:
        price["started"] = True
    if quantity and rng.random() < 0.2:
        price["minimum"] = LIMITS[quantity][0] + 1
    if rng.random() < 0.4:
        price["when"] = _condition(rng)
    if rng.random() < 0.3:
        rows = [{"up_to": 400, "value": "0,85"}, {"value": "1,125"}]
        price["factor"] = {"by": "fluss", "rows": rows}
    return price


def _figure(rng):
    figure = str(Decimal(rng.randrange(1, 9000)) / 100)
    return {"stated": {rng.choice(["net", "net", "net", "gross"]): figure}}


def _condition(rng):
    key = rng.choice(list(LIMITS))
    entries = [
        ("art", rng.sample(OPTIONS["art"], 2)),
        ("station", [rng.choice(OPTIONS["station"])]),
        (key, {rng.choice(["above", "up_to"]): LIMITS[key][0]}),
    ]
    return dict(rng.sample(entries, rng.randint(1, 2)))


def as_yaml(prices):
    choices = {
        key: {"name": key.title(), "options": {o: f"Wahl {o}" for o in OPTIONS[key]}}
        for key in OPTIONS
    }
    quantities = {
        "wasser": {"name": "Wasser", "unit": "m³"},
        "fluss": {"name": "Fluss", "unit": "l/h"},
    }
    parts = {"quantities": quantities, "choices": choices, "prices": prices}
    lines = [f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in parts.items()]
    return f"{HEAD}valid_from: 2025-01-01\n{''.join(lines)}"


def random_customer(rng):
    values = {key: rng.choice(options) for key, options in OPTIONS.items()}
    for key, limits in LIMITS.items():
        at_a_limit = rng.choice([0, *limits]) + rng.choice([0, Decimal("0.5")])
        values[key] = rng.choice([Decimal(at_a_limit), Decimal(rng.randrange(limits[1] * 12)) / 10])
    return values


def to_cents(value):
    return F(math.floor(value * 100 + F(1, 2)), 100)


def expected_gross(prices, values):
    """None where the tariff has no cost for this customer."""
    by_rate = {}
    for price in prices.values():
        if all(_holds(values[key], asked) for key, asked in price.get("when", {}).items()):
            if (euros := _yearly(price, values)) is None:
                return None
            rate = VAT[price["vat"]]
            by_rate[rate] = by_rate.get(rate, 0) + to_cents(euros)
    if not by_rate:
        return None
    return sum(net + to_cents(net * rate / 100) for rate, net in by_rate.items())


def _holds(value, asked):
    if isinstance(asked, list):
        return value in asked
    return asked.get("above", -1) < value <= asked.get("up_to", value)


def _yearly(price, values):
    values = {key: v if isinstance(v, str) else F(v) for key, v in values.items()}
    factor = 1
    if "factor" in price:
        factor = F("0.85") if values["fluss"] <= 400 else F("1.125")
    quantity, _euros, size = UNITS[price["unit"]]
    in_blocks = price["unit"][2].isdigit()
    if quantity:
        values[quantity] = max(values[quantity], price.get("minimum", 0))
        if price.get("started") and not in_blocks:
            values[quantity] = math.ceil(values[quantity] / size) * size
    total = 0
    for row, amount in _rows_reached(price, values, quantity):
        if row is None or row.get("on_request"):
            return None
        [(kind, figure)] = row["stated"].items()
        net = F(figure) / (1 + F(VAT[price["vat"]], 100)) if kind == "gross" else F(figure)
        own_quantity, euros, own_size = UNITS[row.get("unit", price["unit"])]
        count = F(amount, own_size) if own_quantity else 1
        total += net * euros * (math.ceil(count) if price.get("started") and in_blocks else count)
    return total * factor


def _rows_reached(price, values, quantity):
    amount = values.get(quantity)
    if "rows" not in price:
        return [(price, amount)]
    value = values[price["by"]]
    if "tiers" not in price:
        return [(row, amount) for row in price["rows"] if row["label"] == value]
    reached, below = [], 0
    for row in price["rows"]:
        limit = row.get("up_to", value)
        reached.append((row, min(value, limit) - below))
        if value <= limit:
            return reached if price["tiers"] == "zones" else [(row, amount)]
        below = limit
    return [(None, None)]
