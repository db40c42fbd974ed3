"""The supplier's own parts of a letter: texts, signers and enclosures."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Annotated

from preisblatt.findings import Finding
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import List, Map, Node
from preisblatt.tariff.fields.containers import by_date, read_mapping
from preisblatt.tariff.fields.context import ReadingContext, unknown_key, wrong_shape
from preisblatt.tariff.fields.readers import prepares
from preisblatt.tariff.fields.types import OptionalText, RequiredText
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.values.dated import Dated

OPENINGS = ("up", "down", "mixed", "changed", "vat_only", "unchanged")


def as_list(node: Node, _context: ReadingContext) -> list[Node]:
    """One item may stand without a list."""
    return node if isinstance(node, List) else [node]


class LetterTexts(TariffMapping):
    """Text blocks that replace the letter's own."""

    subject: OptionalText = None
    up: OptionalText = None
    down: OptionalText = None
    mixed: OptionalText = None
    changed: OptionalText = None
    vat_only: OptionalText = None
    unchanged: OptionalText = None
    reasons: OptionalText = None
    instalment: OptionalText = None
    closing: OptionalText = None
    signature: OptionalText = None
    announcement: OptionalText = None


class Signer(TariffMapping):
    """Someone whose name stands under the letter."""

    name: RequiredText
    role: OptionalText = None
    image: OptionalText = None

    @classmethod
    def short_form(cls) -> str:
        return "name"


class LetterEnclosure(TariffMapping):
    """A PDF that goes out with the letters, such as a flyer."""

    file: RequiredText
    name: OptionalText = None

    @classmethod
    def short_form(cls) -> str:
        return "file"

    @property
    def file_name(self) -> str:
        return PureWindowsPath(self.file).name  # It takes either kind of slash.

    @property
    def title(self) -> str:
        """What the letter calls it."""
        return self.name or title_of(self.file)


def title_of(file: str) -> str:
    stem = PureWindowsPath(file).stem.replace("_", " ")
    return stem[:1].upper() + stem[1:]


class NetworkMailing(TariffMapping):
    """What the letters about one price change say and enclose."""

    texts: LetterTexts = LetterTexts.model_construct()
    enclosures: Annotated[tuple[LetterEnclosure, ...], prepares(as_list)] = ()


def _read_networks(node: Node, context: ReadingContext) -> Map:
    networks = read_mapping(node, context)
    for key in networks:
        if key not in context.networks:
            context.report(unknown_key(key, networks.key_places[key], context.networks))
    return networks


class ChangeMailing(NetworkMailing):
    """The same for all networks, and what single networks have beside it."""

    networks: Annotated[dict[str, NetworkMailing], prepares(_read_networks)] = {}

    def conflicts(self) -> Iterator[Finding]:
        for network in self.networks.values():
            if network.texts.announcement:
                yield network.texts.bad("announcement", _("announcement-is-for-all-networks"))


def read_mailings(node: Node, context: ReadingContext) -> Dated[ChangeMailing]:
    if not isinstance(node, Map) or not all(key[:1].isdigit() for key in node):
        raise wrong_shape(node, _("expected-mailings-by-day"))
    read = by_date(lambda entry, _context: ChangeMailing.model_validate(entry, context=context))
    return read(node, context)
