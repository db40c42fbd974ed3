"""What all readers share during one pass over a tariff file."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from pydantic import (
    ValidationInfo,
)

from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading.yaml_tree import Broken, Node
from preisblatt.tariff.values.quantities import Criteria


@dataclass
class ReadingContext:
    """One pass over the file. A tariff with networks is read once for each."""

    findings: Findings
    network: str | None = None
    networks: tuple[str, ...] = ()
    faults: int = 0
    criteria: Criteria = field(default_factory=Criteria)
    price_ids: list[str] = field(default_factory=list)
    names: frozenset[str] = frozenset()  # of all prices and symbols
    amended_criteria: frozenset[str] = frozenset()  # the ids that only some editions may have
    # Of the price that is being read; its own unit and those of its rows depend on them.
    price_is_per: str | None = None
    price_is_once: bool = False
    price_has_formula: bool = False

    def report(self, *findings: Finding) -> None:
        self.findings.add(*findings)
        self.faults += 1


def context_of(info: ValidationInfo) -> ReadingContext:
    assert isinstance(info.context, ReadingContext)
    return info.context


def wrong_shape(node: Node, expected: Message) -> PreisblattError:
    if isinstance(node, Broken):
        return PreisblattError()
    return fault("bad-value", node.place, _("this-should-be", expected=expected))


def unknown_key(key: str, place: Place, known: Iterable[str]) -> Finding:
    return error("unknown-key", place, _("key-unknown", key=key, hint=suggestion(key, known)))
