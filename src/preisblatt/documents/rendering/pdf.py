"""HTML to one file that is both PDF/A-3a and PDF/UA-1. Only this module knows WeasyPrint."""

import ctypes.util
import logging
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from datetime import date, datetime, time
from io import StringIO
from tempfile import gettempdir
from typing import Any

from preisblatt.documents.rendering.house_style import PrintSource
from preisblatt.documents.rendering.logo import Asset
from preisblatt.documents.rendering.weasyprint_internals import _declare_pdf_ua, _finish, _fonts
from preisblatt.findings import Place, PreisblattError, error, fault
from preisblatt.i18n import _


@dataclass(frozen=True)
class Attachment:
    name: str
    description: str
    asset: Asset
    relationship: str  # Source or Data


@dataclass(frozen=True)
class Layout:
    pdf: bytes
    boxes: dict[str, tuple[float, ...]]  # left, top, right and bottom of each element with an id


def render_pdf(
    source: PrintSource, attachments: Sequence[Attachment], dated: date, place: Place
) -> bytes:
    return lay_out(source, attachments, dated, place).pdf


def lay_out(
    source: PrintSource, attachments: Sequence[Attachment], dated: date, place: Place
) -> Layout:
    """`dated` stands in for the clock, so that the same input gives the same bytes."""
    weasyprint = _import_weasyprint(place)
    files = sorted(attachments, key=lambda file: file.name.encode())  # PDF wants names in order.
    assets = source.assets | {f"asset:file-{n}": file.asset for n, file in enumerate(files)}
    fetcher = _fetcher(weasyprint, assets)
    moment = datetime.combine(dated, time())
    embedded = [
        weasyprint.Attachment(
            url=f"asset:file-{n}",
            url_fetcher=fetcher,
            name=file.name,
            description=file.description,
            created=moment,
            modified=moment,
            relationship=file.relationship,
        )
        for n, file in enumerate(files)
    ]
    with _log_as_errors(place), _fonts(weasyprint) as fonts:
        html = weasyprint.HTML(string=source.html, base_url="asset:", url_fetcher=fetcher)
        document = html.render(fonts, pdf_variant="pdf/a-3a", pdf_tags=True, output_intent="srgb")
        document.metadata.created = document.metadata.modified = f"{dated}T00:00:00Z"
        _declare_pdf_ua(document.metadata)
        pdf: bytes = document.write_pdf(
            pdf_variant="pdf/a-3a", pdf_tags=True, attachments=embedded, finisher=_finish
        )
    anchors = (anchor for page in document.pages for anchor in page.anchors.items())
    return Layout(pdf, dict(anchors))


def is_available() -> bool:
    try:
        # It would print its own advice, among our results.
        with redirect_stdout(StringIO()), _without_foreign_libraries():
            import weasyprint  # noqa: F401
    except (OSError, ImportError):
        return False
    return True


@contextmanager
def _without_foreign_libraries() -> Iterator[None]:
    """WeasyPrint tries the names that Pango has on Windows first.

    On Linux, each miss starts the C compiler and the linker, which adds up to a tenth of a build.
    """
    find = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: (
            None if re.search(r"^lib|-\d$", name) else find(name)
        )
    try:
        yield
    finally:
        ctypes.util.find_library = find


def _import_weasyprint(place: Place) -> Any:
    if not is_available():
        message = _("A PDF needs the Pango library. 'preisblatt doctor' says how to get it.")
        raise fault("missing-pango", place, message)
    import weasyprint

    return weasyprint


def _fetcher(weasyprint: Any, assets: dict[str, Asset]) -> Any:
    """WeasyPrint's own fetcher would read any file or address."""
    fetcher = weasyprint.URLFetcher(allowed_protocols=["data"])
    embedded = fetcher.fetch

    def fetch(url: str, headers: object = None) -> Any:
        if asset := assets.get(url):
            return weasyprint.urls.URLFetcherResponse(
                url, asset.content, {"Content-Type": asset.media_type}
            )
        return embedded(url, headers)

    fetcher.fetch = fetch
    return fetcher


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        # Without HarfBuzz's subsetter, fonts are cut more slowly but just as well.
        if "HarfBuzz" not in (message := record.getMessage()):
            self.messages.append(message)


@contextmanager
def _log_as_errors(place: Place) -> Iterator[None]:
    """WeasyPrint only logs a missing picture or glyph, and carries on."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    level = logger.level
    logger.setLevel(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield
    except OSError as problem:
        message = _("Temporary files cannot be written: {cause}.", cause=problem.strerror)
        raise fault("write-failed", Place(gettempdir()), message) from None
    except Exception as problem:  # A fault of its own, on some layout that it did not expect.
        collector.messages.append(f"{type(problem).__name__}: {problem}")
    finally:
        logger.removeHandler(collector)
        logger.setLevel(level)
    if collector.messages:
        causes = (
            _("The PDF would be faulty: {cause}", cause=m)
            for m in dict.fromkeys(collector.messages)
        )
        raise PreisblattError(*(error("render-failed", place, cause) for cause in causes))
