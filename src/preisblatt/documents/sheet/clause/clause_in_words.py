"""One price's clause as labelled figures and rules, so that two editions can be compared."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from markupsafe import Markup

from preisblatt.documents.wording import formula_html, german, sentences, who_pays, windows
from preisblatt.documents.wording.tables import with_detail
from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.history.periods import Period
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.tariff.changes.clause_facts import spelled
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula
from preisblatt.tariff.model.effects import OF_THE_CLAUSE, label_of_key
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.quantities import Choice, Criterion

_VAT = {"heat": "Satz für Wärme", "standard": "Regelsatz", "reduced": "ermäßigt", "none": "keine"}
# These keys of a clause have words of their own below. Any other is shown by its declared label.
_WORDED = {
    "formula",
    "base",
    "value",
    "unit",
    "per",
    "vat",
    "when",
    "factor",
    "rows",
    "by",
    "tiers",
}
_WORDED |= {"minimum", "started", "adjusts", "first_adjustment", "round", "window", "weights"}


@dataclass(frozen=True)
class LabelledFigure:
    """A base value or a constant."""

    name: str
    detail: str  # such as "Basiswert"
    sign: str
    unit: str
    value: Decimal = field(compare=False)
    rows: tuple[int | None, ...] = field(default=(), compare=False)  # of a base price: its own

    @property
    def html(self) -> str:
        name = Markup("{} ({})").format(self.name, formula_html.symbol(self.sign))
        return with_detail(name, self.detail, self.unit)

    @property
    def plain(self) -> str:
        name = f"{self.name} ({formula_html.symbol_text(self.sign)})"
        return german.with_commas(name, self.detail, self.unit)


@dataclass
class ClauseInWords:
    """What a period's terms say of one price in one network; nothing if they lack it."""

    price: PriceDefinition | None = None
    formulas: dict[str, Formula] = field(default_factory=dict)  # the price's and derived symbols'
    names: dict[str, str] = field(default_factory=dict)  # of all that the formulas use
    figures: list[LabelledFigure] = field(default_factory=list)
    rules: dict[str, str] = field(default_factory=dict)


def clause_in_words(period: Period, network: str | None, price_id: str, on: date) -> ClauseInWords:
    """With the base values of the day `on`, so that one dated outside an amendment is no change."""
    calculator = period.calculators[network]
    if not (price := calculator.terms.prices.get(price_id)):
        return ClauseInWords()
    clause = ClauseInWords(price, rules=dict(_price_rules(price)))
    if not price.formula:
        return clause
    day = calculator.schedule.adjustments(price_id).latest(on) if price.adjusts else None
    day = day or on
    scope = calculator.terms.scope(price_id)
    clause.formulas[price_id] = price.formula
    for _name, target in scope.uses(price.formula):
        clause.names[target.id] = target.definition.name or target.id
    for row in price.row_indices:
        if (base := price.line(row).base.on(day)) is not None:
            detail, unit = who_pays.row_detail(price, row), f"{price.unit_of(row)} netto"
            clause.figures.append(
                LabelledFigure("Basispreis", detail, price_id + BASE, unit, base, (row,))
            )
    for name, symbol in scope.symbols(price.formula).items():
        if symbol.formula:
            clause.formulas[name] = symbol.formula
        label, unit = clause.names[name], unit_of(symbol) or ""
        if (base := symbol.base.on(day)) is not None:
            clause.figures.append(LabelledFigure(label, "Basiswert", name + BASE, unit, base))
        if symbol.value is not None:
            clause.figures.append(LabelledFigure(label, "fester Wert", name, unit, symbol.value))
        sign = formula_html.symbol_text(name)
        clause.rules |= {f"{sign}: {key}": text for key, text in _symbol_rules(symbol, price, day)}
    return clause


def _price_rules(price: PriceDefinition) -> Iterator[tuple[str, str]]:
    yield "Bezeichnung", price.name
    yield "Einheit", price.unit.text
    yield "Umsatzsteuer", _VAT[price.vat]
    yield "Voraussetzung", who_pays.condition(price.when)
    yield "Abrechnung", who_pays.charging(price)
    factors = [
        f"{who_pays.named(f.customers)}: {german.number(f.value)}" for f in factor_lines(price)
    ]
    yield "Faktoren", "; ".join(factors)
    yield "Stufen", "; ".join(_row(price, index) for index in range(len(price.rows)))
    yield "Letzter Tag", german.day(price.valid_until) if price.valid_until else ""
    if price.formula:
        yield "Anpassung", sentences.adjustment(price)
        yield "Rundung", sentences.rounding(price.round)
    for criterion in price.criteria:
        if not criterion.is_built_in:
            yield criterion.name, _criterion(criterion)
    yield from _other_rules(price)


def _other_rules(definition: PriceDefinition | Symbol) -> Iterator[tuple[str, str]]:
    for key in definition.keys_with(*OF_THE_CLAUSE):
        if key not in _WORDED:
            label, value = (
                label_of_key(type(definition).model_fields[key]),
                getattr(definition, key),
            )
            yield label[0].upper() + label[1:], "ja" if value is True else spelled(value)


def _row(price: PriceDefinition, index: int) -> str:
    remark = " (nach Vereinbarung)" if price.rows[index].on_request else ""
    return who_pays.row_name(price, index) + remark


def _criterion(criterion: Criterion) -> str:
    if isinstance(criterion, Choice):
        words = " oder ".join(text for _option, text in criterion.options)
        default = criterion.default and criterion.text_of(criterion.default)
    else:
        words = f"in {criterion.unit}"
        default = None if criterion.default is None else german.number(criterion.default)
    return f"{words}; ohne Angabe: {default}" if default else words


def _symbol_rules(symbol: Symbol, price: PriceDefinition, day: date) -> Iterator[tuple[str, str]]:
    yield "Bedeutung", symbol.name or ""
    yield "Quelle", symbol.source.name if symbol.source else ""
    if series := symbol.series.on(day):
        yield "Reihe", series.label
    yield "Zeitraum", windows.window(symbol, price.adjusts) if symbol.window else ""
    yield "Gewichte", "; ".join(map(german.number, symbol.month_weights or ()))
    yield "Rundung", sentences.rounding(symbol.round) if symbol.round else ""
    yield from _other_rules(symbol)
