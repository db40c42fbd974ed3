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
from hashlib import sha256
from pathlib import Path

import pytest
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject
from support import ROOT, files_in, program, tariff

from preisblatt.archive import keys
from preisblatt.archive.signing import Seal
from preisblatt.pricing.prices import statutory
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


@pytest.mark.slow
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


@pytest.mark.slow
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


@pytest.mark.slow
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


def test_what_a_file_manager_leaves_is_no_change(codes):
    for name in ("Thumbs.db", f"{SHEET.parent.name}/.DS_Store", f"{SHEET.parent.name}/inputs/._a"):
        Path("archive", name).write_bytes(b"x")
    assert codes() <= {"certificate-expired"}


CORRECTED = Path("archive/000003-sheet-tarif-2026-01-01")


def test_show_checks_the_files_that_it_names(archive):
    shutil.copy(SHEET, CORRECTED)
    assert "[changed-file]" in archive("show", "--on", "2026-06-01").err
    (CORRECTED / SHEET.name).unlink()
    assert "[missing-file]" in archive("show", 3).err
    LETTER.write_bytes(b"x")
    assert "[changed-file]" in archive("show", "--customer", "0815").err


def test_show_notices_prices_that_were_edited_with_all_their_hashes(archive):
    for number in (4, 5):
        shutil.rmtree(next(Path("archive").glob(f"00000{number}-*")))
    for changed, lister in (("prices.json", "SHA256SUMS"), ("SHA256SUMS", "entry.json")):
        if changed == "prices.json":
            before = (CORRECTED / changed).read_bytes()
            (CORRECTED / changed).write_bytes(before.replace(b'"11.00"', b'"10.00"'))
        old, new = (
            sha256(each).hexdigest() for each in (before, (CORRECTED / changed).read_bytes())
        )
        before = (CORRECTED / lister).read_bytes()
        (CORRECTED / lister).write_bytes(before.replace(old.encode(), new.encode()))
    Path("archive/catalogue.sqlite").unlink()
    assert archive("rebuild").status == 1
    result = archive("show", "--on", "2026-06-01")
    assert (result.status, "[bad-signature]" in result.err) == (1, True)


@pytest.mark.parametrize("loss", ["DELETE FROM entries WHERE number > 2", None])
def test_an_older_or_lost_catalogue_is_noticed_and_rebuilt(archive, loss):
    head = archive("verify", "--json").json["head"]
    if loss:
        sql(loss)
    else:
        Path("archive/catalogue.sqlite").unlink()
        assert "archive rebuild" in archive("init").err
    for command in (("show", "--on", "2026-06-01"), ("list",), ("add", "tarif.yaml"), ("verify",)):
        result = archive(*command)
        assert (result.status, "archive rebuild" in result.out + result.err) == (1, True)
    assert head in archive("rebuild").out
    assert archive("show", "--on", "2026-06-01", "--json").json["entries"][0]["number"] == 3


def test_no_catalogue_is_rebuilt_around_a_gap(archive):
    Path("archive/catalogue.sqlite").unlink()
    shutil.rmtree(SHEET.parent)
    assert "Entry 2 has been removed" in archive("rebuild").err
    assert "catalogue is missing" in archive("list").err


@pytest.fixture
def later_law(monkeypatch):
    """Edit the packaged statutory tables, as an update would."""

    def edit(old, new):
        text = statutory.packaged_tables().replace(old.encode(), new.encode())
        assert text != statutory.packaged_tables()
        monkeypatch.setattr(statutory, "packaged_tables", lambda: text)

    return edit


def test_an_entry_of_format_1_outlives_a_new_vat_rate(archive, codes, later_law):
    later_law("2024-04-01: 19\n", "2024-04-01: 19\n    2026-01-01: 21\n")
    assert codes() - {"certificate-expired"} == {"statutory-changed"}
    assert "'vat_heat'" in archive("verify").out


@pytest.mark.slow
def test_an_entry_outlives_a_longer_table(archive, codes, write, later_law):
    shutil.rmtree("archive")
    archive("init")
    body = """
        prices:
          A: {name: A, unit: ct/kWh, formula: C/100, adjusts: [01.01.], stated: {2026-01-01: 0.60}}
        symbols: {C: {name: C, statutory: co2_price}}
    """
    for day in ("2025-01-01", "2026-01-01"):
        assert archive("add", write(tariff(body)), "--on", day).status == 0
    later_law("2025-12-31\n  values:\n", "2026-12-31\n  values:\n    2026-01-01: 65\n")
    [finding] = archive("verify", "--json").json["findings"]
    assert (finding["code"], finding["subject"]) == ("statutory-changed", "co2_price")
    assert "000003" in finding["file"]
