"""What one letter says about several contracts of a customer."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from preisblatt.documents.sheet.clause.amendment import AmendmentView
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Table
from preisblatt.findings import Findings
from preisblatt.notices.letter import waiver
from preisblatt.notices.letter.content import Mailing, framing_texts, letter_context
from preisblatt.notices.letter.delivery_points import (
    PricedContract,
    delivery_table,
    intervals_of,
    sums_of,
)
from preisblatt.notices.letter.instalment import InstalmentTerms, instalment_terms
from preisblatt.notices.letter.price_table import price_table
from preisblatt.notices.letter.replacement import Replacement
from preisblatt.notices.letter.shape import LetterShape, ShownPrices
from preisblatt.notices.letter.slots import SUMMARY, cost_slots, customer_slots, instalment_slots
from preisblatt.notices.letter.text_blocks import TextBlocks
from preisblatt.pricing.exact import percent_change, total
from preisblatt.pricing.grouping import grouped

T = TypeVar("T")


class SheetPrices(NamedTuple):
    """The prices that the customer pays under one of the sheets."""

    name: str  # empty where there is only one
    prices: Table
    fuel_shares: str
    amendment: AmendmentView | None


def by_sheet(contracts: Sequence[PricedContract]) -> list[PricedContract]:
    """One for each sheet that applies, with all prices in its shape that any of them pays.

    The tariff's own come first.
    """
    groups = grouped(((own.shape.contract, own.shape.network), own) for own in contracts)
    merged = [own[0]._replace(shape=_merged([one.shape for one in own])) for own in groups.values()]
    return sorted(merged, key=lambda own: bool(own.shape.contract))


def _merged(shapes: list[LetterShape]) -> LetterShape:
    shown = [shape.shown for shape in shapes]
    earlier = _union(own.rows if own.earlier_rows is None else own.earlier_rows for own in shown)
    return shapes[0]._replace(
        shown=ShownPrices(_union(own.rows for own in shown), (), (), (), earlier),
        fees=_union(shape.fees for shape in shapes),
        has_instalment=True,
        causes=(),
    )


def _union(parts: Iterable[tuple[T, ...]]) -> tuple[T, ...]:
    return tuple(dict.fromkeys(one for part in parts for one in part))


def collected_context(contracts: Sequence[PricedContract], mailing: Mailing) -> dict[str, Any]:
    """The first sheet's letter, with all that differs from one about a single contract."""
    sheets = by_sheet(contracts)
    contexts = [letter_context(own.change, own.shape, mailing) for own in sheets]
    changes = [own.change.changes_in(own.shape) for own in sheets]
    names = [_name_among(own, sheets) for own in sheets]
    parts = [
        SheetPrices(name, price_table(own), context["fuel_shares"], context["amendment"])
        for name, own, context in zip(names, changes, contexts, strict=True)
    ]
    findings, first = Findings(), sheets[0].change
    networks = list(dict.fromkeys(own.shape.network for own in sheets))
    words = TextBlocks(first.pricer, first.after, findings, networks)
    amendment = next((part.amendment for part in parts if part.amendment), None)
    every_change = [change for own in changes for change in own]
    context = contexts[0] | {
        **framing_texts(words, every_change, amendment, _replacement(contracts)),
        **_instalments(contracts, mailing),
        "title": (first.pricer.tariff.whole or first.pricer.tariff).terms.title,
        "network": None if networks[1:] else contexts[0]["network"],
        "names_contract": False,
        "details": [],
        "basis": "",
        "delivery_points": delivery_table(contracts),
        "sheets": parts,
        "enclosures": _enclosures(names, contexts, mailing),
    }
    findings.raise_errors()
    if sheets[1:] and mailing.has_enclosure:
        context["where"] = phrases.SHEETS_ARE_ENCLOSED
    return context


def _name_among(sheet: PricedContract, sheets: list[PricedContract]) -> str:
    if not sheets[1:]:
        return ""
    return sheet.sheet_name or f"Tarif {sheet.change.pricer.terms.title.removeprefix('Tarif ')}"


def _enclosures(names: list[str], contexts: list[dict[str, Any]], mailing: Mailing) -> list[str]:
    count = int(mailing.has_enclosure)  # Each list begins with its sheet.
    sheets = [
        f"{title} ({name})" if name else title
        for name, context in zip(names, contexts, strict=True)
        for title in context["enclosures"][:count]
    ]
    return [*sheets, *_union(context["enclosures"][count:] for context in contexts)]


def _instalments(contracts: Sequence[PricedContract], mailing: Mailing) -> dict[str, Any]:
    """A day is named only if it holds for all."""
    change, intervals = contracts[0].change, intervals_of(contracts)
    settings, start = change.pricer.terms.notices, change.after.start
    times = {own.shape.instalments_a_year for own in contracts if own.shape.has_instalment}
    days = {instalment_terms(settings, start, mailing.dated, own).first_due for own in times}
    interval, first_due = (next(iter(own)) if len(own) == 1 else "" for own in (intervals, days))
    return {
        "has_instalments": bool(intervals),
        "instalment_changes": any(own.shape.instalment_changes for own in contracts),
        "instalment_terms": InstalmentTerms(interval, first_due),
    }


def _replacement(contracts: Sequence[PricedContract]) -> Replacement | None:
    """Whatever was wrong for any of the contracts."""
    if not (found := [own.shape.replaces for own in contracts if own.shape.replaces]):
        return None
    return Replacement(
        dated=max(own.dated for own in found),
        wrong=tuple(key for key in phrases.WRONG_IN_LETTER if any(key in r.wrong for r in found)),
        has_other_prices=any(own.has_other_prices for own in found),
        reason=" ".join(dict.fromkeys(own.reason for own in found if own.reason)),
    )


def collected_values(contracts: Sequence[PricedContract]) -> dict[str, str]:
    """The slots of a single letter, with the sums of all contracts."""
    customer, sums = contracts[0].customer, sums_of(contracts)
    count, percent = german.number(len(contracts)), percent_change(sums.new_cost, sums.old_cost)
    values = customer_slots(customer, f"{count} Verträgen") | {"contract": f"{count} Verträge"}
    values |= cost_slots(sums.old_cost, sums.new_cost, percent)
    values |= instalment_slots(sums.old_instalment, sums.new_instalment)
    summary = phrases.COLLECTED_SUMMARY if sums.change else phrases.COLLECTED_SUMMARY_SAME
    values[SUMMARY] = summary.format(
        count="beiden" if len(contracts) == 2 else count,
        amount=german.amount(sums.change.copy_abs(), "€"),
        more="mehr" if sums.change > 0 else "weniger",
        old=values["old_cost"],
        new=values["new_cost"],
        percent="" if percent is None else f" ({values['percent']})",
    )
    values[SUMMARY] += _waivers_in_words(contracts)
    return values


def _waivers_in_words(contracts: Sequence[PricedContract]) -> str:
    """A paragraph for each sheet that has a waiver."""
    sheets, paragraphs = by_sheet(contracts), []
    for sheet in sheets:
        own = [one for one in contracts if one.sheet_name == sheet.sheet_name]
        if saving := total(one.impact.saving for one in own):
            is_assumed = any(one.shape.basis != "own" for one in own)
            waivers, name = sheet.change.waivers_in(sheet.shape), _name_among(sheet, sheets)
            words = waiver.in_words(waivers, sheet.change.after.start, saving, is_assumed)
            paragraphs.append(f"{name}: {words}" if name else words)
    return "".join(f"\n\n{own}" for own in paragraphs)
