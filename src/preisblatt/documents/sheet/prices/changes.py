"""What changed since the period before: the summary of old and new prices."""

from dataclasses import dataclass

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.change_reasons import ExplainedChange, explain_change
from preisblatt.documents.sheet.prices.price_names import former_limits, name_of
from preisblatt.documents.wording import german, nouns, phrases, who_pays
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.changes import Change, changes_between

_COLUMNS = (
    Column("Preisbestandteil"),
    Column("bisher", "figure", "netto"),
    Column("neu", "figure", "netto"),
    Column("Änderung", "figure", "netto"),
    Column("in %", "figure", "netto"),
    Column("bisher", "figure", "brutto"),
    Column("neu", "key", "brutto"),
)


@dataclass(frozen=True)
class ChangesView:
    """The changes of one day as the templates take them."""

    title: str
    summary: Table
    explained: list[ExplainedChange]

    @property
    def reasons(self) -> list[Table]:
        return [change.table for change in self.explained]

    @property
    def has_contributions(self) -> bool:
        return any(change.causes.contributions for change in self.explained)

    @property
    def fuel_shares(self) -> bool:
        """Whether any change has a share of fuel, whose method must then be stated."""
        return any(change.causes.fuel_share is not None for change in self.explained)


def changes_on_sheet(sheet: SheetContext) -> ChangesView | None:
    """The changes against the period before; None if there is none, or no price moved."""
    before = sheet.pricer.before(sheet.period)
    if not before:
        return None
    # A page of the site has the quotes of one network alone.
    of_all = changes_between(sheet.pricer, before, sheet.pricer.on(sheet.period.start))
    changes = [change for change in of_all if change.quote.network in sheet.networks]
    if not any(change.needs_explaining for change in changes):
        return None
    for quote in before.quotes:
        sheet.findings.add(*quote.findings)
    return changes_view(sheet, changes)


def changes_view(sheet: SheetContext, changes: list[Change]) -> ChangesView:
    """All rows of the prices that moved, with the reasons for each price's first moving row."""
    rows = []
    explained = []
    moved_ids = dict.fromkeys(change.quote.id for change in changes if change.needs_explaining)
    for price_id in moved_ids:
        for networks, group in sheet.alike(
            changes_by_network(sheet, changes, price_id), _figures_of
        ):
            rows += [_row(networks, change) for change in group]
            for change in group:
                if change.needs_explaining and change.causes:
                    explained.append(explain_change(sheet, networks, change, change.causes))
                    break
    summary = table("", _COLUMNS, rows, _notes(sheet, changes), vat_sentence(changes))
    return ChangesView(f"Was sich zum {german.day(sheet.period.start)} ändert", summary, explained)


def changes_by_network(
    sheet: SheetContext, changes: list[Change], price_id: str
) -> list[tuple[str | None, list[Change]]]:
    """Each network with its changes in the rows of a price."""
    own = grouped(
        (change.quote.network, change) for change in changes if change.quote.id == price_id
    )
    return [(network, own.get(network, [])) for network in sheet.networks]


def _figures_of(changes: list[Change]) -> tuple[object, ...]:
    """What must agree for networks to share the rows of a price."""
    rows = []
    contributions = []
    for change in changes:
        quote = change.quote
        name = who_pays.figure_name(quote.price, quote.row)
        old = (change.old.net.figure, change.old.gross) if change.old else None
        new = (change.new.net.figure, change.new.gross) if change.new else None
        rows.append((name, former_limits(change), quote.unit.text, quote.net.provisional, old, new))
        if change.causes:
            # As text, so that the places must agree too.
            contributions += [str(part.amount) for part in change.causes.contributions]
            contributions.append(str(change.causes.amendment))
    return tuple(rows), tuple(contributions)


def _row(networks: str, change: Change) -> Row:
    old, new, percent = change.old, change.new, change.percent
    return Row(
        [
            name_of(change.quote, former_limits(change), networks, change.quote.unit.text),
            old.net.figure if old else "–",
            new.net.figure if new else "entfällt",
            Signed(change.difference),
            "–" if percent is None else Signed(percent),
            old.gross if old else "–",
            new.gross if new else "entfällt",
        ]
    )


def vat_sentence(changes: list[Change]) -> str:
    """The sentences on new VAT rates. They name the prices, unless the law has changed."""
    steps = grouped(
        ((c.old.vat, c.new.vat), c) for c in changes if c.old and c.new and c.old.vat != c.new.vat
    )
    sentences = []
    for old, new in sorted(steps):
        phrase = phrases.VAT_RISES if new > old else phrases.VAT_FALLS
        if not any(change.has_new_vat_by_law for change in steps[old, new]):
            phrase = phrases.VAT_OF_SOME_CHANGES
        prices = nouns.at_each([nouns.of_price(change.quote.price) for change in steps[old, new]])
        sentences.append(phrase.format(prices=german.capitalised(prices), old=old, new=new))
    return " ".join(sentences)


def limits_sentence(changes: list[Change]) -> str:
    """Empty unless steps, zones or conditions have new limits."""
    prices = [nouns.of_price_alone(c.quote.price) for c in changes if c.has_other_limits]
    return (
        phrases.LIMITS_CHANGE.format(prices=german.capitalised(nouns.at_each(prices)))
        if prices
        else ""
    )


def _notes(sheet: SheetContext, changes: list[Change]) -> list[str]:
    moved = {change.quote.id for change in changes if change.needs_explaining}
    compared = {change.quote.id for change in changes}
    other_terms = {change.quote.id for change in changes if change.is_charged_otherwise} - moved
    groups = {
        "Gleicher Preis, neue Bedingungen": [
            name for name in sheet.price_ids if name in other_terms
        ],
        "Unverändert": [name for name in sheet.price_ids if name in compared - moved - other_terms],
        "Ohne Vergleichswert": [name for name in sheet.price_ids if name not in compared],
    }
    notes = [limits_sentence(changes)]
    for label, price_ids in groups.items():
        names = [sheet.price_name(price_id) for price_id in price_ids]
        if names:
            notes.append(f"{label}: {german.listing(names)}.")
    return notes
