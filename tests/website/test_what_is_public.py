"""Which tariffs, periods and PDFs go on the site. Today is 2025-06-01; all figures are made up."""

import re
import shutil
from hashlib import sha256
from pathlib import Path

import pytest
from support import ROOT, SMALL_TARIFF, files_in, tariff, text_of

from preisblatt.steps import parallel_pdfs

APPROVED = """
    approvals: 1
    prices:
      AP: {name: Arbeitspreis, unit: ct/kWh, base: 10, formula: AP_0 * G/G_0, adjusts: [01.01., 01.10.]}
      GP: {name: Grundpreis, unit: €/a, base: 100, formula: GP_0 * Z, adjusts: [01.01.]}
      UP: {name: Umlage, unit: ct/kWh, formula: 2 * U}
      MP: {name: Messpreis, unit: €/a, stated: {2025-01-01: 20}}
    symbols:
      G: {name: Gas, base: 100, means: {2025-01-01: 100}}
      Z: {name: Faktor, table: true, values: {2025-01-01: 1}}
      U: {name: Umlage, values: {2025-01-01: 0.1}}
"""
# Each adds something that begins after today.
DRAFTS = [
    ("100}}", "100, 2025-10-01: 137}}"),
    ("0.1}", "0.1, 2025-08-01: 0.7}"),
    ("2025-01-01: 1}", "2025-01-01: 1, 2026-01-01: 1.7}"),
    ("20}", "20, 2025-07-01: {net: 77, reason: Geheim}}"),
    ("10, formula", "10, stated: {2025-09-01: 99}, formula"),  # wrong, too
    (
        "prices:",
        "choices: {art: {name: Art, options: {a: Eins, b: Zwei}}}\n    prices:\n"
        "      N: {name: Neu, unit: €/a, base: 7, when: {art: a}, valid_from: 2025-08-15, "
        "valid_until: 2025-09-15}",
    ),
    ("prices:", "amendments: {2025-07-15: {reason: Holz, prices: {AP: {base: 13}}}}\n    prices:"),
]


@pytest.fixture(autouse=True)
def _digests_for_pdfs(monkeypatch, tmp_path):
    """A digest of all that a PDF is made from stands in for it."""
    monkeypatch.setattr(parallel_pdfs, "render_pdf", lambda order: order.digest().encode())
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))


@pytest.fixture
def site(run):
    return lambda *options, out="web": run("site", "--out", out, "--jobs", 1, *options)


@pytest.fixture
def approve(run):
    return lambda on, name="t": run("approve", f"tariffs/{name}.yaml", "--on", on, "--by", "A")


def pages(folder="web"):
    return {name: digest for name, digest in files_in(folder).items() if name[0] != "."}


def said(page):
    return text_of(Path("web", page).read_text())


def tariffs_online():
    return sorted(path.parent.name for path in Path("web").glob("*/index.html"))


@pytest.mark.parametrize(("old", "new"), DRAFTS)
def test_no_file_differs_by_what_is_not_approved(site, approve, write, old, new):
    write(tariff(APPROVED), "tariffs/t.yaml")
    approve("2025-01-01")
    assert site(out="before").status == 0
    assert APPROVED.count(old) == 1
    write(tariff(APPROVED.replace(old, new)) + "# geheim\n", "tariffs/t.yaml")
    result = site()
    assert result.status == 0, result.err
    assert pages() == pages("before")


def test_a_period_is_announced_once_approved_and_taken_off_when_that_lapses(site, approve, write):
    text = SMALL_TARIFF + "approvals: 1\n"
    write(text, "tariffs/t.yaml")
    approve("2025-01-01")
    assert re.search(r"from 2026-01-01 are not approved.*\[left-off-site\]", site().err)
    before = pages()
    approve("2026-01-01")
    assert "[left-off-site]" not in site().err
    assert "13,09" in said("t/index.html")
    write(text.replace("115}", "125}"), "tariffs/t.yaml")
    assert site().status == 0
    assert pages() == before


@pytest.mark.parametrize(
    ("old", "new", "today"),
    [
        ("Gasindex", "Erdgasindex", "2025-06-01"),
        ("approvals: 1", "approvals: 2", "2025-06-01"),
        ("", "", "2026-01-01"),
        (
            "prices:",  # It has begun, and lacks its values.
            "amendments: {2025-05-01: {reason: Holz, prices: {AP: {formula: AP_0 * H}}, "
            "symbols: {H: {name: Holz}}}}\nprices:",
            "2025-06-01",
        ),
    ],
)
def test_it_does_not_lose_todays_prices(site, approve, write, old, new, today):
    text = SMALL_TARIFF + "approvals: 1\n"
    write(text, "tariffs/t.yaml")
    approve("2025-01-01")
    site()
    before = files_in("web")
    write(text.replace(old, new), "tariffs/t.yaml")
    result = site("--today", today)
    assert (result.status, "[not-approved]" in result.err) == (1, True)
    assert files_in("web") == before


SECOND = SMALL_TARIFF.replace("Klein", "Zweiter")
UNFINISHED = [
    SECOND + "approvals: 1\n",
    SECOND.replace("base: 10,", "base: zehn,") + "approvals: 1\n",
    SECOND.replace("2025-01-01: 100, 2026-01-01: 115", "2020-01-01: 1"),
    "title: [",
]


@pytest.mark.parametrize("text", UNFINISHED)
def test_an_unfinished_tariff_stays_off_unless_it_was_on(site, write, text):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    write(text, "tariffs/zwei.yaml")
    result = site()
    assert (result.status, tariffs_online()) == (0, ["t"])
    assert re.search(r"zwei.yaml.*stays off the site.*\[left-off-site\]", result.err)
    write(SECOND, "tariffs/zwei.yaml")
    site()
    write(text, "tariffs/zwei.yaml")
    assert (site().status, tariffs_online()) == (1, ["t", "zwei"])


def test_a_faulty_tariff_that_is_named_or_alone_is_an_error(site, write):
    write("title: [", "tariffs/zwei.yaml")
    assert site().status == 1
    assert site(write(SMALL_TARIFF, "tariffs/t.yaml"), "tariffs/zwei.yaml").status == 1


def test_a_special_contract_leaves_nothing_behind(site, run, write):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    site(out="alone")
    write(SECOND, "tariffs/sonder.yaml")
    site(out="output/site")
    write(SECOND + "public: false\n", "tariffs/sonder.yaml")
    assert "The site still shows this tariff" in run("status", "tariffs/sonder.yaml").out
    assert site(out="output/site").status == 0
    assert files_in("output/site") == files_in("alone")
    Path("tariffs/t.yaml").unlink()
    assert "has no pages" in site(out="output/site").err
    assert pages("output/site") == {}


def test_a_comment_or_a_later_value_renders_nothing_again(site, write):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    site()
    write(SMALL_TARIFF.replace("115}", "115, 2027-01-01: 9}") + "# Notiz", "tariffs/t.yaml")
    assert "rendered anew: 0" in site().err


def test_a_past_sheet_is_a_reconstruction_and_has_no_calculator(site, write):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    site()
    in_its_time = pages()["t/preisblatt-t-2025-01-01.pdf"]
    site("--today", "2026-02-01")
    assert pages()["t/preisblatt-t-2025-01-01.pdf"] != in_its_time
    assert "ist eine Rekonstruktion" in said("t/preisblatt-t-2025-01-01.html")
    assert "Rekonstruktion" not in said("t/preisblatt-t-2026-01-01.html")
    assert "url=verlauf.html" in Path("web/t/rechner-2025-01-01.html").read_text()
    assert "Ihre Jahreskosten" in said("t/rechner-2026-01-01.html")


def test_originals_are_published_if_they_name_tariff_and_day(site, run, write):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    run("archive", "init")
    facts = {"alt": "2025-01-01", "aelter": "2023-01-01", "beschluss": "2025-03-01"}
    for name, day in facts.items():
        run("archive", "add", write(f"%PDF-{name}", f"{name}.pdf"), "--tariff", "t", "--on", day)
    run("archive", "add", write("%PDF-fremd", "fremd.pdf"), "--on", "2026-01-01")
    result = site("--archive", "archive", "--today", "2026-02-01")
    assert result.err.count("[original-published]") == 2
    published = {path.name: path.read_text() for path in Path("web").rglob("*.pdf")}
    assert {name: text for name, text in published.items() if text.startswith("%PDF")} == {
        "preisblatt-t-2025-01-01.pdf": "%PDF-alt",
        "preisblatt-t-2023-01-01.pdf": "%PDF-aelter",
    }
    assert "Diese Seite ist eine Rekonstruktion" in said("t/preisblatt-t-2025-01-01.html")
    assert "Preisblatt ab 1. Januar 2023 (PDF)" in said("t/verlauf.html")


@pytest.mark.parametrize(
    ("name", "version", "day", "is_published"),
    [
        ("Preisblatt.pdf", "0.1.0", "2025-01-01", True),
        ("Beschluss.pdf", "0.1.0", "2025-01-01", False),
        ("Preisblatt.pdf", "0.2.0", "2026-01-01", False),
        ("mit-anhang.pdf", "0.2.0", "2025-01-01", False),
    ],
)
def test_a_pdf_that_may_be_no_original_is_not_published(
    site, run, write, monkeypatch, name, version, day, is_published
):
    monkeypatch.setattr("preisblatt.archive.entries.program_version", lambda: version)
    write(SMALL_TARIFF, "tariffs/t.yaml")
    old = next((ROOT / "tests/archive/format-1").glob("000002-*/*.pdf")).read_bytes()
    content = old if "anhang" in name else b"%PDF-alt"
    run("archive", "init")
    added = run("archive", "add", write(content, name), "--tariff", "t", "--on", day)
    assert "The site will publish this PDF" in added.err
    assert site("--archive", "archive").status == 0
    assert (sha256(content).hexdigest() in pages().values()) == is_published


def signed_digest(run, day):
    [entry] = run("archive", "show", "--on", day, "--json").json["entries"]
    return sha256(Path(entry["file"]).read_bytes()).hexdigest()


@pytest.mark.slow
def test_a_pdf_with_the_old_attachments_can_be_replaced(site, approve, run, write):
    stored = Path(shutil.copytree(ROOT / "tests/archive/format-1", "archive"))
    text = next(stored.glob("000003-*/inputs/tarif.yaml")).read_text()
    write(text, "tariffs/tarif.yaml")
    pdf, old = "tarif/preisblatt-tarif-2026-01-01.pdf", signed_digest(run, "2026-01-01")
    result = site("--archive", "archive")
    assert re.search(r"archive add TARIFF --on 2026-01-01 --reason.*old-attachments", result.err)
    assert pages()[pdf] == old

    write(text + "approvals: 1\n", "tariffs/tarif.yaml")
    approve("2026-01-01", "tarif")
    assert "An unsigned PDF is published" in site("--archive", "archive").err
    assert pages()[pdf] != old

    write(text, "tariffs/tarif.yaml")
    assert run("archive", "key", "--generate", "--old-key-lost", "--reason", "Test").status == 0
    run("archive", "add", "tariffs/tarif.yaml", "--on", "2026-01-01", "--reason", "Ohne Anhang")
    assert not re.search("old-attachments|unapproved-period", site("--archive", "archive").err)
    assert pages()[pdf] == signed_digest(run, "2026-01-01") != old


@pytest.mark.slow
def test_a_signed_pdf_that_announces_unapproved_prices_is_withheld(site, approve, run, write):
    text = tariff(APPROVED.replace(*DRAFTS[0]))
    write(text.replace("approvals: 1", ""), "tariffs/t.yaml")
    run("archive", "init")
    run("archive", "add", "tariffs/t.yaml", "--on", "2025-01-01")
    write(text, "tariffs/t.yaml")
    approve("2025-01-01")
    assert "announces later prices" in site("--archive", "archive").err
    assert pages()["t/preisblatt.pdf"] != signed_digest(run, "2025-01-01")
    approve("2025-10-01")
    site("--archive", "archive")
    assert pages()["t/preisblatt.pdf"] == signed_digest(run, "2025-01-01")
    write(text.replace("137", "120"), "tariffs/t.yaml")
    approve("2025-10-01")
    assert "announces later prices" in site("--archive", "archive").err


def test_the_fragments(site, write):
    keys = 'website: {url: "https://t.example/preise/"}\nnetwork: {primary_energy_factor: 0.70}\n'
    write(SMALL_TARIFF + keys, "tariffs/t.yaml")
    site()
    parts = {
        "aktuell": "Arbeitspreis 10,00 11,90",
        "preisblatt": "Preisblatt ab 1. Januar 2025 (PDF)",
        "angekuendigt": "Arbeitspreis 11,00 13,09",
        "netz": "Primärenergiefaktor 0,70",
    }
    for name in (*parts, "preistabelle"):
        found = [part for part, words in parts.items() if words in said(f"t/{name}.fragment.html")]
        assert found == ([name] if name in parts else list(parts))
    links = re.findall('href="(.*?)"', Path("web/t/preistabelle.fragment.html").read_text())
    assert links == [f"https://t.example/preise/t/preisblatt-t-{y}-01-01.pdf" for y in (2025, 2026)]
