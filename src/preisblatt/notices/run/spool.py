"""Bytes that wait in a temporary file, so that a run's memory stays flat."""

import os
from dataclasses import dataclass
from typing import IO

Spooled = tuple[int, int]  # start and size


@dataclass(frozen=True)
class Spool:
    file: IO[bytes]

    def put(self, content: bytes) -> Spooled:
        return self.file.seek(0, os.SEEK_END), self.file.write(content)

    def get(self, spooled: Spooled) -> bytes:
        start, size = spooled
        self.file.seek(start)
        return self.file.read(size)
