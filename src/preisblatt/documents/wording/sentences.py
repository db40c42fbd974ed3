"""Sentences that are generated from the data, so that they cannot contradict it."""

from datetime import date
from decimal import Decimal

from preisblatt.documents.wording import german
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.dated import DayOfYear
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

MEASURES = {"kW": "Anschlussleistung", "kWh": "Jahresverbrauch", "m²": "Fläche", "meter": "Zähler"}
ROLES = {"fuel": "Kostenelement (Brennstoff)", "cost": "Kostenelement", "market": "Marktelement"}

ANY_YEAR = 2001


def adjustment(price: PriceDefinition) -> str:
    """The sentence that says when a price is adjusted."""
    if price.adjusts:
        sentence = f"Dieser Preis wird {_adjustment_days(price.adjusts)} neu berechnet"
    else:
        sentence = "Dieser Preis wird neu berechnet, sobald sich eine seiner Größen ändert"
    if price.first_adjustment:
        return f"{sentence}, erstmals zum {german.day(price.first_adjustment)}."
    return sentence + "."


def lifetime(price: PriceDefinition) -> str:
    """The sentence that names a price's last day, if it has one."""
    return f"Er wird bis zum {german.day(price.valid_until)} erhoben." if price.valid_until else ""


def _adjustment_days(days: tuple[DayOfYear, ...]) -> str:
    if days == tuple((month, 1) for month in range(1, 13)):
        return "zum Ersten jedes Monats"
    return "jeweils zum " + german.listing(map(day_of_year, days))


def day_of_year(day: DayOfYear) -> str:
    return german.day(date(ANY_YEAR, *day), "d. MMMM")


def rounding(stages: Rounding) -> str:
    """A rounding in words, such as "kaufmännisch auf zwei Nachkommastellen gerundet"."""
    words = [_stage(stage) for stage in stages]
    if len(words) == 1:
        return words[0]
    return f"zuerst {', dann '.join(words[:-1])} und dann {words[-1]}"


def _stage(stage: RoundingStage) -> str:
    if not stage.is_by_places:
        target = f"ein Vielfaches von {german.number(stage.step)}"
    elif stage.places == 0:
        target = "eine ganze Zahl"
    else:
        noun = "Nachkommastellen" if stage.places > 1 else "Nachkommastelle"
        target = f"{german.count(stage.places)} {noun}"
    if stage.mode == "down":
        return f"auf {target} abgerundet"
    return f"kaufmännisch auf {target} gerundet"


def bounds(low: Decimal, high: Decimal | None, measure: str) -> str:
    words = [f"{word} {german.number(n)}" for word, n in (("über", low), ("bis", high)) if n]
    return " ".join([*words, measure]) if words else ""


def row_range(price: PriceDefinition, row: int | None) -> str:
    if row is None or not price.tier_measure:
        return ""
    return bounds(*price.bounds(row), price.tier_measure)


def row_name(price: PriceDefinition, row: int | None) -> str:
    return "" if row is None else row_range(price, row) or price.rows[row].label or "alle"


def charging(price: PriceDefinition) -> str:
    """How the rows, a minimum and started units are charged."""
    parts = []
    if price.tier_measure:
        whole = {
            "kW": "die gesamte Leistung",
            "kWh": "den gesamten Verbrauch",
            "m²": "die gesamte Fläche",
        }
        if price.tiers == "zones":
            what = {"kW": "der Leistung", "kWh": "des Verbrauchs", "m²": "der Fläche"}[
                price.tier_measure
            ]
            parts.append(f"Jeder Preis gilt nur für den Teil {what}, der in seine Zone fällt.")
        elif price.unit.measure == price.by:
            parts.append(f"Der Preis der erreichten Stufe gilt für {whole[price.tier_measure]}.")
        else:
            parts.append("Es gilt der Preis der erreichten Stufe.")
    if price.minimum:
        parts.append(f"Berechnet werden mindestens {german.amount(price.minimum, price.measure)}.")
    if price.started:
        unit = {
            "kW": "Jedes angefangene Kilowatt",
            "kWh": "Jede angefangene Kilowattstunde",
            "m²": "Jeder angefangene Quadratmeter",
        }
        started = (
            "Jede angefangene Megawattstunde"
            if price.unit.size > 1
            else unit[price.measure or "kW"]
        )
        parts.append(f"{started} wird voll berechnet.")
    return " ".join(parts)
