"""What is typed into a form stays until it is saved: through errors, Back, other tabs and restarts.

A form sends its fields with every keystroke, and they are kept in a file. It also sends the digests
of what it held at first. So only what the user has changed is laid over what is saved by now, and
a conflict arises only where both have changed the same thing.
"""

import json
import shutil
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from threading import Lock
from typing import Any, NamedTuple

from flask import request

from preisblatt.atomic_writing import write_files
from preisblatt.desk.answers import Answers, FormOrigin
from preisblatt.findings import PreisblattError
from preisblatt.workflow.project import DESK

FOLDER = Path(".entwuerfe")
_SECRETS = ("passphrase", "again", "token")
_one_at_a_time = Lock()


class KeptForm(NamedTuple):
    key: str  # the address of its page, with a `#name` if that has several forms
    title: str
    fields: dict[str, str]
    digests: dict[str, str]  # of what each part held before anything was typed
    time: str

    @property
    def is_changed(self) -> bool:
        return _digests(self.fields) != self.digests


def _folder_of(key: str) -> Path:
    return DESK.checked(FOLDER / sha256(key.encode()).hexdigest()[:20])


def remember(key: str, data: object) -> None:
    with _one_at_a_time:
        write_files({_folder_of(key) / "data.json": json.dumps(data).encode()})


def remembered(key: str) -> Any:
    with _one_at_a_time, suppress(OSError, ValueError, PreisblattError):
        return json.loads((_folder_of(key) / "data.json").read_bytes())
    return None


def forget(key: str) -> None:
    with _one_at_a_time:
        shutil.rmtree(_folder_of(key), ignore_errors=True)
        with suppress(OSError):  # It holds other forms.
            FOLDER.rmdir()


def keep_upload(key: str, name: str, content: bytes) -> str:
    """A browser cannot fill a file's field again. Returns a text by which a field can name it."""
    digest = sha256(content).hexdigest()[:20]
    write_files({_folder_of(key) / digest: content})
    return f"{digest} {name}"


def kept_upload(key: str, reference: str) -> tuple[str, bytes] | None:
    digest, _space, name = reference.partition(" ")
    path = _folder_of(key) / digest
    return (name, path.read_bytes()) if digest.isalnum() and path.is_file() else None


def _typed() -> dict[str, str]:
    """Of a field that is sent twice, the last counts: a button's value follows a hidden one."""
    fields = dict(request.form.items(multi=True))
    own = (name for name in fields if name[:1] != "_" and name not in ("stamp", *_SECRETS))
    return {name: fields[name].replace("\r\n", "\n") for name in own}


def _posted() -> KeptForm | None:
    with suppress(KeyError, ValueError):
        form, now = request.form, datetime.now().isoformat()
        return KeptForm(form["_form"], form["_title"], _typed(), json.loads(form["_digests"]), now)
    return None


def keep_posted() -> bool:
    """Keep the form that this request sends. False if the project's folder does not allow that."""
    if form := _posted():
        try:
            remember(form.key, form._asdict())
        except PreisblattError:
            return False
    return True


def keep(answers: Answers) -> None:
    """Keep fields that the desk itself has changed, as when a row is added."""
    if origin := answers.origin:
        now = datetime.now().isoformat()
        form = KeptForm(origin.key, origin.title, answers.fields, origin.digests, now)
        remember(origin.key, form._asdict())


def _kept(data: Any) -> KeptForm | None:
    is_a_form = isinstance(data, dict) and data.keys() == set(KeptForm._fields)
    return KeptForm(**data) if is_a_form else None


def unsaved_forms() -> Iterator[KeptForm]:
    for path in sorted(filter(DESK.may_use, FOLDER.glob("*/data.json"))):
        with suppress(OSError, ValueError):
            if (form := _kept(json.loads(path.read_bytes()))) and form.title and form.is_changed:
                yield form


def is_from_a_program() -> bool:
    """Whether fields were sent by something other than one of our kept forms."""
    return request.method == "POST" and "_form" not in request.form


def kept_answers(address: str, title: str, usual: Mapping[str, str] | None = None) -> Answers:
    """A form's fields: `usual`, as the files have them, and what has been typed over them."""
    answers = with_kept_fields(address, title, dict(usual or {}))
    if is_from_a_program():
        answers.fields, answers.conflicts, answers.restored = _typed(), [], None
    return answers


def with_kept_fields(address: str, title: str, usual: dict[str, str]) -> Answers:
    key, posted = address.removeprefix(request.script_root), _posted()
    answers = Answers(usual, FormOrigin(key, title, _digests(usual)))
    if form := posted if posted and posted.key == key else _kept(remembered(key)):
        answers.fields, answers.conflicts = _merged(usual, form)
        if form is not posted and _digests(answers.fields) != _digests(usual):
            answers.restored = datetime.fromisoformat(form.time)
    return answers


def _merged(usual: dict[str, str], form: KeptForm) -> tuple[dict[str, str], list[str]]:
    """The fields, and the parts that were changed both in the form and elsewhere."""
    saved, typed = _digests(usual), _digests(form.fields)
    changed = {
        part for part in {*typed, *form.digests} if typed.get(part) != form.digests.get(part)
    }
    fields = {name: text for name, text in usual.items() if part_of(name) not in changed}
    fields |= {name: text for name, text in form.fields.items() if part_of(name) in changed}
    both = (
        part for part in changed if saved.get(part) not in (form.digests.get(part), typed.get(part))
    )
    return fields, sorted(both)


def part_of(name: str) -> str:
    """A price or a symbol changes as a whole, since its rows are known by their positions."""
    return "/".join(name.split("/")[:2])


def _digests(fields: Mapping[str, str]) -> dict[str, str]:
    """An empty field counts as absent, as a box without a tick is."""
    parts = defaultdict(list)
    for name, text in sorted(fields.items()):
        if text:
            parts[part_of(name)].append((name, text))
    return {part: sha256(json.dumps(own).encode()).hexdigest()[:12] for part, own in parts.items()}
