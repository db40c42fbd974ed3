"""How the changes of customers' costs are spread."""

from bisect import bisect_left
from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from preisblatt.documents.wording import german

_LIMITS = tuple(map(Decimal, (-20, -10, -5, 0, 5, 10, 20)))


class Band(NamedTuple):
    """More than one percentage, and up to another. No change at all is a band of its own."""

    above: Decimal | None
    up_to: Decimal | None

    @property
    def name(self) -> str:
        """Such as "über +5 bis +10 %"."""
        if self.above == self.up_to:
            return "0,0 %"
        above = "" if self.above is None else f"über {german.signed(self.above)}"
        up_to = "" if self.up_to is None else f"bis {german.signed(self.up_to)}"
        return f"{above} {up_to}".strip() + " %"


def in_bands(percents: Counter[Decimal]) -> Counter[Band]:
    """The customers in each band that has any, from the lowest on."""
    limits, bands = (None, *_LIMITS, None), Counter[Band]()
    for percent, count in sorted(percents.items()):
        n = bisect_left(_LIMITS, percent)
        bands[Band(limits[n], limits[n + 1]) if percent else Band(Decimal(0), Decimal(0))] += count
    return bands
