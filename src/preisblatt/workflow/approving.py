"""Approving a period's prices, and telling how far that has come."""

from datetime import date, datetime
from typing import NamedTuple

from preisblatt.approval.approval_file import HEADING, Approval, as_entry
from preisblatt.approval.changes_since import changes_since
from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.findings import Finding, Place, fault, warning
from preisblatt.i18n import Message, _
from preisblatt.steps.contracts import contract_findings
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.yearly_change import YearlyChange

_LONGEST_NAME = 100


class ApprovalState(NamedTuple):
    """Where a period stands, together with those before it."""

    needed: int
    holding: list[Approval]
    lacking: date | None  # the period that lacks approvals: this one, or else an earlier one
    lapsed: Approval | None
    changes: list[Message]  # since the approval that has lapsed


def approval_state(change: YearlyChange) -> ApprovalState:
    approvals = approvals_of(change.tariff)
    starts = reversed(approvals.starts_until(change.day))
    lacking = [start for start in starts if not approvals.is_approved(start)]
    lapsed = next(filter(None, map(approvals.lapsed, lacking)), None)
    return ApprovalState(
        approvals.needed,
        approvals.holding(change.day),
        next(iter(lacking), None),
        lapsed,
        changes_since(lapsed, change.pricer) if lapsed else [],
    )


def approve(change: YearlyChange, name: str) -> tuple[bool, list[Finding]]:
    """Record an approval, unless the sheet has errors. Returns whether it is new, and warnings."""
    name = " ".join(name.split())
    is_a_name = any(map(str.isalpha, name)) and name != "NAME"  # as `status` prints it
    if not is_a_name or not name.isprintable() or len(name) > _LONGEST_NAME:
        raise fault(
            "bad-value", Place(str(change.path)), _("approval-needs-name", most=_LONGEST_NAME)
        )
    change.sheet()
    of_contracts = contract_findings(change.tariff, change.day)
    of_contracts.raise_errors()
    approvals, warnings = approvals_of(change.tariff), [*change.checked[1], *of_contracts]
    if not approvals.needed:
        warnings.append(warning("missing-key", change.tariff.place, _("approvals-not-asked-for")))
    new = approvals.new(change.day, name, datetime.now().astimezone().replace(microsecond=0))
    given = {
        period
        for own in approvals.recorded
        if own.person == new.person
        for period in own.digests.items()
    }
    if given >= new.digests.items():
        return False, warnings
    path, content = change.tariff.inputs.approval_file(change.tariff.id)
    draft = Draft(change.project, change.files | {path: content if path.exists() else None})
    draft.put_text(path, (draft.text(path) if content else HEADING) + as_entry(new))
    draft.save()
    return True, warnings
