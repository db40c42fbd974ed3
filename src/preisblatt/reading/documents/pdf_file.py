"""Opening a PDF with PDFium."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from threading import RLock
from typing import Any

PDFIUM_LOCK = RLock()  # PDFium bears no second thread, not even on another document.


@contextmanager
def opened_pdf(content: bytes) -> Iterator[Any]:
    """The document, for this thread alone. Nothing of it may be kept beyond the block."""
    import pypdfium2

    with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(content)) as document:
        yield document
