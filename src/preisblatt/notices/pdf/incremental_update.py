"""Adding objects to a finished PDF without reading it again: an incremental update."""

import io
import re
import struct
import zlib
from collections.abc import Mapping, Sequence
from functools import lru_cache
from hashlib import sha256

import pikepdf

_ZLIB_START, _LAST_BLOCK = b"\x78\x01", b"\x03\x00"
_WORTH_COMPRESSING = 400  # bytes


def stream_object(pieces: Sequence[bytes]) -> bytes:
    """A compressed PDF stream of the joined `pieces`.

    Deflate's blocks can be strung together, so what letters share is compressed only once.
    """
    checksum = zlib.adler32(b"".join(pieces)).to_bytes(4)
    packed = b"".join([_ZLIB_START, *map(_block, pieces), _LAST_BLOCK, checksum])
    return b"<</Filter/FlateDecode/Length %d>>stream\n%b\nendstream" % (len(packed), packed)


def _block(piece: bytes) -> bytes:
    """One piece as Deflate blocks."""
    if len(piece) > _WORTH_COMPRESSING:
        return _compressed(piece)
    return struct.pack("<BHH", 0, len(piece), len(piece) ^ 0xFFFF) + piece  # stored as it is


@lru_cache(4096)
def _compressed(piece: bytes) -> bytes:
    compressor = zlib.compressobj(9, wbits=-15)
    return compressor.compress(piece) + compressor.flush(zlib.Z_FULL_FLUSH)


def saved(pdf: pikepdf.Pdf) -> bytes:
    """The file, with the same bytes each time."""
    buffer = io.BytesIO()
    pdf.save(
        buffer,
        object_stream_mode=pikepdf.ObjectStreamMode.generate,
        stream_decode_level=pikepdf.StreamDecodeLevel.none,
        deterministic_id=True,
        fix_metadata_version=False,
    )
    return buffer.getvalue()


class SavedPdf:
    """A saved PDF, and what an update must know of it. `pdf` has the saved object numbers."""

    def __init__(self, unsaved: pikepdf.Pdf) -> None:
        self.content = saved(unsaved)
        self.pdf = pikepdf.open(io.BytesIO(self.content))
        trailer = self.pdf.trailer
        self.size = int(trailer.Size)  # the first free object number
        self._trailer = b""
        for key in ("/Root", "/Info"):
            if key in trailer:
                self._trailer += b"%b %b" % (key.encode(), trailer[key].unparse())
        last_table = re.findall(rb"startxref\s+(\d+)", self.content[-100:])[-1]
        self._trailer += b"/Prev %b" % last_table
        self._id = bytes(trailer.ID[0]).hex().encode()

    def update(self, objects: Mapping[int, bytes]) -> bytes:
        """What must follow `content` to add or replace these objects."""
        start = len(self.content)
        body = bytearray()
        offsets = {}
        for number in sorted(objects):
            offsets[number] = start + len(body)
            body += b"%d 0 obj\n%b\nendobj\n" % (number, objects[number])
        # The cross-reference table is an object too, and lists itself.
        xref = max(self.size, max(objects) + 1)
        offsets[xref] = start + len(body)
        # An entry is 1 for "in use", the offset, and the generation 0.
        table = b"".join(b"\1%b\0" % offset.to_bytes(4) for offset in offsets.values())
        index = b" ".join(b"%d 1" % number for number in offsets)
        version = sha256(body).hexdigest()[:32].encode()
        body += b"%d 0 obj\n<</Type/XRef/W[1 4 1]/Index[%b]/Size %d" % (xref, index, xref + 1)
        body += b"%b/ID[<%b><%b>]/Length %d>>" % (self._trailer, self._id, version, len(table))
        body += b"stream\n%b\nendstream\nendobj\nstartxref\n%d\n%%%%EOF\n" % (table, offsets[xref])
        return bytes(body)
