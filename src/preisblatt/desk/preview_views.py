"""What the preview shows: the sheet and a sample letter, as they are on disk now."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path
from threading import Lock

from preisblatt.documents.rendering.pictures import Asset
from preisblatt.findings import Finding, Findings
from preisblatt.notices.customers.address import Address
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.content import Mailing, letter_context
from preisblatt.notices.letter.forms import FORMS
from preisblatt.notices.letter.price_change import PriceChange, price_change
from preisblatt.notices.letter.slots import Slots, personal_values
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.standard_cases import sample_values
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import Text
from preisblatt.steps import clock
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import read_from
from preisblatt.tariff.values.quantities import CONSUMPTION, CustomerValues
from preisblatt.workflow.project import Project

_ADDRESS = Address(
    ("Frau Erika Mustermann", "Musterweg 1", "01234 Musterort"),
    6,
    "Sehr geehrte Frau Mustermann,",
)

FileStates = dict[Path, tuple[int, int] | None]


@dataclass
class View:
    """One page of the preview, or the findings that keep it from being made."""

    version: str  # by which a browser tells that it has changed
    html: str | None = None
    assets: dict[str, Asset] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    stamp: FileStates = field(default_factory=dict)  # of each file that it needs, there or not


_views: dict[tuple[str, Path, date | None], View] = {}
_one_at_a_time = Lock()


def current_view(project: Project, page: str, tariff: Path, on: date | None) -> View:
    """The page "sheet" or "letter" as the files are now. It is kept until one of them changes."""
    key = page, tariff.absolute(), on
    with _one_at_a_time:
        if key not in _views or file_states(_views[key].stamp) != _views[key].stamp:
            _views[key] = _rendered(project, page, tariff, on)
        return _views[key]


def file_states(paths: Iterable[Path]) -> FileStates:
    """Each file's time and size; None for one that is not there."""

    def state(path: Path) -> tuple[int, int] | None:
        try:
            return path.stat().st_mtime_ns, path.stat().st_size
        except OSError:
            return None

    return {path: state(path) for path in paths}


class _StampedInputFiles(InputFiles):
    """Notes each file's state before reading it, so that a save during rendering is not missed."""

    def __init__(self, tariff: Path, allowed: Iterable[Path]) -> None:
        super().__init__(tariff, allowed)
        self.stamp = file_states(self.named_files())

    def locate(self, name: Text) -> Path:
        path = super().locate(name)
        self.stamp = file_states([path]) | self.stamp
        return path


def _rendered(project: Project, page: str, tariff: Path, on: date | None) -> View:
    inputs = _StampedInputFiles(project.checked(tariff), project.allowed)
    findings, view = Findings(), View(str(time.time_ns()))
    with findings.collect():
        selection = select_period(pricer_for(read_from(inputs)), on)
        document, warnings = checked_sheet(selection)
        findings.add(*warnings)
        context = sample_letter(price_change(selection)) if page == "letter" else document.context
        source = document.house_style.with_assets(f"{page}.html", context, screen=True)
        view.html, view.assets = source.html, source.assets
    view.findings, view.stamp = list(findings), inputs.stamp
    return view


def sample_letter(change: PriceChange, network: str | None = None) -> dict[str, object]:
    """The context of a letter to a made-up customer, by default in the first network."""
    terms, network = change.pricer.terms, network or next(iter(change.after.calculators))
    customer = Customer(
        number="000001",
        address=_ADDRESS,
        values=_sample_customer(change, network),
        network=network or "",
        instalment=Decimal(400),
        email=None,
    )
    # Dated before the change, so that a date for the first instalment holds for a past one too.
    dated = min(clock.today(), change.after.start - DAY)
    mailing = Mailing(dated, FORMS[terms.notices.form], terms.notices.enclose_sheet)
    shape = change.shape_of(customer, mailing.form)
    impact = change.impact_on(customer, shape)
    shape = impact.completed(shape, customer)
    values = personal_values(change, customer, shape, impact)
    return letter_context(change, shape, mailing) | {"slot": Slots(values)}


def _sample_customer(change: PriceChange, network: str | None) -> CustomerValues:
    """Sample values for all that the prices use; 1 where the tariff suggests none."""
    samples = sample_values(change.after.terms, compile_charges(change.after.in_network(network)))
    return {key: samples.get(key, Decimal(1)) for key in {*change.criteria_used, CONSUMPTION.id}}
