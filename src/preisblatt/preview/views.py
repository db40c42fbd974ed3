"""What the preview shows: the sheet and a sample letter, as they are on disk now."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from pathlib import Path

from preisblatt.documents.rendering.logo import Asset
from preisblatt.findings import Finding, Findings
from preisblatt.notices.customers.address import Address
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.content import Slots, letter_context, personal_values
from preisblatt.notices.letter.price_change import price_change
from preisblatt.pricing.costs.yearly_cost import STANDARD_CASES
from preisblatt.steps import clock
from preisblatt.steps.selection import Selection, pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import read_from

_ADDRESS = Address(
    ("Frau Erika Mustermann", "Musterweg 1", "01234 Musterort"),
    False,
    "Sehr geehrte Frau Mustermann,",
)

FileStates = dict[Path, tuple[int, int] | None]


@dataclass
class View:
    html: str | None = None
    assets: dict[str, Asset] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    stamp: FileStates = field(
        default_factory=dict
    )  # of every file that it was made from, or lacked


def file_states(paths: Iterable[Path]) -> FileStates:
    def state(path: Path) -> tuple[int, int] | None:
        try:
            return path.stat().st_mtime_ns, path.stat().st_size
        except OSError:
            return None

    return {path: state(path) for path in paths}


def render(page: str, path: Path, allowed: list[Path], on: date | None) -> View:
    inputs, findings, view = InputFiles(path, allowed), Findings(), View()
    with findings.collect():
        selection = select_period(pricer_for(read_from(inputs)), on)
        document, warnings = checked_sheet(selection)
        findings.add(*warnings)
        context = _letter(selection) if page == "letter" else document.context
        source = document.house_style.with_assets(f"{page}.html", context, screen=True)
        view.html, view.assets = source.html, source.assets
    view.findings, view.stamp = list(findings), file_states(inputs.named_files())
    return view


def _letter(selection: Selection) -> dict[str, object]:
    change, terms = price_change(selection), selection.pricer.terms
    meters = (
        row.label for price in terms.prices.values() if price.by == "meter" for row in price.rows
    )
    by_area = any("m²" in (price.by, price.measure) for price in terms.prices.values())
    usage = replace(
        STANDARD_CASES[0][1], meter=next(meters, None), m2=Decimal(120) if by_area else None
    )
    customer = Customer(
        "000001", _ADDRESS, usage, next(iter(terms.networks), ""), Decimal(400), None
    )
    shape = change.shape_of(customer)
    impact = change.impact_on(customer, shape)
    values = personal_values(customer, impact)
    return letter_context(change, shape, clock.today(), terms.notices.enclose_sheet) | {
        "slot": Slots(values)
    }
