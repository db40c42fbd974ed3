"""The customer list that a forecast is tried on. It is kept in memory alone."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from preisblatt.desk.jobs import Job
from preisblatt.desk.year.column_menus import (
    IGNORED,
    UNKNOWN,
    column_menus,
    menu_groups,
)
from preisblatt.desk.year.list_inspection import ListInspection
from preisblatt.findings import Place, PreisblattError
from preisblatt.forecast.batch_pricing import compared_in
from preisblatt.forecast.list_revenue import ListPricing
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.revenue import Revenue
from preisblatt.notices.customers.customer_list import LackingColumns, ListOptions
from preisblatt.notices.run.list_reading import list_columns
from preisblatt.reading.tables.rows import TableFile
from preisblatt.reading.text import read_bytes
from preisblatt.reading.yaml_tree import Text
from preisblatt.workflow.change_progress import ChangeProgress

_MOST_FINDINGS = 100


class TrialList(NamedTuple):
    name: str
    content: bytes
    rows: ListOptions = ListOptions()
    columns: Mapping[str, str] = {}  # what the user has chosen for each header

    @property
    def reading(self) -> ListOptions:
        chosen = [(header, name) for header, name in self.columns.items() if name != UNKNOWN]
        mapped = tuple((Text.at(name, Place("")), own) for own, name in chosen if name != IGNORED)
        ignored = tuple(own for own, name in chosen if name == IGNORED)
        return replace(self.rows, mapped=mapped, ignored=ignored)


def newest_stored(change: ChangeProgress) -> TrialList | None:
    """The list of this change or else of the latest before it, with the rows chosen there."""
    for period in reversed(change.pricer.periods_until(change.day)):
        if path := change.project.stored_list(change.tariff.id, period.start):
            return TrialList(path.name, read_bytes(path), change.on(period.start).row_choices)
    return None


@dataclass
class PricedList:
    """The revenue, if the list gives one, and all that the page shows of the list."""

    revenue: Revenue | None = None
    inspection: ListInspection = field(default_factory=ListInspection)
    menu_groups: dict[str, list[str]] = field(default_factory=dict)


def priced(outlook: Outlook, chosen: TrialList) -> PricedList:
    """Bad rows are left out, and shown."""
    found, listener = PricedList(), Job("", "", can_stop=False)
    inspection, settings = found.inspection, outlook.pricer.terms.notices
    try:
        known = list_columns(compared_in(outlook))
        found.menu_groups = menu_groups(known)
        inspection.sheets = [own.name for own in TableFile(chosen.content, chosen.name).searched()]
        pricing = ListPricing(outlook, Path(chosen.name), chosen.reading, chosen.content)
        with listener.findings.collect():
            found.revenue = pricing.revenue(True, listener)
        inspection.note_survey(pricing.survey, settings)
    except LackingColumns as problem:
        inspection.menus = column_menus(known, settings, problem.header.row, problem.first_rows)
        listener.report(list(problem.findings))
    except PreisblattError as problem:
        listener.report(list(problem.findings))
    inspection.notes, inspection.findings = (
        listener.messages,
        list(listener.findings)[:_MOST_FINDINGS],
    )
    return found
