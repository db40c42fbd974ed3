"""A base of 0 where it cannot be meant. Pricing finds it only once the index values are in."""

from collections.abc import Iterator

from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Expression, Name, Product, walk
from preisblatt.tariff.loading.editions import every_terms
from preisblatt.tariff.loading.loader import LoadedTariff


def zero_bases(tariff: LoadedTariff) -> Iterator[Finding]:
    """A base that a formula divides by, or a base price that its whole formula multiplies."""
    for terms in every_terms(tariff.editions):
        for price_id, price in terms.prices.items():
            if not price.formula:
                continue
            scope = terms.scope(price_id)
            derived = [own.formula for own in terms.symbols_of(price_id).values() if own.formula]
            nodes = [node for formula in (price.formula, *derived) for node in walk(formula.root)]
            names = [name for node in nodes for name in _parts(node, "/")]
            names += [name for name in _parts(price.formula.root, "*") if name == price_id + BASE]
            for target in filter(None, map(scope.find, names)):
                for entry in target.definition.base if target.is_base else ():
                    if not entry.value:
                        message = _("base-is-zero", name=target.definition.name or target.id)
                        yield error("bad-value", entry.place, message)


def _parts(node: Expression, operator: str) -> list[str]:
    parts = node.parts if isinstance(node, Product) else ()
    return [part.name for sign, part in parts if sign == operator and isinstance(part, Name)]
