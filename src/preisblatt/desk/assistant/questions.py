"""What the assistant asks for, and its answers as prices and symbols."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from preisblatt.desk.answers import Answers
from preisblatt.desk.assistant.pasted_formula import pasted_formula, stems_of
from preisblatt.documents.wording import german
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.scope import BASE

SUPPLIER = {
    "name": "Name des Unternehmens",
    "street": "Straße und Hausnummer",
    "postcode": "Postleitzahl",
    "city": "Ort",
    "phone": "Telefon",
    "email": "E-Mail",
    "website": "Website",
    "seat": "Sitz",
    "register_entry": "Registergericht und Nummer",
    "directors": "Geschäftsführung",
}
UNITS = ("ct/kWh", "€/MWh", "€/kW/a", "€/kW/Monat", "€/m²/a", "€/m²/Monat", "€/a", "€/Monat")
# The months on whose first days a price is adjusted.
ADJUSTMENTS = {
    "1": "jährlich zum 1. Januar",
    "4": "jährlich zum 1. April",
    "7": "jährlich zum 1. Juli",
    "10": "jährlich zum 1. Oktober",
    "1 7": "zum 1. Januar und 1. Juli",
    "4 10": "zum 1. April und 1. Oktober",
    "1 4 7 10": "vierteljährlich",
    "": "sobald sich ein Wert der Formel ändert",
}
KINDS = {
    "mean": "Ein Index, gemittelt über mehrere Monate",
    "dated": "Der Wert, der am Tag der Anpassung gilt",
    "co2": "Der CO₂-Preis nach dem Brennstoffemissionshandelsgesetz",
    "constant": "Eine feste Zahl",
}
ROLES = {"fuel": "Brennstoffkosten", "cost": "Andere Kosten", "market": "Wärmemarkt"}
ROUNDINGS = {"": "nicht", "1": "auf eine Stelle"} | {n: f"auf {n} Stellen" for n in "2345"}
YEARS = {"0": "desselben Jahres", "1": "des Vorjahres", "2": "des vorletzten Jahres"}
MONTHS = {str(n): german.day(date(2000, n, 1), "MMMM") for n in range(1, 13)}


@dataclass
class AskedPrice:
    id: str
    name: str
    unit: str
    base: Decimal | None
    formula: Formula | None
    months: list[int]  # of its adjustments
    places: str


@dataclass
class AskedSymbol:
    id: str
    has_base: bool
    month: int  # of the adjustment that its averaging period is told for
    has_other_days: bool = False

    @property
    def field(self) -> str:
        """How the names of its fields begin."""
        return f"z-{self.id}"


def asked_prices(answers: Answers) -> list[AskedPrice]:
    """The prices of the form's rows, but for those that were left empty."""
    prices: list[AskedPrice] = []
    for row in range(price_rows(answers)):
        if answers[f"p{row}-base"] or answers[f"p{row}-formula"]:
            prices.append(_asked_price(answers, f"p{row}", [price.id for price in prices]))
    if not prices:
        answers.faults["p0-base"] = "Geben Sie mindestens einen Preis an."
    return prices


def is_on_the_prices_page(field: str) -> bool:
    return not field.startswith("z-")


def price_rows(answers: Answers) -> int:
    return sum(1 for field in answers.fields if re.fullmatch(r"p\d+-name", field))


def _asked_price(answers: Answers, row: str, taken: list[str]) -> AskedPrice:
    name = answers.required(f"{row}-name")
    symbol, formula = answers.read(f"{row}-formula", pasted_formula) or ("", None)
    symbol = symbol or re.sub(r"^\d+|[\W_]", "", name) or f"P{len(taken) + 1}"
    if symbol in taken:
        field = f"{row}-formula" if formula else f"{row}-name"
        answers.faults[field] = (
            f"Ein anderer Preis heißt schon {symbol}. Jeder braucht sein eigenes Zeichen."
        )
    is_chained = bool(formula and Name(symbol, previous=True) in formula.names)
    if not formula or is_chained or Name(symbol + BASE) in formula.names:
        answers.required(f"{row}-base")
    elif answers.has(f"{row}-base"):
        answers.faults[f"{row}-base"] = (
            f"Die Formel enthält kein {symbol}0. Ergänzen Sie es, oder leeren Sie dieses Feld."
        )
    if is_chained and not answers.has("first_adjustment"):
        answers.faults["first_adjustment"] = "Eine Formel mit dem vorigen Preis braucht diesen Tag."
    months = answers[f"{row}-adjusts"] if answers[f"{row}-adjusts"] in ADJUSTMENTS else ""
    return AskedPrice(
        id=symbol,
        name=name,
        unit=answers[f"{row}-unit"],
        base=answers.number(f"{row}-base"),
        formula=formula,
        months=[int(month) for month in months.split()] if formula else [],
        places=answers[f"{row}-places"] or "2",
    )


def asked_symbols(prices: list[AskedPrice]) -> list[AskedSymbol]:
    """What the formulas name besides the prices, each once."""
    symbols: dict[str, AskedSymbol] = {}
    price_ids = {price.id for price in prices}
    for price in prices:
        names = [name.name for name in price.formula.names] if price.formula else []
        for name in names:
            if not price_ids.isdisjoint([name, *stems_of(name)]):
                continue
            stem = name.removesuffix(BASE) if name.removesuffix(BASE) in names else name
            new = AskedSymbol(stem, False, min(price.months, default=1))
            symbol = symbols.setdefault(stem, new)
            symbol.has_base |= stem != name
            symbol.has_other_days |= price.months != [symbol.month]
    return list(symbols.values())


def window_of(answers: Answers, symbol: AskedSymbol) -> tuple[int, int] | None:
    """The number of months that are averaged, and of those between them and the adjustment."""
    ends = []
    for end in ("first", "last"):
        month, year = answers[f"{symbol.field}-{end}-month"], answers[f"{symbol.field}-{end}-year"]
        if month not in MONTHS or year not in YEARS:
            answers.faults[f"{symbol.field}-{end}-month"] = "Wählen Sie Monat und Jahr."
            return None
        ends.append(int(month) - 12 * int(year))
    first, last = ends
    if last < first or last >= symbol.month:
        answers.faults[f"{symbol.field}-last-month"] = (
            "Der letzte Monat darf nicht vor dem ersten liegen und muss vor der Anpassung enden."
        )
        return None
    return last - first + 1, symbol.month - last - 1
