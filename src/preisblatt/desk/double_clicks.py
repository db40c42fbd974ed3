"""A form that is sent twice by a double click does its work once, and both get the same answer."""

import time
from hashlib import sha256
from threading import Lock
from typing import NamedTuple

from flask import Flask, Response, g, redirect, request
from werkzeug.wrappers import Response as AnyResponse

from preisblatt.desk.state import DeskState

WITHIN = 1.5  # seconds after the first was answered


class _Answered(NamedTuple):
    digest: str
    time: float
    location: str
    messages: list[str]


class DoubleClicks:
    """Takes the forms one at a time, and remembers where the last one led."""

    def __init__(self, app: Flask, state: DeskState) -> None:
        self._state, self._one_at_a_time = state, Lock()
        self._last: _Answered | None = None
        app.before_request(self._begin)
        app.after_request(self._note)
        app.teardown_request(self._end)

    def _begin(self) -> AnyResponse | None:
        if request.method != "POST" or "X-Typing" in request.headers:
            return None
        digest = _digest()
        self._one_at_a_time.acquire()
        g.form_digest, last = digest, self._last
        if not last or last.digest != digest or time.monotonic() - last.time >= WITHIN:
            return None
        self._state.messages = list(last.messages)  # The page that showed them was cut off.
        return redirect(last.location, 303)

    def _note(self, response: Response) -> Response:
        if "form_digest" in g:
            answered = g.form_digest, time.monotonic(), response.location, [*self._state.messages]
            self._last = _Answered(*answered) if response.status_code == 303 else None
        return response

    def _end(self, _problem: BaseException | None) -> None:
        if g.pop("form_digest", None):
            self._one_at_a_time.release()


def _digest() -> str:
    digest = sha256(repr([request.full_path, *request.form.items(multi=True)]).encode())
    for file in request.files.values():
        digest.update(file.read())
        file.seek(0)
    return digest.hexdigest()
