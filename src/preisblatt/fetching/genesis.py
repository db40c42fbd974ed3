"""A client for the one call of Destatis's GENESIS web service that we need."""

import json
import re
import time
from contextlib import suppress
from dataclasses import dataclass, field
from urllib.parse import urlsplit

import httpx

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading import limits

ADDRESS = "https://genesis.destatis.de/genesisWS/rest/2020"
PAUSES = (1, 4)  # seconds before each retry

_LOOPBACK = ("127.0.0.1", "::1", "localhost")
# The default view of a table lacks the special series; these variables select them.
_VARIABLES = (
    (r"CC13-77", "CC13B1"),
    (r"GP19-(\d{2,6})", "GP19M{digits}"),
    (r"GP19-\d{9}", "GP19N1"),
    (r"GP-X\d{3}", "GP19N2"),
)


@dataclass(frozen=True)
class Query:
    """What to ask for: a table from a year on, narrowed to some keys of one variable."""

    table: str
    start_year: int
    variable: str | None
    keys: tuple[str, ...]


class _TemporaryFailure(Exception):
    """A failure that another try may not meet."""


def variable_for(table: str, code: str) -> str | None:
    """The classifying variable that selects this code, where the default view lacks it."""
    if (table, code) == ("62221-0002", "WZ08-D"):
        return "WZ08C7"
    for pattern, variable in _VARIABLES:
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

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[!-~]+", self.token):
            message = _(
                "Set this variable to the API token of your GENESIS account, which is free."
            )
            raise fault("fetch-failed", Place("GENESIS_TOKEN"), message)
        plain_address = re.fullmatch(
            r"https?://([\w.-]+|\[::1\])(:\d{1,5})?(/[\w./-]*)?", self.address, re.ASCII
        )
        if not plain_address or not (self.address.startswith("https:") or self._is_local):
            message = _(
                "The service's address must start with https://, since the token is sent to it."
            )
            raise fault("fetch-failed", Place("GENESIS_URL"), message)

    @property
    def _is_local(self) -> bool:
        return urlsplit(self.address).hostname in _LOOPBACK

    def download(self, query: Query, place: Place) -> bytes:
        """The table as a flat file, plain or zipped. A temporary failure is tried again."""
        for pause in PAUSES:
            with suppress(_TemporaryFailure):
                return self._download_once(query, place)
            time.sleep(pause)
        try:
            return self._download_once(query, place)
        except _TemporaryFailure as problem:
            message = _(
                "{cause} Tried {count} times; try again later.",
                cause=str(problem),
                count=len(PAUSES) + 1,
            )
            raise fault("fetch-failed", place, message) from None

    def _post(self, query: Query, place: Place) -> tuple[int, bytes]:
        """The HTTP status and the body of the service's answer."""
        form = {
            "name": query.table,
            "format": "ffcsv",
            "language": "de",
            "quality": "on",
            "startyear": str(query.start_year),
        }
        if query.variable and query.keys:
            form |= {
                "classifyingvariable1": query.variable,
                "classifyingkey1": ",".join(query.keys),
            }
        headers = {
            "Content-Type": "application/x-www-form-urlencoded; charset=UTF-8",
            "username": self.token,
            "password": "",
        }
        address = f"{self.address.rstrip('/')}/data/tablefile"
        try:
            with httpx.stream(
                "POST",
                address,
                data=form,
                headers=headers,
                timeout=self.timeout,
                follow_redirects=False,
                trust_env=not self._is_local,
            ) as response:
                return response.status_code, self._body(response, place)
        except httpx.TimeoutException:
            raise _TemporaryFailure(
                _("GENESIS did not answer within {seconds} s.", seconds=self.timeout)
            ) from None
        except httpx.HTTPError as problem:
            raise _TemporaryFailure(
                _("The connection to GENESIS failed ({cause}).", cause=self._quoted(problem))
            ) from None

    def _body(self, response: httpx.Response, place: Place) -> bytes:
        body, deadline = bytearray(), time.monotonic() + self.timeout
        for chunk in response.iter_bytes():
            body += chunk
            if len(body) > limits.FILE_BYTES:
                raise fault(
                    "too-large", place, _("The answer is too large. Give the series a 'code'.")
                )
            if time.monotonic() > deadline:  # httpx only limits each single read.
                raise httpx.ReadTimeout("")
        return bytes(body)

    def _download_once(self, query: Query, place: Place) -> bytes:
        status, body = self._post(query, place)
        code, text = _status_of(body)
        if status >= 500 or status == 429:
            message = _("GENESIS is overloaded or down (HTTP {status}).", status=status)
            raise _TemporaryFailure(message)
        if code == -1:
            message = _("GENESIS reports a fault of its own: {text}", text=self._quoted(text))
            raise _TemporaryFailure(message)
        if status == 200 and code is None:
            return body
        if advice := _advice(status, code, query):
            raise fault("fetch-failed", place, advice)
        message = _(
            "GENESIS refused (HTTP {status}, code {code}): {text}",
            status=status,
            code=code,
            text=self._quoted(text),
        )
        raise fault("fetch-failed", place, message)

    def _quoted(self, text: object) -> str:
        """Foreign text made fit for a message: short, printable and without the token."""
        masked = str(text).replace(self.token, "***")  # Some answers echo the token.
        return "".join(letter if letter.isprintable() else " " for letter in masked[:300])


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


def _advice(status: int, code: int | None, query: Query) -> str | None:
    if 300 <= status < 400:
        return _("GENESIS redirects elsewhere, and the token is not sent on. Check GENESIS_URL.")
    if status in (401, 403) or code == 15:
        return _("GENESIS does not accept the token. Check GENESIS_TOKEN.")
    if code == 2:
        return _(
            "GENESIS reports a wrong login or an outage. Check GENESIS_TOKEN, or try again later."
        )
    if code == 98:
        return _(
            "Table {table} is too large to fetch whole. Give the series a 'code' and a 'variable'.",
            table=query.table,
        )
    if code in (90, 104):
        return _(
            "GENESIS finds nothing in table {table}. Check 'table', 'code' and 'variable'.",
            table=query.table,
        )
    return None
