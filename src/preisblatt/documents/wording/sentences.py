"""Sentences that are generated from the data, so that they cannot contradict it."""

from datetime import date
from decimal import Decimal

from preisblatt.documents.wording import german
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Window
from preisblatt.tariff.values.dated import DayOfYear
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

MEASURES = {"kW": "Anschlussleistung", "kWh": "Jahresverbrauch", "m²": "Fläche", "meter": "Zähler"}
ROLES = {"fuel": "Kostenelement (Brennstoff)", "cost": "Kostenelement", "market": "Marktelement"}

_ANY_YEAR = 2001
_YEARS_BACK = ("desselben Jahres", "des Vorjahres", "des Vorvorjahres")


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
    return "jeweils zum " + german.listing(map(_day_of_year, days))


def _day_of_year(day: DayOfYear) -> str:
    return german.day(date(_ANY_YEAR, *day), "d. MMMM")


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


def window(rule: Window, adjusts: tuple[DayOfYear, ...], weighted: bool) -> str:
    """What follows "Für L gilt"."""
    mean = "der Wert" if rule.months == 1 else "das gewichtete Mittel" if weighted else "das Mittel"
    phrases = [_months_before(rule, day) for day in adjusts]
    if len(phrases) == 1 and phrases[0]:
        return f"{mean} {phrases[0]}"
    if 2 <= len(phrases) <= 4 and all(phrases):
        each = zip(adjusts, phrases, strict=True)
        return german.listing(f"zum {_day_of_year(day)} {mean} {phrase}" for day, phrase in each)
    if rule.months == 1:
        back = f"{rule.gap + 1}. Monats" if rule.gap else "Monats"
        return f"{mean} des {back} vor dem Monat der Anpassung"
    months = german.count(rule.months)
    if not rule.gap:
        return f"{mean} der letzten {months} Monate vor dem Monat der Anpassung"
    gap = "ein voller Monat" if rule.gap == 1 else f"{german.count(rule.gap)} volle Monate"
    return (
        f"{mean} von {months} Monaten; zwischen dem letzten davon und dem Tag der Anpassung "
        f"{'liegt' if rule.gap == 1 else 'liegen'} {gap}"
    )


def _months_before(rule: Window, day: DayOfYear) -> str | None:
    span = rule.before(date(_ANY_YEAR, *day))
    if _ANY_YEAR - span.start.year >= len(_YEARS_BACK):
        return None
    first, last = (german.day(end, "MMMM") for end in (span.start, span.end))
    first_year, last_year = (_YEARS_BACK[_ANY_YEAR - end.year] for end in (span.start, span.end))
    if rule.months == 1:
        return f"für {last} {last_year}"
    opening = first if first_year == last_year else f"{first} {first_year}"
    return f"der Monate {opening} bis {last} {last_year}"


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
