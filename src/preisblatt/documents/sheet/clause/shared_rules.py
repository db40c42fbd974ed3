"""The rules that several formulas share, each said once: sources, months, roles and rounding."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from datetime import date
from typing import TypeVar

from markupsafe import Markup, escape

from preisblatt.documents.sheet.clause.price_inputs import PriceInputs, networks_of, scope_of
from preisblatt.documents.sheet.clause.sources import shared_sources, source_of
from preisblatt.documents.wording import formula_html, german, nouns, phrases, sentences, windows
from preisblatt.pricing.grouping import grouped
from preisblatt.tariff.model.symbols import Symbol

T = TypeVar("T", bound=Hashable)


def shared_rules(users: Sequence[PriceInputs]) -> Markup:
    """The rules for the formulas of `users`, with a new line for each topic."""
    lines = [*map(german.as_html, _sources(users)), *rules_by_topic(users)]
    return Markup(" ").join(Markup('<span class="rule">{}</span>').format(line) for line in lines)


def rules_by_topic(users: Sequence[PriceInputs]) -> list[Markup]:
    """The sentences on months, on roles and on rounding."""
    by_window = _signs_by_rule(users, _window)
    topics = [
        [*_windows(by_window), *_base_months(users, by_window)],
        [*_roles(users)],
        [*_roundings(users)],
    ]
    return [Markup(" ").join(map(german.as_html, topic)) for topic in topics if topic]


def _signs_by_rule(
    users: Sequence[PriceInputs], rule_of: Callable[[PriceInputs, str], T | None]
) -> dict[T, list[Markup]]:
    """The signs that each rule holds for. A sign with several rules says where this one holds."""
    signs: dict[T, list[Markup]] = {}
    by_name = grouped((name, user) for user in users for name in user.symbols)
    for name, users_of_name in by_name.items():
        for rule, group in grouped((rule_of(user, name), user) for user in users_of_name).items():
            sign = formula_html.symbol(name)
            if scope := scope_of(group, users_of_name):
                sign = Markup("{} ({})").format(sign, scope)
            if rule:
                signs.setdefault(rule, []).append(sign)
    return signs


def _sources(users: Sequence[PriceInputs]) -> Iterator[Markup]:
    signs = _signs_by_rule(users, source_of)
    for source in shared_sources(users):
        yield source.sentence(phrases.SHARED_SOURCE, signs=Markup(german.listing(signs[source])))


def _about(signs: list[Markup], forms: tuple[str, str], **words: str) -> Markup:
    """The sentence in its form for one sign, or for several."""
    form = forms[0] if len(signs) == 1 else forms[1]
    return Markup(form).format(signs=Markup(german.listing(signs)), **words)


def _windows(by_window: dict[str, list[Markup]]) -> Iterator[Markup]:
    for rule, signs in by_window.items():
        yield Markup(phrases.WINDOW).format(signs=Markup(german.listing(signs)), window=rule)


def _window(inputs: PriceInputs, name: str) -> str:
    """The rule for a symbol's months, and which months that makes for this sheet."""
    symbol = inputs.symbols[name]
    if not symbol.window:
        return ""
    adjusts, first = inputs.price.adjusts, inputs.price.first_adjustment
    if first == inputs.day and (first.month, first.day) not in adjusts:
        adjusts = ()  # The months' names hold for the regular days only.
    words = windows.window(symbol, adjusts) + _quotes_taken(symbol, inputs.day)
    if inputs.first.net.adjusted:
        months = symbol.window.before(inputs.day)
        if symbol.has_key_date:
            words += ". " + phrases.CURRENT_KEY_DATE.format(day=german.day(months.start))
        else:
            words += ". " + phrases.CURRENT_MONTHS.format(months=windows.these_months(months))
    return german.unbroken(words.removesuffix("."))


def _quotes_taken(symbol: Symbol, day: date) -> str:
    series = symbol.series.on(day)
    daily = series.daily if series else None
    if daily == "all":
        return phrases.ALL_DAILY_QUOTES
    return phrases.FIRST_DAILY_QUOTE if daily == "first" else ""


def _base_months(
    users: Sequence[PriceInputs], by_window: dict[str, list[Markup]]
) -> Iterator[Markup]:
    def months_of(inputs: PriceInputs, name: str) -> str:
        period = inputs.symbols[name].base_period.on(inputs.day)
        return windows.these_months(period) if period else ""

    by_months = _signs_by_rule(users, months_of)
    follows_its_window = len(by_window) == 1 and [*by_months.values()] == [*by_window.values()]
    forms = phrases.THEIR_BASE_MONTHS if follows_its_window else phrases.BASE_MONTHS
    for months, signs in by_months.items():
        yield _about(signs, forms, months=months)


def _roles(users: Sequence[PriceInputs]) -> Iterator[Markup]:
    signs = _signs_by_rule(users, lambda inputs, name: inputs.symbols[name].role)
    fuels = signs.get("fuel", [])
    for named, forms in (
        ([*fuels, *signs.get("cost", [])], phrases.COST_ELEMENTS),
        (fuels, phrases.FUELS),
        (signs.get("market", []), phrases.MARKET_ELEMENTS),
    ):
        if named:
            yield _about(named, forms)


def _roundings(users: Sequence[PriceInputs]) -> Iterator[Markup]:
    """A sentence for each way of rounding, with all prices and symbols that it applies to."""

    def rounding_of(inputs: PriceInputs, name: str) -> str:
        stages = inputs.symbols[name].round
        return sentences.rounding(stages) if stages else ""

    signs = _signs_by_rule(users, rounding_of)
    prices = grouped((sentences.rounding(user.price.round), user) for user in users)
    for rounding in dict.fromkeys([*signs, *prices]):
        names = _price_nouns(prices.get(rounding, []))
        subjects = [escape(name) for name in names]
        is_plural = any(name.is_plural for name in names)
        if len(prices) == 1 and len(names) > 1:
            subjects, is_plural = [escape(phrases.EVERY_RESULT)], False
        if rounding in signs:
            subjects.append(_about(signs[rounding], phrases.VALUE_OF))
            is_plural |= len(signs[rounding]) > 1
        sentence = phrases.ROUNDED[1] if is_plural or len(subjects) > 1 else phrases.ROUNDED[0]
        what = Markup(german.capitalised(german.listing(subjects)))
        yield Markup(sentence).format(what=what, rounding=rounding)


def _price_nouns(users: Sequence[PriceInputs]) -> list[nouns.Noun]:
    by_price = grouped((user.id, user) for user in users).values()
    return [nouns.of_price(group[0].price).followed_by(networks_of(group)) for group in by_price]


def at_prices(users: Sequence[PriceInputs]) -> str:
    """The start of a sentence, such as "Beim Arbeitspreis (Süd) und beim Grundpreis"."""
    return german.capitalised(nouns.at_each(_price_nouns(users)))
