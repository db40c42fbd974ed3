"""What changed since the period before, and why."""

from dataclasses import dataclass
from decimal import Decimal

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.change_reasons import reasons_table, subject_of
from preisblatt.documents.sheet.prices.price_tables import name_of
from preisblatt.documents.wording import german
from preisblatt.documents.wording.tables import Column, Row, Signed, Table, table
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
    title: str
    summary: Table
    reasons: list[Table]
    fuel_shares: list[tuple[str, Decimal]]


def changes_on_sheet(sheet: SheetContext) -> ChangesView | None:
    before = sheet.pricer.before(sheet.period)
    changes = changes_between(sheet.pricer, before, sheet.period) if before else []
    if not before or not any(change.moved for change in changes):
        return None
    sheet.findings.add(*(finding for quote in before.quotes for finding in quote.findings))
    return changes_view(sheet, changes)


def changes_view(sheet: SheetContext, changes: list[Change]) -> ChangesView:
    by_price = [
        (networks, rows)
        for name in dict.fromkeys(change.quote.id for change in changes if change.moved)
        for networks, rows in _by_network(sheet, [c for c in changes if c.quote.id == name])
    ]
    rows = [_row(networks, change) for networks, group in by_price for change in group]
    firsts = [
        (networks, next((c for c in group if c.moved and c.causes), None))
        for networks, group in by_price
    ]
    explained = [(networks, c, c.causes) for networks, c in firsts if c and c.causes]
    return ChangesView(
        f"Was sich zum {german.day(sheet.period.start)} ändert",
        table("", _COLUMNS, rows, _notes(sheet, changes), vat_sentence(changes)),
        [reasons_table(sheet, *each) for each in explained],
        [
            (
                subject_of(change, networks) + " (Änderung nach der Formel)" * bool(causes.other),
                causes.fuel_share,
            )
            for networks, change, causes in explained
            if causes.fuel_share is not None
        ],
    )


def _by_network(sheet: SheetContext, changes: list[Change]) -> list[tuple[str, list[Change]]]:
    def figures(group: list[Change]) -> tuple[object, ...]:
        causes = [
            str(c.amount) for change in group if change.causes for c in change.causes.contributions
        ]
        return *causes, *(tuple(_row("", change).cells) for change in group)

    groups = [(key, [c for c in changes if c.quote.network == key]) for key in sheet.networks]
    return sheet.alike(groups, figures)


def _row(networks: str, change: Change) -> Row:
    old, new, percent = change.old, change.new, change.percent
    return Row(
        [
            name_of(change.quote, networks, change.quote.unit.text),
            old.net.figure if old else "–",
            new.net.figure if new else "entfällt",
            Signed(change.difference),
            "–" if percent is None else Signed(percent),
            old.gross if old else "–",
            new.gross if new else "entfällt",
        ]
    )


def vat_sentence(changes: list[Change]) -> str:
    rates = {(c.old.vat, c.new.vat) for c in changes if c.old and c.new and c.old.vat != c.new.vat}
    return " ".join(
        f"Die Umsatzsteuer {'steigt' if new > old else 'sinkt'} von {old} % auf {new} %."
        for old, new in sorted(rates)
    )


def _notes(sheet: SheetContext, changes: list[Change]) -> list[str]:
    moved = {change.quote.id for change in changes if change.moved}
    compared = {change.quote.id for change in changes}
    groups = {
        "Unverändert": [name for name in sheet.price_ids if name in compared - moved],
        "Ohne Vergleichswert": [name for name in sheet.price_ids if name not in compared],
    }
    return [
        f"{label}: {german.listing(sheet.terms.prices[name].name for name in names)}."
        for label, names in groups.items()
        if names
    ]


def fuel_shares(view: ChangesView) -> str:
    shares = "; ".join(f"{what}: {german.amount(share, '%')}" for what, share in view.fuel_shares)
    return (
        shares
        and f"Anteil der Brennstoffkosten an der Änderung (§ 24 Abs. 4 AVBFernwärmeV) – {shares}."
    )
