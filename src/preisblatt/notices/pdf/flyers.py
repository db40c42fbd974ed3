"""The supplier's own PDFs that go out with the letters."""

import io
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

import pikepdf

from preisblatt.archive.sheets.originals import is_a_forecast
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.notices.pdf.incremental_update import saved
from preisblatt.reading import limits
from preisblatt.tariff.loading.loader import LoadedTariff

A4 = (595.276, 841.89)  # in points


@dataclass(frozen=True, eq=False)
class Flyer:
    """An e-mail carries the file as it is, and a print file its pages on upright A4."""

    file_name: str
    content: bytes
    for_print: bytes
    pages: int


def flyers_for(tariff: LoadedTariff, day: date, network: str | None) -> tuple[Flyer, ...]:
    """Raises for a file that cannot be printed."""
    return tuple(
        _flyer(own.file_name, tariff.inputs.read(own.file, limits.ENCLOSURE_BYTES)[1], own.place)
        for own in tariff.terms.notices.enclosures_for(day, network)
    )


@lru_cache(16)
def _flyer(name: str, content: bytes, place: Place) -> Flyer:
    if is_a_forecast(content):
        raise fault("bad-enclosure", place, _("enclosure-is-a-forecast", name=name))
    try:
        with pikepdf.open(io.BytesIO(content)) as pdf:
            _require_printable(pdf, name, place)
            return Flyer(name, content, on_a4(pdf), len(pdf.pages))
    except pikepdf.PasswordError:
        raise fault("bad-enclosure", place, _("enclosure-has-password", name=name)) from None
    except (pikepdf.PdfError, RuntimeError, ValueError, TypeError, AttributeError):
        raise fault("bad-enclosure", place, _("enclosure-is-no-pdf", name=name)) from None


def _require_printable(pdf: pikepdf.Pdf, name: str, place: Place) -> None:
    if not 0 < len(pdf.pages) <= limits.ENCLOSURE_PAGES:
        message = _("enclosure-pages", name=name, pages=len(pdf.pages), most=limits.ENCLOSURE_PAGES)
        raise fault("bad-enclosure", place, message)
    # A print file has no layers, and so would show what the author has switched off.
    layers = pdf.Root.get("/OCProperties", pikepdf.Dictionary()).get("/D", pikepdf.Dictionary())
    if len(layers.get("/OFF", pikepdf.Array())) or layers.get("/BaseState") == "/OFF":
        raise fault("bad-enclosure", place, _("enclosure-has-hidden-layers", name=name))


def on_a4(pdf: pikepdf.Pdf) -> bytes:
    """Each page centred, turned upright if it is wider than high, and shrunk if it is larger."""
    pdf.flatten_annotations("print")  # Filled fields and stamps are printed, and comments are not.
    target = pikepdf.new()
    for page in pdf.pages:
        box = pikepdf.Rectangle(page.trimbox)
        is_turned = int(page.obj.get("/Rotate", 0)) % 180 != 0
        if (box.width > box.height) != is_turned:
            page.rotate(270, relative=True)
        blank = target.add_blank_page(page_size=A4)
        form = target.copy_foreign(page.as_form_xobject())
        name = blank.add_resource(form, pikepdf.Name.XObject, pikepdf.Name("/Flyer"))
        placed = blank.calc_form_xobject_placement(
            form,
            name,
            pikepdf.Rectangle(0, 0, *A4),
            invert_transformations=True,
            allow_shrink=True,
            allow_expand=False,
        )
        blank.obj.Contents = target.make_stream(placed)
        blank.obj.Resources = target.make_indirect(blank.obj.Resources)
    return saved(target)
