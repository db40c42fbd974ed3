"""What the template of the tariff's form asks about each field."""

import re
from collections.abc import Iterable, Mapping

from preisblatt.checks.acceptance import WARNINGS
from preisblatt.desk.forms.live_notes import live_notes
from preisblatt.desk.forms.tariff_form import TariffForm
from preisblatt.findings import Finding, Findings
from preisblatt.reading.dates import find_date
from preisblatt.reading.series.columns import SeriesChoice, matching
from preisblatt.reading.series.series_file import SeriesSource
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.changes.edits import value_at
from preisblatt.tariff.forms import form_fields
from preisblatt.tariff.forms.form_fields import KEY, FormFields, with_ancestors
from preisblatt.tariff.forms.form_reading import name_in
from preisblatt.tariff.forms.from_model import tariff_form
from preisblatt.tariff.forms.in_words import TariffWords, names_by_id
from preisblatt.tariff.forms.labels import kind_titles
from preisblatt.tariff.forms.shapes import BY_NETWORK, Control, Entries, Variants

_OFTEN_BY_NETWORK = ("base", "stated", "value", "values", "means", "series", "minimum")


class FormView:
    below, variant = staticmethod(form_fields.below), staticmethod(form_fields.variant)

    def __init__(self, form: TariffForm, findings: dict[str, list[Finding]], focus: str) -> None:
        """`focus` is the field that the user has just been led to."""
        self.form, self.shape, self.answers = form, tariff_form(), form.answers
        self.fields, self.findings = FormFields(form.answers.fields), findings
        self.notes = live_notes(form.formulas, form.reading)
        self.menus = menus_of(form)
        self._keys = {name: keys for keys, name in reversed(form.reading.names.items())}
        typed = [
            name for name, text in self.fields.fields.items() if text != form.usual.get(name, "")
        ]
        faulty = [name for name, own in findings.items() if Findings(own).has_errors]
        self.faulty = [name for name in dict.fromkeys([*self.answers.faults, *faulty]) if name]
        unnamed = [
            own for own in self.fields.entries("prices") if not name_in(form.answers.fields, own)
        ]
        self._wanted = _ancestors([focus, *typed, *unnamed, *self.faulty, *self.answers.conflicts])
        self._remarked = _ancestors(findings)

    def names_of(self, name: str, keys: Iterable[str]) -> list[str]:
        return [self.below(name, key) for key in keys]

    def label_of_item(self, shape: Entries) -> str:
        """Beside its day or its network, a figure needs no long name."""
        return "Wert" if shape.key and shape.key.label else shape.noun

    def is_wanted(self, *names: str) -> bool:
        """Whether anything within them has been typed, is faulty, or is looked for."""
        return not self._wanted.isdisjoint(names)

    def is_remarked(self, *names: str) -> bool:
        return not self._remarked.isdisjoint(names)

    def has_values(self, *names: str) -> bool:
        return any(map(self.fields.is_filled, names))

    def words_for(self, name: str) -> str:
        """What a field is called where it is named out of its place."""
        known = next(own for own in with_ancestors(name) if own in self._keys)
        return TariffWords(self.form.reading.tree).entry(self._keys[known]) or "Tarif"

    @property
    def conflicts_in_words(self) -> str:
        return "„" + "“, „".join(map(self.words_for, self.answers.conflicts)) + "“"

    def title_of(self, shape: Entries, entry: str) -> str:
        fields = self.fields.fields
        name, key = name_in(fields, entry), fields.get(self.below(entry, KEY), "")
        if entry.rpartition("/")[0].endswith("symbols"):
            return " · ".join(filter(None, (key, name))) or f"{shape.noun}, noch ohne Namen"
        own = self.menus["networks"].get(key, key) if not shape.makes_ids else ""
        return name or own or f"{shape.noun}, noch ohne Namen"

    def is_replaced_by_own_text(self, name: str) -> bool:
        is_a_text = re.fullmatch("sheet/intro|sections|prices/[^/]+/text", name)
        return bool(is_a_text and self.form.usual.get("sheet/body"))

    def glance_at(self, entry: str) -> str:
        """What tells a folded entry from another of its name."""
        texts = (self.answers[self.below(entry, key)] for key in ("base", "value", "unit"))
        return " ".join(filter(None, texts))

    def variants_offered(self, shape: Variants, name: str) -> list[str]:
        """Any number may differ by network, but few do, and most need no button."""
        keys = [key for key in self._keys.get(name, ()) if key and not find_date(str(key))]
        is_usual = bool(keys) and keys[-1] in _OFTEN_BY_NETWORK and "+Je-Netz" not in name
        is_possible = is_usual and bool(self.menus["networks"])
        return [title for title in shape.others if title != BY_NETWORK or is_possible]

    def options(self, control: Control, name: str) -> Mapping[str, str]:
        """Those of a menu, or the suggestions of a text field."""
        if control.menu == "series":
            return {label: label for label in self._series_beside(name)}
        if control.kind != "menu":
            return self.menus.get(control.menu) or {own: own for own in control.suggestions}
        options = {**control.options, **self.menus.get(control.menu, {})}
        chosen = self.fields.fields.get(name, "")
        blank = {"": options.pop(control.usual, "–")}
        return blank | options | ({chosen: chosen} if chosen not in (*blank, *options) else {})

    def _series_beside(self, name: str) -> list[str]:
        """The series in the file that is named beside this field."""
        form = self.form
        node = value_at(form.reading.tree, self._keys.get(name.rpartition("/")[0], ()))
        file = node if isinstance(node, Text) else value_at(node, ("file",))
        with Findings().collect():
            if isinstance(file, Text):
                inputs = form.draft.project.inputs(form.path, form.draft.changed)
                inputs.tree(Findings())
                columns = matching(SeriesSource(inputs.table(file)).columns(), SeriesChoice())
                return [column.labels[-1] for column in columns if column.labels]
        return []


def menus_of(form: TariffForm) -> dict[str, dict[str, str]]:
    """The menus whose options come from what is typed elsewhere in the form."""
    warnings = {code: title for code, title in kind_titles().items() if code in WARNINGS}
    return names_by_id(form.reading.tree) | {"warnings": warnings}


def _ancestors(names: Iterable[str]) -> set[str]:
    return {ancestor for name in names for ancestor in with_ancestors(name)}
