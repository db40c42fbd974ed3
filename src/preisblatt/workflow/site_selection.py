"""Which tariffs go on the site, and with which of their periods."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from preisblatt.approval.approved_view import without_unapproved
from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.findings import Finding, Findings, Place, PreisblattError, warning
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Pricer
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.website.site_tariff import SiteTariff, read_site_tariff
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.project import Project

_WRONG_FIGURES = ("price-mismatch", "gross-mismatch")  # Such a tariff is finished, and wrong.


def approved_part(tariff: LoadedTariff, today: date) -> Pricer | None:
    """The pricer of the periods that may be public; None if there are none."""
    if not tariff.terms.approvals:
        return Pricer(tariff)
    approvals = approvals_of(tariff)
    starts = [period.start for period in approvals.pricer.all_priced(today)]
    if not starts or not approvals.is_approved(starts[0]):
        return None
    return without_unapproved(approvals.pricer, starts[0])


class SiteSelection:
    """Reads the tariffs for a site that has had those in `online` so far.

    What has never been public may stay off it. What has been must not vanish from it by mistake,
    so its faults are errors.
    """

    def __init__(self, project: Project, online: Collection[str], today: date) -> None:
        self._project, self._online, self._today = project, set(online), today
        self.chosen: list[tuple[SiteTariff, ArchivedPast]] = []
        self.findings = Findings()
        self._unfinished: dict[Path, Findings] = {}

    def read(self, paths: Sequence[Path], are_named: bool) -> None:
        """A tariff that the user has named is never taken for a draft."""
        unreadable, unmatched = {}, set(self._online)
        for path in paths:
            try:
                tariff = self._project.load(path)
            except PreisblattError as problem:
                unreadable[path] = Findings(problem.findings)
                continue
            unmatched.discard(tariff.id)
            if tariff.terms.public:
                with self.findings.collect():
                    self._read(tariff)
        self._unfinished |= unreadable
        # A file that cannot be read may be any of the site's tariffs.
        may_be_left_out = self.chosen and not are_named and not (unreadable and unmatched)
        for path, faults in self._unfinished.items():
            if may_be_left_out:
                message = _("tariff-unfinished") + faults.errors[0].as_message()
                faults = Findings([warning("left-off-site", Place(str(path)), message)])
            self.findings.add(*faults)

    def _read(self, tariff: LoadedTariff) -> None:
        approvals, is_online = approvals_of(tariff), tariff.id in self._online
        if approvals.needed and not approvals.was_ever_approved and not is_online:
            message = _("tariff-never-approved")
            self.findings.add(warning("left-off-site", tariff.terms.at("approvals"), message))
            return
        past, own, site_tariff = ArchivedPast(self._project, tariff), Findings(), None
        with own.collect():
            own.add(*past.contradictions(None, as_errors=True))
            Findings(tariff.findings if approvals.needed else ()).raise_errors()
            pricer = approved_part(tariff, self._today)
            if approvals.needed:
                own.add(*_lacking_approvals(tariff, pricer, self._today))
            if pricer:
                site_tariff = read_site_tariff(pricer, self._today, own)
        was_public = is_online or past.sheets or approvals.needed
        is_wrong = any(finding.code in _WRONG_FIGURES for finding in own)
        if own.has_errors and not was_public and not is_wrong:
            self._unfinished[tariff.inputs.tariff] = own
            return
        self.findings.add(*own)
        if site_tariff:
            self.chosen.append((site_tariff, past))


def _lacking_approvals(
    tariff: LoadedTariff, approved: Pricer | None, today: date
) -> Iterator[Finding]:
    """An error for prices that have begun to apply, or a note on those that are yet to come."""
    approvals = approvals_of(tariff)
    starts = [period.start for period in approvals.pricer.all_priced(today)]
    waiting = [start for start in starts if not approvals.is_approved(start)]
    if not starts:
        yield from approvals.pricer.on(tariff.terms.valid_from).failures
    elif begun := [start for start in waiting if start <= today]:
        yield approvals.refusal(begun[-1], _("until-approved-no-site"))
    elif approved and _has_ended_unforeseen(approved, approvals.pricer, today):
        yield from approvals.pricer.on(today).failures
        yield approvals.refusal(today, _("until-approved-no-site"))
    elif waiting:
        consequence = (
            _("until-approved-not-announced") if approved else _("until-approved-off-site")
        )
        note = approvals.refusal(waiting[0], consequence)
        yield replace(note, code="left-off-site", severity="warning")


def _has_ended_unforeseen(approved: Pricer, whole: Pricer, today: date) -> bool:
    """Whether the site would call prices current that an unfinished later period has ended."""
    if not whole.tariff.covers(today):
        return False
    return approved.on(today).start <= approved.last_known < whole.on(today).start
