import html
import os
import re
from urllib.parse import urljoin

import lxml.html
import pytest
from clerk import RunningDesk, clerk_at
from support import wait_until

from preisblatt.desk.app import desk_app
from preisblatt.desk.state import DeskState


def _form_of(control):
    named = control.get("form") and control.getroottree().getroot().get_element_by_id(
        control.get("form")
    )
    return next(control.iterancestors("form"), None) if named is None else named


def _is_sent(control):
    return control.get("type") != "file" and (
        not getattr(control, "checkable", False) or control.checked
    )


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
        return self._sent(f"/geheim{path}", data)

    def follow(self, words):
        """Follow the first link that has these words."""
        link = next(a for a in self.tree.iter("a") if words in a.text_content())
        self.response = self.client.get(self._address(link.get("href")), follow_redirects=True)
        return self.text

    def _address(self, target):
        return urljoin(self.response.request.url, target or "").partition("#")[0]

    def press(self, words, fields=None, within="", anywhere=False):
        """Send a button's form as a browser does. `fields` go by their names or their labels.

        `within` is how the fields' names begin, and the button's value unless it is `anywhere`.
        A list has a value for each of the fields with one label.
        """
        tree = self.tree
        buttons = [b for b in tree.iter("button") if words in b.text_content()]
        labels = {own.get("for"): own.text for own in tree.iter("label") if own.get("for")}
        button = next(b for b in buttons if anywhere or within in b.get("value", ""))
        form = _form_of(button)
        controls = [c for c in tree.iter("input", "select", "textarea") if _form_of(c) is form]
        data = {c.name: c.value or "" for c in controls if c.name and _is_sent(c)}
        data |= {c.name: c.text.removeprefix("\n") for c in controls if c.tag == "textarea"}
        own = [c for c in controls if c.name and c.name.startswith(within)]
        for key, value in (fields or {}).items():
            names = [c.name for c in controls if c.name == key]
            names += [c.name for c in own if labels.get(c.get("id"), (c.tail or "").strip()) == key]
            values = value if isinstance(value, list) else [value]
            assert len(names) >= len(values), key
            data |= dict(zip(names, values, strict=False))
        data |= {button.get("name"): button.get("value", "")} if button.get("name") else {}
        address = self._address(button.get("formaction") or form.get("action"))
        return self._sent(address, {name: own for name, own in data.items() if own is not None})

    def _sent(self, address, data):
        self.response = self.client.post(address, data=data, follow_redirects=True)
        if self.state.jobs.running or "data-job" in self.response.text:
            wait_until(lambda: not self.state.jobs.running)
            self.get(self.path)
        return self.text

    def value(self, name):
        return self.tree.xpath("//*[@name=$name]", name=name)[0].value

    def restart(self):
        self.state.jobs.close()
        self.__init__(DeskState())

    def other_tab(self):
        tab = Visitor(self.state)
        tab.client = self.client
        return tab

    @property
    def tree(self):
        return lxml.html.fromstring(self.response.text)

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
    monkeypatch.setattr("preisblatt.desk.double_clicks.WITHIN", 0)  # Tests are faster than users.
    visitor = Visitor(DeskState())
    yield visitor
    visitor.state.jobs.close()


@pytest.fixture
def clerk(write, monkeypatch, tmp_path):
    write("2025-10-20", "heute")
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    running = RunningDesk()
    try:
        with clerk_at(running) as clerk:
            yield clerk
    finally:
        running.kill()
