"""A price that the tariff gives as a figure."""

from dataclasses import dataclass
from decimal import Decimal

from preisblatt.findings import Place


@dataclass(frozen=True)
class StatedPrice:
    """A price that was computed elsewhere."""

    net: Decimal
    place: Place
    gross: Decimal | None = None
    gross_place: Place | None = None
    reason: str | None = None
    lost_zeros: bool = False  # A workbook keeps 0,290 as 0,29.
