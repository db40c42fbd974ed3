"""Where a file that is not for the public may be written: a forecast's paper, or a workbook."""

import os
from collections.abc import Iterable
from pathlib import Path

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.website.site_folder import SiteFolder
from preisblatt.workflow.project import SITE, is_archive


def require_fit_place(out: Path, suffix: str, inputs: Iterable[Path]) -> None:
    """Refuse to overwrite an input, and to write into what is uploaded or signed."""
    place, real = Place(str(out)), Path(os.path.realpath(out))
    if out.suffix.lower() != suffix:
        raise fault("bad-value", place, _("out-needs-suffix", suffix=suffix))
    if real in (Path(os.path.realpath(path)) for path in inputs):
        raise fault("folder-in-use", place, _("out-is-an-input"))
    for folder in real.parents:
        if is_archive(folder) or SiteFolder(folder).built or folder == SITE.resolve():
            raise fault("folder-in-use", place, _("out-is-in-site-or-archive", folder=folder))
