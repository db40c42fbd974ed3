"""Price sheets for German district heating, from one exact calculation.

The names below are the public API. Everything in the submodules may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from preisblatt.findings import Finding, PreisblattError

if TYPE_CHECKING:
    from preisblatt.api import Cost, CostLine, Price, PriceList, Tariff, check, load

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


def __getattr__(name: str) -> Any:
    # Imported on first use: workers start sooner, and the command line hears Ctrl-C from the start.
    if name in __all__:
        return getattr(import_module("preisblatt.api"), name)
    raise AttributeError(f"module 'preisblatt' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
