"""A price's figures, sorted into its rows."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise

from preisblatt.importing.entries.price_units import in_unit
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.rules.prices.tiers import Tier
from preisblatt.importing.text.amounts import unit_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.pricing.exact import difference, total
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.numbers import written
from preisblatt.reading.text import folded


@dataclass
class PriceLine:
    """One row, or the whole price if it has no rows."""

    tier: Tier | None
    unit: str  # the price's; empty while that is a question
    figures: list[PrintedPrice] = field(default_factory=list)

    def of_kind(self, kind: str, *bases: str) -> list[PrintedPrice]:
        return [
            own for own in self.figures if own.kind == kind and (not bases or own.basis in bases)
        ]

    def printed(self, kind: str, *bases: str) -> list[tuple[Decimal, PrintedPrice]]:
        """With their values in the price's unit. Those printed in it count before any other."""
        found = [
            (value, own)
            for own in self.of_kind(kind, *bases)
            if (value := in_unit(own, self.unit)) is not None
        ]
        return [pair for pair in found if pair[1].unit.fits(unit_in(self.unit))] or found

    @property
    def head(self) -> dict[str, str]:
        """The keys that say whom a row is for, and the unit of a flat amount."""
        head, unit = {}, unit_in(self.unit)
        if self.tier and self.tier.has_label:
            head["label"] = self.tier.excerpt.text
        elif self.tier and self.tier.high is not None:
            head["up_to"] = written(self.tier.high)
        own = next((figure.unit for figure in self.figures if figure.kind != "vat"), None)
        if own and not own.per and unit.per:
            head["unit"] = own.filled_from(unit)._replace(per="").text
        return head


def lines_of(figures: Sequence[PrintedPrice], unit: str) -> list[PriceLine]:
    """A line without a tier beside lines with one has figures that fit no row."""
    figures = _with_bases_in_order(_with_limits(_with_labels(figures)))
    keyed = grouped(
        (_key(own.tier), own) for own in figures if not (own.tier and own.tier.position)
    )
    lines = [PriceLine(own[0].tier, unit, own) for own in keyed.values()]
    if all(line.tier and not line.tier.has_label for line in lines):
        lines.sort(key=lambda line: (line.tier and line.tier.high) or Decimal("Infinity"))
    for figure in figures:
        if position := figure.tier and figure.tier.position:
            lines += [PriceLine(figure.tier, unit) for _n in range(len(lines), position)]
            lines[position - 1].figures.append(figure)
    return lines or [PriceLine(None, unit)]


def _key(tier: Tier | None) -> Hashable:
    if not tier:
        return None
    return folded(tier.excerpt.text) if tier.has_label else ("up to", tier.high)


def _with_labels(figures: Sequence[PrintedPrice]) -> Sequence[PrintedPrice]:
    """Rows of one table that differ only in their labels, such as "Wohnungszähler"."""
    current = [
        own
        for own in figures
        if own.label and own.kind == "current" and (not own.tier or own.tier.has_label)
    ]
    alike = grouped(((own.table, own.basis, own.unit, own.since), own) for own in current)
    tables = {
        key[0]: "meter" if any(figure.tier for figure in own) else "label"
        for key, own in alike.items()
        if len({figure.label for figure in own}) == len(own) > 1
        and not all(figure.tier for figure in own)
    }
    return [
        replace(own, tier=Tier(_without_name(own.label), tables[own.table]))
        if own.label and own.table in tables
        else own
        for own in figures
    ]


def _without_name(label: Excerpt) -> Excerpt:
    name = re.match(r"\w+(?:preis|entgelt|gebühr)(?: \(?[A-Z]P\)?)?[ ,:]+(?=\S)", label.text)
    return label.part(name.end()) if name else label


def _with_bases_in_order(figures: list[PrintedPrice]) -> list[PrintedPrice]:
    """A list of base prices has one for each row, if they rise and fall as the rows' prices do."""
    bases = [own for own in figures if own.kind == "base" and not own.tier]
    rows = list(
        {_key(own.tier): own for own in figures if own.kind == "current" and own.tier}.values()
    )
    steps = [
        [one.amount.value < other.amount.value for one, other in pairwise(own)]
        for own in (bases, rows)
    ]
    if len(bases) < 2 or steps[0] != steps[1]:
        return figures
    tiers = {base: row.tier for base, row in zip(bases, rows, strict=True)}
    return [replace(own, tier=tiers[own]) if own in tiers else own for own in figures]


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
