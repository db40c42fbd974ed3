"""Reading the stored archive of format 1, and finding what was done to it."""

import io
import re
import shutil
import sqlite3
import subprocess
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path

import pytest
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject
from support import ROOT, files_in, program, tariff

from preisblatt.archive import keys
from preisblatt.archive.signing import Seal
from preisblatt.pricing.prices.calculator import PriceCalculator

pytestmark = pytest.mark.usefixtures("stored")
SHEET = Path("archive/000002-sheet-tarif-2026-01-01/preisblatt-tarif-2026-01-01.pdf")
LETTER = Path("archive/000004-notices-tarif-2026-01-01/letters/0815.pdf")


def sql(script):
    with closing(sqlite3.connect("archive/catalogue.sqlite")) as database:
        database.executescript(script)


def test_format_1_opens_whole(archive, codes):
    before = files_in("archive")
    assert codes() <= {"certificate-expired"}
    [sheet] = archive("show", "--on", "2026-06-01", "--json").json["entries"]
    assert (sheet["number"], sheet["replaces"], sheet["prices"][0]["net"]) == (3, 2, "11.00")
    assert archive("show", "--on", "2027-01-01").status == 1
    assert f"file: {LETTER}" in archive("show", "--customer", "0815").out
    differences = archive("diff", 2, 3, "--json").json
    assert differences["prices"] == ["AP: 11,50 / 13,69 ct/kWh → 11,00 / 13,09 ct/kWh"]
    assert differences["inputs"][0] == "tarif.yaml"
    assert "+ Arbeitspreis 11,00 13,09 110,00 130,90" in differences["text"]
    assert "  AP: 11,50 / 13,69 ct/kWh → 11,00" in archive("diff", 2, 3).out
    assert "  AP: 11,00 / 13,09 ct/kWh" in archive("show", 3).out
    assert files_in("archive") == before


def test_the_documented_check_with_plain_tools():
    for name in ("sqlite3", "sha256sum", "pdfsig"):
        program(name)
    [script] = re.findall(
        "```sh\n(.*?)```", (ROOT / "docs/archive-format.md").read_text(), re.DOTALL
    )

    def passes():
        return (
            subprocess.run(["sh", "-c", script], cwd="archive", capture_output=True).returncode == 0
        )

    assert passes()
    LETTER.write_bytes(b"x")
    assert not passes()


def test_a_changed_bit_in_any_file(archive):
    for path in sorted(Path("archive").glob("0*/**/*.*")) + sorted(
        Path("archive").glob("0*/SHA256SUMS")
    ):
        content = path.read_bytes()
        middle = len(content) // 2
        path.write_bytes(content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :])
        findings = archive("verify", "--json").json["findings"]
        assert ("changed-file", str(path)) in [(f["code"], f["file"]) for f in findings]
        path.write_bytes(content)


def test_missing_and_added_files(archive):
    LETTER.rename(LETTER.with_name("0816.pdf"))
    Path("archive/notiz.txt").write_text("x")
    found = [
        (f["code"], Path(f["file"]).name) for f in archive("verify", "--json").json["findings"]
    ]
    assert found == [
        ("missing-file", "0815.pdf"),
        ("added-file", "0816.pdf"),
        ("added-file", "notiz.txt"),
    ]


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("DELETE FROM entries WHERE number = 2", "Entry 2 has been removed"),
        (
            "UPDATE entries SET number = 9 WHERE number = 4; UPDATE entries SET number = 4 WHERE "
            "number = 5; UPDATE entries SET number = 5 WHERE number = 9",
            "reordered",
        ),
        (
            "UPDATE entries SET record = replace(record, 'Gasindex', 'Ölindex') WHERE number = 3",
            "signature does not match",
        ),
        ("UPDATE entries SET record = 'x' WHERE number = 1", "entry 1 is damaged"),
        ("UPDATE entries SET folder = '../x' WHERE number = 2", "is gone"),
        ("PRAGMA user_version = 2", "Update preisblatt"),
        ("DROP TABLE entries", "cannot be read"),
    ],
)
def test_a_changed_catalogue(archive, script, words):
    sql(script)
    result = archive("verify")
    assert result.status == 1
    assert words in result.out + result.err
    assert "Head digest" not in result.out
    assert archive("show", "--on", "2026-06-01").status == archive("add", "tarif.yaml").status == 1


def test_only_a_head_digest_shows_an_archive_cut_short(archive, codes):
    head = archive("verify", "--json").json["head"]
    assert codes("--head", head) == set()
    sql("DELETE FROM entries WHERE number = 5")
    shutil.rmtree(next(Path("archive").glob("000005-*")))
    assert (codes(), codes("--head", head)) == (set(), {"cut-short"})


def test_pages_added_after_signing(archive, codes):
    writer = IncrementalPdfFileWriter(io.BytesIO(SHEET.read_bytes()))
    writer.insert_page(PageObject([], (0, 0, 595, 842)))
    with SHEET.open("wb") as file:
        writer.write(file)
    assert codes() == {"changed-file", "changed-after-signing"}
    assert "Pages were added after signing" in archive("verify", SHEET).out


def test_a_file_signed_again_by_another_key(archive, codes):
    content = SHEET.read_bytes()
    with keys.open_signer(keys.generate("Fremd", None), str) as signer:
        SHEET.write_bytes(Seal(signer, None, []).sign_pdf(content[: content.index(b"%%EOF") + 6]))
    assert codes() == {"changed-file", "untrusted-signer"}
    assert "Fremd" in archive("verify").out


def test_an_expired_certificate_is_no_tampering(codes, monkeypatch):
    monkeypatch.setattr("preisblatt.archive.signing.now", lambda: datetime(2099, 1, 1, tzinfo=UTC))
    assert codes() == {"certificate-expired"}


def test_prices_are_computed_again(codes, monkeypatch):
    monkeypatch.setattr("preisblatt.pricing.prices.calculator.vat_rate", lambda *_arguments: 7)
    assert codes() == {"prices-differ"}


def test_a_single_pdf(archive, codes, write):
    assert codes(SHEET, "--trust", "archive/000001-key/certificate.pem") == set()
    assert (archive("verify", SHEET).status, codes(SHEET)) == (0, {"untrusted-signer"})
    assert codes(LETTER) == {"unsigned"}
    assert "part of entry 4" in archive("verify", LETTER, "--archive", "archive").out
    assert "changed-after-signing" in codes(write(SHEET.read_bytes() + b"x", "mehr.pdf"))
    changed = write(SHEET.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6"), "kopie.pdf")
    assert codes(changed, "--archive", "archive") == {"bad-signature", "no-entry"}


def test_a_gross_that_was_archived_without_its_further_places(archive, write, monkeypatch):
    shutil.rmtree("archive")
    archive("init")
    path = write(tariff("prices: {A: {name: A, unit: ct/kWh, stated: {net: 3.5, gross: 4.165}}}"))
    quote = PriceCalculator.quote
    with monkeypatch.context() as patch:
        patch.setattr(
            PriceCalculator, "quote", lambda *a: replace(quote(*a), gross=Decimal("4.17"))
        )
        assert archive("add", path).status == 0
    assert "3,50 / 4,17" in archive("show", 2).out
    assert archive("verify").status == 0
