"""Price sheets for German district heating, from one exact calculation.

The names below are the public API. Everything in the submodules may change.
"""

from preisblatt.api import Cost, CostLine, Price, PriceList, Tariff, check, load
from preisblatt.findings import Finding, PreisblattError

__all__ = [
    "Cost",
    "CostLine",
    "Finding",
    "PreisblattError",
    "Price",
    "PriceList",
    "Tariff",
    "check",
    "load",
]
