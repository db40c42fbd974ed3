"""A printed formula as the value of the key `formula`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.readings import Readings
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.defined_formulas import DefinedFormula, stem_of
from preisblatt.pricing.prices.formula_evaluation import value_or_none
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name, Number, walk


def formula_claim(own: DefinedFormula) -> Claim:
    at = own.equation.excerpt
    if own.equation.fault:
        return Claim(None, at, doubt=_("formula-not-read", cause=own.equation.fault))
    text = re.sub(r"/ \((prev\(\w+\))\)", r"/ \1", str(own.formula))
    text = re.sub(r"(?<=\w) / (?=[\w-]+_0\b|prev)", "/", text)
    names = own.formula.names
    # A base value without its symbol, or a price made of itself, shows that something was misread.
    is_odd = Name(own.id) in names or any(
        name.name.endswith(BASE)
        and stem_of(name) != own.id
        and Name(stem_of(name)) not in names
        and not re.fullmatch(r"\w*P\w?", stem_of(name))
        for name in names
    )
    return Claim(text, at, doubt=_("formula-looks-odd") if is_odd else None)


def formulas_like_the_others(price_id: str, readings: Readings) -> Iterator[Claim]:
    """Proposals for a price that changes "wie der Grundpreis"."""
    for own in readings.cast.formulas:
        if Name(own.id + BASE) in own.formula.names and (claim := formula_claim(own)).value:
            yield replace(
                claim, value=re.sub(rf"\b{own.id}{BASE}\b", price_id + BASE, str(claim.value))
            )


def weights_in_words(own: DefinedFormula, readings: Readings) -> Iterator[Claim]:
    """A doubt for a sentence that gives the price a share which its formula does not have."""
    ones = dict.fromkeys(own.formula.names, Fraction(1))
    whole = value_or_none(own.formula.root, ones)
    if not whole or own.equation.fault:
        return
    moving = [name for name in ones if Name(name.name + BASE) in ones]
    shares = [
        1 - (value_or_none(own.formula.root, ones | {name: Fraction(0)}) or 0) / whole
        for name in moving
    ]
    shares.append(1 - sum(shares, Fraction()))
    possible = {sum(some) for count in (1, 2, 3) for some in combinations(shares, count)} | {
        1 - shares[-1]
    }
    possible |= {
        Fraction(node.value) for node in walk(own.formula.root) if isinstance(node, Number)
    }
    for statement in readings.survey.prose:
        sentence = statement.excerpt
        is_about_it = {named.id for named in statement.mentions if named.is_price} == {own.id}
        said = [
            Fraction(amount.factor)
            for amount in amounts_in(sentence)
            if amount.is_percent and sentence.before(amount.excerpt).has(r"\bzu $")
        ]
        said += [Fraction(1, 2)] * sentence.has("zur Hälfte")
        if (
            is_about_it
            and len(moving) > 0
            and any(
                all(abs(share - other) > Fraction(1, 200) for other in possible) for share in said
            )
        ):
            yield Claim(None, sentence, doubt=_("text-has-other-weights"))
