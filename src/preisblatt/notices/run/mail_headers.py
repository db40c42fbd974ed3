"""An e-mail's headers. The email package folds long ones wrongly: it drops quotes and spaces."""

import re
from datetime import date, datetime, time
from email.charset import QP, Charset
from email.header import Header
from email.utils import format_datetime
from itertools import groupby

from preisblatt.notices.customers.channel import ascii_address

_WIDTH = 76
_LONGEST_RUN = 300  # bytes; encoded, they stay within the 998 that a line may have
_PLAIN_ADDRESS = re.compile(r"[\w!#$%&'*+/^`{|}~-]+(\.[\w!#$%&'*+/^`{|}~-]+)*@[\w.-]+", re.ASCII)
_UTF_8 = Charset("utf-8")
_UTF_8.header_encoding = QP


def shared_headers(name: str, sender: str, subject: str, dated: date) -> str:
    """The headers that all mails of a run share, each ending its line."""
    lines = [
        _folded(["From:", *_display_name(name), f"<{ascii_address(sender)}>"]),
        f"Subject: {_subject(subject)}",
        f"Date: {format_datetime(datetime.combine(dated, time(12)))}",
        "X-Unsent: 1",  # Outlook then opens it as a draft.
        "MIME-Version: 1.0",
    ]
    return "".join(f"{line}\r\n" for line in lines)


def can_be_a_sender(address: str) -> bool:
    try:
        return bool(_PLAIN_ADDRESS.fullmatch(ascii_address(address)))
    except UnicodeError:  # A part of the domain is empty or too long.
        return False


def _subject(text: str) -> str:
    header = Header(" ".join(text.split()), _UTF_8, _WIDTH, header_name="Subject")
    return header.encode(linesep="\r\n")


def _display_name(name: str) -> list[str]:
    """The name in pieces between which a line may break.

    Readers disagree on whether there is a space between two encoded words of a name. So words with
    umlauts that follow each other make one encoded word, even a longer one than RFC 2047 likes.
    """
    pieces: list[str] = []
    for is_plain, words in groupby(name.split(), _is_plain):
        text = " ".join(words)
        if is_plain:
            pieces += ('"' + re.sub(r'(["\\])', r"\\\1", text) + '"').split(" ")
        else:
            step = len(text) if len(text.encode()) <= _LONGEST_RUN else _LONGEST_RUN // 4
            runs = (text[start : start + step] for start in range(0, len(text), step))
            pieces += map(_UTF_8.header_encode, runs)
    return pieces


def _is_plain(word: str) -> bool:
    return word.isascii() and word.isprintable() and "=?" not in word and len(word) < _LONGEST_RUN


def _folded(pieces: list[str]) -> str:
    lines = [" ".join(pieces[:2])]
    for piece in pieces[2:]:
        if len(lines[-1]) + 1 + len(piece) > _WIDTH:
            lines.append("")
        lines[-1] += f" {piece}"
    return "\r\n".join(lines)
