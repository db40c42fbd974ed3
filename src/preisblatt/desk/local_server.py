"""The web server of the desk and its preview, which only this machine's browser may talk to."""

import logging
import socket
from collections.abc import Callable
from wsgiref.types import WSGIApplication

from flask import Flask, Response, abort, request
from waitress.server import create_server

from preisblatt.findings import Place, fault
from preisblatt.i18n import _

_HOST = "127.0.0.1"
_THREADS = 16  # Each open preview holds one while it waits for a save.


def local_app(name: str) -> Flask:
    """An application that refuses what another site's page asks of it."""
    app = Flask(name, static_folder=None)
    app.before_request(_require_own_page)
    app.after_request(_with_safe_headers)
    return app


def _require_own_page() -> None:
    # A foreign page may point its own name at 127.0.0.1, or send a form here.
    host = request.headers.get("Host", "")
    if host.partition(":")[0] not in (_HOST, "localhost"):
        abort(403)
    if request.headers.get("Origin") not in (None, f"http://{host}"):
        abort(403)


def _with_safe_headers(response: Response) -> Response:
    if not response.cache_control.private:
        response.headers["Cache-Control"] = "no-store"
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"  # The address holds the desk's token.
    return response


def serve(app: WSGIApplication, port: int, announce: Callable[[str], None]) -> None:
    """Serve until Ctrl-C. `announce` gets the address, once that answers."""
    logging.getLogger("waitress").setLevel(logging.ERROR)
    try:
        # waitress would bind with SO_REUSEADDR, with which Windows hands out a taken port again.
        listener = socket.create_server((_HOST, port))
    except OSError:
        raise fault("port-in-use", Place(f"{_HOST}:{port}"), _("port-taken")) from None
    server = create_server(app, sockets=[listener], threads=_THREADS)
    announce(f"http://{_HOST}:{listener.getsockname()[1]}/")
    server.run()
