"""A signing certificate's last months, and the way on after them."""

from datetime import UTC, datetime, timedelta

import pytest
from office_network import key_file

pytestmark = pytest.mark.slow

ADD = ("add", "tarif.yaml", "--on", "2025-01-01")


def test_a_warning_comes_before_the_expiry(archive, codes):
    assert (
        "[certificate-expiring]" in archive("init", "--key", key_file("a.pem", "A", (-9, 30))).err
    )
    assert "[certificate-expiring]" in archive(*ADD).err
    assert codes() == {"certificate-expiring"}
    assert "expir" not in archive("key", "--key", key_file("b.pem", "B", (-9, 400))).err
    assert codes() == set()


@pytest.mark.parametrize("stamped", [False, True])
def test_an_expired_key_vouches_for_the_next(archive, authority, codes, monkeypatch, stamped):
    old = key_file("a.pem", "A", (-20, -2))
    with monkeypatch.context() as earlier:
        earlier.setattr("preisblatt.archive.signing.now", lambda: datetime.now(UTC) - timedelta(9))
        assert archive("init", "--key", old).status == 0
    result = archive(*ADD)
    assert (result.status, "'archive key --generate'" in result.err) == (1, True)
    service = ("--tsa", authority.url, "--trust", "root.der") if stamped else ()
    assert archive("key", "--generate", *service).status == archive(*ADD).status == 0
    assert codes() == codes("--trust", old) == {"certificate-expired"}


def test_a_new_key_must_be_valid_today(archive, codes):
    archive("init")
    for days in ((-20, -2), (2, 20)):
        assert "valid today" in archive("key", "--key", key_file("b.pem", "B", days)).err
    assert (archive(*ADD).status, codes()) == (0, set())
