"""The whole tariff: its head, its prices, and the symbols that they share."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction

from preisblatt.i18n import _
from preisblatt.importing.claims import LEFT_OUT, Claim, Entry
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.entries.price_vat import gross_rule
from preisblatt.importing.entries.prices import CHOICE, PriceEntry, rounding_of
from preisblatt.importing.entries.symbols import SymbolEntry
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules import head
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.rules.subjects import Use
from preisblatt.importing.text.amounts import unit_in
from preisblatt.importing.text.survey import Survey
from preisblatt.pricing.exact import rounded
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.formula_evaluation import value_or_none
from preisblatt.reading import limits
from preisblatt.reading.dates import find_date
from preisblatt.reading.numbers import find_number
from preisblatt.tariff.changes.edits import Value
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, Name

_OWN_QUANTITIES = {
    "m³": "Wassermenge",
    "m": "Länge",
    "Stunde": "Arbeitszeit",
    "l/h": "Durchfluss",
    "m³/h": "Durchfluss",
    "hl": "Menge",
}
_BY_DAY = ("means", "values", "until")


class TariffEntry(Entry):
    def __init__(self, survey: Survey, answers: Mapping[str, Value]) -> None:
        super().__init__(answers, ())
        self._settle_head(survey)
        self.readings = readings = Readings(survey, find_date(str(self.known("valid_from"))))
        self.prices = {
            name: PriceEntry(readings, name, answers)
            for name in _price_ids(readings)
            if answers.get(f"prices.{name}.name") != LEFT_OUT
        }
        schedules = {name: price.schedule for name, price in self.prices.items()}
        self.symbols = {
            use: SymbolEntry(readings, use, schedules, answers) for use in readings.subjects.uses
        }
        for price in self.prices.values():
            price.finish([self._is_computed(price, line) for line in price.lines])
        self._declare_what_prices_need()
        self.shared: dict[str, SymbolEntry] = {}
        self._place_entries()

    def _settle_head(self, survey: Survey) -> None:
        top = [Claim(None, own) for own in survey.blocks[:1]]
        self.settle("title", head.title_claims(survey.blocks), _("ask-title"), top)
        self.settle("valid_from", head.first_day_claims(survey), _("ask-first-day"), top)
        supplier = Entry(self._answers, ("supplier",))
        supplier.settle("name", head.supplier_claims(survey.blocks), _("ask-supplier"), top)
        for key, claims in grouped(head.address_claims(survey.blocks)).items():
            supplier.take_if_clear(key, claims)
        if not {"street", "postcode", "city"} <= supplier.values.keys():
            supplier.values = {"name": supplier.values["name"]}
        self.put("supplier", self.adopt(("supplier",), supplier))

    def computed(
        self, price: PriceEntry, line: PriceLine, instead: Mapping[str, Decimal] | None = None
    ) -> Fraction | None:
        """What the formula gives with the document's values, unrounded."""
        entry = price.line_entries[price.lines.index(line)]
        base = find_number(str(entry.known("base")))
        first, first_day = find_date(str(price.known("first_adjustment"))), self.readings.first_day
        if first and first_day and first_day < first:
            return None if base is None else Fraction(base)
        earlier = {
            own.amount.value
            for own in self.readings.prices_of(price.id, "other")
            if own.basis == "net"
        }
        known: dict[Name, Decimal | None] = {Name(price.id + BASE): base}
        known[Name(price.id, previous=True)] = earlier.pop() if len(earlier) == 1 else None
        known |= {Name(name): value for name, value in (instead or {}).items()}
        return (
            self._value_of(price.formula, price.id, known, 0)
            if price.formula and price.has_printed_formula
            else None
        )

    def _value_of(
        self, formula: Formula, price_id: str, known: Mapping[Name, Decimal | None], depth: int
    ) -> Fraction | None:
        values = {}
        for name in formula.names if depth < limits.REFERENCE_DEPTH // 4 else ():
            value = known[name] if name in known else self._input(name, price_id, known, depth)
            if value is not None:
                values[name] = Fraction(value)
        return value_or_none(formula.root, values)

    def _input(
        self, name: Name, price_id: str, known: Mapping[Name, Decimal | None], depth: int
    ) -> Fraction | Decimal | None:
        stem = name.name.removesuffix(BASE)
        if other := self.prices.get(stem):
            nets = [value for value, _own in other.lines[0].printed("current", "net")]
            return nets[0] if nets and name == Name(stem) and not other.has_rows else None
        symbol = self.symbols[Use(price_id, stem)]
        if name.name != stem:
            return find_number(str(symbol.known("base")))
        if name.previous:
            earlier = {own.value for own in symbol.printed if own.tense == "previous"}
            return earlier.pop() if len(earlier) == 1 else None
        formula = next((own.formula for own in self.readings.cast.formulas_of(stem)), None)
        value = self._value_of(formula, price_id, known, depth + 1) if formula else symbol.figure
        return None if value is None else rounded(Fraction(value), rounding_of(symbol))

    def _is_computed(self, price: PriceEntry, line: PriceLine) -> bool:
        """A chain must start from a stated price."""
        is_chained = any(name.previous for name in self.readings.cast.names_below(price.id))
        return not is_chained and self.computed(price, line) is not None

    def _declare_what_prices_need(self) -> None:
        quantities: dict[str, Value] = {}
        choices: dict[str, Value] = {}
        for price in self.prices.values():
            if (per := unit_in(price.unit).per) in _OWN_QUANTITIES:
                name = _OWN_QUANTITIES[per]
                quantities[name.lower().replace("ä", "ae")] = {
                    "name": name,
                    "unit": per,
                    "default": "0",
                }
            if price.known("by") == CHOICE:
                key = f"{CHOICE}{len(choices) + 1 if choices else ''}"
                labels = [line.tier.excerpt.text for line in price.lines if line.tier]
                options = {f"option{n}": label for n, label in enumerate(labels, 1)}
                choices[key], price.values["by"] = (
                    {"name": f"Variante ({price.name})", "options": options},
                    key,
                )
            if exact := next(self._grosses_from_exact_nets(price), None):
                self.put("gross_from", "exact_net", exact.amount.excerpt)
        self.values |= {
            key: own for key, own in (("quantities", quantities), ("choices", choices)) if own
        }

    def _grosses_from_exact_nets(self, price: PriceEntry) -> Iterator[PrintedPrice]:
        for line in price.lines:
            for net, _own in line.printed("current", "net")[:1]:
                grosses = line.printed("current", "gross")
                yield from (
                    own
                    for gross, own in grosses
                    if gross_rule(net, gross, price.vat_rate) == "exact_net"
                )

    def _place_entries(self) -> None:
        """A symbol stands once, unless its prices mean different things by it."""
        shared = self.shared
        own_symbols: dict[str, dict[str, Value]] = {}
        for name, entries in grouped(
            (use.symbol, entry) for use, entry in self.symbols.items()
        ).items():
            if all(_terms(entry) == _terms(entries[0]) for entry in entries):
                shared[name] = max(entries, key=_completeness)
            else:
                for entry in entries:
                    price = self.prices[entry.use.price]
                    own_symbols.setdefault(price.id, {})[name] = price.adopt(
                        ("symbols", name), entry
                    )
        for price_id, symbols in own_symbols.items():
            self.prices[price_id].put("symbols", symbols)
        self.put(
            "prices", {name: self.adopt(("prices", name), own) for name, own in self.prices.items()}
        )
        if shared:
            self.put(
                "symbols",
                {name: self.adopt(("symbols", name), own) for name, own in shared.items()},
            )


def _terms(entry: SymbolEntry) -> object:
    return {key: value for key, value in entry.values.items() if key not in (*_BY_DAY, "name")}


def _price_ids(readings: Readings) -> list[str]:
    """Those with a formula or a figure of their own, in the order of the printed prices."""
    printed = [own.price for own in readings.prices if own.kind == "current"]
    with_base = [own.price for own in readings.prices if own.kind == "base"]
    return list(dict.fromkeys([*printed, *readings.cast.formula_ids, *with_base]))


def _completeness(entry: SymbolEntry) -> tuple[int, int]:
    return -len(entry.questions), len(entry.values)
