"""Minimums, limits and discounts. Only a minimum is read; the others must not pass unseen."""

import re
from collections.abc import Iterator

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.rules.subjects import ClaimList, Subjects
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement

A_CREDIT = re.compile(r"(?i)rabatt|nachlass|bonus|gutschrift|ermäßigung|skonto")
A_TERM = re.compile(
    rf"{A_CREDIT.pattern}|zuschlag|aufschlag|mindest|höchst|maximal|[ur]grenze|deckel|\bsommer"
    r"|\bwinter"
)
_MINIMUM = re.compile(
    r"(?:[Mm]indestens(?: jedoch| aber)?(?: für)?|Mindest\w+(?: von| beträgt|:)?) "
    r"(?P<amount>\d[\d.]*) ?(?P<per>kWh|MWh|kW|m²)(?!\w)"
)
_IS_CHARGED = re.compile(r"(?i)[be]rechne|zugrunde|angesetzt|zahlen|mindest(?:abnahme|verrechn)")
_A_LIMIT = re.compile(
    r"(?i)höchstens|maximal|nicht (?:mehr als|über|unter)|(?:ober|unter)grenze|deckel|begrenzt"
    r"|mindestens|(?:höchst|mindest)\w*preis|(?:über|unter)(?:steig|schreit)"
)
_OF_A_CHANGE = re.compile(r"(?i)preis(?:anpassung|erhöhung|änderung|steigerung)|preise\b")


def read_further_terms(statements: list[Statement], subjects: Subjects, claims: ClaimList) -> None:
    for statement in statements:
        sentence, named = statement.excerpt, [own for own in statement.mentions if own.is_price]
        for per, claim in _minimums(sentence):
            for price, reach in subjects.prices(statement, named):
                claims.add(price, f"minimum in {per}", claim, reach)
        is_of_a_symbol = statement.is_in_a_legend or len(named) < len(statement.mentions)
        if _sets_a_limit(sentence) and not is_of_a_symbol and (named or sentence.has(_OF_A_CHANGE)):
            for price, _reach in subjects.prices(statement, named):
                claims.add(price, "formula", Claim(None, sentence, doubt=_("price-is-limited")))


def _minimums(sentence: Excerpt) -> Iterator[tuple[str, Claim]]:
    """A least load may be one for the contract, and not one that is charged."""
    for found in _MINIMUM.finditer(sentence.text):
        amount = found["amount"].replace(".", "") + ("000" if found["per"] == "MWh" else "")
        doubt = None if sentence.has(_IS_CHARGED) else _("wording-not-understood")
        yield found["per"].replace("MWh", "kWh"), Claim(amount, sentence.at(found), doubt=doubt)


def _sets_a_limit(sentence: Excerpt) -> bool:
    has_an_amount = any(own.is_percent or own.unit.money for own in amounts_in(sentence))
    return has_an_amount and sentence.has(_A_LIMIT) and not sentence.has(_MINIMUM)
