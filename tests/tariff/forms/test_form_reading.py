"""The form has a field for all that a tariff can say, and changes only what is typed."""

import random
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import EXAMPLES, TARIFFS

from preisblatt.findings import Place
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.changes.edits import as_node
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms import from_model
from preisblatt.tariff.forms.form_fields import FormFields
from preisblatt.tariff.forms.form_reading import FormReading, usual_fields
from preisblatt.tariff.forms.in_words import worded_changes
from preisblatt.tariff.forms.labels import KeyLabel, _by_class, label_for
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.settings import Supplier
from preisblatt.workflow.editing.tariff_draft import tree_in, with_tree
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK


def models(base=TariffMapping):
    for model in base.__subclasses__():
        if model.__module__.startswith("preisblatt"):
            yield model
            yield from models(model)


def test_every_key_has_a_german_label():
    for model in models():
        classes = [base.__name__ for base in model.__mro__]
        assert [key for key in model.model_fields if label_for(classes, key).label == key] == []
    for name, keys in _by_class().items():  # A comma in brackets would begin another key.
        assert all(isinstance(label_for([name], key), KeyLabel) for key in keys if key.islower())


def test_a_new_key_gets_its_field_by_itself():
    class LargerSupplier(Supplier):
        founded: date | None = None

    record = from_model._record(LargerSupplier)
    assert record.keys["founded"].shape.kind == "date"
    assert record.folds["Weitere Angaben"] == ["founded"]


@pytest.fixture
def example(request, write):
    shutil.copytree(TARIFFS, "tariffs")
    return Path(f"tariffs/{request.param}.yaml")


def prices(draft, path):
    periods = Pricer(draft.tariff(path)).all_priced(date(2027, 6, 1))
    return [(own.start, q.key, q.net.figure, q.gross) for own in periods for q in own.quotes]


@pytest.mark.parametrize("example", EXAMPLES, indirect=True)
def test_an_untouched_form_changes_no_file(example):
    terms = TermsInForce(tree_in(Draft(DESK), example))
    fields = usual_fields(terms.tree)
    assert [name for name in fields if name.endswith("!")] == []
    new = FormReading(terms.tree, fields).tree
    assert with_tree(Draft(DESK), example, terms.corrected(new)).changed == {}


@pytest.mark.parametrize("example", EXAMPLES, indirect=True)
def test_the_fields_alone_give_the_same_prices(example):
    """As if all were typed into an empty form."""
    whole = tree_in(Draft(DESK), example)
    fields = usual_fields(TermsInForce(whole, date.min).tree)
    fields.pop("branding/logo")
    empty = Draft(DESK)
    empty.put(example, b"format: 1\n")
    typed = FormReading(tree_in(empty, example), fields)
    assert typed.faults == {}
    if "amendments" in whole:
        typed.tree.put("amendments", whole.place, whole["amendments"])
    assert (
        prices(with_tree(empty, example, typed.tree), example) == prices(Draft(DESK), example) != []
    )


@pytest.mark.parametrize("example", EXAMPLES, indirect=True)
def test_whatever_is_changed_is_written_just_so(example):
    """Into included files, aliases, brackets and amendments, as a correction or from a day."""
    chance, terms = random.Random(29), TermsInForce(tree_in(Draft(DESK), example))
    for _ in range(12):
        form = FormFields(usual_fields(terms.tree))
        entries = [name[:-2] for name in form.fields if name.endswith("/@")]
        texts = [name for name in form.fields if name[-1] not in "@="]
        filled = [name for name in texts if form.fields[name]]
        form.fields |= {chance.choice(texts): "Weg 1 #2: 'a'", chance.choice(filled): "7,5"}
        form.fields[chance.choice(filled)] = ""
        form.move_up(chance.choice(entries))
        form.remove(chance.choice(entries))
        new, day = FormReading(terms.tree, form.fields).tree, date(2030, 1, 1)
        for whole in (terms.corrected(new), terms.amended(new, day, "Grund")):
            written = TermsInForce(tree_in(with_tree(Draft(DESK), example, whole), example))
            differences = worded_changes(written.tree, new)
            assert [own for own in differences if "Reihenfolge" not in own.entry] == []


def tree(data):
    node = as_node(data, Place("t.yaml"))
    assert isinstance(node, Map)
    return node


def test_changes_are_told_in_the_forms_words():
    price = {"name": "Grundpreis", "by": "kW", "tiers": "steps", "adjusts": ["01.01."]}
    old = tree({"prices": {"GP": price | {"rows": [{"up_to": "20", "base": "110.5"}]}}})
    changed = {"tiers": "zones", "adjusts": "quarterly", "rows": [{"up_to": "20", "base": "111"}]}
    amendment = {"2027-01-01": {"prices": {"GP": {"by": "remove"}}}}
    new = tree({"prices": {"GP": price | changed}, "public": "false", "amendments": amendment})
    assert [tuple(change) for change in worded_changes(old, new)] == [
        (
            "Grundpreis › Staffelart",
            "Stufen: alles zum Preis der erreichten Zeile",
            "Zonen: jeder Teil zum Preis seiner Zeile",
        ),
        ("Grundpreis › Anpassungstermine", "01.01.", "vierteljährlich"),
        ("Grundpreis › Zeile 1 › Basispreis, netto", "110,5", "111"),
        ("Öffentlicher Tarif", "", "nein"),
        ("Ab 01.01.2027: Grundpreis › Richtet sich nach", "Anschlussleistung", ""),
    ]


def test_a_removed_row_is_not_told_as_a_change_of_those_below_it():
    rows = [{"label": "Mahnung", "base": "2,50"}, {"label": "Anschluss", "base": "1250"}]
    old, new = (
        tree({"prices": {"E": {"name": "Entgelte", "rows": own}}}) for own in (rows, rows[1:])
    )
    [change] = worded_changes(old, new)
    assert change == ("Entgelte › Zeile 1", "Bezeichnung: Mahnung, Basispreis, netto: 2,50", "")
