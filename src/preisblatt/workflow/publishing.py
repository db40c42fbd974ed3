"""Building the website, and telling whether it and a built sheet still fit."""

from collections.abc import Callable, Sequence
from datetime import date, datetime
from pathlib import Path

from preisblatt.archive.sheets.published_pdfs import signed_pdfs
from preisblatt.findings import Finding, Findings, PreisblattError
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.reading.text import read_bytes
from preisblatt.steps import clock
from preisblatt.steps.origins import site_origin
from preisblatt.steps.progress import Progress
from preisblatt.website.build import write_site
from preisblatt.website.site_folder import SiteFolder, TariffOrigin, period_digest
from preisblatt.website.site_tariff import read_site_tariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.project import OUTPUT, SITE, Project
from preisblatt.workflow.yearly_change import Standing, YearlyChange, todays_start


def build_site(
    project: Project,
    paths: Sequence[Path],
    out: Path,
    today: date,
    report: Callable[[list[Finding]], None],
    jobs: int | None,
    progress: Progress,
) -> tuple[int, int]:
    """Returns how many PDFs the site has, and how many of them were rendered.

    It publishes the signed PDFs of the project's own archive, if there is one.
    """
    site_tariffs, origins, findings = [], {}, Findings()
    for path in paths:
        with findings.collect():
            past = ArchivedPast(project, project.load(path))
            findings.add(*past.contradictions(None, as_errors=True))
            site_tariffs.append(site_tariff := read_site_tariff(past.tariff, today, findings))
            origins[past.tariff.id] = TariffOrigin(
                past.tariff.inputs.snapshot().digest,
                period_digest(site_tariff.shown),
                _origin(site_tariff.pricer, site_tariff.periods, past),
            )
    signed: dict[str, bytes] = {}
    if archive := project.own_archive:
        documents = [document for own in site_tariffs for document in own.documents]
        with findings.collect():
            signed = signed_pdfs(archive, documents, findings)
    findings.raise_errors()
    report(list(findings))
    return write_site(site_tariffs, project.checked(out), today, signed, origins, jobs, progress)


def _origin(pricer: Pricer, periods: Sequence[Period], past: ArchivedPast) -> str:
    signed = [sheet.entry.digest for sheet in past.standing]
    return site_origin(pricer, periods[0].start, periods[-1].start, signed)


def site_standing(change: YearlyChange) -> Standing:
    """It is "wrong" if what it shows as today's prices are not."""
    pricer, site = change.pricer, SiteFolder(SITE)
    periods = [pricer.on(start) for start in pricer.starts(clock.today())]
    periods = [period for period in periods if period.complete and period.quotes]
    built, now = site.tariffs.get(change.tariff.id), pricer.on(todays_start(pricer))
    # It may have been built ahead, to be uploaded on the day of the change.
    ahead = [period for period in periods if period.start >= now.start]
    fitting = [period_digest(period, is_sorted) for period in ahead for is_sorted in (True, False)]
    if built and now in periods and built.current not in fitting:
        return "wrong"
    if not site.built or not (SITE / change.sheet_name).is_file():
        return "lacking"
    if not change.checked[0]:
        return "current"  # Nothing can be compared, and the check says why.
    if built and built.origin:
        return "current" if built.origin == _origin(pricer, periods, change.past) else "outdated"
    # Version 0.1.0 noted only the tariff's files as a whole.
    signed = [datetime.fromisoformat(sheet.entry.record["created"]) for sheet in change.past.sheets]
    has_other_files = built and built.inputs != change.tariff.inputs.snapshot().digest
    return "outdated" if has_other_files or any(site.built < day for day in signed) else "current"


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
