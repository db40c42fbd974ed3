"""`doctor`: what is installed, and how to get what is missing."""

import platform
import sys
from collections.abc import Callable
from importlib.util import find_spec

import typer

from preisblatt.i18n import translated as _

_INSTALL = {
    "Debian, Ubuntu": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "macOS": "brew install pango",
    "Windows (MSYS2)": "pacman -S mingw-w64-ucrt-x86_64-pango\n"
    r"      set WEASYPRINT_DLL_DIRECTORIES=C:\msys64\ucrt64\bin",
}


def doctor() -> None:
    from preisblatt.documents.rendering import pdf

    print(f"Python {platform.python_version()}, {platform.system()} {platform.release()}")
    install = "\n".join(f"  {system}:\n      {command}" for system, command in _INSTALL.items())
    pip = f'  "{sys.executable}" -m pip install'
    needed = [
        _examine(
            _("The packaged font"), _has_font, f"{pip} --force-reinstall font-source-sans-pro"
        ),
        _examine(_("Pango, for PDFs; without it, sheets are HTML only"), pdf.is_available, install),
    ]
    if all(needed):
        needed.append(_examine(_("A trial PDF"), _trial_pdf, install))
    _examine(
        _("Optional: keys on a PKCS#11 token"), lambda: find_spec("pkcs11"), f"{pip} python-pkcs11"
    )
    _examine(
        _("Optional: letters on a Dask cluster"),
        lambda: find_spec("distributed"),
        f"{pip} distributed",
    )
    if not all(needed):
        raise typer.Exit(1)


def _examine(what: str, test: Callable[[], object], remedy: str) -> bool:
    """Print and return whether `test` passes. If not, print the remedy too."""
    cause = ""
    try:
        works = bool(test())
    except Exception as problem:  # Whatever is broken is what the user came to learn.
        works, cause = False, f" ({problem})"
    state = _("ok") if works else _("missing")
    print(f"{state:<8} {what}{cause}")
    if not works:
        print(remedy)
    return works


def _has_font() -> bool:
    from preisblatt.documents.rendering.fonts import Typeface

    return all("€" in face.widths for face in Typeface().faces(italic=True))


def _trial_pdf() -> bytes:
    from preisblatt.bundled import bundled
    from preisblatt.steps.selection import pricer_for, select_period
    from preisblatt.steps.sheet_build import checked_sheet
    from preisblatt.tariff.loading.loader import read_tariff

    tariff = read_tariff(bundled("starter") / "tariffs" / "tarif.yaml")
    sheet, _warnings = checked_sheet(select_period(pricer_for(tariff), None))
    return sheet.pdf()
