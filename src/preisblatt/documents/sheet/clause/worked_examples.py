"""Worked examples: the formula, the numbers put in, and the result."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, variants
from preisblatt.documents.wording import formula_html, german, phrases
from preisblatt.pricing.exact import in_full, with_vat
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.display_places import DisplayValue, show_inputs, show_result
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.pricing.prices.trace import Quote, Working
from preisblatt.tariff.formula.tree import Call, Formula, Name, walk


@dataclass(frozen=True)
class WorkedExample:
    """A calculation in steps, each a label and an equation."""

    title: str
    lines: tuple[tuple[str, Markup], ...]
    note: str = ""


def formula_line(name: str, formula: Formula) -> tuple[str, Markup]:
    """The step that states the formula."""
    return "Formel", _equation(name, formula_html.formula(formula.root))


def price_example(
    title: str, quote: Quote, working: Working, places: int | None, live: bool = False
) -> WorkedExample:
    """A price's calculation, from its formula to the gross price."""
    result = show_result(working, quote)
    lines = _lines(quote.id, working, places, result, f"{quote.unit} netto", live)
    net = quote.net
    if net.set_aside is not None:
        charged = Markup("<strong>{}</strong> netto").format(german.amount(net.figure, quote.unit))
        lines.append(("Abgerechnet", charged))
    if net.unrounded is not None:
        gross = german.amount(quote.gross, quote.unit)
        lines.append(("Brutto", Markup("<strong>{}</strong> wie vereinbart").format(gross)))
    elif quote.vat:
        from_unrounded = quote.gross_basis == working.exact and result.value != net.figure
        basis = result if from_unrounded else DisplayValue.of(net.figure)
        lines.append(("Brutto", _gross(quote, basis)))
    return WorkedExample(title, tuple(lines), _note(working, places, result))


def symbol_example(
    title: str,
    name: str,
    working: Working,
    places: int | None,
    unit: str | None,
    live: bool = False,
) -> WorkedExample:
    """A derived symbol's calculation."""
    result = show_result(working)
    lines = _lines(name, working, places, result, unit or "", live)
    return WorkedExample(title, tuple(lines), _note(working, places, result))


def derivations(
    users: Sequence[PriceInputs], names: Collection[str] | None = None
) -> Iterator[WorkedExample]:
    """The working of these derived symbols or of all, once for the prices and networks alike."""
    derived = (
        (name, user)
        for user in users
        for name, symbol in user.symbols.items()
        if symbol.formula and (names is None or name in names)
    )
    for name, group in grouped(derived).items():
        for scope, example in variants(group, partial(_derivation, name=name)):
            yield replace(example, title=german.with_commas(example.title, scope))


def _derivation(inputs: PriceInputs, name: str) -> WorkedExample:
    symbol, found = inputs.symbols[name], inputs.given(Name(name))
    title = f"Herleitung: {symbol.name}"
    if found and found.working:
        return symbol_example(title, name, found.working, inputs.places, unit_of(symbol))
    assert symbol.formula
    return WorkedExample(title, (formula_line(name, symbol.formula),))


def _lines(
    name: str, working: Working, places: int | None, result: DisplayValue, unit: str, live: bool
) -> list[tuple[str, Markup]]:
    lines = [formula_line(name, working.formula)]
    if working.inputs:
        filled = formula_html.formula(working.formula.root, show_inputs(working, places), live)
        lines.append(("Eingesetzt", _equation(name, filled)))
    steps = [formula_html.figure(result)]
    value = working.exact
    for stage in working.stages:
        if stage != value:
            steps.append(formula_html.figure(DisplayValue.of(stage)))
        elif stage is working.stages[-1]:
            steps[-1] = formula_html.figure(DisplayValue.of(stage))
        value = Fraction(stage)
    steps[-1] = _final(steps[-1], unit)
    lines.append(("Ergebnis", _equation(name, Markup(" ≈\u00a0").join(steps))))
    return lines


def _gross(quote: Quote, basis: DisplayValue) -> Markup:
    factor = german.number(in_full(with_vat(1, quote.vat), 2))
    sign = "=" if with_vat(basis.value, quote.vat) == quote.gross and not basis.cut else "≈"
    gross = _final(
        formula_html.figure(DisplayValue.of(quote.gross)),
        f"{quote.unit} mit {quote.vat}\u00a0% USt.",
    )
    return Markup("{} ·\u00a0{} {}\u00a0{}").format(formula_html.figure(basis), factor, sign, gross)


def _final(figure: Markup, unit: str) -> Markup:
    return Markup("<strong>{}</strong>{}").format(figure, f"\u00a0{unit}" if unit else "")


def _equation(name: str, right: Markup) -> Markup:
    return Markup("<span>{}\u00a0=\u00a0</span>{}").format(formula_html.symbol(name), right)


def _note(working: Working, places: int | None, result: DisplayValue) -> str:
    notes = []
    if any(shown.cut for shown in show_inputs(working, places).values()):
        notes.append(phrases.CUT_VALUES)
    elif result.cut and not working.stages:
        notes.append(phrases.RESULT_NOT_ROUNDED)
    if "round" in (node.function for node in walk(working.formula.root) if isinstance(node, Call)):
        notes.append(phrases.ROUND_FUNCTION)
    return " ".join(notes)
