"""From the subjects of a sentence to the prices and symbols that its claims are for."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from preisblatt.importing.claims import Claim, Reach
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.statements import ABOUT_ALL, Statement
from preisblatt.importing.text.survey import Survey
from preisblatt.pricing.grouping import grouped

# A sentence may call a symbol by what it measures.
_KINDS = (
    r"lohn|löhne|verdienst|personal",
    r"invest",
    r"gas(?!t)|egix",
    r"öl\b|heizöl",
    r"holz|pellet|hackschnitzel|biomasse",
    r"strom",
    r"kohle",
    r"w[äa]rme(?:preis)?index|wärmemarkt|marktelement",
    r"verbraucherpreis",
)


class Use(NamedTuple):
    """A symbol as one price's formula has it. Another formula may mean something else by it."""

    price: str
    symbol: str


class ClaimList:
    """Claims by whom they are for, and by their key in the tariff."""

    def __init__(self) -> None:
        self._claims: dict[tuple[str | Use, str], list[Claim]] = {}

    def add(self, whom: str | Use, key: str, claim: Claim, reach: Reach | None = None) -> None:
        self._claims.setdefault((whom, key), []).append(
            claim if reach is None else replace(claim, reach=reach)
        )

    def on(self, whom: str | Use, key: str) -> list[Claim]:
        return self._claims.get((whom, key), [])


class Subjects:
    def __init__(self, survey: Survey) -> None:
        self._cast = cast = survey.cast
        self.uses = [
            Use(price, name) for price in cast.formula_ids for name in cast.symbols_of(price)
        ]
        opening = [
            (own, statement)
            for statement in survey.statements
            for own in statement.entry
            if statement.excerpt.holds(own.excerpt) and not own.is_price
        ]
        sections = grouped(((own.id, own.tense), statement.under) for own, statement in opening)
        self._by_section = {
            name for (name, _tense), own in sections.items() if len(set(filter(None, own))) > 1
        }
        self.words = grouped(
            (use, statement.excerpt)
            for statement in survey.statements
            for use in self.named(statement, self._only_subject(statement))
        )

    def _only_subject(self, statement: Statement) -> list[Mention]:
        named = [own for own in statement.mentions if not own.is_price] or list(statement.entry)
        return named[:1] if len({own.id for own in named}) == 1 else []

    def named(self, statement: Statement, subjects: Sequence[Mention]) -> list[Use]:
        """A symbol that several legends explain means, in each, that of the formula above it."""
        names = {own.id for own in subjects if not own.is_price}
        return [
            use
            for use in self.uses
            if use.symbol in names
            and (
                use.symbol not in self._by_section
                or use.price in statement.under
                or not statement.under
            )
        ]

    def symbols(
        self, statement: Statement, subjects: Sequence[Mention]
    ) -> Iterator[tuple[Use, Reach]]:
        """Those that the sentence names; or else the indices of the prices that it is about."""
        if any(not own.is_price for own in subjects):
            named = self.named(statement, subjects)
            prices = {own.id for own in statement.mentions if own.is_price}
            narrowed = [use for use in named if use.price in prices and not statement.entry]
            yield from ((use, Reach.NAMED) for use in narrowed or named)
            return
        text = re.sub(
            r"(?i)\w*(?:preis|umlage)(?:es|e)?\b(?<!gaspreis)(?<!ölpreis)(?<!strompreis)",
            "",
            statement.excerpt.text,
        )
        kinds = [kind for kind in _KINDS if re.search(kind, text, re.IGNORECASE)]
        for price, reach in self.prices(statement, subjects):
            for use in (own for own in self.uses if own.price == price):
                if kinds and self._is_of_a_kind(use, kinds):
                    yield use, Reach.NAMED
                elif not kinds and self._cast.is_an_index(use.symbol):
                    yield use, Reach.SECTION if reach == Reach.NAMED else reach

    def _is_of_a_kind(self, use: Use, kinds: list[str]) -> bool:
        about = " ".join([use.symbol, *(own.text for own in self.words.get(use, [])[:2])])
        return any(re.search(kind, about, re.IGNORECASE) for kind in kinds)

    def prices(self, statement: Statement, subjects: Sequence[Mention]) -> list[tuple[str, Reach]]:
        levies = [
            own for own in subjects if own.id not in self._cast.prices and own.excerpt.has("umlage")
        ]
        if named := [own.id for own in subjects if own.is_price and own not in levies]:
            return [(price, Reach.NAMED) for price in dict.fromkeys(named)]
        if statement.section:
            return [(price, Reach.SECTION) for price in statement.section]
        reach = Reach.EXPRESSLY_ALL if statement.excerpt.has(ABOUT_ALL) else Reach.DOCUMENT
        return [(price, reach) for price in self._cast.prices]
