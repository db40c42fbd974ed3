"""The form for lacking values: its fields, and what is done with the answers."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from preisblatt.desk.answers import Answers
from preisblatt.documents.wording import german
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.numbers import written
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK
from preisblatt.workflow.values import value_entry
from preisblatt.workflow.values.missing_values import DatedNeed, SeriesNeed, needs_of
from preisblatt.workflow.values.value_review import is_far_off


class DatedFields(NamedTuple):
    """The fields for one dated figure. Their names begin with `prefix`."""

    prefix: str
    need: DatedNeed
    figures: dict[
        str, str
    ]  # the name of each figure's field, and its network's if there are several
    is_optional: bool

    @property
    def usual_end(self) -> date:
        day = self.need.day
        return self.need.usual_end or Span.of(day.year + 1, day.month).start - DAY


class SeriesFields(NamedTuple):
    """The fields for one series: one for each lacking value, or else for the means."""

    need: SeriesNeed
    spans: dict[str, Span]
    means: list[DatedFields]


class ValuesForm:
    def __init__(self, change: ChangeProgress, answers: Answers) -> None:
        self.answers = answers
        self._networks = change.tariff.terms.networks
        needs, draft = needs_of(change), Draft(DESK, change.files)
        self.series = [
            self._for_series(f"s{n}", need, draft) for n, need in enumerate(needs.series)
        ]
        self.lacking = self._for_dated("d", sorted(needs.lacking, key=lambda need: need.day))
        self.carried_on = self._for_dated("c", needs.carried_on, is_optional=True)
        self.others = needs.others
        self.entries: list[str] = []  # the dated figures that were entered, in words
        self.doubts: list[str] = []  # about what was entered

    @property
    def has_gaps(self) -> bool:
        return bool(self.lacking) or any(group.need.lacking for group in self.series)

    def _for_series(self, prefix: str, need: SeriesNeed, draft: Draft) -> SeriesFields:
        if need.lacking and not value_entry.takes_typed_values(draft, need):
            return SeriesFields(need, {}, self._for_dated(f"{prefix}m", need.means))
        spans = need.lacking
        if not need.series and self.answers[f"{prefix}-step"] == "3":
            spans = sorted({Span(month.first - month.first % 3, 3) for month in spans})
        return SeriesFields(need, {f"{prefix}-{span}": span for span in spans}, [])

    def _for_dated(
        self, prefix: str, needs: list[DatedNeed], is_optional: bool = False
    ) -> list[DatedFields]:
        found = []
        for n, need in enumerate(needs):
            figures = {
                f"{prefix}{n}-{k}": self._networks[key].name for k, key in enumerate(need.networks)
            }
            found.append(
                DatedFields(f"{prefix}{n}", need, {**figures} or {f"{prefix}{n}": ""}, is_optional)
            )
        return found

    def enter_into(self, draft: Draft, but: SeriesFields | None = None) -> None:
        """Enter what was typed, but for one series."""
        series = [group for group in self.series if group is not but]
        for fields in series:
            figures = {span: self.answers.number(name) for name, span in fields.spans.items()}
            if typed := {
                span: written(figure) for span, figure in figures.items() if figure is not None
            }:
                value_entry.add_to_series(draft, fields.need, typed)
        self._require_whole_lists()
        dated = [*(m for group in series for m in group.means), *self.lacking, *self.carried_on]
        self.entries = list(filter(None, (self._enter_dated(draft, fields) for fields in dated)))

    def _require_whole_lists(self) -> None:
        """A later `until` holds for all of a symbol's values, so it must not cover one left out."""
        ending = [group for group in self.lacking if group.need.needs_an_end]
        begun = {f.need.holder.place for f in ending if any(map(self.answers.has, f.figures))}
        for fields in ending:
            if fields.need.holder.place in begun:
                for name in fields.figures:
                    self.answers.required(name)

    def _enter_dated(self, draft: Draft, fields: DatedFields) -> str:
        answers, need = self.answers, fields.need
        if not any(map(answers.has, fields.figures)):
            return ""
        figures = [answers.number(name) for name in fields.figures if answers.required(name)]
        if fields.is_optional:
            need.day = (
                self._later_day(
                    f"{fields.prefix}-from", need.latest[0] if need.latest else date.min
                )
                or need.day
            )
        until = (
            self._later_day(f"{fields.prefix}-until", need.day - DAY) if need.needs_an_end else None
        )
        known = [figure for figure in figures if figure is not None]
        if answers.faults:
            return ""
        figure = dict(zip(need.networks, known, strict=True)) if need.networks else known[0]
        value_entry.add_dated(draft, need, figure, until)
        if need.latest and any(is_far_off(figure, need.latest[1]) for figure in known):
            self.doubts.append(f"{need.name}: Der neue Wert weicht stark vom bisherigen ab.")
        if until and until.year > need.day.year + 1:
            self.doubts.append(f"{need.name}: Bis {until.year} wird kein neuer Wert erfragt.")
        return _in_words(fields, known, until)

    def _later_day(self, field: str, after: date) -> date | None:
        day = self.answers.day(field) if self.answers.required(field) else None
        if day and day <= after:
            self.answers.faults[field] = f"Der Tag muss nach dem {german.short_day(after)} liegen."
        return day


def _in_words(fields: DatedFields, figures: list[Decimal], until: date | None) -> str:
    need = fields.need
    amounts = [
        f"{network} {german.amount(figure, need.unit)}".strip()
        for network, figure in zip(fields.figures.values(), figures, strict=True)
    ]
    when = german.days(need.day, until) if until else f"ab {german.day(need.day)}"
    if need.key == "means":
        when = f"zum {german.day(need.day)}"
    before = f" (bisher {german.number(need.latest[1])})" if need.latest else ""
    return f"{need.name} {when}: {', '.join(amounts)}{before}"
