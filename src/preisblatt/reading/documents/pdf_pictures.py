"""The pages of a PDF as pictures, to be shown beside what was read from them."""

import io
from contextlib import closing

from preisblatt.reading.documents.pdf_file import opened_pdf

_DOTS_PER_INCH = 110
_LONGEST_SIDE = 2_000  # pixels


def page_count(content: bytes) -> int:
    with opened_pdf(content) as document:
        return len(document)


def page_picture(content: bytes, page: int) -> bytes:
    """A PNG of a page, counted from 1. Raises IndexError if there is no such page."""
    picture = io.BytesIO()
    with opened_pdf(content) as document:
        if not 1 <= page <= len(document):
            raise IndexError(page)
        with closing(document[page - 1]) as shown:
            scale = min(_DOTS_PER_INCH / 72, _LONGEST_SIDE / max(shown.get_size()))
            with closing(shown.render(scale=scale)) as bitmap:
                bitmap.to_pil().save(picture, "PNG")
    return picture.getvalue()
