"""The tariff's YAML as it holds for one special contract."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from preisblatt.findings import Findings, Place, error, fault
from preisblatt.i18n import _
from preisblatt.reading.dates import DAY, find_date
from preisblatt.reading.yaml_tree import Map, Node, Text
from preisblatt.tariff.changes.edits import Edit, Keys, Value, children_of, lay_over, value_at
from preisblatt.tariff.contracts.contract import Contract, ContractColumn, ContractKey
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff


def first_day_of(tariff: LoadedTariff, contract: Contract) -> date:
    return max(tariff.terms.valid_from, contract.first_day or date.min)


def contract_tree(tariff: LoadedTariff, contract: Contract) -> Map:
    """The terms of its first day with the later amendments, and its own values in both."""
    first, place = first_day_of(tariff, contract), contract.place
    _require_every_value(tariff, contract, first)
    amendments = dict(children_of(tariff.tree.get("amendments")))
    later = {str(key): own for key, own in amendments.items() if _day(key) > first}
    own_terms: dict[str, Value | None] = {
        "amendments": later or None,
        "contracts": None,
        "valid_from": str(first),
        "public": "false",
        "title": f"{tariff.terms.title}, Sondervertrag {contract.number}",
    }
    edits = [Edit((key,), value, place) for key, value in own_terms.items()]
    tree = lay_over(tariff.edition_on(first).as_written.node, edits)
    for key in contract.keys:
        tree = lay_over(tree, _own_values(tree, contract, key, first))
    return lay_over(tree, _chains_begun_anew(tree, contract, tariff.edition_on(first)))


def days_of_change(tariff: LoadedTariff, key: ContractKey) -> list[date]:
    """The days on which the tariff gives this key another value, by date or by an amendment."""

    def on(day: date) -> tuple[object, ...] | None:
        edition = tariff.edition_on(day).as_written
        if not key.way_in(edition.node):
            return None
        # A row with other limits is another row.
        price = edition.prices.get(key.price or "") if key.row is not None else None
        return _in_force(key.value_in(edition.node), day), price and price.purpose(key.row)

    days = {edition.start for edition in tariff.editions[1:]}
    days.update(*(_days_in(key.value_in(own.as_written.node)) for own in tariff.editions))
    both = ((day, on(day - DAY), on(day)) for day in sorted(days))
    return [day for day, old, new in both if old and new and old != new]


def _in_force(node: Node | None, day: date) -> object:
    if not isinstance(node, Map):
        return node
    if dated := {own: inner for key, inner in node.items() if (own := find_date(key))}:
        return _in_force(dated[max((own for own in dated if own <= day), default=min(dated))], day)
    return {key: _in_force(inner, day) for key, inner in node.items()}


def _days_in(node: Node | None) -> list[date]:
    """Of a value that is given by date, perhaps for each network."""
    days: set[date] = set()
    for key, inner in children_of(node):
        days.update(filter(None, [find_date(str(key))]), _days_in(inner))
    return sorted(days)


def _day(key: object) -> date:
    return find_date(str(key)) or date.min


def _require_every_value(tariff: LoadedTariff, contract: Contract, first: date) -> None:
    """After a rebasing or an amendment, neither the tariff's value nor the old own one will do."""
    findings = Findings()
    for key in contract.keys:
        own = contract.values_of(key)
        lacking = [day for day in days_of_change(tariff, key) if day > first and day not in own]
        for day in lacking:
            column = str(ContractColumn(key, day))
            message = _("contract-lacks-later-value", key=str(key), day=day, column=column)
            findings.add(error("missing-value", contract.place, message))
        if min(own) > first:
            message = _("contract-lacks-first-value", key=str(key), day=min(own))
            findings.add(error("missing-value", contract.place, message))
    findings.raise_errors()


def _own_values(tree: Map, contract: Contract, key: ContractKey, first: date) -> Iterator[Edit]:
    """For the first terms, and for each amendment that would else take the value away."""
    places: list[tuple[date, Keys]] = [(first, way) for way in [key.way_in(tree)] if way]
    for day, amendment in sorted(children_of(tree.get("amendments")), key=lambda x: _day(x[0])):
        way, is_part_of_a_price = key.way_in(amendment), key.price and key[1:3] != (None, None)
        if way and (is_part_of_a_price or not places or key.value_in(amendment)):
            places.append((_day(day), ("amendments", day, *way)))
    for (start, way), (end, _way) in pairwise([*places, (date.max, ())]):
        dated = [day for day in _days_in(value_at(tree, (*way, key.key)))[1:] if day <= start]
        value = _between(contract.values_of(key), start, end, max(dated, default=None))
        yield Edit((*way, key.key), value, contract.place)
        if dated and key.key == "base":
            yield from _without_earlier_base_years(tree, way, max(dated), contract.place)
        # The tariff's months are hardly those of the contract's base value.
        lacks_period = key.key == "base" and not contract.values_of(key._replace(key="base_period"))
        if lacks_period and value_at(tree, (*way, "base_period")):
            yield Edit((*way, "base_period"), None, contract.place)


def _between(values: dict[date, Text], start: date, end: date, changed: date | None) -> Value:
    """The first value does not reach back beyond the day on which the tariff's has `changed`."""
    first = values[max(day for day in values if day <= start)]
    later = {str(day): text for day, text in values.items() if start < day < end}
    since = changed or date(start.year - 1, 1, 1)  # The last adjustment may still ask for it.
    return {str(since): first, **later} if later or changed else first


def _without_earlier_base_years(tree: Map, way: Keys, day: date, place: Place) -> Iterator[Edit]:
    """Each of them would ask for a base value of its own."""
    years = sorted(
        (key for key, _year in children_of(value_at(tree, (*way, "base_year")))), key=_day
    )
    for key in [key for key in years if date.min < _day(key) <= day][:-1]:
        yield Edit((*way, "base_year", key), None, place)


def _chains_begun_anew(tree: Map, contract: Contract, edition: Edition) -> Iterator[Edit]:
    """A chained price's own base is its price on the contract's first day."""
    for name, price in edition.terms.prices.items():
        is_chained = edition.terms.scope(name).looks_back(price.formula)
        own = {key.key for key in contract.keys if key.price == name and not key.symbol}
        first = contract.first_day
        if not (is_chained and first and "base" in own) or "first_adjustment" in own:
            continue
        days = (date(year, *day) for year in (first.year, first.year + 1) for day in price.adjusts)
        following = min((day for day in days if day > first), default=None)
        if price.first_adjustment and price.first_adjustment > first:
            continue
        if not following:
            message = _("contract-chain-lacks-start", name=name)
            raise fault("missing-value", contract.place, message)
        way = ContractKey(name, None, None, "").way_in(tree) or ()
        yield Edit((*way, "first_adjustment"), str(following), contract.place)
