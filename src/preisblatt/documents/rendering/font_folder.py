"""A temporary folder for the fonts of one layout, with a path in plain ASCII.

WeasyPrint names a font file to Fontconfig twice, in UTF-8 and in the system's encoding. On Windows
these differ in an umlaut, and the text would be set in the machine's fonts.
"""

import gc
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import gettempdir, mkdtemp

from preisblatt import ctrl_c

_PREFIX = "preisblatt-fonts-"


@contextmanager
def font_folder() -> Iterator[Path]:
    """A new folder, which is removed when the block ends. Keep nothing of a layout beyond that."""
    with ExitStack() as at_the_end:
        with ctrl_c.put_off():
            folder = _made()
            at_the_end.callback(_remove, folder)
        yield folder


def _remove(folder: Path) -> None:
    with ctrl_c.put_off():
        shutil.rmtree(folder, ignore_errors=True)
        if folder.exists():  # On Windows, the fonts are in use until the layout is collected.
            gc.collect()
            shutil.rmtree(folder, ignore_errors=True)


def _made() -> Path:
    for parent in _plain_parents():
        # In a folder that Windows keeps closed, mkdtemp would try on and on.
        with suppress(OSError):
            folder = Path(parent, _PREFIX + secrets.token_hex(8))
            folder.mkdir(mode=0o700)
            return folder
    return Path(mkdtemp(prefix=_PREFIX))


def _plain_parents() -> Iterator[str]:
    """Where to make it, if the usual place will not do."""
    usual = gettempdir()
    if not usual.isascii():
        # Not every drive has short names. Everyone may write to the folders after it.
        others = [_short_name(usual), *map(os.environ.get, ("PUBLIC", "PROGRAMDATA"))]
        yield from (folder for folder in others if folder and folder.isascii())


def _short_name(path: str) -> str:
    """The path in the 8.3 names of Windows, such as C:\\Users\\MLLER~1."""
    if sys.platform != "win32":
        return ""
    import ctypes

    buffer = ctypes.create_unicode_buffer(1024)
    ctypes.windll.kernel32.GetShortPathNameW(path, buffer, len(buffer))
    return buffer.value
