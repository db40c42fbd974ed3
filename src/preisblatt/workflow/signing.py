"""Signing a change's sheet and letters, and telling whether the signed sheet still fits."""

from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive.sheets.differences import has_other_clause
from preisblatt.archive.sheets.figures import all_agree
from preisblatt.findings import Place, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.notices.sending.sent_record import SentRecord
from preisblatt.remedies import Remedy
from preisblatt.workflow.letters import WrittenLetters, beside_its_tariff
from preisblatt.workflow.project import Project, tariff_files
from preisblatt.workflow.yearly_change import Standing, YearlyChange, todays_start

if TYPE_CHECKING:
    from preisblatt.archive.adding import ArchiveWriter, Outcome


def sheet_standing(change: YearlyChange) -> Standing:
    if not (sheet := change.past.sheet_from(change.day)):
        return "lacking"
    if not change.checked[0]:
        return "current"  # Nothing can be compared, and the check says why.
    before = change.pricer.before(change.period)
    if not sheet.is_readable or not all_agree(sheet.prices, change.period.quotes):
        return "wrong"
    if sheet.was_made_from(change.tariff) or sheet.html_digest == change.sheet().html_digest():
        return "current"
    has_other_past = before and sheet.has_other_prices_in(before)
    is_wrong = has_other_past or has_other_clause(sheet, change.tariff, change.period)
    return "wrong" if is_wrong or sheet.mark_not_in(change.tariff) else "outdated"


def days_to_sign(change: YearlyChange) -> list[date]:
    """The days whose archived sheets the tariff contradicts, and today's if it leaves a gap."""
    past, now = change.past, todays_start(change.pricer)
    starts, archived = change.pricer.starts(now), [sheet.start for sheet in past.standing]
    days = [
        sheet.start
        for sheet in past.standing
        if sheet.start in starts
        and past.contradictions(None, as_errors=True, only=sheet).has_errors
    ]
    is_gap = now not in archived and any(day < now for day in archived)
    return sorted([*days, now] if is_gap else days)


def sign_letters(writer: "ArchiveWriter", letters: WrittenLetters, is_confirmed: bool) -> "Outcome":
    """Outdated letters are signed only if the user confirms that they went out as they are."""
    place, doubts = Place(str(letters.folder)), []
    if not letters.is_archived:
        change = letters.change
        approvals_of(change.tariff).require(change.day, _("until-approved-no-signing"))
    is_settled = is_confirmed or letters.is_archived
    if letters.standing == "wrong":
        if not is_settled:
            message = _("letters-have-other-prices")
            raise fault("prices-differ", place, message + Remedy.CONFIRM_LETTERS())
        if letters.is_archived:
            doubts.append(warning("prices-differ", place, _("archived-letters-need-correction")))
    elif letters.standing == "outdated" and not is_settled:
        message = _("letters-have-other-details")
        raise fault("changed-file", place, message + Remedy.CONFIRM_LETTERS())
    elif letters.is_uncertain and not is_settled:
        message = _("letters-of-earlier-version")
        doubts.append(warning("changed-file", place, message))
    outcome = _with_its_record(writer, letters.folder)
    return replace(outcome, warnings=(*outcome.warnings, *doubts))


def sign_run(project: Project, writer: "ArchiveWriter", folder: Path) -> "Outcome":
    """Sign the run in a folder. It must fit the project's tariff, if any, or have a reason."""
    letters, unreadable = beside_its_tariff(project, folder, tariff_files().values())
    if letters:
        return sign_letters(writer, letters, is_confirmed=bool(writer.reason))
    outcome = _with_its_record(writer, folder)
    message = _("letters-not-compared")
    doubts = [warning("changed-file", Place(str(path)), message) for path in unreadable]
    return replace(outcome, warnings=(*outcome.warnings, *doubts))


def _with_its_record(writer: "ArchiveWriter", folder: Path) -> "Outcome":
    """After a kill, sent.csv lags behind the journal."""
    SentRecord(RunFolder(folder)).write_csv()
    return writer.run(folder)
