"""The terms as they stand from the first day, and after each amendment."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date

from preisblatt.findings import Findings, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.amending import change_by
from preisblatt.tariff.changes.edits import Edit, lay_over
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.texts import IDENTIFIER
from preisblatt.tariff.loading.body_file import with_body_text
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.open_questions import open_questions
from preisblatt.tariff.loading.printed_names import with_own_names
from preisblatt.tariff.model.amendments import Amendment
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.quantities import plain_id

# Keys of the mappings that can stand where a mapping by network can.
_RESERVED = {"net", "gross", "reason", "places", "step", "mode", "months", "gap", "weights"}
_RESERVED |= {"file", "code", "column", "daily", "base_year", "table", "variable"}


@dataclass(frozen=True, eq=False)
class Edition:
    """The terms from one day on, in each network.

    Where the tariff has errors, `networks` lacks the prices and symbols that they touch.
    """

    start: date  # date.min for the first
    amendment: Amendment | None
    networks: Mapping[str | None, TariffTerms]  # under None for a tariff without networks
    as_written: TariffTerms

    @property
    def terms(self) -> TariffTerms:
        """The first network's terms, for all that is the same in every network."""
        return next(iter(self.networks.values()))


def read_editions(inputs: InputFiles, findings: Findings, tree: Map | None = None) -> list[Edition]:
    """Every edition, from the YAML alone: no series is read."""
    tree = tree or inputs.tree(findings)
    if not inputs.is_stored:  # An archive may hold a tariff with a name that is just "?".
        Findings(open_questions(tree)).raise_errors()
    tree = with_body_text(tree, inputs, findings)
    context = ReadingContext(findings, None, _network_ids(tree), amended_criteria=_amended(tree))
    editions = [_edition(date.min, None, tree, context)]
    for entry in editions[0].terms.amendments:
        if entry.value.faulty:
            break
        tree = lay_over(
            tree,
            [Edit(("amendments",), None, entry.place), *change_by(entry.value, tree, findings)],
        )
        tree = with_body_text(tree, inputs, findings)
        with naming_the_amendment(entry.day, findings) as own:
            editions.append(_edition(entry.day, entry.value, tree, replace(context, findings=own)))
    return editions


def every_terms(editions: Iterable[Edition]) -> Iterator[TariffTerms]:
    """The terms of each edition in each network."""
    for edition in editions:
        yield from edition.networks.values()


@contextmanager
def naming_the_amendment(day: date, findings: Findings) -> Iterator[Findings]:
    """Gathers an edition's findings. A new one may point to a line that was right until `day`."""
    own = Findings()
    try:
        yield own
    finally:
        known = list(findings)
        remark = _("so-from-amendment-on", day=day)
        for finding in own:
            if not any(earlier.repeats(finding) for earlier in known):
                findings.add(finding if day == date.min else finding.extended(remark))


def _edition(
    start: date, amendment: Amendment | None, tree: Map, context: ReadingContext
) -> Edition:
    networks: dict[str | None, TariffTerms] = {}
    for key in context.networks or (None,):
        terms = TariffTerms.model_validate(tree, context=replace(context, network=key))
        if terms.prices is None:
            raise PreisblattError
        networks[key] = with_own_names(terms)
    return Edition(start, amendment, networks, next(iter(networks.values())))


def _network_ids(tree: Map) -> tuple[str, ...]:
    networks = tree.get("networks")
    if not isinstance(networks, Map):
        return ()
    for key, place in networks.key_places.items():
        if key in _RESERVED or find_date(key) or not IDENTIFIER.fullmatch(key):
            raise fault("bad-value", place, _("network-id-unusable", id=key))
    return tuple(networks)


def _amended(tree: Map) -> frozenset[str]:
    """The ids of the quantities and choices that any amendment names."""
    amendments = tree.get("amendments")
    ids: set[str] = set()
    for amendment in amendments.values() if isinstance(amendments, Map) else ():
        for part in ("quantities", "choices"):
            entries = amendment.get(part) if isinstance(amendment, Map) else None
            if isinstance(entries, Map):
                ids.update(map(plain_id, entries))
    return frozenset(ids)
