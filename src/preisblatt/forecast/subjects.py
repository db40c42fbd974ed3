"""How an assumption names what it is about: `G`, or more exactly `GP.G`, `GP.2` or `G.nord`."""

from collections.abc import Iterator, Sequence

from preisblatt.forecast.overlay import Holder, OpenValue
from preisblatt.pricing.grouping import grouped
from preisblatt.tariff.loading.loader import LoadedTariff


def names_for(tariff: LoadedTariff, holder: Holder) -> list[str]:
    """The most general comes first. A bare id means the tariff's symbol, if it has one."""
    row = "" if holder.row is None else str(holder.row + 1)
    exact = ".".join(filter(None, (holder.price, holder.symbol, row)))
    bare = holder.symbol or holder.price or ""
    shared = tariff.edition_on(holder.edition).networks[holder.network].symbols
    names = [exact] if bare in shared else list(dict.fromkeys([bare, exact]))
    return names + [f"{name}.{holder.network}" for name in names if holder.network]


def subjects_of(tariff: LoadedTariff) -> list[str]:
    """All that a guess may name. A price without a formula can lack its figure too."""
    return list(dict.fromkeys(name for own in _holders(tariff) for name in names_for(tariff, own)))


def _holders(tariff: LoadedTariff) -> Iterator[Holder]:
    for edition in tariff.editions:
        for network, terms in edition.networks.items():
            at = edition.start, network
            yield from (Holder(*at, None, name) for name in terms.symbols)
            for price_id, price in terms.prices.items():
                yield from (Holder(*at, price_id, name) for name in price.symbols)
                yield from (Holder(*at, price_id, row=row) for row in price.row_indices)


def by_subject(tariff: LoadedTariff, values: Sequence[OpenValue]) -> dict[str, list[OpenValue]]:
    """Each value under the most general name for which one figure can serve."""
    covered = grouped((name, own) for own in values for name in names_for(tariff, own.holder))

    def subject_of(value: OpenValue) -> str:
        names = names_for(tariff, value.holder)
        return next((name for name in names if _are_alike(covered[name])), names[-1])

    return grouped((subject_of(value), value) for value in values)


def _are_alike(values: list[OpenValue]) -> bool:
    lasts = grouped((value.when, value.last) for value in values)
    has_one_name = len({value.name for value in values}) == 1
    return has_one_name and all(len(set(own)) == 1 for own in lasts.values())
