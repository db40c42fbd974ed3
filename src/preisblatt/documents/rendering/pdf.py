"""HTML to one file that is both PDF/A-3a and PDF/UA-1. Only this module imports WeasyPrint."""

import logging
import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from datetime import date, datetime, time
from functools import lru_cache
from hashlib import sha256
from io import StringIO
from tempfile import gettempdir
from typing import Any, NamedTuple

from preisblatt.documents.rendering import drawings, weasyprint_internals
from preisblatt.documents.rendering.font_folder import font_folder
from preisblatt.documents.rendering.house_style import PrintSource
from preisblatt.documents.rendering.pictures import Asset
from preisblatt.findings import Place, PreisblattError, error, fault
from preisblatt.i18n import _
from preisblatt.reading import limits

_DECLARED_FAMILY = re.compile(r"""@font-face\s*\{[^}]*?font-family\s*:\s*["']?([^"';}]+)""")


@dataclass(frozen=True)
class Attachment:
    """A file that the PDF carries."""

    name: str
    description: str
    asset: Asset
    relationship: str  # Source or Data


class Box(NamedTuple):
    """The edges of an element on its page, in px from the top left."""

    left: float
    top: float
    right: float
    bottom: float


@dataclass(frozen=True)
class Layout:
    """A PDF, and where its elements have landed."""

    pdf: bytes
    boxes: dict[str, Box]  # of each element with an id


@dataclass(frozen=True)
class PdfOrder:
    """All that a PDF is made from, in a form that can be sent to another process."""

    source: PrintSource
    attachments: Sequence[Attachment]
    dated: date  # stands in for the clock, so that the same input gives the same bytes
    place: Place  # where a failure is reported
    css: str = ""  # a further style sheet

    def __post_init__(self) -> None:
        if (elements := self.source.html.count("</")) > limits.PDF_ELEMENTS:
            message = _("too-many-pdf-elements", count=elements, most=limits.PDF_ELEMENTS)
            raise fault("too-large", self.place, message)

    def digest(self) -> str:
        """A digest that differs whenever the PDF would, if the same program makes it."""
        assets = [*self.source.assets.values(), *(file.asset for file in self.attachments)]
        texts = (self.source.html, self.css, str(self.dated))
        parts = [*(text.encode() for text in texts), *(asset.content for asset in assets)]
        return sha256(b"".join(sha256(part).digest() for part in parts)).hexdigest()


def render_pdf(order: PdfOrder) -> bytes:
    return lay_out(order).pdf


def lay_out(order: PdfOrder) -> Layout:
    """The PDF, with the boxes of its elements."""
    source, dated, place, css = order.source, order.dated, order.place, order.css
    weasyprint = _import_weasyprint(place)
    files = sorted(order.attachments, key=lambda file: file.name.encode())  # as PDF wants them
    by_address = {f"asset:file-{n}": file for n, file in enumerate(files)}
    assets = {address: _printable(weasyprint, asset) for address, asset in source.assets.items()}
    assets |= {address: file.asset for address, file in by_address.items()}
    fetcher = _fetcher(weasyprint, assets)
    embedded = [
        _embedded(weasyprint, file, address, fetcher, dated) for address, file in by_address.items()
    ]
    with _log_as_errors(place), font_folder() as folder:
        html = weasyprint.HTML(string=source.html, base_url="asset:", url_fetcher=fetcher)
        stylesheets = [weasyprint.CSS(string=css, url_fetcher=fetcher)] if css else []
        document = html.render(
            weasyprint_internals.font_configuration(weasyprint, folder),
            stylesheets=stylesheets,
            pdf_variant="pdf/a-3a",
            pdf_tags=True,
            output_intent="srgb",
        )
        layout = Layout(_written(document, embedded, dated), _boxes(document))
        families = weasyprint_internals.embedded_families(document)
        cut_off = next(weasyprint_internals.tables_beyond_the_paper(document), None)
        del document  # It keeps the fonts' files open.
    _require_supplied_fonts(families, source, place)
    if cut_off is not None:
        raise fault("render-failed", place, _("table-too-wide", start=cut_off))
    return layout


def _printable(weasyprint: Any, asset: Asset) -> Asset:
    if isinstance(asset, drawings.Drawing) and not _is_drawn_rightly(weasyprint, asset):
        return asset.pixels
    return asset


@lru_cache(8)
def _is_drawn_rightly(weasyprint: Any, drawing: drawings.Drawing) -> bool:
    address = "asset:drawing"
    page = drawings.trial_page(drawing, address)
    try:
        with _log_as_errors(Place(address)):
            fetcher = _fetcher(weasyprint, {address: drawing})
            trial = weasyprint.HTML(string=page, base_url="asset:", url_fetcher=fetcher).write_pdf()
    except PreisblattError:
        return False
    return drawings.looks_right(drawing, trial)


def _written(document: Any, attachments: list[Any], dated: date) -> bytes:
    document.metadata.created = document.metadata.modified = f"{dated}T00:00:00Z"
    pdf: bytes = document.write_pdf(
        pdf_variant="pdf/a-3a",
        pdf_tags=True,
        attachments=attachments,
        finisher=weasyprint_internals.finish,
    )
    return pdf


def _require_supplied_fonts(embedded: set[str], source: PrintSource, place: Place) -> None:
    """Pango falls back on the machine's fonts in silence, and their licences are unknown."""
    declared = _DECLARED_FAMILY.findall(re.sub(r"(?s)/\*.*?\*/", "", source.html))
    supplied = {name.strip().casefold() for name in declared}
    if foreign := sorted(name for name in embedded if name.casefold() not in supplied):
        raise fault("foreign-font", place, _("font-of-this-machine", names=", ".join(foreign)))


def _embedded(weasyprint: Any, file: Attachment, address: str, fetcher: Any, dated: date) -> Any:
    moment = datetime.combine(dated, time())
    return weasyprint.Attachment(
        url=address,
        url_fetcher=fetcher,
        name=file.name,
        description=file.description,
        created=moment,
        modified=moment,
        relationship=file.relationship,
    )


def _boxes(document: Any) -> dict[str, Box]:
    return {name: Box(*edges) for page in document.pages for name, edges in page.anchors.items()}


def is_available() -> bool:
    """Whether PDFs can be made here, which takes the Pango library."""
    try:
        # It would print its own advice among our results, and warn of a machine without fonts.
        with redirect_stdout(StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


def _import_weasyprint(place: Place) -> Any:
    if not is_available():
        raise fault("missing-pango", place, _("pdf-needs-pango"))
    import weasyprint

    return weasyprint


def _fetcher(weasyprint: Any, assets: dict[str, Asset]) -> Any:
    """A fetcher of `assets` and `data:` addresses. WeasyPrint's own would read any file or URL."""

    class AssetFetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        """Defined here, since WeasyPrint is imported only when a PDF is made."""

        def fetch(self, url: str, headers: object = None) -> Any:
            if asset := assets.get(url):
                content_type = {"Content-Type": asset.media_type}
                return weasyprint.urls.URLFetcherResponse(url, asset.content, content_type)
            return super().fetch(url, headers)

    return AssetFetcher(allowed_protocols=["data"])


class _WarningCollector(logging.Handler):
    """Keeps the warnings that mean a faulty PDF."""

    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if isinstance(stop := sys.exception(), KeyboardInterrupt):
            raise stop  # While it draws an SVG, WeasyPrint takes even Ctrl-C for a fault to log.
        message = record.getMessage()
        if not weasyprint_internals.is_harmless(message):
            self.messages.append(message)


@contextmanager
def _log_as_errors(place: Place) -> Iterator[None]:
    """Raise WeasyPrint's warnings as errors. It only logs a missing picture or glyph."""
    logger, collector = logging.getLogger("weasyprint"), _WarningCollector()
    level = logger.level
    logger.setLevel(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield
    except OSError as problem:
        message = _("temporary-files-not-writable", cause=problem.strerror)
        raise fault("write-failed", Place(gettempdir()), message) from None
    except Exception as problem:  # A fault of its own, on some layout that it did not expect.
        collector.messages.append(f"{type(problem).__name__}: {problem}")
    finally:
        logger.removeHandler(collector)
        logger.setLevel(level)
    if collector.messages:
        causes = (_("pdf-would-be-faulty", cause=m) for m in dict.fromkeys(collector.messages))
        raise PreisblattError(*(error("render-failed", place, cause) for cause in causes))
