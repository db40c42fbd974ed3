"""The form for one tariff's terms: what is typed into it, and what that would save."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from datetime import date
from functools import cached_property
from pathlib import Path

from preisblatt.desk import draft_folder, kept_forms
from preisblatt.desk.forms.typed_formulas import TypedFormulas
from preisblatt.findings import Finding, Place, PreisblattError, fault
from preisblatt.i18n import joined
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.edits import Keys, value_at
from preisblatt.tariff.changes.setting import place_for
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms.form_fields import KEY, POSITION, FormFields, below, networks_in
from preisblatt.tariff.forms.form_reading import FormReading, usual_fields
from preisblatt.tariff.forms.in_words import keys_at
from preisblatt.workflow.editing import tariff_files
from preisblatt.workflow.editing.tariff_draft import tree_in
from preisblatt.workflow.editing.terms_edit import TermsEdit
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.own_wording import add_file, add_picture
from preisblatt.workflow.project import DESK, TABLE_SUFFIXES

_FIRST_PRICE = {below("prices/neu-0", POSITION): "1"}
_PICTURES = ("logo", "image")
_OTHER_FILES = (*TABLE_SUFFIXES, ".pdf", ".ttf", ".otf", ".md")

# Gives a new tariff's draft for a path, and for its prices, rows and symbols if known.
Beginning = Callable[[Path, Collection[str] | None], Draft]


class TariffForm:
    """Without a `path`, it is the form for a new tariff."""

    def __init__(
        self,
        address: str,
        path: Path | None,
        start: date,
        sent: Mapping[str, str] | None = None,
        begun: Beginning | None = None,
    ) -> None:
        """`sent` has fields that come in another way than through the form.

        With `begun`, a new tariff does not start empty.
        """
        self.address, self.is_new, self._begun = address, path is None, begun
        self._open(path or tariff_files.free_path(DESK, ""), start)
        is_empty = self.is_new and not begun
        self.usual = usual_fields(self.terms.tree) | (_FIRST_PRICE if is_empty else {})
        title = f"Tarif: {self.usual['title']}" if self.usual.get("title") else "Neuer Tarif"
        self.answers = kept_forms.with_kept_fields(address, "" if begun else title, self.usual)
        self.answers.fields |= sent or {}
        if self.is_new:  # Its file is named after it.
            names = _names_in(self.answers.fields)
            self._open(tariff_files.free_path(DESK, self.answers["title"]), start, names)

    def _open(self, path: Path, start: date, names: Collection[str] | None = None) -> None:
        self.path = path
        if self._begun:
            self.draft = self._begun(path, names)
        else:
            self.draft = tariff_files.begun_tariff(DESK, path) if self.is_new else Draft(DESK)
        self.terms = TermsInForce(tree_in(self.draft, path), start)

    @property
    def key(self) -> str:
        assert self.answers.origin
        return self.answers.origin.key

    @cached_property
    def formulas(self) -> TypedFormulas:
        return TypedFormulas(self.answers, self.usual)

    @cached_property
    def reading(self) -> FormReading:
        return FormReading(self.terms.tree, self.formulas.fields, self._attach)

    @cached_property
    def edit(self) -> TermsEdit:
        tree = self.reading.tree  # Reading puts the uploaded files into the draft.
        return TermsEdit(self.draft, self.path, self.terms, tree)

    def _attach(self, reference: str, keys: Keys) -> str:
        name, content = draft_folder.kept_upload(self.key, reference) or ("", b"")
        folder = Path(place_for(self.terms.tree, keys, Place(str(self.path))).file).parent
        suffix = Path(name).suffix.lower()
        if keys[-1] in _PICTURES:
            return add_picture(self.draft, folder, (name, content)).name
        if suffix not in _OTHER_FILES:
            raise fault("bad-value", Place(name), f"Mit „{name}“ lässt sich hier nichts anfangen.")
        return add_file(self.draft, folder, name, suffix, content).name

    def press(self, button: str) -> str:
        """Do what a button says to the fields. Returns the field to go on with."""
        action, _space, rest = button.partition(" ")
        name, _space, title = rest.partition(" ")
        fields = FormFields(self.answers.fields)
        if action == "add":
            return fields.add(name)
        if action == "vary" and title in getattr(self.reading.variants.get(name), "others", ()):
            networks = list(networks_in(self.reading.tree))
            return fields.vary(self.reading.variants[name], name, title, networks)
        if action == "remove":
            fields.remove(name)
            return name.rpartition("/")[0].partition("/+")[0]
        if action == "up":
            fields.move_up(name)
        if action == "symbols":
            added = [fields.add("symbols", key) for key in self.formulas.lacking_symbols()]
            return next(iter(added), "symbols")
        return name

    def check_fields(self) -> None:
        """Note at each field what keeps the form from being read as a tariff at all."""
        answers = self.answers
        answers.faults |= {**self.formulas.reading.faults, **self.reading.faults}
        required = ["title", "valid_from", *(["supplier/name"] if self.is_new else ())]
        for keys, entry in self.reading.names.items():
            if keys[-2:-1] == ("symbols",) and below(entry, POSITION) not in self.usual:
                required += [below(entry, "name")] if self._is_given(keys) else []
        for field in required:
            answers.required(field)
        if self.is_new:
            answers.read("title", lambda title: tariff_files.require_new_title(DESK, title))

    def _is_given(self, keys: Keys) -> bool:
        return value_at(self.reading.tree, keys) is not None

    def by_field(self, findings: Iterable[Finding], draft: Draft) -> dict[str, list[Finding]]:
        """Findings on the tariff as `draft` has it. Those without a field stand under ""."""
        try:
            tree = tree_in(draft, self.path)
        except PreisblattError:
            return {"": list(findings)}
        found: dict[str, list[Finding]] = {}
        for finding in findings:
            keys = self._keys_of(finding, tree)
            found.setdefault(self.reading.field_for(keys), []).append(finding)
        return found

    def narrowed(self, findings: dict[str, list[Finding]]) -> dict[str, list[Finding]]:
        """A line may hold a whole price. A new error is then in the field that was changed."""
        fields = self.answers.fields
        typed = [name for name in fields if fields[name] != self.usual.get(name, "")]
        found: dict[str, list[Finding]] = {}
        for name, own in findings.items():
            within = [field for field in typed if name and field.startswith(f"{name}/")]
            is_plain = len(within) == 1 and within[0] in self.reading.names.values()
            found.setdefault(within[0] if is_plain else name, []).extend(own)
        return found

    def _keys_of(self, finding: Finding, tree: Map) -> Keys:
        keys = keys_at(tree, Place(finding.file, finding.line)) or ()
        within = TermsInForce(tree, self.terms.start).keys_within(keys)
        if within is None:
            return ()
        keys = within
        for part in joined([finding.message]).parts():
            if part.id == "key-missing":  # It is reported where the key's mapping begins.
                key = str(dict(part.arguments)["key"])
                ways = ((*keys[:length], key) for length in range(len(keys), -1, -1))
                return next((way for way in ways if way in self.reading.names), keys)
        return keys


def _names_in(fields: Mapping[str, str]) -> list[str]:
    """The keys of the prices and the symbols, and GP.1, GP.2, … for a price's rows."""
    keys = {
        name.removesuffix(f"/{KEY}"): own
        for name, own in fields.items()
        if name.endswith(f"/{KEY}")
    }
    rows = {
        own.groups() for name in fields if (own := re.match(r"(prices/[^/]+)/rows/([^/]+)/", name))
    }
    counts = Counter(keys.get(price) for price, _row in rows)
    return [
        *keys.values(),
        *(f"{key}.{n + 1}" for key, count in counts.items() for n in range(count)),
    ]
