"""A text editor for a tariff's files, with the findings at their lines and the sheet beside it."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from flask import Blueprint, abort, render_template, request, url_for

from preisblatt.desk.pages.common import Page, done
from preisblatt.findings import Finding, Findings, Place, PreisblattError, fault
from preisblatt.reading import limits
from preisblatt.tariff.loading.loader import read_from
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.checking import check_tariff
from preisblatt.workflow.files.draft import Draft, changed_meanwhile, stamp_of
from preisblatt.workflow.project import DESK, TARIFFS, tariff_files

routes = Blueprint("editor", __name__)

_TEXT_SUFFIXES = (".yaml", ".yml", ".csv", ".txt", ".html")


def link_to(finding: Finding) -> str | None:
    """The address of a finding's line, if that is in one of the tariffs' text files."""
    path = Path(finding.file)
    is_a_tariffs = path.is_relative_to(TARIFFS) or path.suffix in (".yaml", ".yml")
    if not is_a_tariffs or not _is_text(path):
        return None
    anchor = f"zeile-{finding.line}" if finding.line else None
    return url_for("editor.show", file=path.as_posix(), _anchor=anchor)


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


@routes.get("/datei/<path:file>")
def show(file: str) -> Page:
    path, draft = Path(file), Draft(DESK)
    tariff, files = _tariff_of(path)
    return _page(path, tariff, files, draft.text(path), stamp_of(draft.content(path)))


def _page(
    path: Path,
    tariff: Path,
    files: list[Path],
    text: str,
    stamp: str,
    refusals: Iterable[Finding] = (),
) -> str:
    report = check_tariff(DESK, tariff, None)
    change = (
        ChangeProgress(DESK, report.tariff, report.periods[-1].start)
        if report.tariff and report.periods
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
        files=files,
        text=text,
        lines=range(1, text.count("\n") + 2),
        width=max(map(len, text.split("\n"))) + 2,
        stamp=stamp,
        refusals=list(refusals),
        findings=findings,
        marked={finding.line: finding for finding in own},
        change=change,
        here=change and {"name": tariff.stem, "day": change.day},
    )


@routes.post("/datei/<path:file>")
def save(file: str) -> Page:
    path, draft = Path(file), Draft(DESK)
    tariff, files = _tariff_of(path)
    text, stamp = request.form["text"].replace("\r\n", "\n"), request.form["stamp"]
    try:
        if stamp != stamp_of(draft.content(path)):
            raise changed_meanwhile(path)
        draft.put_text(path, text)
        if len(draft.content(path)) > limits.YAML_BYTES:
            raise fault("too-large", Place(file), "Der Text ist größer als 2 MB.")
        draft.save()
    except PreisblattError as problem:
        return _page(path, tariff, files, text, stamp, problem.findings)
    message = "Gespeichert." if draft.changed else "Es gab nichts zu speichern."
    return done(message, url_for("editor.show", file=file))
