"""What new values would change, for the user to see before they are saved.

The past stays as it was: where revised values would move an earlier price, the mean that it was
computed from is written into the tariff. Whatever else would move one is refused.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from preisblatt.checks.series_steps import odd_steps
from preisblatt.documents.wording import who_pays
from preisblatt.fetching.series_update import SeriesUpdate, compare
from preisblatt.findings import Finding, Findings, Place, fault
from preisblatt.i18n import Message, _
from preisblatt.pricing.exact import Exact, round_to, terminating
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.pricing.prices.trace import FormulaInput, Quote
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.series.values import Series
from preisblatt.remedies import Remedy
from preisblatt.steps import clock
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.workflow.archived_past import ArchivedPast
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import tariffs_beside
from preisblatt.workflow.values.listed_series import listed_series
from preisblatt.workflow.values.missing_values import symbol_need
from preisblatt.workflow.values.value_entry import add_dated

_SLIP = 3  # times as large or small as the value before
_REVISION = Fraction(1, 20)  # More is hardly a revision.
_PLACES_KEPT = 12  # of a mean that is used unrounded and never ends


class KeptMean(NamedTuple):
    """A published mean that is written into the tariff, since its months were revised."""

    name: str
    day: date
    figure: Decimal
    was_provisional: bool


@dataclass
class Proposal:
    """A draft, and what it would do."""

    draft: Draft
    series: list[tuple[SeriesUpdate, Series]]
    kept_means: list[KeptMean]
    doubts: list[Message]


def proposal(draft: Draft, tariff: Path, day: date) -> Proposal:
    """Raises if the draft would break a tariff in this one's folder, or change its past."""
    updates: dict[object, tuple[SeriesUpdate, Series]] = {}
    kept: dict[object, KeptMean] = {}
    tariffs = list(tariffs_concerned(draft, tariff))
    doubts = []
    for old in tariffs:
        new = draft.tariff(old.inputs.tariff)
        _require_no_new_errors(old, new)
        updates |= (own := _series_updates(old, new))
        # A faulty price is not computed, so nothing shows whether it would move.
        if old.has_errors and any(pair[0].revised for pair in own.values()):
            doubts.append(_("revision-in-faulty-tariff", file=str(old.inputs.tariff)))
        _keep_means(draft, _moved_prices(draft, old, day, _with_inputs), updates, kept)
    for old in tariffs:
        _require_same_past(draft, old, day)
    kept_means = list(dict.fromkeys(kept.values()))
    doubts += [doubt for pair in updates.values() for doubt in _doubts_about(*pair)]
    doubts += [
        _("provisional-mean-kept", name=mean.name, day=mean.day)
        for mean in kept_means
        if mean.was_provisional
    ]
    return Proposal(draft, list(updates.values()), kept_means, doubts)


def tariffs_concerned(draft: Draft, tariff: Path) -> Iterator[LoadedTariff]:
    """Those that use one of the draft's files."""
    for path in tariffs_beside(tariff):
        old = draft.project.load_or_none(path)
        if old and not draft.changed.keys().isdisjoint(old.inputs.named_files()):
            yield old


def new_findings(before: Iterable[Finding], after: Iterable[Finding]) -> list[Finding]:
    """Those that a change has brought. It may have moved the others to another line."""
    known = {replace(finding, line=None) for finding in before}
    return [finding for finding in after if replace(finding, line=None) not in known]


def _require_no_new_errors(old: LoadedTariff, new: LoadedTariff) -> None:
    Findings(new_findings(old.findings, Findings(new.findings).errors)).raise_errors()


def _series_updates(
    old: LoadedTariff, new: LoadedTariff
) -> dict[object, tuple[SeriesUpdate, Series]]:
    before = listed_series(old)
    updates: dict[object, tuple[SeriesUpdate, Series]] = {}
    for key, own in listed_series(new).items():
        series, earlier = own.series, before[key].series if key in before else None
        update = compare(own.name, Place(series.file), earlier, series)
        for span, observation in earlier.values.items() if earlier else ():
            now = series.values[span]
            if observation.value == now.value and observation.provisional != now.provisional:
                update.revised.append((observation, now))
        if update.added or update.revised:
            updates[key] = update, series
    return updates


def _moved_prices(
    draft: Draft, old: LoadedTariff, day: date, compared: Callable[[Quote], object]
) -> Iterator[tuple[Period, Quote]]:
    """The final prices of the past that compare otherwise in the draft, as they were.

    The past is all before `day`, and each complete period that has begun or is archived.
    """
    before, after = Pricer(old), Pricer(draft.tariff(old.inputs.tariff))
    archived = [sheet.start for sheet in ArchivedPast(draft.project, old).sheets]
    first, last = old.terms.valid_from, max(day - DAY, clock.today(), *archived)
    starts = {first, *before.calendar.between(first, last), *after.calendar.between(first, last)}
    for start in sorted(start for start in starts if start <= last):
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
    return quote.net.figure, [given.value for given in inputs]


def _is_to_be_settled(quote: Quote) -> bool:
    """Whether the price was only an estimate, because its values were yet to come."""
    return quote.net.provisional and quote.net.origin == "stated"


def _keep_means(
    draft: Draft,
    moved: Iterator[tuple[Period, Quote]],
    updates: dict[object, tuple[SeriesUpdate, Series]],
    kept: dict[object, KeptMean],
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
                kept[key] = KeptMean(need.name, need.day, figure, given.provisional)


def _as_used(given: FormulaInput) -> Decimal:
    exact = given.figure or terminating(given.value, most=_PLACES_KEPT)
    return round_to(given.value, _PLACES_KEPT) if exact is None else exact


def _require_same_past(draft: Draft, old: LoadedTariff, day: date) -> None:
    if moved := next(_moved_prices(draft, old, day, lambda quote: quote.net.figure), None):
        period, quote = moved
        message = _(
            "would-change-earlier-price",
            name=who_pays.figure_name(quote.price, quote.row),
            day=period.start,
        )
        raise fault("history-changed", quote.price.place, message + Remedy.CORRECT_VALUE())


def is_far_off(new: Exact, old: Exact) -> bool:
    """Whether a sign or a decimal mark may have slipped. A levy may well fall to 0."""
    return bool(new and old) and not Fraction(1, _SLIP) < Fraction(new) / Fraction(old) < _SLIP


def _doubts_about(update: SeriesUpdate, series: Series) -> Iterator[Message]:
    """New values that are possible, but more likely a slip or the wrong series."""
    if any(abs(new.value - old.value) > abs(old.value) * _REVISION for old, new in update.revised):
        yield _("large-revision", name=update.name)
    yield from _odd_steps(update.name, series, {observation.span for observation in update.added})


def _odd_steps(name: str, series: Series, spans: set[Span]) -> Iterator[Message]:
    odd = odd_steps(name, series, min(spans)) if spans else ()
    yield from (message for value, message in odd if value.span in spans)
    for span in sorted(span for span in spans if not series.values[span].value):
        yield _("new-value-is-zero", name=name, when=span)


def slips_in(draft: Draft, tariff: Path) -> list[Message]:
    """Doubts about corrected values. That these differ from the old ones is their purpose."""
    before = listed_series(draft.project.load(tariff))
    doubts: list[Message] = []
    for key, own in listed_series(draft.tariff(tariff)).items():
        was, now = before[key].series.values if key in before else {}, own.series.values
        changed = {span for span in now if span not in was or was[span].value != now[span].value}
        doubts += _odd_steps(own.name, own.series, changed)
    return doubts
