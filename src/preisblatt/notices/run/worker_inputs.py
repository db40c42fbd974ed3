"""The tariff as a worker gets it: a snapshot, so that it needs none of our files."""

from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from preisblatt.documents.rendering.house_style import Look, read_look
from preisblatt.findings import Findings
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.input_files import Snapshot, StoredInputs
from preisblatt.tariff.loading.loader import read_from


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
