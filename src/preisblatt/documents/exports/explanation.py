"""A price's trace as plain text, for `--explain`."""

from collections.abc import Iterator
from fractions import Fraction

from preisblatt.documents.wording import who_pays
from preisblatt.i18n import translated as _
from preisblatt.pricing.prices.calculator import PriceCalculator
from preisblatt.pricing.prices.display_places import (
    DisplayValue,
    places_for,
    show,
    show_input,
    show_inputs,
    show_result,
)
from preisblatt.pricing.prices.formula_evaluation import evaluate
from preisblatt.pricing.prices.trace import FormulaInput, Quote, Working
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.tree import Call, Group, as_text, walk

_STEP_PLACES = 8


def explain(calculator: PriceCalculator, quote: Quote) -> str:
    """A price's formula, inputs, roundings and result, a line for each."""
    net, places = quote.net, places_for([quote])
    lines = [f"{calculator.label(quote.id, quote.row)}: {who_pays.price_name(quote.price)}"]
    if net.working:
        lines += _working(quote.id, net.working, show_result(net.working, quote), places)
        for name, given in quote.inputs.items():
            lines.append(f"  {name} = {_number(show_input(given, places))}  ({_origin(given)})")
            lines += (f"  {line}" for line in _details(str(name), given, places))
    elif net.origin == "base":
        lines.append("  " + _("The base price applies."))
    if net.stated:
        lines.append("  " + _("Stated at {place}.", place=net.stated.place))
        if net.unrounded is not None:
            exact = _exact(net.unrounded)
            lines.append(
                "  " + _("The gross price is agreed. Costs use its net, {net}.", net=exact)
            )
        if net.stated.reason:
            lines.append("  " + _("Reason: {reason}", reason=net.stated.reason))
    result = _(
        "net {net}, gross {gross} {unit} with {vat} % VAT, since {day}",
        net=written(net.figure),
        gross=written(quote.gross),
        unit=quote.unit,
        vat=quote.vat,
        day=net.since,
    )
    return "\n".join([*lines, f"  {result}"])


def _working(
    name: str, working: Working, result: DisplayValue, places: int | None
) -> Iterator[str]:
    indent = " " * (len(name) + 3)
    numbers = {key: _operand(shown) for key, shown in show_inputs(working, places).items()}
    yield f"  {name} = {working.formula}"
    if numbers:
        yield f"{indent}= {as_text(working.formula.root, numbers)}"
    yield f"{indent}= " + " ≈ ".join([_number(result), *map(written, working.stages)])
    for node in walk(working.formula.root):
        if isinstance(node, Group | Call) and node is not working.formula.root:
            yield f"  {as_text(node)} = {_exact(evaluate(node, working.values))}"


def _details(name: str, given: FormulaInput, places: int | None) -> Iterator[str]:
    if given.working:
        yield from _working(name, given.working, show_result(given.working), places)
    if mean := given.mean:
        values = [f"{observed.span}: {_exact(observed.value)}" for observed in mean.observations]
        yield "  " + "; ".join(values)
        factor = f" * {written(mean.chain_factor)}" if mean.chain_factor else ""
        yield "  " + _("mean: {mean}", mean=_exact(mean.raw) + factor)


def _origin(given: FormulaInput) -> str:
    origins = {
        "base": _("base value"),
        "constant": _("constant"),
        "dated": _("the tariff's value on {day}", day=given.day),
        "statutory": _("statutory value on {day}", day=given.day),
        "mean": _("mean stated for {day}", day=given.day),
        "series": _("mean of {window}", window=given.mean and given.mean.window),
        "monthly": _("mean of {window}", window=given.mean and given.mean.window),
        "key_date": _("in force on {day}", day=given.mean and given.mean.window.start),
        "formula": _("derived"),
        "price": _("net price on {day}", day=given.day),
    }
    return origins[given.origin] + (", " + _("provisional") if given.provisional else "")


def _exact(value: Fraction) -> str:
    return _number(show(value, _STEP_PLACES))


def _operand(shown: DisplayValue) -> str:
    return f"({_number(shown)})" if shown.value < 0 or shown.figure is None else _number(shown)


def _number(shown: DisplayValue) -> str:
    if shown.figure is None:
        return str(shown.value)
    return written(shown.figure) + ("…" if shown.cut else "")
