"""Keys, signatures and entries."""

import re
import subprocess
from pathlib import Path

import pikepdf
import pytest
from support import SMALL_TARIFF, assert_pdfa_and_ua, files_in, lacking, output_of, program, tariff

ADD = ("add", "tarif.yaml", "--on", "2025-01-01")


def signed_pdf():
    return sorted(Path("archive").glob("*-sheet-*/*.pdf"))[-1]


@pytest.mark.slow
def test_it_works_without_set_up_and_the_key_stays_outside(archive, codes):
    assert "but not who signed or when" in archive("init").err
    assert archive(*ADD).status == 0
    assert codes() == set()
    assert_pdfa_and_ua(signed_pdf())
    report = subprocess.run(
        [program("pdfsig"), signed_pdf()], capture_output=True, text=True
    ).stdout
    for words in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached"):
        assert words in report
    assert {path.stat().st_mode & 0o777 for path in Path("keys").iterdir()} == {0o600}
    assert not [
        name for name in files_in("archive") if b"PRIVATE KEY" in Path("archive", name).read_bytes()
    ]
    assert archive("init").status == 1


@pytest.mark.slow
def test_the_same_again_a_correction_and_a_changed_clause(archive, write):
    archive("init")
    archive(*ADD)
    before = files_in("archive")
    write(SMALL_TARIFF + "# nur ein Kommentar")
    assert "Nothing was added" in archive("add", "tarif.yaml", "--on", "2025-07-01").err
    write(SMALL_TARIFF.replace("title: Klein", "title: Groß"))
    assert re.search(r"\[correction\].*\[reason-needed\]", archive(*ADD).err, re.DOTALL)
    assert files_in("archive") == before
    assert archive(*ADD, "--reason", "Titel").status == 0

    later = ("add", "tarif.yaml", "--on", "2026-01-01")
    write(SMALL_TARIFF.replace("base: 10,", "base: 12,"))
    result = archive(*later)
    assert (result.status, "AP base: 10 → 12" in result.err) == (1, True)
    write(SMALL_TARIFF.replace("0,5 * G", "0,50*G"))
    assert archive(*later).status == 0
    listed = archive("list", "--json").json["entries"]
    assert [(e["replaces"], e["replaced_by"]) for e in listed[1:]] == [
        (None, 3),
        (2, None),
        (None, None),
    ]
    del before["catalogue.sqlite"]
    assert before.items() <= files_in("archive").items()


@pytest.mark.slow
def test_which_sheet_applied_whatever_the_order_of_adding(archive, write):
    def add(first, figures, *options):
        body = f"prices: {{A: {{name: A, unit: €/a, stated: {figures}}}}}"
        if first.startswith("2026-03"):
            body = "valid_until: 2030-12-31\n" + body
        return archive("add", write(tariff(body, first)), "--on", first, *options)

    def applied(day):
        return [entry["number"] for entry in archive("list", "--on", day, "--json").json["entries"]]

    archive("init")
    assert add("2026-01-01", 12).status == add("2025-01-01", 10).status == 0
    assert (applied("2025-06-01"), applied("2026-06-01")) == ([3], [2])
    add("2026-03-01", 13)
    assert "[correction]" in add("2026-03-02", 14).err
    scan = ("add", write("%PDF-1.4", "alt.pdf"), "--tariff", "tarif")
    archive(*scan, "--on", "2018-01-01")
    archive(*scan, "--on", "2019-01-01", "--reason", "vertippt")
    assert (applied("2018-06-01"), applied("2019-06-01"), applied("2026-06-01")) == ([], [6], [4])


@pytest.mark.slow
def test_inputs_from_another_folder_are_kept(archive, write, codes):
    write("branding: {logo: logo.svg}", "common/teil.yaml")
    write('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', "common/logo.svg")
    write("{% block annex %}Eigenes{% endblock %}", "own/templates/sheet.html")
    archive("init")
    assert (
        archive(
            "add",
            write(SMALL_TARIFF + "include: ../common/teil.yaml", "own/t.yaml"),
            "--allow",
            "common",
        ).status
        == 0
    )
    assert {"teil.yaml", "logo.svg", "sheet.html", "t.yaml"} <= {
        Path(name).name for name in files_in("archive")
    }
    Path("common").rename("gone")
    assert codes() == set()


@pytest.mark.slow
def test_only_a_finished_and_unchanged_run_goes_in(archive, run, write):
    archive("init")
    notices = (
        "notices",
        "tarif.yaml",
        write("Kundennummer;Name;Straße;PLZ;Ort\n1;N;S;01234;O", "k.csv"),
        "--on",
        "2026-01-01",
        "--no-sheet",
        "--out",
        "out",
    )
    run(*notices, "--sample", 1)
    assert "[bad-run]" in archive("add", "out").err
    run(*notices)
    letter = Path("out/letters/1.pdf").read_bytes()
    write(letter + b"x", "out/letters/1.pdf")
    assert "not the one that the manifest names" in archive("add", "out").err
    write(letter, "out/letters/1.pdf")
    write(letter, "out/print/part-0001.pdf")
    assert "not the one that the manifest names" in archive("add", "out").err
    run(*notices)
    assert "Entry 2" in archive("add", "out").out
    assert "Nothing was added" in archive("add", "out").err
    assert (
        Path(archive("show", "--customer", "1", "--json").json["entries"][0]["file"]).read_bytes()
        == letter
    )


@pytest.mark.slow
def test_a_real_key_with_time_stamps_and_validation_data(archive, authority, codes, monkeypatch):
    setup = ("init", "--key", "signer.p12", "--tsa", authority.url, "--trust", "root.der")
    assert "PREISBLATT_PASSPHRASE" in archive(*setup).err
    monkeypatch.setenv("PREISBLATT_PASSPHRASE", "geheim")
    assert archive(*setup).status == 0
    result = archive(*ADD)
    assert result.status == 0, result.err
    with pikepdf.open(signed_pdf()) as pdf:
        assert len(pdf.Root.DSS.CRLs) >= 1
    assert_pdfa_and_ua(signed_pdf())
    assert (
        "Signature is Valid"
        in subprocess.run(
            [program("pdfsig"), "-nocert", signed_pdf()], capture_output=True, text=True
        ).stdout
    )

    before = files_in("archive")
    later = ("add", "tarif.yaml", "--on", "2026-01-01")
    monkeypatch.setenv("PREISBLATT_PASSPHRASE", "falsch")
    assert "passphrase is wrong" in archive(*later).err
    monkeypatch.setenv("PREISBLATT_PASSPHRASE", "geheim")
    authority.shutdown()
    authority.server_close()
    assert "[signing-failed]" in archive(*later).err
    assert "[signing-failed]" in archive("add", signed_pdf()).err
    assert files_in("archive") == before
    assert codes() == codes(signed_pdf(), "--trust", "root.der") == set()


@pytest.mark.slow
def test_a_time_stamp_from_an_untrusted_service_is_refused(archive, authority):
    assert "[bad-timestamp]" in archive("init", "--tsa", authority.url, "--trust", "signer.der").err
    assert archive("init", "--tsa", authority.url, "--trust", "root.der").status == 0
    assert archive(*ADD).status == 0


@pytest.mark.slow
def test_a_key_can_be_replaced(archive, authority, codes):
    archive("init")
    archive(*ADD)
    assert archive("key", "--key", "pki/signer.pem", "--cert", "signer.der").status == 0
    assert archive("add", "tarif.yaml", "--on", "2026-01-01").status == 0
    first = "archive/000001-key/certificate.pem"
    assert codes() == codes("--trust", first) == set()
    assert codes("--trust", "root.der") == {"untrusted-signer"}

    # Anyone with access to the folder could do this, so it needs trust from outside.
    assert archive("key", "--generate", "--old-key-lost").status == 0
    assert codes() == {"untrusted-signer"}
    assert codes("--trust", first, "--trust", "archive/000005-key/certificate.pem") == set()


def test_a_key_inside_the_archive_is_refused(archive, monkeypatch):
    monkeypatch.setenv("PREISBLATT_KEYS", "archive/keys")
    assert "must not lie in the archive" in archive("init").err


@pytest.mark.slow
def test_a_token(archive, authority, write, codes, monkeypatch):
    library = next(Path("/usr/lib").glob("**/softhsm/libsofthsm2.so"), None)
    if library is None:
        lacking("needs SoftHSM")
    Path("tokens").mkdir()
    monkeypatch.setenv(
        "SOFTHSM2_CONF",
        str(write(f"directories.tokendir = {Path.cwd()}/tokens\n", "hsm.conf").absolute()),
    )
    output_of(
        "softhsm2-util",
        "--init-token",
        "--free",
        "--label",
        "werk",
        "--pin",
        "1234",
        "--so-pin",
        "5678",
    )
    output_of(
        "softhsm2-util",
        "--import",
        "pki/signer.pem",
        "--token",
        "werk",
        "--label",
        "siegel",
        "--id",
        "01",
        "--pin",
        "1234",
    )
    setup = (
        "init",
        "--key",
        library,
        "--token",
        "werk",
        "--key-label",
        "siegel",
        "--cert",
        "signer.der",
    )
    monkeypatch.setenv("PREISBLATT_PASSPHRASE", "0000")
    assert "does not open" in archive(*setup).err
    monkeypatch.setenv("PREISBLATT_PASSPHRASE", "1234")
    assert (archive(*setup).status, archive(*ADD).status) == (0, 0)
    assert codes() == set()


@pytest.mark.slow
def test_the_site_publishes_the_signed_pdfs(archive, run, write):
    archive("init")
    archive(*ADD)
    site = ("site", "tarif.yaml", "--out", "web", "--archive", "archive")
    assert "no sheet for 2026-01-01" in run(*site).err
    assert Path("web/tarif/preisblatt.pdf").read_bytes() == signed_pdf().read_bytes()
    write(SMALL_TARIFF.replace("tiers: steps", "tiers: zones"))
    assert "[prices-differ]" in run(*site).err
