"""Writing files so that a failure leaves the old ones whole."""

import os
import re
import secrets
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _


def write_files(files: Mapping[Path, bytes], prefix: str = "") -> None:
    """Write every file or, as far as the system allows, none.

    `prefix` marks the temporary files, so that those of a killed run can be told from all others.
    """
    drafts = {path: _beside(path, prefix) for path in files}
    backups: dict[Path, Path | None] = {}
    path = Path()
    try:
        for path, content in files.items():
            _write_draft(drafts[path], content)
        for path, draft in drafts.items():
            backups[path] = _back_up(path, prefix)
            draft.replace(path)
    except BaseException as problem:
        # On Windows a PDF that is open in a viewer refuses to be replaced; its HTML twin
        # must then not be newer than it.
        _restore(backups)
        if not isinstance(problem, OSError):
            raise
        raise not_writable(path, problem) from problem
    finally:
        made_backups = [backup for backup in backups.values() if backup]
        for leftover in (*drafts.values(), *made_backups):
            with suppress(OSError):
                leftover.unlink()


def not_writable(path: Path, problem: OSError) -> PreisblattError:
    message = _("file-not-writable", cause=problem.strerror or problem)
    return fault("write-failed", Place(str(path)), message)


def is_temporary(path: Path, prefix: str = "") -> bool:
    """Whether `write_files` gives such a name to its temporary files."""
    return bool(re.fullmatch(rf"\.{re.escape(prefix)}[0-9a-f]{{12}}\.tmp", path.name))


def _beside(path: Path, prefix: str) -> Path:
    """A name for a temporary file in the same folder."""
    return path.with_name(f".{prefix}{secrets.token_hex(6)}.tmp")


def _write_draft(draft: Path, content: bytes) -> None:
    draft.parent.mkdir(parents=True, exist_ok=True)
    with draft.open("xb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _back_up(path: Path, prefix: str) -> Path | None:
    """A temporary copy of the file; None if there is no file yet."""
    if not path.exists():
        return None
    backup = _beside(path, prefix)
    # On Windows, a link to a file that is open in a viewer could not be removed again.
    if os.name != "nt":
        with suppress(OSError):  # Memory sticks and some network drives have no hard links.
            backup.hardlink_to(path)
            return backup
    _write_draft(backup, path.read_bytes())
    return backup


def _restore(backups: Mapping[Path, Path | None]) -> None:
    for path, backup in backups.items():
        with suppress(OSError):
            if backup:
                backup.replace(path)
            else:
                path.unlink()
