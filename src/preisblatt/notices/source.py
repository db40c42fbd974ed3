"""The tariff as a worker gets it: a snapshot, so that it needs none of our files."""

from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from preisblatt.documents.look import Look, read_look
from preisblatt.findings import Findings
from preisblatt.notices.impact import PriceChange
from preisblatt.pricing.periods import Pricer
from preisblatt.tariff.inputs import Snapshot, StoredInputs
from preisblatt.tariff.loader import read_from


@dataclass(frozen=True)
class Source:
    digest: str  # of the inputs
    inputs: Snapshot = field(compare=False)
    on: date


@lru_cache(1)
def read_source(source: Source) -> tuple[PriceChange, Look]:
    tariff = read_from(StoredInputs(source.inputs))
    pricer = Pricer(tariff)
    before = pricer.before(after := pricer.on(source.on))
    assert before
    return PriceChange(pricer, before, after), read_look(tariff, Findings())
