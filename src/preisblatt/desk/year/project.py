"""Where a project keeps what. The desk works in the project's folder."""

from datetime import date
from pathlib import Path

from preisblatt.archive.catalogue import opened
from preisblatt.archive.project_archive import FOLDER, is_archive
from preisblatt.archive.sheets.stored_sheet import sheets_of
from preisblatt.desk.files.draft import inside, project_inputs
from preisblatt.tariff.loading.loader import LoadedTariff, read_from

TARIFFS = Path("tariffs")
OUTPUT = Path("output")
SITE = OUTPUT / "site"
CUSTOMER_LISTS = Path("kunden")
TABLE_SUFFIXES = (".csv", ".txt", ".xlsx", ".xls", ".ods", ".zip")


def tariff_files() -> dict[str, Path]:
    """The tariffs by their files' names: those in `tariffs/`, or else beside it."""
    paths = sorted(TARIFFS.glob("*.yaml")) or sorted(Path().glob("*.yaml"))
    return {path.stem: path for path in paths}


def customer_lists() -> list[Path]:
    """The tables in the project that may be customer lists."""
    folders = (Path(), CUSTOMER_LISTS, TARIFFS / "customers")
    paths = (path for folder in folders for path in sorted(folder.glob("*.*")))
    return [path for path in paths if path.suffix.lower() in TABLE_SUFFIXES and path.is_file()]


def load(path: Path) -> LoadedTariff:
    return read_from(project_inputs(path))


def archive_folder() -> Path | None:
    """The project's archive, if it has one."""
    return inside(FOLDER) if is_archive(FOLDER) else None


def archived_days(tariff_id: str) -> list[date]:
    """The first day of each sheet that the archive has of this tariff."""
    if not (archive := archive_folder()):
        return []
    with opened(archive) as catalogue:
        return [sheet.start for sheet in sheets_of(catalogue, tariff_id)]
