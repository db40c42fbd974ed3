"""Where a project keeps what. Its folder is the working folder."""

import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from preisblatt.archive.catalogue import CATALOGUE, entry_folders
from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from

TARIFFS = Path("tariffs")
OUTPUT = Path("output")
SITE = OUTPUT / "site"
ARCHIVE = Path("archive")
CUSTOMER_LISTS = Path("kunden")
YAML_SUFFIXES = (".yaml", ".yml")
TABLE_SUFFIXES = (".csv", ".txt", ".xlsx", ".xls", ".ods", ".zip")


@dataclass(frozen=True)
class Project:
    """What a front end may read and write."""

    allowed: tuple[Path, ...] = ()  # folders beyond its own that a tariff may read from
    named_archive: Path | None = None  # None leaves it to be found
    is_confined: bool = False  # to the working folder, as the desk is

    def may_use(self, path: Path) -> bool:
        """False if `path` leads out of a confined project, once all links are followed."""
        is_inside = Path(os.path.realpath(path)).is_relative_to(os.path.realpath("."))
        return is_inside or not self.is_confined

    def checked(self, path: Path) -> Path:
        """`path`, if it may be used."""
        if not self.may_use(path):
            raise fault("outside-folder", Place(str(path)), _("path-outside-project"))
        return path

    def inputs(self, tariff: Path, unsaved: Mapping[Path, bytes] | None = None) -> InputFiles:
        self.checked(tariff.parent)
        return InputFiles(self.checked(tariff), self.allowed, unsaved)

    def load(self, tariff: Path) -> LoadedTariff:
        return read_from(self.inputs(tariff))

    def load_or_none(self, tariff: Path) -> LoadedTariff | None:
        """None for a file that is no tariff, or too faulty to be read."""
        try:
            return self.load(tariff)
        except PreisblattError:
            return None

    def tariffs(self) -> Iterator[LoadedTariff]:
        """Those of the project's tariffs that can be read."""
        return filter(None, map(self.load_or_none, tariff_files().values()))

    def stored_list(self, tariff_id: str, day: date) -> Path | None:
        """The customer list that is kept for a change. Of several kinds of file, the newest."""
        paths = (list_path(tariff_id, day, suffix) for suffix in TABLE_SUFFIXES)
        found = [self.checked(path) for path in paths if path.is_file()]
        return max(found, key=lambda path: path.stat().st_mtime_ns, default=None)

    @property
    def own_archive(self) -> Path | None:
        """The archive that the user has named, or that the desk works with."""
        if self.is_confined:
            return self.checked(ARCHIVE) if is_archive(ARCHIVE) else None
        return self.named_archive

    def archives_for(self, tariff: LoadedTariff) -> list[Path]:
        """Its own archive; else those beside the tariff, its folder and in the working folder."""
        if self.named_archive or self.is_confined:
            return [self.own_archive] if self.own_archive else []
        folder = tariff.inputs.tariff.parent
        parents = [folder, Path(os.path.normpath(folder / ".."))]
        # New projects' tariffs share an id, so another project's must not meet this archive.
        if Path(os.path.realpath(folder)).name != TARIFFS.name:
            parents.append(Path())
        distinct = {os.path.realpath(parent): parent / ARCHIVE for parent in reversed(parents)}
        return [path for path in reversed(distinct.values()) if is_archive(path)]


DESK = Project(is_confined=True)


def list_path(tariff_id: str, day: date, suffix: str) -> Path:
    return CUSTOMER_LISTS / f"{tariff_id}-{day}{suffix}"


def is_archive(path: Path) -> bool:
    with suppress(OSError):  # A folder above the project may be closed to this user.
        return (path / CATALOGUE).is_file() or bool(entry_folders(path))
    return False


def tariff_files() -> dict[str, Path]:
    """The tariffs by their files' names: those in `tariffs/`, or else beside it."""
    paths = sorted(TARIFFS.glob("*.yaml")) or sorted(Path().glob("*.yaml"))
    return {path.stem: path for path in paths}


def tariffs_beside(tariff: Path) -> list[Path]:
    """It and the others in its folder, which may share a series or an included file with it."""
    return sorted({tariff, *tariff.parent.glob("*.yaml")})


def customer_lists() -> list[Path]:
    """The tables in the project that may be customer lists."""
    folders = (Path(), CUSTOMER_LISTS, TARIFFS / "customers")
    paths = (path for folder in folders for path in sorted(folder.glob("*.*")))
    return [path for path in paths if path.suffix.lower() in TABLE_SUFFIXES and path.is_file()]
