"""Whether the names in formulas lead somewhere, and never in a circle."""

from collections.abc import Iterator

from preisblatt.findings import Finding, Findings, error, suggestion
from preisblatt.i18n import _
from preisblatt.reading import limits
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.scope import BASE, Scope, Target
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms

_Key = tuple[str | None, str]  # the price whose scope it is, and a name in it


def sound_terms(terms: TariffTerms, unreadable: set[int], findings: Findings) -> TariffTerms:
    """`terms` without the prices and symbols that are faulty or rest on one that is.

    What remains can be priced, so that one run also reports the faults of the calculation.
    `unreadable` holds the id() of symbols whose series could not be read.
    """
    findings.add(*_clashes(terms))
    links = _Links(terms, unreadable, findings)
    prices = {name: price for name, price in terms.prices.items() if links.sound((name, name))}
    used = {
        id(s)
        for name, p in terms.prices.items()
        for s in links.scopes[name].symbols(p.formula).values()
    }
    # A shared symbol may use names that only the prices define, so judge it where it is used.
    symbols = {
        name: symbol
        for name, symbol in terms.symbols.items()
        if (links.readable(symbol) if id(symbol) in used else links.sound((None, name)))
    }
    for name, price in terms.prices.items():
        for own in price.symbols:
            if not links.sound((name, own)):
                prices.pop(name, None)
    while broken := [name for name in prices if _needs_dropped(name, terms, prices)]:
        prices = {name: price for name, price in prices.items() if name not in broken}
    return terms.model_copy(update={"prices": prices, "symbols": symbols})


def _needs_dropped(name: str, terms: TariffTerms, kept: dict[str, PriceDefinition]) -> bool:
    uses = Scope(terms, name).uses(kept[name].formula)
    return any(
        isinstance(target.definition, PriceDefinition) and target.id not in kept
        for _name, target in uses
    )


def _clashes(terms: TariffTerms) -> Iterator[Finding]:
    for price_id in (None, *terms.prices):
        definitions = Scope(terms, price_id).definitions
        for name, definition in definitions.items():
            owner = definitions.get(name.removesuffix(BASE))
            if name.endswith(BASE) and owner and owner.base:
                message = _(
                    "{name} is set twice: here, and as 'base' at {at}.",
                    name=name,
                    at=owner.at("base"),
                )
                yield error("duplicate-key", definition.place, message)
            if isinstance(definition, Symbol) and name in terms.prices:
                message = _("{name} is both a price and a symbol. Rename one.", name=name)
                yield error("duplicate-key", definition.place, message)


class _Links:
    def __init__(self, terms: TariffTerms, unreadable: set[int], findings: Findings) -> None:
        self.scopes = {name: Scope(terms, name) for name in (None, *terms.prices)}
        self.unreadable = unreadable
        self.findings = findings
        self.heights: dict[_Key, int | None] = {}  # None for what is unsound

    def readable(self, definition: Symbol | PriceDefinition) -> bool:
        return not definition.faulty and id(definition) not in self.unreadable

    def sound(self, key: _Key) -> bool:
        """Whether `key` and all that it uses, through prev() too, can be computed."""
        pending, seen, sound = [key], {key}, True
        while pending:
            current = pending.pop()
            sound &= self.height(current, ()) is not None
            fresh = {used for _name, used in self.edges(current)} - seen
            seen |= fresh
            pending += fresh
        return sound

    def edges(self, key: _Key) -> Iterator[tuple[Name, _Key]]:
        scope = self.scopes[key[0]]
        formula = scope.definitions[key[1]].formula
        for name in formula.names if formula else ():
            if (target := scope.find(name.name)) and not target.is_base:
                yield (
                    name,
                    (
                        target.id if isinstance(target.definition, PriceDefinition) else key[0],
                        target.id,
                    ),
                )

    def height(self, key: _Key, path: tuple[_Key, ...]) -> int | None:
        """How many formulas lie below `key` on one day."""
        formula = self.scopes[key[0]].definitions[key[1]].formula
        if key in path and formula:
            circle = " → ".join(name for _scope, name in (*path[path.index(key) :], key))
            message = _(
                "The formulas go in a circle: {circle}. For a base value write {name}_0, for the "
                "value before prev({name}).",
                circle=circle,
                name=key[1],
            )
            self.findings.add(error("circular-reference", formula.place, message))
            return None
        if key not in self.heights:
            self.heights[key] = self.measure(key, formula, path)
        return self.heights[key]

    def measure(self, key: _Key, formula: Formula | None, path: tuple[_Key, ...]) -> int | None:
        readable = self.readable(self.scopes[key[0]].definitions[key[1]])
        if not formula:
            return 0 if readable else None
        known = all([self.known(key[0], name, formula) for name in formula.names])  # noqa: C419
        below = [0]
        if len(path) <= limits.REFERENCE_DEPTH:
            heights = [self.height(k, (*path, key)) for n, k in self.edges(key) if not n.previous]
            below += [height for height in heights if height is not None]
            known &= None not in heights
        if max(len(path), *below) > limits.REFERENCE_DEPTH:
            message = _(
                "Formulas may build on each other {n} times at most.", n=limits.REFERENCE_DEPTH
            )
            self.findings.add(error("too-large", formula.place, message))
            return None
        return max(below) + 1 if known and readable else None

    def known(self, price_id: str | None, name: Name, formula: Formula) -> bool:
        scope = self.scopes[price_id]
        if not (target := scope.find(name.name)):
            names = [
                *scope.definitions,
                *(n + BASE for n, definition in scope.definitions.items() if definition.base),
            ]
            message = _(
                "{name} is not defined under 'symbols' or 'prices'. {hint}",
                name=name.name,
                hint=suggestion(name.name, names),
            )
            self.findings.add(error("unknown-symbol", formula.place, message))
            return False
        if problem := _misuse(name, target, price_id):
            self.findings.add(error("bad-value", formula.place, problem))
        return not problem and self.readable(target.definition)


def _misuse(name: Name, target: Target, price_id: str | None) -> str | None:
    if name.previous and target.is_base:
        return _("prev() takes a price or a symbol, not a base value.")
    if (
        isinstance(target.definition, PriceDefinition)
        and target.definition.rows
        and target.id != price_id
    ):
        return _("{name} is a table of rows, so another formula cannot use it.", name=target.id)
    return None
