"""`status`: where each tariff's next price change stands, and what to do next."""

import os
import shlex
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from subprocess import list2cmdline
from typing import TYPE_CHECKING, Annotated

from preisblatt.cli import options
from preisblatt.documents.exports.json_data import as_json
from preisblatt.findings import Findings
from preisblatt.i18n import translated as _
from preisblatt.steps import clock
from preisblatt.workflow import project as project_files
from preisblatt.workflow.project import ARCHIVE

if TYPE_CHECKING:
    from preisblatt.workflow.approving import ApprovalState
    from preisblatt.workflow.change_progress import ChangeProgress
    from preisblatt.workflow.status import TariffStatus

_MARKS = {"done": "✓", "open": "○", "faulty": "!", "waiting": "…", "needless": "–"}
_IN_JSON = {"lacking": "open", "current": "done", "outdated": "outdated", "wrong": "outdated"}


def status(
    tariffs: options.Tariffs = None,
    on: Annotated[
        date | None, options.day(_("The change that applies on this day, not the next."))
    ] = None,
    json: options.Json = False,
    archive: options.PastArchive = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.workflow.status import status_of

    project = options.project(allow, archive)
    paths = options.tariff_files(tariffs or list(project_files.tariff_files().values()))
    statuses = [status_of(project, path, on) for path in paths]
    read = [(own, own.change) for own in statuses if own.change]
    if json:
        print(as_json({"tariffs": [_data(*pair) for pair in read]}), end="")
    elif read:
        print("\n\n".join("\n".join(_lines(*pair)) for pair in read))
    Findings(finding for own in statuses for finding in own.findings).raise_errors()


def _data(status: "TariffStatus", change: "ChangeProgress") -> dict[str, object]:
    is_done = {step.id: step.status in ("done", "needless") for step in status.steps}
    archive = _IN_JSON[change.sheet_standing]
    steps = {
        "values": "done" if is_done["values"] else "open",
        "letters": _IN_JSON[change.letters_standing] if change.needs_letters else "done",
        "archive": "open" if archive == "done" and not change.is_archived else archive,
        "site": _IN_JSON[change.site_standing],
    }
    approval = change.approval
    if change.tariff.terms.approvals:
        lacking = "outdated" if approval and approval.lapsed else "open"
        steps["approval"] = "done" if approval and not approval.lacking else lacking
    step, reminder = status.next_step, status.site_reminder
    return {
        "id": change.tariff.id,
        "file": str(status.path),
        "change": change.day,
        "last_day_for_letters": change.last_day_for_letters if change.needs_letters else None,
        "steps": steps,
        "approved_by": [own.name for own in approval.holding] if approval else [],
        "changed_since_approval": list(map(str, approval.changes)) if approval else [],
        "site_reminder": reminder
        and {"day": reminder.day, "switches": reminder.switches, "message": str(reminder.message)},
        "next": step
        and {"step": step.id, "message": str(step.remark), "commands": _commands(step.id, change)},
    }


def _lines(status: "TariffStatus", change: "ChangeProgress") -> Iterator[str]:
    yield f"{change.tariff.terms.title} ({status.path})"
    if change.day <= clock.today():
        yield _("Prices since: {day}", day=change.day)
    elif change.needs_letters:
        yield _("Next price change: {day}", day=change.day)
    else:
        yield _("Next sheet from: {day}", day=change.day)
    if change.needs_letters:
        remark = " (" + _("passed") + ")" if status.are_letters_late else ""
        yield _("Last day for the letters: {day}", day=change.last_day_for_letters) + remark
    if status.wrong_letters:
        yield _(
            "The letters for {day} are outdated: the prices or the list have changed since.",
            day=status.wrong_letters,
        )
    width = max(len(str(step.title)) for step in status.steps)
    for step in status.steps:
        yield f"  {_MARKS[step.status]} {step.title!s:<{width}}  {step.remark}"
    if change.approval:
        yield from _approval_lines(change.approval)
    if status.site_reminder:
        yield str(status.site_reminder.message)
    yield from _next_lines(status, change)


def _next_lines(status: "TariffStatus", change: "ChangeProgress") -> Iterator[str]:
    if not status.next_step:
        if not status.site_reminder:
            yield _("There is nothing more to do.")
        return
    if mark := change.tariff.terms.branding.mark:
        yield _("The sheet still has the mark '{mark}'.", mark=mark)
    yield _("Next: {step}", step=status.next_step.title)
    yield from (f"  {command}" for command in _commands(status.next_step.id, change))


def _approval_lines(state: "ApprovalState") -> Iterator[str]:
    for approval in state.holding:
        yield _("Approved by {name} on {day}.", name=approval.name, day=approval.time.date())
    yield from changed_lines(state)


def changed_lines(state: "ApprovalState") -> Iterator[str]:
    if lapsed := state.lapsed:
        yield _("Changed since {name} approved on {day}:", name=lapsed.name, day=lapsed.time.date())
        yield from (f"  {line}" for line in state.changes)


def _commands(step: str, change: "ChangeProgress") -> list[str]:
    """What does a step, or shows what it needs. Words in capitals are for the user to fill in."""
    project, tariff = change.project, f"{_quoted(change.path)} --on {change.day}"
    allow = "".join(f" --allow {_quoted(folder)}" for folder in project.allowed)
    if step == "publish":
        return [f"preisblatt {command}" for command in _publishing(change, tariff, allow)]
    if step == "customers":
        commands = [f"{_notices(change)} --check", _notices(change)]
    elif step == "letters":
        commands = [f"{_notices(change)} --replace" if change.letters else _notices(change)]
    elif step == "check" and change.lacks_approval:
        commands = [f"build {tariff}", f"approve {tariff} --by NAME"]
    elif step == "check" and change.is_built_sheet_outdated:
        commands = [f"build {tariff}"]
    else:
        commands = [f"check {tariff}"]
    archive = f" --archive {_quoted(project.named_archive)}" if project.named_archive else ""
    return [f"preisblatt {command}{archive}{allow}" for command in commands]


def _notices(change: "ChangeProgress") -> str:
    letters = change.letters
    customers = change.customer_list or (letters and letters.list_file) or _("LIST")
    words = [change.path, customers, "--on", str(change.day), *(letters.options if letters else ())]
    if letters and letters.folder != change.letters_folder:
        words += ["--out", letters.folder]
    return f"notices {' '.join(map(_quoted, words))}"


def _publishing(change: "ChangeProgress", tariff: str, allow: str) -> Iterator[str]:
    catalogue = change.past.catalogue
    archive = catalogue.path if catalogue else change.project.named_archive or ARCHIVE
    site = f"site --archive {_quoted(archive)}{allow}"
    if change.site_standing == "wrong" and not change.needs_signing_anew:
        # Wrong prices in public cannot wait for the signing.
        yield site if catalogue else f"site{allow}"
        return
    named = "" if archive == ARCHIVE else f" --archive {_quoted(archive)}"
    if not catalogue:
        yield f"archive init{named}"
    if day := change.unarchived_day_in_force:
        yield f"archive add {_quoted(change.path)} --on {day}{named}{allow}"
    if change.needs_signing_anew:
        yield f"archive add {tariff} --reason TEXT{named}{allow}"
    elif change.sheet_standing == "lacking":
        yield f"archive add {tariff}{named}{allow}"
    if change.are_letters_due_again:
        return  # New letters come between the sheet and the site.
    if change.letters and (not change.letters.is_archived or change.letters.is_sending_unsigned):
        yield f"archive add {_quoted(change.letters.folder)}{named}{allow}"
    if change.tariff.terms.public:
        yield site


def _quoted(path: Path | str) -> str:
    """A path as the user's shell takes it."""
    return list2cmdline([str(path)]) if os.name == "nt" else shlex.quote(str(path))
