"""One question, with the fields that the tariff's form has for its key."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from preisblatt.desk.forms.live_notes import window_in_words
from preisblatt.desk.forms.tariff_form import TariffForm
from preisblatt.desk.importing.pending_import import PendingImport
from preisblatt.findings import Finding, Place
from preisblatt.importing.claims import LEFT_OUT, Claim, Question
from preisblatt.importing.entries.prices import CHOICE
from preisblatt.reading.yaml_tree import Map, Node, Text
from preisblatt.tariff.changes.edits import Edit, Value, children_of, lay_over, value_at
from preisblatt.tariff.forms.form_reading import FormReading, usual_fields
from preisblatt.tariff.forms.from_model import tariff_form
from preisblatt.tariff.forms.in_words import TariffWords
from preisblatt.tariff.forms.shapes import Entries, FormShape, LabelledKey, Record, Variants
from preisblatt.workflow.editing.consequences import new_errors

_WITHOUT_IT = {
    "name": "Nein, das bleibt nur im Text stehen",
    "minimum": "Es gibt keine Mindestmenge",
    "formula": "Dieser Preis hat keine Formel",
    "adjusts": "An keinen festen Tagen: Der Preis folgt jeder Änderung seiner Werte",
    "window": "Es wird nicht gemittelt: Der Wert am Tag der Anpassung gilt",
    "round": "Es wird nicht gerundet",
    "base_period": "Diese Angabe weglassen",
}
_LATER = "Das trage ich später nach"
_FOR_THE_WHOLE_FORM = ("unknown-symbol", "missing-value")  # Other fields mend these.


class AnswerOption(NamedTuple):
    words: str
    passage: str


class QuestionForm:
    def __init__(
        self, pending: PendingImport, question: Question, address: str, sent: Mapping[str, str]
    ) -> None:
        """`sent` is empty until the user has sent the page."""
        self.question, self._pending = question, pending
        self.form = form = TariffForm(address, None, date.min, begun=pending.tariff)
        self._tree = form.terms.tree
        self.field = self._field_of(self._with("?"))
        # A table of rows is easier to correct than to type.
        proposal = (
            question.options[0].value
            if question.options and question.keys[-1] in ("rows", "stated", "means", "values")
            else None
        )
        typed = sent or (usual_fields(self._with(proposal)) if proposal else {})
        others = {name: text for name, text in form.usual.items() if not self.has(name)}
        form.answers.fields = others | {
            name: text for name, text in typed.items() if self.has(name)
        }

    def _with(self, value: Value) -> Map:
        return lay_over(self._tree, [Edit(self.question.keys, value, Place(""))])

    def _field_of(self, tree: Map) -> str:
        return FormReading(tree, usual_fields(tree)).field_for(self.question.keys)

    def has(self, field: str) -> bool:
        return field == self.field or field.startswith(f"{self.field}/")

    @property
    def key(self) -> LabelledKey:
        """Its label, its help and its shape."""
        own = LabelledKey("", "", tariff_form())
        for step in self.question.keys:
            shape: FormShape = own.shape.plain if isinstance(own.shape, Variants) else own.shape
            assert isinstance(shape, Record | Entries)
            own = (
                shape.keys[str(step)]
                if isinstance(shape, Record)
                else LabelledKey("", "", shape.item)
            )
        return own

    @property
    def options(self) -> list[AnswerOption]:
        return [AnswerOption(self._words(own), self._passage(own)) for own in self.question.options]

    def _passage(self, option: Claim) -> str:
        is_its_own = sum(own.excerpt == option.excerpt for own in self.question.options) == 1
        return option.excerpt.quoted(160) if option.excerpt and is_its_own else ""

    def _words(self, option: Claim) -> str:
        keys = self.question.keys
        if not option.value:
            return _WITHOUT_IT.get(str(keys[-1]), _LATER)
        tree = self._with(option.value)
        if keys[-1] == "window":
            days = self._pending.sheet.days_of(str(keys[-2]))
            return f"Es gilt {window_in_words(value_at(tree, keys[:-1]), days)}"
        if keys[0] == "prices" and keys[2:] == ("name",):
            return f"Ja, als Preis mit dem Namen „{option.value}“"
        if keys[-1] == "by" and option.value == CHOICE:
            return "Jeder Kunde zahlt genau eine der Zeilen"
        return TariffWords(tree).value(keys)

    def answer(self, choice: str) -> tuple[Value | None, dict[str, list[Finding]]]:
        """The chosen option or the typed value; or None, with the errors by field."""
        if choice.isdecimal() and int(choice) < len(self.question.options):
            return self.question.options[int(choice)].value or LEFT_OUT, {}
        form = self.form
        faults = {**form.formulas.reading.faults, **form.reading.faults}
        form.answers.faults |= {name: fault for name, fault in faults.items() if self.has(name)}
        node = value_at(form.reading.tree, self.question.keys)
        if self.question.keys == ("supplier", "name"):  # Alone, the name is the whole entry.
            node = node or value_at(form.reading.tree, ("supplier",)) or None
        if node is None:
            form.answers.faults.setdefault(
                self.field, "Wählen Sie eine Antwort, oder tragen Sie eine ein."
            )
        if node is None or form.answers.faults:
            return None, {}
        draft = form.edit.as_correction
        errors = (
            own for own in new_errors(draft, form.path) if own.code not in _FOR_THE_WHOLE_FORM
        )
        own_errors = {
            name: own for name, own in form.by_field(errors, draft).items() if self.has(name)
        }
        return None if own_errors else _as_data(node), own_errors


def _as_data(node: Node) -> Value:
    if isinstance(node, Text):
        return str(node)
    if isinstance(node, Map):
        return {key: _as_data(value) for key, value in node.items()}
    return [_as_data(item) for _position, item in children_of(node)]
