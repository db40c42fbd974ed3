"""A price's table of symbols."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date

from markupsafe import Markup, escape

from preisblatt.documents.sheet.clause.price_inputs import Figures, PriceInputs
from preisblatt.documents.wording import formula_html, german, sentences
from preisblatt.pricing.prices import statutory
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.reading.dates import DAY
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import BASE
from preisblatt.tariff.model.symbols import Symbol

_BY_ROW = [("", escape("siehe oben"))]


@dataclass(frozen=True)
class SymbolRow:
    """What the sheet says of one symbol: its meaning, base value and current value."""

    sign: Markup
    name: str
    description: str
    base: Figures
    current: Figures
    facts: list[str] = field(default_factory=list)


def symbol_rows(inputs: PriceInputs, derived_at: Mapping[str, Markup]) -> Iterator[SymbolRow]:
    """A row for the price, and one for each name in its formula.

    `derived_at` links the derived symbols that another section explains.
    """
    names = _names(inputs, inputs.price.formula, derived_at)
    used_ids = [inputs.scope[each.name].id for each in names]
    for name in dict.fromkeys([inputs.id, *used_ids]):
        definition = inputs.scope[name].definition
        base: Figures = []
        if _has_base(inputs, name, names):
            base = inputs.figures(Name(name + BASE), "ohne Angabe")
        if isinstance(definition, Symbol):
            yield _symbol(inputs, name, definition, base, derived_at.get(name))
        else:
            yield _price(inputs, name, definition, base)
        previous = Name(name, previous=True)
        if previous in names:
            yield _previous(inputs, previous, definition)


def _has_base(inputs: PriceInputs, name: str, names: list[Name]) -> bool:
    """Whether the tariff gives a base value, or the formula uses one."""
    definition = inputs.scope[name].definition
    if definition.base:
        return True
    if isinstance(definition, PriceDefinition) and any(row.base for row in definition.rows):
        return True
    return Name(name + BASE) in names and inputs.scope[name + BASE].is_base


def _names(
    inputs: PriceInputs, formula: Formula | None, derived_at: Mapping[str, Markup]
) -> list[Name]:
    """The names in a formula, and in those of the symbols that this section derives."""
    names = list(formula.names if formula else ())
    for name in names:  # The list grows as it is read.
        target = inputs.scope[name.name]
        if (
            isinstance(target.definition, Symbol)
            and target.definition.formula
            and target.id not in derived_at
        ):
            names += [inner for inner in target.definition.formula.names if inner not in names]
    return names


def _price(inputs: PriceInputs, name: str, price: PriceDefinition, base: Figures) -> SymbolRow:
    if price.rows:
        base_by_row = _BY_ROW if base else []
        return SymbolRow(formula_html.symbol(name), price.name, "netto", base_by_row, _BY_ROW)
    if name == inputs.id:
        current = inputs.by_network(lambda quote: escape(german.number(quote.net.figure)))
    else:
        current = inputs.figures(Name(name))
    return SymbolRow(formula_html.symbol(name), price.name, f"netto in {price.unit}", base, current)


def _previous(inputs: PriceInputs, name: Name, definition: Symbol | PriceDefinition) -> SymbolRow:
    has_rows = isinstance(definition, PriceDefinition) and bool(definition.rows)
    return SymbolRow(
        sign=formula_html.symbol(name),
        name=definition.name or "",
        description="bei der vorigen Anpassung",
        base=[],
        current=_BY_ROW if has_rows else inputs.figures(name),
        facts=_previous_facts(inputs, name, definition),
    )


def _previous_facts(
    inputs: PriceInputs, name: Name, definition: Symbol | PriceDefinition
) -> list[str]:
    """Where the value at the previous adjustment comes from."""
    found = inputs.given(name, inputs.first)
    if not found:
        return []
    if found.origin == "base":
        return ["Bei der ersten Anpassung ist das der Basiswert."]
    if not found.mean:
        return [f"Stand {german.day(found.day)}"]
    if found.origin == "key_date":
        return [f"Stichtag: {german.day(found.mean.window.start)}"]
    facts = [german.span(found.mean.window)]
    if isinstance(definition, Symbol):
        year = definition.base_year.on(inputs.day)
        if year != definition.base_year.on(found.day):
            facts.append(f"Neu ermittelt auf der Basis {year} = 100")
    return facts


def _symbol(
    inputs: PriceInputs, name: str, symbol: Symbol, base: Figures, derived_at: Markup | None
) -> SymbolRow:
    return SymbolRow(
        sign=formula_html.symbol(name),
        name=symbol.name or name,
        description=_description(inputs, symbol),
        base=base,
        current=inputs.figures(Name(name)),
        facts=_facts(inputs, name, symbol, derived_at),
    )


def _description(inputs: PriceInputs, symbol: Symbol) -> Markup:
    """The tariff's description of a symbol, with its unit and base year."""
    parts = []
    if text := inputs.sheet.inline(symbol.description, inputs.id):
        parts.append(text)
    if unit := statutory.unit_of(symbol):
        parts.append(german.as_html(f"in {unit}"))
    description = Markup(", ").join(parts)
    if year := symbol.base_year.on(inputs.day):
        description += german.as_html(f" ({year} = 100)")
    return description


def _facts(inputs: PriceInputs, name: str, symbol: Symbol, derived_at: Markup | None) -> list[str]:
    """The lines under a symbol: its periods, weights, rebasing, rounding, role and source."""
    found = inputs.given(Name(name), inputs.first)
    periods = _periods(inputs, symbol)
    if found and found.provisional:
        periods.append("vorläufig")
    weights = []
    if symbol.month_weights:
        listed = "; ".join(german.number(weight) for weight in symbol.month_weights)
        weights.append(f"Gewichte von Januar bis Dezember: {listed}")
    rebasing = list(_rebasing(symbol, found, inputs.day))
    working = []
    if symbol.round and not symbol.window:
        working.append(sentences.rounding(symbol.round))
    if derived_at:
        working.append(Markup("Herleitung in {}").format(derived_at))
    origin = []
    if symbol.role:
        origin.append(sentences.ROLES[symbol.role])
    if source := source_of(symbol, found):
        origin.append(source)
    lines = (periods, weights, rebasing, working, origin)
    return [Markup(" · ").join(line) for line in lines if line]


def _periods(inputs: PriceInputs, symbol: Symbol) -> list[str]:
    period = symbol.base_period.on(inputs.day)
    window = None
    if symbol.window and inputs.first.net.adjusted:
        window = symbol.window.before(inputs.day)
    if window and symbol.has_key_date:
        base = [f"Basis: {german.span(period)}"] if period else []
        return [*base, f"Stichtag: {german.day(window.start)}"]
    if period and period == window:
        return [f"Basis und aktueller Wert: {german.span(period)}"]
    spans = {"Basis": period, "aktuell": window}
    whole = Markup('<span class="whole">{}: {}</span>')
    return [whole.format(label, german.span(span)) for label, span in spans.items() if span]


def source_of(symbol: Symbol, found: FormulaInput | None) -> str:
    """The words that name a symbol's source, with a link if it has one."""
    source = symbol.source
    if source and source.url:
        return "Quelle: " + _link(source.url, source.name)
    if source:
        return f"Quelle: {source.name}"
    if not symbol.statutory:
        return ""
    law = statutory.statutory_tables()[symbol.statutory]
    # The law is not the source of a figure that the tariff has set itself.
    if found and found.origin == "dated" and law.values.on(found.day) != found.figure:
        return "Wert laut Tarif; vgl. " + _link(law.url, law.source)
    return "Quelle: " + _link(law.url, law.source)


def _link(url: str, name: str) -> Markup:
    return Markup('<a href="{}">{}</a>').format(url, german.unbroken(name))


def _rebasing(symbol: Symbol, found: FormulaInput | None, day: date) -> Iterator[str]:
    if found and found.mean and found.mean.chain_factor:
        yield (
            f"Veröffentlicht auf Basis {found.mean.base_year} = 100, umgerechnet mit dem "
            f"Verkettungsfaktor {german.number(found.mean.chain_factor)}"
        )
    bases = [entry for entry in symbol.base if entry.day <= day]
    if len(bases) > 1:
        before, since = bases[-2], bases[-1].day
        year = symbol.base_year.on(since - DAY)
        rebased = year and year != symbol.base_year.on(since)
        earlier = german.number(before.value) + (f" ({year} = 100)" if rebased else "")
        event = "Umbasiert" if rebased else "Neuer Basiswert"
        yield f"{event} zum {german.day(since)}, Basiswert zuvor {earlier}"
