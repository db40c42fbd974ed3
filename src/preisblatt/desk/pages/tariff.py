"""One page for all of a tariff, beside its sheet. It begins a new tariff too."""

from datetime import date
from urllib.parse import quote

from flask import (
    Blueprint,
    Response,
    abort,
    jsonify,
    redirect,
    render_template,
    request,
    url_for,
)

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.forms.form_view import FormView, menus_of
from preisblatt.desk.forms.live_notes import live_notes
from preisblatt.desk.forms.tariff_form import TariffForm
from preisblatt.desk.importing.marked_document import marked_document
from preisblatt.desk.importing.pending_import import PendingImport
from preisblatt.desk.pages.common import (
    Page,
    done,
    framed,
    state,
    step_address,
    tariff_path,
    to_review,
    uploaded,
)
from preisblatt.desk.state import PendingChange
from preisblatt.findings import Finding, Place, PreisblattError
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.dates import find_date
from preisblatt.steps import clock
from preisblatt.steps.selection import select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.changes.terms_in_force import last_terms_with
from preisblatt.tariff.forms.form_reading import FormReading, usual_fields
from preisblatt.tariff.forms.in_words import keys_at
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.checking import check_tariff
from preisblatt.workflow.editing.consequences import consequences_of, new_errors
from preisblatt.workflow.editing.tariff_draft import tree_in
from preisblatt.workflow.editing.tariff_files import tariffs_sharing
from preisblatt.workflow.editing.terms_edit import TermsEdit
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK

routes = Blueprint("tariff", __name__)

_TERMS = "/tarif/<name>/fassung/<start>"
_FIRST = "erste"
_IMPORTED = "/einlesen/<any(angaben):start>"


def terms_address(name: str, start: date, focus: str = "") -> str:
    own = _FIRST if start == date.min else str(start)
    return _focused(url_for("tariff.show", name=name, start=own), focus)


def _focused(address: str, field: str) -> str:
    return f"{address}?feld={quote(field, safe='')}#{quote(f'f-{field}')}" if field else address


def imported_form(pending: PendingImport) -> TariffForm:
    """It begins once no question is open, since a value that is left out would be a guess."""
    if pending.sheet.questions:
        abort(redirect(url_for("importing.show"), 303))
    return TariffForm(url_for("tariff.show", start="angaben"), None, date.min, begun=pending.tariff)


def _form(name: str | None, start: str) -> TariffForm:
    if name is None and start:
        return imported_form(PendingImport.kept() or abort(404))
    if name is None:
        return TariffForm(url_for("tariff.show"), None, date.min)
    day = date.min if start == _FIRST else find_date(start) or abort(404)
    return TariffForm(terms_address(name, day), tariff_path(name), day)


@routes.get("/tarif/<name>/bearbeiten")
def open_at(name: str) -> Page:
    """The latest terms; or the field for a file's line, among the last terms that have it."""
    whole = tree_in(Draft(DESK), tariff_path(name))
    place = Place(request.args.get("datei", ""), request.args.get("zeile", type=int))
    terms, keys = last_terms_with(
        whole, keys_at(whole, place) or tuple(request.args.getlist("bei"))
    )
    field = FormReading(terms.tree, usual_fields(terms.tree)).field_for(keys)
    return redirect(terms_address(name, terms.start, field))


@routes.get("/neu")
@routes.get(_IMPORTED)
@routes.get(_TERMS)
def show(name: str | None = None, start: str = "") -> Page:
    return _page(_form(name, start))


def _page(form: TariffForm, errors: dict[str, list[Finding]] | None = None) -> str:
    findings = errors or {}
    if not errors and not form.is_new:
        saved = check_tariff(DESK, form.path, None).findings
        findings = form.by_field((own for own in saved if own.code != "missing-value"), form.draft)
    return render_template(
        "desk/tariff.html",
        view=FormView(form, findings, request.args.get("feld", "")),
        form=form,
        answers=form.answers,
        here=None if form.is_new else {"name": form.path.stem, "day": None},
        editions={day: terms_address(form.path.stem, day) for day in form.terms.layers},
        can_undo=bool(form.answers.restored and state().before_removal.get(form.key)),
        today=clock.today(),
        sharing=tariffs_sharing(form.draft, form.path) if form.is_new else [],
        is_refused=request.method == "POST",
        **_beside_its_document(form),
    )


def _pending() -> PendingImport | None:
    """The document that this request's form comes from, if it does."""
    return PendingImport.kept() if request.path.startswith("/einlesen/") else None


def _beside_its_document(form: TariffForm) -> dict[str, object]:
    if not (pending := _pending()):
        return {"pending": None}
    tree, sheet = form.terms.tree, pending.sheet
    fields = FormReading(tree, usual_fields(tree))
    marks = ((fields.field_for(keys), at) for keys, at in sheet.sources.items())
    return {"pending": pending, "document": marked_document(sheet.survey.blocks, marks)}


@routes.post("/neu/entwurf")
@routes.post(f"{_IMPORTED}/entwurf")
@routes.post(f"{_TERMS}/entwurf")
def say_back(name: str | None = None, start: str = "") -> Response:
    """What the script shows while the user types."""
    form = _form(name, start)
    notes = live_notes(form.formulas, form.reading)
    menus = {key: list(options.items()) for key, options in menus_of(form).items()}
    return jsonify({"notes": notes, "menus": menus})


@routes.get("/neu/vorschau")
@routes.get(f"{_IMPORTED}/vorschau")
@routes.get(f"{_TERMS}/vorschau")
def sheet(name: str | None = None, start: str = "") -> Page:
    """The newest sheet of these terms, with all that is typed."""
    form = _form(name, start)

    def document() -> str:
        pricer = Pricer(form.edit.as_correction.tariff(form.path))
        end = form.terms.following or date.max
        periods = pricer.all_priced(clock.today())
        days = [own.start for own in periods if form.terms.start <= own.start < end]
        day = max(days, default=form.edit.first_day)
        return checked_sheet(select_period(pricer, day))[0].html()

    form.check_fields()
    if form.answers.faults:
        return render_template("desk/no-sheet.html", findings=[])
    return framed(document)


@routes.post("/neu")
@routes.post(_IMPORTED)
@routes.post(_TERMS)
def send(name: str | None = None, start: str = "") -> Page:
    form, button = _form(name, start), request.form.get("_do", "save")
    for field in (field for field in request.files if request.files[field]):
        form.answers.fields[field] = draft_folder.keep_upload(form.key, *uploaded(field))
    if form.answers.conflicts:
        return _page(form)
    if button == "save" and form.formulas.lacking_symbols():
        names = ", ".join(form.formulas.lacking_symbols())
        state().messages.append(
            f"Noch ist nichts gespeichert. Sagen Sie zuerst, wofür diese Zeichen stehen: {names}."
        )
        button = "symbols"
    focus = _pressed(form, button)
    if button == "compare":
        return redirect(url_for("importing.comparison"), 303)
    return save_form(form) if button == "save" else redirect(_focused(form.address, focus), 303)


def _pressed(form: TariffForm, button: str) -> str:
    """What the last button has removed can be brought back. Returns the field to go on with."""
    fields, removed = form.answers.fields, state().before_removal.take(form.key)
    if button.startswith("undo ") and removed:
        fields |= removed
    before, focus = dict(fields), form.press(button)
    if button.startswith("remove "):
        state().before_removal.put(
            {name: before[name] for name in before.keys() - fields}, form.key
        )
    kept_forms.keep(form.answers)
    return focus


def save_form(form: TariffForm) -> Page:
    form.check_fields()
    try:
        return _page(form) if form.answers.faults else _save_or_ask(form, form.edit)
    except PreisblattError as problem:
        return _page(form, {"": list(problem.findings)})


def _save_or_ask(form: TariffForm, edit: TermsEdit) -> Page:
    draft = edit.as_correction
    errors = form.by_field(new_errors(draft, form.path), draft)
    # A new network lacks its figures in the other terms, whose form can give them only afterwards.
    are_elsewhere = list(errors) == [""] and len(form.terms.layers) > 1
    if errors and not are_elsewhere and not edit.is_sound_amendment:
        return _page(form, form.narrowed(errors))
    if form.is_new:
        draft.save()
        return _begun(form)
    question = edit if edit.can_be_amendment else None
    if question or consequences_of(draft, form.path).are_notable:
        pending = PendingChange("Änderung ansehen", form.path, draft, form.address, question)
        return to_review(pending._replace(may_have_errors=are_elsewhere))
    draft.save()
    return done("Gespeichert." if draft.changed else "Es gab nichts zu speichern.", form.address)


def _begun(form: TariffForm) -> Page:
    if _pending():
        PendingImport.forget()
    tariff = DESK.load(form.path)
    change = ChangeProgress(DESK, tariff, tariff.terms.valid_from)
    page = "trial.show" if change.period.complete else "values.show"
    return done("Der Tarif ist angelegt.", step_address(page, change), form.answers.origin)
