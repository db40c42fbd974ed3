"""`index fetch` against a stand-in for GENESIS on loopback. All values are made up."""

import io
import json
import ssl
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from office_network import encrypt
from support import tariff

TOKEN = "geheim0123456789"
HEADER = "statistics_code;statistics_label;time_code;time_label;time;" + "".join(
    f"{n}_variable_code;{n}_variable_label;{n}_variable_attribute_code;{n}_variable_attribute_label;"
    for n in (1, 2)
)
TARIFF = tariff("""
    prices:
      A: {name: A, unit: €/a, formula: W, adjusts: [01.01.]}
    symbols:
      W:
        series: {file: indices/w.csv, table: 61111-0006, code: CC13-77}
        window: {months: 2, gap: 0}
""")


def table(values, base=2020):
    rows = (
        f"61111;VPI;JAHR;Jahr;2024;MONAT;Monate;MONAT{month};M;CC13B1;S;CC13-77;Wärme;{value};{base}=100;PREIS1;Index;e\n"
        for month, value in values.items()
    )
    return (
        HEADER
        + "value;value_unit;value_variable_code;value_variable_label;value_q\n"
        + "".join(rows)
    ).encode()


def zipped(content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("61111-0006_de_flat.csv", content)
    return 200, buffer.getvalue()


def status(code, text="Fehler"):
    return 200, json.dumps({"Status": {"Code": code, "Content": text}}).encode()


OLD = table({10: "99,0", 11: "100,0"})
NEW = table({10: "99,0", 11: "100,2", 12: "101,0"})


class Genesis(BaseHTTPRequestHandler):
    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        self.server.requests.append((self.path, self.headers, form))
        answers = self.server.answers
        code, body = answers.pop(0) if len(answers) > 1 else answers[0]
        if code == "silent":
            self.server.finished.wait(20)
            return
        length = len(body)
        if code == "cut":  # The answer promises more than it sends.
            code, length = 200, length + 1
        self.send_response(code)
        self.send_header("Location", "/elsewhere")
        self.send_header("Content-Length", str(length))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_arguments):
        pass


@pytest.fixture
def server(monkeypatch, write):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Genesis)
    server.requests, server.finished = [], threading.Event()
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    monkeypatch.setenv("GENESIS_URL", f"http://127.0.0.1:{server.server_port}/rest/2020")
    monkeypatch.setenv("GENESIS_TOKEN", TOKEN)
    monkeypatch.setattr("preisblatt.fetching.genesis.PAUSES", (0, 0))
    monkeypatch.setattr("preisblatt.fetching.genesis.PAUSES_WHILE_BUSY", (0,) * 4)
    write(TARIFF)
    write(OLD, "indices/w.csv")
    yield server
    server.finished.set()
    server.shutdown()
    server.server_close()


def test_an_update_shows_revisions_and_the_price_follows(server, run):
    server.answers = [(500, b""), status(6), zipped(NEW)]
    result = run("index", "fetch", "tarif.yaml")
    assert result.status == 0, result.err
    assert "2024-11: 100,0 → 100,2" in result.out
    assert run("prices", "tarif.yaml", "--json").json["prices"][0]["net"] == "100.60"
    path, headers, form = server.requests[-1]
    assert (path, headers["username"], headers["password"]) == (
        "/rest/2020/data/tablefile",
        TOKEN,
        "",
    )
    assert headers["Content-Type"] == "application/x-www-form-urlencoded; charset=UTF-8"
    assert form == {
        **{
            "name": "61111-0006",
            "format": "ffcsv",
            "language": "de",
            "quality": "on",
            "startyear": "2022",
        },
        **{"classifyingvariable1": "CC13B1", "classifyingkey1": "CC13-77"},
    }


def test_the_file_need_not_exist(server, run):
    Path("indices/w.csv").unlink()
    server.answers = [zipped(NEW)]
    assert "new: 3" in run("index", "fetch", "tarif.yaml").out
    assert Path("indices/w.csv").read_bytes() == NEW


@pytest.mark.parametrize(
    ("answer", "tries", "words"),
    [
        (status(104), 1, "finds nothing"),
        (status(90), 1, "finds nothing"),
        (status(98), 1, "too large"),
        (status(2), 1, "wrong login or an outage"),
        (status(-1, f"Kein Quader für {TOKEN}"), 3, "Kein Quader für ***"),
        (status(6), 5, "busy with other requests"),
        ((403, b"<html>Gesperrt</html>"), 1, "blocked (HTTP 403), most likely by a firewall"),
        ((401, b"<html>Anmeldung</html>"), 1, "blocked (HTTP 401)"),
        (status(77), 1, "code 77"),
        ((401, b'{"Code": 15}'), 1, "does not accept the token"),
        ((307, b""), 1, "not sent on"),
        ((500, b""), 3, "overloaded"),
        ((200, b"<html>Wartung</html>"), 1, "not a table"),
        ((200, zipped(NEW)[1][:-30]), 1, "not a table"),
        (("cut", NEW), 3, "connection to 127.0.0.1 failed"),
        (("silent", b""), 3, "did not answer"),
        (zipped(table({10: "1", 11: "1"}, base=2025)), 1, "base-year-mismatch"),
        (zipped(table({11: "100,0", 12: "101,0"})), 1, "the first for 2024-10"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_failure_leaves_the_file_whole(server, run, answer, tries, words):
    server.answers = [answer]
    result = run("index", "fetch", "tarif.yaml", "--timeout", 1 if answer[0] == "silent" else 30)
    assert (result.status, len(server.requests)) == (1, tries)
    assert words in result.err
    assert TOKEN not in result.out + result.err
    assert [path.read_bytes() for path in Path("indices").iterdir()] == [OLD]


def test_no_request_without_a_token(server, run, monkeypatch):
    monkeypatch.delenv("GENESIS_TOKEN")
    assert "GENESIS_TOKEN" in run("index", "fetch", "tarif.yaml").err
    assert server.requests == []


@pytest.mark.parametrize(
    ("code", "variable"),
    [("CC13-04550", "CC13A5"), ("CC13-04", "CC13A2"), ("CC13-0455002200", "CC13Z1")],
)
def test_a_purpose_is_fetched_alone(server, run, write, code, variable):
    write(TARIFF.replace("CC13-77", code))
    write(OLD.replace(b"CC13-77", code.encode()), "indices/w.csv")
    server.answers = [zipped(NEW.replace(b"CC13-77", code.encode()))]
    assert run("index", "fetch", "tarif.yaml").status == 0
    form = server.requests[0][2]
    assert (form["classifyingvariable1"], form["classifyingkey1"]) == (variable, code)


def test_a_file_that_holds_the_whole_table_is_fetched_whole(server, run, write):
    whole = NEW.replace(b"CC13-77", b"CC13-04") + NEW.partition(b"\n")[2].replace(b"-77", b"-05")
    write(TARIFF.replace("CC13-77", "CC13-04"))
    write(whole, "indices/w.csv")
    server.answers = [zipped(whole)]
    assert run("index", "fetch", "tarif.yaml").status == 0
    assert "classifyingvariable1" not in server.requests[0][2]


@pytest.fixture
def behind_a_proxy(server, proxy, monkeypatch):
    server.answers, proxy.port = [zipped(NEW)], server.server_port
    monkeypatch.setenv("GENESIS_URL", "https://genesis.example/rest/2020")
    monkeypatch.setenv("HTTPS_PROXY", f"werk:geheim%21@{proxy.address}")
    return encrypt(server, "genesis.example")


def test_through_a_proxy_with_a_company_certificate(behind_a_proxy, proxy, run, monkeypatch):
    result = run("index", "fetch", "tarif.yaml")
    assert "The certificate of genesis.example is not trusted" in result.err
    assert (len(proxy.heads), "again later" in result.err) == (1, False)
    monkeypatch.setenv("SSL_CERT_FILE", behind_a_proxy)
    assert "new: 1" in run("index", "fetch", "tarif.yaml").out
    assert proxy.heads[1].startswith("CONNECT genesis.example:443")
    assert "Proxy-Authorization: Basic d2VyazpnZWhlaW0h" in proxy.heads[1]  # werk:geheim!
    assert TOKEN not in proxy.heads[1]


@pytest.mark.usefixtures("behind_a_proxy")
@pytest.mark.parametrize(("refusal", "words"), [(403, "is blocked"), (407, "asks for a login")])
def test_a_proxy_that_refuses(proxy, run, refusal, words):
    proxy.refusal = lambda _head: refusal
    result = run("index", "fetch", "tarif.yaml")
    assert (result.status, words in result.err) == (1, True)
    assert "geheim" not in result.err
    assert "token" not in result.err


@pytest.mark.usefixtures("behind_a_proxy")
@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("127.0.0.1:1", "proxy 127.0.0.1:1 cannot be reached"),
        ("a:geheim€@127.0.0.1:1", "bad-proxy"),
        ("socks5://a:geheim@127.0.0.1", "bad-proxy"),
    ],
)
def test_a_wrong_proxy(run, monkeypatch, setting, words):
    monkeypatch.setenv("HTTPS_PROXY", setting)
    result = run("index", "fetch", "tarif.yaml")
    assert (words in result.err, "geheim" in result.err) == (True, False)


@pytest.mark.parametrize(
    ("scheme", "host", "words"),
    [("https", "genesis.example", "with http://"), ("http", "anders.example", "for another name")],
)
def test_slips_in_an_address(behind_a_proxy, proxy, run, monkeypatch, scheme, host, words):
    monkeypatch.setenv("SSL_CERT_FILE", behind_a_proxy)
    monkeypatch.setenv("HTTPS_PROXY", f"{scheme}://{proxy.address}")
    monkeypatch.setenv("GENESIS_URL", f"https://{host}")
    assert words in run("index", "fetch", "tarif.yaml", "--timeout", 5).err


@pytest.mark.parametrize(
    ("code", "words"),
    [
        (0x800B010F, "for another name"),  # Windows
        (0x800B0109, "is not trusted (Des Systems Worte)"),  # Windows, for an unknown root
        (-67602, "for another name"),  # macOS
    ],
)
def test_a_certificate_that_the_system_refuses(
    behind_a_proxy, proxy, run, monkeypatch, code, words
):
    def refuse(*_arguments, **_options):
        problem = ssl.SSLCertVerificationError("Des Systems Worte")
        problem.verify_message, problem.verify_code = "Des Systems Worte", code
        raise problem

    # There, truststore lets OpenSSL finish the handshake, and then asks the system.
    monkeypatch.setattr(sys.modules["truststore._api"], "_verify_peercerts_impl", refuse)
    monkeypatch.setenv("SSL_CERT_FILE", behind_a_proxy)
    monkeypatch.setenv("HTTPS_PROXY", f"http://{proxy.address}")
    monkeypatch.setenv("GENESIS_URL", "https://genesis.example")
    assert words in run("index", "fetch", "tarif.yaml", "--timeout", 5).err


def test_the_token_never_goes_unencrypted_to_another_machine(server, run, monkeypatch):
    server.answers = [zipped(NEW)]
    monkeypatch.setenv("HTTP_PROXY", "http://proxy.example:8080")
    assert run("index", "fetch", "tarif.yaml").status == 0


def test_a_revision_leaves_a_price_in_force_as_it_was(server, run, write):
    write(table({11: "100,0", 12: "101,0"}), "indices/w.csv")
    server.answers = [zipped(table({11: "108,0", 12: "101,0"}))]
    result = run("index", "fetch", "tarif.yaml")
    assert (result.status, "100,5, now stands under 'means'" in result.err) == (0, True)
    assert "more than 5 %" in result.err
    assert b"108,0" in Path("indices/w.csv").read_bytes()
    assert run("prices", "tarif.yaml", "--json").json["prices"][0]["net"] == "100.50"


def test_a_revision_that_would_move_a_past_price_even_so_is_refused(server, run, write):
    by_network = TARIFF.replace("series: {file", "series:\n      n: &reihe {file")
    write(
        by_network.replace("    window", "      s: *reihe\n    window") + "networks: {n: N, s: S}\n"
    )
    old = write(table({11: "100,0", 12: "101,0"}), "indices/w.csv").read_bytes()
    server.answers = [zipped(table({11: "102,0", 12: "101,0"}))]
    result = run("index", "fetch", "tarif.yaml")
    assert (result.status, "[history-changed]" in result.err) == (1, True)
    assert Path("indices/w.csv").read_bytes() == old


def test_a_provisional_mean_is_kept_too_and_that_is_said(server, run, write):
    write(table({11: "100,0", 12: "101,0"}).replace(b"Index;e", b"Index;p"), "indices/w.csv")
    server.answers = [zipped(table({11: "102,0", 12: "101,0"}))]
    assert "counts as final" in run("index", "fetch", "tarif.yaml").err
    assert run("prices", "tarif.yaml", "--json").json["prices"][0]["net"] == "100.50"


def test_a_faulty_price_cannot_be_kept_and_that_is_said(server, run, write):
    write(TARIFF.replace("formula: W", "formula: W * X"))
    write(table({11: "100,0", 12: "101,0"}), "indices/w.csv")
    server.answers = [zipped(table({11: "102,0", 12: "101,0"}))]
    assert "not all of its past prices could be kept" in run("index", "fetch", "tarif.yaml").err


def test_the_first_fetch_brings_the_file(server, run):
    Path("indices/w.csv").unlink()
    assert "[not-fetched]" in run("check", "tarif.yaml").out
    server.answers = [zipped(NEW)]
    assert run("index", "fetch", "tarif.yaml").status == 0
    assert run("prices", "tarif.yaml", "--json").json["prices"][0]["net"] == "100.60"
