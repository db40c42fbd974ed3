"""The folder in which the desk keeps what is not saved yet, each thing under a key."""

import json
import shutil
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from threading import RLock
from typing import Any

from preisblatt.atomic_writing import write_files
from preisblatt.findings import PreisblattError
from preisblatt.workflow.project import DESK

_FOLDER, _DATA = Path(".entwuerfe"), "data.json"

one_at_a_time = RLock()


def _folder_of(key: str) -> Path:
    return DESK.checked(_FOLDER / sha256(key.encode()).hexdigest()[:20])


def remember(key: str, data: object) -> None:
    with one_at_a_time:
        write_files({_folder_of(key) / _DATA: json.dumps(data).encode()})


def remembered(key: str) -> Any:
    return _read(_folder_of(key) / _DATA)


def all_remembered() -> Iterator[Any]:
    return (_read(path) for path in sorted(_FOLDER.glob(f"*/{_DATA}")))


def _read(path: Path) -> Any:
    with one_at_a_time, suppress(OSError, ValueError, PreisblattError):
        return json.loads(DESK.checked(path).read_bytes())
    return None


def drop(key: str) -> None:
    """With its uploads."""
    with one_at_a_time:
        shutil.rmtree(_folder_of(key), ignore_errors=True)
        with suppress(OSError):  # It holds other things.
            _FOLDER.rmdir()


def keep_upload(key: str, name: str, content: bytes) -> str:
    """A browser cannot fill a file's field again. Returns a text by which a field can name it."""
    digest = sha256(content).hexdigest()[:20]
    write_files({_folder_of(key) / digest: content})
    return f"{digest} {name}"


def kept_upload(key: str, reference: str) -> tuple[str, bytes] | None:
    digest, _space, name = reference.partition(" ")
    path = _folder_of(key) / digest
    return (name, path.read_bytes()) if digest.isalnum() and path.is_file() else None
