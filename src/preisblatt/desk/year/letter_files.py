"""Writing letters and proofs as a job, and showing their files."""

import io
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.runs_and_documents import (
    BILLING,
    MANIFEST,
    PRICE_LIST,
    RECIPIENTS,
    REJECTED,
    manifest_rows,
)
from preisblatt.archive.stored_files import is_inside
from preisblatt.desk.jobs import Job
from preisblatt.documents.rendering.drawings import page_as_image
from preisblatt.notices.run.notice_run import RunOptions
from preisblatt.reading.text import decode, read_bytes
from preisblatt.steps.workers import cores
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.letters import letter_run, run_in
from preisblatt.workflow.project import DESK

_REPORTS = {
    "summary.txt": "Zusammenfassung",
    "announcement.pdf": "Öffentliche Bekanntmachung",
    "announcement.txt": "Bekanntmachung als Text",
    MANIFEST: "Liste aller Briefe",
    RECIPIENTS: "Liste der Empfänger",
    REJECTED: "Zeilen ohne Brief",
    BILLING: "Für die Abrechnung: neue Abschläge",
    PRICE_LIST: "Für die Abrechnung: neue Preise",
}
_DOTS_PER_INCH = 130


class Proof(NamedTuple):
    customer: str
    channel: str
    page_numbers: range
    path: Path


def write(change: ChangeProgress, customers: Path, options: RunOptions, job: Job) -> None:
    # Always in workers: they can be stopped at once, and take what layout leaves behind with them.
    letter_run(DESK, change.tariff, customers, replace(options, jobs=cores()), job).write()


def proofs(change: ChangeProgress) -> list[Proof]:
    """The proofs that were last made, unless they are outdated."""
    run = run_in(change.proofs_folder, change, change.rows_chosen)
    if not run or not run.facts["sample"] or run.standing != "current" or run.is_uncertain:
        return []
    return [
        Proof(
            row["Kundennummer"],
            row["Kanal"],
            range(1, int(row["Seiten"]) + 1),
            DESK.checked(run.folder / row["Datei"]),
        )
        for row in manifest_rows((run.folder / MANIFEST).read_bytes())
        if is_inside(row["Datei"])
    ]


def page_picture(pdf: Path, page: int) -> bytes:
    """A page as PNG, since not every browser shows a PDF within a page."""
    picture = io.BytesIO()
    page_as_image(pdf.read_bytes(), page - 1, _DOTS_PER_INCH).save(picture, "PNG")
    return picture.getvalue()


def summary_in(folder: Path) -> str:
    path = DESK.checked(folder / "summary.txt")
    return decode(read_bytes(path), str(path)) if path.exists() else ""


def reports_in(folder: Path) -> dict[str, str]:
    """The run's reports by their file names."""
    return {name: title for name, title in _REPORTS.items() if (folder / name).is_file()}


def print_files_in(folder: Path) -> list[str]:
    return sorted(f"print/{path.name}" for path in folder.glob("print/part-*.pdf"))


def why_outdated(change: ChangeProgress) -> str:
    if not change.checked[0]:
        return "Der Tarif hat inzwischen Fehler oder Lücken. Ob die Briefe noch stimmen, ist offen."
    since = "seit diese Briefe geschrieben wurden"
    if change.letters_standing == "wrong":
        return f"Die Preise oder die Kundenliste haben sich geändert, {since}."
    if change.letters_standing == "outdated" or change.lacks_approval:
        return f"Ein Text, ein Wert oder die Liste hat sich geändert, {since}."
    return ""
