"""The trace as JSON. Numbers are strings with a decimal point and all their places."""

import json
from decimal import Decimal
from fractions import Fraction
from typing import Any

from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.exact import terminating
from preisblatt.pricing.prices.trace import FormulaInput, Mean, Quote, Working
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.conditions import OneOf, Requirement


def as_json(data: object, compact: bool = False) -> str:
    """JSON that is indented and ends its last line, or with `compact` is one bare line."""
    if compact:
        return json.dumps(data, ensure_ascii=False, default=_plain)
    return json.dumps(data, ensure_ascii=False, indent=2, default=_plain) + "\n"


def _plain(value: object) -> str:
    if isinstance(value, Fraction) and (figure := terminating(value)) is not None:
        value = figure  # One that never ends stays a fraction, such as 3047/24.
    return f"{value:f}" if isinstance(value, Decimal) else str(value)


def quote_data(quote: Quote) -> dict[str, Any]:
    """A price's figures, for JSON."""
    return {
        "id": quote.id,
        "network": quote.network,
        "row": None if quote.row is None else quote.row + 1,
        "unit": quote.unit.text,
        "since": quote.net.since,
        "net": quote.net.figure,
        "gross": quote.gross,
        "vat": quote.vat,
        "provisional": quote.net.provisional,
        **terms_data(quote.price),
    }


def terms_data(price: PriceDefinition) -> dict[str, Any]:
    """Who pays a price and how, as far as the tariff says more than its unit and rows do."""
    data: dict[str, Any] = {}
    if price.when:
        data["when"] = {asked.criterion.id: _requirement(asked) for asked in price.when}
    if price.unit.quantity and not price.unit.quantity.is_built_in:
        data["per"] = price.unit.quantity.id
    if price.once:
        data["once"] = True
    if price.factor:
        rows = [
            {"when": _requirement(line.customers), "value": line.value}
            for line in factor_lines(price)
        ]
        data["factor"] = {"by": price.factor.by.id, "rows": rows}
    if on_request := [number for number, row in enumerate(price.rows, 1) if row.on_request]:
        data["on_request"] = on_request
    return data


def _requirement(requirement: Requirement) -> object:
    if isinstance(requirement, OneOf):
        return list(requirement.options)
    return {"above": requirement.above, "up_to": requirement.up_to}


def trace_data(quote: Quote) -> dict[str, Any]:
    """Where a net price comes from, for JSON."""
    net = quote.net
    return {
        "origin": net.origin,
        "reason": net.stated.reason if net.stated else None,
        "working": _working(net.working) if net.working else None,
    }


def _working(working: Working) -> dict[str, Any]:
    """A formula with its result and its inputs.

    Derived symbols stand beside the inputs that they use, each once.
    """
    inputs = {str(name): _input(given) for name, given in working.all_inputs().items()}
    return {**_result(working), "inputs": inputs}


def _result(working: Working) -> dict[str, Any]:
    return {"formula": str(working.formula), "exact": working.exact, "rounded": working.stages}


def _input(given: FormulaInput) -> dict[str, Any]:
    value = given.value if given.figure is None else given.figure
    data: dict[str, Any] = {"value": value, "origin": given.origin, "on": given.day}
    if given.mean:
        data |= _mean(given.mean)
    if given.working:
        data |= _result(given.working)
    return data


def _mean(mean: Mean) -> dict[str, Any]:
    return {
        "window": mean.window,
        "mean": mean.raw,
        "chain_factor": mean.chain_factor,
        "weights": mean.weights,
        "values": {str(observed.span): observed.figures for observed in mean.observations},
        "provisional": [observed.span for observed in mean.observations if observed.provisional],
    }
