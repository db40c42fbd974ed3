"""A client for the one call of Destatis's GENESIS web service that we need."""

import asyncio
import json
import os
import re
from collections.abc import Callable, Coroutine
from dataclasses import dataclass, field
from typing import TypeVar

import aiohttp
from yarl import URL

from preisblatt.fetching import connections
from preisblatt.fetching.connections import NetworkFailure
from preisblatt.findings import Place, fault
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.remedies import Remedy

ADDRESS = "https://genesis.destatis.de/genesisWS/rest/2020"
PAUSES = (1, 4)  # seconds before each retry
PAUSES_WHILE_BUSY = (1, 4, 10, 20)  # The account's other requests must end first.

T = TypeVar("T")

_LOOK_EVERY = 0.1  # seconds
_BUSY = 6  # GENESIS's code for too many parallel requests
# The default view of a table lacks the special series; these variables select them.
_SPECIAL_SERIES = (
    (r"CC13-77", "CC13B1"),
    (r"GP19-(\d{2,6})", "GP19M{digits}"),
    (r"GP19-\d{9}", "GP19N1"),
    (r"GP-X\d{3}", "GP19N2"),
)
# Consumer prices by purpose. Without these variables, the whole table comes.
_PURPOSES = (
    (r"CC13-(0\d|1[0-2])\d{0,3}", "CC13A{digits}"),
    (r"CC13-\d{10}", "CC13Z1"),
)


@dataclass(frozen=True)
class Query:
    """What to ask for: a table from a year on, narrowed to some keys of one variable."""

    table: str
    start_year: int
    variable: str | None
    keys: tuple[str, ...]


def variable_for(table: str, code: str, whole_table: bool = False) -> str | None:
    """The classifying variable that selects this code.

    With `whole_table`, only one without which the table would lack it.
    """
    if (table, code) == ("62221-0002", "WZ08-D"):
        return "WZ08C7"
    for pattern, variable in (*_SPECIAL_SERIES, *(() if whole_table else _PURPOSES)):
        if re.fullmatch(pattern, code):
            _classification, _dash, number = code.partition("-")
            return variable.format(digits=len(number))
    return None


@dataclass(frozen=True)
class GenesisService:
    """The web service at an address, with an account's token and a timeout in seconds."""

    address: str
    token: str = field(repr=False)
    timeout: int
    while_waiting: Callable[[], None] = lambda: None  # It may raise, to end a request at once.

    @classmethod
    def from_environment(cls, timeout: int, token: str | None = None) -> "GenesisService":
        address = os.environ.get("GENESIS_URL") or ADDRESS
        return cls(address, (token or os.environ.get("GENESIS_TOKEN", "")).strip(), timeout)

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[!-~]+", self.token):
            raise fault("fetch-failed", Place("GENESIS_TOKEN"), Remedy.GIVE_TOKEN())
        plain_address = re.fullmatch(
            r"https?://([\w.-]+|\[::1\])(:\d{1,5})?(/[\w./-]*)?", self.address, re.ASCII
        )
        if not plain_address or not self._keeps_the_token_secret():
            raise fault("fetch-failed", Place("GENESIS_URL"), _("genesis-needs-https"))

    def _keeps_the_token_secret(self) -> bool:
        try:
            return self._url.scheme == "https" or connections.is_local(self._url)
        except ValueError:  # A port beyond 65535.
            return False

    @property
    def _url(self) -> URL:
        return URL(f"{self.address.rstrip('/')}/data/tablefile")

    def download(self, query: Query, place: Place) -> bytes:
        """The table as a flat file, plain or zipped. A temporary failure is tried again."""
        tries = 0
        while isinstance(outcome := self._download_once(query, place), NetworkFailure):
            tries += 1
            if not outcome.is_temporary:
                raise fault("fetch-failed", place, outcome.cause)
            pauses = PAUSES_WHILE_BUSY if outcome.is_busy else PAUSES
            if tries > len(pauses):
                message = _("tried-several-times", cause=outcome.cause, count=tries)
                raise fault("fetch-failed", place, message)
            self._run(asyncio.sleep(min(pauses[tries - 1], self.timeout)))
        return outcome

    def _run(self, work: Coroutine[None, None, T]) -> T:
        async def watched() -> T:
            task = asyncio.create_task(work)
            while not (await asyncio.wait([task], timeout=_LOOK_EVERY))[0]:
                self.while_waiting()
            return task.result()

        return asyncio.run(watched())  # It cancels a task that is left.

    async def _post(self, query: Query, place: Place) -> tuple[int, bytes]:
        """The HTTP status and the body of the service's answer."""
        form = {
            "name": query.table,
            "format": "ffcsv",
            "language": "de",
            "quality": "on",
            "startyear": str(query.start_year),
        }
        if query.variable and query.keys:
            form["classifyingvariable1"] = query.variable
            form["classifyingkey1"] = ",".join(query.keys)
        headers = {
            "Content-Type": "application/x-www-form-urlencoded; charset=UTF-8",
            "username": self.token,
            "password": "",
        }
        proxy = connections.proxy_for(self._url)
        # Unencrypted, the token must not leave this machine.
        use_proxy = self._url.scheme == "https" or bool(proxy and connections.is_local(proxy))
        timeout = aiohttp.ClientTimeout(total=self.timeout)
        async with (
            connections.open_session(use_proxy) as session,
            session.post(
                self._url, data=form, headers=headers, timeout=timeout, allow_redirects=False
            ) as response,
        ):
            return response.status, await _body(response, place)

    def _download_once(self, query: Query, place: Place) -> bytes | NetworkFailure:
        try:
            status, body = self._run(self._post(query, place))
        except TimeoutError:
            return NetworkFailure(_("genesis-timed-out", seconds=self.timeout), is_temporary=True)
        except (aiohttp.ClientError, OSError) as problem:
            return connections.failure_of(problem, self._url)
        return self._failure_in(status, body, query) or body

    def _failure_in(self, status: int, body: bytes, query: Query) -> NetworkFailure | None:
        code, text = _status_of(body)
        if code == _BUSY:
            return NetworkFailure(_("genesis-busy"), is_temporary=True, is_busy=True)
        # Only an answer with a code of GENESIS's own is sure to come from there.
        if status >= 500 or status == 429 or (code is None and status >= 400):
            return connections.failure_of_status(status, self._url)
        if code == -1:
            message = _("genesis-own-fault", text=self._quoted(text))
            return NetworkFailure(message, is_temporary=True)
        if status == 200 and code is None:
            return None
        message = _advice(status, code, query) or _(
            "genesis-refused", status=status, code=code, text=self._quoted(text)
        )
        return NetworkFailure(message)

    def _quoted(self, text: object) -> str:
        """Foreign text made fit for a message: short, printable and without the token."""
        masked = str(text).replace(self.token, "***")  # Some answers echo the token.
        return "".join(letter if letter.isprintable() else " " for letter in masked[:300])


async def _body(response: aiohttp.ClientResponse, place: Place) -> bytes:
    body = bytearray()
    async for chunk in response.content.iter_any():
        body += chunk
        if len(body) > limits.FILE_BYTES:
            raise fault("too-large", place, _("genesis-answer-too-large"))
    return bytes(body)


def _status_of(body: bytes) -> tuple[int | None, str]:
    """GENESIS's own status code and text; no code for a table.

    Most errors arrive as JSON with HTTP 200.
    """
    try:
        answer = json.loads(body)
        status = answer.get("Status", answer)
        return int(status["Code"]), str(status.get("Content", ""))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None, ""


def _advice(status: int, code: int | None, query: Query) -> Message | None:
    if 300 <= status < 400:
        return _("genesis-redirects")
    if status in (401, 403) or code == 15:
        return _("genesis-token-refused") + Remedy.CHECK_TOKEN()
    if code == 2:
        return _("genesis-login-or-outage") + Remedy.CHECK_TOKEN() + _("if-right-try-later")
    if code == 98:
        return _("genesis-table-too-large", table=query.table)
    if code in (90, 104):
        return _("genesis-finds-nothing", table=query.table)
    return None
