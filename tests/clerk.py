"""The desk as a program of its own, and a clerk who uses it in Chromium.

Each page that she sees is checked with axe. $DESK_PICTURES names a folder for screenshots.
"""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from support import program

# The desk on the day that the file "heute" names.
DESK = """
import datetime, pathlib, preisblatt.cli, preisblatt.steps.clock
today = pathlib.Path("heute").absolute()
preisblatt.steps.clock.today = lambda: datetime.date.fromisoformat(today.read_text())
preisblatt.cli.main()
"""
AXE = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    "iframes": False,
}


class RunningDesk:
    def __init__(self):
        self.start()

    def start(self):
        self.process = subprocess.Popen(
            [sys.executable, "-c", DESK, "desk", "projekt", "--no-browser"],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.address = self.process.stdout.readline().strip()
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{32}/", self.address)

    def kill(self):
        with self.process:
            self.process.kill()


class Clerk:
    def __init__(self, page, desk):
        self.page, self.desk = page, desk

    def click(self, name, role="button", within=None):
        (within or self.page).get_by_role(role, name=name).first.click()

    def go(self, name):
        self.click(name, "link")

    def fill(self, values, within=None):
        for label, value in values.items():
            field = (
                (within or self.page).get_by_label(label, exact=True).locator("visible=true").first
            )
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(label=value)
            else:
                field.fill(value)

    def sees(self, words):
        expect(self.page.locator("main")).to_contain_text(words, timeout=120_000)
        self.page.wait_for_load_state()
        result = Axe().run(self.page, options=AXE)
        assert result.violations_count == 0, result.generate_report()
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        if folder := os.environ.get("DESK_PICTURES"):
            self.page.screenshot(
                path=f"{folder}/{len(list(Path(folder).iterdir())):02}.png", full_page=True
            )

    def group(self, name):
        return self.page.get_by_role("group", name=name).first

    def unfold(self, title, within=None):
        (within or self.page).locator("summary", has_text=title).locator(
            "visible=true"
        ).first.click()

    def restart(self):
        """As after a power cut: the desk comes back at another address."""
        self.page.wait_for_load_state("networkidle")
        self.page.wait_for_timeout(200)
        self.page.goto("about:blank")
        self.desk.kill()
        self.desk.start()
        self.page.goto(self.desk.address)

    def other_tab(self):
        page = self.page.context.new_page()
        page.goto(self.page.url)
        return Clerk(page, self.desk)


@contextmanager
def clerk_at(desk):
    complaints = []

    def watch(request):
        """Nothing comes from another host, and no address names a customer."""
        if not request.url.startswith("http://127.0.0.1:") or re.search(r"\d/.*47001", request.url):
            complaints.append(request.url)

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program("chromium"))
        page = browser.new_context(viewport={"width": 1280, "height": 800}).new_page()
        page.on("pageerror", lambda problem: complaints.append(problem))
        page.on("console", lambda said: "Security" in said.text and complaints.append(said.text))
        page.on("request", watch)
        page.goto(desk.address)
        yield Clerk(page, desk)
    assert complaints == []
