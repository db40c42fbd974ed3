"""The fields of a special contract's form, each beside what the tariff has."""

from datetime import date
from typing import NamedTuple

from preisblatt.documents.wording import german, who_pays
from preisblatt.tariff.contracts.contract import ContractColumn
from preisblatt.tariff.forms.labels import label_for
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.rows import PriceRow
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.workflow.editing.contract_rows import ContractRows


class ContractField(NamedTuple):
    header: str
    label: str
    unit: str = ""
    hint: str = ""
    is_a_figure: bool = False


def contract_fields(tariff: LoadedTariff, rows: ContractRows) -> list[ContractField]:
    return [_field(tariff, column) for column in rows.columns]


def _field(tariff: LoadedTariff, column: ContractColumn) -> ContractField:
    key, since = column
    editions = [tariff.edition_on(since), *tariff.editions]
    edition = next(own for own in editions if key.way_in(own.as_written.node))
    name, unit, holder = _described(edition.as_written, column)
    kind = label_for(["Symbol" if key.symbol else "PriceDefinition"], key.key).label
    kind = kind.removesuffix(", netto")  # The unit says so.
    when = "" if since == date.min else f"ab {german.short_day(since)}"
    label = german.with_commas(name, f"{kind} {when}".strip())
    if key.key != "base":
        return ContractField(str(column), label)
    usual = holder.base.on(max(since, tariff.terms.valid_from))
    hint = "" if usual is None or tariff.terms.networks else f"Im Tarif: {german.number(usual)}"
    return ContractField(str(column), label, unit, hint, is_a_figure=True)


def _described(
    terms: TariffTerms, column: ContractColumn
) -> tuple[str, str, PriceDefinition | PriceRow | Symbol]:
    """The name, the unit and the definition of what the column is about."""
    price_id, row, name, _key = column.key
    if name:
        symbol = (terms.prices[price_id] if price_id else terms).symbols[name]
        return german.with_symbol(symbol.name or name, name), symbol.unit or "", symbol
    price = terms.prices[price_id or ""]
    return who_pays.figure_name(price, row), f"{price.unit_of(row).text} netto", price.line(row)
