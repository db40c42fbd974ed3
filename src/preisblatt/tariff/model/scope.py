"""What a name means in a price's formula."""

from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.prices import Price
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import Terms

BASE = "_0"


@dataclass(frozen=True, eq=False)
class Target:
    """A symbol or price, or its base. `id` is without the `_0`."""

    id: str
    part: Symbol | Price
    is_base: bool = False


class Scope:
    """A price's own symbols hide the tariff's, also inside the tariff's derived symbols."""

    def __init__(self, terms: Terms, price_id: str | None = None) -> None:
        own = terms.prices[price_id].symbols if price_id else {}
        self.price_id = price_id
        self.parts: dict[str, Symbol | Price] = {**terms.prices, **terms.symbols, **own}

    def find(self, name: str) -> Target | None:
        if name in self.parts:
            return Target(name, self.parts[name])
        if (stem := name.removesuffix(BASE)) in self.parts:
            return Target(stem, self.parts[stem], is_base=True)
        return None

    def __getitem__(self, name: str) -> Target:
        target = self.find(name)
        assert target, "the loader has checked every name"
        return target

    def uses(self, formula: Formula | None) -> Iterator[tuple[Name, Target]]:
        """The names in `formula` and in the derived symbols below it, each once."""
        pending, seen = list(formula.names if formula else ()), set()
        while pending:
            name = pending.pop(0)
            if name not in seen and (target := self.find(name.name)):
                seen.add(name)
                yield name, target
                if isinstance(target.part, Symbol) and target.part.formula and not target.is_base:
                    pending += target.part.formula.names

    def looks_back(self, formula: Formula | None) -> bool:
        return any(name.previous for name, _target in self.uses(formula))

    def symbols(self, formula: Formula | None) -> dict[str, Symbol]:
        return {t.id: t.part for _name, t in self.uses(formula) if isinstance(t.part, Symbol)}
