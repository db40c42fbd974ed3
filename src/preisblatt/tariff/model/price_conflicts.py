"""Faults between the keys of one price that are each well-formed."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.model.rows import faults_in_rows
from preisblatt.tariff.values.conditions import can_both_hold
from preisblatt.tariff.values.units import Unit

if TYPE_CHECKING:
    from preisblatt.tariff.model.prices import PriceDefinition


def check(price: "PriceDefinition") -> Iterator[Finding]:
    yield from _doubtful_points(price)
    yield from _misplaced_keys(price)
    if price.valid_from and price.valid_until and price.valid_until < price.valid_from:
        yield price.bad("valid_until", _("'valid_until' lies before 'valid_from'."))
    if not price.rows:
        return
    row_faults = list(_rows(price))
    yield from row_faults
    yield from _tiers(price)
    yield from _row_units(price)
    if not row_faults:
        yield from _payable(price)


def _doubtful_points(price: "PriceDefinition") -> Iterator[Finding]:
    """1.370 ct/kWh has three places, but 1.370 € a year is hardly meant that way."""
    texts: list[Text] = []
    for row in price.row_indices:
        line = price.line(row)
        for key in ("base", "stated"):
            if key in line.node and may_be_thousands(price.unit_of(row)):
                texts += texts_in(line.node[key])
    if price.formula and may_be_thousands(price.unit):
        numbers = re.findall(r"(?<![\w.,])[\d.,]+", str(price.node["formula"]))
        texts += [Text.at(number, price.formula.place) for number in numbers]
    for text in texts:
        if has_doubtful_point(text):
            yield from ambiguous(text, text.place).findings


def may_be_thousands(unit: Unit) -> bool:
    """Whether a price in this unit can be so large that 1.200 may mean twelve hundred."""
    if not unit.quantity or unit.is_one_off or unit.block or unit.per == "MW":
        return True
    return not unit.quantity.is_built_in


def _misplaced_keys(price: "PriceDefinition") -> Iterator[Finding]:
    for key in ("minimum", "started", "per"):
        if key in price.node and not price.counted_quantity:
            yield price.bad(key, _("'{key}' needs a price that goes by a quantity.", key=key))
    for key in ("base", "stated"):
        if price.rows and key in price.node:
            yield price.bad(key, _("In a price with rows, '{key}' belongs into each row.", key=key))
    for key in ("by", "tiers"):
        if not price.rows and key in price.node:
            yield price.bad(key, _("'{key}' needs '{other}' beside it.", key=key, other="rows"))


def _rows(price: "PriceDefinition") -> Iterator[Finding]:
    has_limits = any(row.up_to is not None for row in price.rows)
    if not price.by and (has_limits or not price.unit.is_one_off):
        message = _("Say what the rows go by: 'by: kW', kWh, m², meter, or an id of your own.")
        yield price.bad("rows", message)
    else:
        yield from faults_in_rows(price, price.by, price.rows)


def _tiers(price: "PriceDefinition") -> Iterator[Finding]:
    by = price.tiered_by
    if by and not price.tiers:
        message = _(
            "Say how the rows are charged: 'tiers: steps' (everything at the row reached) "
            "or 'tiers: zones' (each slice at its own row)."
        )
        yield price.bad("rows", message)
    if price.tiers != "zones":
        return
    if not by:
        yield price.bad("tiers", _("Zones need rows that go by a quantity."))
    elif price.unit.quantity not in (None, by):
        yield price.bad(
            "tiers", _("Zones by {by} need a price per {by}, or flat amounts.", by=by.id)
        )


def _row_units(price: "PriceDefinition") -> Iterator[Finding]:
    for unit in (row.unit for row in price.rows if row.unit):
        if unit.is_one_off != price.unit.is_one_off:
            yield price.bad("rows", _("One-off fees and recurring charges need separate prices."))
        elif unit.quantity not in (None, price.counted_quantity) and price.by:
            message = _(
                "A row in {unit} does not fit a price in {other}.", unit=unit, other=price.unit
            )
            yield price.bad("rows", message)


def _payable(price: "PriceDefinition") -> Iterator[Finding]:
    """Some customer must meet the condition and reach a row with a figure."""
    if not price.row_indices:
        message = _("Every row is on request. Give one a figure, or say it in a text instead.")
        yield price.bad("rows", message)
        return
    rows = [price.customers_of(row) for row in price.row_indices]
    if not any(row is None or can_both_hold(price.when, (row,)) for row in rows):
        message = _(
            "This condition can never hold for a row that has a figure. Change it, or the rows."
        )
        yield price.bad("when", message)
