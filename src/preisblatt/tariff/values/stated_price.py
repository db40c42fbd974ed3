"""A price that the tariff gives as a figure."""

from dataclasses import dataclass, replace
from decimal import Decimal

from preisblatt.findings import Place


@dataclass(frozen=True)
class StatedPrice:
    """A price that was computed elsewhere, or agreed. It has `net`, `gross` or both."""

    net: Decimal | None
    place: Place
    gross: Decimal | None = None
    gross_place: Place | None = None
    reason: str | None = None
    chain_from: str | None = None  # "formula" or "stated": what the next adjustment builds on
    shares_reason: bool = False  # with other networks, which have figures of their own
    lost_zeros: bool = False  # A workbook keeps 0,290 as 0,29.
    provisional: bool = False  # It holds until the formula's inputs are known.

    def where_nothing_departs(self) -> "StatedPrice":
        """For a network with the price it would have anyway. A shared reason is not about it."""
        return replace(self, reason=None) if self.shares_reason else self
