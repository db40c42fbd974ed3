"""What a letter says of the archived one that it replaces."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.wording import german, phrases, sentences

_PLURALS = {"prices", "values", "cost"}


class Replacement(NamedTuple):
    """Nothing in it is personal."""

    dated: date  # of the earlier letter
    wrong: tuple[str, ...]  # keys of phrases.WRONG_IN_LETTER
    has_other_prices: bool  # which need not be this customer's
    reason: str  # in the supplier's words

    def subject(self, usual: str) -> str:
        is_a_correction = self.wrong or self.has_other_prices
        form = phrases.CORRECTING_SUBJECT if is_a_correction else phrases.REPLACING_SUBJECT
        return form.format(day=german.day(self.dated), subject=usual)

    @property
    def opening(self) -> str:
        """The paragraph after the salutation."""
        replaces = phrases.REPLACES_LETTER.format(day=german.day(self.dated))
        reason = phrases.REASON.format(reason=sentences.ended(self.reason)) if self.reason else ""
        if not self.wrong:
            first = phrases.PRICE_ELSEWHERE_WAS_WRONG if self.has_other_prices else "{replaces}."
            last = phrases.COST_AS_BEFORE
        else:
            first, last = phrases.WAS_WRONG, phrases.APOLOGY
        is_plural = len(self.wrong) > 1 or not _PLURALS.isdisjoint(self.wrong)
        what = german.listing(phrases.WRONG_IN_LETTER[key] for key in self.wrong)
        first = first.format(replaces=replaces, what=what, were="waren" if is_plural else "war")
        return " ".join(filter(None, [first, reason, last]))

    def before(self, opening: Markup) -> Markup:
        """The usual opening follows a salutation, and so begins with a small letter."""
        start, _end, rest = opening.partition(">")
        usual = Markup(f"{start}>{german.capitalised(str(rest))}")
        return Markup("<p>{}</p>\n{}").format(german.as_html(self.opening), usual)


def replaced_cost(earlier: Decimal | None, now: Decimal) -> str:
    """The sentence that tells two letters' sums apart."""
    if earlier is None or earlier == now:
        return ""
    old, new = (german.amount(cost, "€") for cost in (earlier, now))
    return phrases.COST_IN_REPLACED_LETTER.format(old=old, new=new)
