"""What is typed into a form stays until it is saved: through errors, Back, other tabs and restarts.

A form sends its fields with every keystroke, and with them the digests of what the files held when
its page was made. Only the parts that differ from those are kept. They are laid over what is saved
by the next time, so a conflict arises only where two have changed the same part.
"""

import json
import secrets
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from typing import NamedTuple

from flask import request

from preisblatt.desk import draft_folder
from preisblatt.desk.answers import Answers, FormOrigin
from preisblatt.findings import PreisblattError

_NOT_KEPT = ("stamp", "passphrase", "again", "token", "secret")


class TypedPart(NamedTuple):
    """A field that was changed; or all fields of a price, a symbol or the like."""

    fields: dict[str, str]
    was: str | None  # the digest of what was saved when it was typed
    page: str  # tells one tab from another
    time: str


class UnsavedForm(NamedTuple):
    key: str
    title: str


def _by_part(fields: Mapping[str, str]) -> dict[str, dict[str, str]]:
    """A price or a symbol changes as a whole, since its rows are known by their positions."""
    parts: dict[str, dict[str, str]] = defaultdict(dict)
    for name, text in fields.items():
        parts["/".join(name.split("/")[:2])][name] = text
    return parts


def _digest(fields: Mapping[str, str]) -> str | None:
    """An empty field counts as absent, as a box without a tick is."""
    filled = sorted((name, text) for name, text in fields.items() if text)
    return sha256(json.dumps(filled).encode()).hexdigest()[:12] if filled else None


def _changed(fields: Mapping[str, str], origin: FormOrigin) -> dict[str, TypedPart]:
    parts, now = _by_part(fields), datetime.now().isoformat()
    return {
        name: TypedPart(parts[name], origin.digests.get(name), origin.page, now)
        for name in [*parts, *origin.digests]
        if _digest(parts[name]) != origin.digests.get(name)
    }


def _kept(key: str) -> dict[str, TypedPart]:
    with suppress(TypeError, KeyError):
        parts = draft_folder.remembered(key)["parts"]
        return {name: TypedPart(*parts[name]) for name in parts}
    return {}


def _put(origin: FormOrigin, parts: dict[str, TypedPart], replaced: list[str]) -> None:
    """In place of this page's parts and the `replaced` ones. Those of other tabs stay."""
    with draft_folder.one_at_a_time:
        kept = _kept(origin.key).items()
        others = {
            name: own for name, own in kept if own.page != origin.page and name not in replaced
        }
        if others or parts:
            data = {"key": origin.key, "title": origin.title, "parts": others | parts}
            draft_folder.remember(origin.key, data)
        else:
            draft_folder.drop(origin.key)


def _typed() -> dict[str, str]:
    """Of a field that is sent twice, the last counts: a button's value follows a hidden one."""
    fields = dict(request.form.items(multi=True))
    own = (name for name in fields if name[:1] != "_" and name not in _NOT_KEPT)
    return {name: fields[name].replace("\r\n", "\n") for name in own}


def sent_form() -> FormOrigin | None:
    """The kept form that this request sends."""
    with suppress(KeyError, ValueError, TypeError):
        return FormOrigin(*json.loads(request.form["_form"]))
    return None


def is_from_a_program() -> bool:
    """Whether fields were sent by something other than one of our kept forms."""
    return request.method == "POST" and not sent_form()


def keep_sent() -> bool:
    """Keep the form that this request sends. False if the project's folder does not allow that."""
    try:
        if origin := sent_form():
            _put(origin, _changed(_typed(), origin), origin.restored)
    except PreisblattError:
        return False
    return True


def keep(answers: Answers) -> None:
    """Keep fields that the desk itself has changed, as when a row is added."""
    if origin := answers.origin:
        _put(origin, _changed(answers.fields, origin), origin.restored)


def forget(origin: FormOrigin | None) -> None:
    """What this page has sent is saved. What was typed there later is not."""
    if origin:
        with draft_folder.one_at_a_time:
            kept = _kept(origin.key).items()
            _put(origin, {name: own for name, own in kept if own.time > origin.sent}, [])


def as_of_now(origin: FormOrigin | None) -> FormOrigin | None:
    return origin and origin._replace(sent=datetime.now().isoformat())


def unsaved_forms() -> Iterator[UnsavedForm]:
    """A form without a title holds nothing that waits to be saved."""
    for data in draft_folder.all_remembered():
        if isinstance(data, dict) and data.get("title"):
            yield UnsavedForm(data["key"], data["title"])


def kept_answers(address: str, title: str, usual: Mapping[str, str] | None = None) -> Answers:
    """A form's fields: `usual`, as the files have them, and what has been typed over them."""
    answers = with_kept_fields(address, title, usual or {})
    if is_from_a_program():
        answers.fields, answers.conflicts, answers.restored = _typed(), [], None
    return answers


def with_kept_fields(address: str, title: str, usual: Mapping[str, str]) -> Answers:
    key, sent, parts = address.removeprefix(request.script_root), sent_form(), _by_part(usual)
    saved = {name: digest for name in parts if (digest := _digest(parts[name]))}
    sent = sent if sent and sent.key == key else None
    typed = _changed(_typed(), sent) if sent else _kept(key)
    new = {name: own for name, own in typed.items() if _digest(own.fields) != saved.get(name)}
    if typed and not new and not sent:  # Another tab has saved just that.
        draft_folder.drop(key)
    parts |= {name: own.fields for name, own in new.items()}
    origin = FormOrigin(key, title, saved, list(typed), sent.page if sent else secrets.token_hex(4))
    answers = Answers({name: text for own in parts.values() for name, text in own.items()}, origin)
    answers.conflicts = [name for name, own in new.items() if own.was != saved.get(name)]
    if new and not sent:
        answers.restored = datetime.fromisoformat(max(own.time for own in new.values()))
    return answers
