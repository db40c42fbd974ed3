"""Amendments: changes of the terms from a day on."""

from collections.abc import Iterator
from typing import Annotated

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Map, Node, is_empty
from preisblatt.tariff.fields.containers import by_date, read_mapping, require_keys
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.readers import reads
from preisblatt.tariff.fields.types import RequiredText
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import Dated

REMOVE = "remove"
PARTS = ("prices", "symbols", "sections", "quantities", "choices")
AMENDED = (*PARTS, "sheet")
KEYS_OF_THE_SHEET = ("body", "omit")


def _read_sheet(node: Node, context: ReadingContext) -> Map:
    return require_keys(read_mapping(node, context), KEYS_OF_THE_SHEET)


_Entries = Annotated[Map | None, reads(read_mapping)]


class Amendment(TariffMapping):
    """What changes in the terms on one day, and why. Its entries are read once they are merged."""

    reason: RequiredText
    prices: _Entries = None
    symbols: _Entries = None
    sections: _Entries = None
    quantities: _Entries = None
    choices: _Entries = None
    sheet: Annotated[Map | None, reads(_read_sheet)] = None

    def conflicts(self) -> Iterator[Finding]:
        if not any(map(str.isalpha, self.reason)):
            yield self.bad("reason", _("reason-needs-words"))
        if not any(getattr(self, part) for part in AMENDED):
            message = _("amendment-changes-nothing", parts=", ".join(AMENDED))
            yield error("missing-key", self.place, message)

    def names(self, part: str, entry_id: str, key: str) -> bool:
        """Whether it sets or removes this key of a price, a symbol or another entry."""
        entries = getattr(self, part) or {}
        entry = entries.get(spelled_as_in(entries, entry_id))
        return isinstance(entry, Map) and key in entry and not is_empty(entry[key])


def read_amendments(node: Node, context: ReadingContext) -> Dated[Amendment]:
    if not isinstance(node, Map) or not all(key[:1].isdigit() for key in node):
        raise wrong_shape(node, _("expected-amendments-by-day"))
    return by_date(lambda entry, _context: Amendment.model_validate(entry, context=context))(
        node, context
    )


def spelled_as_in(entries: dict[str, Node], entry_id: str) -> str:
    """The key of `entries` that means `entry_id`, as CO₂ means CO_2; else `entry_id` itself."""
    return next((key for key in entries if plain_name(key) == plain_name(entry_id)), entry_id)
