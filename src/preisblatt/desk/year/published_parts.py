"""What the archive, the site and the output folder hold of a price change, and if it still fits."""

import json
from contextlib import suppress
from datetime import datetime
from typing import TYPE_CHECKING, Literal, NamedTuple

from preisblatt.archive import catalogue
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.new_sheet import NewSheet
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.archive.stored_files import file_of
from preisblatt.desk.files.draft import inside
from preisblatt.desk.year import project
from preisblatt.desk.year.written_letters import has_prices
from preisblatt.findings import PreisblattError
from preisblatt.steps import clock
from preisblatt.website.site_folder import SiteFolder

if TYPE_CHECKING:
    from preisblatt.desk.year.yearly_change import YearlyChange

# "announced": The prices apply by now, and the site still shows them as coming.
SiteStanding = Literal["lacking", "outdated", "announced", "current"]


class ArchivedParts(NamedTuple):
    """What the archive holds of a price change."""

    sheet: datetime | None = None  # when one with today's prices was added
    has_other_sheet: bool = False  # It differs from today's, in its prices or only in its words.
    runs: tuple[str, ...] = ()  # the digests of their manifests
    has_fitting_run: bool = False  # one with today's prices

    @property
    def has_other_prices(self) -> bool:
        return self.has_other_sheet and not self.sheet


def archived_parts(change: "YearlyChange") -> ArchivedParts:
    with suppress(PreisblattError):  # The check says what is wrong with the archive.
        if archive := project.archive_folder():
            with catalogue.opened(archive) as opened:
                return _parts_in(opened, change)
    return ArchivedParts()


def _parts_in(opened: catalogue.Catalogue, change: "YearlyChange") -> ArchivedParts:
    sheets = [s for s in standing(sheets_of(opened, change.tariff.id)) if s.start == change.day]
    agreeing = [each for each in sheets if all_agree(each.prices, change.period.quotes)]
    added = [datetime.fromisoformat(each.entry.record["created"]) for each in agreeing]
    document = change.checked[0]
    runs = [
        entry
        for entry in opened.entries("notices")
        if (entry.record["tariff"], entry.record["from"]) == (change.tariff.id, str(change.day))
    ]
    run_facts = (json.loads(file_of(opened, entry, "run.json")) for entry in runs)
    return ArchivedParts(
        sheet=max(added, default=None),
        has_other_sheet=bool(sheets and document and not NewSheet(opened, document).same_entry()),
        runs=tuple(entry.record["content"] for entry in runs),
        has_fitting_run=any(has_prices(change, facts.get("prices")) for facts in run_facts),
    )


def site_standing(change: "YearlyChange") -> SiteStanding:
    site = SiteFolder(project.SITE)
    if not site.built or not (project.SITE / change.sheet_name).is_file():
        return "lacking"
    origin, signed = site.tariffs.get(change.tariff.id), change.archived.sheet
    if origin and origin.current < str(change.day) and change.day <= clock.today():
        return "announced"
    if (signed and site.built < signed) or (origin and origin.inputs != change.inputs_digest):
        return "outdated"
    return "current"


def is_built_sheet_outdated(change: "YearlyChange") -> bool:
    """Whether the PDF in the output folder says something else by now. Its HTML twin tells."""
    pdf, document = project.OUTPUT / change.sheet_name, change.checked[0]
    with suppress(OSError, PreisblattError):
        if document and pdf.is_file():
            return inside(pdf.with_suffix(".html")).read_bytes() != document.html().encode()
    return False
