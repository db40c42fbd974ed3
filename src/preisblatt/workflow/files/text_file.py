"""A file's text, and the same file with another text in its own encoding and line ends."""

import codecs
import re
from collections import Counter, defaultdict, deque
from pathlib import Path

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.text import decode, encoding_of

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


class TextFile:
    """`text` has Unix line ends, and is otherwise just as it was saved."""

    def __init__(self, path: Path, content: bytes) -> None:
        decode(content, str(path))  # It raises for a damaged file.
        self._path = path
        self._mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
        self._encoding = _MARKS.get(self._mark) or encoding_of(content)
        pieces = re.split("(\r\n|\r|\n)", content[len(self._mark) :].decode(self._encoding))
        self._lines, self._ends = pieces[::2], pieces[1::2]
        self.text = "\n".join(self._lines)

    def with_text(self, text: str) -> bytes:
        """Each line that stays keeps its end, and a new one gets the file's usual end."""
        [(usual, _count)] = Counter(self._ends or "\n").most_common(1)
        own: dict[str, deque[str]] = defaultdict(deque)
        for line, end in zip(self._lines, self._ends, strict=False):
            own[line].append(end)
        *lines, last = text.split("\n")
        ended = (line + (own[line].popleft() if own[line] else usual) for line in lines)
        self._require_encodable(text)
        return self._mark + "".join([*ended, last]).encode(self._encoding)

    def _require_encodable(self, text: str) -> None:
        try:
            text.encode(self._encoding)
        except UnicodeEncodeError as problem:
            message = _("encoding-lacks-character", character=text[problem.start])
            place = Place(str(self._path), text.count("\n", 0, problem.start) + 1)
            raise fault("bad-encoding", place, message) from None
