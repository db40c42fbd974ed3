"""What guards the desk, and its editor."""

import io
import re
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import SMALL_TARIFF, TARIFFS

EDITOR = "/datei/tariffs/t.yaml"


@pytest.fixture(autouse=True)
def _tariff(write):
    write(SMALL_TARIFF, "tariffs/t.yaml")


@pytest.mark.parametrize(
    ("path", "headers", "status"),
    [
        ("/geheim/", {}, 200),
        ("/geheim/", {"Origin": "http://localhost"}, 200),
        ("/", {}, 403),
        ("/geheiM/desk.css", {}, 403),
        ("/geheim/", {"Host": "fremd.example"}, 403),
        ("/geheim/", {"Origin": "http://localhost:1"}, 403),
        ("/geheim/", {"Origin": "null"}, 403),
    ],
)
def test_token_host_and_origin(desk, path, headers, status):
    response = desk.client.get(path, headers=headers)
    assert (response.status_code, "geheim" in response.text) == (status, status == 200)


def test_no_file_but_a_tariffs_own_can_be_reached(desk, write, tmp_path_factory):
    (outside := tmp_path_factory.mktemp("elsewhere") / "x.yaml").write_text(
        SMALL_TARIFF.replace("Klein", "Vertraulich")
    )
    write("Vertraulich", "kunden.csv")
    Path("tariffs/link.yaml").symlink_to(outside)
    for path in (
        "/",
        "/datei/kunden.csv",
        f"/datei/{outside}",
        "/datei/tariffs/link.yaml",
        "/website/..%2f..%2fkunden.csv",
    ):
        assert "Vertraulich" not in desk.get(path)


def test_an_upload_has_the_limit_of_a_file(desk):
    too_large = (io.BytesIO(bytes(50 * 2**20 + 1)), "k.csv")
    assert "größer als 50 MB" in desk.post("/tarif/t/2026-01-01/kunden/liste", {"file": too_large})


def test_a_fault_of_our_own_logs_no_data(desk, monkeypatch, capfd):
    def failing(*_arguments):
        raise ValueError("".join(["Muster", "mann"]))

    monkeypatch.setattr("preisblatt.desk.pages.overview.status_of", failing)
    assert "eigenen Fehler" in desk.get("/")
    logged = capfd.readouterr().err
    assert ("ValueError" in logged, "Mustermann" in logged) == (True, False)


def test_the_editor_saves_marks_the_line_and_shows_a_conflict_once(desk, write):
    path = write(SMALL_TARIFF.replace("\n", "\r\n").encode("cp1252"), "tariffs/t.yaml")
    desk.get(EDITOR)
    text = (
        SMALL_TARIFF.replace("Klein", "</textarea><b>")
        .replace("base: 10,", "base: zehn,")
        .replace("\n", "\r\n")
    )
    assert "Gespeichert" in desk.press("Speichern", {"text": text})
    assert path.read_bytes() == text.encode("cp1252")
    assert ('id="zeile-6" class="error"' in desk.response.text, "<b>" in desk.response.text) == (
        True,
        False,
    )
    write(SMALL_TARIFF, "tariffs/t.yaml")
    assert re.search("inzwischen.*Mein Text", desk.press("Speichern", {"text": "Mein Text"}))
    assert path.read_text() == SMALL_TARIFF
    assert "Gespeichert" in desk.press("Speichern")
    assert path.read_text() == "Mein Text"


def test_the_editor_keeps_a_house_number_behind_a_hash(desk):
    desk.get(EDITOR)
    supplier = "supplier:\n  name: Werk  # unser Name\n  street: Weg 1 #2"
    desk.press("Speichern", {"text": re.sub("supplier.*", supplier, SMALL_TARIFF)})
    assert supplier.replace("Weg 1 #2", '"Weg 1 #2"') in Path("tariffs/t.yaml").read_text()


def test_a_tariff_that_is_no_yaml_leads_to_the_editor(desk, write):
    write("format: 1\n\ttitle: x", "tariffs/t.yaml")
    for page in ("/", "/tarif/t/2026-01-01/werte", "/tarif/t/bearbeiten", EDITOR):
        desk.get(page)
        assert f'{EDITOR}#zeile-2"' in desk.response.text
        assert "Diese Zeile lässt sich nicht lesen. Ersetzen" in desk.text


@pytest.mark.slow
def test_every_page_of_every_example_opens(desk):
    shutil.copytree(TARIFFS, "tariffs", dirs_exist_ok=True)
    desk.get("/")
    links = set(re.findall('href="/geheim(/(?:tarif|datei)/.*?)"', desk.response.text))
    assert len(links) == 7 * 6
    for link in links:
        desk.get(link)
        assert desk.response.status_code == 200, link


def test_a_remedy_is_a_button_and_names_no_option(desk, write, monkeypatch):
    monkeypatch.setattr("preisblatt.steps.clock.today", lambda: date(2027, 6, 1))
    write(SMALL_TARIFF, "tariffs/t.yaml")
    assert "Für den nächsten, ab 01.01.2027, fehlen Werte von G, W." in desk.get(EDITOR)
    assert 'href="/geheim/tarif/t/2027-01-01/werte">Werte eintragen' in desk.response.text
    assert "--on" not in desk.text
