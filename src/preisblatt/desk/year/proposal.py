"""What new values would change, for the user to see before they are saved.

The past stays as it was: where revised values would move an earlier price, the mean that it was
computed from is written into the tariff. Whatever else would move one is refused.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from preisblatt.desk.files.draft import Draft
from preisblatt.desk.year import project
from preisblatt.desk.year.doubts import doubts_about
from preisblatt.desk.year.entering import add_dated
from preisblatt.desk.year.needs import symbol_need
from preisblatt.desk.year.yearly_change import YearlyChange
from preisblatt.documents.wording import german, who_pays
from preisblatt.fetching.series_update import SeriesUpdate, compare
from preisblatt.findings import Findings, Place, PreisblattError, fault
from preisblatt.pricing.exact import round_to, terminating
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import FormulaInput, Quote
from preisblatt.reading.dates import DAY
from preisblatt.reading.series.values import Series
from preisblatt.steps import clock
from preisblatt.tariff.loading.editions import every_terms
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import Symbol

_PLACES_KEPT = 12  # of a mean that is used unrounded and never ends


@dataclass
class Proposal:
    """A draft, and what it would do."""

    draft: Draft
    after: YearlyChange
    series: list[tuple[SeriesUpdate, Series]]
    kept_means: list[str]
    doubts: list[str]
    origin: str = ""  # the download and the series in it
    entries: list[str] = field(default_factory=list)  # the dated values, in words
    typed: dict[str, str] = field(default_factory=dict)  # the form that it came from


def proposal(draft: Draft, change: YearlyChange) -> Proposal:
    """Raises if the draft would break any tariff of the project, or change its past."""
    updates: dict[object, tuple[SeriesUpdate, Series]] = {}
    kept: dict[object, str] = {}
    tariffs = list(_tariffs_concerned(draft))
    for old in tariffs:
        new = draft.tariff(old.inputs.tariff)
        _require_no_new_errors(old, new)
        updates |= _series_updates(old, new)
        _keep_means(draft, _moved_prices(old, new, change.day, _with_inputs), updates, kept)
    for old in tariffs:
        _require_same_past(old, draft.tariff(old.inputs.tariff), change.day)
    after = YearlyChange(draft.tariff(change.path), change.day)
    doubts = [doubt for each in updates.values() for doubt in doubts_about(*each)]
    return Proposal(
        draft, after, list(updates.values()), list(dict.fromkeys(kept.values())), doubts
    )


def _tariffs_concerned(draft: Draft) -> Iterator[LoadedTariff]:
    for path in project.tariff_files().values():
        with suppress(PreisblattError):
            tariff = project.load(path)
            if not draft.changed.keys().isdisjoint(tariff.inputs.named_files()):
                yield tariff


def _require_no_new_errors(old: LoadedTariff, new: LoadedTariff) -> None:
    known = {each.message for each in old.findings}
    Findings(
        each for each in new.findings if each.message not in known and each.severity == "error"
    ).raise_errors()


def _all_series(tariff: LoadedTariff) -> dict[object, tuple[str, Series]]:
    found: dict[object, tuple[str, Series]] = {}
    for terms in every_terms(tariff.editions):
        for name, symbol in terms.all_symbols():
            for entry in symbol.series:
                series = tariff.series_of(entry.value)
                found[series.file, entry.value.choice] = symbol.name or name, series
    return found


def _series_updates(
    old: LoadedTariff, new: LoadedTariff
) -> dict[object, tuple[SeriesUpdate, Series]]:
    before, updates = _all_series(old), {}
    for key, (name, series) in _all_series(new).items():
        earlier = before[key][1] if key in before else None
        update = compare(name, Place(series.file), earlier, series)
        for span, each in earlier.values.items() if earlier else ():
            now = series.values[span]
            if each.value == now.value and each.provisional != now.provisional:
                update.revised.append((each, now))
        if update.added or update.revised:
            updates[key] = update, series
    return updates


def _moved_prices(
    old: LoadedTariff, new: LoadedTariff, day: date, compared: Callable[[Quote], object]
) -> Iterator[tuple[Period, Quote]]:
    """The final prices of the past that compare otherwise in `new`, as they were.

    The past is all before `day`, and each complete period that has begun or is archived.
    """
    before, after, first = Pricer(old), Pricer(new), old.terms.valid_from
    last = max(day - DAY, clock.today(), *project.archived_days(old.id))
    starts = {first, *before.calendar.between(first, last), *after.calendar.between(first, last)}
    for start in sorted(each for each in starts if each <= last):
        period = before.on(start)
        if start >= day and not period.complete:
            continue
        now = {quote.key: compared(quote) for quote in after.on(start).quotes}
        for quote in period.quotes:
            if now.get(quote.key) != compared(quote) and not _is_to_be_settled(quote):
                yield period, quote


def _with_inputs(quote: Quote) -> object:
    """A sheet prints its means too, and they can move while the rounded price stays."""
    inputs = quote.net.working.all_inputs().values() if quote.net.working else ()
    return quote.net.figure, [each.value for each in inputs]


def _is_to_be_settled(quote: Quote) -> bool:
    """Whether the price was only an estimate, because its values were yet to come."""
    return quote.net.provisional and quote.net.origin == "stated"


def _keep_means(
    draft: Draft,
    moved: Iterator[tuple[Period, Quote]],
    updates: dict[object, tuple[SeriesUpdate, Series]],
    kept: dict[object, str],
) -> None:
    revised = {old for update, _series in updates.values() for old, _new in update.revised}
    for period, quote in moved:
        for given in quote.net.working.all_inputs().values() if quote.net.working else ():
            symbol = given.target.definition
            if not given.mean or revised.isdisjoint(given.mean.observations):
                continue
            assert isinstance(symbol, Symbol)
            calculator = period.calculators[quote.network]
            need = symbol_need(calculator, given.target.id, symbol, "means", given.day)
            key = need.name, symbol.place, need.day, need.network
            if key not in kept and not need.networks:
                figure = _as_used(given)
                add_dated(draft, need, figure)
                kept[key] = f"{need.name} zum {german.day(need.day)}: {german.number(figure)}"


def _as_used(given: FormulaInput) -> Decimal:
    exact = given.figure or terminating(given.value, most=_PLACES_KEPT)
    return round_to(given.value, _PLACES_KEPT) if exact is None else exact


def _require_same_past(old: LoadedTariff, new: LoadedTariff, day: date) -> None:
    if moved := next(_moved_prices(old, new, day, lambda quote: quote.net.figure), None):
        period, quote = moved
        name = who_pays.figure_name(quote.price, quote.row)
        message = (
            f"Damit würde sich ein früherer Preis ändern: {name} ab {german.day(period.start)}. Es "
            "wurde nichts gespeichert. Soll er berichtigt werden, ändern Sie den Wert im Editor."
        )
        raise fault("history-changed", quote.price.place, message)
