"""A taken port is reported, whatever SO_REUSEADDR means on the system."""

import socket
from types import SimpleNamespace

import pytest
from waitress.server import create_server

from preisblatt.desk.local_server import local_app, serve
from preisblatt.findings import PreisblattError


@pytest.fixture
def taken_port(monkeypatch):
    """A port that waitress listens on, where SO_REUSEADDR shares a port as it does on Windows."""

    class WindowsSocket(socket.socket):
        def setsockopt(self, level, option, value):
            if (level, option) == (socket.SOL_SOCKET, socket.SO_REUSEADDR):
                option = getattr(socket, "SO_REUSEPORT", option)
            super().setsockopt(level, option, value)

    monkeypatch.setattr(socket, "socket", WindowsSocket)
    monkeypatch.setattr(socket, "os", SimpleNamespace(name="nt"))
    first = create_server(local_app("first"), host="127.0.0.1", port=0, threads=0)
    yield int(first.effective_port)
    first.close()


def test_waitress_alone_would_share_the_port(taken_port):
    create_server(local_app("second"), host="127.0.0.1", port=taken_port, threads=0).close()


def test_a_taken_port_is_reported_on_windows(taken_port):
    with pytest.raises(PreisblattError, match="port-in-use"):
        serve(local_app("second"), taken_port, pytest.fail)
