"""Which statutory table a symbol stands for, by its key or plainly by its name."""

import re
from dataclasses import dataclass
from decimal import Decimal

from preisblatt.pricing.exact import product
from preisblatt.pricing.prices.statutory import StatutoryTable, statutory_tables
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.model.symbols import Symbol

STORAGE_LEVY = re.compile(r"(?i)speicher-?umlage|^gsp?u$")
_BALANCING_LEVY = re.compile(r"(?i)bilanzierungs-?umlage")
_CO2 = r"(?:co.?2|co₂|behg|zertifikat)"
_CO2_PRICE = re.compile(
    rf"(?i)(?:{_CO2}|emissions).{{0,12}}preis|preis.{{0,20}}{_CO2}|^(?:p_?)?co_?2$|^behg$|\bnehs\b"
)
# A base value, a share, or the European scheme's price, which no German statute sets.
_SOMETHING_ELSE = re.compile(
    r"(?i)basis|ausgangs|faktor|anteil|index|\beua?\b|\bets\b|eex|ecarbix|tehg|europ"
)
_LEVY_SCALES = {"ct/kwh": "1", "€/mwh": "10", "eur/mwh": "10", "€/kwh": "0.01", "eur/kwh": "0.01"}


@dataclass(frozen=True)
class TableInUse:
    """A statutory table, and the factor that brings its figures into a symbol's unit."""

    name: str
    scale: Decimal = Decimal(1)

    @property
    def table(self) -> StatutoryTable:
        return statutory_tables()[self.name]


def table_behind(symbol_id: str, symbol: Symbol, value: Decimal) -> TableInUse | None:
    """The table that the symbol names, or that it stands for beyond doubt."""
    if symbol.statutory:
        return TableInUse(symbol.statutory)
    source = symbol.source.name if symbol.source else ""
    about = f"{symbol.description or ''} {source}"
    return table_named(symbol_id, symbol.name or "", about, symbol.unit, value)


def table_named(
    symbol_id: str, name: str, about: str, unit: str | None, value: Decimal
) -> TableInUse | None:
    """The same by the words alone. `about` has all else that is said of the symbol."""
    names = [symbol_id, name]
    about = " ".join([*names, about])
    if symbol_id.endswith(BASE) or _SOMETHING_ELSE.search(about):
        return None
    if any(map(_CO2_PRICE.search, names)):
        is_per_tonne = 10 <= value <= 200 and "wh" not in (unit or "").casefold()
        return TableInUse("co2_price") if is_per_tonne else None
    if any(map(STORAGE_LEVY.search, names)):
        return _levy("gas_storage_levy", unit, value)
    if any(map(_BALANCING_LEVY.search, names)):
        slp = _levy("balancing_levy_slp", unit, value)
        is_slp = "slp" in about.casefold() or (slp and _has(slp, value))
        return slp if is_slp else _levy("balancing_levy_rlm", unit, value)
    return None


def _levy(name: str, unit: str | None, value: Decimal) -> TableInUse | None:
    if unit:
        scale = _LEVY_SCALES.get(unit.casefold().replace("cent", "ct"))
        return TableInUse(name, Decimal(scale)) if scale else None
    in_each_unit = [TableInUse(name, Decimal(scale)) for scale in _LEVY_SCALES.values()]
    return next((used for used in in_each_unit if _has(used, value)), TableInUse(name))


def _has(used: TableInUse, value: Decimal) -> bool:
    """Whether the levy has ever been `value`."""
    return any(
        entry.value and product(entry.value, used.scale) == value for entry in used.table.values
    )
