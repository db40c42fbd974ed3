"""Building the website, and telling whether it and a built sheet still fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.sheets.published_pdfs import archived_pdfs
from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, Place, PreisblattError, warning
from preisblatt.i18n import Message, _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.text import read_bytes
from preisblatt.steps import clock
from preisblatt.steps.origins import site_origin
from preisblatt.steps.progress import Progress
from preisblatt.website.build import write_site
from preisblatt.website.site_folder import SiteFolder, TariffOrigin, period_digest
from preisblatt.website.site_tariff import SiteTariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.project import OUTPUT, SITE, Project
from preisblatt.workflow.site_selection import SiteSelection, approved_part
from preisblatt.workflow.yearly_change import Standing, YearlyChange, todays_start

_REMIND_AHEAD = timedelta(days=31)  # of a change that the site does not have yet


class SiteReminder(NamedTuple):
    """The day of a change, for which the site must be built again."""

    day: date
    switches: bool  # whether the pages that were built turn to its prices by themselves
    message: Message


def build_site(
    project: Project,
    paths: Sequence[Path],
    are_named: bool,
    out: Path,
    today: date,
    report: Callable[[list[Finding]], None],
    jobs: int | None,
    progress: Progress,
) -> tuple[int, int]:
    """Returns how many PDFs the site has, and how many of them were rendered.

    `are_named` says that the user chose these tariffs, where else they are all in the folder.
    It publishes the PDFs of the project's own archive, if there is one.
    """
    with SiteFolder.claimed(project.checked(out)) as folder:
        selection = SiteSelection(project, folder.tariffs, today)
        selection.read(paths, are_named)
        site_tariffs, origins = _to_publish(project, selection)
        findings = selection.findings
        if not site_tariffs and not findings.has_errors:
            findings.add(warning("left-off-site", Place(str(out)), _("site-has-no-tariff")))
        findings.raise_errors()
        report(list(findings))
        return write_site(site_tariffs, folder, today, origins, jobs, progress)


def _to_publish(
    project: Project, selection: SiteSelection
) -> tuple[list[SiteTariff], dict[str, TariffOrigin]]:
    """The chosen tariffs with their archived PDFs, and their origins. Adds to the findings."""
    site_tariffs, origins, findings = [], {}, selection.findings
    for site_tariff, past in selection.chosen:
        origins[past.tariff.id] = TariffOrigin(
            past.tariff.inputs.snapshot().digest,
            period_digest(site_tariff.shown),
            _origin(site_tariff.pricer, site_tariff.periods, past),
        )
        sheets = [
            sheet.as_corrected(past.correction(sheet.period)) for sheet in site_tariff.documents
        ]
        site_tariff = replace(site_tariff, documents=sheets)
        own = Findings(_unapproved_periods(site_tariff, past))
        if project.own_archive:
            with own.collect():
                site_tariff = _with_archived_pdfs(site_tariff, past, own)
        findings.add(*split_accepted(past.tariff.terms, own)[0])
        site_tariffs.append(site_tariff)
    return site_tariffs, origins


def _with_archived_pdfs(
    site_tariff: SiteTariff, past: ArchivedPast, findings: Findings
) -> SiteTariff:
    pricer, periods, today = site_tariff.pricer, site_tariff.periods, site_tariff.today
    pdfs = archived_pdfs(past.standing, past.originals, pricer, periods, today, findings)
    return replace(site_tariff, pdfs=pdfs)


def _unapproved_periods(site_tariff: SiteTariff, past: ArchivedPast) -> Iterator[Finding]:
    """Without `approvals`, a signature is the only sign that someone has decided on the prices."""
    tariff = site_tariff.tariff
    if tariff.terms.approvals:
        return
    for period in site_tariff.periods:
        if site_tariff.status(period) == "announced" and not past.sheet_from(period.start):
            message = _("announced-without-approval", day=period.start)
            yield warning("unapproved-period", tariff.place, message, subject=str(period.start))


def _origin(pricer: Pricer, periods: Sequence[Period], past: ArchivedPast) -> str:
    signed = [own.entry.digest for own in past.standing]
    signed += [own.entry.digest for own in past.originals.values()]
    return site_origin(pricer, periods[0].start, periods[-1].start, signed)


def site_standing(change: YearlyChange) -> Standing:
    """It is "wrong" if what it shows as today's prices are not, or if it has a private tariff."""
    site = SiteFolder(SITE)
    built, now = site.tariffs.get(change.tariff.id), change.pricer.on(todays_start(change.pricer))
    if not change.tariff.terms.public:
        return "wrong" if built else "current"
    periods = change.pricer.all_priced(clock.today())
    # It may have been built ahead, to be uploaded on the day of the change.
    ahead = [period for period in periods if period.start >= now.start]
    fitting = [digest for period in ahead for digest in _digests(period)]
    if built and now in periods and built.current not in fitting:
        return "wrong"
    return _site_files_standing(site, change)


def _site_files_standing(site: SiteFolder, change: YearlyChange) -> Standing:
    """Whether it has the change, and rests on what the tariff says now. The day plays no part."""
    built = site.tariffs.get(change.tariff.id)
    if not site.built or not (SITE / change.sheet_name).is_file():
        return "lacking"
    if not change.checked[0]:
        return "current"  # Nothing can be compared, and the check says why.
    if built and built.origin:
        pricer = approved_part(change.tariff, clock.today())
        origin = pricer and _origin(pricer, pricer.all_priced(clock.today()), change.past)
        return "current" if built.origin == origin else "outdated"
    # Version 0.1.0 noted only the tariff's files as a whole.
    signed = [datetime.fromisoformat(sheet.entry.record["created"]) for sheet in change.past.sheets]
    has_other_files = built and built.inputs != change.tariff.inputs.snapshot().digest
    return "outdated" if has_other_files or any(site.built < day for day in signed) else "current"


def site_reminder(change: YearlyChange) -> SiteReminder | None:
    """For the first change after the prices that the site was built with as today's.

    It is about the tariff, whichever of its changes is being worked on.
    """
    site, today = SiteFolder(SITE), clock.today()
    built = site.tariffs.get(change.tariff.id)
    if not built or not change.tariff.terms.public:
        return None
    periods = change.pricer.all_priced(today)
    shown = next((period for period in periods if built.current in _digests(period)), None)
    if not shown or not (following := change.pricer.after(shown)):
        return None
    day = following.start
    # Once a change has come, what counts is whether the site has today's prices.
    due = YearlyChange(change.project, change.tariff, max(day, todays_start(change.pricer)), change)
    if site.switches_by_date and due.checked[0] and _site_files_standing(site, due) == "current":
        if day <= today:
            return SiteReminder(day, True, _("site-has-switched", day=day))
        return SiteReminder(day, True, _("site-will-switch", day=day))
    if today < day <= today + _REMIND_AHEAD:
        return SiteReminder(day, False, _("site-not-ready-for-change", day=day))
    return None


def _digests(period: Period) -> list[str]:
    return [period_digest(period, is_sorted) for is_sorted in (True, False)]


def is_built_sheet_outdated(change: YearlyChange) -> bool:
    """Whether the PDF in the output folder says something else by now.

    `build` writes no record beside its two files, so the HTML one has to tell.
    """
    pdf, document = OUTPUT / change.sheet_name, change.checked[0]
    html = pdf.with_suffix(".html")
    if not document or not pdf.is_file() or not html.is_file():
        return False
    try:
        return read_bytes(change.project.checked(html)) != document.html().encode()
    except PreisblattError:
        return True  # Building it again says what is wrong.
