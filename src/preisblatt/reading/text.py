"""Files to text, however an editor or Excel saved them."""

import codecs
import re
import unicodedata
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from preisblatt.findings import Finding, Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits

SPREADSHEET_ERROR = re.compile(
    r"#(?:(?:BEZUG|REF|WERT|VALUE|ZAHL|NUM|NULL|DIV/0|ÜBERLAUF|SPILL|KALK|CALC)!|NAME\?|NV\b|N/A\b)"
    r"|^#{4,}$|^(?:Err|Fehler): ?5\d\d$"
)
CONTROL_CHARACTER = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_UMLAUT = re.compile(rb"\xc3[\x84\x96\x9c\x9f\xa4\xb6\xbc]|\xe2\x82\xac")
# Between letters, these are umlauts in DOS. In Windows-1252 they are quotation marks, or nothing.
_DOS_UMLAUT = re.compile(rb"[A-Za-z][\x81\x84\x94][a-z\xe1]|[Ss]tra\xe1e")
_WINDOWS_UMLAUT = re.compile(rb"[\xc4\xd6\xdc\xdf\xe4\xf6\xfc]")
# UTF-8 that was taken for Windows-1252, and saved again
ENCODED_TWICE = re.compile("[ÃÄÅ][¡-¿‚ƒ„…†‡ˆ‰Š‹ŒŽ˜™š›œžŸ]|Ã[–—‘’“”€]|â€|â‚¬")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_SPACE = re.compile("[\u00a0\u2002-\u200a\u202f\u2028\u2029]")
_HYPHEN = re.compile("[\u2010\u2011]")


def read_bytes(path: Path, named_at: Place | None = None, limit: int = limits.FILE_BYTES) -> bytes:
    """A file's content, of at most `limit` bytes. Errors point to `named_at`, if given."""
    place = named_at or Place(str(path))
    try:
        if path.exists() and not path.is_file():
            raise fault("unreadable-file", place, _("not-a-file", path=path))
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise fault("missing-file", place, _("file-does-not-exist", path=path)) from None
    except OSError as problem:
        message = _("file-not-readable", path=path, cause=problem.strerror)
        raise fault("unreadable-file", place, message) from None
    if len(content) > limit:
        size = limit // limits.MEGABYTE
        raise fault("too-large", place, _("file-too-large", path=path, size=size))
    return content


def decode(content: bytes, file: str) -> str:
    """The text in any usual encoding, with Unix line ends and without Word's extras."""
    encoding = encoding_of(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as problem:
        line = content.count(b"\n", 0, problem.start) + 1
        raise fault("bad-encoding", Place(file, line), _("encoding-unknown")) from None
    return tidy(text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a"))


def line_of(finding: Finding) -> str:
    """The line of a text file that a finding points to; empty if there is none to show."""
    if not finding.line:
        return ""
    try:
        lines = decode(read_bytes(Path(finding.file)), finding.file).split("\n")
    except PreisblattError:  # The finding may say just that.
        return ""
    return lines[finding.line - 1][:200] if finding.line <= len(lines) else ""


def encoding_of(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:200]
    if head.count(0) > len(head) // 4:
        # In UTF-16 a Latin letter has one zero byte, and its position gives the byte order.
        zeros_first, zeros_second = head[::2].count(0), head[1::2].count(0)
        return "utf-16-le" if zeros_second > zeros_first else "utf-16-be"
    try:
        content.decode()
    except UnicodeDecodeError:
        # A file that mixes both would come out garbled as Windows-1252, so let it fail.
        if _UTF8_UMLAUT.search(content):
            return "utf-8"
        is_dos = _DOS_UMLAUT.search(content) and not _WINDOWS_UMLAUT.search(content)
        return "cp850" if is_dos else "cp1252"
    return "utf-8"


def encoded_once(content: bytes) -> bytes:
    """A text file that was encoded twice throughout, as it was before. Any other as it is."""
    with suppress(UnicodeError):
        text = content.decode("utf-8-sig")
        if ENCODED_TWICE.search(text):
            return text.encode("cp1252").decode().encode()
    return content


def tidy(text: str) -> str:
    """The text without the invisible characters, odd spaces and hyphens that pasting brings."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", with_plain_spaces(_INVISIBLE.sub("", text)))


def with_plain_spaces(text: str) -> str:
    """The text with an ordinary space or hyphen for each odd one. Its length stays."""
    return _HYPHEN.sub("-", _SPACE.sub(" ", text))


def short_digest(identity: object) -> str:
    """A name for a field or an address that stays the same while its neighbours come and go."""
    return sha256(repr(identity).encode()).hexdigest()[:8]


def folded(text: str) -> str:
    """The form in which labels and headers are compared: no case, no spaces, one dash."""
    return "".join(text.casefold().replace("–", "-").split())


def number_key(number: str) -> str:
    """The form in which customer and contract numbers are compared. Excel drops leading zeros."""
    return number.strip().casefold().lstrip("0") or "0"
