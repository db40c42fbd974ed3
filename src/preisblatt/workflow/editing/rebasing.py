"""An index on a new base year: the dated entries that keep the earlier prices as they were."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import NamedTuple

from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.prices.index_means import mean_of
from preisblatt.reading.dates import DAY, find_date
from preisblatt.reading.numbers import written
from preisblatt.reading.series.values import Series
from preisblatt.reading.yaml_tree import Map, Node, has_key
from preisblatt.tariff.changes.edits import Edit, Keys, Value, children_of, lay_over, value_at
from preisblatt.tariff.changes.setting import place_for
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms.form_fields import networks_in
from preisblatt.tariff.loading.editions import every_terms
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.amendments import spelled_as_in
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.values.rounding import places_of
from preisblatt.workflow.editing.tariff_draft import tree_in, with_tree
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.own_wording import add_file
from preisblatt.workflow.values.value_entry import (
    SeriesDownload,
    cells_of,
    new_series_file,
    series_of,
)

_ON_A_BASE = ("base", "base_year", "chain_factor", "series", "means", "values")


class Rebasing(NamedTuple):
    """One of `base` and `factor` is given, and `download` if the index has a series."""

    symbol: Keys
    day: date  # of the first adjustment that uses the new base year
    old_year: int
    new_year: int
    base: Decimal | None
    factor: Decimal | None
    download: SeriesDownload | None


def indices_of(tariff: LoadedTariff) -> Iterator[tuple[Keys, Symbol]]:
    """Each symbol of the latest terms that can have a base year, with the way to it."""
    terms = tariff.editions[-1].terms
    holders: dict[Keys, dict[str, Symbol]] = {(): terms.symbols}
    holders |= {("prices", key): price.symbols for key, price in terms.prices.items()}
    for holder, symbols in holders.items():
        for name, symbol in symbols.items():
            if symbol.series or symbol.means or symbol.base_year:
                yield (*holder, "symbols", name), symbol


def base_on_new_year(symbol: Symbol, series: Series) -> Decimal | None:
    """The series' mean over the base period, with as many places as the base value has."""
    period, base = symbol.base_period.on(date.max), symbol.base.on(date.max)
    with Findings().collect():  # The series may not reach back so far.
        if period and base:
            return round_to(mean_of("", symbol, series, period, None).value, places_of(base))
    return None


def rebased(draft: Draft, tariff: Path, step: Rebasing) -> Draft:
    draft = draft.copy()
    terms = TermsInForce(tree_in(draft, tariff), step.day)
    step = step._replace(symbol=_as_spelled(terms.tree, step.symbol))
    symbol, place = value_at(terms.tree, step.symbol), Place(str(tariff))
    if not isinstance(symbol, Map):
        raise fault("unknown-reference", place, _("index-not-in-force", day=step.day))
    _require_plain(terms, symbol, step)
    dated = partial(_dated, _first_day(draft.tariff(tariff)), step.day)
    keys: dict[str, Value] = {"base_year": symbol.get("base_year") or str(step.old_year)}
    if step.base is not None:
        keys["base"] = dated(symbol.get("base"), written(step.base))
        keys["base_year"] = dated(keys["base_year"], str(step.new_year))
    if step.factor is not None:
        factors = dict(children_of(symbol.get("chain_factor")))
        keys["chain_factor"] = {
            **{str(year): own for year, own in factors.items()},
            str(step.new_year): written(step.factor),
        }
    if step.download:
        folder = Path(place_for(terms.tree, (*step.symbol, "series"), place).file).parent
        keys["series"] = dated(symbol.get("series"), _new_series(draft, folder, symbol, step))
    edits = [Edit((*step.symbol, key), value, place) for key, value in keys.items()]
    if step.base is not None:  # Figures that were entered for later days are on the old base.
        edits += [
            Edit((*step.symbol, key), _before(step.day, symbol[key]) or None, place)
            for key in ("means", "values")
            if key in symbol
        ]
        if "values" in symbol and step.day <= (find_date(str(symbol.get("until"))) or date.max):
            edits.append(Edit((*step.symbol, "until"), str(step.day - DAY), place))
    return with_tree(draft, tariff, terms.corrected(lay_over(terms.tree, edits)))


def _require_plain(terms: TermsInForce, symbol: Map, step: Rebasing) -> None:
    """Refuse where one base value and one series would leave a figure on the old base."""
    replaced = ["series", *(["base"] if step.base is not None else ())]
    is_by_network = any(_goes_by_network(symbol.get(key), terms.tree) for key in replaced)
    if is_by_network or {"values", "window"} <= symbol.keys():
        raise fault("bad-value", symbol.place, _("rebase-by-hand"))
    for day in (day for day in terms.layers if day > step.day):
        later = value_at(TermsInForce(terms.whole, day).tree, step.symbol)
        if isinstance(later, Map) and any(later.get(key) != symbol.get(key) for key in _ON_A_BASE):
            raise fault("bad-value", symbol.place, _("rebase-before-amendment", day=day))


def _as_spelled(tree: Map, keys: Keys) -> Keys:
    """The file may write CO₂ for CO_2."""
    spelled: Keys = ()
    for key in keys:
        above = value_at(tree, spelled)
        spelled = *spelled, spelled_as_in(above, str(key)) if isinstance(above, Map) else key
    return spelled


def _goes_by_network(node: Node | None, tree: Map) -> bool:
    return any(has_key(node, network) for network in networks_in(tree)) if node else False


def _before(day: date, node: Node) -> Value:
    """Dated figures, perhaps by network, without those from `day` on."""
    if not isinstance(node, Map):
        return node
    return {
        key: _before(day, own) for key, own in node.items() if (find_date(key) or date.min) < day
    }


def needs_a_series(tariff: LoadedTariff, symbol: Symbol) -> bool:
    """A chained price compares with the previous value, which it needs on the new base too."""
    terms = tariff.editions[-1].terms
    uses = (use for price_id in terms.prices for use in terms.uses(price_id))
    return bool(symbol.series) or any(
        name.previous and own.definition is symbol for name, own in uses
    )


def _new_series(draft: Draft, folder: Path, symbol: Map, step: Rebasing) -> Value:
    """A table of our own; or, where the old file was fetched, one that can be fetched again."""
    assert step.download
    name, content, column = step.download
    old = symbol.get("series")
    if isinstance(old, Map) and all(map(find_date, old)):
        old = old[max(old, key=lambda key: find_date(key) or date.min)]
    is_fetched = isinstance(old, Map) and "table" in old and str(old.get("code")) in column.codes
    if (
        isinstance(old, Map)
        and is_fetched
        and (suffix := Path(name).suffix.lower()) in (".csv", ".zip")
    ):
        path = add_file(draft, folder, f"{old['table']}-{step.new_year}{suffix}", suffix, content)
        return {
            "file": path.name,
            **{key: old[key] for key in ("table", "code", "variable") if key in old},
        }
    title, values = str(symbol.get("name") or step.symbol[-1]), cells_of(series_of(step.download))
    return new_series_file(draft, folder, title, values, step.new_year)


def _first_day(tariff: LoadedTariff) -> date:
    """Early enough for each adjustment on which one of the tariff's prices rests."""
    prices = [price for terms in every_terms(tariff.editions) for price in terms.prices.values()]
    days = [tariff.terms.valid_from, *filter(None, (price.first_adjustment for price in prices))]
    return date(min(days).year - 1, 1, 1)


def _dated(first: date, day: date, old: Value | None, new: Value) -> Value:
    """What was there from the `first` day on, and the new value from `day`."""
    if isinstance(old, Map) and all(map(find_date, old)):
        return {**{key: old[key] for key in old if find_date(key) != day}, str(day): new}
    return {str(first): old, str(day): new} if old else {str(day): new}
