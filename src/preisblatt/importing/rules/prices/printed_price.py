"""One printed figure of a price, with all that the words around it say."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from preisblatt.importing.rules.prices.net_or_gross import Basis
from preisblatt.importing.rules.prices.tiers import Tier
from preisblatt.importing.text.amounts import Amount, UnitParts, unit_in
from preisblatt.importing.text.excerpts import Excerpt

# "other" is a figure of another day, and "vat" the tax by itself.
FigureKind = Literal["current", "base", "other", "vat"]


@dataclass(frozen=True)
class PrintedPrice:
    price: str
    amount: Amount
    kind: FigureKind
    basis: Basis
    unit: UnitParts
    words: Excerpt  # its row, or its part of a sentence
    tier: Tier | None = None
    since: date | None = None  # the day or year that its words name
    is_free_of_vat: bool = False
    label: Excerpt | None = None  # of its row in a table
    table: int | None = None


def unit_from(words: Sequence[Excerpt], tiers: Sequence[Tier] = ()) -> UnitParts:
    """The nearest words count. "bis 50.000 kWh/a" is no unit."""
    unit = UnitParts()
    for own in words:
        text = own.text
        for tier in (tier for tier in tiers if tier.by):
            text = text.replace(tier.excerpt.text, " ")
        found = unit_in(text)
        if unit.money and found.money and (unit.per or unit.time) and not unit.fits(found):
            continue  # It is another figure's.
        is_flat = unit.money and unit.time and not unit.per
        unit = unit.filled_from(found._replace(per="") if is_flat and found.money else found)
    return unit
