"""Zip files, which hold one table or the parts of a workbook."""

import io
import zipfile
import zlib

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits


def unpack(content: bytes, file: str) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [
                member
                for member in archive.infolist()
                if not member.filename.endswith("/") and not member.filename.startswith("__MACOSX")
            ]
            if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
                size = limits.UNPACKED_BYTES // limits.MEGABYTE
                message = _("Unpacked, the file is larger than {size} MB.", size=size)
                raise fault("too-large", Place(file), message)
            return {m.filename: archive.open(m).read(m.file_size + 1) for m in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise damaged_file(file) from None


def damaged_file(file: str) -> PreisblattError:
    message = _("The file is damaged or protected by a password. Download or save it again.")
    return fault("bad-table", Place(file), message)
