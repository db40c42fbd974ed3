"""The tariff as a worker gets it: a snapshot, so that it needs none of our files."""

from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from preisblatt.documents.rendering.house_style import HouseStyle, read_house_style
from preisblatt.findings import Findings
from preisblatt.notices.letter.price_change import PriceChange, change_for_contract
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.input_files import InputSnapshot, StoredInputFiles
from preisblatt.tariff.loading.loader import read_from

_CONTRACTS_KEPT = 64


@dataclass(frozen=True)
class WorkerInputs:
    """A tariff's files, and the day on which its prices change."""

    digest: str  # of the inputs
    inputs: InputSnapshot = field(compare=False)
    on: date


@lru_cache(1)
def read_worker_inputs(tariff_inputs: WorkerInputs) -> tuple[PriceChange, HouseStyle]:
    """The price change and the house style, read once in each worker."""
    tariff = read_from(StoredInputFiles(tariff_inputs.inputs))
    pricer = Pricer(tariff)
    after = pricer.on(tariff_inputs.on)
    before = pricer.before(after)
    assert before
    return PriceChange(pricer, before, after), read_house_style(tariff, Findings())


def change_for(tariff_inputs: WorkerInputs, contract: str | None) -> PriceChange:
    """For this special contract; with None, for all others."""
    if contract:
        return _for_contract(tariff_inputs, contract)
    return read_worker_inputs(tariff_inputs)[0]


@lru_cache(_CONTRACTS_KEPT)
def _for_contract(tariff_inputs: WorkerInputs, number: str) -> PriceChange:
    change, _house_style = read_worker_inputs(tariff_inputs)
    return change_for_contract(change.pricer.tariff, number, tariff_inputs.on)
