import html
import os
import re

import pytest
from support import wait_until

from preisblatt.desk.app import desk_app
from preisblatt.desk.state import DeskState


class Visitor:
    """The desk without a browser: it follows redirects, and sends a page's stamp back."""

    def __init__(self, state):
        self.state = state
        self.client = desk_app(state, "geheim").test_client()
        self.response = None

    def get(self, path, **options):
        self.response = self.client.get(f"/geheim{path}", follow_redirects=True, **options)
        return self.text

    def post(self, path, fields=None):
        stamps = re.findall(
            'name="stamp" value="(.*?)"', self.response.text if self.response else ""
        )
        data = ({"stamp": stamps[0]} if stamps else {}) | (fields or {})
        self.response = self.client.post(f"/geheim{path}", data=data, follow_redirects=True)
        if self.state.jobs.running or "data-job" in self.response.text:
            wait_until(lambda: not self.state.jobs.running)
            self.get(self.path)
        return self.text

    @property
    def path(self):
        return self.response.request.path.removeprefix("/geheim")

    @property
    def text(self):
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", self.response.text)).split())

    @property
    def fields(self):
        """The names of the value form's fields, by their labels."""
        found = re.findall('<label for="f-(.*?)">(.*?)</label>', self.response.text)
        return {label: name for name, label in found}


@pytest.fixture
def desk(write, monkeypatch, tmp_path_factory):
    monkeypatch.setitem(os.environ, "PREISBLATT_LANG", "de")
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path_factory.mktemp("keys")))
    state = DeskState()
    yield Visitor(state)
    state.jobs.close()
