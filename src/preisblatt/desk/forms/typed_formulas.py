"""The form's formulas, read as contracts print them, and the symbols that they need."""

import re
from collections.abc import Iterator, Mapping

from preisblatt.desk.answers import Answers
from preisblatt.findings import Place
from preisblatt.tariff.forms.form_fields import KEY, below
from preisblatt.tariff.formula.meant_names import with_known_names, with_paired_names
from preisblatt.tariff.formula.names import BASE, is_name, plain_name, stems_of
from preisblatt.tariff.formula.parser import parse_formula
from preisblatt.tariff.formula.tree import Formula, Name, renamed

_OF_A_PRICE_OR_SYMBOL = re.compile(r"(?:prices|(?:prices/[^/]+/)?symbols)/[^/]+")


class TypedFormulas:
    """`fields` has the form's fields, with each formula in the tariff's own notation."""

    def __init__(self, answers: Answers, usual: Mapping[str, str]) -> None:
        self.fields = dict(answers.fields)
        self.formulas: dict[str, Formula] = {}  # by the price or symbol that has it
        self.reading = Answers(answers.fields)  # It has the faults.
        self._known = set(filter(None, map(self.key_of, self._entries())))
        for entry in self._entries():
            field = below(entry, "formula")
            if formula := self.reading.read(field, self._parsed):
                meant = self._with_new_keys(formula, entry, usual)
                if self.fields[field] != usual.get(field, ""):
                    meant = self._as_meant(meant, entry)
                if meant != formula:
                    self.fields[field] = str(meant)
                self.formulas[entry] = meant

    def _entries(self) -> list[str]:
        entries = (name.removesuffix("/@") for name in self.fields if name.endswith("/@"))
        return [entry for entry in entries if _OF_A_PRICE_OR_SYMBOL.fullmatch(entry)]

    def _parsed(self, text: str) -> Formula:
        return parse_formula(text, Place(""), self._known)

    def _as_meant(self, formula: Formula, entry: str) -> Formula:
        """Names that the form has no entry for yet are told apart by the formula alone."""
        symbol, paired = with_paired_names(formula)
        is_new = any(self._unknown(formula))
        self.fields[below(entry, KEY)] = self.fields.get(below(entry, KEY)) or symbol
        return paired if is_new else formula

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
        names = with_known_names(formula, known).names
        own = {name.name for name in names}
        for name in (name.name for name in names):
            if known.isdisjoint([name, name.removesuffix(BASE)]):
                yield name.removesuffix(BASE) if name.removesuffix(BASE) in own else name

    def lacking_symbols(self) -> list[str]:
        """What the formulas name and the form has no entry for, each once."""
        unknown = (name for own in self.formulas.values() for name in self._unknown(own))
        return list(dict.fromkeys(unknown))
