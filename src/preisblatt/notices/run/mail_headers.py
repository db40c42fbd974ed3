"""The headers that all e-mails of a run share."""

from collections.abc import Iterator
from datetime import date, datetime, time
from email.charset import QP, Charset
from email.header import Header
from email.message import Message
from email.policy import compat32
from email.utils import format_datetime, quote
from itertools import groupby

from preisblatt.notices.customers.channel import ascii_address

# The newer policies spoil a long header: they drop a name's quotes, and spaces.
POLICY = compat32.clone(linesep="\r\n", max_line_length=76)
_LONGEST_RUN = 300  # bytes; encoded, they stay within the 998 that a line may have
_UTF_8 = Charset("utf-8")
_UTF_8.header_encoding = QP


def shared_headers(name: str, sender: str, subject: str, dated: date) -> str:
    """The headers as lines, without the empty one that would end them."""
    message: Message[str, str | Header] = Message(POLICY)
    message["From"] = " ".join([*_display_name(name), f"<{ascii_address(sender)}>"])
    message["Subject"] = Header(" ".join(subject.split()), _UTF_8, header_name="Subject")
    message["Date"] = format_datetime(datetime.combine(dated, time(12)))
    message["X-Unsent"] = "1"  # Outlook then opens it as a draft.
    return message.as_bytes().decode().removesuffix("\r\n")


def _display_name(name: str) -> Iterator[str]:
    """The name in quoted and encoded pieces. `formataddr` would make one, too long for a line.

    Readers disagree on whether there is a space between two encoded words of a name. So words with
    umlauts that follow each other make one encoded word, even a longer one than RFC 2047 likes.
    """
    for is_plain, words in groupby(name.split(), _is_plain):
        text = " ".join(words)
        if is_plain:
            yield f'"{quote(text)}"'
        else:
            step = len(text) if len(text.encode()) <= _LONGEST_RUN else _LONGEST_RUN // 4
            for start in range(0, len(text), step):
                yield _UTF_8.header_encode(text[start : start + step])


def _is_plain(word: str) -> bool:
    return word.isascii() and word.isprintable() and "=?" not in word and len(word) < _LONGEST_RUN
