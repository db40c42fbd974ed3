"""Only a current and approved run's e-mails go out."""

from pathlib import Path

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.run.run_origin import origin_of
from preisblatt.notices.sending.mailing_run import MailingRun
from preisblatt.workflow.letters import WrittenLetters, beside_its_tariff
from preisblatt.workflow.project import Project, tariff_files


def letters_of(project: Project, mailing: MailingRun, tariff: Path | None) -> WrittenLetters:
    """The run beside the tariff that is named, or that it was written from, or the project's."""
    origin = origin_of(mailing.folder)
    noted = [Path(origin.tariff_file)] if origin and origin.tariff_file else []
    for paths in [[tariff]] if tariff else [noted, list(tariff_files().values())]:
        letters, unreadable = beside_its_tariff(
            project, mailing.folder.path, filter(Path.is_file, paths)
        )
        if letters:
            return letters
        if unreadable and paths in (noted, [tariff]):
            raise fault("changed-file", Place(str(unreadable[0])), _("sending-needs-sound-tariff"))
    message = _("sending-needs-tariff", id=mailing.run.facts["tariff"])
    raise fault("missing-file", Place(str(mailing.folder.path)), message)


def require_current(letters: WrittenLetters, mailing: MailingRun) -> list[Finding]:
    """Returns the warnings. Other words alone do not stop what is signed, or half sent."""
    change, place = letters.change, Place(str(letters.folder))
    if letters.standing == "wrong":
        raise fault("prices-differ", place, _("mails-have-other-prices"))
    change.checked[1].raise_errors()
    if not letters.is_archived:
        approvals_of(change.tariff).require(change.day, _("until-approved-no-sending"))
    if letters.standing == "current":
        return []
    if not letters.is_archived and not any(map(mailing.record.of, mailing.mails)):
        raise fault("changed-file", place, _("mails-are-outdated"))
    return [warning("changed-file", place, _("outdated-mails-go-on"))]
