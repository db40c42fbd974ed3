"""Every header reads back as it was meant, by both of Python's parsers."""

import email
import email.policy
from datetime import date
from email.header import decode_header, make_header
from email.utils import getaddresses
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import SMALL_TARIFF

from preisblatt.notices.run.mail_headers import shared_headers

LONG = "Stadt- und Überlandwerke Bad Neustadt an der Saale, Abteilung Wärme, GmbH & Co. KG"
words = st.text('abcXYZ09äöüßÉ€„“–,.;:"\\()<>@&=?_-', min_size=1, max_size=16)
texts = st.lists(
    words | st.sampled_from(["GmbH", "&", "Co.", "=?utf-8?q?a?="]), min_size=1, max_size=14
)


@settings(max_examples=400)
@given(texts, texts)
@example(LONG.split(), LONG.split())
@example(LONG.replace("Ü", "U").replace("ä", "a").split(), ["Preise"] * 30)
def test_name_and_subject_read_back(name, subject):
    name, subject = " ".join(name), " ".join(subject)
    raw = shared_headers(name, "post@bücher.example", subject, date(2026, 11, 23))
    assert max(map(len, raw.encode("ascii").splitlines())) < 998
    message = email.message_from_string(f"{raw}\r\n", policy=email.policy.default)
    [sender] = message["From"].addresses
    assert (sender.display_name, sender.addr_spec) == (name, "post@xn--bcher-kva.example")
    assert message["Subject"] == subject
    assert message["Date"].datetime.date() == date(2026, 11, 23)
    plain = email.message_from_string(f"{raw}\r\n")
    assert len(getaddresses([plain["From"].replace("\r\n", "")])) == 1
    assert str(make_header(decode_header(plain["Subject"]))) == subject


@pytest.mark.slow
def test_a_run_writes_one_sender_and_an_id_for_each_mail(notices):
    tariff = SMALL_TARIFF.replace("name: Stadtwerke Test", f'name: "{LONG}"')
    notices(["15;9000;a@straße.example"] * 2, header="Leistung;Verbrauch;E-Mail", tariff=tariff)
    files = [path.read_bytes() for path in Path("out/email").iterdir()]
    mails = [email.message_from_bytes(file, policy=email.policy.strict) for file in files]
    assert [sender.display_name for sender in mails[0]["From"].addresses] == [LONG]
    assert mails[0]["To"] == "a@xn--strae-oqa.example"
    assert len({mail["Message-ID"] for mail in mails}) == 2
    assert mails[0]["Message-ID"].endswith("@test.example>")
    assert not [name for name, value in mails[0].items() if value.defects]
    assert max(map(len, files[0].splitlines())) <= 78


def test_a_sender_that_no_header_can_hold(notices):
    tariff = SMALL_TARIFF.replace("post@", "wärme@")
    result = notices(["15;9000;a@x.example"], header="Leistung;Verbrauch;E-Mail", tariff=tariff)
    assert (result.status, "tarif.yaml:4: error: A sender's" in result.err) == (1, True)
