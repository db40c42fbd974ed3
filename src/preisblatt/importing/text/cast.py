"""The prices and symbols that a document has, and each place that names one of them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from preisblatt.findings import Place
from preisblatt.importing.text.equations import Equation
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.price_names import PriceWord, fits_initials, id_for, price_words
from preisblatt.pricing.grouping import reachable
from preisblatt.tariff.formula.meant_names import paired_names, with_known_names
from preisblatt.tariff.formula.names import BASE, letters_of
from preisblatt.tariff.formula.tree import Formula, Name, renamed

Tense = Literal["present", "base", "previous"]

_TO_SUBSCRIPT = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_BASE_ENDING = r" ?_?[0₀](?![,.]?\d)|_o|\((?:0|o)\)"
_PRESENT_ENDING = r"[ _]?(?:neu|aktuell)| ?\((?:neu|t|n|1)\)"
# A symbol that is a word too, such as Gas, counts only where no sentence would have that word.
_AS_A_SYMBOL = re.compile(r"(?:^|[\t(]|\b(?:[Ff]ür|[Bb]ei|und|Index|Indizes) |[,;:] )$")
_IS_A_WORD = re.compile(r"[A-ZÄÖÜ]?[a-zäöüß]{2,}|CO[2₂]")
_NUMBERS_SOMETHING = re.compile(r"(?:Abschnitt|Anlage|Teil|Ziffer|Zone|Stufe|Tarif) $")
_DEFINES = re.compile(r" ?[=:\t]| [-–] ")


class Mention(NamedTuple):
    excerpt: Excerpt
    id: str
    is_price: bool
    tense: Tense = "present"


@dataclass
class DefinedFormula:
    """The equation of a price or a derived symbol, with the names that a tariff has for it."""

    id: str
    equation: Equation
    formula: Formula | None
    spellings: dict[str, Name] = field(default_factory=dict)


class Cast:
    """Who is who. Prices without a formula join it when their figures are found."""

    def __init__(self, blocks: Sequence[Excerpt], equations: Sequence[Equation]) -> None:
        self._blocks = blocks
        self._words = [word for block in blocks for word in price_words(block)]
        self.price_names: dict[str, PriceWord] = {}
        self._by_key: dict[str, str] = {}
        defined = [_defined(own) for own in equations if own.formula or not own.sides]
        self.formulas = self._of_prices_and_their_symbols(defined)
        self.prices = [own.id for own in self.formulas if own.id in self._priced]
        self.prices = list(dict.fromkeys(self.prices))
        self.formula_ids = tuple(self.prices)
        self.symbols = list(dict.fromkeys(s for p in self.prices for s in self.symbols_of(p)))
        self._patterns = self._spellings()
        for word in self._words:
            self._by_key.setdefault(word.key, self._free_id(word))

    def _of_prices_and_their_symbols(self, defined: list[DefinedFormula]) -> list[DefinedFormula]:
        """An equation that no price rests on, such as that of a yearly bill, is left alone."""
        known = {own.id for own in defined} | {
            _stem(name)
            for own in defined
            for name in own.spellings.values()
            if name.name.endswith(BASE)
        }
        for own in defined:
            own.formula = own.formula and with_known_names(own.formula, known)
        for rule in (self._by_abbreviation, self._by_legend, self._by_initials, self._by_lead_in):
            for own in defined:
                is_a_part = any(Name(own.id) in _names(other) for other in defined)
                if own.id not in self.price_names and (
                    not is_a_part or _has_own_base(own) or rule == self._by_abbreviation
                ):
                    self._link(own, [word for word in rule(own) if word.key not in self._by_key])
        self._priced = {
            own.id for own in defined if own.id in self.price_names or _has_own_base(own)
        }
        self.formulas = [
            own for own in defined if own.id in self._priced or self._is_explained(own)
        ]
        used = {s for price in self._priced for s in self.symbols_of(price)} | self._priced
        return [own for own in self.formulas if own.id in used]

    def _is_explained(self, derived: DefinedFormula) -> bool:
        """`H = Holz/Pellets` is no formula, since nothing says what Holz and Pellets are."""
        text = "\n".join(block.text for block in self._blocks)
        return derived.formula is None or all(
            meant.name.endswith(BASE)
            or Name(meant.name + BASE) in derived.spellings.values()
            or re.search(rf"(?m)(?:^|\t){_pattern(spelled)}\b|\b{_pattern(spelled)} ?[=:]", text)
            for spelled, meant in derived.spellings.items()
        )

    def _link(self, own: DefinedFormula, words: list[PriceWord]) -> None:
        if len({word.key for word in words}) == 1:
            self._by_key[words[0].key] = own.id
            same = (word for word in self._words if word.key == words[0].key)
            self.price_names[own.id] = min(same, key=lambda word: word.excerpt.text != word.name)

    def _by_abbreviation(self, own: DefinedFormula) -> Iterator[PriceWord]:
        """ "Grundpreis (GP)"."""
        pattern = re.compile(rf"(?: [\w₂]+)?? \(?{_any_spelling(own)}(?![\w-]| ?=.*[*×·/])")
        return (w for w in self._words if pattern.match(w.excerpt.block.text, w.excerpt.end))

    def _by_legend(self, own: DefinedFormula) -> Iterator[PriceWord]:
        """ "GP = neuer Grundpreis"."""
        pattern = re.compile(rf"(?:^|[\t.;] ?|\) ){_any_spelling(own)}[ \t=:][^.;*×·/]{{0,90}}$")
        seen = set()
        for word in self._words:
            if word.excerpt.index not in seen and pattern.search(
                word.excerpt.whole.before(word.excerpt).text
            ):
                seen.add(word.excerpt.index)
                yield word

    def _by_initials(self, own: DefinedFormula) -> list[PriceWord]:
        fitting = [word for word in self._words if fits_initials(own.id, word.key)]
        near = {word.key for word in self._by_lead_in(own)}
        return [word for word in fitting if word.key in near] or fitting * _has_own_base(own)

    def _by_lead_in(self, own: DefinedFormula) -> list[PriceWord]:
        """The names in the last block before the formula that has any, unless that is far off."""
        at = own.equation.excerpt
        before = [w for w in self._words if w.excerpt < at and at.index - w.excerpt.index <= 3]
        is_a_sum = own.formula and any(
            _stem(name) in self.price_names for name in own.formula.names
        )
        return (
            [] if is_a_sum else [w for w in before if w.excerpt.index == before[-1].excerpt.index]
        )

    def _free_id(self, word: PriceWord) -> str:
        """The document's own abbreviation, as in "Messpreis (MP)", or else the name."""
        own = re.match(r" \(([A-Z]{2,4})\)", word.excerpt.block.text[word.excerpt.end :])
        return self.new_id(own[1] if own and fits_initials(own[1], word.key) else id_for(word.name))

    def new_id(self, wanted: str) -> str:
        taken = {*self.prices, *self.symbols, *self._by_key.values()}
        candidates = (f"{wanted}{n if n > 1 else ''}" for n in range(1, len(taken) + 2))
        return next(own for own in candidates if own not in taken)

    def add_price(self, price_id: str, word: PriceWord) -> None:
        if price_id not in self.prices:
            self.prices.append(price_id)
        self.price_names.setdefault(price_id, word)

    def word_at(self, mention: Mention) -> PriceWord | None:
        return next(price_words(mention.excerpt), None)

    def formulas_of(self, name: str) -> list[DefinedFormula]:
        return [own for own in self.formulas if own.id == name]

    def names_below(self, price_id: str) -> list[Name]:
        """The names in its formula, and in those of the derived symbols that it uses."""

        def within(name: Name) -> list[Name]:
            is_derived = name.name == price_id or name.name not in self._priced
            return [n for own in self.formulas_of(name.name) * is_derived for n in _names(own)]

        return reachable([Name(price_id)], within)[1:]

    def symbols_of(self, price_id: str) -> list[str]:
        stems = dict.fromkeys(map(_stem, self.names_below(price_id)))
        return [stem for stem in stems if stem not in self._priced]

    def has_base(self, name: str) -> bool:
        return any(Name(name + BASE) in _names(own) for own in self.formulas)

    def is_an_index(self, name: str) -> bool:
        """Whether a formula compares it with its base value, or with its previous one."""
        is_chained = any(Name(name, previous=True) in _names(own) for own in self.formulas)
        return is_chained or self.has_base(name)

    def _spellings(self) -> list[tuple[re.Pattern[str], str, Tense]]:
        """Longer spellings first, so that L0 is not found as L."""
        found: dict[str, tuple[str, Tense]] = {}
        for name in (*self.prices, *self.symbols):
            found[f"{_pattern(name)}(?:{_BASE_ENDING})"] = name, "base"
            found[f"{_pattern(name)}(?:{_PRESENT_ENDING})?"] = name, "present"
        for own in self.formulas:
            for spelled, meant in {own.equation.left: Name(own.id), **own.spellings}.items():
                tense: Tense = "base" if meant.name.endswith(BASE) else "present"
                if _stem(meant) in (*self.prices, *self.symbols):
                    found[_pattern(spelled)] = _stem(meant), "previous" if meant.previous else tense
        return [
            (re.compile(rf"(?<![\w/-]){own}(?!\w|-\w|(?<=\d)[,.]\d)"), *found[own]) for own in found
        ]

    def mentions_in(self, excerpt: Excerpt) -> list[Mention]:
        found = [
            Mention(own, name, name in self.prices, tense)
            for pattern, name, tense in self._patterns
            for own in excerpt.find_all(pattern)
            if _is_meant_as_a_symbol(own, excerpt)
        ]
        for word in price_words(excerpt):
            tense: Tense = "base" if word.is_base else "present"
            found.append(Mention(word.excerpt, self._by_key.get(word.key, word.key), True, tense))
        found.sort(key=lambda own: (own.excerpt.start, -own.excerpt.end))
        kept: list[Mention] = []
        for mention in found:
            if not kept or not kept[-1].excerpt.overlaps(mention.excerpt):
                kept.append(mention)
        return kept


def _defined(equation: Equation) -> DefinedFormula:
    if not equation.formula:
        unread = Formula(Name(equation.left), Place(""), equation.left)
        return DefinedFormula(letters_of(paired_names(unread)[0]), equation, None)
    symbol, names = paired_names(equation.formula)
    names = {spelled: _plain(meant) for spelled, meant in names.items()}
    spellings = {spelled.name: meant for spelled, meant in names.items()}
    return DefinedFormula(
        _plain(Name(symbol)).name, equation, renamed(equation.formula, names), spellings
    )


def _plain(name: Name) -> Name:
    """`CO_2` and `CO2` are one symbol, and a subscript such as N only says that it is the new one."""
    stem = re.sub(r"_(?:N|n|t|neu|aktuell)$|(?<=\w)neu$", "", _stem(name)).replace("CO_2", "CO2")
    return Name(stem + BASE * name.name.endswith(BASE), name.previous)


def _stem(name: Name) -> str:
    return name.name.removesuffix(BASE)


def _names(own: DefinedFormula) -> tuple[Name, ...]:
    return own.formula.names if own.formula else ()


def _has_own_base(own: DefinedFormula) -> bool:
    earlier = {Name(own.id + BASE), Name(own.id, previous=True)}
    return not own.formula or not earlier.isdisjoint(own.formula.names)


def _pattern(spelled: str) -> str:
    """It finds `CO2_0` in `CO₂₀` and `CO2(0)` too."""
    letters = [
        f"[{own}{own.translate(_TO_SUBSCRIPT)}]"
        if own.isdigit()
        else " ?-"
        if own == "-"
        else re.escape(own)
        for own in letters_of(spelled)
    ]
    lowered = len(letters_of(spelled.rpartition("_")[0]))
    gaps = ["(?: ?_| )?" if position == lowered else "_?" for position in range(1, len(letters))]
    return "".join(letter + gap for letter, gap in zip(letters, [*gaps, ""], strict=True))


def _any_spelling(own: DefinedFormula) -> str:
    endings = f"(?:{_BASE_ENDING}|o|{_PRESENT_ENDING})?"
    return f"(?:{_pattern(own.equation.left)}|{_pattern(own.id)}{endings})"


def _is_meant_as_a_symbol(own: Excerpt, within: Excerpt) -> bool:
    before, after = within.before(own).text, within.after(own).text
    if _NUMBERS_SOMETHING.search(before) or re.search(r"(?:[/\d] ?t|Tonne) $", before):
        return False
    if len(own.text) == 1:  # Not "z. B.", "a)", the number "I.", or "Sonderkunden I"
        is_a_label = after[:1] == ")" and not before.endswith("(") and not before.strip()
        is_abbreviated = after[:1] == "." and (not before or own.text.islower())
        is_roman = own.text in "IVX" and re.search(
            r"\b[A-ZÄÖÜ]\w+(?<!ndex)(?<!ert)(?<!Für)(?<!Bei) $", before
        )
        return not (is_a_label or is_abbreviated or is_roman)
    if _IS_A_WORD.fullmatch(own.text) and not own.text.endswith(("neu", "alt")):
        return bool(_AS_A_SYMBOL.search(before) or _DEFINES.match(after))
    return True
