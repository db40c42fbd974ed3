"""What the pages share: finding their tariff, reading forms, and starting long work."""

from collections.abc import Callable, Mapping
from datetime import date
from pathlib import Path
from typing import Any

from flask import (
    Blueprint,
    abort,
    current_app,
    redirect,
    render_template,
    request,
    send_file,
    url_for,
)
from werkzeug.routing import BaseConverter, ValidationError
from werkzeug.wrappers import Response

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.answers import Answers, FormOrigin
from preisblatt.desk.jobs import Job
from preisblatt.desk.state import DeskState, PendingChange
from preisblatt.desk.year.list_inspection import ListInspection, inspect_list
from preisblatt.documents.wording import german
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.notices.customers.customer_list import ListOptions
from preisblatt.reading import limits
from preisblatt.reading.dates import find_date
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.change_progress import ChangeProgress, change_days
from preisblatt.workflow.files.draft import Draft, changed_meanwhile
from preisblatt.workflow.project import DESK, tariff_files
from preisblatt.workflow.status import has_its_columns, steps_of

Page = str | Response
WAIT_FOR_THE_JOB = "Bitte warten Sie, bis die laufende Arbeit fertig ist."

# A project's own template may hold anything, so a document gets no script and no connection.
_DOCUMENT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'self'"
)


class DayConverter(BaseConverter):
    """A date in an address."""

    def to_python(self, value: str) -> date:
        if not (day := find_date(value)):
            raise ValidationError
        return day


def step_routes(name: str, address: str) -> Blueprint:
    """The routes of one step. Each takes the tariff's `name` and the `day` of the change."""
    return Blueprint(name, __name__, url_prefix=f"/tarif/<name>/<day:day>/{address}")


def state() -> DeskState:
    desk: DeskState = current_app.extensions["desk"]
    return desk


def tariff_path(name: str) -> Path:
    return tariff_files().get(name) or abort(404)


def chosen_rows(list_key: str) -> ListOptions | None:
    """Which rows count is decided for each export anew."""
    if not (chosen := draft_folder.remembered(list_key)):
        return None
    where, sheet, hidden_rows = chosen
    pairs = tuple((header, cell) for header, cell in where)
    return ListOptions(where=pairs, sheet=sheet, hidden_rows=hidden_rows)


def change_of(name: str, day: date) -> ChangeProgress:
    return ChangeProgress(DESK, DESK.load(tariff_path(name)), day, chosen_rows)


def step_address(page: str, change: ChangeProgress, **more: str | None) -> str:
    return url_for(page, name=change.path.stem, day=change.day, **more)  # type: ignore[arg-type]


def step_answers(
    page: str,
    change: ChangeProgress,
    title: str,
    usual: Mapping[str, str] | None = None,
    **more: str | None,
) -> Answers:
    """The fields of a step's form, with what has been typed there."""
    whose = f"{title}: {change.tariff.terms.title}, Preise ab {german.short_day(change.day)}"
    return kept_forms.kept_answers(step_address(page, change, **more), whose, usual)


def step_page(template: str, change: ChangeProgress, **context: Any) -> str:
    """A step's page, below the bar of all steps."""
    return render_template(
        f"desk/{template}",
        change=change,
        here={"name": change.path.stem, "day": change.day},
        steps=steps_of(change, is_list_usable),
        days=change_days(change.pricer),
        **context,
    )


def tariff_page(template: str, tariff: LoadedTariff, **context: Any) -> str:
    """A page about a tariff, and about none of its price changes."""
    here = {"name": tariff.inputs.tariff.stem, "day": None}
    return render_template(f"desk/{template}", title=tariff.terms.title, here=here, **context)


def inspection_of(change: ChangeProgress) -> ListInspection:
    """Checking a long list takes a while, so the result is kept while nothing changes."""
    path, key = change.customer_list or abort(404), _inspection_key(change)
    found = state().inspections.get(key) or inspect_list(change, path, change.row_choices)
    state().inspections.put(found, key)
    return found


def _inspection_key(change: ChangeProgress) -> str:
    return f"{change.stamp} {change.list_key} {change.row_choices}"


def is_list_usable(change: ChangeProgress) -> bool:
    """Every page asks this. Of a long list, only its own page checks each row."""
    is_long = change.customer_list and change.customer_list.stat().st_size > limits.MEGABYTE
    if is_long and not state().inspections.get(_inspection_key(change)):
        return has_its_columns(change)
    return inspection_of(change).is_usable


def framed(document: Callable[[], str]) -> Page:
    """A document for a frame within a page, or else what keeps it from being made."""
    try:
        policy = {"Content-Security-Policy": _DOCUMENT_POLICY}
        return Response(document(), headers=policy, mimetype="text/html")
    except PreisblattError as problem:
        return render_template("desk/no-sheet.html", findings=problem.findings)


def done(message: str, address: str, form: FormOrigin | None = None) -> Response:
    """Go to `address`, and say there what was done. The form that did it is empty again."""
    kept_forms.forget(form or kept_forms.sent_form())
    state().jobs.forget()
    return told(message, address)


def told(message: str, address: str) -> Response:
    """Go to `address`, and say there why."""
    state().messages.append(message)
    return redirect(address, 303)


def require_stamp(stamp: str, file: Path) -> None:
    """A program sends its page's `stamp`, so as not to overwrite what was saved meanwhile.

    Our own forms find their conflicts field by field instead.
    """
    if kept_forms.is_from_a_program() and request.form.get("stamp", stamp) != stamp:
        raise changed_meanwhile(file)


def draft_for(change: ChangeProgress) -> Draft:
    """A draft of the tariff's files as they are now."""
    require_stamp(change.stamp, change.path)
    return Draft(DESK, change.files)


def to_review(pending: PendingChange) -> Response:
    key = state().changes.put(
        pending._replace(form=pending.form or kept_forms.as_of_now(kept_forms.sent_form()))
    )
    return redirect(url_for("change_review.show", name=pending.tariff.stem, key=key), 303)


def start_job(
    title: str, page: str, work: Callable[[Job], str], can_stop: bool = False
) -> Response:
    """The form that starts it keeps its fields until the work has succeeded."""
    form = kept_forms.sent_form()

    def work_and_forget(job: Job) -> str:
        outcome = work(job)
        if not job.findings.has_errors:
            kept_forms.forget(form)
        return outcome

    if not state().jobs.start(Job(title, page, can_stop), work_and_forget):
        return told(WAIT_FOR_THE_JOB, page)
    return redirect(page, 303)


def download_if_current(path: Path, name: str, why_not: str, back: str) -> Page:
    """A file that is outdated comes only after a warning, and says so in its name."""
    if why_not and "trotzdem" not in request.args:
        page = render_template("desk/outdated.html", why_not=why_not, back=back, name=name)
        return Response(page, 409, mimetype="text/html")
    own_name = f"VERALTET-{name}" if why_not else name
    return send_file(path.absolute(), as_attachment=True, download_name=own_name)


def uploaded(field: str) -> tuple[str, bytes]:
    """The name and the content of a file that was sent. The name is only ever shown."""
    file = request.files.get(field)
    if not file or not file.filename:
        raise fault("missing-file", Place(""), "Wählen Sie zuerst eine Datei.")
    content = file.read(limits.FILE_BYTES + 1)
    if len(content) > limits.FILE_BYTES:
        abort(413)
    return file.filename.replace("\\", "/").rpartition("/")[2][-100:], content


def uploaded_if_any(field: str) -> tuple[str, bytes] | None:
    return uploaded(field) if request.files.get(field) else None
