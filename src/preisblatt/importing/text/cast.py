"""The prices and symbols that a document has, and each place that names one of them."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from preisblatt.importing.text import spellings
from preisblatt.importing.text.defined_formulas import (
    DefinedFormula,
    defined_formulas,
    names_of_prices,
    stem_of,
)
from preisblatt.importing.text.equations import Equation
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.price_names import PriceVocabulary, PriceWord, fits_initials, id_for
from preisblatt.pricing.grouping import reachable
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name

Tense = Literal["present", "base", "previous"]


class Mention(NamedTuple):
    excerpt: Excerpt
    id: str
    is_price: bool
    tense: Tense = "present"


class Cast:
    """Who is who. Prices without a formula join it when their figures are found."""

    def __init__(self, blocks: Sequence[Excerpt], equations: Sequence[Equation]) -> None:
        self._vocabulary = PriceVocabulary(blocks)
        words = [word for block in blocks for word in self._vocabulary.words_in(block)]
        found = defined_formulas(equations)
        self.price_names = names_of_prices(found, words)
        priced = (own.id for own in found if own.id in self.price_names or own.has_own_base)
        self.formula_ids = tuple(dict.fromkeys(priced))
        text = "\n".join(block.text for block in blocks)
        self.formulas = [
            own for own in found if own.id in self.formula_ids or _is_explained(own, text)
        ]
        self.symbols_of = cache(self._symbols_of)
        self.symbols = list(
            dict.fromkeys(name for price in self.formula_ids for name in self.symbols_of(price))
        )
        # An equation that no price rests on, such as that of a yearly bill, is left alone.
        self.formulas = [
            own for own in self.formulas if own.id in (*self.formula_ids, *self.symbols)
        ]
        self._ids = {word.key: name for name, word in self.price_names.items()}
        for word in words:
            self._ids.setdefault(word.key, self._free_id(word))
        self._patterns = self._spellings()
        self.mentions_in = cache(self._mentions_in)

    @property
    def prices(self) -> list[str]:
        return list(dict.fromkeys([*self.formula_ids, *self.price_names]))

    def _free_id(self, word: PriceWord) -> str:
        """The document's own abbreviation, as in "Messpreis (MP)", or else the name."""
        own = re.match(r" \(([A-Z]{2,4})\)", word.excerpt.block.text[word.excerpt.end :])
        wanted = own[1] if own and fits_initials(own[1], word.key) else id_for(word.name)
        taken = {*self.formula_ids, *self.symbols, *self._ids.values()}
        candidates = (f"{wanted}{n if n > 1 else ''}" for n in range(1, len(taken) + 2))
        return next(name for name in candidates if name not in taken)

    def id_of(self, word: PriceWord) -> str:
        """From now on, this is one of the prices."""
        if word.key not in self._ids:
            self._ids[word.key] = self._free_id(word)
        self.price_names.setdefault(self._ids[word.key], word)
        return self._ids[word.key]

    def entered(self, mention: Mention) -> str:
        """The price that a figure has been found for."""
        word = self.word_at(mention)
        return self.id_of(word) if word and self._ids[word.key] == mention.id else mention.id

    def word_at(self, mention: Mention) -> PriceWord | None:
        """None if it is a symbol, and no name such as Grundpreis."""
        words = self._vocabulary.words_in(mention.excerpt.whole)
        return next(
            (word for word in words if word.excerpt == mention.excerpt and mention.is_price), None
        )

    def formulas_of(self, name: str) -> list[DefinedFormula]:
        return [own for own in self.formulas if own.id == name]

    def names_below(self, price_id: str) -> list[Name]:
        """The names in its formula, and in those of the derived symbols that it uses."""

        def within(name: Name) -> list[Name]:
            is_another_price = name.name != price_id and name.name in self.formula_ids
            formulas = [] if is_another_price else self.formulas_of(name.name)
            return [inner for own in formulas for inner in own.formula.names]

        return reachable([Name(price_id)], within)[1:]

    def _symbols_of(self, price_id: str) -> list[str]:
        stems = dict.fromkeys(map(stem_of, self.names_below(price_id)))
        return [stem for stem in stems if stem not in self.formula_ids]

    def has_base(self, name: str) -> bool:
        return any(Name(name + BASE) in own.formula.names for own in self.formulas)

    def is_an_index(self, name: str) -> bool:
        """Whether a formula compares it with its base value, or with its previous one."""
        is_chained = any(Name(name, previous=True) in own.formula.names for own in self.formulas)
        return is_chained or self.has_base(name)

    def _spellings(self) -> list[tuple[re.Pattern[str], str, Tense]]:
        found: dict[str, tuple[str, Tense]] = {}
        abbreviations = [own for own in self._ids.values() if re.fullmatch("[A-Z]{2,4}", own)]
        for name in abbreviations:
            found[f"{name}(?:{spellings.BASE_ENDING})"] = name, "base"
        for name in (*self.formula_ids, *self.symbols):
            found[f"{spellings.pattern_of(name)}(?:{spellings.BASE_ENDING})"] = name, "base"
            found[f"{spellings.pattern_of(name)}(?:{spellings.PRESENT_ENDING})?"] = name, "present"
        for own in self.formulas:
            for spelled, meant in {own.equation.left: Name(own.id), **own.spellings}.items():
                tense: Tense = "base" if meant.name.endswith(BASE) else "present"
                if stem_of(meant) in (*self.formula_ids, *self.symbols):
                    found[spellings.pattern_of(spelled)] = (
                        stem_of(meant),
                        "previous" if meant.previous else tense,
                    )
        return [(spellings.standing_alone(own), *found[own]) for own in found]

    def _mentions_in(self, excerpt: Excerpt) -> list[Mention]:
        """Of two that overlap, the longer counts."""
        found = [
            Mention(own, name, name not in self.symbols, tense)
            for pattern, name, tense in self._patterns
            for own in excerpt.find_all(pattern)
            if spellings.is_meant_as_a_symbol(own, excerpt)
        ]
        for word in self._vocabulary.words_in(excerpt.whole):
            if excerpt.holds(word.excerpt):
                found.append(
                    Mention(
                        word.excerpt,
                        self._ids[word.key],
                        True,
                        "base" if word.is_base else "present",
                    )
                )
        kept: list[Mention] = []
        for mention in sorted(found, key=lambda own: (own.excerpt.start, -own.excerpt.end)):
            if not kept or not kept[-1].excerpt.overlaps(mention.excerpt):
                kept.append(mention)
        return kept


def _is_explained(derived: DefinedFormula, text: str) -> bool:
    """`H = Holz/Pellets` is no formula, since nothing says what Holz and Pellets are."""
    return all(
        Name(stem_of(meant) + BASE) in derived.formula.names
        or re.search(
            rf"(?m)(?:^|\t){spellings.pattern_of(spelled)}\b"
            rf"|\b{spellings.pattern_of(spelled)} ?[=:]",
            text,
        )
        for spelled, meant in derived.spellings.items()
    )
