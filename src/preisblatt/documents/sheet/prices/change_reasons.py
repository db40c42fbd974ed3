"""Why a price changed: what each input contributed, and the share of fuel."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.clause.price_inputs import input_cell
from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_notes import limit_note
from preisblatt.documents.wording import formula_html, german, phrases, who_pays
from preisblatt.documents.wording.reasons import input_name
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table, with_detail
from preisblatt.pricing.history.causes import Causes, Contribution
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.waivers import change_of_waiver
from preisblatt.pricing.prices.formula_weights import FormulaWeights
from preisblatt.pricing.prices.statutory import unit_of
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.values.units import EUROS_PER_MWH

_WAIVERS = {
    "waiver": "Unser Verzicht",
    "other_waiver": "Änderung unseres Verzichts",
    "waiver_ends": "Ende unseres Verzichts",
}


class Reason(NamedTuple):
    """One part of a price's change: an input's contribution, or a remainder."""

    name: str
    amount: Decimal
    remark: str = ""


@dataclass(frozen=True)
class ExplainedChange:
    """The change of one price, split into its reasons."""

    subject: str  # the price, its row and its networks
    unit: str
    causes: Causes
    reasons: list[Reason]
    table: Table


def explain_change(
    sheet: SheetContext, networks: str, change: Change, causes: Causes
) -> ExplainedChange:
    """The reasons for a change, and the table that sums them up."""
    quote = change.quote
    subject = german.with_commas(who_pays.figure_name(quote.price, quote.row), networks)
    contributions = [Reason(input_name(part), part.amount) for part in causes.contributions]
    remainders = _remainders(change, causes)
    rows = [*map(_contribution_row, causes.contributions), *map(_remainder_row, remainders)]
    rows.append(Row(["Änderung netto", "", "", Signed(change.difference)], "sum"))
    columns = [
        Column("Ursache"),
        Column("bisher", "figure"),
        Column("neu", "figure"),
        Column("Wirkung", "key", quote.unit.text),
    ]
    reasons_table = table(f"Gründe: {subject}", columns, rows, _notes(sheet, change, causes))
    return ExplainedChange(
        subject, quote.unit.text, causes, contributions + remainders, reasons_table
    )


def _remainders(change: Change, causes: Causes) -> list[Reason]:
    """The parts of the change that no single input accounts for."""
    remainders = [
        Reason("Zusammenwirken mehrerer Werte", causes.interplay),
        _beside_the_formula(change, causes.other),
        Reason("Rundung", causes.rounding),
    ]
    remainders = [reason for reason in remainders if reason.amount]
    if causes.amendment is not None:
        name = "Neue Klausel" if causes.is_split else "Neue Klausel und Indexwerte zusammen"
        remainders.append(Reason(name, causes.amendment))
    return remainders


def _beside_the_formula(change: Change, amount: Decimal) -> Reason:
    if kind := change_of_waiver(change.old, change.new, amount):
        return Reason(_WAIVERS[kind], amount)
    return Reason("Sonstiges", amount, "Basispreis, festgesetzter Preis")


def _remainder_row(reason: Reason) -> Row:
    name = f"{reason.name} ({reason.remark})" if reason.remark else reason.name
    return Row([name, "", "", Signed(reason.amount)])


def _notes(sheet: SheetContext, change: Change, causes: Causes) -> list[str]:
    quote = change.quote
    notes = [
        _amendment_note(causes),
        _fuel_share_note(causes) if change.has_fuel_share else "",
        limit_note(quote),
    ]
    if quote.unit == EUROS_PER_MWH:
        notes.append(phrases.TEN_EUROS_ARE_A_CENT)
    terms = sheet.period.terms_in(quote.network)
    weight = FormulaWeights(terms, quote.id, quote.row, sheet.period.start).fuel_weight()
    if weight is not None:
        is_new = causes.amendment is not None
        phrase = phrases.FUEL_WEIGHT_IN_NEW_FORMULA if is_new else phrases.FUEL_WEIGHT
        notes.append(phrase.format(weight=german.amount(weight, "%")))
    return notes


def _amendment_note(causes: Causes) -> str:
    if causes.amendment is None:
        return ""
    if not causes.is_split:
        return phrases.CHANGE_CANNOT_BE_SPLIT
    if causes.contributions:
        return phrases.OLD_CLAUSE_AND_NEW
    return "" if causes.other else phrases.OLD_CLAUSE_CHANGES_NOTHING


def _fuel_share_note(causes: Causes) -> str:
    if causes.fuel_share is None:
        return ""
    phrase = phrases.FUEL_SHARE_BY_FORMULA if causes.other else phrases.FUEL_SHARE_OF_THIS_CHANGE
    if causes.amendment is not None:
        phrase = phrases.FUEL_SHARE_BY_OLD_CLAUSE
    share = Markup("<strong>{}</strong>").format(german.amount(causes.fuel_share, "%"))
    return Markup(phrase).format(share=share)


def _rebasing(contribution: Contribution) -> str:
    """The remark on an input's new base.

    Without this, an index could seem to fall while it raises the price.
    """
    if contribution.bases:
        before, after = (german.number(base.figure or 0) for base in contribution.bases)
        return phrases.BASE_VALUE_CHANGES.format(old=before, new=after)
    old, new = contribution.old, contribution.new
    if new.symbol and old.mean and new.has_other_base_year_on(old.day):
        return phrases.BOTH_ON_NEW_BASE.format(year=new.symbol.base_year.on(new.day))
    return ""


def _contribution_row(part: Contribution) -> Row:
    return Row([input_label(part), input_cell(part.old), input_cell(part.new), Signed(part.amount)])


def input_label(contribution: Contribution) -> str:
    """An input's name and sign, with its unit and what else a reader must know."""
    target = contribution.new.target
    symbol = formula_html.symbol(target.id + BASE if target.is_base else target.id)
    name = Markup("{} ({})").format(input_name(contribution), symbol)
    details = [unit_of(target.definition)]
    if target.is_base:
        details.append("Basiswert")
    if contribution.is_fuel:
        details.append("Brennstoff")
    details.append(_rebasing(contribution))
    return with_detail(name, *details)
