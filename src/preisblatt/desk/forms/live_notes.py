"""What the form says back while it is filled in: each formula typeset, and each window in words."""

from collections.abc import Iterator

from markupsafe import Markup

from preisblatt.desk.desk_words import in_desk_words
from preisblatt.desk.forms.typed_formulas import TypedFormulas
from preisblatt.documents.wording import formula_html, windows
from preisblatt.findings import Findings
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.changes.edits import value_at
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.forms.form_fields import below
from preisblatt.tariff.forms.form_reading import FormReading
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.dated import DayOfYear


def live_notes(typed: TypedFormulas, reading: FormReading) -> dict[str, Markup]:
    """By the name of the field that each stands below."""
    notes = {
        field: Markup('<p class="fault">{}</p>').format(in_desk_words(message))
        for field, message in typed.reading.faults.items()
    }
    for entry, formula in typed.formulas.items():
        symbol = typed.key_of(entry)
        left = Markup("{} = ").format(formula_html.symbol(symbol)) if symbol else ""
        notes[below(entry, "formula")] = Markup('<p class="typeset">{}{}</p>').format(
            left, formula_html.formula(formula.root)
        )
    for keys, field in reading.names.items():
        if keys[-1:] == ("window",):
            days = tuple(sorted(set(_adjustments(typed, reading, str(keys[-2])))))
            if words := window_in_words(value_at(reading.tree, keys[:-1]), days):
                notes[field] = Markup('<p class="said-back">Es gilt {}.</p>').format(words)
    return notes


def _adjustments(typed: TypedFormulas, reading: FormReading, symbol: str) -> Iterator[DayOfYear]:
    """The days of the prices whose formulas name the symbol."""
    for keys, entry in reading.names.items():
        formula = typed.formulas.get(entry)
        if formula and any(name.name == symbol for name in formula.names):
            with Findings().collect():
                if days := value_at(reading.tree, (*keys, "adjusts")):
                    yield from read_days_of_year(days, ReadingContext(Findings()))


def window_in_words(node: Node | None, days: tuple[DayOfYear, ...]) -> str:
    if not isinstance(node, Map) or "window" not in node:
        return ""
    symbol = Symbol.model_validate(node, context=ReadingContext(Findings()))
    return windows.window(symbol, days) if symbol.window and not symbol.window.faulty else ""
