"""An access token with which a registered application may send through Microsoft 365."""

import asyncio
import os
from dataclasses import dataclass, field

import aiohttp
from yarl import URL

from preisblatt.fetching import connections
from preisblatt.findings import Place, fault
from preisblatt.i18n import _

LOGIN_VARIABLE = "PREISBLATT_OAUTH_URL"
_LOGIN = "https://login.microsoftonline.com"
_SCOPE = "https://outlook.office365.com/.default"
_TIMEOUT = 60  # seconds


@dataclass(frozen=True)
class MicrosoftApp:
    """It signs in as itself, by OAuth's client credentials."""

    tenant: str
    client_id: str
    secret: str = field(repr=False)

    def token(self) -> str:
        login = URL(os.environ.get(LOGIN_VARIABLE) or _LOGIN)
        if not login.host or (login.scheme != "https" and not connections.is_local(login)):
            raise fault("bad-value", Place(LOGIN_VARIABLE), _("login-address-needs-https"))
        url, place = login / self.tenant.strip("/") / "oauth2/v2.0/token", Place(login.host)
        try:
            answer = asyncio.run(self._asked(url))
        except (aiohttp.ClientError, OSError, ValueError) as problem:
            raise fault("send-failed", place, connections.failure_of(problem, url).cause) from None
        fields = answer if isinstance(answer, dict) else {}
        if isinstance(token := fields.get("access_token"), str) and token:
            return token
        cause = str(fields.get("error_description") or fields.get("error") or "–").splitlines()[0]
        cause = cause.replace(self.secret, "…")[:300]
        raise fault("send-failed", place, _("microsoft-gives-no-token", cause=cause))

    async def _asked(self, url: URL) -> object:
        form = {
            "grant_type": "client_credentials",
            "client_id": self.client_id,
            "client_secret": self.secret,
            "scope": _SCOPE,
        }
        async with (
            asyncio.timeout(_TIMEOUT),
            connections.open_session(use_proxy=not connections.is_local(url)) as session,
            # A redirect would take the secret to another host.
            session.post(url, data=form, allow_redirects=False) as response,
        ):
            return await response.json()
