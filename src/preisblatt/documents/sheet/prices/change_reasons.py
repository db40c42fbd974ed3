"""Why a price changed: what each input contributed, and the share of fuel."""

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import input_cell
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import formula_html, german, sentences
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table, with_detail
from preisblatt.pricing.history.changes import Causes, Change, Contribution
from preisblatt.pricing.prices.formula_weights import FormulaWeights
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.units import EUROS_PER_MWH


def reasons_table(sheet: SheetContext, networks: str, change: Change, causes: Causes) -> Table:
    quote = change.quote
    rows = [_contribution(each) for each in causes.contributions]
    remainders = {
        "Zusammenwirken der Größen": causes.interplay,
        "Nicht aus diesen Größen (Basispreis, festgesetzter Preis)": causes.other,
        "Rundung": causes.rounding,
    }
    rows += [Row([name, "", "", Signed(amount)]) for name, amount in remainders.items() if amount]
    rows.append(Row(["Änderung netto", "", "", Signed(change.difference)], "sum"))
    columns = [
        Column("Größe"),
        Column("bisher", "figure"),
        Column("neu", "figure"),
        Column("Beitrag", "key", quote.unit.text),
    ]
    notes = [_share(causes)]
    if quote.unit == EUROS_PER_MWH:
        notes.append("10 €/MWh sind 1 ct/kWh.")
    weight = FormulaWeights(
        sheet.pricer.tariff.networks[quote.network], quote.id, quote.row, sheet.period.start
    ).fuel_weight()
    if weight is not None:
        notes.append(f"Gewicht des Brennstoffs in der Formel: {german.amount(weight, '%')}.")
    return table(f"Gründe: {subject_of(change, networks)}", columns, rows, notes)


def subject_of(change: Change, networks: str) -> str:
    quote = change.quote
    return ", ".join(
        filter(None, (quote.price.name, sentences.row_name(quote.price, quote.row), networks))
    )


def _share(causes: Causes) -> str:
    if causes.fuel_share is None:
        return ""
    what = "der Änderung nach der Formel" if causes.other else "dieser Änderung"
    return Markup("Anteil der Brennstoffkosten an {}: <strong>{}</strong>.").format(
        what, german.amount(causes.fuel_share, "%")
    )


def _rebasing(each: Contribution) -> str:
    """Without this, an index could seem to fall while it raises the price."""
    if each.bases:
        old, new = (german.number(base.figure or 0) for base in each.bases)
        return f"Basiswert bisher {old}, neu {new}"
    definition, mean = each.new.target.definition, each.old.mean
    years = definition.base_year if isinstance(definition, Symbol) else None
    if years and mean and years.on(each.old.day) != years.on(each.new.day):
        return f"beide Werte auf der neuen Basis {years.on(each.new.day)} = 100"
    return ""


def _contribution(each: Contribution) -> Row:
    target = each.new.target
    definition = target.definition
    only_base = target.is_base
    name = Markup("{} ({})").format(
        definition.name or target.id, formula_html.symbol(target.id + ("_0" if only_base else ""))
    )
    fuel = isinstance(definition, Symbol) and definition.role == "fuel"
    unit = unit_of(definition) if isinstance(definition, Symbol) else definition.unit.text
    details = (
        unit,
        "Basiswert" if only_base else "",
        "Brennstoff" if fuel else "",
        _rebasing(each),
    )
    return Row(
        [
            with_detail(name, *details),
            input_cell(each.old),
            input_cell(each.new),
            Signed(each.amount),
        ]
    )
