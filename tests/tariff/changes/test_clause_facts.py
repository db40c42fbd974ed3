from datetime import date

import pytest
from support import TARIFFS

from preisblatt.tariff.changes.clause_comparison import changed_facts
from preisblatt.tariff.changes.clause_facts import clauses_of
from preisblatt.tariff.loading.loader import read_tariff

TEXT = (TARIFFS / "quartier.yaml").read_text(encoding="utf-8")
TEXT = TEXT.replace("common/", f"{TARIFFS}/common/").replace("indices/", f"{TARIFFS}/indices/")


def changes(write, old, new):
    assert old in TEXT
    texts = TEXT, TEXT.replace(old, new)
    facts = [clauses_of(read_tariff(write(text), [TARIFFS]), date(2027, 1, 1)) for text in texts]
    return list(map(str, changed_facts(*facts)))


@pytest.mark.parametrize(
    ("old", "new", "fact"),
    [
        ("when: {station: kunde}", "when: {station: kunde, kW: {up_to: 50}}", "SK when"),
        ("value: 0.85", "value: 0.9", "GP factor"),
        ("up_to: 45", "up_to: 40", "GP factor"),
        ("default: 55", "default: 60", "GP ruecklauf definition"),
        ("name: Warmwasser,", "name: Kaltwasser,", "WW warmwasser definition"),
        ("{on_request: true}", "{base: 40}", "GP on_request"),
        ("{up_to: 15, stated", "{up_to: 20, stated", "BKZ row 1"),
        ("gap: 2}", "gap: -1}", "GP L window"),
        ("once: true", "once: true\n    minimum: 30", "BKZ minimum"),
    ],
)
def test_this_is_a_change_of_the_clause(write, old, new, fact):
    assert any(change.startswith(f"{fact}:") for change in changes(write, old, new))


def test_another_spelling_is_none(write):
    assert changes(write, "value: 0.85", "value: 0.850") == []
    assert changes(write, "when: {station: kunde}", "when: {station: [gehört dem Kunden]}") == []
