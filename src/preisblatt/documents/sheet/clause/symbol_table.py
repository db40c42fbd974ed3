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
    sign: Markup
    name: str
    description: str
    base: Figures
    current: Figures
    facts: list[str] = field(default_factory=list)


def symbol_rows(inputs: PriceInputs, derived_at: Mapping[str, Markup]) -> Iterator[SymbolRow]:
    """`derived_at` links the derived symbols that another section explains."""
    names = _names(inputs, inputs.price.formula, derived_at)
    for name in dict.fromkeys([inputs.id, *(inputs.scope[each.name].id for each in names)]):
        definition = inputs.scope[name].definition
        row_bases = isinstance(definition, PriceDefinition) and any(
            row.base for row in definition.rows
        )
        has_base = (
            definition.base
            or row_bases
            or (Name(name + BASE) in names and inputs.scope[name + BASE].is_base)
        )
        base = inputs.figures(Name(name + BASE), "ohne Angabe") if has_base else []
        if isinstance(definition, Symbol):
            yield _symbol(inputs, name, definition, base, derived_at.get(name))
        else:
            yield _price(inputs, name, definition, base)
        if (previous := Name(name, previous=True)) in names:
            yield _previous(inputs, previous, definition)


def _names(
    inputs: PriceInputs, formula: Formula | None, derived_at: Mapping[str, Markup]
) -> list[Name]:
    names = list(formula.names if formula else ())
    for name in names:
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
        return SymbolRow(formula_html.symbol(name), price.name, "netto", base and _BY_ROW, _BY_ROW)
    if name == inputs.id:
        current = inputs.by_network(lambda quote: escape(german.number(quote.net.figure)))
    else:
        current = inputs.figures(Name(name))
    return SymbolRow(formula_html.symbol(name), price.name, f"netto in {price.unit}", base, current)


def _previous(inputs: PriceInputs, name: Name, definition: Symbol | PriceDefinition) -> SymbolRow:
    found, facts = inputs.given(name, inputs.first), []
    if found and found.origin == "base":
        facts.append("Bei der ersten Anpassung ist das der Basiswert.")
    elif found and found.mean:
        facts.append(german.span(found.mean.window))
        if isinstance(definition, Symbol) and definition.base_year.on(
            found.day
        ) != definition.base_year.on(inputs.day):
            facts.append(f"Neu ermittelt auf der Basis {definition.base_year.on(inputs.day)} = 100")
    elif found:
        facts.append(f"Stand {german.day(found.day)}")
    current = (
        _BY_ROW
        if isinstance(definition, PriceDefinition) and definition.rows
        else inputs.figures(name)
    )
    return SymbolRow(
        formula_html.symbol(name),
        definition.name or "",
        "bei der vorigen Anpassung",
        [],
        current,
        facts,
    )


def _symbol(
    inputs: PriceInputs, name: str, symbol: Symbol, base: Figures, derived_at: Markup | None
) -> SymbolRow:
    found = inputs.given(Name(name), inputs.first)
    unit, year = statutory.unit_of(symbol), symbol.base_year.on(inputs.day)
    words = [
        inputs.sheet.inline(symbol.description, inputs.id),
        german.as_html(f"in {unit}" if unit else ""),
    ]
    description = Markup(", ").join(filter(None, words)) + (
        german.as_html(f" ({year} = 100)") if year else ""
    )
    weights = "; ".join(map(german.number, symbol.month_weights or ()))
    lines = (
        [*_periods(inputs, symbol), "vorläufig" if found and found.provisional else ""],
        [f"Gewichte von Januar bis Dezember: {weights}" if weights else ""],
        list(_rebasing(symbol, found, inputs.day)),
        [
            sentences.rounding(symbol.round) if symbol.round and not symbol.window else "",
            Markup("Herleitung in {}").format(derived_at) if derived_at else "",
        ],
        [sentences.ROLES.get(symbol.role or "", ""), source_of(symbol, found)],
    )
    facts: list[str] = [Markup(" · ").join(filter(None, line)) for line in lines if any(line)]
    return SymbolRow(
        formula_html.symbol(name),
        symbol.name or name,
        description,
        base,
        inputs.figures(Name(name)),
        facts,
    )


def _periods(inputs: PriceInputs, symbol: Symbol) -> list[str]:
    period = symbol.base_period.on(inputs.day)
    window = (
        symbol.window.before(inputs.day) if symbol.window and inputs.first.net.adjusted else None
    )
    if period and period == window:
        return [f"Basis und aktueller Wert: {german.span(period)}"]
    spans = {"Basis": period, "aktuell": window}
    whole = Markup('<span class="whole">{}: {}</span>')
    return [whole.format(label, german.span(span)) for label, span in spans.items() if span]


def source_of(symbol: Symbol, found: FormulaInput | None) -> str:
    link = Markup('{}<a href="{}">{}</a>')
    if (source := symbol.source) and source.url:
        return link.format("Quelle: ", source.url, german.unbroken(source.name))
    if source or not symbol.statutory:
        return f"Quelle: {source.name}" if source else ""
    law = statutory.statutory_tables()[symbol.statutory]
    # The law is not the source of a figure that the tariff has set itself.
    own = found and found.origin == "dated" and law.values.on(found.day) != found.figure
    return link.format(
        "Wert laut Tarif; vgl. " if own else "Quelle: ", law.url, german.unbroken(law.source)
    )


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
