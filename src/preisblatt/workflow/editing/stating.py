"""Making a price that was tried in a forecast a stated one. No assumed value is written."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from preisblatt.findings import Findings, Place, fault
from preisblatt.forecast.outlook import Outlook, assumptions_for
from preisblatt.forecast.tried_prices import FigureKey
from preisblatt.i18n import _
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.dates import find_date
from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.changes.edits import Edit, Value, children_of, edit_of
from preisblatt.tariff.fields.stated_price import STATED_KEYS
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.files.draft import Draft


def state_price(
    draft: Draft, path: Path, outlook: Outlook, price_id: str, reason: str, chain_from: str = ""
) -> None:
    """Add a `stated` entry for each of the price's figures that was tried."""
    tariff, start = outlook.assumptions.real.tariff, outlook.start
    edition = tariff.edition_on(start)
    details = {"reason": reason} | ({"chain_from": chain_from} if chain_from else {})
    own = (
        (key[2], (key[1], figure)) for key, figure in outlook.tried.items() if key[0] == price_id
    )
    for row, figures in grouped(own).items():
        price = edition.networks[figures[0][0]].prices[price_id]
        line = price.line(row).node
        edit = edit_of(tariff.tree, line, "stated", None, beside="base")
        written_on = _first_edition_with(tariff, (price_id, figures[0][0], row), line.get("stated"))
        first_day = max(tariff.terms.valid_from, price.valid_from or date.min, written_on)
        entry = _Entry(start, first_day, details, tariff.networks)
        draft.write(entry.edits(edit, line.get("stated"), dict(figures)))
    _require_as_tried(draft, path, outlook, price_id)


def _first_edition_with(tariff: LoadedTariff, key: FigureKey, stated: Node | None) -> date:
    """The first day of the edition that has written `stated`. Later ones only inherit it."""
    price_id, network, row = key
    for edition in tariff.editions:
        price = edition.networks[network].prices.get(price_id)
        if price and row in price.row_indices and price.line(row).node.get("stated") is stated:
            return edition.start
    return date.min


@dataclass(frozen=True)
class _Entry:
    day: date
    first_day: date  # of an entry that has no date so far
    details: dict[str, str]
    networks: list[str | None]

    def edits(
        self, edit: Edit, stated: Node | None, figures: Mapping[str | None, Decimal]
    ) -> Iterator[Edit]:
        """`edit` leads to `stated`, which may be one figure, by day, or by network."""
        if isinstance(stated, Map) and any(key in self.networks for key in stated):
            for network, figure in figures.items():
                below = replace(edit, keys=(*edit.keys, str(network)))
                yield self._dated(below, stated.get(str(network)), written(figure))
        elif len(figures) == len(self.networks) and len(set(figures.values())) == 1:
            yield self._dated(edit, stated, written(next(iter(figures.values()))))
        else:
            yield self._dated(edit, stated, {str(k): written(own) for k, own in figures.items()})

    def _dated(self, edit: Edit, stated: Node | None, net: Value) -> Edit:
        entry = {"net": net, **self.details}
        if stated and not (isinstance(stated, Map) and stated.keys().isdisjoint(STATED_KEYS)):
            return replace(edit, value={str(self.first_day): stated, str(self.day): entry})
        same_day = (key for key, _entry in children_of(stated) if find_date(str(key)) == self.day)
        return replace(edit, keys=(*edit.keys, str(next(same_day, self.day))), value=entry)


def _require_as_tried(draft: Draft, path: Path, outlook: Outlook, price_id: str) -> None:
    """A tariff may give its stated prices in ways that an entry cannot simply join."""
    guesses = list(outlook.assumptions.guesses.values())
    others = [own for own in outlook.charges if own.subject.partition(".")[0] != price_id]
    with Findings().collect():
        after = Outlook(assumptions_for(draft.tariff(path), outlook.start, guesses), others)
        if _figures(after) == _figures(outlook):
            return
    raise fault("bad-value", Place(""), _("price-cannot-be-stated-here"))


def _figures(outlook: Outlook) -> list[object]:
    """Those of the forecast, and of the real periods before it."""
    real, start = outlook.assumptions.real, outlook.start
    past = [period for period in real.periods_until(start) if period.start < start]
    periods = filter(None, (*past, outlook.before, outlook.period))
    return [(own.key, own.net.figure, own.gross) for period in periods for own in period.quotes]
