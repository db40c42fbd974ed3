"""Only a current and approved run's e-mails go out."""

from dataclasses import replace
from pathlib import Path

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive.archived_letters import Addressee, sendings_in
from preisblatt.findings import Finding, Findings, Place, fault, warning
from preisblatt.i18n import _
from preisblatt.notices.customers.customer_list import samples
from preisblatt.notices.run.run_origin import origin_of
from preisblatt.notices.sending.mailing_run import MailingRun
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.text import number_key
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
    _require_unknown_to_archive(letters, mailing)
    if letters.standing == "current":
        return []
    if not letters.is_archived and not any(map(mailing.record.of, mailing.mails)):
        raise fault("changed-file", place, _("mails-are-outdated"))
    return [warning("changed-file", place, _("outdated-mails-go-on"))]


def _require_unknown_to_archive(letters: WrittenLetters, mailing: MailingRun) -> None:
    """The folder may be an old copy of one that has been sent, or replaced."""
    past, place = letters.change.past, Place(str(letters.folder))
    runs = past.runs_on(letters.change.day)[letters.number_among_runs - 1 :]
    if not runs:
        return
    new = [mail for mail in mailing.open_mails if not mailing.record.knows(mail)]
    told = sendings_in(runs[0].catalogue, past.sendings[runs[0].entry.number])
    if sent := [mail.number for mail in new if mail.sha256 in told]:
        raise fault("already-sent", place, _("mails-sent-by-archive", numbers=samples(sent)))
    later = grouped(
        (number_key(letter.number), run.addressee_of(letter))
        for run in runs[1:]
        for letter in run.letters()
    )
    if replaced := [
        mail.number
        for mail in new
        for addressee in later.get(number_key(mail.number), ())
        if any(addressee.is_same_contract(Addressee("", own, "")) for own in mail.contracts)
    ]:
        raise fault("changed-file", place, _("mails-are-replaced", numbers=samples(replaced)))


def doubts_about(project: Project, mailing: MailingRun, tariff: Path | None) -> list[Finding]:
    """A bounce is noted whatever has changed. But its letter may no longer be fit to post."""
    findings = Findings()
    with findings.collect():
        findings.add(*require_current(letters_of(project, mailing, tariff), mailing))
    return [replace(finding, severity="warning") for finding in findings]
