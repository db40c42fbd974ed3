"""`send`, against a real SMTP server on loopback. All customers are made up."""

import contextlib
import csv
import http.server
import json
import os
import shutil
import subprocess
import threading
from pathlib import Path
from urllib.parse import parse_qs

import pytest
from mail_servers import PASSWORD, TOKEN, USER
from support import COMMAND, SMALL_TARIFF, files_in, pdf_pages, wait_until

from preisblatt.cli import main
from preisblatt.notices.sending import delivery, mail_server

pytestmark = pytest.mark.slow

ALL = [f"k{n}@kunden.example" for n in range(1, 8)]
LIST = "Kundennummer;Nachname;Straße;PLZ;Ort;kW;Verbrauch (kWh);E-Mail\n" + "".join(
    f"00{n};Kunde{n};Weg {n};01234;Ort;10;20000;{address}\n"
    for n, address in enumerate([*ALL, ""], 1)
)
NOTICES = "notices", "tarif.yaml", "kunden.csv", "--on", "2026-01-01", "--out", "out"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    (folder / "tarif.yaml").write_text(SMALL_TARIFF, encoding="utf-8")
    (folder / "kunden.csv").write_text(LIST, encoding="utf-8")
    with contextlib.chdir(folder), pytest.raises(SystemExit) as stop:
        main([*NOTICES, "--date", "2025-11-03"])
    assert not stop.value.code
    return folder


@pytest.fixture
def send(run, write, written):
    shutil.copytree(written, ".", dirs_exist_ok=True)
    return lambda server, *options: run(
        "send", "out", "--smtp", server.address, "--per-minute", 60_000, *options
    )


def record(column="Status"):
    with Path("out/sent.csv").open(encoding="utf-8-sig") as file:
        return [(row["Kundennummer"], row[column]) for row in csv.DictReader(file, delimiter=";")]


def not_sent():
    return {number: status for number, status in record() if status != "gesendet"}


def posted(name):
    pages = pdf_pages(f"out/print/{name}.pdf")
    starts = [(index, page) for index, page in enumerate(pages) if "Kundennummer" in page]
    sheets = [
        index for index, page in enumerate(pages) if "Preisblatt Fernwärme Klein" in page[:200]
    ]
    assert len(sheets) >= len(starts)
    assert not [index for index in (*dict(starts), sheets[0], len(pages)) if index % 2]
    return [page.partition("Kundennummer ")[2][:3] for _index, page in starts]


def test_each_gets_it_once_with_the_letter_as_it_was_written(send, smtp):
    server = smtp()
    assert [send(server).status, send(server).status] == [0, 0]
    assert (server.mailbox.recipients, record()) == (
        ALL,
        [(f"00{n}", "gesendet") for n in range(1, 8)],
    )
    first = server.mailbox.messages[0]
    [letter] = first.iter_attachments()
    assert letter.get_content() == Path("out/letters/001.pdf").read_bytes()
    assert ("X-Unsent" in first, len(first.get_all("Date")), "2025" in first["Date"]) == (
        False,
        1,
        False,
    )
    shutil.rmtree("out/.run")  # as when a folder is copied without what is hidden
    assert (send(server).status, server.mailbox.recipients) == (0, ALL)


def test_a_test_goes_to_one_address_and_marks_nothing(send, smtp):
    server, files = smtp(), files_in("out")
    assert send(server, "--test", "ich@werk.example").status == 0
    assert (server.mailbox.recipients, files_in("out")) == (["ich@werk.example"] * 3, files)
    first = server.mailbox.messages[0]
    assert (first.get_all("To"), first["Subject"][:11]) == (["ich@werk.example"], "[TEST] Ihre")
    assert send(server, "--test", "a@b.example\r\nBcc: c@d.example").status == 1


@pytest.mark.parametrize(
    ("tls", "options"),
    [("starttls", {}), ("starttls", {"auth_exclude_mechanism": ["PLAIN"]}), ("implicit", {})],
)
def test_tls_and_a_password_that_reaches_no_file(send, smtp, monkeypatch, tls, options):
    server = smtp(tls, **options)
    assert "PREISBLATT_SMTP_PASSWORD" in send(server, "--user", USER).err
    monkeypatch.setenv("PREISBLATT_SMTP_PASSWORD", "falsch")
    assert "refuses the login" in send(server, "--user", USER).err
    monkeypatch.setenv("PREISBLATT_SMTP_PASSWORD", PASSWORD)
    result = send(server, "--user", USER)
    assert (result.status, server.mailbox.recipients) == (0, ALL)
    kept = b"".join(path.read_bytes() for path in Path().rglob("*") if path.is_file())
    assert "geheim" not in result.out + result.err + kept.decode("latin-1")


@pytest.mark.parametrize("tls", ["starttls", "implicit"])
@pytest.mark.parametrize("host", ["localhost", "anderer.example"])
def test_a_certificate_is_verified(send, smtp, monkeypatch, tls, host):
    server = smtp(tls, host)
    if host == "localhost":
        monkeypatch.delenv("SSL_CERT_FILE")
    result = send(server)
    assert (result.status, "not trusted" in result.err, server.mailbox.recipients) == (1, True, [])


def test_beyond_this_machine_nothing_goes_unencrypted(send, smtp, monkeypatch):
    server = smtp()
    monkeypatch.setattr("ipaddress.IPv4Address.is_loopback", False)
    assert ("no encryption" in send(server).err, server.mailbox.recipients) == (True, [])


class _Login(http.server.BaseHTTPRequestHandler):
    def do_POST(self):
        form = parse_qs(self.rfile.read(int(self.headers["Content-Length"])).decode())
        is_right = self.path == "/mandant/oauth2/v2.0/token" and form == {
            "grant_type": ["client_credentials"],
            "client_id": ["app"],
            "client_secret": ["richtig"],
            "scope": ["https://outlook.office365.com/.default"],
        }
        refusal = {"error": "invalid_client", "error_description": "Invalid secret.\r\nTrace"}
        self.send_response(200 if is_right else 401)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps({"access_token": TOKEN} if is_right else refusal).encode())

    def log_message(self, *_arguments):
        pass


def test_oauth(send, smtp, monkeypatch):
    server = smtp("starttls")
    with http.server.HTTPServer(("127.0.0.1", 0), _Login) as login:
        threading.Thread(target=login.serve_forever, args=(0.01,), daemon=True).start()
        settings = {
            "URL": f"http://127.0.0.1:{login.server_port}",
            "TENANT": "mandant",
            "CLIENT_ID": "app",
        }
        for name, value in (settings | {"SECRET": "falsch"}).items():
            monkeypatch.setenv(f"PREISBLATT_OAUTH_{name}", value)
        assert "Microsoft says: Invalid secret." in send(server, "--user", USER).err
        monkeypatch.setenv("PREISBLATT_OAUTH_SECRET", "richtig")
        assert (send(server, "--user", USER).status, server.mailbox.recipients) == (0, ALL)
        login.shutdown()


def test_refused_uncertain_and_undelivered_customers_get_a_letter_once(send, smtp, run):
    server = smtp()
    server.mailbox.script = {
        ("RCPT", ALL[0]): ["550 5.1.1 No such user"],
        ("RCPT", ALL[1]): ["450 4.2.1 Later", "cut", "421 4.3.2 Closing"],
        ("DATA", ALL[2]): ["451 4.3.0 Later"],
        ("DATA", ALL[3]): ["cut"],
        ("DATA", ALL[6]): ["554 5.7.1 Looks like spam"],
    }
    result = send(server)
    assert (result.status, "[not-delivered]" in result.err) == (0, True)
    assert not_sent() == {"001": "abgewiesen", "004": "ungewiss", "007": "abgewiesen"}
    assert (send(server).status, server.mailbox.recipients) == (0, ALL[1:6])
    assert posted("nachversand-1") == ["001", "004", "007"]
    assert (
        run("send", "out", "--undelivered", "5", "--undelivered", "008").status == 1
    )  # It goes by post.
    assert run("send", "out", "--undelivered", "5").status == 0
    assert (not_sent()["005"], posted("nachversand-2")) == ("unzustellbar", ["005"])
    assert (send(server, "--again", "004").status, server.mailbox.recipients[5:]) == (0, [ALL[3]])


@pytest.mark.parametrize(
    ("script", "reached"),
    [
        ({("RCPT", "*"): ["554 5.7.1 Relay access denied"] * 5}, []),
        (
            {
                ("DATA", ALL[2]): [
                    "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException"
                ]
            },
            ALL[:2],
        ),
        ({("DATA", ALL[2]): ["550 5.4.5 Daily sending quota exceeded"]}, ALL[:2]),
        ({("DATA", ALL[2]): ["451 4.3.0 Later"] * 4}, [*ALL[:2], *ALL[3:]]),
        ({("RCPT", ALL[2]): ["cut"] * 4}, ALL[:2]),
    ],
)
def test_what_is_no_customers_fault_stays_open(send, smtp, script, reached):
    server = smtp()
    server.mailbox.script = script
    result = send(server)
    assert (result.status, "[send-failed]" in result.err, server.mailbox.recipients) == (
        1,
        True,
        reached,
    )
    assert (send(server).status, sorted(server.mailbox.recipients), not_sent()) == (0, ALL, {})
    assert not list(Path("out/print").glob("nachversand*"))


def test_after_a_kill_it_carries_on(send, smtp):
    server = smtp()
    server.mailbox.script = {("DATA", ALL[2]): ["stall"]}
    command = [*COMMAND, "send", "out", "--smtp", server.address, "--per-minute", "60000"]
    with subprocess.Popen(command, env=os.environ, stderr=subprocess.DEVNULL) as process:
        wait_until(lambda: len(server.mailbox.recipients) == 3)
        assert "[folder-in-use]" in send(server).err
        process.kill()
    assert (send(server).status, server.mailbox.recipients) == (0, ALL)
    assert (not_sent(), posted("nachversand-1")) == ({"003": "ungewiss"}, ["003"])


def test_by_default_two_seconds_lie_between_two_mails(send, smtp, run, monkeypatch):
    class Clock:
        now = 1000.0

        def monotonic(self):
            return self.now

        def sleep(self, seconds):
            self.now += seconds

    clock, times, server = Clock(), [], smtp()
    monkeypatch.setattr(delivery, "time", clock)
    monkeypatch.setattr(
        mail_server.SmtpSession, "send", lambda *_own: times.append(clock.now) or "250"
    )
    assert run("send", "out", "--smtp", server.address).status == 0
    assert times == pytest.approx(list(range(1000, 1014, 2)))


@pytest.mark.parametrize(
    ("file", "old", "new", "code"),
    [
        ("tarif.yaml", "2026-01-01: 115", "2026-01-01: 116", "prices-differ"),
        ("tarif.yaml", "HRB 1", "HRB 2", "changed-file"),
        ("tarif.yaml", "title: Klein", "title: Klein\napprovals: 1", "not-approved"),
        ("tarif.yaml", "unit: ct/kWh", "unit: Taler", "changed-file"),
        ("tarif.yaml", "title: Klein", "title: Klein\nid: anders", "missing-file"),
        ("kunden.csv", "Kunde3", "Kundin3", "changed-file"),
        ("out/email/007.eml", "k7@", "k9@", "bad-run"),
        ("out/run.json", '"sample": false', '"sample": true', "bad-run"),
    ],
)
def test_only_a_finished_current_run_goes_out(send, smtp, file, old, new, code):
    server, content = smtp(), Path(file).read_bytes()
    Path(file).write_bytes(content.replace(old.encode(), new.encode()))
    result = send(server)
    assert (result.status, f"[{code}]" in result.err, server.mailbox.recipients) == (1, True, []), (
        result.err
    )


def test_letters_that_are_written_anew_reach_nobody_twice_unasked(send, smtp, run):
    server = smtp()
    server.mailbox.script = {("RCPT", ALL[0]): ["550 5.1.1 No such user"]}
    assert send(server).status == 0
    Path("kunden.csv").write_text(LIST.replace("k1@", "neu@"), encoding="utf-8")
    assert run(*NOTICES, "--date", "2025-11-04", "--replace").status == 0
    assert "[already-sent]" in send(server).err
    assert (send(server, "--rewritten", "skip").status, server.mailbox.recipients[6:]) == (
        0,
        ["neu@kunden.example"],
    )
    assert (send(server).status, [own for _n, own in record()].count("ausgelassen")) == (0, 6)
    assert (send(server, "--rewritten", "send").status, server.mailbox.recipients[7:]) == (
        0,
        ALL[1:],
    )
    assert len(record()) == 14


def test_skipping_rewritten_letters_loses_nobody(send, smtp, run):
    header, rows = LIST.replace("\n", ";V1\n").split("\n", 1)
    further = "001;Kunde1;Weg 1;01234;Ort;10;20000;k1@kunden.example;V{}\n"
    text = f"{header.replace('V1', 'Vertragsnummer')}\n{rows}{further.format(2)}"
    Path("kunden.csv").write_text(text, encoding="utf-8")
    assert run(*NOTICES, "--date", "2025-11-03", "--replace").status == 0
    server = smtp()
    server.mailbox.script = {("DATA", ALL[2]): ["cut"]}
    assert [send(server).status, send(server, "--undelivered", "002").status] == [0, 0]
    Path("kunden.csv").write_text(text + further.format(3), encoding="utf-8")
    assert run(*NOTICES, "--date", "2025-11-04", "--replace").status == 0
    assert (send(server, "--rewritten", "skip").status, server.mailbox.recipients[8:]) == (
        0,
        ALL[:1],
    )
    assert posted("nachversand-3") == ["002", "003"]
    Path("out/print/nachversand-3.pdf").unlink()
    assert ("nachversand-3" in send(server).out, posted("nachversand-3")) == (True, ["002", "003"])


def test_a_command_with_again_cannot_be_repeated_to_carry_on(send, smtp):
    server = smtp()
    server.mailbox.script = {("DATA", ALL[2]): ["554 5.4.5 Daily limit"]}
    assert [send(server, "--again", "001").status for _ in range(2)] == [1, 1]
    assert (send(server).status, server.mailbox.recipients) == (0, ALL)


def test_a_copy_of_the_folder_does_not_send_what_the_archive_knows_as_sent(
    send, smtp, run, monkeypatch, tmp_path_factory
):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    shutil.copytree("out", "kopie")
    server = smtp()
    assert [send(server).status, run("archive", "init").status] == [0, 0]
    Path("out/sent.csv").unlink()  # as if a kill had come before it was written
    assert run("archive", "add", "tarif.yaml", "--on", "2026-01-01").status == 0
    assert run("archive", "add", "out").status == 0
    assert "[already-sent]" in run("send", "kopie", "--smtp", server.address).err
    assert server.mailbox.recipients == ALL


def test_the_archive_keeps_what_was_sent_when(send, smtp, run, monkeypatch, tmp_path_factory):
    def archived():
        [letter] = run("archive", "show", "--customer", "002", "--json").json["entries"]
        return letter["sent_status"], letter["sent_time"]

    def steps():
        return run("status", "tarif.yaml", "--on", "2026-01-01", "--json").json["tariffs"][0][
            "steps"
        ]

    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    assert [run("archive", *own).status for own in (["init"], ["add", "tarif.yaml"])] == [0, 0]
    assert [send(smtp()).status, run("archive", "add", "out").status] == [0, 0]
    assert archived() == ("gesendet", dict(record("Zeit"))["002"])
    assert (steps()["archive"], run("send", "out", "--undelivered", "002").status) == ("done", 0)
    assert steps()["archive"] == "open"
    assert [
        run("archive", *own).status for own in (["add", "out"], ["add", "out"], ["verify"])
    ] == [0, 0, 0]
    kinds = [entry["kind"] for entry in run("archive", "list", "--json").json["entries"]]
    assert (kinds, archived()[0], steps()["archive"]) == (
        ["key", "sheet", "notices", "sending"],
        "unzustellbar",
        "done",
    )
