"""Why a yearly cost changes, as a household would say it: "weil Erdgas teurer geworden ist"."""

import re
from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from preisblatt.documents.wording import german, nouns, who_pays
from preisblatt.pricing.costs.cost_causes import CostCause, CostChange
from preisblatt.pricing.exact import difference, product, total
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.causes import Contribution
from preisblatt.tariff.model.symbols import Symbol

_DIFFERENCE = "{who} {yearly} {more} im Jahr, das sind {monthly} im Monat."
_NO_DIFFERENCE = "{who} im Jahr so viel wie bisher."
_CANCELS_OUT = "Die Änderungen gleichen sich aus."
_PLAIN = "Die Kosten {move}, weil {causes}."
_DUE_TO = "Das liegt {extent}daran, dass {causes}."
_PLAIN_AGAINST = "Obwohl {against}, {move} die Kosten, weil {causes}."
_AGAINST = "Die Kosten {move}, obwohl {against}."
_BY_OLD_CLAUSE = "Auch nach der bisherigen Klausel wären die Kosten {moved}."
_NEW_CLAUSE = "Die neue Klausel {effect} {the_move}."

# What follows "weil" or "dass".
_BECAUSE = {
    "price": "{price} {moves}",
    "credit": "{price} {credit_is} {turns_out}",
    "set_anew": "{price} neu festgesetzt {is_}",
    "waiver": "wir {at_price} auf einen Teil des Preises verzichten",
    "other_waiver": "unser Verzicht {at_price} {credit_is} ausfällt als bisher",
    "waiver_ends": "unser Verzicht {at_price} endet",
    "new_base": "{at_price} ein neuer Basispreis gilt",
    "first_formula": "{at_price} erstmals die Formel gilt",
    "formula_again": "{at_price} wieder die Formel gilt und nicht mehr der festgesetzte Preis",
    "started": "{price} {joins}",
    "ended": "{price} {ends}",
    "clause": "wir die Preisänderungsklausel ändern",
    "clause_and_inputs": "wir die Preise jetzt nach einer neuen Klausel berechnen",
    "terms": "wir {at_price} die Bedingungen ändern",
    "limits": "wir {at_price} die Grenzen der Stufen ändern",
    "interplay": "mehrere Werte der Formel zusammenwirken",
    "vat": "die Umsatzsteuer von {old} % auf {new} % {moves}",
    "rounding": "die Preise gerundet werden",
}
# Only of these does a reader expect a direction, which "obwohl" can contradict.
_WITH_A_DIRECTION = ("input", "price", "credit", "started", "ended", "vat")
# An amendment may have brought these, so beside them the old clause's own effect is unknown.
_PERHAPS_AMENDED = (
    "started",
    "ended",
    "terms",
    "limits",
    "set_anew",
    "waiver",
    "other_waiver",
    "price",
    "credit",
    "clause_and_inputs",
)
_LABELS = {
    "price": "{price}",
    "credit": "{price}",
    "set_anew": "{price}: neu festgesetzt",
    "waiver": "{price}: unser Verzicht",
    "other_waiver": "{price}: Änderung unseres Verzichts",
    "waiver_ends": "{price}: Ende unseres Verzichts",
    "new_base": "{price}: neuer Basispreis",
    "first_formula": "{price}: erstmals nach der Formel",
    "formula_again": "{price}: wieder nach der Formel",
    "started": "{price} {joins}",
    "ended": "{price} {ends}",
    "clause": "Neue Klausel",
    "clause_and_inputs": "Neue Klausel und Indexwerte zusammen",
    "terms": "{price}: neue Bedingungen",
    "limits": "{price}: neue Grenzen der Stufen",
    "interplay": "Zusammenwirken mehrerer Werte",
    "vat": "Umsatzsteuer",
    "rounding": "Rundung",
}

# What an index stands for, where its name leaves no doubt.
_GOODS = "Erdgas|Gas|Biogas|Biomethan|Flüssiggas|Heizöl|Strom|Holz|Kohle|Steinkohle|Braunkohle"
_PLURAL_GOODS = "Pellets?|Holzpellets?|Hackschnitzel|Holzhackschnitzel|Investitionsgüter"
_GOOD = rf"(?P<good>{_GOODS}|{_PLURAL_GOODS})"
_PRICE_OF_A_GOOD = (
    re.compile(rf"{_GOOD}(-?([Pp]reis|[Ii]ndex|[Pp]reisindex))?"),
    re.compile(
        rf"(Börsenpreis|Preis|(Erzeugerpreisi|Preisi|I)ndex)( für)? {_GOOD}( (im|in|bei) .*)?"
    ),
)
_NO_PRICE = re.compile("[Aa]nteil|[Mm]enge|[Ee]insatz|Gewicht")
_LEVELS = {
    "die Löhne": re.compile("Lohn|Löhne|(Tarif)?[Ll]ohnindex|Stundenlohn|Tariflohn"),
    "die Preise am Wärmemarkt": re.compile("Wärme(preis|markt)index"),
}
_NEW_FORMULAS = CostCause("clause_and_inputs")


def summary(who: str, change: CostChange) -> str:
    """How much more or less, and on a new line why. `who` is like "Sie zahlen"."""
    if not change.yearly:
        cancels = any(cause.kind != "rounding" for cause in change.causes)
        return _NO_DIFFERENCE.format(who=who) + (f"\n{_CANCELS_OUT}" if cancels else "")
    amounts = _DIFFERENCE.format(
        who=who,
        yearly=german.amount(change.yearly.copy_abs(), "€"),
        more="mehr" if change.yearly > 0 else "weniger",
        monthly=german.amount(change.monthly.copy_abs(), "€"),
    )
    return f"{amounts}\n{_reason(change)}"


def _reason(change: CostChange) -> str:
    rises = change.yearly > 0
    causes = _netted(change.causes)
    clause = next((cause for cause in causes if cause.kind == "clause"), None)
    if clause and next(iter(_by_size(causes, rises))).kind == "input":
        return _across_clauses(causes, clause, change.yearly)
    return _sentence(causes, rises)


def _sentence(causes: Mapping[CostCause, Decimal], rises: bool) -> str:
    move = "steigen" if rises else "sinken"
    along, against = _by_size(causes, rises), _by_size(causes, not rises)
    # A cause in the other direction is worth naming from a quarter of the main one.
    strongest = next(iter(against), None)
    is_strong = strongest and product(against[strongest], Decimal(4)) >= max(along.values())
    named, extent = _main_causes(along, rises)
    if strongest and is_strong and _acts_as_expected(strongest, not rises):
        words = _because(strongest, not rises)
        if not extent:
            return _PLAIN_AGAINST.format(against=words, move=move, causes=named)
        return f"{_AGAINST.format(against=words, move=move)} {_due_to(along, rises)}"
    return _due_to(along, rises) if extent else _PLAIN.format(move=move, causes=named)


def _across_clauses(causes: Mapping[CostCause, Decimal], clause: CostCause, yearly: Decimal) -> str:
    """The reason where an input leads, which the new clause may not follow at all."""
    rises, by_old_clause = yearly > 0, difference(yearly, causes[clause])
    if any(cause.kind in _PERHAPS_AMENDED for cause in causes):
        of_formulas = [c for c in causes if c.kind.startswith(("input", "interplay", "clause"))]
        others = {cause: euros for cause, euros in causes.items() if cause not in of_formulas}
        return _sentence(others | {_NEW_FORMULAS: total(causes[c] for c in of_formulas)}, rises)
    if not by_old_clause or (by_old_clause > 0) != rises:
        return _sentence({clause: yearly}, rises)
    along = _by_size(causes, rises)
    effect = "verstärkt" if along.pop(clause, None) else "verringert"
    sentences = [
        _BY_OLD_CLAUSE.format(moved="gestiegen" if rises else "gesunken"),
        _due_to(along, rises),
        _NEW_CLAUSE.format(effect=effect, the_move="den Anstieg" if rises else "den Rückgang"),
    ]
    return " ".join(sentences)


def _netted(causes: Mapping[CostCause, Decimal]) -> dict[CostCause, Decimal]:
    """One cause for each thing that a reader knows by one name, such as two gas indices."""
    netted = {}
    for group in grouped((_subject(cause), cause) for cause in causes).values():
        leader, euros = group[0], causes[group[0]]
        if len(group) > 1:
            euros = total(causes[cause] for cause in group)
            leader = (max if euros > 0 else min)(group, key=causes.__getitem__)
        netted[leader] = euros
    return netted


def _acts_as_expected(cause: CostCause, raises_cost: bool) -> bool:
    """False too for an input that a formula subtracts, which lowers the cost as it rises."""
    if cause.kind == "input":
        contribution = cause.contributions[0]
        return _has_a_trend(contribution) and (contribution.trend > 0) == raises_cost
    return cause.kind in _WITH_A_DIRECTION


def _by_size(causes: Mapping[CostCause, Decimal], rises: bool) -> dict[CostCause, Decimal]:
    """The causes that push one way, the largest first. Rounding counts only by itself."""
    sizes = {c: euros.copy_abs() for c, euros in causes.items() if euros and (euros > 0) == rises}
    real = [cause for cause in sizes if cause.kind != "rounding"] or sizes
    return {cause: sizes[cause] for cause in sorted(real, key=sizes.__getitem__, reverse=True)}


def _due_to(along: Mapping[CostCause, Decimal], rises: bool) -> str:
    named, extent = _main_causes(along, rises, "dass")
    return _DUE_TO.format(extent=f"{extent} ".lstrip(), causes=named)


def _main_causes(
    along: Mapping[CostCause, Decimal], rises: bool, conjunction: str = "weil"
) -> tuple[str, str]:
    """The main cause, or two where one is not more than half of all that pushes this way.

    The second text says how much of it they explain, unless they explain it all.
    """
    causes, sizes = list(along), list(along.values())
    count = 1 if sizes[0] > total(sizes[1:]) else 2
    reasons = list(dict.fromkeys(_because(cause, rises) for cause in causes[:count]))
    is_long = " und " in reasons[0] or "," in reasons[0]
    named = (f", und {conjunction} " if is_long else " und ").join(reasons)
    if len(causes) <= count:
        return named, ""
    return named, "vor allem" if total(sizes[:count]) > total(sizes[count:]) else "unter anderem"


@lru_cache(1024)
def _because(cause: CostCause, raises_cost: bool) -> str:
    if cause.kind == "input":
        return german.unbroken(_input_moved(cause.contributions[0]))
    return german.unbroken(_BECAUSE[cause.kind].format(**_words(cause, raises_cost)))


def _words(cause: CostCause, raises_cost: bool) -> dict[str, object]:
    """What the phrases for a cause may put in."""
    singular, plural = ("steigt", "steigen") if raises_cost else ("sinkt", "sinken")
    if cause.rates:
        old, new = cause.rates
        return {"old": old, "new": new, "moves": "erhöht wird" if new > old else "gesenkt wird"}
    if not cause.price:
        return {}
    noun = nouns.of_price(cause.price)
    return {
        "price": noun,
        "at_price": noun.after_bei,
        "moves": noun.verb(singular, plural),
        "credit_is": "geringer" if raises_cost else "höher",
        "turns_out": noun.verb("ausfällt", "ausfallen"),
        "is_": noun.verb("wird", "werden"),
        "joins": noun.verb("hinzukommt", "hinzukommen"),
        "ends": noun.verb("entfällt", "entfallen"),
    }


@lru_cache(1024)
def _subject(cause: CostCause) -> object:
    if cause.kind != "input":
        return cause
    first = cause.contributions[0]
    return _good(first).replace("Erdgas", "Gas") or _level(first) or _noun(first)


def _input_moved(contribution: Contribution) -> str:
    """How the input itself moved. One that a formula subtracts can fall and raise the price."""
    noun = _noun(contribution)
    if contribution.stands_for_several:
        return f"sich {noun} geändert {noun.verb('hat', 'haben')}"
    if not _has_a_trend(contribution):
        return f"{noun.after_bei} ein neuer Basiswert gilt"
    moved, dearer = ("gestiegen", "teurer") if contribution.trend > 0 else ("gesunken", "günstiger")
    if contribution.bases:
        return f"{noun} gegenüber dem Basiswert {moved} {noun.verb('ist', 'sind')}"
    if good := _good(contribution):
        return f"{good} {dearer} geworden {'sind' if re.fullmatch(_PLURAL_GOODS, good) else 'ist'}"
    if level := _level(contribution):
        return f"{level} {moved} sind"
    return f"{noun} {moved} {noun.verb('ist', 'sind')}"


def _has_a_trend(contribution: Contribution) -> bool:
    is_one_value = not contribution.new.target.is_base and not contribution.stands_for_several
    return is_one_value and bool(contribution.trend) and not _is_moved_by_its_base(contribution)


def _is_moved_by_its_base(contribution: Contribution) -> bool:
    """An index that falls has not risen because its base value was lowered, unless rebased."""
    old, new = contribution.old, contribution.new
    if not contribution.bases or new.has_other_base_year_on(old.day):
        return False
    return (new.value > old.value) - (new.value < old.value) != contribution.trend


def _noun(contribution: Contribution) -> nouns.Noun:
    definition = contribution.new.target.definition
    if isinstance(definition, Symbol):
        return nouns.of_symbol(input_name(contribution))
    return nouns.of_price(definition)


def _good(contribution: Contribution) -> str:
    """The good whose price an input is. "Biomethan" alone could as well be its share."""
    symbol, name = contribution.new.symbol, input_name(contribution)
    found = next(filter(None, (pattern.fullmatch(name) for pattern in _PRICE_OF_A_GOOD)), None)
    if not found or not symbol:
        return ""
    if name == found["good"]:
        is_a_price = re.search("€|ct", symbol.unit) if symbol.unit else symbol.base
        if not is_a_price or _NO_PRICE.search(symbol.description or ""):
            return ""
    return re.sub("(?<=ellet)$", "s", found["good"])


def _level(contribution: Contribution) -> str:
    name = input_name(contribution)
    return next((level for level, pattern in _LEVELS.items() if pattern.fullmatch(name)), "")


def input_name(contribution: Contribution) -> str:
    """An input's name. "Erzeugerpreisindex" alone says nothing, so a plain "für …" is added."""
    target = contribution.new.target
    name = german.single_spaced(target.definition.name or target.id)
    if isinstance(target.definition, Symbol) and " " not in name and name.endswith("preisindex"):
        description = german.single_spaced(target.definition.description or "")
        if re.fullmatch(r"für [\w ]{1,60}", description):
            return f"{name} {description}"
    return name


def label(cause: CostCause) -> str:
    """A cause other than an input, as a table names it."""
    if not cause.price:
        return _LABELS[cause.kind]
    noun = nouns.of_price(cause.price)
    return _LABELS[cause.kind].format(
        price=who_pays.price_name(cause.price),
        joins=noun.verb("kommt hinzu", "kommen hinzu"),
        ends=noun.verb("entfällt", "entfallen"),
    )
