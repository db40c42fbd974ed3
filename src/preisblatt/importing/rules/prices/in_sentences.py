"""Prices in sentences, in lists, and in the legend of a formula."""

import re
from collections.abc import Iterator
from dataclasses import replace

from preisblatt.importing.rules.prices import fees
from preisblatt.importing.rules.prices.net_or_gross import bases_of, basis_named
from preisblatt.importing.rules.prices.printed_price import FigureKind, PrintedPrice, unit_from
from preisblatt.importing.rules.prices.tiers import Tier, tiers_in
from preisblatt.importing.rules.signal_words import IS_NO_PRICE, SAYS_BASE, SAYS_EARLIER
from preisblatt.importing.rules.time.days import as_of
from preisblatt.importing.text.amounts import Amount, UnitParts, amounts_in, unit_in
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement, without_label
from preisblatt.importing.text.survey import Survey

_UNIT_BEHIND = re.compile(r"(?:[ (/]+[\d.]+,\d+)*\)? ?((?:€|EUR|ct)\S*)")
_UNIT_AHEAD = re.compile(r"((?:€|EUR|Euro|\b[Cc]t\b|Cent|CENT)[^\d.;]{0,45})(?:[\d.]+,\d+[ (/]*)?$")
_BEFORE_A_TWIN = re.compile(r"(?:[(/] ?|(?:netto|brutto):? )$")
_JUST_NOW = re.compile(r"(?i)(?:aktuell|derzeit|zurzeit|\bneu)\w*[^\d]{0,25}$")
_THE_NEW_ONE = re.compile(
    r"(?:\bauf|jetzt|nun|künftig|neu|\))[^\d(]{0,40}(?:\d+ (?:%|Prozent)[^\d]{0,30})?"
    r"(?:[\d,]+[^\d]{0,25})?$"
)
_NOT_THE_PRICE = re.compile(
    r"(?i)\bum (?:netto |brutto |rund )?$|voraussichtlich|prognose|höchstens|mindest|maximal"
    r"|obergrenze|darin|davon|nachlass|rabatt|bonus"
)
_LONGEST_LINE = 110


def prices_in_sentences(survey: Survey) -> Iterator[PrintedPrice]:
    for statement in survey.prose:
        if not survey.is_in_an_example(statement.excerpt):
            yield from _Sentence(statement, survey).prices()


class _Sentence:
    def __init__(self, statement: Statement, survey: Survey) -> None:
        self._statement, self._words, self._survey = statement, statement.excerpt, survey
        printed = [own for own in amounts_in(self._words) if not survey.is_computed(own.excerpt)]
        self._amounts = _with_money(printed, self._words)
        self._tiers = list(tiers_in(self._words))
        self._subjects = dict(zip(self._amounts, self._named(), strict=True))

    def _named(self) -> list[list[Mention]]:
        """Within a symbol's entry, a price's name is only a word."""
        statement, cast = self._statement, self._survey.cast
        about = (*statement.mentions[:1], *statement.entry[:1])
        is_of_a_symbol = any(not own.is_price for own in about)
        mentions = tuple(
            own._replace(is_price=False) if self._is_the_levy_itself(own) else own
            for own in statement.mentions
            if not (is_of_a_symbol and cast.word_at(own))
        )
        # After a sentence on a price, an amount without its unit is more likely a fee.
        by_a_word = any(map(cast.word_at, statement.entry))
        is_apart = by_a_word and not all(own.unit.per or own.unit.time for own in self._amounts[:1])
        entry = () if is_apart else statement.entry
        return replace(statement, mentions=mentions, entry=entry).subjects_of(
            [own.excerpt for own in self._amounts]
        )

    def _is_the_levy_itself(self, mention: Mention) -> bool:
        """The Gasspeicherumlage is not the Gasspeicherumlagepreis."""
        word, name = (
            self._survey.cast.word_at(mention),
            self._survey.cast.price_names.get(mention.id),
        )
        return bool(word and name and "umlage" in word.name[-7:] and name.name.endswith("preis"))

    def prices(self) -> Iterator[PrintedPrice]:
        bases = bases_of(self._amounts, self._words)
        for amount, basis in zip(self._amounts, bases, strict=True):
            clause = self._clause(amount)
            unit = amount.unit.filled_from(unit_from([clause], self._tiers))
            is_far_fetched = unit.is_energy and not amount.unit.per and amount.number.text.isdigit()
            if unit.per == "t" or is_far_fetched or not (subject := self._subject(amount, unit)):
                continue
            own_words = fees.own_words(clause, amount, self._amounts)
            yield PrintedPrice(
                price=self._survey.cast.entered(subject),
                amount=amount,
                kind=self._kind(amount, clause, subject),
                basis=basis or ("" if any(bases) else basis_named(self._words)),
                unit=unit,
                words=own_words,
                tier=self._tier(amount, clause),
                since=as_of(self._words.before(amount.excerpt)),
                is_free_of_vat=fees.is_free_of_vat(own_words, self._survey)
                or fees.are_all_free(self._words),
            )

    def _subject(self, amount: Amount, unit: UnitParts) -> Mention | None:
        if named := self._subjects[amount]:
            is_one_price = named[-1].is_price and len({own.id for own in named}) == 1
            return max(named, key=lambda own: own.tense == "base") if is_one_price else None
        if self._words.before(amount.excerpt).has(IS_NO_PRICE):
            return None
        sentence = without_label(self._words)
        has_a_label = sentence.has(r"^[A-ZÄÖÜ][\w₂-]{5,}: ")
        name = (
            fees.name_in_sentence(sentence, amount) if has_a_label or not unit.is_energy else None
        )
        is_a_line = (unit.per or unit.time) and len(sentence.text) < _LONGEST_LINE
        if (
            is_a_line
            and (self._tiers or not name)
            and (above := self._survey.price_above(sentence))
        ):
            return above
        return fees.named_price(name, self._survey)

    def _clause(self, amount: Amount) -> Excerpt:
        """The part of the sentence that belongs to the amount's price."""
        clause = self._words
        for other in (
            own for own in self._amounts if self._subjects[own] != self._subjects[amount]
        ):
            if other.excerpt > amount.excerpt:
                names = (
                    own.excerpt
                    for own in self._subjects[other]
                    if clause.after(amount.excerpt).holds(own.excerpt)
                )
                return clause.before(min([other.excerpt, *names]))
            between = clause.after(other.excerpt).before(amount.excerpt)
            clause = clause.after(next(iter(between.find_all(r"[,;]| und ")), other.excerpt))
        return clause

    def _kind(self, amount: Amount, clause: Excerpt, subject: Mention) -> FigureKind:
        before, after = clause.before(amount.excerpt), self._words.after(amount.excerpt)
        first = self._statement.mentions[0] if self._statement.mentions else subject
        defines_the_base = (
            (first.id, first.tense) == (subject.id, "base")
            and amount == self._amounts[0]
            and before.has("=")
        )
        is_said = (defines_the_base or before.has(SAYS_BASE)) and not before.has(_JUST_NOW)
        if subject.tense == "base" or is_said:
            return "base"
        is_left_behind = before.has(r"\bvon (?:netto |brutto )?$") and after.has(
            r"^[^,;]{0,30} auf "
        )
        earlier = before.find_all(SAYS_EARLIER)
        is_earlier = earlier and not before.after(earlier[-1]).has(_THE_NEW_ONE)
        return (
            "other"
            if subject.tense == "previous"
            or is_left_behind
            or is_earlier
            or before.has(_NOT_THE_PRICE)
            or self._words.has(r"\b(?:lag|betrug|kostete)\b")
            else "current"
        )

    def _tier(self, amount: Amount, clause: Excerpt) -> Tier | None:
        """The one before it; or the one after it, if the clause leads with an amount."""
        tiers = [own for own in self._tiers if clause.holds(own.excerpt)]
        first = next(own for own in self._amounts if clause.holds(own.excerpt))
        before = [own for own in tiers if own.excerpt < amount.excerpt]
        after = [own for own in tiers if own not in before]
        leads = bool(tiers) and tiers[0].excerpt > first.excerpt
        return next(iter(after[:1] * leads or before[-1:]), None)


def _with_money(amounts: list[Amount], sentence: Excerpt) -> list[Amount]:
    """In "110,00 (130,90) €" and in "€/MWh 75,07 (89,34)", both figures have the unit."""
    found = []
    for amount in (
        own for own in amounts if (own.unit.money or "," in own.number.text) and not own.is_percent
    ):
        before = sentence.before(amount.excerpt).text[-200:]
        ahead = None if amount.unit.money else _UNIT_AHEAD.search(before)
        is_anothers = (
            ahead
            and re.search(r"\d ?$", before[: ahead.start()])
            and not _BEFORE_A_TWIN.search(before)
        )
        shared = _UNIT_BEHIND.match(sentence.after(amount.excerpt).text) or (
            None if is_anothers else ahead
        )
        unit = amount.unit.filled_from(unit_in(shared[1])) if shared else amount.unit
        if unit.money:
            found.append(replace(amount, unit=unit))
    return found
