import subprocess
from http.client import HTTPConnection

import pytest
from playwright.sync_api import expect, sync_playwright
from support import COMMAND, SMALL_TARIFF, program

from preisblatt.desk import preview_views as views
from preisblatt.desk.pages.preview import preview_app
from preisblatt.workflow.project import Project

TARIFF = SMALL_TARIFF.replace(
    "means: {2025-01-01: 100, 2026-01-01: 115}", "series: g.csv, window: {months: 1, gap: 0}"
)


@pytest.fixture
def address(write):
    write(TARIFF + "include: teil.yaml\n")
    write("branding: {mark: Eins}", "teil.yaml")
    write("2024-12;100\n2025-12;115\n", "g.csv")
    with subprocess.Popen(
        [*COMMAND, "preview", "tarif.yaml"], stdout=subprocess.PIPE, text=True
    ) as server:
        yield server.stdout.readline().strip()
        server.kill()


@pytest.mark.slow
def test_the_page_follows_each_kind_of_file(address, write):
    def shows(words):
        expect(page.locator("body")).to_contain_text(words, timeout=30_000)

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program("chromium")).new_page()
        page.goto(address)
        shows("13,09")
        write("2024-12;100\n2025-12;135\n", "g.csv")
        shows("14,28")  # 10 * (0,5 * 1,35 + 0,5 * 1,05) * 1,19
        write("branding: {mark: Zwei}", "teil.yaml")
        shows("Zwei")
        write("{% block annex %}Eigener Anhang{% endblock %}", "templates/sheet.html")
        shows("Eigener Anhang")
        write(TARIFF + "include: <b>neu.yaml\n")
        shows("tarif.yaml:18: error")
        shows("18 | include: <b>neu.yaml")
        write("branding: {mark: Drei}", "<b>neu.yaml")
        shows("Drei")
        page.click("text=Sample letter")
        shows("Sehr geehrte Frau Mustermann")


@pytest.mark.slow
def test_it_serves_only_its_pages_and_only_to_this_machine(address):
    def status(path, **headers):
        connection = HTTPConnection(address.split("/")[2])
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert address.startswith("http://127.0.0.1:")
    assert [status(path) for path in ("/", "/sheet/font-0", "/tarif.yaml", "/sheet/../g.csv")] == [
        200,
        200,
        404,
        404,
    ]
    assert status("/", Host="fremd.example") == 403


def test_a_save_during_rendering_is_shown(write, monkeypatch):
    path, checked_sheet = write(SMALL_TARIFF), views.checked_sheet

    def with_a_save_meanwhile(selection):
        monkeypatch.setattr(views, "checked_sheet", checked_sheet)
        write(SMALL_TARIFF.replace("Klein", "Zweite Fassung"))
        return checked_sheet(selection)

    monkeypatch.setattr(views, "checked_sheet", with_a_save_meanwhile)
    client = preview_app(Project(), path, None).test_client()
    assert ["Zweite Fassung" in client.get("/").text for _ in range(2)] == [False, True]


def test_it_is_a_page_of_the_desk_too(desk, write):
    write(SMALL_TARIFF, "tariffs/t.yaml")
    assert "Sehr geehrte Frau Mustermann" in desk.get("/tarif/t/2026-01-01/vorschau/letter")
    assert "script-src 'nonce-" in desk.response.headers["Content-Security-Policy"]
    assert desk.client.get("/geheim/tarif/t/2026-01-01/vorschau/letter/font-0").status_code == 200
