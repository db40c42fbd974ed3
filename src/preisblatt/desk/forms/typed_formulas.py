"""The form's formulas, read as contracts print them, and the symbols that they need."""

import re
from collections.abc import Iterator, Mapping

from preisblatt.desk.answers import Answers
from preisblatt.desk.forms.pasted_formula import pasted_formula, stems_of
from preisblatt.findings import Findings, Place
from preisblatt.tariff.forms.form_fields import KEY, below
from preisblatt.tariff.formula.parser import is_name, parse_formula, plain_name
from preisblatt.tariff.formula.tree import Formula, Name, renamed
from preisblatt.tariff.model.scope import BASE

_OF_A_PRICE_OR_SYMBOL = re.compile(r"(?:prices|(?:prices/[^/]+/)?symbols)/[^/]+")


class TypedFormulas:
    """`fields` has the form's fields, with each formula in the tariff's own notation."""

    def __init__(self, answers: Answers, usual: Mapping[str, str]) -> None:
        self.fields = dict(answers.fields)
        self.formulas: dict[str, Formula] = {}  # by the price or symbol that has it
        self.reading = Answers(answers.fields)  # It has the faults.
        for entry in self._entries():
            field = below(entry, "formula")
            formula = self._as_the_file_has_it(field)
            if (
                formula
                and (renamed_formula := self._with_new_keys(formula, entry, usual)) != formula
            ):
                formula, self.fields[field] = renamed_formula, str(renamed_formula)
            is_changed = self.fields.get(field, "") != usual.get(field, "")
            if is_changed and (not formula or any(self._unknown(formula))):
                formula = self._as_printed(entry, field)
            if formula:
                self.formulas[entry] = formula

    def _entries(self) -> list[str]:
        entries = (name.removesuffix("/@") for name in self.fields if name.endswith("/@"))
        return [entry for entry in entries if _OF_A_PRICE_OR_SYMBOL.fullmatch(entry)]

    def _as_the_file_has_it(self, field: str) -> Formula | None:
        with Findings().collect():
            return parse_formula(self.reading[field], Place("")) if self.reading[field] else None
        return None

    def _as_printed(self, entry: str, field: str) -> Formula | None:
        if not (pasted := self.reading.read(field, pasted_formula)):
            return None
        symbol, formula = pasted
        self.fields[field] = str(formula)
        self.fields[below(entry, KEY)] = self.fields.get(below(entry, KEY)) or symbol
        return formula

    def _with_new_keys(self, formula: Formula, entry: str, usual: Mapping[str, str]) -> Formula:
        """A price or symbol that has been given another key is called so in the formulas too."""
        price = "/".join(entry.split("/")[:2])
        shared = [own for own in self._entries() if own.count("/") == 1]
        hiding = [own for own in self._entries() if own.startswith(f"{price}/")]
        keys = {
            plain_name(usual.get(below(own, KEY), "")): self.key_of(own)
            for own in (*shared, *hiding)
        }
        new = {
            old: key
            for old, key in keys.items()
            if old and is_name(key) and old not in keys.values()
        }

        def meant(name: Name) -> Name:
            stem = next((own for own in stems_of(name.name) if own in new), None)
            own = new.get(name.name) or (new[stem] + BASE if stem else name.name)
            return name if name.name in keys.values() else Name(own, name.previous)

        return renamed(formula, {name: meant(name) for name in formula.names})

    def key_of(self, entry: str) -> str:
        return plain_name(self.fields.get(below(entry, KEY), "").strip())

    def _unknown(self, formula: Formula) -> Iterator[str]:
        known = set(map(self.key_of, self._entries()))
        own = {name.name for name in formula.names}
        for name in (name.name for name in formula.names):
            if known.isdisjoint([name, *stems_of(name)]):
                yield name.removesuffix(BASE) if name.removesuffix(BASE) in own else name

    def lacking_symbols(self) -> list[str]:
        """What the formulas name and the form has no entry for, each once."""
        unknown = (name for own in self.formulas.values() for name in self._unknown(own))
        return list(dict.fromkeys(unknown))
