"""A print file for the customers whom their e-mail has not reached, or may not have."""

import io
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from email import message_from_bytes

import pikepdf

from preisblatt.notices.pdf.compacting import share_streams
from preisblatt.notices.pdf.enclosing import parts_of
from preisblatt.notices.pdf.flyers import A4, on_a4
from preisblatt.notices.pdf.incremental_update import saved
from preisblatt.notices.pdf.print_file import copy_pages


def post_file(mails: Iterable[bytes]) -> bytes:
    """The PDFs that these e-mails carry. Each letter and each enclosure starts on a front page."""
    target = pikepdf.new()
    with ExitStack() as opened:
        for mail in mails:
            letter, *flyers = (opened.enter_context(_open(own)) for own in _pdfs_in(mail))
            parts = [letter.pages[part] for part in parts_of(letter)]
            parts += [opened.enter_context(_open(on_a4(flyer))).pages[:] for flyer in flyers]
            for pages in parts:
                copy_pages(pages, target)
                if len(pages) % 2:
                    target.add_blank_page()
        for page in target.pages:
            page.obj.MediaBox = pikepdf.Array([0, 0, *A4])
        share_streams(target)
        return saved(target)


def _open(content: bytes) -> pikepdf.Pdf:
    return pikepdf.open(io.BytesIO(content))


def _pdfs_in(mail: bytes) -> Iterator[bytes]:
    for part in message_from_bytes(mail).walk():
        if part.get_content_type() == "application/pdf":
            content = part.get_payload(decode=True)
            assert isinstance(content, bytes)
            yield content
