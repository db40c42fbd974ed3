"""Any document as blocks. Its content decides the format, and only then its name."""

import io
import re
import zipfile
from pathlib import PurePath

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.plain_text import text_blocks
from preisblatt.reading.documents.table_rows import with_even_rows
from preisblatt.reading.library_failures import failing_as
from preisblatt.reading.text import CONTROL_CHARACTER, decode, encoded_once

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PICTURE = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP|....ftyp", re.S)
_WHOLE_PAGE = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.{0,2000}?-->\s*){0,5}<(?:!doctype html|html|head|body|meta)\b",
    re.IGNORECASE | re.DOTALL,
)
_PART_OF_A_PAGE = re.compile(r"\s*<(?:div|p|h[1-6]|table|section|article|main|[oud]l)\b", re.I)
_MOST_TAGS = 300_000


def read_document(content: bytes, file: str) -> list[Block]:
    """The blocks of a PDF, a Word file, a web page, Markdown or plain text."""
    if len(content) > limits.FILE_BYTES:
        size = limits.FILE_BYTES // limits.MEGABYTE
        raise fault("too-large", Place(file), _("file-too-large", path=file, size=size))
    with failing_as(_unreadable(file, _("document-is-damaged"))):
        blocks = [block for block in _blocks(content, file) if block.text.strip()]
    _require_at_most(sum(len(block.text) for block in blocks), limits.DOCUMENT_CHARACTERS, file)
    if all(re.fullmatch(r"(?:\[Bild[^\]]*\]\s*)+", block.text) for block in blocks):
        raise _unreadable(file, _("document-is-picture") if blocks else _("document-is-empty"))
    return list(with_even_rows(blocks))


def _unreadable(file: str, message: Message) -> PreisblattError:
    return fault("unreadable-file", Place(file), message)


def _require_at_most(count: int, most: int, file: str) -> None:
    if count > most:
        raise fault("too-large", Place(file), _("document-too-long"))


def _blocks(content: bytes, file: str) -> list[Block]:
    if content.startswith(b"PK\x03\x04"):
        from preisblatt.reading.documents.word_document import word_blocks

        _require_word_file(content, file)
        return word_blocks(content)
    if re.search(rb"%PDF-\d", content[:1024]):
        from preisblatt.reading.documents.pdf_document import pdf_blocks

        return pdf_blocks(content, file)
    _require_no_other_kind(content, file)
    return _typed_blocks(encoded_once(content), file)


def _typed_blocks(content: bytes, file: str) -> list[Block]:
    from preisblatt.reading.documents.markdown_text import looks_like_markdown, markdown_blocks
    from preisblatt.reading.documents.web_page import decode_html, html_blocks

    suffix = PurePath(file).suffix.lower()
    is_markdown = suffix in (".md", ".markdown")
    start = content[:10_000].replace(b"\0", b"").decode("ascii", "ignore")
    is_fragment = suffix in (".html", ".htm", ".xhtml") or _PART_OF_A_PAGE.match(start)
    if _WHOLE_PAGE.match(start) or (is_fragment and not is_markdown):
        _require_at_most(content.count(b"<"), _MOST_TAGS, file)
        return html_blocks(decode_html(content, file))
    if content.strip() and suffix in (".pdf", ".docx") and b"\0" in content:
        raise _unreadable(file, _("document-is-damaged"))
    text = decode(content, file).replace("\f", "")
    if len(CONTROL_CHARACTER.findall(text[:10_000])) > 2 + len(text[:10_000]) / 100:
        raise _unreadable(file, _("document-is-of-other-kind"))
    _require_at_most(len(text), limits.DOCUMENT_CHARACTERS, file)
    return markdown_blocks(text) if is_markdown or looks_like_markdown(text) else text_blocks(text)


def _require_no_other_kind(content: bytes, file: str) -> None:
    if content.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise _unreadable(file, _("document-has-password"))
        if "WordDocument".encode("utf-16-le") not in content and file.lower().endswith(".xls"):
            raise _unreadable(file, _("document-is-spreadsheet"))
        raise _unreadable(file, _("document-needs-saving-as-docx", kind=".doc"))
    if content.startswith(rb"{\rtf"):
        raise _unreadable(file, _("document-needs-saving-as-docx", kind=".rtf"))
    if _PICTURE.match(content):
        raise _unreadable(file, _("document-is-picture"))


def _require_word_file(content: bytes, file: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
    if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
        size = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise fault("too-large", Place(file), _("unpacked-too-large", size=size))
    folders = {member.filename.partition("/")[0] for member in members}
    if "xl" in folders or b"opendocument.spreadsheet" in content[:200]:
        raise _unreadable(file, _("document-is-spreadsheet"))
    if "content.xml" in folders:
        raise _unreadable(file, _("document-needs-saving-as-docx", kind=".odt"))
    if "word" not in folders:
        raise _unreadable(file, _("document-is-of-other-kind"))
    markup = sum(member.file_size for member in members if member.filename.endswith(".xml"))
    _require_at_most(markup, limits.DOCUMENT_MARKUP_BYTES, file)
