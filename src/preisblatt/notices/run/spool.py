"""Bytes that wait in a temporary file, so that a run's memory stays flat."""

import os
from dataclasses import dataclass
from typing import IO, NamedTuple


class Spooled(NamedTuple):
    """Where some bytes lie in the spool."""

    start: int
    size: int


@dataclass(frozen=True)
class Spool:
    """A temporary file to put bytes into and get them back from."""

    file: IO[bytes]

    def put(self, content: bytes) -> Spooled:
        start = self.file.seek(0, os.SEEK_END)
        self.file.write(content)
        return Spooled(start, len(content))

    def get(self, spooled: Spooled) -> bytes:
        self.file.seek(spooled.start)
        return self.file.read(spooled.size)
