"""Sentences that are generated from the data, so that they cannot contradict it."""

from datetime import date

from preisblatt.documents.wording import german
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.dated import DayOfYear
from preisblatt.tariff.values.rounding import Rounding, RoundingStage

ANY_YEAR = 2001


def adjustment(price: PriceDefinition, subject: str = "Dieser Preis", plural: bool = False) -> str:
    """The sentence that says when a price is adjusted."""
    if price.adjusts:
        words = f"{_adjustment_days(price.adjusts)} neu berechnet"
    else:
        words = "neu berechnet, sobald sich ein Wert in der Formel ändert"
    if price.first_adjustment:
        words += f", erstmals zum {german.day(price.first_adjustment)}"
    return subject + german.unbroken(f" {'werden' if plural else 'wird'} {words}.")


def lifetime(price: PriceDefinition) -> str:
    """The sentence that names a price's last day, if it has one."""
    if not price.valid_until:
        return ""
    return f"Dieser Preis gilt bis zum {german.day(price.valid_until)}."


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


def ended(text: str) -> str:
    """A user's words as a sentence, with a full stop unless they have one."""
    text = german.single_spaced(text)
    return text if text.endswith((".", "!", "?", ".“")) else f"{text}."
