"""A name from the tariff as part of a sentence: "der Arbeitspreis", "bei der Gasspeicherumlage".

A German compound has the gender of its last part. A name that does not start with a known one is
quoted after a general word, which is right whatever it is: "der Posten „Anschluss“".
"""

from collections.abc import Sequence
from typing import NamedTuple

from preisblatt.documents.wording import german, who_pays
from preisblatt.tariff.model.prices import PriceDefinition

_ENDINGS = {
    "der": "preis index faktor wert anteil grad lohn verdienst zuschuss schlag betrag beitrag satz "
    "rabatt nachlass bonus tarif zins",
    "die": "lage steuer abgabe gebühr pauschale miete ung zahl quote menge",
    "das": "entgelt gewicht verhältnis glied element",
}
_PLURAL_ENDINGS = ("kosten", "lagen", "abgaben", "gebühren", "steuern")  # alike in every case
_AFTER_BEI = {"der": "beim", "das": "beim", "die": "bei der"}


class Noun(NamedTuple):
    """A name with its definite article."""

    article: str
    name: str
    is_plural: bool = False

    def __str__(self) -> str:
        return f"{self.article} {self.name}"

    @property
    def after_bei(self) -> str:
        return f"{'bei den' if self.is_plural else _AFTER_BEI[self.article]} {self.name}"

    def verb(self, singular: str, plural: str) -> str:
        return plural if self.is_plural else singular

    def followed_by(self, remark: str) -> "Noun":
        """With a remark in brackets, if there is one."""
        return self._replace(name=f"{self.name} ({remark})") if remark else self


def of_price(price: PriceDefinition) -> Noun:
    """With its condition, which tells it from an alternative of the same name."""
    return of_price_alone(price).followed_by(who_pays.condition(price.when))


def of_price_alone(price: PriceDefinition) -> Noun:
    return _noun(price.name, "Posten")


def of_symbol(name: str) -> Noun:
    return _noun(name, "Wert")


def _noun(name: str, general: str) -> Noun:
    name = german.single_spaced(name)
    first, _space, rest = name.casefold().partition(" ")
    if not rest.startswith(("und ", "oder ", "& ")):
        if first.endswith(_PLURAL_ENDINGS):
            return Noun("die", name, is_plural=True)
        for article, endings in _ENDINGS.items():
            if first.endswith(tuple(endings.split())):
                return Noun(article, name)
    return Noun("der", f"{general} „{name}“")


def at_each(nouns: Sequence[Noun]) -> str:
    """Such as "beim Arbeitspreis und bei der Gasspeicherumlage"."""
    return german.listing(noun.after_bei for noun in nouns)
