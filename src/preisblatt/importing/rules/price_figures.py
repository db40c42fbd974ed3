"""The printed prices: in tables, in sentences, and in the legend of a formula."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Literal

from preisblatt.importing.rules import fees
from preisblatt.importing.rules.days import as_of
from preisblatt.importing.rules.net_or_gross import (
    FREE_OF_VAT,
    VAT,
    Basis,
    as_a_pair,
    bases_of,
    basis_named,
    general_basis,
)
from preisblatt.importing.rules.tiers import Tier, tiers_in
from preisblatt.importing.text.amounts import Amount, UnitParts, amounts_in, unit_in
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.price_names import PriceWord, id_for
from preisblatt.importing.text.statements import Statement, without_label
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import FigureCell
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.tariff.values.rounding import places_of

Kind = Literal["current", "base", "other", "vat"]

SAYS_BASE = re.compile(r"(?i)basis(?!jahr| ?:? ?\(?\d{4} ?=| von| de[sr])|ausgangs|\(0\)")
SAYS_EARLIER = re.compile(
    r"(?i)bisher|\balt(?:e[rn]?)?\b|vorher|vorjahr|zuvor|\bstatt\b|\bbis(?: zum)? \d\d?\."
)
IS_NO_PRICE = re.compile(
    r"(?i)summe|gesamt(?!e)|mischpreis|(?:ver)?änderung(?! de[rs])|differenz|erhöhung|jahreskosten|\bdavon\b|darin enthalten|gewicht|anteil"
)
IS_AN_EXAMPLE = re.compile(
    r"(?i)(?<!erfundenes )beispiel|muster(?:haus|rechn|kund)|angenommen|fiktiv|modellrechn"
)
# "Hausanschluss bis 30 kW" names a price of its own, and "zuzüglich je kW über 12" none.
_A_NAME_BEFORE_A_TIER = re.compile(
    r"^(?!\w*(?:[Ll]eistung|[Ww]ert|Zone|Stufe|[Zz]ähler|[Vv]erbrauch|menge|Jede|Nenn|häuser|haus\b))[A-ZÄÖÜ]\w{5}"
)
_SAYS_LATER = re.compile(r"(?i)voraussichtlich|prognose|höchstens|mindest|maximal|obergrenze")


@dataclass(frozen=True)
class PrintedPrice:
    price: str
    amount: Amount
    kind: Kind
    basis: Basis
    unit: UnitParts
    tier: Tier | None = None
    since: date | None = None  # the day or year that its words name
    is_free_of_vat: bool = False
    label: Excerpt | None = None  # of its row in a table
    table: int | None = None


def printed_prices(survey: Survey, first_day: date | None) -> list[PrintedPrice]:
    reader = _PriceReader(survey)
    found = [*reader.in_tables(), *reader.in_sentences()]
    found.sort(key=lambda own: own.amount.excerpt)
    found = _of_the_first_day(found, first_day)
    found = _with_bases(found, general_basis([own.excerpt for own in survey.statements]))
    return found


class _PriceReader:
    def __init__(self, survey: Survey) -> None:
        self._survey, self._cast = survey, survey.cast
        self._notes = fees.footnotes(survey.blocks)
        self._own_ids: dict[str, str] = {}

    def in_tables(self) -> Iterator[PrintedPrice]:
        above: PrintedPrice | None = None  # a figure of the row before
        for row in grouped((cell.cell.index, cell) for cell in self._survey.cells).values():
            if not any(own.has(IS_AN_EXAMPLE) for own in (*row[0].caption, *row[0].corner)):
                above = above if above and above.table == row[0].table else None
                found = [own for cell in row for own in self._in_cell(cell, above)]
                above = found[0] if found else above
                yield from found

    def _in_cell(self, cell: FigureCell, above: PrintedPrice | None) -> Iterator[PrintedPrice]:
        near = [cell.cell, *cell.labels, *cell.heads]
        around = [*near, *filter(None, [cell.group]), *cell.corner, *cell.caption]
        tier = next((tier for words in near[1:] for tier in tiers_in(words)), None) or _size(cell)
        subject = self._subject(cell, tier, above)
        amounts = [own for own in cell.amounts if not own.is_percent]
        if not subject or not amounts:
            return
        is_own_unit = (
            subject.id not in self._cast.formula_ids
            and not tier
            and cell.labels
            and not self._mentions(cell.labels)
        )
        unit = _unit_from(around[: -len(cell.caption) or None] if is_own_unit else around, tier)
        kind = _kind_in_table(cell, subject)
        pair = as_a_pair(*amounts) if len(amounts) == 2 else []
        is_paired = pair and any(own.has("(?i)netto.*brutto|brutto.*netto") for own in around)
        named = next(
            filter(None, map(basis_named, around[1 : None if len(amounts) == 1 else 1])), ""
        )
        for amount, basis in zip(
            amounts, pair if is_paired else bases_of(amounts, cell.cell), strict=True
        ):
            own = amount.unit.filled_from(unit)
            is_bare = amount.is_plain_integer and not any(
                words.has("€|EUR|Euro") for words in cell.heads
            )
            if own.money and own.per != "t" and not is_bare:
                yield PrintedPrice(
                    self._entered(subject),
                    amount,
                    kind,
                    basis or named,
                    own,
                    tier,
                    next(filter(None, map(as_of, [*cell.heads, *cell.labels])), None),
                    self._is_free(cell.cell.whole),
                    cell.labels[0] if cell.labels else None,
                    cell.table,
                )

    def _mentions(self, words: Sequence[Excerpt]) -> list[Mention]:
        return next(filter(None, (self._cast.mentions_in(own) for own in words)), [])

    def _subject(
        self, cell: FigureCell, tier: Tier | None, above: PrintedPrice | None
    ) -> Mention | None:
        """The price that the cell is about; None if it is about a symbol, or about nothing."""
        if any(own.has(IS_NO_PRICE) for own in (*cell.labels[:1], *cell.heads)):
            return None
        if named := self._mentions([cell.cell, *cell.labels[:2]]) or self._mentions(cell.heads):
            return named[0] if named[0].is_price else None
        name = fees.name_in_row(cell.labels)
        if name and tier and not name.before(tier.excerpt).has(_A_NAME_BEFORE_A_TIER):
            name = None
        is_in_new_group = cell.group and (
            not above or cell.group.index > above.amount.excerpt.index
        )
        if above and not name and not is_in_new_group:
            return Mention(cell.cell, above.price, True)
        of_group = [
            own
            for own in self._mentions([*filter(None, [cell.group]), *cell.corner])
            if own.is_price
        ]
        is_past_the_group = above and above.tier and not is_in_new_group
        if of_group and (not name or not (is_past_the_group or _is_one_off(cell))):
            return of_group[0]
        of_caption = [own for own in self._mentions(cell.caption) if own.is_price]
        if not name and not cell.group and len({own.id for own in of_caption}) == 1:
            return of_caption[-1]
        return self._fee(name or cell.group, tier)

    def _fee(self, name: Excerpt | None, tier: Tier | None = None) -> Mention | None:
        """A price that has no other name than these words."""
        if name and tier and name.holds(tier.excerpt):
            name = name.before(tier.excerpt).stripped(" ,:(")
        if not name or not name.has(r"[^\W\d]{3}"):
            return None
        key = name.text.casefold()
        if key not in self._own_ids:
            self._own_ids[key] = self._cast.new_id(id_for(name.text))
            self._cast.add_price(
                self._own_ids[key], PriceWord(name, key, fees.as_a_name(name.text), False)
            )
        return Mention(name, self._own_ids[key], True)

    def _entered(self, subject: Mention) -> str:
        if word := self._cast.word_at(subject):
            self._cast.add_price(subject.id, word)
        return subject.id

    def _is_free(self, words: Excerpt) -> bool:
        return any(own.has(FREE_OF_VAT) for own in (words, *fees.notes_of(words, self._notes)))

    def in_sentences(self) -> Iterator[PrintedPrice]:
        for statement in self._survey.prose:
            sentence = statement.excerpt
            if sentence.has(IS_AN_EXAMPLE) or IS_AN_EXAMPLE.search(statement.heading):
                continue
            amounts = _with_shared_units(
                [own for own in amounts_in(sentence) if not self._survey.is_computed(own.excerpt)],
                sentence,
            )
            subjects = self._subjects_in(statement, amounts)
            bases = bases_of(amounts, sentence)
            tiers = list(tiers_in(sentence))
            for amount, own, basis in zip(amounts, subjects, bases, strict=True):
                clause = _clause(sentence, amount, amounts, subjects)
                unit = amount.unit.filled_from(_unit_from([clause], *tiers))
                if unit.is_energy and not amount.unit.per and amount.number.text.isdigit():
                    continue
                subject = own[-1] if own else self._unnamed(statement, amount, clause, unit)
                if (
                    subject
                    and subject.is_price
                    and unit.per != "t"
                    and len({m.id for m in own}) <= 1
                ):
                    before = sentence.before(amount.excerpt)
                    kind = _kind_in_sentence(
                        own, clause.before(amount.excerpt), sentence.after(amount.excerpt)
                    )
                    tier = _tier_of(
                        amount, [t for t in tiers if clause.holds(t.excerpt)], clause, amounts
                    )
                    is_free = self._is_free(fees.own_words(clause, amount, amounts))
                    basis = basis or (basis_named(sentence) if not any(bases) else "")
                    if not (
                        before.has(IS_NO_PRICE) and kind != "base" and not own
                    ) and not _is_a_bill(sentence, tiers):
                        yield PrintedPrice(
                            self._entered(subject),
                            amount,
                            kind,
                            basis,
                            unit,
                            tier,
                            as_of(before),
                            is_free,
                        )

    def _subjects_in(self, statement: Statement, amounts: list[Amount]) -> list[list[Mention]]:
        """Within a symbol's entry, a price's name is only a word. So is a levy's beside its price's."""
        first = next(iter(statement.mentions or statement.entry), None)
        is_of_a_symbol = (first and not first.is_price) or (
            statement.entry and not statement.entry[0].is_price
        )
        kept = []
        for own in statement.mentions:
            word, name = self._cast.word_at(own), self._cast.price_names.get(own.id)
            is_the_levy = (
                word
                and name
                and word.name.endswith(("umlage", "umlagen"))
                and name.name.endswith("preis")
            )
            if not word or not (is_of_a_symbol or is_the_levy):
                kept.append(own)
            elif is_the_levy:
                kept.append(own._replace(is_price=False))
        is_inherited = (
            not kept
            and statement.entry
            and statement.entry[0].is_price
            and self._cast.word_at(statement.entry[0])
        )
        own_entry = (
            ()
            if is_inherited and not all(own.unit.per or own.unit.time for own in amounts)
            else statement.entry
        )
        return replace(statement, mentions=tuple(kept), entry=own_entry).subjects_of(
            [own.excerpt for own in amounts]
        )

    def _unnamed(
        self, statement: Statement, amount: Amount, clause: Excerpt, unit: UnitParts
    ) -> Mention | None:
        """A line under a price's heading; or a fee."""
        sentence = without_label(statement.excerpt)
        if (unit.per or unit.time) and len(statement.section) == 1 and len(sentence.text) < 90:
            return Mention(amount.excerpt, statement.section[0], True)
        headed = self._mentions(self._survey.heading_above(sentence))
        if (unit.per or unit.time) and len(headed) == 1 and len(sentence.text) < 90:
            return headed[0]
        return self._fee(fees.name_in_sentence(sentence, amount)) if not unit.is_energy else None


def _size(cell: FigureCell) -> Tier | None:
    """A bare "2,5" or "bis 20" is a tier under a head that says of what."""
    head = next(
        (own for own in cell.corner if own.has(r"Q[np3]|q_?p|DN|m[³3]/h|Zählergröße")), None
    )
    return (
        Tier(cell.labels[0], "meter")
        if head and cell.labels and cell.labels[0].has(r"\d")
        else None
    )


def _is_one_off(cell: FigureCell) -> bool:
    return not any(
        _unit_from(
            [cell.cell, *cell.labels, *cell.heads, *filter(None, [cell.group]), *cell.corner]
        )[1:]
    )


def _unit_from(words: Sequence[Excerpt], *tiers: Tier | None) -> UnitParts:
    """The nearest words count. "bis 50.000 kWh/a" is no unit."""
    unit = UnitParts()
    for own in words:
        text = own.text
        for tier in tiers:
            text = text.replace(tier.excerpt.text, " ") if tier and tier.by else text
        found = unit_in(text)
        if unit.money and found.money and found.per and own.block.kind != "row":
            break
        is_flat = unit.money and unit.time and not unit.per
        unit = unit.filled_from(found._replace(per="") if is_flat and found.money else found)
    return unit


def _kind_in_table(cell: FigureCell, subject: Mention) -> Kind:
    near = [cell.cell, *cell.heads, *cell.labels]
    if any(
        own.has(rf"^(?:zzgl\. |\+ )?(?:\d+ ?% )?(?:{VAT})(?: \(?\d+ ?%\)?)?(?: in .*)?$")
        for own in near
    ):
        return "vat"
    is_dated_now = any(own.has(r"(?i)aktuell|\bneu|\bab \d|gültig") for own in cell.heads)
    is_a_base_table = not is_dated_now and any(
        own.has(r"^\W*\w*(?:Basis|Ausgangs)|[A-Z]P ?[0₀]") and not own.has("zugleich")
        for own in (*cell.corner, *cell.caption)
    )
    if (
        subject.tense == "base"
        or any(own.has(SAYS_BASE) or own.has(r"\b[A-Z]+ ?_?[0₀]\b(?![,.]\d)") for own in near)
        or is_a_base_table
    ):
        return "base"
    return (
        "other"
        if subject.tense == "previous" or any(own.has(SAYS_EARLIER) for own in near)
        else "current"
    )


def _kind_in_sentence(named: Sequence[Mention], before: Excerpt, after: Excerpt) -> Kind:
    tenses = {own.tense for own in named}
    is_now = before.has(r"(?i)(?:aktuell|derzeit|zurzeit|\bneu)\w*[^\d]{0,25}$")
    if ("base" in tenses or before.has(SAYS_BASE)) and not (is_now and "base" not in tenses):
        return "base"
    is_left_behind = before.has(r"\bvon (?:netto |brutto )?$") and after.has(r"^[^,;]{0,30} auf ")
    is_a_step = before.has(r"\bum (?:netto |brutto |rund )?$") or before.has(_SAYS_LATER)
    is_earlier = before.has(SAYS_EARLIER) and not before.has(
        r"(?:\bauf|jetzt|nun|künftig|neu)\b[^\d]{0,12}(?:[\d,]+[^\d]{0,25})?$"
    )
    return (
        "other" if "previous" in tenses or is_left_behind or is_a_step or is_earlier else "current"
    )


def _with_shared_units(amounts: list[Amount], sentence: Excerpt) -> list[Amount]:
    """Those with money. In "110,00 (130,90) €" and "in €/MWh 75,07 89,34", both have it."""
    figures = [own for own in amounts if own.unit.money or "," in own.number.text]
    found = []
    for amount in (own for own in figures if not own.is_percent):
        before, after = sentence.before(amount.excerpt).text, sentence.after(amount.excerpt).text
        behind = re.match(r"(?:[ (/]+[\d.]+,\d+)*\)? ?((?:€|EUR|ct)\S*)", after)
        ahead = re.search(
            r"((?:€|EUR|Euro|\b[Cc]t\b|Cent|CENT)[^\d.;]{0,45})(?:[\d.]+,\d+[ (/]*)?$", before
        )
        is_its_twin = ahead and re.search(r"\d ?$", before[: ahead.start()])
        if is_its_twin and not re.search(
            r"[(/] ?(?:netto|brutto)?:? ?$|(?:netto|brutto):? $", before
        ):
            ahead = None
        if not amount.unit.per and (shared := behind or (not amount.unit.money and ahead)):
            amount = replace(amount, unit=amount.unit.filled_from(unit_in(shared[1])))
        if amount.unit.money:
            found.append(amount)
    return found


def _clause(
    sentence: Excerpt, amount: Amount, amounts: list[Amount], subjects: list[list[Mention]]
) -> Excerpt:
    """The part of the sentence that belongs to the amount's price."""
    own = subjects[amounts.index(amount)]
    others = [
        (other, named) for other, named in zip(amounts, subjects, strict=True) if named != own
    ]
    clause = sentence
    for other, named in others:
        if other.excerpt < amount.excerpt:
            rest = sentence.after(other.excerpt)
            clause = rest.after(
                (rest.before(amount.excerpt).find_all(r"[,;]| und ") or [other.excerpt])[0]
            )
        else:
            first = min(
                other.excerpt,
                *(
                    m.excerpt
                    for m in named
                    if m.excerpt > amount.excerpt and sentence.holds(m.excerpt)
                ),
                other.excerpt,
            )
            return clause.before(first)
    return clause


def _tier_of(
    amount: Amount, tiers: list[Tier], clause: Excerpt, amounts: list[Amount]
) -> Tier | None:
    if not tiers:
        return None
    first = next(own for own in amounts if clause.holds(own.excerpt))
    before = [tier for tier in tiers if tier.excerpt < amount.excerpt]
    after = [tier for tier in tiers if tier not in before]
    return (before[-1:] if tiers[0].excerpt < first.excerpt else after[:1] or before[-1:] or tiers)[
        0
    ]


def _is_a_bill(sentence: Excerpt, tiers: list[Tier]) -> bool:
    """ "Ein Haus mit 12 kW zahlt …" works out a cost."""
    quantities = sentence.find_all(r"(?:[Bb]ei|[Mm]it) (?:\w+ ){0,3}[\d.,]+ ?[kM]Wh?\b")
    return any(not any(tier.excerpt.overlaps(own) for tier in tiers) for own in quantities)


def _of_the_first_day(found: list[PrintedPrice], first_day: date | None) -> list[PrintedPrice]:
    """Of a price's figures for several days, those count that hold on the first day."""
    if not first_day:
        return found
    current = grouped((own.price, own) for own in found if own.kind == "current")

    def holds(own: PrintedPrice) -> bool:
        days = [other.since or first_day for other in current[own.price]]
        latest = max((day for day in days if day <= first_day), default=None)
        since = own.since or first_day
        is_this_year = (
            since == date(first_day.year, 1, 1)
            and latest == first_day
            and all(other.since != first_day for other in current[own.price])
        )
        return (since == latest or is_this_year) and since.year >= first_day.year - (
            since.month > 1
        )

    return [
        own if own.kind != "current" or holds(own) else replace(own, kind="other") for own in found
    ]


def _with_bases(found: list[PrintedPrice], general: Basis) -> list[PrintedPrice]:
    """Where a figure has no mark, its twin may tell, or else a sentence about all prices."""
    alike = grouped(((own.price, own.kind, own.tier), own) for own in found)
    result = []
    for own in found:
        twins = (other for other in alike[own.price, own.kind, own.tier] if other is not own)
        basis = own.basis or next(
            filter(None, (_beside(own, twin, general) for twin in twins)), None
        )
        is_net = own.is_free_of_vat or own.kind == "base"
        result.append(replace(own, basis=basis or ("net" if is_net else general)))
    return result


def _beside(own: PrintedPrice, twin: PrintedPrice, general: Basis) -> Basis:
    """Two figures, one of them the other with VAT, need no mark."""
    pair, first = as_a_pair(own.amount, twin.amount), own.amount.excerpt < twin.amount.excerpt
    net, gross = sorted((own.amount.value, twin.amount.value), key=abs)
    distance = abs(own.amount.excerpt.index - twin.amount.excerpt.index)
    if not pair or net == gross or distance > 2:
        return ""
    rates = {entry.value for entry in statutory_tables()["vat_heat"].values if entry.value}
    is_proven = any(round_to(with_vat(net, rate), places_of(gross)) == gross for rate in rates)
    second = (twin if first else own).amount.excerpt
    is_in_brackets = general and second.whole.before(second).text.endswith("(")
    return (
        pair[0] if is_proven or (not distance and (twin.basis == pair[1] or is_in_brackets)) else ""
    )
