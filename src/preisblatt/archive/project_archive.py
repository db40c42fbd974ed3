"""Finding a project's archive unasked, to compare a tariff with what it has published."""

import os
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path

from preisblatt.archive.catalogue import CATALOGUE, Catalogue, entry_folders, opened
from preisblatt.archive.chain import require_sound
from preisblatt.archive.sheets.days_in_force import standing
from preisblatt.archive.sheets.history import history_findings
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.findings import Finding, Findings, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.steps.tariff_check import CheckReport
from preisblatt.tariff.loading.loader import LoadedTariff

FOLDER = Path("archive")


def history_changes(
    tariff: LoadedTariff, archive: Path | None, asked: date | None, as_errors: bool = False
) -> list[Finding]:
    """Where the tariff contradicts its sheets in `archive`, or else in the project's own."""
    if Findings(tariff.findings).has_errors:
        return []  # A price that could not be read would seem to be gone.
    found: list[Finding] = []
    for path in [archive] if archive else _archives_near(tariff):
        try:
            with opened(path) as catalogue:
                require_sound(catalogue)
                if sheets := standing(sheets_of(catalogue, tariff.id)):
                    return found + history_findings(sheets, tariff, asked, as_errors=as_errors)
                found += _under_another_id(catalogue, tariff)
        except PreisblattError as problem:
            found += problem.findings if archive else map(_as_warning, problem.findings)
    return found


def _under_another_id(catalogue: Catalogue, tariff: LoadedTariff) -> list[Finding]:
    """A file that was saved under a new name has another id, unless it sets one."""
    for entry in catalogue.entries("sheet"):
        if entry.record["title"] == tariff.terms.title:
            message = _(
                "The archive has no sheet of the tariff '{id}', but has '{other}' with the same "
                "title. If this is that tariff, write 'id: {other}', so that its past is compared.",
                id=tariff.id,
                other=entry.record["tariff"],
            )
            return [warning("not-archived", tariff.terms.at("id"), message)]
    return []


def _archives_near(tariff: LoadedTariff) -> list[Path]:
    """The archives beside the tariff, beside its folder, and in the working folder."""
    folder = tariff.inputs.tariff.parent
    distinct: dict[str, Path] = {}
    parents = [folder, Path(os.path.normpath(folder / ".."))]
    # Each new project's tariff has the same id, so another project's must not meet this archive.
    if Path(os.path.realpath(folder)).name != "tariffs":
        parents.append(Path())
    for parent in parents:
        distinct.setdefault(os.path.realpath(parent), parent / FOLDER)
    return [path for path in distinct.values() if is_archive(path)]


def is_archive(path: Path) -> bool:
    with suppress(OSError):  # A folder above the project may be closed to this user.
        return (path / CATALOGUE).is_file() or bool(entry_folders(path))
    return False


def _as_warning(finding: Finding) -> Finding:
    message = _("So the past prices were not compared with the archive.")
    return replace(finding.extended(message), severity="warning")


def with_history(report: CheckReport, archive: Path | None, asked: date | None) -> CheckReport:
    """The report of `check`, with the comparison added."""
    if not report.tariff:
        return report
    found = [*report.findings, *history_changes(report.tariff, archive, asked)]
    return replace(report, findings=list(Findings(found)))
