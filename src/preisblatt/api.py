"""The public Python API. Its results are plain values that show nothing of the inner model."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from os import PathLike
from pathlib import Path
from typing import Any

from preisblatt.atomic_writing import write_files
from preisblatt.documents.exports.explanation import explain
from preisblatt.documents.exports.json_data import terms_data
from preisblatt.findings import Finding, Findings, Place, PreisblattError
from preisblatt.pricing.history.changes import fuel_share
from preisblatt.reading.numbers import StoredNumber
from preisblatt.steps.contracts import for_contract
from preisblatt.steps.customer_cost import GivenValue, cost_of_year, customer_values
from preisblatt.steps.selection import Selection, pricer_for, select_period
from preisblatt.steps.sheet_build import sheet_files
from preisblatt.tariff.loading import loader
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.checking import check_tariff, sheet_to_build
from preisblatt.workflow.project import Project

FilePath = str | PathLike[str]
Quantity = Decimal | int | str


@dataclass(frozen=True, kw_only=True)
class Price:
    """One figure of the price table. `row` counts from 1; `vat` and `fuel_share` are percent."""

    id: str
    network: str | None
    row: int | None
    unit: str
    since: date
    net: Decimal
    gross: Decimal
    vat: Decimal
    fuel_share: Decimal | None
    provisional: bool
    explanation: str = field(repr=False)
    when: Mapping[str, Any] | None = field(default=None, hash=False)
    per: str | None = None
    once: bool = False
    factor: Mapping[str, Any] | None = field(default=None, hash=False)
    on_request: Sequence[int] = field(default=(), hash=False)


@dataclass(frozen=True, kw_only=True)
class PriceList:
    on: date
    prices: tuple[Price, ...]
    warnings: tuple[Finding, ...]


@dataclass(frozen=True, kw_only=True)
class CostLine:
    id: str
    net: Decimal


@dataclass(frozen=True, kw_only=True)
class Cost:
    """A year's cost in euros, at the prices of the day `on`."""

    on: date
    lines: tuple[CostLine, ...]
    net: Decimal
    vat: Decimal
    gross: Decimal
    warnings: tuple[Finding, ...]


def _worded(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(finding.worded() for finding in findings)


@contextmanager
def _with_worded_errors() -> Iterator[None]:
    """A caller gets each message as text."""
    try:
        yield
    except PreisblattError as problem:
        raise PreisblattError(*_worded(problem.findings)) from None


class Tariff:
    """A tariff, as `load` returns it.

    Without `on`, a method takes the newest period whose inputs are complete. Each raises
    PreisblattError for a missing value or a wrong figure.
    """

    def __init__(self, _tariff: loader.LoadedTariff) -> None:
        self._tariff = _tariff

    @property
    def id(self) -> str:
        return self._tariff.id

    @property
    def title(self) -> str:
        return str(self._tariff.terms.title)

    @property
    def networks(self) -> tuple[str, ...]:
        return tuple(self._tariff.terms.networks)

    @_with_worded_errors()
    def prices(self, on: date | None = None, *, network: str | None = None) -> PriceList:
        selection = self._select(on, network).checked()
        calculators = selection.period.calculators
        prices = tuple(
            Price(
                id=quote.id,
                network=quote.network,
                row=None if quote.row is None else quote.row + 1,
                unit=quote.unit.text,
                since=quote.net.since,
                net=quote.net.figure,
                gross=quote.gross,
                vat=quote.vat,
                fuel_share=fuel_share(calculators[quote.network], quote),
                provisional=quote.net.provisional,
                explanation=explain(calculators[quote.network], quote),
                **terms_data(quote.price),
            )
            for quote in selection.period.quotes
        )
        return PriceList(on=selection.on, prices=prices, warnings=_worded(selection.warnings))

    @_with_worded_errors()
    def cost(
        self,
        on: date | None = None,
        *,
        kw: Quantity | None = None,
        kwh: Quantity | None = None,
        m2: Quantity | None = None,
        meter: str | None = None,
        network: str | None = None,
        set: Mapping[str, Quantity] | None = None,
    ) -> Cost:
        """A year's cost. `set` gives the tariff's own quantities and choices by their ids."""
        named = [("kw", kw), ("kwh", kwh), ("m2", m2), ("meter", meter), *(set or {}).items()]
        given = [_given(name, value) for name, value in named if value is not None]
        selection = self._select(on, network)
        cost = cost_of_year(selection, customer_values(selection, given))
        return Cost(
            on=selection.on,
            lines=tuple(CostLine(id=line.price.id, net=line.net) for line in cost.lines),
            net=cost.net,
            vat=cost.vat,
            gross=cost.gross,
            warnings=_worded(selection.warnings),
        )

    @_with_worded_errors()
    def build(
        self, on: date | None = None, *, network: str | None = None, out: FilePath = "output"
    ) -> tuple[Path, Path]:
        """Check the tariff and write its sheet. Returns the PDF's and the HTML's path.

        Where the tariff contradicts the project's archive, it says so with a UserWarning.
        """
        past, findings = ArchivedPast(Project(), self._tariff), Findings()
        document = sheet_to_build(past, _day(on), network, findings)
        findings.raise_errors()
        assert document
        for finding in past.contradictions(_day(on)):
            warnings.warn(str(finding), stacklevel=3)
        files = sheet_files([document], Path(out))
        write_files(files)
        pdf, html = files
        return pdf, html

    def _select(self, on: date | None, network: str | None) -> Selection:
        return select_period(pricer_for(self._tariff, network), _day(on))


@_with_worded_errors()
def load(path: FilePath, *, allow: Iterable[FilePath] = (), contract: str | None = None) -> Tariff:
    """Read a tariff file. `allow` names folders beyond its own that it may read from.

    With `contract`, it is the tariff as it holds for that special contract.
    """
    tariff = loader.read_tariff(Path(path), map(Path, allow))
    Findings(tariff.findings).raise_errors()
    return Tariff(for_contract(tariff, contract))


def check(
    path: FilePath, on: date | None = None, *, allow: Iterable[FilePath] = ()
) -> list[Finding]:
    """Every finding that the tariff has not accepted. Bad input is a finding, not an exception."""
    report = check_tariff(Project(tuple(map(Path, allow))), Path(path), _day(on))
    return list(_worded(report.findings))


def _day(on: date | None) -> date | None:
    if on is None:
        return None
    return date(on.year, on.month, on.day)  # A datetime is a date too, but compares to none.


def _given(name: str, value: Quantity) -> GivenValue:
    if not isinstance(value, Decimal | int | str):
        raise TypeError(f"{name} must be a Decimal, an int or a str; a float is not exact")
    text = value if isinstance(value, str) else StoredNumber(f"{Decimal(value):f}")
    return GivenValue(name, text, Place(name))
