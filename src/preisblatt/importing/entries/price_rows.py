"""A price's figures, sorted into its rows."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.rules.prices.tiers import Tier
from preisblatt.pricing.exact import difference, total
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.text import folded


@dataclass
class PriceLine:
    """One row, or the whole price if it has no rows."""

    tier: Tier | None
    figures: list[PrintedPrice] = field(default_factory=list)

    def of_kind(self, kind: str, *bases: str) -> list[PrintedPrice]:
        return [
            own for own in self.figures if own.kind == kind and (not bases or own.basis in bases)
        ]


def lines_of(figures: Sequence[PrintedPrice]) -> list[PriceLine]:
    """A line without a tier beside lines with one has figures that fit no row."""
    figures = _with_limits(_with_labels(figures))
    keyed = grouped(
        (_key(own.tier), own) for own in figures if not (own.tier and own.tier.position)
    )
    lines = [PriceLine(own[0].tier, own) for own in keyed.values()]
    if all(line.tier and not line.tier.has_label for line in lines):
        lines.sort(key=lambda line: line.tier and line.tier.high or Decimal("Infinity"))
    for figure in figures:
        if position := figure.tier and figure.tier.position:
            lines += [PriceLine(figure.tier) for _n in range(len(lines), position)]
            lines[position - 1].figures.append(figure)
    return lines or [PriceLine(None)]


def _key(tier: Tier | None) -> Hashable:
    if not tier:
        return None
    return folded(tier.excerpt.text) if tier.has_label else ("up to", tier.high)


def _with_labels(figures: Sequence[PrintedPrice]) -> Sequence[PrintedPrice]:
    """Rows of one table that differ only in their labels, such as "Einfamilienhaus"."""
    alike = grouped(
        ((own.table, own.kind, own.basis, own.unit, own.since), own)
        for own in figures
        if own.label and not own.tier and own.kind == "current"
    )
    tables = {
        key[0]
        for key, own in alike.items()
        if len({figure.label.text for figure in own if figure.label}) == len(own) > 1
    }
    return [
        replace(own, tier=Tier(own.label, "label"))
        if own.label and not own.tier and own.table in tables
        else own
        for own in figures
    ]


def _with_limits(figures: Sequence[PrintedPrice]) -> list[PrintedPrice]:
    """ "Die nächsten 75 kW" after "die ersten 25 kW" go up to 100."""
    limits: dict[Tier, Tier] = {}
    reached = Decimal(0)
    for tier in dict.fromkeys(own.tier for own in figures if own.tier and own.tier.high):
        assert tier.high
        reached = total([reached, tier.high]) if tier.is_width else tier.high
        limits[tier] = replace(tier, high=reached)
    return [
        replace(own, tier=limits.get(own.tier, own.tier)) if own.tier else own for own in figures
    ]


def fit_together(lines: Sequence[PriceLine]) -> bool:
    """Whether each row begins where the one before it ends, so that none has been missed."""
    tiers = [line.tier for line in lines if line.tier]
    if len(tiers) < len(lines) or len({tier.by for tier in tiers if tier.by}) != 1:
        return False
    if tiers[0].has_label:
        return True
    reached: Decimal | None = Decimal(0)
    for tier in tiers:
        step = 1000 if re.search("MW", tier.excerpt.text) else 1
        if (
            reached is None
            or tier.is_doubtful
            or not 0 <= difference(tier.low or reached, reached) <= step
        ):
            return False
        reached = tier.high
    return True
