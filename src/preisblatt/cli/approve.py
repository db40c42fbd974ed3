"""`approve`: record that someone has approved a period's prices."""

from datetime import date
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import report, say
from preisblatt.cli.status import changed_lines
from preisblatt.i18n import translated as _


def approve(
    tariff: options.TariffFile,
    on: Annotated[date, options.day(_("A day of the period. Those before it are approved too."))],
    by: Annotated[str, typer.Option(metavar="NAME", help=_("Who approves."))],
    archive: options.PastArchive = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.approval.tariff_approvals import approvals_of
    from preisblatt.workflow import approving
    from preisblatt.workflow.yearly_change import YearlyChange

    project = options.project(allow, archive)
    change = YearlyChange(project, project.load(tariff), on)
    is_new, warnings = approving.approve(change, by)
    report(warnings)
    # As it stood before. An earlier period may have changed, and is now approved along with this.
    for line in changed_lines(approving.approval_state(change)):
        say(line)
    if not is_new:
        say(_("{name} has approved these prices already.", name=by))
    approvals = approvals_of(project.load(tariff))  # read anew, with this approval
    holding = approvals.holding(change.day)
    names = "; ".join(approval.name for approval in holding)
    print(
        _(
            "The prices from {day}, and all before them, are approved by: {names}",
            day=change.day,
            names=names,
        )
    )
    if len(holding) < approvals.needed:
        print(_("Approvals still needed: {count}", count=approvals.needed - len(holding)))
