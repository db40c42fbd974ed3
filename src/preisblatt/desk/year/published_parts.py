"""What the archive, the site and the output folder hold of a price change, and if it still fits."""

import json
from contextlib import suppress
from datetime import date, datetime
from typing import TYPE_CHECKING, Literal, NamedTuple

from preisblatt.archive import catalogue
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.archive.sheets.history import history_findings
from preisblatt.archive.sheets.new_sheet import NewSheet
from preisblatt.archive.sheets.stored_sheet import StoredSheet, sheets_of
from preisblatt.archive.stored_files import file_of
from preisblatt.desk.files.draft import inside
from preisblatt.desk.year import project
from preisblatt.desk.year.written_letters import has_prices
from preisblatt.findings import Findings, PreisblattError
from preisblatt.pricing.history.periods import Pricer
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.website.site_folder import SiteFolder, period_digest

if TYPE_CHECKING:
    from preisblatt.desk.year.yearly_change import YearlyChange

# "wrong": What the site shows as today's prices are not.
SiteStanding = Literal["lacking", "outdated", "wrong", "current"]


class ArchivedParts(NamedTuple):
    """What the archive holds of a price change."""

    sheet: datetime | None = None  # when one with today's prices was added
    has_other_sheet: bool = False  # It differs from today's, if only in its words.
    is_contradicted: bool = False  # It has other prices or terms, now or for the period before.
    runs: tuple[str, ...] = ()  # the digests of their manifests
    has_fitting_run: bool = False  # one with today's prices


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
    document = change.checked[0] if sheets else None
    has_other_sheet = bool(document and not NewSheet(opened, document).same_entry())
    runs = [
        entry
        for entry in opened.entries("notices")
        if (entry.record["tariff"], entry.record["from"]) == (change.tariff.id, str(change.day))
    ]
    run_facts = (json.loads(file_of(opened, entry, "run.json")) for entry in runs)
    return ArchivedParts(
        sheet=max(added, default=None),
        has_other_sheet=has_other_sheet,
        is_contradicted=has_other_sheet and (not agreeing or _has_other_grounds(sheets[0], change)),
        runs=tuple(entry.record["content"] for entry in runs),
        has_fitting_run=any(has_prices(change, facts.get("prices")) for facts in run_facts),
    )


def _has_other_grounds(sheet: StoredSheet, change: "YearlyChange") -> bool:
    before = change.pricer.before(change.period)
    if before and sheet.has_other_prices_in(before):
        return True
    return has_other_clause(sheet, change.tariff, change.period)


def todays_start(pricer: Pricer) -> date:
    """The first day of the last period that has begun, or else of the tariff."""
    today = clock.today()
    return max(
        (day for day in pricer.starts(today) if day <= today), default=pricer.terms.valid_from
    )


def days_to_sign(pricer: Pricer) -> list[date]:
    """The days whose archived sheets the tariff contradicts, and today's if it leaves a gap."""
    now = todays_start(pricer)
    with suppress(PreisblattError):
        if archive := project.archive_folder():
            with catalogue.opened(archive) as opened:
                sheets = standing(sheets_of(opened, pricer.tariff.id))
                starts, archived = pricer.starts(now), [each.start for each in sheets]
                own = (each for each in sheets if each.start in starts)
                days = [each.start for each in own if _is_contradicted(each, pricer.tariff)]
            is_gap = now not in archived and any(day < now for day in archived)
            return sorted([*days, now] if is_gap else days)
    return []


def _is_contradicted(sheet: StoredSheet, tariff: LoadedTariff) -> bool:
    return Findings(history_findings([sheet], tariff, as_errors=True)).has_errors


def site_standing(change: "YearlyChange") -> SiteStanding:
    site = SiteFolder(project.SITE)
    origin, signed = site.tariffs.get(change.tariff.id), change.archived.sheet
    now = change.pricer.on(todays_start(change.pricer))
    if origin and now.complete and now.quotes and origin.current != period_digest(now):
        return "wrong"
    if not site.built or not (project.SITE / change.sheet_name).is_file():
        return "lacking"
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
