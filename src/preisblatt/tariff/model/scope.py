"""What a name means in a price's formula."""

from collections.abc import Iterator
from dataclasses import dataclass

from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Formula, Name
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.model.symbols import Symbol


@dataclass(frozen=True, eq=False)
class Target:
    """A symbol or price, or its base. `id` is without the `_0`."""

    id: str
    definition: Symbol | PriceDefinition
    is_base: bool = False


class Scope:
    """The prices and symbols that one price's formula can name.

    A price's own symbols hide the tariff's, also inside the tariff's derived symbols.
    """

    def __init__(
        self, definitions: dict[str, Symbol | PriceDefinition], price_id: str | None
    ) -> None:
        self.definitions = definitions
        self.price_id = price_id

    def find(self, name: str) -> Target | None:
        if name in self.definitions:
            return Target(name, self.definitions[name])
        if (stem := name.removesuffix(BASE)) in self.definitions:
            return Target(stem, self.definitions[stem], is_base=True)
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
                if (
                    isinstance(target.definition, Symbol)
                    and target.definition.formula
                    and not target.is_base
                ):
                    pending += target.definition.formula.names

    def looks_back(self, formula: Formula | None) -> bool:
        """Whether the formula, or a derived symbol in it, uses prev()."""
        return any(name.previous for name, _target in self.uses(formula))

    def symbols(self, formula: Formula | None) -> dict[str, Symbol]:
        return {
            t.id: t.definition
            for _name, t in self.uses(formula)
            if isinstance(t.definition, Symbol)
        }
