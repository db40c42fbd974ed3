"""HTTP as an office has it: through the system's proxy, and trusting the system's certificates.

Everything that uses the network gets its session here, and its words for a failure.
"""

import os
import ssl
from typing import Any, NamedTuple
from urllib.request import getproxies, proxy_bypass

import aiohttp
import truststore
from yarl import URL

from preisblatt.findings import Place, fault
from preisblatt.i18n import Message, _

_LOOPBACK = ("127.0.0.1", "::1", "localhost")
# truststore passes on the code of whichever library has checked the certificate.
_FOR_ANOTHER_HOST = (
    62,  # OpenSSL, for a name
    64,  # OpenSSL, for an IP address
    0x800B010F,  # Windows: CERT_E_CN_NO_MATCH
    -67602,  # macOS: errSecHostNameMismatch
)


class NetworkFailure(NamedTuple):
    """Why a request failed, in words that say what to do."""

    cause: Message
    is_temporary: bool = False
    is_busy: bool = False  # with other requests of the same account


def is_local(url: URL) -> bool:
    return url.host in _LOOPBACK


def proxy_for(url: URL) -> URL | None:
    """The proxy that the variables name for this address, or else the system's settings."""
    proxies = getproxies()
    setting = proxies.get(url.scheme) or proxies.get("all")
    if not setting or proxy_bypass(url.host_port_subcomponent or ""):
        return None
    try:
        proxy = URL(setting if "://" in setting else f"http://{setting}")
        f"{proxy.user}{proxy.password}".encode("latin-1")  # as a login is sent
    except ValueError:
        proxy = URL()
    if proxy.scheme not in ("http", "https") or not proxy.host:
        # The setting is not quoted, since it may hold a password.
        raise fault("bad-proxy", Place(_proxy_variable(url)), _("proxy-address-unusable"))
    return proxy


def _proxy_variable(url: URL) -> str:
    return f"{url.scheme.upper()}_PROXY"


class _ProxiedRequest(aiohttp.ClientRequest):
    """aiohttp's `trust_env` fails on "proxy:8080", and would send logins from a .netrc file."""

    def __init__(self, method: str, url: URL, **options: Any) -> None:
        options["proxy"] = proxy_for(url)
        super().__init__(method, url, **options)


def open_session(
    use_proxy: bool = True, failures: list[NetworkFailure] | None = None
) -> aiohttp.ClientSession:
    """A session for `async with`. It notes in `failures` what a library may not pass on."""
    tracing = aiohttp.TraceConfig()

    async def note(_session: Any, _context: Any, event: Any) -> None:
        if failures is not None and isinstance(event.exception, Exception):
            failures.append(failure_of(event.exception, event.url))

    tracing.on_request_exception.append(note)
    return aiohttp.ClientSession(
        connector=aiohttp.TCPConnector(ssl=tls_context()),
        request_class=_ProxiedRequest if use_proxy else aiohttp.ClientRequest,
        trace_configs=[tracing],
    )


def tls_context() -> ssl.SSLContext:
    context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    if file := os.environ.get("SSL_CERT_FILE"):  # Windows and macOS would not look at it.
        try:
            context.load_verify_locations(file)
        except OSError:
            message = _("certificate-file-unusable", file=file)
            raise fault("bad-value", Place("SSL_CERT_FILE"), message) from None
    return context


def failure_of(problem: BaseException, url: URL) -> NetworkFailure:
    """The cause of a failed request to `url`."""
    host = url.host or ""
    untrusted, proxy = _certificate_error(problem), proxy_for(url)
    if untrusted and getattr(untrusted, "verify_code", None) in _FOR_ANOTHER_HOST:
        return NetworkFailure(_("certificate-for-other-host", host=host))
    if untrusted:
        message = _(
            "certificate-not-trusted",
            host=host,
            cause=getattr(untrusted, "verify_message", None) or untrusted,
        )
        return NetworkFailure(message)
    if isinstance(problem, aiohttp.ClientConnectorSSLError) and proxy and proxy.scheme == "https":
        return NetworkFailure(_("proxy-speaks-no-tls"))
    if isinstance(problem, aiohttp.ClientProxyConnectionError):
        message = _(
            "proxy-not-reached",
            proxy=f"{problem.host}:{problem.port}",
            variable=_proxy_variable(url),
        )
        return NetworkFailure(message)
    if isinstance(problem, aiohttp.ContentTypeError):
        return NetworkFailure(_("answer-of-other-kind", host=host))
    if isinstance(problem, aiohttp.ClientResponseError):
        return failure_of_status(problem.status, url)
    if isinstance(problem, TimeoutError):
        return NetworkFailure(_("host-timed-out", host=host), is_temporary=True)
    message = _("connection-failed", host=host, cause=_brief(problem))
    if isinstance(problem, aiohttp.ClientConnectorError) and not proxy:
        message += _("name-your-proxy", variable=_proxy_variable(url))
    return NetworkFailure(message, is_temporary=True)


def failure_of_status(status: int, url: URL) -> NetworkFailure:
    """What an HTTP status means, unless the service has put its own meaning into the answer."""
    host = url.host or ""
    if status in (401, 403):
        return NetworkFailure(_("access-blocked", host=host, status=status))
    if status == 407:
        return NetworkFailure(_("proxy-needs-login", variable=_proxy_variable(url), host=host))
    if status >= 500 or status == 429:
        return NetworkFailure(_("host-overloaded", host=host, status=status), is_temporary=True)
    return NetworkFailure(_("host-answers-with-status", host=host, status=status))


def _certificate_error(problem: BaseException | None) -> ssl.SSLCertVerificationError | None:
    if isinstance(problem, aiohttp.ClientConnectorCertificateError):
        problem = problem.certificate_error
    while problem:
        if isinstance(problem, ssl.SSLCertVerificationError):
            return problem
        problem = problem.__cause__
    return None


def _brief(problem: BaseException) -> str:
    if isinstance(problem, aiohttp.ClientConnectorError):
        problem = problem.os_error
    return getattr(problem, "strerror", None) or type(problem).__name__
