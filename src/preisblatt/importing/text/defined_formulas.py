"""The equations that define a price or a symbol, and which price each belongs to."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from preisblatt.importing.text.equations import Equation
from preisblatt.importing.text.price_names import PriceWord, fits_initials
from preisblatt.importing.text.spellings import BASE_ENDING, PRESENT_ENDING, pattern_of
from preisblatt.tariff.formula.meant_names import paired_names, with_known_names
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, Name, Number, Product, renamed

_MOST_BLOCKS_BEFORE = 3


@dataclass(frozen=True)
class DefinedFormula:
    """With the names that a tariff has for it."""

    id: str
    equation: Equation
    formula: Formula  # of an equation that cannot be read, only its names count
    spellings: dict[str, Name]
    has_figure_for_base: bool = False  # as `AP = 11,60 ct/kWh * (…)` has

    @property
    def has_own_base(self) -> bool:
        earlier = {Name(self.id + BASE), Name(self.id, previous=True)}
        return not earlier.isdisjoint(self.formula.names)

    @property
    def pattern(self) -> str:
        """Its own symbol, in any spelling."""
        endings = f"(?:{BASE_ENDING}|o|{PRESENT_ENDING})?"
        return f"(?:{pattern_of(self.equation.left)}|{pattern_of(self.id)}{endings})"


def stem_of(name: Name) -> str:
    return name.name.removesuffix(BASE)


def defined_formulas(equations: Sequence[Equation]) -> list[DefinedFormula]:
    found = [_defined(own, own.formula) for own in equations if own.formula]
    known = {own.id for own in found}
    known |= {
        stem_of(name) for own in found for name in own.formula.names if name.name.endswith(BASE)
    }
    return [replace(own, formula=with_known_names(own.formula, known)) for own in found if own.id]


def _defined(equation: Equation, printed: Formula) -> DefinedFormula:
    symbol, names = paired_names(printed)
    names = {spelled: _plain(meant) for spelled, meant in names.items()}
    spellings = {spelled.name: meant for spelled, meant in names.items()}
    own = DefinedFormula(_plain(Name(symbol)).name, equation, renamed(printed, names), spellings)
    match own.formula.root:
        case Product(((_, Number(_, unit)), *rest)) if (
            re.match("€|E|[Cc]", unit) and not own.has_own_base
        ):
            if any(name.name.endswith(BASE) for name in own.formula.names):
                root = Product((("*", Name(own.id + BASE)), *rest))
                return replace(
                    own, formula=replace(own.formula, root=root), has_figure_for_base=True
                )
    return own


def _plain(name: Name) -> Name:
    """`CO_2` and `CO2` are one symbol, and a subscript such as N only means "new"."""
    stem = re.sub(r"_(?:N|n|t|neu|aktuell)$|(?<=\w)neu$", "", stem_of(name)).replace("CO_2", "CO2")
    return Name(stem + BASE * name.name.endswith(BASE), name.previous)


def names_of_prices(
    formulas: Sequence[DefinedFormula], words: Sequence[PriceWord]
) -> dict[str, PriceWord]:
    """The surer rules come first. A formula that another uses is a price only on good grounds."""
    names: dict[str, PriceWord] = {}
    for rule in (_by_abbreviation, _by_label, _by_legend, _by_initials, _by_lead_in):
        for own in (own for own in formulas if own.id not in names):
            is_a_part = any(Name(own.id) in other.formula.names for other in formulas)
            is_a_sum = any(stem_of(name) in names for name in own.formula.names)
            if (is_a_part or is_a_sum) and not own.has_own_base and rule is not _by_abbreviation:
                continue
            keys = {word.key for word in rule(own, words)} - {word.key for word in names.values()}
            if len(keys) == 1:
                alike = (word for word in words if word.key in keys)
                names[own.id] = min(alike, key=lambda word: word.excerpt.text != word.name)
    return names


def _by_abbreviation(own: DefinedFormula, words: Sequence[PriceWord]) -> Iterator[PriceWord]:
    """ "Grundpreis (GP)"."""
    pattern = re.compile(rf"(?: [\w₂]+)??[ \t][(\[]?{own.pattern}(?![\w-]| ?=.*[*×·/])")
    return (word for word in words if pattern.match(word.excerpt.block.text, word.excerpt.end))


def _by_label(own: DefinedFormula, words: Sequence[PriceWord]) -> Iterator[PriceWord]:
    """ "Grundgebühr: GG = …"."""
    at = own.equation.excerpt
    before = (word for word in words if word.excerpt.index == at.index and not word.excerpt.start)
    return (word for word in before if at.whole.after(word.excerpt).before(at).text == ": ")


def _by_legend(own: DefinedFormula, words: Sequence[PriceWord]) -> Iterator[PriceWord]:
    """ "GP = neuer Grundpreis"."""
    pattern = re.compile(rf"(?:^|[\t.;] ?|\) ){own.pattern}[ \t=:](?:(?!preis)[^.;*×·/]){{0,90}}$")
    return (
        word
        for word in words
        if pattern.search(word.excerpt.whole.before(word.excerpt).text[-150:])
    )


def _by_initials(own: DefinedFormula, words: Sequence[PriceWord]) -> Iterator[PriceWord]:
    fitting = [word for word in words if fits_initials(own.id, word.key)]
    near = {word.key for word in _by_lead_in(own, words)}
    yield from [word for word in fitting if word.key in near] or fitting * (
        own.has_own_base or own.id.endswith("P")
    )


def _by_lead_in(own: DefinedFormula, words: Sequence[PriceWord]) -> Iterator[PriceWord]:
    """The names in the last block before the formula that has any."""
    at = own.equation.excerpt
    before = [
        w.excerpt.index
        for w in words
        if w.excerpt < at and at.index - w.excerpt.index <= _MOST_BLOCKS_BEFORE
    ]
    return (
        word for word in words if before and word.excerpt.index == before[-1] and word.excerpt < at
    )
