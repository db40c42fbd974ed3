"""Which customers a price, a row or a factor is for, and how it is charged, in words."""

from collections.abc import Iterable
from decimal import Decimal

from preisblatt.documents.wording import german
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import Condition, InRange, OneOf, Requirement
from preisblatt.tariff.values.quantities import Choice, Criterion, Quantity


def depending_on(criteria: Iterable[Criterion]) -> str:
    """Such as "je nach Anschlussleistung und Zähler"; empty without any."""
    # A name of several words stands in quotation marks, since it cannot be declined.
    names = [criterion.name for criterion in criteria]
    listed = german.listing(f"„{name}“" if " " in name else name for name in names)
    return f"je nach {listed}" if listed else ""


def bare(requirement: Requirement) -> str:
    """The range or the options alone, such as "über 25 bis 200 kW"."""
    if isinstance(requirement, OneOf):
        return " oder ".join(map(requirement.criterion.text_of, requirement.options))
    words = []
    if requirement.above is not None:
        words.append(f"über {german.number(requirement.above)}")
    if requirement.up_to is not None:
        words.append(f"bis {german.number(requirement.up_to)}")
    if words and not is_a_count(requirement.criterion):
        words.append(requirement.criterion.unit)
    return " ".join(words)


def named(requirement: Requirement) -> str:
    """Such as "Anschlussleistung über 100 kW" or "Übergabestation: gehört dem Kunden"."""
    colon = ":" if isinstance(requirement, OneOf) else ""
    return f"{requirement.criterion.name}{colon} {bare(requirement) or 'beliebig'}"


def _in_a_sentence(requirement: Requirement) -> str:
    """As `named`, but without a colon: "Übergabestation „gehört dem Kunden“"."""
    if isinstance(requirement, InRange):
        return named(requirement)
    choice = requirement.criterion
    options = " oder ".join(f"„{choice.text_of(option)}“" for option in requirement.options)
    return f"{choice.name} {options}"


def short(requirement: Requirement) -> str:
    """Without the name where a unit such as kW, or a meter size, says it already."""
    return bare(requirement) if requirement.criterion.is_built_in else named(requirement)


def condition(when: Condition) -> str:
    return "; ".join(map(named, when))


def condition_sentence(price: PriceDefinition) -> str:
    """Who pays the price; empty if everyone does."""
    words = german.listing(map(_in_a_sentence, price.when))
    return f"Diesen Preis zahlen Sie nur, wenn Folgendes zutrifft: {words}." if words else ""


def value(criterion: Criterion, given: Decimal | str) -> str:
    """One customer's value with its name, such as "Warmwasser 40 m³"."""
    if isinstance(criterion, Choice):
        return _in_a_sentence(OneOf(criterion, (str(given),)))
    assert isinstance(given, Decimal)
    return f"{criterion.name} {amount(criterion, given)}"


def amount(quantity: Quantity, given: Decimal) -> str:
    """A count needs no unit: "Wohnungen 4", not "Wohnungen 4 Wohnung"."""
    return german.amount(given, "" if is_a_count(quantity) else quantity.unit)


def is_a_count(quantity: Quantity) -> bool:
    return len(quantity.unit) > 3 and quantity.unit.casefold() in quantity.name.casefold()


def price_name(price: PriceDefinition) -> str:
    """The name with its condition, which tells it from an alternative of the same name."""
    return f"{price.name} ({condition(price.when)})" if price.when else price.name


def row_name(price: PriceDefinition, row: int | None) -> str:
    """A row's range, option or label; empty for a price without rows."""
    if row is None:
        return ""
    customers = price.customers_of(row)
    if customers and not (isinstance(customers, OneOf) and customers.criterion.is_built_in):
        return bare(customers) or price.rows[row].label or "alle"
    return price.rows[row].label or "alle"


def row_detail(price: PriceDefinition, row: int | None) -> str:
    """A row's name for where no heading says what the rows go by."""
    customers = price.customers_of(row)
    if customers and not customers.criterion.is_built_in:
        return named(customers)
    return row_name(price, row)


def figure_name(price: PriceDefinition, row: int | None) -> str:
    """One figure of the price table in full: the price's name, its condition and its row."""
    return german.with_commas(price_name(price), row_detail(price, row))


def charging(price: PriceDefinition) -> str:
    return " ".join(charging_sentences(price))


def charging_sentences(price: PriceDefinition) -> list[str]:
    """How the rows, a minimum, started units and a factor are charged."""
    sentences = [_charged_on(price), _tiers(price)]
    if quantity := price.counted_quantity:
        if price.minimum:
            least = german.amount(price.minimum, quantity.unit)
            sentences.append(f"Berechnet werden mindestens {least}.")
        if price.started:
            sentences.append(_started(price, quantity))
    if price.factor:
        amount = "Betrag" if price.unit.is_one_off else "Jahresbetrag"
        sentences.append(
            f"Der {amount} wird {depending_on([price.factor.by])} mit einem Faktor multipliziert."
        )
    return list(filter(None, sentences))


def _charged_on(price: PriceDefinition) -> str:
    """The tariff's own quantity, unless the price's name or its rows say it already."""
    quantity = price.unit.quantity
    if not quantity or quantity.is_built_in or quantity == price.by:
        return ""
    if quantity.name.casefold() in price.name.casefold() or is_a_count(quantity):
        return ""
    return f"Maßgeblich ist die Größe „{quantity.name}“."


def _tiers(price: PriceDefinition) -> str:
    by = price.tiered_by
    if not by:
        return _whole_amount(price)
    if price.tiers == "zones":
        return f"Jeder Preis gilt nur für den Teil {by.wording.part}, der in seine Zone fällt."
    if price.unit.quantity == by:
        return f"Der Preis der erreichten Stufe gilt für {by.wording.whole}."
    return "Es gilt der Preis der erreichten Stufe."


def _whole_amount(price: PriceDefinition) -> str:
    """A price for customers "über 100 kW" would else read like one on the kW beyond 100."""
    for asked in price.when:
        if isinstance(asked, InRange) and asked.above and asked.criterion == price.unit.quantity:
            return f"Der Preis gilt für {asked.criterion.wording.whole}."
    return ""


def _started(price: PriceDefinition, quantity: Quantity) -> str:
    units = [price.unit_of(row) for row in price.row_indices]
    if blocks := [unit.amount_text for unit in units if unit.block]:
        where = " in jeder Zone" if price.tiers == "zones" and len(blocks) > 1 else ""
        return f"Angefangene {german.listing(blocks)} werden{where} voll berechnet."
    if price.unit.per == "MWh":
        return "Jede angefangene Megawattstunde wird voll berechnet."
    if quantity.wording.started and price.unit.size == 1:
        return f"{quantity.wording.started} wird voll berechnet."
    return f"Jede angefangene Einheit ({price.unit.per or quantity.unit}) wird voll berechnet."
