"""What a sheet says of the signed one that it replaces."""

from collections.abc import Collection
from datetime import date
from typing import Any, NamedTuple

from preisblatt.documents.wording import german, phrases, sentences

_MOST_LISTED = 8


class CorrectedItem(NamedTuple):
    """One thing that has changed, in German."""

    text: str
    networks: list[str]  # none where it holds for all
    is_a_price: bool


class CorrectionNote(NamedTuple):
    """The words that a document prints."""

    title: str
    text: str
    changes: list[str]
    earlier: "CorrectionNote | None" = None  # the last that changed prices, where this one does not

    @property
    def plain(self) -> str:
        own = "\n".join([f"{self.title}. {self.text}", *self.changes])
        return f"{own}\n\n{self.earlier.plain}" if self.earlier else own


class Correction(NamedTuple):
    dated: date
    replaced_on: date  # when the earlier version was signed
    reason: str
    items: list[CorrectedItem]
    earlier: "Correction | None" = None  # that the replaced version was itself

    @classmethod
    def from_record(cls, record: dict[str, Any], earlier: "Correction | None") -> "Correction":
        dated, replaced_on = (date.fromisoformat(record[key]) for key in ("dated", "replaced_on"))
        items = [CorrectedItem(**item) for item in record["items"]]
        return cls(dated, replaced_on, record["reason"], items, earlier)

    def as_record(self) -> dict[str, Any]:
        days = {"dated": str(self.dated), "replaced_on": str(self.replaced_on)}
        return days | {"reason": self.reason, "items": [item._asdict() for item in self.items]}

    def note(self, networks: Collection[str | None]) -> CorrectionNote | None:
        """For a document of these networks. None if only other networks were corrected."""
        own = self._items_for(networks)
        if self.items and not own:
            return self.earlier.note(networks) if self.earlier else None
        has_prices = any(item.is_a_price for item in own)
        day = "selben Tag" if self.replaced_on == self.dated else german.day(self.replaced_on)
        lead = [phrases.REPLACES_VERSION.format(day=day), self._reason]
        lead.append("" if has_prices else phrases.PRICES_AS_BEFORE)
        note = _note(f"{phrases.CORRECTED_VERSION} vom {german.day(self.dated)}", lead, own)
        if has_prices or not self.earlier:
            return note
        return note._replace(earlier=self.earlier._last_of_prices(networks))

    def _last_of_prices(self, networks: Collection[str | None]) -> CorrectionNote | None:
        own = self._items_for(networks)
        if not any(item.is_a_price for item in own):
            return self.earlier._last_of_prices(networks) if self.earlier else None
        title = phrases.CORRECTED_BEFORE.format(day=german.day(self.dated))
        return _note(title, [self._reason], own)

    def _items_for(self, networks: Collection[str | None]) -> list[CorrectedItem]:
        return [item for item in self.items if not item.networks or {*item.networks} & {*networks}]

    @property
    def _reason(self) -> str:
        return phrases.REASON.format(reason=sentences.ended(self.reason)) if self.reason else ""


def _note(title: str, lead: list[str], items: list[CorrectedItem]) -> CorrectionNote:
    changes = [item.text for item in items]
    if len(changes) > _MOST_LISTED:
        count = len(changes) - _MOST_LISTED + 1
        changes[_MOST_LISTED - 1 :] = [phrases.MORE_CORRECTED.format(count=german.count(count))]
    parts = [*lead, phrases.WHAT_IS_CORRECTED if changes else ""]
    return CorrectionNote(title, " ".join(filter(None, parts)), changes)
