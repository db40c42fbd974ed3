"""Writing letters and proofs as `notices` does, and finding their files."""

import io
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from preisblatt.archive.runs_and_documents import MANIFEST, manifest_rows
from preisblatt.archive.stored_files import is_inside
from preisblatt.desk.files.draft import inside
from preisblatt.desk.jobs import Job
from preisblatt.desk.year.written_letters import run_in
from preisblatt.desk.year.yearly_change import YearlyChange
from preisblatt.documents.rendering.drawings import page_as_image
from preisblatt.findings import Findings
from preisblatt.notices.run.notice_run import NoticeRun, RunOptions
from preisblatt.reading.text import decode, read_bytes
from preisblatt.steps.workers import cores

_REPORTS = {
    "summary.txt": "Zusammenfassung",
    "announcement.pdf": "Öffentliche Bekanntmachung",
    "announcement.txt": "Bekanntmachung als Text",
    MANIFEST: "Liste aller Briefe",
    "rejected.csv": "Zeilen ohne Brief",
}
_DOTS_PER_INCH = 130


class Proof(NamedTuple):
    customer: str
    channel: str
    page_numbers: range
    path: Path


def write(change: YearlyChange, customers: Path, options: RunOptions, job: Job) -> None:
    Findings(change.obstacles_to_letters()).raise_errors()
    # Always in workers: they can be stopped at once, and take what layout leaves behind with them.
    run = NoticeRun(change.tariff, customers, replace(options, jobs=cores()), job)
    run.write()


def proofs(change: YearlyChange) -> list[Proof]:
    """The proofs that were last made, unless they are outdated."""
    run = run_in(change.proofs_folder, change, sample=True)
    if not run or run.is_outdated or run.has_other_inputs:
        return []
    return [
        Proof(
            row["Kundennummer"],
            row["Kanal"],
            range(1, int(row["Seiten"]) + 1),
            inside(run.folder / row["Datei"]),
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
    path = inside(folder / "summary.txt")
    return decode(read_bytes(path), str(path)) if path.exists() else ""


def reports_in(folder: Path) -> dict[str, str]:
    """The run's reports by their file names."""
    return {name: title for name, title in _REPORTS.items() if (folder / name).is_file()}


def print_files_in(folder: Path) -> list[str]:
    return sorted(f"print/{path.name}" for path in folder.glob("print/part-*.pdf"))
