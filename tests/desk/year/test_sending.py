"""Sending from the desk, to a real SMTP server on loopback. All customers are made up."""

from pathlib import Path

import pytest
from mail_servers import PASSWORD, USER
from support import SMALL_TARIFF

pytestmark = pytest.mark.slow

PAGE = "/tarif/t/2026-01-01"
LIST = """\
Kundennummer;Nachname;Straße;PLZ;Ort;kW;Verbrauch (kWh);E-Mail
001;Eins;Weg 1;01234;Ort;10;20000;eins@kunden.example
002;Zwei;Weg 2;01234;Ort;10;20000;zwei@kunden.example
"""
SECRET = "Kennwort oder geheimer Schlüssel"


def test_a_test_mail_a_question_and_then_the_real_ones(desk, write, smtp):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    write(LIST, "kunden/t-2026-01-01.csv")
    server = smtp("starttls")
    desk.get(f"{PAGE}/briefe")
    desk.press("Briefe schreiben")
    assert "An die Kunden senden" not in desk.follow("Zum Versand")
    assert "zuerst eine Testmail" in desk.get(f"{PAGE}/versand/senden")
    typed = {
        "server": server.address,
        "user": USER,
        SECRET: "falsch",
        "address": "ich@werk.example",
    }
    assert "lehnt die Anmeldung" in desk.press("Testmail senden", typed)
    assert "ich@werk.example gegangen" in desk.press("Testmail senden", {SECRET: PASSWORD})
    desk.restart()
    desk.get(f"{PAGE}/versand")
    assert "2 E-Mails jetzt an Ihre Kunden senden?" in desk.follow("An die Kunden senden")
    assert "Diese Angabe fehlt" in desk.press("Ja, jetzt senden")
    assert server.mailbox.recipients == ["ich@werk.example"] * 2
    server.mailbox.script = {("RCPT", "zwei@kunden.example"): ["550 5.1.1 <b>Unbekannt</b>"]}
    text = desk.press("Ja, jetzt senden", {SECRET: PASSWORD})
    assert ("abgewiesen 1 gesendet 1" in text, "<b>Unbekannt</b>" in text) == (True, True)
    assert "Nachversand 2" in desk.press("Als unzustellbar", {"numbers": "1"})
    assert (
        desk.client.get(f"/geheim{PAGE}/versand/datei/print/nachversand-2.pdf").data[:4] == b"%PDF"
    )
    assert "noch nicht gesendet 1" in desk.press("Doch per E-Mail")
    kept = b"".join(path.read_bytes() for path in Path().rglob("*") if path.is_file())
    assert (b"geheim" in kept, b"falsch" in kept) == (False, False)


def test_in_a_browser(clerk, write, smtp):
    write(SMALL_TARIFF, "projekt/tariffs/t.yaml")
    write(LIST, "projekt/kunden/t-2026-01-01.csv")
    server = smtp()
    server.mailbox.script = {("RCPT", "zwei@kunden.example"): ["550 5.1.1 Unbekannt"]}
    clerk.page.goto(f"{clerk.desk.address}{PAGE[1:]}/briefe")
    clerk.click("Briefe schreiben")
    clerk.sees("Zum Versand")
    clerk.go("Zum Versand")
    clerk.sees("Zuerst eine Testmail")
    clerk.page.get_by_label("Ohne Anmeldung").check()
    clerk.fill({"Mailserver und Port": server.address, "Testmail an": "ich@werk.example"})
    clerk.click("Testmail senden")
    clerk.sees("gegangen")
    clerk.go("An die Kunden senden")
    clerk.sees("nicht zurücknehmen")
    clerk.click("Ja, jetzt senden")
    clerk.sees("Nachversand 1")
    clerk.go("Weiter: Veröffentlichen")
    clerk.click("Signieren und archivieren")
    clerk.sees("Signiert und archiviert")
    assert list(Path("projekt/archive").glob("*notices*/sent.csv"))
