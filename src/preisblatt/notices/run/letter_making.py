"""From a batch's recipients to their letters: single or collected, on the tariff or their own."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from typing import Any, NamedTuple

from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.collected_letter import by_sheet, collected_context, collected_values
from preisblatt.notices.letter.delivery_points import PricedContract
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.slots import personal_values
from preisblatt.notices.pdf.enclosing import render_enclosure, sheet_for
from preisblatt.notices.pdf.letter_renderer import LetterRenderer, RenderedLetter
from preisblatt.notices.run.batch_validation import Recipient
from preisblatt.notices.run.collecting import by_letter
from preisblatt.notices.run.worker_inputs import WorkerInputs, change_for


class MadeLetter(NamedTuple):
    contracts: list[PricedContract]
    values: dict[str, str]  # of its slots
    rendered: RenderedLetter
    context: Callable[[], Mapping[str, Any]]  # Only an e-mail needs it.

    @property
    def customer(self) -> Customer:
        return self.contracts[0].customer


class LetterMaker:
    """It keeps special contracts' sheets, and so serves one batch only."""

    def __init__(self, usual: LetterRenderer, inputs: WorkerInputs, full_layout: bool) -> None:
        self._usual, self._full_layout = usual, full_layout
        self._change_for = cache(partial(change_for, inputs))
        self._renderer_for = cache(self._special_renderer)

    def letters(self, entries: list[Recipient]) -> list[MadeLetter]:
        # Going stage by stage suits the processor's caches, and saves a quarter of the time.
        priced = [list(map(self._priced, letter)) for letter in by_letter(entries)]
        values = list(map(_values_of, priced))
        return [
            self._collected(own, slots) if own[1:] else self._single(own[0], slots)
            for own, slots in zip(priced, values, strict=True)
        ]

    def _priced(self, entry: Recipient) -> PricedContract:
        customer, shape = entry
        change = self._change_for(shape.contract)
        impact = change.impact_on(customer, shape)
        return PricedContract(customer, impact.completed(shape, customer), impact, change)

    def _single(self, contract: PricedContract, values: dict[str, str]) -> MadeLetter:
        shape, renderer = contract.shape, self._renderer(contract)
        # A special contract's form would be used only once.
        is_filled = not self._full_layout and not shape.contract
        rendered = (is_filled and renderer.filled(shape, values)) or renderer.laid_out(
            shape, values
        )
        return MadeLetter([contract], values, rendered, partial(renderer.context, shape))

    def _collected(self, contracts: list[PricedContract], values: dict[str, str]) -> MadeLetter:
        mailing, distinct = self._usual.mailing, by_sheet(contracts)
        context = collected_context(contracts, mailing)
        networks = [own.shape.network for own in distinct]
        enclosed = distinct if mailing.has_enclosure else []
        sheets = [self._renderer(own).enclosures[own.shape.network] for own in enclosed]
        rendered = self._usual.collected(context, values, sheets, networks)
        return MadeLetter(contracts, values, rendered, lambda: context)

    def _renderer(self, contract: PricedContract) -> LetterRenderer:
        if not contract.shape.contract:
            return self._usual
        return self._renderer_for(contract.change, contract.shape.network)

    def _special_renderer(self, change: PriceChange, network: str | None) -> LetterRenderer:
        usual, enclosures = self._usual, {}
        usual.layouts += 2  # The letter's and the sheet's wear the worker out too.
        if usual.mailing.has_enclosure:
            sheet = sheet_for(change.pricer.tariff, network, change.after.start)
            enclosures[network] = render_enclosure(sheet.enclosure_order())
        return LetterRenderer(change, usual.house_style, usual.mailing, enclosures)


def _values_of(contracts: list[PricedContract]) -> dict[str, str]:
    if contracts[1:]:
        return collected_values(contracts)
    [own] = contracts
    return personal_values(own.change, own.customer, own.shape, own.impact)
