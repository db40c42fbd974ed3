"""Whether the names in formulas lead somewhere, and never in a circle."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from preisblatt.findings import Finding, Findings, error, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.tariff.formula.meant_names import meanings_of
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tokens import two_readings
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.key_advice import on_two_bases
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import Scope, Target
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms


class _Node(NamedTuple):
    """A price or symbol, as the formula of the price `scope` sees it."""

    scope: str | None
    name: str


def sound_terms(terms: TariffTerms, unreadable: set[Symbol], findings: Findings) -> TariffTerms:
    """`terms` without the prices and symbols that are faulty or rest on one that is.

    What remains can be priced, so that one run also reports the faults of the calculation.
    `unreadable` holds the symbols whose series could not be read.
    """
    findings.add(*_clashes(terms))
    links = _FormulaLinks(terms, unreadable, findings)
    prices = {name: price for name, price in terms.prices.items() if links.sound(_Node(name, name))}
    symbols = _sound_shared_symbols(terms, links)
    for name, price in terms.prices.items():
        for own in price.symbols:
            if not links.sound(_Node(name, own)):
                prices.pop(name, None)
    for name in list(prices):
        if lacking := list(_lacking_gaps(terms, name)):
            findings.add(*lacking)
            del prices[name]
    while broken := [name for name in prices if _needs_dropped(name, terms, prices)]:
        prices = {name: price for name, price in prices.items() if name not in broken}
    return terms.with_entries(prices, symbols)


def _sound_shared_symbols(terms: TariffTerms, links: "_FormulaLinks") -> dict[str, Symbol]:
    used: set[Symbol] = set()
    for name, price in terms.prices.items():
        used.update(links.terms.scope(name).symbols(price.formula).values())
    sound = {}
    for name, symbol in terms.symbols.items():
        # A shared symbol may use names that only the prices define, so judge it where it is used.
        is_sound = links.readable(symbol) if symbol in used else links.sound(_Node(None, name))
        if is_sound:
            sound[name] = symbol
    return sound


def _lacking_gaps(terms: TariffTerms, price_id: str) -> Iterator[Finding]:
    """Where a window has its gaps by day, it must have one for each of the price's adjustments."""
    for name, symbol in terms.symbols_of(price_id).items():
        if symbol.window and symbol.window.days:
            for month, day in sorted({*terms.prices[price_id].adjusts} - {*symbol.window.days}):
                message = _("gap-lacks-day", price=price_id, name=name, day=f"{day:02}.{month:02}.")
                yield error("window-mismatch", symbol.at("window"), message)


def _needs_dropped(name: str, terms: TariffTerms, kept: dict[str, PriceDefinition]) -> bool:
    """Whether the price's formula uses a price that was not kept."""
    uses = terms.uses(name)
    return any(
        isinstance(target.definition, PriceDefinition) and target.id not in kept
        for _name, target in uses
    )


def _clashes(terms: TariffTerms) -> Iterator[Finding]:
    """Names that are defined twice: as symbol and base value, or as symbol and price."""
    for price_id in (None, *terms.prices):
        definitions = terms.scope(price_id).definitions
        for name, definition in definitions.items():
            owner = definitions.get(name.removesuffix(BASE))
            if name.endswith(BASE) and owner and owner.base:
                message = _("base-set-twice", name=name, at=owner.at("base"))
                yield error("duplicate-key", definition.place, message + on_two_bases())
            if isinstance(definition, Symbol) and name in terms.prices:
                message = _("price-and-symbol-alike", name=name)
                yield error("duplicate-key", definition.place, message)


class _FormulaLinks:
    """Which formula uses which price or symbol, in one network."""

    def __init__(self, terms: TariffTerms, unreadable: set[Symbol], findings: Findings) -> None:
        self.terms = terms
        self.unreadable = unreadable
        self.findings = findings
        self.heights: dict[_Node, int | None] = {}  # None for what is unsound

    def readable(self, definition: Symbol | PriceDefinition) -> bool:
        return not definition.faulty and definition not in self.unreadable

    def sound(self, key: _Node) -> bool:
        """Whether `key` and all that it uses, through prev() too, can be computed."""
        pending, seen, sound = [key], {key}, True
        while pending:
            current = pending.pop()
            sound &= self.height(current, ()) is not None
            fresh = {used for _name, used in self.edges(current)} - seen
            seen |= fresh
            pending += fresh
        return sound

    def edges(self, key: _Node) -> Iterator[tuple[Name, _Node]]:
        """Each name in the formula of `key`, with the price or symbol that it leads to."""
        scope = self.terms.scope(key.scope)
        formula = scope.definitions[key.name].formula
        if not formula:
            return
        for name in formula.names:
            target = scope.find(name.name)
            if not target or target.is_base:
                continue
            if isinstance(target.definition, PriceDefinition):
                yield name, _Node(target.id, target.id)
            else:
                yield name, _Node(key.scope, target.id)

    def height(self, key: _Node, path: tuple[_Node, ...]) -> int | None:
        """How many formulas lie below `key` on one day."""
        formula = self.terms.scope(key.scope).definitions[key.name].formula
        if key in path and formula:
            circle = " → ".join(name for _scope, name in (*path[path.index(key) :], key))
            message = _("formulas-in-a-circle", circle=circle, name=key.name)
            self.findings.add(error("circular-reference", formula.place, message))
            return None
        if key not in self.heights:
            self.heights[key] = self.measure(key, formula, path)
        return self.heights[key]

    def measure(self, key: _Node, formula: Formula | None, path: tuple[_Node, ...]) -> int | None:
        """The height of `key`, computed for the first time."""
        readable = self.readable(self.terms.scope(key.scope).definitions[key.name])
        if not formula:
            return 0 if readable else None
        # A list, so that every unknown name is reported and not only the first.
        known = [self.known(key.scope, name, formula) for name in formula.names]
        known.append(self.is_its_own(key, formula))
        heights = []
        if len(path) <= limits.REFERENCE_DEPTH:
            same_day = [used for name, used in self.edges(key) if not name.previous]
            heights = [self.height(used, (*path, key)) for used in same_day]
        highest = max((height for height in heights if height is not None), default=0)
        if max(len(path), highest) > limits.REFERENCE_DEPTH:
            message = _("formulas-nested-too-deep", n=limits.REFERENCE_DEPTH)
            self.findings.add(error("too-large", formula.place, message))
            return None
        if readable and all(known) and None not in heights:
            return highest + 1
        return None

    def is_its_own(self, key: _Node, formula: Formula) -> bool:
        """`AP = …` may have been pasted under GP. A name that the file lacks says nothing."""
        meanings = meanings_of(Name(formula.left), self.terms.scope(key.scope).definitions)
        if not meanings or Name(key.name) in meanings:
            return True
        message = _("formula-of-another", left=formula.left, name=key.name)
        self.findings.add(error("formula-syntax", formula.place, message))
        return False

    def known(self, price_id: str | None, name: Name, formula: Formula) -> bool:
        """Whether `name` means something that this formula may use; reports it if not."""
        scope = self.terms.scope(price_id)
        if len(meanings := meanings_of(name, scope.definitions)) > 1:
            first, second, *_more = map(str, meanings)
            self.findings.add(*two_readings(name.name, first, second, formula.place).findings)
            return False
        if not (target := scope.find(name.name)):
            message = _("name-not-defined", name=name.name, hint=_meant(name.name, scope))
            self.findings.add(error("unknown-symbol", formula.place, message))
            return False
        if problem := _misuse(name, target, price_id):
            self.findings.add(error("bad-value", formula.place, problem))
        return not problem and self.readable(target.definition)


def _meant(name: str, scope: Scope) -> Message:
    """The hint for an unknown name. One that ends like a base value must not lead to L/L."""
    bases = [key + BASE for key, definition in scope.definitions.items() if definition.base]
    as_base = re.sub("_?[0oO]+$", BASE, name)
    if (
        as_base.endswith(BASE)
        and bases
        and name.casefold() not in map(str.casefold, scope.definitions)
    ):
        return suggestion(as_base, bases)
    return suggestion(name, [*scope.definitions, *bases])


def _misuse(name: Name, target: Target, price_id: str | None) -> Message | None:
    if name.previous and target.is_base:
        return _("prev-of-a-base")
    if (
        isinstance(target.definition, PriceDefinition)
        and target.definition.rows
        and target.id != price_id
    ):
        return _("table-used-in-formula", name=target.id)
    return None
