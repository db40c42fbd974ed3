"""What a document says of a symbol in words: its name, source, base period and window."""

import re
from collections.abc import Iterator
from datetime import date

from preisblatt.importing.claims import Claim, Reach
from preisblatt.importing.rules.signal_words import SAYS_BASE
from preisblatt.importing.rules.subjects import ClaimList, Subjects, Use
from preisblatt.importing.rules.time.days import MONTH, YEAR
from preisblatt.importing.rules.time.month_runs import runs_in
from preisblatt.importing.rules.time.windows import IN_FORCE, SPEAKS_OF_A_WINDOW, WindowSentence
from preisblatt.importing.rules.time.wordings import Wording, wordings_in
from preisblatt.importing.text.amounts import unit_in
from preisblatt.importing.text.cast import Mention
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Statement
from preisblatt.importing.text.survey import Survey
from preisblatt.importing.text.tables import head_above
from preisblatt.pricing.grouping import grouped

_FACTS = {
    "table": r"(?<![\d-])(\d{5} ?- ?0\d{3})(?!\d)",
    "code": r"\b(GP(?:09|19)?- ?(?:X ?\d{3}|\d{2,10})|CC13- ?\d{2,10}|WZ08- ?[A-Z](?:-\d\d)?"
    r"|LW[A-Z]{2}\d*)\b",
    "base_year": r"\b((?:19|20)\d\d)(?: ?= ?100\b|(?<=Basis \d{4})\)|(?<=Basisjahr \d{4})"
    r"|(?<=Basisjahr: \d{4}))",
    "url": r"((?:https?://|www[.-])[^\s<>\"()\[\]]*[\w/])",
}
_LEAD = re.compile(
    r"[ \t=:,–“-]*(?:(?:ist|bezeichnet|bedeutet|steht für|für|meint|entspricht) )?"
    r"(?:(?:[Dd](?:er|ie|as|en|em)|[Jj]eweils|[Aa]ktuelle[rs]?|[Nn]eue[rs]?) )*"
)
_END_OF_NAME = re.compile(
    r" ?[(;:\t„\"]|, | [-–] |\.(?: |$)"
    r"| (?:gemäß|gem\.|laut|lt\.?|nach|als|auf Basis|im Zeitraum|mit dem|in (?:€|EUR|ct|Prozent))\b"
    r"|(?<!ruppe)(?<!Stufe) \d| von \d"
)
_NAME_BEFORE = re.compile(r"[A-ZÄÖÜ][\w₂-]+(?:index|faktor|umlage|(?<=ifikat)s?preis)(?= \(?$)")
_NO_NAME = re.compile(r"^(?:und|wird|werden|ist|sind|gilt|bildet)\b")
_BASE_PERIOD = re.compile(r"(?:Basis|Ausgangs)(?:zeitraum|periode|monat|quartal)")
_ROLES = {
    "market": r"(?i)marktelement|wärmemarkt|w[äa]rmepreisindex|CC13-77",
    "fuel": r"(?i)brennstoff(?!emission)|erdgas|gaspreis|egix|heizöl|holz|pellet|hackschnitzel"
    r"|kohle|biomethan|biogas",
    "cost": r"(?i)lohn|löhne|verdienst|invest|instandh|kostenelement|gewerblicher Produkte",
}
_LONGEST_NAME = 9


def read_symbol_words(survey: Survey, subjects: Subjects, claims: ClaimList) -> None:
    for statement in survey.statements:
        _read_names(survey, statement, subjects, claims)
        _read_facts(statement, subjects, claims)
        _read_entry(statement, subjects, claims)
        _read_base_period(survey, statement, subjects, claims)


def _read_names(
    survey: Survey, statement: Statement, subjects: Subjects, claims: ClaimList
) -> None:
    for mention, *others in statement.groups(is_price=False):
        if mention.tense == "present" and not others:
            for claim in _names_of(mention, statement, survey):
                for use in subjects.named(statement, [mention]):
                    claims.add(use, "name", claim)


def _names_of(mention: Mention, statement: Statement, survey: Survey) -> Iterator[Claim]:
    """The noun before the symbol, or the words behind it."""
    for name in statement.excerpt.before(mention.excerpt).find_all(_NAME_BEFORE):
        yield Claim(name.text, name, Reach.SECTION)
    rest = mention.excerpt.whole.after(mention.excerpt)
    lead = _LEAD.match(rest.text)
    rest = rest.part(lead.end() if lead else 0)
    end = _END_OF_NAME.search(rest.text)
    words = rest.part(0, end.start() if end else None).find_all(r"\S+")[:_LONGEST_NAME]
    while words and words[-1].has(r"^[^A-ZÄÖÜ\d]"):
        words.pop()
    is_its_entry = mention in statement.entry
    if words and (is_its_entry or (lead and re.search("[a-z=]", lead[0]))):
        name = words[0].through(words[-1])
        if not name.has(_NO_NAME) and name.text not in survey.cast.symbols:
            reach = Reach.NAMED if is_its_entry else Reach.SECTION
            yield Claim(name.text[0].upper() + name.text[1:], name, reach)


def _read_facts(statement: Statement, subjects: Subjects, claims: ClaimList) -> None:
    sentence = statement.excerpt
    for key, pattern in _FACTS.items():
        found = [sentence.at(own, 1) for own in re.finditer(pattern, sentence.text)]
        if key == "base_year" and sentence.whole.has(r"^Basisjahr[^\t]*\t"):
            found = sentence.find_all(rf"^{YEAR}$") or found
        for fact, named in zip(found, statement.subjects_of(found, is_price=False), strict=True):
            claim = Claim(fact.text.replace(" ", ""), fact)
            for use in subjects.named(statement, named):
                claims.add(use, key, claim)
            for use in subjects.uses if key == "url" else ():
                claims.add(use, "any url", claim, Reach.DOCUMENT)
            if key == "base_year" and not named and sentence.has("Indizes|[Aa]lle|jeweils"):
                for use, _reach in subjects.symbols(statement, []):
                    claims.add(use, key, claim, Reach.DOCUMENT)


def _read_entry(statement: Statement, subjects: Subjects, claims: ClaimList) -> None:
    """A symbol's unit, its links, and its name in a table that has the symbols across its head."""
    sentence = statement.excerpt
    for words in sentence.find_all(r"\bin (?:€|EURO?|Euro|ct|Cent) ?(?:/|je |pro ) ?\w+"):
        for use in subjects.named(statement, statement.subjects_of([words])[0]):
            claims.add(use, "unit", Claim(unit_in(words.text).text, words))
    for use in subjects.named(statement, statement.entry):
        for link in sentence.block.links:
            claims.add(use, "url", Claim(link, sentence.whole))
        if sentence.start and sentence.whole.has(r"^(?:Inhalt|Reihe|Bezeichnung|Bedeutung)\t"):
            claims.add(use, "name", Claim(sentence.text, sentence))


def _is_about_base(statement: Statement, fact: Excerpt, named: list[Mention]) -> bool:
    """By the last word before it that tells, or else by the symbol's own spelling."""
    before = statement.excerpt.before(fact)
    words = [(own, True) for own in before.find_all(SAYS_BASE)]
    words += [(own, False) for own in before.find_all(r"(?i)aktuell|\bneu")]
    words += [(own.excerpt, True) for own in named if own.tense == "base" and own.excerpt < fact]
    return max(words)[1] if words else any(own.tense == "base" for own in named)


def _read_base_period(
    survey: Survey, statement: Statement, subjects: Subjects, claims: ClaimList
) -> None:
    sentence = statement.excerpt
    runs = [
        own
        for own in runs_in(sentence)
        if own.is_dated and not _is_no_period(own.excerpt, sentence)
    ]
    for run, named in zip(runs, statement.subjects_of([own.excerpt for own in runs]), strict=True):
        is_of_a_price = (
            all(own.is_price for own in named)
            if named
            else sentence.has(r"(?i)(?:basis|ausgangs)\w*preis")
        )
        is_in_a_head = sentence.block.kind == "row" and not named
        span = run.span()
        head = head_above(sentence, survey.blocks)
        is_of_the_base = _is_about_base(statement, run.excerpt, named) or (
            head and head.has(_BASE_PERIOD)
        )
        if span and is_of_the_base and not is_of_a_price and not is_in_a_head:
            for use, reach in subjects.symbols(statement, named):
                claims.add(use, "base_period", Claim(str(span), run.excerpt), reach)


def _is_no_period(words: Excerpt, sentence: Excerpt) -> bool:
    """Such as the year of "Basisjahr 2021", of "Wert für 2026", or of a date."""
    return words.text.isdigit() and sentence.before(words).has(
        r"(?:Basis(?:jahr)?:?|\d\.|BeV|[Ff]ür|[;,]) ?$"
    )


def window_sentences(
    survey: Survey, subjects: Subjects, first_day: date | None
) -> dict[Use, list[WindowSentence]]:
    return grouped(
        own for statement in survey.statements for own in _windows(statement, subjects, first_day)
    )


def _windows(
    statement: Statement, subjects: Subjects, first_day: date | None
) -> Iterator[tuple[Use, WindowSentence]]:
    sentence = statement.excerpt
    every = wordings_in(sentence, first_day)
    symbols = statement.subjects_of([own.excerpt for own in every], is_price=False)
    prices = statement.subjects_of([own.excerpt for own in every], is_price=True)
    found = [
        (whom, wording)
        for wording, named, of_prices in zip(every, symbols, prices, strict=True)
        if not _is_about_base(statement, wording.excerpt, named)
        and _may_be_a_window(statement, wording, named)
        for whom in subjects.symbols(statement, named or of_prices)
    ]
    for (use, reach), own in grouped(found).items():
        is_an_example = all(wording.is_example for wording in own)
        yield use, WindowSentence(sentence, own, every, Reach.EXAMPLE if is_an_example else reach)
    is_vague = sentence.has(SPEAKS_OF_A_WINDOW) and sentence.has(
        r"(?i)\bmonat(?:e|en)?\b|quartal|halbjahr|üblich|zuletzt|vormonat"
    )
    names_a_month = sentence.has(rf"(?<![\d.] )(?<!\.){MONTH}(?! ?\d)") and any(
        not own.is_price for own in statement.mentions
    )
    if not every and (sentence.has(IN_FORCE) or is_vague or names_a_month):
        named = statement.subjects_of([sentence.part(len(sentence.text))], is_price=False)[0]
        if not _is_about_base(statement, sentence.part(len(sentence.text)), named) and (
            named or is_vague
        ):
            for use, reach in subjects.symbols(statement, named):
                yield use, WindowSentence(sentence, [], [], reach)


def _may_be_a_window(statement: Statement, wording: Wording, named: list[Mention]) -> bool:
    """A year alone is named in many a sentence."""
    sentence = statement.excerpt
    is_in_a_table = sentence.block.kind == "row"
    if wording.is_example:
        return sentence.has(SPEAKS_OF_A_WINDOW) and (
            not is_in_a_table or wording.excerpt.has(r"bis|[-–]")
        )
    return sentence.has(SPEAKS_OF_A_WINDOW) or bool(
        named and (is_in_a_table or not wording.excerpt.has("^des (?:Liefer|Abrechnungs)"))
    )


def role_of(use: Use, subjects: Subjects, name: str) -> Claim | None:
    """What the document says expressly counts before what the name suggests."""
    words = subjects.words.get(use, [])
    said = [
        Claim(role, own)
        for role, pattern in (
            ("market", "(?i)marktelement|wärmemarkt"),
            ("fuel", r"(?i)brennstoff(?:kosten|\b)"),
            ("cost", "(?i)kostenelement"),
        )
        for own in words
        if own.has(pattern)
    ]
    about = " ".join([name, *(own.text[:160] for own in words[:2])])
    suggested = (
        Claim(role, words[0])
        for role, pattern in _ROLES.items()
        if words and re.search(pattern, about)
    )
    return (
        said[0] if said and said[0].value != "cost" else next(suggested, said[0] if said else None)
    )
