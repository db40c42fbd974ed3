"""The claims on a price's clause: its formula, base price, days of adjustment and rounding."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim, Reach, most_particular
from preisblatt.importing.entries.price_rows import PriceLine
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules.rounding import in_places
from preisblatt.reading.numbers import written
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.values.rounding import places_of

_PRICES_ARE_THE_BASES = re.compile(
    r"(?:zugleich|gleichzeitig|auch|[Pp]reise.{0,20} sind) (?:die |der |unsere )?"
    r"(?:Basis|Ausgangs)(?!\w*e aus)"
)


_FOLLOWS_AN_INDEX = re.compile(
    r"^(?!.*\b(?:nicht|kein))(?=.*[Ii]nd(?:ex|izes)).*"
    r"(?:änder|anpass|angepasst|folg|gebunden|gekoppelt)"
)


def signs_of_a_formula(readings: Readings, price_id: str) -> list[Claim]:
    """A base price, a day of adjustment or an index shows that there is one to be asked for."""
    days = readings.claims.on(price_id, "adjusts")
    signs = [own.excerpt for own in days if own.reach == Reach.NAMED]
    signs += [own.amount.excerpt for own in readings.prices_of(price_id, "base")]
    for own in readings.survey.prose:
        is_about_it = any(named.id == price_id for named in own.mentions or own.entry)
        signs += [own.excerpt] if is_about_it and own.excerpt.has(_FOLLOWS_AN_INDEX) else []
    for block in readings.survey.blocks:
        signs += block.find_all(rf"\b{price_id}_?[0₀]\b")
    return [Claim(None, at, doubt=_("formula-not-found")) for at in signs]


def net_claims(line: PriceLine, kind: str) -> list[Claim]:
    return [Claim(written(value), own.amount.number) for value, own in line.printed(kind, "net")]


def base_claims(readings: Readings, price_id: str, line: PriceLine) -> list[Claim]:
    claims = net_claims(line, "base")
    if not line.tier:
        claims += _bases_in_examples(readings, price_id, line)
    if not claims and any(own.excerpt.has(_PRICES_ARE_THE_BASES) for own in readings.survey.prose):
        return net_claims(line, "current")
    return claims


def _bases_in_examples(readings: Readings, price_id: str, line: PriceLine) -> Iterator[Claim]:
    """A figure with the digits of a printed base price is that price, perhaps in another unit."""
    printed = {_digits(own.amount.value) for own in line.of_kind("base")}
    for example in (own for own in readings.examples if own.of == price_id):
        reach = Reach.NAMED if readings.is_current(example) else Reach.EXAMPLE
        for name, number in example.values:
            if name == Name(price_id + BASE) and _digits(number.value) not in printed:
                yield Claim(written(number.value), example.equation.excerpt, reach)


def _digits(figure: Decimal) -> tuple[int, ...]:
    return figure.normalize().as_tuple().digits


def adjustment_claims(readings: Readings, price_id: str) -> list[Claim]:
    """The word "halbjährlich" without days is no doubt beside a sentence that names two."""
    days = readings.claims.on(price_id, "adjusts")
    return days + [
        own
        for own in readings.claims.on(price_id, "how often")
        if not any(other.reach < own.reach or _are_as_many(own, other) for other in days)
    ]


def _are_as_many(one: Claim, other: Claim) -> bool:
    return (
        isinstance(one.value, list)
        and isinstance(other.value, list)
        and len(one.value) == len(other.value)
    )


def rounding_claims(said: list[Claim], lines: Sequence[PriceLine]) -> list[Claim]:
    """Where the text is silent, the printed prices show the places. They must not contradict it."""
    claims = [
        replace(own, value=in_places(own.value, lines[0].unit)) for own in most_particular(said)
    ]
    printed = [
        pair for line in lines for pair in line.printed("current", "net") or line.printed("current")
    ]
    if not printed:
        return claims
    value, figure = max(printed, key=lambda pair: places_of(pair[0]))
    least, most = places_of(value.normalize()), max(2, places_of(value))
    lasts = [str(own.value[-1] if isinstance(own.value, list) else own.value) for own in claims]
    if claims and all(least <= int(last) <= most for last in lasts if last.isdigit()):
        return claims
    return [*claims, Claim(str(most), figure.amount.number, Reach.EXPRESSLY_ALL)]
