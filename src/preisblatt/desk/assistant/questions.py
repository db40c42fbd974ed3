"""What the assistant asks for, and what it makes of a pasted formula."""

import re
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from preisblatt.desk.answers import Answers
from preisblatt.documents.wording import german
from preisblatt.findings import Place
from preisblatt.tariff.formula.parser import is_name, parse_formula, plain_name
from preisblatt.tariff.formula.tree import Formula, Name, Product, renamed, walk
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

_BASE_ENDINGS = (BASE, "0", "_o", "o")
_NOW = "_?(?:1|n|t|neu|aktuell)"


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

    @property
    def field(self) -> str:
        """How the names of its fields begin."""
        return f"z-{self.id}"


def pasted_formula(text: str) -> tuple[str, Formula]:
    """The price's own symbol, and the formula with `L0` and `L1` written as `L_0` and `L`.

    A name like a base value that belongs to nothing stays as it is, and is asked for by itself.
    """
    left, _equals, right = text.rpartition("=")
    formula = parse_formula(re.sub(r"(?<=\s)x(?=\s)", "*", right).strip(), Place(""))
    names = [each.name for each in formula.names]
    meant: dict[str, str] = {}
    alone: dict[str, str] = {}
    for name in names:
        stems = [stem for stem in _stems(name) if stem]
        pairs = [(stem, n) for stem in stems for n in names if n != name and _is_now(n, stem)]
        if pairs:
            stem, present = min(pairs, key=lambda pair: len(pair[1]))
            meant |= {name: stem + BASE, present: stem}
        elif stems and name not in _divisors(formula):
            alone[name] = stems[0]
    base, symbol = _own_base(plain_name(left.strip()), alone)
    meant |= {base: symbol + BASE}
    changed = {each: Name(meant.get(each.name, each.name), each.previous) for each in formula.names}
    return symbol if is_name(symbol) else "", renamed(formula, changed)


def _stems(name: str) -> list[str]:
    """What `name` could be the base value of."""
    return [name.removesuffix(ending) for ending in _BASE_ENDINGS if name.endswith(ending)]


def _is_now(name: str, stem: str) -> bool:
    """Whether `name` is the present value of `stem`."""
    return bool(re.fullmatch(f"{re.escape(stem)}(?:{_NOW})?", name))


def _divisors(formula: Formula) -> set[str]:
    products = (node for node in walk(formula.root) if isinstance(node, Product))
    below = (part for each in products for sign, part in each.parts if sign == "/")
    return {node.name for part in below for node in walk(part) if isinstance(node, Name)}


def _own_base(left: str, alone: dict[str, str]) -> tuple[str, str]:
    """The name of the price's base among those that stand `alone`, if any, and its symbol."""
    for name, stem in alone.items():
        if _is_now(left, stem):
            return name, stem
    certain = [(name, stem) for name, stem in alone.items() if re.search(r"\D0$", name)]
    return certain[0] if len(certain) == 1 and not left else ("", re.sub("_?neu$", "", left))


def asked_prices(answers: Answers) -> list[AskedPrice]:
    """The prices of the form's rows, but for those that were left empty."""
    prices: list[AskedPrice] = []
    for row in range(price_rows(answers)):
        if answers[f"p{row}-base"] or answers[f"p{row}-formula"]:
            prices.append(_asked_price(answers, f"p{row}", [each.id for each in prices]))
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
    if not formula or Name(symbol + BASE) in formula.names:
        answers.required(f"{row}-base")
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
        names = [each.name for each in price.formula.names] if price.formula else []
        for name in names:
            if not price_ids.isdisjoint([name, *_stems(name)]):
                continue
            stem = name.removesuffix(BASE) if name.removesuffix(BASE) in names else name
            new = AskedSymbol(stem, False, min(price.months, default=1))
            symbols.setdefault(stem, new).has_base |= stem != name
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
