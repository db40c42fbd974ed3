"""The form for lacking values: its fields, and what is done with the answers."""

from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import count
from typing import NamedTuple

from preisblatt.desk import kept_forms
from preisblatt.desk.pages.common import step_answers
from preisblatt.desk.series_downloads import DownloadInForm, download_in, upload_in
from preisblatt.documents.wording import german
from preisblatt.findings import Place
from preisblatt.reading.dates import DAY, Span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.columns import SeriesChoice
from preisblatt.reading.series.values import Series
from preisblatt.reading.text import short_digest
from preisblatt.workflow.change_progress import ChangeProgress
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.values import value_entry
from preisblatt.workflow.values.missing_values import DatedNeed, SeriesNeed, needs_of
from preisblatt.workflow.values.series_edits import cell_of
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
    """The fields for one series: one for each lacking value, and for each mean in their place."""

    prefix: str
    need: SeriesNeed
    means: list[DatedFields]

    @property
    def download_field(self) -> str:
        return f"{self.prefix}-download"


def _prefix(*identity: object) -> str:
    """A field keeps its name whatever else is entered meanwhile, and so what is typed into it."""
    return "w" + short_digest(identity)


class ValuesForm:
    def __init__(self, change: ChangeProgress) -> None:
        self._networks = change.tariff.terms.networks
        self._taken: set[str] = set()
        needs = needs_of(change)
        self.series = [
            SeriesFields(self._new_prefix(need.id, need.name), need, self._for_dated(need.means))
            for need in sorted(needs.series, key=lambda need: need.is_optional)
        ]
        self.lacking = self._for_dated(sorted(needs.lacking, key=lambda need: need.day))
        self.carried_on = self._for_dated(needs.carried_on, is_optional=True)
        self.others = needs.others
        self.answers = step_answers("values.show", change, "Werte", self._usual())
        if kept_forms.is_from_a_program():
            self.answers.fields = dict(self._renamed(self.answers.fields))
        self.downloads: dict[str, DownloadInForm] = {}  # by their series' prefix
        self.origins: list[str] = []  # the downloads that were read, in words
        self.entries: list[str] = []  # the dated figures that were entered, in words
        self.doubts: list[str] = []  # about what was entered

    def _new_prefix(self, *identity: object) -> str:
        prefixes = (_prefix(*identity, number) for number in count())
        self._taken.add(prefix := next(own for own in prefixes if own not in self._taken))
        return prefix

    def _renamed(self, sent: dict[str, str]) -> Iterator[tuple[str, str]]:
        """Version 0.1.0 named the fields by their positions, and a program may still do so."""
        groups = {"d": self.lacking, "c": self.carried_on}
        groups |= {f"s{n}m": own.means for n, own in enumerate(self.series)}
        names = {f"s{n}": own.prefix for n, own in enumerate(self.series)}
        for letters, group in groups.items():
            for n, own in enumerate(group):
                names[f"{letters}{n}"] = own.prefix
                names |= {f"{letters}{n}-{k}": field for k, field in enumerate(own.figures)}
        for name, text in sent.items():
            prefix, dash, rest = name.partition("-")
            yield names.get(name) or names.get(prefix, prefix) + dash + rest, text

    def _usual(self) -> dict[str, str]:
        days = {f"{own.prefix}-from": own.need.day for own in self.carried_on}
        days |= {
            f"{own.prefix}-until": own.usual_end for own in self.lacking if own.need.needs_an_end
        }
        return {name: german.short_day(day) for name, day in days.items()}

    @property
    def has_gaps(self) -> bool:
        return bool(self.lacking) or any(group.need.lacking for group in self.series)

    def has_quarters(self, fields: SeriesFields) -> bool:
        return not fields.need.series and self.answers[f"{fields.prefix}-step"] == "3"

    def is_begun(self, fields: SeriesFields) -> bool:
        return any(
            text for name, text in self.answers.fields.items() if name.startswith(fields.prefix)
        )

    def has_typed_mean(self, fields: SeriesFields) -> bool:
        return any(self.answers.has(name) for mean in fields.means for name in mean.figures)

    def spans(self, fields: SeriesFields) -> dict[str, Span]:
        """The lacking values, by their fields."""
        spans = fields.need.lacking
        if self.has_quarters(fields):
            spans = sorted({Span(month.first - month.first % 3, 3) for month in spans})
        return {f"{fields.prefix}-{span}": span for span in spans}

    def _for_dated(self, needs: list[DatedNeed], is_optional: bool = False) -> list[DatedFields]:
        found = []
        for need in needs:
            prefix = self._new_prefix(need.name, need.symbol, need.key, need.day, need.network)
            figures = {
                f"{prefix}-{_prefix(key)}": str(self._networks[key].name) for key in need.networks
            }
            found.append(DatedFields(prefix, need, figures or {prefix: ""}, is_optional))
        return found

    def enter_into(self, draft: Draft) -> None:
        """Enter what was typed and downloaded."""
        for fields in self.series:
            self._enter_series(draft, fields)
        self._require_whole_lists()
        dated = [
            *(m for group in self.series for m in group.means),
            *self.lacking,
            *self.carried_on,
        ]
        self.entries = list(filter(None, (self._enter_dated(draft, fields) for fields in dated)))

    def _enter_series(self, draft: Draft, fields: SeriesFields) -> None:
        """What is typed beside a download wins, since somebody has looked at it."""
        figures = {span: self.answers.number(name) for name, span in self.spans(fields).items()}
        downloaded, values = self._read_download(draft, fields)
        for span, figure in figures.items():
            known = downloaded.values.get(span) if downloaded else None
            if figure is None or (known and known.value == figure):
                continue
            values[span] = written(figure)
            if known:
                self.doubts.append(
                    f"{fields.need.name}, {german.period_name(span)}: Getippt ist "
                    f"{german.number(figure)}, im Download steht {cell_of(known)}. Es zählt der "
                    "getippte Wert."
                )
        if values:
            value_entry.add_to_series(
                draft, fields.need, values, downloaded.base_year if downloaded else None
            )

    def _read_download(
        self, draft: Draft, fields: SeriesFields
    ) -> tuple[Series | None, dict[Span, str]]:
        """The downloaded series, and those of its values that are still to be entered."""
        need, field = fields.need, fields.download_field
        upload = upload_in(self.answers, field)
        if upload and (series := value_entry.replace_series_file(draft, need, *upload)):
            self.origins.append(upload[0])
            return series, {}
        choice = need.file.choice if need.file else SeriesChoice()
        if not (download := download_in(self.answers, field, choice)):
            return None, {}
        self.downloads[fields.prefix] = download
        if not download.chosen:
            self.answers.faults[f"{field}-column"] = "Wählen Sie die Reihe."
            return None, {}
        self.origins.append(
            f"{download.name}, Reihe „{value_entry.name_of(download.chosen.column)}“"
        )
        series = value_entry.series_of(download.chosen)
        return series, value_entry.new_in_download(need, series, Place(download.name))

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
