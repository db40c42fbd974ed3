"""The table that defines each name in the formulas once, with its values and its source."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

from markupsafe import Markup, escape

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, scope_of, variants
from preisblatt.documents.sheet.clause.sources import PrintedSource, shared_sources, source_of
from preisblatt.documents.wording import formula_html, german, nouns, phrases, windows
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices import statutory
from preisblatt.pricing.prices.trace import FormulaInput
from preisblatt.reading.dates import DAY
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol

UNKNOWN = escape("–")

Figures = list[tuple[str, Markup]]  # each with the prices or networks that it holds in, unless all


@dataclass(frozen=True)
class SymbolRow:
    """A sentence that defines a symbol, with further facts, its base value and current value."""

    scope: str  # where the sign has this meaning, if it has others too
    sign: Markup
    verb: str  # with the article, such as "ist der"
    name: str
    description: str
    facts: list[str]
    base: Figures
    current: Figures


def symbol_rows(
    users: Sequence[PriceInputs], names_in: Callable[[PriceInputs], Iterable[Name]] | None = None
) -> Iterator[SymbolRow]:
    """The rows for the formulas of `users`, in the order in which the names first occur.

    With `names_in`, the table has those names and stands alone, so each row has its source.
    """
    shared = [] if names_in else shared_sources(users)
    by_name = grouped(
        (name, user)
        for user in users
        for name in dict.fromkeys((names_in or names_to_define)(user))
    )
    for name, users_of_name in by_name.items():
        by_meaning = grouped((_meaning(user, name), user) for user in users_of_name)
        for (noun, description), group in by_meaning.items():
            yield SymbolRow(
                scope=scope_of(group, users_of_name),
                sign=formula_html.symbol(name),
                verb=f"{noun.verb('ist', 'sind')} {noun.article}",
                name=noun.name,
                description=description,
                facts=_facts_of_all(group, name, shared),
                base=_figures(group, partial(_base, name=name)),
                current=_figures(group, partial(_current, name=name)),
            )


def names_to_define(inputs: PriceInputs) -> Iterator[Name]:
    """The names that a formula needs defined. X stands for X_0 too."""
    for name, target in inputs.scope.uses(inputs.price.formula):
        if isinstance(target.definition, Symbol) or not _has_own_section(inputs, target.id):
            yield Name(target.id)
        if name.previous:
            yield Name(target.id, previous=True)


def _has_own_section(inputs: PriceInputs, price_id: str) -> bool:
    """Whether a price's own section gives its sign, and the figure that this formula takes."""
    if price_id == inputs.id:
        return True
    found = inputs.given(Name(price_id))
    quotes = inputs.sheet.period.rows_of(price_id, inputs.network)
    return any(q.price.formula and found and found.figure == q.net.figure for q in quotes)


def _meaning(inputs: PriceInputs, name: Name) -> tuple[nouns.Noun, str]:
    """The noun and its description, which must agree for prices and networks to share a row."""
    definition = inputs.scope[name.name].definition
    if isinstance(definition, Symbol):
        noun, description = nouns.of_symbol(definition.name or name.name), ""
        if not name.previous:
            description = _description(inputs, definition)
    else:
        noun, description = nouns.of_price(definition), f"netto in {definition.unit}"
    return noun, phrases.AT_PREVIOUS_ADJUSTMENT if name.previous else description


def _description(inputs: PriceInputs, symbol: Symbol) -> Markup:
    """The tariff's description of a symbol, with its unit and base year."""
    parts = []
    if text := inputs.sheet.inline(symbol.description, inputs.id).strip().removesuffix("."):
        parts.append(Markup(text))
    if unit := statutory.unit_of(symbol):
        parts.append(german.as_html(f"in {unit}"))
    description = Markup(", ").join(parts)
    if year := symbol.base_year.on(inputs.day):
        description += german.as_html(f" ({year} = 100)")
    return description.strip()


def _figures(
    users: Sequence[PriceInputs], figure_in: Callable[[PriceInputs], Markup | None]
) -> Figures:
    return [(scope, figure) for scope, figure in variants(users, figure_in) if figure is not None]


def _base(inputs: PriceInputs, name: Name) -> Markup | None:
    """The base value, if the tariff gives one or the formula uses one."""
    target = inputs.scope[name.name]
    bases_used = (
        used.id for _name, used in inputs.scope.uses(inputs.price.formula) if used.is_base
    )
    has_base = target.definition.base or target.id in bases_used
    if name.previous or not has_base or _has_rows(target.definition):
        return None
    return inputs.figure(Name(name.name + BASE)) or UNKNOWN


def _current(inputs: PriceInputs, name: Name) -> Markup | None:
    if _has_rows(inputs.scope[name.name].definition):
        return None  # The price's own table has a figure for each row.
    return inputs.figure(name) or UNKNOWN


def _has_rows(definition: Symbol | PriceDefinition) -> bool:
    return isinstance(definition, PriceDefinition) and bool(definition.rows)


def _facts_of_all(
    users: Sequence[PriceInputs], name: Name, shared: Collection[PrintedSource]
) -> list[str]:
    """Each fact once. One that holds in some prices or networks only names them."""
    by_fact = grouped((fact, user) for user in users for fact in _facts(user, name, shared))
    facts: list[str] = []
    for fact, group in by_fact.items():
        scope = scope_of(group, users)
        facts.append(Markup("{}: {}").format(scope, fact) if scope else fact)
    return facts


def _facts(inputs: PriceInputs, name: Name, shared: Collection[PrintedSource]) -> Iterator[str]:
    found = inputs.given(name)
    if name.previous:
        yield from _previous_facts(found, inputs.day) if found else ()
    elif symbol := inputs.symbols.get(name.name):
        if found and found.provisional:
            yield phrases.VALUE_IS_PROVISIONAL
        if weights := symbol.month_weights:
            yield phrases.MONTH_WEIGHTS.format(weights="; ".join(map(german.number, weights)))
        yield from _rebasing(symbol, found, inputs.day)
        source = source_of(inputs, name.name)
        if source and source not in shared:
            yield source.sentence(source.remark or phrases.SOURCE)


def _previous_facts(found: FormulaInput, day: date) -> Iterator[str]:
    """Where the value at the previous adjustment comes from."""
    if found.origin == "base":
        yield phrases.PREVIOUS_IS_BASE
    elif not found.mean:
        yield phrases.PREVIOUS_DAY.format(day=german.day(found.day))
        if found.is_set_aside:
            yield phrases.PREVIOUS_BY_FORMULA
    elif found.origin == "key_date":
        yield phrases.PREVIOUS_DAY.format(day=german.day(found.mean.window.start))
    else:
        yield phrases.PREVIOUS_MONTHS.format(months=windows.these_months(found.mean.window))
        if found.symbol and found.has_other_base_year_on(day):
            yield phrases.PREVIOUS_REBASED.format(year=found.symbol.base_year.on(day))


def _rebasing(symbol: Symbol, found: FormulaInput | None, day: date) -> Iterator[str]:
    if found and found.mean and found.mean.chain_factor:
        factor = german.number(found.mean.chain_factor)
        yield phrases.CHAINED.format(year=found.mean.base_year, factor=factor)
    bases = [entry for entry in symbol.base if entry.day <= day]
    if len(bases) > 1:
        before, since = german.number(bases[-2].value), bases[-1].day
        year = symbol.base_year.on(since - DAY)
        if year and year != symbol.base_year.on(since):
            yield phrases.REBASED.format(day=german.day(since), before=f"{before} ({year} = 100)")
        else:
            yield phrases.NEW_BASE_VALUE.format(day=german.day(since), before=before)
