"""A text editor for a tariff's files, with the findings at their lines and the sheet beside it."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from pathlib import Path

from flask import Blueprint, abort, redirect, render_template, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, done, require_stamp, tariff_path, uploaded_if_any
from preisblatt.desk.placeholder_menu import placeholder_menu
from preisblatt.findings import Finding, Findings, Place, PreisblattError, fault
from preisblatt.reading import limits
from preisblatt.steps import clock
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.checking import check_tariff
from preisblatt.workflow.editing.tariff_draft import keep_house_numbers
from preisblatt.workflow.files.draft import Draft, stamp_of
from preisblatt.workflow.own_wording import add_picture
from preisblatt.workflow.project import DESK, YAML_SUFFIXES, tariff_files

routes = Blueprint("editor", __name__)

_TEXT_SUFFIXES = (*YAML_SUFFIXES, ".csv", ".txt", ".html", ".md", ".markdown")


def _is_text(path: Path) -> bool:
    with suppress(OSError):
        return path.suffix.lower() in _TEXT_SUFFIXES and path.stat().st_size <= limits.YAML_BYTES
    return False


def _files_of(tariff: Path) -> list[Path]:
    if not DESK.may_use(tariff) or not DESK.may_use(tariff.parent):
        return []
    inputs = DESK.inputs(tariff)
    with Findings().collect():  # The files that were read until an error are enough to mend it.
        read_from(inputs)
    return list(filter(_is_text, inputs.named_files()))


def _tariff_of(path: Path) -> tuple[Path, list[Path]]:
    """A tariff that uses this file, and all its files. No other file can be edited."""
    tariffs = sorted(tariff_files().values(), key=lambda tariff: tariff != path)
    with_files = ((tariff, _files_of(tariff)) for tariff in tariffs)
    return next((pair for pair in with_files if path in pair[1]), None) or abort(404)


@routes.get("/tarif/<name>/dateien")
def of_tariff(name: str) -> Page:
    return redirect(url_for(".show", file=tariff_path(name).as_posix()))


@routes.get("/datei/<path:file>")
def show(file: str) -> Page:
    path = Path(file)
    tariff, files = _tariff_of(path)
    return _page(path, tariff, files, _answers(Draft(DESK), path))


def _answers(draft: Draft, path: Path) -> Answers:
    address = url_for("editor.show", file=path.as_posix())
    return kept_forms.kept_answers(
        address, f"Text der Datei {path.name}", {"text": draft.text(path)}
    )


def _page(
    path: Path,
    tariff: Path,
    files: list[Path],
    answers: Answers,
    refusals: Iterable[Finding] = (),
) -> str:
    text = answers.fields.get("text", "")
    report = check_tariff(DESK, tariff, None)
    editions = report.tariff.editions if report.tariff else ()
    with_this_body = [own for own in editions if _is_body_of(own, path)]
    periods = [own for own in report.periods if not with_this_body or own.edition in with_this_body]
    change = (
        ChangeProgress(DESK, report.tariff, periods[-1].start)
        if report.tariff and periods
        else None
    )
    findings = list(dict.fromkeys([*report.findings, *(change.checked[1] if change else ())]))
    own = sorted(
        (finding for finding in findings if Path(finding.file) == path),
        key=lambda f: f.severity == "error",
    )
    return render_template(
        "desk/editor.html",
        path=path,
        tariff=tariff,
        title=report.tariff.terms.title if report.tariff else tariff.name,
        files=files,
        text=text,
        lines=range(1, text.count("\n") + 2),
        width=max(map(len, text.split("\n"))) + 2,
        answers=answers,
        stamp=stamp_of(Draft(DESK).content(path)),
        refusals=list(refusals),
        findings=findings,
        marked={finding.line: finding for finding in own},
        is_prose=bool(with_this_body) or path.suffix == ".md",
        placeholders=placeholder_menu(with_this_body[-1].terms) if with_this_body else {},
        applies_since=_applies_since(report.tariff, with_this_body),
        change=change,
        here={"name": tariff.stem, "day": change and change.day},
    )


def _is_body_of(edition: Edition, path: Path) -> bool:
    body = edition.terms.sheet.body
    return body is not None and Path(body.place.file) == path and path.suffix not in YAML_SUFFIXES


def _applies_since(tariff: LoadedTariff | None, editions: list[Edition]) -> date | None:
    """The first day of a body that has applied already."""
    first = tariff and editions and tariff.first_day_of_body(editions[0].start)
    return first if first and first <= clock.today() else None


def _with_picture(draft: Draft, path: Path, text: str) -> str:
    """The text with the picture that was sent along, where the cursor stood or else at its end."""
    if not (upload := uploaded_if_any("picture")):
        return text
    name = add_picture(draft, path.parent, upload).name
    description = re.sub(r"[\[\]\\]", "", Answers(request.form.to_dict())["description"])
    if not description:
        message = "Beschreiben Sie das Bild in ein paar Worten."
        raise fault("missing-value", Place(upload[0]), message)
    lines = text.split("\n")
    after = request.form.get("line", len(lines), int)
    return "\n".join([*lines[:after], "", f"![{description}]({name})", "", *lines[after:]])


@routes.post("/datei/<path:file>")
def save(file: str) -> Page:
    path, draft = Path(file), Draft(DESK)
    tariff, files = _tariff_of(path)
    answers = _answers(draft, path)
    if answers.conflicts:
        return _page(path, tariff, files, answers)
    try:
        require_stamp(stamp_of(draft.content(path)), path)
        draft.put_text(path, _with_picture(draft, path, answers.fields["text"]))
        if len(draft.content(path)) > limits.YAML_BYTES:
            raise fault("too-large", Place(file), "Der Text ist größer als 2 MB.")
        keep_house_numbers(draft, tariff, path)
        draft.save()
    except PreisblattError as problem:
        return _page(path, tariff, files, answers, problem.findings)
    message = "Gespeichert." if draft.changed else "Es gab nichts zu speichern."
    return done(message, url_for("editor.show", file=file))
