import json
import os
import socket
import textwrap
import threading
from dataclasses import dataclass
from datetime import date
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from office_network import Proxy

from preisblatt.cli import main
from preisblatt.steps import clock

os.environ["PREISBLATT_LANG"] = "en"
pytest.register_assert_rewrite("case_runner")
pytest_plugins = ["shortcuts", "slow_marker"]

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _fixed_day(monkeypatch):
    monkeypatch.setattr(clock, "today", lambda: date(2025, 6, 1))


@pytest.fixture(autouse=True)
def _loopback_only(monkeypatch):
    resolve = socket.getaddrinfo

    def guarded(host, *arguments, **options):
        assert host in ("127.0.0.1", "localhost", "::1"), f"a test reached for {host}"
        return resolve(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)


@pytest.fixture
def proxy():
    with Proxy() as proxy:
        threading.Thread(target=proxy.serve_forever, args=(0.01,), daemon=True).start()
        yield proxy
        proxy.shutdown()


@pytest.fixture
def smtp(write, monkeypatch):
    """Starts a mail server whose certificate is trusted. Nobody waits long for another try."""
    from mail_servers import SmtpServer

    monkeypatch.setattr("preisblatt.notices.sending.delivery.PAUSES", (0, 0, 0))
    monkeypatch.setattr("preisblatt.notices.sending.mail_server._GREETING", 1)
    servers = []

    def smtp(*arguments, **options):
        servers.append(server := SmtpServer(*arguments, **options))
        if server.certificate:
            monkeypatch.setenv("SSL_CERT_FILE", server.certificate)
        return server

    yield smtp
    for server in servers:
        server.close()


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys):
    """Run the command line."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Result(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file into a fresh working folder."""
    monkeypatch.chdir(tmp_path)

    def write(content, name="tarif.yaml"):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(
            textwrap.dedent(content).lstrip("\n").encode() if isinstance(content, str) else content
        )
        return path

    return write
