"""Zip files, which hold one table or the parts of a workbook."""

import io
import zipfile
import zlib

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading import limits


def unpack(content: bytes, file: str) -> dict[str, bytes]:
    """The files in a zip file, by name."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [member for member in archive.infolist() if _is_content(member.filename)]
            if sum(member.file_size for member in members) > limits.UNPACKED_BYTES:
                size = limits.UNPACKED_BYTES // limits.MEGABYTE
                message = _("Unpacked, the file is larger than {size} MB.", size=size)
                raise fault("too-large", Place(file), message)
            return {
                member.filename: archive.open(member).read(member.file_size + 1)
                for member in members
            }
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise damaged_file(file) from None


def _is_content(name: str) -> bool:
    """Whether a member is neither a folder nor the metadata that macOS adds."""
    return not name.endswith("/") and not name.startswith("__MACOSX")


def damaged_file(file: str) -> PreisblattError:
    """The error for a zip file or workbook that does not open."""
    message = _("The file is damaged or protected by a password. Download or save it again.")
    return fault("bad-table", Place(file), message)
