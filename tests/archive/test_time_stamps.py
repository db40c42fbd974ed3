"""Time-stamps and revocation lists behind an office's proxy, with logins and company certificates."""

from base64 import b64encode
from pathlib import Path
from threading import Thread

import pytest
from cryptography import x509
from office_network import PEM, encrypt, key_file
from werkzeug.serving import make_server

ADD = ("add", "tarif.yaml", "--on", "2025-01-01")


@pytest.fixture
def init(archive, authority):
    def init(url=authority.url, key=("--key", "pki/signer.pem", "--cert", "signer.der")):
        return archive("init", *key, "--tsa", url, "--trust", "root.der")

    return init


@pytest.fixture
def proxied(authority, proxy, monkeypatch):
    proxy.port = authority.server_port
    monkeypatch.setenv("HTTP_PROXY", proxy.address)
    return proxy


@pytest.mark.slow
def test_stamps_and_revocation_lists_go_through_the_proxy(init, archive, proxied, codes):
    result = init("http://stempel.example/test/tsa/tsa")
    assert result.status == archive(*ADD).status == 0, result.err
    lines = " ".join(head.splitlines()[0] for head in proxied.heads)
    assert "POST http://stempel.example/test/tsa/tsa" in lines
    assert "GET http://127.0.0.1" in lines
    assert codes() == set()


def test_an_exception_from_the_proxy(init, proxied, monkeypatch):
    monkeypatch.setenv("NO_PROXY", "localhost,127.0.0.1")
    assert (init().status, proxied.heads) == (0, [])


@pytest.mark.parametrize(
    ("method", "status", "words"),
    [
        ("POST", 403, "time-stamp service failed. Access to 127.0.0.1 is blocked (HTTP 403)"),
        ("POST", 407, "The proxy asks for a login"),
        ("POST", 200, "such as a firewall's page"),
        ("POST", 503, "down (HTTP 503). Try again later."),
        ("GET", 403, "revocation list or issuer cannot be fetched. Access to 127.0.0.1 is blocked"),
    ],
)
def test_each_failure_has_its_own_cause(init, proxied, method, status, words):
    proxied.refusal = lambda head: head.startswith(method) and status
    result = init()
    assert (result.status, words in result.err) == (1, True), result.err
    assert ("again later" in result.err) == (status == 503)


def test_a_company_certificate(archive, authority, proxy, monkeypatch):
    """The service is reached by TLS, and its revocation list plainly."""

    secure = make_server("127.0.0.1", 0, authority.app, threaded=True)
    trusted = encrypt(secure, "stempel.example")
    Thread(target=secure.serve_forever, args=(0.01,), daemon=True).start()
    proxy.port = secure.server_port
    monkeypatch.setenv("HTTPS_PROXY", f"http://{proxy.address}")
    options = ("init", "--tsa", "https://stempel.example/test/tsa/tsa", "--trust", "root.der")
    assert "The certificate of stempel.example is not trusted" in archive(*options).err
    monkeypatch.setenv("SSL_CERT_FILE", trusted)
    assert archive(*options).status == 0
    secure.shutdown()
    secure.server_close()


@pytest.mark.slow
def test_a_login(init, archive, authority, monkeypatch):
    service, right = authority.app, "Basic " + b64encode("werk:geheimä".encode()).decode()

    def guarded(request, respond):
        # The login is for the service alone, and not for the revocation list.
        if request.get("HTTP_AUTHORIZATION") != (right if "/tsa" in request["PATH_INFO"] else None):
            respond("401 Unauthorized", [])
            return [b""]
        return service(request, respond)

    authority.app = guarded
    assert "asks for a login (HTTP 401). Set PREISBLATT_TSA_USER" in init().err
    monkeypatch.setenv("PREISBLATT_TSA_USER", "werk")
    monkeypatch.setenv("PREISBLATT_TSA_PASSWORD", "falsch")
    assert "does not accept the login" in init().err
    monkeypatch.setenv("PREISBLATT_TSA_PASSWORD", "geheimä")
    assert init().status == archive(*ADD).status == 0
    assert not [f for f in Path().rglob("*.json") if b"geheim" in f.read_bytes()]


@pytest.mark.slow
def test_a_revocation_list_by_ldap_alone_is_reported_at_init(init, archive):
    root = x509.load_der_x509_certificate(Path("root.der").read_bytes())
    Path("root.pem").write_bytes(root.public_bytes(PEM))
    where = [x509.UniformResourceIdentifier("ldap:///CN=Werk-CA,CN=CDP?certificateRevocationList")]
    points = x509.CRLDistributionPoints([x509.DistributionPoint(where, None, None, None)])
    key = key_file("werk.pem", "Werk", issuer=["pki/root.pem", "root.pem"], extensions=[points])
    result = init(key=("--key", key))
    assert (result.status, "reachable by LDAP only" in result.err) == (1, True)
    assert "service" not in result.err
    assert not list(Path("archive").rglob("entry.json"))
    assert archive("init", "--key", key).status == archive(*ADD).status == 0
