"""Where a file that is not for the public may be written: a forecast's paper, or a workbook."""

import os
from collections.abc import Iterable
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from preisblatt.archive.sheets.originals import is_a_forecast
from preisblatt.documents.workbook.xlsx_file import MADE_BY
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.notices.run.output_folder import RunFolder
from preisblatt.website.site_folder import SiteFolder
from preisblatt.workflow.project import SITE, is_archive


def require_fit_place(out: Path, suffix: str, inputs: Iterable[Path]) -> None:
    """Refuse to overwrite anything but an earlier such file, and to write into what goes out."""
    place, real = Place(str(out)), Path(os.path.realpath(out))
    if out.suffix.lower() != suffix:
        raise fault("bad-value", place, _("out-needs-suffix", suffix=suffix))
    if real in (Path(os.path.realpath(path)) for path in inputs):
        raise fault("folder-in-use", place, _("out-is-an-input"))
    for folder in real.parents:
        is_site = SiteFolder(folder).built or folder == SITE.resolve()
        if is_site or is_archive(folder) or RunFolder(folder).note("state"):
            raise fault("folder-in-use", place, _("out-is-in-what-goes-out", folder=folder))
    if _is_another_file(real):
        raise fault("folder-in-use", place, _("out-is-another-file"))


def _is_another_file(path: Path) -> bool:
    try:
        if not path.stat().st_size:
            return False
        if path.suffix.lower() == ".pdf":
            return not is_a_forecast(path.read_bytes())
        with ZipFile(path) as book:
            return MADE_BY.encode() not in book.read("docProps/core.xml")
    except (BadZipFile, KeyError):
        return True
    except OSError:
        return False  # There is none, or else writing will say what is wrong.
